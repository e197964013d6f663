"""Draws a document as an A4 PDF.

Blocks become strips of page operators (`layout`), strips fill pages (`pages`), and reportlab's
object model writes the file (`file`). Its canvas and font registry are global, so they are not used.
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
    """The documents one after another; with `duplex`, each on sheets of its own. `notes` become properties.

    A character that IPAexGothic lacks is set in the first of `fonts`, or of the machine's, that has it.
    The same input gives the same bytes. Raises InputError for an unusable font or photograph, and for
    characters that no font has.
    """
    from claims.base.errors import InputError
    from claims.documents.fonts import Fonts
    from claims.documents.pdf import file, layout, pages
    from claims.documents.pdf.photos import Album
    from claims.documents.pdf.typesetter import Typesetter

    setter, album = Typesetter(Fonts(fonts)), Album()
    contents: list[str] = []
    bookmarks: list[pages.Bookmark] = []
    for document in documents:
        own, marks = pages.compose(layout.flow(document.blocks, setter, album), document, setter)
        bookmarks += [mark._replace(page=mark.page + len(contents)) for mark in marks]
        contents += own + [""] * (duplex and len(own) % 2)
    if problems := [*setter.problems, *album.problems]:
        raise InputError(problems)
    written = file.File(documents[0].title, documents[0].author, notes)
    written.pages(contents, list(setter.subsets.values()), list(album.pictures.values()))
    written.outline(bookmarks)
    written.attach(attachments)
    return written.content()
