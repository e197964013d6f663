"""The project's own file, and its letters on the time limit."""

from collections.abc import Iterator

from claims.documents.blocks import Banner, Block, Fields, Letterhead, PageBreak, Title
from claims.documents.japanese import span
from claims.kinds import common
from claims.kinds.project_map import settlement_chart, street_map
from claims.kinds.soil import document as soil
from claims.kinds.soil.document import fixed, given
from claims.kinds.view import DASH, Paper, View, numbered
from claims.kinds.works_claim.cause.model import ACTIVITIES
from claims.kinds.works_project import houses
from claims.kinds.works_project.model import House, Person

FILLS = {True: "#f6d9a8", False: "#ffffff", None: "#dddddd"}


def _zone(view: View, in_zone: bool | None) -> str:
    return view.say("undetermined" if in_zone is None else "inside" if in_zone else "outside")


def summary(view: View) -> Iterator[Block]:
    case, result, found = view.case, view.result, view.case.findings.survey_radius_m
    yield from common.opening(view, case.works.authority)
    if result["open"]:
        yield Banner(view.say("zone_open"))
        yield from common.open_points(view)
    else:
        yield Banner(
            view.say("zone", count=result["houses_in_zone"]), view.say("zone_detail", count=len(case.houses))
        )
    end = view.say("ongoing") if case.works.ongoing else view.day(case.works.completed_on)
    radius, calculated = result["survey_radius_m"], result["calculated_radius_m"]
    yield view.fields(
        works=view.say("works_text", name=case.works.name, authority=case.works.authority),
        period=f"{view.day(case.works.started_on)} ～ {end}",
        deadline=view.day(result["claim_deadline"])
        if result["claim_deadline"]
        else view.say("deadline_open"),
        radius=None
        if radius is None
        else view.packs["project-zone"].cell(view.say("within", metres=f"{radius:g}"), "radius"),
        radius_basis=view.say("by_finding", reason=found.reason)
        if found
        else None
        if calculated is None
        else view.say("by_calculation"),
        calculated_radius=view.say("within", metres=calculated) if found and calculated is not None else None,
        measured_from=view.say("from_edge", width=given(case.width_m))
        if case.width_m
        else view.say("from_line")
        if case.line
        else None,
    )
    yield from common.queries(view)
    zones = [(each, _zone(view, each.in_zone)) for each in houses.houses(view.data)]
    fills = {_zone(view, in_zone): fill for in_zone, fill in FILLS.items()}
    if figure := street_map(houses.street(view.data), zones, fills, view.say("map_caption")):
        yield view.heading("map")
        yield figure


def listed(view: View) -> Iterator[Block]:
    pack = view.packs["project-zone"]
    yield PageBreak(room=200)
    yield view.heading("houses")
    yield view.table(
        "houses",
        (
            [
                house.number,
                house.address,
                "、".join(each.name + view.say("tenant") * (each.role != "owner") for each in house.people),
                fixed(found["near_m"], 2),
                DASH
                if found["predicted_mm"] is None
                else view.say(
                    "range", **{key: fixed(found[f"{key}_mm"]) for key in ("predicted", "low", "high")}
                ),
                pack.cell(
                    _zone(view, found["in_zone"]) + view.say("found") * bool(house.in_zone),
                    "houses.in_zone",
                    row,
                ),
            ]
            for row, (house, found) in enumerate(zip(view.case.houses, view.result["houses"], strict=True))
        ),
    )
    yield from numbered(
        (
            view.say("found_for", house=each.number, reason=each.in_zone.reason)
            for each in view.case.houses
            if each.in_zone
        ),
        small=True,
    )


def ground(view: View) -> Iterator[Block]:
    site = view.case.ground
    if site and view.workings["curve"]:
        yield view.heading("prediction")
        yield view.fields(
            change=soil.change_text(view, site.change, view.workings),
            predicted_on=view.day(site.predicted_on) if site.predicted_on else view.say("final"),
            not_modelled="、".join(ACTIVITIES[each] for each in site.not_modelled()) or None,
        )
    if figure := settlement_chart(houses.street(view.data), list(houses.houses(view.data)), view.form):
        yield figure
    if site:
        yield view.heading("ground")
        yield from soil.layers(view, site, view.workings)


def _letter(view: View, house: House, person: Person) -> Iterator[Block]:
    works, deadline = view.case.works, view.result["claim_deadline"]
    period = span(view.packs["works-entitlement"]["claim_period"])
    *body, last = common.signatory(view, works.authority)
    yield Letterhead(
        common.document_number(view),
        view.day(view.case.decision_date),
        [person.address or house.address, view.say("addressee", name=person.name)],
        [*body, view.say("sealed", head=last)],
    )
    yield Title(view.say("letter"))
    if deadline:
        yield view.paragraph("letter_lead", completed=view.day(works.completed_on))
        yield Banner(
            view.say("letter_deadline", deadline=view.day(deadline)), view.say("letter_limit", period=period)
        )
    else:
        yield view.paragraph("letter_lead_ongoing")
        yield Banner(view.say("letter_period", period=period), view.say("letter_again"))
    yield view.fields(
        works=works.name, building=view.say("letter_building", address=house.address, number=house.number)
    )
    yield view.paragraph("letter_owner" if person.role == "owner" else "letter_occupant")
    yield from common.contact(view, works.authority)
    if deadline:
        yield view.subheading("reply")
        yield Fields(
            [
                (view.say(key), view.say(f"{key}_blank"))
                for key in ("reply_damage", "reply_date", "reply_name", "telephone")
            ],
            roomy=True,
        )
        yield view.remark("reply_note")


def letters(view: View) -> Iterator[Paper]:
    for row, house in enumerate(view.case.houses, 1):
        for number, person in enumerate(house.people, 1):
            blocks = list(_letter(view, house, person))
            yield Paper(
                f"letter-{row}-{number}",
                view.say("letter"),
                blocks,
                person.name,
                person.address or house.address,
            )
