"""What a dwelling's survey offers the rest of the product."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Any

from claims.base.messages import _
from claims.documents.form import form_named
from claims.engine.session import Session
from claims.kinds.abilities import Awards, Grouped, HasDuplicates, Links, LinksFiles, Mapped
from claims.kinds.body import CaseData, NoWorkings, RecordBody
from claims.kinds.dwelling_damage import duplicates, procedure
from claims.kinds.dwelling_damage.editions import grades
from claims.kinds.dwelling_damage.links import link
from claims.kinds.dwelling_damage.model import DwellingDamage, Findings
from claims.kinds.dwelling_damage.result import DwellingResult
from claims.kinds.dwelling_damage.ties import MEASURINGS
from claims.kinds.kind import Kind, Outcome, Summary
from claims.kinds.settings import Settings


class DwellingKind(Kind[DwellingDamage, DwellingResult], LinksFiles, Grouped, Awards, HasDuplicates, Mapped):
    """The certification of a dwelling's damage, with the rebuilding grant that it brings."""

    name = "dwelling_damage"
    title = "住家の被害認定"
    example = "dwelling-tilt.yaml"
    model = DwellingDamage
    result = DwellingResult
    measurings = MEASURINGS
    figures = {
        "grade": _("{value}"),
        "building_grade": _("{value}"),
        "damage_points": _("damage {value}%"),
        "grant_yen": _("grant {value:,} yen"),
    }
    amount = "grant_yen"
    amount_label = "支援金の見込み"
    advisory = ("health_effect",)
    duplicate_warning = _("the same house or household is already certified for this disaster ({ids})")
    duplicate_list = "second_certificates"
    mapped = {"grade": str, "damage_points": Fraction}

    def decide(
        self, case: DwellingDamage, session: Session, settings: Settings
    ) -> Outcome[DwellingResult, NoWorkings]:
        return procedure.decide(case, session, settings)

    def summarize(self, case: CaseData, result: DwellingResult) -> Summary:
        names = [each["name"] for each in (case["householder"], *case.get("other_households", ()))]
        grants = [result["grant_yen"], *(each["grant_yen"] for each in result.get("other_households", ()))]
        known = [each for each in grants if each is not None]
        return Summary(
            status=result["status"],
            name="、".join(names),
            address=case["dwelling"]["address"],
            outcome=result["grade"] or "",
            yen=sum(known) if known else None,
        )

    def link(self, case: DwellingDamage, links: Links) -> DwellingDamage:
        return link(case, links)

    def photographs(self, case: CaseData) -> list[str]:
        return [each["photo"]["sha256"] for each in case.get("photographs", ())]

    def group(self, case: CaseData) -> str:
        return str(case["disaster"]["name"])

    def outcomes(self) -> Sequence[str]:
        return grades()

    def audited(self, case: CaseData, result: DwellingResult) -> Iterator[tuple[str, list[Any]]]:
        say = form_named("audit").say
        findings = case.get("findings", {})
        if found := findings.get("grade"):
            subject = say("departed", computed=result["computed_grade"] or say("no_grade"))
            yield "findings", [subject, found["value"], found["reason"]]
        if found := findings.get("same_house"):
            answer = say("found" if found["value"] else "not_found")
            yield "findings", [Findings.model_fields["same_house"].title, answer, found["reason"]]
        for flat in case.get("other_households", ()):
            if "grade" in flat:
                yield "findings", [say("flat", unit=flat["unit"]), flat["grade"], flat["reason"]]

    def duplicate_keys(self, record: RecordBody) -> list[str]:
        return duplicates.keys(record)

    def overlaps(self, first: RecordBody, second: RecordBody) -> bool:
        return duplicates.overlap(first, second)


KIND = DwellingKind()
