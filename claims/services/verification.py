"""Everything that can be checked of a record or a PDF that someone hands in."""

import re
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import date
from typing import TYPE_CHECKING

from claims.base.differences import Difference
from claims.base.errors import InputError, refusal
from claims.base.messages import Message, _
from claims.documents.signing import SIGNATURES, Signature, signature_of
from claims.engine.released import edits
from claims.intake.office import Office
from claims.kinds.view import Review
from claims.ledger.events import APPROVED, SUPERSEDED
from claims.ledger.store import Entry, Ledger
from claims.records.record import Record, parse_record
from claims.records.rendering import REVIEW, render_pdf
from claims.records.replay import replay
from claims.services import papers
from claims.version import VERSION

if TYPE_CHECKING:
    from claims.documents.pdf.reading import Pages, Printed

PAGES = {
    "same": _("The printed pages are the same as the record gives."),
    "differ": _("The printed pages DIFFER from the record."),
    "not_checked": _("The printed pages were not checked. Compare them with the amount or grade shown here."),
}
BAD_SIGNATURES = ("invalid", "unknown_signer")


@dataclass
class Examined:
    """`record` is None for a paper that went out, unless a ledger has its record."""

    id: str
    record: Record | None
    differences: list[Difference] = field(default_factory=list)
    is_pdf: bool = False
    pages: "Pages" = "not_checked"
    photographs: int = 0  # on the pages; their content cannot be checked
    signature: Signature = "none"
    says_approved: bool = False
    entry: Entry | None = None
    approval_is_in_ledger: bool | None = None

    @property
    def stands(self) -> bool:
        return not (
            self.differences
            or self.pages == "differ"
            or self.signature in BAD_SIGNATURES
            or self.approval_is_in_ledger is False
        )

    @property
    def is_edited(self) -> bool:
        return bool(self.record and self.record.unreleased())

    def findings(self) -> list[Message]:
        found: list[Message] = []
        with suppress(InputError):  # a pack that no longer loads is among the differences
            found += edits_of(self.record) if self.record else ()
        if self.entry and self.entry.state == SUPERSEDED:
            found.append(_("The ledger has since replaced this revision."))
        if self.is_pdf:
            found.append(PAGES[self.pages])
        if self.photographs and self.pages == "same" and self.signature != "valid":
            found.append(_("What its {count} photographs show was not checked.", count=self.photographs))
        if self.signature != "none" or self.says_approved:
            found.append(SIGNATURES[self.signature])
        if self.approval_is_in_ledger is False:
            found.append(_("It is printed as approved, but the ledger has NO such approval."))
        elif self.says_approved and self.approval_is_in_ledger is None and self.signature != "valid":
            found.append(_("It is printed as approved, which only the ledger can confirm."))
        return found


def edits_of(record: Record) -> list[Message]:
    return [
        _("EDITED rules in {pack}: {title}: {change}", pack=pack.spec.title.message(), **edit._asdict())
        for pack in record.edited_packs()
        for edit in edits(pack)
    ]


def _is_ours(printed: "Printed", record: Record) -> bool:
    """Another version lays its pages out otherwise."""
    named = re.match(r"claims ([\w.]+)", printed.notes.get("Producer", ""))  # signing adds to it
    return bool((named[1] if named else record.data["product"]) == VERSION)


def _approvals(ledger: Ledger, entry: Entry | None) -> list[Review]:
    events = ledger.history(entry.id) if entry and ledger.record(entry, images=False) else []
    own = (each for each in events if entry and each.record == entry.number and each.type == APPROVED)
    return [Review(each.who, date.fromisoformat(each.at[:10])) for each in own]


def _check_file(
    found: Examined, record: Record, printed: "Printed", office: Office, ledger: Ledger | None
) -> None:
    from claims.documents.pdf.reading import Printed

    try:
        review = Review.read(printed.notes[REVIEW]) if REVIEW in printed.notes else None
    except (ValueError, TypeError):
        review = None
    found.says_approved = bool(review and review.approver)
    if ledger and found.says_approved:
        found.approval_is_in_ledger = review in _approvals(ledger, found.entry)
    if _is_ours(printed, record) and not found.differences:
        images = printed.photographs()
        try:
            fresh = render_pdf(replace(record, images=images), office.fonts, review)
        except InputError:  # this machine lacks a font
            return
        found.pages, found.photographs = printed.compared_with(Printed(fresh)), len(images)


def _check_paper(found: Examined, record: Record, printed: "Printed", office: Office, ledger: Ledger) -> None:
    from claims.documents.pdf.reading import Printed

    review = Review(
        "approver" * found.says_approved, superseded=printed.notes.get(papers.STATE) == "superseded"
    )
    if found.says_approved:
        found.approval_is_in_ledger = bool(_approvals(ledger, found.entry))
    if _is_ours(printed, record) and printed.notes.get(papers.WORDING) == papers.wording_hash(office):
        try:
            own = [
                each
                for each in papers.outgoing(record, office, review)
                if each.paper.name == printed.notes[papers.PAPER]
            ]
            found.pages = printed.compared_with(Printed(papers.unsigned(own[0], office))) if own else "differ"
        except InputError:
            return


def examine(content: bytes, office: Office, ledger: Ledger | None = None, engine: str = "exact") -> Examined:
    printed = None
    if content.startswith(b"%PDF"):
        from claims.documents.pdf.reading import Printed

        printed = Printed(content)
    is_paper = printed is not None and papers.PAPER in printed.notes and not printed.has_attachments
    record = None if is_paper else parse_record(content)
    if record:
        sha256, case_id = record.sha256, record.id
    else:
        sha256, _space, case_id = (printed.notes.get(papers.RECORD, "") if printed else "").partition(" ")
    entry = (
        next((each for each in ledger.revisions(case_id) if each.sha256 == sha256), None) if ledger else None
    )
    if ledger and entry and not record:
        record = ledger.record(entry)
    found = Examined(case_id, record, replay(record, engine) if record else [], entry=entry)
    if printed is None:
        return found
    found.is_pdf, found.signature = True, signature_of(content, office.certificates)
    if record and not is_paper:
        _check_file(found, record, printed, office, ledger)
        return found
    found.says_approved = printed.notes.get(papers.STATE) == "approved"
    if record and ledger:
        _check_paper(found, record, printed, office, ledger)
    elif ledger:
        raise refusal(_("is a paper whose record this ledger does not have"))
    elif found.signature in ("none", "not_checked"):
        raise refusal(_("is a paper that goes out, and carries no record. Name the ledger with --ledger"))
    return found
