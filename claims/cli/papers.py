"""claims papers."""

from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import write_files
from claims.cli.common import (
    LangOption,
    OfficeOption,
    Offices,
    Status,
    command,
    emit,
    expanded,
    local_ledger,
    say,
    warn,
)

if TYPE_CHECKING:
    from claims.intake.office import Office
    from claims.ledger.store import Entry, Ledger
    from claims.records.record import Record

MOST_MERGED = 10_000


class _Source(NamedTuple):
    """A record, with the name by which errors call it and whatever vouches for it."""

    name: object
    record: "Record"
    entry: "Entry | None" = None
    is_signed: bool = False


def _from_files(names: list[str], office: "Office", status: Status) -> Iterator[_Source]:
    from claims.documents.signing import signature_of
    from claims.intake.text import read_bytes
    from claims.records.record import MAX_RECORD_BYTES, parse_record

    for path in expanded(list(map(Path, names))):
        with status.guard(path):
            content = read_bytes(path, MAX_RECORD_BYTES)
            record = parse_record(content)
            is_signed = content.startswith(b"%PDF") and signature_of(content, office.certificates) == "valid"
            yield _Source(path, record, is_signed=is_signed)


def _from_ledger(ledger: "Ledger", ids: list[str], status: Status, *, approved: bool) -> Iterator[_Source]:
    from claims.ledger.events import APPROVED
    from claims.ledger.verifying import require_whole_chain
    from claims.records.rendering import has_papers

    if not ids:
        require_whole_chain(ledger)
    every = (each for each in ledger.entries() if not approved or each.state == APPROVED)
    for each in ids or every:
        with status.guard(ledger.path):
            entry = ledger.find(each) if isinstance(each, str) else each
            record = ledger.record(entry)
            if approved and entry.state != APPROVED:
                raise refusal(_("is not approved"), entry.id)
            if ids or has_papers(entry.kind, entry.status):
                yield _Source(entry.id, record, entry)


def papers(
    records: Annotated[
        list[str] | None,
        typer.Argument(metavar="[RECORD]...", help="Records; with --ledger, ids, and by default every case."),
    ] = None,
    out: Annotated[Path, typer.Option(help="Folder for the papers.")] = Path("out"),
    ledger: Annotated[
        Path | None, typer.Option(help="The ledger that says which are approved.", callback=local_ledger)
    ] = None,
    approved: Annotated[bool, typer.Option("--approved", help="Only approved cases.")] = False,
    merge: Annotated[Path | None, typer.Option(help="Write one PDF in posting order instead.")] = None,
    duplex: Annotated[
        bool, typer.Option("--duplex", help="With --merge, start each paper on a sheet of its own.")
    ] = False,
    wording: Annotated[bool, typer.Option("--wording", help="Print the papers' words, to edit.")] = False,
    office: OfficeOption = None,
    lang: LangOption = None,
) -> None:
    """Write what goes out: notices, consent forms, invoices and certificates."""
    from claims.base.resources import shipped
    from claims.ledger.store import opened
    from claims.services.papers import Outgoing, PaperRun, files_of, merged

    if wording:
        emit((shipped("forms") / "papers.yaml").read_bytes())
        return
    with command() as status, opened(ledger) if ledger else nullcontext() as book:
        if not ledger and (approved or not records):
            raise refusal(_("is required"), "--ledger" if approved else "RECORD")
        if merge and merge.suffix.lower() != ".pdf":
            raise refusal(_("must end in .pdf"), "--merge")
        settings = Offices(office, None).of(ledger or Path("here"))
        if book:
            sources = _from_ledger(book, records or [], status, approved=approved)
        else:
            sources = _from_files(records or [], settings, status)
        run = PaperRun(distinct_ids=True)
        gathered: list[Outgoing] = []
        count = 0
        drafts = 0
        for source in sources:
            with status.guard(source.name):
                own = run.papers_of(source.record, settings, source.entry, is_signed=source.is_signed)
                while run.warnings:
                    warn(run.warnings.pop())
                if merge:
                    gathered += own
                elif own:
                    write_files({out / name: pdf for name, pdf in files_of(own, settings).items()})
                count += len(own)
                drafts += sum(1 for each in own if not each.review.approver)
            if len(gathered) > MOST_MERGED:
                raise refusal(
                    _("takes at most {limit:,} papers; name fewer cases", limit=MOST_MERGED), "--merge"
                )
        if merge and gathered:
            write_files({merge: merged(gathered, settings, duplex=duplex)})
        say(_("Wrote {count:,} papers to {path}", count=count, path=merge or out))
        if drafts:
            warn(
                _("{count:,} of them are marked 案 or 差替済, as no ledger shows them approved", count=drafts)
            )
