"""Parallel drains under steady recharge, by Hooghoudt. Units: m and day."""

import numpy as np


def equivalent_depth(spacing: float, depth: float, radius: float) -> float:
    """Of a layer that reaches `depth` below the drains, allowing for the flow's crowding toward them."""
    x, odd = 2 * np.pi * depth / spacing, np.arange(1, 60, 2)
    if x > 0.5:
        crowding = np.sum(4 * np.exp(-2 * odd * x) / (odd * -np.expm1(-2 * odd * x)))
    else:  # the series converges slowly here, and this is its sum
        crowding = np.pi**2 / (4 * x) + np.log(x / (2 * np.pi))
    return min(depth, float(np.pi * spacing / 8 / (np.log(spacing / (np.pi * radius)) + crowding)))


def rise(spacing: float, recharge: float, permeability: float, depth: float, radius: float) -> float:
    """Of the water midway, from qL² = 8Kdh + 4Kh²."""
    equivalent = equivalent_depth(spacing, depth, radius)
    return float(np.sqrt(equivalent**2 + recharge * spacing**2 / (4 * permeability)) - equivalent)


def widest_spacing(
    allowed: float, recharge: float, permeability: float, depth: float, radius: float
) -> float | None:
    """At which the water rises by `allowed`. None where even drains five diameters apart would not do."""
    low, high = 10 * radius, 1e6
    if rise(low, recharge, permeability, depth, radius) > allowed:
        return None
    for _halving in range(60):
        middle = (low + high) / 2
        low, high = (
            (low, middle) if rise(middle, recharge, permeability, depth, radius) > allowed else (middle, high)
        )
    return low
