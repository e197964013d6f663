"""The list of cases with what waits for each role, and the same list as a workbook."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date
from typing import Annotated, Any, NamedTuple
from urllib.parse import urlencode

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import InputError
from claims.documents.form import form_named
from claims.kinds import NAMES
from claims.kinds.statuses import NEEDS_REVIEW, STATUSES
from claims.kinds.view import query_text, short_code
from claims.kinds.workflow import AGREED, EXPLAINED
from claims.ledger.events import APPROVED, DECIDED, RETURNED
from claims.ledger.steps import PART_PAID, STAGES
from claims.ledger.store import Entry, Ledger
from claims.records.record import Record
from claims.reports.results import Strong, workbook_of
from claims.web import search_index
from claims.web.auth.accounts import ASSESSOR, OFFICER
from claims.web.context import Anyone, Visit, download
from claims.web.routes import jobs

router = APIRouter()
PER_PAGE = 50
FILTERS = ("q", "kind", "status", "state", "stage", "outcome", "group", "sort")
AFTER_APPROVAL = {
    APPROVED: "説明・承諾待ち",
    EXPLAINED: "承諾待ち",
    AGREED: "支払待ち",
    PART_PAID: "一部が支払待ち",
}


class Line(NamedTuple):
    """Of a damaged or altered record, a list shows nothing but the id."""

    entry: Entry
    record: Record | None = None
    stage: str = ""


def line_of(ledger: Ledger, entry: Entry) -> Line:
    with suppress(InputError):
        record = ledger.record(entry, images=False)
        return Line(entry, record, ledger.stage(entry, record))
    return Line(entry)


def filters_of(visit: Visit) -> dict[str, str]:
    filters = {name: visit.text(name) for name in FILTERS}
    if any(len(value) > 500 for value in filters.values()):
        raise HTTPException(400)
    return filters


def query_of(visit: Visit) -> search_index.Query:
    filters: dict[str, Any] = filters_of(visit)
    return search_index.Query(filters.pop("q"), **filters)


def approvable(visit: Visit, query: search_index.Query | None = None) -> search_index.Query:
    return replace(query or search_index.Query(), stage=DECIDED, approver=visit.user.name, sort="number")


def _waiting(visit: Visit, ledger: Ledger) -> Iterator[tuple[str, int, str]]:
    count = visit.desk.listing.count
    if ASSESSOR in visit.user.roles:
        yield "あなたが承認できる事案", count(ledger, approvable(visit)), "/approvals"
    wanted: list[tuple[str, dict[str, Any]]] = [
        (STAGES[each].text("ja"), {"stage": each}) for each in (RETURNED, NEEDS_REVIEW)
    ]
    wanted += [(label, {"stage": stage, "status": "payable"}) for stage, label in AFTER_APPROVAL.items()]
    for label, filters in wanted if OFFICER in visit.user.roles else ():
        if (found := count(ledger, search_index.Query(**filters))) or "status" not in filters:
            yield label, found, f"/?{urlencode(filters)}"


@router.get("/")
def queue(visit: Anyone, page: Annotated[int, Query(ge=1, le=10**9)] = 1) -> Response:
    filters, desk = filters_of(visit), visit.desk
    is_home = not any(filters.values()) and page == 1
    with visit.ledger() as ledger:
        total, number, entries = desk.listing.page(ledger, query_of(visit), page, PER_PAGE)
        return visit.page(
            "queue",
            lines=[line_of(ledger, each) for each in entries],
            total=total,
            number=number,
            pages=-(-total // PER_PAGE),
            filters=filters,
            chosen={name: value for name, value in filters.items() if value},
            kinds=list(NAMES),
            statuses=STATUSES,
            is_home=is_home,
            waiting=list(_waiting(visit, ledger)) if is_home else [],
            drafts=desk.drafts.of(visit.user.name) if is_home else [],
            jobs=jobs.of(visit),
            head=ledger.head(),
            office=desk.office,
            fault=desk.offices.fault,
        )


def _rows(ledger: Ledger, numbers: Iterable[int], progress: jobs.Progress) -> Iterator[list[Any]]:
    form = form_named("results")
    yield Strong(column.heading for column in form.tables["export"])
    for count, entry in enumerate(filter(None, map(ledger.entry, numbers))):
        progress(count)
        record = ledger.record(entry, images=False)
        yield [
            entry.id,
            form_named(entry.kind).listed_as,
            record.group,
            entry.name,
            entry.address,
            date.fromisoformat(record.data["case"]["decision_date"]),
            form.say(entry.status),
            entry.outcome,
            entry.yen,
            STAGES[ledger.stage(entry, record)].text("ja"),
            short_code(entry.sha256),
            "\n".join(map(query_text, record.queries)) or None,
        ]


@router.get("/export.xlsx")
def export(visit: Anyone) -> Response:
    with visit.ledger() as ledger:
        numbers = visit.desk.listing.numbers(ledger, query_of(visit))

    def work(progress: jobs.Progress) -> Response:
        widths = [column.width for column in form_named("results").tables["export"]]
        with visit.ledger() as ledger:
            return download(
                workbook_of([("一覧", widths, _rows(ledger, numbers, progress))]), "事案一覧.xlsx"
            )

    return jobs.run(visit, "一覧の書出し", work, len(numbers))
