"""The commands of `claims ledger`: list, show, approve, return, export and backup."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import InputError, refusal
from claims.base.messages import _
from claims.cli.common import (
    BAD_INPUT,
    ByOption,
    JobsOption,
    JsonOption,
    LangOption,
    LedgerOption,
    OfficeOption,
    Offices,
    Status,
    WhyOption,
    command,
    emit,
    say,
    warn,
)
from claims.cli.progress import counting
from claims.cli.usage import Commands
from claims.kinds import NAMES
from claims.kinds.statuses import STATUSES

if TYPE_CHECKING:
    from collections.abc import Iterable

    from claims.ledger.store import Entry, Ledger
    from claims.ledger.workers import Workers
    from claims.records.record import Record

app = Commands("List, review, export and back up a ledger.")

STATES = ("decided", "returned", "approved", "superseded")
CaseId = Annotated[str, typer.Argument(metavar="ID")]
RevisionOption = Annotated[
    str | None,
    typer.Option("--record", help="The start of a revision's hash; by default the current revision."),
]


def _line(ledger: "Ledger", entry: "Entry", stage: str = "") -> str:
    """Returns one line for a revision. `stage` saves working it out again."""
    from claims.ledger.steps import STAGES

    amount = "" if entry.yen is None else str(_("{value:,} yen", value=entry.yen))
    parts = [
        entry.id,
        STAGES[stage or ledger.stage(entry)],
        STATUSES.get(entry.status),
        entry.outcome,
        amount,
        entry.name,
        entry.sha256[:12],
    ]
    return "  ".join(str(part) for part in parts if part)


def _data(ledger: "Ledger", entry: "Entry", record: "Record") -> dict[str, object]:
    """Returns what --json prints for a revision."""
    return {**entry._asdict(), "stage": ledger.stage(entry, record), "result": record.result}


def _history_data(ledger: "Ledger", case_id: str) -> dict[str, object]:
    """Returns a case's events and steps for --json. An event names its revision by hash."""
    from claims.ledger.steps import steps_in

    hashes = {each.number: each.sha256 for each in ledger.revisions(case_id)}
    history = ledger.history(case_id)
    return {
        "events": [event._asdict() | {"record": hashes[event.record]} for event in history],
        "steps": [step._asdict() for step in steps_in(history)],
    }


def _history_lines(ledger: "Ledger", case_id: str) -> "Iterable[str]":
    """Yields a line for each event of a case, with a step's details in place of its stored JSON."""
    from claims.ledger.steps import steps_in

    hashes = {each.number: each.sha256 for each in ledger.revisions(case_id)}
    history = ledger.history(case_id)
    steps = {each.seq: each for each in steps_in(history)}
    for event in history:
        step = steps.get(event.seq)
        why = f"{step.on}  {step}" if step else event.why
        yield f"  {event.seq}  {event.at}  {event.type}  {event.who}  {hashes[event.record][:12]}  {why}"


@app.command("list")
def list_cases(
    ledger: LedgerOption,
    search: Annotated[
        str, typer.Option(help="Words in the id, name, address, works or disaster, or a paper's short code.")
    ] = "",
    kind: Annotated[str, typer.Option(metavar="|".join(NAMES), help="A kind of case.")] = "",
    status: Annotated[str, typer.Option(metavar="|".join(STATUSES), help="A result's status.")] = "",
    state: Annotated[
        str, typer.Option(help="decided (awaiting approval), returned, approved or superseded.")
    ] = "",
    json: JsonOption = False,
    lang: LangOption = None,
) -> None:
    """List every case, at its latest revision."""
    from claims.base.hashing import canonical
    from claims.base.validation import not_one_of
    from claims.ledger.search import Search
    from claims.ledger.store import opened

    with command() as listed, opened(ledger) as book:
        for option, value, choices in (
            ("--kind", kind, list(NAMES)),
            ("--status", status, list(STATUSES)),
            ("--state", state, list(STATES)),
        ):
            if value and value not in choices:  # an empty list would read as "there are none"
                raise refusal(not_one_of(value, choices), option)
        for entry in book.entries(Search(search, kind, status, state, resurveyed=True)):
            with listed.guard():
                record = book.record(entry, images=False)  # which checks the entry, too
                if json:
                    emit(canonical(_data(book, entry, record)) + b"\n")
                else:
                    say(_line(book, entry, book.stage(entry, record)))


@app.command()
def show(
    case_id: CaseId,
    ledger: LedgerOption,
    record: RevisionOption = None,
    json: JsonOption = False,
    lang: LangOption = None,
) -> None:
    """Show a case and its history."""
    from claims.base.hashing import canonical
    from claims.cli.summary import summary
    from claims.ledger import citations
    from claims.ledger.store import opened

    with command(), opened(ledger) as book:
        entry = book.find(case_id, record)
        stored = book.record(entry, images=False)
        if json:
            emit(canonical(_data(book, entry, stored) | _history_data(book, entry.id)) + b"\n")
            return
        say(_line(book, entry))
        say(summary(stored))
        for warning in citations.warnings(book, entry, stored):
            say(f"  {warning}")
        if cited := citations.cited(book, stored):
            survey, since = cited
            say(
                _("  the before survey {id} has been in the ledger since {day}", id=survey.id, day=since[:10])
            )
        for line in _history_lines(book, entry.id):
            say(line)


