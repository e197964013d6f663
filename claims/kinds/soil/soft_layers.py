"""Has the pack say which layers are soft, and which of them the change reaches."""

from collections.abc import Sequence

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.run import Run
from claims.engine.session import Session
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.logs import soil_of
from claims.kinds.soil.model import Layer


def _stress_change(point: Consolidation, row: int) -> Exact:
    """Returns the largest change of stress at five depths of the layer, in kPa to six places."""
    column = point.column
    depth = np.linspace(max(column.tops[row], 0.01), column.bottoms[row], 5)
    from_water = column.from_water(point.change, point.distance, depth)
    from_loads = column.from_loads(point.change, point.distance, depth)
    return rounded(float(np.abs(from_water + from_loads).max()), 6)


def classify(session: Session, layers: Sequence[Layer], point: Consolidation | None = None) -> Run:
    """Runs `soft-layers` on these layers. Without a `point`, the stress of none of them changes."""
    has_pore_pressures = bool(point and point.change.pore_pressures)
    rows = [
        {
            "at": layer.name,
            "layer_name": layer.name,
            "stated_soil": layer.soil or "unstated",
            "named_soil": soil_of(layer.name) or "unstated",
            "stress_change": _stress_change(point, row) if point and not has_pore_pressures else None,
        }
        for row, layer in enumerate(layers)
    ]
    return session.run("soft-layers", {"has_pore_pressures": has_pore_pressures, "layers": rows})
