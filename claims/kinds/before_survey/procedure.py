"""Checks a survey for slips and gaps while the house can still be visited, and gathers the result."""

from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.kinds.before_survey import facts, query_facts
from claims.kinds.before_survey.model import BeforeSurvey
from claims.kinds.before_survey.result import BeforeResult
from claims.kinds.body import NoWorkings
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings


def decide(case: BeforeSurvey, session: Session, _settings: Settings) -> Outcome[BeforeResult, NoWorkings]:
    """Finds whether the survey was made or declined, and queries its readings."""
    status = session.run("before-survey", facts.survey(case))["status"]
    session.run("survey-queries", query_facts.readings(case))
    damages = None
    if case.damages is not None:
        damages = sum(1 for damage in case.damages if damage.before.measures())
    result = BeforeResult(
        status=known(status) or "needs_review",
        damages=damages,
        open=session.open_points({"status": status}) if isinstance(status, Unknown) else [],
        notes=session.notes(),
    )
    return Outcome(result, NoWorkings())
