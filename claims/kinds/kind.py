"""What a kind of case provides."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from hashlib import blake2b
from typing import Any, Generic, NamedTuple, Protocol

from typing_extensions import TypeVar

from claims.base.messages import Message
from claims.base.yamltext import Location
from claims.engine.session import Session
from claims.fields.models import CaseModel, LinkedFile, Model
from claims.kinds.results import Result
from claims.kinds.settings import Settings
from claims.kinds.workflow import Basis, House, Party, Start, Street

C = TypeVar("C", bound=CaseModel)
R = TypeVar("R", bound=Result)
W = TypeVar("W", default=Any)
Data = dict[str, Any]
Extract = Callable[[Any], Data]


@dataclass(frozen=True)
class Outcome(Generic[R, W]):
    """`result` is the public answer. `workings` holds what was measured on the way, for the documents."""

    result: R
    workings: W


class Summary(NamedTuple):
    """The few facts by which a case of any kind is listed."""

    status: str
    name: str
    address: str
    outcome: str
    yen: int | None


class Duplicates(NamedTuple):
    """How to tell that something would be paid or certified twice. The functions take records' bodies."""

    keys: Callable[[Any], list[str]]  # records that overlap share one
    overlap: Callable[[Any, Any], bool]
    warning: Message  # with a place for {ids}
    audit_list: str
    outlasts_replacement: bool  # an approval counts even after a new revision
    first_released_key: Callable[[Any], str | None] = lambda _record: None  # as release 0.1 stored it


def subject_key(*parts: str) -> str:
    return blake2b(" ".join(parts).encode(), digest_size=8).hexdigest()


class Template(NamedTuple):
    """A list of one case a row with only some of the columns. Both go by dotted paths."""

    title: str
    columns: Sequence[str]
    example: Mapping[str, Any]  # changes to the kind's example


@dataclass(frozen=True)
class EntryForm:
    """A case that is typed straight in at the desk. Fields go by their dotted paths."""

    title: str
    next_case: str  # the label of the way on to another
    groups: Mapping[str, Sequence[str]]
    start: Mapping[str, Any]  # what every such case has
    holds: Callable[[Data], bool]
    defaults: Callable[[str, Settings], Mapping[str, str]]  # given today's date
    carried_over: Sequence[str]
    always_known: Sequence[str]  # optional, but never "not surveyed"
    labels: Mapping[str, str]  # where a field's own heading would not do


class Links(Protocol):
    """Reads the files that a case names. A failure is noted at `location`, and stops the case later."""

    def photograph(self, named: LinkedFile, location: Location) -> LinkedFile:
        """Keeps the image for the documents."""

    def attachment(self, named: LinkedFile, location: Location) -> LinkedFile:
        """Keeps a PDF, an Office document or a picture."""

    def kept(self, photograph: LinkedFile) -> None:
        """A photograph of an earlier record. It is kept for the documents if it is at hand."""

    def boring(self, named: LinkedFile, location: Location) -> LinkedFile:
        """A boring log, of which the case keeps all that was read."""

    def table(self, named: LinkedFile, model: type[Model], location: Location) -> LinkedFile:
        """Values that many cases share, in YAML or JSON. The case keeps them all."""

    def record(self, named: LinkedFile, kind: str, summary: Extract, location: Location) -> LinkedFile:
        """An earlier record of that kind, of which the case keeps a summary."""


def _nothing(*_arguments: object) -> tuple[()]:
    return ()


@dataclass(frozen=True, kw_only=True)
class Kind(Generic[C, R]):
    name: str
    title: str
    model: type[C]
    result: type[R]
    example: str  # the sample that fills its template
    decide: Callable[[C, Session, Settings], Outcome[R]]
    superseded: Mapping[int, Callable[[C, Session, Settings], Outcome[R]]] = field(default_factory=dict)
    complete: Callable[[Data, Links], Data] | None = (
        None  # adds what a case as typed takes from other records
    )
    inherited: Callable[[Data], Data] = lambda _case: {}  # the part of a stored case that those records fix
    # Cases begun from an earlier record, given its body and how to name it and the records that it cites.
    starts: Callable[[Any, str, Callable[[str], str]], Iterable[Start]] = _nothing
    link: Callable[[C, Links], C] | None = None  # fills in what the named files hold
    photographs: Callable[[Data], Iterable[str]] = _nothing  # their hashes
    offered: Callable[[Settings], Iterable[tuple[tuple[str, str], list[str]]]] = (
        _nothing  # lists in its template
    )

    templates: Mapping[str, Template] = field(default_factory=dict)

    summarize: Callable[[Data, R], Summary]
    figures: Mapping[str, Message]  # the result's keys that make its one-line summary
    remarks: Callable[[R], Iterable[Message]] = _nothing
    result_rules: Mapping[str, str] = field(default_factory=dict)  # where a key and its rule differ in name
    advisory: Sequence[str] = ()  # result keys that inform, and whose change voids no approval
    amount: str = ""  # the result's key for the summary's yen
    amount_label: str = ""

    outcomes: Callable[[], Sequence[str]] = _nothing  # by which the audit totals it, gravest first
    audited: Callable[[Data, R], Iterable[tuple[str, list[Any]]]] = _nothing  # rows of the audit's lists
    is_priced: Callable[[Data], bool] = lambda _record: False  # from the office's price book
    duplicates: Duplicates | None = None
    statement: Callable[[R], str | None] = lambda _result: None  # the section that a results workbook shows
    mapped: Mapping[str, type] = field(default_factory=dict)  # a str is one of the outcomes

    group: Callable[[Data], str] = lambda _case: ""  # the name of its works or disaster
    steps: Sequence[str] = ()
    parties: Callable[[Any], Sequence[Party]] = _nothing
    houses: Callable[[Any], Iterable[House]] | None = None  # for the register
    street: Callable[[Any], Street] | None = None
    basis: Callable[[Data], Basis] | None = None
    fixed_once_approved: bool = False
    follows: Sequence[str] = ()  # links whose record may be revised without this case being another

    takes_findings: Callable[[R], bool] = lambda _result: False
    entry_forms: Mapping[str, EntryForm] = field(default_factory=dict)
