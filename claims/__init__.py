"""Decide claims for building damage from ground deformation.

The names in `__all__` are the whole public API. Everything else may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from claims.version import VERSION as __version__

if TYPE_CHECKING:
    from claims.api import (
        Case,
        Difference,
        InputError,
        Office,
        Problem,
        Record,
        decide,
        load,
        load_all,
        load_office,
        load_record,
        papers,
        render,
        replay,
    )

__all__ = [
    "Case",
    "Difference",
    "InputError",
    "Office",
    "Problem",
    "Record",
    "__version__",
    "decide",
    "load",
    "load_all",
    "load_office",
    "load_record",
    "papers",
    "render",
    "replay",
]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `claims --help` is instant.
    if name in __all__:
        return getattr(import_module("claims.api"), name)
    raise AttributeError(f"module 'claims' has no attribute {name!r}")
