"""Solves the case, checks its mesh, and gathers the result."""

from typing import Any

import numpy as np

from claims.base.exact import Exact, rounded
from claims.base.progress import listener
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.ground.bricks import Bricks
from claims.ground.checks import Floats
from claims.ground.coupled import State
from claims.ground.structure import Structure
from claims.kinds.building_settlement import meshing
from claims.kinds.building_settlement.assembly import assembled
from claims.kinds.building_settlement.model import BuildingStudy
from claims.kinds.building_settlement.result import BuildingResult
from claims.kinds.kind import Outcome
from claims.kinds.soil.column import blamed

STEPS_TO_A_POINT = 2


def _exact(value: Any, places: int = 1) -> Exact:
    """Rounded twice, so that a machine's last digits cannot tip a value that lies on a half."""
    return rounded(rounded(float(value), places + 3), places)


def _shown(values: Any, places: int = 1) -> Any:
    return [_shown(each, places) for each in values] if np.ndim(values) else float(_exact(values, places))


def _points(structure: Structure, state: State) -> Floats:
    """In mm: the centre, a corner on the side of any works, and one on the other side."""
    surface, (x, y) = 1000 * structure.surface(state.displacements), structure.lines
    centre = tuple(int(np.abs(each).argmin()) for each in structure.plan)
    return np.array([surface[centre], surface[x[0], y[0]], surface[x[-1], y[0]]])


def _moments(structure: Structure, states: list[State]) -> dict[str, float]:
    """The largest bending moment in each kind of member, on any of the days or finally."""
    largest: dict[str, float] = {}
    for state in states:
        for member, ends in zip(structure.members, structure.end_forces(state.displacements), strict=True):
            bending = np.delete(ends.reshape(2, 6)[:, 3:], member.axis, axis=1)
            largest[member.kind] = max(largest.get(member.kind, 0), np.abs(bending).max())
    return {kind: _shown(value) for kind, value in largest.items()}


def _days_to_drain_a_cell(soil: Bricks) -> float:
    """h²/cv of the slowest cell that lies beside a drain."""
    free = np.isinf(soil.permeability[1])
    beside = ~free & (np.append(soil.drains[0], free[:-1]) | np.append(free[1:], soil.drains[1]))
    confined = soil.young * (1 - soil.poisson) / ((1 + soil.poisson) * (1 - 2 * soil.poisson))
    return float((soil.sizes[2] ** 2 / (soil.permeability[1] * confined))[beside].max(initial=0))


def _on_another_mesh(case: BuildingStudy, grid: meshing.Grid | None) -> tuple[Floats, int] | None:
    if grid is None:
        return None
    coupled = assembled(case, grid)
    return _points(coupled.structure, coupled.final()), coupled.unknowns


def decide(case: BuildingStudy, session: Session) -> Outcome[BuildingResult]:
    grid, pressure = meshing.chosen(case), float(case.building.pressure_kpa or 0)
    coupled, course = assembled(case, grid), list[list[float]]()
    structure = coupled.structure

    def note(day: float, state: State) -> None:
        course.append([day, *_points(structure, state)[:2]])
        listener.get()(len(course))

    with blamed("building.piles"):
        found, final = coupled.at(case.days, note), coupled.final()
        other = _on_another_mesh(case, meshing.for_checking(case, grid))
    states = [*(found[day] for day in case.days), final]
    centre, corner, far = _shown(np.array([_points(structure, each) for each in states]).T)
    surface = 1000 * structure.surface(final.displacements)
    settled, contact = (
        surface[np.ix_(*structure.lines)],
        structure.contact_pressures(final.displacements, pressure),
    )
    shares = None
    if structure.piles and pressure:
        weight = structure.load(pressure).sum()
        shares = _shown([100 * structure.pile_forces(each.displacements).sum() / weight for each in states])
    run = session.run(
        "building-settlement",
        {
            "most": _exact(settled.max()),
            "least": _exact(settled.min()),
            "points": [
                {"at": at, "settled": _exact(value), "on_other_mesh": other and _exact(other[0][row])}
                for row, (at, value) in enumerate(
                    zip(("中央", "隅角部"), _points(structure, final), strict=False)
                )
            ],
            "first_day": min((day for day in case.days if day), default=None),
            "cell_days": _exact(_days_to_drain_a_cell(structure.soil), 2),
            "plot_ratio": min(size / (2 * case.building.half(axis)) for axis, size in enumerate(case.plot_m)),
            "weighed": bool(pressure),
            "lowers": case.lowers,
            "piled": structure.piles is not None,
            "least_contact": _exact(contact.min()),
        },
    )
    change = known(run["mesh_change_percent"])
    result: BuildingResult = {
        "centre_mm": centre[:-1],
        "corner_mm": corner[:-1],
        "final_centre_mm": centre[-1],
        "final_corner_mm": corner[-1],
        "final_far_corner_mm": far[-1],
        "differential_mm": float(run["differential_mm"]),
        "pile_share_percent": shares and shares[:-1],
        "final_pile_share_percent": shares and shares[-1],
        "columns": {"settlement_mm": _shown(settled), "contact_pressure_kpa": _shown(contact)},
        "moments_kn_m": _moments(structure, states),
        "unknowns": coupled.unknowns,
        "mesh_change_percent": None if change is None else float(change),
        "notes": session.notes(),
    }
    return Outcome(
        result,
        {
            "cells": [len(each) - 1 for each in grid.edges],
            "other_unknowns": other and other[1],
            "curve": _shown(course[::STEPS_TO_A_POINT]),
            "profile": _shown(np.transpose([structure.plan[0], surface[:, surface.shape[1] // 2]])),
        },
    )
