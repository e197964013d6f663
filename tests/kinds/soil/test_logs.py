"""Cases that take their ground from a boring log."""

import json
from math import log10

import pytest

import claims
from claims.kinds.soil.logs import soil_of
from tests.intake.test_boring import xml
from tests.kinds.liquefaction_potential.test_liquefaction import STUDY
from tests.kinds.settlement.test_settlement import BY_CC, CASE, LINEAR, near
from tests.kinds.works_claim.test_cause import CLAIM
from tests.support import WORKS, changed, refused, second_engine, write_json

LOG = {
    "layers": [(4, "細砂"), (8, "シルト質粘土"), (12, "細砂")],
    "tests": [(1.15, 4, 30), (3.15, 6, 30), (6.15, 3, 45), (9.15, 50, 0), (10.15, 30, 30)],
    "water": [1],
}
FROM_LOG = {
    "boring": "log.xml",
    "layers": [],
    "water_table_m": None,
    "unit_weight_water_kn_m3": 10,
    "laboratory": [
        {"unit_weight_kn_m3": 20},
        {"soil": "clay", "unit_weight_kn_m3": 15, "consolidation": LINEAR},
    ],
}
SETTLEMENT = CASE | FROM_LOG
LIQUEFACTION = STUDY | FROM_LOG | {"spt": [{"depth_m": 3.2, "fines_percent": 20}]}
CLAIMED = changed(WORKS, CLAIM | {"ground": CLAIM["ground"] | FROM_LOG})


@pytest.fixture
def decide(tmp_path):
    def decided(case, changes=None, **log):
        (tmp_path / "log.xml").write_bytes(xml(**LOG | log).encode("cp932"))
        return claims.decide(claims.load(write_json(tmp_path / "case.json", changed(case, changes or {}))))

    return decided


@pytest.mark.parametrize(
    ("name", "soil"),
    [
        ("シルト質砂", "sand"),
        ("砂質ｼﾙﾄ", "silt"),
        ("粘土混じり砂礫", "gravel"),
        ("埋土（砂）", "sand"),
        ("火山礫凝灰岩", "rock"),
        ("岩砕", "gravel"),
        ("火山灰", None),
    ],
)
def test_the_soil_of_a_name(name, soil):
    assert soil_of(name) == soil


def test_settlement_from_a_log(decide):
    assert decide(SETTLEMENT).result["final_mm"] == 80  # 0.001 × 20 kPa × 4 m
    later = {"laboratory.2": {"at_depth_m": 8, "consolidation": BY_CC}}
    assert decide(SETTLEMENT, later).result["final_mm"] == near(800 * log10(80 / 60))


def test_the_cases_water_table_comes_first(decide):
    assert decide(SETTLEMENT, {"water_table_m": 2}).result["final_mm"] == 40


def test_a_claim_is_checked_as_with_typed_layers(decide):
    assert decide(CLAIMED).result["cause_check"] == decide(WORKS, CLAIM).result["cause_check"]


def test_tests_are_taken_at_their_centres_with_the_cases_values(decide):
    points = decide(LIQUEFACTION, {"spt.1": {"depth_m": 9.3, "n": 50}}).result["points"]
    assert [point["depth_m"] for point in points] == [1.3, 3.3, 6.3, 9.3, 10.3]
    assert points[1]["na"] == near(6 * (98 / 43) ** 0.5 + 8, 0.0051)


def test_a_repeated_test_keeps_the_cases_values(decide):
    (point,) = decide(LIQUEFACTION, tests=[(3.15, 6, 30)] * 2).result["points"]
    assert point["na"] == near(6 * (98 / 43) ** 0.5 + 8, 0.0051)


@pytest.mark.parametrize("case", [SETTLEMENT, LIQUEFACTION, CLAIMED], ids=lambda case: case["kind"])
def test_the_record_holds_what_was_read(decide, tmp_path, case):
    record = decide(case)
    assert decide(json.loads(record.to_json())["case"]).to_json() == record.to_json()
    (tmp_path / "log.xml").unlink()
    assert claims.replay(record.to_json()) == []
    assert claims.replay(claims.render(record), engine=second_engine()) == []
    assert "log.xml" in refused(claims.load, tmp_path / "case.json")


def test_a_records_case_is_not_edited_to_no_effect(decide):
    held = json.loads(decide(SETTLEMENT).to_json())["case"]
    assert "remove one" in refused(decide, held, {"laboratory.0.unit_weight_kn_m3": 19})
    assert "hash" in refused(decide, held, water=[2])


@pytest.mark.parametrize(
    ("case", "changes", "log", "texts"),
    [
        (SETTLEMENT, {"laboratory.0.name": "粗砂"}, {}, ["細砂 8-12 m", "laboratory.0", "matches no layer"]),
        (SETTLEMENT, {"laboratory.1.unit_weight_kn_m3": 5}, {}, ["laboratory.1.unit_weight", "シルト質粘土"]),
        (
            CLAIMED,
            {"ground.laboratory.1.consolidation.cc": 1},
            {},
            ["ground.laboratory.1.cons", "シルト質粘土"],
        ),
        (CLAIMED, {}, {"water": [-99.99]}, ["ground.water_table_m", "no usable water level"]),
        (SETTLEMENT, {"layers": CASE["layers"]}, {}, ["laboratory"]),
        (LIQUEFACTION, {"spt.0.depth_m": 11.9}, {}, ["spt.0.depth_m", "no N"]),
        (LIQUEFACTION, {"spt.1": {"depth_m": 3, "fines_percent": 9}}, {}, ["spt.1.depth_m", "3.3 m"]),
        (LIQUEFACTION, {"spt": []}, {"tests": []}, ["boring", "no standard penetration tests"]),
    ],
)
def test_refusals_name_the_place_and_layer(decide, case, changes, log, texts):
    message = refused(decide, case, changes, **log)
    assert [text for text in ["case.json", *texts] if text not in message] == [], message
