"""An officer enters findings, sees what they would change, and submits the new revision."""

from dataclasses import dataclass, replace
from typing import Any

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.base.errors import InputError
from claims.fields.headings import heading_of
from claims.fields.scalars import Truth
from claims.intake.sheets.layout import Leaf, walk
from claims.kinds import kind_named
from claims.ledger.store import Entry
from claims.ledger.writing import Appender
from claims.records.record import Record
from claims.web.cases import revisable, revision
from claims.web.visit import Officer, Visit, see

router = APIRouter()


@dataclass(frozen=True)
class Row:
    name: str
    label: str
    unit: str
    yes_or_no: bool
    value: str
    reason: str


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
                    isinstance(leaf.scalar, Truth),
                    str(finding.get("value", "")).lower(),
                    finding.get("reason", ""),
                )
            )
    return rows


def _editable(visit: Visit, number: int) -> tuple[Entry, Record, list[Row]]:
    entry, record = revisable(visit, number)
    if not (rows := _rows(record)):
        raise HTTPException(404)
    return entry, record, rows


def _form(
    visit: Visit, entry: Entry, record: Record, rows: list[Row], status: int = 200, **values: Any
) -> Response:
    wanted = {point["field"].removeprefix("findings.") for point in record.result["open"]}
    return visit.page(
        "findings", status, entry=entry, rows=rows, wanted=wanted, **{"trial": None, "errors": {}, **values}
    )


@router.get("/cases/{number}/findings")
def blank_form(visit: Officer, number: int) -> Response:
    return _form(visit, *_editable(visit, number))


@router.post("/cases/{number}/findings")
def submit(visit: Officer, number: int) -> Response:
    entry, record, rows = _editable(visit, number)
    rows = [
        replace(row, value=visit.text(f"{row.name}.value"), reason=visit.text(f"{row.name}.reason"))
        for row in rows
    ]
    findings = {
        row.name: {"value": row.value or None, "reason": row.reason or None}
        for row in rows
        if row.value or row.reason
    }
    try:
        revised = revision(visit, record, findings=findings or None)
    except InputError as error:
        errors = {each.place.removeprefix("findings."): str(each.cause) for each in error.problems}
        model = kind_named(record.kind).model
        headings = {name: heading_of(model, f"findings.{name}").partition("／")[2] for name in errors}
        return _form(visit, entry, record, rows, 422, errors=errors, headings=headings)
    if visit.text("action") != "save":
        return _form(
            visit,
            entry,
            record,
            rows,
            trial=revised.digest,
            still_open=revised.result["open"],
            notes=revised.result["notes"],
            queries=revised.queries,
        )
    with visit.ledger() as ledger:
        receipt = Appender(ledger, visit.user.name, "認定の入力", resubmit=True).add_record(revised, entry)
    return see(f"/cases/{receipt.number}")
