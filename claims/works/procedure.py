"""Takes a works claim through the packs, and gathers the result."""

from typing import Any

from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.fields import value_of
from claims.kind import Kind, Links, Outcome
from claims.settings import Settings
from claims.sites.logs import with_boring
from claims.works import facts, geometry, pricing
from claims.works.model import WorksClaim
from claims.works.survey import Damage


def _repairs(case: WorksClaim, run: Run) -> dict[str, dict[str, Any]]:
    repairs = {}
    for row, damage in enumerate(case.damages or ()):
        standard = known(run["damages.standard"][row])
        permitted = [known(run[key][row]) for key in ("damages.proviso", "damages.entrance_proviso")]
        repairs[damage.id] = {
            "change": known(run["damages.change"][row]) or "unknown",
            "standard": standard,
            "action": standard and (value_of(damage.chosen_repair) or standard),
            "permitted": [action for action in permitted if action],
        }
    return repairs


def _amounts(run: Run) -> dict[str, Any]:
    refused = run["status"] == "not_payable"
    payments = [0 if refused else payment for payment in run["claimants.payment"]]
    return {
        "method": None if refused else run["method"],
        "deduction_yen": 0 if refused else run["deduction"],
        "age_reduction_yen": 0 if refused else run["reduction_for_age"],
        "tax_yen": run["tax"],
        "total_yen": run["total"],
        "payments_yen": None if run["status"] == "needs_review" else payments,
    }


def decide(case: WorksClaim, session: Session, settings: Settings) -> Outcome:
    locations = geometry.locations(case.measurements, case.signs)
    entitlement = session.run("works-entitlement", facts.entitlement(case))
    criteria = session.run("correction-criteria", facts.criteria(case, locations))
    session.run("correction-deduction", facts.deduction(case))
    repairs = _repairs(case, session.run("works-repairs", facts.repairs(case)))
    actions = {name: repair["action"] for name, repair in repairs.items()}
    lines = [*pricing.own_lines(case), *pricing.book_lines(case, actions, settings.price_book)]
    amount = session.run("works-amount", facts.amount(case, lines))
    danger = session.run("correction-danger", facts.danger(case, locations))

    figures = {
        "status": amount["status"],
        "claim_deadline": entitlement["claim_deadline"],
        "in_time": entitlement["in_time"],
        "correction_required": criteria["correction_required"],
        "extent": None
        if known(amount["method"]) == "rebuild" or amount["status"] == "not_payable"
        else criteria["extent"],
        **_amounts(amount),
        **{
            key: danger[key]
            for key in ("foundation_total_loss", "emergency_measures", "temporary_housing_allowed")
        },
        "stage": danger["stage"],
        "over_structural_reference": danger["over_structural_reference"],
    }
    result = {key: write_value(known(value)) for key, value in figures.items()}
    hanging = {key: figures[key] for key in ("in_time", "correction_required", "method", "deduction_yen")}
    hanging["total_yen"] = amount["ready"]
    under_review = isinstance(amount["ready"], Unknown)
    result["open"] = (
        [point for point in session.open_points(hanging) if "total_yen" in point["affects"]]
        if under_review
        else []
    )
    result["criteria"] = dict(zip(criteria.labels["items"], criteria["items.state"], strict=True))
    result["repairs"] = repairs
    result["left_out"] = [
        line.name for line, included in zip(lines, amount["costs.included"], strict=True) if included is False
    ]
    workings: dict[str, Any] = {
        "lines": [{key: write_value(value) for key, value in vars(line).items()} for line in lines]
    }
    result["cause_check"] = None
    if case.ground:
        from claims.works import cause  # brings in numpy

        result["cause_check"], workings["cause"] = cause.check(case, case.ground, session)
    result["notes"] = session.notes()
    return Outcome(result, workings)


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


KIND = Kind("工事損害の費用負担", WorksClaim, decide, "works-levels.yaml", link)
