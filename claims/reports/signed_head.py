"""The ledger's head on a signed page, to keep where nobody who writes the ledger can."""

import re
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from claims.base.errors import refusal
from claims.base.messages import _
from claims.documents.blocks import Block, Document, Fields, Paragraph, Title
from claims.documents.form import form_named
from claims.documents.japanese import era_date
from claims.documents.pdf import draw
from claims.documents.signing import SIGNATURES, signature_of, signed
from claims.intake.office import Office
from claims.ledger import events

HEAD = "ClaimsHead"  # in a PDF's properties


def beside(ledger: Path) -> Path:
    return ledger.with_name(f"{ledger.name}.head.pdf")


def vouching(document: Document, head: str, office: Office) -> bytes:
    return signed(draw(document, fonts=office.fonts, notes={HEAD: head}), office.signing_key)


def head_page(count: int, head: str, office: Office) -> bytes:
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


def signed_head(pdf: bytes, certificates: Sequence[Path]) -> tuple[str, object]:
    """The head that an audit report or a backup's page states, and what is wrong with its signature."""
    from claims.documents.pdf.reading import Printed

    head = Printed(pdf).notes.get(HEAD, "") if pdf.startswith(b"%PDF") else ""
    if not re.fullmatch("[0-9a-f]{64}", head):
        raise refusal(_("is neither an audit report nor the page that comes with a backup"))
    signature = signature_of(pdf, certificates)
    if signature == "not_checked":
        raise refusal(SIGNATURES[signature])
    return head, None if signature == "valid" else SIGNATURES[signature]
