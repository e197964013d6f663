"""The case file of a dwelling damaged by liquefaction."""

from collections import Counter
from collections.abc import Iterator
from typing import Annotated, Literal

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import Message, _
from claims.base.validation import required
from claims.fields.models import (
    Area,
    CaseModel,
    Checked,
    Day,
    Finding,
    Flag,
    LinkedFile,
    Model,
    Name,
    Prose,
    Ratio,
    needed,
    one_way,
    optional,
)
from claims.fields.scalars import Choice, Quantity
from claims.kinds.dwelling_damage.editions import Edition

STRUCTURES = {"wood": "木造・プレハブ", "non_wood": "非木造"}
APPEARANCE = {
    "collapsed": "全部倒壊",
    "storey_collapsed": "一部の階が倒壊",
    "washed_away": "流出・ずり落ち",
    "foundation_undermined": "基礎の破壊と地盤の陥没",
    "fissure_under_house": "直下の地割れ",
}
SINKING = {
    "none": "なし",
    "foundation_25cm": "基礎の天端下25cmまで",
    "floor": "床まで",
    "floor_1m": "床上1mまで",
}
REBUILDING = {"build": "建設・購入", "repair": "補修", "rent": "賃借", "none": "なし"}
PARTS = {
    "wood": {
        "exterior_wall": "外壁",
        "interior_wall": "内壁",
        "floor": "床",
        "foundation": "基礎",
        "column": "柱・耐力壁",
        "roof": "屋根",
        "ceiling": "天井",
        "fittings": "建具",
        "equipment": "設備",
    },
    "non_wood": {
        "exterior_wall": "外部仕上・雑壁・屋根",
        "interior_wall": "内部仕上・天井",
        "floor": "床・梁",
        "column": "柱・耐力壁",
        "equipment": "設備等（住家内）",
        "fittings": "建具",
        "outside_equipment": "設備等（住家外）",
    },
}
DAMAGED_PARTS = PARTS["wood"] | {"beam": "梁", "outside_equipment": "住家外の設備"}
SEVERITIES = {"I": "Ⅰ", "II": "Ⅱ", "III": "Ⅲ", "IV": "Ⅳ", "V": "Ⅴ"}
STOREYS = {"main": "主要階", "other": "その他階"}
WITHOUT_SEVERITY = ("foundation", "equipment", "outside_equipment")

Offset = Annotated[Exact, Quantity("cm", 0, 1000)]
Height = Annotated[Exact, Quantity("cm", -1000, 1000)]
Points = Annotated[Exact, Quantity("", 0, 100)]


class Disaster(Model):
    name: Name = needed("災害名")
    date: Day = needed("発生日")
    base_grant_until: Day | None = optional("基礎支援金の延長後の期限")
    addition_until: Day | None = optional("加算支援金の延長後の期限")


class Householder(Model):
    name: Name = needed("氏名")
    address: Name = needed("住所")


class Dwelling(Checked):
    address: Name = needed("所在地")
    structure: Annotated[str, Choice(STRUCTURES)] = needed("構造")
    lived_in: Flag = optional("居住", True, "居住に使われていない建物は「無」")
    ground_floor_m2: Area | None = optional("1階の床面積")
    total_floor_m2: Area | None = optional("延べ床面積")

    def conflicts(self) -> Iterator[BadValueError]:
        if self.ground_floor_m2 and self.total_floor_m2 and self.ground_floor_m2 > self.total_floor_m2:
            yield BadValueError(_("is more than the total floor area"), "ground_floor_m2")


class PartPoints(Model):
    exterior_wall: Points | None = optional("外壁", note="非木造は外部仕上・雑壁・屋根")
    interior_wall: Points | None = optional("内壁", note="非木造は内部仕上・天井")
    floor: Points | None = optional("床", note="非木造は床・梁")
    foundation: Points | None = optional("基礎")
    column: Points | None = optional("柱・耐力壁")
    roof: Points | None = optional("屋根")
    ceiling: Points | None = optional("天井")
    fittings: Points | None = optional("建具")
    equipment: Points | None = optional("設備")
    outside_equipment: Points | None = optional("住家外の設備", note="非木造のみ")


class PartDamage(Checked):
    part: Annotated[str, Choice(DAMAGED_PARTS)] = needed("部位")
    share: Ratio = needed("範囲", "損傷した部分の割合。階を指定したときは、その階の中での割合")
    severity: Annotated[str, Choice(SEVERITIES)] | None = optional("程度", note="基礎と設備は空欄")
    storey: Annotated[str, Choice(STOREYS)] | None = optional("階", note="階の価値を考慮するとき")

    def conflicts(self) -> Iterator[BadValueError]:
        if self.part in WITHOUT_SEVERITY and self.severity:
            yield BadValueError(_("the foundation and equipment have a share only"), "severity")
        if self.part not in WITHOUT_SEVERITY and self.share and not self.severity:
            yield BadValueError(required(), "severity")


