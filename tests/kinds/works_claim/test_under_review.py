import pytest

import claims
from tests.support import (
    CORRECTION,
    REDUCED,
    cost,
    finding,
    open_fields,
    queries,
    record_of,
    result_of,
    slope,
)

NOBODYS_SHARE = {"findings.other_causes": finding(True), "findings.authority_share": finding(0)}


@pytest.mark.parametrize("changes", [{"costs": []}, NOBODYS_SHARE | {"findings.caused_by_works": None}])
def test_a_case_under_review_has_no_amount_even_where_it_could_only_be_zero(changes):
    result = result_of(changes)
    assert result["status"] == "needs_review"
    assert [result[key] for key in ("total_yen", "tax_yen", "payments_yen")] == [None] * 3


def test_an_unpriced_correction_has_no_deduction_yet():
    result = result_of(REDUCED | {"costs": [cost("repair", 1000)]})
    assert (result["deduction_yen"], open_fields(result)) == (None, ["costs"])


def test_a_location_without_an_after_value_is_not_counted_for_the_extent():
    # Two of the three measured locations are over their threshold.
    assert result_of(CORRECTION | {"measurements.foundation_tilt": [slope(0, None)]})["extent"] == "whole"


def test_a_refused_claim_has_neither_method_nor_extent():
    result = result_of(CORRECTION | {"findings.caused_by_works": finding(False)})
    assert (result["method"], result["extent"], result["total_yen"]) == (None, None, 0)


def test_a_due_claim_that_pays_nobody_is_queried():
    result = result_of(NOBODYS_SHARE)
    assert (result["total_yen"], queries(result)) == (0, ["nothing_payable"])


def test_a_line_of_unknown_amount_holds_the_claim_even_where_its_payee_gets_nothing():
    late = {"name": "見本 借人", "role": "occupant", "bears_consumption_tax": False, "claimed": False}
    line = {"category": "emergency", "name": "仮支え", "quantity": 2, "payee": "見本 借人"}
    record = record_of({"claimants.1": late, "costs.4": line, "findings.emergency_needed": finding(True)})
    assert open_fields(record.result) == ["costs.4.unit_price_yen"] and claims.render(record)
