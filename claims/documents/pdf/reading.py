"""Reads back what a PDF shows, to hold it against a fresh print."""

import io
import logging
from typing import Any, Literal

from pypdf import PdfReader

from claims.base.errors import refusal
from claims.base.messages import _

Pages = Literal["same", "differ", "not_checked"]
DEEPEST = 12
UNSEEN = ("/Length", "/Filter", "/DecodeParms", "/Parent", "/Trans", "/ProcSet", "/ClaimsSource")


def _plain(held: Any, depth: int = 0) -> Any:
    """Returns a PDF object as plain data, without what a tool may change in saving the file again.

    A photograph is reduced to its size.
    """
    if depth > DEEPEST:
        raise ValueError(depth)
    held = held.get_object()
    if isinstance(held, list):
        return [_plain(each, depth + 1) for each in held]
    if not isinstance(held, dict):
        return round(held, 2) if isinstance(held, float) else held
    plain = {key: _plain(each, depth + 1) for key, each in held.items() if key not in UNSEEN}
    stream: Any = held
    if hasattr(stream, "get_data") and "/Width" not in stream:
        plain["data"] = stream.get_data()
    return plain


def _is_seen(annotation: Any) -> bool:
    """Tells whether an annotation shows on the page. An invisible signature is the only one that we add."""
    return annotation.get("/FT") != "/Sig" or any(annotation["/Rect"])


def _faces(resources: Any) -> list[str]:
    """Lists the names of the fonts in a page's resources, without the tags of their subsets."""
    return [font["/BaseFont"].partition("+")[2] for font in resources["/Font"].values()]


class Printed:
    """A PDF that has been read back. `notes` are its properties."""

    def __init__(self, pdf: bytes) -> None:
        logging.getLogger("pypdf").setLevel(logging.CRITICAL)
        try:
            reader: Any = PdfReader(io.BytesIO(pdf))
            self._reader = reader
            self.notes = {key[1:]: str(self._reader.metadata[key]) for key in self._reader.metadata or ()}
            self.has_attachments = bool(self._reader.attachments)
        except Exception:  # a damaged PDF makes pypdf raise almost anything
            raise refusal(_("is not a readable PDF with a record attached")) from None

    def photographs(self) -> dict[str, bytes]:
        """Returns the photographs as printed, by the hash of the original that each says it shows."""
        try:
            pictures = [
                each.get_object() for each in self._reader.pages[0]["/Resources"]["/XObject"].values()
            ]
            return {str(each["/ClaimsSource"]): each.get_data() for each in pictures}
        except Exception:
            return {}

    def _shown(self) -> tuple[list[Any], list[Any]]:
        """Returns each page with its operators, and the distinct sets of fonts and pictures."""
        pages = []
        resources = {}
        if "/XFA" in self._reader.root_object.get("/AcroForm", self._reader.root_object).get_object():
            raise ValueError("a form that a reader would show instead")
        for page in self._reader.pages:
            held = page["/Resources"]
            if id(held) not in resources:
                resources[id(held)] = _plain(held)
            own = {
                key: _plain(each)
                for key, each in page.items()
                if key not in (*UNSEEN, "/Resources", "/Annots")
            }
            seen_annotations = sum(_is_seen(each.get_object()) for each in page.annotations or ())
            pages.append((own, seen_annotations))
        distinct = list(resources.values())
        return pages, [each for index, each in enumerate(distinct) if each not in distinct[:index]]

    def compared_with(self, fresh: "Printed") -> Pages:
        """Tells whether the pages show the same as a fresh print's.

        Fonts differ between machines, so a difference in them alone settles nothing.
        """
        wanted_pages, (wanted,) = fresh._shown()  # noqa: SLF001
        try:
            pages, resources = self._shown()
            wanted_faces = _faces(wanted)
            faces = [_faces(each) for each in resources]
        except Exception:
            return "differ"
        if pages == wanted_pages:
            return "same" if resources == [wanted] else "not_checked"
        uses_other_fonts = len(wanted_faces) > 1 and faces != [wanted_faces]
        return "not_checked" if uses_other_fonts else "differ"
