"""The worksheet behind a certificate: measurements, the route through the sheet, health and the grant."""

from collections.abc import Iterator
from fractions import Fraction

from claims.documents.blocks import Banner, Block, Cell
from claims.documents.japanese import number, percent, yen
from claims.fields.headings import heading_of, value_in_words
from claims.kinds import common
from claims.kinds.dwelling_damage.editions import grades
from claims.kinds.dwelling_damage.measurements import corners
from claims.kinds.dwelling_damage.model import (
    APPEARANCE,
    DAMAGED_PARTS,
    REBUILDING,
    SEVERITIES,
    STOREYS,
    STRUCTURES,
)
from claims.kinds.dwelling_damage.sections import View
from claims.kinds.view import DASH, Traced

TILT_LIMITS = ("half_tilt", "major_tilt", "destroyed_tilt")


def summary(view: View) -> Iterator[Block]:
    case, result = view.case, view.result
    status = result["status"]
    yield from common.opening(view)
    if status == "certified":
        yield view.paragraph("lead_certified")
    edition = view.say("edition", edition=view.say(result["edition"]), stage=case.survey.stage)
    yield Banner(
        view.say(f"banner_{status}", grade=result["grade"]),
        edition if status == "certified" else view.say("no_certificate", edition=edition),
    )
    yield view.fields(
        householder_name=case.householder.name,
        building=f"{case.dwelling.address}（{STRUCTURES[case.dwelling.structure]}）",
        dates=view.say(
            "dates_text",
            name=case.disaster.name,
            disaster=view.day(case.disaster.date),
            survey=view.day(case.survey.date),
            decided=view.day(case.decision_date),
        ),
    )
    if status in ("further_survey", "not_a_dwelling"):
        yield view.paragraph(f"next_{status}")
    if result["open"]:
        yield view.subheading("open_points")
        yield from common.open_points(view)
    yield from common.queries(view)


def _tilt(view: View, first: Traced) -> str:
    survey = view.case.survey
    read = "、".join(view.reading(corner) for corner in corners(survey))
    if first["tilt"] is None:
        return view.say("corners_text", corners=read) if survey.plumb_cm else view.say("not_surveyed")
    mean = number(
        first["mean_offset"], 2, limits=[first[limit] * survey.plumb_cm for limit in TILT_LIMITS], trim=True
    )
    tilt = first["tilt"]
    one_in = (
        "1/"
        + number(
            1 / Fraction(tilt),
            1,
            limits=[1 / Fraction(first[limit]) for limit in TILT_LIMITS if first[limit]],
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
            settlement=view.presence(survey.differential_settlement),
        )
    )
    return "\n".join(lines)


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
    signs = (
        view.say("not_surveyed")
        if survey.appearance is None
        else "、".join(APPEARANCE[sign] for sign in survey.appearance) or view.say("no_signs")
    )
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
                ("by_appearance", signs),
                ("by_tilt", _tilt(view, first)),
                ("by_sinking", _sinking(view, first)),
            )
        ),
    )
    if first["next_tilt"] is not None:
        needed = first["next_tilt"] * survey.plumb_cm
        yield view.remark(
            "to_next_tilt",
            tilt=Fraction(first["next_tilt"]),
            needed=number(needed, 2, limits=[first["mean_offset"]], trim=True),
            short=number(needed - first["mean_offset"], 2, limits=[0], trim=True),
        )
    for name, finding in view.case.findings or ():
        if finding:
            yield view.remark(
                "finding",
                name=heading_of(type(view.case), f"findings.{name}"),
                value=value_in_words(type(view.case), name, finding.value),
                reason=finding.reason,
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
        basis = "、".join(
            " ".join(
                filter(
                    None,
                    [
                        DAMAGED_PARTS["beam"] if each.part == "beam" else "",
                        STOREYS.get(each.storey),
                        percent(each.share, 2, trim=True),
                        SEVERITIES.get(each.severity),
                    ],
                )
            )
            for each in damages
        )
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
    if second is None:
        return
    yield view.subheading("second_survey")
    if "sheet_column" not in second.pack.steps:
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
        if second["points_to_next_grade"]:
            yield view.remark("to_next_points", points=second["points_to_next_grade"])
    first, grade = result["first_survey_grade"], result["grade"]
    if first and grade:
        yield view.paragraph(
            "lower_than_first" if grades().index(grade) > grades().index(first) else "both_surveys",
            first=first,
            second=grade,
        )


def health(view: View) -> Iterator[Block]:
    if effect := view.result["health_effect"]:
        yield view.subheading("health")
        yield view.remark("health_text", effect=view.packs["tilt-health"].term(effect))


def grant(view: View) -> Iterator[Block]:
    figures, household = view.result["grant"], view.case.household
    if figures is None:
        return
    pack = view.packs["rebuilding-grant"]
    yield view.subheading("grant")
    if household.grant_area is False:
        yield view.remark("outside_grant_area")
        return
    if pack["household_class"] == "ineligible":
        yield view.remark("ineligible")
        return

    def amount(key: str) -> Cell:
        return pack.cell(
            view.say("undetermined") if pack[key] is None else yen(pack[key]),
            key,
            strong=key == "grant_yen",
            number=pack[key],
        )

    household_class = (
        pack.term(pack["household_class"]) if pack["household_class"] else view.say("undetermined")
    )
    members = DASH if household.members is None else view.say("members", count=household.members)
    yield view.table(
        "grant",
        [
            [
                view.say("base_yen"),
                f"{household_class}　{members}",
                amount("base_yen"),
                DASH if figures["base_yen"] == 0 else view.day(figures["base_deadline"]),
            ],
            [
                view.say("addition_yen"),
                view.say("rebuilding", way=REBUILDING.get(household.rebuild, DASH)),
                amount("addition_yen"),
                view.day(figures["addition_deadline"]),
            ],
            [Cell(view.say("grant_yen"), "right", span=2), amount("grant_yen"), ""],
        ],
    )
    yield view.remark("grant_note")
    if figures["open"]:
        yield view.remark("grant_open", points="、".join(point["title"]["ja"] for point in figures["open"]))
