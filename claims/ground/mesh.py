"""Finite-volume cells for a stack of clay slices, however many slices there are."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from claims.ground.checks import Floats, floats

# Cells grow geometrically away from a drain, about 1,000-fold, and then stay the same size.
_GROWTH = 10.0
_FINEST = 1e-3
# A step in mv·√cv of more than this factor is a boundary between soils, and gets a cell face.
_CONTRAST = 1.2
# The share of the stack beside a boundary in which cells are smallest.
_SEAM = 0.005


@dataclass(frozen=True)
class Mesh:
    """The cells of a stack of clay: what each holds of every slice, and what passes between them."""

    overlap: Floats  # (cells, slices): the metres of each slice that lie in each cell
    conductance: Floats  # (cells + 1,): flow through each face in m/day for 1 kPa; 0 where sealed


def build_mesh(
    thickness: Floats, cv: Floats, mv: Floats, drains_top: bool, drains_bottom: bool, cells: int
) -> Mesh:
    """Lays out from `cells` to about twice as many cells along ∫dz/√cv, in which all clays drain alike."""
    edges = np.append(0, np.cumsum(thickness / np.sqrt(cv)))
    length = edges[-1]
    edges /= length
    even = np.linspace(0, 1, 4001)
    graded = _graded(even, drains_top, drains_bottom)

    contrast = np.abs(np.diff(np.log(mv * np.sqrt(cv))))
    sharpest = np.argsort(-contrast, kind="stable")[: cells // 2]
    boundaries = edges[1:-1][sharpest[contrast[sharpest] > np.log(_CONTRAST)]]
    # An uneven load also drives water across boundaries and away from a sealed face: crowd cells there.
    seams = np.concatenate((boundaries, [] if drains_top else [0], [] if drains_bottom else [1]))
    crowding = np.arcsinh((graded[:, None] - seams) / _SEAM).sum(axis=1)
    crowding -= crowding[0]
    even += crowding / max(crowding[-1], 40)
    end = even[-1]
    stops = np.unique(np.concatenate(([0, end], np.interp(boundaries, graded, even))).round(12))
    runs = [np.linspace(a, b, max(1, round((b - a) * cells)), endpoint=False) for a, b in pairwise(stops)]
    spaced = np.append(np.concatenate(runs), end)
    faces = np.interp(spaced, even, graded)
    nodes = np.interp((spaced[:-1] + spaced[1:]) / 2, even, graded)

    def overlap(cuts: Floats) -> Floats:
        shared = np.minimum(cuts[1:, None], edges[1:]) - np.maximum(cuts[:-1, None], edges[:-1])
        return floats(np.maximum(shared, 0) * length * np.sqrt(cv))

    # Slices between two nodes resist in series. cv·mv is k/γw.
    conductance = 1 / (overlap(np.concatenate(([0], nodes, [1]))) @ (1 / (cv * mv)))
    if not drains_top:
        conductance[0] = 0
    if not drains_bottom:
        conductance[-1] = 0
    return Mesh(overlap(faces), conductance)


def _graded(even: Floats, drains_top: bool, drains_bottom: bool) -> Floats:
    """Maps 0..1 onto itself, crowding points towards each face that drains."""

    def from_drain(x: Floats) -> Floats:
        return floats(np.arcsinh(_FINEST * np.sinh(_GROWTH * x)) / np.arcsinh(_FINEST * np.sinh(_GROWTH)))

    if drains_top and drains_bottom:
        return floats(np.where(even < 0.5, from_drain(2 * even) / 2, 1 - from_drain(2 - 2 * even) / 2))
    return from_drain(even) if drains_top else 1 - from_drain(1 - even)
