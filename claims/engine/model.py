"""What a rule pack and an overlay may contain."""

from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from claims.base.messages import Bilingual

Wording = Annotated[str, Field(min_length=1)]
Source = str | bool | None  # an expression; YAML has already read true, false and null


class Part(BaseModel):
    """The base of every part of a pack: frozen, and refusing keys that it does not know."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Words(Part):
    """One wording in Japanese and in English."""

    ja: Wording
    en: Wording

    def message(self) -> Bilingual:
        return Bilingual(self.en, japanese=self.ja)


class Valued(Part):
    """An entry that has a value, with how that value is put in words."""

    unit: str = ""
    shown_as: Literal["percent", "one_in", "per_mille"] | None = None  # for a ratio: 5%, 1/20 or 50/1000
    terms: dict[str, str] = {}  # Japanese for its codes, where the pack's own terms would mislead


class Input(Valued):
    """A fact that the pack reads. Its range or options also bound it when the case leaves it out."""

    title: Words | None = None
    type: Literal["number", "boolean", "date", "text"] = "text"
    options: list[str] | None = None
    min: str | None = None
    max: str | None = None
    field: str = ""  # where the case gives it; * stands for the row
    detail: Words | None = None  # follows the title when it is missing; {name} stands for a value
    from_pack: str = Field("", alias="from")


class Parameter(Valued):
    """A figure or choice of the source, which an office may override unless it is fixed."""

    title: Words
    value: str | bool | list[str] | list[list[str]]  # a list or a chart is read by the measuring code
    source: Wording
    type: Literal["date", "days"] | None = None
    options: list[str] | None = None
    min: str | None = "0"
    max: str | None = None
    reading: Words | None = None  # our choice, where the text is silent or inconsistent
    matters: list[str] = []  # a paper lists the reading only where each of these is, or may be, true or not 0
    fixed: bool = False  # the packs offer no alternative, so no overlay may change it


class Table(Part):
    """A decision table. A row has a cell for each column, its outcome, and optionally a reading."""

    columns: list[str] = Field(min_length=1, max_length=12)
    rows: list[list[Source | list[str]]] = Field(min_length=1, max_length=500)


class Example(Part):
    """A test beside a rule: the values that are given, and the outcome to expect."""

    given: dict[str, Any]
    expect: Source


class Sentence(Words):
    """How an explanation words a rule.

    {name} is a value of the row or pack, {at} the row, {value} the outcome and {because} its grounds.
    """

    when: str | None = None


class Rule(Valued):
    """One cited rule. It takes its `value` or its `table`'s, or `otherwise` where `when` is false."""

    title: Words
    source: Wording
    when: str | None = None
    otherwise: Source = None
    value: Source = None
    table: Table | None = None
    readings: list[str] = []
    alert: Literal["note", "query", "error"] | None = None  # what becomes of the title when the rule is true
    field: str = ""
    detail: Words | None = None
    says: list[Sentence] = []  # in an explanation, the first whose `when` holds
    passing: bool = False  # an explanation of another rule goes straight through it
    follow: list[str] | None = None  # the rules that an explanation goes on to, of those that decided
    examples: list[Example] = []


class PackText(Part):
    """A whole pack, as its YAML file is written."""

    pack: Wording
    edition: Wording
    title: Words
    source: Wording
    confirmed_in_force: date | None
    provenance: Words
    measuring: int = 1  # raised when the facts that it reads change, so that stale copies are refused
    terms: dict[str, str] = {}
    units: dict[str, str] = {}  # by code, for a unit that is written {name}
    inputs: dict[str, Input] = {}
    parameters: dict[str, Parameter] = {}
    rules: dict[str, Rule]


class Override(Part):
    """An office's own value for one parameter, and its reason."""

    value: Annotated[str | bool, BeforeValidator(lambda value: str(value) if type(value) is int else value)]
    reason: Wording


class Overlay(Part):
    """An office's own parameter values, keyed `pack.parameter`."""

    title: Wording
    parameters: dict[str, Override]
