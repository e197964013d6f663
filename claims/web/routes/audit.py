"""What an auditor does. None of it writes to the ledger."""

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
from claims.records.replay import replay
from claims.reports.audit import AuditReport
from claims.reports.signed_head import signed_head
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


def _cases(context: RequestContext, ledger: Ledger) -> int:
    return ledger.index.count(Search())


def _whole(
    context: RequestContext, title: str, work: Callable[[Ledger, jobs.Progress], Response]
) -> Response:
    def alone(progress: jobs.Progress) -> Response:
        with _one_at_a_time(), context.ledger() as ledger:
            return work(ledger, progress)

    with context.ledger() as ledger:
        total = _cases(context, ledger)
    return jobs.run(context, title, alone, total)


def _form(context: RequestContext, status: int = 200, **values: Any) -> Response:
    with context.ledger() as ledger:
        return context.page(
            "audit/audit",
            status,
            head=ledger.head(),
            cases=_cases(context, ledger),
            parameters=parameters(context.desk.office),
            typed=context.text,
            **values,
        )


def _one_file(context: RequestContext, name: str) -> tuple[str, bytes]:
    files = context.files(name)
    if len(files) != 1:
        raise HTTPException(422, "ファイルを1つ選んでください。")
    return files[0]


def _replayed(context: RequestContext, found: Examined) -> Response:
    record, differences = found.record, found.differences
    assert record  # the desk has a ledger
    now: dict[str, Any] = {}
    if not differences and record.data["product"] != VERSION:
        try:
            again = comparison.decided_today(record)
            keys = [each.path.partition(".")[0] for each in comparison.changes(record, again)]
            now = {
                "summaries": keys and (record.summary, again.summary),
                "causes": list(comparison.causes(record, again, keys)) if keys else [],
                "points": [*(again.result.get("open", ()) if keys else ()), *again.queries],
            }
        except InputError as error:
            now = {"refused": [each.cause for each in error.problems]}
    return context.page(
        "audit/replayed",
        record=record,
        entry=found.entry,
        found=found,
        version=VERSION,
        today=now,
    )


@router.get("/audit")
def overview(context: Auditor) -> Response:
    return _form(context)


@router.post("/cases/{number}/replay")
def replay_case(context: Auditor, number: int) -> Response:
    entry, record = stored(context, number)
    return _replayed(context, Examined(record.id, record, replay(record), entry=entry))


@router.post("/audit/replay")
def replay_file(context: Auditor) -> Response:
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
    head = "".join(context.text("head").lower().split())
    if head and not re.fullmatch("[0-9a-f]{64}", head):
        return _form(context, 422, problems=["以前の先頭ハッシュ値は、16進数64桁で入力してください。"])
    stated = {}
    for name, content in context.files("signed_head"):
        try:
            stated[name] = signed_head(content, context.desk.office.certificates)
        except InputError as error:
            return _form(context, 422, problems=error.in_file(name).problems)
    heads = [each for each, _fault in stated.values()] + [head] * bool(head)

    def work(ledger: Ledger, progress: jobs.Progress) -> Response:
        verdict = verifying.verify(ledger, Workers(), earlier_heads=heads, progress=progress)
        for name, (_head, fault) in stated.items():
            if fault:
                verdict.add(f"{name}: {fault}")
        return context.page("audit/verified", verdict=verdict, earlier=heads)

    return _whole(context, "台帳の検証", work)


def _proposed(context: RequestContext) -> tuple[str, dict[str, Override]]:
    """A title and the changed values, from the form or from an overlay file."""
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
    office = context.desk.office
    try:
        title, overrides = _proposed(context)
        Library(office.texts, overrides).check_overrides()
    except InputError as error:
        files = context.files("overlay")
        problems = (
            error.in_file(files[0][0]).problems
            if files
            else [f"変更後の値：{each.cause}" for each in error.problems]
        )
        return _form(context, 422, problems=problems)

    def work(ledger: Ledger, progress: jobs.Progress) -> Response:
        shown, count, total = [], 0, 0
        for change in impact(ledger, Proposal(overrides, {}), Workers(), progress):
            count, total = count + 1, total + (change.yen or 0)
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

    return _whole(context, "変更の影響", work)


@router.get("/audit/report.{suffix}")
def report(context: Auditor, suffix: str) -> Response:
    if suffix not in ("pdf", "xlsx"):
        raise HTTPException(404)

    def work(ledger: Ledger, progress: jobs.Progress) -> Response:
        made = AuditReport(ledger, progress)
        return download(
            made.pdf(context.desk.office) if suffix == "pdf" else made.workbook(), f"台帳監査資料.{suffix}"
        )

    return _whole(context, "監査資料の作成", work)
