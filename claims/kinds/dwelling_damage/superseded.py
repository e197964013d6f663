"""How release 0.1 took a dwelling through its packs, for replaying its records. Never edit it."""

from typing import Any

from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.kinds.dwelling_damage import facts
from claims.kinds.dwelling_damage.links import replaced_by
from claims.kinds.dwelling_damage.model import DwellingDamage
from claims.kinds.dwelling_damage.packs import FIRST, SECOND
from claims.kinds.dwelling_damage.procedure import (
    distinct,
    edition_of,
    grant_of,
    shown,
)
from claims.kinds.dwelling_damage.result import DwellingResult
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings


def _status(grade: Any, *, lived_in: bool) -> Any:
    if not lived_in:
        return "not_a_dwelling"
    return "needs_review" if isinstance(grade, Unknown) else "certified" if grade else "further_survey"


def decide(case: DwellingDamage, session: Session, settings: Settings) -> Outcome[DwellingResult]:
    edition, lived_in = edition_of(case, settings), case.dwelling.lived_in
    given = facts.first_survey(case, ("collapsed", "storey_collapsed"))
    first = last = session.run(
        FIRST, given | {"first_stage": case.survey.stage == 1, "lived_in": lived_in}, edition
    )
    if case.survey.stage == 2 and lived_in:
        last = session.run(SECOND, facts.parts(case, case.dwelling.structure), edition)
    grade, health = last["grade"], session.run("tilt-health", {})
    grant = session.run("rebuilding-grant", facts.grant(case, known(grade))) if lived_in else None
    return Outcome(
        DwellingResult(
            status=_status(grade, lived_in=lived_in),
            edition=edition,
            grade=known(grade),
            first_survey_grade=known(first["grade"]),
            damage_points=shown(last.values.get("damage_points")),
            sheet_column=known(last.values.get("sheet_column")),
            tilt=shown(first["tilt"]),
            sunk_to=known(first["sunk_to"]),
            health_effect=known(health["health_effect"]),
            grant_yen=shown(grant["grant_yen"]) if grant else None,
            grant=grant_of(grant, session) if grant else None,
            replaces=replaced_by(case),
            open=distinct(session.open_points({"grade": grade})) if isinstance(grade, Unknown) else [],
            notes=session.notes(),
        ),
        {},
    )
