"""The office's file behind a certificate: the outcome, and the route through the ground sheet."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.base.exact import Exact
from claims.documents.blocks import Banner, Block, Cell
from claims.documents.japanese import number, percent, sentence
from claims.fields.headings import heading_of, value_in_words
from claims.kinds import common
from claims.kinds.dwelling_damage.document import DwellingView, states_grade, survey_type
from claims.kinds.dwelling_damage.editions import edition_name, is_lighter
from claims.kinds.dwelling_damage.facts import corners
from claims.kinds.dwelling_damage.model import STRUCTURES
from claims.kinds.dwelling_damage.survey import (
    APPEARANCE,
    DAMAGED_PARTS,
    SEVERITIES,
    STOREYS,
    PartDamage,
    part_on_sheet,
)
from claims.kinds.view import DASH, Traced


def _tilt_limits(view: DwellingView) -> list[Exact]:
    """Returns the packs' limits of tilt. No printed tilt may be rounded onto one of them."""
    return [
        limit
        for each in view.packs.values()
        for name, limit in each.pack.parameters.items()
        if name.endswith("_tilt") and limit
    ]


def sheet_of(view: DwellingView) -> str:
    """Returns the survey sheet that decided. Release 0.1 had only the ground sheet."""
    return view.result.get("sheet", "ground")


def survey_name(view: DwellingView) -> str:
    return view.say(survey_type(view))


def _outcome(view: DwellingView) -> Iterator[Block]:
    result = view.result
    status = result["status"]
    edition = view.say(
        "edition",
        edition=edition_name(result["edition"]),
        sheet=view.say(f"sheet_{sheet_of(view)}"),
        survey=survey_name(view),
    )
    if status in ("certified", "not_a_dwelling"):
        yield view.paragraph(f"lead_{status}")
    graded = status == "not_a_dwelling" and states_grade(view)
    yield Banner(
        view.say(
            "banner_certified" if graded else f"banner_{status}",
            grade=result["grade"] or result.get("building_grade"),
        ),
        edition if status == "certified" else view.say("no_certificate", edition=edition),
    )


def summary(view: DwellingView) -> Iterator[Block]:
    """Yields the opening: the grade, the house, and whatever is open, queried or found by an officer."""
    case = view.case
    result = view.result
    yield from common.opening(view)
    yield from _outcome(view)
    unit = f"　{case.householder.unit}" if case.householder.unit else ""
    traits = "、".join(filter(None, [STRUCTURES[case.dwelling.structure], case.dwelling.use]))
    yield view.fields(
        householder_name=case.householder.name,
        building=f"{case.dwelling.address}{unit}（{traits}）",
        dates=view.say(
            "dates_text",
            name=case.disaster.name,
            disaster=view.day(case.disaster.date),
            survey=view.day(case.survey.date),
            decided=view.day(case.decision_date),
        ),
        description=case.survey.description,
        for_reference=None if states_grade(view) else result.get("building_grade"),
    )
    if result["status"] == "further_survey":
        yield view.paragraph(f"next_after_{sheet_of(view)}")
    if result["open"]:
        yield view.subheading("open_points")
        yield from common.open_points(view)
    yield from common.queries(view)
    yield from _findings(view)


def _findings(view: DwellingView) -> Iterator[Block]:
    certificate = view.packs.get("dwelling-certificate")
    model = type(view.case)
    if certificate and certificate["later_is_lighter"]:
        later = certificate.term(certificate["surveyed_grade"])
        key = "kept_heavier" if certificate["keep_heavier"] else "took_lighter"
        yield view.paragraph(key, earlier=certificate["earlier_grade"], later=later, survey=survey_name(view))
    for name, finding in view.case.findings or ():
        if finding and name == "grade":
            computed = view.result["computed_grade"] or view.say("no_grade")
            yield view.paragraph(
                "departed", computed=computed, found=finding.value, reason=sentence(finding.reason)
            )
        elif finding:
            heading = heading_of(model, f"findings.{name}").partition("／")[2]
            yield view.paragraph(
                "finding",
                name=heading,
                value=value_in_words(model, name, finding.value),
                reason=sentence(finding.reason),
            )


def _as_one_in(tilt: Exact, limits: list[Exact]) -> str:
    """Writes a tilt as 1/60 is written."""
    if not tilt:
        return "0"
    return "1/" + number(1 / Fraction(tilt), 1, limits=[1 / Fraction(limit) for limit in limits], trim=True)


def tilt_text(view: DwellingView, first: Traced) -> str:
    """Words the offsets at the corners, and the tilt that the first survey's pack found from them."""
    survey = view.case.survey
    plumb = survey.plumb_cm
    if not plumb:
        return view.say("not_surveyed")
    read = "、".join(view.reading(corner) for corner in corners(survey))
    if first["tilt"] is None:
        return view.say("corners_text", corners=read)
    limits = _tilt_limits(view)
    offsets = view.say("combined" if survey.corners_x_cm else "corners_text", corners=read)
    tilt = view.say(
        "tilt_text",
        mean=number(first["mean_offset"], 2, limits=[limit * plumb for limit in limits], trim=True),
        plumb=view.reading(plumb),
        tilt=_as_one_in(first["tilt"], limits),
    )
    if survey.sheet != "earthquake":
        tilt += view.say("settlement_text", settlement=view.presence(survey.differential_settlement))
    return f"{offsets}\n{tilt}"


