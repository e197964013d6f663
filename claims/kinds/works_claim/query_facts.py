"""The facts that the packs of queries read from a works claim."""

from collections import Counter
from collections.abc import Iterator

from claims.base.exact import Exact
from claims.engine.run import Facts, Run
from claims.engine.unknown import known
from claims.fields.spellings import folded
from claims.kinds.works_claim import facts
from claims.kinds.works_claim.costs.estimate import Estimate
from claims.kinds.works_claim.costs.jobs import AREAS, Job, Site
from claims.kinds.works_claim.geometry import Location
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.names import place_named
from claims.kinds.works_claim.survey import LevelLine, Measurements


def _spread(line: LevelLine, survey: str) -> Exact | None:
    levels = [level for point in line.points if (level := getattr(point, survey)) is not None]
    return max(levels) - min(levels) if levels else None


def _listed_names(case: WorksClaim) -> set[str]:
    """Returns the names of the people whom the project lists for the house, or else the before survey."""
    for link in (case.project, case.before_survey):
        content = link.content if link else None
        if content and content.get("people"):
            return {folded(person["name"]) for person in content["people"]}
    return set()


def dates(case: WorksClaim) -> Facts:
    """Returns the facts for `survey-queries` that every claim has: its dates, and who its claimants are."""
    own_dates = [
        {"at": each.name, "path": f"claimants.{row}.claimed_on", "date": each.claimed_on}
        for row, each in enumerate(case.claimants)
        if each.claimed_on
    ]
    people = []
    if listed := _listed_names(case):
        people = [
            {"at": each.name, "path": f"claimants.{row}.name", "listed": folded(each.name) in listed}
            for row, each in enumerate(case.claimants)
        ]
    return {
        "people": people,
        "decision_date": case.decision_date,
        "claims": [{"at": "", "path": "claimed_on", "date": case.claimed_on}, *own_dates],
    }


def level_lines(measured: Measurements) -> list[Facts]:
    """Returns a row for each line of levels, with its length and the spread of its heights at each survey."""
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
    """Returns the facts for `survey-queries` that a claim for restoration has: its readings and damages."""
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


def _cost_rows(estimate: Estimate, unchanged: set[str]) -> Iterator[Facts]:
    """Yields a row for each of the case's own costs."""
    costs = estimate.case.costs
    lines = estimate.lines[: len(costs)]
    paid = [line for line in lines if line.included is True and known(line.amount) is not None]
    counts = Counter(line.category for line in paid)
    sums = {category: sum(line.amount for line in paid if line.category == category) for category in counts}
    first_with: dict[object, int] = {}
    for number, (cost, line) in enumerate(zip(costs, lines, strict=True), 1):
        likeness = (cost.category, folded(cost.name), known(line.amount), frozenset(cost.covers), cost.payee)
        yield {
            "at": cost.name,
            "number": number,
            "name": cost.name,
            "category": cost.category,
            "amount": line.amount,
            "included": line.included,
            "first_alike": first_with.setdefault(likeness, number) if line.included is True else number,
            "has_methods": cost.methods is not None,
            "names_damage": bool(cost.covers),
            "sound_damages": "、".join(name for name in cost.covers if name in unchanged) or None,
            "category_lines": counts[cost.category],
            "category_sum": sums.get(cost.category),
        }


