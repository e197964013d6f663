"""An auditor's pages. None of them writes to the ledger."""

import re
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.base.errors import InputError
from claims.base.validation import validate
from claims.base.yamltext import Parsed
from claims.engine.library import Library
from claims.engine.model import Overlay, Override
from claims.intake.office import ChangedParameter
from claims.intake.text import MAX_CASE_BYTES, parse_document
from claims.ledger import verifying
from claims.ledger.impact import Proposal, impact
from claims.ledger.search import Search
from claims.ledger.store import Ledger
from claims.ledger.workers import Workers
from claims.records import comparison
from claims.records.record import Record
from claims.records.replay import replay
from claims.reports.audit import AuditReport
from claims.reports.signed_head import signed_head
from claims.services.uploading import UploadedFile
from claims.services.verification import Examined, examine
from claims.version import VERSION
from claims.web.context import Auditor, RequestContext, download
from claims.web.routes import jobs
from claims.web.routes.cases import stored
from claims.web.routes.rulebook import parameters

router = APIRouter()
MOST_CHANGES_SHOWN = 500
_whole_ledger = threading.Lock()


@contextmanager
def _one_at_a_time() -> Iterator[None]:
    if not _whole_ledger.acquire(blocking=False):
        raise HTTPException(
            503, "台帳全体を対象とする処理を、別の利用者が実行中です。終わってからお試しください。"
        )
    try:
        yield
    finally:
        _whole_ledger.release()


def _case_count(ledger: Ledger) -> int:
    return ledger.index.count(Search())


def _run_on_whole_ledger(
    context: RequestContext, title: str, work: Callable[[Ledger, jobs.Progress], Response]
) -> Response:
    """Runs a job that reads every case. Only one such job runs at a time."""

    def alone(progress: jobs.Progress) -> Response:
        with _one_at_a_time(), context.ledger() as ledger:
            return work(ledger, progress)

    with context.ledger() as ledger:
        total = _case_count(ledger)
    return jobs.run(context, title, alone, total)


def _form(context: RequestContext, status: int = 200, **values: Any) -> Response:
    with context.ledger() as ledger:
        return context.page(
            "audit/audit",
            status,
            head=ledger.head(),
            cases=_case_count(ledger),
            parameters=parameters(context.desk.office),
            typed=context.text,
            **values,
        )


def _one_file(context: RequestContext, name: str) -> UploadedFile:
    files = context.files(name)
    if len(files) != 1:
        raise HTTPException(422, "ファイルを1つ選んでください。")
    return files[0]


def _under_todays_rules(record: Record) -> dict[str, object]:
    """Returns what the page shows of how this release would decide a record of an earlier one."""
    try:
        again = comparison.decided_today(record)
        keys = [each.path.partition(".")[0] for each in comparison.changes(record, again)]
        if not keys:
            return {"summaries": None, "causes": [], "points": again.queries}
        return {
            "summaries": (record.summary, again.summary),
            "causes": list(comparison.causes(record, again, keys)),
            "points": [*again.result.get("open", ()), *again.queries],
        }
    except InputError as error:
        return {"refused": [each.cause for each in error.problems]}


def _replayed(context: RequestContext, found: Examined) -> Response:
    record = found.record
    assert record  # the desk has a ledger
    is_of_another_release = record.body["product"] != VERSION
    today = _under_todays_rules(record) if is_of_another_release and not found.differences else {}
    return context.page(
        "audit/replayed",
        record=record,
        entry=found.entry,
        found=found,
        version=VERSION,
        today=today,
    )


@router.get("/audit")
def overview(context: Auditor) -> Response:
    """Shows the ledger's head, and the forms for each kind of check."""
    return _form(context)


@router.post("/cases/{number}/replay")
def replay_case(context: Auditor, number: int) -> Response:
    """Replays a stored revision, and shows whether it comes out the same."""
    entry, record = stored(context, number)
    return _replayed(context, Examined(record.id, record, replay(record), entry=entry))


