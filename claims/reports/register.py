"""A project's register (台帳): where each house stands, from all the records that name its works."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from typing_extensions import TypedDict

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


class ClaimData(TypedDict):
    """A claim of a house, as `claims register --json` prints it."""

    id: str
    stage: str
    approved_yen: int | None


class SurveyData(TypedDict):
    """A before survey of a house, as `claims register --json` prints it."""

    id: str
    status: str
    state: str


class HouseData(TypedDict):
    """A line of the register, as `claims register --json` prints it. `id` is its least advanced claim's."""

    house: str | None
    address: str
    names: list[str]
    id: str | None
    stage: str
    claims: list[ClaimData]
    surveys: list[SurveyData]
    deadline: str | None
    approved_yen: int | None
    paid_yen: int
    borne_yen: int
    unanswered: list[str]
    awaiting_consent: list[str]
    distance_m: float | None
    in_zone: bool | None
    predicted_mm: float | None
    measured_mm: float | None
    excess_mm: float


@dataclass
class YearTotals:
    """What was approved, paid and borne by others in one fiscal year, in the order of the printed columns."""

    approved_claims: int = 0
    approved_yen: int = 0
    paid_people: int = 0
    paid_yen: int = 0
    borne_yen: int = 0


class _Mention(NamedTuple):
    """What a survey or a claim says of a house, before the house's line is found."""

    entry: Entry
    house: House
    progress: Progress


class Claim(NamedTuple):
    """A claim for a house, with the steps recorded on it."""

    entry: Entry
    house: House
    progress: Progress
    stage: str

    @property
    def owed(self) -> int | None:
        """The yen approved for those who have not withdrawn, or None until it is approved."""
        return self.progress.owed if self.entry.state == APPROVED else None


@dataclass
class RegisterLine:
    """One house, with all that the project, its surveys and its claims say of it."""

    house: House
    project: Entry | None = None
    people: list[Party] = field(default_factory=list)
    replied: set[str] = field(
        default_factory=set
    )  # the keys of the people who replied that there is no damage
    surveys: list[Entry] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)  # the least advanced first

    @property
    def is_outside(self) -> bool:
        """Whether the house lies outside the zone, and was not surveyed all the same."""
        return self.house.in_zone is False and not self.surveys

    @property
    def silent(self) -> list[str]:
        """The people who were told of the time limit, and have neither claimed nor replied."""
        if not self.house.deadline or self.is_outside:
            return []
        claimed = {folded(each.name) for claim in self.claims for each in claim.progress.parties}
        return [
            each.name
            for each in self.people
            if each.key not in self.replied and folded(each.name) not in claimed
        ]

    @property
    def unconsenting(self) -> list[str]:
        """The people who have an approved amount, and have not yet consented to it."""
        return [each.name for claim in self.claims if claim.owed for each in claim.progress.due(AGREED)]

    @property
    def evidence(self) -> House:
        """The house with a claim's own measurement and prediction, if any claim has one."""
        own = next((each.house for each in self.claims if each.house.measured_mm is not None), None)
        if own is None:
            return self.house
        return self.house._replace(near_m=own.near_m, measured_mm=own.measured_mm, predicted=own.predicted)

    def stage(self, today: str) -> str:
        """Returns where the house stands on that day, as a key of `STAGES`."""
        if self.claims:
            return self.claims[0].stage
        if self.people and all(each.key in self.replied for each in self.people):
            return "no_damage"
        if self.is_outside:
            return "outside_zone"
        if self.house.deadline:
            return "lapsed" if today > self.house.deadline else "awaiting_reply"
        if self.surveys:
            return next((each.status for each in self.surveys if each.state == APPROVED), "survey_in_review")
        return "to_survey" if self.house.in_zone else "zone_open"

    def _names(self) -> list[str]:
        """Returns each person once, whether the project lists them or they claim, or else the survey's."""
        names = [each.name for each in self.people]
        names += [each.name for claim in self.claims for each in claim.progress.parties]
        if not names:
            return [each.name for each in self.surveys[:1]]
        return list({folded(name): name for name in names}.values())

    def data(self, today: str) -> HouseData:
        """Returns the line as plain values, from which its JSON, text and tables are all made."""
        house = self.evidence
        return {
            "house": house.number or None,
            "address": house.address,
            "names": self._names(),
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
            "predicted_mm": house.predicted.central if house.predicted else None,
            "measured_mm": house.measured_mm,
            "excess_mm": house.excess_mm,
        }


def fiscal_year_of(day: str) -> int:
    """Returns the fiscal year of an ISO date. It begins in April."""
    year = int(day[:4])
    return year - 1 if day[5:7] < "04" else year


def _is_registered(entry: Entry) -> bool:
    return isinstance(kind_named(entry.kind), InRegister)


