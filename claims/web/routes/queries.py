"""An officer confirms a case's queries, each with a reason."""

from fastapi import APIRouter
from starlette.responses import Response

from claims.ledger.store import Entry
from claims.records.record import Record
from claims.services.reasons import DeskReason
from claims.web.context import Officer, RequestContext, revision_of, see

router = APIRouter()


def _form(context: RequestContext, entry: Entry, record: Record, problem: str = "") -> Response:
    return context.page(
        "cases/queries",
        422 if problem else 200,
        entry=entry,
        queries=record.queries,
        problems=[problem] if problem else [],
    )


@router.get("/cases/{number}/queries")
def blank_form(context: Officer, number: int) -> Response:
    """Shows the queries of the case's current revision, each with a field for its reason."""
    revision = revision_of(context, number)
    return _form(context, revision.entry, revision.current)


@router.post("/cases/{number}/queries")
def submit(context: Officer, number: int) -> Response:
    """Stores a revision that confirms each query for which a reason was given."""
    revision = revision_of(context, number)
    answers = [
        {"code": query["code"], "at": query["at"] or None, "reason": reason}
        for row, query in enumerate(revision.shown.queries)
        if (reason := context.text(f"reason.{row}"))
    ]
    if not answers:
        return _form(
            context,
            revision.entry,
            revision.current,
            "入力のとおりでよい疑義に、その理由を入力してください。",
        )
    confirmations = [*revision.shown.case.get("confirmations", ()), *answers]
    office = context.desk.offices.for_deciding()
    with context.ledger() as ledger:
        revised = revision.decide(ledger, office, {"confirmations": confirmations})
        stored_as = revision.store(ledger, revised.record, context.user.name, DeskReason.ANSWERED.value)
    return see(f"/cases/{stored_as}")
