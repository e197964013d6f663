import json

import pytest

import claims
from claims.base.output import file_stem
from tests.support import SAMPLES, WORKS, changed, overlay, run, run_process, write_json


@pytest.fixture
def case(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda name="a.json", **changes: write_json(tmp_path / name, changed(WORKS, changes))


def names(folder):
    return sorted(path.name for path in folder.iterdir())


def test_decide_writes_a_pdf_and_a_record(case, tmp_path):
    done = run("decide", case())
    assert done.exit_code == 0 and "500,000 yen" in done.stdout
    assert names(tmp_path / "out") == ["T-1.json", "T-1.pdf"]


def test_refusals_and_referrals_are_determinations(case, tmp_path):
    done = run("decide", case(claimed_on="2027-01-20"), case("b.json", claimed_on=None), "--json")
    statuses = [json.loads(line)["result"]["status"] for line in done.stdout.splitlines()]
    assert (done.exit_code, statuses) == (0, ["not_payable", "needs_review"])
    assert not (tmp_path / "out").exists()


def test_one_bad_file_does_not_stop_the_others(case):
    done = run("decide", case("bad.json", format=2), "absent.yaml", case(), "--json")
    assert (done.exit_code, json.loads(done.stdout)["id"]) == (2, "T-1")
    assert "bad.json: format" in done.stderr and "absent.yaml: there is no such file" in done.stderr


@pytest.mark.parametrize("id", ["../up", "..\\up", "C:up", "..", "CON", "nul.txt", "あ" * 100])
def test_an_id_stays_inside_the_output_folder(case, tmp_path, id):
    assert run("decide", case(id=id)).exit_code == 0
    assert names(tmp_path) == ["a.json", "out"]
    [record] = (tmp_path / "out").glob("*.json")
    assert claims.load_record(record).id == id != record.stem


def test_cleaned_ids_stay_distinct():
    assert len({file_stem(id) for id in ("a/b", "a\\b", "a_b", "a:b")}) == 4


@pytest.mark.parametrize("second", ["T-1", "t-1"])
def test_two_cases_with_one_id(case, tmp_path, second):
    done = run("decide", case(), case("b.json", id=second, claimed_on=None))
    assert done.exit_code == 2 and "also the id of a different case" in done.stderr
    assert claims.load_record(tmp_path / "out/T-1.json").result["status"] == "payable"


@pytest.mark.parametrize("json_removed", [False, True])
def test_an_earlier_determination_is_kept(case, tmp_path, json_removed):
    run("decide", case())
    earlier = (tmp_path / "out/T-1.pdf").read_bytes()
    if json_removed:
        (tmp_path / "out/T-1.json").unlink()
    assert run("decide", case(claimed_on=None)).exit_code == 0
    assert [path.read_bytes() for path in (tmp_path / "out/replaced").glob("*.pdf")] == [earlier]


def test_the_case_file_is_never_overwritten(case, tmp_path):
    assert run("decide", case("T-1.json"), "--out", ".").exit_code == 2
    assert names(tmp_path) == ["T-1.json"] and claims.load("T-1.json").id == "T-1"


def test_a_cp932_console(case):
    path = case(id="𠮷-見本")
    done = run_process("decide", path, "--json", "absent-𠮷.yaml", "--lang", "ja", PYTHONIOENCODING="cp932")
    assert (done.returncode, json.loads(done.stdout)["id"]) == (2, "𠮷-見本")
    assert "ファイル" in done.stderr.decode("cp932")


def test_lang_before_or_after_the_command(case):
    before, after = run("--lang", "ja", "decide", "absent"), run("decide", "absent", "--lang", "ja")
    assert before.stderr == after.stderr and "ファイル" in after.stderr
    assert "no such file" in run("decide", "absent").stderr


def test_how_the_office_is_found(case, tmp_path, monkeypatch):
    path = case("cases/a.json")

    def office_name(*options):
        record = json.loads(run("decide", path, "--json", *options).stdout)
        return json.loads(record["contents"][record["settings"]]).get("name")

    assert office_name() is None
    write_json(tmp_path / "office/office.yaml", {"name": "current"})
    assert office_name() == "current"
    write_json(tmp_path / "cases/office/office.yaml", {"name": "beside"})
    assert office_name() == "beside"
    monkeypatch.setenv("CLAIMS_OFFICE", str(write_json(tmp_path / "e.yaml", {"name": "variable"})))
    assert office_name() == "variable"
    assert office_name("--office", write_json(tmp_path / "o.yaml", {"name": "option"})) == "option"


def test_init_writes_samples_that_decide_and_keeps_edits(tmp_path):
    assert run("init", tmp_path).exit_code == 0
    assert names(tmp_path / "samples") == names(SAMPLES)
    for name, status in {
        "repair": "payable",
        "correction": "payable",
        "referral": "needs_review",
        "late": "not_payable",
    }.items():
        done = run("decide", tmp_path / f"samples/works-{name}.yaml", "--json")
        assert json.loads(done.stdout)["result"]["status"] == status
    edited = write_json(tmp_path / "samples/works-late.yaml", "mine")
    run("init", tmp_path)
    assert edited.read_text(encoding="utf-8") == '"mine"'


def test_schema():
    schema = json.loads(run("schema", "works_claim").stdout)
    assert set(schema["required"]) <= set(WORKS) <= set(schema["properties"])
    assert schema["additionalProperties"] is False
    for name in ("record", "office", "price_book", "overlay", "pack"):
        assert json.loads(run("schema", name).stdout)["properties"]
    assert json.loads(run("schema").stdout)["oneOf"]
    assert run("schema", "other").exit_code == 2


def test_rules_list_show_and_check(tmp_path):
    assert "works-amount 2003-07" in run("rules", "list").stdout
    assert "correction-criteria.deformation_limit" in run("rules", "show", "correction-criteria").stdout
    own = overlay(tmp_path, {"correction-criteria.deformation_limit": "4"})
    assert "内規による" in run("rules", "show", "correction-criteria", "--rules", own).stdout
    assert run("rules", "show", "absent").exit_code == 2
    assert run("rules", "check").exit_code == 0


def test_rules_check_fails_on_a_broken_example(tmp_path):
    text = next((SAMPLES.parent / "rules").rglob("works-amount.yaml")).read_text(encoding="utf-8")
    pack = tmp_path / "works-amount.yaml"
    pack.write_text(text.replace("expect: 44750", "expect: 44751"), encoding="utf-8")
    done = run("rules", "check", pack)
    assert done.exit_code == 1 and "deduction" in done.stderr
