"""The document of a district's countermeasures. Its form puts the sections in order."""

from collections.abc import Iterator

from claims.documents.blocks import Banner, Block, Cell
from claims.kinds import common
from claims.kinds.district_countermeasures.model import AIMS, LEVELS, District, Spacing
from claims.kinds.district_countermeasures.procedure import PACK
from claims.kinds.district_countermeasures.result import (
    DistrictResult,
    DistrictWorkings,
    DrainResult,
    SiteResult,
    State,
    StateName,
)
from claims.kinds.liquefaction_potential.model import METHODS
from claims.kinds.soil.document import fixed, given
from claims.kinds.view import DASH, View

DistrictView = View[DistrictResult, DistrictWorkings, District]
Row = list[str | Cell]


def _verdict(view: DistrictView, value: bool | None, words: str = "meets") -> str:
    """Words a verdict with the form's `meets_true` and `meets_false`, or with another such pair."""
    if value is None:
        return view.say("undetermined")
    return view.say(f"{words}_true" if value else f"{words}_false")


def _sites_in(view: DistrictView, wanted: StateName) -> Iterator[tuple[int, SiteResult]]:
    """Yields each site that was studied in the state `wanted`, after that state's row in the pack."""
    for row, (site_row, state) in enumerate(view.workings["states"]):
        if state == wanted:
            yield row, view.result["sites"][int(site_row)]


def _state_cells(view: DistrictView, row: int, site: SiteResult, state: State) -> Row:
    """Returns the cells with which a site's row begins in the table of any state."""
    pack = view.packs[PACK]
    return [
        site["name"],
        fixed(state["h1_m"], 2),
        fixed(state["dcy_cm"], 2),
        pack.cell(_verdict(view, state["meets_target"]), "states.meets_target", row),
        pack.cell(_verdict(view, state["meets_mitigation"]), "states.meets_mitigation", row),
    ]


def summary(view: DistrictView) -> Iterator[Block]:
    """Yields the opening: whether every site meets the aim, and under which water table and earthquake."""
    case = view.case
    result = view.result
    yield from common.opening(view)
    state = "present" if result["lowered_water_table_m"] is None else "lowered"
    outcome = {True: "met", False: "not_met", None: "open"}[result["all_meet"]]
    level = view.reading(view.packs[PACK]["level"])
    yield Banner(view.say(f"{state}_{outcome}", level=level, aim=AIMS[case.aim]), view.say("advises"))
    if result["open"]:
        yield from common.open_points(view)
    yield view.fields(
        district=case.district,
        shaking=view.say("shaking_text", magnitude=given(case.magnitude), gal=given(case.acceleration_gal)),
        method=METHODS[case.method],
    )


def _present_rows(view: DistrictView) -> Iterator[Row]:
    not_needed = view.say("not_needed")
    for row, site in _sites_in(view, "present"):
        state = site["present"]
        yield [
            *_state_cells(view, row, site, state),
            fixed(site["water_table_m"], 2),
            not_needed if state["meets_target"] else fixed(site["level_for_target_m"]),
            not_needed if state["meets_mitigation"] else fixed(site["level_for_mitigation_m"]),
        ]


def _advice_rows(view: DistrictView) -> Iterator[Row]:
    pack = view.packs[PACK]
    for row, site in enumerate(view.result["sites"]):
        if site["advice"]:
            advice = pack.cell(pack.term(site["advice"]), "sites.advice", row)
            yield [site["name"], str(view.case.sites[row].ground_type), advice]


def present(view: DistrictView) -> Iterator[Block]:
    """Yields each site as it is now, with the level that it needs and any advice for its type of ground."""
    pack = view.packs[PACK]
    yield view.heading("present_state")
    yield view.table("present", _present_rows(view))
    yield view.remark(
        "aims", crust=given(pack["crust"]), dcy=given(pack["dcy_limit"]), deepest=given(pack["deepest_level"])
    )
    if advice := list(_advice_rows(view)):
        yield view.table("advice", advice)


def _lowered_rows(view: DistrictView) -> Iterator[Row]:
    pack = view.packs[PACK]
    for row, site in _sites_in(view, "lowered"):
        state = site["lowered"]
        assert state is not None
        within = pack.cell(_verdict(view, state["house_within"], "within"), "states.house_within", row)
        yield [
            *_state_cells(view, row, site, state),
            fixed(state["consolidation_mm"]),
            fixed(state["penetration_mm"]),
            fixed(state["tilt_per_mille"]),
            within if view.case.house else DASH,
        ]


