"""Coupled consolidation of the bricks under a structure: Ku − Qp = f, and Qᵀu + Δt·Hp = the earlier Qᵀu."""

from collections.abc import Callable, Iterator, Sequence
from math import ceil
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from claims.base.errors import BadValueError
from claims.base.messages import _
from claims.ground.bricks import Matrix
from claims.ground.checks import Floats
from claims.ground.structure import Structure

WIDEST_RUN = 20  # the latest of a run's days over its earliest; each run has a step of its own
FEWEST_STEPS = 40
STEPS_TO_THE_EARLIEST = 5
AT_ONCE = 1e-7  # the undrained step, as a share of the time in which the quickest cell drains
MOST_SLIP_ROUNDS = 200
SMALLEST_PART = 40
AT_A_TIME = 100


class State(NamedTuple):
    """The displacements of the soil and the structure, and the excess pore pressures, at one time."""

    displacements: Floats
    pressures: Floats  # of the cells that are solved for


def _dissected(places: Any, unknowns: Any) -> list[Any]:
    """Orders unknowns by nested dissection: each half of the grid comes before the plane between them."""
    own = places[unknowns]
    if len(unknowns) <= SMALLEST_PART or not (extent := np.ptp(own, axis=0)).any():
        return [unknowns]
    along = own[:, extent.argmax()]
    middle = (along.min() + along.max()) // 2
    return [
        *_dissected(places, unknowns[along < middle]),
        *_dissected(places, unknowns[along > middle]),
        unknowns[along == middle],
    ]


def _runs(days: Sequence[float]) -> list[list[float]]:
    """Sorts the days after 0 into groups that can share a step."""
    runs: list[list[float]] = []
    for day in sorted({day for day in days if day > 0}, reverse=True):
        if not runs or day * WIDEST_RUN < runs[0][-1]:
            runs.insert(0, [])
        runs[0].insert(0, day)
    return runs


class Factors:
    """The LU factors of a matrix, in an order that keeps them sparse.

    The matrix is quasi-definite, so it needs no pivoting, which would ruin that order.
    """

    def __init__(self, matrix: Matrix, places: Any) -> None:
        above = places[:, 2] < 0
        unknowns = np.arange(len(places))
        self._order = np.concatenate([*_dissected(places, unknowns[~above]), unknowns[above]])
        ordered = sparse.csc_array(sparse.csr_array(matrix)[self._order][:, self._order])
        self._factors = splu(
            ordered, permc_spec="NATURAL", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )

    def solve(self, load: Floats) -> Floats:
        solution = np.empty_like(load)
        solution[self._order] = self._factors.solve(load[self._order])
        return solution


class Slipping:
    """Solves with the piles' springs elastic, and puts what they cannot carry back as a load."""

    def __init__(self, matrix: Matrix, places: Any, slips: Matrix, springs: Floats, limit: float) -> None:
        self._factors = Factors(matrix, places)
        self._springs = springs
        self._limit = limit
        self._slips = sparse.hstack(
            [slips, sparse.csr_array((len(springs), matrix.shape[0] - slips.shape[1]))], "csr"
        )
        self._influence = np.zeros((len(springs),) * 2)
        self._known = np.zeros(len(springs), bool)

    def _excess(self, elastic: Floats) -> Floats:
        """Finds what the springs cannot carry, by Newton's method on those that have slipped.

        Half a step ends any cycling between two sets of them.
        """
        excess = np.zeros_like(elastic)
        seen = set[bytes]()
        for _round in range(MOST_SLIP_ROUNDS):
            slips = elastic + self._influence @ excess
            beyond = slips - np.clip(slips, -self._limit, self._limit)
            if np.abs(beyond - excess / self._springs).max() < 1e-9 * self._limit:
                return excess
            active = beyond != 0
            missing = np.flatnonzero(active & ~self._known)
            for start in range(0, len(missing), AT_A_TIME):
                new = missing[start : start + AT_A_TIME]
                self._influence[:, new] = self._slips @ self._factors.solve(self._slips[new].T.toarray())
                self._known[new] = True
            matrix = np.diag(1 / self._springs[active]) - self._influence[np.ix_(active, active)]
            target = np.zeros_like(excess)
            target[active] = np.linalg.solve(matrix, (elastic - self._limit * np.sign(beyond))[active])
            excess = (excess + target) / 2 if np.sign(beyond).tobytes() in seen else target
            seen.add(np.sign(beyond).tobytes())
        raise BadValueError(_("the piles' slip does not settle; check their friction and stiffness"))

    def solve(self, load: Floats) -> Floats:
        solution = self._factors.solve(load)
        if np.abs(elastic := self._slips @ solution).max(initial=0) > self._limit:
            solution = self._factors.solve(load + self._slips.T @ self._excess(elastic))
        return np.asarray(solution)


