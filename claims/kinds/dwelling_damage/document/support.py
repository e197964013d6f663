"""What follows from a grade: health effects, the grant, and the other households of a block."""

from collections.abc import Iterator

from claims.documents.blocks import Block, Cell, Photo, Photos
from claims.documents.japanese import yen
from claims.kinds.dwelling_damage.document import DwellingView
from claims.kinds.dwelling_damage.model import REBUILDING
from claims.kinds.view import DASH


def health(view: DwellingView) -> Iterator[Block]:
    if view.case.dwelling.lived_in and (effect := view.result["health_effect"]):
        yield view.subheading("health")
        yield view.remark("health_text", effect=view.packs["tilt-health"].term(effect))


def grant(view: DwellingView) -> Iterator[Block]:
    """Yields the first household's grant and its deadlines, or why it gets none."""
    figures = view.result["grant"]
    household = view.case.household
    if figures is None:
        return
    pack = view.packs["rebuilding-grant"]
    yield view.subheading("grant")
    if view.result.get("emergency_repair"):
        yield view.remark("emergency_repair")
    if household.grant_area is False:
        yield view.remark("outside_grant_area")
        return
    if pack["household_class"] == "ineligible":
        yield view.remark("too_early" if view.result["grade"] == "中規模半壊" else "ineligible")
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
                view.say("rebuilding", way=REBUILDING.get(household.rebuild or "", DASH)),
                amount("addition_yen"),
                view.day(figures["addition_deadline"]),
            ],
            [Cell(view.say("grant_yen"), "right", span=2), amount("grant_yen"), ""],
        ],
    )
    yield view.remark("grant_note")
    if figures["open"]:
        yield view.remark("grant_open", points="、".join(point["title"]["ja"] for point in figures["open"]))


def flats(view: DwellingView) -> Iterator[Block]:
    """Yields the grade and the grant of each other household of a block."""
    if not view.case.other_households:
        return
    yield view.subheading("flats")
    yield view.table(
        "flats",
        (
            [
                flat.unit,
                flat.name,
                decided["grade"] or view.say("undetermined"),
                view.say("undetermined") if decided["grant_yen"] is None else yen(decided["grant_yen"]),
                flat.reason or view.say("as_the_block"),
            ]
            for flat, decided in zip(view.case.other_households, view.result["other_households"], strict=True)
        ),
    )


def photographs(view: DwellingView) -> Iterator[Block]:
    """Yields each photograph with its hash. One that is not at hand gets an empty frame."""
    photos = []
    for picture in view.case.photographs or ():
        file = picture.photo.file
        sha256 = picture.photo.sha256 or ""
        caption = f"{picture.caption or file}\n{view.say('photo_hash', hash=sha256[:16])}"
        photos.append(Photo(caption, view.images.get(sha256), view.say("photo_elsewhere", file=file)))
    if photos:
        yield view.subheading("photographs")
        yield Photos(photos)
