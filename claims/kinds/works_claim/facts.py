"""The facts that each pack reads from a works claim."""

from claims.engine.run import Facts
from claims.fields.models import value_of
from claims.fields.spellings import folded
from claims.kinds.works_claim import geometry
from claims.kinds.works_claim.geometry import Location
from claims.kinds.works_claim.model import HEADS, ITEM_FINDINGS, PERSONAL, Claimant, WorksClaim
from claims.kinds.works_claim.survey import FLAGS, Damage, LevelLine, Sign

# The sizes of a damage, by their names in the packs and in `DamageState`.
MEASURES = {"width": "width_mm", "length": "length_m", "count": "count"}


def findings(case: WorksClaim, *names: str) -> Facts:
    """Returns the value of each named finding, or None where the officer has made none."""
    return {name: value_of(getattr(case.findings, name)) for name in names}


def bears_tax(claimant: Claimant) -> bool | None:
    """Returns whether the claimant bears consumption tax. If that is left blank, a share of tax tells."""
    if claimant.bears_consumption_tax is None and claimant.tax_borne_share is not None:
        return claimant.tax_borne_share != 0
    return claimant.bears_consumption_tax


def claimants(case: WorksClaim) -> list[Facts]:
    """Returns the rows of claimants that `works-entitlement` and `works-amount` both read."""
    return [
        {
            "at": each.name,
            "number": number,
            "owner": each.role == "owner",
            "claimed": each.claimed is not False,
            "own_date": each.claimed_on,
            "share": each.share or 0,
            "bears_tax": bears_tax(each),
            "tax_borne_share": each.tax_borne_share,
        }
        for number, each in enumerate(case.claimants, 1)
    ]


def entitlement(case: WorksClaim) -> Facts:
    """Returns the facts for `works-entitlement`: what is claimed, by whom and when."""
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


def _level_line(line: LevelLine) -> Facts:
    steepest = geometry.steepest_span(line)
    tilt = geometry.slopes(line.points[0], line.points[-1])
    return {"at": steepest.at, "steepest": steepest.slope, "tilt": tilt.after}


def places(locations: list[Location]) -> Facts:
    """Returns the facts for `correction-places`, which finds the readings that stand for a place."""
    first_named: dict[tuple[str, str], int] = {}
    rows = []
    for number, each in enumerate(locations, 1):
        namesake = number if each.place is None else first_named.setdefault((each.item, each.place), number)
        rows.append({**vars(each), "number": number, "namesake": namesake})
    return {"measured": rows}


def location_rows(locations: list[Location], standing: list[bool]) -> list[Facts]:
    """Returns the rows that `correction-criteria` reads. `standing` says which stand for their place."""
    return [
        {**vars(each), "whole_line": each.item == "I-2" and not each.typed, "stands_for_place": stands}
        for each, stands in zip(locations, standing, strict=True)
    ]


def _item_rows(case: WorksClaim, locations: list[Location]) -> list[Facts]:
    """Returns a row for each of the nine items of the criteria."""
    signs = case.signs
    gaps = {"II-1": signs.foundation_fracture, "II-2": signs.joint_gap}
    seen = {
        "II-3": signs.fittings_beyond_adjustment,
        "II-4": signs.wall_damage_to_substrate,
        "II-5": signs.objects_roll,
    }
    surveyed = {location.item for location in locations}
    surveyed |= {item for item, rows in gaps.items() if rows is not None}
    surveyed |= {item for item, sign in seen.items() if sign.after is not None}
    unseen = Sign()
    return [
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
    ]


def criteria(case: WorksClaim, locations: list[Location], standing: list[bool]) -> Facts:
    """Returns the facts for `correction-criteria`, which decides whether the structure needs correcting."""
    return {
        **findings(case, "affected_ground_floor_share", "foundation_needs_recasting", "partial_correction"),
        "deduction_found": value_of(case.findings.deduction),
        "lines": [_level_line(line) for line in case.measurements.level_lines or ()],
        "has_level_lines": bool(case.measurements.level_lines),
        "locations": location_rows(locations, standing),
        "items": _item_rows(case, locations),
    }


def deduction(case: WorksClaim) -> Facts:
    """Returns the facts for `correction-deduction`, which allows for the damage from before the works."""
    structure = case.building.structure
    return {
        "wooden": None if structure is None else structure == "wood",
        "storeys": case.building.storeys,
        "frame_share": case.prior_damage.frame_share,
        "foundation_share": case.prior_damage.foundation_share,
        "found_frame_ratio": value_of(case.findings.frame_ratio),
        "found_foundation_ratio": value_of(case.findings.foundation_ratio),
    }


def sizes(damage: Damage) -> Facts:
    """Returns each size of a damage at each survey, under names such as `before_width`."""
    return {
        f"{survey}_{name}": None if state is None else getattr(state, field)
        for survey, state in (("before", damage.before), ("after", damage.after))
        for name, field in MEASURES.items()
    }


def _damage_rows(damages: list[Damage]) -> list[Facts]:
    """Returns a row for each damage. A room or a face goes by the number of the first damage on it."""
    first_on: dict[tuple[str, ...], int] = {}
    rows = []
    for number, damage in enumerate(damages, 1):
        room = (damage.part, folded(damage.place))
        face = (*room, folded(damage.face or ""))
        rows.append(
            {
                "at": damage.id,
                "number": number,
                "room": first_on.setdefault(room, number),
                "face": first_on.setdefault(face, number),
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
        )
    return rows


def repairs(case: WorksClaim) -> Facts:
    """Returns the facts for `works-repairs`, which chooses the repair for each damage."""
    return {
        **findings(case, "well_maintained"),
        "damages_surveyed": None if case.damages is None else True,
        "age_years": case.building.age_years,
        "damages": _damage_rows(case.damages or []),
    }


def danger(case: WorksClaim, locations: list[Location]) -> Facts:
    """Returns the facts for `correction-danger`. A slope that was not surveyed gets a row of unknowns."""
    angles = []
    for item, name in geometry.SLOPE_FIELDS.items():
        surveyed = [each for each in locations if each.item == item]
        angles += surveyed or [Location(item, item, None, None, f"measurements.{name}")]
    foundation = case.building.foundation
    return {
        **findings(case, "settlement_ongoing"),
        "strip_foundation": None if foundation is None else foundation == "strip",
        "angles": [
            {**vars(each), "size": None if each.after is None else abs(each.after)} for each in angles
        ],
    }
