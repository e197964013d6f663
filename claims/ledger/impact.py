"""Which stored decisions other rules would change. Nothing is written."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from typing_extensions import TypedDict

from claims.base.errors import InputError
from claims.base.messages import _
from claims.engine.library import Texts, reads_todays_facts, shipped_texts
from claims.engine.model import Override
from claims.intake.office import Office
from claims.kinds.statuses import NEEDS_REVIEW
from claims.ledger.serialization import Stored, unpack
from claims.ledger.store import PAGE, Ledger
from claims.ledger.verifying import Batch, batches
from claims.ledger.workers import Workers
from claims.records.comparison import changes, decided_today, first_rules, office_today
from claims.records.record import Record
from claims.records.replay import stored_office


class Proposal(NamedTuple):
    """Other values for parameters, other packs, or both.

    Overrides alone are laid over each record's own rules, so that only they make the difference.
    """

    overrides: Mapping[str, Override]
    texts: Texts
    queried: bool = False  # also list a decision that stands, but would now be queried

    def over(self, office: Office) -> Office:
        """Returns the office with the proposal's packs in place of its own, and its overrides added."""
        # A changed verdict may call on a pack that the stored decision never reached.
        texts = {
            name: {edition: self.texts.get(name, {}).get(edition, text) for edition, text in editions.items()}
            for name, editions in {**shipped_texts(), **self.texts, **office.texts}.items()
        }
        overrides = {**office.settings.overrides, **self.overrides}
        return Office(office.settings.model_copy(update={"overrides": overrides}), texts)


class Decision(TypedDict):
    """What a record decides, in brief."""

    status: str
    outcome: str
    yen: int | None


UNDECIDED = Decision(status=NEEDS_REVIEW, outcome="", yen=None)


class Change(NamedTuple):
    """How one case would change: in which result keys, and through which rules.

    With `remeasured`, `before` is not the stored decision but today's, which differs from it already.
    """

    number: int
    id: str
    before: Decision
    after: Decision
    yen: int | None  # the difference, where both amounts are known
    keys: list[str]
    rules: list[str]
    error: str = ""
    remeasured: bool = False


def _decision(record: Record) -> Decision:
    summary = record.summary
    return Decision(status=summary.status, outcome=summary.outcome, yen=summary.yen)


def _usable_office(record: Record) -> Office:
    """Returns the record's own rules, or today's if its own read facts that are no longer measured."""
    office = stored_office(record)
    library = office.library()
    if all(reads_todays_facts(library.pack(each["name"])) for each in record.body["packs"]):
        return office
    return office_today(record)


def _change(
    number: int, stored: Record, office: Office, proposed: Office, proposal: Proposal
) -> Change | None:
    try:
        # A case can be measured only in today's way. What that alone changes is not the overrides' doing.
        remeasures = stored.is_measured_otherwise_today and not proposal.texts
        record = decided_today(stored, office) if remeasures else stored
        again = decided_today(stored, proposed)
    except InputError as error:
        return Change(number, stored.id, _decision(stored), UNDECIDED, None, [], [], str(error))
    keys = list(dict.fromkeys(each.path.split(".")[0] for each in changes(record, again)))
    if proposal.queried and again.queries and "queries" not in stored.result:
        keys.append("queries")
    if not keys:
        return None
    before = _decision(record)
    after = _decision(again)
    yen = None if before["yen"] is None or after["yen"] is None else after["yen"] - before["yen"]
    if keys == ["queries"]:
        rules = sorted({query["code"] for query in again.queries})
    else:
        rules = first_rules(record, again, keys)
    return Change(number, stored.id, before, after, yen, keys, rules, remeasured=before != _decision(stored))


def _damaged(number: int, row: Stored) -> Change:
    error = str(_("the stored record is damaged or altered; run claims audit verify"))
    return Change(number, row.case_id, UNDECIDED, UNDECIDED, None, [], [], error)


def _changes_in(task: tuple[Batch, Proposal]) -> list[Change]:
    batch, proposal = task
    touched = {*proposal.texts, *(key.partition(".")[0] for key in proposal.overrides)}
    proposed: dict[int, tuple[Office, Office]] = {}  # by the id of the office, which is kept so that it lasts
    found = []
    for number, row in batch.rows.items():
        try:
            record = unpack(row, batch.contents)
        except (ValueError, KeyError):
            found.append(_damaged(number, row))
            continue
        is_untouched = touched.isdisjoint(each["name"] for each in record.body["packs"])
        if is_untouched and not record.is_of_earlier_measuring:  # which might now run further packs
            continue
        office = _usable_office(record)
        if id(office) not in proposed:
            proposed[id(office)] = (office, proposal.over(office))
        if change := _change(number, record, *proposed[id(office)], proposal):
            found.append(change)
    return found


def impact(
    ledger: Ledger, proposal: Proposal, workers: Workers, progress: Callable[[int], None] | None = None
) -> Iterator[Change]:
    """Yields each current decision that the proposal would change, or that cannot be decided under it."""
    tasks = ((batch, proposal) for batch in batches(ledger, only_current=True))
    for pages, found in enumerate(workers.map(_changes_in, tasks), 1):
        if progress:
            progress(pages * PAGE)
        yield from found
