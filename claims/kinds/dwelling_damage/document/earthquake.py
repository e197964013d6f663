"""The earthquake sheet: its tests for 全壊, the parts, and the sums."""

from collections.abc import Iterator
from typing import Any

from claims.documents.blocks import Block, Cell
from claims.kinds.dwelling_damage.document import View
from claims.kinds.dwelling_damage.document.worksheet import appearance_text, damage_text, sheet_of, tilt_text
from claims.kinds.view import DASH, Traced


def _tests(view: View, pack: Traced) -> Block:
    survey, signs = view.case.survey, view.case.survey.half_signs
    piles = view.say(
        "piles_text", piles=view.presence(pack["piles"]), depth=view.reading(pack["settlement"], "cm")
    )
    three = {
        name: view.presence(signs and getattr(signs, name)) for name in ("roof", "exterior_wall", "fittings")
    }
    on_c = pack["form"] == "C"
    return view.fields(
        by_appearance=appearance_text(view),
        by_tilt=tilt_text(view, view.packs["dwelling-first-survey"]),
        piles=None if pack["wooden"] or pack["tilted"] is False else piles,
        foundation_lost=view.presence(survey.foundation_destroyed)
        if on_c or survey.foundation_destroyed
        else None,
        half_signs=view.say("half_signs_text", **three) if on_c else None,
    )


def _parts(view: View, pack: Traced) -> Block:
    def points(value: Any, key: str, row: int | None = None, **style: Any) -> Cell:
        return pack.cell(view.say("undetermined") if value is None else str(value), key, row, **style)

    weighted = any(each.storey for each in view.case.survey.part_damage or ()) and not pack["one_storey"]
    rows: list[list[str | Cell]] = []
    for part in pack.rows("parts"):
        damages = (
            each
            for each in view.case.survey.part_damage or ()
            if each.part.replace("beam", "floor") == part["part"]
        )
        rows.append(
            [
                part["at"],
                str(part["weight"]),
                "、".join(map(damage_text, damages))
                or view.say("not_surveyed" if part["points"] is None else "points_given"),
                points(part["points"], "parts.points", part["row"]),
                points(part["weighted_points"], "parts.weighted_points", part["row"]) if weighted else DASH,
            ]
        )
    sums = [
        "plain_sum",
        *["weighted_sum"] * weighted,
        *["tilted_sum"] * bool(pack["tilted"]),
        "damage_points",
    ]
    for key in () if pack["destroyed_by_part"] else sums:
        value = points(pack[key], key, align="center", span=2, strong=key == "damage_points")
        rows.append([Cell(view.say(key), "right", span=3), value])
    return view.table("parts", rows)


def sheet(view: View) -> Iterator[Block]:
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
    elif (
        pack["tilted"] and pack["least_points"] is not None and pack["least_points"] != pack["damage_points"]
    ):
        yield view.paragraph("half_by_tilt")
