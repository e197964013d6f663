"""The chain of events."""

import getpass
from datetime import datetime
from typing import NamedTuple

from claims.base.errors import BadValueError, refusal
from claims.base.hashing import canonical, sha256_of
from claims.base.messages import _
from claims.fields.scalars import Words
from claims.fields.spellings import JAPAN, folded
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, NO_DAMAGE, PAID, UNDONE, WITHDRAWN

DECIDED, RETURNED, APPROVED, SUPERSEDED = "decided", "returned", "approved", "superseded"
GENESIS = "0" * 64
# The states from which each event may follow; None is a record's first event.
MAY_FOLLOW: dict[str, tuple[str | None, ...]] = {
    DECIDED: (None, RETURNED, SUPERSEDED),
    RETURNED: (DECIDED,),
    APPROVED: (DECIDED,),
    SUPERSEDED: (DECIDED, RETURNED, APPROVED),
    # Steps leave the state as it is.
    **dict.fromkeys((EXPLAINED, AGREED, PAID, BORNE), (APPROVED,)),
    **dict.fromkeys((WITHDRAWN, NO_DAMAGE, UNDONE), (DECIDED, RETURNED, APPROVED)),
}
STEPS = (EXPLAINED, AGREED, PAID, WITHDRAWN, BORNE, NO_DAMAGE, UNDONE)
IS_REVIEW = f"type NOT IN {STEPS}"


class Event(NamedTuple):
    seq: int
    record: int
    type: str
    who: str
    at: str
    why: str
    hash: str


def link(previous: str, seq: int, record_sha256: str, kind: str, who: str, at: str, why: str) -> str:
    return sha256_of(canonical([previous, seq, record_sha256, kind, who, at, why]))


def now() -> str:
    return datetime.now(JAPAN).isoformat(timespec="seconds")


def same_person(first: str, second: str) -> bool:
    return folded(first).casefold() == folded(second).casefold()


def checked_text(text: str, place: str, longest: int) -> str:
    try:
        return Words(longest).read(text)
    except BadValueError as fault:
        raise refusal(fault.cause, place) from None


def person(name: str | None) -> str:
    """The name given, else the account logged in to the computer."""
    try:
        return checked_text(getpass.getuser() if name is None else name, "--by", 100)
    except (OSError, KeyError, ImportError):
        raise refusal(_("is required"), "--by") from None
