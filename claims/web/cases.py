"""The queue, a case's page, its figures and files, and its review."""

from contextlib import suppress
from dataclasses import replace
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import InputError
from claims.base.output import file_stem
from claims.base.yamltext import Parsed
from claims.engine.pack import digest
from claims.intake.cases import Case, checked
from claims.kinds import NAMES
from claims.kinds.statuses import STATUSES
from claims.kinds.view import short_code
from claims.ledger import writing
from claims.ledger.events import APPROVED, RETURNED, SUPERSEDED
from claims.ledger.store import Entry, Ledger, duplicate_warning
from claims.records.deciding import decide
from claims.records.explain import Explainer
from claims.records.record import Record
from claims.records.rendering import has_papers, view_of
from claims.records.today import office_today
from claims.reports import papers
from claims.reports.issuing import file_of, review_of
from claims.version import MEASURING
from claims.web import listing
from claims.web.differences import changes_between
from claims.web.visit import Anyone, Assessor, Officer, Visit, download, entry_of, see
from claims.web.wording import EVENTS, STATES

router = APIRouter()
PER_PAGE = 50


def queries_of(ledger: Ledger, entries: list[Entry]) -> dict[int, list[dict[str, Any]]]:
    """A damaged or altered record is left out, and lists then show nothing of it but its id."""
    queried = {}
    for entry in entries:
        with suppress(InputError):
            queried[entry.number] = ledger.record(entry, images=False).queries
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
    search = listing.Query(q, kind, status, state)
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
        kinds=list(NAMES),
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


def was_typed_in(record: Record) -> bool:
    form = record.of_kind.entry_form
    return form is not None and form.holds(record.data["case"])


def case_page(visit: Visit, number: int, status: int = 200, against: int = 0, **values: Any) -> Response:
    with visit.ledger() as ledger:
        entry = entry_of(ledger, number)
        record = ledger.record(entry)
        others = ledger.duplicates(entry, record)
        values |= _revisions(ledger, entry, record, against)
        objections = {
            kind: writing.objection(ledger, entry, kind, visit.user.name) for kind in (APPROVED, RETURNED)
        }
    view = view_of(record)
    blocks = [(type(block).__name__, block) for name in view.form.sections for block in view.section(name)]
    return visit.page(
        "case",
        status,
        entry=entry,
        blocks=blocks,
        papers=view.papers(visit.desk.office.wording) if has_papers(entry.kind, entry.status) else [],
        code=short_code(entry.sha256),
        queries=record.queries,
        ticked=visit.form.getlist("query"),
        objections=objections,
        twice=duplicate_warning(others),
        of_kind=record.of_kind,
        takes_findings=record.of_kind.takes_findings(record.result),
        was_typed_in=was_typed_in(record),
        amount_rule=record.of_kind.amount,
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
    return entry, replace(record, fonts=visit.desk.office.fonts)


def revision(visit: Visit, record: Record, **changes: Any) -> Record:
    """Under the record's own prices, and its own rules unless an earlier release made it."""
    parsed = Parsed({**record.data["case"], **changes})
    own = record.texts() if record.measuring == MEASURING else {}
    # A changed finding may call on a pack that the stored decision never reached.
    office = office_today(record, {**visit.desk.office.texts, **own})
    revised = decide(Case(checked(parsed), parsed, dict(record.images)), office)
    return replace(revised, fonts=visit.desk.office.fonts)


@router.get("/cases/{number}/why")
def why(visit: Anyone, number: int, rule: Annotated[str, Query(max_length=200)]) -> Response:
    entry, record = stored(visit, number, images=False)
    explainer = Explainer(record)
    try:
        reasons = explainer.explain(rule)
    except InputError:
        raise HTTPException(404) from None
    if not reasons:
        raise HTTPException(404)
    return visit.page("why", entry=entry, reasons=reasons)


@router.get("/cases/{number}/pdf")
def pdf(visit: Anyone, number: int) -> Response:
    entry, record = stored(visit, number)
    return download(file_of(record, entry, visit.desk.office), f"{file_stem(entry.id)}.pdf")


def _outgoing(visit: Visit, entry: Entry, record: Record) -> list[papers.Outgoing]:
    if not has_papers(entry.kind, entry.status):
        raise HTTPException(404)
    return papers.outgoing(record, visit.desk.office, review_of(entry))


@router.get("/cases/{number}/papers")
def all_papers(visit: Anyone, number: int, duplex: bool = False) -> Response:
    entry, record = stored(visit, number, images=False)
    merged = papers.merged(_outgoing(visit, entry, record), visit.desk.office, duplex=duplex)
    return download(merged, f"{file_stem(entry.id)}-papers.pdf")


@router.get("/cases/{number}/papers/{paper}")
def one_paper(visit: Anyone, number: int, paper: str) -> Response:
    named = [
        each for each in _outgoing(visit, *stored(visit, number, images=False)) if each.paper.name == paper
    ]
    if not named:
        raise HTTPException(404)
    return download(papers.files_of(named, visit.desk.office)[named[0].file_name], named[0].file_name)


@router.get("/cases/{number}/record")
def record_file(visit: Anyone, number: int) -> Response:
    entry, record = stored(visit, number, images=False)
    return download(record.to_json(), f"{file_stem(entry.id)}.json")


@router.get("/cases/{number}/photos/{sha256}")
def photo(visit: Anyone, number: int, sha256: str) -> Response:
    image = stored(visit, number)[1].images.get(sha256)
    if image is None:
        raise HTTPException(404)
    return Response(image, media_type="image/png" if image.startswith(b"\x89PNG") else "image/jpeg")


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
