"""Parallel drains under steady recharge, by Hooghoudt. Units: m and day."""

import numpy as np


def equivalent_depth(spacing: float, depth: float, radius: float) -> float:
    """Returns the depth that stands for a layer reaching `depth` below the drains.

    It is less than `depth`, to allow for the flow's crowding toward them.
    """
    x = 2 * np.pi * depth / spacing
    odd = np.arange(1, 60, 2)
    if x > 0.5:
        crowding = np.sum(4 * np.exp(-2 * odd * x) / (odd * -np.expm1(-2 * odd * x)))
    else:  # the series converges slowly here, and this is its sum
        crowding = np.pi**2 / (4 * x) + np.log(x / (2 * np.pi))
    return min(depth, float(np.pi * spacing / 8 / (np.log(spacing / (np.pi * radius)) + crowding)))


def rise(spacing: float, recharge: float, permeability: float, depth: float, radius: float) -> float:
    """Returns the height of the water midway between two drains, from qL² = 8Kdh + 4Kh²."""
    equivalent = equivalent_depth(spacing, depth, radius)
    return float(np.sqrt(equivalent**2 + recharge * spacing**2 / (4 * permeability)) - equivalent)


def widest_spacing(
    allowed: float, recharge: float, permeability: float, depth: float, radius: float
) -> float | None:
    """Returns the spacing at which the water rises by `allowed`, or None if five diameters is too wide."""
    low, high = 10 * radius, 1e6
    if rise(low, recharge, permeability, depth, radius) > allowed:
        return None
    for _halving in range(60):
        middle = (low + high) / 2
        if rise(middle, recharge, permeability, depth, radius) > allowed:
            high = middle
        else:
            low = middle
    return low
