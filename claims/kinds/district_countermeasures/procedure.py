"""Finds the level that a district needs, and what lowering the water to it would do."""

from collections.abc import Iterator
from typing import Any

from claims.base.exact import Exact
from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.district_countermeasures import facts, works
from claims.kinds.district_countermeasures.facts import SiteState
from claims.kinds.district_countermeasures.model import AIMS, District
from claims.kinds.district_countermeasures.result import DistrictResult, DistrictWorkings, SiteResult, State
from claims.kinds.district_countermeasures.sites import SiteStudy
from claims.kinds.kind import Outcome
from claims.kinds.liquefaction_potential.result import LiquefactionResult
from claims.kinds.results import Note
from claims.kinds.settings import Settings

PACK = "district-target"
# For each aim, the shallowest water table at which a site meets it.
Levels = dict[str, Exact | None]


def _number(value: Any) -> float | None:
    return None if known(value) is None else float(value)


def _least_level(study: SiteStudy, aim: str, session: Session) -> Exact | None:
    def meets(result: LiquefactionResult) -> bool | None:
        run = session.trial(PACK, {"states": [facts.state("", "lowered", result)], "sites": []})
        verdict: bool | None = known(run[f"states.meets_{aim}"][0])
        return verdict

    return study.least_level(meets, session.pack_named(PACK, None).parameters["deepest_level"])


def _planned_level(
    case: District, session: Session, studies: list[SiteStudy], least: list[Levels]
) -> Exact | None:
    """Returns the level to which the water is lowered, or None if the pack plans none."""
    sites = [
        {
            "at": study.site.name,
            "present_level": study.study.water_level,
            "target_level": levels["target"],
            "mitigation_level": levels["mitigation"],
        }
        for study, levels in zip(studies, least, strict=True)
    ]
    given = {"aim": case.aim, "stated_level": case.lowered_water_table_m, "sites": sites}
    level: Exact | None = known(session.run("district-level", given)["planned_level"])
    return level


def _schemes(run: Run) -> dict[str, bool | None]:
    """Returns whether the district fits each scheme.

    Every yes-or-no rule of the pack is a scheme, unless it is an alert, a `passing` step or over a list.
    """
    schemes = {}
    for name, rule in run.pack.rules.items():
        is_auxiliary = rule.spec.alert or rule.spec.passing or rule.rows
        if rule.type.kind == "boolean" and not is_auxiliary:
            schemes[name] = known(run[name])
    return schemes


def _states(studies: list[SiteStudy], level: Exact | None) -> Iterator[SiteState]:
    for row, study in enumerate(studies):
        yield SiteState(row, "present", study.present)
        if level is not None:
            yield SiteState(row, "lowered", study.lowered(level))
        if walled := study.walled():
            yield SiteState(row, "walled", walled)


def _judged(run: Run, row: int, result: LiquefactionResult) -> State:
    return {
        "h1_m": result["h1_m"],
        "dcy_cm": result["dcy_cm"],
        "meets_target": known(run["states.meets_target"][row]),
        "meets_mitigation": known(run["states.meets_mitigation"][row]),
    }


def _site_result(
    run: Run, states: list[SiteState], site_row: int, study: SiteStudy, least: Levels, settled: float | None
) -> SiteResult:
    """Gathers one site's result from those rows of `states` that are its own."""
    rows = {state.name: row for row, state in enumerate(states) if state.site_row == site_row}
    site: SiteResult = {
        "name": study.site.name,
        "water_table_m": float(study.study.water_level),
        "level_for_target_m": _number(least["target"]),
        "level_for_mitigation_m": _number(least["mitigation"]),
        "advice": known(run["sites.advice"][site_row]),
        "present": _judged(run, rows["present"], study.present),
        "lowered": None,
        "walled": None,
    }
    if (row := rows.get("lowered")) is not None:
        result = states[row].result
        site["lowered"] = {
            **_judged(run, row, result),
            "consolidation_mm": settled,
            "penetration_mm": result["penetration_mm"],
            "tilt_per_mille": result["tilt_per_mille"],
            "house_within": known(run["states.house_within"][row]),
        }
    if (row := rows.get("walled")) is not None:
        result = states[row].result
        site["walled"] = {**_judged(run, row, result), "fl": [point["fl"] for point in result["points"]]}
    return site


def _site_notes(studies: list[SiteStudy]) -> list[Note]:
    """Returns each of the sites' notes once, with all the places that it is about."""
    notes: dict[tuple[str, str], Note] = {}
    places: dict[tuple[str, str], list[str]] = {}
    for study in studies:
        for note in study.notes:
            key = (note["rule"], note["title"]["ja"])
            notes.setdefault(key, note)
            places.setdefault(key, []).append(f"{study.site.name} {note['at']}".strip())
    return [{**note, "at": "、".join(dict.fromkeys(places[key]))} for key, note in notes.items()]


def decide(case: District, session: Session, settings: Settings) -> Outcome[DistrictResult, DistrictWorkings]:
    """Judges each site as it is, with the water at the planned level, and inside any grid walls."""
    studies = [SiteStudy(case, row, session, settings) for row in range(len(case.sites))]
    least = [{aim: _least_level(study, aim, session) for aim in AIMS} for study in studies]
    level = _planned_level(case, session, studies, least)
    settled = [None if level is None else study.consolidation_mm(level) for study in studies]
    states = list(_states(studies, level))
    run = session.run(PACK, facts.district(case, level, settled, states))
    sites = [
        _site_result(run, states, row, study, least[row], settled[row]) for row, study in enumerate(studies)
    ]
    drains = works.of_drains(case.drains, session) if case.drains else None
    walls = works.of_walls(case.walls, session) if case.walls else None
    schemes = session.run("recovery-schemes", dict(case.conditions))
    result: DistrictResult = {
        "lowered_water_table_m": _number(level),
        "all_meet": known(run["all_meet"]),
        "within_open_cut": known(run["within_open_cut"]),
        "ground_tilt_per_mille": _number(run["ground_tilt"]),
        "ground_tilt_within": known(run["ground_tilt_within"]),
        "sites": sites,
        "drains": drains,
        "walls": walls,
        "schemes": _schemes(schemes),
        "open": [point for study in studies for point in study.open],
        "notes": [*session.notes(), *_site_notes(studies)],
    }
    return Outcome(result, {"states": [[state.site_row, state.name] for state in states]})
