"""Immediate settlement of layered elastic ground on a rigid base."""

import numpy as np
from numpy.typing import ArrayLike

from claims.ground import checks
from claims.ground.checks import Floats, floats, positive, single, within


def _influence(length: Floats, depth: Floats, poisson: Floats) -> Floats:
    """Returns Steinbrenner's Is = (1 − ν²)·F1 + (1 − ν − 2ν²)·F2 in S = q·B·Is / E.

    It is for the corner of a flexible B × L rectangle on a layer H thick. `length` is L/B and `depth` is
    H/B.
    """
    along = np.arcsinh(1 / length) - np.arcsinh(1 / np.hypot(length, depth))
    across = np.arcsinh(length) - np.arcsinh(length / np.hypot(1, depth))
    f1 = (length * along + across) / np.pi
    f2 = depth / (2 * np.pi) * np.arctan2(length, depth * np.sqrt(length**2 + depth**2 + 1))
    return floats((1 - poisson**2) * f1 + (1 - poisson - 2 * poisson**2) * f2)


def immediate_settlement(
    pressure: float,
    x1: float,
    x2: float,
    y1: float,
    y2: float,
    thickness: ArrayLike,
    modulus: ArrayLike,
    poisson: ArrayLike,
) -> float:
    """Settlement in m of a point on the surface, from a flexible rectangle of `pressure` (kPa).

    The rectangle lies at signed offsets x1 < x2, y1 < y2 (m) from the point. Each layer, from the
    surface down, has a thickness (m) and Young's modulus (kPa) over 0, and a Poisson's ratio from 0 to
    0.5. Beside the load the result can be negative: heave. Stresses are those of a uniform half-space,
    so the spreading of load by a stiff crust is ignored.
    Source: Steinbrenner, layered as in the liquefaction guidance, 5-7.
    """
    pressure = single("pressure", pressure)
    x1 = single("x1", x1)
    x2 = single("x2", x2)
    y1 = single("y1", y1)
    y2 = single("y2", y2)
    checks.less("x1", x1, "x2", x2)
    checks.less("y1", y1, "y2", y2)
    thickness = positive("thickness", thickness)
    modulus = positive("modulus", modulus)
    poisson = within("poisson", poisson, 0, 0.5)
    checks.same_length(thickness=thickness, modulus=modulus, poisson=poisson)
    return pressure * float(under_rectangles(x1, x2, y1, y2, thickness, modulus, poisson))


def under_rectangles(
    x1: ArrayLike,
    x2: ArrayLike,
    y1: ArrayLike,
    y2: ArrayLike,
    thickness: Floats,
    modulus: Floats,
    poisson: Floats,
) -> Floats:
    """Returns `immediate_settlement` for 1 kPa on each of many rectangles, without its checks."""
    edges = np.append(0, np.cumsum(thickness))

    def corner(x: ArrayLike, y: ArrayLike) -> Floats:
        width = np.minimum(np.abs(x), np.abs(y))
        length = np.maximum(np.abs(x), np.abs(y))
        real = width >= checks.SMALLEST
        width = np.where(real, width, 1)
        length = np.where(real, length, 1)
        ratio = (length / width)[..., None]
        tops, bottoms = (_influence(ratio, z / width[..., None], poisson) for z in (edges[:-1], edges[1:]))
        return floats(real * np.sign(np.multiply(x, y)) * width * np.sum((bottoms - tops) / modulus, axis=-1))

    return corner(x2, y2) - corner(x1, y2) - corner(x2, y1) + corner(x1, y1)
