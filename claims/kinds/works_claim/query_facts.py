"""The facts that the packs of queries read from a works claim."""

from collections import Counter
from collections.abc import Iterator

from claims.base.exact import Exact
from claims.engine.run import Run
from claims.engine.unknown import known
from claims.fields.spellings import folded
from claims.kinds.works_claim import facts
from claims.kinds.works_claim.estimate import Estimate
from claims.kinds.works_claim.facts import Facts
from claims.kinds.works_claim.geometry import Location
from claims.kinds.works_claim.jobs import AREAS, Job
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.names import place_named
from claims.kinds.works_claim.survey import LevelLine, Measurements


def _spread(line: LevelLine, survey: str) -> Exact | None:
    levels = [level for point in line.points if (level := getattr(point, survey)) is not None]
    return max(levels) - min(levels) if levels else None


def dates(case: WorksClaim) -> Facts:
    own = [
        {"at": each.name, "path": f"claimants.{row}.claimed_on", "date": each.claimed_on}
        for row, each in enumerate(case.claimants)
        if each.claimed_on
    ]
    cited = [each.content for each in (case.project, case.before_survey) if each and each.content]
    listed: list[Facts] = next(filter(None, (each.get("people") for each in cited)), [])
    names = {folded(each["name"]) for each in listed}
    return {
        "people": [
            {"at": each.name, "path": f"claimants.{row}.name", "listed": folded(each.name) in names}
            for row, each in enumerate(case.claimants if names else ())
        ],
        "decision_date": case.decision_date,
        "claims": [{"at": "", "path": "claimed_on", "date": case.claimed_on}, *own],
    }


def level_lines(measured: Measurements) -> list[Facts]:
    return [
        {
            "at": line.at,
            "path": f"measurements.level_lines.{row}",
            "before_spread": _spread(line, "before_mm"),
            "after_spread": _spread(line, "after_mm"),
            "length": line.points[-1].position_m - line.points[0].position_m,
        }
        for row, line in enumerate(measured.level_lines or ())
    ]


def surveys(case: WorksClaim, locations: list[Location], criteria: Run, repairs: Run) -> Facts:
    return {
        "full_share": criteria["attributable_share"],
        "readings": [
            {**vars(each), "reached": reached, "met": state == "met"}
            for each, reached, state in zip(
                locations, criteria["locations.reached"], criteria["locations.state"], strict=True
            )
        ],
        "lines": level_lines(case.measurements),
        "damages": [
            {
                "at": each.id,
                "place": f"{each.place} {each.face or ''}",
                "indoors": each.part in ("interior_wall", "ceiling"),
                "closet": "closet" in each.flags,
                "renews": repairs["damages.scope"][row] in ("room", "face"),
                "unchanged": repairs["damages.surveyed_change"][row] == "unchanged" and not each.attributed,
                **facts.sizes(each),
                "largest_area_given": max(getattr(each, name) or 0 for name in AREAS.values()),
                "face_area": each.face_area_m2,
            }
            for row, each in enumerate(case.damages or ())
        ],
    }


def _lines(estimate: Estimate, unchanged: set[str]) -> Iterator[Facts]:
    costs, lines = estimate.case.costs, estimate.lines
    paid = [line for line in lines[: len(costs)] if line.included is True and known(line.amount) is not None]
    counts = Counter(line.category for line in paid)
    sums = {category: sum(line.amount for line in paid if line.category == category) for category in counts}
    first: dict[object, int] = {}
    for row, (cost, line) in enumerate(zip(costs, lines, strict=False)):
        gist = cost.category, folded(cost.name), known(line.amount), frozenset(cost.covers), cost.payee
        yield {
            "at": cost.name,
            "number": row + 1,
            "name": cost.name,
            "category": cost.category,
            "amount": line.amount,
            "included": line.included,
            "first_alike": first.setdefault(gist if line.included is True else row, row + 1),
            "has_methods": cost.methods is not None,
            "names_damage": bool(cost.covers),
            "sound_damages": "、".join(name for name in cost.covers if name in unchanged) or None,
            "category_lines": counts[cost.category],
            "category_sum": sums.get(cost.category),
        }


