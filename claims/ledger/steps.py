"""The steps after a decision: what each says, what forbids it, and the stage that they add up to."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

import orjson

from claims.base.hashing import canonical
from claims.base.messages import Message, _
from claims.kinds.statuses import NEEDS_REVIEW, UNDECIDED
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, NO_DAMAGE, PAID, UNDONE, WITHDRAWN, Party
from claims.ledger.events import APPROVED, STEPS, Event

PART_PAID = "part_paid"
STAGES = {  # in the order in which a case passes them
    NEEDS_REVIEW: _("not yet decidable"),
    "returned": _("returned"),
    "decided": _("awaiting approval"),
    APPROVED: _("approved"),
    EXPLAINED: _("explained"),
    AGREED: _("consented"),
    PART_PAID: _("paid in part"),
    PAID: _("paid"),
    "not_payable": _("closed without payment"),
    WITHDRAWN: _("withdrawn"),
    "superseded": _("superseded"),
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


class Step(NamedTuple):
    """An event's `why` holds the fields from `on` to `despite`, as JSON."""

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
        amount = self.yen and _("{value:,} yen", value=self.yen)
        undoes = self.undoes and _("of step {seq}", seq=self.undoes)
        despite = self.despite and _("although {ids} was paid", ids=self.despite)
        return "  ".join(map(str, filter(None, [self.name, amount, undoes, despite, self.note])))

    def written(self) -> str:
        return canonical(
            {name: value for name in self._fields[1:-2] if (value := getattr(self, name))}
        ).decode()


def step_of(event: Event) -> Step:
    """Raises ValueError where it is none that we wrote."""
    try:
        fields: dict[str, Any] = orjson.loads(event.why)
        step = Step(event.type, **fields, seq=event.seq, who=event.who)
    except TypeError as error:
        raise ValueError(error) from None
    if list(map(type, step)) != list(map(type, Step("", ""))):
        raise ValueError(event.why)
    return step


def steps_in(events: Iterable[Event]) -> list[Step]:
    return [step_of(event) for event in events if event.type in STEPS]


def standing(steps: Sequence[Step]) -> list[Step]:
    undone = {each.undoes for each in steps if each.type == UNDONE}
    return [each for each in steps if each.type != UNDONE and each.seq not in undone]


class Progress:
    """Of one record."""

    def __init__(self, parties: Sequence[Party], steps: Sequence[Step]) -> None:
        self.parties, self.steps = parties, standing(steps)
        self._last = {(each.type, each.party): each for each in self.steps}

    def done(self, kind: str, party: Party) -> Step | None:
        return self._last.get((kind, party.key))

    def of_type(self, kind: str) -> list[Step]:
        return [each for each in self.steps if each.type == kind]

    def total(self, kind: str) -> int:
        return sum(each.yen for each in self.of_type(kind))

    @property
    def remaining(self) -> list[Party]:
        return [each for each in self.parties if not self.done(WITHDRAWN, each)]

    @property
    def is_withdrawn(self) -> bool:
        return bool(self.parties) and not self.remaining

    @property
    def owed(self) -> int:
        return sum(each.yen or 0 for each in self.remaining)

    def due(self, kind: str) -> list[Party]:
        """Those whom the step is for when nobody is named."""
        return [
            each
            for each in self.remaining
            if (kind == EXPLAINED or not self.done(kind, each))
            and (kind not in (AGREED, PAID) or each.yen != 0)
        ]

    def stage(self, status: str, state: str) -> str:
        if self.is_withdrawn:
            return WITHDRAWN
        if state != APPROVED:
            return NEEDS_REVIEW if status in UNDECIDED and state == "decided" else state
        concerned = [each for each in self.remaining if each.yen != 0]
        if not concerned:
            return "not_payable" if self.parties else state
        if self.of_type(PAID):
            return PART_PAID if self.due(PAID) else PAID
        if not self.due(AGREED):
            return AGREED
        return (
            EXPLAINED
            if all(self.done(EXPLAINED, each) or self.done(AGREED, each) for each in concerned)
            else state
        )

    def _against_undoing(self, step: Step) -> Message | None:
        undone = next((each for each in self.steps if each.seq == step.undoes), None)
        if undone is None:
            return _("has no step {seq} that can be undone", seq=step.undoes)
        if undone.type == AGREED and (PAID, undone.party) in self._last:
            return _("{name} has been paid, so the consent cannot be undone", name=undone.name)
        return None

    def objection(self, step: Step) -> Message | None:
        """Apart from the record's state, which the chain checks."""
        if step.type == UNDONE:
            return self._against_undoing(step)
        if step.type == BORNE:
            left = self.owed - self.total(BORNE)
            return (
                None
                if 0 < step.yen <= left
                else _("others can bear from 1 to {yen:,} yen more of it", yen=left)
            )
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


def faults(
    parties: Sequence[Party], allowed: Sequence[str], steps: Sequence[Step]
) -> Iterator[tuple[Step, Message]]:
    """The steps that could not have been recorded."""
    for count, step in enumerate(steps):
        if step.type not in (*allowed, UNDONE):
            yield step, not_a_step()
        elif step.type not in (NO_DAMAGE, UNDONE) and (
            cause := Progress(parties, steps[:count]).objection(step)
        ):
            yield step, cause


def not_a_step() -> Message:
    return _("this step is not recorded for a case of its kind")
