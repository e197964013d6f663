"""An officer enters findings, sees what they would change, and submits the new revision."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.base.errors import InputError
from claims.fields.headings import heading_of
from claims.fields.scalars import Truth
from claims.intake.sheets.layout import Leaf, walk
from claims.kinds.body import CaseData
from claims.records.record import Record
from claims.services.reasons import DeskReason
from claims.services.revising import Revision
from claims.web.context import Officer, RequestContext, entry_of, revision_of, see
from claims.web.forms.editor import conflict_rows, lock_for
from claims.web.pages import named, page_view
from claims.web.wording import FINDING_LABELS

router = APIRouter()


@dataclass(frozen=True)
class FindingRow:
    """One finding in the form, with its value and reason as text."""

    name: str
    label: str
    unit: str
    note: str
    value: str
    reason: str
    options: Mapping[str, str]


def _row(leaf: Leaf, findings: CaseData) -> FindingRow:
    name = str(leaf.path[1])
    finding = findings.get(name, {})
    options = FINDING_LABELS if isinstance(leaf.scalar, Truth) else {}
    return FindingRow(
        name=name,
        label=leaf.titles[1],
        unit="例 70%" if getattr(leaf.scalar, "is_ratio", False) else leaf.unit,
        note=leaf.note,
        value=str(finding.get("value", "")).lower(),
        reason=finding.get("reason", ""),
        options=getattr(leaf.scalar, "labels", options),
    )


def _rows(record: Record) -> list[FindingRow]:
    """Returns a row for every finding that the record's kind has, whether it is made or not."""
    findings = record.case.get("findings", {})
    leaves = [each for each in walk(record.of_kind.model) if isinstance(each, Leaf)]
    return [
        _row(leaf, findings) for leaf in leaves if leaf.path[0] == "findings" and leaf.path[-1] == "value"
    ]


def _editable(context: RequestContext, number: int) -> Revision:
    """Begins a change to a revision, or answers 404 if its kind has no findings."""
    revision = revision_of(context, number)
    if not _rows(revision.shown):
        raise HTTPException(404)
    return revision


def _form(
    context: RequestContext,
    revision: Revision,
    number: int,
    rows: list[FindingRow],
    status: int = 200,
    **values: Any,
) -> Response:
    """Shows the form. `number` is the revision that its next submission will count as having seen."""
    record = revision.current
    view = page_view(record)
    points = [*record.result.get("open", ()), *record.queries]
    return context.page(
        "cases/findings",
        status,
        entry=revision.entry,
        number=number,
        rows=rows,
        wanted={point["field"].removeprefix("findings.") for point in points},
        beside={
            name: named(block for section in sections for block in view.section(section))
            for name, sections in view.form.beside.items()
        },
        **{"trial": None, "errors": {}, "conflicts": [], **values},
    )


@router.get("/cases/{number}/findings")
def blank_form(context: Officer, number: int) -> Response:
    """Shows the findings of the case's current revision, each beside its evidence."""
    revision = _editable(context, number)
    return _form(context, revision, revision.entry.number, _rows(revision.current))


@router.post("/cases/{number}/findings")
def submit(context: Officer, number: int) -> Response:
    """Shows what the typed findings would change, or stores them as a new revision."""
    with context.ledger() as ledger:
        case_id = entry_of(ledger, number).id
    with lock_for(f"case {case_id}"):
        return _submit(context, number)


def _as_typed(context: RequestContext, row: FindingRow) -> FindingRow:
    reason = context.text(f"{row.name}.reason").replace("\r\n", "\n")
    return replace(row, value=context.text(f"{row.name}.value"), reason=reason)


def _findings(shown: Record, typed: list[FindingRow]) -> CaseData:
    """Returns the findings as typed. One that was not touched stays exactly as it is stored."""
    findings = {}
    for row, before in zip(typed, _rows(shown), strict=True):
        if not (row.value or row.reason):
            continue
        if row == before:
            findings[row.name] = shown.case["findings"][row.name]
        else:
            findings[row.name] = {"value": row.value or None, "reason": row.reason or None}
    return findings


def _submit(context: RequestContext, number: int) -> Response:
    revision = _editable(context, number)
    model = revision.current.of_kind.model
    rows = [_as_typed(context, row) for row in _rows(revision.shown)]
    changes = {"findings": _findings(revision.shown, rows) or None}
    office = context.desk.offices.for_deciding()
    try:
        with context.ledger() as ledger:
            record, conflicts = revision.decide(ledger, office, changes)
    except InputError as error:
        problems = {each.place.removeprefix("findings."): each for each in error.problems}
        errors = {name: str(each.cause) for name, each in problems.items()}
        headings = {name: heading_of(model, each.place) for name, each in problems.items()}
        return _form(context, revision, number, rows, 422, errors=errors, headings=headings)
    if conflicts:
        listed = conflict_rows(model, conflicts)
        return _form(context, revision, revision.entry.number, _rows(record), 409, conflicts=listed)
    if context.text("action") != "save":
        return _form(
            context,
            revision,
            number,
            rows,
            trial=record.summary,
            still_open=record.result["open"],
            notes=record.result["notes"],
            queries=record.queries,
        )
    with context.ledger() as ledger:
        stored_as = revision.store(ledger, record, context.user.name, DeskReason.FOUND.value)
    return see(f"/cases/{stored_as}")
