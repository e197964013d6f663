"""Writes pages, fonts, pictures and attachments as a PDF file that holds no clock time."""

import hashlib
import struct
import zlib
from collections.abc import Mapping, Sequence
from typing import Any

from reportlab.pdfbase import pdfdoc

from claims.documents.blocks import Document
from claims.documents.pdf.pages import PAGE_HEIGHT, PAGE_WIDTH
from claims.documents.pdf.photos import Picture
from claims.documents.pdf.typesetter import Subset

MAPPINGS_PER_SECTION = 100  # the most that a CMap allows


def _dictionary(**entries: object) -> pdfdoc.PDFDictionary:
    return pdfdoc.PDFDictionary(entries)


def _text(text: str) -> str:
    return f"<feff{text.encode('utf-16-be', 'replace').hex()}>"


class _File:
    def __init__(self) -> None:
        self.pdf: Any = pdfdoc.PDFDocument(invariant=1, pdfVersion=(1, 7), lang="ja")
        self._clear_defaults()

    def _clear_defaults(self) -> None:
        self.pdf.Catalog.Outlines = None
        self.pdf.signature = hashlib.md5(usedforsecurity=False)  # the file's ID, from its content alone

    def object(self, **entries: Any) -> Any:
        return self.pdf.Reference(_dictionary(**entries))

    def stream(self, content: bytes, **entries: Any) -> Any:
        self.pdf.signature.update(content)
        stream: Any = pdfdoc.PDFStream(_dictionary(**entries))
        stream.content = content
        return self.pdf.Reference(stream)

    def deflated(self, content: bytes, level: int = 6, **entries: Any) -> Any:
        return self.stream(zlib.compress(content, level), Filter="/FlateDecode", **entries)

    def font(self, subset: Subset) -> Any:
        """A composite font, in which a variation sequence or a character beyond the BMP is one code."""
        face, glyphs = subset.typeface, list(subset.glyphs.values())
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
        return self.stream(
            picture.jpeg,
            Type="/XObject",
            Subtype="/Image",
            Width=picture.width,
            Height=picture.height,
            ColorSpace="/DeviceRGB",
            BitsPerComponent=8,
            Filter="/DCTDecode",
        )

    def page(self, operators: str, resources: Any) -> None:
        page: Any = pdfdoc.PDFPage()
        page.pagewidth, page.pageheight = PAGE_WIDTH, PAGE_HEIGHT
        page.Contents, page.Resources = self.deflated(operators.encode("ascii")), resources
        self.pdf.addPage(page)

    def attach(self, attachments: Mapping[str, bytes]) -> None:
        names = []
        for name in sorted(attachments, key=_text):  # a name tree is in the order of its keys' bytes
            content = attachments[name]
            stream = self.deflated(content, Type="/EmbeddedFile", Params=_dictionary(Size=len(content)))
            plain = pdfdoc.PDFString("".join(each if each.isascii() else "_" for each in name))
            files = _dictionary(F=stream, UF=stream)
            names += [_text(name), self.object(Type="/Filespec", F=plain, UF=_text(name), EF=files)]
        self.pdf.Catalog.Names = _dictionary(EmbeddedFiles=_dictionary(Names=pdfdoc.PDFArray(names)))


def _to_unicode(characters: Sequence[str]) -> bytes:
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


def write(
    document: Document,
    pages: Sequence[str],
    subsets: Sequence[Subset],
    pictures: Sequence[Picture],
    attachments: Mapping[str, bytes],
) -> bytes:
    file = _File()
    file.pdf.info = _dictionary(
        Title=_text(document.title), Author=_text(document.author), Producer="(claims)"
    )
    resources = file.object(
        Font=_dictionary(**{subset.name: file.font(subset) for subset in subsets if subset.glyphs}),
        XObject=_dictionary(**{picture.name: file.picture(picture) for picture in pictures}),
    )
    for operators in pages:
        file.page(operators, resources)
    if attachments:
        file.attach(attachments)
    return bytes(file.pdf.format())
