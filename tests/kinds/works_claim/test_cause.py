"""The check of the cause (Art. 3), on a ground whose settlement can be worked out on paper."""

import pytest

import claims
from tests.documents.pages import pages, sample
from tests.kinds.liquefaction_potential.test_liquefaction import STUDY, loose
from tests.kinds.settlement.test_settlement import SAND, TRENCH, clay, degree, near
from tests.support import (
    WORKS,
    changed,
    finding,
    notes,
    refused,
    result_of,
    second_engine,
    write_json,
)

# Finally 60 mm at the near end and 40 at the far end. The survey is on day 100, at Tv = 1.
CLAIM = {
    "surveys": {"before_on": "2024-12-01", "after_on": "2025-04-11"},
    "ground": {
        "unit_weight_water_kn_m3": 10,
        "water_table_m": 1,
        "layers": [SAND, clay(), SAND],
        "change": TRENCH,
        "schedule": {"from_on": "2025-01-01"},
        "activities": [{"type": "dewatering", "from_on": "2025-01-01"}],
        "position": {"near_m": 10, "far_m": 20, "works_depth_m": 5},
        "observations": {
            "near_settlement_mm": 40,
            "far_settlement_mm": 28,
            "water_at_start_m": 1,
            "water_at_damage_m": 2.4,
            "water_lowest_m": 2.5,
            "damage_noticed_on": "2025-02-01",
            "inflow": True,
            "inflow_from_on": "2025-01-02",
            "other_works": False,
        },
    },
}


def seen(**values):
    return {f"ground.observations.{name}": value for name, value in values.items()}


def check(changes):
    return result_of(CLAIM | changes)["cause_check"]


def test_the_prediction():
    result, done = check({}), degree(1)
    expected = {
        "calculated": 60 * done,
        "low": 12 * done,
        "high": 90 * done,
        "calculated_differential": 20 * done,
        "differential_low": 4 * done,
        "differential_high": 30 * done,
        "measured": 40,
        "measured_differential": 12,
        "to_come_low": 12 * (1 - done),
        "to_come_high": 90 * (1 - done),
    }
    assert {key: result[f"{key}_mm"] for key in expected} == near(expected, 0.13)
    assert set(result["items"].values()) == {"supports"}
    assert (result["conclusion"], result["settlement_ongoing"], result["survey_radius_m"]) == (
        "supports",
        True,
        39,
    )


@pytest.mark.parametrize(
    ("changes", "item", "weight", "conclusion"),
    [
        (seen(water_at_damage_m=1.29), "water", "neutral", "supports"),
        (seen(water_at_damage_m=1.3), "water", "supports", "supports"),
        (seen(water_at_damage_m=None), "water", "not_surveyed", "supports"),
        (seen(water_at_damage_m=None, ground_sank=True), "water", "supports", "supports"),
        (seen(water_lowest_m=1.29), "course", "contradicts", "inconclusive"),
        (seen(damage_noticed_on="2024-12-31"), "timing", "contradicts", "contradicts"),
        (seen(damage_noticed_on="2025-01-01"), "timing", "supports", "supports"),
        (seen(damage_noticed_on=None), "timing", "not_surveyed", "inconclusive"),
        (seen(inflow_from_on="2025-02-02"), "inflow", "neutral", "supports"),
        (seen(inflow=False, inflow_from_on=None), "inflow", "neutral", "supports"),
        ({"ground.position.works_depth_m": 1}, "position", "neutral", "supports"),
        ({"ground.position": {"near_m": 100, "far_m": 110}}, "position", "neutral", "inconclusive"),
        (seen(other_works=True), "other_works", "neutral", "inconclusive"),
        (seen(other_works=None), "other_works", "not_surveyed", "inconclusive"),
        (seen(near_settlement_mm=100, far_settlement_mm=90), "amount", "contradicts", "inconclusive"),
        (
            seen(near_settlement_mm=100, far_settlement_mm=90, water_lowest_m=1),
            "amount",
            "contradicts",
            "contradicts",
        ),
        (seen(near_settlement_mm=6, far_settlement_mm=0), "amount", "neutral", "inconclusive"),
        (seen(near_settlement_mm=None, far_settlement_mm=None), "amount", "not_surveyed", "inconclusive"),
        (seen(far_settlement_mm=43), "direction", "neutral", "inconclusive"),
        (seen(far_settlement_mm=43.1), "direction", "contradicts", "contradicts"),
    ],
)
def test_each_item(changes, item, weight, conclusion):
    result = check(changes)
    assert (result["items"][item], result["conclusion"]) == (weight, conclusion)


