import pytest

import claims
from tests.ledger.projects import sample
from tests.support import open_fields, queries, refused

NOTHING = dict.fromkeys(("measurements", "signs", "damages"))


def result_of(changes=None):
    return claims.decide(claims.load(sample("before-survey.yaml", changes))).result


def test_a_whole_survey_raises_nothing():
    assert [result_of()[key] for key in ("status", "damages", "queries")] == ["surveyed", 1, []]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"measurements.column_tilt": None}, "levels_not_surveyed"),
        ({"signs.joint_gap": None}, "signs_not_surveyed"),
        ({"surveyed_on": "2025-04-26"}, "survey_in_the_future"),
        ({"measurements.level_lines.0.points.2.position_m": 7280}, "line_too_long"),
    ],
)
def test_gaps_and_slips_are_queried_while_the_house_can_be_visited(changes, code):
    assert queries(result_of(changes)) == [code]


def test_an_empty_survey_is_no_survey():
    result = result_of(NOTHING)
    assert (result["status"], result["damages"], open_fields(result)) == ("needs_review", None, ["damages"])


def test_declined_has_no_values():
    declined = {"surveyed_on": None, "declined": {"on": "2025-04-14", "note": "電話で辞退"}}
    assert result_of(declined | NOTHING)["status"] == "declined"
    assert "declined, yet has values" in refused(result_of, declined)


def test_a_mark_needs_its_drawing():
    mark = {"drawing": "平面図", "across": "10%", "down": "10%"}
    assert "damages.0.mark.drawing" in refused(result_of, {"damages.0.mark": mark})
