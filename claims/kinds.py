"""The kinds of case. Each is loaded when first met."""

from functools import cache
from importlib import import_module

from claims.errors import refusal
from claims.kind import Kind
from claims.validation import not_one_of, required

MODULES = {
    "works_claim": "claims.works.procedure",
    "dwelling_damage": "claims.dwellings.certification",
    "settlement": "claims.sites.settlement",
    "site_levels": "claims.sites.levels",
    "liquefaction_potential": "claims.sites.liquefaction",
}


@cache
def _load(name: str) -> Kind:
    kind: Kind = import_module(MODULES[name]).KIND
    return kind


def kind_named(name: object) -> Kind:
    if not isinstance(name, str) or name not in MODULES:
        raise refusal(required() if name is None else not_one_of(name, MODULES), "kind")
    return _load(name)
