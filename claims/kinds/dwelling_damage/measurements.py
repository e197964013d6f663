"""The facts that the packs read from a dwelling's survey."""

from collections.abc import Container
from fractions import Fraction
from math import isqrt, lcm
from typing import Any

from claims.base.exact import Exact, simplest
from claims.fields.models import value_of
from claims.kinds.dwelling_damage.model import PARTS, DwellingDamage, Survey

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


def _offsets(survey: Survey) -> dict[str, Exact]:
    read = [corner for corner in corners(survey) if corner is not None]
    if len(read) < 4:
        return {}
    scale = lcm(*[corner.denominator for corner in read])  # whole numbers add and sort far faster
    scaled = sorted(
        [(corner.numerator * scale // corner.denominator, row) for row, corner in enumerate(read)]
    )
    mean = Fraction(sum([size for size, _row in scaled]), 4 * scale)
    return {
        "mean_offset": simplest(mean),
        "largest_offset": read[scaled[3][1]],
        "second_offset": read[scaled[2][1]],
    }


def first_survey(case: DwellingDamage, collapses: Container[str]) -> dict[str, Any]:
    survey, signs = case.survey, case.survey.appearance
    return {
        "first_stage": survey.stage == 1,
        "lived_in": case.dwelling.lived_in,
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


def second_survey(case: DwellingDamage) -> dict[str, Any]:
    survey, dwelling = case.survey, case.dwelling
    share = None
    if dwelling.ground_floor_m2 and dwelling.total_floor_m2:
        share = simplest(Fraction(dwelling.ground_floor_m2) / dwelling.total_floor_m2)
    damages = survey.part_damage or []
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
                "given": getattr(survey.part_points, part, None),
                "worked_out": part in worked_out,
            }
            for part, label in PARTS[dwelling.structure].items()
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


def grant(case: DwellingDamage, grade: Any) -> dict[str, Any]:
    return {
        **vars(case.household),
        "grade": grade,
        "disaster_on": case.disaster.date,
        "base_extended_to": case.disaster.base_grant_until,
        "addition_extended_to": case.disaster.addition_until,
    }
