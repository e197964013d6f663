"""claims register."""

from pathlib import Path
from typing import Annotated

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import write_files
from claims.cli.common import JsonOption, LangOption, LedgerOption, OfficeOption, Offices, command, emit, say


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
            from claims.reports.register_pages import Pages

            pages, fonts = Pages(made), Offices(office, None).of(ledger).fonts
            write_files(
                {
                    path: pages.pdf(fonts) if path.suffix.lower() == ".pdf" else pages.workbook()
                    for path in out
                }
            )
        lines = (line.data(made.today) for line in made.lines)
        if json:
            emit(b"".join(canonical(each) + b"\n" for each in lines))
            return
        for each in () if out else lines:
            amount = each["approved_yen"] and _("{value:,} yen", value=each["approved_yen"])
            silent = each["unanswered"] and _("no answer from {names}", names="、".join(each["unanswered"]))
            say(
                "  ".join(
                    map(
                        str,
                        filter(
                            None,
                            [
                                each["house"],
                                each["address"],
                                STAGES[each["stage"]],
                                each["id"],
                                amount,
                                silent,
                            ],
                        ),
                    )
                )
            )
        say(", ".join(f"{STAGES[stage]} {count:,}" for stage, count in made.stages().items()))
        for path in out or ():
            say(f"→ {path}")
