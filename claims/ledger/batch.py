"""Decides many cases into a ledger. Workers decide, and the one writer appends in the order of the input."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from claims.base.disks import is_clutter, on_disk
from claims.base.errors import InputError, Problem, refusal
from claims.base.messages import _
from claims.base.yamltext import line
from claims.engine.library import Texts
from claims.engine.memo import Memo
from claims.engine.trace import in_language
from claims.intake.cases import case_of
from claims.intake.office import OFFICE_FOLDER, Office
from claims.intake.sources import SUFFIXES, JsonLine, Source, read_sources
from claims.intake.text import unreadable
from claims.ledger.link_resolver import LedgerResolver
from claims.ledger.serialization import Packed, pack
from claims.ledger.store import opened
from claims.ledger.workers import Workers
from claims.ledger.writing import ADDED, KNOWN, Appender
from claims.records.deciding import decide
from claims.records.printable import check_texts
from claims.records.record import Record, stored_settings

CHUNK_CASES = 400
CHUNK_FILES = 25


class Chunk(NamedTuple):
    """Cases of one office for a worker, with all that it needs to decide them."""

    settings: str
    texts: Texts
    engine: str
    sources: list[tuple[Path, Source | InputError]]
    fonts: tuple[Path, ...] = ()
    ledger: Path | None = None  # for the cases that name a record in it


class Decided(NamedTuple):
    """A worker's records, each with its file and its line or place there, and what it has to report."""

    packed: Packed
    origins: list[tuple[Path, int | str]]
    bad: list[str]
    warnings: list[str]


@dataclass
class Tally:
    """How many cases of a batch were stored, were there already, and were refused."""

    added: int = 0
    known: int = 0
    bad: int = 0


_memo = Memo()
_offices: dict[str, Office] = {}


def _office(chunk: Chunk) -> Office:
    office = _offices.get(chunk.settings)
    if office is None or office.texts != chunk.texts:
        office = _offices[chunk.settings] = Office(stored_settings(chunk.settings), chunk.texts)
    return office


def decide_chunk(chunk: Chunk) -> Decided:
    """Decides and packs a chunk's cases. A bad case is reported, and does not stop the others."""
    with ExitStack() as stack:
        resolver = None
        with suppress(InputError):  # a cluster's worker may not reach it
            resolver = LedgerResolver(stack.enter_context(opened(chunk.ledger))) if chunk.ledger else None
        return _decided(chunk, resolver)


def _query_warnings(record: Record, path: Path) -> Iterator[str]:
    for query in record.queries:
        cause = _("query: {title}", title=in_language(query["title"]))
        yield str(Problem(cause, f"{record.id} {query['at']}".strip(), str(path)))


def _decided(chunk: Chunk, resolver: LedgerResolver | None) -> Decided:
    office = _office(chunk) if chunk.settings else None
    records = []
    origins: list[tuple[Path, int | str]] = []
    bad = []
    warnings: list[str] = []
    for path, source in chunk.sources:
        try:
            if isinstance(source, InputError):
                raise source
            assert office
            warnings += [f"{path}: {warning}" for warning in getattr(source, "warnings", ())]
            record = decide(case_of(source, path, resolver), office, chunk.engine, _memo)
            check_texts(record, chunk.fonts)
            records.append(record)
            warnings += _query_warnings(record, path)
            origins.append((path, source.number if isinstance(source, JsonLine) else source.place(())))
        except InputError as error:
            bad.append(str(error.in_file(path)))
    return Decided(pack(records), origins, bad, warnings)


def _files_under(folder: Path, avoided: set[Path]) -> Iterator[Path | InputError]:
    try:
        found = sorted(folder / each.name for each in on_disk(folder).iterdir())
    except OSError as error:  # or its cases would be left out in silence
        yield refusal(unreadable(error), file=folder)
        return
    shown = [path for path in found if not is_clutter(path)]
    folders = {path for path in shown if on_disk(path).is_dir()}
    yield from (path for path in shown if path not in folders and path.name.lower().endswith(SUFFIXES))
    for path in sorted(folders):
        if path.name != OFFICE_FOLDER and not path.is_symlink() and path.resolve() not in avoided:
            yield from _files_under(path, avoided)


def case_files(paths: Iterable[Path], skipped: Iterable[Path] = ()) -> Iterator[Path | InputError]:
    """Yields these files, and those in these folders apart from office settings and what Explorer hides."""
    avoided = {path.resolve() for path in skipped}
    for path in paths:
        yield from _files_under(path, avoided) if on_disk(path).is_dir() else [path]


def _is_record(source: Source) -> bool:
    data = getattr(source, "data", None)
    return isinstance(data, dict) and {"sha256", "trace", "contents"} <= data.keys()


def _chunks(
    files: Iterable[Path | InputError],
    office_of: Callable[[Path], Office],
    engine: str,
    report: Callable[[str], None],
) -> Iterator[Chunk]:
    chunk = Chunk("", {}, engine, [])
    chunk_office = None
    file_count = 0
    for path in files:
        if isinstance(path, InputError):
            chunk.sources.append((Path(), path))
            continue
        try:
            office = office_of(path)
        except InputError as error:  # one folder's bad settings do not stop the other folders
            cause = _("was not decided, since its office settings cannot be read")
            chunk.sources.append((path, InputError([*error.problems, Problem(cause)])))
            continue
        file_count += 1
        if office is not chunk_office or file_count > CHUNK_FILES:
            if chunk.sources:
                yield chunk
            _sha256, settings = office.content
            chunk = Chunk(settings, office.texts, engine, [], office.fonts)
            chunk_office = office
            file_count = 1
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
    files: Iterable[Path | InputError],
    office_of: Callable[[Path], Office],
    appender: Appender,
    workers: Workers,
    tally: Tally,
    report: Callable[[str], None],
    engine: str = "exact",
) -> Iterator[None]:
    """Stores the files' cases, and yields after each commit. Running it again adds only what is missing."""
    ledger = appender.ledger.path.absolute()
    chunks = (each._replace(ledger=ledger) for each in _chunks(files, office_of, engine, report))
    for decided in workers.map(decide_chunk, chunks):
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
