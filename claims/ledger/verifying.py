"""Checks the chain against the invariants, replays every record, and rebuilds the index."""

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

import orjson

from claims.base.errors import InputError
from claims.base.messages import Message, _
from claims.documents.photos import DOCUMENTS, JPEG, PNG
from claims.engine.library import Library
from claims.engine.memo import Memo
from claims.engine.released import is_released
from claims.kinds.workflow import PAID
from claims.ledger import database, invariants
from claims.ledger.events import APPROVED, GENESIS, SUPERSEDED
from claims.ledger.index import private_index
from claims.ledger.search import Listing, listing_of
from claims.ledger.serialization import (
    STORED_COLUMNS,
    BodyWriter,
    Stored,
    record_from,
    unpacked_body,
    without_trace,
)
from claims.ledger.store import IS_CURRENT, LATEST, Ledger
from claims.ledger.workers import Workers
from claims.records.comparison import is_outdated
from claims.records.record import Record
from claims.records.releases import anachronisms
from claims.records.replay import body_again, replay
from claims.version import release_order

MOST_FAULTS_KEPT = 1000
MOST_IDS_NAMED = 5
ORDER_MATTERS_FROM = (0, 3)  # until this release wrote to a ledger, releases could take turns at it
_memo = Memo()


def _some_of(ids: list[str]) -> str:
    return ", ".join(ids[:MOST_IDS_NAMED]) + (", …" if len(ids) > MOST_IDS_NAMED else "")


@dataclass
class Verdict:
    """What verification found. A ledger stands if there is no fault."""

    events: int = 0
    records: int = 0
    head: str = GENESIS
    fault_count: int = 0
    faults: list[str] = field(default_factory=list)
    edited: list[str] = field(default_factory=list)  # the ids of records decided under edited packs
    rules_only: list[str] = field(default_factory=list)  # of those that passed only the rules check
    backwards: list[str] = field(default_factory=list)  # of those of an earlier release than one before
    newest_release: tuple[int, ...] = ()

    def notices(self) -> Iterator[Message]:
        """Yields what an auditor should know even of a ledger that stands."""
        if self.edited:
            yield _(
                "{count:,} records were decided under EDITED rules ({ids}); the audit report "
                "says what differs",
                count=len(self.edited),
                ids=_some_of(self.edited),
            )
        if self.rules_only:
            yield _(
                "{count:,} records of an earlier way of measuring were checked by their rules only ({ids}); "
                "claims audit impact says which would be decided differently today",
                count=len(self.rules_only),
                ids=_some_of(self.rules_only),
            )
        if self.backwards:
            yield _(
                "{count:,} records were stored by an earlier release after a later one had been used "
                "({ids}); update every computer that writes to this ledger",
                count=len(self.backwards),
                ids=_some_of(self.backwards),
            )

    def add(self, fault: object) -> None:
        self.fault_count += 1
        if len(self.faults) < MOST_FAULTS_KEPT:
            self.faults.append(str(fault))

    def add_for_record(self, number: int, case_id: object, fault: object) -> None:
        self.add(_("record {number} ({id}): {fault}", number=number, id=case_id, fault=fault))

    def add_for_event(self, seq: int, case_id: object, fault: object) -> None:
        self.add(_("event {seq} ({id}): {fault}", seq=seq, id=case_id or "?", fault=fault))


class Batch(NamedTuple):
    """Stored rows by number, with the texts and dictionaries that they need, and the pictures' hashes."""

    rows: dict[int, Stored]
    contents: dict[str, bytes]
    images: frozenset[str]


def batches(
    ledger: Ledger, *, only_current: bool = False, on_damage: Callable[[str], None] | None = None
) -> Iterator[Batch]:
    """Yields the records that were there at the start, a page at a time, for workers that have no ledger."""
    texts = {}
    images = set()
    last = ledger.rows("SELECT max(number) FROM records")[0][0] or 0
    for sha256 in ledger.contents:
        content = ledger.contents.get(sha256)
        if content is None:
            if on_damage:
                on_damage(sha256)
        elif content.startswith((JPEG, PNG, *DOCUMENTS)):
            images.add(sha256)
        elif not content.startswith(b'{"case":'):  # which is a dictionary, and goes only with its page
            texts[sha256] = content
    source = f"{LATEST} WHERE {IS_CURRENT} AND" if only_current else "records WHERE"
    query = (
        f"SELECT number, {STORED_COLUMNS} FROM {source} number > :after AND number <= :last ORDER BY number"
    )
    for page in ledger.paged(query, {"last": last}):
        rows = {number: Stored._make(columns) for number, *columns in page}
        names = {row.dictionary for row in rows.values()}
        dictionaries = {name: content for name in names if name and (content := ledger.contents.get(name))}
        yield Batch(rows, texts | dictionaries, frozenset(images))


