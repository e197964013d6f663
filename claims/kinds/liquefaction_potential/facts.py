"""The facts that the packs read: the soil and the FL of each slice, and the penetration of a house."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.run import Facts, Run
from claims.ground import elastic, liquefaction
from claims.ground.liquefaction import Charts
from claims.kinds.liquefaction_potential.model import House, LiquefactionStudy
from claims.kinds.liquefaction_potential.slices import Slice
from claims.kinds.soil import study
from claims.kinds.soil.column import SoilColumn, blamed
from claims.kinds.soil.logs import soil_of
from claims.kinds.soil.model import Layer

SCENARIOS = {"present": "現況", "lowered": "水位低下後"}
CHART_READINGS = ("delta_nf", "resistance", "strain_percent")
# Gives the largest shear stress in kPa at a depth in m.
Shear = Callable[[float], float]


def _label(scenario: str, piece: Slice) -> str:
    depth = f"{float(piece.depth):.2f}m"
    return depth if scenario == "present" else SCENARIOS[scenario] + depth


def for_selection(scenario: str, piece: Slice) -> Facts:
    """Returns what decides whether a slice is assessed."""
    soil = piece.layer.soil or soil_of(piece.layer.name) or "unnamed"
    usual_deposit = "fill" if soil == "fill" else "alluvial"
    return {
        "at": _label(scenario, piece),
        "path": piece.layer_row,
        "present": scenario == "present",
        "saturated": piece.saturated,
        "borrowed": piece.borrowed,
        "thickness": piece.bottom - piece.top,
        "soil": soil,
        "deposit": piece.layer.deposit or usual_deposit,
        "tested_fines": piece.value("fines_percent"),
        "clay_percent": piece.value("clay_percent"),
        "plasticity_index": piece.value("plasticity_index"),
        "engineers_choice": piece.value("assess"),
    }


def for_rank(scenario: str, piece: Slice, selection: Run, row: int) -> Facts:
    """Returns a slice's facts for the rank, apart from its FL. It is `row` of the run of `selection`."""
    return {
        "at": _label(scenario, piece),
        "scenario": scenario,
        "top": piece.top,
        "bottom": piece.bottom,
        "depth": piece.depth,
        "n": None if piece.unlike else piece.test.n,
        "saturated": piece.saturated,
        "assessed": selection["slices.assessed"][row],
        "cohesive": selection["slices.cohesive"][row],
        "fines": selection["slices.fines"][row],
        "fines_assumed": piece.value("fines_percent") is None,
        "borrowed": piece.borrowed,
        "layer": piece.layer_row,
        "own_readings": any(piece.value(key) is not None for key in CHART_READINGS),
    }


def _safety_factor(value: float) -> Exact:
    """Rounds FL to three places, but never onto 1, where the verdict turns."""
    near = rounded(value, 3)
    if near != 1 or value == 1:
        return near
    return rounded(0.999 if value < 1 else 1.001, 3)


@dataclass(frozen=True)
class Shaking:
    """The case's earthquake in its ground. `shear` takes the place of the stress from the acceleration."""

    case: LiquefactionStudy
    column: SoilColumn
    charts: Charts
    shear: Shear | None

    def safety(self, piece: Slice, level: Exact, fines: Exact, age_factor: Exact) -> Facts:
        """Returns a slice's FL and the steps to it, with the water table at `level`."""
        charts = self.charts
        depth = np.array([float(piece.depth)])
        total = self.column.total(depth, float(level))
        effective = self.column.effective(depth, float(level))
        # These two are read off a chart at the present Na and stress ratio, which lowering the water changes.
        is_present = level == self.case.water_level
        read_resistance = piece.value("resistance") if is_present else None
        strain = piece.value("strain_percent") if is_present else None
        with blamed(f"spt.{piece.test_row}"):
            increment = piece.value("delta_nf")
            na = liquefaction.corrected_n(float(piece.test.n or 0), effective, charts.reference_stress)
            na = na + (charts.fines_increment(float(fines)) if increment is None else float(increment))
            magnitude = float(self.case.magnitude)
            if self.shear:
                ratio = liquefaction.stress_ratio_from_shear(
                    magnitude, self.shear(float(piece.depth)), effective
                )
            else:
                acceleration = float(self.case.acceleration_gal)
                ratio = liquefaction.stress_ratio(magnitude, acceleration, total, effective, depth)
            resistance = float(read_resistance or charts.resistance(na)[0]) * float(age_factor)
        return {
            "effective": rounded(effective[0], 1),
            "na": rounded(na[0], 2),
            "stress_ratio": rounded(ratio[0], 4),
            "resistance": rounded(resistance, 4),
            "fl": _safety_factor(resistance / ratio[0]),
            "strain_percent": rounded(charts.cyclic_strain(na, ratio)[0], 1) if strain is None else strain,
        }


def _poisson(layer: Layer, selection: Run) -> float:
    return float(selection["poisson"] if layer.poisson is None else layer.poisson)


def _modulus(piece: Slice, selection: Run) -> float:
    """Returns the layer's modulus, or else one from N, taken as at least 1."""
    return float(piece.layer.modulus_kpa or selection["modulus_per_blow"] * max(1, piece.test.n or 0))


def penetration(house: House, pieces: list[Slice], liquefied: list[bool], selection: Run) -> Facts:
    """Returns how much more a corner and the centre settle, in mm, once the `liquefied` slices soften.

    This is the elastic method of guidance 5-7.
    """
    thickness = np.array([float(piece.bottom - piece.top) for piece in pieces])
    poisson = np.array([_poisson(piece.layer, selection) for piece in pieces])
    sound = np.array([_modulus(piece, selection) for piece in pieces])
    softened = np.where(liquefied, sound * float(house.stiffness_ratio), sound)
    pressure = float(house.pressure_kpa)
    width = float(house.width_m)
    length = float(house.length_m)

    def added(extent: tuple[float, float, float, float]) -> Exact:
        after = elastic.immediate_settlement(pressure, *extent, thickness, softened, poisson)
        before = elastic.immediate_settlement(pressure, *extent, thickness, sound, poisson)
        return study.millimetres(after - before)

    with blamed("house"):
        return {
            "corner_settlement": added((0.0, width, 0.0, length)),
            "centre_settlement": added((-width / 2, width / 2, -length / 2, length / 2)),
        }
