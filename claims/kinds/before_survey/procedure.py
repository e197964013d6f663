"""Checks a survey for slips and gaps while the house can still be visited, and gathers the result."""

from typing import Literal

from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.kinds.before_survey.model import BeforeSurvey
from claims.kinds.kind import Outcome
from claims.kinds.results import OpenPoint, Result
from claims.kinds.settings import Settings
from claims.kinds.works_claim import geometry, query_facts


class BeforeResult(Result):
    status: Literal["surveyed", "declined", "needs_review"]
    damages: int | None
    open: list[OpenPoint]


def decide(case: BeforeSurvey, session: Session, _settings: Settings) -> Outcome[BeforeResult]:
    measured, signs = case.as_in_a_claim()
    seen = (signs.fittings_beyond_adjustment, signs.wall_damage_to_substrate, signs.objects_roll)
    status = session.run_current(
        "before-survey",
        {
            "declined": case.declined is not None,
            "observed": case.observes or None,
            "surveyed_on": case.surveyed_on,
            "started_on": case.works.started_on,
            "decision_date": case.decision_date,
            "has_levels": bool(
                measured.level_lines
                or (measured.deformation and measured.foundation_tilt and measured.relative_settlement)
            ),
            "has_columns": bool(measured.column_tilt),
            "has_signs": None
            not in (signs.foundation_fracture, signs.joint_gap, *(each.before for each in seen)),
            "has_damages": case.damages is not None,
        },
    )["status"]
    typed = [each for each in geometry.locations(measured, signs, lambda _line, _path: []) if each.typed]
    session.run(
        "survey-queries", {"lines": query_facts.level_lines(measured), "readings": list(map(vars, typed))}
    )
    result = BeforeResult(
        status=known(status) or "needs_review",
        damages=None if case.damages is None else sum(bool(each.before.measures()) for each in case.damages),
        open=session.open_points({"status": status}) if isinstance(status, Unknown) else [],
        notes=session.notes(),
    )
    return Outcome(result, {})
