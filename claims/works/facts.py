"""The facts that each pack reads from a works claim."""

from typing import Any

from claims.fields import value_of
from claims.works.geometry import Location, change_of
from claims.works.model import ITEM_FINDINGS, WorksClaim
from claims.works.pricing import Line
from claims.works.survey import FLAGS, Sign

Facts = dict[str, Any]


def _findings(case: WorksClaim, *names: str) -> Facts:
    return {name: value_of(getattr(case.findings, name)) for name in names}


def entitlement(case: WorksClaim) -> Facts:
    return {
        **_findings(case, "caused_by_works", "function_impaired", "claim_in_time", "settlement_ongoing"),
        "vibration": case.cause == "vibration",
        "works_ongoing": case.works.ongoing,
        "started_on": case.works.started_on,
        "completed_on": case.works.completed_on,
        "claimed_on": case.claimed_on,
        "before_on": case.surveys.before_on,
        "after_on": case.surveys.after_on,
        "decision_date": case.decision_date,
    }


def criteria(case: WorksClaim, locations: list[Location]) -> Facts:
    signs = case.signs
    seen = {
        "II-3": signs.fittings_beyond_adjustment,
        "II-4": signs.wall_damage_to_substrate,
        "II-5": signs.objects_roll,
    }
    surveyed = {location.item for location in locations}
    surveyed |= {
        item
        for item, rows in (("II-1", signs.foundation_fracture), ("II-2", signs.joint_gap))
        if rows is not None
    }
    surveyed |= {item for item, sign in seen.items() if sign.after is not None}
    unseen = Sign()
    return {
        **_findings(case, "affected_ground_floor_share", "foundation_needs_recasting"),
        "has_level_lines": bool(case.measurements.level_lines),
        "locations": [vars(location) for location in locations],
        "items": [
            {
                "at": item,
                "path": item,
                "item": item,
                "surveyed": item in surveyed,
                "present_before": seen.get(item, unseen).before,
                "present_after": seen.get(item, unseen).after,
                "finding": value_of(getattr(case.findings, name)),
            }
            for item, name in ITEM_FINDINGS.items()
        ],
    }


def deduction(case: WorksClaim) -> Facts:
    return {
        "wooden": case.building.structure and case.building.structure == "wood",
        "storeys": case.building.storeys,
        "frame_share": case.prior_damage.frame_share,
        "foundation_share": case.prior_damage.foundation_share,
        "found_frame_ratio": value_of(case.findings.frame_ratio),
        "found_foundation_ratio": value_of(case.findings.foundation_ratio),
    }


def repairs(case: WorksClaim) -> Facts:
    rows = []
    for row, damage in enumerate(case.damages or ()):
        change = change_of(damage)
        in_question = "chosen_repair" if change else "after" if damage.after is None else "before"
        rows.append(
            {
                "at": damage.id,
                "path": f"{row}.{in_question}",
                "part": damage.part,
                "type": damage.type,
                "change": change,
                "chosen": value_of(damage.chosen_repair) or "standard",
                **{flag: flag in damage.flags for flag in FLAGS},
            }
        )
    return {
        **_findings(case, "well_maintained"),
        "damages_surveyed": None if case.damages is None else True,
        "age_years": case.building.age_years,
        "damages": rows,
    }


def amount(case: WorksClaim, lines: list[Line]) -> Facts:
    categories = {line.category for line in lines}
    unassigned = any(line.category == "repair" and not line.damages for line in lines)
    return {
        **_findings(case, "beyond_repair", "other_causes", "authority_share"),
        **{
            f"{method}_unpriced": 0 if method in categories else None
            for method in ("repair", "correction", "rebuild")
        },
        "priced_twice": unassigned and any(line.from_book for line in lines),
        "age_reduction": value_of(case.findings.age_reduction_yen),
        "tax_rate": case.consumption_tax_rate,
        "costs": [{**vars(line), "at": line.name, "stated_taxable": line.taxable} for line in lines],
        "claimants": [
            {
                "at": each.name,
                "number": number,
                "share": each.share or 0,
                "bears_tax": each.bears_consumption_tax,
            }
            for number, each in enumerate(case.claimants, 1)
        ],
    }


def danger(case: WorksClaim, locations: list[Location]) -> Facts:
    angles = []
    for item, name in (("I-1", "deformation"), ("I-2", "foundation_tilt"), ("I-4", "column_tilt")):
        unsurveyed = [Location(item, item, None, None, f"measurements.{name}")]
        angles += [each for each in locations if each.item == item] or unsurveyed
    return {
        **_findings(case, "settlement_ongoing"),
        "strip_foundation": case.building.foundation and case.building.foundation == "strip",
        "housing_claimed": any(cost.temporary_housing for cost in case.costs),
        "angles": [{**vars(each), "size": each.after and abs(each.after)} for each in angles],
    }
