"""The settlement of one point, finally and in time. Lengths are in m."""

from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.ground import compression, layered, stress, terzaghi
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import Floats, SoilColumn, blamed
from claims.kinds.soil.model import Compressibility

FOR_EVER = 1e12  # days
LONGEST_CURVE = 1e6


class Progress(NamedTuple):
    """The shares of the loads and of the change of water that are in place on a day."""

    day: float
    loads: float
    water: float


def _optional(value: Exact | None) -> float | None:
    return None if value is None else float(value)


def _swelling(soil: Compressibility, start: Floats, end: Floats) -> Floats:
    if soil.cs is None or soil.e0 is None:
        raise BadValueError(_("unloading needs the swelling index cs"))
    return compression.strain_swelling(start, end, float(soil.e0), float(soil.cs))


def _strain(soil: Compressibility, start: Floats, end: Floats) -> Floats:
    """Returns the strain between two effective stresses, by whichever constants the soil has."""
    loaded = np.maximum(start, end)
    if soil.mv_m2_kn:
        strain = compression.strain_mv(start, loaded, float(soil.mv_m2_kn))
    elif soil.curve:
        pressures, voids = np.array([[float(point.p_kpa), float(point.e)] for point in soil.curve]).T
        strain = compression.strain_curve(start, loaded, pressures, voids)
    else:
        strain = compression.strain_cc(
            start,
            loaded,
            float(soil.e0 or 0),
            float(soil.cc or 0),
            _optional(soil.cs),
            start * float(soil.ocr) if soil.ocr else _optional(soil.pc_kpa),
        )
    if np.any(end < start - 1e-9):
        strain = strain + _swelling(soil, start, np.minimum(start, end))
    return strain


@dataclass
class Clay:
    """A compressible layer, with a value for the centre of each sublayer."""

    row: int
    soil: Compressibility
    step: float
    depth: Floats
    initial: Floats
    from_water: Floats
    from_loads: Floats
    strain: Floats
    water: float

    @property
    def loaded(self) -> Floats:
        return self.initial + self.from_water + self.from_loads

    @property
    def added(self) -> Floats:
        return self.from_water + self.from_loads

    @property
    def settlement(self) -> float:
        return float(self.strain.sum()) * self.step

    @cached_property
    def mv(self) -> float:
        """The secant mv over the whole layer, or the tangent where nothing is added."""
        added = float(np.abs(self.loaded - self.initial).sum())
        if added > 1e-6:
            return max(float(np.abs(self.strain).sum()) / added, 1e-12)
        return max(float(_strain(self.soil, self.initial, self.initial + 0.01).mean()) / 0.01, 1e-12)

    @property
    def sublayer_mv(self) -> Floats:
        """The mv of each sublayer. One secant cannot serve a layer that both swells and is compressed."""
        values = np.full_like(self.depth, self.mv)
        moved = np.abs(self.added) > 1e-6
        if self.added.min() < -1e-6 and self.added.max() > 1e-6:
            values[moved] = np.maximum(self.strain[moved] / self.added[moved], 1e-12)
        return values

    @cached_property
    def cv(self) -> float | None:
        """The coefficient of consolidation in m2/day: from a permeability, as given, or None."""
        if self.soil.permeability_m_s:
            return float(
                compression.cv_from_permeability(float(self.soil.permeability_m_s), self.mv, self.water)
            )
        if self.soil.sheet_formula_k_cm_s:
            return float(
                compression.cv_sheet_formula(float(self.soil.sheet_formula_k_cm_s), 1.0, 1.0, self.mv)
            )
        return _optional(self.soil.cv_m2_day)

    @property
    def drainage_path(self) -> float:
        return self.step * len(self.depth) / (2 if self.soil.drainage == "both" else 1)

    @cached_property
    def rebound(self) -> float:
        """How far the layer rises when the water returns after full consolidation."""
        unloaded = self.loaded - np.maximum(self.from_water, 0)
        return -float(_swelling(self.soil, self.loaded, unloaded).sum()) * self.step

    @property
    def mv_unloading(self) -> float:
        relieved = float(np.maximum(self.from_water, 0).sum()) * self.step
        return min(self.rebound / relieved, self.mv) if relieved > 1e-6 else self.mv


def _sealed(group: list[Clay]) -> bool:
    """Whether clays that touch can drain only into each other."""
    return group[0].soil.drainage == "bottom" and group[-1].soil.drainage == "top"


