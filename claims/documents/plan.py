"""A plan to scale, with north at the top."""

import math
from collections.abc import Iterable, Iterator

from claims.documents.figure import GREY, INK, TEXT_WIDTH, Figure, Label, Line, Point, Shape, box

WHITE = "#ffffff"
SCALE_BAR_ROOM, FOOT, CLEARANCE = 150, 46, 26


def round_down(value: float) -> float:
    """To 1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(value))
    return power * next((factor for factor in (5, 2) if factor * power <= value), 1)


def scale_bar(left: float, bottom: float, per_metre: float) -> Iterator[Shape]:
    metres = round_down(SCALE_BAR_ROOM / per_metre)
    half = metres * per_metre / 2
    length, unit = (metres / 1000, "km") if metres >= 1000 else (metres, "m")
    yield box(left, bottom, half, 4, fill=INK)
    yield box(left + half, bottom, half, 4, fill=WHITE)
    for n, text in enumerate(("0", f"{length / 2:g}", f"{length:g} {unit}")):
        yield Label((left + n * half, bottom + 8), text, 7.5, "middle")


def north_arrow(x: float, bottom: float, name: str) -> Iterator[Shape]:
    for side, fill in ((-6, INK), (6, WHITE)):
        yield Line([(x, bottom + 28), (x + side, bottom), (x, bottom + 7), (x, bottom + 28)], fill=fill)
    yield Label((x, bottom + 32), name, 9, "middle")


class Plan:
    """A figure that holds all the places, which are metres east and north. `foot` is left free below."""

    def __init__(
        self,
        places: Iterable[Point],
        caption: str,
        tallest: float,
        foot: float = 0,
        clearance: float = CLEARANCE,
    ) -> None:
        easts, norths = zip(*places, strict=True)
        wide, deep = max(max(easts) - min(easts), 2), max(max(norths) - min(norths), 2)
        self.per_metre = min((TEXT_WIDTH - 2 * clearance) / wide, (tallest - 2 * clearance) / deep)
        height, bottom = deep * self.per_metre + 2 * clearance, foot + FOOT
        self._middle = (max(easts) + min(easts)) / 2, (max(norths) + min(norths)) / 2
        self._centre = TEXT_WIDTH / 2, bottom + height / 2
        self.figure = Figure(TEXT_WIDTH, bottom + height, caption)
        self.shapes = self.figure.shapes
        self.shapes.append(box(0, bottom, TEXT_WIDTH, height, GREY))
        self.shapes += scale_bar(TEXT_WIDTH - 210, foot + 16, self.per_metre)
        self.shapes += north_arrow(TEXT_WIDTH - 14, foot + 2, "北")

    def point(self, place: Point) -> Point:
        return (
            self._centre[0] + (place[0] - self._middle[0]) * self.per_metre,
            self._centre[1] + (place[1] - self._middle[1]) * self.per_metre,
        )
