"""Files that a release wrote must open in every later one. The fixtures are never regenerated."""

import json
import shutil

import pytest

import claims
from tests.support import ENGINES, ROOT, overlay, refused, result_of, run
from tests.web.desks import Desk

FORMAT_1 = ROOT / "tests" / "fixtures" / "format-1"
RELEASE_0_2 = ROOT / "tests" / "fixtures" / "release-0.2"
SAMPLES_HEAD = "a3d1bb86d0420f75b0ce41f31c93cbb20c04876f007176fedff6c5df44981d5f"
AWKWARD_HEAD = "1215b78ea9168a176d9598a3f795b091df516561a704b952acf9495ff7b0e3e9"
SECOND_HEAD = "71424077106fe2c353d4f5b8f6422fe48fd310153fb8f8bebac4fb26efee2d56"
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
        ("building_settlement.xlsx", "final_centre_mm", 80),  # mv 0.001 × 20 kPa × 4 m
        ("district_countermeasures.xlsx", "walls", {"strength_n_mm2": 3.6, "shear_modulus_n_mm2": 929}),
        ("works_project.xlsx", "claim_deadline", "2027-03-19"),  # a year from the completion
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


@pytest.mark.parametrize("path", sorted(RELEASE_0_2.glob("records/*.pdf")), ids=lambda path: path.stem)
def test_every_sample_of_the_second_release_still_replays_prints_and_explains(path):
    record = claims.load_record(path)
    assert record.to_json() == path.with_suffix(".json").read_bytes()
    assert claims.replay(path) == []
    assert claims.render(record).startswith(b"%PDF")
    assert run("explain", path).exit_code == 0


def test_the_ledger_of_the_second_releases_samples_still_verifies_and_takes_payments(tmp_path):
    ledger = "--ledger", shutil.copy(RELEASE_0_2 / "ledger", tmp_path)
    assert run("ledger", "pay", "R8-007", *ledger, "--by", "見本 担当").exit_code == 0
    assert "already paid" in run("ledger", "pay", "R8-001", *ledger, "--by", "見本 担当").stderr
    assert run("audit", "verify", *ledger, "--head", SAMPLES_HEAD, "--jobs", 1).exit_code == 0
    assert run("papers", "R8-001", "R8-210", *ledger, "--out", tmp_path).exit_code == 0


def test_a_ledger_still_verifies_prints_and_takes_events(tmp_path):
    ledger = "--ledger", shutil.copy(FORMAT_1 / "ledger", tmp_path)
    assert run("ledger", "approve", "R8-201", *ledger, "--by", "見本 審査").exit_code == 0
    assert run("audit", "verify", *ledger, "--head", NOTED_HEAD).exit_code == 0
    assert run("ledger", "export", "R8-001", *ledger, "--out", tmp_path).exit_code == 0
    assert claims.replay(tmp_path / "R8-001.pdf") == []


def test_a_ledger_with_a_paid_project_and_the_later_kinds_still_verifies_and_prints(tmp_path):
    ledger = "--ledger", shutil.copy(FORMAT_1 / "ledger-of-release-0.2", tmp_path)
    assert run("audit", "verify", *ledger, "--head", SECOND_HEAD).exit_code == 0
    houses = map(json.loads, run("register", *ledger, "--works", "P7", "--json").stdout.splitlines())
    assert {each["house"]: each["paid_yen"] for each in houses if each["paid_yen"]} == {"3": 66_000}
    assert run("ledger", "export", *ledger, "--out", tmp_path, "--jobs", 1).exit_code == 0
    assert len(list(tmp_path.glob("*.pdf"))) == 11


