"""The list of cases with what waits for each role, and the same list as a workbook."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import date
from math import ceil
from typing import Annotated, Any, NamedTuple
from urllib.parse import urlencode

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.documents.form import form_named
from claims.kinds import NAMES
from claims.kinds.statuses import NEEDS_REVIEW, STATUSES
from claims.kinds.view import query_text, short_code
from claims.kinds.workflow import AGREED, EXPLAINED
from claims.ledger.events import APPROVED, DECIDED, RETURNED
from claims.ledger.search import Search
from claims.ledger.steps import PART_PAID, STAGES
from claims.ledger.store import Ledger
from claims.reports.results import Sheet, Strong, workbook_of
from claims.services.case_lines import line_of
from claims.web.auth.accounts import ASSESSOR, OFFICER
from claims.web.context import Anyone, RequestContext, download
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


def filters_of(context: RequestContext) -> dict[str, str]:
    """Returns the list's filters as they were typed, by field name."""
    filters = {name: context.text(name) for name in FILTERS}
    if any(len(value) > 500 for value in filters.values()):
        raise HTTPException(400)
    return filters


def query_of(context: RequestContext) -> Search:
    """Returns the search that the request's filters ask for."""
    filters: dict[str, Any] = filters_of(context)
    if filters["state"] == DECIDED:  # at the desk it means awaiting approval, which an open case is not
        filters["stage"] = filters["stage"] or DECIDED
    return Search(filters.pop("q"), **filters)


def approvable(context: RequestContext, query: Search | None = None) -> Search:
    """Narrows a search to the cases that this user may approve, the oldest first."""
    return replace(query or Search(), stage=DECIDED, approver=context.user.name, sort="number")


class Waiting(NamedTuple):
    """A tile of the home page: how many cases wait for something, and where they are listed."""

    label: str
    cases: int
    address: str


def _waiting(context: RequestContext, ledger: Ledger) -> Iterator[Waiting]:
    """Yields the tiles for the user's roles."""
    count = ledger.index.count

    def tile(label: str, **filters: Any) -> Waiting:
        return Waiting(label, count(Search(**filters)), f"/?{urlencode(filters)}")

    if ASSESSOR in context.user.roles:
        yield Waiting("あなたが承認できる事案", count(approvable(context)), "/approvals")
    if OFFICER in context.user.roles:
        for stage in (RETURNED, NEEDS_REVIEW):
            yield tile(STAGES[stage].text("ja"), stage=stage)
        for stage, label in AFTER_APPROVAL.items():
            payable = tile(label, stage=stage, status="payable")
            if payable.cases:
                yield payable


@router.get("/")
def queue(context: Anyone, page: Annotated[int, Query(ge=1, le=10**9)] = 1) -> Response:
    """Shows a page of the list. The first page of the whole list also shows what waits for the user."""
    filters = filters_of(context)
    desk = context.desk
    is_home = not any(filters.values()) and page == 1
    with context.ledger() as ledger:
        total, number, entries = ledger.page(query_of(context), page, PER_PAGE)
        return context.page(
            "cases/queue",
            lines=[line_of(ledger, each) for each in entries],
            total=total,
            number=number,
            pages=ceil(total / PER_PAGE),
            filters=filters,
            chosen={name: value for name, value in filters.items() if value},
            kinds=list(NAMES),
            statuses=STATUSES,
            is_home=is_home,
            waiting=list(_waiting(context, ledger)) if is_home else [],
            drafts=desk.drafts.of(context.user.name) if is_home else [],
            jobs=jobs.of(context),
            head=ledger.head(),
            office=desk.office,
            fault=desk.offices.fault,
        )


def _rows(ledger: Ledger, numbers: Iterable[int], progress: jobs.Progress) -> Iterator[list[Any]]:
    """Yields the headings of the exported list, and then a row for each revision."""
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
            date.fromisoformat(record.case["decision_date"]),
            form.say(entry.status),
            entry.outcome,
            entry.yen,
            STAGES[ledger.stage(entry, record)].text("ja"),
            short_code(entry.sha256),
            "\n".join(map(query_text, record.queries)) or None,
        ]


@router.get("/export.xlsx")
def export(context: Anyone) -> Response:
    """Downloads the whole list, as filtered, as a workbook."""
    with context.ledger() as ledger:
        numbers = ledger.index.numbers(query_of(context))

    def work(progress: jobs.Progress) -> Response:
        widths = [column.width for column in form_named("results").tables["export"]]
        with context.ledger() as ledger:
            sheet = Sheet("一覧", widths, _rows(ledger, numbers, progress))
            return download(workbook_of([sheet]), "事案一覧.xlsx")

    return jobs.run(context, "一覧の書出し", work, len(numbers))
