"""The kinds of case, each in a folder of its own.

`kind` says what every kind has, and `abilities` what several have. `body` is the shape of a stored record,
and `view` is that record as a document reads it. `soil` holds what the studies of the ground share.

In each kind's folder, the same job has the same name:

- `model`: the case file's fields.
- `facts`, `query_facts`: what is measured from a case for the packs.
- `procedure`: which packs run, in what order, and how the result is gathered.
- `result`: the types of the result and of the workings.
- `document`: the sections of its PDF and papers, which its form in `forms/` puts in order.
- `ties`: each way in which the kind has been measured, by which its old records are checked.
- `kind`: the class by which the rest of the product uses all this.
"""

from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

from claims.base.errors import refusal

if TYPE_CHECKING:
    from claims.kinds.kind import Kind

WORKS_CLAIM = "works_claim"
WORKS_PROJECT = "works_project"
BEFORE_SURVEY = "before_survey"
DWELLING_DAMAGE = "dwelling_damage"
NAMES = (
    WORKS_CLAIM,
    WORKS_PROJECT,
    BEFORE_SURVEY,
    DWELLING_DAMAGE,
    "settlement",
    "building_settlement",
    "site_levels",
    "liquefaction_potential",
    "district_countermeasures",
)
ROW_KINDS = (DWELLING_DAMAGE, "site_levels")  # those that a list can hold, one house a row


@cache
def _load(name: str) -> "Kind":
    kind: Kind = import_module(f"claims.kinds.{name}.kind").KIND
    return kind


def kind_named(name: object) -> "Kind":
    """Returns that kind, or refuses the name. Each is loaded when first met, as some bring in numpy."""
    if not isinstance(name, str) or name not in NAMES:
        from claims.base.validation import not_one_of, required

        raise refusal(required() if name is None else not_one_of(name, NAMES), "kind")
    return _load(name)


def every_kind() -> "list[Kind]":
    return list(map(_load, NAMES))
