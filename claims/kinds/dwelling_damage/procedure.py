"""Takes a dwelling through the survey sheets to its grade and grant."""

from collections.abc import Container
from typing import Any, cast

from claims.base.differences import differences
from claims.base.errors import refusal
from claims.base.messages import _
from claims.engine.run import Run
from claims.engine.session import Session
from claims.engine.unknown import Unknown, bounds, known
from claims.engine.values import write_value
from claims.fields.addresses import same_address
from claims.fields.models import value_of
from claims.fields.spellings import folded
from claims.kinds.abilities import Links
from claims.kinds.body import RecordBody
from claims.kinds.dwelling_damage import facts
from claims.kinds.dwelling_damage.model import DwellingDamage, OtherHousehold
from claims.kinds.dwelling_damage.result import DwellingResult, Flat, Grant, Replaced
from claims.kinds.kind import Outcome
from claims.kinds.results import OpenPoint
from claims.kinds.settings import Settings

COMPARED = ("edition", "householder", "dwelling", "disaster", "survey", "household", "findings")
FIRST, SECOND = "dwelling-first-survey", "dwelling-second-survey"
EARTHQUAKE, CERTIFICATE = "dwelling-earthquake", "dwelling-certificate"
SHEET_FINDINGS = (
    ("appearance_destroys", FIRST, "appearance_destroys"),
    ("damage_points", SECOND, "found_points"),
)


def replaced_by(case: DwellingDamage) -> Replaced | None:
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


def shown(value: Any) -> Any:
    return write_value(known(value))


def grant_of(run: Run, session: Session) -> Grant:
    total = run["grant_yen"]
    return Grant(
        base_yen=shown(run["base_yen"]),
        addition_yen=shown(run["addition_yen"]),
        base_deadline=shown(run["base_deadline"]),
        addition_deadline=shown(run["addition_deadline"]),
        open=session.open_points({"grant_yen": total}) if isinstance(total, Unknown) else [],
    )


def _check_resurvey(case: DwellingDamage) -> None:
    """A slip in one file name must not take away another household's certificate."""
    earlier = case.replaces and case.replaces.content
    if not earlier or (case.findings and value_of(case.findings.same_house)):
        return
    name, address = earlier["householder"]["name"], earlier["dwelling"]["address"]
    if folded(name) != folded(case.householder.name) or not same_address(address, case.dwelling.address):
        cause = _(
            "is the record of {name}, at {address}. If that is the same house and household, say so "
            "with the finding same_house and its reason",
            name=name,
            address=address,
        )
        raise refusal(cause, "replaces")


def _check_against_edition(
    case: DwellingDamage, session: Session, edition: str, grades: Container[str]
) -> None:
    findings = case.findings
    for name, pack, fact in SHEET_FINDINGS if findings else ():
        if (
            getattr(findings, name)
            and session.has(pack, edition)
            and not session.pack_named(pack, edition).declares(fact)
        ):
            raise refusal(_("is used only under the 2011-05 edition"), f"findings.{name}")
    found = {"findings.grade": findings and value_of(findings.grade)}
    found |= {
        f"other_households.{row}.grade": each.grade for row, each in enumerate(case.other_households or ())
    }
    for place, grade in found.items():
        if grade and grade not in grades:
            raise refusal(
                _("{grade} is no grade of the {edition} edition", grade=grade, edition=edition), place
            )
    for row, damage in enumerate(case.survey.part_damage or ()):
        if damage.storey == "other" and damage.share and case.uses_one_storey():
            raise refusal(
                _("names another storey, yet the household uses only one"), f"survey.part_damage.{row}.storey"
            )


def edition_of(case: DwellingDamage, settings: Settings) -> str:
    if edition := case.edition or settings.dwelling_edition:
        return edition
    raise refusal(
        _("name the edition (2011-05 or 2025-07) here, or as dwelling_edition in the office settings"),
        "edition",
    )


def distinct(points: list[OpenPoint]) -> list[OpenPoint]:
    return list({point["field"]: point for point in reversed(points)}.values())[::-1]


def _facts(case: DwellingDamage, pack: str, *, deciding: bool) -> dict[str, Any]:
    given = (
        facts.earthquake(case) if pack == EARTHQUAKE else facts.weighted_parts(case, case.dwelling.structure)
    )
    return given | {"deciding": deciding, "advising": deciding and _is_advised(case)}


def _sheet(case: DwellingDamage, first: Run) -> str:
    """The one that decides."""
    if case.survey.sheet == "both":
        return "earthquake" if first["grade"] is None else "ground"
    return case.survey.sheet or "ground"


def _least(run: Run) -> Any:
    return bounds(run["least_points"])[0] or 0


