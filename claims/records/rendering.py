"""Puts a record's sections together in the order of its form."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from claims.base.errors import refusal
from claims.base.messages import _
from claims.documents.blocks import Document
from claims.documents.form import form_named, outward
from claims.intake.cases import stored_case
from claims.intake.stored import ATTACHMENT, MALFORMED, not_a_record
from claims.kinds.statuses import UNDECIDED
from claims.kinds.view import Paper, Review, View, short_code
from claims.records.record import Record
from claims.records.replay import alterations
from claims.version import LAYOUT

# In a PDF's properties.
REVIEW = "ClaimsReview"
LAYOUT_NOTE = "ClaimsLayout"


def view_of(record: Record, review: Review | None = None) -> View:
    case = stored_case(record.case, record.images).model
    return View(record.body, record.sha256, case, record.settings(), record.library(), record.images, review)


@contextmanager
def _printing(record: Record) -> Iterator[None]:
    """Refuses a record that was altered, or whose file has a shape that no release wrote."""
    if any(alterations(record)):
        raise refusal(_("the record has been altered, so it is not printed"))
    try:
        yield
    except MALFORMED:
        if record.stated_sha256 is None:  # it came from no file, so the fault is this program's
            raise
        raise not_a_record() from None


def _stamp(view: View) -> str:
    """Returns 案 or 差替済 for what a ledger does not show as approved and current."""
    if view.review is None:
        return ""
    if view.review.superseded:
        return view.say("superseded")
    return "" if view.review.approver else view.say("draft")


def compose(record: Record, review: Review | None = None) -> Document:
    """Returns the office's own file."""
    with _printing(record):
        view = view_of(record, review)
        blocks = [block for name in view.form.sections for block in view.section(name)]
    footer = view.say("footer", id=record.id, code=short_code(record.sha256))
    return Document(view.title, blocks, view.settings.name or "", footer, _stamp(view), bookmarked=True)


def render_pdf(record: Record, fonts: Sequence[Path] = (), review: Review | None = None) -> bytes:
    """Returns the office's own file as a PDF, with the record attached."""
    from claims.documents.pdf import draw

    notes = {LAYOUT_NOTE: str(LAYOUT)}
    if review:
        notes[REVIEW] = review.written()
    return draw(compose(record, review), fonts=fonts, attachments={ATTACHMENT: record.to_json()}, notes=notes)


def has_papers(kind: str, status: str) -> bool:
    return bool(form_named(kind).papers) and status not in UNDECIDED


def compose_papers(
    record: Record, wording: Mapping[str, str], review: Review
) -> list[tuple[Paper, Document]]:
    """Returns what goes out, which holds neither the record nor the approver's name.

    Whether the record can be trusted with papers is for `services.papers` to say.
    """
    with _printing(record):
        view = view_of(record, review)
        papers = view.papers(wording) if has_papers(record.kind, record.summary.status) else []
    if not papers:
        raise refusal(_("{id} is not a decision that goes out to anyone, so it has no papers", id=record.id))
    footer = outward(wording).say("paper_footer", id=record.id, code=short_code(record.sha256))
    office = view.settings.name or ""
    return [(paper, Document(paper.title, paper.blocks, office, footer, _stamp(view))) for paper in papers]
