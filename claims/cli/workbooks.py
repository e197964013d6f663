"""The commands `claims template`, `claims convert` and `claims check`."""

import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.disks import on_disk
from claims.base.errors import InputError, refusal
from claims.base.messages import _
from claims.base.output import file_stem, write_files
from claims.cli.common import (
    LangOption,
    LinkedLedgerOption,
    OfficeOption,
    Offices,
    RulesOption,
    cases_in,
    command,
    expanded,
    resolver_of,
    say,
)
from claims.kinds import NAMES

if TYPE_CHECKING:
    from claims.intake.cases import Case
    from claims.kinds.workflow import Start

ForceOption = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]


def _require_new(path: Path, *, force: bool) -> None:
    if on_disk(path).exists() and not force:
        raise refusal(_("already exists; add --force to replace it"), file=path)


def _write_new(path: Path, content: bytes, *, force: bool) -> None:
    _require_new(path, force=force)
    write_files({path: content})
    say(f"→ {path}")


def _starts(kind: str, source: str, house: str, ledger: Path | None, folder: Path) -> Sequence["Start"]:
    """Returns the cases that a record leads to, for workbooks in `folder`.

    With a ledger they name their records by id, and without one by their files' paths from that folder.
    """
    from claims.intake import converting
    from claims.ledger.store import opened
    from claims.records.record import read_record

    if ledger:
        with opened(ledger) as book:
            record = book.record(book.find(source), images=False)
        return converting.starts_from(kind, record.body, f"{record.id}#{record.sha256}", str, house)

    def path_to(name: str) -> str:
        try:
            return Path(os.path.relpath(Path(source).with_name(name), folder)).as_posix()
        except ValueError:  # on another drive
            return name

    def path_to_case(case_id: str) -> str:
        return path_to(f"{file_stem(case_id)}.json")

    record = read_record(Path(source))
    link = f"{path_to(Path(source).name)}#{record.sha256}"
    return converting.starts_from(kind, record.body, link, path_to_case, house)


def _write_starts(
    kind: str, source: str, house: str, ledger: Path | None, target: Path, offices: Offices, *, force: bool
) -> None:
    """Writes a filled workbook for each house into the folder `target`, or for one house to that file."""
    from claims.intake import converting

    is_file = target.suffix.lower() == ".xlsx"
    folder = target.parent if is_file else target
    starts = _starts(kind, source, house, ledger, folder)
    if is_file and len(starts) > 1:
        raise refusal(_("takes one house. Name it with --house, or name a folder"), file=target)
    paths = [
        target if is_file else folder / f"{file_stem(each.case.get('id', kind))}.xlsx" for each in starts
    ]
    for path in paths:
        _require_new(path, force=force)
    for path, start in zip(paths, starts, strict=True):
        _write_new(
            path,
            converting.case_workbook(kind, start.case, offices.of(ledger or path), start.fixed),
            force=force,
        )


def template(
    kind: Annotated[
        str,
        typer.Argument(
            metavar="|".join([*NAMES, "price_book", "office"]),
            help="A kind of case, the price book or the settings.",
        ),
    ],
    file: Annotated[Path | None, typer.Argument(help="Where to write it; by default KIND.xlsx.")] = None,
    out: Annotated[Path | None, typer.Option(help="The same as FILE, or a folder for it.")] = None,
    rows: Annotated[bool, typer.Option("--rows", help="One row a house, as a .csv always is.")] = False,
    sheet: Annotated[str, typer.Option(help="One row a house, with only this survey sheet's columns.")] = "",
    blank: Annotated[bool, typer.Option("--blank", help="Leave the example out.")] = False,
    source: Annotated[
        str, typer.Option("--from", metavar="RECORD", help="Fill it in from a project or a before survey.")
    ] = "",
    house: Annotated[str, typer.Option(help="The house's number in the project.")] = "",
    ledger: LinkedLedgerOption = None,
    force: ForceOption = False,
    office: OfficeOption = None,
    lang: LangOption = None,
) -> None:
    """Write a workbook to fill in, with an example."""
    from claims.intake import converting

    with command():
        path = file or out or Path()
        if source:
            _write_starts(kind, source, house, ledger, path, Offices(office, None), force=force)
            return
        if house or ledger:
            raise refusal(_("is required"), "--from")
        if not path.suffix or path.is_dir():
            path /= f"{kind}.xlsx"
        settings = None if kind == converting.OFFICE else Offices(office, None).of(path)
        content = converting.template(
            kind, path.suffix.lower(), rows=rows, blank=blank, office=settings, sheet=sheet
        )
        _write_new(path, content, force=force)
        has_every_column = rows and not sheet
        if has_every_column and (sheets := converting.templates_of(kind)):
            say(_("This has every column. For one survey sheet's alone, add --sheet:"))
            say("\n".join(f"  {name:12}{each.title}" for name, each in sheets.items()))


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN")],
    target: Annotated[
        Path, typer.Argument(metavar="OUT", help="Ends in .yaml, .json, .jsonl, .xlsx or .csv.")
    ],
    force: ForceOption = False,
    ledger: LinkedLedgerOption = None,
    lang: LangOption = None,
) -> None:
    """Rewrite cases, a price book or settings in another format, with nothing lost."""
    from claims.intake.converting import converted

    with command(), resolver_of(ledger) as resolver:
        _write_new(target, converted(source, target, resolver), force=force)


