"""Vertical stress in horizontally layered ground. Depths are in m below the surface."""

import numpy as np
from numpy.typing import ArrayLike

from claims.ground import checks
from claims.ground.checks import Floats, floats, not_negative, positive, within

MOST_SUBLAYERS = 100_000


def unit_weight(gs: ArrayLike, e: ArrayLike, saturation: ArrayLike, water: ArrayLike) -> Floats:
    """Bulk unit weight, γt = (Gs + Sr·e) / (1 + e) · γw, in the unit of `water` (kN/m³).

    Valid for gs from 1 to 6, e and water over 0, and saturation as a fraction from 0 to 1.
    Source: the phase relations, as in 圧密演習 1.
    """
    gs = within("gs", gs, 1, 6)
    e = positive("e", e)
    saturation = within("saturation", saturation, 0, 1)
    water = positive("water", water)
    checks.broadcastable(gs, e, saturation, water)
    return floats((gs + saturation * e) / (1 + e) * water)


def total_stress(
    depth: ArrayLike, thickness: ArrayLike, below: ArrayLike, above: ArrayLike, water_table: ArrayLike
) -> Floats:
    """The weight of the ground over `depth`, in kPa.

    `thickness` (m) and the bulk unit weights `below` and `above` the water table (kN/m³) hold one
    value over 0 for each layer, from the surface down. Valid for depths within the profile, and a
    water table at 0 m or deeper, which may lie under the profile. Source: statics, as in 圧密演習 1.
    """
    thickness = positive("thickness", thickness)
    below = positive("below", below)
    above = positive("above", above)
    checks.same_length(thickness=thickness, below=below, above=above)
    edges = np.append(0, np.cumsum(thickness))
    depth = checks.covered("depth", depth, 0, edges[-1])
    water_table = not_negative("water_table", water_table)
    checks.broadcastable(depth, water_table)

    def weight(unit_weights: Floats, down_to: Floats) -> Floats:
        return floats(np.interp(down_to, edges, np.append(0, np.cumsum(unit_weights * thickness))))

    dry = np.minimum(depth, water_table)
    return floats(weight(above, dry) + (weight(below, depth) - weight(below, dry)))


def pore_pressure(depth: ArrayLike, water_table: ArrayLike, water: ArrayLike) -> Floats:
    """Hydrostatic pressure in kPa; 0 above the water table, since suction is ignored.

    Valid for depth and water_table (m) from 0, and water (kN/m³) over 0. Source: 圧密演習 1.
    """
    depth = not_negative("depth", depth)
    water_table = not_negative("water_table", water_table)
    water = positive("water", water)
    checks.broadcastable(depth, water_table, water)
    return floats(np.maximum(depth - water_table, 0) * water)


def centres(top: ArrayLike, thickness: ArrayLike, count: int) -> Floats:
    """Depths (m) of the centres of `count` equal sublayers, along a new last axis.

    Valid for top (m) from 0, thickness (m) over 0, and 1 to 100,000 sublayers.
    Source: the practical method (実務的方法) of 圧密演習 3.
    """
    top = not_negative("top", top)
    thickness = positive("thickness", thickness)
    checks.broadcastable(top, thickness)
    count = checks.whole("count", count, 1, MOST_SUBLAYERS)
    return floats(top[..., None] + thickness[..., None] * (np.arange(count) + 0.5) / count)
