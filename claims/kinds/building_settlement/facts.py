"""What is read from a solution, and the facts by which the pack checks it. Settlements are in mm."""

from typing import Any, NamedTuple

import numpy as np

from claims.base.exact import Exact, rounded
from claims.engine.run import Facts
from claims.ground.bricks import Bricks
from claims.ground.checks import Floats
from claims.ground.coupled import State
from claims.ground.structure import Structure
from claims.kinds.building_settlement.model import BuildingStudy


class Settlements(NamedTuple):
    """The settlement of three points of the building."""

    centre: float
    corner: float  # on the side of any works
    far_corner: float


def exact(value: Any, places: int = 1) -> Exact:
    """Rounds twice, so that a machine's last digits cannot tip a value that lies on a half."""
    return rounded(rounded(float(value), places + 3), places)


def settlements(structure: Structure, state: State) -> Settlements:
    """Reads the settlement of the centre and of two corners from one state of the solution."""
    surface = 1000 * structure.surface(state.displacements)
    x, y = structure.lines
    centre = tuple(int(np.abs(each).argmin()) for each in structure.plan)
    return Settlements(float(surface[centre]), surface[x[0], y[0]], surface[x[-1], y[0]])


def _days_to_drain_a_cell(soil: Bricks) -> float:
    """Returns h²/cv of the slowest cell that lies beside a drain."""
    _horizontal, vertical = soil.permeability
    drains_top, drains_bottom = soil.drains
    _widths, _lengths, heights = soil.sizes
    free = np.isinf(vertical)
    beside = ~free & (np.append(drains_top, free[:-1]) | np.append(free[1:], drains_bottom))
    confined = soil.young * (1 - soil.poisson) / ((1 + soil.poisson) * (1 - 2 * soil.poisson))
    return float((heights**2 / (vertical * confined))[beside].max(initial=0))


def _point(at: str, settled: float, on_other_mesh: float | None) -> Facts:
    return {
        "at": at,
        "settled": exact(settled),
        "on_other_mesh": None if on_other_mesh is None else exact(on_other_mesh),
    }


def solution(
    case: BuildingStudy,
    structure: Structure,
    final: Settlements,
    on_other_mesh: Settlements | None,
    settled: Floats,
    contact: Floats,
) -> Facts:
    """Returns the pack's facts. `settled` and `contact` are the final settlement and pressure by column."""
    return {
        "most": exact(settled.max()),
        "least": exact(settled.min()),
        "points": [
            _point("中央", final.centre, on_other_mesh.centre if on_other_mesh else None),
            _point("隅角部", final.corner, on_other_mesh.corner if on_other_mesh else None),
        ],
        "first_day": min((day for day in case.days if day), default=None),
        "cell_days": exact(_days_to_drain_a_cell(structure.soil), 2),
        "plot_ratio": min(size / (2 * case.building.half(axis)) for axis, size in enumerate(case.plot_m)),
        "weighed": bool(case.building.pressure_kpa),
        "lowers": case.lowers,
        "piled": structure.piles is not None,
        "least_contact": exact(contact.min()),
    }
