"""The lines of the cost statement: the case's own, the price book's for the repairs, and its overheads."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from claims.base.exact import Exact
from claims.engine.run import Facts
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.fields.spellings import folded, is_unit
from claims.kinds.works_claim.costs.jobs import Job, nearest, nearest_finishes
from claims.kinds.works_claim.costs.price_book import UNITS, Overhead, PriceBook, WorkPrice
from claims.kinds.works_claim.facts import findings
from claims.kinds.works_claim.model import METHODS, Cost, WorksClaim


@dataclass
class CostLine:
    """One line of the cost statement.

    `amount` and `included` are the packs' values, so either may be unknown. `rule` explains the amount, and
    `path` leads to the line's source in the case or the price book.
    """

    category: str
    name: str
    amount: Any
    included: Any
    path: str
    rule: str
    quantity: Exact | None = None
    unit: str | None = None
    unit_price: int | None = None
    rate: Exact | None = None  # an overhead's, on the amount in `quantity`
    held_up: bool = False  # an overhead kept at its amount at a band's edge
    damages: list[str] = field(default_factory=list)
    from_book: bool = False
    taxable: bool | None = None
    payee: int | None = None  # a claimant's number, counted from 1
    housing: bool = False


class Cover(NamedTuple):
    """That one of the case's own costs names a damage of a job. Both go by their index."""

    cost: int
    job: int


class Estimate:
    """Runs the packs that price a claim, and holds the `lines` that they give.

    The lines begin with one for each of the case's own costs, in order. `groups` has, for each job, the
    index of the first job with which it shares a line.
    """

    def __init__(self, case: WorksClaim, jobs: list[Job], book: PriceBook | None, session: Session) -> None:
        self.case = case
        self.jobs = jobs
        self.book = book
        self.covers = _covers(case.costs, jobs)
        self.groups: list[int] = []
        self._is_fixture: list[bool] = []
        if jobs:
            counting = session.run("works-jobs", _counting_facts(jobs))
            self.groups = [number - 1 for number in counting["jobs.first_on_line"]]
            self._is_fixture = counting["jobs.is_fixture"]
        cost_rows = [_cost_facts(row, cost, book) for row, cost in enumerate(case.costs)]
        self.run = session.run("works-estimate", self._facts(cost_rows))
        self._refuse_disagreements()
        self.lines = [*self._own_lines(cost_rows), *self._job_lines()]
        if book and book.overheads and self.run["restoring"]:
            self.lines += _overhead_lines(self.lines, book.overheads, session)

    def _facts(self, cost_rows: list[Facts]) -> Facts:
        return {
            **findings(self.case, "beyond_repair"),
            "price_book": True if self.book else None,
            "book_step": self.book.round_down_to_yen if self.book else None,
            "lines": cost_rows,
            "covers": [self._cover_facts(cover) for cover in self.covers],
            "jobs": [self._job_facts(index, job) for index, job in enumerate(self.jobs)],
        }

    def _cover_facts(self, cover: Cover) -> Facts:
        cost = self.case.costs[cover.cost]
        job = self.jobs[cover.job]
        return {
            "at": f"{cost.name}／{job.label}",
            "line": cover.cost + 1,
            "job": cover.job + 1,
            "every_crack": {damage.id for damage in job.callers.values()}.issubset(cost.covers),
        }

    def _job_facts(self, index: int, job: Job) -> Facts:
        quantity = job.quantity()
        return {
            "at": job.label,
            "path": job.row,
            "number": index + 1,
            "group": self.groups[index] + 1,
            "scope": job.scope,
            "fixture": self._is_fixture[index],
            "has_finish": any(damage.finish for damage in job.callers.values()),
            "unit": job.price.unit if job.price else None,
            "unit_price": job.price.unit_price_yen if job.price else None,
            "nearest": nearest_finishes(job, self.book),
            "surveyed_quantity": quantity.value,
            "quantity_field": quantity.field,
        }

    def _refuse_disagreements(self) -> None:
        """Refuses the case if the book must price a job whose damages differ in finish or area."""
        if self.book is None or self.run["repairing"] is False:
            return
        for job, priced_by in zip(self.jobs, self.run["jobs.priced_by"], strict=True):
            if priced_by == "unpriced" and job.disagreements:
                raise next(iter(job.disagreements.values()))

    def _own_lines(self, cost_rows: list[Facts]) -> Iterator[CostLine]:
        names = [claimant.name for claimant in self.case.claimants]
        for row, (cost, facts) in enumerate(zip(self.case.costs, cost_rows, strict=True)):
            yield CostLine(
                category=cost.category,
                name=cost.name,
                amount=self.run["lines.amount"][row],
                included=self.run["lines.included"][row],
                path=f"costs.{row}",
                rule=f"works-estimate.lines.included.{row}",
                quantity=cost.quantity,
                unit=facts["unit"],
                unit_price=facts["unit_price"],
                damages=cost.covers,
                from_book=facts["from_book"],
                taxable=cost.taxable,
                payee=names.index(cost.payee) + 1 if cost.payee else None,
                housing=cost.temporary_housing,
            )

    def _damages_by_group(self) -> dict[int, list[str]]:
        """Returns the ids of the damages that the book prices, for each group of jobs."""
        damages: dict[int, list[str]] = {}
        for job, group, priced_by in zip(self.jobs, self.groups, self.run["jobs.priced_by"], strict=True):
            if priced_by == "book":
                damages.setdefault(group, []).extend(damage.id for damage in job.damages.values())
        return damages

    def _job_lines(self) -> Iterator[CostLine]:
        """Yields a line for each group of jobs that the book prices, and each job that lacks a price."""
        run = self.run
        damages_by_group = self._damages_by_group()
        for index, job in enumerate(self.jobs):
            line = CostLine(
                category="repair",
                name=job.label,
                amount=run["jobs.amount"][index],
                included=run["repairing"],
                path=f"damages.{job.row}",
                rule=f"works-estimate.jobs.amount.{index}",
                damages=[damage.id for damage in job.damages.values()],
            )
            if run["jobs.heads_line"][index] and job.price:
                line.name = f"{job.price.name}（{job.place}）"
                line.damages = damages_by_group[self.groups[index]]
                line.quantity = run["jobs.priced_quantity"][index]
                line.unit = UNITS[job.price.unit]
                line.unit_price = job.price.unit_price_yen
                line.from_book = True
                yield line
            elif run["jobs.priced_by"][index] == "unpriced" and run["repairing"] is not False:
                line.from_book = self.book is not None
                yield line


