"""The facts that the pack `before-survey` reads."""

from claims.engine.run import Facts
from claims.kinds.before_survey.model import BeforeSurvey


def survey(case: BeforeSurvey) -> Facts:
    """Returns the survey's dates, and which of the things that a claim will compare it has recorded."""
    measured = case.measurements
    signs = case.signs
    has_typed_levels = all((measured.deformation, measured.foundation_tilt, measured.relative_settlement))
    answers = (
        signs.foundation_fracture,
        signs.joint_gap,
        signs.fittings_beyond_adjustment.before,
        signs.wall_damage_to_substrate.before,
        signs.objects_roll.before,
    )
    return {
        "declined": case.declined is not None,
        "observed": True if case.observes else None,
        "surveyed_on": case.surveyed_on,
        "started_on": case.works.started_on,
        "decision_date": case.decision_date,
        "has_levels": bool(measured.level_lines) or has_typed_levels,
        "has_columns": bool(measured.column_tilt),
        "has_signs": None not in answers,
        "has_damages": case.damages is not None,
    }
