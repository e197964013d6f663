"""Which stored decisions other rules would change. Nothing is written."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from claims.base.errors import InputError
from claims.base.messages import _
from claims.engine.library import Texts, shipped_texts
from claims.engine.model import Override
from claims.intake.office import Office
from claims.ledger.serialization import unpack
from claims.ledger.store import PAGE, Ledger
from claims.ledger.verifying import Batch, batches
from claims.ledger.workers import Workers
from claims.records import comparison
from claims.records.deciding import decide
from claims.records.record import Record
from claims.records.replay import stored_case, stored_office
from claims.version import MEASURING


class Proposal(NamedTuple):
    """Overrides alone are laid over each record's own rules, so that only they make the difference.

    Packs are written for this release, so with `texts` every case is measured as it is today.
    """

    overrides: Mapping[str, Override]
    texts: Texts
    queried: bool = False  # also list a decision that stands, but would now be queried

    def over(self, office: Office) -> Office:
        # A changed verdict may call on a pack that the stored decision never reached.
        texts = {
            name: {edition: self.texts.get(name, {}).get(edition, text) for edition, text in editions.items()}
            for name, editions in {**shipped_texts(), **self.texts, **office.texts}.items()
        }
        return Office(
            office.settings.model_copy(update={"overrides": {**office.settings.overrides, **self.overrides}}),
            texts,
        )


class Change(NamedTuple):
    number: int
    id: str
    before: dict[str, Any]  # status, outcome and yen
    after: dict[str, Any]
    yen: int | None  # the difference, where both amounts are known
    keys: list[str]
    rules: list[str]
    error: str = ""


def _gist(record: Record) -> dict[str, Any]:
    gist = record.summary
    return {"status": gist.status, "outcome": gist.outcome, "yen": gist.yen}


def _change(number: int, record: Record, office: Office, proposal: Proposal) -> Change | None:
    try:
        again = decide(
            stored_case(record), office, measuring=MEASURING if proposal.texts else record.measuring
        )
    except InputError as error:
        return Change(
            number,
            record.id,
            _gist(record),
            {"status": "needs_review", "outcome": "", "yen": None},
            None,
            [],
            [],
            str(error),
        )
    keys = list(dict.fromkeys(each.path.split(".")[0] for each in comparison.changes(record, again)))
    if proposal.queried and again.queries and "queries" not in record.result:
        keys.append("queries")
    if not keys:
        return None
    before, after = _gist(record), _gist(again)
    yen = None if before["yen"] is None or after["yen"] is None else after["yen"] - before["yen"]
    rules = (
        sorted({query["code"] for query in again.queries})
        if keys == ["queries"]
        else comparison.first_rules(record, again, keys)
    )
    return Change(number, record.id, before, after, yen, keys, rules)


def changes_in(task: tuple[Batch, Proposal]) -> list[Change]:
    batch, proposal = task
    touched = {*proposal.texts, *(key.partition(".")[0] for key in proposal.overrides)}
    offices: dict[int, tuple[Office, Office]] = {}
    changes = []
    for number, row in batch.rows.items():
        try:
            record = unpack(row, batch.contents, images=False)
        except (ValueError, KeyError):
            unknown = {"status": "needs_review", "outcome": "", "yen": None}
            changes.append(
                Change(
                    number,
                    row.case_id,
                    unknown,
                    unknown,
                    None,
                    [],
                    [],
                    str(_("the stored record is damaged or altered; run claims audit verify")),
                )
            )
            continue
        if any(each["name"] in touched for each in record.data["packs"]):
            office = stored_office(record)
            if id(office) not in offices:
                offices[id(office)] = office, proposal.over(office)
            if change := _change(number, record, offices[id(office)][1], proposal):
                changes.append(change)
    return changes


def impact(
    ledger: Ledger, proposal: Proposal, workers: Workers, progress: Callable[[int], None] | None = None
) -> Iterator[Change]:
    for pages, changes in enumerate(
        workers.map(changes_in, ((batch, proposal) for batch in batches(ledger, only_current=True))), 1
    ):
        if progress:
            progress(pages * PAGE)
        yield from changes
