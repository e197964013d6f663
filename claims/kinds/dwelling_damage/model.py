"""The case file of a dwelling damaged by liquefaction."""

from collections.abc import Iterator
from typing import Annotated, Literal

from claims.base.errors import BadValueError
from claims.base.messages import Message, _
from claims.base.validation import required
from claims.fields.models import (
    Area,
    CaseModel,
    Checked,
    Day,
    EmptyIsOmitted,
    Finding,
    Flag,
    LinkedFile,
    Model,
    Name,
    Photograph,
    Prose,
    needed,
    optional,
    repeated,
)
from claims.fields.scalars import Choice, Quantity
from claims.fields.spellings import folded
from claims.kinds.dwelling_damage.editions import Edition
from claims.kinds.dwelling_damage.survey import DAMAGED_PARTS, FORM_PARTS, Survey

STRUCTURES = {"wood": "木造・プレハブ", "non_wood": "非木造"}
REBUILDING = {"build": "建設・購入", "repair": "補修", "rent": "賃借", "none": "なし"}
GRADES = ("全壊", "大規模半壊", "中規模半壊", "半壊", "準半壊", "一部損壊")
MOST_HOUSEHOLDS = 1000
MOST_PHOTOGRAPHS = 100

Grade = Annotated[str, Choice({grade: grade for grade in GRADES})]
Members = Annotated[int, Quantity("人", 1, 100, whole=True)]
Rebuilding = Annotated[str, Choice(REBUILDING)]


class Disaster(Model):
    """The disaster, with the deadlines for the grant where they have been extended."""

    name: Name = needed("災害名")
    date: Day = needed("発生日")
    base_grant_until: Day | None = optional("基礎支援金の延長後の期限")
    addition_until: Day | None = optional("加算支援金の延長後の期限")


class Householder(Model):
    """The head of the household that gets the first certificate."""

    name: Name = needed("氏名")
    address: Name = needed("住所")
    unit: Name | None = optional("住戸", note="集合住宅のとき。例　101号室")


class Dwelling(Checked):
    """The building that was surveyed, whether or not anybody lives in it."""

    address: Name = needed("所在地")
    structure: Annotated[str, Choice(STRUCTURES)] = needed("構造")
    lived_in: Flag = optional("居住", True, "居住に使われていない建物は「無」")
    use: Name | None = optional("用途", note="住家でない建物の用途。例　店舗、倉庫")
    piles: Flag | None = optional("基礎ぐい", note="非木造のみ")
    storeys_used: Annotated[int, Quantity("階", 1, 100, whole=True)] | None = optional(
        "世帯が使用する階の数", note="1のときは、階による重み付けをしません"
    )
    ground_floor_m2: Area | None = optional("1階の床面積")
    total_floor_m2: Area | None = optional("延べ床面積")

    def conflicts(self) -> Iterator[BadValueError]:
        if self.total_floor_m2 and (self.ground_floor_m2 or 0) > self.total_floor_m2:
            yield BadValueError(_("is more than the total floor area"), "ground_floor_m2")


class Household(Model):
    """What the rebuilding grant depends on, besides the grade."""

    members: Members | None = optional("人数")
    grant_area: Flag | None = optional("支援法の適用")
    rebuild: Rebuilding | None = optional("再建方法")
    public_housing: Flag | None = optional("公営住宅の賃借")
    demolished: Flag | None = optional("やむを得ない解体")
    site_damaged: Flag | None = optional("敷地の被害")
    long_evacuation: Flag | None = optional("長期避難")


class OtherHousehold(Checked):
    """Another household in a block of flats. What befell the whole block is given with the first."""

    name: Name = needed("世帯主の氏名")
    unit: Name = needed("住戸", "例　203号室")
    address: Name | None = optional("世帯主の住所", note="空欄はその住戸")
    members: Members | None = optional("世帯の人数")
    rebuild: Rebuilding | None = optional("世帯の再建方法")
    public_housing: Flag | None = optional("公営住宅への入居")
    grade: Grade | None = optional("住戸ごとの認定", note="1棟全体より明らかに被害が大きい住戸のみ")
    reason: Prose | None = optional("認定の理由")

    def conflicts(self) -> Iterator[BadValueError]:
        if bool(self.grade) != bool(self.reason):
            yield BadValueError(required(), "reason" if self.grade else "grade")


class Picture(Model):
    """A photograph of the damage, with its caption."""

    photo: Photograph = needed("写真")
    caption: Name | None = optional("写真の説明")


class GradeFinding(Model):
    """A grade that an officer finds in place of the sheet's, with the reason."""

    value: Grade = needed("認定")
    reason: Prose = needed("理由")


