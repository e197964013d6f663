"""Turns survey readings into the locations that the criteria compare. It measures, and decides nothing."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, pairwise
from typing import NamedTuple

from claims.base.exact import Exact, simplest, write_exact
from claims.kinds.works_claim.names import column_named
from claims.kinds.works_claim.survey import (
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
    """One place's values for one item of the criteria. `path` leads to its readings in the case."""

    item: str
    at: str
    before: Exact | None
    after: Exact | None
    path: str
    severe: bool | None = False
    typed: bool = False  # not taken from a line of levels
    gauge: Exact | None = None
    place: str | None = None  # of a typed slope: its name in one spelling, without the direction
    has_direction: bool = False


class Slopes(NamedTuple):
    """A slope in mm/m at each survey, or None where it was not read."""

    before: Exact | None
    after: Exact | None


class Span(NamedTuple):
    """The stretch between two points of a line of levels, with its slope at the after survey."""

    at: str
    slope: Exact | None


class _Pair(NamedTuple):
    """Two points of a line, and how far the one lies above the other at each survey."""

    points: tuple[LevelPoint, LevelPoint]
    before: Exact | None
    after: Exact
    old_share: Exact | None  # of `after`, the part that was there before the works


# The items that may be typed as slopes, each with its list in `Measurements`.
SLOPE_FIELDS = {"I-1": "deformation", "I-2": "foundation_tilt", "I-4": "column_tilt"}


def less(first: Exact | None, second: Exact | None) -> Exact | None:
    """Returns `first - second`, or None if either was not read."""
    return None if first is None or second is None else simplest(first - second)


def size(value: Exact | None) -> Exact:
    """Returns the absolute value, or 0 for what was not read."""
    return max(value, -value) if value else 0


def _per(rise: Exact | None, run: Exact | None) -> Exact | None:
    return None if rise is None or run is None else simplest(Fraction(rise) / run)


def slopes(start: LevelPoint, end: LevelPoint) -> Slopes:
    """Returns the slope from `start` to `end`. A rise is positive."""
    run = end.position_m - start.position_m
    return Slopes(
        before=_per(less(end.before_mm, start.before_mm), run),
        after=_per(less(end.after_mm, start.after_mm), run),
    )


def _between(line: LevelLine, start: LevelPoint, end: LevelPoint) -> str:
    return f"{line.at} {write_exact(start.position_m)}～{write_exact(end.position_m)}m"


def _read_afterwards(line: LevelLine) -> list[LevelPoint]:
    return [point for point in line.points if point.after_mm is not None]


def steepest_span(line: LevelLine) -> Span:
    """Returns the steepest stretch between neighbours among the points that the after survey read."""
    spans = [Span(_between(line, *pair), slopes(*pair).after) for pair in pairwise(_read_afterwards(line))]
    return max(spans, key=lambda span: size(span.slope), default=Span(line.at, None))


def _compared(points: tuple[LevelPoint, LevelPoint]) -> _Pair:
    low, high = sorted(points, key=lambda point: point.after_mm or 0)
    before = less(high.before_mm, low.before_mm)
    after = less(high.after_mm, low.after_mm) or 0
    old_share: Exact | None
    if before is None:
        old_share = None
    elif after:
        old_share = max(Fraction(0), Fraction(before) / after)
    else:
        old_share = 1
    return _Pair(points, before, after, old_share)


def _rival_pairs(line: LevelLine, path: str) -> list[Location]:
    """Returns the pairs of points that no other pair beats in both size and share, largest first.

    Whatever the thresholds, the line's best pair is among them. Of the pairs that the before survey did
    not read, only the largest is kept.
    """
    pairs = [_compared(points) for points in combinations(_read_afterwards(line), 2)]
    pairs.sort(key=lambda pair: (-pair.after, pair.old_share or 0))
    rivals: list[Location] = []
    least_old_share: Exact | None = None
    for pair in pairs:
        if pair.old_share is None:
            if any(each.before is None for each in rivals):
                continue
        elif least_old_share is None or pair.old_share < least_old_share:
            least_old_share = pair.old_share
        else:
            continue
        rivals.append(Location("I-3", _between(line, *pair.points), pair.before, pair.after, path))
    return rivals


def _level_lines(measured: Measurements) -> dict[str, LevelLine]:
    """Returns the lines of levels by their paths in the case."""
    return {f"measurements.level_lines.{row}": line for row, line in enumerate(measured.level_lines or ())}


def rival_pairs(measured: Measurements) -> dict[str, list[Location]]:
    """Returns, by the path of each line of levels, the pairs of points that may stand for it."""
    return {path: _rival_pairs(line, path) for path, line in _level_lines(measured).items()}


def _along(line: LevelLine, path: str, best_pair: Location | None) -> Iterator[Location]:
    """Yields a line's locations. Only differences count, so the two surveys may use different datums."""
    points = line.points
    for left, middle, right in zip(points, points[1:], points[2:], strict=False):
        before, after = map(less, slopes(middle, right), slopes(left, middle))
        yield Location("I-1", f"{line.at} {write_exact(middle.position_m)}m", before, after, path)
    tilt = slopes(points[0], points[-1])
    yield Location("I-2", line.at, tilt.before, tilt.after, path)
    if best_pair:
        yield best_pair
    if any(point.after_mm is None for point in points):
        yield Location("I-3", line.at, None, None, path)  # an unread point may be the highest or lowest


def slopes_of(reading: SlopeReading) -> Slopes:
    """Returns the slopes as they were typed, or else works them out from the offsets."""
    before = reading.before_mm_per_m
    if before is None:
        before = _per(reading.before_offset_mm, reading.gauge_m)
    after = reading.after_mm_per_m
    if after is None:
        after = _per(reading.after_offset_mm, reading.gauge_m)
    return Slopes(before, after)


def _typed_slopes(measured: Measurements) -> Iterator[Location]:
    for item, name in SLOPE_FIELDS.items():
        for row, reading in enumerate(getattr(measured, name) or ()):
            before, after = slopes_of(reading)
            yield Location(
                item,
                reading.at_and_direction,
                before,
                after,
                f"measurements.{name}.{row}",
                typed=True,
                gauge=reading.gauge_m,
                place=column_named(reading.at),
                has_direction=bool(reading.direction),
            )


def _typed_millimetres(measured: Measurements, signs: Signs) -> Iterator[Location]:
    lists: tuple[tuple[str, str, Sequence[SettlementReading | GapReading] | None], ...] = (
        ("I-3", "measurements.relative_settlement", measured.relative_settlement),
        ("II-1", "signs.foundation_fracture", signs.foundation_fracture),
        ("II-2", "signs.joint_gap", signs.joint_gap),
    )
    for item, path, readings in lists:
        for row, reading in enumerate(readings or ()):
            severe = reading.severe if isinstance(reading, GapReading) else False
            yield Location(
                item, reading.at, reading.before_mm, reading.after_mm, f"{path}.{row}", severe, typed=True
            )


def locations(measured: Measurements, signs: Signs, best_pairs: Mapping[str, Location]) -> list[Location]:
    """Returns every location that was typed or that follows from a line of levels, in order of item.

    `best_pairs` has, by a line's path, the pair of points that stands for its relative settlement.
    """
    found = [*_typed_slopes(measured), *_typed_millimetres(measured, signs)]
    for path, line in _level_lines(measured).items():
        found += _along(line, path, best_pairs.get(path))
    return sorted(found, key=lambda location: location.item)
