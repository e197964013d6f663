"""The damage and repair schedule, with its photographs."""

from collections.abc import Iterator

from claims.documents.blocks import Block, PageBreak, Photo, Photos
from claims.fields.models import LinkedFile
from claims.kinds.view import DASH
from claims.kinds.works_claim.document import View
from claims.kinds.works_claim.price_book import ACTIONS, PARTS
from claims.kinds.works_claim.survey import CHANGES, FLAGS, TYPES, Damage, DamageState


def _size(view: View, state: DamageState | None, other: DamageState | None) -> str:
    if state is None:
        return view.say("not_surveyed")
    compared = other.measures() if other else {}
    sizes = [
        view.say(name, value=view.reading(value, limits=[compared[name]] if name in compared else []))
        for name, value in state.measures().items()
    ]
    return "\n".join(sizes) or view.say("sound")


def _place(damage: Damage) -> str:
    return " ".join(filter(None, [damage.place, damage.face]))


def _repair(view: View, damage: Damage) -> str:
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


def schedule(view: View) -> Iterator[Block]:
    if view.result["criteria"] is None:
        return
    damages, pack = view.case.damages, view.packs["works-repairs"]
    yield PageBreak(room=150)
    yield view.heading("schedule")
    if not damages:
        yield view.paragraph("damages_not_surveyed" if damages is None else "no_damages")
        return
    yield view.remark(
        "for_reference"
        if view.result["status"] != "needs_review" and not view.result["method"]
        else "schedule_lead"
    )
    yield view.table(
        "schedule",
        (
            [
                damage.id,
                PARTS[damage.part],
                _place(damage),
                "\n".join([TYPES[damage.type], *(f"（{FLAGS[flag]}）" for flag in damage.flags)]),
                _size(view, damage.before, damage.after),
                _size(view, damage.after, damage.before),
                view.say("attributed", change=CHANGES[damage.attributed.value])
                if damage.attributed
                else pack.term(view.result["repairs"][damage.id]["change"]),
                pack.cell(_repair(view, damage), "damages.standard", row),
            ]
            for row, damage in enumerate(damages)
        ),
    )


def _photo(view: View, damage: Damage, photograph: LinkedFile | None, survey: str) -> Photo:
    caption = f"{damage.id} {_place(damage)}　{view.say(survey)}"
    if photograph is None:
        return Photo(caption, None, view.say("no_photo"))
    caption += "\n" + view.say("photo_hash", hash=(photograph.sha256 or DASH)[:16])
    return Photo(
        caption,
        view.images.get(photograph.sha256 or ""),
        view.say("photo_elsewhere", file=photograph.file),
    )


def photographs(view: View) -> Iterator[Block]:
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
