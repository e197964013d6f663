"""Which stored decisions other rules would change. Nothing is written."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from claims.engine.library import Texts
from claims.engine.model import Override
from claims.errors import InputError
from claims.intake.office import Office, shipped_texts
from claims.ledger.events import SUPERSEDED
from claims.ledger.packing import Stored
from claims.ledger.store import Ledger
from claims.ledger.verifying import Batch, batches, read
from claims.ledger.workers import Workers
from claims.messages import _
from claims.records.deciding import decide
from claims.records.digest import digest_of
from claims.records.record import Record
from claims.records.replay import by_rule, differences, stored_case, stored_office

CURRENT = f"(SELECT type FROM events WHERE record = r.number ORDER BY seq DESC LIMIT 1) != '{SUPERSEDED}'"


class Proposal(NamedTuple):
    """Laid over each record's own rules, so that only the proposal makes the difference."""

    overrides: Mapping[str, Override]
    texts: Texts

    def over(self, office: Office) -> Office:
        # A changed verdict may call on a pack that the stored decision never reached.
        texts = {
            name: {edition: self.texts.get(name, {}).get(edition, text) for edition, text in editions.items()}
            for name, editions in {**shipped_texts(), **self.texts, **office._texts}.items()
        }
        return Office(
            office._settings.model_copy(
                update={"overrides": {**office._settings.overrides, **self.overrides}}
            ),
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
    gist = digest_of(record)
    return {"status": gist.status, "outcome": gist.outcome, "yen": gist.yen}


def _first_rules(record: Record, again: Record) -> list[str]:
    """The rules whose value changed although no rule that they read did."""
    old, new = by_rule(record), by_rule(again)
    changed = [key for key in new if key not in old or old[key]["value"] != new[key]["value"]]
    library = again._library()
    first = []
    for key in changed:
        pack = library.pack(key.partition(".")[0])
        sources = [
            f"{(pack.spec.inputs[name].from_pack if name in pack.spec.inputs else pack.name)}.{name}"
            for name in new[key]["inputs"]
        ]
        if not set(sources) & set(changed):
            first.append(key)
    return first or changed[:1]


def _change(number: int, record: Record, office: Office) -> Change | None:
    try:
        again = decide(stored_case(record), office)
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
    keys = list(dict.fromkeys(each.path.split(".")[0] for each in differences(record.result, again.result)))
    keys = [key for key in keys if key != "notes"]
    if not keys:
        return None
    before, after = _gist(record), _gist(again)
    yen = None if before["yen"] is None or after["yen"] is None else after["yen"] - before["yen"]
    return Change(number, record.id, before, after, yen, keys, _first_rules(record, again))


def changes_in(task: tuple[Batch, Proposal]) -> list[Change]:
    batch, proposal = task
    touched = {*proposal.texts, *(key.partition(".")[0] for key in proposal.overrides)}
    offices: dict[int, tuple[Office, Office]] = {}
    changes = []
    for row in batch.rows:
        try:
            record = read(Stored._make(row[1:]), batch)[0]
        except (ValueError, KeyError):
            unknown = {"status": row[4], "outcome": "", "yen": None}
            changes.append(
                Change(
                    row[0],
                    row[2],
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
            if change := _change(row[0], record, offices[id(office)][1]):
                changes.append(change)
    return changes


def impact(ledger: Ledger, proposal: Proposal, workers: Workers) -> Iterator[Change]:
    for changes in workers.map(changes_in, ((batch, proposal) for batch in batches(ledger, CURRENT))):
        yield from changes
