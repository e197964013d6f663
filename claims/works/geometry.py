"""Turns survey readings into the locations that the criteria compare. Measures; decides nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from claims.exact import Exact, simplest, write_exact
from claims.works.survey import (
    Damage,
    GapReading,
    LevelLine,
    LevelPoint,
    Measurements,
    SettlementReading,
    Signs,
    SlopeReading,
)


@dataclass(frozen=True)
class Location:
    item: str
    at: str
    before: Exact | None
    after: Exact | None
    path: str


def _less(first: Exact | None, second: Exact | None) -> Exact | None:
    return None if first is None or second is None else simplest(first - second)


def _per(rise: Exact | None, run: Exact | None) -> Exact | None:
    return None if rise is None or run is None else simplest(Fraction(rise) / run)


def _slopes(start: LevelPoint, end: LevelPoint) -> tuple[Exact | None, Exact | None]:
    run = end.position_m - start.position_m
    return _per(_less(end.before_mm, start.before_mm), run), _per(_less(end.after_mm, start.after_mm), run)


def along(line: LevelLine, path: str) -> Iterator[Location]:
    """Only differences count, so the two surveys may use different datums."""
    points = line.points
    for left, middle, right in zip(points, points[1:], points[2:], strict=False):
        before, after = map(_less, _slopes(middle, right), _slopes(left, middle))
        yield Location("I-1", f"{line.at} {write_exact(middle.position_m)}m", before, after, path)
    yield Location("I-2", line.at, *_slopes(points[0], points[-1]), path)
    read = [point for point in points if point.after_mm is not None]
    if len(read) > 1:
        top, bottom = (pick(read, key=lambda point: point.after_mm or 0) for pick in (max, min))
        yield Location(
            "I-3", line.at, _less(top.before_mm, bottom.before_mm), _less(top.after_mm, bottom.after_mm), path
        )
    if len(read) < len(points):
        yield Location("I-3", line.at, None, None, path)  # an unread point may be the highest or lowest


def _read(item: str, reading: SlopeReading, path: str) -> Location:
    before, after = (
        _per(offset, reading.gauge_m) if slope is None else slope
        for slope, offset in (
            (reading.before_mm_per_m, reading.before_offset_mm),
            (reading.after_mm_per_m, reading.after_offset_mm),
        )
    )
    return Location(item, " ".join(filter(None, [reading.at, reading.direction])), before, after, path)


def locations(measured: Measurements, signs: Signs) -> list[Location]:
    found = []
    for item, name in (("I-1", "deformation"), ("I-2", "foundation_tilt"), ("I-4", "column_tilt")):
        found += [
            _read(item, each, f"measurements.{name}.{row}")
            for row, each in enumerate(getattr(measured, name) or ())
        ]
    in_millimetres: tuple[tuple[str, str, Sequence[SettlementReading | GapReading] | None], ...] = (
        ("I-3", "measurements.relative_settlement", measured.relative_settlement),
        ("II-1", "signs.foundation_fracture", signs.foundation_fracture),
        ("II-2", "signs.joint_gap", signs.joint_gap),
    )
    for item, path, readings in in_millimetres:
        found += [
            Location(item, each.at, each.before_mm, each.after_mm, f"{path}.{row}")
            for row, each in enumerate(readings or ())
        ]
    for row, line in enumerate(measured.level_lines or ()):
        found += along(line, f"measurements.level_lines.{row}")
    return sorted(found, key=lambda location: location.item)


def change_of(damage: Damage) -> str | None:
    """None where the two surveys cannot be compared."""
    if damage.after is None:
        return None
    after = damage.after.measures()
    if not any(after.values()):
        return "unchanged"
    if damage.before is None:
        return None
    before = damage.before.measures()
    if not any(before.values()):
        return "new"
    if any(after[name] > before[name] for name in after.keys() & before.keys()):
        return "grown"
    return "unchanged" if after.keys() == before.keys() else None
