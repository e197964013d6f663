"""What a map may know of each record: a position and a few results, and no text that a user wrote."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from fractions import Fraction
from typing import Any

import orjson

from claims.base.errors import refusal
from claims.base.messages import _
from claims.kinds import every_kind
from claims.kinds.abilities import Mapped, outcomes_of
from claims.records.record import Record
from claims.records.replay import alterations

MAPPED = {kind.name: kind for kind in every_kind() if isinstance(kind, Mapped)}
Value = Fraction | bool | str | None


@dataclass(frozen=True)
class Place:
    """A record's position, with the results that the maps show, by key."""

    sha256: str
    kind: str
    decided_on: date
    latitude: float
    longitude: float
    values: dict[str, Value]


@dataclass(frozen=True)
class MapEntry:
    """A record that was offered for the map. `name` is for messages only: an id may hold someone's name."""

    name: str
    kind: str
    place: Place | None


def _value(kind: Mapped, key: str, stored: Any) -> Value:
    """Reads one mapped result. Raises ValueError for a value that its kind cannot give."""
    if stored is None:
        return None
    if kind.mapped[key] is Fraction:
        number = Fraction(str(stored))
        float(number)  # raises where it is too large to plot
        return number
    is_unknown_outcome = type(stored) is str and stored not in outcomes_of(kind)
    if type(stored) is not kind.mapped[key] or is_unknown_outcome:
        raise ValueError(key)
    return stored if isinstance(stored, bool) else str(stored)


def _place(record: Record) -> Place | None:
    """Returns what is plotted for a record, or None if its case has no location."""
    case = record.case
    if (location := case.get("location")) is None:
        return None
    latitude, longitude = (float(Fraction(str(location[key]))) for key in ("latitude", "longitude"))
    if abs(latitude) > 80 or abs(longitude) > 180:
        raise ValueError(location)
    kind = MAPPED[record.kind]
    values = {key: _value(kind, key, record.result.get(key)) for key in kind.mapped}
    decided_on = date.fromisoformat(case["decision_date"])
    return Place(record.sha256, record.kind, decided_on, latitude, longitude, values)


class District:
    """Takes records one at a time and keeps little of each. The same record counts once."""

    def __init__(self, records: Iterable[Record] = ()) -> None:
        self._entries: dict[str, MapEntry] = {}
        self._replaced: set[str] = set()
        self.refused = 0  # files that the caller could not read; the pages say so
        for record in records:
            self.add(record)

    def add(self, record: Record) -> None:
        """Takes a record of any kind. Refuses one that was altered, or whose values cannot be plotted."""
        if any(alterations(record)):
            raise refusal(_("the record has been altered"))
        try:
            place = _place(record) if record.kind in MAPPED else None
            if record.kind in MAPPED and (earlier := record.result.get("replaces")):
                self._replaced.add(earlier["sha256"])
        except (ArithmeticError, KeyError, TypeError, ValueError):
            raise refusal(_("has a location or result that cannot be mapped")) from None
        self._entries[record.sha256] = MapEntry(record.id, record.kind, place)

    def _current(self) -> list[MapEntry]:
        return [
            entry
            for sha256, entry in self._entries.items()
            if entry.kind in MAPPED and sha256 not in self._replaced
        ]

    def places(self) -> list[Place]:
        """Returns what is plotted, in an order that does not depend on that of the files."""
        return sorted(
            (entry.place for entry in self._current() if entry.place), key=lambda place: place.sha256
        )

    def unlocated(self) -> list[MapEntry]:
        return [entry for entry in self._current() if entry.place is None]

    def replaced(self) -> list[MapEntry]:
        return [entry for sha256, entry in self._entries.items() if sha256 in self._replaced]

    def of_other_kinds(self) -> list[MapEntry]:
        return [entry for entry in self._entries.values() if entry.kind not in MAPPED]

    def repeated(self) -> list[MapEntry]:
        """Returns the ids that have several records on the map, none of which replaces the others."""
        counts = Counter((entry.name, entry.kind) for entry in self._current() if entry.place)
        return [MapEntry(name, kind, None) for (name, kind), count in counts.items() if count > 1]


def _feature(place: Place) -> dict[str, object]:
    values = {key: place.values.get(key) for kind in MAPPED.values() for key in kind.mapped}
    return {
        "type": "Feature",
        "geometry": {"type": "Point", "coordinates": [place.longitude, place.latitude]},
        "properties": {
            "record_sha256": place.sha256,
            "kind": place.kind,
            "decision_date": place.decided_on,
            **{key: float(value) if isinstance(value, Fraction) else value for key, value in values.items()},
        },
    }


def geojson(places: Iterable[Place]) -> bytes:
    """Writes GeoJSON (RFC 7946). Every feature has every property, so that a GIS sees one table."""
    collection = {"type": "FeatureCollection", "features": [_feature(place) for place in places]}
    return orjson.dumps(collection, option=orjson.OPT_APPEND_NEWLINE)
