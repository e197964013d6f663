"""The zip of XML parts. Names are matched without their namespace, which differs in Strict Open XML."""

import posixpath
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, NamedTuple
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


class Link(NamedTuple):
    """A reference from one part to another. `part` is "" for something outside the file."""

    kind: str
    part: str


@contextmanager
def damage_refused() -> Iterator[None]:
    """Turns whatever a damaged or encrypted workbook raises in the block into an InputError."""
    try:
        yield
    except (*DAMAGE, RuntimeError, OverflowError):  # zipfile's answer to a password or an odd compression
        raise refusal(_("is not a readable workbook; save it as .xlsx, without a password")) from None


def local(name: str) -> str:
    return name.rpartition("}")[2]


def is_on(value: str | None) -> bool:
    return value in ("1", "true")


def attribute(element: Element, name: str) -> str:
    """Returns an attribute that has a namespace, such as r:id, or "" if there is none."""
    return next((value for key, value in element.items() if key.endswith("}" + name)), "")


def _without_doctype(source: IO[bytes]) -> Iterator[bytes]:
    """Yields a part's bytes, but refuses a document type, whose entities could swell without limit."""

    def found(*_details: object) -> None:
        raise ValueError("DOCTYPE")

    def started(*_details: object) -> None:
        raise StopIteration

    prolog = expat.ParserCreate()
    in_prolog = True
    prolog.StartDoctypeDeclHandler = found
    prolog.StartElementHandler = started
    while chunk := source.read(CHUNK):
        if in_prolog:
            in_prolog = False
            with suppress(StopIteration):
                prolog.Parse(chunk)
                in_prolog = True
        yield chunk


class Package:
    """An open workbook file, whose parts are found by name in any letter case."""

    def __init__(self, file: IO[bytes]) -> None:
        self.archive = zipfile.ZipFile(file)
        self.parts = {part.filename.replace("\\", "/").lower(): part for part in self.archive.infolist()}
        streamed = ("xl/worksheets/", "xl/media/")
        unpacked = sum(part.file_size for part in self.parts.values())
        loaded = sum(part.file_size for name, part in self.parts.items() if not name.startswith(streamed))
        for size, limit in ((unpacked, MAX_UNPACKED_BYTES), (loaded, MAX_LOADED_BYTES)):
            if size > limit:
                raise refusal(_("unpacks to more than the limit of {limit} MB", limit=limit // MEGABYTE))

    def open(self, name: str) -> IO[bytes]:
        return self.archive.open(self.parts[name.lower()])

    def tree(self, name: str) -> Element:
        """Parses a whole part, and returns its root."""
        if self.parts[name.lower()].file_size > MAX_ITEM_BYTES:
            raise ValueError(name)
        parser = XMLParser()
        with self.open(name) as source:
            for chunk in _without_doctype(source):
                parser.feed(chunk)
        root: Element = parser.close()
        return root

    def streamed(self, name: str, holder: str = ".") -> Iterator[tuple[Element, list[Element]]]:
        """Yields the root so far with the next whole children of `holder`, which are then forgotten."""
        builder = TreeBuilder()
        outside = builder.start("outside", {})
        parser = XMLParser(target=builder)
        pending = 0
        with self.open(name) as source:
            for chunk in _without_doctype(source):
                parser.feed(chunk)
                pending += len(chunk)
                if len(outside) and (items := outside[0].find(holder)) is not None and len(items) > 1:
                    whole = items[:-1]
                    pending = 0
                    del items[:-1]
                    yield outside[0], whole
                elif pending > MAX_ITEM_BYTES:
                    raise ValueError(name)
        parser.close()
        yield outside[0], [item for items in outside[0].findall(holder) for item in items]

    def links(self, name: str) -> dict[str, Link]:
        """Returns what a part refers to, by the id of each link."""
        folder, base = posixpath.split(name)
        listing = posixpath.join(folder, "_rels", f"{base}.rels")
        if listing.lower() not in self.parts:
            return {}
        links = {}
        for link in self.tree(listing):
            part = ""
            if link.get("TargetMode") != "External":
                target = posixpath.join("/", folder, unquote(link.attrib["Target"]))
                part = posixpath.normpath(target).lstrip("/")
            links[link.attrib["Id"]] = Link(link.attrib["Type"].rpartition("/")[2], part)
        return links

    def linked(self, name: str, kind: str) -> list[str]:
        """Lists the parts of one kind that a part refers to, and that the file really has."""
        links = self.links(name).values()
        return [link.part for link in links if link.kind == kind and link.part.lower() in self.parts]
