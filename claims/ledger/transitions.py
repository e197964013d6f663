"""Today's policy on what may be written to a ledger, as tables and pure functions.

It applies when an event is written, and never to events that are already there.
"""

from collections.abc import Mapping
from enum import Enum, auto
from functools import cache
from typing import NamedTuple

from claims.base.messages import Message, _
from claims.kinds import BEFORE_SURVEY
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, NO_DAMAGE, PAID, UNDONE, WITHDRAWN
from claims.ledger.events import APPROVED, DECIDED, RETURNED, SUPERSEDED

CURRENT = (DECIDED, RETURNED, APPROVED)
# The states in which each step may be recorded.
MAY_FOLLOW: dict[str, tuple[str, ...]] = {
    EXPLAINED: (APPROVED,),
    AGREED: (APPROVED,),
    PAID: (APPROVED,),
    BORNE: (APPROVED,),
    WITHDRAWN: CURRENT,
    NO_DAMAGE: CURRENT,
    UNDONE: CURRENT,
}


class Lock(Enum):
    """Why nothing may replace a revision."""

    FIXED = auto()  # an approved before survey, on which claims rest
    PAID = auto()


def lock_on(kind: str, state: str, *, is_paid: bool) -> Lock | None:
    """Returns why a revision in this state can no longer be replaced, or None if it can."""
    if state == APPROVED and kind == BEFORE_SURVEY:
        return Lock.FIXED
    return Lock.PAID if is_paid else None


class Submission(NamedTuple):
    """How a record that is being stored relates to what the ledger has under its id."""

    id_is_taken: bool = False  # by another kind of case, or by another case of the same run
    same: str | None = None  # the state of a revision that is the same decision
    current: str | None = None  # the state of the current revision
    lock: Lock | None = None  # on the current revision
    other_name: bool = False  # than the current revision's
    other_address: bool = False
    is_resurvey: bool = False  # of the current revision, or that is a resurvey of this
    confirmed: bool = False  # the officer has said to submit it whatever is there
    attended: bool = False  # the officer is at the desk, and can be asked


class Move(Enum):
    """What becomes of a submission."""

    STORE = auto()  # it becomes the current revision
    KNOWN = auto()  # it is there already
    STAYS = auto()  # it was returned or replaced, and stays so
    ASK = auto()  # it and those below are refusals
    ID_TAKEN = auto()
    ANOTHERS = auto()
    FIXED = auto()
    PAID = auto()


# The first row whose conditions all hold gives the move. A tuple means any of its values.
# At the desk, asking costs one tick, so any sign of a slip in the id is asked about. A batch runs
# unattended, so it stops only where an approval would go to another person at another address.
_NEW = {"same": None, "confirmed": False}
TRANSITIONS: list[tuple[Mapping[str, object], Move]] = [
    ({"id_is_taken": True}, Move.ID_TAKEN),
    ({"same": (DECIDED, APPROVED)}, Move.KNOWN),
    ({"same": (RETURNED, SUPERSEDED), "confirmed": False}, Move.STAYS),
    ({**_NEW, "attended": True, "current": APPROVED}, Move.ASK),
    ({**_NEW, "attended": True, "other_name": True}, Move.ASK),
    ({**_NEW, "attended": True, "other_address": True}, Move.ASK),
    (
        {**_NEW, "current": APPROVED, "other_name": True, "other_address": True, "is_resurvey": False},
        Move.ANOTHERS,
    ),
    ({"lock": Lock.FIXED}, Move.FIXED),
    ({"lock": Lock.PAID}, Move.PAID),
    ({}, Move.STORE),
]


@cache
def move_for(submission: Submission) -> Move:
    """Returns what becomes of a submission, by the table of transitions."""

    def holds(name: str, wanted: object) -> bool:
        return getattr(submission, name) in (wanted if isinstance(wanted, tuple) else (wanted,))

    return next(move for row, move in TRANSITIONS if all(holds(*condition) for condition in row.items()))


def reason_to_refuse(move: Move, case_id: str) -> Message | None:
    """Returns what to tell the officer if the move is a refusal, and otherwise None."""
    match move:
        case Move.ID_TAKEN:
            return _("{id} is already the id of a different case", id=case_id)
        case Move.ASK:
            return _(
                "{id} is already approved, or has another name or address. To replace it, tick the "
                "box and send it again",
                id=case_id,
            )
        case Move.ANOTHERS:
            return _(
                "{id} is approved for another person at another address. Give this case an id of its own, "
                "or if it is the same house, decide it with --resubmit",
                id=case_id,
            )
        case Move.FIXED:
            return _(
                "{id} is approved, and so fixed. A correction takes an id of its own, and both stay in view",
                id=case_id,
            )
        case Move.PAID:
            return _(
                "{id} has been paid, so it cannot be replaced. A further claim takes an id of its own",
                id=case_id,
            )
    return None


def replaced_meanwhile() -> Message:
    return _("this revision has since been replaced; open the current one")
