"""A project's register (台帳): where each house stands, from all the records that name its works."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from claims.base.errors import refusal
from claims.base.exact import total
from claims.base.messages import _
from claims.base.validation import unknown_name
from claims.fields.addresses import address_stem, same_address, street_order
from claims.fields.spellings import folded
from claims.kinds import WORKS_PROJECT, kind_named
from claims.kinds.abilities import InRegister
from claims.kinds.workflow import AGREED, BORNE, NO_DAMAGE, PAID, WITHDRAWN, House, Party, Street
from claims.kinds.works_project.houses import street
from claims.ledger import events
from claims.ledger.events import APPROVED
from claims.ledger.search import Search
from claims.ledger.steps import STAGES as CLAIM_STAGES
from claims.ledger.steps import Progress
from claims.ledger.store import Entry, Ledger
from claims.ledger.verifying import require_whole_chain

STAGES = {
    "outside_zone": _("outside the zone"),
    "zone_open": _("zone not yet fixed"),
    "to_survey": _("to be surveyed"),
    "survey_in_review": _("survey not yet approved"),
    "surveyed": _("surveyed"),
    "declined": _("the survey was declined"),
    "awaiting_reply": _("awaiting a reply"),
    "no_damage": _("replied: no damage"),
    "lapsed": _("time limit passed"),
    **CLAIM_STAGES,
}


class Claim(NamedTuple):
    entry: Entry
    house: House
    progress: Progress
    stage: str

    @property
    def owed(self) -> int | None:
        return self.progress.owed if self.entry.state == APPROVED else None


@dataclass
class Line:
    house: House
    project: Entry | None = None
    people: list[Party] = field(default_factory=list)
    replied: set[str] = field(default_factory=set)  # their keys
    surveys: list[Entry] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)  # the least advanced first

    @property
    def silent(self) -> list[str]:
        """Told of the time limit, they have neither claimed nor replied."""
        if not self.house.deadline or (self.house.in_zone is False and not self.surveys):
            return []
        claimed = {folded(each.name) for claim in self.claims for each in claim.progress.parties}
        return [
            each.name
            for each in self.people
            if each.key not in self.replied and folded(each.name) not in claimed
        ]

    @property
    def unconsenting(self) -> list[str]:
        return [each.name for claim in self.claims if claim.owed for each in claim.progress.due(AGREED)]

    @property
    def evidence(self) -> House:
        """A claim's own measurement comes first, with the prediction for its own dates."""
        own = next((each.house for each in self.claims if each.house.measured_mm is not None), None)
        if own is None:
            return self.house
        return self.house._replace(near_m=own.near_m, measured_mm=own.measured_mm, predicted=own.predicted)

    def stage(self, today: str) -> str:
        if self.claims:
            return self.claims[0].stage
        if self.people and all(each.key in self.replied for each in self.people):
            return "no_damage"
        if self.house.in_zone is False and not self.surveys:
            return "outside_zone"
        if self.house.deadline:
            return "lapsed" if today > self.house.deadline else "awaiting_reply"
        if self.surveys:
            return next((each.status for each in self.surveys if each.state == APPROVED), "survey_in_review")
        return "to_survey" if self.house.in_zone else "zone_open"

    def data(self, today: str) -> dict[str, Any]:
        house, names = self.evidence, [each.name for each in self.people]
        names += [each.name for claim in self.claims for each in claim.progress.parties]
        return {
            "house": house.number or None,
            "address": house.address,
            "names": list({folded(name): name for name in names}.values())
            or [each.name for each in self.surveys[:1]],
            "id": self.claims[0].entry.id if self.claims else None,
            "stage": self.stage(today),
            "claims": [
                {"id": each.entry.id, "stage": each.stage, "approved_yen": each.owed} for each in self.claims
            ],
            "surveys": [{"id": each.id, "status": each.status, "state": each.state} for each in self.surveys],
            "deadline": house.deadline,
            "approved_yen": total(each.owed for each in self.claims),
            "paid_yen": sum(each.progress.total(PAID) for each in self.claims),
            "borne_yen": sum(each.progress.total(BORNE) for each in self.claims),
            "unanswered": self.silent,
            "awaiting_consent": self.unconsenting,
            "distance_m": house.near_m,
            "in_zone": house.in_zone,
            "predicted_mm": house.predicted and house.predicted.central,
            "measured_mm": house.measured_mm,
            "excess_mm": house.excess_mm,
        }


def fiscal_year_of(day: str) -> int:
    return int(day[:4]) - (day[5:7] < "04")


