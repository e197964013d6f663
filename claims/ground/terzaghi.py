"""One uniform clay under a sudden load. Tv = cv·t / H′², where H′ is the drainage distance."""

import numpy as np
from numpy.typing import ArrayLike

from claims.ground import checks
from claims.ground.checks import Floats, floats

# Under this Tv, U = 2√(Tv/π) to within exp(−1/Tv); over it, 16 terms reach double precision.
_EARLY = 0.025
_RATES = ((np.arange(16) + 0.5) * np.pi) ** 2


def degree(tv: ArrayLike) -> Floats:
    """Average degree of consolidation as a fraction: U = 1 − Σ 2/M² · exp(−M²·Tv), M = (m + ½)π.

    Valid for the dimensionless tv from 0, and a uniform initial excess pressure (or, when both faces
    drain, any linear one). Source: Terzaghi.
    """
    tv = checks.not_negative("tv", tv)
    remaining = (2 / _RATES * np.exp(-tv[..., None] * _RATES)).sum(axis=-1)
    return floats(np.where(tv < _EARLY, 2 * np.sqrt(tv / np.pi), 1 - remaining))


def time_factor(degree: ArrayLike) -> Floats:
    """The dimensionless Tv at which a degree of consolidation is reached: the inverse of `degree`.

    Valid for a fraction from 0 up to, and not including, 1. Source: Terzaghi.
    """
    degree = checks.within("degree", degree, 0, 1)
    checks.less("degree", degree, "1", 1)
    early = np.pi / 4 * degree**2
    tv = np.maximum(early, _EARLY)
    for _ in range(6):  # Newton on log(1 − U), which is convex and nearly straight
        decay = 2 * np.exp(-np.maximum(tv, _EARLY)[..., None] * _RATES)
        remaining = (decay / _RATES).sum(axis=-1)
        tv = tv + np.log(remaining / (1 - degree)) * remaining / decay.sum(axis=-1)
    return floats(np.where(early < _EARLY, early, tv))
