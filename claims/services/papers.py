"""Issues the papers that go out, for the command line, the desk and the library alike."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from claims.base.errors import refusal
from claims.base.hashing import canonical, sha256_of
from claims.base.messages import Message, _
from claims.base.output import file_stem, same_file_key
from claims.documents.blocks import Document
from claims.documents.pdf import draw
from claims.documents.signing import signed
from claims.fields.addresses import street_order
from claims.fields.spellings import folded
from claims.intake.office import Office
from claims.kinds.view import Paper, Review
from claims.ledger.store import Entry
from claims.records.comparison import is_outdated, is_refused_today
from claims.records.record import Record
from claims.records.rendering import LAYOUT_NOTE, compose_papers
from claims.records.replay import replay
from claims.services.issuing import review_of
from claims.version import LAYOUT

# In a paper's properties.
RECORD = "ClaimsRecord"
PAPER = "ClaimsPaper"
WORDING = "ClaimsWording"
STATE = "ClaimsState"


class Outgoing(NamedTuple):
    """One paper, with the id and hash of the record that it was made from."""

    id: str
    sha256: str
    review: Review
    paper: Paper
    document: Document

    @property
    def file_name(self) -> str:
        return f"{file_stem(self.id)}-{self.paper.name}.pdf"


def outdated_warning(record: Record) -> Message | None:
    """Returns the warning that goes with papers which today's release would not issue as they are."""
    if not is_outdated(record):
        return None
    return _(
        "{id}: today's release would decide it differently. See claims replay before you send it",
        id=record.id,
    )


class PaperRun:
    """Makes the papers of one or many records, and gathers the `warnings` that go with them.

    With `distinct_ids`, two records with one id are refused, as their files would have the same names.
    """

    def __init__(self, *, distinct_ids: bool = False) -> None:
        self.warnings: list[Message] = []
        self._distinct_ids = distinct_ids
        self._taken: dict[str, str] = {}

    def papers_of(
        self, record: Record, office: Office, entry: Entry | None = None, *, is_signed: bool = False
    ) -> list[Outgoing]:
        """Returns a record's papers, or refuses a record that cannot be relied on.

        `entry` is the record in a ledger, and `is_signed` says that it came in a PDF with the office's
        signature. Either vouches for facts that a replay cannot confirm.
        """
        if self._distinct_ids and self._is_repeated(record):  # as its PDF, and again as its JSON
            return []
        papers = composed(record, office, review_of(entry))
        replayed = replay(record)
        if replayed.differences:
            first = replayed.differences[0]
            raise refusal(
                _("does not replay the same, so no paper is made from it: {difference}", difference=first)
            )
        warning = outdated_warning(record)
        is_vouched_for = entry is not None or is_signed
        if warning and not is_vouched_for and (replayed.checked == "rules" or is_refused_today(record)):
            raise refusal(
                _(
                    "its case cannot be confirmed, and today's release would decide it differently. "
                    "Make its papers from the ledger, or from the PDF that the office signed"
                )
            )
        self._taken[same_file_key(file_stem(record.id))] = record.sha256
        if warning:
            self.warnings.append(warning)
        return papers

    def _is_repeated(self, record: Record) -> bool:
        earlier = self._taken.get(same_file_key(file_stem(record.id)))
        if earlier not in (None, record.sha256):
            raise refusal(_("{id} is already the id of a different case", id=record.id))
        return earlier is not None


def composed(record: Record, office: Office, review: Review) -> list[Outgoing]:
    """Lays a record's papers out, and asks nothing of the record. To issue them, use a `PaperRun`."""
    pairs = compose_papers(record, office.wording, review)
    return [Outgoing(record.id, record.sha256, review, paper, document) for paper, document in pairs]


def wording_hash(office: Office) -> str:
    return sha256_of(canonical(dict(office.wording)))


def _state(review: Review) -> str:
    if review.superseded:
        return "superseded"
    return "approved" if review.approver else "decided"


def unsigned(each: Outgoing, office: Office) -> bytes:
    """Returns one paper as a PDF, whose properties say what it was made from."""
    notes = {
        RECORD: f"{each.sha256} {each.id}",
        PAPER: each.paper.name,
        WORDING: wording_hash(office),
        STATE: _state(each.review),
        LAYOUT_NOTE: str(LAYOUT),
    }
    return draw(each.document, fonts=office.fonts, notes=notes)


def files_of(papers: Iterable[Outgoing], office: Office) -> dict[str, bytes]:
    """Returns a PDF for each paper by file name. The approved ones are signed, if the office has a key."""
    return {
        each.file_name: signed(unsigned(each, office), office.signing_key if each.review.approver else None)
        for each in papers
    }


def _posting_order(each: Outgoing) -> list[Any]:
    """Sorts down each street. One person's papers stay together, in their order."""
    return [street_order(each.paper.address), folded(each.paper.person), each.id]


def merged(papers: Iterable[Outgoing], office: Office, *, duplex: bool = False) -> bytes:
    """Returns one PDF in posting order. It is for the printer, and so is not signed."""
    documents = [each.document for each in sorted(papers, key=_posting_order)]
    return draw(*documents, fonts=office.fonts, duplex=duplex)
