"""What is missing or doubtful in a case's ground. Not tested is not zero."""

from claims.engine.run import Facts, Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown
from claims.kinds.body import CaseData
from claims.kinds.results import OpenPoint
from claims.kinds.soil.change import Change
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.logs import soil_of
from claims.kinds.soil.model import Ground, Layer
from claims.kinds.soil.soft_layers import classify


def _layer_facts(layer: Layer, row: int, classes: Run, path: str, *, needs_soil: bool) -> Facts:
    """Returns a layer's row of facts. `classes` is the run of `soft-layers`."""
    soil = layer.soil or soil_of(layer.name)
    is_unidentified = soil is None and layer.fines_percent is None
    return {
        "at": layer.name,
        "path": f"{path}layers.{row}",
        "soft": classes["layers.is_soft"][row],
        "sounds_soft": classes["layers.only_sounds_soft"][row],
        "unnamed": needs_soil and is_unidentified,
        "stressed": classes["layers.is_stressed"][row],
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
    classes = classify(session, ground.layers, point)
    layers = [
        _layer_facts(layer, row, classes, path, needs_soil=needs_soils or bool(log))
        for row, layer in enumerate(ground.layers)
    ]
    run = session.run("ground-queries", {"grounds": [_ground_facts(log, point, path)], "layers": layers})
    complete = run["complete"]
    return session.open_points({"settlement": complete}) if isinstance(complete, Unknown) else []
