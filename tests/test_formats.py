"""Files that a release wrote must open in every later one. The fixtures are never regenerated."""

import shutil

import pytest

import claims
from claims.records.record import Record
from tests.support import ROOT, run

FORMAT_1 = ROOT / "tests" / "fixtures" / "format-1"
NOTED_HEAD = "ff603f87f954775bd57a4035b3af249769835f97e36a9a4581ed4fec868312e2"


@pytest.mark.parametrize(
    ("name", "key", "expected"),
    [
        ("works-levels.yaml", "total_yen", 1_824_724),  # 1,658,840 and 10% tax
        ("works-contradicted.xlsx", "status", "not_payable"),
        ("dwelling-second.yaml", "damage_points", 33),  # column ⑤: 20, and 13 surveyed
        ("dwelling-tilt.csv", "grade", "大規模半壊"),  # 2.175 cm on 120 cm
        ("settlement.yaml", "survey_radius_m", 40),  # as far as the drawdown reaches
        ("site-levels.yaml", "differential_mm", 98),  # (938 - 742) / 2
        ("liquefaction.json", "h1_m", 1.2),  # loose fill from the water table down
    ],
)
def test_a_case_is_still_decided(name, key, expected):
    case = claims.load(FORMAT_1 / "cases" / name)
    assert claims.decide(case, claims.load_office()).result[key] == expected


@pytest.mark.parametrize("path", sorted((FORMAT_1 / "records").iterdir()), ids=lambda path: path.name)
def test_a_record_still_replays_prints_and_explains(path):
    record = claims.load_record(path)
    assert claims.replay(record) == []
    assert claims.load_record(claims.render(record)).sha256 == record.sha256
    assert run("explain", path).exit_code == 0


def test_a_ledger_still_verifies_prints_and_takes_events(tmp_path):
    ledger = "--ledger", shutil.copy(FORMAT_1 / "ledger", tmp_path)
    assert run("ledger", "approve", "R8-201", *ledger, "--by", "見本 審査").exit_code == 0
    assert run("audit", "verify", *ledger, "--head", NOTED_HEAD).exit_code == 0
    assert run("ledger", "export", "R8-001", *ledger, "--out", tmp_path).exit_code == 0
    assert claims.replay(tmp_path / "R8-001.pdf") == []


def test_a_result_key_added_since_a_record_was_made_is_no_difference():
    stored = claims.load_record(FORMAT_1 / "records" / "R8-301.json")
    result = {key: value for key, value in stored.result.items() if key != "tilt_points"}
    earlier = stored.data | {"product": "0.0.1", "result": result}
    assert claims.replay(Record(earlier, stored._contents)) == []
    result["differential_mm"] = 1.0
    assert [each.path for each in claims.replay(Record(earlier, stored._contents))] == [
        "result.differential_mm"
    ]
