"""Approves many cases at once, leaving out those that an assessor should look at one by one."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from claims.base.errors import InputError
from claims.base.messages import Message, _
from claims.intake.office import Office
from claims.kinds.abilities import Awards
from claims.ledger import citations, writing
from claims.ledger.events import APPROVED
from claims.ledger.store import Entry, Ledger
from claims.services.case_lines import CaseLine, line_of

REASON = "一括承認"


class LeftOut(NamedTuple):
    """A case that was not approved with the others."""

    entry: Entry
    cause: Message


class Approvals(NamedTuple):
    """What came of approving many cases at once."""

    approved: list[Entry]
    left_out: list[LeftOut]


def reason_for_a_look(ledger: Ledger, line: CaseLine) -> Message | None:
    """Returns why a case needs a look of its own, or None if it may be approved from a list."""
    record = line.record
    if record is None:
        return _("the record cannot be read")
    if record.queries:
        return _("{count} queries", count=len(record.queries))
    if record.unreleased():
        return _("edited rules")
    kind = record.of_kind
    if isinstance(kind, Awards) and any(kind.audited(record.case, record.result)):
        return _("a finding made at discretion")
    if next(citations.warnings(ledger, line.entry, record), None):
        return _("may be a duplicate")
    return None


def approve_many(
    ledger: Ledger, office: Office, who: str, entries: Sequence[Entry], progress: Callable[[int], None]
) -> Approvals:
    """Approves each revision that needs no look of its own. `progress` is told how many are done."""
    approved = []
    left_out = []
    for count, entry in enumerate(entries):
        progress(count)
        try:
            if cause := reason_for_a_look(ledger, line_of(ledger, entry)):
                left_out.append(LeftOut(entry, cause))
                continue
            approved.append(
                writing.review(ledger, entry, APPROVED, who, REASON, strict=True, fonts=office.fonts)
            )
        except InputError as error:
            left_out.append(LeftOut(entry, error.problems[0].cause))
    return Approvals(approved, left_out)
