"""What a works claim offers the rest of the product."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.base.messages import Message, _
from claims.documents.form import form_named
from claims.engine.session import Session
from claims.kinds.kind import Data, Duplicates, Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, PAID, WITHDRAWN, Basis, House, Prediction
from claims.kinds.works_claim import duplicates, inheritance, links, prefill, procedure
from claims.kinds.works_claim.model import ITEM_FINDINGS, METHODS, Findings, WorksClaim
from claims.kinds.works_claim.result import WorksResult
from claims.kinds.works_claim.survey import CHANGES

CONCLUSIONS = {
    "supports": _("  the check of the cause supports the claim"),
    "inconclusive": _("  the check of the cause is inconclusive"),
    "contradicts": _("  the check of the cause contradicts the claim"),
}
PAID_TWICE = _(
    "a payment for the same building and works is already in the ledger ({ids}); payment "
    "is once and for all (Art. 11(2))"
)
DISCRETIONS = {**ITEM_FINDINGS, "partial_correction": "partial_correction", "deduction": "deduction"}


def _as_first_released(case: WorksClaim, session: Session, settings: Settings) -> Outcome[WorksResult]:
    from claims.kinds.works_claim import superseded

    return superseded.decide(case, session, settings)


def _summarize(case: Data, result: WorksResult) -> Summary:
    names = "、".join(claimant["name"] for claimant in case["claimants"] if claimant.get("claimed", True))
    method = METHODS.get(result["method"] or "", "")
    return Summary(result["status"], names, case["building"]["address"], method, result["total_yen"])


def _remarks(result: WorksResult) -> Iterator[Message]:
    if check := result.get("cause_check"):
        yield CONCLUSIONS[check["conclusion"]]


def _offered(settings: Settings) -> Iterator[tuple[tuple[str, str], list[str]]]:
    if book := settings.price_book:
        yield ("damages", "finish"), [price.finish for price in book.prices if price.finish]
        yield ("costs", "name"), [price.name for price in book.work_prices or ()]


def _audited(case: Data, result: WorksResult) -> Iterator[tuple[str, list[Any]]]:
    say, findings = form_named("audit").say, case.get("findings", {})

    def stated(name: str) -> list[str]:
        return [say("found" if findings[name]["value"] else "not_found"), findings[name]["reason"]]

    for name, field in DISCRETIONS.items():
        if name in findings:
            yield "findings", [Findings.model_fields[field].title, *stated(name)]
    for damage in case.get("damages", ()):
        if found := damage.get("attributed"):
            yield "findings", [say("attributed", id=damage["id"]), CHANGES[found["value"]], found["reason"]]
        if chosen := damage.get("chosen_repair"):
            yield "findings", [say("proviso", id=damage["id"]), say("found"), chosen["reason"]]
    if (check := result.get("cause_check")) and check["against_finding"]:
        yield "against_check", [say(check["conclusion"]), *stated("caused_by_works"), result["total_yen"]]


def _houses(record: Data) -> Iterator[House]:
    case, result = record["case"], record["result"]
    check, predicted = result.get("cause_check") or {}, None
    if check.get("calculated_mm") is not None:
        tolerance = check.get("tolerance_mm", 0)
        predicted = Prediction(
            check["calculated_mm"],
            round(check["low_mm"] - tolerance, 1),
            round(check["high_mm"] + tolerance, 1),
        )
    yield House(
        "claimed",
        case.get("house", ""),
        case["building"]["address"],
        result["claim_deadline"],
        float(Fraction(case["ground"]["position"]["near_m"])) if "ground" in case else None,
        predicted=predicted,
        measured_mm=check.get("measured_mm"),
    )


def _basis(record: Data) -> Basis:
    case = record["case"]
    cited = case.get("before_survey", {})
    compares = record["result"]["criteria"] is not None and "no_before_survey" not in case.get("surveys", {})
    return Basis(
        cited.get("content", {}).get("id", ""),
        cited.get("sha256", ""),
        duplicates.house_key(case, "before"),
        compares,
    )


KIND = Kind(
    name="works_claim",
    title="工事損害の費用負担",
    model=WorksClaim,
    result=WorksResult,
    example="works-levels.yaml",
    decide=procedure.decide,
    superseded={1: _as_first_released},
    complete=inheritance.complete,
    inherited=inheritance.inherited,
    starts=prefill.starts,
    link=links.link,
    photographs=links.photographs,
    offered=_offered,
    summarize=_summarize,
    figures={"total_yen": _("{value:,} yen")},
    remarks=_remarks,
    result_rules={
        "total_yen": "total",
        "tax_yen": "tax",
        "deduction_yen": "deduction",
        "age_reduction_yen": "reduction_for_age",
        "payments_yen": "claimants.payment",
        "criteria": "items.state",
        "repairs": "damages.standard",
        "deduction_at": "locations.brings_deduction",
        "cause_check": "conclusion",
    },
    advisory=["cause_check"],
    amount="total_yen",
    outcomes=lambda: list(reversed(METHODS.values())),
    audited=_audited,
    is_priced=lambda record: any(line["from_book"] for line in record["workings"]["lines"]),
    duplicates=Duplicates(
        duplicates.keys,
        duplicates.overlap,
        PAID_TWICE,
        "second_payments",
        outlasts_replacement=True,
        first_released_key=duplicates.first_released_key,
    ),
    statement=lambda result: "document.costs.statement" if result["status"] == "payable" else None,
    group=lambda case: case["works"]["name"],
    steps=(EXPLAINED, AGREED, PAID, WITHDRAWN, BORNE),
    parties=duplicates.parties,
    houses=_houses,
    basis=_basis,
    follows=("project",),
    takes_findings=lambda _result: True,
)
