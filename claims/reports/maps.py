"""The five district maps, as a PDF and as GeoJSON."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

from claims.base.errors import refusal
from claims.base.messages import _
from claims.documents.blocks import Block, Document, PageBreak, Paragraph, Title
from claims.documents.figure import BLUE, GREY, INK, TEXT_WIDTH, Dot, Figure, Label, Line, Point, Shape
from claims.documents.form import Form, form_named
from claims.documents.japanese import era_date
from claims.documents.plan import north_arrow, scale_bar
from claims.kinds.abilities import outcomes_of
from claims.reports.maps_district import MAPPED, District, Place, geojson
from claims.reports.maps_frame import BOTTOM, HEIGHT, LEFT, WIDTH, Frame

PDF_NAME = "map.pdf"
GEOJSON_NAME = "map.geojson"
# Each is darker than the last, so that they stay apart in grey print.
RAMP = ("#ffffe0", "#fed976", "#fd9a44", "#e8502a", "#a80f26", "#3d0012")
PALE = "#dfdfdf"  # outlines the lightest class where dots are too small for ink
LEGEND_RADIUS = 5.0


@dataclass(frozen=True)
class Group:
    """A row of the legend. `severity` runs from 0 to 1, and is None for "not surveyed"."""

    label: str
    severity: float | None
    places: list[Place]


def _labels(form: Form, key: str) -> list[str]:
    """Returns the labels of one map's classes, the mildest first."""
    kind = MAPPED[_kind_of(key)]
    if kind.mapped[key] is str:
        return list(reversed(outcomes_of(kind)))
    if kind.mapped[key] is bool:
        return [form.say(f"{key}_no"), form.say(f"{key}_yes")]
    bounds = form.say(f"{key}_bounds").split()
    inner = (form.say("between", low=low, high=high) for low, high in pairwise(bounds))
    return [form.say("lowest", high=bounds[0]), *inner, form.say("highest", low=bounds[-1])]


def _kind_of(key: str) -> str:
    """Returns the name of the kind whose results have this key."""
    return next(name for name, kind in MAPPED.items() if key in kind.mapped)


def groups(places: Sequence[Place], key: str) -> list[Group]:
    """Sorts places into the classes of one map, the worst first and "not surveyed" last."""
    form = form_named("map")
    labels = _labels(form, key)
    bounds = [Fraction(bound) for bound in form.text.get(f"{key}_bounds", "").split()]
    classes = [Group(label, n / (len(labels) - 1), []) for n, label in enumerate(labels)]
    missing = Group(form.text.get(f"{key}_missing") or form.say("not_surveyed"), None, [])
    for place in places:
        if place.kind != _kind_of(key):
            continue
        match value := place.values[key]:
            case None:
                missing.places.append(place)
            case bool():
                classes[value].places.append(place)
            case str():
                classes[labels.index(value)].places.append(place)
            case _:
                classes[bisect_right(bounds, value)].places.append(place)
    return [*reversed(classes), missing]


def _symbol(at: Point, severity: float | None, radius: float) -> Iterator[Shape]:
    """Draws one place. Worse is darker and larger. Not surveyed is a cross, so it passes for no class."""
    if severity is None:
        x, y = at
        arm = radius * 0.6
        for rise in (arm, -arm):
            yield Line([(x - arm, y - rise), (x + arm, y + rise)], BLUE, radius / 5)
        return
    fill = RAMP[int(severity * (len(RAMP) - 1) + 0.4)]
    if radius > 2:
        outline = INK
    elif severity == 0:
        outline = PALE
    else:
        outline = fill
    yield Dot(at, outline, radius * (0.6 + 0.4 * severity), fill)


def _legend(form: Form, key: str, classes: list[Group]) -> Iterator[Shape]:
    top = BOTTOM - 32
    total = sum(len(group.places) for group in classes)
    yield Label((LEFT, top), form.say("legend", title=form.say(f"{key}_legend"), count=total), 9)
    for row, group in enumerate(classes, 1):
        y = top - 3 - 15 * row
        yield from _symbol((LEFT + 8, y + 3), group.severity, LEGEND_RADIUS)
        yield Label((LEFT + 22, y), group.label, 8.5)
        yield Label((LEFT + 175, y), form.say("count", count=len(group.places)), 8.5, "end")
    if not total:
        yield Label((LEFT + WIDTH / 2, BOTTOM + HEIGHT / 2), form.say("empty"), 11, "middle", GREY)


def _figure(form: Form, frame: Frame, places: Sequence[Place], key: str) -> Figure:
    classes = groups(places, key)
    count = sum(len(group.places) for group in classes)
    radius = max(1.2, min(LEGEND_RADIUS, 110 / (count or 1) ** 0.5))
    shapes = list(frame.graticule(form))
    for group in reversed(classes):
        for place in group.places:
            shapes += _symbol(frame.point(place.longitude, place.latitude), group.severity, radius)
    shapes += _legend(form, key, classes)
    shapes += scale_bar(LEFT + WIDTH - 210, BOTTOM - 64, frame.per_metre)
    shapes += north_arrow(LEFT + WIDTH - 14, BOTTOM - 66, form.say("north"))
    return Figure(TEXT_WIDTH, BOTTOM + HEIGHT, shapes=shapes)


def figure_of(district: District, key: str) -> Figure:
    """Returns one map alone, with its notes for a caption."""
    form = form_named("map")
    places = district.places()
    return replace(_figure(form, Frame(places), places, key), caption=_notes(form, district, key))


def _notes(form: Form, district: District, key: str) -> str:
    """Returns the notes under a map, which count the records that it leaves out."""
    left_out = {
        "note_unlocated": sum(entry.kind == _kind_of(key) for entry in district.unlocated()),
        "note_replaced": sum(entry.kind == _kind_of(key) for entry in district.replaced()),
        "note_refused": district.refused,
    }
    notes = [form.say("note"), form.say("note_bounds") if f"{key}_bounds" in form.text else ""]
    return "".join([*notes, *(form.say(note, count=count) for note, count in left_out.items() if count)])


def compose_maps(district: District) -> Document:
    """Returns the maps, one to a page. They share one frame, so that they can be laid over each other."""
    if not (places := district.places()):
        raise refusal(
            _(
                "nothing to map: no {kinds} record has a location",
                kinds=" or ".join(MAPPED),
                titles="又は".join(kind.title for kind in MAPPED.values()),
            )
        )
    form = form_named("map")
    frame = Frame(places)
    blocks: list[Block] = []
    for key in form.sections:
        blocks += [PageBreak(), Title(form.say(key)), _figure(form, frame, places, key)]
        blocks.append(Paragraph(_notes(form, district, key), small=True))
    days = [place.decided_on for place in places]
    period = form.say("period", first=era_date(min(days)), last=era_date(max(days)))
    return Document(form.title, blocks, footer=period)


def map_files(district: District, fonts: Sequence[Path] = ()) -> dict[str, bytes]:
    """Returns the PDF and the GeoJSON, by file name."""
    from claims.documents.pdf import draw

    return {PDF_NAME: draw(compose_maps(district), fonts=fonts), GEOJSON_NAME: geojson(district.places())}
