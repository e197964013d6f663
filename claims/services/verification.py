"""Checks all that can be checked of a record or a PDF that someone hands in."""

from contextlib import suppress
from dataclasses import dataclass, replace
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
from claims.records.rendering import LAYOUT_NOTE, REVIEW, render_pdf
from claims.records.replay import Replay, replay
from claims.services import papers
from claims.version import LAYOUT, VERSION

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
    """What was found of one file. `record` is None for a paper that went out, unless a ledger has it."""

    id: str
    record: Record | None
    replayed: Replay
    is_pdf: bool = False
    pages: "Pages" = "not_checked"
    photographs: int = 0  # on the pages; their content cannot be checked
    signature: Signature = "none"
    says_approved: bool = False
    entry: Entry | None = None
    approval_is_in_ledger: bool | None = None

    @property
    def differences(self) -> list[Difference]:
        return self.replayed.differences

    @property
    def stands(self) -> bool:
        """Whether nothing was found against it."""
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
        """Returns what its reader should know beside the differences, such as what was not checked."""
        found = self.replayed.limits()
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
    """Returns a line for each way in which the record's packs differ from the released ones."""
    return [
        _("EDITED rules in {pack}: {title}: {change}", pack=pack.spec.title.message(), **edit._asdict())
        for pack in record.edited_packs()
        for edit in edits(pack)
    ]


def _has_our_layout(printed: "Printed", record: Record) -> bool:
    """Says whether the pages were laid out as this release would, and so can be compared.

    No earlier layout can have printed a record of this release, whatever the file says.
    """
    stated = printed.notes.get(LAYOUT_NOTE, "")
    layout = int(stated) if stated.isdecimal() and len(stated) < 9 else 0
    return layout == LAYOUT or (layout < LAYOUT and record.body["product"] == VERSION)


def _approvals(ledger: Ledger, entry: Entry | None) -> list[Review]:
    """Returns each approval that the ledger has of a revision, once its links are checked."""
    if entry is None:
        return []
    ledger.record(entry, images=False)
    own = [each for each in ledger.history(entry.id) if each.record == entry.number and each.type == APPROVED]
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
    if _has_our_layout(printed, record) and not found.differences:
        images = printed.photographs()
        try:
            fresh = render_pdf(replace(record, images=images), office.fonts, review)
        except InputError:  # this machine lacks a font
            return
        found.pages = printed.compared_with(Printed(fresh))
        found.photographs = len(images)


def _check_paper(found: Examined, record: Record, printed: "Printed", office: Office, ledger: Ledger) -> None:
    from claims.documents.pdf.reading import Printed

    # A paper shows that it was approved, but not by whom.
    review = Review(
        "approver" if found.says_approved else "", superseded=printed.notes.get(papers.STATE) == "superseded"
    )
    if found.says_approved:
        found.approval_is_in_ledger = bool(_approvals(ledger, found.entry))
    if _has_our_layout(printed, record) and printed.notes.get(papers.WORDING) == papers.wording_hash(office):
        try:
            own = [
                each
                for each in papers.composed(record, office, review)
                if each.paper.name == printed.notes[papers.PAPER]
            ]
            found.pages = printed.compared_with(Printed(papers.unsigned(own[0], office))) if own else "differ"
        except InputError:
            return


def _examine_record(content: bytes, ledger: Ledger | None, engine: str) -> Examined:
    record = parse_record(content)
    entry = ledger.revision(record.id, record.sha256) if ledger else None
    return Examined(record.id, record, replay(record, engine), entry=entry)


def _examine_paper(
    printed: "Printed", signature: Signature, office: Office, ledger: Ledger | None, engine: str
) -> Examined:
    """Checks a paper that went out. It carries no record, so it needs a ledger or a signature."""
    sha256, _space, case_id = printed.notes.get(papers.RECORD, "").partition(" ")
    found = Examined(case_id, None, Replay([]), is_pdf=True, signature=signature)
    found.says_approved = printed.notes.get(papers.STATE) == "approved"
    if ledger is None:
        if signature in ("none", "not_checked"):
            raise refusal(_("is a paper that goes out, and carries no record. Name the ledger with --ledger"))
        return found
    found.entry = ledger.revision(case_id, sha256)
    if found.entry is None:
        raise refusal(_("is a paper whose record this ledger does not have"))
    found.record = ledger.record(found.entry)
    found.replayed = replay(found.record, engine)
    _check_paper(found, found.record, printed, office, ledger)
    return found


def examine(content: bytes, office: Office, ledger: Ledger | None = None, engine: str = "exact") -> Examined:
    """Replays a record, and for a PDF also checks its pages, its signature and the approval that it shows."""
    if not content.startswith(b"%PDF"):
        return _examine_record(content, ledger, engine)
    from claims.documents.pdf.reading import Printed

    printed = Printed(content)
    if papers.PAPER in printed.notes and not printed.has_attachments:
        return _examine_paper(printed, signature_of(content, office.certificates), office, ledger, engine)
    found = _examine_record(content, ledger, engine)
    found.is_pdf = True
    found.signature = signature_of(content, office.certificates)
    assert found.record
    _check_file(found, found.record, printed, office, ledger)
    return found
