"""The repairs that are due, as the packs group them, each with its price and quantity from the book."""

from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

from claims.base.errors import InputError, refusal
from claims.base.exact import Exact
from claims.base.messages import _
from claims.engine.run import Run
from claims.fields.spellings import folded
from claims.kinds.works_claim.names import Place, place_named
from claims.kinds.works_claim.price_book import Price, PriceBook
from claims.kinds.works_claim.survey import Damage

AREAS = {"room": "room_area_m2", "face": "face_area_m2", "spot": "repair_area_m2"}
MOST_SUGGESTIONS = 3


def nearest(wanted: str, names: list[str]) -> str | None:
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
        return " ".join(filter(None, [self.first.place, None if self.scope == "room" else self.first.face]))

    @property
    def label(self) -> str:
        return f"{self.first.id} {self.place}"

    @property
    def site(self) -> tuple[str, bool, Place]:
        return self.first.part, self.in_closet, place_named(self.place)

    def agreed(self, name: str, damages: dict[int, Damage]) -> Any:
        given = [(row, damage) for row, damage in damages.items() if getattr(damage, name) is not None]
        for row, other in given[1:]:
            if folded(getattr(other, name)) != folded(getattr(given[0][1], name)):
                cause = _(
                    "differs from damage {id} on the same face or room; name the face if it is another",
                    id=given[0][1].id,
                )
                self.disagreements[name] = refusal(cause, f"damages.{row}.{name}")
                return None
        return getattr(given[0][1], name) if given else None

    def quantity(self) -> tuple[Exact | None, str]:
        """In the unit of its price, with the field that gives it."""
        after = self.first.after
        if self.price is None or self.price.unit == "m2":
            return self.area, AREAS[self.scope]
        if self.scope != "spot":
            return None, "finish"  # a crack's length is no measure of its face
        if self.price.unit == "m":
            return (after and after.length_m) or None, "after.length_m"
        return (after and after.count) or None, "after.count"


def jobs_of(damages: list[Damage], repairs: Run, book: PriceBook | None) -> list[Job]:
    actions, jobs = repairs["damages.action"], {}
    for row, number in enumerate(repairs["damages.job"]):
        if number is None:
            continue
        lead = number - 1
        if lead not in jobs:
            scope, in_closet = repairs["damages.scope"][lead], repairs["damages.in_closet"][lead]
            jobs[lead] = Job(lead, damages[lead], actions[lead], scope, in_closet)
        jobs[lead].damages[row] = damages[row]
        if actions[row] == actions[lead]:
            jobs[lead].callers[row] = damages[row]
    prices = (
        {(each.part, each.action, folded(each.finish or "")): each for each in book.prices} if book else {}
    )
    for job in jobs.values():
        job.finish, job.area = job.agreed("finish", job.callers), job.agreed(AREAS[job.scope], job.damages)
        if "finish" not in job.disagreements:
            job.price = prices.get((job.first.part, job.action, folded(job.finish or "")))
    return [jobs[lead] for lead in sorted(jobs)]


def nearest_finishes(job: Job, book: PriceBook | None) -> str | None:
    if job.price or book is None:
        return None
    same_repair = [each for each in book.prices if (each.part, each.action) == (job.first.part, job.action)]
    return nearest(job.finish or "", [each.finish or "（空欄）" for each in same_repair])
