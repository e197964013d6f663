"""What is missing or doubtful in a case's ground. Not tested is not zero."""

import numpy as np

from claims.engine.run import Facts
from claims.engine.session import Session
from claims.engine.unknown import Unknown
from claims.kinds.body import CaseData
from claims.kinds.results import OpenPoint
from claims.kinds.soil.change import Change
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.facts import SOFT
from claims.kinds.soil.logs import soil_of
from claims.kinds.soil.model import Ground, Layer

LEAST_STRESS_KPA = 0.1


def _stressed(point: Consolidation, row: int) -> bool:
    """Whether the change alters the stress anywhere in the layer."""
    column = point.column
    change = point.change
    if change.pore_pressures:  # they say nothing beyond the depths that were measured
        return True
    depth = np.linspace(max(column.tops[row], 0.01), column.bottoms[row], 5)
    from_water = column.from_water(change, point.distance, depth)
    from_loads = column.from_loads(change, point.distance, depth)
    return bool(np.abs(from_water + from_loads).max() >= LEAST_STRESS_KPA)


def _layer_facts(layer: Layer, path: str, *, needs_soil: bool, stressed: bool) -> Facts:
    soil = layer.soil or soil_of(layer.name)
    is_unidentified = soil is None and layer.fines_percent is None
    sounds_soft = soil in SOFT or "軟弱" in layer.name
    return {
        "at": layer.name,
        "path": path,
        "soft": layer.soil in SOFT,
        "sounds_soft": layer.soil is None and sounds_soft,
        "unnamed": needs_soil and is_unidentified,
        "stressed": stressed,
        "described": True if layer.consolidation or layer.incompressible else None,
    }


def _uses_sichardt_in_aquifer(change: Change) -> bool:
    if change.aquifer is None or change.drawdown is None:
        return False
    return change.drawdown.permeability_m_s is not None


def _ground_facts(log: CaseData, point: Consolidation | None, path: str) -> Facts:
    warnings = log.get("warnings", [])
    return {
        "at": "",
        "path": path,
        "sichardt_in_aquifer": point is not None and _uses_sichardt_in_aquifer(point.change),
        "log_warns": bool(warnings),
        "warning_ja": "".join(each["ja"] for each in warnings),
        "warning_en": " ".join(each["en"] for each in warnings),
    }


def doubt_ground(
    session: Session,
    ground: Ground,
    point: Consolidation | None,
    path: str = "",
    *,
    needs_soils: bool = False,
) -> list[OpenPoint]:
    """Raises the queries about `ground`, and returns the open points of a consolidation at `point`.

    `path` is where the case has the ground, with a closing dot. A layer of unknown soil is queried if it
    comes from a log, or if the study `needs_soils`.
    """
    log = ground.boring.content if ground.boring and ground.boring.content else {}
    layers = [
        _layer_facts(
            layer,
            f"{path}layers.{row}",
            needs_soil=needs_soils or bool(log),
            stressed=point is not None and _stressed(point, row),
        )
        for row, layer in enumerate(ground.layers)
    ]
    run = session.run("ground-queries", {"grounds": [_ground_facts(log, point, path)], "layers": layers})
    complete = run["complete"]
    return session.open_points({"settlement": complete}) if isinstance(complete, Unknown) else []
