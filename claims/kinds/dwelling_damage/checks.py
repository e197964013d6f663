"""Refuses a case for what its model cannot see alone: the edition's packs, or the record that it replaces."""

from collections.abc import Container

from claims.base.errors import refusal
from claims.base.messages import _
from claims.engine.session import Session
from claims.fields.addresses import same_address
from claims.fields.models import value_of
from claims.fields.spellings import folded
from claims.kinds.dwelling_damage.model import DwellingDamage, Findings
from claims.kinds.dwelling_damage.packs import FIRST, SECOND

# The findings that only some editions take: each with its pack, and its name among that pack's facts.
SHEET_FINDINGS = (
    ("appearance_destroys", FIRST, "appearance_destroys"),
    ("damage_points", SECOND, "found_points"),
)


def check_findings(findings: Findings, session: Session, edition: str) -> None:
    """Refuses a finding that the edition's pack would ignore."""
    for name, pack, fact in SHEET_FINDINGS:
        if not getattr(findings, name) or not session.has(pack, edition):
            continue
        if not session.pack_named(pack, edition).declares(fact):
            raise refusal(_("is used only under the 2011-05 edition"), f"findings.{name}")


def check_grades(case: DwellingDamage, edition: str, grades: Container[str]) -> None:
    """Refuses a grade, found for the building or for one flat, that is not among the edition's `grades`."""
    found = {"findings.grade": value_of(case.findings.grade)} if case.findings else {}
    for row, household in enumerate(case.other_households or ()):
        found[f"other_households.{row}.grade"] = household.grade
    for place, grade in found.items():
        if grade and grade not in grades:
            raise refusal(
                _("{grade} is no grade of the {edition} edition", grade=grade, edition=edition), place
            )


def check_storeys(case: DwellingDamage) -> None:
    """Refuses damage on another storey of a household that uses only one."""
    for row, damage in enumerate(case.survey.part_damage or ()):
        on_another_storey = damage.storey == "other" and damage.share > 0
        if on_another_storey and case.uses_one_storey():
            raise refusal(
                _("names another storey, yet the household uses only one"), f"survey.part_damage.{row}.storey"
            )


def check_resurvey(case: DwellingDamage) -> None:
    """Refuses to replace the record of another house or household, unless a finding says that it is the same.

    A slip in one file name must not take away another household's certificate.
    """
    if case.replaces is None or not case.replaces.content:
        return
    if case.findings and value_of(case.findings.same_house):
        return
    name = case.replaces.content["householder"]["name"]
    address = case.replaces.content["dwelling"]["address"]
    if folded(name) != folded(case.householder.name) or not same_address(address, case.dwelling.address):
        cause = _(
            "is the record of {name}, at {address}. If that is the same house and household, say so "
            "with the finding same_house and its reason",
            name=name,
            address=address,
        )
        raise refusal(cause, "replaces")
