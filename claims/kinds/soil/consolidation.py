"""The settlement of one point, finally and in time. Lengths are in m."""

from contextlib import AbstractContextManager
from dataclasses import dataclass
from functools import cached_property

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


def _optional(value: Exact | None) -> float | None:
    return None if value is None else float(value)


def _swelling(soil: Compressibility, start: Floats, end: Floats) -> Floats:
    if soil.cs is None or soil.e0 is None:
        raise BadValueError(_("unloading needs the swelling index cs"))
    return compression.strain_swelling(start, end, float(soil.e0), float(soil.cs))


def _strain(soil: Compressibility, start: Floats, end: Floats) -> Floats:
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
        """The secant over the whole layer; the tangent where nothing is added."""
        added = float(np.abs(self.loaded - self.initial).sum())
        if added > 1e-6:
            return max(float(np.abs(self.strain).sum()) / added, 1e-12)
        return max(float(_strain(self.soil, self.initial, self.initial + 0.01).mean()) / 0.01, 1e-12)

    @property
    def sublayer_mv(self) -> Floats:
        """One secant cannot serve a layer that swells in part and is compressed in part."""
        values, moved = np.full_like(self.depth, self.mv), np.abs(self.added) > 1e-6
        if self.added.min() < -1e-6 and self.added.max() > 1e-6:
            values[moved] = np.maximum(self.strain[moved] / self.added[moved], 1e-12)
        return values

    @cached_property
    def cv(self) -> float | None:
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
        """When the water returns after full consolidation."""
        return (
            -float(_swelling(self.soil, self.loaded, self.loaded - np.maximum(self.from_water, 0)).sum())
            * self.step
        )

    @property
    def mv_unloading(self) -> float:
        relieved = float(np.maximum(self.from_water, 0).sum()) * self.step
        return min(self.rebound / relieved, self.mv) if relieved > 1e-6 else self.mv


def _sealed(group: list[Clay]) -> bool:
    return group[0].soil.drainage == "bottom" and group[-1].soil.drainage == "top"


class Consolidation:
    def __init__(self, column: SoilColumn, change: Change, distance: float = 0.0) -> None:
        self.column, self.change, self.distance = column, change, distance
        self.groups = [[self._clay(row) for row in rows] for rows in column.clay_groups()]
        self.clays = [clay for group in self.groups for clay in group]
        self.final = sum(clay.settlement for clay in self.clays)
        for clay in self.clays:
            with self._blamed(clay.row):
                _mv, _cv = clay.mv, clay.cv  # derived here, so that a refusal names the layer

    def _blamed(self, row: int, field: str = "") -> AbstractContextManager[None]:
        return blamed(
            f"{self.column.path}layers.{row}.consolidation{field and '.' + field}", self.column.layers[row]
        )

    def _clay(self, row: int) -> Clay:
        column, soil = self.column, self.column.layers[row].consolidation
        assert soil is not None
        depth = stress.centres(column.tops[row], column.thickness[row], soil.sublayers)
        initial = column.effective(depth)
        water = column.from_water(self.change, self.distance, depth, column.layers[row])
        loads = column.from_loads(self.change, self.distance, depth)
        with self._blamed(row):
            strain = _strain(soil, initial, initial + water + loads)
        return Clay(
            row,
            soil,
            column.thickness[row] / soil.sublayers,
            depth,
            initial,
            water,
            loads,
            strain,
            column.water,
        )

    @property
    def has_timing(self) -> bool:
        return all(clay.cv and clay.soil.drainage for clay in self.clays) and not any(
            map(_sealed, self.groups)
        )

    def rebound(self) -> float | None:
        if not self.change.moves_water or any(clay.soil.cs is None for clay in self.clays):
            return None
        total = 0.0
        for clay in self.clays:
            with self._blamed(clay.row):
                total += clay.rebound
        return total

    def by_series(self, group: list[Clay]) -> bool:
        """With one draining face, the series holds only for a load that is even with depth."""
        clay = group[0]
        even = clay.soil.drainage == "both" or float(np.ptp(clay.added)) < 1e-6
        return even and len(group) == 1 and not self.change.stages and self.change.water_returns_day is None

    def at(self, days: Floats) -> Floats:
        total = np.zeros_like(days)
        for group in self.groups:
            for clay in group:
                for field, value in (("cv_m2_day", clay.cv), ("drainage", clay.soil.drainage)):
                    with self._blamed(clay.row, field):
                        if not value:
                            raise BadValueError(_("is needed for settlement in time"))
            with self._blamed(group[0].row, "drainage"):
                if _sealed(group):
                    raise BadValueError(
                        _(
                            "these clays touch, and drain only into each other; give the sand between them "
                            "as a layer"
                        )
                    )
            if self.by_series(group):
                clay = group[0]
                factor = (clay.cv or 0) * days / clay.drainage_path**2
                total += clay.settlement * terzaghi.degree(np.minimum(factor, 100))
            else:
                total += self._solved(group, days)
        return total

    def load_share(self, days: Floats) -> Floats:
        """How much of the loads is in place; none until day 0 is over."""
        stages = np.array(self._history())
        return np.where(days > 0, np.interp(days, stages[:, 0], stages[:, 1]), 0.0)

    def _history(self) -> list[tuple[float, float, float]]:
        """Day, share of the loads, share of the change of water."""
        stages = [(float(stage.day), float(stage.share)) for stage in self.change.stages] or [(0.0, 1.0)]
        if stages[0][0] > 0:
            stages.insert(0, (0.0, 0.0))
        if self.change.water_returns_day is None:
            return [(day, share, share) for day, share in stages]
        returns = float(self.change.water_returns_day)
        reached = float(
            np.interp(returns, [day for day, _share in stages], [share for _day, share in stages])
        )
        return [
            *((day, share, share) for day, share in stages if day < returns),
            (returns, reached, reached),
            (returns, reached, 0.0),
            *((day, share, 0.0) for day, share in stages if day > returns),
        ]

    def _solved(self, group: list[Clay], days: Floats) -> Floats:
        def spread(values: list[float]) -> Floats:
            return np.repeat(values, [len(clay.depth) for clay in group])

        mv, unloading = np.concatenate([clay.sublayer_mv for clay in group]), None
        if self.change.water_returns_day is not None:
            for clay in group:
                with self._blamed(clay.row, "cs"):
                    _rebound = clay.rebound  # refused without Cs
            unloading = np.minimum(spread([clay.mv_unloading for clay in group]), mv)
        water, loads = (
            np.concatenate([getattr(clay, name) for clay in group]) for name in ("from_water", "from_loads")
        )
        history = self._history()
        with self._blamed(group[0].row):
            return layered.consolidate(
                spread([clay.step for clay in group]),
                spread([clay.cv or 0 for clay in group]),
                mv,
                np.array([day for day, _loads, _water in history]),
                np.array([of_loads * loads + of_water * water for _day, of_loads, of_water in history]),
                days,
                drains_top=group[0].soil.drainage != "bottom",
                drains_bottom=group[-1].soil.drainage != "top",
                mv_unloading=unloading,
            )

    def span(self) -> float:
        """Days by which nearly all is over."""
        paths = [
            sum(clay.drainage_path / np.sqrt(clay.cv or 1) for clay in group) * min(2, len(group))
            for group in self.groups
        ]
        return min(LONGEST_CURVE, 1.5 * float(max(paths, default=1.0)) ** 2 + self._history()[-1][0])
