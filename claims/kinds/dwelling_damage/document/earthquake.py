"""The earthquake sheet: its tests for 全壊, the parts, and the sums."""

from collections.abc import Iterator

from claims.documents.blocks import Block, Cell
from claims.kinds.dwelling_damage.document import DwellingView
from claims.kinds.dwelling_damage.document.survey import (
    appearance_text,
    damages_text,
    points_cell,
    sheet_of,
    tilt_text,
)
from claims.kinds.view import DASH, Traced


def _half_signs_text(view: DwellingView) -> str:
    signs = view.case.survey.half_signs
    seen = {name: view.presence(getattr(signs, name, None)) for name in ("roof", "exterior_wall", "fittings")}
    return view.say("half_signs_text", **seen)


def _tests(view: DwellingView, pack: Traced) -> Block:
    """Returns the tests that come before the parts, leaving out those that do not bear on this house."""
    foundation_lost = view.case.survey.foundation_destroyed
    on_form_c = pack["form"] == "C"
    piles = view.say(
        "piles_text", piles=view.presence(pack["piles"]), depth=view.reading(pack["settlement"], "cm")
    )
    return view.fields(
        by_appearance=appearance_text(view),
        by_tilt=tilt_text(view, view.packs["dwelling-first-survey"]),
        piles=None if pack["wooden"] or pack["tilted"] is False else piles,
        foundation_lost=view.presence(foundation_lost) if on_form_c or foundation_lost else None,
        half_signs=_half_signs_text(view) if on_form_c else None,
    )


def _sum_rows(view: DwellingView, pack: Traced, *, weighted: bool) -> Iterator[list[str | Cell]]:
    keys = ["plain_sum"]
    if weighted:
        keys.append("weighted_sum")
    if pack["tilted"]:
        keys.append("tilted_sum")
    keys.append("damage_points")
    for key in keys:
        value = points_cell(view, pack, key, align="center", span=2, strong=key == "damage_points")
        yield [Cell(view.say(key), "right", span=3), value]


def _parts(view: DwellingView, pack: Traced) -> Block:
    weighted = any(each.storey for each in view.case.survey.part_damage or ()) and not pack["one_storey"]
    rows: list[list[str | Cell]] = []
    for part in pack.rows("parts"):
        basis = damages_text(view, part["part"])
        rows.append(
            [
                part["at"],
                str(part["weight"]),
                basis or view.say("not_surveyed" if part["points"] is None else "points_given"),
                points_cell(view, pack, "parts.points", part["row"]),
                points_cell(view, pack, "parts.weighted_points", part["row"]) if weighted else DASH,
            ]
        )
    if not pack["destroyed_by_part"]:
        rows += _sum_rows(view, pack, weighted=weighted)
    return view.table("parts", rows)


def sheet(view: DwellingView) -> Iterator[Block]:
    """Yields the route through the ministry's earthquake sheet, if that sheet decided."""
    if sheet_of(view) != "earthquake":
        return
    pack = view.packs["dwelling-earthquake"]
    yield view.subheading("earthquake", form=pack.term(pack["form"]))
    yield _tests(view, pack)
    if pack["destroyed_outright"]:
        yield view.paragraph("destroyed_by_earthquake")
        return
    if pack["form"] != "C":
        yield _parts(view, pack)
    if pack["destroyed_by_part"]:
        parts = "、".join(part["at"] for part in pack.rows("parts") if part["destroys"])
        yield view.paragraph("destroyed_by_part", parts=parts)
    elif pack["tilted"] and pack["least_points"] not in (None, pack["damage_points"]):
        yield view.paragraph("half_by_tilt")
