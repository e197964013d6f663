"""A case typed straight in, through the form that its kind offers, and corrected until it is approved."""

import threading
from copy import deepcopy
from typing import Any

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.base.errors import InputError
from claims.base.yamltext import Parsed, dotted
from claims.fields.headings import heading_of
from claims.fields.scalars import Calendar, Choice, Quantity, Truth
from claims.intake.cases import Case, newly_checked
from claims.intake.sheets.layout import Leaf, row_layout
from claims.kinds import every_kind
from claims.ledger import events
from claims.ledger.store import Entry
from claims.ledger.writing import Appender
from claims.records.deciding import decide
from claims.records.printable import check_texts
from claims.records.record import Record
from claims.web.cases import revisable, stored, was_typed_in
from claims.web.visit import Officer, Visit, see

router = APIRouter()
Values = dict[str, list[str]]
NONE_OF_THEM = "none"
_new_ids = threading.Lock()  # two tablets must not both take one id
KIND, FORM = next((kind, kind.entry_form) for kind in every_kind() if kind.entry_form)
NAMES = [name for names in FORM.groups.values() for name in names]
LEAVES = {dotted(leaf.path): leaf for leaf in row_layout(KIND.model)}


def _control(name: str, leaf: Leaf) -> dict[str, Any]:
    scalar, options = leaf.scalar, {}
    if isinstance(scalar, Choice | Truth):
        options = dict(scalar.labels) if isinstance(scalar, Choice) else {"true": "有", "false": "無"}
        if leaf.many:
            options[NONE_OF_THEM] = "該当なし"
        elif not leaf.required and name not in FORM.always_known:
            options[""] = "未調査"
    shape = (
        "checkbox"
        if leaf.many
        else "radio"
        if options
        else "date"
        if isinstance(scalar, Calendar)
        else "text"
    )
    label = "の".join(leaf.titles) if leaf.path[0] in FORM.with_group_name else leaf.titles[-1]
    return {
        "name": name,
        "label": label,
        "unit": leaf.unit,
        "shape": shape,
        "options": options,
        "required": leaf.required,
        "numeric": isinstance(scalar, Quantity),
    }


def _form(
    visit: Visit, values: Values, errors: dict[str, str] | None = None, entry: Entry | None = None
) -> Response:
    groups = {title: [_control(name, LEAVES[name]) for name in names] for title, names in FORM.groups.items()}
    labels = {name: heading_of(KIND.model, name) for name in errors or ()}
    labels |= {control["name"]: control["label"] for controls in groups.values() for control in controls}
    return visit.page(
        "survey",
        422 if errors else 200,
        labels=labels,
        heading=f"{KIND.title}　{FORM.title}",
        groups=groups,
        values=values,
        errors=errors or {},
        entry=entry,
    )


def _values_of(case: dict[str, Any]) -> Values:
    values = {}
    for name in NAMES:
        held: Any = case
        for step in LEAVES[name].path:
            held = held[int(step)] if isinstance(held, list) else (held or {}).get(step)
        given = (held or [NONE_OF_THEM]) if isinstance(held, list) else [] if held is None else [held]
        values[name] = [str(each).lower() if isinstance(each, bool) else str(each) for each in given]
    return values


def _case(values: Values, earlier: dict[str, Any]) -> dict[str, Any]:
    """What the form has no control for stays as it was."""
    case = deepcopy(earlier)
    for name, given in values.items():
        leaf, fields = LEAVES[name], case
        *groups, key = (step for step in leaf.path if isinstance(step, str))
        for group in groups:
            fields = fields.setdefault(group, {})
        if isinstance(leaf.path[-1], int):  # one of a fixed row of readings
            row = [
                next(iter(values[each]), None) for each in NAMES if LEAVES[each].path[:-1] == leaf.path[:-1]
            ]
            fields[key] = row if any(row) else None
        elif leaf.many:
            fields[key] = [each for each in given if each != NONE_OF_THEM] if given else None
        else:
            fields[key] = next(iter(given), None)
    return case


def _typed(visit: Visit) -> Values:
    return {
        name: [each for each in visit.form.getlist(name) if isinstance(each, str) and each.strip()]
        for name in NAMES
    }


def _decided(visit: Visit, values: Values, earlier: dict[str, Any]) -> Record | dict[str, str]:
    """The record, or else the errors by control."""
    for name, given in values.items():
        if NONE_OF_THEM in given and len(given) > 1:
            return {name: "「該当なし」と他の項目の両方に印が付いています"}
    parsed = Parsed(_case(values, earlier))
    try:
        record = decide(Case(newly_checked(parsed), parsed), visit.desk.office)
        check_texts(record, record.fonts)
    except InputError as error:
        return {each.place.partition(" ")[0]: str(each.cause) for each in error.problems}
    return record


@router.get("/survey")
def blank_form(visit: Officer, like: int = 0) -> Response:
    defaults = FORM.defaults(events.now()[:10], visit.desk.office.settings)
    values = {name: [value] for name, value in defaults.items()}
    if like:
        entry, record = stored(visit, like, images=False)
        if entry.kind != KIND.name:
            raise HTTPException(404)
        last = _values_of(record.data["case"])
        values |= {name: last[name] for name in FORM.carried_over if last[name]}
    return _form(visit, values)


@router.post("/survey")
def submit(visit: Officer) -> Response:
    values = _typed(visit)
    record = _decided(visit, values, {"format": 1, "kind": KIND.name, **FORM.start})
    if not isinstance(record, Record):
        return _form(visit, values, record)
    with _new_ids, visit.ledger() as ledger:
        if any(each.sha256 != record.sha256 for each in ledger.revisions(record.id)):
            return _form(visit, values, {"id": "この整理番号は、既に別の事案に使われています"})
        receipt = Appender(ledger, visit.user.name, f"{FORM.title}の入力").add_record(record)
    return see(f"/cases/{receipt.number}")


def _correctable(visit: Visit, number: int) -> tuple[Entry, dict[str, Any]]:
    entry, record = revisable(visit, number)
    if not was_typed_in(record):
        raise HTTPException(404)
    return entry, record.data["case"]


@router.get("/cases/{number}/survey")
def filled_form(visit: Officer, number: int) -> Response:
    entry, case = _correctable(visit, number)
    return _form(visit, _values_of(case), entry=entry)


@router.post("/cases/{number}/survey")
def correct(visit: Officer, number: int) -> Response:
    entry, case = _correctable(visit, number)
    values = _typed(visit) | {"id": [entry.id]}
    record = _decided(visit, values, case)
    if not isinstance(record, Record):
        return _form(visit, values, record, entry)
    with visit.ledger() as ledger:
        receipt = Appender(ledger, visit.user.name, f"{FORM.title}の訂正", resubmit=True).add_record(
            record, entry
        )
    return see(f"/cases/{receipt.number}")
