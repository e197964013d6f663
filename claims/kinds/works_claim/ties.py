"""Each way in which a works claim has been measured, with the ties of its result to its trace."""

from claims.kinds.measuring import Measuring, Tie, same_names

_PAYABLE = {"status": ["payable"]}
_REFUSED = {"status": ["not_payable"]}
_UNDER_REVIEW = {"status": ["needs_review"]}
_NOT_REFUSED = {"status": ["payable", "needs_review"]}

_ALWAYS = [
    Tie("status", "works-amount.status"),
    Tie("total_yen", "works-amount.total"),
    Tie("tax_yen", "works-amount.tax"),
    Tie("payments_yen", fixed=None, when=_UNDER_REVIEW),
    *same_names("works-entitlement", "claim_deadline", "in_time"),
    *same_names("correction-danger", "foundation_total_loss", "emergency_measures", "stage"),
    *same_names("correction-danger", "over_structural_reference"),
    Tie("correction_required", "correction-criteria.correction_required"),
    Tie("criteria.*", "correction-criteria.items.state"),
    Tie("extent", "correction-criteria.extent", when={"method": ["correction"]}),
    Tie("repairs.*.standard", "works-repairs.damages.standard"),
    Tie("repairs.*.action", "works-repairs.damages.action"),
    Tie("cause_check.conclusion", "works-cause.conclusion"),
    Tie("cause_check.against_finding", "works-cause.against_finding"),
    Tie("repairs", "works-repairs.damages.standard", only_explains=True),
    Tie("cause_check", "works-cause.conclusion", only_explains=True),
    Tie("deduction_at", "correction-criteria.locations.brings_deduction", only_explains=True),
    # Who is paid, and the lines that the cost statement prints.
    Tie("case.claimants.*.name", "works-amount.claimants.at"),
    Tie("workings.lines.*.name", "works-amount.costs.at"),
    Tie("workings.lines.*.category", "works-amount.costs.category"),
    Tie("workings.lines.*.amount", "works-amount.costs.amount"),
]
# The pack worked out the amounts even of a claim that it refused, and the result then left them out.
_FIRST = [
    *_ALWAYS,
    Tie("method", "works-amount.method", when=_NOT_REFUSED),
    Tie("method", fixed=None, when=_REFUSED),
    Tie("deduction_yen", "works-amount.deduction", when=_NOT_REFUSED),
    Tie("deduction_yen", fixed=0, when=_REFUSED),
    Tie("age_reduction_yen", "works-amount.reduction_for_age", when=_NOT_REFUSED),
    Tie("age_reduction_yen", fixed=0, when=_REFUSED),
    Tie("payments_yen.*", "works-amount.claimants.payment", when=_PAYABLE),
    Tie("payments_yen.*", fixed=0, when=_REFUSED),
    Tie("temporary_housing_allowed", "correction-danger.temporary_housing_allowed"),
]
_SECOND = [
    *_ALWAYS,
    *same_names("works-amount", "method", "temporary_housing_allowed"),
    Tie("deduction_yen", "works-amount.deduction"),
    Tie("age_reduction_yen", "works-amount.reduction_for_age"),
    Tie("payments_yen.*", "works-amount.claimants.award", when={"status": ["payable", "not_payable"]}),
    Tie("case.claimants.*.name", "works-entitlement.claimants.at"),
    Tie("workings.lines.*.included", "works-amount.costs.included"),
]

MEASURINGS = (
    Measuring(1, "0.1.0", _FIRST),
    Measuring(2, "0.2.0", _SECOND),
    Measuring(3, "0.3.0", _SECOND, only_traces_more=True),
)