@dataclass
class _Replayed:
    """What a worker found of one record."""

    number: int
    case_id: str
    sha256: str
    faults: list[str] = field(default_factory=list)
    listing: Listing | None = None
    release: tuple[int, ...] = ()
    is_edited: bool = False
    is_rules_only: bool = False
    is_undecided: bool = False


def _replays_to_the_byte(record: Record, body: bytes, engine: str, writer: BodyWriter) -> bool:
    """Makes the full check without parsing the stored trace. Nearly every record passes it."""
    with suppress(InputError):
        return not any(anachronisms(record)) and writer.write(body_again(record, engine, _memo)) == body
    return False


def _replay_one(number: int, row: Stored, batch: Batch, engine: str, writer: BodyWriter) -> _Replayed:
    found = _Replayed(number, row.case_id, row.sha256)
    faults: list[object] = []
    try:
        body = unpacked_body(row, batch.contents)
        record = record_from(without_trace(body), batch.contents)
        found.is_edited = not all(is_released(each["sha256"]) for each in record.body["packs"])
        found.is_undecided = record.result.get("status") in invariants.NO_DECISION
        if not batch.images.issuperset(record.image_hashes):
            raise KeyError
        if not row.identifies(record):
            faults.append(_("its listing does not agree with its body"))
        found.listing = listing_of(record)
        found.release = release_order(record.body["product"])
        if not _replays_to_the_byte(record, body, engine, writer):
            replayed = replay(Record(orjson.loads(body), record.contents), engine)
            found.is_rules_only = replayed.checked == "rules"
            faults += replayed.differences
    except (ValueError, TypeError, AttributeError):
        faults.append(_("its body has been altered"))
    except KeyError:
        faults.append(_("a pack, setting or photograph that it needs is missing or altered"))
    except InputError as error:
        faults.append(error)
    found.faults = list(map(str, faults))
    return found


def _replay_batch(task: tuple[Batch, str]) -> list[_Replayed]:
    batch, engine = task
    writer = BodyWriter()
    return [_replay_one(number, row, batch, engine, writer) for number, row in batch.rows.items()]


def check_chain(ledger: Ledger, verdict: Verdict, earlier_heads: Collection[str] = ()) -> Iterator[None]:
    """Adds the chain's faults to the verdict. It yields after each page, so that other work can go on."""
    missing_heads = set(earlier_heads) - {GENESIS}
    last_seq = 0
    newest_record = 0
    for page in ledger.paged(f"{invariants.LINKS} WHERE seq > :after ORDER BY seq"):
        for link in invariants.links(page):
            event = link.event
            if event.seq != last_seq + 1:
                gap = _(
                    "the events from {first} to {last} before it are missing",
                    first=last_seq + 1,
                    last=event.seq - 1,
                )
                verdict.add_for_event(event.seq, link.case_id, gap)
            elif fault := invariants.fault_of(link, ledger.connection):
                verdict.add_for_event(event.seq, link.case_id, fault)
            if link.state_before is None and link.sha256 is not None:  # no hash covers a record's number
                if event.record < newest_record:
                    verdict.add_for_record(event.record, link.case_id, _("is out of the order of the chain"))
                newest_record = event.record
            last_seq = event.seq
            verdict.head = str(event.hash)
            missing_heads.discard(event.hash)
        verdict.events += len(page)
        yield
    for head in sorted(missing_heads):
        verdict.add(
            _("the earlier head {hash} is not in the chain; the ledger was cut short or rewritten", hash=head)
        )
    _check_revisions(ledger, verdict)


def _check_revisions(ledger: Ledger, verdict: Verdict) -> None:
    """Checks that every record is in the chain, and that no case has two current revisions."""
    unnamed = "SELECT number, case_id FROM records WHERE number NOT IN (SELECT record FROM events)"
    for number, case_id in ledger.rows(unnamed):
        verdict.add_for_record(number, case_id, _("no event in the chain names it"))
    rivals = f"""SELECT min(number), case_id FROM {LATEST} WHERE {IS_CURRENT}
        AND case_id IN (SELECT case_id FROM records GROUP BY case_id HAVING count(*) > 1)
        GROUP BY case_id HAVING count(*) > 1"""
    for number, case_id in ledger.rows(rivals):
        verdict.add_for_record(number, case_id, _("is one of several current revisions"))


