"""An officer confirms a case's queries, each with a reason."""

from fastapi import APIRouter
from starlette.responses import Response

from claims.ledger.store import Entry
from claims.ledger.writing import Appender
from claims.records.record import Record
from claims.web.cases import revisable, revision
from claims.web.visit import Officer, Visit, see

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
    return _form(visit, *revisable(visit, number))


@router.post("/cases/{number}/queries")
def submit(visit: Officer, number: int) -> Response:
    entry, record = revisable(visit, number)
    answers = [
        {"code": query["code"], "at": query["at"] or None, "reason": reason}
        for row, query in enumerate(record.queries)
        if (reason := visit.text(f"reason.{row}"))
    ]
    if not answers:
        return _form(visit, entry, record, "入力のとおりでよい疑義に、その理由を入力してください。")
    revised = revision(visit, record, confirmations=[*record.data["case"].get("confirmations", ()), *answers])
    with visit.ledger() as ledger:
        receipt = Appender(ledger, visit.user.name, "疑義への回答", resubmit=True).add_record(revised, entry)
    return see(f"/cases/{receipt.number}")
