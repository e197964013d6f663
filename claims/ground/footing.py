"""A grid of strip footings on ground that moves: (I + C·Kb)·w = the free field. Units: kN and m."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from math import ceil
from typing import NamedTuple

import numpy as np

from claims.ground import elastic, members
from claims.ground.checks import Floats

PIECES = 12  # along each side, or the next multiple of its bays
VERTICAL = [2, 3, 4, 8, 9, 10]  # of a member's displacements, those that a grillage has


@dataclass(frozen=True)
class Footing:
    """A rectangular grid of strips, on ground whose movement varies with x.

    `beam` is a strip's width and depth, and `sole` the width that bears.
    """

    sides: tuple[float, float]
    bays: tuple[int, int]
    beam: tuple[float, float]
    sole: float
    young: float
    shear: float


class _Grillage(NamedTuple):
    """The strips as beams between nodes. The first `along_x` nodes are those of an outer strip."""

    places: Floats  # x and y of each node
    along_x: int
    stiffness: Floats  # for each node's settlement and two rotations
    lengths: Floats  # each node's share of the strips along x and along y


def _grillage(footing: Footing) -> _Grillage:
    each_bay = [ceil(PIECES / bays) for bays in footing.bays]
    counts = np.multiply(each_bay, footing.bays)
    steps = np.divide(footing.sides, counts)
    nodes = [
        (i, j)
        for j in range(counts[1] + 1)
        for i in range(counts[0] + 1)
        if i % each_bay[0] == 0 or j % each_bay[1] == 0
    ]
    number = {node: index for index, node in enumerate(nodes)}
    stiffness = np.zeros((3 * len(nodes),) * 2)
    lengths = np.zeros((len(nodes), 2))
    width, depth = footing.beam
    for axis in (0, 1):
        sides = (width, 0, depth) if axis else (0, width, depth)
        section = members.rectangle(footing.young, footing.shear, sides)
        matrix = members.stiffness(section, axis, steps[axis])[np.ix_(VERTICAL, VERTICAL)]
        for line in range(0, counts[1 - axis] + 1, each_bay[1 - axis]):
            strip = [number[(line, at) if axis else (at, line)] for at in range(counts[axis] + 1)]
            for ends in pairwise(strip):
                dofs = [3 * end + way for end in ends for way in range(3)]
                stiffness[np.ix_(dofs, dofs)] += matrix
                lengths[list(ends), axis] += steps[axis] / 2
    return _Grillage(np.array(nodes) * steps, counts[0] + 1, stiffness, lengths)


def _condensed(stiffness: Floats) -> Floats:
    """Returns the stiffness against settlement alone, with every node free to rotate."""
    down = np.arange(len(stiffness)) % 3 == 0
    mixed = stiffness[np.ix_(down, ~down)]
    rotations = np.linalg.solve(stiffness[np.ix_(~down, ~down)], mixed.T)
    return np.asarray(stiffness[np.ix_(down, down)] - mixed @ rotations)


def _patches(lengths: Floats, sole: float) -> Floats:
    """Returns the sides on which each node bears: its share of a strip, or a square at a crossing."""
    square = np.sqrt(lengths.sum(axis=1, keepdims=True) * sole)
    return np.where(lengths.all(axis=1, keepdims=True), square, np.where(lengths > 0, lengths, sole))


def settled(
    footing: Footing,
    free_field: Callable[[Floats], Floats],
    thickness: Floats,
    modulus: Floats,
    poisson: Floats,
) -> tuple[Floats, Floats]:
    """Returns x along an outer strip, and its settlement there. `free_field` gives the bare ground's."""
    grillage = _grillage(footing)
    places = grillage.places
    patches = _patches(grillage.lengths, footing.sole)
    offsets = places[None] - places[:, None]
    low, high = offsets - patches / 2, offsets + patches / 2
    flexibility = elastic.under_rectangles(
        low[..., 0], high[..., 0], low[..., 1], high[..., 1], thickness, modulus, poisson
    ) / patches.prod(axis=1)
    matrix = np.eye(len(places)) + flexibility @ _condensed(grillage.stiffness)
    moved = np.linalg.solve(matrix, free_field(places[:, 0]))
    return places[: grillage.along_x, 0], moved[: grillage.along_x]


def off_the_chord(x: Floats, settlement: Floats) -> float:
    """Returns the largest departure from the line between the ends. Sagging is positive."""
    departure = settlement - np.interp(x, x[[0, -1]], settlement[[0, -1]])
    return float(departure[np.round(np.abs(departure), 6).argmax()])
