import hashlib
import json
import shutil

import pytest

import claims
from claims.intake import office
from tests.support import (
    REDUCED,
    ROOT,
    WORKS,
    changed,
    record_of,
    refused,
    result_of,
    run,
    run_process,
    slope,
    write_json,
)


@pytest.fixture
def stored():
    return json.loads(record_of(REDUCED).to_json())


def test_the_api_from_case_to_replay():
    record = record_of(REDUCED)
    pdf = claims.render(record)
    assert claims.load_record(pdf) == claims.load_record(record.to_json()) == record
    assert claims.replay(pdf) == claims.replay(record) == []
    assert all(getattr(claims, name) for name in claims.__all__)
    assert "exact, durable" in refused(claims.decide, claims.load(WORKS), engine="other")


def test_the_canonical_case_reads_back():
    case = claims.load(changed(WORKS, {"measurements.column_tilt": [slope("0.1", "1/60")]}))
    assert claims.decide(claims.load(case.data)) == claims.decide(case)


def test_the_hash_can_be_checked_without_claims(stored):
    stated, contents = stored.pop("sha256"), stored.pop("contents")
    body = json.dumps(stored, ensure_ascii=False, sort_keys=True, separators=(",", ":"))
    assert hashlib.sha256(body.encode()).hexdigest() == stated
    assert [hashlib.sha256(text.encode()).hexdigest() for text in contents.values()] == list(contents)


def test_replay_uses_the_stored_rules(stored, tmp_path, monkeypatch):
    rules = shutil.copytree(ROOT / "rules", tmp_path / "rules")
    pack = next(rules.rglob("correction-deduction.yaml"))
    pack.write_text(pack.read_text(encoding="utf-8").replace("12.5%", "20%"), encoding="utf-8")
    monkeypatch.setattr(office, "shipped_texts", lambda: office.read_folder(rules))
    assert result_of(REDUCED)["deduction_yen"] == 63_500
    assert stored["result"]["deduction_yen"] == 44_750
    assert run("replay", write_json(tmp_path / "r.json", stored)).exit_code == 0


@pytest.mark.parametrize(
    ("path", "value", "named"),
    [
        ("result.total_yen", 1, "result.total_yen: stored 1, now 1455250"),
        ("case.costs.0.amount_yen", 30_001, "result.total_yen: stored 1455250, now 1455251"),
        ("case.claimants.0.name", "別人", "sha256"),
        ("case.kind", "other", "sha256"),
        ("trace.0.rules.0.value", "altered", "trace.works-entitlement."),
    ],
)
def test_tampering_is_named(stored, tmp_path, path, value, named):
    file = write_json(tmp_path / "r.json", changed(stored, {path: value}))
    done = run("replay", file)
    assert done.exit_code == 1 and named in done.stdout
    assert run("explain", file).exit_code == 2


def test_an_altered_rule_is_named(stored):
    altered = json.dumps(stored).replace("value: 12.5%", "value: 20%").encode()
    paths = [difference.path for difference in claims.replay(altered)]
    assert "result.deduction_yen" in paths and any(path.startswith("contents.") for path in paths)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"{}", "not a record"),
        (b"[", "not a record"),
        (b"%PDF-1.7", "readable PDF"),
        (b'{"format": 99}', "later version"),
    ],
)
def test_what_is_not_a_record(content, cause):
    assert cause in refused(claims.replay, content)


def test_two_processes_write_the_same_bytes(tmp_path):
    case = write_json(tmp_path / "case.json", changed(WORKS, REDUCED))
    for seed, lang in (("1", "en"), ("2", "ja")):
        done = run_process("decide", case, "--out", tmp_path / seed, PYTHONHASHSEED=seed, CLAIMS_LANG=lang)
        assert done.returncode == 0, done.stderr
    for name in ("T-1.json", "T-1.pdf"):
        assert (tmp_path / "1" / name).read_bytes() == (tmp_path / "2" / name).read_bytes()
        assert run("replay", tmp_path / "1" / name).exit_code == 0


def test_explain(stored, tmp_path):
    file = write_json(tmp_path / "r.json", stored)
    assert "1,455,250" in run("explain", file).stdout
    deduction = run("explain", file, "deduction_yen").stdout
    assert all(part in deduction for part in ("44,750", "判定基準(2)", "12.5%", "a reading"))
    assert "I-1 is met reduced" in run("explain", file, "criteria.I-1").stdout
    assert "is total_yen meant" in run("explain", file, "totl_yen").stderr
