"""The survey's own file, and the paper on which each owner confirms it."""

from collections.abc import Iterator
from copy import copy

from claims.documents.blocks import Block, Fields, Letterhead, PageBreak, Photo, Photos, Title
from claims.documents.form import form_named
from claims.kinds import common
from claims.kinds.before_survey.model import BeforeSurvey, Damage, Measurements, Signs
from claims.kinds.view import DASH, Paper, View, short_code
from claims.kinds.works_claim.document import plans
from claims.kinds.works_claim.geometry import slopes_of
from claims.kinds.works_claim.price_book import PARTS
from claims.kinds.works_claim.survey import TYPES


def summary(view: View) -> Iterator[Block]:
    case: BeforeSurvey = view.case
    yield from common.opening(view, case.works.authority)
    yield view.paragraph("fixed")
    project = case.project and case.project.content
    yield view.fields(
        outcome=view.packs["before-survey"].cell(view.say(view.result["status"]), "status"),
        works=case.works.name,
        building=case.building.address,
        people="、".join(each.name + view.say("tenant") * (each.role != "owner") for each in case.people),
        surveyed_on=view.day(case.surveyed_on) if case.surveyed_on else None,
        surveyor=case.surveyor,
        declined_on=view.day(case.declined.on) if case.declined else None,
        declined_note=case.declined.note if case.declined else None,
        project=view.say(
            "project_text",
            id=project["id"],
            house=case.house,
            code=short_code(str(case.project and case.project.sha256)),
        )
        if project
        else None,
    )
    if view.result["open"]:
        yield from common.open_points(view)
    yield from common.queries(view)


def _readings(view: View) -> Iterator[list[str]]:
    measured, signs = view.case.as_in_a_claim()
    for name, field in (Measurements.model_fields | Signs.model_fields).items():
        title, rows = (
            str(field.title),
            getattr(measured if name in Measurements.model_fields else signs, name),
        )
        if hasattr(rows, "before"):
            yield [title, DASH, view.presence(rows.before)]
        elif not rows and (
            name in Signs.model_fields
            or name == "column_tilt"
            or (name == "level_lines" and not measured.deformation)
        ):
            yield [title, DASH, view.say("not_surveyed" if rows is None else "absent")]
        for each in rows if isinstance(rows, list) else ():
            if name == "level_lines":
                heights = (
                    view.say(
                        "height",
                        position=view.reading(point.position_m),
                        height=view.reading(point.before_mm),
                    )
                    for point in each.points
                )
                yield [title, each.at, "、".join(heights)]
            elif hasattr(each, "direction"):
                yield [
                    title,
                    " ".join(filter(None, [each.at, each.direction])),
                    view.reading(slopes_of(each)[0], "mm/m"),
                ]
            else:
                yield [title, each.at, view.reading(each.before_mm, "mm")]


def _place(damage: Damage) -> str:
    return " ".join(filter(None, [damage.place, damage.face]))


def recorded(view: View) -> Iterator[Block]:
    case: BeforeSurvey = view.case
    if case.declined:
        return
    yield view.heading("measured")
    yield view.table("measured", _readings(view))
    yield from plans.house_plan(view, case.as_in_a_claim()[0], compared=False)
    yield view.heading("damages")
    if not case.damages:
        yield view.paragraph("not_surveyed" if case.damages is None else "no_damages")
    else:
        yield view.table(
            "damages",
            (
                [
                    each.id,
                    PARTS[each.part],
                    _place(each),
                    TYPES[each.type],
                    "、".join(
                        view.say(name, value=view.reading(value))
                        for name, value in each.before.measures().items()
                    )
                    or view.say("sound"),
                ]
                for each in case.damages
            ),
        )
    yield from plans.drawings(view)
    photos = [
        Photo(
            f"{each.id} {_place(each)}\n" + view.say("photo_hash", hash=(photo.sha256 or "")[:16]),
            view.images.get(photo.sha256 or ""),
            view.say("photo_elsewhere", file=photo.file),
        )
        for each in case.damages or ()
        if (photo := each.before_photo)
    ]
    if photos:
        yield view.subheading("photographs")
        yield Photos(photos)


def _confirmation(view: View, name: str, key: str) -> Iterator[Block]:
    case: BeforeSurvey = view.case
    yield Title(view.say(key))
    yield Letterhead(
        "",
        view.say("blank_date"),
        [view.say("to_office", head="　".join(common.signatory(view, case.works.authority)))],
    )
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
    own = copy(view)
    own.form = form_named(case.kind)
    own.say = own.form.say
    yield PageBreak(room=200)
    yield from recorded(own)


def confirmations(view: View) -> Iterator[Paper]:
    case: BeforeSurvey = view.case
    key = "declining" if case.declined else "confirmation"
    for row, person in enumerate([each for each in case.people if each.role == "owner"] or case.people, 1):
        blocks = list(_confirmation(view, person.name, key))
        yield Paper(
            f"confirmation-{row}", view.say(key), blocks, person.name, person.address or case.building.address
        )
