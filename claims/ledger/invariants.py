"""What holds of every ledger that any release has written, and so all that verification asks of its events.

Nothing here may be tightened, and nothing may follow today's policy, or an honest old ledger would look
tampered with. That is why it has its own table and its own way of comparing names. A new kind of event is
added to the table; a new condition on writing one goes in `transitions` or `steps`.
"""

import sqlite3
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from claims.base.messages import Message, _
from claims.ledger.events import GENESIS, IS_REVIEW, STEPS, Event, link
from claims.ledger.steps import Step, step_of

_IN_REVIEW = ("decided", "returned", "approved")
# The states that each event has ever been allowed to follow. None is before a revision's first event.
MAY_HAVE_FOLLOWED: dict[str, tuple[str | None, ...]] = {
    "decided": (None, "returned", "superseded"),
    "returned": ("decided",),
    "approved": ("decided",),
    "superseded": _IN_REVIEW,
    "explained": ("approved",),
    "agreed": ("approved",),
    "paid": ("approved",),
    "borne": ("approved",),
    "withdrawn": _IN_REVIEW,
    "no_damage": _IN_REVIEW,
    "undone": _IN_REVIEW,
}
# A result with one of these as its `status` has never been open to approval.
NO_DECISION = ("needs_review", "further_survey")

LINKS = f"""SELECT e.*, r.sha256, r.case_id,
    (SELECT type FROM events p WHERE p.record = e.record AND p.seq < e.seq AND {IS_REVIEW}
        ORDER BY seq DESC LIMIT 1),
    CASE e.seq WHEN 1 THEN '{GENESIS}' ELSE (SELECT hash FROM events p WHERE p.seq = e.seq - 1) END
    FROM events e LEFT JOIN records r ON r.number = e.record"""
PREPARERS = """SELECT who FROM events JOIN records ON number = record
    WHERE case_id = ? AND seq < ? AND type = 'decided'"""


class Link(NamedTuple):
    """An event, with what it hangs on. In a ledger that was tampered with, any of it may be anything."""

    event: Event
    sha256: Any
    case_id: Any
    state_before: Any
    hash_before: Any


def links(rows: Iterable[Any]) -> Iterator[Link]:
    """Reads the rows of the query `LINKS`."""
    width = len(Event._fields)
    return (Link(Event._make(row[:width]), *row[width:]) for row in rows)


def _has_its_hash(found: Link) -> bool:
    event = found.event
    hashed = (found.sha256, event.type, event.who, event.at, event.why)
    if set(map(type, (found.hash_before, *hashed))) != {str}:
        return False
    return event.hash == link(found.hash_before, event.seq, *hashed)


def _plain_name(name: object) -> str:
    return "".join(unicodedata.normalize("NFKC", str(name)).split()).casefold()


def fault_of(found: Link, connection: sqlite3.Connection) -> Message | None:
    """Returns what is wrong with one event, or None if it could have been written."""
    event = found.event
    if found.sha256 is None:
        return _("its record {number} is missing", number=event.record)
    if not _has_its_hash(found):
        return _("does not follow from the event before it; it was altered or moved")
    if found.state_before not in MAY_HAVE_FOLLOWED.get(event.type, ()):
        return _("{type} cannot follow {before}", type=event.type, before=found.state_before)
    if event.type in STEPS:
        try:
            step_of(event)
        except ValueError:
            return _("its details cannot be read")
    if event.type == "approved":
        preparers = connection.execute(PREPARERS, (found.case_id, event.seq)).fetchall()
        if _plain_name(event.who) in {_plain_name(who) for (who,) in preparers}:
            return _("was prepared by {who}, who cannot also approve it", who=event.who)
    return None


def payment_faults(steps: Sequence[Step], owed: Mapping[str, int | None]) -> Iterator[tuple[Step, Message]]:
    """Yields each payment on one claim that pays a person twice, or not what `owed` has under their key."""
    standing: dict[str, Step] = {}
    for step in steps:
        if step.type == "undone":
            standing = {party: paid for party, paid in standing.items() if paid.seq != step.undoes}
        if step.type != "paid":
            continue
        if earlier := standing.get(step.party):
            yield step, _("{name} was already paid, on {day}", name=step.name, day=earlier.on)
        elif step.yen != owed.get(step.party):
            yield step, _("no such amount is owed to {name}", name=step.name)
        standing[step.party] = step