class Consolidation:
    """The primary consolidation at `distance` from the works. `final` is its settlement in the end."""

    def __init__(self, column: SoilColumn, change: Change, distance: float = 0.0) -> None:
        self.column = column
        self.change = change
        self.distance = distance
        self.groups = [[self._clay(row) for row in rows] for rows in column.clay_groups()]
        self.clays = [clay for group in self.groups for clay in group]
        self.final = sum(clay.settlement for clay in self.clays)
        for clay in self.clays:
            with self._blamed(clay.row):
                # Both are derived here, so that a refusal names the layer.
                _mv = clay.mv
                _cv = clay.cv

    def _blamed(self, row: int, field: str = "") -> AbstractContextManager[None]:
        place = f"{self.column.path}layers.{row}.consolidation"
        return blamed(f"{place}.{field}" if field else place, self.column.layers[row])

    def _clay(self, row: int) -> Clay:
        column = self.column
        soil = column.layers[row].consolidation
        assert soil is not None
        depth = stress.centres(column.tops[row], column.thickness[row], soil.sublayers)
        initial = column.effective(depth)
        water = column.from_water(self.change, self.distance, depth, column.layers[row])
        loads = column.from_loads(self.change, self.distance, depth)
        with self._blamed(row):
            strain = _strain(soil, initial, initial + water + loads)
        return Clay(
            row=row,
            soil=soil,
            step=column.thickness[row] / soil.sublayers,
            depth=depth,
            initial=initial,
            from_water=water,
            from_loads=loads,
            strain=strain,
            water=column.water,
        )

    @property
    def has_timing(self) -> bool:
        """Whether the case gives all that `at` needs."""
        is_described = all(clay.cv and clay.soil.drainage for clay in self.clays)
        return is_described and not any(map(_sealed, self.groups))

    def rebound(self) -> float | None:
        """Returns the rise when the water returns, or None if it never moved or a clay lacks Cs."""
        if not self.change.moves_water or any(clay.soil.cs is None for clay in self.clays):
            return None
        total = 0.0
        for clay in self.clays:
            with self._blamed(clay.row):
                total += clay.rebound
        return total

    def by_series(self, group: list[Clay]) -> bool:
        """Whether Terzaghi's series holds: for one clay, under a change that comes at once and stays.

        With one draining face, the load must also be even with depth.
        """
        clay = group[0]
        even = clay.soil.drainage == "both" or float(np.ptp(clay.added)) < 1e-6
        constant = not self.change.stages and self.change.water_returns_day is None
        return even and constant and len(group) == 1

    def _check_timing(self, group: list[Clay]) -> None:
        for clay in group:
            for field, value in (("cv_m2_day", clay.cv), ("drainage", clay.soil.drainage)):
                if not value:
                    with self._blamed(clay.row, field):
                        raise BadValueError(_("is needed for settlement in time"))
        if _sealed(group):
            with self._blamed(group[0].row, "drainage"):
                raise BadValueError(
                    _(
                        "these clays touch, and drain only into each other; give the sand between them "
                        "as a layer"
                    )
                )

    def at(self, days: Floats) -> Floats:
        """Returns the settlement on each of `days`. It refuses a clay that lacks cv or its drainage."""
        total = np.zeros_like(days)
        for group in self.groups:
            self._check_timing(group)
            if self.by_series(group):
                clay = group[0]
                factor = (clay.cv or 0) * days / clay.drainage_path**2
                total += clay.settlement * terzaghi.degree(np.minimum(factor, 100))
            else:
                total += self._solved(group, days)
        return total

    def load_share(self, days: Floats) -> Floats:
        """Returns the share of the loads that is in place on each of `days`. On day 0 it is 0."""
        history = self._history()
        shares = np.interp(days, [each.day for each in history], [each.loads for each in history])
        return np.where(days > 0, shares, 0.0)

    def _history(self) -> list[Progress]:
        """Returns the stages of the change. The day when the water returns comes twice, as a step."""
        stages = [
            Progress(float(each.day), float(each.share), float(each.share)) for each in self.change.stages
        ]
        if not stages:
            stages = [Progress(0.0, 1.0, 1.0)]
        if stages[0].day > 0:
            stages.insert(0, Progress(0.0, 0.0, 0.0))
        if self.change.water_returns_day is None:
            return stages
        returns = float(self.change.water_returns_day)
        reached = float(np.interp(returns, [each.day for each in stages], [each.loads for each in stages]))
        return [
            *(each for each in stages if each.day < returns),
            Progress(returns, reached, reached),
            Progress(returns, reached, 0.0),
            *(each._replace(water=0.0) for each in stages if each.day > returns),
        ]

    def _solved(self, group: list[Clay], days: Floats) -> Floats:
        """Returns a group's settlement on each of `days`, by the numerical solver."""

        def spread(values: list[float]) -> Floats:
            return np.repeat(values, [len(clay.depth) for clay in group])

        mv = np.concatenate([clay.sublayer_mv for clay in group])
        unloading = None
        if self.change.water_returns_day is not None:
            for clay in group:
                with self._blamed(clay.row, "cs"):
                    _rebound = clay.rebound  # refused without Cs
            unloading = np.minimum(spread([clay.mv_unloading for clay in group]), mv)
        water = np.concatenate([clay.from_water for clay in group])
        loads = np.concatenate([clay.from_loads for clay in group])
        history = self._history()
        with self._blamed(group[0].row):
            return layered.consolidate(
                spread([clay.step for clay in group]),
                spread([clay.cv or 0 for clay in group]),
                mv,
                np.array([each.day for each in history]),
                np.array([each.loads * loads + each.water * water for each in history]),
                days,
                drains_top=group[0].soil.drainage != "bottom",
                drains_bottom=group[-1].soil.drainage != "top",
                mv_unloading=unloading,
            )

    def span(self) -> float:
        """Returns the number of days by which nearly all the settlement is over."""
        paths = [
            sum(clay.drainage_path / np.sqrt(clay.cv or 1) for clay in group) * min(2, len(group))
            for group in self.groups
        ]
        return min(LONGEST_CURVE, 1.5 * float(max(paths, default=1.0)) ** 2 + self._history()[-1].day)
