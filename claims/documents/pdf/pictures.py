"""Lays out figures and photographs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

from claims.documents.blocks import Drawing, Photo, Photos
from claims.documents.figure import GREY, RED, TEXT_WIDTH, Dot, Figure, Label, Line, Shape
from claims.documents.pdf import paint
from claims.documents.pdf.pages import TEXT_HEIGHT, Strip
from claims.documents.pdf.photos import Album
from claims.documents.pdf.typesetter import Style, Typesetter

CAPTION = Style(8, 11.5)
ABSENT = Style(8, 11.5, colour="#555555")
MARGIN = 8
TALLEST_FIGURE = TEXT_HEIGHT - 70  # leaves room for a heading and a caption
PHOTO_GAP = 12
TALLEST_DRAWING = 330
RULER = 16
ABSENT_DRAWING_HEIGHT = 160
ANCHORS = {"start": 0.0, "middle": 0.5, "end": 1.0}


def _captioned(
    picture: Strip, captions: Sequence[tuple[str, float]], width: float, setter: Typesetter
) -> list[Strip]:
    """Puts each (text, left edge) under `picture`, a line a strip so that any length flows."""
    columns = [setter.wrap(text, CAPTION.size, width) if text else [] for text, _ in captions]
    strips = [picture]
    for lines in zip_longest(*columns, fillvalue=""):
        operators = "".join(
            setter.place(line, left, 0, width, CAPTION, "center")
            for line, (_, left) in zip(lines, captions, strict=True)
        )
        strips[-1].keep = True
        strips.append(Strip(CAPTION.leading, operators))
    picture.above = MARGIN / 2
    picture.below = 2
    strips[-1].below = MARGIN
    return strips


def figure(block: Figure, setter: Typesetter) -> list[Strip]:
    """Lays a figure out centred, and shrunk if it is larger than the page."""
    scale = min(TEXT_WIDTH / max(block.width, TEXT_WIDTH), TALLEST_FIGURE / max(block.height, TALLEST_FIGURE))
    shapes = "".join(_shape(shape, setter) for shape in block.shapes)
    height = block.height * scale
    drawing = Strip(height, paint.moved(shapes, (TEXT_WIDTH - block.width * scale) / 2, -height, scale))
    return _captioned(drawing, [(block.caption, 0)], TEXT_WIDTH, setter)


def _shape(shape: Shape, setter: Typesetter) -> str:
    match shape:
        case Line():
            return paint.polyline(shape.points, shape.colour, shape.width, shape.dashed, shape.fill)
        case Dot():
            return paint.circle(shape.at, shape.radius, shape.colour, shape.fill or shape.colour)
        case Label():
            line = setter.fit(shape.text, shape.size, shape.max_width)
            start = -setter.width(line, shape.size) * ANCHORS[shape.anchor]
            text = setter.show(line, start, 0, Style(shape.size, shape.size, colour=shape.colour))
            return paint.moved(paint.turned(text) if shape.upright else text, *shape.at)


def photos(block: Photos, setter: Typesetter, album: Album) -> list[Strip]:
    """Lays photographs out two or three across, each over its caption."""
    across = 2 if len(block.photos) in (1, 2, 4) else 3
    width = (TEXT_WIDTH - PHOTO_GAP * (across - 1)) / across
    height = width * 3 / 4
    strips = []
    for first in range(0, len(block.photos), across):
        row = [
            (photo, n * (width + PHOTO_GAP)) for n, photo in enumerate(block.photos[first : first + across])
        ]
        frames = "".join(paint.moved(_photo(photo, width, height, setter, album), x, 0) for photo, x in row)
        strips += _captioned(Strip(height, frames), [(photo.caption, x) for photo, x in row], width, setter)
    return strips


def drawing(block: Drawing, setter: Typesetter, album: Album) -> list[Strip]:
    """Lays a drawing out with its marks, and with a ruler in per cent on two sides to read places from."""
    photo = block.picture
    room = TEXT_WIDTH - 2 * RULER
    picture = album.add(photo.image, photo.caption, room) if photo.image else None
    if picture:
        scale = min(room / picture.width, TALLEST_DRAWING / picture.height)
        width = picture.width * scale
        height = picture.height * scale
        image = paint.image(picture.name, 0, -height, width, height)
        image += paint.frame(0, 0, width, height, colour=GREY)
    else:
        width = room
        height = ABSENT_DRAWING_HEIGHT
        image = _photo(replace(photo, image=None), width, height, setter, album)
    shapes = [*_rulers(width, height), *_marks(block, width, height)]
    overlay = "".join(_shape(shape, setter) for shape in shapes)
    operators = paint.moved(image + overlay, (TEXT_WIDTH - width) / 2, -RULER)
    return _captioned(Strip(height + RULER + 3, operators), [(photo.caption, 0)], TEXT_WIDTH, setter)


def _rulers(width: float, height: float) -> Iterator[Shape]:
    for share in range(0, 101, 10):
        x, y = width * share / 100, -height * share / 100
        yield Line([(x, 0), (x, 3)], GREY)
        yield Label((x, 5), str(share), 6, "middle", GREY)
        yield Line([(0, y), (-3, y)], GREY)
        yield Label((-4, y - 2), str(share), 6, "end", GREY)


def _marks(block: Drawing, width: float, height: float) -> Iterator[Shape]:
    for text, across, down in block.marks:
        x, y = across * width, -down * height
        yield Dot((x, y), RED, 2.6)
        if across < 0.9:
            yield Label((x + 4, y + 3), text, 8, "start", RED, max_width=44)
        else:  # at the right edge, the label goes on the left
            yield Label((x - 4, y + 3), text, 8, "end", RED, max_width=44)


def _photo(photo: Photo, width: float, height: float, setter: Typesetter, album: Album) -> str:
    content = ""
    if photo.image is None:
        lines = setter.wrap(photo.absent, ABSENT.size, width - 16)
        room = int(height / ABSENT.leading) - 1
        if len(lines) > room:
            lines[room - 1 :] = [setter.fit("".join(lines[room - 1 :]), ABSENT.size, width - 16)]
        content = setter.stack(lines, 0, (len(lines) * ABSENT.leading - height) / 2, width, ABSENT, "center")
    elif picture := album.add(photo.image, photo.caption, width):
        scale = min(width / picture.width, height / picture.height)
        across = picture.width * scale
        up = picture.height * scale
        content = paint.image(picture.name, (width - across) / 2, -(height + up) / 2, across, up)
    return content + paint.frame(0, 0, width, height, colour=GREY)
