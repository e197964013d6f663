import math

import numpy as np
import pytest

import claims
from claims.ground import plan
from tests.ledger.projects import sample
from tests.support import changed, finding, open_fields, queries, refused

HOUSE = {"number": "1", "address": "見本町1番地", "people": [{"name": "見本 春子"}]}
PLACED = HOUSE | {"east_m": 50, "north_m": 15, "width_m": 8, "depth_m": 6}
PROJECT = {
    "format": 1,
    "kind": "works_project",
    "id": "P",
    "decision_date": "2026-04-01",
    "works": {"name": "見本工事", "authority": "見本市", "completed_on": "2026-02-28"},
    "findings": {"survey_radius_m": finding(12)},
    "line": [{"east_m": 0, "north_m": 0}, {"east_m": 100, "north_m": 0}],
    "houses": [PLACED],
}


def result_of(changes=None, base=PROJECT):
    return claims.decide(claims.load(changed(base, changes or {}))).result


@pytest.mark.parametrize(
    ("changes", "near", "far", "in_zone"),
    [
        ({}, 12, 18, True),
        ({"houses.0.north_m": "15.01"}, 12.01, 18.01, False),
        ({"width_m": 3}, 10.5, 16.5, True),
        ({"houses.0.angle_deg": 90}, 11, 19, True),
        ({"houses.0.north_m": 1}, 0, 4, True),
        ({"houses.0.east_m": 109}, 13, round(math.hypot(13, 18), 2), False),
        ({"line": [{"east_m": 50, "north_m": 0}]}, 12, round(math.hypot(4, 18), 2), True),
        ({"line": [{"east_m": 50, "north_m": 15}]}, 0, 5, True),
        ({"houses": [HOUSE | {"near_m": 30, "in_zone": finding(True)}]}, 30, None, True),
    ],
)
def test_distance_and_zone(changes, near, far, in_zone):
    (house,) = result_of(changes)["houses"]
    assert (house["near_m"], house["far_m"], house["in_zone"]) == (near, far, in_zone)


def test_distances_agree_with_a_search_along_both_outlines():
    random, shares = np.random.default_rng(1), np.linspace(0, 1, 300)[:, None]
    for _round in range(40):
        corners = plan.outline(tuple(random.uniform(-12, 12, 2)), 8, 5, random.uniform(-180, 180))
        start, end = random.uniform(-1, 1, 2) * 5 + (-20, 0), random.uniform(-20, 20, 2)
        walls = np.concatenate(
            [a + shares * (b - a) for a, b in zip(corners, np.roll(corners, 1, 0), strict=True)]
        )
        searched = np.linalg.norm(walls[:, None] - (start + shares * (end - start)), axis=-1).min()
        assert plan.distances(corners, start[None], end[None])[0] == pytest.approx(searched, abs=0.09)


def test_without_ground_or_a_finding_the_zone_is_open():
    result = result_of({"findings": None})
    assert (result["houses"][0]["in_zone"], result["houses_in_zone"]) == (None, None)
    assert (open_fields(result), result["claim_deadline"]) == (["findings.survey_radius_m"], "2027-02-28")


def test_a_tunnel_gives_pecks_trough():
    tunnel = {"diameter_m": 6, "axis_depth_m": 20, "volume_loss": "1%", "trough_k": "0.5"}
    ground = {
        "water_table_m": 2,
        "layers": [{"name": "砂", "soil": "sand", "thickness_m": 30, "unit_weight_kn_m3": 19}],
        "change": {"tunnel": tunnel},
        "schedule": {"from_on": "2025-06-01"},
    }
    result = result_of({"findings": None, "ground": ground})
    deepest = 0.01 * math.pi * 9 / (math.sqrt(2 * math.pi) * 10) * 1000
    assert result["houses"][0]["predicted_mm"] == round(deepest * math.exp(-(12**2) / 200), 1)
    assert result["survey_radius_m"] == math.ceil(math.sqrt(200 * math.log(deepest / 3)))
    piled = ground | {"activities": [{"type": "piling", "from_on": "2025-06-01"}]}
    assert queries(result_of({"findings": None, "ground": piled})) == ["zone_leaves_out_work"]


def test_a_house_is_predicted_as_its_claim_would_be():
    project = sample("works-project.yaml")
    house, ground = result_of(base=project)["houses"][15], dict(project["ground"])
    position = {
        "near_m": house["near_m"],
        "far_m": house["far_m"],
        "works_depth_m": ground.pop("works_depth_m"),
    }
    surveys = {"before_on": "2025-04-14", "after_on": ground.pop("predicted_on")}
    check = result_of(
        {"ground": ground | {"position": position}, "surveys": surveys}, sample("works-levels.yaml")
    )["cause_check"]
    assert [house[f"{key}_mm"] for key in ("predicted", "low", "high")] == pytest.approx(
        [check[f"{key}_mm"] for key in ("calculated", "low", "high")], abs=0.15
    )


def test_untested_clay_gives_no_zone():
    result = result_of({"ground.layers.2.consolidation": None}, sample("works-project.yaml"))
    assert (result["survey_radius_m"], result["houses"][0]["predicted_mm"]) == (None, None)
    assert "ground.layers.2.consolidation" in open_fields(result)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"houses.0.people": []}, "no_owner"),
        ({"houses.1": PLACED | {"number": "2", "address": "見本町１"}}, "house_twice"),
        ({"houses.0.north_m": 15_000}, "far_from_works"),
    ],
)
def test_slips_are_queried(changes, code):
    assert (queries(result_of()), queries(result_of(changes))) == ([], [code])


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"houses.1": PLACED | {"number": "１"}}, "houses.1.number"),
        ({"houses.0.width_m": None}, "houses.0.width_m"),
        ({"line": None}, "line: is required"),
        ({"houses.0.people.0.share": "1/2"}, "add up to"),
        ({"line.0.route": "本線"}, "line.1.route"),
    ],
)
def test_what_cannot_be_right_is_refused(changes, said):
    assert said in refused(result_of, changes)
