"""The steps after a decision: what each says, what forbids it, and the stage that they add up to."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import orjson

from claims.base.hashing import canonical
from claims.base.messages import Message, _
from claims.kinds.statuses import NEEDS_REVIEW, UNDECIDED
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, NO_DAMAGE, PAID, UNDONE, WITHDRAWN, Party
from claims.ledger.events import APPROVED, DECIDED, RETURNED, STEPS, SUPERSEDED, Event

PART_PAID = "part_paid"
STAGES = {  # in the order in which a case passes them
    NEEDS_REVIEW: _("not yet decidable"),
    RETURNED: _("returned"),
    DECIDED: _("awaiting approval"),
    APPROVED: _("approved"),
    EXPLAINED: _("explained"),
    AGREED: _("consented"),
    PART_PAID: _("paid in part"),
    PAID: _("paid"),
    "not_payable": _("closed without payment"),
    WITHDRAWN: _("withdrawn"),
    SUPERSEDED: _("superseded"),
}
STEP_NAMES = {
    EXPLAINED: _("explanation"),
    AGREED: _("consent"),
    PAID: _("payment"),
    WITHDRAWN: _("withdrawal"),
    BORNE: _("borne by another"),
    NO_DAMAGE: _("reply of no damage"),
    UNDONE: _("undoing"),
}
DETAILS = ("on", "note", "party", "name", "yen", "undoes", "despite")


class Step(NamedTuple):
    """Something that happened after a decision. Its event's `why` holds the fields in `DETAILS`, as JSON."""

    type: str
    on: str
    note: str = ""
    party: str = ""
    name: str = ""  # the person's, or that of the body that bears a share
    yen: int = 0
    undoes: int = 0
    despite: str = ""  # the other claims for the building that were paid
    seq: int = 0
    who: str = ""

    def __str__(self) -> str:
        amount = _("{value:,} yen", value=self.yen) if self.yen else ""
        undoes = _("of step {seq}", seq=self.undoes) if self.undoes else ""
        despite = _("although {ids} was paid", ids=self.despite) if self.despite else ""
        return "  ".join(map(str, filter(None, [self.name, amount, undoes, despite, self.note])))

    def written(self) -> str:
        """Returns its event's `why`."""
        return canonical({name: value for name in DETAILS if (value := getattr(self, name))}).decode()


def step_of(event: Event) -> Step:
    """Reads a step from its event. Raises ValueError where the details are not such as were ever written."""
    try:
        step = Step(event.type, **orjson.loads(event.why), seq=event.seq, who=event.who)
    except TypeError as error:
        raise ValueError(error) from None
    if list(map(type, step)) != list(map(type, Step("", ""))):
        raise ValueError(event.why)
    return step


def steps_in(events: Iterable[Event]) -> list[Step]:
    return [step_of(event) for event in events if event.type in STEPS]


def standing(steps: Sequence[Step]) -> list[Step]:
    """Returns the steps that have not been undone."""
    undone = {each.undoes for each in steps if each.type == UNDONE}
    return [each for each in steps if each.type != UNDONE and each.seq not in undone]


class Progress:
    """How far each of a record's people has come, from the steps that stand."""

    def __init__(self, parties: Sequence[Party], steps: Sequence[Step]) -> None:
        self.parties = parties
        self.steps = standing(steps)
        self._last = {(each.type, each.party): each for each in self.steps}

    def done(self, step_type: str, party: Party) -> Step | None:
        return self._last.get((step_type, party.key))

    def of_type(self, step_type: str) -> list[Step]:
        return [each for each in self.steps if each.type == step_type]

    def total(self, step_type: str) -> int:
        return sum(each.yen for each in self.of_type(step_type))

    @property
    def remaining(self) -> list[Party]:
        return [each for each in self.parties if not self.done(WITHDRAWN, each)]

    @property
    def is_withdrawn(self) -> bool:
        return bool(self.parties) and not self.remaining

    @property
    def owed(self) -> int:
        return sum(each.yen or 0 for each in self.remaining)

    def due(self, step_type: str) -> list[Party]:
        """Returns those whom the step is for when nobody is named. Anyone may be explained to again."""
        if step_type == EXPLAINED:
            return self.remaining
        waiting = [each for each in self.remaining if not self.done(step_type, each)]
        return [each for each in waiting if each.yen != 0] if step_type in (AGREED, PAID) else waiting

    def stage(self, status: str, state: str) -> str:
        """Returns where a record with this status and state stands, as a key of `STAGES`."""
        if self.is_withdrawn:
            return WITHDRAWN
        if state != APPROVED:
            return NEEDS_REVIEW if status in UNDECIDED and state == DECIDED else state
        concerned = [each for each in self.remaining if each.yen != 0]
        if not concerned:
            return "not_payable" if self.parties else state
        if self.of_type(PAID):
            return PART_PAID if self.due(PAID) else PAID
        if not self.due(AGREED):
            return AGREED
        all_told = all(self.done(EXPLAINED, each) or self.done(AGREED, each) for each in concerned)
        return EXPLAINED if all_told else state

    def _against_undoing(self, step: Step) -> Message | None:
        undone = next((each for each in self.steps if each.seq == step.undoes), None)
        if undone is None:
            return _("has no step {seq} that can be undone", seq=step.undoes)
        if undone.type == AGREED and (PAID, undone.party) in self._last:
            return _("{name} has been paid, so the consent cannot be undone", name=undone.name)
        return None

    def objection(self, step: Step) -> Message | None:
        """Returns why today's policy forbids this step after those so far, or None if it allows it."""
        if step.type == UNDONE:
            return self._against_undoing(step)
        if step.type == BORNE:
            left = self.owed - self.total(BORNE)
            if 0 < step.yen <= left:
                return None
            return _("others can bear from 1 to {yen:,} yen more of it", yen=left)
        party = next((each for each in self.parties if each.key == step.party), None)
        if party is None:
            return _("{name} is not one of its people", name=step.name)
        if self.done(WITHDRAWN, party):
            return _("{name} has withdrawn the claim", name=party.name)
        if (paid := self.done(PAID, party)) and step.type != EXPLAINED:
            return _("{name} was already paid, on {day}", name=party.name, day=paid.on)
        if (earlier := self.done(step.type, party)) and step.type in (AGREED, NO_DAMAGE):
            return _("this is already recorded for {name}, on {day}", name=party.name, day=earlier.on)
        if step.type in (AGREED, PAID) and (party.yen == 0 or step.yen != (party.yen or 0)):
            return _("no such amount is owed to {name}", name=party.name)
        if step.type == PAID:
            if not (consent := self.done(AGREED, party)):
                return _("{name} has not consented, so cannot be paid", name=party.name)
            if step.on < consent.on:
                return _("{name} consented only on {day}", name=party.name, day=consent.on)
        return None


NO_PROGRESS = Progress((), ())