def _check_payments(ledger: Ledger, verdict: Verdict) -> None:
    """Checks that each payment was owed and was made once, and that nothing paid was replaced."""
    paid = [number for (number,) in ledger.rows("SELECT DISTINCT record FROM events WHERE type = ?", [PAID])]
    for entry in ledger.numbered(paid):
        with suppress(InputError):  # what cannot be read is reported with its record or event
            progress = ledger.progress(entry)
            owed = {party.key: party.yen for party in progress.parties}
            for step, fault in invariants.payment_faults(ledger.steps(entry), owed):
                verdict.add_for_event(step.seq, entry.id, fault)
            if entry.state == SUPERSEDED and progress.of_type(PAID):
                verdict.add_for_record(entry.number, entry.id, _("was replaced after it had been paid"))


def _check_file(ledger: Ledger, verdict: Verdict) -> None:
    for name in database.schema_changes(ledger.connection):
        verdict.add(_("the schema has been altered: {name}", name=name))
    for (fault,) in ledger.rows("PRAGMA integrity_check(20)"):  # an index out of step would hide rows
        if fault != "ok":
            verdict.add(fault)


def _stands_unconfirmed(ledger: Ledger, number: int) -> bool:
    """Says whether a revision is current although today's measuring gives another result."""
    entry = ledger.entry(number)
    if entry is None or entry.state == SUPERSEDED:
        return False
    with suppress(InputError):  # a broken link is reported with its event
        return is_outdated(ledger.record(entry, images=False))
    return False


def _note(ledger: Ledger, verdict: Verdict, found: _Replayed) -> None:
    """Adds one record to the verdict. Records must come in the order of the chain."""
    verdict.records += 1
    if found.is_edited:
        verdict.edited.append(found.case_id)
    if found.is_undecided and ledger.was_ever(found.number, APPROVED):
        verdict.add_for_record(found.number, found.case_id, _("has no decision to approve"))
    for fault in found.faults:
        verdict.add_for_record(found.number, found.case_id, fault)
    if found.faults:
        return
    if found.is_rules_only:
        verdict.rules_only.append(found.case_id)
    if found.release >= verdict.newest_release:
        verdict.newest_release = found.release
        return
    # Only its place in the chain could have vouched for its facts.
    is_doubtful = found.is_rules_only and verdict.newest_release >= ORDER_MATTERS_FROM
    if is_doubtful and _stands_unconfirmed(ledger, found.number):
        cause = _(
            "was stored by an earlier release than a record before it, and today's measuring gives another "
            "result. Update the computer that stored it, and decide the case again"
        )
        verdict.add_for_record(found.number, found.case_id, cause)
    else:
        verdict.backwards.append(found.case_id)


def require_whole_chain(ledger: Ledger) -> None:
    """Refuses a broken chain. Reports on all cases ask this first, as a forged event could hide a case."""
    verdict = Verdict()
    for _page in check_chain(ledger, verdict):
        pass
    if verdict.faults:
        raise database.damaged(verdict.faults[0], ledger.path)


def verify(
    ledger: Ledger,
    workers: Workers,
    engine: str = "exact",
    earlier_heads: Collection[str] = (),
    progress: Callable[[int], None] | None = None,
) -> Verdict:
    """Checks the whole ledger. Its index is derived afresh, since that guards against double payment."""
    verdict = Verdict()
    Library({}, engine=engine)
    # Text that is no longer UTF-8 must reach the checks, which then name its row.
    ledger.connection.text_factory = lambda text: text.decode(errors="replace")
    _check_file(ledger, verdict)

    def damaged(sha256: str) -> None:
        verdict.add(_("content {hash} has been altered", hash=str(sha256)[:12]))

    chain_pages = check_chain(ledger, verdict, earlier_heads)
    tasks = ((batch, engine) for batch in batches(ledger, on_damage=damaged))
    with private_index(ledger) as fresh:
        for page in workers.map(_replay_batch, tasks):
            next(chain_pages, None)  # while the workers are busy
            for found in page:
                _note(ledger, verdict, found)
            listings = {found.sha256: found.listing for found in page if found.listing}
            fresh.catch_up(listings, until=ledger.first_seq(page[-1].number))
            if progress:
                progress(verdict.records)
        for _page in chain_pages:
            pass
        _check_payments(ledger, verdict)
        ledger.index.replace_with(fresh)
    ledger.connection.text_factory = str
    return verdict