def _works_named(ledger: Ledger, name: str) -> str:
    """Returns the name of a works, given that or else the id of one of its records."""

    def has_records(works: str) -> bool:
        return bool(works.strip()) and any(map(_is_registered, ledger.entries(Search(group=works))))

    if has_records(name):
        return name
    if (entry := ledger.latest(name)) and has_records(works := ledger.outline(entry).group):
        return works
    known = {ledger.outline(each).group for each in ledger.entries() if _is_registered(each)}
    raise refusal(unknown_name(name, sorted(known)), "--works")


def _entries(ledger: Ledger, name: str) -> Iterator[Entry]:
    """Yields the records of a works one by one, so that each is unpacked only once."""
    return filter(_is_registered, ledger.entries(Search(group=_works_named(ledger, name))))


def _may_be_one_house(first: House, second: House) -> bool:
    """Says whether two houses have the same address, and no numbers that tell them apart."""
    if not same_address(first.address, second.address):
        return False
    are_both_numbered = bool(first.number and second.number)
    return not are_both_numbered or folded(first.number) == folded(second.number)


class Register:
    """The houses of one works: those that its projects list, then the others in street order.

    `name` is that of the works, or the id of any of its records. Where the caller has found its
    `entries`, their own links are checked in place of the whole chain.
    """

    def __init__(self, ledger: Ledger, name: str, entries: Sequence[Entry] = ()) -> None:
        if not entries:
            require_whole_chain(ledger)
        self.today = events.now()[:10]
        _count, self.head = ledger.head()
        self.lines: list[RegisterLine] = []
        self.streets: list[Street] = []
        self.projects: list[Entry] = []
        self._numbered: dict[str, list[RegisterLine]] = {}
        self._addressed: dict[str, list[RegisterLine]] = {}
        mentions = []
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
                mentions += [_Mention(entry, house, progress) for house in kind.houses(record.body)]
        listed = len(self.lines)
        for mention in sorted(mentions, key=lambda each: not each.house.number):  # numbered houses first
            self._add_mention(mention)
        self.lines[listed:] = sorted(self.lines[listed:], key=lambda each: street_order(each.house.address))

    def _add_mention(self, mention: _Mention) -> None:
        """Puts a survey or a claim on its house's line, or on a new line."""
        entry, house, progress = mention
        line = self._line_for(house) or self._new_line(house)
        if house.role == "surveyed":
            line.surveys.append(entry)
            return
        line.claims.append(Claim(entry, house, progress, progress.stage(entry.status, entry.state)))
        line.claims.sort(key=lambda each: list(STAGES).index(each.stage))
        line.house = line.house._replace(deadline=line.house.deadline or house.deadline)

    def _new_line(self, house: House) -> RegisterLine:
        line = RegisterLine(house)
        self.lines.append(line)
        self._numbered.setdefault(folded(house.number), []).append(line)
        self._addressed.setdefault(address_stem(house.address), []).append(line)
        return line

    def _add_project(self, entry: Entry, houses: list[House], progress: Progress) -> None:
        self.projects.append(entry)
        lines = {house.number: self._new_line(house) for house in houses}
        for line in lines.values():
            line.project = entry
        for party in progress.parties:
            lines[party.house].people.append(party)
            if progress.done(NO_DAMAGE, party):
                lines[party.house].replied.add(party.key)

    def _line_for(self, house: House) -> RegisterLine | None:
        """Finds a house's line by its number, else by its address, unless it could be either of two."""
        numbered = self._numbered.get(folded(house.number), []) if house.number else []
        if len(numbered) == 1 and numbered[0].project:
            return numbered[0]
        nearby = self._addressed.get(address_stem(house.address), ())
        alike = [each for each in nearby if _may_be_one_house(each.house, house)]
        if len(alike) == 1:
            return alike[0]
        return next((each for each in alike if not each.house.number), None)

    def claims(self) -> list[Claim]:
        return [claim for line in self.lines for claim in line.claims]

    def stages(self) -> dict[str, int]:
        """Counts the houses at each stage that has any, in the order of the stages."""
        counts = Counter(line.stage(self.today) for line in self.lines)
        return {stage: counts[stage] for stage in STAGES if counts[stage]}

    def years(self) -> dict[int, YearTotals]:
        """Returns the totals by fiscal year. An approval, a payment and a share each count on its own day."""
        years: dict[int, YearTotals] = {}

        def year_of(day: str) -> YearTotals:
            return years.setdefault(fiscal_year_of(day), YearTotals())

        for claim in self.claims():
            if claim.owed:
                year = year_of(claim.entry.at)
                year.approved_claims += 1
                year.approved_yen += claim.owed
            for step in claim.progress.of_type(PAID):
                year = year_of(step.on)
                year.paid_people += 1
                year.paid_yen += step.yen
            if claim.stage != WITHDRAWN:
                for step in claim.progress.of_type(BORNE):
                    year_of(step.on).borne_yen += step.yen
        return dict(sorted(years.items()))
