"""The public functions. Each raises InputError for bad input."""

import warnings
from collections.abc import Iterable, Mapping
from contextlib import nullcontext
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any, Literal

from claims.base.differences import Difference
from claims.base.errors import InputError, Problem
from claims.base.yamltext import Parsed
from claims.intake.cases import Case, case_from, load_case, load_cases
from claims.intake.office import Office, find_office, read_office, with_rules
from claims.intake.text import read_bytes
from claims.records import deciding
from claims.records import replay as replaying
from claims.records.record import MAX_RECORD_BYTES, Record, parse_record, read_record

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
    """Returns the office's own file as a PDF, with the record attached. `office` supplies only its fonts."""
    from claims.records.rendering import render_pdf

    return render_pdf(record, office.fonts if office else record.fonts)


def papers(
    records: Record | Iterable[Record],
    office: Office | None = None,
    *,
    ledger: File | None = None,
    merge: bool = False,
    duplex: bool = False,
) -> dict[str, bytes]:
    """Returns what goes out, as PDFs by file name. Each is marked 案 unless `ledger` shows it approved.

    `office` supplies fonts, wording and the signing key. `merge` gives one papers.pdf, in posting order.
    A UserWarning names each record that today's release would decide differently.
    """
    from claims.ledger.store import opened
    from claims.services.papers import PaperRun, files_of, merged

    run = PaperRun(distinct_ids=not merge)
    found = []
    with opened(Path(ledger)) if ledger else nullcontext() as book:
        for record in [records] if isinstance(records, Record) else records:
            office_now = office or replace(read_office(None), fonts=record.fonts)
            entry = book.find(record.id, record.sha256) if book else None
            if book and entry:
                record = book.record(entry)  # which checks the approval's link, and has the photographs
            found += run.papers_of(record, office_now, entry)
    for warning in run.warnings:
        warnings.warn(str(warning), stacklevel=2)
    if not found:
        return {}
    return {"papers.pdf": merged(found, office_now, duplex=duplex)} if merge else files_of(found, office_now)


def replay(record: Record | File | bytes, *, engine: Engine = "exact") -> list[Difference]:
    """Decides again under the stored rules. An empty list means that the record stands.

    A PDF whose pages are found to differ from its record gives a difference at `pages`. A record of an
    earlier way of measuring may stand on its rules alone; a UserWarning then says so.
    """
    if isinstance(record, Record):
        return _differences(replaying.replay(record, engine), record.id)
    from claims.services.verification import examine

    try:
        content = record if isinstance(record, bytes) else read_bytes(Path(record), MAX_RECORD_BYTES)
        found = examine(content, read_office(None), engine=engine)
    except InputError as error:
        raise error.in_file("" if isinstance(record, bytes) else record) from None
    differences = _differences(found.replayed, found.id)
    if found.pages == "differ":
        return [*differences, Difference("pages", "differ", "same")]
    return differences


def _differences(replayed: replaying.Replay, case_id: str) -> list[Difference]:
    for limit in replayed.limits():
        warnings.warn(f"{case_id}: {limit}", stacklevel=3)
    return replayed.differences
