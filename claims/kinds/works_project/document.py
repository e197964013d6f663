"""The project's own file, and its letters on the time limit."""

from collections.abc import Iterator
from typing import cast

from claims.documents.blocks import Banner, Block, Cell, Fields, Letterhead, PageBreak, Title
from claims.documents.japanese import span
from claims.kinds import common
from claims.kinds.project_map import settlement_chart, street_map
from claims.kinds.soil import document as soil
from claims.kinds.soil.document import fixed, given
from claims.kinds.view import DASH, Paper, View, numbered
from claims.kinds.works_claim.cause.model import ACTIVITIES
from claims.kinds.works_project import houses
from claims.kinds.works_project.model import House, Person, WorksProject
from claims.kinds.works_project.result import (
    HouseResult,
    ProjectGroundWorkings,
    ProjectResult,
    ProjectWorkings,
)

ProjectView = View[ProjectResult, ProjectWorkings, WorksProject]

# A house's colour on the map, by whether it is in the survey zone.
FILLS = {True: "#f6d9a8", False: "#ffffff", None: "#dddddd"}


def _zone(view: ProjectView, in_zone: bool | None) -> str:
    return view.say({True: "inside", False: "outside", None: "undetermined"}[in_zone])


def names_of(view: View, people: list[Person]) -> str:
    """Joins the people's names, and marks each one who is not an owner."""
    return "、".join(
        person.name if person.role == "owner" else person.name + view.say("tenant") for person in people
    )


def _radius_basis(view: ProjectView) -> str | None:
    if found := view.case.findings.survey_radius_m:
        return view.say("by_finding", reason=found.reason)
    if view.result["calculated_radius_m"] is not None:
        return view.say("by_calculation")
    return None


def _measured_from(view: ProjectView) -> str | None:
    if view.case.width_m:
        return view.say("from_edge", width=given(view.case.width_m))
    if view.case.line:
        return view.say("from_line")
    return None


def _outline(view: ProjectView) -> Block:
    """Returns the box with the works, the deadline, and the zone's radius as found and as calculated."""
    works = view.case.works
    result = view.result
    end = view.say("ongoing") if works.ongoing else view.day(works.completed_on)
    deadline = result["claim_deadline"]
    radius = None
    if result["survey_radius_m"] is not None:
        within = view.say("within", metres=f"{result['survey_radius_m']:g}")
        radius = view.packs["project-zone"].cell(within, "radius")
    calculated_radius = None
    if view.case.findings.survey_radius_m and result["calculated_radius_m"] is not None:
        calculated_radius = view.say("within", metres=result["calculated_radius_m"])
    return view.fields(
        works=view.say("works_text", name=works.name, authority=works.authority),
        period=f"{view.day(works.started_on)} ～ {end}",
        deadline=view.day(deadline) if deadline else view.say("deadline_open"),
        radius=radius,
        radius_basis=_radius_basis(view),
        calculated_radius=calculated_radius,
        measured_from=_measured_from(view),
    )


def _map(view: ProjectView) -> Iterator[Block]:
    zones = [(house, _zone(view, house.in_zone)) for house in houses.houses(view.data)]
    fills = {_zone(view, in_zone): fill for in_zone, fill in FILLS.items()}
    if figure := street_map(houses.street(view.data), zones, fills, view.say("map_caption")):
        yield view.heading("map")
        yield figure


def summary(view: ProjectView) -> Iterator[Block]:
    """Yields the first page: how many houses to survey or what is still open, the outline and the map."""
    yield from common.opening(view, view.case.works.authority)
    if view.result["open"]:
        yield Banner(view.say("zone_open"))
        yield from common.open_points(view)
    else:
        in_zone = view.say("zone", count=view.result["houses_in_zone"])
        yield Banner(in_zone, view.say("zone_detail", count=len(view.case.houses)))
    yield _outline(view)
    yield from common.queries(view)
    yield from _map(view)


