"""What is missing or doubtful in a case's ground. Not tested is not zero."""

from typing import Any

import numpy as np

from claims.engine.session import Session
from claims.engine.unknown import Unknown
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.logs import soil_of
from claims.kinds.soil.model import Ground

SOFT = ("clay", "silt", "peat")
LEAST_STRESS_KPA = 0.1


def _stressed(point: Consolidation, row: int) -> bool:
    column, change = point.column, point.change
    depth = np.linspace(max(column.tops[row], 0.01), column.bottoms[row], 5)
    if change.pore_pressures:  # they say nothing beyond the depths that were measured
        return True
    added = column.from_water(change, point.distance, depth) + column.from_loads(
        change, point.distance, depth
    )
    return bool(np.abs(added).max() >= LEAST_STRESS_KPA)


def doubt_ground(
    session: Session,
    ground: Ground,
    point: Consolidation | None,
    path: str = "",
    *,
    needs_soils: bool = False,
) -> list[Any]:
    """Raises the queries, and gives the open points of a consolidation at `point`."""
    log = (ground.boring and ground.boring.content) or {}
    warnings, change = log.get("warnings", []), point and point.change
    layers = [
        {
            "at": layer.name,
            "path": f"{path}layers.{row}",
            "soft": layer.soil in SOFT,
            "sounds_soft": layer.soil is None and (soil_of(layer.name) in SOFT or "軟弱" in layer.name),
            "unnamed": bool(log or needs_soils)
            and not (layer.soil or soil_of(layer.name))
            and layer.fines_percent is None,
            "stressed": point is not None and _stressed(point, row),
            "described": True if layer.consolidation or layer.incompressible else None,
        }
        for row, layer in enumerate(ground.layers)
    ]
    facts = {
        "at": "",
        "path": path,
        "sichardt_in_aquifer": bool(
            change and change.aquifer and change.drawdown and change.drawdown.permeability_m_s
        ),
        "log_warns": bool(warnings),
        **{
            f"warning_{lang}": gap.join(each[lang] for each in warnings)
            for lang, gap in (("ja", ""), ("en", " "))
        },
    }
    complete = session.run("ground-queries", {"grounds": [facts], "layers": layers})["complete"]
    return session.open_points({"settlement": complete}) if isinstance(complete, Unknown) else []
