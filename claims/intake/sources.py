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

WORKBOOKS, TABLES, LINES = (".xlsx", ".xlsm"), (".csv", ".tsv", ".txt"), (".jsonl", ".ndjson")
SUFFIXES = (".yaml", ".yml", ".json", *WORKBOOKS, *TABLES[:2], *LINES)


@dataclass
class _OnLine(Parsed):
    number: int = 0

    def place(self, location: Location) -> str:
        return f"{dotted(location)} ({line(self.number)})" if location else line(self.number)


@dataclass(frozen=True)
class JsonLine:
    """Left as text, so that a batch's workers can share the parsing."""

    number: int
    text: str


Source = Parsed | JsonLine


def parsed_from(source: Source) -> Parsed:
    if isinstance(source, Parsed):
        return source
    try:
        return _OnLine(parse_json(source.text).data, number=source.number)
    except InputError as error:
        raise InputError(replace(problem, place=line(source.number)) for problem in error.problems) from None


def _listed(parsed: Parsed) -> Iterator[Parsed]:
    if not isinstance(parsed.data, list):
        yield parsed
        return
    if parsed.problems:
        raise InputError(parsed.problems)
    places: list[dict[Location, str | int]] = [{(): f"#{index + 1}"} for index in range(len(parsed.data))]
    for location, position in parsed.places.items():
        places[int(location[0])][location[1:]] = position
    yield from map(Parsed, parsed.data, places)


def _sources(name: str, file: IO[bytes]) -> Iterator[Source]:
    suffix = Path(name).suffix.lower()
    if suffix in (*WORKBOOKS, *TABLES, *LINES, ".xls"):
        from claims.intake.sheets import delimited

        if not file.seekable():
            file = io.BytesIO(file.read(MAX_CASE_BYTES))
        if suffix in LINES:
            yield from (
                JsonLine(number, text)
                for number, text in enumerate(delimited.text_lines(file)(), 1)
                if text.strip()
            )
            return
        from claims.intake.sheets.reading import read_cases
        from claims.intake.sheets.xlsx import workbook_sheets

        yield from read_cases([delimited.csv_sheet(file)] if suffix in TABLES else workbook_sheets(file))
        return
    content = file.read(MAX_CASE_BYTES + 1)
    if len(content) > MAX_CASE_BYTES:
        raise refusal(too_large(MAX_CASE_BYTES))
    yield from _listed(parse_document(name, content))


def sources_in(name: str, file: IO[bytes]) -> Iterator[Source]:
    found = False
    for source in _sources(name, file):
        found = True
        yield source
    if not found:
        raise refusal(_("holds no case"))


def read_sources(path: Path) -> Iterator[Source]:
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
