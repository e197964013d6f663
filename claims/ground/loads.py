"""Rises in vertical effective stress (kPa) at a depth (m), and how drawdown fades with distance.

Offsets are horizontal, signed, and in m from the point examined. A negative pressure or drop unloads.
"""

import numpy as np
from numpy.typing import ArrayLike

from claims.ground import checks
from claims.ground.checks import Floats, floats, not_negative, positive, within


def strip(pressure: ArrayLike, near: ArrayLike, far: ArrayLike, depth: ArrayLike) -> Floats:
    """Rise in kPa from an endless strip of uniform `pressure` (kPa) on an elastic half-space.

    Valid for offsets near < far (m) and depth (m) from 0. Source: Boussinesq, in Flamant's plane form.
    """
    pressure = within("pressure", pressure)
    depth = np.abs(not_negative("depth", depth))  # no −0.0
    near = within("near", near)
    far = within("far", far)
    checks.broadcastable(pressure, near, far, depth)
    checks.less("near", near, "far", far)
    start = np.arctan2(near, depth)
    end = np.arctan2(far, depth)
    return floats(pressure * np.clip((end - start + (np.sin(2 * end) - np.sin(2 * start)) / 2) / np.pi, 0, 1))


def rectangle(
    pressure: ArrayLike, x1: ArrayLike, x2: ArrayLike, y1: ArrayLike, y2: ArrayLike, depth: ArrayLike
) -> Floats:
    """Rise in kPa from a rectangle of uniform `pressure` (kPa) on an elastic half-space.

    Valid for offsets x1 < x2 and y1 < y2 (m), and depth (m) from 0.
    Source: Boussinesq, integrated for a corner by Newmark and superposed.
    """
    pressure = within("pressure", pressure)
    z = np.abs(not_negative("depth", depth))  # no −0.0
    x1 = within("x1", x1)
    x2 = within("x2", x2)
    y1 = within("y1", y1)
    y2 = within("y2", y2)
    checks.broadcastable(pressure, x1, x2, y1, y2, z)
    checks.less("x1", x1, "x2", x2)
    checks.less("y1", y1, "y2", y2)
    share = _corner(x2, y2, z) - _corner(x1, y2, z) - _corner(x2, y1, z) + _corner(x1, y1, z)
    # Far away the corners cancel, and rounding must not turn a load into an unloading.
    return floats(pressure * np.clip(share, 0, 1))


def _corner(x: Floats, y: Floats, z: Floats) -> Floats:
    """Returns the share of the pressure under the corner of a rectangle to (x, y), signed as x·y."""
    # As angles, so that the surface and the rectangle's edges need no special case.
    across_x = np.arctan2(y, np.hypot(x, z))
    across_y = np.arctan2(x, np.hypot(y, z))
    sides = np.sin(across_x) * np.sin(2 * np.arctan2(x, z)) + np.sin(across_y) * np.sin(2 * np.arctan2(y, z))
    return floats((np.arctan2(x * y, z * np.sqrt(x * x + y * y + z * z)) + sides / 2) / (2 * np.pi))


def aquifer_drop(
    depth: ArrayLike,
    clay_top: ArrayLike,
    aquifer_top: ArrayLike,
    aquifer_bottom: ArrayLike,
    head_drop: ArrayLike,
    water: ArrayLike,
) -> Floats:
    """Final rise in kPa when a confined aquifer loses `head_drop` (m) and the water table stays.

    0 down to clay_top, then linear (steady seepage through uniform clay) to γw · head_drop at
    aquifer_top, and that through the aquifer and below it, where nothing is assumed to recharge.
    Valid for depth from 0, 0 ≤ clay_top ≤ aquifer_top < aquifer_bottom (m), and water (kN/m³) over 0.
    Source: the liquefaction guidance, 5-2 (1).
    """
    depth = not_negative("depth", depth)
    clay_top = not_negative("clay_top", clay_top)
    top = not_negative("aquifer_top", aquifer_top)
    bottom = positive("aquifer_bottom", aquifer_bottom)
    head_drop = within("head_drop", head_drop)
    water = positive("water", water)
    checks.broadcastable(depth, clay_top, top, bottom, head_drop, water)
    checks.at_most("clay_top", clay_top, "aquifer_top", top)
    checks.less("aquifer_top", top, "aquifer_bottom", bottom)
    share = np.clip((depth - clay_top) / np.maximum(top - clay_top, checks.SMALLEST), 0, 1)
    return floats(share * head_drop * water * np.ones_like(bottom))


def measured_drop(depth: ArrayLike, depths: ArrayLike, drops_kpa: ArrayLike) -> Floats:
    """Rise in kPa: the fall in pore pressure measured at `depths` (m), linear between the gauges.

    Valid for two or more increasing depths from 0, and only from the first to the last of them.
    Source: Terzaghi's effective stress; the liquefaction guidance, 5-2 (3), on why to measure.
    """
    depths = not_negative("depths", depths)
    drops = within("drops_kpa", drops_kpa)
    checks.same_length(depths=depths, drops_kpa=drops)
    checks.increasing("depths", depths)
    return floats(np.interp(checks.covered("depth", depth, depths[0], depths[-1]), depths, drops))


def drawdown_share(distance: ArrayLike, works_radius: ArrayLike, influence_radius: ArrayLike) -> Floats:
    """Fraction of the drawdown at the works that is left at `distance`, in steady radial flow.

    1 at the face of the works, 0 at `influence_radius` from the face and beyond. Valid for distance
    (m) from 0 and radii (m) over 0. Source: Thiem; exact for a confined aquifer, and on the high side
    for an unconfined one.
    """
    distance = not_negative("distance", distance)
    radius = positive("works_radius", works_radius)
    reach = positive("influence_radius", influence_radius)
    checks.broadcastable(distance, radius, reach)
    return floats(np.maximum(1 - np.log1p(distance / radius) / np.log1p(reach / radius), 0))


def trench_drawdown_share(distance: ArrayLike, influence_radius: ArrayLike) -> Floats:
    """As `drawdown_share`, for steady plane flow to a long trench: linear from 1 to 0.

    Valid for distance (m) from 0 and influence_radius (m) over 0. Source: Darcy's law, confined flow.
    """
    distance = not_negative("distance", distance)
    reach = positive("influence_radius", influence_radius)
    checks.broadcastable(distance, reach)
    return floats(np.maximum(1 - distance / reach, 0))


def sichardt_radius(drawdown: ArrayLike, k_m_s: ArrayLike) -> Floats:
    """Radius of influence in m, 3000 · s · √k: a rule of thumb, which a confined aquifer can far exceed.

    Valid for drawdown (m) from 0, and the aquifer's k (m/s) over 0 and up to 1. Source: Sichardt.
    """
    drawdown = not_negative("drawdown", drawdown)
    k = within("k_m_s", k_m_s, checks.SMALLEST, 1)
    checks.broadcastable(drawdown, k)
    return floats(3000 * drawdown * np.sqrt(k))
