"""How far the predicted movement would bend the house's footing, and how far it was seen to bend."""

from collections.abc import Sequence

import numpy as np

from claims.base.errors import refusal
from claims.base.exact import Exact, rounded
from claims.base.messages import _
from claims.engine.pack import Pack
from claims.engine.run import Facts
from claims.ground import footing
from claims.ground.checks import Floats
from claims.kinds.soil.consolidation import Consolidation
from claims.kinds.soil.model import in_layer
from claims.kinds.works_claim.cause.model import CauseGround


def _elastic(near: Consolidation, clay_poisson: float) -> tuple[Floats, Floats]:
    """Returns each layer's drained modulus and Poisson's ratio. A clay's modulus is from its secant mv."""
    confined = {clay.row: 1 / clay.mv for clay in near.clays}
    moduli = []
    ratios = []
    for row, layer in enumerate(near.column.layers):
        if row in confined:
            moduli.append(confined[row] * (1 + clay_poisson) * (1 - 2 * clay_poisson) / (1 - clay_poisson))
            ratios.append(clay_poisson)
        elif layer.modulus_kpa is None or layer.poisson is None:
            cause = in_layer(layer.name, _("the footing's bending needs this layer's modulus"))
            raise refusal(cause, f"ground.layers.{row}.modulus_kpa")
        else:
            moduli.append(float(layer.modulus_kpa))
            ratios.append(float(layer.poisson))
    return np.array(moduli), np.array(ratios)


def predicted(ground: CauseGround, near: Consolidation, free_field: Floats, pack: Pack) -> Facts:
    """Returns how far the ground alone, and the footing on it, would bend off a straight line, in mm.

    `free_field` is the ground's settlement in mm, at even steps from the near end to the far one.
    """
    own = ground.footing
    assert own is not None
    depth = float(ground.position.far_m - ground.position.near_m)
    young = float(own.young_kpa)
    grid = footing.Footing(
        (depth, float(own.frontage_m)),
        (own.bays_away, own.bays_along),
        (float(own.width_m), float(own.height_m)),
        float(own.sole_m),
        young,
        young / float(pack.parameters["footing_young_over_shear"]),
    )
    at = np.linspace(0, depth, len(free_field))
    moduli, ratios = _elastic(near, float(pack.parameters["clay_poisson"]))
    moved = footing.settled(
        grid, lambda x: np.interp(x, at, free_field), near.column.thickness, moduli, ratios
    )
    return {
        "free_bending": rounded(footing.off_the_chord(at, free_field), 1),
        "footing_bending": rounded(footing.off_the_chord(*moved), 1),
    }


def measured(profile: Sequence[tuple[Exact, Exact]]) -> Exact | None:
    """Returns how far points of distance and settlement lie off a straight line. It takes three."""
    if len(profile) < 3:
        return None
    distances, settlements = np.array(profile, float).T
    return rounded(footing.off_the_chord(distances, settlements), 1)
