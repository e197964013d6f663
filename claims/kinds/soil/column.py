"""A case's ground as arrays, and the stresses that a change adds at a distance from the works."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from claims.base.errors import BadValueError, refusal
from claims.base.messages import _
from claims.base.validation import required
from claims.ground import elastic, loads, stress, wells
from claims.kinds.soil.change import Change, Well
from claims.kinds.soil.model import Ground, Layer, in_layer

Floats = NDArray[np.float64]
STRIP_AS_RECTANGLE = 100  # widths long
NEAREST_TO_A_WELL = 1.0  # m
FARTHEST = 10**4  # m, for a fitted radius of influence
MOST_OBSERVED_SHARE = 0.95  # of the fall at the works


class ConfinedFall(NamedTuple):
    """The head of a confined aquifer falls by `share` of `drop`. Lengths are in m."""

    top: float
    share: float
    drop: float


@contextmanager
def blamed(place: str, layer: Layer | None = None) -> Iterator[None]:
    """Gives a calculation's refusal its place in the case."""
    try:
        yield
    except BadValueError as fault:
        raise refusal(in_layer(layer.name, fault.cause) if layer else fault.cause, place) from None


def _unit_weights(layer: Layer, water: float) -> tuple[float, float]:
    """Returns the layer's unit weight below the water table, and above it."""
    if layer.gs and layer.e:
        saturations = (1.0, 1.0 if layer.sr is None else float(layer.sr))
        below, above = (
            float(stress.unit_weight(float(layer.gs), float(layer.e), each, water)) for each in saturations
        )
    else:
        below = above = float(layer.unit_weight_kn_m3 or 0)
    return below, float(layer.unit_weight_above_water_kn_m3 or above)


