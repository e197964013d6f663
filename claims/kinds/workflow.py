"""What a kind tells of the work around a decision: its people, its houses and the cases that follow."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from claims.documents.figure import Point
from claims.kinds.body import CaseData

# The steps that a ledger records after a decision.
EXPLAINED = "explained"
AGREED = "agreed"
PAID = "paid"
WITHDRAWN = "withdrawn"
BORNE = "borne"
NO_DAMAGE = "no_damage"
UNDONE = "undone"


class Party(NamedTuple):
    """A person for whom steps are recorded. `yen` is None where the record is not about money."""

    key: str
    name: str
    yen: int | None = None
    house: str = ""


class Prediction(NamedTuple):
    """A predicted settlement in mm. The range includes the survey's tolerance."""

    central: float
    low: float
    high: float


class House(NamedTuple):
    """What one record says of one house of a project."""

    role: Literal["listed", "surveyed", "claimed"]
    number: str
    address: str
    deadline: str | None = None
    near_m: float | None = None
    in_zone: bool | None = None
    predicted: Prediction | None = None
    measured_mm: float | None = None
    outline: Sequence[Point] = ()

    @property
    def excess_mm(self) -> float:
        """How far the measured settlement lies over the predicted range, or under it if negative."""
        if self.predicted is None or (sunk := self.measured_mm) is None:
            return 0
        return round(sunk - min(max(sunk, self.predicted.low), self.predicted.high), 1)


class Street(NamedTuple):
    """A project's works in plan, and the predicted settlement by distance from them."""

    routes: Sequence[Sequence[Point]]
    curve: Sequence[tuple[float, Prediction]]


class Start(NamedTuple):
    """A case begun from an earlier record. `fixed` is the part of it that may not be changed."""

    name: str
    case: CaseData
    fixed: CaseData
    is_due: bool = True  # otherwise it is begun only when asked for by name
