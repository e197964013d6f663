"""Ground loss over a tunnel, vibration, creep, and the strain of a masonry wall. Lengths are in m."""

from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]


def tunnel(x: ArrayLike, diameter: float, depth: float, loss: float, k: float) -> Floats:
    """Returns Peck's Gaussian trough at x from the axis, with i = K·z₀. It is valid in open ground."""
    width = k * depth
    deepest = loss * np.pi * diameter**2 / 4 / (np.sqrt(2 * np.pi) * width)
    return np.asarray(deepest * np.exp(-np.square(x) / (2 * width**2)), float)


def vibration(level_db: float, reference: float, distance: float, damping: float) -> float:
    """Returns a surface source's level in dB at a distance. Under 1 m counts as 1 m."""
    far = max(distance, 1.0)
    return float(level_db - 15 * np.log10(far / reference) - 8.68 * damping * (far - reference))


def secondary(thickness: float, c_alpha: float, e0: float, start: float, end: ArrayLike) -> Floats:
    """Returns the compression from `start`, when primary consolidation is over, to `end`, in any one unit."""
    return np.asarray(thickness * c_alpha / (1 + e0) * np.log10(np.maximum(end, start) / start), float)


class WallStrain(NamedTuple):
    """One hogging or sagging length of wall: its deflection in m, and its strains as ratios."""

    deflection: float
    horizontal: float
    bending: float
    total: float


def _beam(x: Floats, sunk: Floats, moved: Floats, height: float, stiffness_ratio: float) -> WallStrain:
    length = x[-1] - x[0]
    off_chord = sunk - np.interp(x, x[[0, -1]], sunk[[0, -1]])
    deflection = off_chord[np.abs(off_chord).argmax()]
    sagging = deflection > 0  # the neutral axis is then at mid-height, and otherwise at the base
    inertia = height**3 / 12 if sagging else height**3 / 3
    fibre = height / 2 if sagging else height
    ratio = abs(deflection) / length
    stretch = max(0.0, (moved[-1] - moved[0]) / length)
    bending = ratio / (length / (12 * fibre) + 3 * inertia * stiffness_ratio / (2 * fibre * length * height))
    diagonal = ratio / (1 + height * length**2 / (18 * inertia * stiffness_ratio))
    total = max(bending + stretch, 0.35 * stretch + np.hypot(0.65 * stretch, diagonal))
    return WallStrain(*map(float, (abs(deflection), stretch, bending, total)))


def wall_strain(x: Floats, sunk: Floats, moved: Floats, height: float, stiffness_ratio: float) -> WallStrain:
    """Returns the worst of a wall's hogging and sagging lengths, as Burland's deep beam on even points.

    `moved` is the horizontal movement, and `stiffness_ratio` is E/G. Compression is not counted as relief.
    """
    curvature = np.diff(sunk, 2)
    bent = np.flatnonzero(np.abs(curvature) > 1e-12)
    turns = (bent[1:] + 1)[np.diff(np.sign(curvature[bent])) != 0]
    edges = [0, *turns, len(x) - 1]
    parts = (slice(first, last + 1) for first, last in pairwise(edges))
    return max(
        (_beam(x[each], sunk[each], moved[each], height, stiffness_ratio) for each in parts),
        key=lambda each: each.total,
    )
