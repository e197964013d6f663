"""The editions of the guidelines, and the grades that each has."""

from functools import cache
from typing import Annotated

from claims.engine.library import Library, shipped_texts
from claims.fields.scalars import Choice

EDITIONS = {"2011-05": "平成23年5月版", "2025-07": "令和7年7月版"}
Edition = Annotated[str, Choice(EDITIONS)]


@cache
def grades(edition: str = max(EDITIONS)) -> list[str]:
    """Gravest first, for lists and for records older than the pack."""
    return list(Library(shipped_texts()).pack("dwelling-certificate", edition).parameters["grades"])
