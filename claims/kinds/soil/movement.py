"""What moves the ground besides primary consolidation: a cut, a tunnel, and creep. Lengths are in m."""

from typing import Any, NamedTuple

import numpy as np

from claims.base.exact import rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.ground import troughs
from claims.kinds.soil.change import Change
from claims.kinds.soil.column import Floats, SoilColumn
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.model import Layer

PACK = "ground-movement"
END_OF_PRIMARY = 1.129  # the time factor at 95% consolidation
WALL_POINTS = 201


class Range(NamedTuple):
    low: Any
    central: Any
    high: Any


def organic_rank(layer: Layer) -> int:
    """0 for inorganic soil, 1 for organic, 2 for peat."""
    return (
        1
        if "有機" in layer.name
        else 2
        if layer.soil == "peat" or "泥炭" in layer.name or "腐植" in layer.name
        else 0
    )


def _creeps(layer: Layer) -> bool:
    soil = layer.consolidation
    return bool(soil and soil.cc and (organic_rank(layer) if soil.c_alpha is None else soil.c_alpha))


class Movement:
    def __init__(
        self, session: Session, column: SoilColumn, change: Change, *, old_fill: bool = False
    ) -> None:
        self.session, self.column, self.change, cut = session, column, change, change.open_cut
        self._facts = {
            "has_loss": change.loses_ground,
            "has_cut": cut is not None,
            "stated_settlement": cut and cut.max_settlement_mm,
            "deflection": cut and cut.wall_deflection_mm,
            "cut_depth": cut and cut.depth_m,
            "soft_cut": cut and cut.soft_clay,
            "creeps": old_fill or any(map(_creeps, column.layers)),
        }
        self.run = session.run(PACK, self._facts)
        self.law = self.run.pack.parameters
        self.creep_days = float(self.run["creep_days"] or 0)

    def _tunnels(self, x: Floats) -> list[tuple[Floats, Floats]]:
        """For each, the distance from its axis and the settlement."""
        tunnel = self.change.tunnel
        if tunnel is None:
            return []
        sizes = [
            float(each)
            for each in (tunnel.diameter_m, tunnel.axis_depth_m, tunnel.volume_loss, tunnel.trough_k)
        ]
        offsets = [x, *([x + float(tunnel.twin_spacing_m)] if tunnel.twin_spacing_m else [])]
        return [(each, troughs.tunnel(each, *sizes)) for each in offsets]

    def shapes(self, distances: Any) -> Floats:
        """Ground loss, with a row for each shape of trough that the support allows."""
        x, cut = np.atleast_1d(np.asarray(distances, float)), self.change.open_cut
        bored = sum((sunk for _offset, sunk in self._tunnels(x)), np.zeros_like(x))
        if cut is None:
            return np.array([bored])
        charts = (
            np.array(self.law[f"{each}_trough"], float)
            for each in ([cut.support] if cut.support else ["braced", "cantilever"])
        )
        deepest = float(self.run["cut_settlement"]) / 1000
        return np.array([bored + deepest * np.interp(x / float(cut.depth_m), *chart) for chart in charts])

    def spread(self, values: Floats) -> Range:
        """Of values that have a row for each shape."""
        ends = np.concatenate([values * float(self.law["loss_low"]), values * float(self.law["loss_high"])])
        return Range(ends.min(0), values.mean(0), ends.max(0))

    def loss(self, distance: float) -> Range:
        return Range(*(float(each[0]) for each in self.spread(self.shapes(distance))))

    def reach(self) -> float:
        tunnel, cut = self.change.tunnel, self.change.open_cut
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
        """Caused by the change, by each of these days."""
        until = np.minimum(np.asarray(days, float), self.creep_days)
        returns, total = point.change.water_returns_day, np.zeros_like(until)
        if returns is not None and not (point.change.loads or point.change.surcharge_kpa):
            until = np.minimum(until, float(returns))
        for clay in point.clays:
            if _creeps(layer := self.column.layers[clay.row]) and clay.cv and clay.settlement > 0:
                start = max(1.0, END_OF_PRIMARY * clay.drainage_path**2 / clay.cv)
                total = total + np.minimum(self._secondary(layer, start, until), clay.settlement)
        return np.asarray(total, float)

    def under_old_fill(self, age_at_first: int, age_at_last: int) -> float:
        """What the clays would have crept between two days, had there been no works."""
        clays = (each for each in self.column.layers if each.consolidation and each.consolidation.cc)
        return float(sum(self._secondary(layer, max(1, age_at_first), age_at_last) for layer in clays))

    def wall(self, near: float, far: float, height: float) -> troughs.WallStrain:
        x, tunnel = np.linspace(near, far, WALL_POINTS), self.change.tunnel
        depth = float(tunnel.axis_depth_m) if tunnel else 1
        moved = sum((-sunk * offset / depth for offset, sunk in self._tunnels(x)), np.zeros_like(x))
        strains = (
            troughs.wall_strain(x, sunk, moved, height, float(self.law["stiffness_ratio"]))
            for sunk in self.shapes(x)
        )
        return max(strains, key=lambda each: each.total)

    def findings(self, near: float, far: float, wall_height: Any) -> dict[str, Any]:
        """The vibration level and the category of damage, for a result."""
        found: dict[str, Any] = dict.fromkeys(("vibration_db", "wall_strain_percent", "damage_category"))
        if source := self.change.vibration:
            level = troughs.vibration(
                float(source.level_db), float(source.reference_m), near, float(source.damping)
            )
            found["vibration_db"] = float(rounded(level, 1))
        if wall_height and far > near and self.change.loses_ground:
            strain = rounded(self.wall(near, far, float(wall_height)).total, 6)
            run = self.session.run(PACK, self._facts | {"wall_strain": strain})
            found |= {
                "wall_strain_percent": float(strain * 100),
                "damage_category": known(run["damage_category"]),
            }
        return found
