"""The sheet of a district's countermeasures."""

from collections.abc import Iterator
from typing import Any

from claims.documents.blocks import Banner, Block, Cell
from claims.kinds import common
from claims.kinds.district_countermeasures.model import AIMS, LEVELS
from claims.kinds.district_countermeasures.procedure import PACK, SCHEMES
from claims.kinds.liquefaction_potential.model import METHODS
from claims.kinds.soil.document import fixed, given
from claims.kinds.view import DASH, View


def _verdict(view: View, value: bool | None, words: str = "meets") -> str:
    return view.say("undetermined" if value is None else f"{words}_{str(value).lower()}")


def _states(view: View, wanted: str) -> Iterator[tuple[int, Any, list[str | Cell]]]:
    """Each site in that state: its row in the pack, its result, and the cells that every table has."""
    pack = view.packs[PACK]
    for number, (row, state) in enumerate(view.workings["states"]):
        if state == wanted:
            site = view.result["sites"][row]
            verdicts = (
                pack.cell(_verdict(view, site[state][f"meets_{aim}"]), f"states.meets_{aim}", number)
                for aim in AIMS
            )
            yield (
                number,
                site,
                [site["name"], fixed(site[state]["h1_m"], 2), fixed(site[state]["dcy_cm"], 2), *verdicts],
            )


def summary(view: View) -> Iterator[Block]:
    case, result = view.case, view.result
    level, aim = result["lowered_water_table_m"], AIMS[case.aim]
    yield from common.opening(view)
    headline = {True: "met", False: "not_met", None: "open"}[result["all_meet"]]
    yield Banner(
        view.say(
            f"{'present' if level is None else 'lowered'}_{headline}",
            level=view.reading(view.packs[PACK]["level"]),
            aim=aim,
        ),
        view.say("advises"),
    )
    if result["open"]:
        yield from common.open_points(view)
    yield view.fields(
        district=case.district,
        shaking=view.say("shaking_text", magnitude=given(case.magnitude), gal=given(case.acceleration_gal)),
        method=METHODS[case.method],
    )


def present(view: View) -> Iterator[Block]:
    def needed(site: Any, aim: str) -> str:
        level = site[f"level_for_{aim}_m"]
        return view.say("not_needed") if site["present"][f"meets_{aim}"] else fixed(level)

    pack = view.packs[PACK]
    yield view.heading("present_state")
    yield view.table(
        "present",
        (
            [*cells, fixed(site["water_table_m"], 2), *(needed(site, aim) for aim in AIMS)]
            for _row, site, cells in _states(view, "present")
        ),
    )
    yield view.remark(
        "aims", crust=given(pack["crust"]), dcy=given(pack["dcy_limit"]), deepest=given(pack["deepest_level"])
    )
    if advised := [(row, site) for row, site in enumerate(view.result["sites"]) if site["advice"]]:
        yield view.table(
            "advice",
            (
                [
                    site["name"],
                    str(view.case.sites[row].ground_type),
                    pack.cell(pack.term(site["advice"]), "sites.advice", row),
                ]
                for row, site in advised
            ),
        )


def lowered(view: View) -> Iterator[Block]:
    result, pack, house = view.result, view.packs[PACK], view.case.house
    if result["lowered_water_table_m"] is None:
        return
    yield view.heading("lowered_state")
    yield view.table(
        "lowered",
        (
            [
                *cells,
                *(
                    fixed(site["lowered"][key])
                    for key in ("consolidation_mm", "penetration_mm", "tilt_per_mille")
                ),
                pack.cell(
                    _verdict(view, site["lowered"]["house_within"], "within"), "states.house_within", row
                )
                if house
                else DASH,
            ]
            for row, site, cells in _states(view, "lowered")
        ),
    )
    tilt = result["ground_tilt_per_mille"]
    yield view.fields(
        allowed=house
        and view.say(
            "allowed_text",
            shaking=LEVELS[house.shaking],
            tilt=view.reading(pack["allowed_tilt"]),
            penetration=given(pack["allowed_penetration"]),
        ),
        ground_tilt=view.say("no_ground_tilt")
        if tilt is None
        else pack.cell(
            view.say(
                "ground_tilt_text",
                tilt=fixed(tilt, 2),
                limit=given(pack["ground_tilt_limit"]),
                verdict=_verdict(view, result["ground_tilt_within"], "within"),
            ),
            "ground_tilt_within",
        ),
        laying=pack.cell(_verdict(view, result["within_open_cut"], "open_cut"), "within_open_cut"),
    )


def drains(view: View) -> Iterator[Block]:
    if (result := view.result["drains"]) is None:
        return
    pack, own = view.packs["district-drains"], view.case.drains
    spacing, widest = own.spacing, result["widest_spacing_m"]
    yield view.heading("drains")
    yield view.fields(
        infiltration=pack.cell(fixed(result["infiltration"], 2), "infiltration"),
        discharge=pack.cell(
            view.say(
                "discharge_text",
                year=fixed(result["m3_year"], 0),
                day=fixed(result["m3_day"]),
                hour=fixed(result["m3_hour"]),
            ),
            "m3_year",
        ),
        pits="、".join(
            f"{pit.name} {fixed(share)}%" for pit, share in zip(own.pits, result["pit_percent"], strict=True)
        )
        or None,
        spacing=spacing
        and view.say(
            "no_spacing" if widest is None else "spacing_text",
            spacing=fixed(widest),
            rise=given(spacing.allowed_rise_m),
        ),
        rise=None
        if result["rise_m"] is None
        else view.say("rise_text", spacing=given(spacing.planned_m), rise=fixed(result["rise_m"], 3)),
    )


def walls(view: View) -> Iterator[Block]:
    if (result := view.result["walls"]) is None:
        return
    pack = view.packs["district-walls"]
    yield view.heading("walls")
    yield view.fields(
        strength=pack.cell(f"{fixed(result['strength_n_mm2'], 2)}N/mm²", "strength"),
        shear_modulus=pack.cell(f"{fixed(result['shear_modulus_n_mm2'], 0)}N/mm²", "shear_modulus"),
    )
    if view.case.stresses:
        yield view.subheading("walled_state")
        yield view.table(
            "walled",
            (
                [*cells, fixed(min(filter(None, site["walled"]["fl"]), default=None), 3)]
                for _row, site, cells in _states(view, "walled")
            ),
        )
        yield view.remark("walled_remark")


def schemes(view: View) -> Iterator[Block]:
    pack = view.packs["recovery-schemes"]
    yield view.heading("schemes")
    yield view.table(
        "schemes",
        (
            [
                pack.pack.title(name).ja,
                view.say(f"route_{name}"),
                pack.cell(view.say("not_surveyed") if value is None else _verdict(view, value), name),
            ]
            for name, value in ((name, view.result["schemes"][name]) for name in SCHEMES)
        ),
    )
    yield view.remark("schemes_remark")
