"""The lines of the cost statement: the case's own, the price book's for the repairs, and its overheads."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from claims.base.exact import Exact
from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.fields.spellings import folded, is_unit
from claims.kinds.works_claim.facts import Facts, findings
from claims.kinds.works_claim.jobs import Job, nearest, nearest_finishes
from claims.kinds.works_claim.model import METHODS, Cost, WorksClaim
from claims.kinds.works_claim.price_book import UNITS, PriceBook


@dataclass
class Line:
    """`amount` and `included` are the packs' values, so either may be unknown. `rule` explains the amount."""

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
    payee: int | None = None
    housing: bool = False


def _own(row: int, cost: Cost, book: PriceBook | None) -> Facts:
    unit, price, suggested = cost.unit, cost.unit_price_yen, None
    from_book = cost.amount_yen is None and price is None
    if from_book and book:
        listed = [each for each in book.work_prices or () if each.category == cost.category]
        match = next((each for each in listed if folded(each.name) == folded(cost.name)), None)
        if match and (unit is None or is_unit(unit, folded(match.unit)) or is_unit(match.unit, folded(unit))):
            unit, price = match.unit, match.unit_price_yen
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
        "unit_price": price,
        "nearest": suggested,
        "from_book": from_book and price is not None,
        **{f"for_{method}": method in (cost.methods or METHODS) for method in METHODS},
        "names_damage": bool(cost.covers),
        "whole_face": cost.whole_face,
        "by_area": is_unit(unit or "", "m2"),
    }


class Estimate:
    """Runs the estimate's packs. `covers` pairs each own line with the jobs that it names, by index."""

    def __init__(self, case: WorksClaim, jobs: list[Job], book: PriceBook | None, session: Session) -> None:
        self.case, self.jobs, self.book = case, jobs, book
        job_of = {damage.id: index for index, job in enumerate(jobs) for damage in job.damages.values()}
        self.covers = [
            (row, index)
            for row, cost in enumerate(case.costs)
            for index in sorted({job_of[name] for name in cost.covers if name in job_of})
        ]
        first: dict[object, int] = {}
        self.groups = [
            first.setdefault((job.site, job.price) if job.scope == "spot" else index, index)
            for index, job in enumerate(jobs)
        ]
        own = [_own(row, cost, book) for row, cost in enumerate(case.costs)]
        self.run = session.run("works-estimate", self._facts(own))
        self._refuse_disagreements()
        self.lines = [*self._own_lines(own), *self._job_lines()]
        if book and book.overheads and self.run["restoring"]:
            self.lines += _overheads(self.lines, book, session)

    def _facts(self, own: list[Facts]) -> Facts:
        return {
            **findings(self.case, "beyond_repair"),
            "price_book": self.book and True,
            "book_step": self.book and self.book.round_down_to_yen,
            "lines": own,
            "covers": [
                {
                    "at": f"{self.case.costs[row].name}／{self.jobs[index].label}",
                    "line": row + 1,
                    "job": index + 1,
                    "every_crack": {each.id for each in self.jobs[index].callers.values()}.issubset(
                        self.case.costs[row].covers
                    ),
                }
                for row, index in self.covers
            ],
            "jobs": [
                {
                    "at": job.label,
                    "path": job.row,
                    "number": index + 1,
                    "group": self.groups[index] + 1,
                    "scope": job.scope,
                    "fixture": job.first.part in ("fitting", "sanitary"),
                    "has_finish": any(each.finish for each in job.callers.values()),
                    "unit": job.price and job.price.unit,
                    "unit_price": job.price and job.price.unit_price_yen,
                    "nearest": nearest_finishes(job, self.book),
                    **dict(zip(("surveyed_quantity", "quantity_field"), job.quantity(), strict=True)),
                }
                for index, job in enumerate(self.jobs)
            ],
        }

    def _refuse_disagreements(self) -> None:
        if self.book and self.run["repairing"] is not False:
            for job, priced_by in zip(self.jobs, self.run["jobs.priced_by"], strict=True):
                if priced_by == "unpriced" and job.disagreements:
                    raise next(iter(job.disagreements.values()))

    def _own_lines(self, own: list[Facts]) -> Iterator[Line]:
        names = [claimant.name for claimant in self.case.claimants]
        for row, (cost, facts) in enumerate(zip(self.case.costs, own, strict=True)):
            yield Line(
                cost.category,
                cost.name,
                self.run["lines.amount"][row],
                self.run["lines.included"][row],
                f"costs.{row}",
                f"works-estimate.lines.included.{row}",
                cost.quantity,
                facts["unit"],
                facts["unit_price"],
                damages=cost.covers,
                from_book=facts["from_book"],
                taxable=cost.taxable,
                payee=names.index(cost.payee) + 1 if cost.payee else None,
                housing=cost.temporary_housing,
            )

    def _job_lines(self) -> Iterator[Line]:
        run, priced_by = self.run, self.run["jobs.priced_by"]
        grouped: dict[int, list[str]] = {}
        for job, group, basis in zip(self.jobs, self.groups, priced_by, strict=True):
            if basis == "book":
                grouped.setdefault(group, []).extend(each.id for each in job.damages.values())
        for index, job in enumerate(self.jobs):
            line = Line(
                "repair",
                job.label,
                run["jobs.amount"][index],
                run["repairing"],
                f"damages.{job.row}",
                f"works-estimate.jobs.amount.{index}",
                damages=[each.id for each in job.damages.values()],
            )
            if run["jobs.heads_line"][index] and job.price:
                line.name, line.damages = f"{job.price.name}（{job.place}）", grouped[self.groups[index]]
                line.quantity, line.unit = run["jobs.priced_quantity"][index], UNITS[job.price.unit]
                line.unit_price, line.from_book = job.price.unit_price_yen, True
                yield line
            elif priced_by[index] == "unpriced" and run["repairing"] is not False:
                line.from_book = self.book is not None
                yield line


def _overheads(lines: list[Line], book: PriceBook, session: Session) -> Iterator[Line]:
    rows: list[Facts] = [
        {
            "at": each.name,
            "number": number,
            "on_all": each.applies_to == "all",
            "running": each.base == "running",
            "earlier": 0,
            "never_falls": bool(each.never_falls),
            "step": each.round_down_to_yen,
        }
        for number, each in enumerate(book.overheads, 1)
    ]
    facts = {
        "lines": [{**vars(line), "at": line.name} for line in lines],
        "overheads": rows,
        "bands": [
            {
                "at": f"{each.name} {row + 1}",
                "overhead": number,
                "above": each.bands[row - 1].up_to_yen if row else None,
                "up_to": band.up_to_yen,
                "rate": band.rate,
            }
            for number, each in enumerate(book.overheads, 1)
            for row, band in enumerate(each.bands)
        ],
    }
    for index, row in enumerate(rows):
        if index and row["running"]:  # a rule cannot read its own earlier rows
            row["earlier"] = sum(session.trial("works-overheads", facts)["overheads.amount"][:index])
    run: Run = session.run("works-overheads", facts)
    for index, each in enumerate(book.overheads):
        if (base := known(run["overheads.base"][index])) != 0:
            yield Line(
                each.category,
                each.name,
                run["overheads.amount"][index],
                True,
                f"price_book.overheads.{index}",
                f"works-overheads.overheads.amount.{index}",
                base,
                rate=known(run["overheads.rate"][index]),
                held_up=run["overheads.held_up"][index],
                from_book=True,
            )
