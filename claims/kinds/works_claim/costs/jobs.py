"""The repairs that are due, as the packs group them, each with its price and quantity from the book."""

from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from claims.base.errors import InputError, refusal
from claims.base.exact import Exact
from claims.base.messages import _
from claims.engine.run import Run
from claims.fields.spellings import folded
from claims.kinds.works_claim.costs.price_book import Price, PriceBook
from claims.kinds.works_claim.names import Place, place_named
from claims.kinds.works_claim.survey import Damage

# For each scope of a repair, the field of a damage that gives its area.
AREAS = {"room": "room_area_m2", "face": "face_area_m2", "spot": "repair_area_m2"}
MOST_SUGGESTIONS = 3


class Site(NamedTuple):
    """Where a job is, however its place is spelt."""

    part: str
    in_closet: bool
    place: Place


class SurveyedQuantity(NamedTuple):
    """A job's quantity in the unit of its price, and the field of the damage that gives it or lacks it."""

    value: Exact | None
    field: str


def nearest(wanted: str, names: list[str]) -> str | None:
    """Returns the few names that are most like `wanted`, joined for a message, or None if there are none."""
    ranked = sorted(names, key=lambda name: -SequenceMatcher(None, folded(wanted), folded(name)).ratio())
    return "、".join(ranked[:MOST_SUGGESTIONS]) or None


@dataclass
class Job:
    """One repair: of a room, of a face, or of a single damage. `row` is that of the damage that leads it."""

    row: int
    first: Damage
    action: str
    scope: str
    in_closet: bool
    damages: dict[int, Damage] = field(default_factory=dict)  # all that it takes in, by row
    callers: dict[int, Damage] = field(default_factory=dict)  # those that call for this very repair
    finish: str | None = None
    area: Exact | None = None
    price: Price | None = None
    # Rows that disagree matter only if the book has to price the job.
    disagreements: dict[str, InputError] = field(default_factory=dict)

    @property
    def place(self) -> str:
        return self.first.place if self.scope == "room" else self.first.place_and_face

    @property
    def label(self) -> str:
        return f"{self.first.id} {self.place}"

    @property
    def site(self) -> Site:
        return Site(self.first.part, self.in_closet, place_named(self.place))

    def agreed(self, name: str, damages: dict[int, Damage]) -> Any:
        """Returns the value that `damages` give for a field. If they differ, notes that and returns None."""
        given = {row: damage for row, damage in damages.items() if getattr(damage, name) is not None}
        if not given:
            return None
        first_row, *other_rows = given
        value = getattr(given[first_row], name)
        for row in other_rows:
            if folded(getattr(given[row], name)) != folded(value):
                cause = _(
                    "differs from damage {id} on the same face or room; name the face if it is another",
                    id=given[first_row].id,
                )
                self.disagreements[name] = refusal(cause, f"damages.{row}.{name}")
                return None
        return value

    def quantity(self) -> SurveyedQuantity:
        """Returns the area, length or count that the job's price asks for. Zero counts as not given."""
        if self.price is None or self.price.unit == "m2":
            return SurveyedQuantity(self.area, AREAS[self.scope])
        if self.scope != "spot":
            return SurveyedQuantity(None, "finish")  # a crack's length is no measure of its face
        name = "length_m" if self.price.unit == "m" else "count"
        value = getattr(self.first.after, name) if self.first.after else None
        return SurveyedQuantity(value or None, f"after.{name}")


def _grouped(damages: list[Damage], repairs: Run) -> list[Job]:
    """Gathers the damages into the jobs that the pack gave them, in the order of their leading rows."""
    actions = repairs["damages.action"]
    jobs: dict[int, Job] = {}
    for row, number in enumerate(repairs["damages.job"]):
        if number is None:
            continue
        lead = number - 1
        if lead not in jobs:
            jobs[lead] = Job(
                row=lead,
                first=damages[lead],
                action=actions[lead],
                scope=repairs["damages.scope"][lead],
                in_closet=repairs["damages.in_closet"][lead],
            )
        jobs[lead].damages[row] = damages[row]
        if actions[row] == actions[lead]:
            jobs[lead].callers[row] = damages[row]
    return [jobs[lead] for lead in sorted(jobs)]


def jobs_of(damages: list[Damage], repairs: Run, book: PriceBook | None) -> list[Job]:
    """Returns the jobs that a run of `works-repairs` calls for, each with its price if the book has one."""
    listed = book.prices if book else []
    prices = {(each.part, each.action, folded(each.finish or "")): each for each in listed}
    jobs = _grouped(damages, repairs)
    for job in jobs:
        job.finish = job.agreed("finish", job.callers)
        job.area = job.agreed(AREAS[job.scope], job.damages)
        if "finish" not in job.disagreements:
            job.price = prices.get((job.first.part, job.action, folded(job.finish or "")))
    return jobs


def nearest_finishes(job: Job, book: PriceBook | None) -> str | None:
    """Returns the finishes to suggest for a job that the book does not price."""
    if job.price or book is None:
        return None
    same_repair = [each for each in book.prices if each.part == job.first.part and each.action == job.action]
    return nearest(job.finish or "", [each.finish or "（空欄）" for each in same_repair])
