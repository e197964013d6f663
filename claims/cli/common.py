"""Options and output shared by the commands."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.errors import InputError
from claims.messages import chosen_language, language

if TYPE_CHECKING:
    from claims.engine.model import Words
    from claims.intake.cases import Case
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
    typer.Option(
        "--office", help="Office settings; by default CLAIMS_OFFICE, then office/office.yaml beside a case."
    ),
]
RulesOption = Annotated[
    list[Path] | None, typer.Option("--rules", help="An overlay file, or a folder of packs. May be repeated.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON, one line for each.")]
LedgerOption = Annotated[Path, typer.Option("--ledger", help="The ledger file.")]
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
def _reader_may_leave() -> Iterator[None]:
    """When `head` or `more` has seen enough, the files must still all be written."""
    try:
        yield
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def say(text: object = "") -> None:
    with _reader_may_leave():
        print(_harmless(text))


def warn(text: object) -> None:
    print(_harmless(text), file=sys.stderr)


def emit(content: bytes) -> None:
    """Data goes out as UTF-8, whatever the console's code page."""
    with _reader_may_leave():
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
    """Windows shells leave wildcards to the program."""
    for path in files:
        matches = sorted(path.parent.glob(path.name)) if "*" in path.name and "**" not in path.name else []
        yield from matches or [path]


def cases_in(path: Path, status: Status) -> Iterator["Case"]:
    """The valid cases of a file. Each bad one is reported, and the rest go on."""
    from claims.intake.cases import case_of
    from claims.intake.sources import read_sources

    with status.guard(path):
        for source in read_sources(path):
            for warning in getattr(source, "warnings", ()):
                warn(f"{path}: {warning}")
            case = None
            with status.guard(path):
                case = case_of(source, path)
            if case:
                yield case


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
