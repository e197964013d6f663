"""Drawdown in m around a well in a confined aquifer of even transmissivity, in m and days."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.typing import NDArray

_NODES, _WEIGHTS = leggauss(96)
NEGLIGIBLE = 40  # exp(-40) is beyond a double's precision


def _integral(function: Callable[[NDArray[np.float64]], NDArray[np.float64]], end: float) -> float:
    return float(_WEIGHTS @ function((_NODES + 1) * end / 2) * end / 2)


def exponential_integral(u: float) -> float:
    """Returns E₁(u), for u over 0."""
    return _integral(lambda t: np.exp(-u * np.exp(t)), np.log1p(NEGLIGIBLE / u))


def bessel_k0(x: float) -> float:
    """Returns K₀(x), for x over 0."""
    return _integral(lambda t: np.exp(-x * np.cosh(t)), np.arccosh(1 + NEGLIGIBLE / x))


def theis(rate: float, transmissivity: float, storage: float, distance: float, days: float) -> float:
    """Returns the drawdown after `days` of pumping at a constant rate, with no leakage. Source: Theis."""
    u = distance**2 * storage / (4 * transmissivity * days)
    return rate * exponential_integral(u) / (4 * np.pi * transmissivity)


def leaky(rate: float, transmissivity: float, leakage_factor: float, distance: float) -> float:
    """Returns the steady drawdown under a clay that leaks. The leakage factor is B = √(T·b′/k′)."""
    return rate * bessel_k0(distance / leakage_factor) / (2 * np.pi * transmissivity)
