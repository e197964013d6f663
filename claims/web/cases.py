"""The queue, a case's page, its figures and files, and its review."""

from contextlib import suppress
from dataclasses import replace
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.documents.issuing import review_of
from claims.documents.rendering import render_pdf, section
from claims.documents.view import View
from claims.engine.pack import digest
from claims.errors import InputError
from claims.intake.cases import Case, checked
from claims.kinds import MODULES
from claims.ledger import writing
from claims.ledger.events import APPROVED, RETURNED, SUPERSEDED
from claims.ledger.store import Entry, Ledger, Search
from claims.output import file_stem
from claims.records.deciding import decide
from claims.records.explain import Explainer
from claims.records.record import Record
from claims.records.today import office_today
from claims.version import MEASURING
from claims.web.differences import changes_between
from claims.web.visit import Anyone, Assessor, Officer, Visit, download, entry_of, see
from claims.web.wording import EVENTS, STATES
from claims.yamltext import Parsed

router = APIRouter()
PER_PAGE, EXPLAIN_DEPTH = 50, 3
STATUSES = (
    "needs_review",
    "payable",
    "not_payable",
    "certified",
    "further_survey",
    "not_a_dwelling",
    "calculated",
)
AMOUNTS = ("total_yen", "grant_yen")
PAPER_ONLY = ("certificate.page", "common.seals")


def queries_of(ledger: Ledger, entries: list[Entry]) -> dict[int, list[dict[str, Any]]]:
    queried = {}
    for entry in entries:
        with suppress(InputError):  # a damaged record says so on its own page
            queried[entry.number] = ledger.record(entry, images=False)._queries
    return queried


