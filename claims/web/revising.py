"""Decides a case as the desk now would, and joins a change to whatever others have stored meanwhile."""

from typing import Any

from fastapi import HTTPException

from claims.base.yamltext import Parsed
from claims.intake.cases import case_from
from claims.intake.links import Fetch, no_files
from claims.kinds import BEFORE_SURVEY
from claims.kinds.workflow import PAID
from claims.ledger.events import APPROVED, SUPERSEDED
from claims.ledger.link_resolver import LedgerShelf
from claims.ledger.store import Entry, Ledger
from claims.ledger.writing import Appender
from claims.records.deciding import decide
from claims.records.printable import check_texts
from claims.records.record import Record
from claims.services.merging import Conflict, Merge
from claims.web.context import Visit, entry_of
from claims.web.wording import STATES

Data = dict[str, Any]


def current_of(ledger: Ledger, entry: Entry) -> Entry:
    if current := next((each for each in ledger.revisions(entry.id) if each.state != SUPERSEDED), None):
        return current
    raise HTTPException(409, "この事案は再調査により差し替えられているため、変更できません。")


def unchangeable(ledger: Ledger, entry: Entry) -> str:
    if entry.state == APPROVED and entry.kind == BEFORE_SURVEY:
        return "この記録は承認により確定しているため、変更できません。"
    if entry.state == APPROVED and ledger.progress(entry).of_type(PAID):
        return "この事案は支払済みのため、変更できません。"
    return ""


def decided(
    visit: Visit,
    ledger: Ledger,
    case: Data,
    earlier: Data | None,
    fetch: Fetch = no_files,
    pasted: dict[str, bytes] | None = None,
) -> Record:
    """Under today's settings and the latest revision of its project. The files of `earlier` are at hand."""
    case = dict(case)
    project = case.get("project")
    if isinstance(project, dict) and (content := project.get("content")) and ledger.revisions(content["id"]):
        case["project"] = {"file": content["id"], "content": content}
    parsed = Parsed(case, pasted=pasted or {})
    record = decide(
        case_from(parsed, fetch, shelf=LedgerShelf(ledger, earlier)), visit.desk.offices.for_deciding()
    )
    check_texts(record, record.fonts)
    return record


class Revision:
    """A change to the revision that a page showed, laid over the current one."""

    def __init__(self, visit: Visit, number: int) -> None:
        self.visit = visit
        with visit.ledger() as ledger:
            self.entry = current_of(ledger, shown := entry_of(ledger, number))
            if self.entry.state == APPROVED:
                raise HTTPException(409, f"この版は{STATES[APPROVED]}のため、変更できません。")
            self.shown, self.current = (ledger.record(each, images=False) for each in (shown, self.entry))
        self.conflicts: list[Conflict] = []

    def decided(self, **changes: Any) -> Record:
        base, theirs = self.shown.data["case"], self.current.data["case"]
        merge = Merge(
            base, {key: value for key, value in (base | changes).items() if value is not None}, theirs
        )
        self.conflicts = merge.conflicts
        with self.visit.ledger() as ledger:
            return decided(self.visit, ledger, merge.value, theirs)

    def store(self, record: Record, why: str) -> int:
        with self.visit.ledger() as ledger:
            return (
                Appender(ledger, self.visit.user.name, why, resubmit=True)
                .add_record(record, self.entry)
                .number
            )
