"""Layered, saturated, linear elastic soil in 8-node bricks with one pore pressure each. Units: kN, m, day.

Depth is z. Nodes and cells are numbered with z running fastest, and displacements by direction, then node.
The soil varies only with depth, so each matrix is a sum of Kronecker products of one-dimensional ones.
Source: Tsuchiya and Ohtsuki (1984).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from scipy import sparse

from claims.ground.checks import Floats

Matrix = Any  # scipy's sparse arrays have no usable types


def product(factors: Sequence[Any]) -> Matrix:
    """Returns the Kronecker product of one-dimensional matrices."""
    return reduce(lambda first, second: sparse.kron(first, second, "csr"), factors)


def _ends(cells: int, first: float, second: float) -> Matrix:
    """Returns a row for each node and a column for each cell, with these values at the cell's two nodes."""
    return sparse.diags_array(
        [np.full(cells, float(first)), np.full(cells, float(second))],
        offsets=[0, -1],
        shape=(cells + 1, cells),
    )


def _integral(sizes: Floats, weights: Any, left: bool, right: bool) -> Matrix:
    """Returns ∫ w·Nᵢ·Nⱼ along one axis, with the left or the right shape function differentiated."""
    slope = _ends(len(sizes), -1, 1)
    mean = _ends(len(sizes), 0.5, 0.5)
    derivatives = [left, right].count(True)
    scale = weights * sizes ** (1.0 - derivatives)
    matrix = (slope if left else mean) @ sparse.diags_array(scale) @ (slope if right else mean).T
    return matrix if left or right else matrix + slope @ sparse.diags_array(scale / 12) @ slope.T


def _chain(conductances: Floats) -> Matrix:
    """Returns the outflow of cells in a row, given the conductance of each face, the two ends included."""
    faces = _ends(len(conductances) - 1, -1, 1)
    return faces.T @ sparse.diags_array(conductances) @ faces


@dataclass(frozen=True)
class Bricks:
    """A block of soil. `edges` are the cells' faces along x, y and z; its values go by level of cells.

    A level whose permeability is infinite drains freely, so its pore pressure is given and not solved for.
    """

    edges: tuple[Floats, Floats, Floats]
    young: Floats
    poisson: Floats
    permeability: tuple[Floats, Floats]  # horizontal and vertical, each over the unit weight of water
    drains: tuple[bool, bool]  # at the top and at the base
    fixed_base: bool = False

    @property
    def sizes(self) -> list[Floats]:
        return [np.diff(each) for each in self.edges]

    @property
    def shape(self) -> tuple[int, ...]:
        """The number of nodes along each axis."""
        return tuple(map(len, self.edges))

    def stiffness(self) -> Matrix:
        """Returns K, the stiffness of the soil's skeleton, before any displacement is held."""
        shear = self.young / (2 * (1 + self.poisson))
        lame = 2 * shear * self.poisson / (1 - 2 * self.poisson)

        def gradients(weights: Floats, first: int, second: int) -> Matrix:
            return product(
                [
                    _integral(sizes, weights if axis == 2 else 1, axis == first, axis == second)
                    for axis, sizes in enumerate(self.sizes)
                ]
            )

        spread = sum(gradients(shear, axis, axis) for axis in range(3))
        blocks = [[gradients(lame, i, j) + gradients(shear, j, i) for j in range(3)] for i in range(3)]
        for axis in range(3):
            blocks[axis][axis] += spread
        return sparse.block_array(blocks, format="csr")

    def coupling(self) -> Matrix:
        """Returns Q, whose transpose gives each cell's change of volume."""
        return sparse.vstack(
            [
                product(
                    [
                        _ends(len(sizes), -1, 1) if axis == way else _ends(len(sizes), 0.5, 0.5) * sizes
                        for axis, sizes in enumerate(self.sizes)
                    ]
                )
                for way in range(3)
            ],
            "csr",
        )

    def flow(self, axis: int) -> Matrix:
        """Returns the part of H along one axis.

        Sides pass nothing, and rows of freely draining cells mean nothing.
        """
        sizes = self.sizes
        horizontal, vertical = self.permeability
        permeability = vertical if axis == 2 else horizontal
        factors = [sparse.diags_array(each) for each in sizes]
        if axis < 2:
            factors[2] = sparse.diags_array(sizes[2] * np.where(np.isinf(permeability), 0, permeability))
        halves = np.pad(sizes[axis] / 2 / (permeability if axis == 2 else 1), 1)
        resistance = halves[:-1] + halves[1:]
        conductance = np.divide(1, resistance, out=np.zeros_like(resistance), where=resistance > 0)
        for end, drains in zip((0, -1), self.drains, strict=True):
            if axis != 2 or not drains:
                conductance[end] = 0
        factors[axis] = _chain(conductance)
        return product(factors)

    def is_solved_for(self) -> Any:
        """Tells for each cell whether its pore pressure is an unknown."""
        return np.tile(np.isfinite(self.permeability[1]), len(self.sizes[0]) * len(self.sizes[1]))

    def places(self) -> tuple[Any, Any]:
        """Returns the grid's indices of each displacement, and of each cell's first node."""
        nodes, cells = (np.indices(np.array(self.shape) - less).reshape(3, -1).T for less in (0, 1))
        return np.tile(nodes, (3, 1)), cells

    def is_free(self) -> Any:
        """Tells for each displacement whether it is free. The sides are on rollers."""
        free = np.ones((3, *self.shape), bool)
        free[0, [0, -1]] = free[1, :, [0, -1]] = free[2, :, :, -1] = False
        if self.fixed_base:
            free[:2, :, :, -1] = False
        return free.ravel()
