"""The command `claims batch`."""

from pathlib import Path
from typing import Annotated

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.cli.common import (
    BAD_INPUT,
    ByOption,
    Engine,
    EngineOption,
    JobsOption,
    LangOption,
    LedgerOption,
    OfficeOption,
    Offices,
    RulesOption,
    SchedulerOption,
    WhyOption,
    command,
    expanded,
    say,
    warn,
)
from claims.cli.ledger import issue
from claims.cli.progress import counting


def batch(
    files: Annotated[list[Path], typer.Argument(metavar="FILE_OR_FOLDER...")],
    ledger: LedgerOption,
    out: Annotated[Path | None, typer.Option(help="Also write each PDF and record into this folder.")] = None,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
    by: ByOption = None,
    why: WhyOption = "一括判定",
    engine: EngineOption = Engine.exact,
    office: OfficeOption = None,
    rules: RulesOption = None,
    lang: LangOption = None,
) -> None:
    """Decide many cases into a ledger. After an interruption, run it again."""
    from claims.engine.library import Library
    from claims.ledger import events
    from claims.ledger.batch import Tally, case_files, run_batch
    from claims.ledger.store import opened
    from claims.ledger.workers import Workers, collect_seldom
    from claims.ledger.writing import Appender

    with command() as status:
        Library({}, engine=engine.value)  # refuses at once if that engine is not installed
        collect_seldom()
        offices = Offices(office, rules)
        workers = Workers(jobs, scheduler)
        tally = Tally()
        who = events.person(by)
        with opened(ledger, create=True) as book:
            appender = Appender(book, who, why)
            # A cluster's workers open linked files from working folders of their own.
            paths = [path.absolute() for path in files] if scheduler else files
            inputs = case_files(expanded(paths), [out] if out else [])
            try:
                with counting(_("cases")) as progress:
                    for _commit in run_batch(
                        inputs, offices.of, appender, workers, tally, warn, engine.value
                    ):
                        progress(tally.added + tally.known + tally.bad)
            except KeyboardInterrupt:
                warn(_("Interrupted. What was stored is kept; run the same command again to go on"))
                raise
            say(_("{added:,} added, {known:,} already in the ledger, {bad:,} refused", **vars(tally)))
            if tally == Tally():
                raise refusal(_("holds no case"), file=files[0])
            say(_("head {hash}", hash=book.head()[1]))
            if tally.bad:
                status.at_least(BAD_INPUT)
            if out:
                from claims.services.issuing import is_issued

                due = (
                    entry
                    for entry in appender.seen()
                    if entry.state != events.SUPERSEDED and not is_issued(out, entry)
                )
                issue(book, due, out, offices.fonts(), workers, status, offices.of(ledger).signing_key)
