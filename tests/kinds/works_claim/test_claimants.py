import pytest

import claims
from tests.documents.pages import text_of
from tests.support import (
    SAMPLES,
    cost,
    damage,
    finding,
    notes,
    open_fields,
    owner,
    queries,
    record_of,
    refused,
    result_of,
)

TENANT = {"name": "見本 店子", "role": "occupant", "bears_consumption_tax": False}
UNSURVEYED = {"measurements": None, "signs": None, "damages": None}
SHORING = {"costs.4": cost("emergency", 300_000), "findings.function_impaired": finding(False)}


@pytest.mark.parametrize("heads", [["other_loss"], ["emergency", "other_loss"], None])
def test_a_tenant_alone_needs_no_survey(heads):
    record = record_of(
        UNSURVEYED | {"heads": heads, "claimants": [TENANT], "costs": [cost("other_loss", 480_000)]}
    )
    result = record.result
    assert (result["payments_yen"], result["method"], result["criteria"]) == ([480_000], None, None)
    assert claims.replay(record.to_json()) == []


def test_a_tenant_cannot_claim_restoration():
    assert "restoration is paid to the owners" in refused(result_of, {"claimants": [TENANT]})


def test_a_head_that_is_not_claimed_is_left_out():
    result = result_of(
        {"heads": ["emergency"], "costs.4": cost("emergency", 7000), "costs.5": cost("other_loss", 900)}
    )
    assert (result["total_yen"], len(result["left_out"])) == (7000, 5)
    assert open_fields(result_of({"heads": ["emergency"]})) == ["costs"]


@pytest.mark.parametrize(
    ("needed", "status", "total"),
    [(True, "payable", 300_000), (False, "not_payable", 0), (None, "needs_review", None)],
)
def test_shoring_that_prevented_the_damage(needed, status, total):
    result = result_of(SHORING | {"findings.emergency_needed": None if needed is None else finding(needed)})
    assert (result["status"], result["total_yen"], result["method"]) == (status, total, None)


def test_needed_shoring_does_not_settle_the_restoration():
    changes = {"findings.function_impaired": None, "findings.emergency_needed": finding(True)}
    assert open_fields(result_of(SHORING | changes)) == ["findings.function_impaired"]
    assert result_of(SHORING | changes | {"heads": ["emergency"]})["total_yen"] == 300_000


def test_shoring_found_needless_beside_impaired_function_is_queried():
    result = result_of({"costs.4": cost("emergency", 300_000), "findings.emergency_needed": finding(False)})
    assert (result["total_yen"], queries(result)) == (800_000, ["emergency_found_needless"])


@pytest.mark.parametrize(
    ("second", "payments"),
    [
        ({"claimed": False, "bears_consumption_tax": None}, [137_500, 0]),
        ({"claimed_on": "2026-06-30"}, [137_500, 412_500]),
        ({"claimed_on": "2026-07-01"}, [137_500, 0]),
    ],
)
def test_each_owner_claims_apart(second, payments):
    result = result_of({"claimants": [owner("甲", "1/4", True), owner("乙", "3/4", True) | second]})
    assert (result["payments_yen"], result["total_yen"]) == (payments, sum(payments))


def test_a_late_owner_does_not_bar_the_tenant():
    changes = {"claimed_on": "2026-07-01", "claimants.1": TENANT | {"claimed_on": "2026-01-05"}}
    loss = cost("other_loss", 80_000, payee=TENANT["name"])
    assert result_of(changes | {"costs.4": loss})["payments_yen"] == [0, 80_000]
    assert open_fields(result_of(changes | {"costs.4": cost("emergency", 900)})) == ["costs.4.payee"]


def test_beside_a_tenant_a_loss_needs_its_payee():
    assert open_fields(result_of({"claimants.1": TENANT, "costs.4": cost("other_loss", 900)})) == [
        "costs.4.payee"
    ]
    assert result_of({"costs.4": cost("other_loss", 900)})["total_yen"] == 500_900


def test_somebody_must_claim():
    assert "nobody has claimed" in refused(result_of, {"claimants.0.claimed": False})


@pytest.mark.parametrize("bears", [True, None])
def test_tax_borne_in_part(bears):
    changes = {"claimants.0.bears_consumption_tax": bears, "claimants.0.tax_borne_share": "1/3"}
    assert result_of(changes)["tax_yen"] == 16_666


@pytest.mark.parametrize(
    ("value", "action"), [("new", "refinish_face"), ("grown", "fill_or_patch"), ("unchanged", "none")]
)
def test_without_a_before_survey_the_officer_settles_each_damage(value, action):
    result = result_of({"damages": [damage(before=None, attributed=finding(value))]})
    assert (result["repairs"]["1"]["action"], result["status"], notes(result)) == (
        action,
        "payable",
        ["no_before_survey"],
    )


def test_a_finding_against_both_surveys_is_pointed_out():
    assert notes(result_of({"damages.0.attributed": finding("grown")})) == [
        "damages.attributed_against_surveys"
    ]


@pytest.mark.parametrize(
    ("name", "total", "words"),
    [
        ("works-tenant", 85_000 + 12 * 31_000 + 85_000 * 4 // 100, ["要領第9条", "負担40%"]),
        # Three quarters of 58,000 + 41.2 × 4,800 + 12,000 + 64,200, and tax.
        (
            "works-no-before-survey",
            248_970 + 24_897,
            ["実施なし（調査範囲外）", "八重からは請求がない", "△82,990円"],
        ),
    ],
)
def test_the_samples(name, total, words):
    record = claims.decide(claims.load(SAMPLES / f"{name}.yaml"))
    assert (record.result["total_yen"], record.result["queries"]) == (total, [])
    text = text_of(claims.render(record))
    assert [each for each in words if each not in text] == []
