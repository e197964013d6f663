"""A grid of strip footings on ground that moves: (I + C·Kb)·w = the free field. Units: kN and m."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from math import ceil

import numpy as np

from claims.ground import elastic, members
from claims.ground.checks import Floats

PIECES = 12  # along each side, or the next multiple of its bays
VERTICAL = [2, 3, 4, 8, 9, 10]  # of a member's displacements, those that a grillage has


@dataclass(frozen=True)
class Footing:
    """The ground moves with x. `beam` is a strip's width and depth, and `sole` the width that bears."""

    sides: tuple[float, float]
    bays: tuple[int, int]
    beam: tuple[float, float]
    sole: float
    young: float
    shear: float


def settled(
    footing: Footing,
    free_field: Callable[[Floats], Floats],
    thickness: Floats,
    modulus: Floats,
    poisson: Floats,
) -> tuple[Floats, Floats]:
    """x along an outer strip, and its settlement there."""
    each_bay = [ceil(PIECES / bays) for bays in footing.bays]
    counts = np.multiply(each_bay, footing.bays)
    steps = np.divide(footing.sides, counts)
    nodes = [
        (i, j)
        for j in range(counts[1] + 1)
        for i in range(counts[0] + 1)
        if not (i % each_bay[0] and j % each_bay[1])
    ]
    number = {node: index for index, node in enumerate(nodes)}
    stiffness, lengths = np.zeros((3 * len(nodes),) * 2), np.zeros((len(nodes), 2))
    width, depth = footing.beam
    for axis in (0, 1):
        section = members.rectangle(footing.young, footing.shear, (width * axis, width * (1 - axis), depth))
        matrix = members.stiffness(section, axis, steps[axis])[np.ix_(VERTICAL, VERTICAL)]
        for line in range(0, counts[1 - axis] + 1, each_bay[1 - axis]):
            for ends in pairwise(
                number[(line, at) if axis else (at, line)] for at in range(counts[axis] + 1)
            ):
                dofs = [3 * end + way for end in ends for way in range(3)]
                stiffness[np.ix_(dofs, dofs)] += matrix
                lengths[list(ends), axis] += steps[axis] / 2
    down = np.arange(len(stiffness)) % 3 == 0
    mixed = stiffness[np.ix_(down, ~down)]
    condensed = stiffness[np.ix_(down, down)] - mixed @ np.linalg.solve(
        stiffness[np.ix_(~down, ~down)], mixed.T
    )

    # A node bears on its share of the strip; at a crossing, on a square of that area.
    square = np.sqrt(lengths.sum(axis=1, keepdims=True) * footing.sole)
    patches = np.where(
        lengths.all(axis=1, keepdims=True), square, np.where(lengths > 0, lengths, footing.sole)
    )
    places = np.array(nodes) * steps
    offsets = places[None] - places[:, None]
    low, high = offsets - patches / 2, offsets + patches / 2
    flexibility = elastic.under_rectangles(
        low[..., 0], high[..., 0], low[..., 1], high[..., 1], thickness, modulus, poisson
    ) / patches.prod(axis=1)
    moved = np.linalg.solve(np.eye(len(nodes)) + flexibility @ condensed, free_field(places[:, 0]))
    return places[: counts[0] + 1, 0], moved[: counts[0] + 1]


def off_the_chord(x: Floats, settlement: Floats) -> float:
    """The largest departure from the line between the ends. Sagging is positive."""
    departure = settlement - np.interp(x, x[[0, -1]], settlement[[0, -1]])
    return float(departure[np.round(np.abs(departure), 6).argmax()])
