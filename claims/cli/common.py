"""Options and output shared by the commands."""

import errno
import fnmatch
import os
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
    from claims.intake.links import Shelf
    from claims.intake.office import Office

DIFFERS, BAD_INPUT = 1, 2


class Language(StrEnum):
    ja = "ja"
    en = "en"


class Engine(StrEnum):
    exact = "exact"
    durable = "durable"


def _choose_language(lang: Language | None) -> Language | None:
    if lang:
        chosen_language.set(lang.value)
    return lang


def local_ledger(path: Path | None) -> Path | None:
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
ShelfOption = Annotated[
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
    """Users' text must not steer the terminal."""
    return "".join(c if (c >= " " and not "\x7f" <= c <= "\x9f") or c == "\n" else " " for c in str(text))


@contextmanager
def _reader_may_leave(stream: TextIO) -> Iterator[None]:
    """When `head` or `more` has seen enough, the files must still all be written."""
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
    """Data goes out as UTF-8, whatever the console's code page."""
    with _reader_may_leave(sys.stdout):
        sys.stdout.buffer.write(content)


def worded(words: "Words") -> str:
    return words.ja if language() == "ja" else words.en


class Status:
    """Lets one bad file be reported while the others go on."""

    def __init__(self) -> None:
        self.code = 0

    def at_least(self, code: int) -> None:
        self.code = max(self.code, code)

    @contextmanager
    def guard(self, file: object = "") -> Iterator[None]:
        try:
            yield
        except InputError as error:
            warn(error.in_file(file))
            self.at_least(BAD_INPUT)


@contextmanager
def command() -> Iterator[Status]:
    status = Status()
    with status.guard():
        yield status
    if status.code:
        raise typer.Exit(status.code)


def expanded(files: list[Path]) -> Iterator[Path]:
    """Windows shells leave * and ? to the program. Brackets are part of a name there."""
    for path in files:
        if len(files) > 1 and path.name.startswith("~$"):
            continue  # another shell's wildcard caught Excel's lock file
        parts = path.parts[bool(path.anchor) :]
        matches = [Path(path.anchor)]
        if not any("*" in part or "?" in part for part in parts) or os.path.lexists(path):
            matches, parts = [], ()
        for part in parts:
            matches = [found for folder in matches for found in _matching(folder, part)]
        yield from matches or [path]


def _matching(folder: Path, pattern: str) -> list[Path]:
    if "*" not in pattern and "?" not in pattern:
        return [folder / pattern] if os.path.lexists(on_disk(folder / pattern)) else []
    try:
        names = fnmatch.filter([each.name for each in on_disk(folder).iterdir()], pattern.replace("[", "[[]"))
    except OSError:
        return []
    return [folder / name for name in sorted(names) if not is_clutter(folder / name)]


def cases_in(path: Path, status: Status, shelf: "Shelf | None" = None) -> Iterator["Case"]:
    """The valid cases of a file. Each bad one is reported, and the rest go on."""
    from claims.intake.cases import case_of
    from claims.intake.sources import read_sources

    with status.guard(path):
        for source in read_sources(path):
            for warning in getattr(source, "warnings", ()):
                warn(f"{path}: {warning}")
            case = None
            with status.guard(path):
                case = case_of(source, path, shelf)
            if case:
                yield case


@contextmanager
def shelf_of(ledger: Path | None) -> Iterator["Shelf | None"]:
    if ledger is None:
        yield None
        return
    from claims.ledger.link_resolver import LedgerShelf
    from claims.ledger.store import opened

    with opened(ledger) as book:
        yield LedgerShelf(book)


class Offices:
    """The office for each case file, read once."""

    def __init__(self, named: Path | None, rules: list[Path] | None) -> None:
        self.named, self.rules = named, rules or []
        self._read: dict[Path | None, Office] = {}
        if named or rules:
            self.of(None)

    def of(self, case_file: Path | None) -> "Office":
        from claims.intake.office import find_office, read_office, with_rules

        path = self.named or find_office(case_file)
        if path not in self._read:
            self._read[path] = with_rules(read_office(path), self.rules)
        return self._read[path]

    def fonts(self) -> tuple[Path, ...]:
        return tuple(dict.fromkeys(font for office in self._read.values() for font in office.fonts))


def checking_office(named: Path | None, certificates: list[Path] | None, near: Path) -> "Office":
    """Certificates that are named take the place of those in the settings."""
    office = Offices(named, None).of(near)
    return replace(office, certificates=tuple(certificates)) if certificates else office
