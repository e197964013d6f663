"""Euler members that lie along an axis. Each end has three translations, then three rotations."""

from typing import NamedTuple

import numpy as np

from claims.ground.checks import Floats


class Section(NamedTuple):
    """A member's rigidities in kN and m². `bending` is EI against deflection along each other axis."""

    axial: float
    torsion: float
    bending: tuple[float, float, float]


def rectangle(young: float, shear: float, sides: tuple[float, float, float]) -> Section:
    """Returns a rectangular section, whose torsion is by Roark's approximation.

    `sides` are its sizes along x, y and z, with 0 for its own axis.
    """
    short, long = sorted(sides)[1:]
    area = short * long
    ratio = short / long
    twist = long * short**3 * (1 / 3 - 0.21 * ratio * (1 - ratio**4 / 12))
    x, y, z = (young * area * side**2 / 12 for side in sides)
    return Section(young * area, shear * twist, (x, y, z))


def tube(young: float, diameter: float, wall: float, count: int) -> Section:
    """Returns the section of `count` piles side by side.

    Nothing stops a pile turning, so it takes no torsion.
    """
    inner = diameter - 2 * wall
    bending = count * young * np.pi * (diameter**4 - inner**4) / 64
    return Section(count * young * np.pi * (diameter**2 - inner**2) / 4, 0, (bending,) * 3)


def stiffness(section: Section, axis: int, length: float) -> Floats:
    """Returns the 12 × 12 stiffness of a member that runs the positive way along the axis."""
    matrix = np.zeros((12, 12))
    pair = np.array([[1, -1], [-1, 1]]) / length
    h = length
    for dof, rigidity in ((axis, section.axial), (3 + axis, section.torsion)):
        matrix[np.ix_([dof, dof + 6], [dof, dof + 6])] = rigidity * pair
    beam = np.array(
        [
            [12, 6 * h, -12, 6 * h],
            [6 * h, 4 * h * h, -6 * h, 2 * h * h],
            [-12, -6 * h, 12, -6 * h],
            [6 * h, 2 * h * h, -6 * h, 4 * h * h],
        ]
    )
    for across, about, sign in (((axis + 1) % 3, (axis + 2) % 3, 1), ((axis + 2) % 3, (axis + 1) % 3, -1)):
        dofs = [across, 3 + about, across + 6, 9 + about]
        signs = np.array([1, sign, 1, sign])
        matrix[np.ix_(dofs, dofs)] = section.bending[across] / h**3 * beam * np.outer(signs, signs)
    return matrix