class PointsFinding(Model):
    """The damage in points, as an officer reads it from a sheet that the packs do not hold."""

    value: Annotated[int, Quantity("", 0, 100, whole=True)] = needed("認定")
    reason: Prose = needed("理由")


class Findings(Model):
    """What an officer has judged, each with a reason."""

    grade: GradeFinding | None = optional("被害の程度", note="調査票による判定と異なる認定をするとき")
    appearance_destroys: Finding | None = optional("外観による全壊", note="2011-05 版のみ")
    damage_points: PointsFinding | None = optional(
        "当時の調査票による損害割合", note="2011-05 版の第2次調査のみ"
    )
    same_house: Finding | None = optional(
        "前回と同じ住家・世帯であること", note="再調査で、世帯主の氏名又は住家の所在地が前回と異なるとき"
    )


class CertificateBox(Model):
    """A further row that the office prints on the certificate."""

    label: Name = needed("項目")
    text: Name = needed("内容")


def _not_of_structure(part: str) -> Message:
    return _("the sheet for this structure has no part {part}", part=part, label=DAMAGED_PARTS[part])


class DwellingDamage(CaseModel):
    """One survey of one building after one disaster."""

    kind: Literal["dwelling_damage"] = needed("種別")
    edition: Edition | None = optional("基準の版", note="空欄は機関の設定によります")
    householder: Householder = needed("世帯主")
    dwelling: Dwelling = needed("住家")
    disaster: Disaster = needed("災害")
    survey: Survey = needed("調査")
    household: Household = optional("世帯", Household)
    other_households: Annotated[list[OtherHousehold] | None, EmptyIsOmitted] = optional(
        "集合住宅の他の世帯", max_length=MOST_HOUSEHOLDS
    )
    photographs: Annotated[list[Picture] | None, EmptyIsOmitted] = optional(
        "被害の写真", max_length=MOST_PHOTOGRAPHS
    )
    findings: Findings | None = optional("認定")
    replaces: LinkedFile | None = optional("再調査前の記録", note="前回の記録（JSON 又は PDF）のファイル名")
    certificate_boxes: list[CertificateBox] | None = optional("追加記載事項", max_length=3)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields each date before the disaster, and what does not fit the building or its sheet."""
        survey = self.survey
        for day, path in ((survey.date, ("survey", "date")), (self.decision_date, ("decision_date",))):
            if day and day < self.disaster.date:
                yield BadValueError(
                    _(
                        "is before {field} ({date})",
                        field="disaster.date",
                        heading="災害の発生日",
                        date=self.disaster.date,
                    ),
                    *path,
                )
        if survey.part_points or survey.part_damage:
            yield from self._part_conflicts()
        if self.dwelling.structure != "wood":
            for name in ("form", "foundation_destroyed"):
                if getattr(survey, name) is not None:
                    yield BadValueError(_("is for a wooden house only"), "survey", name)
        if self.other_households:
            yield from self._flat_conflicts(self.other_households)

    def form(self) -> str:
        """Returns the printed sheet that the survey's parts are on, as a key of `FORM_PARTS`."""
        survey = self.survey
        if survey.stage == 2 or not survey.by_earthquake():
            return self.dwelling.structure
        if self.dwelling.structure == "wood":
            return survey.form or "A"
        return "wall" if "exterior_wall" in survey.given_parts() else "frame"

    def uses_one_storey(self) -> bool:
        """Whether the household uses one storey only: as stated, or else as the floor areas show."""
        dwelling = self.dwelling
        if dwelling.storeys_used:
            return dwelling.storeys_used == 1
        if dwelling.ground_floor_m2 and dwelling.ground_floor_m2 == dwelling.total_floor_m2:
            return True
        return self.survey.main_storey_share == 1

    def _part_conflicts(self) -> Iterator[BadValueError]:
        survey = self.survey
        form = self.form()
        parts = list(FORM_PARTS[form])
        if form == "non_wood":
            parts.append("beam")
        for part, points in survey.part_points or ():
            if points and part not in parts:
                yield BadValueError(_not_of_structure(part), "survey", "part_points", part)
        for row, damage in enumerate(survey.part_damage or ()):
            if damage.part not in parts:
                yield BadValueError(_not_of_structure(damage.part), "survey", "part_damage", row, "part")

    def _flat_conflicts(self, others: list[OtherHousehold]) -> Iterator[BadValueError]:
        if not self.dwelling.lived_in:
            yield BadValueError(_("are given, yet nobody lives in the building"), "other_households")
        people = [f"{folded(each.unit or '')} {folded(each.name)}" for each in others]
        people.insert(0, f"{folded(self.householder.unit or '')} {folded(self.householder.name)}")
        for fault in repeated(people, "name"):
            row = int(fault.path[0]) - 1  # the first householder is not in the list
            yield BadValueError(fault.cause, "other_households", row, "name")
