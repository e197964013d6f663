"""claims papers."""

from collections.abc import Iterator
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from claims.base.errors import refusal
from claims.base.messages import _
from claims.base.output import same_file_key, write_files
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
    from claims.kinds.view import Review
    from claims.ledger.store import Ledger
    from claims.records.record import Record

MOST_MERGED = 10_000


def _from_files(names: list[str], status: Status) -> Iterator[tuple[object, "Record", "Review"]]:
    from claims.kinds.view import Review
    from claims.records.record import read_record

    for path in expanded(list(map(Path, names))):
        with status.guard(path):
            yield path, read_record(path), Review()


def _from_ledger(
    ledger: "Ledger", ids: list[str], status: Status, *, approved: bool
) -> Iterator[tuple[object, "Record", "Review"]]:
    from claims.ledger.events import APPROVED
    from claims.ledger.verifying import require_whole_chain
    from claims.records.rendering import has_papers
    from claims.services.issuing import review_of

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
                yield entry.id, record, review_of(entry)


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
    from claims.records.comparison import is_outdated
    from claims.services.papers import Outgoing, files_of, merged, outgoing

    if wording:
        emit((shipped("forms") / "papers.yaml").read_bytes())
        return
    with command() as status, opened(ledger) if ledger else nullcontext() as book:
        if not ledger and (approved or not records):
            raise refusal(_("is required"), "--ledger" if approved else "RECORD")
        if merge and merge.suffix.lower() != ".pdf":
            raise refusal(_("must end in .pdf"), "--merge")
        settings = Offices(office, None).of(ledger or Path("here"))
        found = (
            _from_ledger(book, records or [], status, approved=approved)
            if book
            else _from_files(records or [], status)
        )
        gathered: list[Outgoing] = []
        taken: dict[str, str] = {}
        count = drafts = 0
        for source, record, review in found:
            with status.guard(source):
                own = outgoing(record, settings, review)
                if (key := same_file_key(own[0].file_name)) in taken:
                    if taken[key] == record.sha256:  # as its PDF and again as its JSON
                        continue
                    raise refusal(_("{id} is already the id of a different case", id=record.id))
                taken[key] = record.sha256
                if is_outdated(record):
                    warn(
                        _(
                            "{id}: today's release would decide it differently. See claims replay "
                            "before you send it",
                            id=record.id,
                        )
                    )
                if merge:
                    gathered += own
                else:
                    write_files({out / name: pdf for name, pdf in files_of(own, settings).items()})
                count, drafts = count + len(own), drafts + len(own) * (not review.approver)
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