def test_nothing_observed_is_inconclusive():
    assert check({"ground.observations": {}})["conclusion"] == "inconclusive"


def test_works_that_raise_the_water_are_not_cleared_because_it_did_not_fall():
    changes = {"ground.change.water_table_m": 0, "ground.layers.1": clay(e0=1.5, cs=0.05)}
    assert check(changes | seen(water_lowest_m=1))["items"]["course"] == "neutral"


@pytest.mark.parametrize(("side", "difference"), [("start", 12), ("end", -12)])
def test_a_level_line_gives_the_direction(side, difference):
    points = [
        {"position_m": at, "before_mm": 0, "after_mm": level} for at, level in ((0, -12), (4, -5), (10, 0))
    ]
    changes = seen(far_settlement_mm=None, level_line="南", works_side=side)
    result = check(changes | {"measurements.level_lines": [{"at": "南", "points": points}]})
    assert result["measured_differential_mm"] == difference


def test_settlement_counts_from_the_before_survey():
    assert check({"surveys.before_on": "2025-01-21"})["calculated_mm"] == near(60 * (degree(1) - degree(0.2)))


def test_a_survey_before_the_load_has_it_all_to_come():
    result = check({"ground.schedule.from_on": "2025-05-01"})
    assert (result["calculated_mm"], result["to_come_high_mm"]) == (0, 90)


def test_very_slow_clay_has_it_all_to_come():
    assert check({"ground.layers.1": clay(cv_m2_day=1e-9)})["to_come_high_mm"] == near(90, 0.2)


def test_nothing_is_to_come_long_after_the_water_returned():
    result = check(
        {"ground.layers.1": clay(e0=1.5, cs=0.05), "ground.schedule.water_returned_on": "2025-02-01"}
    )
    assert (result["settlement_ongoing"], result["to_come_high_mm"]) == (False, 0)


def test_immediate_settlement_follows_the_stages():
    fill = {
        "ground.layers": [SAND | {"thickness_m": 30, "modulus_kpa": 1000, "poisson": 0.3}],
        "ground.change": {"loads": [{"pressure_kpa": 100, "width_m": 20, "distance_m": -20}]},
    }
    half = check(fill | {"ground.change.stages": [{"day": 200, "share": 1}]})["calculated_mm"]
    assert half > 100 and half == near(check(fill)["calculated_mm"] / 2, 0.1)


def test_more_drawdown_than_modelled_is_pointed_out():
    assert "model_too_small" in notes(result_of(CLAIM | seen(water_lowest_m=2.8)))
    assert "model_too_small" not in notes(result_of(CLAIM | seen(water_lowest_m=2.79)))


@pytest.mark.parametrize("caused", [True, False])
@pytest.mark.parametrize(
    ("changes", "opposed"), [({}, False), (seen(other_works=True), None), (seen(far_settlement_mm=60), True)]
)
def test_the_check_only_advises(caused, changes, opposed):
    found = {"findings.caused_by_works": finding(caused)}
    result = result_of(CLAIM | changes | found)
    assert (result["status"], result["total_yen"]) == (("payable", 500_000) if caused else ("not_payable", 0))
    assert result["cause_check"]["against_finding"] == (caused is opposed)


def test_the_check_does_not_stand_in_for_the_finding():
    assert result_of(CLAIM | {"findings.caused_by_works": None})["status"] == "needs_review"