def appearance_text(view: DwellingView) -> str:
    """Words the signs seen from outside, telling "none" from "not surveyed"."""
    signs = view.case.survey.appearance
    if signs is None:
        return view.say("not_surveyed")
    return "、".join(APPEARANCE[sign] for sign in signs) or view.say("no_signs")


def _damage_text(damage: PartDamage) -> str:
    words = (
        DAMAGED_PARTS["beam"] if damage.part == "beam" else "",
        STOREYS.get(damage.storey or ""),
        percent(damage.share, 2, trim=True),
        SEVERITIES.get(damage.severity or ""),
    )
    return " ".join(filter(None, words))


def damages_text(view: DwellingView, part: str) -> str:
    """Words all the damage that counts in one part's row of the sheet. It is empty if there is none."""
    damages = view.case.survey.part_damage or ()
    return "、".join(_damage_text(each) for each in damages if part_on_sheet(each.part) == part)


def points_cell(view: DwellingView, pack: Traced, key: str, row: int | None = None, **style: Any) -> Cell:
    """Returns the points that the rule `key` gave, for one `row` if it is a rule over the parts."""
    points = pack[key]
    if points is not None and row is not None:
        points = points[row]
    return pack.cell(view.say("undetermined") if points is None else str(points), key, row, **style)


def _sinking(view: DwellingView, first: Traced) -> str:
    text = view.say("not_surveyed") if first["sunk_to"] is None else first.term(first["sunk_to"])
    if heights := view.case.survey.foundation_exposed_cm:
        text += view.say(
            "heights_text",
            heights="、".join(map(view.reading, heights)),
            floor=view.reading(view.case.survey.floor_above_foundation_cm, "cm"),
        )
    return text


def first_survey(view: DwellingView) -> Iterator[Block]:
    """Yields the ground sheet's three tests from outside, or the householder's consent to do without."""
    first = view.packs["dwelling-first-survey"]
    survey = view.case.survey
    if sheet_of(view) == "photographs":
        yield view.subheading("sheet_photographs")
        yield view.fields(agreement=view.presence(survey.householder_agrees))
    if sheet_of(view) != "ground" and survey.sheet != "both":
        return
    yield view.subheading("first_survey")
    observed = {
        "by_appearance": appearance_text(view),
        "by_tilt": tilt_text(view, first),
        "by_sinking": _sinking(view, first),
    }
    rows: list[list[str | Cell]] = []
    for key, text in observed.items():
        verdict = view.say("undetermined" if first[key] is None else f"floor_{first[key]}")
        rows.append([view.say(key), text, first.cell(verdict, key)])
    yield view.table("first_survey", rows)
    if first["next_tilt"] is not None and view.result["grade"]:
        needed = first["next_tilt"] * survey.plumb_cm
        yield view.remark(
            "to_next_tilt",
            tilt=Fraction(first["next_tilt"]),
            needed=number(needed, 2, limits=[first["mean_offset"]], trim=True),
            short=number(needed - first["mean_offset"], 2, limits=[0], trim=True),
        )


def _part_rows(view: DwellingView, second: Traced) -> Iterator[list[str | Cell]]:
    for part in second.rows("parts"):
        if part["counted"] is False:
            yield [part["at"], str(part["weight"]), view.say("fixed_by_sheet"), DASH, DASH]
            continue
        basis = damages_text(view, part["part"])
        if part["rate"] is not None:
            rate = percent(part["rate"], 2, limits=[second["member_destroyed"]], trim=True)
            basis += view.say("rate_text", rate=rate)
        yield [
            part["at"],
            str(part["weight"]),
            basis or view.say("not_surveyed" if part["points"] is None else "points_given"),
            points_cell(view, second, "parts.points", part["row"]),
            points_cell(view, second, "parts.weighted_points", part["row"]),
        ]


def _sum_rows(view: DwellingView, second: Traced) -> Iterator[list[str | Cell]]:
    keys = ["surveyed_points", "area_points", "fixed_points"]
    if not second["destroyed_by_part"]:
        keys.append("damage_points")
    for key in keys:
        if second[key] != 0:
            value = points_cell(view, second, key, align="center", span=2, strong=key == "damage_points")
            yield [Cell(view.say(key), "right", span=3), value]


def second_survey(view: DwellingView) -> Iterator[Block]:
    """Yields the points of each part on the ground sheet, and how their grade compares with the first."""
    second = view.packs.get("dwelling-second-survey")
    result = view.result
    if second is None or sheet_of(view) != "ground":
        return
    yield view.subheading("second_survey", survey=survey_name(view))
    if "sheet_column" not in second.pack.rules:
        yield view.paragraph(
            "points_found", points=DASH if result["damage_points"] is None else result["damage_points"]
        )
    elif second["destroyed_outright"]:
        yield view.paragraph("destroyed_outright")
    else:
        if result["sheet_column"]:
            yield view.remark("route", column=second.term(result["sheet_column"]))
        yield view.table("parts", [*_part_rows(view, second), *_sum_rows(view, second)])
        if second["destroyed_by_part"]:
            yield view.paragraph(
                "destroyed_by_part",
                parts="、".join(part["at"] for part in second.rows("parts") if part["destroys"]),
            )
        if second["points_to_next_grade"] and result["grade"]:
            yield view.remark("to_next_points", points=second["points_to_next_grade"])
    first_grade = result["first_survey_grade"]
    second_grade = second["grade"]
    if first_grade and second_grade:
        key = "lower_than_first" if is_lighter(second_grade, than=first_grade) else "both_surveys"
        yield view.paragraph(key, first=first_grade, second=second_grade)
