"""The facts by which a pack checks the constants of the soil."""

from claims.base.exact import rounded
from claims.engine.run import Facts
from claims.kinds.soil.consolidation import Clay, Consolidation
from claims.kinds.soil.model import Layer
from claims.kinds.soil.movement import organic_rank


def _drains_into_clay(clay: Clay, group: list[Clay]) -> bool:
    """Whether `clay` is said to drain through a face at which it touches another of its `group`."""
    upwards = clay is not group[0] and clay.soil.drainage in ("top", "both")
    downwards = clay is not group[-1] and clay.soil.drainage in ("bottom", "both")
    return upwards or downwards


def _clay(clay: Clay, layer: Layer, group: list[Clay]) -> Facts:
    return {
        "at": layer.name,
        "cv": rounded(clay.cv, 9) if clay.cv else None,
        "cc": clay.soil.cc,
        "e0": clay.soil.e0,
        "organic": organic_rank(layer) > 0,
        "pc": clay.soil.pc_kpa,
        "initial": rounded(clay.initial.max(), 1),
        "strain": rounded(clay.strain.max(), 3),
        "by_sheet_formula": clay.soil.sheet_formula_k_cm_s is not None,
        "drains_into_clay": _drains_into_clay(clay, group),
    }


def soil_checks(point: Consolidation, soft: list[bool]) -> Facts:
    """Returns a row for each clay under `point`, and one for each layer of any kind, which may be `soft`."""
    layers = point.column.layers
    clays = [_clay(clay, layers[clay.row], group) for group in point.groups for clay in group]
    return {
        "clays": clays,
        "layers": [
            {"at": layer.name, "soft": is_soft, "compressible": layer.consolidation is not None}
            for layer, is_soft in zip(layers, soft, strict=True)
        ],
        "has_clay": bool(clays),
    }
