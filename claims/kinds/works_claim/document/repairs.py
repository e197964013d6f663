"""The damage and repair schedule, with its photographs."""

from collections.abc import Iterator

from claims.documents.blocks import Block, Cell, PageBreak, Photo, Photos
from claims.fields.models import LinkedFile
from claims.kinds.view import DASH
from claims.kinds.works_claim.costs.price_book import ACTIONS, PARTS
from claims.kinds.works_claim.document import WorksView
from claims.kinds.works_claim.survey import CHANGES, FLAGS, TYPES, Damage, DamageState


def _size(view: WorksView, state: DamageState | None, other: DamageState | None) -> str:
    """Returns a damage's sizes, each with enough digits to tell it from that of the `other` survey."""
    if state is None:
        return view.say("not_surveyed")
    compared = other.measures() if other else {}
    sizes = [
        view.say(name, value=view.reading(value, limits=[compared[name]] if name in compared else []))
        for name, value in state.measures().items()
    ]
    return "\n".join(sizes) or view.say("sound")


def _repair(view: WorksView, damage: Damage) -> str:
    repair = view.result["repairs"][damage.id]
    if repair["action"] is None:
        return view.say("undetermined")
    lines = [ACTIONS.get(repair["action"]) or view.say("no_repair")]
    if repair.get("paid_with"):
        lines.append(view.say("paid_with", id=repair["paid_with"]))
    if repair["action"] != repair["standard"]:
        lines.append(view.say("by_proviso"))
    elif repair["permitted"]:
        lines.append(
            view.say("permitted", repairs="、".join(ACTIONS[action] for action in repair["permitted"]))
        )
    return "\n".join(lines)


def _row(view: WorksView, row: int, damage: Damage) -> list[str | Cell]:
    pack = view.packs["works-repairs"]
    if damage.attributed:
        change = view.say("attributed", change=CHANGES[damage.attributed.value])
    else:
        change = pack.term(view.result["repairs"][damage.id]["change"])
    flags = [f"（{FLAGS[flag]}）" for flag in damage.flags]
    return [
        damage.id,
        PARTS[damage.part],
        damage.place_and_face,
        "\n".join([TYPES[damage.type], *flags]),
        _size(view, damage.before, damage.after),
        _size(view, damage.after, damage.before),
        change,
        pack.cell(_repair(view, damage), "damages.standard", row),
    ]


def schedule(view: WorksView) -> Iterator[Block]:
    """Yields the table of damages with their repairs, if restoration is claimed."""
    if view.result["criteria"] is None:
        return
    damages = view.case.damages
    yield PageBreak(room=150)
    yield view.heading("schedule")
    if not damages:
        yield view.paragraph("damages_not_surveyed" if damages is None else "no_damages")
        return
    is_refused = view.result["status"] != "needs_review" and not view.result["method"]
    yield view.remark("for_reference" if is_refused else "schedule_lead")
    yield view.table("schedule", (_row(view, row, damage) for row, damage in enumerate(damages)))


def _photo(view: WorksView, damage: Damage, photograph: LinkedFile | None, survey: str) -> Photo:
    caption = f"{damage.id} {damage.place_and_face}　{view.say(survey)}"
    if photograph is None:
        return Photo(caption, None, view.say("no_photo"))
    caption += "\n" + view.say("photo_hash", hash=(photograph.sha256 or DASH)[:16])
    return Photo(
        caption,
        view.images.get(photograph.sha256 or ""),
        view.say("photo_elsewhere", file=photograph.file),
    )


def photographs(view: WorksView) -> Iterator[Block]:
    """Yields the before and after photographs side by side, for each damage that has either."""
    pictured = [damage for damage in view.case.damages or () if damage.before_photo or damage.after_photo]
    if pictured:
        yield view.subheading("photographs")
    for damage in pictured:
        yield Photos(
            [
                _photo(view, damage, damage.before_photo, "before"),
                _photo(view, damage, damage.after_photo, "after"),
            ]
        )
