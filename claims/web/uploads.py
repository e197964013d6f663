"""Templates out, filled workbooks in."""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path, PureWindowsPath
from typing import Any

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import Message, _
from claims.fields.headings import heading_of
from claims.intake import converting
from claims.intake.cases import case_from
from claims.intake.links import Fetch, no_files
from claims.intake.sources import Source, parsed_from, sources_in
from claims.kinds import NAMES, ROW_KINDS, kind_named
from claims.ledger.events import APPROVED, SUPERSEDED
from claims.ledger.reruns import is_same_decision
from claims.ledger.shelf import LedgerShelf
from claims.ledger.store import Entry, Ledger
from claims.ledger.writing import ADDED, Appender, Receipt
from claims.records.deciding import decide
from claims.records.record import Record
from claims.web.visit import Officer, Visit, download, entry_of, see

router = APIRouter()
MOST_CASES = 2000


def _form(visit: Visit, status: int = 200, **values: object) -> Response:
    return visit.page(
        "upload",
        status,
        kinds=list(NAMES),
        sheets={name: kind_named(name).templates for name in NAMES},
        row_kinds=ROW_KINDS,
        most=MOST_CASES,
        **{"taken": None, **values},
    )


@router.get("/upload")
def upload_form(visit: Officer) -> Response:
    return _form(visit)


@router.get("/templates/{kind}")
def template(visit: Officer, kind: str, rows: bool = False, blank: bool = False, sheet: str = "") -> Response:
    if kind not in (ROW_KINDS if rows else NAMES) or (sheet and sheet not in kind_named(kind).templates):
        raise HTTPException(404)
    part = f"（{kind_named(kind).templates[sheet].title}）" if sheet else "（一覧）" * rows
    content = converting.template(kind, rows=rows, blank=blank, office=visit.desk.office, sheet=sheet)
    return download(content, f"{kind_named(kind).title}{part}.xlsx")


def _fetch(attachments: dict[str, bytes], used: set[str]) -> Fetch:
    """Only what came with the upload, never the server's files."""

    def fetch(name: str) -> bytes:
        bare = PureWindowsPath(name).name
        if bare in attachments:
            used.add(bare)
            return attachments[bare]
        return no_files(name)

    def unambiguous(name: str) -> bytes:
        if asked.setdefault(PureWindowsPath(name).name, name) != name:
            raise refusal(_("has the same bare name as another file, and an upload keeps no folders"))
        return fetch(name)

    asked: dict[str, str] = {}
    return unambiguous


@dataclass
class Taken:
    """What came of an upload."""

    entries: list[tuple[Entry, bool]] = field(default_factory=list)  # with whether it is new
    queried: dict[int, list[dict[str, Any]]] = field(default_factory=dict)  # by entry number
    errors: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)


def _revised(ledger: Ledger, record: Record, *, confirmed: bool) -> Entry | None:
    """The revision that this record would replace. A slip in an id must not replace another's case."""
    current = next((each for each in ledger.revisions(record.id) if each.state != SUPERSEDED), None)
    if current and current.sha256 != record.sha256 and not confirmed:
        gist = record.digest
        if is_same_decision(ledger.record(current, images=False), record):
            return current
        if current.state == APPROVED or (current.name, current.address) != (gist.name, gist.address):
            raise refusal(
                _(
                    "{id} is already approved, or has another name or address. To replace it, tick the "
                    "box and send it again",
                    id=record.id,
                ),
                "整理番号",
            )
    return current


def _sources(files: list[tuple[str, bytes]], taken: Taken) -> Iterator[tuple[str, Source]]:
    for name, content in files:
        try:
            yield from ((name, source) for source in sources_in(name, io.BytesIO(content)))
        except InputError as error:
            taken.errors += error.in_file(name).problems


def _notices(ledger: Ledger, record: Record, replaced: Entry | None, receipt: Receipt) -> Iterator[Message]:
    if receipt.outcome != ADDED:
        if receipt.notices:
            yield _(
                "is the same as a returned or replaced revision, so nothing changed. To submit it "
                "again, tick the box"
            )
        return
    yield from receipt.notices
    if replaced:
        earlier = ledger.record(replaced, images=False).data["case"].get("findings", {})
        model, kept = kind_named(record.kind).model, record.data["case"].get("findings", {})
        if lost := [heading_of(model, f"findings.{name}") for name in earlier if name not in kept]:
            yield _("lacks findings that the previous revision had: {names}", names="、".join(lost))


def _take(visit: Visit, ledger: Ledger, sources: list[tuple[str, Source]], taken: Taken) -> None:
    confirmed = bool(visit.text("replace"))
    appender = Appender(ledger, visit.user.name, visit.text("why") or "ファイルの取込み", resubmit=confirmed)
    attachments, used = dict(visit.files("attachments")), set[str]()
    shelf = LedgerShelf(ledger)
    for name, source in sources:
        try:
            parsed = parsed_from(source)
            taken.notices += InputError(parsed.warnings).in_file(name).problems
            record = decide(
                case_from(parsed, _fetch(attachments, used), Path(name), shelf), visit.desk.office
            )
            current = _revised(ledger, record, confirmed=confirmed)
            receipt = appender.add_record(record, current)
        except InputError as error:
            taken.errors += [
                Problem(each.cause, "整理番号" if each.place == "id" else each.place, name)
                for each in error.problems
            ]
            continue
        taken.entries.append((entry_of(ledger, receipt.number), receipt.outcome == ADDED))
        taken.queried[receipt.number] = record.queries
        taken.notices += [
            Problem(each, record.id, name) for each in _notices(ledger, record, current, receipt)
        ]
    if not taken.errors:
        cause = _("was attached, but no case names it, so it was not stored")
        taken.notices += [Problem(cause, file=name) for name in attachments if name not in used]


@router.post("/upload")
def upload(visit: Officer) -> Response:
    files, taken = visit.files("cases"), Taken()
    if not files:
        return _form(visit, 422, problems=["事案のファイルを選んでください。"])
    names = [name for name, _content in visit.files("attachments")]
    if len(set(names)) < len(names):
        return _form(visit, 422, problems=["添付ファイルに同じ名前のものがあります。"])
    sources = list(islice(_sources(files, taken), MOST_CASES + 1))
    if len(sources) > MOST_CASES:
        return _form(
            visit,
            413,
            problems=[
                f"一度に取り込めるのは{MOST_CASES:,}件までです。"
                "分けて送信するか、管理者に一括取込みを依頼してください。"
            ],
        )
    with visit.ledger() as ledger:
        _take(visit, ledger, sources, taken)
    if (
        len(taken.entries) == 1
        and taken.entries[0][1]
        and not (taken.errors or taken.notices or any(taken.queried.values()))
    ):
        return see(f"/cases/{taken.entries[0][0].number}")
    return _form(visit, 200 if taken.entries else 422, taken=taken)
