"""Decides many cases into a ledger. Workers decide, and the one writer appends in the order of the input."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from claims.engine.library import Texts
from claims.engine.memo import Memo
from claims.errors import InputError, Problem
from claims.intake.cases import case_of
from claims.intake.office import USUAL_PLACE, Office
from claims.intake.sources import SUFFIXES, JsonLine, Source, read_sources
from claims.ledger.packing import Packed, pack
from claims.ledger.workers import Workers
from claims.ledger.writing import ADDED, KNOWN, Appender
from claims.messages import _, language
from claims.records.deciding import decide
from claims.records.record import stored_settings
from claims.yamltext import line

CHUNK_CASES, CHUNK_FILES = 400, 25


class Chunk(NamedTuple):
    settings: str
    texts: Texts
    engine: str
    sources: list[tuple[Path, Source | InputError]]


class Decided(NamedTuple):
    packed: Packed
    origins: list[tuple[Path, int | str]]
    bad: list[str]
    warnings: list[str]


@dataclass
class Tally:
    added: int = 0
    known: int = 0
    bad: int = 0


_memo = Memo()
_offices: dict[str, Office] = {}


def _office(chunk: Chunk) -> Office:
    office = _offices.get(chunk.settings)
    if office is None or office._texts != chunk.texts:
        office = _offices[chunk.settings] = Office(stored_settings(chunk.settings), chunk.texts)
    return office


def decide_chunk(chunk: Chunk) -> Decided:
    office, records = _office(chunk) if chunk.settings else None, []
    origins: list[tuple[Path, int | str]] = []
    bad, warnings = [], []
    for path, source in chunk.sources:
        try:
            if isinstance(source, InputError):
                raise source
            assert office
            warnings += [f"{path}: {warning}" for warning in getattr(source, "warnings", ())]
            records.append(decide(case_of(source, path), office, chunk.engine, _memo))
            warnings += [
                str(
                    Problem(
                        _("query: {title}", title=query["title"][language()]),
                        f"{records[-1].id} {query['at']}".strip(),
                        str(path),
                    )
                )
                for query in records[-1]._queries
            ]
            origins.append((path, source.number if isinstance(source, JsonLine) else source.place(())))
        except InputError as error:
            bad.append(str(error.in_file(path)))
    return Decided(pack(records), origins, bad, warnings)


def case_files(paths: Iterable[Path], skipped: Iterable[Path] = ()) -> Iterator[Path]:
    """A folder is searched through, apart from office settings, hidden files and Excel's lock files."""
    avoided = {path.resolve() for path in skipped}
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        for folder, inner, names in os.walk(path):
            inner[:] = sorted(
                name
                for name in inner
                if name[0] != "."
                and name != USUAL_PLACE.parent.name
                and Path(folder, name).resolve() not in avoided
            )
            yield from (
                Path(folder, name)
                for name in sorted(names)
                if name.lower().endswith(SUFFIXES) and not name.startswith((".", "~$"))
            )


def _is_record(source: Source) -> bool:
    data = getattr(source, "data", None)
    return isinstance(data, dict) and {"sha256", "trace", "contents"} <= data.keys()


def _chunks(
    files: Iterable[Path], office_of: Callable[[Path], Office], engine: str, report: Callable[[str], None]
) -> Iterator[Chunk]:
    chunk, current, count = Chunk("", {}, engine, []), None, 0
    for path in files:
        try:
            office, count = office_of(path), count + 1
        except InputError as error:  # one folder's bad settings do not stop the other folders
            cause = _("was not decided, since its office settings cannot be read")
            chunk.sources.append((path, InputError([*error.problems, Problem(cause)])))
            continue
        if office is not current or count > CHUNK_FILES:
            if chunk.sources:
                yield chunk
            chunk, current, count = Chunk(office._content[1], office._texts, engine, []), office, 1
        try:
            for source in read_sources(path):
                if _is_record(source):
                    report(str(Problem(_("is a record, not a case, and was passed over"), file=str(path))))
                    continue
                chunk.sources.append((path, source))
                if len(chunk.sources) >= CHUNK_CASES:
                    yield chunk
                    chunk = chunk._replace(sources=[])
        except InputError as error:
            chunk.sources.append((path, error))
    if chunk.sources:
        yield chunk


def run_batch(
    files: Iterable[Path],
    office_of: Callable[[Path], Office],
    appender: Appender,
    workers: Workers,
    tally: Tally,
    report: Callable[[str], None],
    engine: str = "exact",
) -> Iterator[None]:
    """Yields after each commit. Running it again adds only what is missing."""
    for decided in workers.map(decide_chunk, _chunks(files, office_of, engine, report)):
        tally.bad += len(decided.bad)
        for text in (*decided.warnings, *decided.bad):
            report(text)
        for receipt, row, (path, origin) in zip(
            appender.add(decided.packed), decided.packed.rows, decided.origins, strict=True
        ):
            if receipt.outcome == ADDED:
                tally.added += 1
            elif receipt.outcome == KNOWN:
                tally.known += 1
            else:
                tally.bad += 1
            for notice in receipt.notices:
                place = line(origin) if isinstance(origin, int) else origin
                report(str(Problem(notice, f"{place} {row.case_id}".strip(), str(path))))
        yield