def _allowed_text(view: DistrictView) -> str | None:
    if view.case.house is None:
        return None
    pack = view.packs[PACK]
    return view.say(
        "allowed_text",
        shaking=LEVELS[view.case.house.shaking],
        tilt=view.reading(pack["allowed_tilt"]),
        penetration=given(pack["allowed_penetration"]),
    )


def _ground_tilt(view: DistrictView) -> str | Cell:
    tilt = view.result["ground_tilt_per_mille"]
    if tilt is None:
        return view.say("no_ground_tilt")
    pack = view.packs[PACK]
    text = view.say(
        "ground_tilt_text",
        tilt=fixed(tilt, 2),
        limit=given(pack["ground_tilt_limit"]),
        verdict=_verdict(view, view.result["ground_tilt_within"], "within"),
    )
    return pack.cell(text, "ground_tilt_within")


def lowered(view: DistrictView) -> Iterator[Block]:
    """Yields each site with the water at the planned level, and what the lowering does to the ground."""
    if view.result["lowered_water_table_m"] is None:
        return
    yield view.heading("lowered_state")
    yield view.table("lowered", _lowered_rows(view))
    laying = _verdict(view, view.result["within_open_cut"], "open_cut")
    yield view.fields(
        allowed=_allowed_text(view),
        ground_tilt=_ground_tilt(view),
        laying=view.packs[PACK].cell(laying, "within_open_cut"),
    )


def _spacing_texts(view: DistrictView, spacing: Spacing, result: DrainResult) -> dict[str, str]:
    """Returns the widest spacing and the rise at any planned one, as keywords for `View.fields`."""
    widest = result["widest_spacing_m"]
    key = "no_spacing" if widest is None else "spacing_text"
    texts = {"spacing": view.say(key, spacing=fixed(widest), rise=given(spacing.allowed_rise_m))}
    if result["rise_m"] is not None:
        texts["rise"] = view.say(
            "rise_text", spacing=given(spacing.planned_m), rise=fixed(result["rise_m"], 3)
        )
    return texts


def drains(view: DistrictView) -> Iterator[Block]:
    """Yields the water that the drains must carry, each pit's share of it, and their spacing."""
    planned = view.case.drains
    result = view.result["drains"]
    if planned is None or result is None:
        return
    pack = view.packs["district-drains"]
    discharge = view.say(
        "discharge_text",
        year=fixed(result["m3_year"], 0),
        day=fixed(result["m3_day"]),
        hour=fixed(result["m3_hour"]),
    )
    shares = zip(planned.pits, result["pit_percent"], strict=True)
    spacing = _spacing_texts(view, planned.spacing, result) if planned.spacing else {}
    yield view.heading("drains")
    yield view.fields(
        infiltration=pack.cell(fixed(result["infiltration"], 2), "infiltration"),
        discharge=pack.cell(discharge, "m3_year"),
        pits="、".join(f"{pit.name} {fixed(share)}%" for pit, share in shares) or None,
        **spacing,
    )


def _walled_rows(view: DistrictView) -> Iterator[Row]:
    for row, site in _sites_in(view, "walled"):
        state = site["walled"]
        assert state is not None
        least_fl = min(filter(None, state["fl"]), default=None)
        yield [*_state_cells(view, row, site, state), fixed(least_fl, 3)]


def walls(view: DistrictView) -> Iterator[Block]:
    """Yields the strength of the grid walls, and each site for which the stresses inside them are given."""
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
        yield view.table("walled", _walled_rows(view))
        yield view.remark("walled_remark")


def schemes(view: DistrictView) -> Iterator[Block]:
    """Yields each recovery scheme, and whether the district meets its conditions."""
    pack = view.packs["recovery-schemes"]
    rows: list[Row] = []
    for name in pack.pack.spec.rules:
        if name not in view.result["schemes"]:
            continue
        fits = view.result["schemes"][name]
        verdict = view.say("not_surveyed") if fits is None else _verdict(view, fits)
        route = view.form.text.get(f"route_{name}", DASH)
        rows.append([pack.pack.title(name).ja, route, pack.cell(verdict, name)])
    yield view.heading("schemes")
    yield view.table("schemes", rows)
    yield view.remark("schemes_remark")
