"""An assessor approves or returns one case, goes on to the next, or approves many at once."""

from fastapi import APIRouter
from starlette.responses import Response

from claims.base.errors import InputError
from claims.kinds import NAMES
from claims.kinds.abilities import Awards
from claims.ledger import citations, writing
from claims.ledger.events import APPROVED, RETURNED
from claims.ledger.store import Ledger
from claims.web.context import Assessor, Visit, entry_of, see
from claims.web.routes import jobs
from claims.web.routes.case_list import Line, approvable, filters_of, line_of, query_of
from claims.web.routes.cases import case_page

router = APIRouter()
MOST_AT_ONCE = 300


def _following(visit: Visit, after: int) -> str:
    with visit.ledger() as ledger:
        numbers = [each for each in visit.desk.listing.numbers(ledger, approvable(visit)) if each != after]
    return (
        f"/cases/{next((each for each in numbers if each > after), numbers[0])}" if numbers else "/approvals"
    )


@router.get("/next")
def next_case(visit: Assessor) -> Response:
    return see(_following(visit, visit.number("after")))


def _review(visit: Visit, number: int, kind: str, why: str) -> Response:
    if not why:
        return case_page(visit, number, 422, problems=["差し戻すときは、理由を入力してください。"])
    try:
        with visit.ledger() as ledger:
            entry = entry_of(ledger, number)
            queries = ledger.record(entry, images=False).queries
            unticked = set(map(str, range(len(queries)))) - set(visit.form.getlist("query"))
            if kind == APPROVED and unticked and not writing.objection(ledger, entry, kind, visit.user.name):
                problem = "承認するときは、すべての疑義を確認して印を付けてください。"
                return case_page(visit, number, 422, problems=[problem])
            codes = [query["code"] for query in queries]
            writing.review(ledger, entry, kind, visit.user.name, why, codes, fonts=visit.desk.office.fonts)
    except InputError as error:
        return case_page(visit, number, 409, problems=[each.cause for each in error.problems])
    return see(_following(visit, number) if visit.text("then") else f"/cases/{number}")


@router.post("/cases/{number}/approve")
def approve(visit: Assessor, number: int) -> Response:
    return _review(visit, number, APPROVED, visit.text("why") or "承認")


@router.post("/cases/{number}/return")
def send_back(visit: Assessor, number: int) -> Response:
    return _review(visit, number, RETURNED, visit.text("why"))


def _needs_a_look(ledger: Ledger, line: Line) -> str:
    """Why it cannot be approved from a list."""
    record = line.record
    if record is None:
        return "記録を読み取れません"
    if record.queries:
        return f"疑義{len(record.queries)}件"
    if record.unreleased():
        return "変更された規則"
    kind = record.of_kind
    if isinstance(kind, Awards) and any(kind.audited(record.case, record.result)):
        return "裁量による認定"
    return "重複のおそれ" if next(citations.warnings(ledger, line.entry, record), None) else ""


@router.get("/approvals")
def awaiting(visit: Assessor) -> Response:
    with visit.ledger() as ledger:
        total, number, entries = visit.desk.listing.page(
            ledger, approvable(visit, query_of(visit)), visit.number("page") or 1, MOST_AT_ONCE
        )
        lines = [line_of(ledger, each) for each in entries]
        ledger.subjects.expect(len(lines))
        looks = {each.entry.number: _needs_a_look(ledger, each) for each in lines}
    return visit.page(
        "approvals",
        lines=lines,
        looks=looks,
        total=total,
        number=number,
        pages=-(-total // MOST_AT_ONCE),
        filters=filters_of(visit),
        kinds=list(NAMES),
    )


@router.post("/approvals")
def approve_many(visit: Assessor) -> Response:
    numbers = list(dict.fromkeys(visit.numbers("n")))[:MOST_AT_ONCE]

    def work(progress: jobs.Progress) -> Response:
        approved, left = [], []
        with visit.ledger() as ledger:
            ledger.subjects.expect(len(numbers))
            for count, entry in enumerate([entry_of(ledger, each) for each in numbers]):
                progress(count)
                try:
                    if cause := _needs_a_look(ledger, line_of(ledger, entry)):
                        left.append((entry, cause))
                    else:
                        approved.append(
                            writing.review(
                                ledger,
                                entry,
                                APPROVED,
                                visit.user.name,
                                "一括承認",
                                strict=True,
                                fonts=visit.desk.office.fonts,
                            )
                        )
                except InputError as error:
                    left.append((entry, str(error.problems[0].cause)))
        return visit.page(
            "approved",
            200 if numbers else 422,
            approved=approved,
            left=left,
            problems=[] if numbers else ["承認する事案に印を付けてください。"],
        )

    return jobs.run(visit, "一括承認", work, len(numbers))
