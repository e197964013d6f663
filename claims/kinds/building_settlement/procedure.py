"""Solves the case, checks its mesh, and gathers the result."""

from typing import Any, NamedTuple

import numpy as np

from claims.base.progress import listener
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.ground.coupled import State
from claims.ground.structure import Structure
from claims.kinds.building_settlement import facts, meshing
from claims.kinds.building_settlement.assembly import assembled
from claims.kinds.building_settlement.model import BuildingStudy
from claims.kinds.building_settlement.result import BuildingResult, BuildingWorkings
from claims.kinds.kind import Outcome
from claims.kinds.soil.column import blamed

STEPS_TO_A_POINT = 2  # of the curve that the record keeps


class MeshCheck(NamedTuple):
    """The final settlements on a finer or a coarser mesh, and that mesh's size."""

    final: facts.Settlements
    unknowns: int


def _shown(values: Any, places: int = 1) -> Any:
    """Rounds a number, or each number of an array or a nested list, for the record."""
    if np.ndim(values):
        return [_shown(each, places) for each in values]
    return float(facts.exact(values, places))


def _moments(structure: Structure, states: list[State]) -> dict[str, float]:
    """Returns the largest bending moment in each kind of member, in any of `states`."""
    largest: dict[str, float] = {}
    for state in states:
        for member, ends in zip(structure.members, structure.end_forces(state.displacements), strict=True):
            bending = np.delete(ends.reshape(2, 6)[:, 3:], member.axis, axis=1)
            largest[member.kind] = max(largest.get(member.kind, 0), np.abs(bending).max())
    return {kind: _shown(value) for kind, value in largest.items()}


def _pile_shares(structure: Structure, states: list[State], pressure: float) -> list[float] | None:
    """Returns the percentage of the weight that piles carry in each state. None without piles or weight."""
    if not structure.piles or not pressure:
        return None
    weight = structure.load(pressure).sum()
    return [_shown(100 * structure.pile_forces(each.displacements).sum() / weight) for each in states]


def _on_another_mesh(case: BuildingStudy, used: meshing.Grid) -> MeshCheck | None:
    grid = meshing.for_checking(case, used)
    if grid is None:
        return None
    coupled = assembled(case, grid)
    return MeshCheck(facts.settlements(coupled.structure, coupled.final()), coupled.unknowns)


def decide(case: BuildingStudy, session: Session) -> Outcome[BuildingResult, BuildingWorkings]:
    """Solves for each of the case's days and for the end, and solves the end again on another mesh."""
    grid = meshing.chosen(case)
    coupled = assembled(case, grid)
    structure = coupled.structure
    course: list[list[float]] = []

    def note_step(day: float, state: State) -> None:
        reached = facts.settlements(structure, state)
        course.append([day, reached.centre, reached.corner])
        listener.get()(len(course))

    with blamed("building.piles"):
        by_day = coupled.at(case.days, note_step)
        final = coupled.final()
        other = _on_another_mesh(case, grid)
    states = [*(by_day[day] for day in case.days), final]
    *on_days, at_last = (facts.settlements(structure, state) for state in states)
    pressure = float(case.building.pressure_kpa or 0)
    surface = 1000 * structure.surface(final.displacements)
    settled = surface[np.ix_(*structure.lines)]
    contact = structure.contact_pressures(final.displacements, pressure)
    shares = _pile_shares(structure, states, pressure)

    given = facts.solution(case, structure, at_last, other.final if other else None, settled, contact)
    run = session.run("building-settlement", given)
    change = known(run["mesh_change_percent"])
    result: BuildingResult = {
        "centre_mm": [_shown(each.centre) for each in on_days],
        "corner_mm": [_shown(each.corner) for each in on_days],
        "final_centre_mm": _shown(at_last.centre),
        "final_corner_mm": _shown(at_last.corner),
        "final_far_corner_mm": _shown(at_last.far_corner),
        "differential_mm": float(run["differential_mm"]),
        "pile_share_percent": shares[:-1] if shares else None,
        "final_pile_share_percent": shares[-1] if shares else None,
        "columns": {"settlement_mm": _shown(settled), "contact_pressure_kpa": _shown(contact)},
        "moments_kn_m": _moments(structure, states),
        "unknowns": coupled.unknowns,
        "mesh_change_percent": None if change is None else float(change),
        "notes": session.notes(),
    }
    workings: BuildingWorkings = {
        "cells": [len(each) - 1 for each in grid.edges],
        "other_unknowns": other.unknowns if other else None,
        "curve": _shown(course[::STEPS_TO_A_POINT]),
        "profile": _shown(np.transpose([structure.plan[0], surface[:, surface.shape[1] // 2]])),
    }
    return Outcome(result, workings)
