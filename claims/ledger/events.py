"""The events of the chain, and the hash that links each to the one before."""

import getpass
from datetime import datetime
from typing import NamedTuple

from claims.base.errors import BadValueError, refusal
from claims.base.hashing import canonical, sha256_of
from claims.base.messages import _
from claims.fields.scalars import Words
from claims.fields.spellings import JAPAN, folded
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, NO_DAMAGE, PAID, UNDONE, WITHDRAWN

# The events of review. The latest of them is a revision's state.
DECIDED = "decided"
RETURNED = "returned"
APPROVED = "approved"
SUPERSEDED = "superseded"
# The events that follow a decision, and leave its state as it is.
STEPS = (EXPLAINED, AGREED, PAID, WITHDRAWN, BORNE, NO_DAMAGE, UNDONE)
IS_REVIEW = f"type NOT IN {STEPS}"
GENESIS = "0" * 64  # the hash before the first event


class Event(NamedTuple):
    """A row of `events`. `record` is the number of the revision that it is about."""

    seq: int
    record: int
    type: str
    who: str
    at: str
    why: str
    hash: str


class Head(NamedTuple):
    """The last event of a chain. Its hash covers every event and record up to there."""

    seq: int = 0
    hash: str = GENESIS


def link(previous: str, seq: int, record_sha256: str, event_type: str, who: str, at: str, why: str) -> str:
    """Returns an event's hash, given that of the event before it."""
    return sha256_of(canonical([previous, seq, record_sha256, event_type, who, at, why]))


def now() -> str:
    return datetime.now(JAPAN).isoformat(timespec="seconds")


def person_key(name: str) -> str:
    """Returns a name without its differences of width, spacing and case."""
    return folded(name).casefold()


def same_person(first: str, second: str) -> bool:
    return person_key(first) == person_key(second)


def checked_text(text: str, place: str, longest: int) -> str:
    """Returns the text as an event will hold it, or refuses it as the option named by `place`."""
    try:
        return Words(longest).read(text)
    except BadValueError as fault:
        raise refusal(fault.cause, place) from None


def person(name: str | None) -> str:
    """Returns the name given, or else that of the account logged in to the computer."""
    try:
        return checked_text(getpass.getuser() if name is None else name, "--by", 100)
    except (OSError, KeyError, ImportError):
        raise refusal(_("is required"), "--by") from None
