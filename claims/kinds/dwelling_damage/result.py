"""The result of a dwelling's survey."""

from typing import Any, Literal, NotRequired

from typing_extensions import TypedDict

from claims.kinds.body import NoWorkings, RecordBody
from claims.kinds.results import OpenPoint, Result

SurveySheet = Literal["ground", "earthquake", "photographs"]


class Grant(TypedDict):
    """The two parts of a household's rebuilding grant, and the last day to apply for each."""

    base_yen: int | None
    addition_yen: int | None
    base_deadline: str | None
    addition_deadline: str | None
    open: list[OpenPoint]


class Change(TypedDict):
    """A field of the case that differs from the survey that it replaces."""

    field: str
    before: Any
    after: Any


class Replaced(TypedDict):
    """The record of the survey that this one replaces."""

    sha256: str
    id: str
    decision_date: str
    grade: str | None
    damage_points: int | None
    changes: list[Change]


class Flat(TypedDict):
    """One of the other households of a block."""

    grade: str | None
    grant_yen: int | None
    grant: Grant
    household_class: str | None
    emergency_repair: bool | None


class DwellingResult(Result):
    """A dwelling's grade and grant. A building that nobody lives in has a `building_grade`."""

    status: Literal["certified", "further_survey", "needs_review", "not_a_dwelling"]
    edition: str
    grade: str | None
    building_grade: NotRequired[str | None]
    computed_grade: NotRequired[str | None]
    sheet: NotRequired[SurveySheet]
    survey_type: NotRequired[Literal["first", "second", "resurvey", "self_assessment"]]
    emergency_repair: NotRequired[bool | None]
    other_households: NotRequired[list[Flat]]
    first_survey_grade: str | None
    damage_points: int | None
    sheet_column: str | None
    tilt: int | str | None  # exact, as "0.02" or "1/60"
    sunk_to: str | None
    health_effect: str | None
    grant_yen: int | None
    grant: Grant | None
    replaces: Replaced | None
    open: list[OpenPoint]


DwellingBody = RecordBody[DwellingResult, NoWorkings]
