"""An assessor approves or returns one case, goes on to the next, or approves many at once."""

from math import ceil

from fastapi import APIRouter
from starlette.responses import Response

from claims.base.errors import InputError
from claims.kinds import NAMES
from claims.ledger import writing
from claims.ledger.events import APPROVED, RETURNED
from claims.services import approval
from claims.services.case_lines import line_of
from claims.web.context import Assessor, RequestContext, entry_of, see
from claims.web.routes import jobs
from claims.web.routes.case_list import approvable, filters_of, query_of
from claims.web.routes.cases import case_page

router = APIRouter()
MOST_AT_ONCE = 300


def _following(context: RequestContext, after: int) -> str:
    """Returns the address of the next case that this assessor may approve, going round to the first."""
    with context.ledger() as ledger:
        waiting = ledger.index.numbers(approvable(context))
    others = [each for each in waiting if each != after]
    if not others:
        return "/approvals"
    later = [each for each in others if each > after]
    return f"/cases/{(later or others)[0]}"


@router.get("/next")
def next_case(context: Assessor) -> Response:
    """Goes to the next case that this assessor may approve."""
    return see(_following(context, context.number("after")))


def _review(context: RequestContext, number: int, event: str, why: str) -> Response:
    """Approves or returns one revision. A refusal is shown on the case's own page."""
    if not why:
        return case_page(context, number, 422, problems=["差し戻すときは、理由を入力してください。"])
    who = context.user.name
    try:
        with context.ledger() as ledger:
            entry = entry_of(ledger, number)
            queries = ledger.record(entry, images=False).queries
            ticked = context.form.getlist("query")
            lacks_ticks = event == APPROVED and any(str(row) not in ticked for row in range(len(queries)))
            # An objection is said first, since no tick would overcome it.
            if lacks_ticks and not writing.objection(ledger, entry, event, who):
                problem = "承認するときは、すべての疑義を確認して印を付けてください。"
                return case_page(context, number, 422, problems=[problem])
            codes = [query["code"] for query in queries]
            writing.review(ledger, entry, event, who, why, codes, fonts=context.desk.office.fonts)
    except InputError as error:
        return case_page(context, number, 409, problems=[each.cause for each in error.problems])
    return see(_following(context, number) if context.text("then") else f"/cases/{number}")


@router.post("/cases/{number}/approve")
def approve(context: Assessor, number: int) -> Response:
    """Approves a revision, if each of its queries is ticked."""
    return _review(context, number, APPROVED, context.text("why") or "承認")


@router.post("/cases/{number}/return")
def send_back(context: Assessor, number: int) -> Response:
    """Returns a revision to its officer, with the reason."""
    return _review(context, number, RETURNED, context.text("why"))


@router.get("/approvals")
def awaiting(context: Assessor) -> Response:
    """Lists the cases that this assessor may approve, marking those that need a look of their own."""
    with context.ledger() as ledger:
        total, number, entries = ledger.page(
            approvable(context, query_of(context)), context.number("page") or 1, MOST_AT_ONCE
        )
        lines = [line_of(ledger, each) for each in entries]
        looks = {each.entry.number: approval.reason_for_a_look(ledger, each) for each in lines}
    return context.page(
        "cases/approvals",
        lines=lines,
        looks=looks,
        total=total,
        number=number,
        pages=ceil(total / MOST_AT_ONCE),
        filters=filters_of(context),
        kinds=list(NAMES),
    )


@router.post("/approvals")
def approve_many(context: Assessor) -> Response:
    """Approves the ticked cases, and shows which were left out and why."""
    numbers = list(dict.fromkeys(context.numbers("n")))[:MOST_AT_ONCE]

    def work(progress: jobs.Progress) -> Response:
        with context.ledger() as ledger:
            entries = [entry_of(ledger, each) for each in numbers]
            done = approval.approve_many(ledger, context.desk.office, context.user.name, entries, progress)
        return context.page(
            "cases/approved",
            200 if numbers else 422,
            approved=done.approved,
            left=done.left_out,
            problems=[] if numbers else ["承認する事案に印を付けてください。"],
        )

    return jobs.run(context, "一括承認", work, len(numbers))