def test_accounts_still_sign_in_and_can_be_given_an_administrator(tmp_path):
    for name in ("ledger", "ledger.accounts"):
        shutil.copy(FORMAT_1 / name, tmp_path / name.replace("ledger", "ledger.db"))
    desk = Desk(tmp_path)
    officer = desk.stranger()
    assert "R8-001" in officer.sign_in("見本 担子").text and officer.get("/admin").status_code == 403
    assert run("user", "roles", "見本 担子", "--role", "admin", "--ledger", desk.ledger).exit_code == 0
    assert officer.sign_in("見本 担子").url.path == "/" and officer.get("/admin").status_code == 200


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    """Claims that release 0.1 decided, most of them wrongly."""
    folder = tmp_path_factory.mktemp("awkward")
    ledger = "--ledger", shutil.copy(FORMAT_1 / "ledger-of-awkward-claims", folder)
    assert run("ledger", "export", *ledger, "--out", folder, "--jobs", 1).exit_code == 0
    return folder, ledger


@pytest.mark.parametrize("engine", ENGINES)
def test_decisions_that_were_wrong_still_replay_the_same(awkward, engine):
    folder, ledger = awkward
    assert run("audit", "verify", *ledger, "--engine", engine, "--head", AWKWARD_HEAD).exit_code == 0
    assert claims.load_record(folder / "HAIRLINE.pdf").result["total_yen"] == 1_500_000
    assert {run("explain", path, "total_yen").exit_code for path in folder.glob("*.json")} == {0}


def test_replay_names_both_versions_and_what_has_changed_since(awkward):
    done = run("replay", awkward[0] / "REJECTED.pdf")
    assert done.exit_code == 0
    assert f"made by claims 0.1.0, replayed by claims {claims.__version__}" in done.stdout
    assert "total_yen: stored 1455250, now 1500000" in done.stdout
    assert "because The item calls for the deduction I-2: yes → no" in done.stdout
    assert "would decide it the same" in run("replay", awkward[0] / "ROOM.json").stdout


def test_impact_lists_what_todays_rules_would_change(awkward):
    def listed(*options):
        lines = run("audit", "impact", *awkward[1], "--json", *options).stdout.splitlines()
        return {each["id"]: each["yen"] for each in map(json.loads, lines)}

    assert listed() == {
        "HAIRLINE": None,
        "PART": 1_000_000,  # the correction
        "REJECTED": 44_750,  # the printed deduction
        "ROOF": None,
        "TENANT": None,
        "UCUT": 132_000,  # 30 m² at 4,000 yen, and 10%
    }
    assert listed("--queried")["SAME"] == 0


def test_an_overlay_is_tried_on_an_old_case_as_it_is_measured_today(awkward, tmp_path):
    def listed(values):
        lines = run("audit", "impact", *awkward[1], "--json", "--rules", overlay(tmp_path, values)).stdout
        return {each["id"]: each for each in map(json.loads, lines.splitlines())}

    # Today's measuring alone changes six of these claims, and none of that is the overlay's doing.
    assert listed({"correction-criteria.column_tilt_limit": "7.5"}) == {}
    # With a limit that no column reaches, the correction of 1,000,000 yen goes.
    change = listed({"correction-criteria.column_tilt_limit": "40"})["REJECTED"]
    assert (change["before"]["yen"], change["yen"], change["remeasured"]) == (1_500_000, -1_000_000, True)


def test_an_offices_copy_of_an_old_pack_is_refused(awkward, tmp_path):
    old = claims.load_record(awkward[0] / "SAME.json").texts()["works-repairs"]["2003-07"]
    (tmp_path / "works/2003-07").mkdir(parents=True)
    (tmp_path / "works/2003-07/works-repairs.yaml").write_text(old, encoding="utf-8")
    text = refused(result_of, {}, claims.load_office(rules=[tmp_path]))
    assert "works-repairs.yaml: is a copy from an earlier release" in text


def test_a_slope_that_the_first_release_spelt_as_a_ratio_still_replays():
    record = claims.load_record(ROOT / "tests/fixtures/format-1/slope-as-ratio.json")
    assert record.data["case"]["measurements"]["column_tilt"][0]["after_mm_per_m"] == "20/3000"
    assert claims.replay(record) == []
