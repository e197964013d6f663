"""The command `claims register`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import write_files
from claims.cli.common import JsonOption, LangOption, LedgerOption, OfficeOption, Offices, command, emit, say

if TYPE_CHECKING:
    from claims.reports.register import HouseData, Register


def _house_line(house: "HouseData") -> str:
    from claims.reports.register import STAGES

    parts: list[object] = [house["house"], house["address"], STAGES[house["stage"]], house["id"]]
    if house["approved_yen"]:
        parts.append(_("{value:,} yen", value=house["approved_yen"]))
    if house["unanswered"]:
        parts.append(_("no answer from {names}", names="、".join(house["unanswered"])))
    return "  ".join(str(part) for part in parts if part)


def _write(made: "Register", paths: list[Path], fonts: tuple[Path, ...]) -> None:
    """Writes the register to each path, as a PDF or a workbook by its suffix."""
    from claims.reports.register_pages import RegisterPages

    pages = RegisterPages(made)
    write_files(
        {path: pages.pdf(fonts) if path.suffix.lower() == ".pdf" else pages.workbook() for path in paths}
    )


def register(
    ledger: LedgerOption,
    works: Annotated[
        str, typer.Option(metavar="NAME", help="The name of the works, or the id of its project.")
    ],
    out: Annotated[
        list[Path] | None, typer.Option(help="Write it as .xlsx or .pdf. May be repeated.")
    ] = None,
    json: JsonOption = False,
    office: OfficeOption = None,
    lang: LangOption = None,
) -> None:
    """Show where each house of a project stands."""
    from claims.base.hashing import canonical
    from claims.base.validation import not_one_of
    from claims.ledger.store import opened
    from claims.reports.register import STAGES, Register

    with command():
        for path in out or ():
            if path.suffix.lower() not in (".xlsx", ".pdf"):
                raise refusal(not_one_of(path.suffix or path.name, [".xlsx", ".pdf"]), "--out")
        with opened(ledger) as book:
            made = Register(book, works)
        if out:
            _write(made, out, Offices(office, None).of(ledger).fonts)
        houses = (line.data(made.today) for line in made.lines)
        if json:
            emit(b"".join(canonical(house) + b"\n" for house in houses))
            return
        if not out:
            for house in houses:
                say(_house_line(house))
        say(", ".join(f"{STAGES[stage]} {count:,}" for stage, count in made.stages().items()))
        for path in out or ():
            say(f"→ {path}")
