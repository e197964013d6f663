"""Parses a boring log's XML safely, and reads the numbers written in it."""

import re
import unicodedata
from functools import lru_cache
from itertools import chain
from xml.etree.ElementTree import Element, ParseError, fromstring
from xml.parsers import expat

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.yamltext import line
from claims.intake.text import MEGABYTE, decode, too_large

MAX_BORING_BYTES = 10 * MEGABYTE
MAX_NESTING = 32
_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,9}(?:\.[0-9]*)?|\.[0-9]+)")
_NINES = re.compile(r"[+-]?0*(?:99\.9+0*|9{3,}(?:\.9*0*)?)")


def _refuse_declarations(text: str) -> None:
    """Refuses entities and attribute defaults, the two ways in which a small file can swell."""
    parser = expat.ParserCreate()

    def refuse(*_declared: object) -> None:
        cause = _("declares its own entities or attributes, which a boring log does not need")
        raise refusal(cause, line(parser.CurrentLineNumber))

    parser.EntityDeclHandler = parser.AttlistDeclHandler = refuse
    parser.Parse(text, True)


def _too_deep(root: Element) -> bool:
    level = [root]
    for _depth in range(MAX_NESTING - 1):
        level = list(filter(len, chain.from_iterable(level)))
        if not level:
            return False
    return True


def parse_xml(content: bytes) -> Element:
    """Returns a log's root element. The declared encoding is usually wrong and is ignored, as is the DTD."""
    if len(content) > MAX_BORING_BYTES:
        raise refusal(too_large(MAX_BORING_BYTES))
    text = decode(content).strip()
    if not text:
        raise refusal(_("is empty"))
    try:
        if "<!ENTITY" in text or "<!ATTLIST" in text:
            _refuse_declarations(text)
        root = fromstring(text)
    except (ParseError, expat.ExpatError) as error:
        row = error.position[0] if isinstance(error, ParseError) else error.lineno
        cause = _("is not valid XML: {detail}", detail=expat.ErrorString(error.code))
        raise refusal(cause, line(row)) from None
    if _too_deep(root):
        raise refusal(_("nests elements more than {limit} deep", limit=MAX_NESTING))
    return root


def written(element: Element, suffix: str) -> str:
    """Returns the text of the child named `<parent>_<suffix>`, or "" if there is none."""
    return (element.findtext(f"{element.tag}_{suffix}") or "").strip()


def _narrow(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFKC", text).replace("\u2212", "-")


def is_placeholder(text: str) -> bool:
    """Tells whether text is a run of nines, such as -99.99 or 9999, which stands for "none"."""
    return _NINES.fullmatch(_narrow(text)) is not None


def number(text: str) -> float | None:
    text = _narrow(text)
    return float(text) if _NUMBER.fullmatch(text) else None


@lru_cache(maxsize=4096)  # the same few depths and counts fill every log
def measure(text: str) -> float | None:
    """Reads a depth, length or count. It returns None for a negative number or a placeholder."""
    value = number(text)
    if value is None or value < 0 or (value > 99 and is_placeholder(text)):
        return None
    return abs(value)  # -0.00 occurs
