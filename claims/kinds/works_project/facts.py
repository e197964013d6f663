"""The facts that each pack reads from a works project."""

from collections.abc import Iterator

from claims.engine.run import Facts
from claims.fields.addresses import address_stem, same_address
from claims.fields.models import value_of
from claims.fields.spellings import folded
from claims.kinds.works_claim.cause.model import ACTIVITIES
from claims.kinds.works_project.geometry import Position
from claims.kinds.works_project.model import House, WorksProject

MOST_COMPARED = 20  # earlier houses that a house is compared with, so that a long list stays quick


def entitlement(case: WorksProject) -> Facts:
    """Returns the facts from which `works-entitlement` gives the deadline for claims."""
    return {"works_ongoing": case.works.ongoing, "completed_on": case.works.completed_on}


def _twins(houses: list[House]) -> Iterator[str | None]:
    """Yields, for each house, the number of an earlier one with the same address, position and people."""
    seen: dict[object, list[House]] = {}
    for house in houses:
        people = frozenset(folded(person.name) for person in house.people)
        key = (address_stem(house.address), house.east_m, house.north_m, house.near_m, people)
        alike = seen.setdefault(key, [])
        twins = (each.number for each in alike[-MOST_COMPARED:] if same_address(each.address, house.address))
        yield next(twins, None)
        alike.append(house)


def zone(case: WorksProject, positions: list[Position], calculated_radius: int | None) -> Facts:
    """Returns the facts for `project-zone`, which decides the houses to survey."""
    unmodelled = case.ground.not_modelled() if case.ground else []
    return {
        "found_radius": value_of(case.findings.survey_radius_m),
        "calculated_radius": calculated_radius,
        "has_unmodelled": bool(unmodelled),
        "unmodelled": "、".join(ACTIVITIES[each] for each in unmodelled) if case.ground else None,
        "houses": [
            {
                "at": house.number,
                "near": position.near_m,
                "found_in_zone": value_of(house.in_zone),
                "has_owner": any(person.role == "owner" for person in house.people),
                "twin": twin,
            }
            for house, position, twin in zip(case.houses, positions, _twins(case.houses), strict=True)
        ],
    }
