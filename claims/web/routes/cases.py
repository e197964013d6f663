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
from claims.ledger.events import APPROVED, MAY_FOLLOW, RETURNED, SUPERSEDED
from claims.ledger.steps import steps_in
from claims.ledger.store import Entry, Ledger
from claims.records.explain import Explainer
from claims.records.record import Record
from claims.records.rendering import has_papers
from claims.web.context import Anyone, Officer, Visit, entry_of, see
from claims.web.differences import changes_between
from claims.web.pages import named, page_view
from claims.web.revising import Revision, unchangeable
from claims.web.routes.editing import sheet_of
from claims.web.wording import EVENTS

router = APIRouter()
MOST_PEOPLE_LISTED = 200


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


def _is_behind(visit: Visit, ledger: Ledger, record: Record) -> bool:
    """The settings or its project have changed since it was decided."""
    if record.data["settings"] != visit.desk.office.content[0]:
        return True
    project = record.case.get("project")
    revisions = ledger.revisions(project["content"]["id"]) if project else []
    return any(
        each.sha256 == record.case["project"]["sha256"] and each.state == SUPERSEDED for each in revisions
    )


def case_page(visit: Visit, number: int, status: int = 200, against: int = 0, **values: Any) -> Response:
    with visit.ledger() as ledger:
        entry = entry_of(ledger, number)
        record = ledger.record(entry, images=False)
        kind, case, progress = record.of_kind, record.data["case"], ledger.progress(entry, record)
        values |= _revisions(ledger, entry, record, against) | {
            "objections": {
                each: writing.objection(ledger, entry, each, visit.user.name) for each in (APPROVED, RETURNED)
            },
            "warnings": list(citations.warnings(ledger, entry, record)),
            "cited": citations.cited(ledger, record),
            "stage": ledger.stage(entry, record),
            "steps": {each.seq: each for each in steps_in(ledger.history(entry.id))},
            "is_editable": entry.state != SUPERSEDED and not unchangeable(ledger, entry),
            "is_behind": _is_behind(visit, ledger, record),
        }
    view = page_view(record)
    lists_papers = has_papers(entry.kind, entry.status) and not (
        entry.kind == WORKS_PROJECT or len(progress.parties) > MOST_PEOPLE_LISTED
    )
    return visit.page(
        "case",
        status,
        entry=entry,
        blocks=named(block for name in view.form.sections for block in view.section(name)),
        has_papers=has_papers(entry.kind, entry.status),
        papers=view.papers(visit.desk.office.wording) if lists_papers else [],
        code=short_code(entry.sha256),
        queries=record.queries,
        points=record.result.get("open", ()),
        ticked=visit.form.getlist("query"),
        awards=kind if isinstance(kind, Awards) else None,
        is_project=entry.kind == WORKS_PROJECT,
        kind_steps=steps_of(kind),
        group=record.group,
        takes_findings="findings" in kind.model.model_fields,
        sheet=ENTRY_FORMS.get(sheet_of(entry.kind, case) or ""),
        progress=progress,
        open_steps=[each for each in steps_of(kind) if entry.state in MAY_FOLLOW[each]],
        leads_to=[each for each in every_kind() if next(iter(starts_of(each, record.body, "", str)), None)],
        typed=visit.text,
        **values,
    )


@router.get("/cases/{number}")
def show(visit: Anyone, number: int, against: int = 0) -> Response:
    return case_page(visit, number, against=against)


def stored(visit: Visit, number: int, *, images: bool = True) -> tuple[Entry, Record]:
    with visit.ledger() as ledger:
        entry = entry_of(ledger, number)
        return entry, ledger.record(entry, images=images)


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


@router.post("/cases/{number}/resubmit")
def resubmit(visit: Officer, number: int) -> Response:
    revision = Revision(visit, number)
    if revision.entry.number != number:
        raise HTTPException(409, "この版は差替済みのため、変更できません。")
    if not visit.text("why"):
        return case_page(visit, number, 422, problems=["再提出の理由を入力してください。"])
    record = replace(stored(visit, number)[1], fonts=visit.desk.office.fonts)
    return see(f"/cases/{revision.store(record, visit.text('why'))}")


@router.post("/cases/{number}/refresh")
def refresh(visit: Officer, number: int) -> Response:
    revision = Revision(visit, number)
    stored_as = revision.store(revision.decided(), "現在の設定での再判定")
    return see(f"/cases/{stored_as}" + "?unchanged=1" * (stored_as == revision.entry.number))