def _entries(ledger: Ledger, name: str) -> list[Entry]:
    def of(group: str) -> list[Entry]:
        return (
            [
                each
                for each in ledger.entries(Search(group=group))
                if isinstance(kind_named(each.kind), InRegister)
            ]
            if group.strip()
            else []
        )

    def group_of(entry: Entry) -> str:
        return ledger.outline(entry).group

    if found := of(name) or (ledger.revisions(name) and of(group_of(ledger.find(name)))):
        return found
    known = {group_of(each) for each in ledger.entries() if isinstance(kind_named(each.kind), InRegister)}
    raise refusal(unknown_name(name, sorted(known)), "--works")


class Register:
    """`name` is that of the works, or the id of any of its records.

    Where the caller has found its `entries`, their own links are checked in place of the whole chain.
    """

    def __init__(self, ledger: Ledger, name: str, entries: Sequence[Entry] = ()) -> None:
        if not entries:
            require_whole_chain(ledger)
        self.today, self.head = events.now()[:10], ledger.head()[1]
        self.lines: list[Line] = []
        self.streets: list[Street] = []
        self.projects: list[Entry] = []
        self._numbered: dict[str, list[Line]] = {}
        self._addressed: dict[str, list[Line]] = {}
        later = []
        for entry in entries or _entries(ledger, name):
            kind = kind_named(entry.kind)
            assert isinstance(kind, InRegister)
            is_project = entry.kind == WORKS_PROJECT
            record = ledger.record(entry, images=False) if entries or is_project else ledger.outline(entry)
            progress = ledger.progress(entry, record)
            self.name = record.group
            if is_project:
                self.streets.append(street(record.body))
                self._add_project(entry, list(kind.houses(record.body)), progress)
            else:
                later += [(entry, house, progress) for house in kind.houses(record.body)]
        listed = len(self.lines)
        for entry, house, progress in sorted(later, key=lambda each: not each[1].number):
            line = self._line_for(house) or self._new(house)
            if house.role == "surveyed":
                line.surveys.append(entry)
            else:
                line.claims.append(Claim(entry, house, progress, progress.stage(entry.status, entry.state)))
                line.claims.sort(key=lambda each: list(STAGES).index(each.stage))
                line.house = line.house._replace(deadline=line.house.deadline or house.deadline)
        self.lines[listed:] = sorted(self.lines[listed:], key=lambda each: street_order(each.house.address))

    def _new(self, house: House) -> Line:
        self.lines.append(line := Line(house))
        self._numbered.setdefault(folded(house.number), []).append(line)
        self._addressed.setdefault(address_stem(house.address), []).append(line)
        return line

    def _add_project(self, entry: Entry, houses: list[House], progress: Progress) -> None:
        self.projects.append(entry)
        lines = {house.number: self._new(house) for house in houses}
        for line in lines.values():
            line.project = entry
        for party in progress.parties:
            lines[party.house].people.append(party)
            if progress.done(NO_DAMAGE, party):
                lines[party.house].replied.add(party.key)

    def _line_for(self, house: House) -> Line | None:
        """By its number, else by its address. One that could be either of two has a line of its own."""
        numbered = self._numbered.get(folded(house.number), []) if house.number else []
        if len(numbered) == 1 and numbered[0].project:
            return numbered[0]
        alike = [
            each
            for each in self._addressed.get(address_stem(house.address), ())
            if same_address(each.house.address, house.address)
            and (
                not (house.number and each.house.number) or folded(house.number) == folded(each.house.number)
            )
        ]
        return alike[0] if len(alike) == 1 else next((each for each in alike if not each.house.number), None)

    def stages(self) -> dict[str, int]:
        counts = Counter(line.stage(self.today) for line in self.lines)
        return {stage: counts[stage] for stage in STAGES if counts[stage]}

    def years(self) -> dict[int, list[int]]:
        """Claims and yen approved, people and yen paid, and yen borne by others, each by its own day."""
        years: dict[int, list[int]] = {}

        def add(day: str, column: int, *values: int) -> None:
            row = years.setdefault(fiscal_year_of(day), [0] * 5)
            row[column : column + len(values)] = [
                old + new for old, new in zip(row[column:], values, strict=False)
            ]

        for claim in (claim for line in self.lines for claim in line.claims):
            if claim.owed:
                add(claim.entry.at, 0, 1, claim.owed)
            for step in claim.progress.of_type(PAID):
                add(step.on, 2, 1, step.yen)
            for step in claim.progress.of_type(BORNE) if claim.stage != WITHDRAWN else ():
                add(step.on, 4, step.yen)
        return dict(sorted(years.items()))
