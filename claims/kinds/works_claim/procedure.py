"""Takes a works claim through the packs, and gathers the result."""

from typing import Any

from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.fields.models import value_of
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings
from claims.kinds.works_claim import facts, geometry, query_facts
from claims.kinds.works_claim.estimate import Estimate, Line
from claims.kinds.works_claim.geometry import Location
from claims.kinds.works_claim.jobs import jobs_of
from claims.kinds.works_claim.model import WorksClaim
from claims.kinds.works_claim.result import Repair, WorksResult
from claims.kinds.works_claim.survey import BEST_FIRST, Damage, LevelLine


def _locations(case: WorksClaim, session: Session, *, with_pairs: bool) -> list[Location]:
    def best_pair(line: LevelLine, path: str) -> list[Location]:
        pairs = geometry.rival_pairs(line, path) if with_pairs else []
        if len(pairs) < 2:
            return pairs
        run = session.trial("correction-criteria", {"locations": facts.location_rows(pairs)})
        ranks = [
            (BEST_FIRST.index(state), grew_short is not True)
            for state, grew_short in zip(run["locations.state"], run["locations.grew_short"], strict=True)
        ]
        return [pairs[ranks.index(min(ranks))]]

    return geometry.locations(case.measurements, case.signs, best_pair)


def _repairs(damages: list[Damage], run: Run) -> dict[str, Repair]:
    repairs: dict[str, Repair] = {}
    for row, damage in enumerate(damages):
        permitted = [known(run[key][row]) for key in ("damages.proviso", "damages.entrance_proviso")]
        job = run["damages.job"][row]
        repairs[damage.id] = {
            "change": known(run["damages.change"][row]) or "unknown",
            "standard": known(run["damages.standard"][row]),
            "action": known(run["damages.action"][row]),
            "permitted": [action for action in permitted if action],
            "paid_with": damages[job - 1].id if job not in (None, row + 1) else None,
        }
    return repairs


def _amount_facts(case: WorksClaim, lines: list[Line], entitlement: Run) -> facts.Facts:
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


def _shown(value: Any) -> Any:
    return write_value(known(value))


def _open_points(session: Session, correction_required: Any) -> list[Any]:
    amount = session.runs["works-amount"]
    if not isinstance(ready := amount["ready"], Unknown):
        return []
    hanging = {
        "in_time": session.runs["works-entitlement"]["in_time"],
        "correction_required": correction_required,
        "method": amount["method"],
        "deduction_yen": amount["deduction"],
    }
    points = session.open_points(hanging | {"total_yen": ready})
    return [point for point in points if "total_yen" in point["affects"]]


def decide(case: WorksClaim, session: Session, settings: Settings) -> Outcome[WorksResult]:
    entitlement = session.run_current("works-entitlement", facts.entitlement(case))
    locations = _locations(case, session, with_pairs=entitlement["restoration_claimed"])
    damages = case.damages or []
    danger = session.run_current("correction-danger", facts.danger(case, locations))
    criteria, repairs, jobs, surveyed = None, {}, [], {}
    if entitlement["restoration_claimed"]:
        criteria = session.run_current("correction-criteria", facts.criteria(case, locations))
        session.run("correction-deduction", facts.deduction(case))
        schedule = session.run_current("works-repairs", facts.repairs(case))
        repairs, jobs = _repairs(damages, schedule), jobs_of(damages, schedule, settings.price_book)
        surveyed = query_facts.surveys(case, locations, criteria, schedule)
    estimate = Estimate(case, jobs, settings.price_book, session)
    amount = session.run_current("works-amount", _amount_facts(case, estimate.lines, entitlement))
    unchanged = {name for name, repair in repairs.items() if repair["action"] == "none"}
    session.run("survey-queries", query_facts.dates(case) | surveyed)
    session.run("cost-queries", query_facts.costs(estimate, unchanged))

    check = None
    workings: dict[str, Any] = {
        "lines": [{key: _shown(value) for key, value in vars(line).items()} for line in estimate.lines]
    }
    if case.ground:
        from claims.kinds.works_claim.cause import check as cause  # brings in numpy

        check, workings["cause"] = cause.check(case, case.ground, session)
    required = criteria["correction_required"] if criteria else None
    brings = criteria["locations.brings_deduction"] if criteria and known(amount["deduction"]) != 0 else ()
    result = WorksResult(
        status=amount["status"],
        claim_deadline=_shown(entitlement["claim_deadline"]),
        in_time=known(entitlement["in_time"]),
        criteria=dict(zip(criteria.labels["items"], criteria["items.state"], strict=True))
        if criteria
        else None,
        correction_required=known(required),
        extent=known(criteria["extent"]) if criteria and known(amount["method"]) == "correction" else None,
        method=known(amount["method"]),
        repairs=repairs,
        deduction_at=[
            {"item": each.item, "at": each.at}
            for each, does in zip(locations, brings, strict=False)
            if does is True
        ],
        deduction_yen=_shown(amount["deduction"]),
        age_reduction_yen=_shown(amount["reduction_for_age"]),
        tax_yen=_shown(amount["tax"]),
        total_yen=_shown(amount["total"]),
        payments_yen=None if known(amount["ready"]) is None else _shown(amount["claimants.award"]),
        left_out=[line.name for line in estimate.lines if line.included is False],
        temporary_housing_allowed=known(amount["temporary_housing_allowed"]),
        foundation_total_loss=known(danger["foundation_total_loss"]),
        emergency_measures=known(danger["emergency_measures"]),
        stage=known(danger["stage"]),
        over_structural_reference=known(danger["over_structural_reference"]),
        cause_check=check,
        open=_open_points(session, required),
        notes=session.notes(),
    )
    return Outcome(result, workings)
