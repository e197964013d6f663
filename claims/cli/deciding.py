"""The command `claims decide`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import write_files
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
    resolver_of,
    say,
    warn,
)

if TYPE_CHECKING:
    from claims.intake.office import Office
    from claims.reports.results import Results
    from claims.services.deciding import Delivery

SECONDS_BETWEEN_LINES = 3  # of progress, in a long calculation


def _results_for(report: Path, inputs: list[Path]) -> "Results":
    from claims.reports.results import Results

    if any(report.resolve() == path.resolve() for path in inputs):
        raise refusal(_("is one of the inputs, so it cannot take the results"), file=report)
    return Results(report)


def _say_decided(delivery: "Delivery", office: "Office") -> None:
    from claims.cli.summary import summary

    say(summary(delivery.record))
    if office.path:
        say(_("  settings: {path}", path=office.path))
    say(f"  → {delivery.pdf}")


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
    from claims.engine.library import Library
    from claims.records import deciding
    from claims.services.deciding import Destination, appending

    if out is None and not json:
        out = Path("out")
    with (
        command() as status,
        appending(ledger, by, why, resubmit=resubmit) as appender,
        resolver_of(ledger) as resolver,
    ):
        Library({}, engine=engine.value)  # refuses at once if that engine is not installed
        offices = Offices(office, rules)
        destination = Destination(out, appender)
        paths = list(expanded(files))
        results = _results_for(report, paths) if report else None
        for path in paths:
            for case in cases_in(path, status, resolver):
                with status.guard(path):
                    settings = offices.of(path)
                    listener.set(logged(_("steps calculated:"), SECONDS_BETWEEN_LINES))
                    delivery = destination.take(deciding.decide(case, settings, engine.value), path, settings)
                    for notice in delivery.notices:
                        warn(notice)
                    if results:
                        results.add(delivery.record)
                    if json:
                        emit(delivery.record.to_json())
                    else:
                        _say_decided(delivery, settings)
        if results:
            write_files(results.files())
