"""Case kind `liquefaction_potential`: FL by depth, the rank, and what follows for a house."""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, blank, known
from claims.ground import elastic, liquefaction
from claims.ground.liquefaction import Charts
from claims.kinds.kind import Outcome
from claims.kinds.liquefaction_potential.model import House, LiquefactionStudy
from claims.kinds.liquefaction_potential.result import LiquefactionResult, Lowered, Point, Scenario
from claims.kinds.liquefaction_potential.slices import Slice, slices, soil_in
from claims.kinds.liquefaction_potential.superseded import first_charts
from claims.kinds.settings import Settings
from claims.kinds.soil import study
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import SoilColumn, blamed
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.logs import soil_before_brackets, soil_of
from claims.kinds.soil.query_facts import doubt_ground

SCENARIOS = {"present": "現況", "lowered": "水位低下後"}


def _label(scenario: str, piece: Slice) -> str:
    return f"{'' if scenario == 'present' else SCENARIOS[scenario]}{float(piece.depth):.2f}m"


def _selection_facts(scenario: str, piece: Slice, named: Callable[[str], str | None]) -> dict[str, Any]:
    soil = piece.layer.soil or named(piece.layer.name) or "unnamed"
    return {
        "at": _label(scenario, piece),
        "path": piece.layer_row,
        "present": scenario == "present",
        "saturated": piece.saturated,
        "borrowed": piece.borrowed,
        "thickness": piece.bottom - piece.top,
        "soil": soil,
        "deposit": piece.layer.deposit or ("fill" if soil == "fill" else "alluvial"),
        "tested_fines": piece.value("fines_percent"),
        "clay_percent": piece.value("clay_percent"),
        "plasticity_index": piece.value("plasticity_index"),
        "engineers_choice": piece.value("assess"),
    }


def _safety_factor(value: float) -> Exact:
    """To three places, but never rounded onto 1, where the verdict turns."""
    near = rounded(value, 3)
    return near if near != 1 or value == 1 else rounded(0.999 if value < 1 else 1.001, 3)


def _evaluated(
    case: LiquefactionStudy,
    column: SoilColumn,
    level: Exact,
    piece: Slice,
    fines: Exact,
    age: Exact,
    charts: Charts,
    shear: Callable[[float], float] | None,
) -> dict[str, Exact]:
    depth = np.array([float(piece.depth)])
    total, effective = column.total(depth, float(level)), column.effective(depth, float(level))
    # These two are read off a chart at the present Na and stress ratio, which lowering the water changes.
    read, strain = (
        piece.value(key) if level == case.water_level else None for key in ("resistance", "strain_percent")
    )
    with blamed(f"spt.{piece.test_row}"):
        increment = piece.value("delta_nf")
        na = liquefaction.corrected_n(float(piece.test.n or 0), effective, charts.reference_stress)
        na = na + (charts.fines_increment(float(fines)) if increment is None else float(increment))
        magnitude = float(case.magnitude)
        ratio = (
            liquefaction.stress_ratio_from_shear(magnitude, shear(float(piece.depth)), effective)
            if shear
            else liquefaction.stress_ratio(magnitude, float(case.acceleration_gal), total, effective, depth)
        )
        resistance = float(read or charts.resistance(na)[0]) * float(age)
    return {
        "effective": rounded(effective[0], 1),
        "na": rounded(na[0], 2),
        "stress_ratio": rounded(ratio[0], 4),
        "resistance": rounded(resistance, 4),
        "fl": _safety_factor(resistance / ratio[0]),
        "strain_percent": rounded(charts.cyclic_strain(na, ratio)[0], 1) if strain is None else strain,
    }


def _penetration(
    house: House, pieces: list[Slice], liquefied: list[bool], selection: Run
) -> dict[str, Exact]:
    """Guidance 5-7: elastic settlement with the liquefied slices softened, in mm."""
    thickness = np.array([float(piece.bottom - piece.top) for piece in pieces])
    poisson = np.array(
        [
            float(selection["poisson"] if piece.layer.poisson is None else piece.layer.poisson)
            for piece in pieces
        ]
    )
    sound = np.array(
        [
            float(piece.layer.modulus_kpa or selection["modulus_per_blow"] * max(1, piece.test.n or 0))
            for piece in pieces
        ]
    )
    softened = np.where(liquefied, sound * float(house.stiffness_ratio), sound)
    width, length = float(house.width_m), float(house.length_m)
    extents = {
        "corner": (0.0, width, 0.0, length),
        "centre": (-width / 2, width / 2, -length / 2, length / 2),
    }
    with blamed("house"):
        return {
            f"{name}_settlement": study.millimetres(
                elastic.immediate_settlement(float(house.pressure_kpa), *extent, thickness, softened, poisson)
                - elastic.immediate_settlement(float(house.pressure_kpa), *extent, thickness, sound, poisson)
            )
            for name, extent in extents.items()
        }


def _number(value: Any, places: int = 4) -> Any:
    value = known(value)
    return value if value is None or isinstance(value, str | bool) else study.shown(value, places)


def _scenario(rank: Run, row: int) -> Scenario:
    pl, dcy, h1, degree, by_pl, by_dcy = (
        _number(rank[f"scenarios.{key}"][row]) for key in Scenario.__annotations__
    )
    return Scenario(pl=pl, dcy_cm=dcy, h1_m=h1, degree=degree, rank_by_pl=by_pl, rank_by_dcy=by_dcy)


