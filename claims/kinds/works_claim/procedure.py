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
from claims.kinds.works_claim.survey import Damage


def decide(case: WorksClaim, session: Session, settings: Settings) -> Outcome[WorksResult, WorksWorkings]:
    """Runs the packs in the order of the procedure. A later pack may read the values of an earlier one."""
    entitlement = session.run("works-entitlement", facts.entitlement(case))
    best_pairs = _best_pairs(case, session) if entitlement["restoration_claimed"] else {}
    locations = geometry.locations(case.measurements, case.signs, best_pairs)
    session.run("correction-danger", facts.danger(case, locations))

    criteria = None
    repairs = {}
    jobs = []
    survey_facts = {}
    if entitlement["restoration_claimed"]:
        standing = _standing(locations, session)
        criteria = session.run("correction-criteria", facts.criteria(case, locations, standing))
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


def _pair_rows(line_number: int, pairs: list[Location], session: Session) -> list[Facts]:
    """Returns the rows of one line for `correction-pairs`, each with what the criteria find of the pair."""
    rows = facts.location_rows(pairs, standing=[True] * len(pairs))
    tried = session.trial("correction-criteria", {"locations": rows})
    return [
        {
            "at": pair.at,
            "line": line_number,
            "order": row + 1,
            "state": tried["locations.state"][row],
            "grew_short": known(tried["locations.grew_short"][row]),
        }
        for row, pair in enumerate(pairs)
    ]


def _best_pairs(case: WorksClaim, session: Session) -> dict[str, Location]:
    """Returns each line's best pair of points, by the line's path. The pack runs only given a choice."""
    rivals = geometry.rival_pairs(case.measurements)
    best = {path: pairs[0] for path, pairs in rivals.items() if len(pairs) == 1}
    contested = []
    lines = []
    pair_rows = []
    for number, (line, path) in enumerate(zip(case.measurements.level_lines or (), rivals, strict=True), 1):
        if len(rivals[path]) > 1:
            contested.append(path)
            lines.append({"at": line.at, "number": number})
            pair_rows += _pair_rows(number, rivals[path], session)
    if contested:
        run = session.run("correction-pairs", {"level_lines": lines, "pairs": pair_rows})
        for path, order in zip(contested, run["level_lines.best_pair"], strict=True):
            best[path] = rivals[path][order - 1]
    return best


def _standing(locations: list[Location], session: Session) -> list[bool]:
    """Returns, for each location, whether it stands for its place."""
    if not locations:
        return []
    return list(session.run("correction-places", facts.places(locations))["measured.stands_for_place"])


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
