"""A project's houses and people, read from its record."""

from collections.abc import Iterator
from fractions import Fraction

from claims.fields.spellings import folded
from claims.kinds.body import RecordBody
from claims.kinds.workflow import House, Party, Prediction, Street


def _prediction(record: RecordBody, central: float, low: float, high: float) -> Prediction:
    tolerance = record["result"]["tolerance_mm"]
    return Prediction(central, round(low - tolerance, 1), round(high + tolerance, 1))


def houses(record: RecordBody) -> Iterator[House]:
    result = record["result"]
    for given, found, outline in zip(
        record["case"]["houses"], result["houses"], record["workings"]["outlines"], strict=True
    ):
        values = [found[key] for key in ("predicted_mm", "low_mm", "high_mm")]
        yield House(
            "listed",
            given["number"],
            given["address"],
            result["claim_deadline"],
            found["near_m"],
            found["in_zone"],
            None if None in values else _prediction(record, *values),
            float(Fraction(given["settlement_mm"])) if "settlement_mm" in given else None,
            outline,
        )


def street(record: RecordBody) -> Street:
    workings = record["workings"]
    return Street(
        workings["routes"], [(at, _prediction(record, *values)) for at, *values in workings["curve"]]
    )


def parties(record: RecordBody) -> list[Party]:
    """Keyed by house and name, so that a reply stands when the list is revised."""
    return [
        Party(f"{folded(house['number'])}/{folded(each['name'])}", each["name"], house=house["number"])
        for house in record["case"]["houses"]
        for each in house["people"]
    ]