@router.post("/audit/replay")
def replay_file(context: Auditor) -> Response:
    """Checks an uploaded record or PDF, and shows whether the ledger has it."""
    name, content = _one_file(context, "record")
    with context.ledger() as ledger:
        try:
            found = examine(content, context.desk.office, ledger)
            if found.entry:
                ledger.record(found.entry, images=False)  # the page shows its line
        except InputError as error:
            return _form(context, 422, problems=error.in_file(name).problems)
    return _replayed(context, found)


@router.post("/audit/verify")
def verify(context: Auditor) -> Response:
    """Checks the chain and replays every record. Any earlier head that is given must be in the chain."""
    head = "".join(context.text("head").lower().split())
    if head and not re.fullmatch("[0-9a-f]{64}", head):
        return _form(context, 422, problems=["以前の先頭ハッシュ値は、16進数64桁で入力してください。"])
    stated = {}
    for name, content in context.files("signed_head"):
        try:
            stated[name] = signed_head(content, context.desk.office.certificates)
        except InputError as error:
            return _form(context, 422, problems=error.in_file(name).problems)
    heads = [each.head for each in stated.values()]
    if head:
        heads.append(head)

    def work(ledger: Ledger, progress: jobs.Progress) -> Response:
        verdict = verifying.verify(ledger, Workers(), earlier_heads=heads, progress=progress)
        for name, each in stated.items():
            if each.fault:
                verdict.add(f"{name}: {each.fault}")
        return context.page("audit/verified", verdict=verdict, earlier=heads)

    return _run_on_whole_ledger(context, "台帳の検証", work)


def _proposed(context: RequestContext) -> tuple[str, dict[str, Override]]:
    """Returns a title and the changed values, from the form or from an overlay file."""
    if key := context.text("parameter"):
        change = validate(
            ChangedParameter, Parsed({"parameter": key, "value": context.text("value"), "reason": "試算"})
        )
        return f"{parameters(context.desk.office).get(key, key)} → {change.value}", change.override()
    name, content = _one_file(context, "overlay")
    if len(content) > MAX_CASE_BYTES:
        raise HTTPException(413, "上書きファイルが大きすぎます。")
    overlay = validate(Overlay, parse_document(name, content))
    return overlay.title, overlay.parameters


@router.post("/audit/impact")
def overlay_impact(context: Auditor) -> Response:
    """Shows which decisions the proposed values would change, and by how much."""
    office = context.desk.office
    try:
        title, overrides = _proposed(context)
        Library(office.texts, overrides).check_overrides()
    except InputError as error:
        if files := context.files("overlay"):
            return _form(context, 422, problems=error.in_file(files[0].name).problems)
        return _form(context, 422, problems=[f"変更後の値：{each.cause}" for each in error.problems])

    def work(ledger: Ledger, progress: jobs.Progress) -> Response:
        shown = []
        count = 0
        total = 0
        for change in impact(ledger, Proposal(overrides, {}), Workers(), progress):
            count += 1
            total += change.yen or 0
            if count <= MOST_CHANGES_SHOWN:
                shown.append(change)
        titles = {
            f"{pack.name}.{name}": rule.title.ja
            for pack in office.library().every_pack()
            for name, rule in pack.spec.rules.items()
        }
        return context.page(
            "audit/impact", titles=titles, heading=title, changes=shown, count=count, total=total
        )

    return _run_on_whole_ledger(context, "変更の影響", work)


@router.get("/audit/report.{suffix}")
def report(context: Auditor, suffix: str) -> Response:
    """Downloads the audit report as a PDF or a workbook."""
    if suffix not in ("pdf", "xlsx"):
        raise HTTPException(404)

    def work(ledger: Ledger, progress: jobs.Progress) -> Response:
        made = AuditReport(ledger, progress)
        return download(
            made.pdf(context.desk.office) if suffix == "pdf" else made.workbook(), f"台帳監査資料.{suffix}"
        )

    return _run_on_whole_ledger(context, "監査資料の作成", work)
