"""Runs the packs that choose the slices to assess and rank the site, and gathers the result."""

from dataclasses import fields
from typing import Any, cast

import numpy as np

from claims.base.exact import Exact
from claims.engine.run import Facts, Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, blank, known
from claims.ground.liquefaction import Charts
from claims.kinds.kind import Outcome
from claims.kinds.liquefaction_potential import facts
from claims.kinds.liquefaction_potential.facts import SCENARIOS, Shaking, Shear
from claims.kinds.liquefaction_potential.model import LiquefactionStudy
from claims.kinds.liquefaction_potential.result import (
    LiquefactionResult,
    LiquefactionWorkings,
    Lowered,
    Point,
    Scenario,
    SliceWorkings,
)
from claims.kinds.liquefaction_potential.slices import Slice, slices, soil_in
from claims.kinds.results import OpenPoint
from claims.kinds.settings import Settings
from claims.kinds.soil import study
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import SoilColumn
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.query_facts import doubt_ground


def _shown(value: Any, places: int = 4) -> Any:
    """Returns a fact or a rule's value for the record: a number as a float, and None where it is unknown."""
    value = known(value)
    if value is None or isinstance(value, str | bool):
        return value
    return study.shown(value, places)


def _scenario(rank: Run, row: int) -> Scenario:
    return Scenario(
        pl=_shown(rank["scenarios.pl"][row]),
        dcy_cm=_shown(rank["scenarios.dcy_cm"][row]),
        h1_m=_shown(rank["scenarios.h1_m"][row]),
        degree=_shown(rank["scenarios.degree"][row]),
        rank_by_pl=_shown(rank["scenarios.rank_by_pl"][row]),
        rank_by_dcy=_shown(rank["scenarios.rank_by_dcy"][row]),
    )


def _point(depth: Exact, row: Facts) -> Point:
    return Point(
        depth_m=_shown(depth),
        na=_shown(row.get("na")),
        stress_ratio=_shown(row.get("stress_ratio")),
        resistance=_shown(row.get("resistance")),
        fl=_shown(row.get("fl")),
        strain_percent=_shown(row.get("strain_percent")),
    )


def _points(case: LiquefactionStudy, present: list[Slice], rows: list[Facts]) -> list[Point]:
    """Returns a point for each test, from the slice that it lies in. `rows` begin with those of `present`."""
    own = {piece.test_row: row for piece, row in zip(present, rows, strict=False) if not piece.borrowed}
    return [_point(test.depth_m, own.get(number, {})) for number, test in enumerate(case.spt)]


def _slice_workings(row: Facts) -> SliceWorkings:
    shown = {key: value if key == "layer" else _shown(value) for key, value in row.items()}
    return cast("SliceWorkings", shown)


def charts_of(session: Session, method: str) -> Charts:
    """Returns the design charts of an edition of the guidelines, as their pack holds them."""
    run = session.run("liquefaction-charts", {"method": method})
    return Charts(**{each.name: np.array(run[each.name], float) for each in fields(Charts)})


def _water_levels(case: LiquefactionStudy) -> dict[str, Exact]:
    """Returns the depth of the water table in each scenario, the present one first."""
    levels = {"present": case.water_level}
    if case.lowered_water_table_m is not None:
        levels["lowered"] = case.lowered_water_table_m
    return levels


def _slice_rows(shaking: Shaking, pieces: list[tuple[str, Slice]], selection: Run) -> list[Facts]:
    """Returns each slice's facts for the rank, with FL where it is assessed and its N and soil are known."""
    levels = _water_levels(shaking.case)
    rows = []
    for row, (scenario, piece) in enumerate(pieces):
        given = facts.for_rank(scenario, piece, selection, row)
        nameless = selection["slices.soil"][row] == "unnamed" and given["fines_assumed"]
        is_known = not (piece.unlike or nameless)
        if given["assessed"] and is_known:
            age_factor = selection["slices.age_factor"][row]
            given |= shaking.safety(piece, levels[scenario], given["fines"], age_factor)
        rows.append(given)
    return rows


