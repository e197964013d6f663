"""Puts a record's sections together in the order of its form."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from claims.documents.blocks import Block, Document
from claims.documents.view import Review, View
from claims.errors import refusal
from claims.intake.stored import ATTACHMENT
from claims.messages import _
from claims.records.record import Record


def section(view: View, name: str) -> list[Block]:
    module, _dot, function = name.partition(".")
    return list(getattr(import_module(f"claims.documents.sections.{module}"), function)(view))


def compose(record: Record, review: Review | None = None) -> Document:
    if record._stated_sha256 not in (None, record.sha256):
        raise refusal(_("the record has been altered, so it is not printed"))
    view = View(record, review)
    blocks = [block for name in view.form.sections for block in section(view, name)]
    stamp = (
        "" if review is None else "superseded" if review.superseded else "" if review.approver else "draft"
    )
    footer = view.say("footer", id=record.id, hash=record.sha256[:16])
    return Document(view.title, blocks, view.settings.name or "", footer, stamp and view.say(stamp))


def render_pdf(record: Record, fonts: Sequence[Path] = (), review: Review | None = None) -> bytes:
    from claims.documents.pdf import draw

    return draw(compose(record, review), fonts=fonts, attachments={ATTACHMENT: record.to_json()})