def _house_row(view: ProjectView, row: int, house: House, found: HouseResult) -> list[str | Cell]:
    predicted = DASH
    if found["predicted_mm"] is not None:
        predicted = view.say(
            "range",
            predicted=fixed(found["predicted_mm"]),
            low=fixed(found["low_mm"]),
            high=fixed(found["high_mm"]),
        )
    zone = _zone(view, found["in_zone"])
    if house.in_zone:
        zone += view.say("found")
    return [
        house.number,
        house.address,
        names_of(view, house.people),
        fixed(found["near_m"], 2),
        predicted,
        view.packs["project-zone"].cell(zone, "houses.in_zone", row),
    ]


def listed(view: ProjectView) -> Iterator[Block]:
    """Yields the table of houses, and the reason for each that the officer put in or out of the zone."""
    yield PageBreak(room=200)
    yield view.heading("houses")
    pairs = zip(view.case.houses, view.result["houses"], strict=True)
    yield view.table(
        "houses", (_house_row(view, row, house, found) for row, (house, found) in enumerate(pairs))
    )
    reasons = [
        view.say("found_for", house=house.number, reason=house.in_zone.reason)
        for house in view.case.houses
        if house.in_zone
    ]
    yield from numbered(reasons, small=True)


def ground(view: ProjectView) -> Iterator[Block]:
    """Yields the prediction, the chart of settlement by distance and the layers, where there are any."""
    site = view.case.ground
    workings = cast(ProjectGroundWorkings, view.workings)  # true whenever there is a site
    if site and workings["curve"]:
        yield view.heading("prediction")
        yield view.fields(
            change=soil.change_text(view, site.change, workings),
            predicted_on=view.day(site.predicted_on) if site.predicted_on else view.say("final"),
            not_modelled="、".join(ACTIVITIES[each] for each in site.not_modelled()) or None,
        )
    if figure := settlement_chart(houses.street(view.data), list(houses.houses(view.data)), view.form):
        yield figure
    if site:
        yield view.heading("ground")
        yield from soil.layers(view, site, workings)


def _time_limit(view: ProjectView) -> Iterator[Block]:
    """Yields the deadline for claims, or while the works go on the period that will be allowed."""
    deadline = view.result["claim_deadline"]
    period = span(view.packs["works-entitlement"]["claim_period"])
    if deadline:
        yield view.paragraph("letter_lead", completed=view.day(view.case.works.completed_on))
        yield Banner(
            view.say("letter_deadline", deadline=view.day(deadline)), view.say("letter_limit", period=period)
        )
    else:
        yield view.paragraph("letter_lead_ongoing")
        yield Banner(view.say("letter_period", period=period), view.say("letter_again"))


def _reply_slip(view: ProjectView) -> Iterator[Block]:
    keys = ("reply_damage", "reply_date", "reply_name", "telephone")
    yield view.subheading("reply")
    yield Fields([(view.say(key), view.say(f"{key}_blank")) for key in keys], roomy=True)
    yield view.remark("reply_note")


def _letter(view: ProjectView, house: House, person: Person) -> Iterator[Block]:
    works = view.case.works
    *body, last = common.signatory(view, works.authority)
    yield Letterhead(
        common.document_number(view),
        view.day(view.case.decision_date),
        [person.address or house.address, view.say("addressee", name=person.name)],
        [*body, view.say("sealed", head=last)],
    )
    yield Title(view.say("letter"))
    yield from _time_limit(view)
    yield view.fields(
        works=works.name, building=view.say("letter_building", address=house.address, number=house.number)
    )
    yield view.paragraph("letter_owner" if person.role == "owner" else "letter_occupant")
    yield from common.contact(view, works.authority)
    if view.result["claim_deadline"]:
        yield from _reply_slip(view)


def letters(view: ProjectView) -> Iterator[Paper]:
    """Yields a letter on the time limit for every person of every house, in the zone or not."""
    for row, house in enumerate(view.case.houses, 1):
        for number, person in enumerate(house.people, 1):
            blocks = list(_letter(view, house, person))
            address = person.address or house.address
            yield Paper(f"letter-{row}-{number}", view.say("letter"), blocks, person.name, address)
