"""What every kind of case has. What only some have is in `abilities`."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, NamedTuple

from typing_extensions import TypeVar

from claims.base.messages import Message
from claims.engine.session import Session
from claims.fields.models import CaseModel
from claims.kinds.body import CaseData
from claims.kinds.measuring import Measuring
from claims.kinds.results import Result
from claims.kinds.settings import Settings

C = TypeVar("C", bound=CaseModel, default=CaseModel)
R = TypeVar("R", bound=Result, default=Any)
W = TypeVar("W", default=Any)


@dataclass(frozen=True)
class Outcome(Generic[R, W]):
    """A decision. `result` is the public answer, and `workings` what was measured on the way to it."""

    result: R
    workings: W


class Summary(NamedTuple):
    """The few facts by which a case of any kind is listed."""

    status: str
    name: str = ""
    address: str = ""
    outcome: str = ""
    yen: int | None = None


class Kind(ABC, Generic[C, R]):
    """A kind of case. Its document is the form of the same name in `forms/`."""

    name: ClassVar[str]
    title: ClassVar[str]
    example: ClassVar[str]  # the sample that fills its template
    figures: ClassVar[Mapping[str, Message]]  # the result's keys that make its headline
    measurings: ClassVar[Sequence[Measuring]]  # the ways in which it has been measured, today's last
    model: type[C]
    result: type[R]

    @abstractmethod
    def decide(self, case: C, session: Session, settings: Settings) -> Outcome[R]:
        """Measures the case, runs its packs in `session`, and gathers the result."""

    @abstractmethod
    def summarize(self, case: CaseData, result: R) -> Summary:
        """Returns how a stored decision appears in lists. It may be of any release."""
