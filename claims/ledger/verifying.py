"""Checks the chain, and replays every record."""

from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

import orjson

from claims.base.differences import differences
from claims.base.errors import InputError
from claims.base.hashing import canonical
from claims.base.messages import Message, _
from claims.documents.photos import DOCUMENTS, JPEG, PNG
from claims.engine.library import Library
from claims.engine.memo import Memo
from claims.engine.released import is_released
from claims.kinds import kind_named
from claims.kinds.abilities import steps_of
from claims.kinds.workflow import PAID
from claims.ledger import chain, database, steps
from claims.ledger.events import GENESIS, IS_REVIEW, SUPERSEDED
from claims.ledger.serialization import (
    Stored,
    listed,
    text_hashes,
    unpacked_body,
    without_trace,
)
from claims.ledger.store import LATEST, Ledger
from claims.ledger.workers import Workers
from claims.records.record import Record
from claims.records.replay import compare, decided_again

MOST_FAULTS_KEPT = 1000
_memo = Memo()


@dataclass
class Verdict:
    events: int = 0
    records: int = 0
    head: str = GENESIS
    fault_count: int = 0
    faults: list[str] = field(default_factory=list)
    edited: list[str] = field(default_factory=list)  # the ids of records decided under edited packs

    def edited_notice(self) -> Message | None:
        ids = ", ".join(self.edited[:5]) + (", …" if len(self.edited) > 5 else "")
        notice = _(
            "{count:,} records were decided under EDITED rules ({ids}); the audit report says what differs",
            count=len(self.edited),
            ids=ids,
        )
        return notice if self.edited else None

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
        elif content.startswith((JPEG, PNG, *DOCUMENTS)):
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
    body = unpacked_body(row, batch.contents)
    data = orjson.loads(body) if trace else without_trace(body)
    return Record(data, {sha256: _text(batch.contents[sha256]) for sha256 in text_hashes(data)}), body


def _faults(row: Stored, batch: Batch, engine: str, edited: list[str]) -> Iterator[object]:
    try:
        record, body = read(row, batch, trace=False)
        if not all(is_released(each["sha256"]) for each in record.data["packs"]):
            edited.append(record.id)
        if not batch.images.issuperset(record.image_hashes):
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


def replay_batch(task: tuple[Batch, str]) -> tuple[int, list[str], list[str]]:
    (batch, engine), edited = task, list[str]()
    faults = [
        _record_fault(row[0], row[2], fault)
        for row in batch.rows
        for fault in _faults(Stored._make(row[1:]), batch, engine, edited)
    ]
    return len(batch.rows), faults, edited


def check_chain(ledger: Ledger, verdict: Verdict, earlier_heads: Collection[str] = ()) -> Iterator[None]:
    """Yields after each page."""
    missing, last, newest = set(earlier_heads) - {GENESIS}, 0, 0
    for page in ledger.paged(f"{chain.LINKS} WHERE seq > :after ORDER BY seq"):
        for link in chain.links(page):
            event = link.event
            gap = _(
                "the events from {first} to {last} before it are missing", first=last + 1, last=event.seq - 1
            )
            if fault := gap if event.seq != last + 1 else chain.fault_of(link, ledger.connection):
                verdict.add(
                    _("event {seq} ({id}): {fault}", seq=event.seq, id=link.case_id or "?", fault=fault)
                )
            if link.state_before is None and link.sha256 is not None:  # no hash covers a record's number
                if event.record < newest:
                    verdict.add(
                        _record_fault(event.record, link.case_id, _("is out of the order of the chain"))
                    )
                newest = event.record
            last, verdict.head = event.seq, str(event.hash)
            missing.discard(event.hash)
        verdict.events += len(page)
        yield
    for head in sorted(missing):
        verdict.add(
            _("the earlier head {hash} is not in the chain; the ledger was cut short or rewritten", hash=head)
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


def check_steps(ledger: Ledger, verdict: Verdict) -> None:
    """That each consent and payment could have been recorded, and that nothing paid was replaced."""
    for (number,) in ledger.rows(f"SELECT DISTINCT record FROM events WHERE NOT {IS_REVIEW}"):
        with suppress(InputError):  # what cannot be read is reported with its record or event
            if entry := ledger.entry(number):
                kind, progress = kind_named(entry.kind), ledger.progress(entry)
                for step, fault in steps.faults(progress.parties, steps_of(kind), ledger.steps(entry)):
                    verdict.add(_("event {seq} ({id}): {fault}", seq=step.seq, id=entry.id, fault=fault))
                if entry.state == SUPERSEDED and progress.of_type(PAID):
                    verdict.add(_record_fault(number, entry.id, _("was replaced after it had been paid")))


def require_whole_chain(ledger: Ledger) -> None:
    """Before anything is said of all cases, as a forged event could keep one from being looked at."""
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

    pages = check_chain(ledger, verdict, earlier_heads)
    for count, faults, edited in workers.map(
        replay_batch, ((batch, engine) for batch in batches(ledger, on_damage=damaged))
    ):
        next(pages, None)  # a page of the chain, while the workers are busy
        verdict.records += count
        verdict.edited += edited
        for fault in faults:
            verdict.add(fault)
        if progress:
            progress(verdict.records)
    for _page in pages:
        pass
    check_steps(ledger, verdict)
    ledger.connection.text_factory = str
    return verdict
