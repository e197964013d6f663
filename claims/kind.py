"""What a kind of case provides."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Protocol

from claims.engine.session import Session
from claims.fields import CaseModel
from claims.settings import Settings
from claims.yamltext import Location


@dataclass(frozen=True)
class Outcome:
    """`result` is the public answer. `workings` holds what was measured on the way, for the documents."""

    result: dict[str, Any]
    workings: dict[str, Any] = field(default_factory=dict)


class Links(Protocol):
    """Reads the files that a case names. A failure is noted at `location`, and gives None."""

    def photograph(self, name: str, sha256: str | None, location: Location) -> str | None:
        """Keeps the image for the documents, and returns its hash."""


@dataclass(frozen=True)
class Kind:
    title: str
    model: type[CaseModel]
    decide: Callable[[Any, Session, Settings], Outcome]
    link: Callable[[Any, Links], CaseModel] | None = None  # fills in what the named files hold
