"""The one mechanism: confirming a query, and where it shows."""

import json

import openpyxl
import pytest

import claims
from tests.documents.pages import text_of
from tests.support import (
    SAMPLES,
    WORKS,
    changed,
    cost,
    owner,
    queries,
    record_of,
    refused,
    result_of,
    run,
    write_json,
)

TWICE = {"costs.4": cost("repair", 400_000)}
REASON = "北面と南面で同額である"


@pytest.mark.parametrize("at", [None, "repair"])
def test_a_case_confirms_a_query_and_its_record_keeps_the_reason(at):
    record = record_of(TWICE | {"confirmations": [{"code": "line_twice", "at": at, "reason": REASON}]})
    (confirmed,) = record.result["confirmed"]
    assert (record.result["queries"], confirmed["reason"], confirmed["by"]) == ([], REASON, "case")
    assert record.result["total_yen"] == 900_000
    assert claims.replay(record.to_json()) == [] and REASON in text_of(claims.render(record))


@pytest.mark.parametrize("slip", [{"code": "line_twise"}, {"at": "足場"}])
def test_a_confirmation_of_something_else_answers_nothing(slip):
    result = result_of(TWICE | {"confirmations": [{"code": "line_twice", "reason": REASON} | slip]})
    assert (queries(result), [note["rule"] for note in result["notes"]]) == (
        ["line_twice"],
        ["confirmations"],
    )


def test_an_office_confirms_a_code_for_all_its_cases(tmp_path):
    def office(code):
        return claims.load_office(
            write_json(tmp_path / "o.json", {"confirmations": [{"code": code, "reason": "内規"}]})
        )

    assert [each["by"] for each in result_of(TWICE, office("line_twice"))["confirmed"]] == ["office"]
    assert "is line_twice meant" in refused(office, "line_twise")


def test_the_limits_of_a_query_are_listed_only_when_it_is_raised():
    limit = "cost-queries.largest_line"
    assert limit not in record_of().data["readings"]
    assert limit in record_of({"costs.1.amount_yen": 10**8}).data["readings"]


def test_levels_of_a_site_in_metres():
    case = claims.load(SAMPLES / "site-levels.yaml").data
    for corner in case["corners"]:
        corner["foundation_reading_mm"] = f"0.{corner['foundation_reading_mm']}"
    assert queries(claims.decide(claims.load(case)).result) == ["readings_in_metres"]


def test_check_lists_what_is_open_or_queried_and_still_succeeds(tmp_path):
    path = write_json(tmp_path / "a.json", changed(WORKS, TWICE | {"findings.caused_by_works": None}))
    done = run("check", path)
    assert done.exit_code == 0 and "is valid" not in done.stdout
    assert "(findings.caused_by_works)" in done.stdout and "(costs.4) [line_twice]" in done.stdout
    assert list(tmp_path.iterdir()) == [path]


@pytest.fixture
def stored(tmp_path):
    def store(*options, **changes):
        path = write_json(tmp_path / "a.json", changed(WORKS, changes))
        return run(
            "decide", path, "--out", tmp_path, "--ledger", tmp_path / "ledger", "--by", "担当", *options
        )

    return store


def test_queries_go_wherever_the_result_goes(stored, tmp_path):
    ledger = "--ledger", tmp_path / "ledger"
    assert "[line_twice]" in stored("--report", tmp_path / "r.csv", **TWICE).stdout
    assert "重複していないか" in (tmp_path / "r.csv").read_text(encoding="utf-8")
    assert "入力内容の疑義次の点は" in text_of((tmp_path / "T-1.pdf").read_bytes())
    assert "pasted twice" in run("batch", tmp_path / "a.json", *ledger).stderr
    approval = run("ledger", "approve", "T-1", *ledger, "--by", "審査")
    assert approval.exit_code == 0 and "[line_twice]" in approval.stdout
    run("audit", "report", *ledger, "--out", tmp_path)
    (_heads, row) = openpyxl.load_workbook(tmp_path / "audit.xlsx")["入力内容の疑義"].values
    assert (row[0], row[2]) == ("T-1", "未確認")


def test_the_settings_from_init_require_confirmation_before_approval(stored, tmp_path):
    run("init", tmp_path)
    (office,) = tmp_path.rglob("office.yaml")
    stored("--office", office, **TWICE)
    approve = "ledger", "approve", "T-1", "--ledger", tmp_path / "ledger", "--by", "審査"
    refusal = run(*approve)
    assert refusal.exit_code == 2 and "--confirm: line_twice" in refusal.stderr
    assert run(*approve, "--confirm", "line_twice").exit_code == 0
    history = json.loads(run("ledger", "show", "T-1", "--ledger", tmp_path / "ledger", "--json").stdout)
    assert "line_twice" in history["events"][-1]["why"]


def halves(first, second):
    return [owner("甲", "1/2") | {"claimed": first}, owner("乙", "1/2") | {"claimed": second}]


@pytest.mark.parametrize(
    ("first", "second", "warned"),
    [
        ({"building.address": "栄町三丁目4番5号"}, {"building.address": "栄町３－４－５"}, True),
        ({"building.address": "栄町三丁目4番5号"}, {"building.address": "栄町3-45"}, False),
        ({}, {"claimants.0.name": "見本 買主"}, True),
        ({"heads": ["emergency"], "costs.4": cost("emergency", 900)}, {}, False),
        (
            {"heads": ["emergency"], "costs.4": cost("emergency", 900)},
            {"costs.4": cost("emergency", 900)},
            True,
        ),
        ({"claimants": halves(True, False)}, {"claimants": halves(False, True)}, False),
        ({"claimants": halves(True, False)}, {"claimants": halves(True, True)}, True),
    ],
)
def test_a_second_payment_is_one_for_the_same_house_head_and_share(stored, first, second, warned):
    stored(**first)
    assert ("once and for all" in stored(id="T-2", **second).stderr) is warned
