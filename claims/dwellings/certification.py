"""Takes a dwelling through the survey sheets to its grade and grant."""

from collections.abc import Iterator
from typing import Any

from claims.dwellings import measurements
from claims.dwellings.model import DwellingDamage
from claims.engine.session import Session
from claims.engine.unknown import Unknown, known
from claims.engine.values import write_value
from claims.errors import refusal
from claims.kind import Kind, Links, Outcome
from claims.messages import _
from claims.settings import Settings

GRADES = ("一部損壊", "準半壊", "半壊", "中規模半壊", "大規模半壊", "全壊")  # lightest first
COMPARED = ("edition", "householder", "dwelling", "disaster", "survey", "household", "findings")


def _changes(before: Any, after: Any, path: str) -> Iterator[dict[str, Any]]:
    if isinstance(before, dict) or isinstance(after, dict):
        old, new = (side if isinstance(side, dict) else {} for side in (before, after))
        for key in sorted(old.keys() | new.keys()):
            yield from _changes(old.get(key), new.get(key), f"{path}.{key}")
    elif before != after:
        yield {"field": path, "before": before, "after": after}


def _replaced(case: DwellingDamage) -> dict[str, Any] | None:
    if case.replaces is None or case.replaces.content is None:
        return None
    earlier, now = case.replaces.content, case.written()
    return {
        "sha256": case.replaces.sha256,
        **{key: earlier.get(key) for key in ("id", "decision_date", "grade", "damage_points")},
        "changes": [change for key in COMPARED for change in _changes(earlier.get(key), now.get(key), key)],
    }


def _distinct(points: list[dict[str, Any]]) -> list[dict[str, Any]]:
    return list({point["field"]: point for point in reversed(points)}.values())[::-1]


def decide(case: DwellingDamage, session: Session, settings: Settings) -> Outcome:
    edition = case.edition or settings.dwelling_edition
    if edition is None:
        raise refusal(
            _("name the edition (2011-05 or 2025-07) here, or as dwelling_edition in the office settings"),
            "edition",
        )
    if edition != "2011-05":
        for name, finding in case.findings or ():
            if finding:
                raise refusal(_("is used only under the 2011-05 edition"), f"findings.{name}")
    first = last = session.run("dwelling-first-survey", measurements.first_survey(case), edition)
    if case.survey.stage == 2 and case.dwelling.lived_in:
        last = session.run("dwelling-second-survey", measurements.second_survey(case), edition)
    grade, first_grade = last["grade"], known(first["grade"])
    undecided = isinstance(grade, Unknown)
    status = "needs_review" if undecided else "certified" if grade else "further_survey"
    result = {
        "status": status if case.dwelling.lived_in else "not_a_dwelling",
        "edition": edition,
        "grade": known(grade),
        "first_survey_grade": first_grade,
        "damage_points": write_value(known(last.values.get("damage_points"))),
        "sheet_column": known(last.values.get("sheet_column")),
        "tilt": write_value(known(first["tilt"])),
        "sunk_to": known(first["sunk_to"]),
        "health_effect": known(session.run("tilt-health", {})["health_effect"]),
        "open": _distinct(session.open_points({"grade": grade})) if undecided else [],
        "grant_yen": None,
        "grant": None,
        "replaces": _replaced(case),
    }
    if case.dwelling.lived_in:
        grant = session.run("rebuilding-grant", measurements.grant(case, known(grade)))
        total = grant["grant_yen"]
        result["grant_yen"] = write_value(known(total))
        result["grant"] = {
            **{
                key: write_value(known(grant[key]))
                for key in ("base_yen", "addition_yen", "base_deadline", "addition_deadline")
            },
            "open": session.open_points({"grant_yen": total}) if isinstance(total, Unknown) else [],
        }
    result["notes"] = session.notes()
    return Outcome(result)


def link(case: DwellingDamage, links: Links) -> DwellingDamage:
    if case.replaces is None:
        return case

    def summary(record: dict[str, Any]) -> dict[str, Any]:
        kept = {key: record["case"].get(key) for key in ("id", "decision_date", *COMPARED)}
        return kept | {key: record["result"].get(key) for key in ("grade", "damage_points")}

    return case.model_copy(
        update={"replaces": links.record(case.replaces, case.kind, summary, ("replaces",))}
    )


KIND = Kind("住家の被害認定", DwellingDamage, decide, "dwelling-tilt.yaml", link)
