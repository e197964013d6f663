"""Photographs, turned upright and reduced to what a printer can use."""

import struct
from dataclasses import dataclass
from io import BytesIO

from claims.errors import BadValueError, Problem
from claims.messages import _

MAX_MEGAPIXELS = 80
DOTS_PER_POINT = 200 / 72


@dataclass(frozen=True)
class Picture:
    name: str
    width: int
    height: int
    jpeg: bytes


class Album:
    """The pictures of one document. One that is shown twice is stored once."""

    def __init__(self) -> None:
        self.pictures: dict[tuple[bytes, int], Picture] = {}
        self.problems: list[Problem] = []

    def add(self, image: bytes, caption: str, longest_side: float) -> Picture | None:
        key = image, round(longest_side * DOTS_PER_POINT)
        if key not in self.pictures:
            try:
                self.pictures[key] = _prepare(f"P{len(self.pictures) + 1}", *key)
            except BadValueError as error:
                self.problems.append(Problem(error.cause, caption))
        return self.pictures.get(key)


def _prepare(name: str, content: bytes, pixels: int) -> Picture:
    from PIL import Image, ImageOps
    from PIL.JpegImagePlugin import JpegImageFile
    from PIL.PngImagePlugin import PngImageFile

    try:
        # Image.open would try other decoders, and warn about size before the limit here is checked.
        image: Image.Image = (PngImageFile if content.startswith(b"\x89PNG") else JpegImageFile)(
            BytesIO(content)
        )
        if image.width * image.height > MAX_MEGAPIXELS * 10**6:
            raise BadValueError(
                _(
                    "The photograph has {width} × {height} pixels; the limit is {limit} megapixels",
                    width=image.width,
                    height=image.height,
                    limit=MAX_MEGAPIXELS,
                )
            )
        image.draft("RGB", (pixels, pixels))
        ImageOps.exif_transpose(image, in_place=True)
        if image.mode.startswith("I"):  # 16-bit grey, which conversion would clip to white
            image = image.point(lambda level: level / 257).convert("L")
        image = image.convert("RGBA" if image.has_transparency_data else "RGB")
        image.thumbnail((pixels, pixels))
    except BadValueError:
        raise
    except (OSError, SyntaxError, ValueError, TypeError, EOFError, struct.error) as error:
        raise BadValueError(_("The photograph is damaged, or is not a JPEG or PNG image")) from error
    # A fresh image also leaves the camera's metadata, such as its position, behind.
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image if image.mode == "RGBA" else None)
    output = BytesIO()
    paper.save(output, "JPEG", quality=85)
    return Picture(name, paper.width, paper.height, output.getvalue())
