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
from claims.kinds import kind_named
from claims.records.record import Record
from claims.services.reasons import FOUND
from claims.web.context import Officer, Visit, entry_of, see
from claims.web.forms.editor import conflict_rows, lock_for
from claims.web.pages import named, page_view
from claims.web.revising import Revision

router = APIRouter()


@dataclass(frozen=True)
class Row:
    name: str
    label: str
    unit: str
    note: str
    value: str
    reason: str
    options: Mapping[str, str]


def _rows(record: Record) -> list[Row]:
    given, rows = record.data["case"].get("findings", {}), []
    for leaf in walk(kind_named(record.kind).model):
        if isinstance(leaf, Leaf) and leaf.path[0] == "findings" and leaf.path[-1] == "value":
            name = str(leaf.path[1])
            finding = given.get(name, {})
            unit = "例 70%" if getattr(leaf.scalar, "is_ratio", False) else leaf.unit
            rows.append(
                Row(
                    name,
                    leaf.titles[1],
                    unit,
                    leaf.note,
                    str(finding.get("value", "")).lower(),
                    finding.get("reason", ""),
                    getattr(
                        leaf.scalar,
                        "labels",
                        {"true": "認める", "false": "認めない"} if isinstance(leaf.scalar, Truth) else {},
                    ),
                )
            )
    return rows


def _editable(visit: Visit, number: int) -> tuple[Revision, list[Row]]:
    revision = Revision(visit, number)
    if not (rows := _rows(revision.shown)):
        raise HTTPException(404)
    return revision, rows


def _form(revision: Revision, number: int, rows: list[Row], status: int = 200, **values: Any) -> Response:
    record = revision.current
    view, points = page_view(record), [*record.result.get("open", ()), *record.queries]
    return revision.visit.page(
        "findings",
        status,
        entry=revision.entry,
        number=number,
        rows=rows,
        wanted={point["field"].removeprefix("findings.") for point in points},
        beside={
            name: named([block for each in own for block in view.section(each)])
            for name, own in view.form.beside.items()
        },
        **{"trial": None, "errors": {}, "conflicts": [], **values},
    )


@router.get("/cases/{number}/findings")
def blank_form(visit: Officer, number: int) -> Response:
    revision, _shown = _editable(visit, number)
    return _form(revision, revision.entry.number, _rows(revision.current))


@router.post("/cases/{number}/findings")
def submit(visit: Officer, number: int) -> Response:
    with visit.ledger() as ledger:
        case_id = entry_of(ledger, number).id
    with lock_for(f"case {case_id}"):
        return _submit(visit, number)


def _submit(visit: Visit, number: int) -> Response:
    revision, shown = _editable(visit, number)
    rows = [
        replace(
            row,
            value=visit.text(f"{row.name}.value"),
            reason=visit.text(f"{row.name}.reason").replace("\r\n", "\n"),
        )
        for row in shown
    ]
    given, model = revision.shown.data["case"].get("findings", {}), revision.current.of_kind.model
    findings = {
        row.name: given[row.name]
        if row == old
        else {"value": row.value or None, "reason": row.reason or None}
        for row, old in zip(rows, shown, strict=True)
        if row.value or row.reason
    }
    try:
        revised = revision.decided(findings=findings or None)
    except InputError as error:
        errors = {each.place.removeprefix("findings."): str(each.cause) for each in error.problems}
        headings = {
            each.place.removeprefix("findings."): heading_of(model, each.place) for each in error.problems
        }
        return _form(revision, number, rows, 422, errors=errors, headings=headings)
    if revision.conflicts:
        return _form(
            revision,
            revision.entry.number,
            _rows(revised),
            409,
            conflicts=conflict_rows(model, revision.conflicts),
        )
    if visit.text("action") != "save":
        result = revised.result
        return _form(
            revision,
            number,
            rows,
            trial=revised.summary,
            still_open=result["open"],
            notes=result["notes"],
            queries=revised.queries,
        )
    return see(f"/cases/{revision.store(revised, FOUND)}")