def _verdict(case: "Case", offices: Offices) -> str:
    """Decides a case without storing it, and says whether anything in it needs a look."""
    from claims.cli.summary import attention
    from claims.records.deciding import decide
    from claims.records.printable import check_texts

    names = {"path": case.path, "id": case.id}
    try:
        record = decide(case, offices.of(case.path))
        check_texts(record, record.fonts)
        lines = attention(record)
    except InputError as error:
        return f"{_('{path}: {id} can be read, but cannot be decided:', **names)}\n  {error}"
    if not lines:
        return str(_("{path}: {id} is valid", **names))
    return "\n".join(
        [str(_("{path}: {id} can be read, with {count} to look at", **names, count=len(lines))), *lines]
    )


def _settings_verdict(path: Path, rules: list[Path] | None) -> Iterator[object]:
    """Checks an office's settings, and yields a line for them and for each thing left unfinished."""
    from claims.records.printable import check_settings

    office = Offices(path, rules).of(None)
    settings = office.settings
    book = settings.price_book
    check_settings(office)
    yield _("{path}: valid settings, with {count} prices", path=path, count=len(book.prices) if book else 0)
    if blank := [name for name in ("name", "head", "contact") if not getattr(settings, name)]:
        headings = "、".join(str(type(settings).model_fields[name].title) for name in blank)
        yield _(
            "  not filled in, so left off the papers: {fields}", fields=", ".join(blank), headings=headings
        )
    words = office.library().pack("cost-queries").parameters.get("fictitious_words", "")
    if book and any(word in book.source for word in words.split()):
        yield _("  the prices are still the fictitious sample's, so every claim that uses them is queried")


def check(
    files: Annotated[
        list[Path] | None, typer.Argument(metavar="[FILE]...", help="By default the office's settings.")
    ] = None,
    office: OfficeOption = None,
    rules: RulesOption = None,
    ledger: LinkedLedgerOption = None,
    lang: LangOption = None,
) -> None:
    """Validate cases, settings or price books, and list what is open or queried. Writes nothing."""
    from claims.engine.model import Overlay
    from claims.intake.converting import settings_in
    from claims.intake.office import find_office, read_model
    from claims.kinds.settings import PriceBook

    with command() as status, resolver_of(ledger) as resolver:
        offices = Offices(office, rules)
        if files:
            paths = files
        elif settings_file := office or find_office(Path("here")):
            paths = [settings_file]
        else:
            raise refusal(_("There are no settings here. Name a file to check, or run claims init"))
        for path in expanded(paths):
            with status.guard(path):
                model = settings_in(path)
                if model is PriceBook:
                    count = len(read_model(PriceBook, path).prices)
                    say(_("{path}: a valid price book, with {count} prices", path=path, count=count))
                elif model is Overlay:
                    Offices(office, [*(rules or ()), path])  # which reads and checks it
                    say(_("{path}: a valid overlay", path=path))
                elif model or not files:
                    say("\n".join(map(str, _settings_verdict(path, rules))))
                else:
                    for case in cases_in(path, status, resolver):
                        say(_verdict(case, offices))
