"""Checks the chain, and replays every record."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import orjson

from claims.base.differences import differences
from claims.base.errors import InputError
from claims.base.messages import Message, _
from claims.engine.library import Library
from claims.engine.memo import Memo
from claims.intake.stored import canonical
from claims.kinds.statuses import UNDECIDED
from claims.ledger import database, events
from claims.ledger.events import APPROVED, DECIDED, GENESIS, MAY_FOLLOW, SUPERSEDED, Event
from claims.ledger.packing import Stored, image_hashes, listed, text_hashes, unpacked_body
from claims.ledger.store import LATEST, Ledger
from claims.ledger.workers import Workers
from claims.records.record import Record
from claims.records.replay import compare, decided_again

MOST_FAULTS_KEPT = 1000
_TRACE_STARTS = b',"trace":[{"pack":'
_memo = Memo()


@dataclass
class Verdict:
    events: int = 0
    records: int = 0
    head: str = GENESIS
    fault_count: int = 0
    faults: list[str] = field(default_factory=list)

    def add(self, fault: object) -> None:
        self.fault_count += 1
        if len(self.faults) < MOST_FAULTS_KEPT:
            self.faults.append(str(fault))


class Batch(NamedTuple):
    """Stored rows, with the contents that they need."""

    rows: list[tuple[Any, ...]]
    contents: dict[str, bytes]
    images: frozenset[str]


def batches(
    ledger: Ledger, where: str = "1", on_damage: Callable[[str], None] | None = None
) -> Iterator[Batch]:
    texts, images = {}, set()
    last = ledger.rows("SELECT max(number) FROM records")[0][0] or 0
    for sha256 in ledger.contents:
        if (content := ledger.contents.get(sha256)) is None:
            if on_damage:
                on_damage(sha256)
        elif content.startswith((b"\xff\xd8", b"\x89PNG")):
            images.add(sha256)
        elif not content.startswith(b'{"case":'):  # not a dictionary
            texts[sha256] = content
    for page in ledger.paged(
        f"SELECT * FROM records r WHERE {where} AND number > :after AND number <= :last ORDER BY number",
        {"last": last},
    ):
        own = {
            name: content
            for name in {row[-2] for row in page}
            if name and (content := ledger.contents.get(name))
        }
        yield Batch(page, texts | own, frozenset(images))


@lru_cache(maxsize=256)
def _text(content: bytes) -> str:
    return content.decode()


def read(row: Stored, batch: Batch, *, trace: bool = True) -> tuple[Record, bytes]:
    """The trace and workings come last in a body, and are most of it."""
    body = unpacked_body(row, batch.contents)
    data = orjson.loads(body if trace else body.partition(_TRACE_STARTS)[0] + b"}")
    return Record(data, {sha256: _text(batch.contents[sha256]) for sha256 in text_hashes(data)}), body


def _faults(row: Stored, batch: Batch, engine: str) -> Iterator[object]:
    try:
        record, body = read(row, batch, trace=False)
        if not batch.images.issuperset(image_hashes(record.data["case"])):
            raise KeyError
        if listed(record) != row[1:-2]:
            yield _("its listing does not agree with its body")
        again = decided_again(record, engine, _memo)
        if canonical(again.data | {"product": record.data["product"]}) != body:
            record = read(row, batch)[0]
            yield from compare(record, again) or differences(
                record.data, again.data | {"product": record.data["product"]}
            )
    except (ValueError, TypeError, AttributeError):
        yield _("its body has been altered")
    except KeyError:
        yield _("a pack, setting or photograph that it needs is missing or altered")
    except InputError as error:
        yield error


def _record_fault(number: int, case_id: object, fault: object) -> str:
    return str(_("record {number} ({id}): {fault}", number=number, id=case_id, fault=fault))


def replay_batch(task: tuple[Batch, str]) -> tuple[int, list[str]]:
    batch, engine = task
    return len(batch.rows), [
        _record_fault(row[0], row[2], fault)
        for row in batch.rows
        for fault in _faults(Stored._make(row[1:]), batch, engine)
    ]


def _event_faults(
    ledger: Ledger, event: Event, previous: Event, sha256: Any, case_id: Any, status: Any, before: Any
) -> Iterator[Message]:
    if event.seq != previous.seq + 1:
        yield _(
            "the events from {first} to {last} before it are missing",
            first=previous.seq + 1,
            last=event.seq - 1,
        )
    elif sha256 is None:
        yield _("its record {number} is missing", number=event.record)
    elif not all(
        isinstance(each, str) for each in (*event[2:], sha256, previous.hash)
    ) or event.hash != events.link(previous.hash, event.seq, sha256, *event[2:6]):
        yield _("does not follow from the event before it; it was altered or moved")
    elif before not in MAY_FOLLOW.get(event.type, ()):
        yield _("{type} cannot follow {before}", type=event.type, before=before)
    elif event.type == APPROVED and status in UNDECIDED:
        yield _("has no decision to approve")
    elif event.type == APPROVED and any(
        each.seq < event.seq and each.type == DECIDED and events.same_person(str(each.who), event.who)
        for each in ledger.history(case_id)
    ):
        yield _("was prepared by {who}, who cannot also approve it", who=event.who)


def _check_chain(ledger: Ledger, verdict: Verdict, earlier_head: str | None) -> Iterator[None]:
    query = """SELECT e.*, sha256, case_id, status,
        (SELECT type FROM events p WHERE p.record = e.record AND p.seq < e.seq ORDER BY seq DESC LIMIT 1)
        FROM events e LEFT JOIN records r ON r.number = e.record WHERE seq > :after ORDER BY seq"""
    previous, found = Event(0, 0, "", "", "", "", GENESIS), earlier_head in (None, GENESIS)
    newest = 0
    for page in ledger.paged(query):
        for row in page:
            event = Event._make(row[:7])
            for fault in _event_faults(ledger, event, previous, *row[7:]):
                verdict.add(_("event {seq} ({id}): {fault}", seq=event.seq, id=row[8] or "?", fault=fault))
            if row[-1] is None and row[7] is not None:  # a record's first event; no hash covers its number
                if event.record < newest:
                    verdict.add(_record_fault(event.record, row[8], _("is out of the order of the chain")))
                newest = event.record
            previous, found = event, found or event.hash == earlier_head
        verdict.events, verdict.head = verdict.events + len(page), str(previous.hash)
        yield
    if not found:
        verdict.add(
            _(
                "the earlier head {hash} is not in the chain; the ledger was cut short or rewritten",
                hash=earlier_head,
            )
        )
    for number, case_id in ledger.rows(
        "SELECT number, case_id FROM records WHERE number NOT IN (SELECT record FROM events)"
    ):
        verdict.add(_record_fault(number, case_id, _("no event in the chain names it")))
    for number, case_id in ledger.rows(
        f"""SELECT min(number), case_id FROM {LATEST} WHERE type != '{SUPERSEDED}'
        AND case_id IN (SELECT case_id FROM records GROUP BY case_id HAVING count(*) > 1)
        GROUP BY case_id HAVING count(*) > 1"""
    ):
        verdict.add(_record_fault(number, case_id, _("is one of several current revisions")))


def verify(
    ledger: Ledger,
    workers: Workers,
    engine: str = "exact",
    earlier_head: str | None = None,
    progress: Callable[[int], None] | None = None,
) -> Verdict:
    verdict = Verdict()
    Library({}, engine=engine)
    # Text that is no longer UTF-8 must reach the checks, which then name its row.
    ledger.connection.text_factory = lambda text: text.decode(errors="replace")
    for name in database.schema_changes(ledger.connection):
        verdict.add(_("the schema has been altered: {name}", name=name))
    for (fault,) in ledger.rows("PRAGMA integrity_check(20)"):  # an index out of step would hide rows
        if fault != "ok":
            verdict.add(fault)

    def damaged(sha256: str) -> None:
        verdict.add(_("content {hash} has been altered", hash=str(sha256)[:12]))

    chain = _check_chain(ledger, verdict, earlier_head)
    for count, faults in workers.map(
        replay_batch, ((batch, engine) for batch in batches(ledger, on_damage=damaged))
    ):
        next(chain, None)  # a page of the chain, while the workers are busy
        verdict.records += count
        for fault in faults:
            verdict.add(fault)
        if progress:
            progress(verdict.records)
    for _page in chain:
        pass
    ledger.connection.text_factory = str
    return verdict
