"""A map's projection and its graticule."""

import math
from collections.abc import Iterator, Sequence

from claims.documents.figure import FAINT, TEXT_WIDTH, Label, Line, Point, Shape, box
from claims.documents.form import Form
from claims.documents.plan import round_down
from claims.reports.maps_district import Place

WHITE = "#ffffff"
LEFT = 14.0
BOTTOM = 150.0
WIDTH = TEXT_WIDTH - 14
HEIGHT = 470.0
CLEARANCE = 24  # between the outermost point and the frame
LEAST_SPAN_M = 100
# GRS80, the ellipsoid of JGD2011.
RADIUS_M = 6_378_137
ECCENTRICITY_SQUARED = 0.00669438002290


def metres_per_degree(latitude: float) -> Point:
    """Returns the length of a degree eastwards and northwards, at a latitude."""
    angle = math.radians(latitude)
    w = math.sqrt(1 - ECCENTRICITY_SQUARED * math.sin(angle) ** 2)
    arc = math.radians(RADIUS_M)
    return arc * math.cos(angle) / w, arc * (1 - ECCENTRICITY_SQUARED) / w**3


def _ticks(centre: float, span: float) -> Iterator[tuple[float, str]]:
    """Yields the round degrees within a span, each with its label."""
    step = round_down(span / 2.4)
    places = max(0, -math.floor(math.log10(step) + 1e-9))
    for n in range(math.ceil((centre - span / 2) / step), math.floor((centre + span / 2) / step) + 1):
        yield n * step, f"{n * step:.{places}f}"


class Frame:
    """An equirectangular projection that holds all the places, true to scale at its middle latitude."""

    def __init__(self, places: Sequence[Place]) -> None:
        west = min(place.longitude for place in places)
        east = max(place.longitude for place in places)
        south = min(place.latitude for place in places)
        north = max(place.latitude for place in places)
        self.longitude = (west + east) / 2
        self.latitude = (south + north) / 2
        east_m, north_m = metres_per_degree(self.latitude)
        self.per_metre = min(
            (WIDTH - 2 * CLEARANCE) / max((east - west) * east_m, LEAST_SPAN_M),
            (HEIGHT - 2 * CLEARANCE) / max((north - south) * north_m, LEAST_SPAN_M),
        )
        self.per_longitude = east_m * self.per_metre
        self.per_latitude = north_m * self.per_metre

    def point(self, longitude: float, latitude: float) -> Point:
        """Returns where a position lies in the figure."""
        return (
            LEFT + WIDTH / 2 + (longitude - self.longitude) * self.per_longitude,
            BOTTOM + HEIGHT / 2 + (latitude - self.latitude) * self.per_latitude,
        )

    def graticule(self, form: Form) -> Iterator[Shape]:
        """Yields the meridians and parallels, their labels where they fit, and the border."""
        for longitude, text in _ticks(self.longitude, WIDTH / self.per_longitude):
            x = self.point(longitude, self.latitude)[0]
            yield Line([(x, BOTTOM), (x, BOTTOM + HEIGHT)], FAINT, 0.4)
            if LEFT + 12 < x < LEFT + WIDTH - 26:
                yield Label((x, BOTTOM - 10), form.say("longitude", degrees=text), 7, "middle")
        for latitude, text in _ticks(self.latitude, HEIGHT / self.per_latitude):
            y = self.point(self.longitude, latitude)[1]
            yield Line([(LEFT, y), (LEFT + WIDTH, y)], FAINT, 0.4)
            if BOTTOM + 24 < y < BOTTOM + HEIGHT - 24:
                yield Label((LEFT - 4, y), form.say("latitude", degrees=text), 7, "middle", upright=True)
        yield box(LEFT, BOTTOM, WIDTH, HEIGHT)
