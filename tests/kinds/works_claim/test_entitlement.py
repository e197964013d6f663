import pytest

import claims
from tests.support import finding, notes, open_fields, overlay, result_of


@pytest.mark.parametrize(
    ("completed", "deadline", "day_after"),
    [
        ("2025-03-31", "2026-03-31", "2026-04-01"),
        ("2023-02-28", "2024-02-29", "2024-03-01"),
        ("2024-02-29", "2025-02-28", "2025-03-01"),
    ],
)
def test_the_year_starts_the_day_after_completion(completed, deadline, day_after):
    last = result_of({"works.completed_on": completed, "claimed_on": deadline})
    late = result_of({"works.completed_on": completed, "claimed_on": day_after})
    assert (last["claim_deadline"], last["status"]) == (deadline, "payable")
    assert (late["status"], late["total_yen"], late["payments_yen"]) == ("not_payable", 0, [0])


@pytest.mark.parametrize(
    ("completed", "next_open", "too_late"),
    [
        ("2025-03-14", "2026-03-16", "2026-03-17"),  # a Saturday
        ("2025-02-11", "2026-02-12", "2026-02-13"),  # 建国記念の日
        ("2025-05-03", "2026-05-07", "2026-05-08"),  # Golden Week, with a substitute holiday
        ("2024-12-29", "2026-01-05", "2026-01-06"),  # the year-end closing, then a Sunday
    ],
)
def test_a_closed_last_day_goes_to_the_officer(completed, next_open, too_late):
    case = {"works.completed_on": completed, "claimed_on": next_open}
    excused = case | {"findings.claim_in_time": finding(True)}
    assert open_fields(result_of(case)) == ["findings.claim_in_time"]
    assert result_of(excused)["status"] == "payable"
    assert result_of(case | {"findings.claim_in_time": finding(False)})["status"] == "not_payable"
    late = result_of(excused | {"claimed_on": too_late})
    assert (late["status"], notes(late)) == ("not_payable", ["idle_time_finding"])


@pytest.mark.parametrize(("policy", "status"), [("extend", "payable"), ("strict", "not_payable")])
def test_an_office_may_settle_closed_days(tmp_path, policy, status):
    office = claims.load_office(rules=[overlay(tmp_path, {"works-entitlement.closed_last_day": policy})])
    assert (
        result_of({"works.completed_on": "2025-03-14", "claimed_on": "2026-03-16"}, office)["status"]
        == status
    )


def test_works_going_on_have_no_deadline():
    result = result_of({"works.completed_on": None, "works.ongoing": True})
    assert (result["status"], result["claim_deadline"]) == ("payable", None)


@pytest.mark.parametrize(
    "field",
    ["works.completed_on", "claimed_on", "findings.caused_by_works", "findings.function_impaired", "damages"],
)
def test_a_missing_condition_is_the_one_open_point(field):
    result = result_of({field: None})
    assert (result["status"], result["total_yen"], result["payments_yen"]) == ("needs_review", None, None)
    assert open_fields(result) == [field]


@pytest.mark.parametrize("name", ["caused_by_works", "function_impaired"])
def test_one_no_refuses_whatever_else_is_open(name):
    result = result_of({"findings": {name: finding(False)}, "measurements": None, "signs": None, "costs": []})
    assert (result["status"], result["total_yen"], result["open"]) == ("not_payable", 0, [])


def test_vibration_follows_the_same_path():
    result = result_of({"cause": "vibration"})
    assert (result["total_yen"], notes(result)) == (500_000, ["vibration_clause"])