def _point(depth: Exact, row: dict[str, Any]) -> Point:
    return Point(
        depth_m=_number(depth),
        na=_number(row.get("na")),
        stress_ratio=_number(row.get("stress_ratio")),
        resistance=_number(row.get("resistance")),
        fl=_number(row.get("fl")),
        strain_percent=_number(row.get("strain_percent")),
    )


def charts_of(session: Session, method: str) -> Charts:
    run = session.run("liquefaction-charts", {"method": method})
    return Charts(**{each.name: np.array(run[each.name], float) for each in fields(Charts)})


def decide(
    case: LiquefactionStudy,
    session: Session,
    _settings: Settings,
    *,
    as_first_released: bool = False,
    shear: Callable[[float], float] | None = None,
) -> Outcome[LiquefactionResult]:
    """Release 0.1 took N from any layer and an unknown soil as sand, and so never left a result open.

    `shear` gives the largest shear stress at a depth, in kPa, in place of that from the acceleration.
    """
    charts = (first_charts if as_first_released else charts_of)(session, case.method)
    named = soil_before_brackets if as_first_released else soil_of
    column, deepest = SoilColumn(case), session.pack_named("liquefaction-layers", None).parameters["deepest"]
    levels = {"present": case.water_level}
    if case.lowered_water_table_m is not None:
        levels["lowered"] = case.lowered_water_table_m
    pieces = [
        (name, piece)
        for name, level in levels.items()
        for piece in slices(case, level, deepest, from_any_layer=as_first_released)
    ]
    selection = session.run(
        "liquefaction-layers",
        {
            "slices": [_selection_facts(*pair, named) for pair in pieces],
            "bottom": case.bottoms()[-1],
            "has_house": case.house is not None,
        },
    )
    rows: list[dict[str, Any]] = []
    for row, (name, piece) in enumerate(pieces):
        assessed, fines = selection["slices.assessed"][row], selection["slices.fines"][row]
        nameless = selection["slices.soil"][row] == "unnamed" and piece.value("fines_percent") is None
        values = (
            _evaluated(
                case, column, levels[name], piece, fines, selection["slices.age_factor"][row], charts, shear
            )
            if assessed and (as_first_released or not (piece.unlike or nameless))
            else {}
        )
        rows.append(
            {
                "at": _label(name, piece),
                "scenario": name,
                "top": piece.top,
                "bottom": piece.bottom,
                "depth": piece.depth,
                "n": None if piece.unlike else piece.test.n,
                "saturated": piece.saturated,
                "assessed": assessed,
                "cohesive": selection["slices.cohesive"][row],
                "fines": fines,
                "fines_assumed": piece.value("fines_percent") is None,
                "borrowed": piece.borrowed,
                "layer": piece.layer_row,
                "own_readings": any(
                    piece.value(key) is not None for key in ("delta_nf", "resistance", "strain_percent")
                ),
                **values,
            }
        )
    present = [(piece, row) for (name, piece), row in zip(pieces, rows, strict=True) if name == "present"]
    facts = {
        "slices": rows,
        "scenarios": [{"at": SCENARIOS[name], "scenario": name} for name in levels],
        "magnitude": case.magnitude,
        "acceleration": case.acceleration_gal,
        "has_house": False,
        "from_log": case.boring is not None,
        "ends_in_rock": soil_in(case.layers[-1]) == "rock",
    }
    rank = session.run("liquefaction-rank", facts)
    if case.house and Unknown not in map(type, rank["slices.liquefies"][: len(present)]):
        # The pack says which slices liquefy, and then judges the penetration that follows from them.
        liquefied = rank["slices.liquefies"][: len(present)]
        facts |= _penetration(case.house, [piece for piece, _row in present], liquefied, selection)
        rank = session.run("liquefaction-rank", facts | {"has_house": True})

    own = {piece.test_row: row for piece, row in present if not piece.borrowed}
    lowered: Lowered | None = None
    point = None
    if case.lowered_water_table_m is not None:
        point = Consolidation(column, Change(water_table_m=case.lowered_water_table_m))
        study.check_soil(session, point)
        lowered = {
            **_scenario(rank, 1),
            "consolidation_mm": study.shown(point.final * 1000) if point.clays else None,
        }
    wanted = [] if as_first_released else doubt_ground(session, case, point, needs_soils=True)
    if wanted and lowered:
        lowered["consolidation_mm"] = None
    result: LiquefactionResult = {
        "points": [_point(test.depth_m, own.get(number, {})) for number, test in enumerate(case.spt)],
        **_scenario(rank, 0),  # type: ignore[typeddict-item]  # mypy wants the optional keys too
        "penetration_mm": _number(rank["penetration_mm"]),
        "centre_penetration_mm": _number(facts.get("centre_settlement")),
        "tilt_per_mille": _number(rank["tilt_per_mille"], 1),
        "lowered": lowered,
        "notes": session.notes(),
    }
    if not as_first_released:
        unknown = [
            each
            for key in Scenario.__annotations__
            for each in rank[f"scenarios.{key}"]
            if isinstance(each, Unknown)
        ]
        points = session.open_points({"rank": blank(*unknown)}) if unknown else []
        result["open"] = [*{(each["field"], each["at"]): each for each in points}.values(), *wanted]
    shown = [{key: value if key == "layer" else _number(value) for key, value in row.items()} for row in rows]
    return Outcome(result, {"slices": shown})