class SoilColumn:
    """The layers of one ground. Depths and distances are in m, and stresses in kPa."""

    def __init__(self, ground: Ground, path: str = "") -> None:
        self.layers = ground.layers
        self.path = path  # of the ground in its case, with a closing dot
        self.water = float(ground.unit_weight_water_kn_m3)
        self.water_table = float(ground.water_level)
        self.thickness = np.array([float(layer.thickness_m) for layer in self.layers])
        self.bottoms = np.cumsum(self.thickness)
        self.tops = self.bottoms - self.thickness
        self.below, self.above = np.array([_unit_weights(layer, self.water) for layer in self.layers]).T

    def clay_groups(self) -> list[list[int]]:
        """Returns the rows of the compressible layers, grouped where they touch each other."""
        runs = groupby(range(len(self.layers)), lambda row: self.layers[row].consolidation is not None)
        return [list(rows) for compressible, rows in runs if compressible]

    def total(self, depth: Floats, water_table: float | None = None) -> Floats:
        """Returns the total vertical stress at each depth, under the present water table or another."""
        level = self.water_table if water_table is None else water_table
        with blamed(f"{self.path}layers"):
            return stress.total_stress(
                np.minimum(depth, self.bottoms[-1]), self.thickness, self.below, self.above, level
            )

    def effective(self, depth: Floats, water_table: float | None = None) -> Floats:
        level = self.water_table if water_table is None else water_table
        return self.total(depth, level) - stress.pore_pressure(depth, level, self.water)

    def _falls(self, change: Change) -> list[float]:
        falls = [float(each.drop_kpa) / self.water for each in change.pore_pressures or ()]
        if change.water_table_m is not None:
            falls.append(float(change.water_table_m) - self.water_table)
        if change.aquifer:
            falls.append(float(change.aquifer.head_drop_m))
        return falls or [0.0]

    def drawdown(self, change: Change) -> float:
        """Returns the largest fall of head at the works."""
        return max(self._falls(change))

    def well_drop(self, well: Well, distance: float) -> float:
        """Returns the fall of head at `distance` from a well, from its rate or scaled to an observed fall."""
        transmissivity = float(well.transmissivity_m2_day)

        def per_unit_rate(at: float) -> float:
            at = max(at, NEAREST_TO_A_WELL)
            if well.storage:
                return wells.theis(1, transmissivity, float(well.storage), at, float(well.pumping_days or 0))
            resistance = float(well.clay_thickness_m or 0) / float(well.clay_permeability_m_s or 0) / 86400
            return wells.leaky(1, transmissivity, float(np.sqrt(transmissivity * resistance)), at)

        if well.rate_m3_day:
            return float(well.rate_m3_day) * per_unit_rate(distance)
        if not (well.observed_drop_m and well.observed_distance_m):
            raise refusal(required(), f"{self.path}change.well.rate_m3_day")
        if (there := per_unit_rate(float(well.observed_distance_m))) < 1e-12:
            raise refusal(
                _("is beyond the reach of such a well"), f"{self.path}change.well.observed_distance_m"
            )
        return float(well.observed_drop_m) * per_unit_rate(distance) / there

    def drop_at(self, change: Change, distance: float) -> float:
        """Returns the largest fall of head at `distance` from the works."""
        spread = self.drawdown(change) * self.share_at(change, distance)
        return max(spread, self.well_drop(change.well, distance)) if change.well else spread

    def influence_radius(self, change: Change) -> float | None:
        """Returns how far the lowering reaches: as given, fitted to an observation, or by Sichardt.

        It is None where the lowering is the same everywhere.
        """
        spread = change.drawdown
        if spread is None:
            return None
        if spread.influence_radius_m:
            return float(spread.influence_radius_m)
        if spread.observed_drop_m and spread.observed_distance_m:
            at = float(spread.observed_distance_m)
            inner = float(spread.radius_m or 0)
            share = float(spread.observed_drop_m) / max(self.drawdown(change), 1e-9)
            if share > MOST_OBSERVED_SHARE:
                cause = _("must be well under the fall at the works")
                raise refusal(cause, f"{self.path}change.drawdown.observed_drop_m")
            fitted = (
                at / (1 - share)
                if spread.shape == "trench"
                else inner * np.expm1(np.log1p(at / inner) / (1 - share))
            )
            return min(float(fitted), FARTHEST)
        with blamed(f"{self.path}change.drawdown"):
            moved = max(map(abs, self._falls(change)))
            return float(loads.sichardt_radius(moved, float(spread.permeability_m_s or 0)))

    def share_at(self, change: Change, distance: float) -> float:
        """Returns the share of the fall at the works that is left at `distance`."""
        radius = self.influence_radius(change)
        if not radius or change.drawdown is None:
            return 1.0
        with blamed(f"{self.path}change.drawdown"):
            if change.drawdown.shape == "trench":
                return float(loads.trench_drawdown_share(distance, radius))
            return float(loads.drawdown_share(distance, float(change.drawdown.radius_m or 0), radius))

    def level_at(self, change: Change, distance: float) -> float:
        """Returns the depth of the water table after the change."""
        if change.water_table_m is None:
            return self.water_table
        fall = float(change.water_table_m) - self.water_table
        return self.water_table + self.share_at(change, distance) * fall

    def _seal(self, aquifer_top: float) -> tuple[float, float]:
        """Returns the depths between which an aquifer's drop builds up: the submerged clay next above it."""
        if aquifer_top > self.bottoms[-1] + 1e-9:
            cause = _("lies under the last layer; give the layers down to the aquifer")
            raise refusal(cause, f"{self.path}change.aquifer.top_m")
        above = [rows for rows in self.clay_groups() if self.tops[rows[0]] < aquifer_top - 1e-9]
        if above:
            rows = above[-1]
            top = self.tops[rows[0]]
            bottom = min(self.bottoms[rows[-1]], aquifer_top)
        else:
            top = 0.0
            bottom = aquifer_top
        return min(max(top, self.water_table), bottom), bottom

    def _confined(self, change: Change, distance: float, share: float) -> ConfinedFall | None:
        if change.well:
            return ConfinedFall(float(change.well.aquifer_top_m), 1.0, self.well_drop(change.well, distance))
        if change.aquifer:
            return ConfinedFall(float(change.aquifer.top_m), share, float(change.aquifer.head_drop_m))
        return None

    def from_water(
        self, change: Change, distance: float, depth: Floats, layer: Layer | None = None
    ) -> Floats:
        """Returns the effective stress that the water adds at each depth. A refusal names `layer`."""
        share = self.share_at(change, distance)
        level = self.level_at(change, distance)
        before = stress.pore_pressure(depth, self.water_table, self.water)
        drop = before - stress.pore_pressure(depth, level, self.water)
        if change.pore_pressures:
            depths, drops = np.array(
                [[float(each.depth_m), float(each.drop_kpa)] for each in change.pore_pressures]
            ).T
            with blamed(f"{self.path}change.pore_pressures", layer):
                drop = share * loads.measured_drop(depth, depths, drops)
        elif confined := self._confined(change, distance, share):
            # Through the clay above it, the drop passes from the water table's to the aquifer's own.
            top, bottom = self._seal(confined.top)
            with blamed(f"{self.path}change.aquifer"):
                reach = loads.aquifer_drop(depth, top, bottom, bottom + 1, 1, self.water)
            drop = drop * (1 - reach / self.water) + reach * confined.share * confined.drop
        return self.total(depth, level) - self.total(depth) + drop

    def from_loads(self, change: Change, distance: float, depth: Floats) -> Floats:
        """Returns the vertical stress that the surcharge and the local loads add at each depth."""
        added = np.full_like(depth, float(change.surcharge_kpa or 0))
        for load in change.loads:
            pressure = float(load.pressure_kpa)
            near = float(load.distance_m) + distance
            far = near + float(load.width_m)
            if load.length_m is None:
                added += loads.strip(pressure, near, far, depth)
            else:
                half = float(load.length_m) / 2
                added += loads.rectangle(pressure, near, far, -half, half, depth)
        return added

    def immediate(self, change: Change, distance: float) -> float | None:
        """Returns the elastic settlement under the local loads, or None without loads or any modulus."""
        lacking = [row for row, layer in enumerate(self.layers) if layer.modulus_kpa is None]
        if not change.loads or len(lacking) == len(self.layers):
            return None
        if lacking:
            cause = _("immediate settlement needs the modulus of every layer")
            raise refusal(
                in_layer(self.layers[lacking[0]].name, cause), f"{self.path}layers.{lacking[0]}.modulus_kpa"
            )
        moduli, ratios = np.array(
            [[float(each.modulus_kpa or 0), float(each.poisson or 0)] for each in self.layers]
        ).T
        total = 0.0
        for load in change.loads:
            near = float(load.distance_m) + distance
            half = float(load.length_m or STRIP_AS_RECTANGLE * load.width_m) / 2
            with blamed(f"{self.path}change.loads"):
                total += elastic.immediate_settlement(
                    float(load.pressure_kpa),
                    near,
                    near + float(load.width_m),
                    -half,
                    half,
                    self.thickness,
                    moduli,
                    ratios,
                )
        return total
