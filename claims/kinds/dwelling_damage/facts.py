"""The facts that the packs read from a dwelling's survey."""

from collections.abc import Container
from datetime import date
from fractions import Fraction
from math import isqrt, lcm
from typing import Any

from claims.base.exact import Exact, simplest
from claims.fields.models import value_of
from claims.kinds.dwelling_damage.model import DwellingDamage, OtherHousehold
from claims.kinds.dwelling_damage.survey import FORM_PARTS, Survey

ROOT_SCALE = 10**12


def resultant(x: Exact, y: Exact) -> Exact:
    """Exact where the root is rational; otherwise to 12 places, as no threshold can equal it."""
    square = Fraction(x * x + y * y)
    top, bottom = isqrt(square.numerator), isqrt(square.denominator)
    if top * top == square.numerator and bottom * bottom == square.denominator:
        return simplest(Fraction(top, bottom))
    return Fraction(isqrt(int(square * ROOT_SCALE**2)), ROOT_SCALE)


def corners(survey: Survey) -> list[Exact | None]:
    if survey.corners_x_cm and survey.corners_y_cm:
        pairs = zip(survey.corners_x_cm, survey.corners_y_cm, strict=True)
        return [None if x is None or y is None else resultant(x, y) for x, y in pairs]
    return survey.corners_cm or [None] * 4


def _offsets(survey: Survey) -> dict[str, Any]:
    read = [corner for corner in corners(survey) if corner is not None]
    if len(read) < 4:
        # A corner that was read one way only leans at least that far.
        pairs = zip(survey.corners_x_cm or (), survey.corners_y_cm or (), strict=True)
        read += [abs(Fraction(x or y or 0)) for x, y in pairs if x is None or y is None]
        return {"read_part": simplest(Fraction(sum(read), 4))}
    scale = lcm(*[corner.denominator for corner in read])  # whole numbers add and sort far faster
    scaled = sorted(
        [(corner.numerator * scale // corner.denominator, row) for row, corner in enumerate(read)]
    )
    mean = Fraction(sum([size for size, _row in scaled]), 4 * scale)
    return {
        "mean_offset": simplest(mean),
        "whole_numbers": scale == 1 and scaled[0][0] != scaled[3][0],
        "largest_offset": read[scaled[3][1]],
        "second_offset": read[scaled[2][1]],
    }


def first_survey(case: DwellingDamage, collapses: Container[str]) -> dict[str, Any]:
    survey, signs = case.survey, case.survey.appearance
    return {
        "wooden": case.dwelling.structure == "wood",
        "collapse": None if signs is None else any(sign in collapses for sign in signs),
        "ground_sign": None if signs is None else any(sign not in collapses for sign in signs),
        "appearance_destroys": case.findings and value_of(case.findings.appearance_destroys),
        "plumb": survey.plumb_cm,
        "differential_settlement": survey.differential_settlement,
        "stated_sinking": survey.sunk_to,
        "ground_over_foundation": -max(survey.foundation_exposed_cm)
        if survey.foundation_exposed_cm
        else None,
        "floor_height": survey.floor_above_foundation_cm,
        **_offsets(survey),
    }


def parts(case: DwellingDamage, form: str, *, surveyed: bool = True) -> dict[str, Any]:
    """On the printed sheet `form`. Unless `surveyed`, the case's own parts belong to another."""
    survey, dwelling = case.survey, case.dwelling
    share = None
    if dwelling.ground_floor_m2 and dwelling.total_floor_m2:
        share = simplest(Fraction(dwelling.ground_floor_m2) / dwelling.total_floor_m2)
    damages, points = (survey.part_damage or [], survey.part_points) if surveyed else ([], None)
    worked_out = {"floor" if damage.part == "beam" else damage.part for damage in damages}
    return {
        "found_points": case.findings and value_of(case.findings.damage_points),
        "ground_floor_share": share,
        "main_storey_share": share if survey.main_storey_share is None else survey.main_storey_share,
        "main_roof_share": survey.main_roof_share,
        "parts": [
            {
                "at": label,
                "path": part,
                "part": part,
                "given": getattr(points, part, None),
                "worked_out": part in worked_out,
            }
            for part, label in FORM_PARTS[form].items()
        ],
        "damages": [
            {
                "at": str(number),
                "part": each.part,
                "share": each.share,
                "severity": each.severity or "whole",
                "storey": each.storey or "all",
            }
            for number, each in enumerate(damages, 1)
        ],
    }


def weighted_parts(case: DwellingDamage, form: str, *, surveyed: bool = True) -> dict[str, Any]:
    facts, one_storey = parts(case, form, surveyed=surveyed), case.uses_one_storey()
    whole = {"main_storey_share": 1, "main_roof_share": 1} if one_storey else {}
    return facts | whole | {"one_storey": one_storey}


def earthquake(case: DwellingDamage) -> dict[str, Any]:
    survey, wooden = case.survey, case.dwelling.structure == "wood"
    own = survey.stage == 2 or survey.by_earthquake()
    form, signs = case.form() if own else "A" if wooden else "frame", survey.half_signs
    return weighted_parts(case, form, surveyed=own) | {
        "form": form,
        "piles": case.dwelling.piles,
        "settlement": survey.max_settlement_cm,
        "foundation_lost": survey.foundation_destroyed,
        "roof_sign": signs and signs.roof,
        "wall_sign": signs and signs.exterior_wall,
        "fittings_sign": signs and signs.fittings,
    }


def certificate(case: DwellingDamage) -> dict[str, Any]:
    survey = case.survey
    facts = {
        "lived_in": case.dwelling.lived_in,
        "self_assessed": survey.sheet == "photographs",
        "agrees": survey.householder_agrees,
        "found_grade": case.findings and value_of(case.findings.grade),
        "second_stage": survey.stage == 2,
        "after_second": bool(survey.resurvey),
        "has_photographs": bool(case.photographs),
        "has_description": bool(survey.description),
        "has_unused_parts": survey.stage == 1 and not survey.by_earthquake() and bool(survey.given_parts()),
        "disaster_on": case.disaster.date,
        "surveyed_later": bool(survey.date and survey.date > case.decision_date),
        "before_earlier": False,
    }
    if earlier := case.replaces and case.replaces.content:
        days = ((survey.date, earlier["survey"].get("date")), (case.decision_date, earlier["decision_date"]))
        facts |= {
            "earlier_grade": earlier.get("grade") or "none",
            "after_second": earlier["survey"]["stage"] == 2 if survey.resurvey is None else survey.resurvey,
            "before_earlier": any(now and then and now < date.fromisoformat(then) for now, then in days),
        }
    return facts


def grant(case: DwellingDamage, grade: Any, other: OtherHousehold | None = None) -> dict[str, Any]:
    own = {name: getattr(other, name) for name in ("members", "rebuild", "public_housing")} if other else {}
    return {
        **vars(case.household),
        **own,
        "grade": grade,
        "disaster_on": case.disaster.date,
        "base_extended_to": case.disaster.base_grant_until,
        "addition_extended_to": case.disaster.addition_until,
    }
