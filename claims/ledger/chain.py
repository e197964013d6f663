"""Checks events against their links and the states that they may follow."""

import sqlite3
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from claims.base.messages import Message, _
from claims.kinds.statuses import UNDECIDED
from claims.ledger import events
from claims.ledger.events import APPROVED, DECIDED, GENESIS, IS_REVIEW, MAY_FOLLOW, STEPS, Event
from claims.ledger.steps import step_of

LINKS = f"""SELECT e.*, r.sha256, r.case_id, r.status,
    (SELECT type FROM events p WHERE p.record = e.record AND p.seq < e.seq AND {IS_REVIEW}
        ORDER BY seq DESC LIMIT 1),
    CASE e.seq WHEN 1 THEN '{GENESIS}' ELSE (SELECT hash FROM events p WHERE p.seq = e.seq - 1) END
    FROM events e LEFT JOIN records r ON r.number = e.record"""
PREPARERS = f"""SELECT who FROM events e JOIN records r ON r.number = e.record
    WHERE case_id = ? AND seq < ? AND type = '{DECIDED}'"""


class Link(NamedTuple):
    """An event, with what it hangs on. In a ledger that was tampered with, any of it may be anything."""

    event: Event
    sha256: Any
    case_id: Any
    status: Any
    state_before: Any
    hash_before: Any


def links(rows: Iterable[Any]) -> Iterator[Link]:
    return (Link(Event._make(row[:7]), *row[7:]) for row in rows)


def fault_of(link: Link, connection: sqlite3.Connection) -> Message | None:
    event = link.event
    if link.sha256 is None:
        return _("its record {number} is missing", number=event.record)
    texts = (*event[2:], link.sha256, link.hash_before)
    if not all(isinstance(each, str) for each in texts) or event.hash != events.link(
        link.hash_before, event.seq, link.sha256, *event[2:6]
    ):
        return _("does not follow from the event before it; it was altered or moved")
    if link.state_before not in MAY_FOLLOW.get(event.type, ()):
        return _("{type} cannot follow {before}", type=event.type, before=link.state_before)
    if event.type in STEPS:
        try:
            step_of(event)
        except ValueError:
            return _("its details cannot be read")
    if event.type == APPROVED and link.status in UNDECIDED:
        return _("has no decision to approve")
    if event.type == APPROVED and any(
        events.same_person(str(who), event.who)
        for (who,) in connection.execute(PREPARERS, (link.case_id, event.seq)).fetchall()
    ):
        return _("was prepared by {who}, who cannot also approve it", who=event.who)
    return None
