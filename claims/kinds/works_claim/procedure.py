"""Takes a works claim through the packs, and gathers the result."""

from typing import Any, cast

from claims.engine.run import Facts, Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.fields.models import value_of
from claims.kinds.kind import Outcome
from claims.kinds.results import OpenPoint
from claims.kinds.settings import Settings
from claims.kinds.works_claim import facts, geometry, query_facts
from claims.kinds.works_claim.costs.estimate import CostLine, Estimate
from claims.kinds.works_claim.costs.jobs import jobs_of
from claims.kinds.works_claim.geometry import Location
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.result import (
    CauseCheck,
    LineWorkings,
    Place,
    Repair,
    WorksResult,
    WorksWorkings,
)
from claims.kinds.works_claim.survey import BEST_FIRST, Damage, LevelLine


def decide(case: WorksClaim, session: Session, settings: Settings) -> Outcome[WorksResult, WorksWorkings]:
    """Runs the packs in the order of the procedure. A later pack may read the values of an earlier one."""
    entitlement = session.run("works-entitlement", facts.entitlement(case))
    locations = _locations(case, session, with_pairs=entitlement["restoration_claimed"])
    session.run("correction-danger", facts.danger(case, locations))

    criteria = None
    repairs = {}
    jobs = []
    survey_facts = {}
    if entitlement["restoration_claimed"]:
        criteria = session.run("correction-criteria", facts.criteria(case, locations))
        session.run("correction-deduction", facts.deduction(case))
        schedule = session.run("works-repairs", facts.repairs(case))
        damages = case.damages or []
        repairs = _repairs(damages, schedule)
        jobs = jobs_of(damages, schedule, settings.price_book)
        survey_facts = query_facts.surveys(case, locations, criteria, schedule)

    estimate = Estimate(case, jobs, settings.price_book, session)
    session.run("works-amount", _amount_facts(case, estimate.lines, entitlement))

    unchanged = {name for name, repair in repairs.items() if repair["action"] == "none"}
    session.run("survey-queries", query_facts.dates(case) | survey_facts)
    session.run("cost-queries", query_facts.costs(estimate, unchanged))

    workings = WorksWorkings(lines=[_written_line(line) for line in estimate.lines])
    cause_check = None
    if case.ground:
        from claims.kinds.works_claim.cause import check as cause  # brings in numpy

        cause_check, workings["cause"] = cause.check(case, case.ground, session)
    return Outcome(_result(session, criteria, locations, repairs, estimate.lines, cause_check), workings)


def _locations(case: WorksClaim, session: Session, *, with_pairs: bool) -> list[Location]:
    """Returns the measured locations. With `with_pairs`, each line of levels also gives its best pair."""

    def best_pair(line: LevelLine, path: str) -> list[Location]:
        pairs = geometry.rival_pairs(line, path) if with_pairs else []
        if len(pairs) < 2:
            return pairs
        # Only the pack knows the thresholds, so it ranks the pairs.
        run = session.trial("correction-criteria", {"locations": facts.location_rows(pairs)})
        ranks = [
            (BEST_FIRST.index(state), grew_short is not True)
            for state, grew_short in zip(run["locations.state"], run["locations.grew_short"], strict=True)
        ]
        return [pairs[ranks.index(min(ranks))]]

    return geometry.locations(case.measurements, case.signs, best_pair)


def _repairs(damages: list[Damage], schedule: Run) -> dict[str, Repair]:
    """Returns the repair that `works-repairs` chose for each damage, by the damage's id."""
    repairs: dict[str, Repair] = {}
    for row, damage in enumerate(damages):
        permitted = [known(schedule[key][row]) for key in ("damages.proviso", "damages.entrance_proviso")]
        leader = schedule["damages.job"][row]  # the number of the damage that leads its job
        repairs[damage.id] = {
            "change": known(schedule["damages.change"][row]) or "unknown",
            "standard": known(schedule["damages.standard"][row]),
            "action": known(schedule["damages.action"][row]),
            "permitted": [action for action in permitted if action],
            "paid_with": None if leader in (None, row + 1) else damages[leader - 1].id,
        }
    return repairs


