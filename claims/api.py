"""The public functions. Each raises InputError for bad input."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from claims.base.differences import Difference
from claims.base.errors import InputError, Problem
from claims.base.yamltext import Parsed
from claims.intake.cases import Case, case_from, load_case, load_cases
from claims.intake.office import Office, find_office, read_office, with_rules
from claims.records import deciding
from claims.records import replay as replaying
from claims.records.record import Record, parse_record, read_record

__all__ = ["Case", "Difference", "InputError", "Office", "Problem", "Record"]

File = str | PathLike[str]
Engine = Literal["exact", "durable"]


def load(source: File | Mapping[str, Any]) -> Case:
    """Reads and checks one case, from a file or from its data."""
    return case_from(Parsed(dict(source))) if isinstance(source, Mapping) else load_case(Path(source))


def load_all(path: File) -> list[Case]:
    """Reads every case in a file, such as a list with one house a row."""
    return load_cases(Path(path))


def load_office(path: File | None = None, *, rules: Iterable[File] = ()) -> Office:
    """Reads office settings, or takes the defaults. `rules` adds overlay files or folders of packs."""
    return with_rules(read_office(None if path is None else Path(path)), map(Path, rules))


def decide(case: Case, office: Office | None = None, *, engine: Engine = "exact") -> Record:
    """Decides a case. Without `office`, the settings are found as the command line finds them."""
    return deciding.decide(case, office or read_office(find_office(case.path)), engine)


def load_record(source: File | bytes) -> Record:
    """Reads a record from its JSON, or from the PDF that carries it."""
    return parse_record(source) if isinstance(source, bytes) else read_record(Path(source))


def render(record: Record, office: Office | None = None) -> bytes:
    """The record's document as a PDF, with the record attached. `office` supplies only its fonts."""
    from claims.records.rendering import render_pdf

    return render_pdf(record, office.fonts if office else record.fonts)


def replay(record: Record | File | bytes, *, engine: Engine = "exact") -> list[Difference]:
    """Decides again under the stored rules. An empty list means that the record stands."""
    return replaying.replay(record if isinstance(record, Record) else load_record(record), engine)