def _review(
    case_id: str,
    ledger: Path,
    record: str | None,
    kind: str,
    by: str | None,
    why: str,
    ticked: list[str] | None = None,
    office: Path | None = None,
) -> None:
    """Approves or returns a revision, as `kind` says, and prints where it then stands."""
    from claims.cli.summary import query_lines
    from claims.ledger import citations, events, writing
    from claims.ledger.store import opened

    with command(), opened(ledger) as book:
        entry = book.find(case_id, record)
        who = events.person(by)
        if kind == events.APPROVED:
            settings = Offices(office, None).of(ledger)
            for line in query_lines(book.record(entry, images=False)):
                say(line)
            strict = bool(settings.settings.require_confirmation)
            entry = writing.review(
                book, entry, kind, who, why, ticked or (), strict=strict, fonts=settings.fonts
            )
        else:
            entry = writing.review(book, entry, kind, who, why)
        say(_line(book, entry))
        for warning in citations.warnings(book, entry, book.record(entry, images=False)):
            warn(f"{case_id}: {warning}")


@app.command()
def approve(
    case_id: CaseId,
    ledger: LedgerOption,
    by: ByOption = None,
    why: WhyOption = "承認",
    record: RevisionOption = None,
    confirm: Annotated[
        list[str] | None,
        typer.Option(metavar="CODE", help="A query that you have looked into. May be repeated."),
    ] = None,
    office: OfficeOption = None,
    lang: LangOption = None,
) -> None:
    """Approve a decided case that someone else prepared."""
    _review(case_id, ledger, record, "approved", by, why, confirm, office)


@app.command("return")
def send_back(
    case_id: CaseId,
    ledger: LedgerOption,
    why: WhyOption,
    by: ByOption = None,
    record: RevisionOption = None,
    lang: LangOption = None,
) -> None:
    """Return a case to its officer, with the reason."""
    _review(case_id, ledger, record, "returned", by, why)


def issue(
    book: "Ledger",
    entries: "Iterable[Entry]",
    folder: Path,
    fonts: tuple[Path, ...],
    workers: "Workers",
    status: Status,
    key: Path | None,
) -> None:
    """Writes each entry's PDF and record into a folder, showing progress and reporting each failure."""
    from claims.services.issuing import issue_all

    written = 0
    with counting(_("PDFs")) as progress:
        for outcome in issue_all(book, entries, folder, fonts, workers, key):
            if outcome:
                warn(outcome)
            if isinstance(outcome, InputError):
                status.at_least(BAD_INPUT)
            else:
                written += 1
                progress(written)
    say(_("Wrote {count:,} PDFs with their records to {folder}", count=written, folder=folder))


@app.command()
def export(
    ledger: LedgerOption,
    ids: Annotated[list[str] | None, typer.Argument(metavar="[ID]...", help="By default every case.")] = None,
    out: Annotated[Path | None, typer.Option(help="Folder for the PDFs and records; by default out.")] = None,
    report: Annotated[Path | None, typer.Option(help="Write the results as .xlsx or .csv instead.")] = None,
    json: JsonOption = False,
    record: RevisionOption = None,
    office: OfficeOption = None,
    jobs: JobsOption = None,
    lang: LangOption = None,
) -> None:
    """Write cases out, marked 案 or with their approver."""
    from claims.base.output import write_files
    from claims.ledger.store import opened
    from claims.ledger.verifying import require_whole_chain
    from claims.ledger.workers import Workers
    from claims.reports.results import Results

    with command() as status, opened(ledger) as book:
        if record and not ids:
            raise refusal(_("is required"), "ID")
        if not ids:
            require_whole_chain(book)

        def entries() -> "Iterable[Entry]":
            return [book.find(case_id, record) for case_id in ids] if ids else book.entries()

        if json:
            for entry in entries():
                emit(book.record(entry, images=False).to_json())
        if report:
            results = Results(report)
            for entry in entries():
                results.add(book.record(entry, images=False))
            write_files(results.files())
        if out or not (report or json):
            settings = Offices(office, None).of(ledger)
            issue(
                book,
                entries(),
                out or Path("out"),
                settings.fonts,
                Workers(jobs),
                status,
                settings.signing_key,
            )


@app.command()
def backup(
    target: Annotated[Path, typer.Argument(metavar="FILE")],
    ledger: LedgerOption,
    office: OfficeOption = None,
    lang: LangOption = None,
) -> None:
    """Copy the ledger, even while it is in use."""
    from claims.base.output import write_files
    from claims.documents.signing import signer_of
    from claims.ledger.database import copy_to
    from claims.ledger.store import opened
    from claims.ledger.verifying import require_whole_chain
    from claims.reports import signed_head

    with command(), opened(ledger) as book:
        settings = Offices(office, None).of(ledger)
        if settings.signing_key:
            signer_of(settings.signing_key)  # a wrong password must not leave a backup without its page
        copy_to(book.connection, target)
        with opened(target) as copy:
            count, head = copy.head()
            say(_("{path}: {count:,} events, head {hash}", path=target, count=count, hash=head))
            if settings.signing_key:
                require_whole_chain(copy)  # a broken chain is kept as evidence, but not vouched for
                write_files({signed_head.beside(target): signed_head.head_page(count, head, settings)})
                say(f"→ {signed_head.beside(target)}")
