"""The kinds of case. Each has a folder here, and nothing outside this package names one."""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any

from claims.base.errors import refusal

if TYPE_CHECKING:
    from claims.fields.models import CaseModel
    from claims.kinds.kind import Kind

NAMES = (
    "works_claim",
    "works_project",
    "before_survey",
    "dwelling_damage",
    "settlement",
    "building_settlement",
    "site_levels",
    "liquefaction_potential",
    "district_countermeasures",
)
ROW_KINDS = ("dwelling_damage", "site_levels")  # those that a list can hold, one house a row


@cache
def _load(name: str) -> "Kind[CaseModel, Any]":
    kind: Kind[CaseModel, Any] = import_module(f"claims.kinds.{name}.kind").KIND
    return kind


def kind_named(name: object) -> "Kind[CaseModel, Any]":
    """Each is loaded when first met, as some bring in numpy."""
    if not isinstance(name, str) or name not in NAMES:
        from claims.base.validation import not_one_of, required

        raise refusal(required() if name is None else not_one_of(name, NAMES), "kind")
    return _load(name)


def every_kind() -> "list[Kind[CaseModel, Any]]":
    return list(map(_load, NAMES))
