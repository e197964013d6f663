"""The body of a record: all that it stores, apart from the texts that it names by hash."""

from typing import Any, Generic, NotRequired

from typing_extensions import TypedDict, TypeVar  # pydantic cannot read those of Python 3.11

from claims.engine.trace import PackTrace

R = TypeVar("R", default=Any)
W = TypeVar("W", default=Any)
# A case, or a part of one, as JSON. Its shape is that of its kind's model.
CaseData = dict[str, Any]


class NoWorkings(TypedDict):
    """The workings of a kind whose documents need only its result and its trace."""


class PackName(TypedDict):
    """A pack that the decision ran."""

    name: str
    edition: str
    sha256: str


class RecordBody(TypedDict, Generic[R, W]):
    """`R` and `W` are the types of its kind's result and workings. Release 0.1 wrote no `measuring`."""

    format: int
    product: str
    measuring: NotRequired[int]
    id: str
    kind: str
    case: CaseData
    settings: str
    packs: list[PackName]
    result: R
    workings: W
    trace: list[PackTrace]
    readings: list[str]
    overrides: list[str]