class Survey(Checked):
    stage: Annotated[int, Quantity("次", 1, 2, whole=True)] = needed("段階", "第1次調査は1、第2次調査は2")
    date: Day | None = optional("調査日")
    appearance: list[Annotated[str, Choice(APPEARANCE)]] | None = optional(
        "外観", note="該当がなければ「なし」", max_length=10
    )
    plumb_cm: Annotated[Exact, Quantity("cm", 10, 1000)] | None = optional("下げ振りの長さ")
    corners_cm: list[Offset | None] | None = optional("四隅の水平距離", min_length=4, max_length=4)
    corners_x_cm: list[Height | None] | None = optional(
        "四隅のX方向", note="直交する2方向で測ったとき", min_length=4, max_length=4
    )
    corners_y_cm: list[Height | None] | None = optional("四隅のY方向", min_length=4, max_length=4)
    differential_settlement: Flag | None = optional("不同沈下")
    sunk_to: Annotated[str, Choice(SINKING)] | None = optional("潜り込み")
    foundation_exposed_cm: list[Height] | None = optional(
        "基礎の露出高さ", note="地盤面から天端まで。埋まった箇所は負の値", min_length=1, max_length=50
    )
    floor_above_foundation_cm: Offset | None = optional("天端から床までの高さ")
    main_storey_share: Ratio | None = optional("主要階の床面積率", note="空欄は1階の床面積の割合")
    main_roof_share: Ratio | None = optional("主要階の屋根面積率")
    part_points: PartPoints | None = optional("損害割合")
    part_damage: list[PartDamage] | None = optional("部位の損傷", max_length=300)

    def conflicts(self) -> Iterator[BadValueError]:
        if self.corners_x_cm or self.corners_y_cm:
            yield from one_way(self, "corners_cm", "corners_x_cm", needed=True)
            yield from one_way(self, "corners_cm", "corners_y_cm", needed=True)
        if self.plumb_cm is None and (self.corners_cm or self.corners_x_cm):
            yield BadValueError(required(), "plumb_cm")
        if self.foundation_exposed_cm:
            yield from one_way(self, "sunk_to", "foundation_exposed_cm")
        if self.part_damage:
            yield from self._damage_conflicts(self.part_damage)

    def _damage_conflicts(self, damages: list[PartDamage]) -> Iterator[BadValueError]:
        covered: dict[tuple[str, str | None], Exact] = {}
        by_storey = Counter(damage.part for damage in damages if damage.storey)
        for row, damage in enumerate(damages):
            key = damage.part, None if damage.part in WITHOUT_SEVERITY else damage.storey
            covered[key] = covered.get(key, 0) + damage.share
            if covered[key] > 1:
                yield BadValueError(
                    _("the shares of this part add up to more than 100%"), "part_damage", row, "share"
                )
            if by_storey[damage.part] and not damage.storey:
                yield BadValueError(required(), "part_damage", row, "storey")
            if getattr(self.part_points, "floor" if damage.part == "beam" else damage.part, None) is not None:
                yield BadValueError(_("this part already has its points"), "part_damage", row, "part")


class Household(Model):
    members: Annotated[int, Quantity("人", 1, 100, whole=True)] | None = optional("人数")
    grant_area: Flag | None = optional("支援法の適用")
    rebuild: Annotated[str, Choice(REBUILDING)] | None = optional("再建方法")
    demolished: Flag | None = optional("やむを得ない解体")
    site_damaged: Flag | None = optional("敷地の被害")
    long_evacuation: Flag | None = optional("長期避難")


class PointsFinding(Model):
    value: Annotated[int, Quantity("", 0, 100, whole=True)] = needed("認定")
    reason: Prose = needed("理由")


class Findings(Model):
    appearance_destroys: Finding | None = optional("外観による全壊", note="2011-05 版のみ")
    damage_points: PointsFinding | None = optional(
        "当時の調査票による損害割合", note="2011-05 版の第2次調査のみ"
    )
    same_house: Finding | None = optional(
        "前回と同じ住家・世帯であること", note="再調査で、世帯主の氏名又は住家の所在地が前回と異なるとき"
    )


class CertificateBox(Model):
    label: Name = needed("項目")
    text: Name = needed("内容")


def _not_of_structure(part: str) -> Message:
    return _("the sheet for this structure has no part {part}", part=part, label=DAMAGED_PARTS[part])


class DwellingDamage(CaseModel):
    kind: Literal["dwelling_damage"] = needed("種別")
    edition: Edition | None = optional("基準の版", note="空欄は機関の設定によります")
    householder: Householder = needed("世帯主")
    dwelling: Dwelling = needed("住家")
    disaster: Disaster = needed("災害")
    survey: Survey = needed("調査")
    household: Household = optional("世帯", Household)
    findings: Findings | None = optional("認定")
    replaces: LinkedFile | None = optional("再調査前の記録", note="前回の記録（JSON 又は PDF）のファイル名")
    certificate_boxes: list[CertificateBox] | None = optional("追加記載事項", max_length=3)

    def conflicts(self) -> Iterator[BadValueError]:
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
            parts = [
                *PARTS[self.dwelling.structure],
                *(["beam"] if self.dwelling.structure == "non_wood" else []),
            ]
            for part, points in survey.part_points or ():
                if points and part not in parts:
                    yield BadValueError(_not_of_structure(part), "survey", "part_points", part)
            for row, damage in enumerate(survey.part_damage or ()):
                if damage.part not in parts:
                    yield BadValueError(_not_of_structure(damage.part), "survey", "part_damage", row, "part")
