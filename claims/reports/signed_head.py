"""The ledger's head on a signed page, to keep where nobody who writes the ledger can."""

import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import NamedTuple

from claims.base.errors import refusal
from claims.base.messages import Message, _
from claims.documents.blocks import Block, Document, Fields, Paragraph, Title
from claims.documents.form import form_named
from claims.documents.japanese import era_date
from claims.documents.pdf import draw
from claims.documents.signing import SIGNATURES, signature_of, signed
from claims.intake.office import Office
from claims.ledger import events

HEAD = "ClaimsHead"  # in a PDF's properties


class StatedHead(NamedTuple):
    """The head that a PDF states. `fault` says what is wrong with its signature, if anything is."""

    head: str
    fault: Message | None


def beside(ledger: Path) -> Path:
    """Returns the path of the signed page that comes with a backup."""
    return ledger.with_name(f"{ledger.name}.head.pdf")


def vouching(document: Document, head: str, office: Office) -> bytes:
    """Prints a document with the head in its properties, signed if the office has a key."""
    return signed(draw(document, fonts=office.fonts, notes={HEAD: head}), office.signing_key)


def head_page(count: int, head: str, office: Office) -> bytes:
    """Prints the page that comes with a backup of `count` events."""
    say = form_named("audit").say
    rows = [
        (say("made_on"), era_date(date.fromisoformat(events.now()[:10]))),
        (say("events"), say("events_text", count=count)),
        (say("head"), f"{head[:32]}\n{head[32:]}"),
    ]
    blocks: list[Block] = [
        Title(say("head_page")),
        Fields(rows),
        Paragraph(say("head_page_note"), small=True),
    ]
    return vouching(Document(say("head_page"), blocks, office.settings.name or ""), head, office)


def signed_head(pdf: bytes, certificates: Sequence[Path]) -> StatedHead:
    """Reads the head from an audit report or a backup's page, and checks the signature."""
    from claims.documents.pdf.reading import Printed

    head = Printed(pdf).notes.get(HEAD, "") if pdf.startswith(b"%PDF") else ""
    if not re.fullmatch("[0-9a-f]{64}", head):
        raise refusal(_("is neither an audit report nor the page that comes with a backup"))
    signature = signature_of(pdf, certificates)
    if signature == "not_checked":
        raise refusal(SIGNATURES[signature])
    return StatedHead(head, None if signature == "valid" else SIGNATURES[signature])
