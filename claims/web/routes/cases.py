"""A case's page, and the rules behind its figures."""

from dataclasses import replace
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query
from starlette.responses import Response

from claims.base.errors import InputError
from claims.kinds import WORKS_PROJECT, every_kind
from claims.kinds.abilities import Awards, starts_of, steps_of
from claims.kinds.dwelling_damage.entry_forms import ENTRY_FORMS
from claims.kinds.view import short_code
from claims.ledger import citations, writing
from claims.ledger.events import APPROVED, RETURNED, SUPERSEDED
from claims.ledger.steps import steps_in
from claims.ledger.store import Entry, Ledger
from claims.ledger.transitions import MAY_FOLLOW
from claims.records.explain import Explainer
from claims.records.record import Record
from claims.records.rendering import has_papers
from claims.services.papers import outdated_warning
from claims.services.revising import is_behind, unchangeable
from claims.web.context import Anyone, Officer, RequestContext, entry_of, revision_of, see
from claims.web.differences import changes_between
from claims.web.pages import named, page_view
from claims.web.routes.editing import sheet_of
from claims.web.wording import EVENTS

router = APIRouter()
MOST_PEOPLE_LISTED = 200


def _compared_with(ledger: Ledger, entry: Entry, record: Record, against: int) -> Entry | None:
    """Returns the revision numbered `against`, by default the previous one, else the survey it replaces."""
    revisions = ledger.revisions(entry.id)
    if against:
        candidates = [each for each in revisions if each.number == against]
    else:
        candidates = [each for each in revisions if each.number < entry.number]
    if candidates:
        return candidates[-1]
    replaced = record.result.get("replaces")
    return ledger.revision(str(replaced["id"]), replaced["sha256"]) if replaced else None


def _successor(ledger: Ledger, entry: Entry) -> Entry | None:
    """Returns the case's current revision, or else the resurvey that replaced it under another id."""
    if current := ledger.current(entry.id):
        return current
    case_id, _space, sha256 = entry.why.rpartition(" ")
    return ledger.revision(case_id, sha256)


def _history_values(ledger: Ledger, entry: Entry, record: Record, against: int) -> dict[str, object]:
    """Returns what the page shows of the case's other revisions and its events."""
    earlier = _compared_with(ledger, entry, record, against)
    history = ledger.history(entry.id)
    return {
        "editions": {each.number: index for index, each in enumerate(ledger.revisions(entry.id), 1)},
        "current": _successor(ledger, entry),
        "earlier": earlier,
        "changes": changes_between(ledger.record(earlier, images=False), record) if earlier else [],
        "history": [(event, EVENTS[event.type]) for event in reversed(history)],
        "steps": {each.seq: each for each in steps_in(history)},
    }


def _review_values(
    context: RequestContext, ledger: Ledger, entry: Entry, record: Record
) -> dict[str, object]:
    """Returns what the page shows of where the revision stands, and of what this user may do with it."""
    who = context.user.name
    return {
        "objections": {each: writing.objection(ledger, entry, each, who) for each in (APPROVED, RETURNED)},
        "warnings": list(citations.warnings(ledger, entry, record)),
        "cited": citations.cited(ledger, record),
        "stage": ledger.stage(entry, record),
        "is_editable": entry.state != SUPERSEDED and not unchangeable(ledger, entry),
        "is_behind": is_behind(ledger, context.desk.office, record),
    }


def case_page(
    context: RequestContext, number: int, status: int = 200, against: int = 0, **values: Any
) -> Response:
    """Renders a revision's page. Other routes show their refusals on it, by passing `problems`."""
    with context.ledger() as ledger:
        entry = entry_of(ledger, number)
        record = ledger.record(entry, images=False)
        progress = ledger.progress(entry, record)
        values |= _history_values(ledger, entry, record, against)
        values |= _review_values(context, ledger, entry, record)
    kind = record.of_kind
    view = page_view(record)
    has_too_many_papers = entry.kind == WORKS_PROJECT or len(progress.parties) > MOST_PEOPLE_LISTED
    lists_papers = has_papers(entry.kind, entry.status) and not has_too_many_papers
    return context.page(
        "cases/case",
        status,
        entry=entry,
        blocks=named(block for name in view.form.sections for block in view.section(name)),
        has_papers=has_papers(entry.kind, entry.status),
        papers=view.papers(context.desk.office.wording) if lists_papers else [],
        outdated=outdated_warning(record) if has_papers(entry.kind, entry.status) else None,
        # A block of flats is listed with the sum of its grants, which no one rule gives.
        amount_has_a_rule=isinstance(record.of_kind, Awards)
        and record.result[record.of_kind.amount] == entry.yen,
        code=short_code(entry.sha256),
        queries=record.queries,
        points=record.result.get("open", ()),
        ticked=context.form.getlist("query"),
        awards=kind if isinstance(kind, Awards) else None,
        is_project=entry.kind == WORKS_PROJECT,
        kind_steps=steps_of(kind),
        group=record.group,
        takes_findings="findings" in kind.model.model_fields,
        sheet=ENTRY_FORMS.get(sheet_of(entry.kind, record.case) or ""),
        progress=progress,
        open_steps=[each for each in steps_of(kind) if entry.state in MAY_FOLLOW[each]],
        leads_to=[each for each in every_kind() if next(iter(starts_of(each, record.body, "", str)), None)],
        typed=context.text,
        **values,
    )


@router.get("/cases/{number}")
def show(context: Anyone, number: int, against: int = 0) -> Response:
    """Shows a revision, with what changed since the one before or since the revision `against`."""
    return case_page(context, number, against=against)


def stored(context: RequestContext, number: int, *, images: bool = True) -> tuple[Entry, Record]:
    """Reads the revision that an address names, or answers 404."""
    with context.ledger() as ledger:
        entry = entry_of(ledger, number)
        return entry, ledger.record(entry, images=images)


@router.get("/cases/{number}/why")
def why(context: Anyone, number: int, rule: Annotated[str, Query(max_length=200)]) -> Response:
    """Shows how one rule of a record came to its value."""
    entry, record = stored(context, number, images=False)
    explainer = Explainer(record)
    try:
        reasons = explainer.explain(rule)
    except InputError:
        raise HTTPException(404) from None
    if not reasons:
        raise HTTPException(404)
    return context.page("cases/why", entry=entry, reasons=reasons)


@router.post("/cases/{number}/resubmit")
def resubmit(context: Officer, number: int) -> Response:
    """Submits a returned revision again as it is, with the officer's reason."""
    revision = revision_of(context, number)
    if revision.entry.number != number:
        raise HTTPException(409, "この版は差替済みのため、変更できません。")
    if not context.text("why"):
        return case_page(context, number, 422, problems=["再提出の理由を入力してください。"])
    with context.ledger() as ledger:
        record = replace(ledger.record(revision.entry), fonts=context.desk.office.fonts)
        stored_as = revision.store(ledger, record, context.user.name, context.text("why"))
    return see(f"/cases/{stored_as}")


@router.post("/cases/{number}/refresh")
def refresh(context: Officer, number: int) -> Response:
    """Decides a case again under today's settings and the latest revision of its project."""
    revision = revision_of(context, number)
    office = context.desk.offices.for_deciding()
    with context.ledger() as ledger:
        revised = revision.decide(ledger, office, {})
        stored_as = revision.store(ledger, revised.record, context.user.name, "現在の設定での再判定")
    if stored_as == revision.entry.number:
        return see(f"/cases/{stored_as}?unchanged=1")
    return see(f"/cases/{stored_as}")
