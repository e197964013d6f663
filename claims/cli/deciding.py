"""claims decide."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import file_stem, same_file_key, write_files, written
from claims.cli.common import (
    ByOption,
    Engine,
    EngineOption,
    Files,
    JsonOption,
    LangOption,
    OfficeOption,
    Offices,
    RulesOption,
    WhyOption,
    cases_in,
    command,
    emit,
    expanded,
    local_ledger,
    say,
    shelf_of,
    warn,
)

if TYPE_CHECKING:
    from claims.intake.office import Office
    from claims.ledger.store import Entry
    from claims.ledger.writing import Appender
    from claims.records.record import Record


class Destination:
    """Where records go: a folder, a ledger, both or neither."""

    def __init__(self, folder: Path | None, appender: "Appender | None") -> None:
        self.folder, self.appender = folder, appender
        self._names: dict[str, tuple[str, Path]] = {}

    def _claim_name(self, record: "Record", source: Path) -> None:
        sha256, other = self._names.setdefault(same_file_key(file_stem(record.id)), (record.sha256, source))
        if sha256 != record.sha256:
            raise refusal(
                _("{id} is also the id of a different case in {other}", id=record.id, other=other), "id"
            )

    def take(self, record: "Record", source: Path, office: "Office") -> tuple["Record", Path | None]:
        """The record that stands, and its PDF.

        The files are on the disk before the ledger commits, and are taken back if it cannot.
        """
        notices: list[object] = []
        entry = None
        with ExitStack() as files, ExitStack() as storing:
            if self.folder:
                self._claim_name(record, source)
            if self.appender:
                ledger = self.appender.ledger
                storing.enter_context(ledger.transaction())
                receipt = self.appender.add_record(record)
                notices += [f"{record.id}: {each}" for each in receipt.notices]
                if (entry := ledger.entry(receipt.number)) and entry.sha256 != record.sha256:
                    notices.append(
                        _(
                            "{id}: the case and its result are unchanged, so the ledger's record stands",
                            id=record.id,
                        )
                    )
                    record = ledger.record(entry)
            if self.folder:
                from claims.services.folder import issue_files, paths_for

                contents, moved = issue_files(self.folder, record, _pdf(record, entry, office))
                files.enter_context(written(contents))
                notices.append(moved)
        for notice in filter(None, notices):
            warn(notice)
        return record, self.folder and paths_for(self.folder, record.id)[0]


def _pdf(record: "Record", entry: "Entry | None", office: "Office") -> bytes:
    from claims.records.rendering import render_pdf

    if entry is None:
        return render_pdf(record, office.fonts)
    from claims.services.issuing import file_of

    return file_of(record, entry, office)


@contextmanager
def _appending(
    ledger: Path | None, by: str | None, why: str, *, resubmit: bool
) -> Iterator["Appender | None"]:
    if ledger is None:
        yield None
        return
    from claims.ledger import events
    from claims.ledger.store import opened
    from claims.ledger.writing import Appender

    with opened(ledger, create=True) as book:
        yield Appender(book, events.person(by), why, resubmit=resubmit)


def decide(
    files: Files,
    out: Annotated[Path | None, typer.Option(help="Folder for the PDF and record; by default out.")] = None,
    report: Annotated[Path | None, typer.Option(help="Also write the results as .xlsx or .csv.")] = None,
    json: JsonOption = False,
    engine: EngineOption = Engine.exact,
    office: OfficeOption = None,
    rules: RulesOption = None,
    ledger: Annotated[
        Path | None,
        typer.Option(
            help="Also store each record here; its PDF is then a draft (案).", callback=local_ledger
        ),
    ] = None,
    by: ByOption = None,
    why: WhyOption = "判定",
    resubmit: Annotated[
        bool, typer.Option("--resubmit", help="Submit a returned or replaced revision again.")
    ] = False,
    lang: LangOption = None,
) -> None:
    """Decide each case, and write its PDF and record."""
    from claims.base.progress import listener
    from claims.cli.progress import logged
    from claims.cli.summary import summary
    from claims.engine.library import Library
    from claims.records import deciding

    with (
        command() as status,
        _appending(ledger, by, why, resubmit=resubmit) as appender,
        shelf_of(ledger) as shelf,
    ):
        Library({}, engine=engine.value)
        offices = Offices(office, rules)
        destination = Destination(out or (None if json else Path("out")), appender)
        results, files = None, list(expanded(files))
        if report:
            from claims.reports.results import Results

            if any(report.resolve() == path.resolve() for path in files):
                raise refusal(_("is one of the inputs, so it cannot take the results"), file=report)
            results = Results(report)
        for path, case in ((file, each) for file in files for each in cases_in(file, status, shelf)):
            with status.guard(path):
                settings = offices.of(path)
                listener.set(logged(_("steps calculated:"), 3))
                record, pdf = destination.take(deciding.decide(case, settings, engine.value), path, settings)
                if results:
                    results.add(record)
                if json:
                    emit(record.to_json())
                    continue
                say(summary(record))
                if settings.path:
                    say(_("  settings: {path}", path=settings.path))
                say(f"  → {pdf}")
        if results:
            write_files(results.files())