def _rank(
    case: LiquefactionStudy, session: Session, rows: list[Facts], present: list[Slice], selection: Run
) -> tuple[Run, Facts]:
    """Returns the run of the rank's pack, and the house's penetration if that could be calculated."""
    given = {
        "slices": rows,
        "scenarios": [{"at": SCENARIOS[name], "scenario": name} for name in _water_levels(case)],
        "magnitude": case.magnitude,
        "acceleration": case.acceleration_gal,
        "has_house": False,
        "from_log": case.boring is not None,
        "ends_in_rock": soil_in(case.layers[-1]) == "rock",
    }
    rank = session.run("liquefaction-rank", given)
    if case.house is None:
        return rank, {}
    # The pack says which slices liquefy, and then judges the penetration that follows from them.
    liquefied = rank["slices.liquefies"][: len(present)]
    if any(isinstance(each, Unknown) for each in liquefied):
        return rank, {}
    penetration = facts.penetration(case.house, present, liquefied, selection)
    return session.run("liquefaction-rank", given | penetration | {"has_house": True}), penetration


def _open_for_rank(session: Session, rank: Run) -> list[OpenPoint]:
    """Returns what any figure of any scenario hangs on, once for each field and place."""
    figures = [each for key in Scenario.__annotations__ for each in rank[f"scenarios.{key}"]]
    unknown = [each for each in figures if isinstance(each, Unknown)]
    if not unknown:
        return []
    points = session.open_points({"rank": blank(*unknown)})
    return list({(each["field"], each["at"]): each for each in points}.values())


def decide(
    case: LiquefactionStudy,
    session: Session,
    _settings: Settings,
    *,
    shear: Shear | None = None,
) -> Outcome[LiquefactionResult, LiquefactionWorkings]:
    """Ranks the site as it is now, and with the water lowered if the case gives a level.

    `shear` gives the largest shear stress at a depth, in kPa, in place of that from the acceleration.
    """
    charts = charts_of(session, case.method)
    column = SoilColumn(case)
    deepest = session.pack_named("liquefaction-layers", None).parameters["deepest"]
    pieces = [
        (scenario, piece)
        for scenario, level in _water_levels(case).items()
        for piece in slices(case, level, deepest)
    ]
    present = [piece for scenario, piece in pieces if scenario == "present"]
    selection = session.run(
        "liquefaction-layers",
        {
            "slices": [facts.for_selection(scenario, piece) for scenario, piece in pieces],
            "bottom": case.bottoms()[-1],
            "has_house": case.house is not None,
        },
    )
    shaking = Shaking(case, column, charts, shear)
    rows = _slice_rows(shaking, pieces, selection)
    rank, penetration = _rank(case, session, rows, present, selection)

    lowering = None
    if case.lowered_water_table_m is not None:
        lowering = Consolidation(column, Change(water_table_m=case.lowered_water_table_m))
        study.check_soil(session, lowering)
    wanted = doubt_ground(session, case, lowering, needs_soils=True)
    lowered: Lowered | None = None
    if lowering:
        settlement = study.shown(lowering.final * 1000) if lowering.clays and not wanted else None
        lowered = {**_scenario(rank, 1), "consolidation_mm": settlement}

    result: LiquefactionResult = {
        "points": _points(case, present, rows),
        **_scenario(rank, 0),  # type: ignore[typeddict-item]  # mypy wants the optional keys too
        "penetration_mm": _shown(rank["penetration_mm"]),
        "centre_penetration_mm": _shown(penetration.get("centre_settlement")),
        "tilt_per_mille": _shown(rank["tilt_per_mille"], 1),
        "lowered": lowered,
        "notes": session.notes(),
        "open": _open_for_rank(session, rank) + wanted,
    }
    return Outcome(result, {"slices": [_slice_workings(row) for row in rows]})
