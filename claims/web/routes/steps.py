"""An officer records an explanation, a consent, a payment or a reply."""

from fastapi import APIRouter
from starlette.responses import Response

from claims.base.errors import InputError
from claims.kinds.workflow import BORNE
from claims.ledger.recording import Request, record_steps
from claims.web.context import Officer, entry_of, see
from claims.web.routes.cases import case_page

router = APIRouter()
# The ledger names a refused value by its option on the command line.
LABELS = {
    "--on": "日付",
    "--why": "摘要",
    "--person": "相手方",
    "--payer": "負担する者",
    "--yen": "負担する額",
    "--house": "建物番号",
}


@router.post("/cases/{number}/steps")
def record(context: Officer, number: int) -> Response:
    """Records a step on a revision, and goes back to the steps on its page."""
    kind = context.text("step")
    request = Request(
        kind,
        note=context.text("note"),
        person=context.text("payer" if kind == BORNE else "person"),
        house=context.text("house"),
        on=context.text("on"),
        yen=context.text("yen"),
        undoes=context.number("undoes"),
        again=bool(context.text("again")),
    )
    try:
        with context.ledger() as ledger:
            record_steps(ledger, entry_of(ledger, number), context.user.name, request)
    except InputError as error:
        problems = [
            f"{LABELS[each.place]}：{each.cause}" if each.place in LABELS else each.cause
            for each in error.problems
        ]
        return case_page(context, number, 422, problems=problems)
    return see(f"/cases/{number}#steps")
