"""What a kind of case provides."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from claims.engine.session import Session
from claims.fields import CaseModel, LinkedFile
from claims.settings import Settings
from claims.yamltext import Location

Summary = Callable[[dict[str, Any]], dict[str, Any]]


@dataclass(frozen=True)
class Outcome:
    """`result` is the public answer. `workings` holds what was measured on the way, for the documents."""

    result: dict[str, Any]
    workings: dict[str, Any] = field(default_factory=dict)


Decide = Callable[[Any, Session, Settings], Outcome]


class Links(Protocol):
    """Reads the files that a case names. A failure is noted at `location`, and stops the case later."""

    def photograph(self, named: LinkedFile, location: Location) -> LinkedFile:
        """Keeps the image for the documents."""

    def boring(self, named: LinkedFile, location: Location) -> LinkedFile:
        """A boring log, of which the case keeps all that was read."""

    def record(self, named: LinkedFile, kind: str, summary: Summary, location: Location) -> LinkedFile:
        """An earlier record of that kind, of which the case keeps a summary."""


@dataclass(frozen=True)
class Kind:
    title: str
    model: type[CaseModel]
    decide: Decide
    example: str  # the sample that fills its template
    link: Callable[[Any, Links], CaseModel] | None = None  # fills in what the named files hold
    superseded: Mapping[int, Decide] = field(default_factory=dict)  # earlier ways of measuring, for replay
