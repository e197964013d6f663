"""Puts a record's sections together in the order of its form."""

from collections.abc import Sequence
from pathlib import Path

from claims.base.errors import refusal
from claims.base.messages import _
from claims.documents.blocks import Document
from claims.intake.stored import ATTACHMENT
from claims.kinds.view import Review, View
from claims.records.record import Record
from claims.records.replay import stored_case


def view_of(record: Record, review: Review | None = None) -> View:
    case = stored_case(record).model
    return View(record.data, record.sha256, case, record.settings(), record.library(), record.images, review)


def compose(record: Record, review: Review | None = None) -> Document:
    if record.stated_sha256 not in (None, record.sha256):
        raise refusal(_("the record has been altered, so it is not printed"))
    view = view_of(record, review)
    blocks = [block for name in view.form.sections for block in view.section(name)]
    stamp = (
        "" if review is None else "superseded" if review.superseded else "" if review.approver else "draft"
    )
    footer = view.say("footer", id=record.id, hash=record.sha256[:16])
    return Document(view.title, blocks, view.settings.name or "", footer, stamp and view.say(stamp))


def render_pdf(record: Record, fonts: Sequence[Path] = (), review: Review | None = None) -> bytes:
    from claims.documents.pdf import draw

    return draw(compose(record, review), fonts=fonts, attachments={ATTACHMENT: record.to_json()})