def test_a_finding_against_the_check_is_printed_with_its_reason():
    text = "".join(pages(changed(WORKS, CLAIM | seen(far_settlement_mm=60))))
    assert "この照査と異なり、因果関係を「認める」と認定しました。理由：現地で確認した" in text
    assert "計算上、沈下は続いており" in text
    agreed = "".join(pages(sample("works-contradicted")))
    assert "沈下と整合しません" in agreed and "この照査と異なり" not in agreed


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        ({"surveys.after_on": None}, "after_on"),
        ({"ground.position.far_m": 10}, "far_m"),
        ({"ground.schedule.water_returned_on": "2024-01-01"}, "water_returned_on"),
        ({"ground.change.water_returns_day": 5}, "schedule.water_returned_on"),
        ({"ground.layers.1.consolidation.cv_m2_day": None}, "layer 粘土"),
        (seen(inflow=False), "inflow"),
        (seen(far_settlement_mm=None, level_line="北", works_side="end"), "level_line"),
    ],
)
def test_refusals(changes, text):
    assert text in refused(check, changes)


def shaken(folder, changes, millimetres, **quake):
    """The claim, with an earthquake between its surveys and a study that predicts this settlement."""
    if millimetres is not None:
        study = changed(STUDY, loose(2, 1, strain_percent=millimetres / 10))
        (folder / "study.json").write_bytes(claims.decide(claims.load(study)).to_json())
        quake["study"] = "study.json"
    cited = {"ground.earthquake": {"name": "見本沖地震", "date": "2025-01-20"} | quake}
    return claims.load(write_json(folder / "claim.json", changed(WORKS, CLAIM | cited | changes)))


# The works explain up to 83.8 mm, and a difference of 27.9 mm.
TOO_DEEP = seen(near_settlement_mm=150, far_settlement_mm=140)
TOO_UNEVEN = seen(near_settlement_mm=70, far_settlement_mm=0)


@pytest.mark.parametrize(
    ("changes", "millimetres", "quake", "weight", "conclusion"),
    [
        ({}, 0, {"sand_boils": False}, "supports", "supports"),
        ({}, 0, {}, "not_surveyed", "inconclusive"),
        ({}, None, {"sand_boils": False}, "not_surveyed", "inconclusive"),
        ({}, None, {"sand_boils": True}, "neutral", "inconclusive"),
        ({}, 80, {}, "neutral", "inconclusive"),
        ({}, 80, {"date": "2024-11-30"}, "supports", "supports"),
        ({}, 80, {"date": "2024-12-01"}, "neutral", "inconclusive"),
        ({}, 80, {"date": "2025-04-11"}, "neutral", "inconclusive"),
        ({}, 80, {"date": "2025-04-12"}, "supports", "supports"),
        (TOO_DEEP, 70, {}, "contradicts", "contradicts"),
        (TOO_DEEP, 60, {}, "neutral", "inconclusive"),
        (TOO_DEEP, 70, {"date": "2025-02-02"}, "neutral", "inconclusive"),
        (TOO_UNEVEN, 50, {}, "contradicts", "contradicts"),
        (TOO_UNEVEN, 40, {}, "neutral", "inconclusive"),
        (TOO_UNEVEN, 0, {"sand_boils": True}, "neutral", "inconclusive"),
    ],
)
def test_an_earthquake_is_weighed_and_changes_no_amount(
    tmp_path, changes, millimetres, quake, weight, conclusion
):
    case = shaken(tmp_path, changes, millimetres, **quake)
    result = claims.decide(case).result
    assert (result["cause_check"]["items"]["earthquake"], result["cause_check"]["conclusion"]) == (
        weight,
        conclusion,
    )
    assert (result["status"], result["total_yen"]) == ("payable", 500_000)
    assert claims.decide(case, engine=second_engine()).result == result


def test_the_earthquake_is_printed_and_the_record_needs_no_study_file(tmp_path):
    case = shaken(tmp_path, TOO_DEEP, 70)
    (tmp_path / "study.json").unlink()
    text = "".join(pages(case))
    for part in ("見本沖地震", "噴砂未調査", "Q-1（M7.5、200gal", "Dcy7.0cm", "この照査と異なり"):
        assert part in text
    assert claims.replay(claims.decide(case).to_json()) == []
    assert "液状化判定なし" in "".join(pages(shaken(tmp_path, {}, None)))


def test_the_study_must_be_one_of_liquefaction(tmp_path):
    (tmp_path / "other.json").write_bytes(claims.decide(claims.load(WORKS)).to_json())
    assert "ground.earthquake.study" in refused(shaken, tmp_path, {}, None, study="other.json")