class _Twins:
    """Finds, for a job that is paid on its own, the label of another that may be the same repair.

    Jobs go by their index. `paid_by` has, for each job, the rows of the case's own costs that pay for it.
    """

    def __init__(self, estimate: Estimate, paid_by: list[set[int]]) -> None:
        self.jobs = estimate.jobs
        self.groups = estimate.groups
        self.paid_by = paid_by
        self.priced_by: list[str] = estimate.run["jobs.priced_by"]
        # The jobs that renew a whole room or face, by where they are and by what they look like.
        self.renewed: dict[tuple[str, Site], list[int]] = {}
        self.alike: dict[object, list[int]] = {}
        self.first_piece: dict[object, int] = {}
        for index, job in enumerate(self.jobs):
            if job.scope != "spot":
                self.renewed.setdefault((job.scope, job.site), []).append(index)
                self.alike.setdefault(self._look(job), []).append(index)

    @staticmethod
    def _look(job: Job) -> object:
        return job.first.part, job.scope, folded(job.finish or ""), job.area

    def _paid_apart(self, one: int, other: int) -> bool:
        """Returns whether both jobs are paid, and not by one line."""
        both_paid = {self.priced_by[one], self.priced_by[other]} <= {"book", "lines"}
        return both_paid and self.paid_by[one].isdisjoint(self.paid_by[other])

    def same_name(self, index: int) -> str | None:
        """Finds a job that renews this job's room or face under another spelling of its name."""
        job = self.jobs[index]
        face = job.site
        room = Site(face.part, face.in_closet, place_named(job.first.place))
        for other in self.renewed.get(("room", room), []) + self.renewed.get(("face", face), []):
            # Of two jobs of one scope, only the later is queried.
            takes_this_in = other < index or self.jobs[other].scope != job.scope
            if takes_this_in and self._paid_apart(index, other):
                return self.jobs[other].label
        return None

    def like_face(self, index: int) -> str | None:
        """Finds an earlier job with the same finish and area, at a place that may be the same."""
        job = self.jobs[index]
        if not job.area:
            return None
        for other in self.alike.get(self._look(job), ()):
            if other >= index:
                break
            if job.site.place.may_be(self.jobs[other].site.place) and self._paid_apart(index, other):
                return self.jobs[other].label
        return None

    def same_piece(self, index: int) -> str | None:
        """Finds one fixture or patch under two rows, or a row pasted twice. Ask for the jobs in order."""
        job = self.jobs[index]
        is_spot_from_book = job.scope == "spot" and self.priced_by[index] == "book"
        if job.price is None or not is_spot_from_book:
            return None
        quantity = job.quantity().value
        # Damages of any size may share a patch or a fixture.
        may_be_shared = job.price.unit == "m2" or quantity is None
        damage = None if may_be_shared else (job.first.type, job.first.before, job.first.after)
        other = self.first_piece.setdefault((self.groups[index], quantity, damage), index)
        return None if other == index else self.jobs[other].label


def _job_rows(estimate: Estimate) -> Iterator[Facts]:
    run = estimate.run
    paid_by: list[set[int]] = [set() for _job in estimate.jobs]
    for cover in estimate.covers:
        if run["lines.pays_repair"][cover.cost] and estimate.case.costs[cover.cost].whole_face is not False:
            paid_by[cover.job].add(cover.cost)
    twins = _Twins(estimate, paid_by)
    for index, job in enumerate(estimate.jobs):
        yield {
            "at": job.label,
            "path": job.row,
            "part": job.first.part,
            "priced_by": run["jobs.priced_by"][index],
            "has_finish": run["jobs.has_finish"][index],
            "lines": len(paid_by[index]),
            "book_amount": run["jobs.amount"][index],
            "same_name": twins.same_name(index),
            "like_face": twins.like_face(index),
            "same_piece": twins.same_piece(index),
        }


def costs(estimate: Estimate, unchanged: set[str]) -> Facts:
    """Returns the facts for `cost-queries`. `unchanged` has the ids of the damages that need no repair."""
    case = estimate.case
    book = estimate.book
    overheads = book.overheads if book else []
    return {
        "someone_bears_tax": any(facts.bears_tax(claimant) for claimant in case.claimants),
        "other_works": case.ground.observations.other_works if case.ground else None,
        "decision_date": case.decision_date,
        "decision_year": case.decision_date.year,
        "decision_month": case.decision_date.month,
        "book_used": any(line.from_book and line.included is True for line in estimate.lines),
        "book_source": book.source if book else None,
        "book_year": book.year if book else None,
        "overheads_on_all": any(each.applies_to == "all" for each in overheads),
        "lines": list(_cost_rows(estimate, unchanged)),
        "jobs": list(_job_rows(estimate)),
    }
