"""Takes a works claim through the packs, and gathers the result."""

from typing import Any

from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.errors import refusal
from claims.fields import value_of
from claims.kind import Kind, Links, Outcome
from claims.messages import _
from claims.settings import Settings
from claims.sites.logs import with_boring
from claims.version import MEASURING
from claims.works import doubts, facts, geometry
from claims.works.estimate import Estimate, Line
from claims.works.geometry import Location
from claims.works.jobs import jobs_of
from claims.works.model import WorksClaim
from claims.works.survey import BEST_FIRST, Damage, LevelLine


def _run(session: Session, name: str, given: facts.Facts) -> Run:
    """An office's copy of a pack from release 0.1 reads facts that are no longer measured."""
    if session.pack_named(name, None).spec.measuring != MEASURING:
        cause = _("is a copy from an earlier release; make the same edits in a copy of today's pack")
        raise refusal(cause, file=f"{name}.yaml")
    return session.run(name, given)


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


def _repairs(damages: list[Damage], run: Run) -> dict[str, dict[str, Any]]:
    repairs = {}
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


def _figures(session: Session) -> dict[str, Any]:
    entitlement, danger, amount = (
        session.runs[name] for name in ("works-entitlement", "correction-danger", "works-amount")
    )
    criteria = session.runs.get("correction-criteria")
    return {
        "status": amount["status"],
        "claim_deadline": entitlement["claim_deadline"],
        "in_time": entitlement["in_time"],
        "correction_required": criteria and criteria["correction_required"],
        "extent": criteria["extent"] if criteria and known(amount["method"]) == "correction" else None,
        "method": amount["method"],
        "deduction_yen": amount["deduction"],
        "age_reduction_yen": amount["reduction_for_age"],
        "tax_yen": amount["tax"],
        "total_yen": amount["total"],
        "payments_yen": None if known(amount["ready"]) is None else amount["claimants.award"],
        "temporary_housing_allowed": amount["temporary_housing_allowed"],
        **{
            key: danger[key]
            for key in ("foundation_total_loss", "emergency_measures", "stage", "over_structural_reference")
        },
    }


def _open_points(session: Session, figures: dict[str, Any]) -> list[dict[str, Any]]:
    ready = session.runs["works-amount"]["ready"]
    if not isinstance(ready, Unknown):
        return []
    hanging = {key: figures[key] for key in ("in_time", "correction_required", "method", "deduction_yen")}
    points = session.open_points(hanging | {"total_yen": ready})
    return [point for point in points if "total_yen" in point["affects"]]


def decide(case: WorksClaim, session: Session, settings: Settings) -> Outcome:
    entitlement = _run(session, "works-entitlement", facts.entitlement(case))
    locations = _locations(case, session, with_pairs=entitlement["restoration_claimed"])
    damages = case.damages or []
    _run(session, "correction-danger", facts.danger(case, locations))
    restoration: dict[str, Any] = {"criteria": None, "deduction_at": [], "repairs": {}}
    jobs, surveyed = [], {}
    if entitlement["restoration_claimed"]:
        criteria = _run(session, "correction-criteria", facts.criteria(case, locations))
        session.run("correction-deduction", facts.deduction(case))
        repairs = _run(session, "works-repairs", facts.repairs(case))
        jobs = jobs_of(damages, repairs, settings.price_book)
        surveyed = doubts.surveys(case, locations, criteria, repairs)
        restoration = {
            "criteria": dict(zip(criteria.labels["items"], criteria["items.state"], strict=True)),
            "deduction_at": [
                {"item": each.item, "at": each.at}
                for each, brings in zip(locations, criteria["locations.brings_deduction"], strict=True)
                if brings is True
            ],
            "repairs": _repairs(damages, repairs),
        }
    estimate = Estimate(case, jobs, settings.price_book, session)
    _run(session, "works-amount", _amount_facts(case, estimate.lines, entitlement))
    unchanged = {name for name, repair in restoration["repairs"].items() if repair["action"] == "none"}
    session.run("survey-queries", doubts.dates(case) | surveyed)
    session.run("cost-queries", doubts.costs(estimate, unchanged))

    figures = _figures(session)
    result = {key: write_value(known(value)) for key, value in figures.items()} | restoration
    if result["deduction_yen"] == 0:
        result["deduction_at"] = []
    result["open"] = _open_points(session, figures)
    result["left_out"] = [line.name for line in estimate.lines if line.included is False]
    workings: dict[str, Any] = {
        "lines": [
            {key: write_value(known(value)) for key, value in vars(line).items()} for line in estimate.lines
        ]
    }
    result["cause_check"] = None
    if case.ground:
        from claims.works import cause  # brings in numpy

        result["cause_check"], workings["cause"] = cause.check(case, case.ground, session)
    result["notes"] = session.notes()
    return Outcome(result, workings)


def _as_first_released(case: WorksClaim, session: Session, settings: Settings) -> Outcome:
    from claims.works import superseded

    return superseded.decide(case, session, settings)


def _with_hashes(damage: Damage, row: int, links: Links) -> Damage:
    photos = {name: getattr(damage, name) for name in ("before_photo", "after_photo")}
    hashed = {
        name: links.photograph(photo, ("damages", row, name)) for name, photo in photos.items() if photo
    }
    return damage.model_copy(update=hashed)


def _study_summary(record: dict[str, Any]) -> dict[str, Any]:
    return {
        **{key: record["case"].get(key) for key in ("id", "magnitude", "acceleration_gal")},
        **{key: record["result"].get(key) for key in ("pl", "dcy_cm", "rank_by_pl", "rank_by_dcy")},
    }


def link(case: WorksClaim, links: Links) -> WorksClaim:
    damages = case.damages and [_with_hashes(damage, row, links) for row, damage in enumerate(case.damages)]
    ground = case.ground and with_boring(case.ground, links, "ground")
    if ground and ground.earthquake and ground.earthquake.study:
        study = links.record(
            ground.earthquake.study,
            "liquefaction_potential",
            _study_summary,
            ("ground", "earthquake", "study"),
        )
        ground = ground.model_copy(
            update={"earthquake": ground.earthquake.model_copy(update={"study": study})}
        )
    return case.model_copy(update={"damages": damages, "ground": ground})


KIND = Kind("工事損害の費用負担", WorksClaim, decide, "works-levels.yaml", link, {1: _as_first_released})
