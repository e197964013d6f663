"""Takes a dwelling through the survey sheets to its grade and grant."""

from collections.abc import Container
from typing import Any

from claims.base.differences import differences
from claims.base.errors import refusal
from claims.base.messages import _
from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.fields.models import value_of
from claims.fields.spellings import address_key, folded
from claims.kinds.dwelling_damage import measurements
from claims.kinds.dwelling_damage.model import DwellingDamage
from claims.kinds.dwelling_damage.result import DwellingResult, Grant, Replaced
from claims.kinds.kind import Links, Outcome
from claims.kinds.results import OpenPoint
from claims.kinds.settings import Settings

COMPARED = ("edition", "householder", "dwelling", "disaster", "survey", "household", "findings")


def _replaced(case: DwellingDamage) -> Replaced | None:
    if case.replaces is None or case.replaces.content is None:
        return None
    earlier, now = case.replaces.content, case.written()
    return Replaced(
        sha256=case.replaces.sha256 or "",
        id=earlier["id"],
        decision_date=earlier["decision_date"],
        grade=earlier.get("grade"),
        damage_points=earlier.get("damage_points"),
        changes=[
            {"field": each.path, "before": each.stored, "after": each.replayed}
            for key in COMPARED
            for each in differences(earlier.get(key), now.get(key), key, None, by_field=True)
        ],
    )


def _shown(value: Any) -> Any:
    return write_value(known(value))


def _grant(run: Run, session: Session) -> Grant:
    total = run["grant_yen"]
    return Grant(
        base_yen=_shown(run["base_yen"]),
        addition_yen=_shown(run["addition_yen"]),
        base_deadline=_shown(run["base_deadline"]),
        addition_deadline=_shown(run["addition_deadline"]),
        open=session.open_points({"grant_yen": total}) if isinstance(total, Unknown) else [],
    )


class Certificate:
    """What the pack of that name says."""

    def __init__(self, session: Session, edition: str) -> None:
        self.session, self.edition = session, edition

    def collapse_signs(self) -> Container[str]:
        return list(
            self.session.pack_named("dwelling-certificate", self.edition).parameters["collapse_signs"]
        )

    def check_resurvey(self, case: DwellingDamage) -> None:
        """A slip in one file name must not take away another household's certificate."""
        earlier = case.replaces and case.replaces.content
        if not earlier or (case.findings and value_of(case.findings.same_house)):
            return
        name, address = earlier["householder"]["name"], earlier["dwelling"]["address"]
        if (folded(name), address_key(address)) != (
            folded(case.householder.name),
            address_key(case.dwelling.address),
        ):
            cause = _(
                "is the record of {name}, at {address}. If that is the same house and household, say so "
                "with the finding same_house and its reason",
                name=name,
                address=address,
            )
            raise refusal(cause, "replaces")

    def status(self, grade: Any, *, lived_in: bool) -> Any:
        facts = {"grade": "none" if grade is None else grade, "lived_in": lived_in}
        return self.session.run("dwelling-certificate", facts, self.edition)["status"]


def _distinct(points: list[OpenPoint]) -> list[OpenPoint]:
    return list({point["field"]: point for point in reversed(points)}.values())[::-1]


def decide(
    case: DwellingDamage, session: Session, settings: Settings, law: type[Certificate] = Certificate
) -> Outcome[DwellingResult]:
    edition = case.edition or settings.dwelling_edition
    if edition is None:
        raise refusal(
            _("name the edition (2011-05 or 2025-07) here, or as dwelling_edition in the office settings"),
            "edition",
        )
    if edition != "2011-05":
        for name, finding in case.findings or ():
            if finding and name != "same_house":
                raise refusal(_("is used only under the 2011-05 edition"), f"findings.{name}")
    certificate, lived_in = law(session, edition), case.dwelling.lived_in
    certificate.check_resurvey(case)
    facts = measurements.first_survey(case, certificate.collapse_signs())
    first = last = session.run("dwelling-first-survey", facts, edition)
    if case.survey.stage == 2 and lived_in:
        last = session.run("dwelling-second-survey", measurements.second_survey(case), edition)
    grade, health = last["grade"], session.run("tilt-health", {})
    grant = session.run("rebuilding-grant", measurements.grant(case, known(grade))) if lived_in else None
    return Outcome(
        DwellingResult(
            status=certificate.status(grade, lived_in=lived_in),
            edition=edition,
            grade=known(grade),
            first_survey_grade=known(first["grade"]),
            damage_points=_shown(last.values.get("damage_points")),
            sheet_column=known(last.values.get("sheet_column")),
            tilt=_shown(first["tilt"]),
            sunk_to=known(first["sunk_to"]),
            health_effect=known(health["health_effect"]),
            grant_yen=_shown(grant["grant_yen"]) if grant else None,
            grant=_grant(grant, session) if grant else None,
            replaces=_replaced(case),
            open=_distinct(session.open_points({"grade": grade})) if isinstance(grade, Unknown) else [],
            notes=session.notes(),
        )
    )


def link(case: DwellingDamage, links: Links) -> DwellingDamage:
    if case.replaces is None:
        return case

    def summary(record: dict[str, Any]) -> dict[str, Any]:
        kept = {key: record["case"].get(key) for key in ("id", "decision_date", *COMPARED)}
        return kept | {key: record["result"].get(key) for key in ("grade", "damage_points")}

    return case.model_copy(
        update={"replaces": links.record(case.replaces, case.kind, summary, ("replaces",))}
    )
