from fractions import Fraction

import pytest

import claims
from tests.kinds.dwelling_damage.houses import grade, result, second, sunk, tilt
from tests.support import notes, open_fields, queries, refused, write_json

OLD = {"edition": "2011-05"}
both_editions = pytest.mark.parametrize("edition", [{}, OLD])


@both_editions
@pytest.mark.parametrize("plumb", [60, 90, 120, 150])
@pytest.mark.parametrize(
    ("one_in", "under", "at"), [(100, None, "半壊"), (60, "半壊", "大規模半壊"), (20, "大規模半壊", "全壊")]
)
def test_tilt_boundaries_on_any_plumb_line(edition, plumb, one_in, under, at):
    line, limit = {"survey.plumb_cm": plumb}, Fraction(plumb, one_in)
    assert grade(edition, line, tilt(float(limit))) == at
    assert grade(edition, line, tilt(float(limit - Fraction(1, 10**6)))) == under


def test_a_mean_that_floating_point_would_miss():
    a, b, c, d = corners = [1.3, 1.5, 1.4, 0.6]
    assert (a + b + c + d) / 4 / 120 < 0.01
    assert grade({"survey.corners_cm": corners}) == "半壊"


@both_editions
@pytest.mark.parametrize(("cm", "expected"), [(1.2, None), (5.9, None), (6, "全壊")])
def test_tilt_without_differential_settlement(edition, cm, expected):
    assert grade(edition, tilt(cm), {"survey.differential_settlement": False}) == expected


@pytest.mark.parametrize(
    ("x", "y", "expected"),
    [(0.72, -0.96, "半壊"), (0.72, 0.959, None), (1.414, 1.414, "半壊"), (1.415, 1.415, "大規模半壊")],
)
def test_two_offsets(x, y, expected):
    assert (
        grade({"survey.corners_cm": None, "survey.corners_x_cm": [x] * 4, "survey.corners_y_cm": [y] * 4})
        == expected
    )


@both_editions
@pytest.mark.parametrize(
    ("exposed", "expected"),
    [
        (25.1, None),
        (25, "半壊"),
        (-19.9, "半壊"),
        (-20, "大規模半壊"),
        (-119.9, "大規模半壊"),
        (-120, "全壊"),
    ],
)
def test_the_least_sunk_place_decides(edition, exposed, expected):
    heights = {"survey.foundation_exposed_cm": [-150, exposed], "survey.floor_above_foundation_cm": 20}
    assert grade(edition, sunk(None), heights) == expected


def test_the_worse_of_tilt_and_sinking():
    assert grade(tilt(1.2), sunk("floor")) == grade(tilt(2), sunk("foundation_25cm")) == "大規模半壊"


def test_under_every_limit_is_no_grade():
    assert (result()["status"], grade()) == ("further_survey", None)


@pytest.mark.parametrize("sign", ["collapsed", "storey_collapsed"])
@pytest.mark.parametrize("variant", [{}, OLD, {"dwelling.structure": "non_wood"}])
def test_a_collapse_needs_no_measurement(sign, variant):
    assert grade(variant, {"survey": {"stage": 1, "appearance": [sign]}}) == "全壊"


@pytest.mark.parametrize("sign", ["washed_away", "foundation_undermined", "fissure_under_house"])
def test_ground_signs(sign):
    seen = {"survey.appearance": [sign]}
    assert grade(seen) == "全壊"
    other = result(seen, {"dwelling.structure": "non_wood"})
    assert (other["grade"], notes(other)) == (None, ["idle_sign"])
    assert open_fields(result(seen, OLD)) == ["findings.appearance_destroys"]
    finding = {"findings.appearance_destroys": {"value": True, "reason": "現地で確認"}}
    assert grade(seen, OLD, finding) == "全壊"
    assert "findings.appearance_destroys" in refused(result, seen, finding)


@pytest.mark.parametrize("field", ["appearance", "corners_cm", "differential_settlement", "sunk_to"])
def test_an_unknown_is_asked_for_only_where_it_matters(field):
    missing = {f"survey.{field}": None}
    found = result(tilt(1.5), missing)
    assert (found["status"], found["grade"], open_fields(found)) == ("needs_review", None, list(missing))
    assert grade(tilt(6), sunk("floor_1m"), missing) == "全壊"


def test_settlement_does_not_matter_where_sinking_is_worse():
    assert grade(tilt(1.5), sunk("floor"), {"survey.differential_settlement": None}) == "大規模半壊"


def test_three_corners_are_not_a_mean():
    assert result({"survey.corners_cm": [2, 2, 2, None]})["status"] == "needs_review"


@pytest.mark.parametrize(
    ("corners", "odd"),
    [
        ([12, 1.1, 1.0, 1.2], True),
        ([12, 11, 13, 12], True),
        ([0.9, 0.1, 0, 0], False),
        ([6.2, 7, 6, 7], False),
    ],
)
def test_wrong_unit_query(corners, odd):
    assert ("odd_reading" in queries(result({"survey.corners_cm": corners}))) is odd


@both_editions
def test_nearness_of_tilt_is_noted_on_a_first_survey_only(edition):
    assert notes(result(edition, tilt(1.9))) == ["near_next_grade"]
    assert notes(result(edition, tilt(1.1), second())) == []


def test_the_edition_is_never_guessed(tmp_path):
    office = claims.load_office(write_json(tmp_path / "office.json", {"dwelling_edition": "2011-05"}))
    assert result({"edition": None}, office=office)["edition"] == "2011-05"
    assert result(office=office)["edition"] == "2025-07"
    assert "name the edition" in refused(result, {"edition": None}, office=claims.load_office())
    assert "edition" in refused(result, {"edition": "2026-06"})


@pytest.mark.parametrize(
    ("points", "expected"), [(19, "一部損壊"), (20, "半壊"), (39, "半壊"), (40, "大規模半壊"), (50, "全壊")]
)
def test_the_second_survey_of_2011_has_four_grades(points, expected):
    stage = OLD | {"survey.stage": 2}
    assert open_fields(result(stage)) == ["findings.damage_points"]
    assert grade(stage, {"findings.damage_points": {"value": points, "reason": "調査票による"}}) == expected
