"""A dwelling's first survey, typed straight in."""

import threading
from typing import Any

from fastapi import APIRouter
from starlette.responses import Response

from claims.dwellings.model import DwellingDamage
from claims.errors import InputError
from claims.fields import Calendar, Choice, Quantity, Truth
from claims.intake.cases import case_from
from claims.intake.sheets.layout import Leaf, row_layout
from claims.ledger import events
from claims.ledger.writing import Appender
from claims.records.deciding import decide
from claims.web.cases import stored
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
    visit: Visit, values: dict[str, list[str]], status: int = 200, errors: dict[str, str] | None = None
) -> Response:
    groups = {title: [_control(name, LEAVES[name]) for name in names] for title, names in GROUPS.items()}
    labels = {control["name"]: control["label"] for controls in groups.values() for control in controls}
    return visit.page("survey", status, labels=labels, groups=groups, values=values, errors=errors or {})


@router.get("/survey")
def blank_form(visit: Officer, like: int = 0) -> Response:
    today = events.now()[:10]
    values = {
        "decision_date": today,
        "survey.date": today,
        "survey.plumb_cm": "120",
        "dwelling.lived_in": "true",
        "edition": visit.desk.office._settings.dwelling_edition or "",
    }
    case = stored(visit, like, images=False)[1].data["case"] if like else {}
    for name in CARRIED_OVER:
        group, _dot, key = name.rpartition(".")
        if (value := (case.get(group, {}) if group else case).get(key)) is not None:
            values[name] = str(value).lower() if isinstance(value, bool) else str(value)
    return _form(visit, {name: [value] for name, value in values.items()})


def _case(values: dict[str, list[str]]) -> dict[str, Any]:
    case: dict[str, Any] = {
        "format": 1,
        "kind": "dwelling_damage",
        "householder": {},
        "dwelling": {},
        "disaster": {},
        "survey": {"stage": 1},
    }
    for name, given in values.items():
        group, _dot, key = name.rpartition(".")
        if given and name not in CORNERS:
            (case.setdefault(group, {}) if group else case)[key] = given[0]
    if signs := values["survey.appearance"]:
        case["survey"]["appearance"] = [sign for sign in signs if sign != NO_SIGNS]
    if any(values[name] for name in CORNERS):
        case["survey"]["corners_cm"] = [next(iter(values[name]), None) for name in CORNERS]
    return case


@router.post("/survey")
def submit(visit: Officer) -> Response:
    values = {
        name: [each for each in visit.form.getlist(name) if isinstance(each, str) and each.strip()]
        for names in GROUPS.values()
        for name in names
    }
    if NO_SIGNS in values["survey.appearance"] and len(values["survey.appearance"]) > 1:
        return _form(
            visit, values, 422, {"survey.appearance": "「該当なし」と他の項目の両方に印が付いています"}
        )
    try:
        record = decide(case_from(Parsed(_case(values))), visit.desk.office)
    except InputError as error:
        return _form(
            visit, values, 422, {each.place.partition(" ")[0]: str(each.cause) for each in error.problems}
        )
    with _new_ids, visit.ledger() as ledger:
        if any(each.sha256 != record.sha256 for each in ledger.revisions(record.id)):
            return _form(visit, values, 422, {"id": "この整理番号は、既に別の事案に使われています"})
        receipt = Appender(ledger, visit.user.name, "第1次調査の入力").add_record(record)
    return see(f"/cases/{receipt.number}")
