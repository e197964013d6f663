"""Takes a dwelling through the survey sheets to its grade and grant."""

from typing import Any

from claims.base.errors import refusal
from claims.base.messages import _
from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.kinds.body import NoWorkings
from claims.kinds.dwelling_damage import checks, facts, sheets
from claims.kinds.dwelling_damage.links import replaced_by
from claims.kinds.dwelling_damage.model import DwellingDamage, OtherHousehold
from claims.kinds.dwelling_damage.packs import CERTIFICATE, EARTHQUAKE, FIRST, deciding_pack
from claims.kinds.dwelling_damage.result import DwellingResult, Flat, Grant, SurveySheet
from claims.kinds.kind import Outcome
from claims.kinds.results import OpenPoint
from claims.kinds.settings import Settings


def shown(value: Any) -> Any:
    """Returns a rule's value as a result holds it: as JSON, and None where it is unknown."""
    return write_value(known(value))


def grant_of(run: Run, session: Session) -> Grant:
    """Reads a household's grant from a run of the grant's pack, with whatever keeps its amount open."""
    total = run["grant_yen"]
    return Grant(
        base_yen=shown(run["base_yen"]),
        addition_yen=shown(run["addition_yen"]),
        base_deadline=shown(run["base_deadline"]),
        addition_deadline=shown(run["addition_deadline"]),
        open=session.open_points({"grant_yen": total}) if isinstance(total, Unknown) else [],
    )


def edition_of(case: DwellingDamage, settings: Settings) -> str:
    """Returns the edition that the case names, or else the office's. It is never guessed."""
    if edition := case.edition or settings.dwelling_edition:
        return edition
    raise refusal(
        _("name the edition (2011-05 or 2025-07) here, or as dwelling_edition in the office settings"),
        "edition",
    )


def distinct(points: list[OpenPoint]) -> list[OpenPoint]:
    """Keeps the first open point of each field, at the place in the list where that field last occurs."""
    by_field = {point["field"]: point for point in reversed(points)}
    return list(reversed(by_field.values()))


def _deciding_run(
    case: DwellingDamage, session: Session, edition: str, sheet: SurveySheet, first: Run
) -> Run:
    """Runs the pack that adds up the parts on `sheet`. Returns `first` where the survey has no such step."""
    pack = deciding_pack(sheet, case.survey.stage)
    if pack == FIRST:
        return first
    if pack == EARTHQUAKE and not session.has(EARTHQUAKE, edition):
        cause = _("the rules of the {edition} edition have no earthquake sheet", edition=edition)
        raise refusal(cause, "survey.sheet")
    return session.run(pack, sheets.facts_of_parts(case, pack, deciding=True), edition)


def _certify(
    case: DwellingDamage,
    session: Session,
    edition: str,
    sheet: SurveySheet,
    last: Run,
    first_grade: str | None,
) -> Run:
    """Runs the certificate's pack on the grade that `last` gave on the deciding sheet."""
    earlier_grade = first_grade if case.survey.stage == 2 else None
    given = {
        "sheet_grade": "none" if last["grade"] is None else last["grade"],
        "earlier_grade": earlier_grade or "none",
        "other_points": sheets.other_points(case, session, edition, sheet, last),
    }
    return session.run(CERTIFICATE, given | facts.certificate(case), edition)


def _flats(case: DwellingDamage, session: Session, others: list[OtherHousehold], grade: Any) -> list[Flat]:
    """Decides the grade and the grant of each other household, in a block whose own grade is `grade`."""
    rows = [{"at": each.unit, "own_grade": each.grade} for each in others]
    grades = session.run("dwelling-flats", {"block_grade": grade, "flats": rows})["flats.flat_grade"]
    flats = []
    for row, (other, own) in enumerate(zip(others, map(known, grades), strict=True)):
        branch = session.branch()
        run = branch.run("rebuilding-grant", facts.grant(case, own, other))
        session.keep(branch, f"other_households.{row}")
        flats.append(
            Flat(
                grade=own if grade else None,
                grant_yen=shown(run["grant_yen"]),
                grant=grant_of(run, branch),
                household_class=known(run["household_class"]),
                emergency_repair=known(run["emergency_repair"]),
            )
        )
    return flats


def decide(case: DwellingDamage, session: Session, settings: Settings) -> Outcome[DwellingResult, NoWorkings]:
    """Runs the first survey, then any sheet of parts, then the certificate and the grant."""
    edition = edition_of(case, settings)
    parameters = session.pack_named(CERTIFICATE, edition).parameters
    if case.findings:
        checks.check_findings(case.findings, session, edition)
    checks.check_grades(case, edition, parameters["grades"])
    checks.check_storeys(case)
    checks.check_resurvey(case)

    given = facts.first_survey(case, parameters["collapse_signs"])
    is_first_ground_survey = case.survey.stage == 1 and case.survey.sheet in (None, "ground", "both")
    given["advising"] = is_first_ground_survey and sheets.is_advised(case)
    first = session.run(FIRST, given, edition)
    sheet = sheets.deciding_sheet(case, session, first)
    last = _deciding_run(case, session, edition, sheet, first)
    health = session.run("tilt-health", {})
    first_grade = known(first["grade"]) if sheet == "ground" else None
    certificate = _certify(case, session, edition, sheet, last, first_grade)

    grade = known(certificate["grade"])
    status = certificate["status"]
    lived_in = case.dwelling.lived_in
    grant = session.run("rebuilding-grant", facts.grant(case, grade)) if lived_in else None
    computed = known(certificate["computed_grade"])
    wanted = []
    if status == "needs_review":
        wanted = distinct(session.open_points({"grade": certificate["standing_grade"]}))
    others = case.other_households
    result = DwellingResult(
        status=status,
        edition=edition,
        sheet=sheet,
        survey_type=certificate["survey_type"],
        grade=grade,
        building_grade=known(certificate["building_grade"]),
        computed_grade=None if computed == "none" else computed,
        first_survey_grade=first_grade if lived_in else None,
        damage_points=shown(last.values.get("damage_points")),
        sheet_column=known(last.values.get("sheet_column")),
        tilt=shown(first["tilt"]),
        sunk_to=known(first["sunk_to"]),
        health_effect=known(health["health_effect"]),
        grant_yen=shown(grant["grant_yen"]) if grant else None,
        grant=grant_of(grant, session) if grant else None,
        emergency_repair=known(grant["emergency_repair"]) if grant else None,
        other_households=_flats(case, session, others, grade) if others else [],
        replaces=replaced_by(case),
        open=wanted,
        notes=session.notes(),
    )
    return Outcome(result, {})
