"""Turns survey readings into the locations that the criteria compare. Measures; decides nothing."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, pairwise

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
    item: str
    at: str
    before: Exact | None
    after: Exact | None
    path: str
    severe: bool | None = False
    typed: bool = False  # not taken from a line of levels
    gauge: Exact | None = None
    place: str | None = None  # shared by the readings of one place in several directions


PairChooser = Callable[[LevelLine, str], list[Location]]


def less(first: Exact | None, second: Exact | None) -> Exact | None:
    return None if first is None or second is None else simplest(first - second)


def size(value: Exact | None) -> Exact:
    return max(value, -value) if value else 0


def _per(rise: Exact | None, run: Exact | None) -> Exact | None:
    return None if rise is None or run is None else simplest(Fraction(rise) / run)


def slopes(start: LevelPoint, end: LevelPoint) -> tuple[Exact | None, Exact | None]:
    run = end.position_m - start.position_m
    return _per(less(end.before_mm, start.before_mm), run), _per(less(end.after_mm, start.after_mm), run)


def _between(line: LevelLine, start: LevelPoint, end: LevelPoint) -> str:
    return f"{line.at} {write_exact(start.position_m)}～{write_exact(end.position_m)}m"


def steepest_span(line: LevelLine) -> tuple[str, Exact | None]:
    read = [point for point in line.points if point.after_mm is not None]
    spans = [(_between(line, *pair), slopes(*pair)[1]) for pair in pairwise(read)]
    return max(spans, key=lambda span: size(span[1]), default=(line.at, None))


def rival_pairs(line: LevelLine, path: str) -> list[Location]:
    """The pairs of points that no other pair beats in both size and share, largest first.

    Whatever the thresholds, the line's best pair is among them.
    """
    pairs: list[tuple[Exact, Exact | None, Exact | None, tuple[LevelPoint, LevelPoint]]] = []
    for pair in combinations([point for point in line.points if point.after_mm is not None], 2):
        low, high = sorted(pair, key=lambda point: point.after_mm or 0)
        before, after = less(high.before_mm, low.before_mm), less(high.after_mm, low.after_mm) or 0
        old_share = None if before is None else max(Fraction(0), Fraction(before) / after) if after else 1
        pairs.append((after, old_share, before, pair))
    rivals: list[Location] = []
    least: Exact | None = None
    for after, old_share, before, pair in sorted(pairs, key=lambda each: (-each[0], each[1] or 0)):
        if old_share is None:
            if any(each.before is None for each in rivals):
                continue
        elif least is None or old_share < least:
            least = old_share
        else:
            continue
        rivals.append(Location("I-3", _between(line, *pair), before, after, path))
    return rivals


def _along(line: LevelLine, path: str, choose_pair: PairChooser) -> Iterator[Location]:
    """Only differences count, so the two surveys may use different datums."""
    points = line.points
    for left, middle, right in zip(points, points[1:], points[2:], strict=False):
        before, after = map(less, slopes(middle, right), slopes(left, middle))
        yield Location("I-1", f"{line.at} {write_exact(middle.position_m)}m", before, after, path)
    yield Location("I-2", line.at, *slopes(points[0], points[-1]), path)
    yield from choose_pair(line, path)
    if any(point.after_mm is None for point in points):
        yield Location("I-3", line.at, None, None, path)  # an unread point may be the highest or lowest


def slopes_of(reading: SlopeReading) -> tuple[Exact | None, Exact | None]:
    before, after = (
        _per(offset, reading.gauge_m) if slope is None else slope
        for slope, offset in (
            (reading.before_mm_per_m, reading.before_offset_mm),
            (reading.after_mm_per_m, reading.after_offset_mm),
        )
    )
    return before, after


def _read(item: str, reading: SlopeReading, path: str) -> Location:
    before, after = slopes_of(reading)
    at = " ".join(filter(None, [reading.at, reading.direction]))
    place = column_named(reading.at) if item == "I-4" or reading.direction else None
    return Location(item, at, before, after, path, typed=True, gauge=reading.gauge_m, place=place)


def locations(measured: Measurements, signs: Signs, choose_pair: PairChooser) -> list[Location]:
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
            Location(
                item,
                each.at,
                each.before_mm,
                each.after_mm,
                f"{path}.{row}",
                getattr(each, "severe", False),
                typed=True,
            )
            for row, each in enumerate(readings or ())
        ]
    for row, line in enumerate(measured.level_lines or ()):
        found += _along(line, f"measurements.level_lines.{row}", choose_pair)
    return sorted(found, key=lambda location: location.item)


def one_for_each_place(found: list[Location]) -> set[int]:
    """The rows of Class I that hold the largest after value of their place."""
    largest: dict[object, int] = {}
    for row, each in sorted(enumerate(found), key=lambda pair: size(pair[1].after)):
        if each.item.startswith("I-") and each.after is not None:
            largest[row if each.place is None else (each.item, each.place)] = row
    return set(largest.values())
