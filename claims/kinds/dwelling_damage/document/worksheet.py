"""The worksheet behind a certificate: measurements, the route through the sheet, health and the grant."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.documents.blocks import Banner, Block, Cell
from claims.documents.japanese import number, percent, sentence
from claims.fields.headings import heading_of, value_in_words
from claims.kinds import common
from claims.kinds.dwelling_damage.document import View, states_grade
from claims.kinds.dwelling_damage.editions import edition_name, grades
from claims.kinds.dwelling_damage.facts import corners
from claims.kinds.dwelling_damage.model import STRUCTURES
from claims.kinds.dwelling_damage.survey import APPEARANCE, DAMAGED_PARTS, SEVERITIES, STOREYS, PartDamage
from claims.kinds.view import DASH, Traced


def _tilt_limits(view: View) -> list[Any]:
    """No printed tilt may be rounded onto one of them."""
    return [
        limit
        for each in view.packs.values()
        for name, limit in each.pack.parameters.items()
        if name.endswith("_tilt") and limit
    ]


def sheet_of(view: View) -> str:
    return view.result.get("sheet", "ground")


def survey_name(view: View) -> str:
    """Release 0.1 knew only the stage."""
    return view.say(view.result.get("survey_type") or ("first" if view.case.survey.stage == 1 else "second"))


def _outcome(view: View) -> Iterator[Block]:
    result, status, sheet = view.result, view.result["status"], sheet_of(view)
    edition = view.say(
        "edition",
        edition=edition_name(result["edition"]),
        sheet=view.say(f"sheet_{sheet}"),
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


def summary(view: View) -> Iterator[Block]:
    case, result = view.case, view.result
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


def _findings(view: View) -> Iterator[Block]:
    certificate, model = view.packs.get("dwelling-certificate"), type(view.case)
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


def tilt_text(view: View, first: Traced) -> str:
    survey = view.case.survey
    read = "、".join(view.reading(corner) for corner in corners(survey))
    if first["tilt"] is None:
        return view.say("corners_text", corners=read) if survey.plumb_cm else view.say("not_surveyed")
    mean = number(
        first["mean_offset"], 2, limits=[limit * survey.plumb_cm for limit in _tilt_limits(view)], trim=True
    )
    tilt = first["tilt"]
    one_in = (
        "1/"
        + number(
            1 / Fraction(tilt),
            1,
            limits=[1 / Fraction(limit) for limit in _tilt_limits(view)],
            trim=True,
        )
        if tilt
        else "0"
    )
    lines = [view.say("combined" if survey.corners_x_cm else "corners_text", corners=read)]
    lines.append(
        view.say(
            "tilt_text",
            mean=mean,
            plumb=view.reading(survey.plumb_cm),
            tilt=one_in,
        )
        + (
            ""
            if survey.sheet == "earthquake"
            else view.say("settlement_text", settlement=view.presence(survey.differential_settlement))
        )
    )
    return "\n".join(lines)


def appearance_text(view: View) -> str:
    signs = view.case.survey.appearance
    if signs is None:
        return view.say("not_surveyed")
    return "、".join(APPEARANCE[sign] for sign in signs) or view.say("no_signs")


def damage_text(damage: PartDamage) -> str:
    beam = DAMAGED_PARTS["beam"] if damage.part == "beam" else ""
    share = percent(damage.share, 2, trim=True)
    return " ".join(
        filter(None, [beam, STOREYS.get(damage.storey or ""), share, SEVERITIES.get(damage.severity or "")])
    )


def _sinking(view: View, first: Traced) -> str:
    text = view.say("not_surveyed") if first["sunk_to"] is None else first.term(first["sunk_to"])
    if heights := view.case.survey.foundation_exposed_cm:
        text += view.say(
            "heights_text",
            heights="、".join(map(view.reading, heights)),
            floor=view.reading(view.case.survey.floor_above_foundation_cm, "cm"),
        )
    return text


def first_survey(view: View) -> Iterator[Block]:
    first, survey = view.packs["dwelling-first-survey"], view.case.survey
    if sheet_of(view) == "photographs":
        yield view.subheading("sheet_photographs")
        yield view.fields(agreement=view.presence(survey.householder_agrees))
    if sheet_of(view) != "ground" and survey.sheet != "both":
        return
    yield view.subheading("first_survey")
    yield view.table(
        "first_survey",
        (
            [
                view.say(key),
                text,
                first.cell(view.say("undetermined" if first[key] is None else f"floor_{first[key]}"), key),
            ]
            for key, text in (
                ("by_appearance", appearance_text(view)),
                ("by_tilt", tilt_text(view, first)),
                ("by_sinking", _sinking(view, first)),
            )
        ),
    )
    if first["next_tilt"] is not None and view.result["grade"]:
        needed = first["next_tilt"] * survey.plumb_cm
        yield view.remark(
            "to_next_tilt",
            tilt=Fraction(first["next_tilt"]),
            needed=number(needed, 2, limits=[first["mean_offset"]], trim=True),
            short=number(needed - first["mean_offset"], 2, limits=[0], trim=True),
        )


def _parts(view: View, second: Traced) -> Iterator[Block]:
    def points(value: object, key: str, row: int | None = None, *, strong: bool = False) -> Cell:
        return second.cell(view.say("undetermined") if value is None else str(value), key, row, strong=strong)

    rows: list[list[str | Cell]] = []
    for part in second.rows("parts"):
        damages = [
            each
            for each in view.case.survey.part_damage or ()
            if each.part.replace("beam", "floor") == part["part"]
        ]
        basis = "、".join(map(damage_text, damages))
        if part["rate"] is not None:
            basis += view.say(
                "rate_text", rate=percent(part["rate"], 2, limits=[second["member_destroyed"]], trim=True)
            )
        if part["counted"] is False:
            rows.append([part["at"], str(part["weight"]), view.say("fixed_by_sheet"), DASH, DASH])
        else:
            basis = basis or view.say("not_surveyed" if part["points"] is None else "points_given")
            rows.append(
                [
                    part["at"],
                    str(part["weight"]),
                    basis,
                    *(
                        points(part[key], f"parts.{key}", part["row"])
                        for key in ("points", "weighted_points")
                    ),
                ]
            )
    for key in ("surveyed_points", "area_points", "fixed_points", "damage_points"):
        if second[key] != 0 and not (key == "damage_points" and second["destroyed_by_part"]):
            value = points(second[key], key, strong=key == "damage_points")
            rows.append(
                [
                    Cell(view.say(key), "right", span=3),
                    Cell(value.text, "center", 2, value.strong, value.rule),
                ]
            )
    yield view.table("parts", rows)


def second_survey(view: View) -> Iterator[Block]:
    second, result = view.packs.get("dwelling-second-survey"), view.result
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
        yield from _parts(view, second)
        if second["destroyed_by_part"]:
            yield view.paragraph(
                "destroyed_by_part",
                parts="、".join(part["at"] for part in second.rows("parts") if part["destroys"]),
            )
        if second["points_to_next_grade"] and result["grade"]:
            yield view.remark("to_next_points", points=second["points_to_next_grade"])
    first, grade = result["first_survey_grade"], second["grade"]
    if first and grade:
        yield view.paragraph(
            "lower_than_first" if grades().index(grade) > grades().index(first) else "both_surveys",
            first=first,
            second=grade,
        )
