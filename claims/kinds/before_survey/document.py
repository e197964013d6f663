"""The survey's own file, and the paper on which each owner confirms it."""

from collections.abc import Iterator
from copy import copy

from claims.documents.blocks import Block, Fields, Letterhead, PageBreak, Photo, Photos, Title
from claims.documents.form import form_named
from claims.kinds import common
from claims.kinds.before_survey.model import BeforeSurvey, Damage, Measurements, Signs
from claims.kinds.before_survey.result import BeforeResult
from claims.kinds.body import NoWorkings
from claims.kinds.view import DASH, Paper, View, short_code
from claims.kinds.works_claim import survey
from claims.kinds.works_claim.costs.price_book import PARTS
from claims.kinds.works_claim.document import plans
from claims.kinds.works_claim.geometry import slopes_of
from claims.kinds.works_claim.survey import TYPES
from claims.kinds.works_project.document import names_of

BeforeView = View[BeforeResult, NoWorkings, BeforeSurvey]
Reading = survey.LevelLine | survey.SlopeReading | survey.SettlementReading | survey.GapReading


def _cited_project(view: BeforeView) -> str | None:
    link = view.case.project
    if not (link and link.content):
        return None
    code = short_code(str(link.sha256))
    return view.say("project_text", id=link.content["id"], house=view.case.house, code=code)


def summary(view: BeforeView) -> Iterator[Block]:
    """Yields the opening of the file: the house, its survey or refusal, and what is open or queried."""
    case = view.case
    yield from common.opening(view, case.works.authority)
    yield view.paragraph("fixed")
    yield view.fields(
        outcome=view.packs["before-survey"].cell(view.say(view.result["status"]), "status"),
        works=case.works.name,
        building=case.building.address,
        people=names_of(view, case.people),
        surveyed_on=view.day(case.surveyed_on) if case.surveyed_on else None,
        surveyor=case.surveyor,
        declined_on=view.day(case.declined.on) if case.declined else None,
        declined_note=case.declined.note if case.declined else None,
        project=_cited_project(view),
    )
    if view.result["open"]:
        yield from common.open_points(view)
    yield from common.queries(view)


def _place_and_value(view: BeforeView, reading: Reading) -> list[str]:
    if isinstance(reading, survey.LevelLine):
        heights = (
            view.say("height", position=view.reading(point.position_m), height=view.reading(point.before_mm))
            for point in reading.points
        )
        return [reading.at, "、".join(heights)]
    if isinstance(reading, survey.SlopeReading):
        return [reading.at_and_direction, view.reading(slopes_of(reading).before, "mm/m")]
    return [reading.at, view.reading(reading.before_mm, "mm")]


def _list_rows(view: BeforeView, title: str, readings: list[Reading] | None) -> list[list[str]]:
    """Returns a row for each reading, or one row that says why there is none."""
    if not readings:
        return [[title, DASH, view.say("not_surveyed" if readings is None else "absent")]]
    return [[title, *_place_and_value(view, reading)] for reading in readings]


def _measurement_rows(view: BeforeView, measured: survey.Measurements) -> Iterator[list[str]]:
    """Yields the readings. An empty list is shown only if the survey is expected to have it."""
    expected = ["column_tilt"] if measured.deformation else ["column_tilt", "level_lines"]
    for name, field in Measurements.model_fields.items():
        readings = getattr(measured, name)
        if readings or name in expected:
            yield from _list_rows(view, str(field.title), readings)


def _sign_rows(view: BeforeView, signs: survey.Signs) -> Iterator[list[str]]:
    for name, field in Signs.model_fields.items():
        seen = getattr(signs, name)
        if isinstance(seen, survey.Sign):
            yield [str(field.title), DASH, view.presence(seen.before)]
        else:
            yield from _list_rows(view, str(field.title), seen)


def _damage_row(view: BeforeView, damage: Damage) -> list[str]:
    sizes = [view.say(name, value=view.reading(value)) for name, value in damage.before.measures().items()]
    size = "、".join(sizes) or view.say("sound")
    return [damage.id, PARTS[damage.part], damage.place_and_face, TYPES[damage.type], size]


def _photos(view: BeforeView) -> Iterator[Photo]:
    for damage in view.case.damages or ():
        if photograph := damage.before_photo:
            sha256 = photograph.sha256 or ""
            caption = f"{damage.id} {damage.place_and_face}\n" + view.say("photo_hash", hash=sha256[:16])
            yield Photo(caption, view.images.get(sha256), view.say("photo_elsewhere", file=photograph.file))


def recorded(view: BeforeView) -> Iterator[Block]:
    """Yields all that the survey recorded: readings, damages, drawings and photographs."""
    case = view.case
    if case.declined:
        return
    measured, signs = case.as_in_a_claim()
    yield view.heading("measured")
    yield view.table("measured", [*_measurement_rows(view, measured), *_sign_rows(view, signs)])
    yield from plans.house_plan(view, measured, compared=False)
    yield view.heading("damages")
    if case.damages:
        yield view.table("damages", (_damage_row(view, damage) for damage in case.damages))
    else:
        yield view.paragraph("not_surveyed" if case.damages is None else "no_damages")
    yield from plans.drawings(view)
    if photos := list(_photos(view)):
        yield view.subheading("photographs")
        yield Photos(photos)


def _confirmation(view: BeforeView, name: str, key: str) -> Iterator[Block]:
    case = view.case
    signatory = "　".join(common.signatory(view, case.works.authority))
    yield Title(view.say(key))
    yield Letterhead("", view.say("blank_date"), [view.say("to_office", head=signatory)])
    yield view.paragraph(f"{key}_lead")
    yield view.fields(
        works=case.works.name,
        building=case.building.address,
        surveyed_on=view.day(case.surveyed_on) if case.surveyed_on else None,
        declined_on=view.day(case.declined.on) if case.declined else None,
    )
    if case.declined:
        yield view.remark("declining_note")
    yield view.subheading("confirming", name=name)
    yield Fields(
        [(view.say(each), view.say(f"{each}_blank")) for each in ("address", "name", "telephone")], roomy=True
    )
    yield from common.contact(view, case.works.authority)
    # The owner is shown the very tables that the office keeps.
    office_view = copy(view)
    office_view.form = form_named(case.kind)
    office_view.say = office_view.form.say
    yield PageBreak(room=200)
    yield from recorded(office_view)


def confirmations(view: BeforeView) -> Iterator[Paper]:
    """Yields a paper for each owner to sign, or for each occupant if no owner is listed."""
    case = view.case
    key = "declining" if case.declined else "confirmation"
    owners = [person for person in case.people if person.role == "owner"]
    for number, person in enumerate(owners or case.people, 1):
        blocks = list(_confirmation(view, person.name, key))
        address = person.address or case.building.address
        yield Paper(f"confirmation-{number}", view.say(key), blocks, person.name, address)
