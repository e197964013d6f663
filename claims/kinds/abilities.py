"""What several kinds of case can do. A kind has an ability by deriving from its class.

A feature of one kind alone has no class here: the code that needs it imports that kind.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from hashlib import blake2b
from typing import Any, ClassVar, Protocol

from claims.base.messages import Message
from claims.base.yamltext import Location
from claims.fields.models import LinkedFile, Model
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.workflow import House, Party, Start

# Picks from an earlier record what a case keeps of it.
Extract = Callable[[RecordBody], CaseData]


class Links(Protocol):
    """Reads the files that a case names. A failure is noted at `location`, and stops the case later."""

    def photograph(self, named: LinkedFile, location: Location) -> LinkedFile:
        """Keeps the image for the documents."""

    def attachment(self, named: LinkedFile, location: Location) -> LinkedFile:
        """Keeps a PDF, an Office document or a picture."""

    def kept(self, photograph: LinkedFile) -> None:
        """Keeps a photograph of an earlier record for the documents, if it is at hand."""

    def boring(self, named: LinkedFile, location: Location) -> LinkedFile:
        """Reads a boring log, of which the case keeps all that was read."""

    def table(self, named: LinkedFile, model: type[Model], location: Location) -> LinkedFile:
        """Reads values that many cases share, from YAML or JSON. The case keeps them all."""

    def record(self, named: LinkedFile, kind: str, extract: Extract, location: Location) -> LinkedFile:
        """Reads an earlier record of that kind, of which the case keeps an extract."""


class LinksFiles(ABC):
    """Its cases may name other files, such as boring logs and photographs."""

    @abstractmethod
    def link(self, case: Any, links: Links) -> Any:
        """Returns the case with what its files hold filled in."""

    def photographs(self, case: CaseData) -> Iterable[str]:
        """Returns the hashes of the pictures and attachments that are stored with a case."""
        return ()


class Inherits(ABC):
    """Its cases take values from their project, or from other earlier records.

    A case names its project under `project`. A new revision of the project does not make it another case.
    """

    @abstractmethod
    def complete(self, typed: CaseData, links: Links) -> CaseData:
        """Returns the case as typed, with what it takes from the records that it names."""

    @abstractmethod
    def inherited(self, case: CaseData) -> CaseData:
        """Returns the part of a stored case that those records fix."""

    @abstractmethod
    def starts(self, record: RecordBody, link: str, link_to: Callable[[str], str]) -> Iterable[Start]:
        """Returns the cases that can be begun from `record`.

        `link` is how they name that record, and `link_to` says how they name one that it cites.
        """


class Grouped(ABC):
    """Its cases are listed and totalled by their works or their disaster."""

    @abstractmethod
    def group(self, case: CaseData) -> str:
        """Returns the name of the works or the disaster."""


class InRegister(Grouped):
    """Its records make up a project's register (台帳), and steps are recorded for their people."""

    steps: ClassVar[Sequence[str]]

    def group(self, case: CaseData) -> str:
        return str(case["works"]["name"])

    @abstractmethod
    def parties(self, record: RecordBody) -> Sequence[Party]:
        """Returns the people for whom steps can be recorded."""

    @abstractmethod
    def houses(self, record: RecordBody) -> Iterable[House]:
        """Returns what the record says of each of its houses."""


class Awards(ABC):
    """It decides what a person gets, so an audit totals it and looks at the discretion used in it."""

    amount: ClassVar[str]  # the result's key for the summary's yen
    amount_label: ClassVar[str] = ""
    advisory: ClassVar[Sequence[str]]  # result keys that only inform, and whose change voids no approval

    @abstractmethod
    def outcomes(self) -> Sequence[str]:
        """Returns the outcomes that its summaries can have, the gravest first."""

    @abstractmethod
    def audited(self, case: CaseData, result: Any) -> Iterable[tuple[str, list[Any]]]:
        """Returns its rows for the audit report, each with the name of its list."""


class HasDuplicates(ABC):
    """Two of its records could pay, certify or survey the same thing."""

    duplicate_warning: ClassVar[Message]  # with a place for {ids}
    duplicate_list: ClassVar[str]  # the audit report's list of them
    outlasts_replacement: ClassVar[bool] = False  # an approval counts even after a new revision

    @abstractmethod
    def duplicate_keys(self, record: RecordBody) -> list[str]:
        """Returns keys of which any two records that overlap share one. It may read the case and result."""

    @abstractmethod
    def overlaps(self, first: RecordBody, second: RecordBody) -> bool:
        """Says whether two records that share a key really are for the same thing."""


def duplicate_key(*parts: str) -> str:
    """Returns a short key that is the same wherever all the parts are."""
    return blake2b(" ".join(parts).encode(), digest_size=8).hexdigest()


class Mapped:
    """Its results can be drawn on a district's maps."""

    mapped: ClassVar[Mapping[str, type]]  # result keys with their types; a str is one of its outcomes


def steps_of(kind: object) -> Sequence[str]:
    """Returns the steps that can be recorded after a decision of this kind."""
    return kind.steps if isinstance(kind, InRegister) else ()


def outcomes_of(kind: object) -> Sequence[str]:
    """Returns the outcomes by which decisions of this kind are totalled, the gravest first."""
    return kind.outcomes() if isinstance(kind, Awards) else ()


def inherited_part(kind: object, case: CaseData) -> CaseData:
    """Returns the part of a case that earlier records fix."""
    return kind.inherited(case) if isinstance(kind, Inherits) else {}


def starts_of(kind: object, record: RecordBody, link: str, link_to: Callable[[str], str]) -> Iterable[Start]:
    """Returns the cases of this kind that can be begun from `record`."""
    return kind.starts(record, link, link_to) if isinstance(kind, Inherits) else ()
