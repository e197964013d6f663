"""Puts a record's sections together in the order of its form."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from claims.base.errors import refusal
from claims.base.hashing import sha256_of
from claims.base.messages import _
from claims.documents.blocks import Document
from claims.documents.form import form_named, outward
from claims.intake.stored import ATTACHMENT
from claims.kinds.statuses import UNDECIDED
from claims.kinds.view import Paper, Review, View, short_code
from claims.records.record import Record
from claims.records.replay import replay, stored_case

REVIEW = "ClaimsReview"  # in a PDF's properties


def view_of(record: Record, review: Review | None = None) -> View:
    case = stored_case(record).model
    return View(record.body, record.sha256, case, record.settings(), record.library(), record.images, review)


def _unaltered(record: Record) -> None:
    if record.stated_sha256 not in (None, record.sha256) or any(
        sha256_of(text) != name for name, text in record.contents.items()
    ):
        raise refusal(_("the record has been altered, so it is not printed"))


def _stamp(view: View) -> str:
    review = view.review
    if review is None or (review.approver and not review.superseded):
        return ""
    return view.say("superseded" if review.superseded else "draft")


def compose(record: Record, review: Review | None = None) -> Document:
    """The office's own file."""
    _unaltered(record)
    view = view_of(record, review)
    blocks = [block for name in view.form.sections for block in view.section(name)]
    footer = view.say("footer", id=record.id, code=short_code(record.sha256))
    return Document(view.title, blocks, view.settings.name or "", footer, _stamp(view), bookmarked=True)


def render_pdf(record: Record, fonts: Sequence[Path] = (), review: Review | None = None) -> bytes:
    from claims.documents.pdf import draw

    notes = {REVIEW: review.written()} if review else {}
    return draw(compose(record, review), fonts=fonts, attachments={ATTACHMENT: record.to_json()}, notes=notes)


def has_papers(kind: str, status: str) -> bool:
    return bool(form_named(kind).papers) and status not in UNDECIDED


def compose_papers(
    record: Record, wording: Mapping[str, str], review: Review
) -> list[tuple[Paper, Document]]:
    """What goes out. It holds neither the record nor the approver's name."""
    _unaltered(record)
    if not has_papers(record.kind, record.summary.status):
        raise refusal(_("{id} is not a decision that goes out to anyone, so it has no papers", id=record.id))
    if changed := [each for each in replay(record) if each.path.startswith("result")]:
        raise refusal(
            _("does not replay the same, so no paper is made from it: {difference}", difference=changed[0])
        )
    view = view_of(record, review)
    footer = outward(wording).say("paper_footer", id=record.id, code=short_code(record.sha256))
    if not (papers := view.papers(wording)):
        raise refusal(_("{id} is not a decision that goes out to anyone, so it has no papers", id=record.id))
    return [
        (paper, Document(paper.title, paper.blocks, view.settings.name or "", footer, _stamp(view)))
        for paper in papers
    ]
