"""Templates out, filled workbooks in."""

import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import PureWindowsPath

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import Message, _
from claims.base.yamltext import Parsed
from claims.intake import converting
from claims.intake.cases import case_from
from claims.intake.links import Fetch, no_files
from claims.intake.sources import Source, parsed_from, sources_in
from claims.kinds import NAMES, ROW_KINDS, kind_named
from claims.ledger.events import APPROVED, SUPERSEDED
from claims.ledger.link_resolver import LedgerShelf
from claims.ledger.reruns import is_same_decision
from claims.ledger.store import Entry, Ledger
from claims.ledger.writing import ADDED, Appender
from claims.records.deciding import decide
from claims.records.record import Record
from claims.services.upload_merge import Carried, origin_of
from claims.web.context import Officer, Visit, download, entry_of, see
from claims.web.revising import decided
from claims.web.routes import jobs
from claims.web.routes.case_list import Line, line_of

router = APIRouter()
MOST_CASES = 5000


def _form(visit: Visit, status: int = 200, **values: object) -> Response:
    return visit.page(
        "upload",
        status,
        kinds=list(NAMES),
        sheets={name: converting.templates_of(name) for name in NAMES},
        row_kinds=ROW_KINDS,
        most=MOST_CASES,
        **{"taken": None, **values},
    )


@router.get("/upload")
def upload_form(visit: Officer) -> Response:
    return _form(visit)


@router.get("/templates/{kind}")
def template(visit: Officer, kind: str, rows: bool = False, blank: bool = False, sheet: str = "") -> Response:
    if kind not in (ROW_KINDS if rows else NAMES) or (sheet and sheet not in converting.templates_of(kind)):
        raise HTTPException(404)
    part = f"（{converting.templates_of(kind)[sheet].title}）" if sheet else "（一覧）" * rows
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

    lines: list[Line] = field(default_factory=list)
    added: int = 0
    errors: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)


def _revised(ledger: Ledger, record: Record, *, confirmed: bool) -> Entry | None:
    """The revision that this record would replace. A slip in an id must not replace another's case."""
    current = next((each for each in ledger.revisions(record.id) if each.state != SUPERSEDED), None)
    if current and current.sha256 != record.sha256 and not confirmed:
        gist = record.summary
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


def _decided(
    visit: Visit, ledger: Ledger, parsed: Parsed, fetch: Fetch, shelf: LedgerShelf, origin: str
) -> tuple[Record, list[Message]]:
    """With what was entered at the desk since, which the file lacks."""
    case_id = parsed.data.get("id") if isinstance(parsed.data, dict) else None
    revisions = ledger.revisions(str(case_id).strip())
    current = next((each for each in revisions if each.state != SUPERSEDED), None)
    earlier = ledger.record(current, images=False).data["case"] if current else None
    case = case_from(parsed, fetch, shelf=LedgerShelf(ledger, earlier) if earlier else shelf)
    if earlier is None or earlier["kind"] != case.kind or visit.text("forget"):
        return decide(case, visit.desk.offices.for_deciding()), []
    carried = Carried(ledger, revisions, case.data, origin, visit.user.name)
    if carried.disputed and not visit.text("replace"):
        raise refusal(
            _(
                "the file and someone's later change disagree on: {names}. To let the file stand, tick "
                "the box and send it again",
                names=carried.disputed,
            )
        )
    if carried.case == case.data:
        return decide(case, visit.desk.offices.for_deciding()), carried.notices()
    return decided(visit, ledger, carried.case, earlier, fetch, parsed.pasted), carried.notices()


def _take(
    visit: Visit, ledger: Ledger, sources: list[tuple[str, Source]], taken: Taken, progress: jobs.Progress
) -> None:
    confirmed = bool(visit.text("replace"))
    appender = Appender(ledger, visit.user.name, visit.text("why") or "ファイルの取込み", resubmit=confirmed)
    attachments, used, shelf = dict(visit.files("attachments")), set[str](), LedgerShelf(ledger)
    origins = {name: origin_of(content) for name, content in visit.files("cases")}
    ledger.subjects.expect(len(sources))
    for count, (name, source) in enumerate(sources):
        progress(count)
        try:
            parsed = parsed_from(source)
            taken.notices += InputError(parsed.warnings).in_file(name).problems
            record, notices = _decided(visit, ledger, parsed, _fetch(attachments, used), shelf, origins[name])
            receipt = appender.add_record(record, _revised(ledger, record, confirmed=confirmed))
        except InputError as error:
            taken.errors += [
                Problem(each.cause, "整理番号" if each.place == "id" else each.place, name)
                for each in error.problems
            ]
            continue
        taken.lines.append(line_of(ledger, entry_of(ledger, receipt.number)))
        taken.added += receipt.outcome == ADDED
        if receipt.outcome == ADDED or not receipt.notices:
            notices += receipt.notices
        else:
            notices = [
                _(
                    "is the same as a returned or replaced revision, so nothing changed. To submit it "
                    "again, tick the box"
                )
            ]
        taken.notices += [Problem(each, record.id, name) for each in notices]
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
            problems=[f"一度に取り込めるのは{MOST_CASES:,}件までです。分けて送信してください。"],
        )

    def work(progress: jobs.Progress) -> Response:
        with visit.ledger() as ledger:
            _take(visit, ledger, sources, taken, progress)
        first = taken.lines[0].record if len(taken.lines) == taken.added == 1 else None
        if first and not (taken.errors or taken.notices or first.queries):
            return see(f"/cases/{taken.lines[0].entry.number}")
        return _form(visit, 200 if taken.lines else 422, taken=taken)

    return jobs.run(visit, "取込み", work, len(sources))