class _Twins:
    """For each job that is paid on its own, another that may be the same repair."""

    def __init__(self, estimate: Estimate, lines: list[set[int]]) -> None:
        self.jobs: list[Job] = estimate.jobs
        self.lines, self.groups = lines, estimate.groups
        self.priced_by: list[str] = estimate.run["jobs.priced_by"]
        self.renewed: dict[object, list[int]] = {}
        self.alike: dict[object, list[int]] = {}
        self.pieces: dict[object, int] = {}
        for index, job in enumerate(self.jobs):
            if job.scope != "spot":
                self.renewed.setdefault((job.scope, job.site), []).append(index)
                self.alike.setdefault(self._look(job), []).append(index)

    @staticmethod
    def _look(job: Job) -> object:
        return job.first.part, job.scope, folded(job.finish or ""), job.area

    def _apart(self, one: int, other: int) -> bool:
        """Both are paid, and not by one line."""
        return {self.priced_by[one], self.priced_by[other]} <= {"book", "lines"} and not (
            self.lines[one] & self.lines[other]
        )

    def same_name(self, index: int) -> str | None:
        job = self.jobs[index]
        room = (*job.site[:2], place_named(job.first.place))
        for other in self.renewed.get(("room", room), []) + self.renewed.get(("face", job.site), []):
            if (other < index or self.jobs[other].scope != job.scope) and self._apart(index, other):
                return self.jobs[other].label
        return None

    def like_face(self, index: int) -> str | None:
        job = self.jobs[index]
        for other in self.alike.get(self._look(job), ()) if job.area else ():
            if other < index and job.site[2].may_be(self.jobs[other].site[2]) and self._apart(index, other):
                return self.jobs[other].label
        return None

    def same_piece(self, index: int) -> str | None:
        """One fixture or one patch under two rows, or a row pasted twice."""
        job = self.jobs[index]
        if job.price is None or job.scope != "spot" or self.priced_by[index] != "book":
            return None
        quantity = job.quantity()[0]
        shared = job.price.unit == "m2" or quantity is None
        key = (
            self.groups[index],
            quantity,
            None if shared else (job.first.type, job.first.before, job.first.after),
        )
        other = self.pieces.setdefault(key, index)
        return None if other == index else self.jobs[other].label


def _jobs(estimate: Estimate) -> Iterator[Facts]:
    run = estimate.run
    lines: list[set[int]] = [set() for _job in estimate.jobs]
    for row, index in estimate.covers:
        if run["lines.pays_repair"][row] and estimate.case.costs[row].whole_face is not False:
            lines[index].add(row)
    twins = _Twins(estimate, lines)
    for index, job in enumerate(estimate.jobs):
        yield {
            "at": job.label,
            "path": job.row,
            "part": job.first.part,
            "priced_by": run["jobs.priced_by"][index],
            "has_finish": run["jobs.has_finish"][index],
            "lines": len(lines[index]),
            "book_amount": run["jobs.amount"][index],
            "same_name": twins.same_name(index),
            "like_face": twins.like_face(index),
            "same_piece": twins.same_piece(index),
        }


def costs(estimate: Estimate, unchanged: set[str]) -> Facts:
    """`unchanged` has the ids of the damages that need no repair."""
    case, book = estimate.case, estimate.book
    return {
        "someone_bears_tax": any(each["bears_tax"] for each in facts.claimants(case)),
        "other_works": case.ground and case.ground.observations.other_works,
        "decision_date": case.decision_date,
        "decision_year": case.decision_date.year,
        "decision_month": case.decision_date.month,
        "book_used": any(line.from_book and line.included is True for line in estimate.lines),
        "book_source": book and book.source,
        "book_year": book and book.year,
        "overheads_on_all": bool(book and any(each.applies_to == "all" for each in book.overheads)),
        "lines": list(_lines(estimate, unchanged)),
        "jobs": list(_jobs(estimate)),
    }
