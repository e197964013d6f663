"""The commands of `claims audit`: verify, impact and report."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from claims.base.disks import on_disk
from claims.base.errors import InputError, refusal
from claims.base.messages import Message, _
from claims.base.output import write_files
from claims.cli.common import (
    BAD_INPUT,
    DIFFERS,
    CertificateOption,
    Engine,
    EngineOption,
    JobsOption,
    JsonOption,
    LangOption,
    LedgerOption,
    OfficeOption,
    Offices,
    SchedulerOption,
    checking_office,
    command,
    emit,
    say,
    warn,
)
from claims.cli.progress import counting
from claims.cli.usage import Commands

if TYPE_CHECKING:
    from claims.ledger.impact import Change
    from claims.reports.signed_head import StatedHead

app = Commands("Verify a ledger, and report on it.")


def _signed_heads(
    ledger: Path, named: list[Path], office: Path | None, certificates: list[Path] | None
) -> dict[Path, "StatedHead"]:
    """Reads the heads of the named pages, and of a backup's own if there is a certificate to check it by."""
    from claims.documents.signing import SIGNATURES
    from claims.intake.text import MAX_CASE_BYTES, read_bytes
    from claims.reports import signed_head

    own = signed_head.beside(ledger)
    has_own = on_disk(own).is_file()
    if not (named or has_own):
        return {}
    trusted = checking_office(office, certificates, Path("here")).certificates
    paths = list(named)
    if has_own and trusted:
        paths.append(own)
    elif not paths:
        warn(f"{own}: {SIGNATURES['not_checked']}")
    stated = {}
    for path in paths:
        try:
            stated[path] = signed_head.signed_head(read_bytes(path, MAX_CASE_BYTES), trusted)
        except InputError as error:
            raise error.in_file(path) from None
    return stated


@app.command()
def verify(
    ledger: LedgerOption,
    head: Annotated[
        str | None, typer.Option(help="A head hash noted earlier, which must still be in the chain.")
    ] = None,
    signed_head: Annotated[
        list[Path] | None,
        typer.Option(help="A signed audit report, or the page that came with a backup. May be repeated."),
    ] = None,
    certificate: CertificateOption = None,
    office: OfficeOption = None,
    engine: EngineOption = Engine.exact,
    jobs: JobsOption = None,
    scheduler: SchedulerOption = None,
    lang: LangOption = None,
) -> None:
    """Check the chain, and replay every record."""
    from claims.documents.signing import SIGNATURES
    from claims.ledger import verifying
    from claims.ledger.database import DamagedLedgerError
    from claims.ledger.store import opened
    from claims.ledger.workers import Workers, collect_seldom

    with command() as status:
        if head is not None and not re.fullmatch("[0-9a-fA-F]{64}", head):
            raise refusal(_("must be 64 hexadecimal digits"), "--head")
        stated = _signed_heads(ledger, signed_head or [], office, certificate)
        heads = [each.head for each in stated.values()]
        if head:
            heads.append(head.lower())
        collect_seldom()
        try:
            with opened(ledger) as book, counting(_("records")) as progress:
                verdict = verifying.verify(book, Workers(jobs, scheduler), engine.value, heads, progress)
        except DamagedLedgerError as error:
            say(error)
            status.at_least(DIFFERS)
            return
        for path, each in stated.items():
            if each.fault:
                verdict.add(f"{path}: {each.fault}")
            else:
                say(f"{path}: {SIGNATURES['valid']}")
        for line in (*verdict.faults, *verdict.notices()):
            say(line)
        counts = {
            "events": verdict.events,
            "records": verdict.records,
            "faults": verdict.fault_count,
            "engine": engine.value,
        }
        if verdict.fault_count:
            status.at_least(DIFFERS)
            say(_("FAILED: {faults:,} faults in {events:,} events and {records:,} records", **counts))
        else:
            say(
                _("OK: {events:,} events chain, and {records:,} records replay the same ({engine})", **counts)
            )
        say(_("head {hash}", hash=verdict.head))


def _summary(side: Mapping[str, Any]) -> str:
    """Puts a decision's status, outcome and amount into words."""
    from claims.kinds.statuses import STATUSES

    amount = "" if side["yen"] is None else _("{value:,} yen", value=side["yen"])
    return " ".join(str(part) for part in (STATUSES.get(side["status"]), side["outcome"], amount) if part)


def _change_line(change: "Change") -> Message:
    return _(
        "{id}: {before} → {after}{difference}; changes {keys}, through {rules}",
        id=change.id,
        before=_summary(change.before),
        after=_summary(change.after),
        difference="" if change.yen is None else f" ({change.yen:+,})",
        keys=", ".join(change.keys),
        rules=", ".join(change.rules),
    )


@app.command()
def impact(
    ledger: LedgerOption,
    rules: Annotated[
        list[Path] | None,
        typer.Option(
            help="An overlay file, or a folder of packs. May be repeated. By default, today's rules."
        ),
    ] = None,
    queried: Annotated[
        bool, typer.Option("--queried", help="Also list older decisions that today's rules would query.")
    ] = False,
    json: JsonOption = False,
    jobs: JobsOption = None,
    lang: LangOption = None,
) -> None:
    """Show which decisions today's or other rules would change, by how much and through which rule."""
    from claims.base.hashing import canonical
    from claims.intake.office import read_office, with_rules
    from claims.ledger import impact as assessing
    from claims.ledger.store import opened
    from claims.ledger.workers import Workers

    with command() as status, opened(ledger) as book:
        office = with_rules(read_office(None), rules or ())
        has_only_overlays = bool(rules) and not any(path.is_dir() for path in rules or ())
        texts = {} if has_only_overlays else office.texts
        proposal = assessing.Proposal(office.settings.overrides, texts, queried)
        changed = 0
        total = 0
        unpriced = 0
        for change in assessing.impact(book, proposal, Workers(jobs)):
            changed += 1
            if change.yen is not None:
                total += change.yen
            elif change.before["yen"] != change.after["yen"]:
                unpriced += 1
            if change.error:
                warn(f"{change.id}: {change.error}")
                status.at_least(BAD_INPUT)
            if json:
                emit(canonical(change._asdict()) + b"\n")
            elif not change.error:
                say(_change_line(change))
                if change.remeasured:
                    say(_("  Both are measured as today, which already differs from what is stored."))
        tell = warn if json else say  # standard output then holds nothing but JSON
        tell(
            _(
                "{changed:,} of {cases:,} cases would change, by {total:+,} yen in all; {unpriced:,} "
                "more gain or lose a settled amount",
                changed=changed,
                cases=book.count(),
                total=total,
                unpriced=unpriced,
            )
        )


@app.command()
def report(
    ledger: LedgerOption,
    out: Annotated[Path, typer.Option(help="Folder for audit.pdf and audit.xlsx.")] = Path("out"),
    office: OfficeOption = None,
    lang: LangOption = None,
) -> None:
    """Write the audit report as a PDF and a workbook."""
    from claims.ledger.store import opened
    from claims.reports.audit import AuditReport

    with command(), opened(ledger) as book:
        made = AuditReport(book)
        files = {
            out / "audit.pdf": made.pdf(Offices(office, None).of(ledger)),
            out / "audit.xlsx": made.workbook(),
        }
        write_files(files)
        for path in files:
            say(f"→ {path}")
