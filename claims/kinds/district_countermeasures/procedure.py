"""Finds the level that a district needs, and what lowering the water to it would do."""

from fractions import Fraction
from itertools import combinations
from math import dist
from typing import Any

from claims.base.exact import Exact, rounded, simplest
from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.district_countermeasures import works
from claims.kinds.district_countermeasures.model import AIMS, District
from claims.kinds.district_countermeasures.result import DistrictResult
from claims.kinds.district_countermeasures.sites import SiteStudy
from claims.kinds.kind import Outcome
from claims.kinds.liquefaction_potential.result import LiquefactionResult
from claims.kinds.settings import Settings

PACK = "district-target"
STATES = {"present": "現況", "lowered": "水位低下後", "walled": "格子状改良後"}
SCHEMES = (
    "small_improvement",
    "group_relocation",
    "redevelopment",
    "public_housing",
    "liquefaction_works",
    "cadastral_survey",
    "loans",
)


def _exact(value: float | None) -> Exact | None:
    return None if value is None else simplest(Fraction(str(value)))


def _number(value: Any) -> float | None:
    return None if known(value) is None else float(value)


def _state_facts(at: str, state: str, result: LiquefactionResult) -> dict[str, Any]:
    figures = result["h1_m"], result["dcy_cm"], result["penetration_mm"], result["tilt_per_mille"]
    return {
        "at": at,
        "state": state,
        **dict(zip(("h1", "dcy", "penetration", "tilt"), map(_exact, figures), strict=True)),
    }


def _least(study: SiteStudy, aim: str, session: Session) -> Exact | None:
    def meets(result: LiquefactionResult) -> bool | None:
        run = session.trial(PACK, {"states": [_state_facts("", "lowered", result)], "sites": []})
        verdict: bool | None = known(run[f"states.meets_{aim}"][0])
        return verdict

    return study.least_level(meets, session.pack_named(PACK, None).parameters["deepest_level"])


def _planned(case: District, studies: list[SiteStudy], least: list[dict[str, Exact | None]]) -> Exact | None:
    """The deepest level that a site needs. A site that needs no lowering asks for none."""
    if case.lowered_water_table_m is not None:
        return case.lowered_water_table_m
    levels = [(each[case.aim], study.study.water_level) for study, each in zip(studies, least, strict=True)]
    if any(level is None for level, _now in levels):
        return None
    return max((level for level, now in levels if level and level > now), default=None)


def _steepest(case: District, settled: list[float | None]) -> Exact | None:
    """Between any two sites, in mm/m. It needs every site's place and settlement."""
    if len(settled) < 2 or None in settled or any(site.x_m is None for site in case.sites):
        return None
    points = [
        ((float(site.x_m or 0), float(site.y_m or 0)), each or 0)
        for site, each in zip(case.sites, settled, strict=True)
    ]
    return rounded(
        max(
            abs(first - second) / dist(here, there)
            for (here, first), (there, second) in combinations(points, 2)
        ),
        2,
    )


def _state(run: Run, row: int, result: LiquefactionResult) -> dict[str, Any]:
    return {
        "h1_m": result["h1_m"],
        "dcy_cm": result["dcy_cm"],
        **{f"meets_{aim}": known(run[f"states.meets_{aim}"][row]) for aim in AIMS},
    }


def _site_notes(studies: list[SiteStudy]) -> list[Any]:
    """Each once, with the sites that it is about."""
    found: dict[tuple[str, str], tuple[Any, dict[str, None]]] = {}
    for study in studies:
        for note in study.notes:
            found.setdefault((note["rule"], note["title"]["ja"]), (note, {}))[1][
                f"{study.site.name} {note['at']}".strip()
            ] = None
    return [note | {"at": "、".join(places)} for note, places in found.values()]


def decide(case: District, session: Session, settings: Settings) -> Outcome[DistrictResult]:
    studies = [SiteStudy(case, row, session, settings) for row in range(len(case.sites))]
    least = [{aim: _least(study, aim, session) for aim in AIMS} for study in studies]
    level = _planned(case, studies, least)
    settled = [None if level is None else study.consolidation_mm(level) for study in studies]
    states = [
        (row, state, result)
        for row, study in enumerate(studies)
        for state, result in zip(
            STATES,
            (study.present, None if level is None else study.lowered(level), study.walled()),
            strict=True,
        )
        if result
    ]
    run = session.run(
        PACK,
        {
            "aim": case.aim,
            "lowering": level is not None,
            "level": level,
            "has_house": case.house is not None,
            "shaking": case.house and case.house.shaking,
            "ground_tilt": _steepest(case, settled),
            "sites": [{"at": site.name, "ground_type": site.ground_type} for site in case.sites],
            "states": [
                _state_facts(f"{case.sites[row].name} {STATES[state]}", state, result)
                for row, state, result in states
            ],
        },
    )
    sites: list[Any] = [
        {
            "name": study.site.name,
            "water_table_m": float(study.study.water_level),
            **{f"level_for_{aim}_m": _number(least[row][aim]) for aim in AIMS},
            "advice": known(run["sites.advice"][row]),
            **dict.fromkeys(STATES),
        }
        for row, study in enumerate(studies)
    ]
    for number, (row, state, result) in enumerate(states):
        sites[row][state] = _state(run, number, result)
        if state == "lowered":
            sites[row][state] |= {
                "consolidation_mm": settled[row],
                "penetration_mm": result["penetration_mm"],
                "tilt_per_mille": result["tilt_per_mille"],
                "house_within": known(run["states.house_within"][number]),
            }
        elif state == "walled":
            sites[row][state]["fl"] = [point["fl"] for point in result["points"]]
    drains = works.of_drains(case.drains, session) if case.drains else None
    walls = works.of_walls(case.walls, session) if case.walls else None
    schemes = session.run("recovery-schemes", dict(case.conditions))
    answer: DistrictResult = {
        "lowered_water_table_m": _number(level),
        "all_meet": known(run["all_meet"]),
        "within_open_cut": known(run["within_open_cut"]),
        "ground_tilt_per_mille": _number(run["ground_tilt"]),
        "ground_tilt_within": known(run["ground_tilt_within"]),
        "sites": sites,
        "drains": drains,
        "walls": walls,
        "schemes": {name: known(schemes[name]) for name in SCHEMES},
        "open": [point for study in studies for point in study.open],
        "notes": [*session.notes(), *_site_notes(studies)],
    }
    return Outcome(answer, {"states": [[row, state] for row, state, _result in states]})
