"""The facts by which the pack judges each state of each site against the district's aims."""

from fractions import Fraction
from itertools import combinations
from math import dist
from typing import NamedTuple

from claims.base.exact import Exact, rounded, simplest
from claims.engine.run import Facts
from claims.kinds.district_countermeasures.model import District
from claims.kinds.district_countermeasures.result import StateName
from claims.kinds.liquefaction_potential.result import LiquefactionResult

STATES = {"present": "現況", "lowered": "水位低下後", "walled": "格子状改良後"}


class SiteState(NamedTuple):
    """The result of one site's study in one state. It is a row of the pack's list of states."""

    site_row: int
    name: StateName
    result: LiquefactionResult


def _exact(value: float | None) -> Exact | None:
    return None if value is None else simplest(Fraction(str(value)))


def state(at: str, name: StateName, result: LiquefactionResult) -> Facts:
    """Returns a row of the pack's list of states, labelled `at`."""
    return {
        "at": at,
        "state": name,
        "h1": _exact(result["h1_m"]),
        "dcy": _exact(result["dcy_cm"]),
        "penetration": _exact(result["penetration_mm"]),
        "tilt": _exact(result["tilt_per_mille"]),
    }


def _steepest(case: District, settled: list[float | None]) -> Exact | None:
    """Returns the steepest tilt between two sites, in mm/m. It needs every site's place and settlement."""
    points = []
    for site, settlement in zip(case.sites, settled, strict=True):
        if site.x_m is None or settlement is None:
            return None
        points.append(((float(site.x_m), float(site.y_m or 0)), settlement))
    tilts = [
        abs(first - second) / dist(here, there) for (here, first), (there, second) in combinations(points, 2)
    ]
    return rounded(max(tilts), 2) if tilts else None


def district(
    case: District, level: Exact | None, settled: list[float | None], states: list[SiteState]
) -> Facts:
    """Returns the facts with the water lowered to `level`, which makes each site settle as in `settled`."""
    return {
        "aim": case.aim,
        "lowering": level is not None,
        "level": level,
        "has_house": case.house is not None,
        "shaking": case.house.shaking if case.house else None,
        "ground_tilt": _steepest(case, settled),
        "sites": [{"at": site.name, "ground_type": site.ground_type} for site in case.sites],
        "states": [
            state(f"{case.sites[each.site_row].name} {STATES[each.name]}", each.name, each.result)
            for each in states
        ],
    }
