"""The commands of `claims ledger` that record the steps after a decision."""

from pathlib import Path
from typing import Annotated, Any

import typer

from claims.cli.common import ByOption, LangOption, LedgerOption, WhyOption, command, say
from claims.cli.ledger import CaseId, RevisionOption
from claims.cli.ledger import app as app  # the same commands go on here

PersonOption = Annotated[
    str,
    typer.Option(
        "--person", "--claimant", help="A name, or a claimant's number; by default everyone concerned."
    ),
]
OnOption = Annotated[
    str, typer.Option("--on", metavar="DATE", help="The day that it happened; by default today.")
]


def _record(
    case_id: str, ledger: Path, by: str | None, kind: str, record: str | None = None, **details: Any
) -> None:
    """Records a step of that kind, and prints a line for each person whom it concerns."""
    from claims.ledger import events
    from claims.ledger.recording import Request, record_steps
    from claims.ledger.steps import STEP_NAMES
    from claims.ledger.store import opened

    with command(), opened(ledger) as book:
        entry = book.find(case_id, record)
        for step in record_steps(book, entry, events.person(by), Request(kind, **details)):
            say(f"{entry.id}  {step.seq}  {STEP_NAMES[step.type]}  {step.on}  {step}")


@app.command()
def explain(
    case_id: CaseId,
    ledger: LedgerOption,
    why: WhyOption,
    by: ByOption = None,
    person: PersonOption = "",
    on: OnOption = "",
    lang: LangOption = None,
) -> None:
    """Keep a note of an explanation."""
    _record(case_id, ledger, by, "explained", note=why, person=person, on=on)


@app.command()
def agree(
    case_id: CaseId,
    ledger: LedgerOption,
    by: ByOption = None,
    why: WhyOption = "",
    person: PersonOption = "",
    on: OnOption = "",
    record: RevisionOption = None,
    lang: LangOption = None,
) -> None:
    """Record signed consent to an approved decision."""
    _record(case_id, ledger, by, "agreed", record, note=why, person=person, on=on)


@app.command()
def pay(
    case_id: CaseId,
    ledger: LedgerOption,
    by: ByOption = None,
    why: WhyOption = "",
    person: PersonOption = "",
    on: OnOption = "",
    record: RevisionOption = None,
    again: Annotated[
        bool, typer.Option("--again", help="Although another claim for the building was paid.")
    ] = False,
    lang: LangOption = None,
) -> None:
    """Record payment to those who have consented."""
    _record(case_id, ledger, by, "paid", record, note=why, person=person, on=on, again=again)


@app.command()
def withdraw(
    case_id: CaseId,
    ledger: LedgerOption,
    by: ByOption = None,
    why: WhyOption = "",
    person: PersonOption = "",
    on: OnOption = "",
    record: RevisionOption = None,
    lang: LangOption = None,
) -> None:
    """Record that a claim was withdrawn."""
    _record(case_id, ledger, by, "withdrawn", record, note=why, person=person, on=on)


@app.command()
def share(
    case_id: CaseId,
    ledger: LedgerOption,
    payer: Annotated[str, typer.Option(help="The contractor or other body.")],
    yen: Annotated[str, typer.Option(help="What it bears of the approved amount.")],
    by: ByOption = None,
    why: WhyOption = "",
    on: OnOption = "",
    lang: LangOption = None,
) -> None:
    """Record what the contractor or another body bears."""
    _record(case_id, ledger, by, "borne", note=why, person=payer, yen=yen, on=on)


@app.command()
def reply(
    case_id: CaseId,
    ledger: LedgerOption,
    house: Annotated[str, typer.Option(help="The house's number in the project.")],
    by: ByOption = None,
    why: WhyOption = "",
    person: PersonOption = "",
    on: OnOption = "",
    lang: LangOption = None,
) -> None:
    """Record a reply of no damage, on a project."""
    _record(case_id, ledger, by, "no_damage", note=why, house=house, person=person, on=on)


@app.command()
def undo(
    case_id: CaseId,
    step: Annotated[int, typer.Argument(min=1, max=10**12, help="Its number in claims ledger show.")],
    ledger: LedgerOption,
    why: WhyOption,
    by: ByOption = None,
    lang: LangOption = None,
) -> None:
    """Take back a step that was recorded by mistake. Both stay in the chain."""
    _record(case_id, ledger, by, "undone", note=why, undoes=step)
