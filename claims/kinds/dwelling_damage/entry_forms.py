"""A form for each printed sheet, to fill in on a tablet at the house."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from claims.kinds.body import CaseData
from claims.kinds.dwelling_damage.survey import FORM_PARTS
from claims.kinds.settings import Settings


@dataclass(frozen=True)
class EntryForm:
    """A case that is typed straight in at the desk. Fields go by their dotted paths."""

    title: str
    next_case: str  # the label of the way on to another
    groups: Mapping[str, Sequence[str]]
    start: Mapping[str, Any]  # what every such case has
    holds: Callable[[CaseData], bool]
    defaults: Callable[[str, Settings], Mapping[str, str]]  # given today's date
    carried_over: Sequence[str]
    always_known: Sequence[str]  # optional, but never "not surveyed"
    labels: Mapping[str, str]  # where a field's own heading would not do


Groups = dict[str, str]  # each title's fields, between spaces
RECEPTION = {
    "受付": "id decision_date disaster.name disaster.date survey.date edition",
    "世帯主と住家": (
        "householder.name householder.address dwelling.address dwelling.structure dwelling.lived_in"
    ),
}
CLOSE = {
    "写真": "photographs",
    "支援金の見込み（任意）": "household",
    "地図に示す位置（任意）": "location",
}
OUTSIDE = {"外観": "survey.appearance", "傾斜": "survey.corners_cm survey.plumb_cm"}
GROUND = {
    "外観": "survey.appearance",
    "傾斜": "survey.corners_cm survey.plumb_cm survey.differential_settlement",
    "潜り込み（すべての部分が達している位置）": "survey.sunk_to",
}
PILES = {"基礎ぐい": "dwelling.piles survey.max_settlement_cm"}
LATER = {
    "前回の調査": "replaces survey.resurvey",
    "部位の損傷から計算するとき": "dwelling.ground_floor_m2 dwelling.total_floor_m2 survey.part_damage",
}
LABELS = {
    "householder.name": "世帯主の氏名",
    "householder.address": "世帯主の住所",
    "dwelling.address": "住家の所在地",
    "dwelling.structure": "住家の構造",
    "dwelling.lived_in": "住家の居住",
}


def _defaults(today: str, settings: Settings) -> dict[str, str]:
    return {
        "decision_date": today,
        "survey.date": today,
        "survey.plumb_cm": "120",
        "dwelling.lived_in": "true",
        "edition": settings.dwelling_edition or "",
    }


def _fields_by_heading(groups: Groups, parts: dict[str, str], stage: int) -> dict[str, list[str]]:
    """Puts a sheet's own groups and parts between those with which every form opens and closes."""
    every = RECEPTION | groups
    if parts:
        every["部位ごとの損害割合"] = " ".join(f"survey.part_points.{part}" for part in parts)
    if stage == 2:
        every |= LATER
    return {heading: names.split() for heading, names in (every | CLOSE).items()}


def _form(
    title: str,
    groups: Groups,
    *forms: str,
    sheet: str | None = None,
    stage: int = 1,
    structure: str | None = None,
    form: str | None = None,
) -> EntryForm:
    """Builds an entry form with the parts of `forms`. The keywords are fixed, and so are not asked for."""
    parts = {part: name for each in reversed(forms) for part, name in FORM_PARTS[each].items()}
    fixed = {
        "survey.stage": stage,
        "survey.sheet": sheet,
        "survey.form": form,
        "dwelling.structure": structure,
    }
    start = {name: value for name, value in fixed.items() if value}

    def holds(case: CaseData) -> bool:
        survey = case["survey"]
        same_sheet = survey["stage"] == stage and survey.get("sheet", "ground") == (sheet or "ground")
        same_form = (survey.get("form") == "C") == (form == "C")  # A and B share an entry form
        return same_sheet and same_form and structure in (None, case["dwelling"]["structure"])

    return EntryForm(
        title=title,
        next_case="次の住家を入力する",
        groups={
            heading: [name for name in names if name not in start]
            for heading, names in _fields_by_heading(groups, parts, stage).items()
        },
        start=start,
        holds=holds,
        defaults=_defaults,
        carried_over=(
            "disaster.name",
            "disaster.date",
            "survey.date",
            "edition",
            "survey.plumb_cm",
            "household.grant_area",
        ),
        always_known=("edition", "dwelling.lived_in", "survey.form"),
        labels=LABELS | {f"survey.part_points.{part}": name for part, name in parts.items()},
    )


_WOOD = OUTSIDE | {"調査票と基礎": "survey.form survey.foundation_destroyed"}
ENTRY_FORMS = {
    "ground-1": _form("地盤被害・第1次", GROUND),
    "ground-2": _form("地盤被害・木造・第2次", GROUND, "wood", stage=2, structure="wood"),
    "ground-2-non-wood": _form("地盤被害・非木造・第2次", GROUND, "non_wood", stage=2, structure="non_wood"),
    "both-1": _form(
        "地盤被害と地震・木造・第1次",
        GROUND | {"調査票と基礎": _WOOD["調査票と基礎"]},
        "A",
        sheet="both",
        structure="wood",
    ),
    "wood-1": _form("地震・木造・第1次A・B", _WOOD, "A", sheet="earthquake", structure="wood"),
    "wood-1c": _form(
        "地震・木造・第1次C",
        _WOOD | {"調査票Cの項目": "survey.half_signs"},
        sheet="earthquake",
        structure="wood",
        form="C",
    ),
    "wood-2": _form(
        "地震・木造・第2次",
        OUTSIDE | {"基礎": "survey.foundation_destroyed"},
        "wood",
        sheet="earthquake",
        stage=2,
        structure="wood",
    ),
    "non-wood-1": _form(
        "地震・非木造・第1次", OUTSIDE | PILES, "frame", "wall", sheet="earthquake", structure="non_wood"
    ),
    "non-wood-2": _form(
        "地震・非木造・第2次", OUTSIDE | PILES, "non_wood", sheet="earthquake", stage=2, structure="non_wood"
    ),
    "photographs": _form(
        "写真による自己判定", {"申出": "survey.householder_agrees survey.description"}, sheet="photographs"
    ),
}
