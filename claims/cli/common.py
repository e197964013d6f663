"""Options and output shared by the commands."""

import errno
import fnmatch
import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, TextIO

import typer

from claims.base.disks import disk_trouble, is_clutter, is_shared, on_disk
from claims.base.errors import InputError, refusal
from claims.base.messages import _, chosen_language, language

if TYPE_CHECKING:
    from claims.engine.model import Words
    from claims.intake.cases import Case
    from claims.intake.links import LinkResolver
    from claims.intake.office import Office

# The exit statuses, apart from 0.
DIFFERS = 1
BAD_INPUT = 2
CONTROL_CHARACTERS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")  # all but the line feed


class Language(StrEnum):
    """The choices of --lang."""

    ja = "ja"
    en = "en"


class Engine(StrEnum):
    """The choices of --engine."""

    exact = "exact"
    durable = "durable"


def _choose_language(lang: Language | None) -> Language | None:
    if lang:
        chosen_language.set(lang.value)
    return lang


def local_ledger(path: Path | None) -> Path | None:
    """Warns if a ledger is on a shared disk, and passes its path on."""
    if path and is_shared(path):
        warn(
            _(
                "Warning: {path} is on a network share or a synchronised folder, where a ledger can be "
                "corrupted. Keep it on a local disk, and put only backups there",
                path=path,
            )
        )
    return path


