"""Draws a document as an A4 PDF.

- `layout` turns blocks into strips of page operators, with `tables` and `pictures` for those blocks.
- `typesetter` sets text, `breaking` finds where a line may break, `paint` draws, and `photos` holds images.
- `pages` fills pages with the strips, and `file` writes them, with `archival` for what PDF/A wants.
- `reading` reads a PDF back, to hold it against a fresh print.

Only reportlab's object model is used, since its canvas and font registry are global.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from types import MappingProxyType

from claims.documents.blocks import Document

__all__ = ["draw"]


def draw(
    *documents: Document,
    fonts: Sequence[Path] = (),
    attachments: Mapping[str, bytes] = MappingProxyType({}),
    notes: Mapping[str, str] = MappingProxyType({}),
    duplex: bool = False,
) -> bytes:
    """Returns one PDF of the documents in turn. `notes` become its properties.

    With `duplex`, each document starts on an odd page.

    A character that IPAexGothic lacks is set in the first of `fonts`, or of the machine's, that has it.
    The same input gives the same bytes. Raises InputError for an unusable font or photograph, and for
    characters that no font has.
    """
    from claims.base.errors import InputError
    from claims.documents.fonts import Fonts
    from claims.documents.pdf import file, layout, pages
    from claims.documents.pdf.photos import Album
    from claims.documents.pdf.typesetter import Typesetter

    setter = Typesetter(Fonts(fonts))
    album = Album()
    contents: list[str] = []
    bookmarks: list[pages.Bookmark] = []
    for document in documents:
        own, marks = pages.compose(layout.flow(document.blocks, setter, album), document, setter)
        bookmarks += [mark._replace(page=mark.page + len(contents)) for mark in marks]
        contents += own
        if duplex and len(own) % 2:
            contents.append("")
    if problems := [*setter.problems, *album.problems]:
        raise InputError(problems)
    written = file.File(documents[0].title, documents[0].author, notes)
    written.pages(contents, list(setter.subsets.values()), list(album.pictures.values()))
    written.outline(bookmarks)
    written.attach(attachments)
    return written.content()
