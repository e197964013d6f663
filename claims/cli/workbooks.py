"""claims template, convert and check."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.cli.common import (
    Files,
    LangOption,
    OfficeOption,
    Offices,
    RulesOption,
    cases_in,
    command,
    expanded,
    say,
)
from claims.errors import InputError, refusal
from claims.messages import _
from claims.output import write_files

if TYPE_CHECKING:
    from claims.intake.cases import Case

ForceOption = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]


def _write_new(path: Path, content: bytes, *, force: bool) -> None:
    if path.exists() and not force:
        raise refusal(_("already exists; add --force to replace it"), file=path)
    write_files({path: content})
    say(f"→ {path}")


def template(
    kind: Annotated[
        str,
        typer.Argument(help="A kind of case, such as works_claim or dwelling_damage; or price_book."),
    ],
    file: Annotated[Path | None, typer.Argument(help="Where to write it; by default KIND.xlsx.")] = None,
    out: Annotated[Path | None, typer.Option(help="The same as FILE, or a folder for it.")] = None,
    rows: Annotated[bool, typer.Option("--rows", help="One row a house, as a .csv always is.")] = False,
    blank: Annotated[bool, typer.Option("--blank", help="Leave the example out.")] = False,
    force: ForceOption = False,
    lang: LangOption = None,
) -> None:
    """Write a workbook to fill in, with an example."""
    from claims.intake import converting

    with command():
        path = file or out or Path()
        path = path if path.suffix and not path.is_dir() else path / f"{kind}.xlsx"
        _write_new(path, converting.template(kind, path.suffix.lower(), rows=rows, blank=blank), force=force)


def convert(
    source: Annotated[Path, typer.Argument(metavar="IN")],
    target: Annotated[
        Path, typer.Argument(metavar="OUT", help="Ends in .yaml, .json, .jsonl, .xlsx or .csv.")
    ],
    force: ForceOption = False,
    lang: LangOption = None,
) -> None:
    """Rewrite cases or a price book in another format, with nothing lost."""
    from claims.intake.converting import converted

    with command():
        _write_new(target, converted(source, target), force=force)


def _verdict(case: "Case", offices: Offices) -> str:
    from claims.cli.summary import attention
    from claims.records.deciding import decide

    names = {"path": case.path, "id": case.id}
    try:
        lines = attention(decide(case, offices.of(case.path)))
    except InputError as error:
        return f"{_('{path}: {id} can be read, but cannot be decided:', **names)}\n  {error}"
    if not lines:
        return str(_("{path}: {id} is valid", **names))
    return "\n".join(
        [str(_("{path}: {id} can be read, with {count} to look at", **names, count=len(lines))), *lines]
    )


def check(
    files: Files, office: OfficeOption = None, rules: RulesOption = None, lang: LangOption = None
) -> None:
    """Validate cases or price books, and list what is open or queried. Writes nothing."""
    from claims.intake.converting import is_price_book
    from claims.intake.office import read_model
    from claims.price_book import PriceBook

    with command() as status:
        offices = Offices(office, rules)
        for path in expanded(files):
            with status.guard(path):
                if is_price_book(path):
                    say(
                        _(
                            "{path}: a valid price book, with {count} prices",
                            path=path,
                            count=len(read_model(PriceBook, path).prices),
                        )
                    )
                    continue
                for case in cases_in(path, status):
                    say(_verdict(case, offices))
