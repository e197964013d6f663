"""How far the predicted movement would bend the house's footing, and how far it was seen to bend."""

import numpy as np

from claims.base.errors import refusal
from claims.base.exact import Exact, rounded
from claims.base.messages import _
from claims.engine.pack import Pack
from claims.ground import footing
from claims.ground.checks import Floats
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.model import in_layer
from claims.kinds.works_claim.cause.model import CauseGround


def _elastic(near: Consolidation, clay_poisson: float) -> tuple[Floats, Floats]:
    """Each layer's drained modulus and Poisson's ratio. A clay's modulus follows from its secant mv."""
    confined, values = {clay.row: 1 / clay.mv for clay in near.clays}, []
    for row, layer in enumerate(near.column.layers):
        if row in confined:
            values.append(
                (
                    confined[row] * (1 + clay_poisson) * (1 - 2 * clay_poisson) / (1 - clay_poisson),
                    clay_poisson,
                )
            )
        elif layer.modulus_kpa is None or layer.poisson is None:
            cause = in_layer(layer.name, _("the footing's bending needs this layer's modulus"))
            raise refusal(cause, f"ground.layers.{row}.modulus_kpa")
        else:
            values.append((float(layer.modulus_kpa), float(layer.poisson)))
    modulus, poisson = np.array(values).T
    return modulus, poisson


def predicted(ground: CauseGround, near: Consolidation, free_field: Floats, pack: Pack) -> dict[str, Exact]:
    """`free_field` is in mm, at even steps from the near end to the far one."""
    own = ground.footing
    assert own is not None
    depth, young = float(ground.position.far_m - ground.position.near_m), float(own.young_kpa)
    grid = footing.Footing(
        (depth, float(own.frontage_m)),
        (own.bays_away, own.bays_along),
        (float(own.width_m), float(own.height_m)),
        float(own.sole_m),
        young,
        young / float(pack.parameters["footing_young_over_shear"]),
    )
    at = np.linspace(0, depth, len(free_field))
    moved = footing.settled(
        grid,
        lambda x: np.interp(x, at, free_field),
        near.column.thickness,
        *_elastic(near, float(pack.parameters["clay_poisson"])),
    )
    return {
        "free_bending": rounded(footing.off_the_chord(at, free_field), 1),
        "footing_bending": rounded(footing.off_the_chord(*moved), 1),
    }


def measured(profile: list[tuple[Exact, Exact]]) -> Exact | None:
    return rounded(footing.off_the_chord(*np.array(profile, float).T), 1) if len(profile) > 2 else None
