"""The cases in a file of any format, one at a time and not yet checked."""

import io
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import IO

from claims.base.disks import on_disk
from claims.base.errors import InputError, refusal
from claims.base.messages import _
from claims.base.yamltext import Location, Parsed, dotted, line
from claims.intake.text import MAX_CASE_BYTES, parse_document, parse_json, too_large, unreadable

WORKBOOKS = (".xlsx", ".xlsm")
TABLES = (".csv", ".tsv", ".txt")
LINES = (".jsonl", ".ndjson")
# A .txt file is read as a table when it is named, but is not looked for in a folder.
SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOKS, ".csv", ".tsv", *LINES)


@dataclass
class _OnLine(Parsed):
    """A case that is one line of a JSON Lines file, so that all its places are that line."""

    number: int = 0

    def place(self, location: Location) -> str:
        return f"{dotted(location)} ({line(self.number)})" if location else line(self.number)


@dataclass(frozen=True)
class JsonLine:
    """One line of a JSON Lines file. It is left as text, so that a batch's workers can share the parsing."""

    number: int
    text: str


Source = Parsed | JsonLine


def parsed_from(source: Source) -> Parsed:
    """Returns a source as parsed data, parsing it now if it is a line of JSON."""
    if isinstance(source, Parsed):
        return source
    try:
        return _OnLine(parse_json(source.text).data, number=source.number)
    except InputError as error:
        raise InputError(replace(problem, place=line(source.number)) for problem in error.problems) from None


def _listed(parsed: Parsed) -> Iterator[Parsed]:
    """Yields each case of a document that is a list of cases, or else the document itself."""
    if not isinstance(parsed.data, list):
        yield parsed
        return
    if parsed.problems:
        raise InputError(parsed.problems)
    places: list[dict[Location, str | int]] = [{(): f"#{index + 1}"} for index in range(len(parsed.data))]
    for location, position in parsed.places.items():
        places[int(location[0])][location[1:]] = position
    yield from map(Parsed, parsed.data, places)


def _json_lines(file: IO[bytes]) -> Iterator[JsonLine]:
    from claims.intake.sheets.delimited import text_lines

    lines = text_lines(file)
    for number, text in enumerate(lines(), 1):
        if text.strip():
            yield JsonLine(number, text)


def _spreadsheet_cases(suffix: str, file: IO[bytes]) -> Iterator[Parsed]:
    from claims.intake.sheets.delimited import csv_sheet
    from claims.intake.sheets.reading import read_cases
    from claims.intake.sheets.xlsx import workbook_sheets

    return read_cases([csv_sheet(file)] if suffix in TABLES else workbook_sheets(file))


def _seekable(file: IO[bytes]) -> IO[bytes]:
    return file if file.seekable() else io.BytesIO(file.read(MAX_CASE_BYTES))


def _sources(name: str, file: IO[bytes]) -> Iterator[Source]:
    suffix = Path(name).suffix.lower()
    if suffix in LINES:
        return _json_lines(_seekable(file))
    if suffix in (*WORKBOOKS, *TABLES, ".xls"):
        return _spreadsheet_cases(suffix, _seekable(file))
    content = file.read(MAX_CASE_BYTES + 1)
    if len(content) > MAX_CASE_BYTES:
        raise refusal(too_large(MAX_CASE_BYTES))
    return _listed(parse_document(name, content))


def sources_in(name: str, file: IO[bytes]) -> Iterator[Source]:
    """Yields the cases in an open file, whose format goes by `name`. A file with none is refused."""
    found = False
    for source in _sources(name, file):
        found = True
        yield source
    if not found:
        raise refusal(_("holds no case"))


def read_sources(path: Path) -> Iterator[Source]:
    """Yields the cases in a file. Any InputError names the file."""
    try:
        if path.name.startswith("~$"):
            raise refusal(_("is the lock file that Excel keeps beside an open workbook, not the workbook"))
        if on_disk(path).is_dir():
            raise refusal(_("is a folder, not a file"))
        with on_disk(path).open("rb") as file:
            yield from sources_in(path.name, file)
    except (OSError, ValueError) as error:
        raise refusal(unreadable(error), file=path) from None
    except InputError as error:
        raise error.in_file(path) from None