@router.get("/")
def queue(
    visit: Anyone,
    q: Annotated[str, Query(max_length=200)] = "",
    kind: str = "",
    status: str = "",
    state: str = "",
    page: Annotated[int, Query(ge=1, le=10**9)] = 1,
) -> Response:
    search = Search(q, kind, status, state)
    with visit.ledger() as ledger:
        total, number, entries = visit.desk.listing.page(ledger, search, page, PER_PAGE)
        queried = queries_of(ledger, entries)
    filters = {"q": q, "kind": kind, "status": status, "state": state}
    return visit.page(
        "queue",
        entries=entries,
        queried=queried,
        total=total,
        number=number,
        pages=-(-total // PER_PAGE),
        filters=filters,
        kinds=list(MODULES),
        statuses=STATUSES,
    )


def _revisions(ledger: Ledger, entry: Entry, record: Record, against: int) -> dict[str, Any]:
    revisions = ledger.revisions(entry.id)
    earlier = next(
        (
            each
            for each in reversed(revisions)
            if (each.number == against if against else each.number < entry.number)
        ),
        None,
    )
    if earlier is None and (replaced := record.result.get("replaces")):
        earlier = next(
            (each for each in ledger.revisions(str(replaced["id"])) if each.sha256 == replaced["sha256"]),
            None,
        )
    current = next((each for each in revisions if each.state != SUPERSEDED), None)
    if current is None:  # a resurvey under another id
        case_id, _space, sha256 = entry.why.rpartition(" ")
        current = next((each for each in ledger.revisions(case_id) if each.sha256 == sha256), None)
    return {
        "editions": {each.number: index for index, each in enumerate(revisions, 1)},
        "current": current,
        "earlier": earlier,
        "changes": changes_between(ledger.record(earlier, images=False), record) if earlier else [],
        "history": [(event, EVENTS[event.type]) for event in reversed(ledger.history(entry.id))],
    }


def is_first_survey(record: Record) -> bool:
    return record.kind == "dwelling_damage" and record.data["case"]["survey"]["stage"] == 1


def case_page(visit: Visit, number: int, status: int = 200, against: int = 0, **values: Any) -> Response:
    with visit.ledger() as ledger:
        entry = entry_of(ledger, number)
        record = ledger.record(entry)
        others = ledger.other_payments(number)
        values |= _revisions(ledger, entry, record, against)
        objections = {
            kind: writing.objection(ledger, entry, kind, visit.user.name) for kind in (APPROVED, RETURNED)
        }
    view = View(record)
    blocks = [
        (type(block).__name__, block)
        for name in view.form.sections
        if name not in PAPER_ONLY
        for block in section(view, name)
    ]
    second_payment = writing.second_payment(others) if others else None
    return visit.page(
        "case",
        status,
        entry=entry,
        blocks=blocks,
        queries=record._queries,
        ticked=visit.form.getlist("query"),
        objections=objections,
        second_payment=second_payment,
        takes_findings=entry.kind == "works_claim" or record.result.get("edition") == "2011-05",
        is_first_survey=is_first_survey(record),
        amount_rule=next((key for key in Explainer(record).result_keys() if key in AMOUNTS), None),
        digest=digest,
        comment=visit.text("why"),
        **values,
    )


@router.get("/cases/{number}")
def show(visit: Anyone, number: int, against: int = 0) -> Response:
    return case_page(visit, number, against=against)


def stored(visit: Visit, number: int, *, images: bool = True) -> tuple[Entry, Record]:
    with visit.ledger() as ledger:
        entry = entry_of(ledger, number)
        return entry, ledger.record(entry, images=images)


def revisable(visit: Visit, number: int) -> tuple[Entry, Record]:
    entry, record = stored(visit, number)
    if entry.state in (APPROVED, SUPERSEDED):
        raise HTTPException(409, f"この版は{STATES[entry.state]}のため、変更できません。")
    return entry, replace(record, _fonts=visit.desk.office.fonts)


def revision(visit: Visit, record: Record, **changes: Any) -> Record:
    """Under the record's own prices, and its own rules unless an earlier release made it."""
    parsed = Parsed({**record.data["case"], **changes})
    own = record._texts() if record._measuring == MEASURING else {}
    # A changed finding may call on a pack that the stored decision never reached.
    office = office_today(record, {**visit.desk.office._texts, **own})
    revised = decide(Case(checked(parsed), parsed, dict(record._images)), office)
    return replace(revised, _fonts=visit.desk.office.fonts)


@router.get("/cases/{number}/why")
def why(visit: Anyone, number: int, rule: Annotated[str, Query(max_length=200)]) -> Response:
    entry, record = stored(visit, number, images=False)
    name, _dot, last = rule.rpartition(".")
    row = int(last) if last.isdecimal() and len(last) < 9 else None
    try:
        reason = Explainer(record).explain(rule if row is None else name, EXPLAIN_DEPTH, row)
    except InputError:
        raise HTTPException(404) from None
    return visit.page("why", entry=entry, reason=reason)


@router.get("/cases/{number}/pdf")
def pdf(visit: Anyone, number: int) -> Response:
    entry, record = stored(visit, number)
    return download(
        render_pdf(record, visit.desk.office.fonts, review_of(entry)), f"{file_stem(entry.id)}.pdf"
    )


@router.get("/cases/{number}/record")
def record_file(visit: Anyone, number: int) -> Response:
    entry, record = stored(visit, number, images=False)
    return download(record.to_json(), f"{file_stem(entry.id)}.json")


@router.get("/cases/{number}/photos/{sha256}")
def photo(visit: Anyone, number: int, sha256: str) -> Response:
    image = stored(visit, number)[1]._images.get(sha256)
    if image is None:
        raise HTTPException(404)
    return Response(image, media_type="image/png" if image.startswith(b"\x89PNG") else "image/jpeg")


def _review(visit: Visit, number: int, kind: str, why: str) -> Response:
    if not why:
        return case_page(visit, number, 422, problems=["差し戻すときは、理由を入力してください。"])
    try:
        with visit.ledger() as ledger:
            entry = entry_of(ledger, number)
            queries = ledger.record(entry, images=False)._queries
            unticked = set(map(str, range(len(queries)))) - set(visit.form.getlist("query"))
            if kind == APPROVED and unticked and not writing.objection(ledger, entry, kind, visit.user.name):
                problem = "承認するときは、すべての疑義を確認して印を付けてください。"
                return case_page(visit, number, 422, problems=[problem])
            codes = [query["code"] for query in queries]
            writing.review(ledger, entry, kind, visit.user.name, why, codes, fonts=visit.desk.office.fonts)
    except InputError as error:
        return case_page(visit, number, 409, problems=[each.cause for each in error.problems])
    return see(f"/cases/{number}")


@router.post("/cases/{number}/approve")
def approve(visit: Assessor, number: int) -> Response:
    return _review(visit, number, APPROVED, visit.text("why") or "承認")


@router.post("/cases/{number}/return")
def send_back(visit: Assessor, number: int) -> Response:
    return _review(visit, number, RETURNED, visit.text("why"))


@router.post("/cases/{number}/resubmit")
def resubmit(visit: Officer, number: int) -> Response:
    entry, record = revisable(visit, number)
    if not visit.text("why"):
        return case_page(visit, number, 422, problems=["再提出の理由を入力してください。"])
    with visit.ledger() as ledger:
        writing.Appender(ledger, visit.user.name, visit.text("why"), resubmit=True).add_record(record, entry)
    return see(f"/cases/{number}")