def _covers(costs: list[Cost], jobs: list[Job]) -> list[Cover]:
    job_of = {damage.id: index for index, job in enumerate(jobs) for damage in job.damages.values()}
    covers = []
    for row, cost in enumerate(costs):
        named = {job_of[name] for name in cost.covers if name in job_of}
        covers += [Cover(row, index) for index in sorted(named)]
    return covers


def _counting_facts(jobs: list[Job]) -> Facts:
    """Returns the facts for `works-jobs`, which finds the fixtures and the jobs that share a line."""
    first_alike: dict[object, int] = {}
    return {
        "jobs": [
            {
                "at": job.label,
                "number": number,
                "part": job.first.part,
                "scope": job.scope,
                "first_alike": first_alike.setdefault((job.site, job.price), number),
            }
            for number, job in enumerate(jobs, 1)
        ]
    }


def _work_price(cost: Cost, listed: list[WorkPrice]) -> WorkPrice | None:
    """Returns the price that has the cost's name, unless the two have different units."""
    price = next((each for each in listed if folded(each.name) == folded(cost.name)), None)
    if price is None or cost.unit is None:
        return price
    same_unit = is_unit(cost.unit, folded(price.unit)) or is_unit(price.unit, folded(cost.unit))
    return price if same_unit else None


def _cost_facts(row: int, cost: Cost, book: PriceBook | None) -> Facts:
    """Returns the row of one of the case's own costs. One that has only a quantity takes the book's price."""
    unit = cost.unit
    unit_price = cost.unit_price_yen
    suggested = None
    wants_price = cost.amount_yen is None and unit_price is None
    if wants_price and book:
        listed = [each for each in book.work_prices or () if each.category == cost.category]
        if price := _work_price(cost, listed):
            unit = price.unit
            unit_price = price.unit_price_yen
        else:
            suggested = nearest(cost.name, [f"{each.name}（{each.unit}）" for each in listed])
    return {
        "at": cost.name,
        "number": row + 1,
        "name": cost.name,
        "category": cost.category,
        "stated_amount": cost.amount_yen,
        "quantity": cost.quantity,
        "unit": unit,
        "unit_price": unit_price,
        "nearest": suggested,
        "from_book": wants_price and unit_price is not None,
        **{f"for_{method}": method in (cost.methods or METHODS) for method in METHODS},
        "names_damage": bool(cost.covers),
        "whole_face": cost.whole_face,
        "by_area": is_unit(unit or "", "m2"),
    }


def _overhead_facts(lines: list[CostLine], overheads: list[Overhead]) -> Facts:
    return {
        "lines": [{**vars(line), "at": line.name} for line in lines],
        "overheads": [
            {
                "at": overhead.name,
                "number": number,
                "on_all": overhead.applies_to == "all",
                "running": overhead.base == "running",
                "earlier": 0,
                "never_falls": bool(overhead.never_falls),
                "step": overhead.round_down_to_yen,
            }
            for number, overhead in enumerate(overheads, 1)
        ],
        "bands": [
            {
                "at": f"{overhead.name} {row + 1}",
                "overhead": number,
                "above": overhead.bands[row - 1].up_to_yen if row else None,
                "up_to": band.up_to_yen,
                "rate": band.rate,
            }
            for number, overhead in enumerate(overheads, 1)
            for row, band in enumerate(overhead.bands)
        ],
    }


def _overhead_lines(lines: list[CostLine], overheads: list[Overhead], session: Session) -> list[CostLine]:
    """Runs `works-overheads`, and returns a line for each overhead that has a cost to be added to."""
    facts = _overhead_facts(lines, overheads)
    for index, row in enumerate(facts["overheads"]):
        if index and row["running"]:  # a rule cannot read its own earlier rows
            row["earlier"] = sum(session.trial("works-overheads", facts)["overheads.amount"][:index])
    run = session.run("works-overheads", facts)
    bases = [known(base) for base in run["overheads.base"]]
    return [
        CostLine(
            category=overhead.category,
            name=overhead.name,
            amount=run["overheads.amount"][index],
            included=True,
            path=f"price_book.overheads.{index}",
            rule=f"works-overheads.overheads.amount.{index}",
            quantity=bases[index],
            rate=known(run["overheads.rate"][index]),
            held_up=run["overheads.held_up"][index],
            from_book=True,
        )
        for index, overhead in enumerate(overheads)
        if bases[index] != 0
    ]
