"""Records what happens after a decision: explanation, consent, payment and withdrawal."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from claims.base.errors import BadValueError, refusal
from claims.base.messages import Message, _
from claims.base.validation import not_one_of
from claims.fields.models import MAX_YEN
from claims.fields.scalars import Calendar, Quantity
from claims.fields.spellings import folded
from claims.kinds import kind_named
from claims.kinds.abilities import steps_of
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, PAID, UNDONE, Party
from claims.ledger import events
from claims.ledger.events import SUPERSEDED
from claims.ledger.steps import Progress, Step
from claims.ledger.store import Entry, Ledger
from claims.ledger.transitions import MAY_FOLLOW, replaced_meanwhile
from claims.ledger.writing import LONGEST_REASON, writing
from claims.records.record import Record


@dataclass(frozen=True)
class Request:
    """A step as the officer asks for it.

    `person` is a name, or a claimant's number. For a share, it names the body that bears it.
    """

    type: str
    note: str = ""
    person: str = ""
    house: str = ""
    on: str = ""
    yen: str = ""
    undoes: int = 0
    again: bool = False  # although another claim for the building was paid


def _day(request: Request, record: Record) -> str:
    today = date.fromisoformat(events.now()[:10])
    try:
        day = Calendar().read(request.on) if request.on else today
    except BadValueError as fault:
        raise refusal(fault.cause, "--on") from None
    if day > today:
        raise refusal(_("{day} has not come yet", day=day), "--on")
    decided = record.data["case"]["decision_date"]
    if day != today and request.type in (AGREED, PAID) and str(day) < decided:
        raise refusal(_("{day} is before the decision ({decided})", day=day, decided=decided), "--on")
    return str(day)


def _yen(request: Request) -> int:
    try:
        return int(Quantity("円", 0, MAX_YEN, whole=True).read(request.yen))
    except BadValueError as fault:
        raise refusal(fault.cause, "--yen") from None


def _concerned(request: Request, progress: Progress) -> list[Party]:
    """Returns the person whom the request names, or else everyone of that house who is due the step."""
    houses = {each.house for each in progress.parties}
    parties = [each for each in progress.parties if folded(each.house) == folded(request.house)]
    if not parties and houses - {""}:
        raise refusal(
            _("the project has no house {house} with people", house=request.house or "-"), "--house"
        )
    if not request.person:
        # With nobody left, the objection to someone says why.
        due = [each for each in progress.due(request.type) if each in parties]
        return due or sorted(parties, key=lambda each: each.yen == 0)[:1]
    named = [each for each in parties if folded(request.person) in (folded(each.name), folded(each.key))]
    if len(named) != 1:
        raise refusal(
            not_one_of(request.person, [f"{each.name} ({each.key})" for each in parties]), "--person"
        )
    return named


def _paid_elsewhere(ledger: Ledger, entry: Entry, record: Record) -> str:
    return ", ".join(
        each.id for each in ledger.duplicates(entry, record) if ledger.progress(each).of_type(PAID)
    )


def _steps(ledger: Ledger, entry: Entry, record: Record, request: Request) -> Iterator[Step]:
    note = request.note
    if note or request.type in (EXPLAINED, UNDONE):
        note = events.checked_text(note, "--why", LONGEST_REASON)
    step = Step(request.type, _day(request, record), note)
    if request.type == UNDONE:
        yield step._replace(undoes=request.undoes)
        return
    if request.type == BORNE:
        yield step._replace(name=events.checked_text(request.person, "--payer", 500), yen=_yen(request))
        return
    parties = _concerned(request, ledger.progress(entry, record))
    if not parties:
        raise refusal(_("names nobody for whom this could be recorded"), entry.id)
    others = _paid_elsewhere(ledger, entry, record) if request.type == PAID else ""
    if others and not (request.again and note):
        cause = _(
            "the same building has been paid for under {ids}, and payment is once and for all (Art. 11(2)). "
            "If this is for other damage, add --again and give the reason",
            ids=others,
        )
        raise refusal(cause, entry.id)
    for party in parties:
        yen = party.yen if party.yen and request.type in (AGREED, PAID) else 0
        yield step._replace(party=party.key, name=party.name, yen=yen, despite=others)


def _against(entry: Entry, step_type: str) -> Message | None:
    """Returns why no such step can be recorded on this revision, for anyone."""
    steps = steps_of(kind_named(entry.kind))
    if not steps or step_type not in (*steps, UNDONE):
        return _("this step is not recorded for a case of its kind")
    if entry.state == SUPERSEDED:
        return replaced_meanwhile()
    return None if entry.state in MAY_FOLLOW[step_type] else _("is not approved")


def record_steps(ledger: Ledger, entry: Entry, who: str, request: Request) -> list[Step]:
    """Records the step for everyone concerned and returns what was recorded, or refuses it for them all."""
    with writing(ledger, who) as chain:
        entry = ledger.entry(entry.number) or entry
        record = ledger.record(entry, images=False)
        if cause := _against(entry, request.type):
            raise refusal(cause, entry.id)
        progress = ledger.progress(entry, record)
        recorded = []
        for step in list(_steps(ledger, entry, record, request)):
            if cause := progress.objection(step):
                raise refusal(cause, entry.id)
            chain.add(entry.number, entry.sha256, step.type, step.written())
            recorded.append(step._replace(seq=chain.seq, who=who))
    return recorded
