"""Opens photographs as they come from a phone or a workbook."""

import struct
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from io import BytesIO
from typing import TYPE_CHECKING

from claims.base.errors import BadValueError
from claims.base.messages import _

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_MEGAPIXELS = 80
MAX_JPEG_MEGAPIXELS = 250  # a JPEG is reduced as it is read
STORED_PIXELS = 3000  # the longer side of one that had to be converted
JPEG = b"\xff\xd8\xff"
PNG = b"\x89PNG"
# How attachments begin: PDF, and Office new and old.
DOCUMENTS = (b"%PDF", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DECODERS = {
    JPEG: "Jpeg",
    PNG: "Png",
    b"RIFF": "WebP",
    b"GIF8": "Gif",
    b"BM": "Bmp",
    b"II*\0": "Tiff",
    b"MM\0*": "Tiff",
}
_HEIC_BRANDS = (b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1")


def _opened(content: bytes) -> "Image":
    """Opens an image with the one decoder that its first bytes call for.

    Image.open would try other decoders, and warn about size before the limit here is checked.
    """
    if content[4:8] == b"ftyp" and content[8:12] in _HEIC_BRANDS:
        try:
            module = import_module("pi_heif.as_plugin")
            name = "Heif"
        except ImportError:
            raise BadValueError(
                _(
                    "is a HEIC photograph, which needs the extra heic. Or save it as JPEG: on Windows, "
                    "open it "
                    "in Paint and choose Save as; on an iPhone, set Camera, Formats to Most Compatible"
                )
            ) from None
    elif name := next((each for mark, each in _DECODERS.items() if content.startswith(mark)), ""):
        module = import_module(f"PIL.{name}ImagePlugin")
    else:
        raise BadValueError(_("is not a JPEG or PNG image"))
    image: Image = getattr(module, f"{name}ImageFile")(BytesIO(content))
    return image


@contextmanager
def _damage_refused() -> Iterator[None]:
    try:
        yield
    except BadValueError:
        raise
    except (OSError, SyntaxError, ValueError, TypeError, EOFError, RuntimeError, struct.error) as error:
        raise BadValueError(
            _("The photograph is damaged or cut off. Copy it again from the camera")
        ) from error


def on_paper(content: bytes, pixels: int) -> "Image":
    """Returns a photograph upright on white, no larger than `pixels`, and without the camera's metadata."""
    from PIL import Image, ImageOps

    with _damage_refused():
        image = _opened(content)
        limit = MAX_JPEG_MEGAPIXELS if content.startswith(JPEG) else MAX_MEGAPIXELS
        if image.width * image.height > limit * 10**6:
            raise BadValueError(
                _(
                    "The photograph has {width} × {height} pixels; the limit is {limit} megapixels",
                    width=image.width,
                    height=image.height,
                    limit=limit,
                )
            )
        image.draft("RGB", (pixels, pixels))
        ImageOps.exif_transpose(image, in_place=True)
        if image.mode.startswith("I"):  # 16-bit grey, which conversion would clip to white
            image = image.point(lambda level: level / 257).convert("L")
        image = image.convert("RGBA" if image.has_transparency_data else "RGB")
        image.thumbnail((pixels, pixels))
    paper = Image.new("RGB", image.size, "white")
    paper.paste(image, mask=image if image.mode == "RGBA" else None)
    return paper


def as_jpeg(image: "Image") -> bytes:
    output = BytesIO()
    image.save(output, "JPEG", quality=85)
    return output.getvalue()


def printable(content: bytes) -> bytes:
    """Returns a sound JPEG or PNG as it is, and any other image as a JPEG, which needs no extra to show."""
    if content.startswith((JPEG, PNG)):
        on_paper(content, 64)
        return content
    return as_jpeg(on_paper(content, STORED_PIXELS))
