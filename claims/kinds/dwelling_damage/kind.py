"""What a dwelling's survey offers the rest of the product."""

from fractions import Fraction
from functools import partial

from claims.base.messages import _
from claims.kinds.dwelling_damage import procedure
from claims.kinds.dwelling_damage.editions import grades
from claims.kinds.dwelling_damage.model import DwellingDamage
from claims.kinds.dwelling_damage.result import DwellingResult
from claims.kinds.dwelling_damage.superseded import AsFirstReleased
from claims.kinds.kind import Data, Digest, EntryForm, Kind

FIRST_SURVEY = EntryForm(
    title="第1次調査",
    next_case="次の住家を入力する",
    groups={
        "受付": ["id", "decision_date", "disaster.name", "disaster.date", "survey.date", "edition"],
        "世帯主と住家": [
            "householder.name",
            "householder.address",
            "dwelling.address",
            "dwelling.structure",
            "dwelling.lived_in",
        ],
        "外観": ["survey.appearance"],
        "傾斜": [
            *(f"survey.corners_cm.{number}" for number in range(4)),
            "survey.plumb_cm",
            "survey.differential_settlement",
        ],
        "潜り込み（すべての部分が達している位置）": ["survey.sunk_to"],
        "支援金の見込み（任意）": [
            "household.members",
            "household.grant_area",
            "household.rebuild",
            "household.demolished",
            "household.site_damaged",
            "household.long_evacuation",
        ],
    },
    start={"survey": {"stage": 1}},
    holds=lambda case: case["survey"]["stage"] == 1,
    defaults=lambda today, settings: {
        "decision_date": today,
        "survey.date": today,
        "survey.plumb_cm": "120",
        "dwelling.lived_in": "true",
        "edition": settings.dwelling_edition or "",
    },
    carried_over=(
        "disaster.name",
        "disaster.date",
        "survey.date",
        "edition",
        "survey.plumb_cm",
        "household.grant_area",
    ),
    always_known=("edition", "dwelling.lived_in"),
    with_group_name=("householder", "dwelling"),
)


def _digest(case: Data, result: DwellingResult) -> Digest:
    name, address = case["householder"]["name"], case["dwelling"]["address"]
    return Digest(result["status"], name, address, result["grade"] or "", result["grant_yen"])


KIND = Kind(
    name="dwelling_damage",
    title="住家の被害認定",
    model=DwellingDamage,
    result=DwellingResult,
    example="dwelling-tilt.yaml",
    decide=procedure.decide,
    superseded={1: partial(procedure.decide, law=AsFirstReleased)},
    link=procedure.link,
    digest=_digest,
    figures={
        "grade": _("{value}"),
        "damage_points": _("damage {value}%"),
        "grant_yen": _("grant {value:,} yen"),
    },
    amount="grant_yen",
    amount_label="支援金の見込み",
    outcomes=grades,
    mapped={"grade": str, "damage_points": Fraction},
    takes_findings=lambda result: result["edition"] == "2011-05",
    entry_form=FIRST_SURVEY,
)
