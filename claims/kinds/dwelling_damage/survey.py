"""What was seen and measured of a dwelling, on any of the sheets."""

from collections import Counter
from collections.abc import Iterator
from typing import Annotated

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.base.validation import required
from claims.fields.models import (
    Checked,
    Day,
    Flag,
    Model,
    Prose,
    Ratio,
    needed,
    one_way,
    optional,
)
from claims.fields.scalars import Choice, Quantity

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
DAMAGED_PARTS = PARTS["wood"] | {
    "beam": "梁",
    "outside_equipment": "住家外の設備",
    "finishes": "雑壁・仕上等",
}
SHEETS = {"ground": "地盤被害", "earthquake": "地震", "both": "地盤被害と地震", "photographs": "自己判定"}
_OUTSIDE = {"foundation": "基礎", "exterior_wall": "壁", "roof": "屋根"}
FORM_PARTS = {  # the parts on each printed sheet
    "A": _OUTSIDE,
    "B": _OUTSIDE,
    "C": {},
    "frame": {"column": "柱（又は梁）", "finishes": "雑壁・仕上等", "equipment": "設備等"},
    "wall": {"exterior_wall": "外壁", "equipment": "設備等"},
    **PARTS,
}
SEVERITIES = {"I": "Ⅰ", "II": "Ⅱ", "III": "Ⅲ", "IV": "Ⅳ", "V": "Ⅴ"}
STOREYS = {"main": "主要階", "other": "その他階"}
ON_SOME_SHEETS = {"sheet", "form", "half_signs", "foundation_destroyed", "householder_agrees"}
WITHOUT_SEVERITY = ("foundation", "equipment", "outside_equipment")

Offset = Annotated[Exact, Quantity("cm", 0, 1000)]
Height = Annotated[Exact, Quantity("cm", -1000, 1000)]
Points = Annotated[Exact, Quantity("", 0, 100)]


def part_on_sheet(part: str) -> str:
    """Returns the row of the printed sheet in which a damaged part counts. Beams count with the floor."""
    return "floor" if part == "beam" else part


class PartPoints(Model):
    """The points of each part, where the surveyor has already worked them out."""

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
    finishes: Points | None = optional("雑壁・仕上等", note="地震の調査票（非木造・第1次）のみ")


class HalfSigns(Model):
    """The three signs that form C of the earthquake sheet asks about."""

    roof: Flag | None = optional(
        "屋根", note="瓦の概ね30%以上のずれ又は小屋組の損傷などにより、雨漏りを免れない"
    )
    exterior_wall: Flag | None = optional("外壁", note="程度Ⅲ以上の損傷が概ね20%以上")
    fittings: Flag | None = optional("建具", note="程度Ⅳ以上の損傷が概ね20%（2か所）以上")


class PartDamage(Checked):
    """How much of one part is damaged, and how badly. The packs work out its points."""

    part: Annotated[str, Choice(DAMAGED_PARTS)] = needed("部位")
    share: Ratio = needed("範囲", "損傷した部分の割合。階を指定したときは、その階の中での割合")
    severity: Annotated[str, Choice(SEVERITIES)] | None = optional("程度", note="基礎と設備は空欄")
    storey: Annotated[str, Choice(STOREYS)] | None = optional("階", note="階の価値を考慮するとき")

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a severity that is missing, or is given for a part that has none."""
        if self.part in WITHOUT_SEVERITY and self.severity:
            yield BadValueError(_("the foundation and equipment have a share only"), "severity")
        if self.part not in WITHOUT_SEVERITY and self.share and not self.severity:
            yield BadValueError(required(), "severity")


class Survey(Checked):
    """One visit's readings. `sheet`, `form` and `stage` say which printed sheet was used."""

    stage: Annotated[int, Quantity("次", 1, 2, whole=True)] = needed("段階", "第1次調査は1、第2次調査は2")
    sheet: Annotated[str, Choice(SHEETS)] | None = optional(
        "調査票",
        note="空欄は地盤被害。「地盤被害と地震」は、地盤被害で判定に至らないときに地震の調査票によります",
    )
    form: Annotated[str, Choice({each: each for each in "ABC"})] | None = optional(
        "調査票の種類", note="地震の調査票（木造・第1次）のみ。空欄はA"
    )
    resurvey: Flag | None = optional(
        "再調査", note="第2次調査の後の再調査で、前回の記録を指定しないときは「有」"
    )
    date: Day | None = optional("調査日")
    householder_agrees: Flag | None = optional("一部損壊への同意", note="自己判定のみ")
    description: Prose | None = optional("被害の状況", note="住家でない建物では、被災証明書に印字します")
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
    max_settlement_cm: Offset | None = optional(
        "最大沈下量又は最大露出量", note="基礎ぐいを用いる非木造の住家"
    )
    foundation_destroyed: Flag | None = optional(
        "基礎の損傷率75%以上", note="地震の調査票（木造）。調査票Cでは必須"
    )
    half_signs: HalfSigns | None = optional("調査票Cの項目")
    main_storey_share: Ratio | None = optional("主要階の床面積率", note="空欄は1階の床面積の割合")
    main_roof_share: Ratio | None = optional("主要階の屋根面積率")
    part_points: PartPoints | None = optional("損害割合")
    part_damage: list[PartDamage] | None = optional("部位の損傷", max_length=300)

    def given_parts(self) -> set[str]:
        """Returns the parts for which the survey gives either points or damage."""
        parts = {damage.part for damage in self.part_damage or ()}
        if self.part_points:
            parts.update(part for part, points in vars(self.part_points).items() if points is not None)
        return parts

    def by_earthquake(self) -> bool:
        return self.sheet in ("earthquake", "both")

    def _sheet_conflicts(self) -> Iterator[BadValueError]:
        outside = self.by_earthquake() and self.stage == 1
        used = {
            "form": outside,
            "half_signs": self.form == "C",
            "foundation_destroyed": self.by_earthquake(),
            "householder_agrees": self.sheet == "photographs",
            "part_damage": self.form not in ("B", "C"),
        }
        for name, is_used in used.items():
            if not is_used and getattr(self, name) not in (None, []):
                yield BadValueError(_("is not on this sheet. Check the sheet, its form and the stage"), name)
        if self.sheet in ("both", "photographs") and self.stage == 2:
            yield BadValueError(_("is for a first survey only"), "sheet")
        if outside:
            for row, damage in enumerate(self.part_damage or ()):
                if damage.storey:
                    yield BadValueError(_("is for a second survey only"), "part_damage", row, "storey")

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields what is not on the chosen sheet, is given in two ways, or lacks a reading that it needs."""
        if self.model_fields_set & ON_SOME_SHEETS:
            yield from self._sheet_conflicts()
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
            storey = None if damage.part in WITHOUT_SEVERITY else damage.storey
            key = (damage.part, storey)
            covered[key] = covered.get(key, 0) + damage.share
            if covered[key] > 1:
                yield BadValueError(
                    _("the shares of this part add up to more than 100%"), "part_damage", row, "share"
                )
            if by_storey[damage.part] and not damage.storey:
                yield BadValueError(required(), "part_damage", row, "storey")
            if getattr(self.part_points, part_on_sheet(damage.part), None) is not None:
                yield BadValueError(_("this part already has its points"), "part_damage", row, "part")
