"""What a works claim offers the rest of the product."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any

from claims.base.messages import _
from claims.documents.form import form_named
from claims.engine.session import Session
from claims.kinds.abilities import Awards, HasDuplicates, Inherits, InRegister, Links, LinksFiles
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings
from claims.kinds.workflow import AGREED, BORNE, EXPLAINED, PAID, WITHDRAWN, House, Party, Prediction, Start
from claims.kinds.works_claim import duplicates, inheritance, prefill, procedure
from claims.kinds.works_claim.links import link, photographs
from claims.kinds.works_claim.model import ITEM_FINDINGS, METHODS, Findings, WorksClaim
from claims.kinds.works_claim.parties import parties
from claims.kinds.works_claim.result import WorksResult, WorksWorkings
from claims.kinds.works_claim.survey import CHANGES
from claims.kinds.works_claim.ties import MEASURINGS

# The findings that an audit lists, each with its field.
DISCRETIONS = {**ITEM_FINDINGS, "partial_correction": "partial_correction", "deduction": "deduction"}


def _prediction(check: Mapping[str, Any]) -> Prediction | None:
    """Returns the settlement that the check of the cause calculated, widened by the survey's tolerance."""
    if check.get("calculated_mm") is None:
        return None
    tolerance = check.get("tolerance_mm", 0)
    return Prediction(
        central=check["calculated_mm"],
        low=round(check["low_mm"] - tolerance, 1),
        high=round(check["high_mm"] + tolerance, 1),
    )


class WorksClaimKind(Kind[WorksClaim, WorksResult], LinksFiles, Inherits, InRegister, Awards, HasDuplicates):
    """A claim for the damage that public works did to a building."""

    name = "works_claim"
    title = "工事損害の費用負担"
    example = "works-levels.yaml"
    model = WorksClaim
    result = WorksResult
    measurings = MEASURINGS
    figures = {"total_yen": _("{value:,} yen")}
    steps = (EXPLAINED, AGREED, PAID, WITHDRAWN, BORNE)
    amount = "total_yen"
    advisory = ("cause_check",)
    duplicate_warning = _(
        "a payment for the same building and works is already in the ledger ({ids}); payment "
        "is once and for all (Art. 11(2))"
    )
    duplicate_list = "second_payments"
    outlasts_replacement = True

    def decide(
        self, case: WorksClaim, session: Session, settings: Settings
    ) -> Outcome[WorksResult, WorksWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: WorksResult) -> Summary:
        return Summary(
            status=result["status"],
            name="、".join(each["name"] for each in case["claimants"] if each.get("claimed", True)),
            address=case["building"]["address"],
            outcome=METHODS.get(result["method"] or "", ""),
            yen=result["total_yen"],
        )

    def link(self, case: WorksClaim, links: Links) -> WorksClaim:
        return link(case, links)

    def photographs(self, case: CaseData) -> Iterable[str]:
        return photographs(case)

    def complete(self, typed: CaseData, links: Links) -> CaseData:
        return inheritance.complete(typed, links)

    def inherited(self, case: CaseData) -> CaseData:
        return inheritance.inherited(case)

    def starts(self, record: RecordBody, link: str, link_to: Callable[[str], str]) -> Iterable[Start]:
        return prefill.starts(record, link, link_to)

    def parties(self, record: RecordBody) -> Sequence[Party]:
        return parties(record)

    def houses(self, record: RecordBody) -> Iterator[House]:
        case = record["case"]
        check = record["result"].get("cause_check") or {}
        yield House(
            role="claimed",
            number=case.get("house", ""),
            address=case["building"]["address"],
            deadline=record["result"]["claim_deadline"],
            near_m=float(Fraction(case["ground"]["position"]["near_m"])) if "ground" in case else None,
            predicted=_prediction(check),
            measured_mm=check.get("measured_mm"),
        )

    def outcomes(self) -> list[str]:
        return list(reversed(METHODS.values()))

    def audited(self, case: CaseData, result: WorksResult) -> Iterator[tuple[str, list[Any]]]:
        say = form_named("audit").say
        findings = case.get("findings", {})

        def stated(name: str) -> list[str]:
            return [say("found" if findings[name]["value"] else "not_found"), findings[name]["reason"]]

        for name, field in DISCRETIONS.items():
            if name in findings:
                yield "findings", [Findings.model_fields[field].title, *stated(name)]
        for damage in case.get("damages", ()):
            if found := damage.get("attributed"):
                yield (
                    "findings",
                    [say("attributed", id=damage["id"]), CHANGES[found["value"]], found["reason"]],
                )
            if chosen := damage.get("chosen_repair"):
                yield "findings", [say("proviso", id=damage["id"]), say("found"), chosen["reason"]]
        if (check := result.get("cause_check")) and check["against_finding"]:
            yield "against_check", [say(check["conclusion"]), *stated("caused_by_works"), result["total_yen"]]

    def duplicate_keys(self, record: RecordBody) -> list[str]:
        return duplicates.keys(record)

    def overlaps(self, first: RecordBody, second: RecordBody) -> bool:
        return duplicates.overlap(first, second)


KIND = WorksClaimKind()