LangOption = Annotated[
    Language | None,
    typer.Option(
        "--lang",
        help="Language of messages; by default the locale's.",
        callback=_choose_language,
        is_eager=True,
    ),
]
EngineOption = Annotated[Engine, typer.Option("--engine", help="Which engine fires the rules.")]
OfficeOption = Annotated[
    Path | None,
    typer.Option("--office", help="Office settings; by default CLAIMS_OFFICE, then the folder office."),
]
RulesOption = Annotated[
    list[Path] | None, typer.Option("--rules", help="An overlay file, or a folder of packs. May be repeated.")
]
ExpressionsOption = Annotated[
    bool, typer.Option("--expressions", help="Also show the rules as they are written.")
]
CertificateOption = Annotated[
    list[Path] | None,
    typer.Option("--certificate", help="The office's certificate, to check signatures. May be repeated."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, one line for each.")]
LedgerOption = Annotated[Path, typer.Option("--ledger", help="The ledger file.", callback=local_ledger)]
LinkedLedgerOption = Annotated[
    Path | None, typer.Option("--ledger", help="The ledger that holds the records named by id.")
]
ByOption = Annotated[
    str | None, typer.Option("--by", help="Who does this; by default the account logged in.")
]
WhyOption = Annotated[str, typer.Option("--why", "--reason", help="The reason, which the ledger keeps.")]
JobsOption = Annotated[
    int | None, typer.Option("--jobs", min=1, max=61, help="Worker processes; by default one a core.")
]
SchedulerOption = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
]
Files = Annotated[list[Path], typer.Argument(metavar="FILE...")]


def _harmless(text: object) -> str:
    """Blanks control characters, since users' text must not steer the terminal."""
    return CONTROL_CHARACTERS.sub(" ", str(text))


@contextmanager
def _reader_may_leave(stream: TextIO) -> Iterator[None]:
    """Goes on without output once `head` or `more` has seen enough, so that the files are all written."""
    try:
        yield
        stream.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
            raise refusal(disk_trouble(error) or _("cannot be written"), file=stream.name) from None


def say(text: object = "") -> None:
    with _reader_may_leave(sys.stdout):
        print(_harmless(text))


def warn(text: object) -> None:
    with _reader_may_leave(sys.stderr):
        print(_harmless(text), file=sys.stderr)


def emit(content: bytes) -> None:
    """Writes data to standard output as it is, in UTF-8, whatever the console's code page."""
    with _reader_may_leave(sys.stdout):
        sys.stdout.buffer.write(content)


def worded(words: "Words") -> str:
    """Returns a pack's wording in the language of the messages."""
    return words.ja if language() == "ja" else words.en


class Status:
    """A command's exit status so far. It lets one bad file be reported while the others go on."""

    def __init__(self) -> None:
        self.code = 0

    def at_least(self, code: int) -> None:
        self.code = max(self.code, code)

    @contextmanager
    def guard(self, file: object = "") -> Iterator[None]:
        """Reports any refusal within the block as one of `file`, and goes on after the block."""
        try:
            yield
        except InputError as error:
            warn(error.in_file(file))
            self.at_least(BAD_INPUT)


@contextmanager
def command() -> Iterator[Status]:
    """Wraps a command's work: reports a refusal without a traceback, and exits with the worst status."""
    status = Status()
    with status.guard():
        yield status
    if status.code:
        raise typer.Exit(status.code)


def expanded(files: list[Path]) -> Iterator[Path]:
    """Yields the files with * and ? expanded, which Windows shells leave to the program.

    Brackets are part of a name there. A pattern that matches nothing is yielded as it is.
    """
    for path in files:
        if len(files) > 1 and path.name.startswith("~$"):
            continue  # another shell's wildcard caught Excel's lock file
        yield from _wildcard_matches(path) or [path]


def _has_wildcard(name: str) -> bool:
    return "*" in name or "?" in name


def _wildcard_matches(path: Path) -> list[Path]:
    """Returns what a path's wildcards match, or nothing if it has none or names a file as it is."""
    parts = path.parts[1:] if path.anchor else path.parts
    if not any(map(_has_wildcard, parts)) or os.path.lexists(path):
        return []
    matches = [Path(path.anchor)]
    for part in parts:
        matches = [found for folder in matches for found in _matching(folder, part)]
    return matches


def _matching(folder: Path, pattern: str) -> list[Path]:
    if not _has_wildcard(pattern):
        return [folder / pattern] if os.path.lexists(on_disk(folder / pattern)) else []
    try:
        names = fnmatch.filter([each.name for each in on_disk(folder).iterdir()], pattern.replace("[", "[[]"))
    except OSError:
        return []
    return [folder / name for name in sorted(names) if not is_clutter(folder / name)]


def cases_in(path: Path, status: Status, resolver: "LinkResolver | None" = None) -> Iterator["Case"]:
    """Yields the valid cases of a file. Each bad one is reported, and the rest go on."""
    from claims.intake.cases import case_of
    from claims.intake.sources import read_sources

    with status.guard(path):
        for source in read_sources(path):
            for warning in getattr(source, "warnings", ()):
                warn(f"{path}: {warning}")
            case = None
            with status.guard(path):
                case = case_of(source, path, resolver)
            if case:
                yield case


@contextmanager
def resolver_of(ledger: Path | None) -> Iterator["LinkResolver | None"]:
    """Opens a ledger for cases that name its records by id. Yields None if no ledger is named."""
    if ledger is None:
        yield None
        return
    from claims.ledger.link_resolver import LedgerResolver
    from claims.ledger.store import opened

    with opened(ledger) as book:
        yield LedgerResolver(book)


class Offices:
    """Finds the office's settings for each case file, and reads each of them once."""

    def __init__(self, named: Path | None, rules: list[Path] | None) -> None:
        self.named = named
        self.rules = rules or []
        self._read: dict[Path | None, Office] = {}
        if named or rules:
            self.of(None)  # a bad option is refused before any case is read

    def of(self, case_file: Path | None) -> "Office":
        """Returns the office that --office names, or else the one found from that file, with --rules."""
        from claims.intake.office import find_office, read_office, with_rules

        path = self.named or find_office(case_file)
        if path not in self._read:
            self._read[path] = with_rules(read_office(path), self.rules)
        return self._read[path]

    def fonts(self) -> tuple[Path, ...]:
        """Returns the fonts of all the offices that have been read so far."""
        return tuple(dict.fromkeys(font for office in self._read.values() for font in office.fonts))


def checking_office(named: Path | None, certificates: list[Path] | None, near: Path) -> "Office":
    """Returns the office for checking signatures. Named certificates replace those of its settings."""
    office = Offices(named, None).of(near)
    return replace(office, certificates=tuple(certificates)) if certificates else office
