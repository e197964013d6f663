"""Asks the packs which survey sheet decides, and what the other sheet would give."""

from typing import Any, cast

from claims.engine.run import Facts, Run
from claims.engine.session import Session
from claims.engine.unknown import bounds, known
from claims.kinds.dwelling_damage import facts
from claims.kinds.dwelling_damage.model import DwellingDamage
from claims.kinds.dwelling_damage.packs import BOTH_SHEETS, COMPARISON, EARTHQUAKE, FIRST, SECOND
from claims.kinds.dwelling_damage.result import SurveySheet


def is_advised(case: DwellingDamage) -> bool:
    """Whether the distance to the next grade means anything."""
    return case.dwelling.lived_in and not (case.findings and case.findings.grade)


def facts_of_parts(case: DwellingDamage, pack: str, *, deciding: bool) -> Facts:
    """Returns the facts for a pack that adds up parts. Unless `deciding`, it is run only to compare."""
    if pack == EARTHQUAKE:
        given = facts.earthquake(case)
    else:
        given = facts.weighted_parts(case, case.dwelling.structure)
    return given | {"deciding": deciding, "advising": deciding and is_advised(case)}


def deciding_sheet(case: DwellingDamage, session: Session, first: Run) -> SurveySheet:
    """Returns the sheet that was surveyed, or the one that the pack chooses where both were."""
    sheet = case.survey.sheet or "ground"
    if sheet == "both":
        ground_grade = "none" if first["grade"] is None else known(first["grade"])
        sheet = session.run(BOTH_SHEETS, {"ground_grade": ground_grade})["deciding_sheet"]
    return cast("SurveySheet", sheet)


def _least_points(run: Run) -> Any:
    low, _high = bounds(run["least_points"])
    return low or 0


def _is_common_house(case: DwellingDamage) -> bool:
    """Whether it is a wooden house with a first survey on the ground sheet alone."""
    survey = case.survey
    return survey.stage == 1 and survey.sheet in (None, "ground") and case.dwelling.structure == "wood"


def other_points(case: DwellingDamage, session: Session, edition: str, sheet: SurveySheet, own: Run) -> Any:
    """Returns the least points that the other sheet would give, or 0 where it is not compared.

    That sheet's run and its points enter the record only where it could be the heavier. Any other record
    lacks that sheet's pack, and must replay the same without it.
    """
    # Only an optimisation: most houses of a batch are of this sort, and the shipped pack gives them 0.
    if _is_common_house(case) and not session.has_own_copy(COMPARISON):
        return 0
    given = {
        "own_sheet": sheet,
        "both_surveyed": case.survey.sheet == "both",
        "second_stage": case.survey.stage == 2,
        "wooden": case.dwelling.structure == "wood",
        "ordinary_column": known(own.values.get("sheet_column")) == "ordinary",
        "has_part_damage": bool(case.survey.part_damage),
        "own_sheet_grade": known(own["grade"]),
        "first_survey_points": _least_points(session.runs[FIRST]),
    }
    comparison = session.run(COMPARISON, given)
    other = SECOND if sheet == "earthquake" else EARTHQUAKE
    if comparison["compared_with"] != "parts" or not session.has(other, edition):
        return comparison["compared_points"]

    parts = facts_of_parts(case, other, deciding=False)
    points = {
        "own_points": _least_points(own),
        "parts_points": _least_points(session.trial(other, parts, edition)),
    }
    if session.trial(COMPARISON, given | points)["parts_are_heavier"]:
        comparison = session.run(COMPARISON, given | points)
        session.run(other, parts, edition)
        if own.pack.name != FIRST:  # of two rules with one name, the later pack's is the one explained
            session.runs[own.pack.name] = session.runs.pop(own.pack.name)
    return comparison["compared_points"]
