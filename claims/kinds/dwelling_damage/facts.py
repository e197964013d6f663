"""The facts that the packs read from a dwelling's survey."""

from collections.abc import Container
from datetime import date
from fractions import Fraction
from math import isqrt, lcm
from typing import Any

from claims.base.exact import Exact, simplest
from claims.engine.run import Facts
from claims.fields.models import value_of
from claims.kinds.dwelling_damage.model import DwellingDamage, OtherHousehold
from claims.kinds.dwelling_damage.survey import FORM_PARTS, Survey, part_on_sheet

ROOT_SCALE = 10**12


def resultant(x: Exact, y: Exact) -> Exact:
    """Returns the length of (x, y).

    It is exact where the root is rational. Otherwise it has 12 places, as no threshold can equal it.
    """
    square = Fraction(x * x + y * y)
    top = isqrt(square.numerator)
    bottom = isqrt(square.denominator)
    if top * top == square.numerator and bottom * bottom == square.denominator:
        return simplest(Fraction(top, bottom))
    return Fraction(isqrt(int(square * ROOT_SCALE**2)), ROOT_SCALE)


def corners(survey: Survey) -> list[Exact | None]:
    """Returns the plumb line's offset at each of the four corners in cm, or None where it is unread."""
    if survey.corners_x_cm and survey.corners_y_cm:
        pairs = zip(survey.corners_x_cm, survey.corners_y_cm, strict=True)
        return [None if x is None or y is None else resultant(x, y) for x, y in pairs]
    return survey.corners_cm or [None] * 4


def _offsets(survey: Survey) -> Facts:
    """Returns the mean and the largest offsets, or a lower bound on the mean if a corner is unread."""
    read = [corner for corner in corners(survey) if corner is not None]
    if len(read) < 4:
        # A corner that was read one way only leans at least that far.
        pairs = zip(survey.corners_x_cm or (), survey.corners_y_cm or (), strict=True)
        read += [abs(Fraction(x or y or 0)) for x, y in pairs if x is None or y is None]
        return {"read_part": simplest(Fraction(sum(read), 4))}
    scale = lcm(*[corner.denominator for corner in read])  # whole numbers add and sort far faster
    scaled = [corner.numerator * scale // corner.denominator for corner in read]
    smallest, _third, second, largest = sorted(scaled)
    return {
        "mean_offset": simplest(Fraction(sum(scaled), 4 * scale)),
        "whole_numbers": scale == 1 and smallest != largest,
        "largest_offset": read[scaled.index(largest)],
        "second_offset": read[scaled.index(second)],
    }


def first_survey(case: DwellingDamage, collapses: Container[str]) -> Facts:
    """Returns the appearance, tilt and sinking. `collapses` are the signs that mean that the house fell."""
    survey = case.survey
    signs = survey.appearance
    exposed = survey.foundation_exposed_cm
    return {
        "wooden": case.dwelling.structure == "wood",
        "collapse": None if signs is None else any(sign in collapses for sign in signs),
        "ground_sign": None if signs is None else any(sign not in collapses for sign in signs),
        "appearance_destroys": value_of(case.findings.appearance_destroys) if case.findings else None,
        "plumb": survey.plumb_cm,
        "differential_settlement": survey.differential_settlement,
        "stated_sinking": survey.sunk_to,
        "ground_over_foundation": -max(exposed) if exposed else None,
        "floor_height": survey.floor_above_foundation_cm,
        **_offsets(survey),
    }


def parts(case: DwellingDamage, form: str, *, surveyed: bool = True) -> Facts:
    """Returns the points and the damage of each part of the printed sheet `form`.

    Unless `surveyed`, the case's own parts belong to another sheet, and are left out.
    """
    survey = case.survey
    dwelling = case.dwelling
    share = None
    if dwelling.ground_floor_m2 and dwelling.total_floor_m2:
        share = simplest(Fraction(dwelling.ground_floor_m2) / dwelling.total_floor_m2)
    damages = survey.part_damage if surveyed and survey.part_damage else []
    points = survey.part_points if surveyed else None
    worked_out = {part_on_sheet(damage.part) for damage in damages}
    return {
        "found_points": value_of(case.findings.damage_points) if case.findings else None,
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


def weighted_parts(case: DwellingDamage, form: str, *, surveyed: bool = True) -> Facts:
    """Returns `parts`, in which the main storey is the whole house if the household uses no other."""
    facts = parts(case, form, surveyed=surveyed)
    facts["one_storey"] = case.uses_one_storey()
    if facts["one_storey"]:
        facts["main_storey_share"] = 1
        facts["main_roof_share"] = 1
    return facts


def earthquake(case: DwellingDamage) -> Facts:
    """Returns the facts of the earthquake sheet, which a house surveyed on another sheet may be tried on."""
    survey = case.survey
    surveyed = survey.stage == 2 or survey.by_earthquake()
    if surveyed:
        form = case.form()
    elif case.dwelling.structure == "wood":
        form = "A"
    else:
        form = "frame"
    signs = survey.half_signs
    return weighted_parts(case, form, surveyed=surveyed) | {
        "form": form,
        "piles": case.dwelling.piles,
        "settlement": survey.max_settlement_cm,
        "foundation_lost": survey.foundation_destroyed,
        "roof_sign": signs.roof if signs else None,
        "wall_sign": signs.exterior_wall if signs else None,
        "fittings_sign": signs.fittings if signs else None,
    }


def _is_before(day: date | None, written: str | None) -> bool:
    if not day or not written:
        return False
    return day < date.fromisoformat(written)


def certificate(case: DwellingDamage) -> Facts:
    """Returns what decides whether a certificate is issued, apart from the grades that the sheets give."""
    survey = case.survey
    takes_parts = survey.stage == 2 or survey.by_earthquake()
    facts: Facts = {
        "lived_in": case.dwelling.lived_in,
        "self_assessed": survey.sheet == "photographs",
        "agrees": survey.householder_agrees,
        "found_grade": value_of(case.findings.grade) if case.findings else None,
        "second_stage": survey.stage == 2,
        "after_second": bool(survey.resurvey),
        "has_photographs": bool(case.photographs),
        "has_description": bool(survey.description),
        "has_unused_parts": not takes_parts and bool(survey.given_parts()),
        "disaster_on": case.disaster.date,
        "surveyed_later": bool(survey.date and survey.date > case.decision_date),
        "before_earlier": False,
    }
    if case.replaces and (earlier := case.replaces.content):
        facts["earlier_grade"] = earlier.get("grade") or "none"
        if survey.resurvey is None:
            facts["after_second"] = earlier["survey"]["stage"] == 2
        surveyed_before = _is_before(survey.date, earlier["survey"].get("date"))
        facts["before_earlier"] = surveyed_before or _is_before(case.decision_date, earlier["decision_date"])
    return facts


def grant(case: DwellingDamage, grade: Any, other: OtherHousehold | None = None) -> Facts:
    """Returns the facts of the first household's grant, or with `other` those of another in the block."""
    own = {name: getattr(other, name) for name in ("members", "rebuild", "public_housing")} if other else {}
    return {
        **vars(case.household),
        **own,
        "grade": grade,
        "disaster_on": case.disaster.date,
        "base_extended_to": case.disaster.base_grant_until,
        "addition_extended_to": case.disaster.addition_until,
    }
