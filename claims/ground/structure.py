"""A frame and its piles on the bricks. Units: kN and m.

The whole building is built, and each of its displacements is then mirrored into the half or quarter that is
meshed. So members on or across a plane of symmetry need no special case.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from claims.ground import members
from claims.ground.bricks import Bricks, Matrix
from claims.ground.checks import Floats
from claims.ground.members import Section

Node = tuple[int, int, int]  # along x and y of the whole plan; then a storey, or minus a level of the soil
TURNS_OVER = ((0, 4, 5), (1, 3, 5))  # the displacements that change sign in a mirror across x, and across y


@dataclass(frozen=True)
class Frame:
    """A regular frame of `storeys`, each `storey` high, with one section for each sort of member."""

    storeys: int
    storey: float
    young: float
    shear: float
    foundation_beam: tuple[float, float]  # width and depth
    beam: tuple[float, float]
    column: tuple[float, float]


@dataclass(frozen=True)
class Piles:
    """The tubular piles under the columns.

    `friction` is the limit of the shaft's stress at each level of nodes, from the head to the tip.
    """

    diameter: float
    wall: float
    young: float
    counts: tuple[int, int, int]  # under an inner, an edge and a corner column
    friction: Floats
    slip: float  # at which that limit is reached


class Member(NamedTuple):
    """A beam, column or length of pile between two nodes, with its 12 × 12 stiffness."""

    kind: str
    axis: int
    ends: tuple[Node, Node]
    matrix: Floats


def hats(at: Floats, points: Floats) -> Floats:
    """Returns a row for each of `at`, with its share of what acts at each point between its neighbours."""
    return np.array([np.interp(points, at, row) for row in np.eye(len(at))])


def tributary(edges: Floats) -> Floats:
    """Returns the length that belongs to each node: half of the cell on either side."""
    return np.convolve(np.diff(edges), [0.5, 0.5])


class Structure:
    """A building on the soil, with its displacements numbered after the soil's own.

    `columns` are the lines of columns along x and y, centred on 0. A grid that starts at 0 is a half.
    """

    def __init__(
        self, soil: Bricks, columns: Sequence[Floats], frame: Frame | None, piles: Piles | None
    ) -> None:
        self.soil = soil
        self.columns = columns
        self.piles = piles
        self.halved = [bool(edges[0] == 0) for edges in soil.edges[:2]]
        self.plan = [
            np.append(-edges[:0:-1], edges) if half else edges
            for edges, half in zip(soil.edges, self.halved, strict=False)
        ]
        self.share = 0.5 ** sum(self.halved)
        self.lines = [
            [int(np.abs(plan - each).argmin()) for each in own]
            for plan, own in zip(self.plan, columns, strict=True)
        ]
        self._first = 3 * int(np.prod(soil.shape))  # the number of the first displacement that is its own
        self._own: dict[tuple[int, ...], int] = {}
        self.members: list[Member] = []
        if frame:
            self.members += self._frame(frame)
        if piles:
            self.members += self._piles(piles)
        dofs = [
            [self._dof(node, way, each.kind) for node in each.ends for way in range(6)]
            for each in self.members
        ]
        self._dofs, self._signs = np.array(dofs, int).reshape(-1, 12, 2).transpose(2, 0, 1)
        self._matrices = np.array([each.matrix for each in self.members]).reshape(-1, 12, 12)
        self.size = self._first + len(self._own)
        self.slips, self.limits = self._springs()

    def _meshed(self, axis: int, index: int) -> tuple[int, int]:
        """Returns the grid's own line for an index of the whole plan, and its side of the mirror."""
        if not self.halved[axis]:
            return abs(index), 1
        offset = index - len(self.plan[axis]) // 2
        return abs(offset), int(np.sign(offset))

    def soil_dof(self, i: int, j: int, level: int, way: int = 2) -> int:
        """Returns the number of a displacement of the soil at a node of the whole plan; down by default."""
        index = (way, self._meshed(0, i)[0], self._meshed(1, j)[0], level)
        return int(np.ravel_multi_index(index, (3, *self.soil.shape)))

    def _dof(self, node: Node, way: int, kind: str) -> tuple[int, int]:
        """Returns the number and sign of a member's displacement. The sign is 0 for one that is held."""
        plan_i, plan_j, level = node
        i, across_x = self._meshed(0, plan_i)
        j, across_y = self._meshed(1, plan_j)
        sign = (across_x if way in TURNS_OVER[0] else 1) * (across_y if way in TURNS_OVER[1] else 1)
        if sign == 0 or (kind == "pile" and way == 5):
            return 0, 0
        # The surface shares all its translations with the soil. A pile shares only the horizontal ones.
        if (level == 0 and way < 3) or (level < 0 and way < 2):
            return self.soil_dof(plan_i, plan_j, -level, way), sign
        return self._first + self._own.setdefault((i, j, level, way), len(self._own)), sign

    def _frame(self, frame: Frame) -> Iterator[Member]:
        def section(x: float, y: float, z: float) -> Section:
            return members.rectangle(frame.young, frame.shear, (x, y, z))

        for storey, axis in product(range(frame.storeys + 1), (0, 1)):
            kind = "beam" if storey else "foundation_beam"
            width, depth = frame.beam if storey else frame.foundation_beam
            own = section(width, 0, depth) if axis else section(0, width, depth)
            lines = self.lines[axis]
            # A foundation beam bears at every node.
            stops = lines if storey else range(lines[0], lines[-1] + 1)
            for first, last in pairwise(stops):
                matrix = members.stiffness(own, axis, self.plan[axis][last] - self.plan[axis][first])
                for line in self.lines[1 - axis]:
                    start, end = (
                        (line, each, storey) if axis else (each, line, storey) for each in (first, last)
                    )
                    yield Member(kind, axis, (start, end), matrix)
        matrix = members.stiffness(section(*frame.column, 0), 2, frame.storey)
        for i, j, storey in product(self.lines[0], self.lines[1], range(frame.storeys)):
            yield Member("column", 2, ((i, j, storey + 1), (i, j, storey)), matrix)

    def _counts(self) -> Iterator[tuple[int, int, int]]:
        """Yields the node of each column that has piles, and how many it has."""
        for i, j in product(self.lines[0], self.lines[1]):
            outer = sum(each in (lines[0], lines[-1]) for each, lines in zip((i, j), self.lines, strict=True))
            if self.piles and (count := self.piles.counts[outer]):
                yield i, j, count

    def _piles(self, piles: Piles) -> Iterator[Member]:
        for (i, j, count), level in product(self._counts(), range(len(piles.friction) - 1)):
            section = members.tube(piles.young, piles.diameter, piles.wall, count)
            matrix = members.stiffness(section, 2, self.soil.sizes[2][level])
            yield Member("pile", 2, ((i, j, -level), (i, j, -level - 1)), matrix)

    def _springs(self) -> tuple[Matrix, Floats]:
        """Returns a row for each pile spring, which gives its slip, and the most that each can carry."""
        limits: dict[tuple[int, int], float] = {}
        if piles := self.piles:
            shaft = (
                piles.friction * np.pi * piles.diameter * tributary(self.soil.edges[2][: len(piles.friction)])
            )
            for (i, j, count), level in product(self._counts(), range(1, len(shaft))):
                pair = self._dof((i, j, -level), 2, "pile")[0], self.soil_dof(i, j, level)
                limits[pair] = limits.get(pair, 0) + self.share * count * shaft[level]
        rows = np.repeat(np.arange(len(limits)), 2)
        count = len(limits)
        matrix = sparse.csr_array(
            (np.tile([1.0, -1.0], count), (rows, np.array(list(limits), int).ravel())),
            shape=(count, self.size),
        )
        return matrix, np.array(list(limits.values()))

    def places(self) -> Any:
        """Returns the grid's indices of each displacement. Those above the ground have a negative depth."""
        own = np.array([(i, j, -level) for i, j, level, _way in self._own], int).reshape(-1, 3)
        return np.concatenate([self.soil.places()[0], own])

    def stiffness(self) -> Matrix:
        """Returns the stiffness of the members, without the piles' springs."""
        values = self.share * self._matrices * self._signs[:, :, None] * self._signs[:, None, :]
        rows, columns = np.broadcast_arrays(self._dofs[:, :, None], self._dofs[:, None, :])
        matrix = sparse.csr_array((values.ravel(), (rows.ravel(), columns.ravel())), shape=(self.size,) * 2)
        matrix.eliminate_zeros()
        return matrix

    def _footprint(self) -> list[Floats]:
        return [plan[lines[0] : lines[-1] + 1] for plan, lines in zip(self.plan, self.lines, strict=True)]

    def load(self, pressure: float) -> Floats:
        """Returns the force on each displacement from an even pressure over the building's footprint."""
        forces = np.zeros(self.size)
        areas = np.outer(*map(tributary, self._footprint()))
        for (i, j), area in np.ndenumerate(areas):
            forces[self.soil_dof(self.lines[0][0] + i, self.lines[1][0] + j, 0)] += (
                self.share * pressure * area
            )
        return forces

    def surface(self, displacements: Floats) -> Floats:
        """Returns the settlement at every node of the whole plan."""
        meshed = displacements[: self._first].reshape(3, *self.soil.shape)[2, :, :, 0]
        x, y = ([self._meshed(axis, index)[0] for index in range(len(self.plan[axis]))] for axis in (0, 1))
        return np.asarray(meshed[np.ix_(x, y)])

    def end_forces(self, displacements: Floats) -> Floats:
        return np.asarray(np.einsum("mij,mj->mi", self._matrices, displacements[self._dofs] * self._signs))

    def contact_pressures(self, displacements: Floats, pressure: float) -> Floats:
        """Returns, at each column, the force on soil and piles over its tributary area."""
        footprint = self._footprint()
        forces = pressure * np.outer(*map(tributary, footprint))
        for member, ends in zip(self.members, self.end_forces(displacements), strict=True):
            for (i, j, level), vertical in zip(member.ends, ends[[2, 8]], strict=True):
                if level == 0 and member.kind != "pile":
                    forces[i - self.lines[0][0], j - self.lines[1][0]] -= vertical
        x, y = map(hats, self.columns, footprint)
        return np.asarray(x @ forces @ y.T / np.outer(*map(tributary, self.columns)))

    def pile_forces(self, displacements: Floats) -> Floats:
        """Returns the force in each spring along the piles' shafts."""
        full_slip = self.piles.slip if self.piles else 1
        return np.asarray(self.limits * np.clip(self.slips @ displacements / full_slip, -1, 1))
