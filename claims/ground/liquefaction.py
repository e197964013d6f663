"""Liquefaction by the AIJ method. Stresses are in kPa, depths in m and accelerations in gal.

The formulas are those of guidance 4-2 and 4-3. Our copy lacks the charts, so `fines_increment`,
`resistance` and `cyclic_strain` follow fits used in open implementations, not the books.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from claims.ground.checks import Floats, at_most, floats, not_negative, positive, within

GRAVITY = 980.0
HIGHEST_CHARTED_NA, RESISTANCE_ABOVE_CHART = 26, 0.60
_STRESS_RATIOS = (0.05, 0.08, 0.10, 0.15, 0.20, 0.30, 0.40, 0.50, 0.60)
# For each cyclic shear strain in %, the Na from which it holds at those stress ratios.
_STRAIN_CONTOURS = {
    0.0: (0, 5.75, 8.45, 15.75, 20.35, 25, 27.25, 28, 28),
    0.5: (0, 5.25, 7.7, 13, 16.6, 20.75, 22.25, 22.75, 22.5),
    1.0: (0, 4.75, 6.95, 11.25, 13.85, 16.5, 17.25, 17.5, 17),
    2.0: (0, 4.25, 5.75, 8.5, 10, 11.05, 11.2, 11.1, 10.75),
    4.0: (0, 3.2, 4.5, 5.85, 6.5, 6.55, 6.25, 6, 5.7),
}
LARGEST_STRAIN = 8.0


def stress_ratio(
    magnitude: float, acceleration: float, total: ArrayLike, effective: ArrayLike, depth: ArrayLike
) -> Floats:
    """The equivalent cyclic shear stress ratio, 4-2 (1) and (2). Magnitude 5 to 9.5; depth to 20 m."""
    cycles = 0.1 * (within("magnitude", magnitude, 5, 9.5) - 1)
    overburden, carried = positive("total", total), positive("effective", effective)
    at_most("effective", carried, "total", overburden)
    reduction = 1 - 0.015 * within("depth", depth, 0, 20)
    return floats(
        cycles * positive("acceleration", acceleration) / GRAVITY * overburden / carried * reduction
    )


def corrected_n(n: ArrayLike, effective: ArrayLike, reference: float) -> Floats:
    """N1, 4-2 (3) and (4). The reference stress is 98 kPa in the 2001 edition and 100 in 2019."""
    return floats(
        not_negative("n", n) * np.sqrt(positive("reference", reference) / positive("effective", effective))
    )


def fines_increment(fines_percent: ArrayLike) -> Floats:
    """ΔNf, 4-2 figure 2, for 0 to 100% fines. It stays at 11 beyond 50%."""
    return floats(np.interp(within("fines", fines_percent, 0, 100), (5, 10, 20, 50), (0, 6, 8, 11)))


def resistance(na: ArrayLike) -> Floats:
    """The resistance ratio on the 5% strain curve of 4-2 figure 1, for Na of 0 or more."""
    blows = not_negative("na", na)
    root = np.sqrt(np.minimum(blows, HIGHEST_CHARTED_NA))
    fitted = 0.45 * 0.57 * (0.16 * root + (16 * root / (94 - 19 * math.log10(5))) ** 14)
    return floats(np.where(blows > HIGHEST_CHARTED_NA, RESISTANCE_ABOVE_CHART, fitted))


def cyclic_strain(na: ArrayLike, ratio: ArrayLike) -> Floats:
    """γcy in %, 4-3 figure 1. Outside stress ratios of 0.05 to 0.60 the chart's edge is used."""
    blows, ratios = not_negative("na", na), not_negative("ratio", ratio)
    reached = [blows >= np.interp(ratios, _STRESS_RATIOS, contour) for contour in _STRAIN_CONTOURS.values()]
    return floats(np.select(reached, list(_STRAIN_CONTOURS), LARGEST_STRAIN))
