import random
from itertools import pairwise

import pytest

import claims
from claims.records.explain import Explainer
from claims.records.replay import check_rules
from tests.kinds.dwelling_damage.houses import GRADES, SINKING, WEIGHTS, grade, record, second, sunk, tilt
from tests.support import second_engine

TILTS = [0, 1.19, 1.2, 1.99, 2, 5.99, 6]


def assert_never_lower(surveys):
    ranks = [GRADES.index(grade(survey)) for survey in surveys]
    assert all(before <= after for before, after in pairwise(ranks)), surveys


@pytest.mark.parametrize("seed", range(30))
def test_worse_measurements_never_lower_a_first_survey(seed):
    dice = random.Random(seed)
    fixed = {"edition": dice.choice(["2011-05", "2025-07"]), "dwelling.structure": dice.choice(list(WEIGHTS))}
    corners, depth, uneven, surveys = [0] * 4, 0, False, []
    for _step in range(16):
        corners[dice.randrange(4)] += dice.randrange(30)
        depth, uneven = min(3, depth + (dice.random() < 0.1)), uneven or dice.random() < 0.3
        measured = {
            "survey.corners_cm": [each / 10 for each in corners],
            "survey.differential_settlement": uneven,
        }
        surveys.append(fixed | sunk(SINKING[depth]) | measured)
    assert_never_lower(surveys)


@pytest.mark.parametrize("seed", range(10))
def test_nor_a_second_survey_whose_damage_is_in_parts_that_every_column_counts(seed):
    """test_second_survey pins the exceptions, where printed points replace surveyed ones."""
    dice = random.Random(seed)
    fixed = second(dice.choice(list(WEIGHTS)), fittings=dice.randint(0, 5), equipment=dice.randint(0, 10))
    fixed |= {
        "dwelling.ground_floor_m2": dice.randint(20, 100),
        "survey.differential_settlement": seed % 3 > 0,
    }
    for depth in SINKING:
        assert_never_lower([fixed | sunk(depth) | tilt(cm) for cm in TILTS])
    for cm in TILTS:
        assert_never_lower([fixed | sunk(depth) | tilt(cm) for depth in SINKING])


def random_house(dice):
    pick = dice.choice
    structure = pick(list(WEIGHTS))
    parts = WEIGHTS[structure]
    damage = [
        (
            pick([part, "beam"]) if (structure, part) == ("non_wood", "floor") else part,
            pick([0, "1/3", "75%", 1]),
            None if part == "foundation" or "equipment" in part else pick(["I", "III", "V"]),
            pick([None, "main", "other"]),
        )
        for part in dice.sample(list(parts), dice.randrange(5))
    ]
    changes = second(structure, damage) | {
        "edition": pick(["2011-05", "2025-07", "2025-07", "2025-07"]),
        "survey.stage": pick([1, 2, 2]),
        "survey.appearance": pick([[]] * 8 + [["collapsed"], ["washed_away"]]),
        "survey.corners_cm": [pick(TILTS[: pick([1, 3, 5, 7])]) for _corner in range(4)],
        "survey.differential_settlement": pick([True, False]),
        "survey.sunk_to": pick(["none", "none", *SINKING]),
        "survey.main_roof_share": pick([0, 0.4, 1]),
        "dwelling.lived_in": dice.random() < 0.95,
        "household.demolished": pick([True, False]),
    }
    for part in changes["survey.part_points"]:
        changes["survey.part_points"][part] = pick([0] * 8 + [1, 2.5, 3, parts[part], None])
    if dice.random() < 0.2:
        changes |= sunk(None) | {"survey.foundation_exposed_cm": [dice.randint(-130, 40)]}
        changes["survey.floor_above_foundation_cm"] = pick([None, 20])
    if dice.random() < 0.2:
        changes |= {"survey.corners_cm": None, "survey.corners_x_cm": [1, -1, 0, pick([1, None])]}
        changes["survey.corners_y_cm"] = [pick(TILTS)] * 4
    optional = ["survey.appearance", "survey.corners_cm", "survey.differential_settlement", "survey.sunk_to"]
    optional += [
        "survey.main_roof_share",
        "dwelling.total_floor_m2",
        "household.members",
        "household.grant_area",
    ]
    optional += ["household.rebuild", "household.demolished"]
    return changes | {field: None for field in optional if dice.random() < 0.1}


@pytest.mark.parametrize("seed", range(60))
def test_any_house_is_decided_alike_by_both_engines_printed_and_replayed(seed):
    changes = random_house(random.Random(seed))
    decided = record(changes)
    found = decided.result
    assert (found["status"] == "certified") == (found["grade"] is not None)
    assert (found["status"] == "needs_review") == bool(found["open"])
    assert claims.replay(claims.render(decided)) == []
    assert check_rules(decided).differences == []
    assert record(changes, engine=second_engine()).result == found


def random_route(dice):
    pick, changes = dice.choice, random_house(dice) | {"edition": "2025-07"}
    wooden, sheet = (
        changes["dwelling.structure"] == "wood",
        pick(["earthquake", "earthquake", "both", "photographs"]),
    )
    changes |= {
        "survey.sheet": sheet,
        "dwelling.piles": pick([True, False, None]),
        "survey.max_settlement_cm": pick([None, 10, 30]),
    }
    if sheet != "earthquake" or changes["survey.stage"] == 1:
        parts = (
            ["foundation", "exterior_wall", "roof"]
            if wooden
            else pick([["column", "finishes", "equipment"], ["exterior_wall", "equipment"]])
        )
        points = {part: pick([0, 2, 6, 9, None]) for part in parts}
        changes |= {"survey.stage": 1, "survey.part_damage": None, "survey.part_points": points}
    if sheet == "photographs":
        changes["survey.part_points"] = None
        changes["survey.householder_agrees"] = pick([True, False, None])
    if dice.random() < 0.15:
        changes["findings.grade"] = {"value": pick(["全壊", "半壊"]), "reason": "現地で確認した"}
    if changes["dwelling.lived_in"] and dice.random() < 0.3:
        changes["other_households"] = [{"name": "見本 灯", "unit": "102", "members": pick([1, None])}]
    return changes


@pytest.mark.parametrize("seed", range(40))
def test_any_route_is_decided_alike_by_both_engines_printed_and_explained(seed):
    changes = random_route(random.Random(seed))
    decided = record(changes)
    found = decided.result
    assert (found["status"] == "certified") == (found["grade"] is not None)
    assert (found["status"] == "needs_review") == bool(found["open"])
    assert claims.replay(claims.render(decided)) == []
    assert check_rules(decided).differences == []
    assert Explainer(decided).explain("status")
    assert record(changes, engine=second_engine()).result == found
    if found["grade"]:
        assert len(claims.papers(decided)) == 1 + len(found["other_households"])


def test_a_grade_is_explained_down_to_its_sheet():
    lines = [
        line
        for each in Explainer(record({"survey.corners_cm": [2.4] * 4})).explain("grade")
        for line in each.lines()
    ]
    assert any("1/50" in line and "1/60" in line for line in lines)