def _amount_facts(case: WorksClaim, lines: list[CostLine], entitlement: Run) -> Facts:
    return {
        **facts.findings(case, "other_causes", "authority_share"),
        "age_reduction": value_of(case.findings.age_reduction_yen),
        "tax_rate": case.consumption_tax_rate,
        "costs": [
            {**vars(line), "at": line.name, "stated_taxable": line.taxable, "named_payee": line.payee}
            for line in lines
        ],
        "claimants": [
            {**each, "timely": timely}
            for each, timely in zip(facts.claimants(case), entitlement["claimants.timely"], strict=True)
        ],
    }


def _written(value: Any) -> Any:
    """Returns a pack's value as a record writes it, or None if it is unknown."""
    return write_value(known(value))


def _written_line(line: CostLine) -> LineWorkings:
    return cast(LineWorkings, {key: _written(value) for key, value in vars(line).items()})


def _deduction_places(locations: list[Location], criteria: Run) -> list[Place]:
    return [
        Place(item=location.item, at=location.at)
        for location, brings in zip(locations, criteria["locations.brings_deduction"], strict=True)
        if brings is True
    ]


def _open_points(session: Session, correction_required: Any) -> list[OpenPoint]:
    """Returns the missing inputs on which the total hangs, each with all the figures that it affects."""
    amount = session.runs["works-amount"]
    if not isinstance(amount["ready"], Unknown):
        return []
    figures = {
        "in_time": session.runs["works-entitlement"]["in_time"],
        "correction_required": correction_required,
        "method": amount["method"],
        "deduction_yen": amount["deduction"],
        "total_yen": amount["ready"],
    }
    return [point for point in session.open_points(figures) if "total_yen" in point["affects"]]


def _result(
    session: Session,
    criteria: Run | None,
    locations: list[Location],
    repairs: dict[str, Repair],
    lines: list[CostLine],
    cause_check: CauseCheck | None,
) -> WorksResult:
    """Gathers the result from the session's runs. `criteria` is None where no restoration is claimed."""
    entitlement = session.runs["works-entitlement"]
    danger = session.runs["correction-danger"]
    amount = session.runs["works-amount"]
    states = None
    correction_required = None
    extent = None
    deduction_at = []
    if criteria:
        states = dict(zip(criteria.labels["items"], criteria["items.state"], strict=True))
        correction_required = criteria["correction_required"]
        if known(amount["method"]) == "correction":
            extent = known(criteria["extent"])
        if known(amount["deduction"]) != 0:
            deduction_at = _deduction_places(locations, criteria)
    return WorksResult(
        status=amount["status"],
        claim_deadline=_written(entitlement["claim_deadline"]),
        in_time=known(entitlement["in_time"]),
        criteria=states,
        correction_required=known(correction_required),
        extent=extent,
        method=known(amount["method"]),
        repairs=repairs,
        deduction_at=deduction_at,
        deduction_yen=_written(amount["deduction"]),
        age_reduction_yen=_written(amount["reduction_for_age"]),
        tax_yen=_written(amount["tax"]),
        total_yen=_written(amount["total"]),
        payments_yen=None if known(amount["ready"]) is None else _written(amount["claimants.award"]),
        left_out=[line.name for line in lines if line.included is False],
        temporary_housing_allowed=known(amount["temporary_housing_allowed"]),
        foundation_total_loss=known(danger["foundation_total_loss"]),
        emergency_measures=known(danger["emergency_measures"]),
        stage=known(danger["stage"]),
        over_structural_reference=known(danger["over_structural_reference"]),
        cause_check=cause_check,
        open=_open_points(session, correction_required),
        notes=session.notes(),
    )
