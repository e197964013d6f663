"""What a record stores of the rules: the trace of each pack, and the notes, queries and open points."""

from typing import Any, NotRequired

from typing_extensions import TypedDict  # pydantic cannot read that of Python 3.11

from claims.base.messages import language


class RuleTrace(TypedDict):
    """One rule. A rule over a list has a list of values, one for each row.

    `fired` says which branch or table row gave the value, where the rule has several.
    """

    rule: str
    source: str
    inputs: dict[str, Any]
    value: Any
    fired: NotRequired[Any]


class PackTrace(TypedDict):
    """One run of a pack. `rows` has the labels of the rows of each of its lists.

    A pack that runs once for each part of a case has a `scope`, which is that part's path in the result.
    """

    scope: NotRequired[str]
    pack: str
    rows: dict[str, list[str]]
    rules: list[RuleTrace]


class Account(TypedDict):
    """The traces of a decision, with the readings and overridden parameters that its rules read."""

    trace: list[PackTrace]
    readings: list[str]
    overrides: list[str]


class Title(TypedDict):
    """One wording in Japanese and in English."""

    ja: str
    en: str


class Note(TypedDict):
    """A remark that a rule raised. `at` is the label of its row, or empty."""

    rule: str
    at: str
    title: Title


class OpenPoint(TypedDict):
    """What must still be supplied or judged, and the figures that hang on it."""

    field: str
    at: str
    title: Title
    affects: list[str]


class Query(TypedDict):
    """A doubt about a value of the case, which an officer must correct or confirm."""

    code: str
    field: str
    at: str
    title: Title


def values_in(trace: PackTrace) -> dict[str, Any]:
    """Returns every rule's value, and every input and parameter that a rule read, as the trace has them."""
    values: dict[str, Any] = {}
    for entry in trace["rules"]:
        values |= entry["inputs"]
        values[entry["rule"]] = entry["value"]
    return values


def in_language(title: Title) -> str:
    """Returns the wording in the user's language."""
    return title["ja"] if language() == "ja" else title["en"]
