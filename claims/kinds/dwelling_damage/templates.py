"""A list of one house a row for each printed sheet, with only that sheet's columns."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from claims.kinds.dwelling_damage.survey import FORM_PARTS


class Template(NamedTuple):
    """A list of one case a row with only some of the columns. Columns and example go by dotted paths."""

    title: str
    columns: Sequence[str]
    example: Mapping[str, Any]  # changes to the kind's example


EVERY = (
    "id decision_date edition householder.name householder.address dwelling.address dwelling.structure "
    "disaster.name disaster.date survey.stage survey.date household confirmations"
)
OUTSIDE = "survey.appearance survey.plumb_cm survey.corners_cm"
GROUND = f"{OUTSIDE} survey.differential_settlement survey.sunk_to"
EARTHQUAKE = f"{OUTSIDE} survey.sheet"
PILES = "dwelling.piles survey.max_settlement_cm"
AREAS = "dwelling.ground_floor_m2 dwelling.total_floor_m2"
LATER = "replaces survey.resurvey"


def _part_columns(form: str) -> list[str]:
    return [f"survey.part_points.{part}" for part in FORM_PARTS[form]]


def _template(title: str, columns: str, *forms: str, **changes: object) -> Template:
    """Builds a template with `columns` and the parts of `forms`.

    `changes` alter the kind's example, with `__` for each dot of a path. The example also gets one point
    for each part of the first of `forms`.
    """
    parts = [column for form in forms for column in _part_columns(form)]
    example = {name.replace("__", "."): value for name, value in changes.items()}
    if forms:
        example |= dict.fromkeys(_part_columns(forms[0]), 1)
    return Template(title, [*EVERY.split(), *columns.split(), *parts], example)


_SIGNS = {"roof": True, "exterior_wall": True, "fittings": True}
_BY_EARTHQUAKE = {"survey__sheet": "earthquake"}
_NON_WOOD = {"dwelling__structure": "non_wood", "dwelling__piles": False, **_BY_EARTHQUAKE}
TEMPLATES = {
    "ground-1": _template("地盤被害・第1次", GROUND),
    "ground-2": _template(
        "地盤被害・第2次", f"{GROUND} {AREAS} {LATER}", "wood", "non_wood", survey__stage=2
    ),
    "both-1": _template("地盤被害と地震・木造・第1次", f"{GROUND} survey.sheet", "A", survey__sheet="both"),
    "wood-1": _template(
        "地震・木造・第1次A・B",
        f"{EARTHQUAKE} survey.form survey.foundation_destroyed",
        "A",
        **_BY_EARTHQUAKE,
    ),
    "wood-1c": _template(
        "地震・木造・第1次C",
        f"{EARTHQUAKE} survey.form survey.foundation_destroyed survey.half_signs",
        survey__form="C",
        survey__foundation_destroyed=False,
        survey__half_signs=_SIGNS,
        **_BY_EARTHQUAKE,
    ),
    "wood-2": _template(
        "地震・木造・第2次", f"{EARTHQUAKE} {LATER}", "wood", survey__stage=2, **_BY_EARTHQUAKE
    ),
    "non-wood-1": _template("地震・非木造・第1次", f"{EARTHQUAKE} {PILES}", "frame", "wall", **_NON_WOOD),
    "non-wood-2": _template(
        "地震・非木造・第2次", f"{EARTHQUAKE} {PILES} {LATER}", "non_wood", survey__stage=2, **_NON_WOOD
    ),
    "photographs": _template(
        "自己判定",
        "survey.sheet survey.householder_agrees photographs",
        survey__sheet="photographs",
        survey__householder_agrees=True,
    ),
}
