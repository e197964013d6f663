"""The trace: every rule of a pack with its citation, inputs and outcome, as a record stores it."""

from typing import Any, NotRequired

from typing_extensions import TypedDict  # pydantic cannot read that of Python 3.11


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
    """One run of a pack. `rows` has the labels of the rows of each of its lists."""

    pack: str
    rows: dict[str, list[str]]
    rules: list[RuleTrace]
