"""What moves the ground besides primary consolidation: a cut, a tunnel, and creep. Lengths are in m."""

from typing import Any, NamedTuple

import numpy as np

from claims.base.exact import rounded
from claims.engine.run import Facts
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.ground import troughs
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import Floats, SoilColumn
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.model import Layer
from claims.kinds.soil.result import MovementFindings

PACK = "ground-movement"
END_OF_PRIMARY = 1.129  # the time factor at 95% consolidation
WALL_POINTS = 201


class Range(NamedTuple):
    """A central estimate between its bounds. The three are all numbers, or all arrays."""

    low: Any
    central: Any
    high: Any


def organic_rank(layer: Layer) -> int:
    """Returns 0 for inorganic soil, 1 for organic soil, and 2 for peat."""
    if "有機" in layer.name:
        return 1
    if layer.soil == "peat" or any(word in layer.name for word in ("泥炭", "腐植")):
        return 2
    return 0


def _creeps(layer: Layer) -> bool:
    """Whether a clay with Cc creeps: as its Cα says, or without one if it is organic."""
    soil = layer.consolidation
    if soil is None or not soil.cc:
        return False
    if soil.c_alpha is None:
        return organic_rank(layer) > 0
    return soil.c_alpha > 0


class Movement:
    """The ground loss and the creep that a change causes. Making one runs the pack of their constants."""

    def __init__(
        self, session: Session, column: SoilColumn, change: Change, *, old_fill: bool = False
    ) -> None:
        self.session = session
        self.column = column
        self.change = change
        cut = change.open_cut
        self._facts: Facts = {
            "has_loss": change.loses_ground,
            "has_cut": cut is not None,
            "stated_settlement": cut.max_settlement_mm if cut else None,
            "deflection": cut.wall_deflection_mm if cut else None,
            "cut_depth": cut.depth_m if cut else None,
            "soft_cut": cut.soft_clay if cut else None,
            "creeps": old_fill or any(map(_creeps, column.layers)),
        }
        self.run = session.run(PACK, self._facts)
        self.law = self.run.pack.parameters
        self.creep_days = float(self.run["creep_days"] or 0)

    def _tunnels(self, x: Floats) -> list[tuple[Floats, Floats]]:
        """Returns, for each tunnel, the distances from its axis and the settlements there."""
        tunnel = self.change.tunnel
        if tunnel is None:
            return []
        sizes = [
            float(each)
            for each in (tunnel.diameter_m, tunnel.axis_depth_m, tunnel.volume_loss, tunnel.trough_k)
        ]
        offsets = [x]
        if tunnel.twin_spacing_m:
            offsets.append(x + float(tunnel.twin_spacing_m))
        return [(each, troughs.tunnel(each, *sizes)) for each in offsets]

    def shapes(self, distances: Any) -> Floats:
        """Returns the ground loss at `distances`, with a row for each shape that the support allows."""
        x = np.atleast_1d(np.asarray(distances, float))
        cut = self.change.open_cut
        bored = sum((sunk for _offset, sunk in self._tunnels(x)), np.zeros_like(x))
        if cut is None:
            return np.array([bored])
        supports = [cut.support] if cut.support else ["braced", "cantilever"]
        charts = (np.array(self.law[f"{support}_trough"], float) for support in supports)
        deepest = float(self.run["cut_settlement"]) / 1000
        return np.array([bored + deepest * np.interp(x / float(cut.depth_m), *chart) for chart in charts])

    def spread(self, values: Floats) -> Range:
        """Returns the range of `values`, which have a row for each shape, widened by the pack's factors."""
        ends = np.concatenate([values * float(self.law["loss_low"]), values * float(self.law["loss_high"])])
        return Range(ends.min(0), values.mean(0), ends.max(0))

    def loss(self, distance: float) -> Range:
        return Range(*(float(each[0]) for each in self.spread(self.shapes(distance))))

    def reach(self) -> float:
        """Returns the distance beyond which the ground loss is negligible."""
        tunnel = self.change.tunnel
        cut = self.change.open_cut
        return max(
            float(4 * tunnel.trough_k * tunnel.axis_depth_m) if tunnel else 0,
            float(4 * cut.depth_m) if cut else 0,
        )

    def _secondary(self, layer: Layer, start: float, end: Any) -> Floats:
        soil = layer.consolidation
        assert soil and soil.cc and soil.e0
        c_alpha = (
            soil.cc * self.law["creep_ratios"][organic_rank(layer)] if soil.c_alpha is None else soil.c_alpha
        )
        return troughs.secondary(float(layer.thickness_m), float(c_alpha), float(soil.e0), start, end)

    def creep(self, point: Consolidation, days: Any) -> Floats:
        """Returns the creep that the change has caused by each of `days`.

        A clay creeps from the end of its primary consolidation, and never by more than that consolidation.
        """
        until = np.minimum(np.asarray(days, float), self.creep_days)
        returns = point.change.water_returns_day
        stays_loaded = bool(point.change.loads or point.change.surcharge_kpa)
        if returns is not None and not stays_loaded:
            until = np.minimum(until, float(returns))
        total = np.zeros_like(until)
        for clay in point.clays:
            layer = self.column.layers[clay.row]
            if not _creeps(layer):
                continue
            if clay.cv and clay.settlement > 0:
                start = max(1.0, END_OF_PRIMARY * clay.drainage_path**2 / clay.cv)
                total = total + np.minimum(self._secondary(layer, start, until), clay.settlement)
        return np.asarray(total, float)

    def under_old_fill(self, age_at_first: int, age_at_last: int) -> float:
        """Returns what the clays would have crept between two ages of a fill, without the works."""
        clays = (each for each in self.column.layers if each.consolidation and each.consolidation.cc)
        return float(sum(self._secondary(layer, max(1, age_at_first), age_at_last) for layer in clays))

    def wall(self, near: float, far: float, height: float) -> troughs.WallStrain:
        """Returns the strain in a wall between two distances, under the worst shape of trough."""
        x = np.linspace(near, far, WALL_POINTS)
        tunnel = self.change.tunnel
        depth = float(tunnel.axis_depth_m) if tunnel else 1
        moved = sum((-sunk * offset / depth for offset, sunk in self._tunnels(x)), np.zeros_like(x))
        strains = (
            troughs.wall_strain(x, sunk, moved, height, float(self.law["stiffness_ratio"]))
            for sunk in self.shapes(x)
        )
        return max(strains, key=lambda each: each.total)

    def findings(self, near: float, far: float, wall_height: Any) -> MovementFindings:
        """Returns the vibration level and the category of damage of a house between two distances."""
        found = MovementFindings(vibration_db=None, wall_strain_percent=None, damage_category=None)
        if source := self.change.vibration:
            level = troughs.vibration(
                float(source.level_db), float(source.reference_m), near, float(source.damping)
            )
            found["vibration_db"] = float(rounded(level, 1))
        has_wall = bool(wall_height) and far > near
        if has_wall and self.change.loses_ground:
            strain = rounded(self.wall(near, far, float(wall_height)).total, 6)
            run = self.session.run(PACK, self._facts | {"wall_strain": strain})
            found["wall_strain_percent"] = float(strain * 100)
            found["damage_category"] = known(run["damage_category"])
        return found
