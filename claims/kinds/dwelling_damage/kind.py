"""What a dwelling's survey offers the rest of the product."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.base.messages import _
from claims.documents.form import form_named
from claims.kinds.dwelling_damage import duplicates, procedure, superseded
from claims.kinds.dwelling_damage.editions import grades
from claims.kinds.dwelling_damage.entry_forms import ENTRY_FORMS
from claims.kinds.dwelling_damage.model import DwellingDamage, Findings
from claims.kinds.dwelling_damage.result import DwellingResult
from claims.kinds.dwelling_damage.templates import TEMPLATES
from claims.kinds.kind import Data, Duplicates, Kind, Summary


def _summarize(case: Data, result: DwellingResult) -> Summary:
    names = [each["name"] for each in (case["householder"], *case.get("other_households", ()))]
    grants = [result["grant_yen"], *(each["grant_yen"] for each in result.get("other_households", ()))]
    known = [each for each in grants if each is not None]
    return Summary(
        result["status"],
        "、".join(names),
        case["dwelling"]["address"],
        result["grade"] or "",
        sum(known) if known else None,
    )


def _audited(case: Data, result: DwellingResult) -> Iterator[tuple[str, list[Any]]]:
    say, findings = form_named("audit").say, case.get("findings", {})
    if found := findings.get("grade"):
        yield (
            "findings",
            [
                say("departed", computed=result["computed_grade"] or say("no_grade")),
                found["value"],
                found["reason"],
            ],
        )
    if found := findings.get("same_house"):
        yield (
            "findings",
            [
                Findings.model_fields["same_house"].title,
                say("found" if found["value"] else "not_found"),
                found["reason"],
            ],
        )
    for flat in case.get("other_households", ()):
        if "grade" in flat:
            yield "findings", [say("flat", unit=flat["unit"]), flat["grade"], flat["reason"]]


KIND = Kind(
    name="dwelling_damage",
    title="住家の被害認定",
    model=DwellingDamage,
    result=DwellingResult,
    example="dwelling-tilt.yaml",
    decide=procedure.decide,
    superseded={1: superseded.decide},
    link=procedure.link,
    photographs=lambda case: [each["photo"]["sha256"] for each in case.get("photographs", ())],
    templates=TEMPLATES,
    summarize=_summarize,
    group=lambda case: case["disaster"]["name"],
    audited=_audited,
    duplicates=Duplicates(
        duplicates.keys,
        duplicates.overlap,
        _("the same house or household is already certified for this disaster ({ids})"),
        "second_certificates",
        outlasts_replacement=False,
    ),
    figures={
        "grade": _("{value}"),
        "building_grade": _("{value}"),
        "damage_points": _("damage {value}%"),
        "grant_yen": _("grant {value:,} yen"),
    },
    advisory=["health_effect"],
    amount="grant_yen",
    amount_label="支援金の見込み",
    outcomes=grades,
    mapped={"grade": str, "damage_points": Fraction},
    takes_findings=lambda _result: True,
    entry_forms=ENTRY_FORMS,
)
