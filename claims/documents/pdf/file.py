"""Writes pages, fonts, pictures and attachments as a PDF file that holds no clock time."""

import hashlib
import struct
import zlib
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from reportlab.pdfbase import pdfdoc

from claims.documents.pdf import archival
from claims.documents.pdf.pages import PAGE_HEIGHT, PAGE_WIDTH, Bookmark
from claims.documents.pdf.photos import Picture
from claims.documents.pdf.typesetter import Subset
from claims.version import VERSION

PRODUCER = f"claims {VERSION}"
MAPPINGS_PER_SECTION = 100  # the most that a CMap allows


def _dictionary(**entries: object) -> pdfdoc.PDFDictionary:
    return pdfdoc.PDFDictionary(entries)


def _text(text: str) -> str:
    return f"<feff{text.encode('utf-16-be', 'replace').hex()}>"


class _Stream(pdfdoc.PDFStream):
    """A stream with the line break before `endstream` that PDF/A wants and reportlab leaves out."""

    def format(self, document: Any) -> bytes:
        written: bytes = super().format(document)
        return written.removesuffix(b"endstream\n") + b"\nendstream\n"


class File:
    """A PDF being written. Add its pages, outline and attachments, and then take its `content`."""

    def __init__(self, title: str, author: str, notes: Mapping[str, str]) -> None:
        pdf: Any = pdfdoc.PDFDocument(invariant=1, pdfVersion=(1, 7), lang="ja")
        self.pdf = pdf
        self.pdf.signature = hashlib.md5(usedforsecurity=False)  # the file's ID, from its content alone
        properties = {"Title": title, "Author": author, "Producer": PRODUCER, **notes}
        self.pdf.info = _dictionary(**{key: _text(text) for key, text in properties.items() if text})
        catalog = self.pdf.Catalog
        catalog.Outlines = None
        catalog.__NoDefault__ = [*catalog.__NoDefault__, "OutputIntents", "AF"]
        catalog.Metadata = self.stream(
            archival.metadata(title, author, PRODUCER), Type="/Metadata", Subtype="/XML"
        )
        intent = _dictionary(
            Type="/OutputIntent",
            S="/GTS_PDFA1",
            OutputConditionIdentifier="(sRGB)",
            DestOutputProfile=self.deflated(archival.colour_profile(), N=3),
        )
        catalog.OutputIntents = pdfdoc.PDFArray([intent])

    def object(self, **entries: Any) -> Any:
        return self.pdf.Reference(_dictionary(**entries))

    def stream(self, content: bytes, **entries: Any) -> Any:
        """Adds a stream, and returns a reference to it. Its content goes into the file's ID."""
        self.pdf.signature.update(content)
        stream: Any = _Stream(_dictionary(**entries))
        stream.content = content
        return self.pdf.Reference(stream)

    def deflated(self, content: bytes, level: int = 6, **entries: Any) -> Any:
        return self.stream(zlib.compress(content, level), Filter="/FlateDecode", **entries)

    def font(self, subset: Subset) -> Any:
        """Adds a composite font, in which a variation sequence or a character beyond the BMP is one code."""
        face = subset.typeface
        glyphs = list(subset.glyphs.values())
        renumbered = {glyph: number for number, glyph in enumerate(dict.fromkeys(glyphs), 1)}
        program = face.subset(list(renumbered))
        tag = "".join(
            chr(ord("A") + byte % 26) for byte in hashlib.sha256(repr(glyphs).encode()).digest()[:6]
        )
        name = pdfdoc.PDFName(f"{tag}+{face.name}")
        descriptor = self.object(
            Type="/FontDescriptor",
            FontName=name,
            Flags=4,
            FontBBox=pdfdoc.PDFArray(face.bounds),
            FontFile2=self.deflated(program, 1, Length1=len(program)),  # outlines gain little from more
            **face.metrics,
        )
        descendant = self.object(
            Type="/Font",
            Subtype="/CIDFontType2",
            BaseFont=name,
            CIDSystemInfo=_dictionary(Registry="(Adobe)", Ordering="(Identity)", Supplement=0),
            FontDescriptor=descriptor,
            W=f"[1 [{' '.join(str(face.advance(glyph)) for glyph in glyphs)}]]",
            CIDToGIDMap=self.deflated(struct.pack(f">{len(glyphs) + 1}H", 0, *map(renumbered.get, glyphs))),
        )
        return self.object(
            Type="/Font",
            Subtype="/Type0",
            BaseFont=name,
            Encoding="/Identity-H",
            DescendantFonts=pdfdoc.PDFArray([descendant]),
            ToUnicode=self.deflated(_to_unicode(list(subset.glyphs))),
        )

    def picture(self, picture: Picture) -> Any:
        """Adds a JPEG, marked with the hash of the photograph that it was made from."""
        return self.stream(
            picture.jpeg,
            Type="/XObject",
            Subtype="/Image",
            Width=picture.width,
            Height=picture.height,
            ColorSpace="/DeviceRGB",
            BitsPerComponent=8,
            Filter="/DCTDecode",
            ClaimsSource=f"({picture.source})",
        )

    def pages(self, pages: Sequence[str], subsets: Sequence[Subset], pictures: Sequence[Picture]) -> None:
        """Adds a page for each string of operators. All pages share one set of fonts and pictures."""
        resources = self.object(
            Font=_dictionary(**{subset.name: self.font(subset) for subset in subsets if subset.glyphs}),
            XObject=_dictionary(**{picture.name: self.picture(picture) for picture in pictures}),
        )
        for operators in pages:
            page: Any = pdfdoc.PDFPage()
            page.pagewidth = PAGE_WIDTH
            page.pageheight = PAGE_HEIGHT
            page.Contents = self.deflated(operators.encode("ascii"))
            page.Resources = resources
            self.pdf.addPage(page)

    def outline(self, bookmarks: Sequence[Bookmark]) -> None:
        if bookmarks:
            root = self.pdf.Catalog.Outlines = _dictionary(Type="/Outlines")
            self._branches(root, bookmarks)
            self.pdf.Catalog.PageMode = "/UseOutlines"

    def _branches(self, parent: Any, bookmarks: Sequence[Bookmark]) -> None:
        """Hangs the bookmarks of the highest level under `parent`, and the others under those."""
        starts = [index for index, each in enumerate(bookmarks) if each.level <= bookmarks[0].level]
        items: list[Any] = []
        for start, end in pairwise([*starts, len(bookmarks)]):
            title, _level, page, top = bookmarks[start]
            place = [self.pdf.Reference(self.pdf.Pages[page]), "/XYZ", "null", round(top), "null"]
            item = _dictionary(
                Title=_text(title), Parent=self.pdf.Reference(parent), Dest=pdfdoc.PDFArray(place)
            )
            if items:
                previous = items[-1]
                item["Prev"] = self.pdf.Reference(previous)
                previous["Next"] = self.pdf.Reference(item)
            if end > start + 1:
                self._branches(item, bookmarks[start + 1 : end])
            items.append(item)
        parent["First"] = self.pdf.Reference(items[0])
        parent["Last"] = self.pdf.Reference(items[-1])
        parent["Count"] = len(bookmarks)

    def attach(self, attachments: Mapping[str, bytes]) -> None:
        """Embeds each attachment, and associates it with the file as the source of its pages."""
        names = []
        for name in sorted(attachments, key=_text):  # a name tree is in the order of its keys' bytes
            content = attachments[name]
            stream = self.deflated(
                content,
                Type="/EmbeddedFile",
                Subtype="/application#2F" + ("json" if name.endswith(".json") else "octet-stream"),
                Params=_dictionary(Size=len(content)),
            )
            plain = pdfdoc.PDFString("".join(each if each.isascii() else "_" for each in name))
            files = _dictionary(F=stream, UF=stream)
            names += [
                _text(name),
                self.object(Type="/Filespec", F=plain, UF=_text(name), EF=files, AFRelationship="/Source"),
            ]
        if names:
            self.pdf.Catalog.Names = _dictionary(EmbeddedFiles=_dictionary(Names=pdfdoc.PDFArray(names)))
            self.pdf.Catalog.AF = pdfdoc.PDFArray(names[1::2])

    def content(self) -> bytes:
        return bytes(self.pdf.format())


def _to_unicode(characters: Sequence[str]) -> bytes:
    """Returns the CMap by which a reader can search and copy a font's characters."""
    pairs = [f"<{code:04x}> <{each.encode('utf-16-be').hex()}>" for code, each in enumerate(characters, 1)]
    lines = [
        "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
        "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def",
        "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
        "1 begincodespacerange\n<0000> <ffff>\nendcodespacerange",
    ]
    for first in range(0, len(pairs), MAPPINGS_PER_SECTION):
        section = pairs[first : first + MAPPINGS_PER_SECTION]
        lines += [f"{len(section)} beginbfchar", *section, "endbfchar"]
    lines.append("endcmap CMapName currentdict /CMap defineresource pop end end")
    return "\n".join(lines).encode("ascii")
