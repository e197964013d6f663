"""An officer confirms a case's queries, each with a reason."""

from fastapi import APIRouter
from starlette.responses import Response

from claims.ledger.store import Entry
from claims.records.record import Record
from claims.services.reasons import ANSWERED
from claims.web.context import Officer, Visit, see
from claims.web.revising import Revision

router = APIRouter()


def _form(visit: Visit, entry: Entry, record: Record, problem: str = "") -> Response:
    return visit.page(
        "queries",
        422 if problem else 200,
        entry=entry,
        queries=record.queries,
        problems=[problem] if problem else [],
    )


@router.get("/cases/{number}/queries")
def blank_form(visit: Officer, number: int) -> Response:
    revision = Revision(visit, number)
    return _form(visit, revision.entry, revision.current)


@router.post("/cases/{number}/queries")
def submit(visit: Officer, number: int) -> Response:
    revision = Revision(visit, number)
    answers = [
        {"code": query["code"], "at": query["at"] or None, "reason": reason}
        for row, query in enumerate(revision.shown.queries)
        if (reason := visit.text(f"reason.{row}"))
    ]
    if not answers:
        return _form(
            visit, revision.entry, revision.current, "入力のとおりでよい疑義に、その理由を入力してください。"
        )
    revised = revision.decided(
        confirmations=[*revision.shown.data["case"].get("confirmations", ()), *answers]
    )
    return see(f"/cases/{revision.store(revised, ANSWERED)}")