def _other_points(case: DwellingDamage, session: Session, edition: str, sheet: str, own: Run) -> Any:
    """The least that the other sheet would give. It enters the record only where it could be the heavier."""
    survey = case.survey
    if survey.stage == 1 and sheet != "ground":
        return _least(session.runs[FIRST])
    pack = SECOND if sheet == "earthquake" else EARTHQUAKE
    # Most houses of a batch end here: without parts, a wooden one is never worse on the earthquake sheet.
    if survey.stage == 1 and survey.sheet != "both" and case.dwelling.structure == "wood":
        return 0
    if known(own["grade"]) in (None, "全壊") or not session.has(pack, edition):
        return 0
    if known(own.values.get("sheet_column")) == "ordinary" and not survey.part_damage:  # the same sum
        return 0
    given = _facts(case, pack, deciding=False)
    if _least(session.trial(pack, given, edition)) // 10 <= _least(own) // 10:
        return 0
    points = _least(session.run(pack, given, edition))
    if own.pack.name != FIRST:  # of two rules with one name, the later pack's is the one explained
        session.runs[own.pack.name] = session.runs.pop(own.pack.name)
    return points


def _is_advised(case: DwellingDamage) -> bool:
    """Whether the distance to the next grade means anything."""
    return case.dwelling.lived_in and not (case.findings and case.findings.grade)


def _flats(case: DwellingDamage, session: Session, others: list[OtherHousehold], grade: Any) -> list[Flat]:
    rows = [{"at": each.unit, "own_grade": each.grade} for each in others]
    grades = session.run("dwelling-flats", {"block_grade": grade, "flats": rows})["flats.flat_grade"]
    flats = []
    for other, own in zip(others, map(known, grades), strict=True):
        run = session.trial("rebuilding-grant", facts.grant(case, own, other))
        flats.append(
            Flat(
                grade=own if grade else None,
                grant_yen=shown(run["grant_yen"]),
                grant=grant_of(run, session),
                household_class=known(run["household_class"]),
                emergency_repair=known(run["emergency_repair"]),
            )
        )
    return flats


def decide(case: DwellingDamage, session: Session, settings: Settings) -> Outcome[DwellingResult]:
    edition, survey, lived_in = edition_of(case, settings), case.survey, case.dwelling.lived_in
    parameters = session.pack_named(CERTIFICATE, edition).parameters
    _check_against_edition(case, session, edition, parameters["grades"])
    _check_resurvey(case)
    given = facts.first_survey(case, parameters["collapse_signs"])
    given["advising"] = survey.stage == 1 and survey.sheet in (None, "ground", "both") and _is_advised(case)
    first = session.run_current(FIRST, given, edition)
    sheet, last = _sheet(case, first), first
    if sheet == "earthquake" and not session.has(EARTHQUAKE, edition):
        raise refusal(
            _("the rules of the {edition} edition have no earthquake sheet", edition=edition), "survey.sheet"
        )
    if sheet == "earthquake" or survey.stage == 2:
        pack = EARTHQUAKE if sheet == "earthquake" else SECOND
        last = session.run_current(pack, _facts(case, pack, deciding=True), edition)
    health, first_grade = session.run("tilt-health", {}), known(first["grade"]) if sheet == "ground" else None
    given = {
        "sheet_grade": "none" if last["grade"] is None else last["grade"],
        "earlier_grade": (survey.stage == 2 and first_grade) or "none",
        "other_points": _other_points(case, session, edition, sheet, last),
    }
    certificate = session.run(CERTIFICATE, given | facts.certificate(case), edition)
    session.origins[CERTIFICATE, "sheet_grade"] = last.pack.name, "grade"
    grade, status = known(certificate["grade"]), certificate["status"]
    grant = session.run_current("rebuilding-grant", facts.grant(case, grade)) if lived_in else None
    computed = known(certificate["computed_grade"])
    wanted = session.open_points({"grade": certificate["standing_grade"]}) if status == "needs_review" else []
    return Outcome(
        DwellingResult(
            status=status,
            edition=edition,
            sheet=cast(Any, sheet),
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
            other_households=_flats(case, session, case.other_households, grade)
            if case.other_households
            else [],
            replaces=replaced_by(case),
            open=distinct(wanted),
            notes=session.notes(),
        ),
        {},
    )


def _summary(record: RecordBody) -> dict[str, Any]:
    kept = {key: record["case"].get(key) for key in ("id", "decision_date", *COMPARED)}
    return kept | {key: record["result"].get(key) for key in ("grade", "damage_points")}


def link(case: DwellingDamage, links: Links) -> DwellingDamage:
    read: dict[str, Any] = {}
    if case.replaces:
        read["replaces"] = links.record(case.replaces, case.kind, _summary, ("replaces",))
    if case.photographs:
        read["photographs"] = [
            each.model_copy(update={"photo": links.photograph(each.photo, ("photographs", row, "photo"))})
            for row, each in enumerate(case.photographs)
        ]
    return case.model_copy(update=read) if read else case
