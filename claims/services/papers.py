"""The papers that go out, as files of their own or merged for posting."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from claims.base.hashing import canonical, sha256_of
from claims.base.output import file_stem
from claims.documents.blocks import Document
from claims.documents.pdf import draw
from claims.documents.signing import signed
from claims.fields.addresses import street_order
from claims.fields.spellings import folded
from claims.intake.office import Office
from claims.kinds.view import Paper, Review
from claims.records.record import Record
from claims.records.rendering import compose_papers

RECORD, PAPER, WORDING, STATE = (
    "ClaimsRecord",
    "ClaimsPaper",
    "ClaimsWording",
    "ClaimsState",
)  # in its properties


class Outgoing(NamedTuple):
    id: str
    sha256: str
    review: Review
    paper: Paper
    document: Document

    @property
    def file_name(self) -> str:
        return f"{file_stem(self.id)}-{self.paper.name}.pdf"


def outgoing(record: Record, office: Office, review: Review) -> list[Outgoing]:
    return [
        Outgoing(record.id, record.sha256, review, *each)
        for each in compose_papers(record, office.wording, review)
    ]


def wording_hash(office: Office) -> str:
    return sha256_of(canonical(dict(office.wording)))


def unsigned(each: Outgoing, office: Office) -> bytes:
    state = "superseded" if each.review.superseded else "approved" if each.review.approver else "decided"
    notes = {
        RECORD: f"{each.sha256} {each.id}",
        PAPER: each.paper.name,
        WORDING: wording_hash(office),
        STATE: state,
    }
    return draw(each.document, fonts=office.fonts, notes=notes)


def files_of(papers: Iterable[Outgoing], office: Office) -> dict[str, bytes]:
    return {
        each.file_name: signed(unsigned(each, office), office.signing_key if each.review.approver else None)
        for each in papers
    }


def _posting_order(each: Outgoing) -> list[Any]:
    """Down each street. One person's papers stay together, in their order."""
    return [street_order(each.paper.address), folded(each.paper.person), each.id]


def merged(papers: Iterable[Outgoing], office: Office, *, duplex: bool = False) -> bytes:
    """For the printer, so it is not signed."""
    documents = [each.document for each in sorted(papers, key=_posting_order)]
    return draw(*documents, fonts=office.fonts, duplex=duplex)
