"""A project's houses and people, read from its record."""

from collections.abc import Iterator
from fractions import Fraction

from claims.documents.figure import Point
from claims.fields.spellings import folded
from claims.kinds.workflow import House, Party, Prediction, Street
from claims.kinds.works_project.result import HouseResult, ProjectBody


def _prediction(record: ProjectBody, central: float, low: float, high: float) -> Prediction:
    """Returns the prediction with its range widened by the survey's tolerance."""
    tolerance = record["result"]["tolerance_mm"] or 0
    return Prediction(central, round(low - tolerance, 1), round(high + tolerance, 1))


def _predicted_at(record: ProjectBody, found: HouseResult) -> Prediction | None:
    if found["predicted_mm"] is None or found["low_mm"] is None or found["high_mm"] is None:
        return None
    return _prediction(record, found["predicted_mm"], found["low_mm"], found["high_mm"])


def _points(written: list[list[float]]) -> list[Point]:
    return [(east, north) for east, north in written]


def houses(record: ProjectBody) -> Iterator[House]:
    """Yields each house as the register and the map show it."""
    result = record["result"]
    for given, found, outline in zip(
        record["case"]["houses"], result["houses"], record["workings"]["outlines"], strict=True
    ):
        yield House(
            role="listed",
            number=given["number"],
            address=given["address"],
            deadline=result["claim_deadline"],
            near_m=found["near_m"],
            in_zone=found["in_zone"],
            predicted=_predicted_at(record, found),
            measured_mm=float(Fraction(given["settlement_mm"])) if "settlement_mm" in given else None,
            outline=_points(outline),
        )


def street(record: ProjectBody) -> Street:
    """Returns the works' lines, and the predicted settlement by distance from them."""
    workings = record["workings"]
    return Street(
        routes=[_points(route) for route in workings["routes"]],
        curve=[(at, _prediction(record, central, low, high)) for at, central, low, high in workings["curve"]],
    )


def parties(record: ProjectBody) -> list[Party]:
    """Returns everyone listed, keyed by house and name so that a reply stands when the list is revised."""
    return [
        Party(f"{folded(house['number'])}/{folded(person['name'])}", person["name"], house=house["number"])
        for house in record["case"]["houses"]
        for person in house["people"]
    ]
