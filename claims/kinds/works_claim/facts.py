"""The facts that each pack reads from a works claim."""

from typing import Any

from claims.fields.models import value_of
from claims.fields.spellings import folded
from claims.kinds.works_claim import geometry
from claims.kinds.works_claim.geometry import Location
from claims.kinds.works_claim.model import HEADS, ITEM_FINDINGS, PERSONAL, WorksClaim
from claims.kinds.works_claim.survey import FLAGS, Damage, Sign

Facts = dict[str, Any]
MEASURES = {"width": "width_mm", "length": "length_m", "count": "count"}


def findings(case: WorksClaim, *names: str) -> Facts:
    return {name: value_of(getattr(case.findings, name)) for name in names}


def claimants(case: WorksClaim) -> list[Facts]:
    return [
        {
            "at": each.name,
            "number": number,
            "owner": each.role == "owner",
            "claimed": each.claimed is not False,
            "own_date": each.claimed_on,
            "share": each.share or 0,
            "bears_tax": bool(each.tax_borne_share)
            if each.bears_consumption_tax is None and each.tax_borne_share is not None
            else each.bears_consumption_tax,
            "tax_borne_share": each.tax_borne_share,
        }
        for number, each in enumerate(case.claimants, 1)
    ]


def entitlement(case: WorksClaim) -> Facts:
    return {
        **findings(
            case,
            "caused_by_works",
            "function_impaired",
            "emergency_needed",
            "claim_in_time",
            "settlement_ongoing",
        ),
        **{f"{head}_listed": head in (case.heads or HEADS) for head in HEADS},
        **{f"{head}_costed": any(cost.category == head for cost in case.costs) for head in PERSONAL},
        "claimants": claimants(case),
        "vibration": case.cause == "vibration",
        "works_ongoing": case.works.ongoing,
        "started_on": case.works.started_on,
        "completed_on": case.works.completed_on,
        "claimed_on": case.claimed_on,
        "before_on": case.surveys.before_on,
        "after_on": case.surveys.after_on,
        "before_omitted": case.surveys.no_before_survey is not None,
        "settled_without_before": any(each.attributed and not each.before for each in case.damages or ()),
        "decision_date": case.decision_date,
    }


def _lines(case: WorksClaim) -> list[Facts]:
    return [
        {"at": at, "steepest": steepest, "tilt": geometry.slopes(line.points[0], line.points[-1])[1]}
        for line in case.measurements.level_lines or ()
        for at, steepest in [geometry.steepest_span(line)]
    ]


def location_rows(locations: list[Location]) -> list[Facts]:
    standing = geometry.one_for_each_place(locations)
    return [
        {
            **vars(each),
            "whole_line": each.item == "I-2" and not each.typed,
            "stands_for_place": row in standing,
        }
        for row, each in enumerate(locations)
    ]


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
        **findings(case, "affected_ground_floor_share", "foundation_needs_recasting", "partial_correction"),
        "deduction_found": value_of(case.findings.deduction),
        "lines": _lines(case),
        "has_level_lines": bool(case.measurements.level_lines),
        "locations": location_rows(locations),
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


def sizes(damage: Damage) -> Facts:
    return {
        f"{survey}_{name}": state and getattr(state, field)
        for survey, state in (("before", damage.before), ("after", damage.after))
        for name, field in MEASURES.items()
    }


def repairs(case: WorksClaim) -> Facts:
    first: dict[tuple[str, ...], int] = {}
    rows = [
        {
            "at": damage.id,
            "number": number,
            "room": first.setdefault((damage.part, folded(damage.place)), number),
            "face": first.setdefault((damage.part, folded(damage.place), folded(damage.face or "")), number),
            "part": damage.part,
            "type": damage.type,
            "unrecorded": "before" if damage.after else "after",
            "before_surveyed": damage.before is not None,
            "after_surveyed": damage.after is not None,
            **sizes(damage),
            "attributed": value_of(damage.attributed),
            "chosen": value_of(damage.chosen_repair) or "standard",
            **{flag: flag in damage.flags for flag in FLAGS},
        }
        for number, damage in enumerate(case.damages or (), 1)
    ]
    return {
        **findings(case, "well_maintained"),
        "damages_surveyed": None if case.damages is None else True,
        "age_years": case.building.age_years,
        "damages": rows,
    }


def danger(case: WorksClaim, locations: list[Location]) -> Facts:
    angles = []
    for item, name in (("I-1", "deformation"), ("I-2", "foundation_tilt"), ("I-4", "column_tilt")):
        unsurveyed = [Location(item, item, None, None, f"measurements.{name}")]
        angles += [each for each in locations if each.item == item] or unsurveyed
    return {
        **findings(case, "settlement_ongoing"),
        "strip_foundation": case.building.foundation and case.building.foundation == "strip",
        "angles": [{**vars(each), "size": each.after and abs(each.after)} for each in angles],
    }
