"""Liquefaction by the AIJ method. Stresses are in kPa, depths in m and accelerations in gal.

The formulas are those of guidance 4-2 and 4-3. What they read from charts is given as `Charts`.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from claims.ground.checks import Floats, at_most, floats, not_negative, positive, within

GRAVITY = 980.0


def _cycles(magnitude: float) -> Floats:
    return floats(0.1 * (within("magnitude", magnitude, 5, 9.5) - 1))


def stress_ratio(
    magnitude: float, acceleration: float, total: ArrayLike, effective: ArrayLike, depth: ArrayLike
) -> Floats:
    """Returns the equivalent cyclic shear stress ratio, 4-2 (1) and (2).

    Valid for magnitudes from 5 to 9.5 and depths to 20 m.
    """
    cycles = _cycles(magnitude)
    overburden = positive("total", total)
    carried = positive("effective", effective)
    at_most("effective", carried, "total", overburden)
    reduction = 1 - 0.015 * within("depth", depth, 0, 20)
    return floats(
        cycles * positive("acceleration", acceleration) / GRAVITY * overburden / carried * reduction
    )


def stress_ratio_from_shear(magnitude: float, shear: ArrayLike, effective: ArrayLike) -> Floats:
    """Returns the cyclic stress ratio from the largest shear stress (kPa) of a response analysis, 6-2."""
    return floats(_cycles(magnitude) * positive("shear", shear) / positive("effective", effective))


def corrected_n(n: ArrayLike, effective: ArrayLike, reference: ArrayLike) -> Floats:
    """Returns N1, the N value corrected to the reference stress, 4-2 (3) and (4)."""
    return floats(
        not_negative("n", n) * np.sqrt(positive("reference", reference) / positive("effective", effective))
    )


@dataclass(frozen=True)
class Charts:
    """The guidance's charts as numbers, which a rule pack supplies."""

    reference_stress: Floats
    fines_chart: Floats  # fines in %, and ΔNf at each
    resistance_fit: Floats  # a, Cr, two coefficients of Cs, the strain in %, and the exponent
    resistance_end: Floats  # the highest Na on the chart, and the resistance beyond it
    chart_ratios: Floats
    strain_contours: Floats  # each is a strain in %, then the Na from which it holds at those ratios
    largest_strain: Floats

    def fines_increment(self, fines_percent: ArrayLike) -> Floats:
        """Returns ΔNf, 4-2 figure 2, for 0 to 100% fines. Beyond the chart its edge is used."""
        return floats(np.interp(within("fines", fines_percent, 0, 100), *self.fines_chart))

    def resistance(self, na: ArrayLike) -> Floats:
        """Returns the resistance ratio of 4-2 figure 1, for Na of 0 or more."""
        a, cr, base, slope, strain, exponent = map(float, self.resistance_fit)
        blows = not_negative("na", na)
        highest, beyond = self.resistance_end
        root = np.sqrt(np.minimum(blows, highest))
        fitted = a * cr * (0.16 * root + (16 * root / (base - slope * math.log10(strain))) ** exponent)
        return floats(np.where(blows > highest, beyond, fitted))

    def cyclic_strain(self, na: ArrayLike, ratio: ArrayLike) -> Floats:
        """Returns γcy in %, 4-3 figure 1. Beyond the chart its edge is used."""
        blows = not_negative("na", na)
        ratios = not_negative("ratio", ratio)
        reached = [blows >= np.interp(ratios, self.chart_ratios, each[1:]) for each in self.strain_contours]
        return floats(np.select(reached, list(self.strain_contours[:, 0]), self.largest_strain))
