"""Changes a stored case: decides it afresh, joined to whatever others have stored meanwhile."""

from dataclasses import dataclass
from typing import NamedTuple

from claims.base.errors import refusal
from claims.base.messages import Message, _
from claims.base.yamltext import Parsed
from claims.intake.cases import case_from
from claims.intake.links import Fetch, no_files
from claims.intake.office import Office
from claims.kinds.body import CaseData
from claims.ledger.events import APPROVED, SUPERSEDED
from claims.ledger.link_resolver import LedgerResolver
from claims.ledger.store import Entry, Ledger
from claims.ledger.transitions import Lock
from claims.ledger.writing import Appender, lock_on
from claims.records.deciding import decide
from claims.records.printable import check_texts
from claims.records.record import Record
from claims.services.merging import Conflict, merge

LOCKED = {
    Lock.FIXED: _("Approval has fixed this record, so it cannot be changed."),
    Lock.PAID: _("This case has been paid, so it cannot be changed."),
}


def current_of(ledger: Ledger, entry: Entry) -> Entry:
    """Returns the current revision of the case of `entry`. Refuses if a resurvey has replaced the case."""
    current = ledger.current(entry.id)
    if current is None:
        raise refusal(_("A resurvey has replaced this case, so it cannot be changed."))
    return current


def unchangeable(ledger: Ledger, entry: Entry) -> Message | None:
    """Returns why no new revision may replace `entry`, or None if one may."""
    lock = lock_on(ledger, entry)
    return LOCKED[lock] if lock else None


def is_behind(ledger: Ledger, office: Office, record: Record) -> bool:
    """Says whether the office's settings or the case's project have changed since it was decided."""
    if record.body["settings"] != office.content[0]:
        return True
    project = record.case.get("project")
    if not project:
        return False
    cited = ledger.revision(project["content"]["id"], project.get("sha256", ""))
    return cited is not None and cited.state == SUPERSEDED


def _with_latest_project(ledger: Ledger, case: CaseData) -> CaseData:
    """Returns the case naming its project by id alone, so that the latest revision of it is read."""
    project = case.get("project")
    content = project.get("content") if isinstance(project, dict) else None
    if content and ledger.revisions(content["id"]):
        return case | {"project": {"file": content["id"], "content": content}}
    return dict(case)


def decide_afresh(
    ledger: Ledger,
    office: Office,
    case: CaseData,
    earlier: CaseData | None,
    fetch: Fetch = no_files,
    pasted: dict[str, bytes] | None = None,
) -> Record:
    """Decides a case under the office's settings and the latest revision of its project. Stores nothing.

    The case may go on naming the files that its `earlier` revision holds. Others come through `fetch`.
    """
    parsed = Parsed(_with_latest_project(ledger, case), pasted=pasted or {})
    record = decide(case_from(parsed, fetch, resolver=LedgerResolver(ledger, earlier)), office)
    check_texts(record, record.fonts)
    return record


class Revised(NamedTuple):
    """A changed case, decided but not stored, with the values that someone else changed too."""

    record: Record
    conflicts: list[Conflict]


@dataclass(frozen=True)
class Revision:
    """A change in the making. The person saw `shown`, and the change is laid over `current`."""

    entry: Entry  # that of `current`
    shown: Record
    current: Record

    def decide(self, ledger: Ledger, office: Office, changes: CaseData) -> Revised:
        """Decides the case with these top-level keys replaced. A value of None takes its key out."""
        base = self.shown.case
        mine = {key: value for key, value in (base | changes).items() if value is not None}
        merged = merge(base, mine, self.current.case)
        return Revised(decide_afresh(ledger, office, merged.value, self.current.case), merged.conflicts)

    def store(self, ledger: Ledger, record: Record, who: str, why: str) -> int:
        """Stores `record` and returns its number. Refuses if `current` has been replaced meanwhile."""
        return Appender(ledger, who, why, resubmit=True).add_record(record, self.entry).number


def begin_revision(ledger: Ledger, shown: Entry) -> Revision:
    """Begins a change to the revision that a person saw. Refuses if the case is approved by now."""
    entry = current_of(ledger, shown)
    if entry.state == APPROVED:
        raise refusal(_("This revision is approved, so it cannot be changed."))
    return Revision(entry, ledger.record(shown, images=False), ledger.record(entry, images=False))
