"""The facts that the pack of queries reads from a before survey."""

from claims.engine.run import Facts
from claims.kinds.before_survey.model import BeforeSurvey
from claims.kinds.works_claim import geometry
from claims.kinds.works_claim.query_facts import level_lines


def readings(case: BeforeSurvey) -> Facts:
    """Returns the lines of levels and the typed readings, as `survey-queries` reads those of a claim."""
    measured, signs = case.as_in_a_claim()
    locations = geometry.locations(measured, signs, best_pairs={})
    return {"lines": level_lines(measured), "readings": [vars(each) for each in locations if each.typed]}