class Coupled:
    """The equations of the soil and the structure together, under the building's `pressure`.

    `given` is the change of pore pressure at the top, centre and bottom of freely draining cells.
    """

    def __init__(self, structure: Structure, pressure: float, given: Floats | None = None) -> None:
        soil = structure.soil
        size = structure.size
        self.structure = structure
        solved = soil.is_solved_for()
        self._free = np.flatnonzero(np.append(soil.is_free(), np.ones(size - len(soil.is_free()), bool)))
        stiffness = soil.stiffness()
        coupling = soil.coupling()
        stiffness.resize((size, size))
        coupling.resize((size, coupling.shape[1]))
        self._limit = structure.piles.slip if structure.piles else 1.0
        self._springs = structure.limits / self._limit
        self._slips = structure.slips[:, self._free]
        self.stiffness = (stiffness + structure.stiffness())[self._free][:, self._free]
        if len(self._springs):
            self.stiffness += self._slips.T @ sparse.diags_array(self._springs) @ self._slips
        top, centre, bottom = np.zeros((3, len(solved))) if given is None else np.where(solved, 0, given)
        flow = sum(map(soil.flow, range(3)), start=sparse.csr_array((len(solved),) * 2))
        self.coupling = coupling[self._free][:, solved]
        self.flow = flow[solved][:, solved]
        # A clay meets the top of the cell below it, which is numbered next, and the bottom of the one above.
        self._outflow = (sparse.triu(flow) @ top + sparse.tril(flow) @ bottom)[solved]
        self._load = (structure.load(pressure) + coupling @ ((top + 4 * centre + bottom) / 6))[self._free]
        self._displacement_places = structure.places()[self._free]
        self._cell_places = soil.places()[1][solved]
        self.unknowns = len(self._free) + int(solved.sum())

    def _whole(self, free: Floats) -> Floats:
        displacements = np.zeros(self.structure.size)
        displacements[self._free] = free
        return displacements

    def stepper(self, step: float) -> Callable[[Floats], State]:
        """Returns a function from the cells' earlier changes of volume to the state one implicit step
        later.
        """
        matrix = sparse.block_array([[self.stiffness, -self.coupling], [-self.coupling.T, -step * self.flow]])
        places = np.concatenate([self._displacement_places, self._cell_places])
        solver = Slipping(matrix, places, self._slips, self._springs, self._limit)
        count = len(self._free)

        def advance(volumes: Floats) -> State:
            solution = solver.solve(np.append(self._load, step * self._outflow - volumes))
            return State(self._whole(solution[:count]), solution[count:])

        return advance

    def volumes(self, state: State) -> Floats:
        return np.asarray(self.coupling.T @ state.displacements[self._free])

    def moment(self) -> float:
        """Returns a step so short that nothing drains in it."""
        yielding = self.coupling.T.power(2) @ (1 / self.stiffness.diagonal())
        return AT_ONCE * float((yielding / self.flow.diagonal()).min())

    def undrained(self) -> State:
        """Returns the state at the instant of loading."""
        cells = self.flow.shape[0]
        if not cells:
            return self.final()
        return self.stepper(self.moment())(np.zeros(cells))

    def final(self) -> State:
        """Returns the state when consolidation is over, and any seepage is steady."""
        if self._outflow.any():
            pressures = Factors(self.flow, self._cell_places).solve(-self._outflow)
        else:
            pressures = np.zeros_like(self._outflow)
        solver = Slipping(self.stiffness, self._displacement_places, self._slips, self._springs, self._limit)
        return State(self._whole(solver.solve(self._load + self.coupling @ pressures)), pressures)

    def course(self, until: float, steps: int) -> Iterator[tuple[float, State]]:
        """Yields the time and state at each step, by second-order backward differences.

        Started from rest, these lag by half a step.
        """
        step = until / (steps - 0.5)
        advance = self.stepper(step * 2 / 3)
        now = before = np.zeros(self.flow.shape[0])
        for count in range(1, steps + 1):
            state = advance((4 * now - before) / 3)
            before = now
            now = self.volumes(state)
            time = until if count == steps else (count - 0.5) * step
            yield time, state

    def at(
        self, days: Sequence[float], each_step: Callable[[float, State], None] | None = None
    ) -> dict[float, State]:
        """Returns the state on each day. `each_step` sees the steps between them too, in order of time."""
        if not self.flow.shape[0]:
            return dict.fromkeys(days, self.final())
        found = {0.0: self.undrained()} if 0 in days else {}
        reached = 0.0
        for run in _runs(days):
            steps = max(FEWEST_STEPS, ceil(STEPS_TO_THE_EARLIEST * run[-1] / run[0] - 1e-9))
            last_time = 0.0
            last_state = None
            for time, state in self.course(run[-1], steps):
                for day in run:
                    if last_state is not None and last_time < day <= time:
                        found[day] = _between(last_state, state, (day - last_time) / (time - last_time))
                if each_step and time > reached:
                    each_step(time, state)
                last_time = time
                last_state = state
            reached = run[-1]
        return found


def _between(first: State, second: State, share: float) -> State:
    return State(*(old + share * (new - old) for old, new in zip(first, second, strict=True)))
