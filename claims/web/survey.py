"""A dwelling's first survey, typed straight in, and corrected until it is approved."""

import threading
from copy import deepcopy
from typing import Any

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from claims.dwellings.model import DwellingDamage
from claims.errors import InputError
from claims.headings import heading_of
from claims.intake.cases import Case, checked
from claims.intake.sheets.layout import Leaf, row_layout
from claims.ledger import events
from claims.ledger.store import Entry
from claims.ledger.writing import Appender
from claims.records.deciding import decide
from claims.records.record import Record
from claims.scalars import Calendar, Choice, Quantity, Truth
from claims.web.cases import is_first_survey, revisable, stored
from claims.web.visit import Officer, Visit, see
from claims.yamltext import Parsed, dotted

router = APIRouter()
CORNERS = [f"survey.corners_cm.{number}" for number in range(4)]
GROUPS = {
    "受付": ["id", "decision_date", "disaster.name", "disaster.date", "survey.date", "edition"],
    "世帯主と住家": [
        "householder.name",
        "householder.address",
        "dwelling.address",
        "dwelling.structure",
        "dwelling.lived_in",
    ],
    "外観": ["survey.appearance"],
    "傾斜": [*CORNERS, "survey.plumb_cm", "survey.differential_settlement"],
    "潜り込み（すべての部分が達している位置）": ["survey.sunk_to"],
    "支援金の見込み（任意）": [
        "household.members",
        "household.grant_area",
        "household.rebuild",
        "household.demolished",
        "household.site_damaged",
        "household.long_evacuation",
    ],
}
NAMES = [name for names in GROUPS.values() for name in names]
Values = dict[str, list[str]]
CARRIED_OVER = (
    "disaster.name",
    "disaster.date",
    "survey.date",
    "edition",
    "survey.plumb_cm",
    "household.grant_area",
)
NO_SIGNS = "none"
_new_ids = threading.Lock()  # two tablets must not both take one id
LEAVES = {dotted(leaf.path): leaf for leaf in row_layout(DwellingDamage)}


def _control(name: str, leaf: Leaf) -> dict[str, Any]:
    scalar, options = leaf.scalar, {}
    if isinstance(scalar, Choice | Truth):
        options = dict(scalar.labels) if isinstance(scalar, Choice) else {"true": "有", "false": "無"}
        if leaf.many:
            options[NO_SIGNS] = "該当なし"
        elif not leaf.required and name not in ("edition", "dwelling.lived_in"):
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
    label = "の".join(leaf.titles) if leaf.path[0] in ("householder", "dwelling") else leaf.titles[-1]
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
    groups = {title: [_control(name, LEAVES[name]) for name in names] for title, names in GROUPS.items()}
    labels = {name: heading_of(DwellingDamage, name) for name in errors or ()}
    labels |= {control["name"]: control["label"] for controls in groups.values() for control in controls}
    return visit.page(
        "survey",
        422 if errors else 200,
        labels=labels,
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
        given = (held or [NO_SIGNS]) if isinstance(held, list) else [] if held is None else [held]
        values[name] = [str(each).lower() if isinstance(each, bool) else str(each) for each in given]
    return values


def _case(values: Values, earlier: dict[str, Any]) -> dict[str, Any]:
    """What the form has no control for stays as it was."""
    case = deepcopy(earlier)
    for name, given in values.items():
        if name not in CORNERS:
            group, _dot, key = name.rpartition(".")
            fields = case.setdefault(group, {}) if group else case
            fields.pop(key, None)
            if given:
                fields[key] = [each for each in given if each != NO_SIGNS] if LEAVES[name].many else given[0]
    corners = [next(iter(values[name]), None) for name in CORNERS]
    case["survey"]["corners_cm"] = corners if any(corners) else None
    return case


def _typed(visit: Visit) -> Values:
    return {
        name: [each for each in visit.form.getlist(name) if isinstance(each, str) and each.strip()]
        for name in NAMES
    }


def _decided(visit: Visit, values: Values, earlier: dict[str, Any]) -> Record | dict[str, str]:
    """The record, or else the errors by control."""
    if NO_SIGNS in values["survey.appearance"] and len(values["survey.appearance"]) > 1:
        return {"survey.appearance": "「該当なし」と他の項目の両方に印が付いています"}
    parsed = Parsed(_case(values, earlier))
    try:
        return decide(Case(checked(parsed), parsed), visit.desk.office)
    except InputError as error:
        return {each.place.partition(" ")[0]: str(each.cause) for each in error.problems}


@router.get("/survey")
def blank_form(visit: Officer, like: int = 0) -> Response:
    today = events.now()[:10]
    values = {
        "decision_date": [today],
        "survey.date": [today],
        "survey.plumb_cm": ["120"],
        "dwelling.lived_in": ["true"],
        "edition": [visit.desk.office._settings.dwelling_edition or ""],
    }
    if like:
        entry, record = stored(visit, like, images=False)
        if entry.kind != "dwelling_damage":
            raise HTTPException(404)
        last = _values_of(record.data["case"])
        values |= {name: last[name] for name in CARRIED_OVER if last[name]}
    return _form(visit, values)


@router.post("/survey")
def submit(visit: Officer) -> Response:
    values = _typed(visit)
    record = _decided(visit, values, {"format": 1, "kind": "dwelling_damage", "survey": {"stage": 1}})
    if not isinstance(record, Record):
        return _form(visit, values, record)
    with _new_ids, visit.ledger() as ledger:
        if any(each.sha256 != record.sha256 for each in ledger.revisions(record.id)):
            return _form(visit, values, {"id": "この整理番号は、既に別の事案に使われています"})
        receipt = Appender(ledger, visit.user.name, "第1次調査の入力").add_record(record)
    return see(f"/cases/{receipt.number}")


def _correctable(visit: Visit, number: int) -> tuple[Entry, dict[str, Any]]:
    entry, record = revisable(visit, number)
    if not is_first_survey(record):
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
        receipt = Appender(ledger, visit.user.name, "第1次調査の訂正", resubmit=True).add_record(
            record, entry
        )
    return see(f"/cases/{receipt.number}")
