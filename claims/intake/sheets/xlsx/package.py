"""The zip of XML parts. Names are matched without their namespace, which differs in Strict Open XML."""

import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser
from xml.parsers import expat

from claims.base.errors import refusal
from claims.base.messages import _
from claims.intake.text import MEGABYTE

MAX_UNPACKED_BYTES = 1024 * MEGABYTE
MAX_LOADED_BYTES = 200 * MEGABYTE  # the parts other than sheets and pictures, which are kept in memory
MAX_ITEM_BYTES = 50 * MEGABYTE  # of one row, or one text
CHUNK = 2**16
DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, expat.ExpatError, ValueError, LookupError, EOFError)


@contextmanager
def damage_refused() -> Iterator[None]:
    try:
        yield
    except (*DAMAGE, RuntimeError, OverflowError):  # zipfile's answer to a password or an odd compression
        raise refusal(_("is not a readable workbook; save it as .xlsx, without a password")) from None


def local(name: str) -> str:
    return name.rpartition("}")[2]


def is_on(value: str | None) -> bool:
    return value in ("1", "true")


def attribute(element: Element, name: str) -> str:
    """One that has a namespace, such as r:id."""
    return next((value for key, value in element.items() if key.endswith("}" + name)), "")


def _without_doctype(source: IO[bytes]) -> Iterator[bytes]:
    """A document type could define entities that swell without limit, and Excel writes none."""

    def found(*_details: object) -> None:
        raise ValueError("DOCTYPE")

    def started(*_details: object) -> None:
        raise StopIteration

    prolog, in_prolog = expat.ParserCreate(), True
    prolog.StartDoctypeDeclHandler, prolog.StartElementHandler = found, started
    while chunk := source.read(CHUNK):
        if in_prolog:
            in_prolog = False
            with suppress(StopIteration):
                prolog.Parse(chunk)
                in_prolog = True
        yield chunk


class Package:
    def __init__(self, file: IO[bytes]) -> None:
        self.archive = zipfile.ZipFile(file)
        self.parts = {part.filename.replace("\\", "/").lower(): part for part in self.archive.infolist()}
        streamed = ("xl/worksheets/", "xl/media/")
        for limit, size in (
            (MAX_UNPACKED_BYTES, sum(part.file_size for part in self.parts.values())),
            (
                MAX_LOADED_BYTES,
                sum(part.file_size for name, part in self.parts.items() if not name.startswith(streamed)),
            ),
        ):
            if size > limit:
                raise refusal(_("unpacks to more than the limit of {limit} MB", limit=limit // MEGABYTE))

    def open(self, name: str) -> IO[bytes]:
        return self.archive.open(self.parts[name.lower()])

    def tree(self, name: str) -> Element:
        if self.parts[name.lower()].file_size > MAX_ITEM_BYTES:
            raise ValueError(name)
        parser = XMLParser()
        with self.open(name) as source:
            for chunk in _without_doctype(source):
                parser.feed(chunk)
        root: Element = parser.close()
        return root

    def streamed(self, name: str, holder: str = ".") -> Iterator[tuple[Element, list[Element]]]:
        """The root so far, with the next whole children of `holder`, which are then forgotten."""
        builder = TreeBuilder()
        outside, parser, pending = builder.start("outside", {}), XMLParser(target=builder), 0
        with self.open(name) as source:
            for chunk in _without_doctype(source):
                parser.feed(chunk)
                pending += len(chunk)
                if len(outside) and (items := outside[0].find(holder)) is not None and len(items) > 1:
                    whole, pending = items[:-1], 0
                    del items[:-1]
                    yield outside[0], whole
                elif pending > MAX_ITEM_BYTES:
                    raise ValueError(name)
        parser.close()
        yield outside[0], [item for items in outside[0].findall(holder) for item in items]

    def links(self, name: str) -> dict[str, tuple[str, str]]:
        """What a part refers to, by id: the kind of link, and the part. A part outside the file is ''."""
        folder, base = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{base}.rels")
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                ""
                if link.get("TargetMode") == "External"
                else posixpath.normpath(posixpath.join("/", folder, unquote(link.attrib["Target"]))).lstrip(
                    "/"
                ),
            )
            for link in (self.tree(listing) if listing.lower() in self.parts else ())
        }

    def linked(self, name: str, kind: str) -> list[str]:
        return [
            part for each, part in self.links(name).values() if each == kind and part.lower() in self.parts
        ]
