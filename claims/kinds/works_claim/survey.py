"""The before and after surveys of a building. What is left out was not surveyed."""

from collections.abc import Iterator, Sequence
from typing import Annotated, Any, ClassVar

from pydantic import field_validator, model_serializer, model_validator

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.base.validation import ConflictsError, not_one_of, required
from claims.fields.models import (
    MAX_ROWS,
    Area,
    Checked,
    Flag,
    Length,
    Model,
    Name,
    NotObserved,
    Photograph,
    Prose,
    Ratio,
    needed,
    one_way,
    optional,
    repeated,
    together,
)
from claims.fields.scalars import Choice, Quantity
from claims.fields.spellings import NOTHING, folded
from claims.kinds.works_claim.costs.price_book import ACTIONS, Part

Slope = Annotated[Exact, Quantity("mm/m", -1000, 1000)]
Level = Annotated[Exact, Quantity("mm", -(10**7), 10**7)]
Width = Annotated[Exact, Quantity("mm", 0, 10**4)]
Coordinate = Annotated[Exact, Quantity("m", -(10**4), 10**4)]

TYPES = {
    "crack": "亀裂",
    "edge_gap": "ちり切れ",
    "joint_crack": "目地切れ",
    "broken": "破損",
    "slipped": "ずれ",
    "misaligned": "建付け不良",
    "other": "その他",
}
FLAGS = {
    "closet": "納戸・押入れ",
    "severe": "著しい",
    "beyond_mending": "補修困難",
    "leak_risk": "漏水のおそれ",
    "entrance": "玄関回り",
}
BEST_FIRST = ("met", "met_reduced", "open", "not_met")
CHANGES = {"new": "新規", "grown": "拡大", "unchanged": "変化なし"}
FULLER_REPAIRS = (
    "refinish_face",
    "refinish_room",
    "replace",
    "retile_as_needed",
    "retile_surface",
    "recast_as_needed",
    "recast_minimum",
)


COMPASS = {"east": "東", "west": "西", "south": "南", "north": "北"}


class InPlan(Checked):
    """Where a column stands or a line of levels starts, from one corner of the house. It is only drawn."""

    east_m: Annotated[Coordinate, NotObserved] | None = optional(
        "平面位置・東へ", note="平面図に描くとき。建物の南西の角などから測ります"
    )
    north_m: Annotated[Coordinate, NotObserved] | None = optional("平面位置・北へ")
    towards: Annotated[str, Choice(COMPASS)] | None = optional(
        "正の向き", note="柱は正の値で頭が傾く向き、測線は位置が増える向き"
    )

    def conflicts(self) -> Iterator[BadValueError]:
        return together(self, "east_m", "north_m", "towards")


class SlopeReading(Checked):
    """A slope at both surveys, in mm/m or as raw offsets over a gauge length."""

    at: Name = needed("箇所")
    direction: Name | None = optional("方向", note="柱を2方向で測るときは、方向ごとに1行とします")
    before_mm_per_m: Slope | None = optional("事前")
    after_mm_per_m: Slope | None = optional("事後")
    gauge_m: Length | None = optional("測定長", note="読み値で入力するときに記入します")
    before_offset_mm: Level | None = optional("事前の読み")
    after_offset_mm: Level | None = optional("事後の読み")

    @property
    def at_and_direction(self) -> str:
        return f"{self.at} {self.direction}" if self.direction else self.at

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault for a slope that is given both ways, or for an offset without its gauge length."""
        yield from one_way(self, "before_mm_per_m", "before_offset_mm")
        yield from one_way(self, "after_mm_per_m", "after_offset_mm")
        has_offset = self.before_offset_mm is not None or self.after_offset_mm is not None
        if has_offset and self.gauge_m is None:
            yield BadValueError(required(), "gauge_m")


class ColumnReading(InPlan, SlopeReading):
    """A column's tilt in one direction."""

    def conflicts(self) -> Iterator[BadValueError]:
        yield from SlopeReading.conflicts(self)
        yield from InPlan.conflicts(self)


class SettlementReading(Model):
    """A difference in height within the building, at both surveys."""

    at: Name = needed("箇所")
    before_mm: Level | None = optional("事前")
    after_mm: Level | None = optional("事後")


class GapReading(Model):
    """The width of a fracture in the foundation or of a gap at a joint, at both surveys."""

    at: Name = needed("箇所")
    before_mm: Width | None = optional("事前")
    after_mm: Width | None = optional("事後")
    severe: Flag | None = optional(
        "著しい", note="基礎は、破断して耐力が期待できないとき。仕口は、隙間の発生・拡大が著しいとき"
    )


class LevelPoint(Model):
    """The height of one point on a line of levels. Each survey may use its own datum."""

    position_m: Coordinate = needed("位置")
    before_mm: Level | None = optional("事前の高さ")
    after_mm: Level | None = optional("事後の高さ")


def rising(positions: list[Exact]) -> Iterator[BadValueError]:
    """Yields a fault for each point of a line that does not lie beyond the one before it."""
    for row in range(1, len(positions)):
        if positions[row] <= positions[row - 1]:
            yield BadValueError(_("must rise from row to row"), "points", row, "position_m")


class NamedLine(Checked):
    """The name of a line of levels. It is a base class so that the name is the line's first field."""

    at: Name = needed("測線")


class LevelLine(InPlan, NamedLine):
    """Heights read along a straight line, from which slopes and relative settlement follow."""

    points: list[LevelPoint] = needed("測点", min_length=2, max_length=200)

    def conflicts(self) -> Iterator[BadValueError]:
        yield from super().conflicts()
        yield from rising([each.position_m for each in self.points])


class Measurements(Model):
    """The readings for Class I of the correction criteria."""

    level_lines: list[LevelLine] | None = optional("水準測量", max_length=50)
    column_tilt: list[ColumnReading] | None = optional("柱の傾斜", max_length=MAX_ROWS)
    deformation: list[SlopeReading] | None = optional("変形量", max_length=MAX_ROWS)
    foundation_tilt: list[SlopeReading] | None = optional("基礎の傾斜", max_length=MAX_ROWS)
    relative_settlement: list[SettlementReading] | None = optional("相対沈下量", max_length=MAX_ROWS)

    @field_validator("level_lines")
    @classmethod
    def _names_differ(cls, lines: list[LevelLine] | None) -> list[LevelLine] | None:
        if faults := repeated((line.at for line in lines or ()), "at"):
            raise ConflictsError(faults)
        return lines


class Sign(Model):
    """Whether something was seen at each survey."""

    before: Flag | None = optional("事前")
    after: Flag | None = optional("事後")


class Signs(Model):
    """The observations for Class II of the correction criteria. An empty list says that none was found."""

    foundation_fracture: list[GapReading] | None = optional("基礎の破断", max_length=MAX_ROWS)
    joint_gap: list[GapReading] | None = optional("仕口の隙間", max_length=MAX_ROWS)
    fittings_beyond_adjustment: Sign = optional("調整できない建具の不良", Sign)
    wall_damage_to_substrate: Sign = optional("下地に及ぶ内壁の損傷", Sign)
    objects_roll: Sign = optional("物が転がる等の現象", Sign)


class DamageState(Model):
    """The size of a damage, or `none` where the place was sound."""

    word_for_nothing: ClassVar[str] = "none"

    width_mm: Width | None = optional("幅")
    length_m: Annotated[Exact, Quantity("m", 0, 10**4)] | None = optional("長さ")
    count: Annotated[int, Quantity("個", 0, 10**6, whole=True)] | None = optional("数量")

    @model_validator(mode="before")
    @classmethod
    def _read_word(cls, data: Any) -> Any:
        if isinstance(data, str) and folded(data).lower() in NOTHING:
            return {}
        is_blank = isinstance(data, dict) and all(value is None for value in data.values())
        if is_blank or isinstance(data, str):
            raise BadValueError(
                _("give a width, length or count, or none where it was sound; leave it out if not surveyed")
            )
        return data

    @model_serializer(mode="wrap")
    def _write_word(self, write: Any) -> Any:
        return write(self) if self.measures() else self.word_for_nothing

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [handler(schema), {"enum": sorted(NOTHING)}]}

    def measures(self) -> dict[str, Exact]:
        """Returns the sizes that were given, by field. A sound place has none."""
        return {name: value for name, value in self if value is not None}


class RepairChoice(Model):
    """A fuller repair than the standard one, which the officer chooses under a proviso."""

    value: Annotated[str, Choice({action: ACTIONS[action] for action in FULLER_REPAIRS})] = needed("方法")
    reason: Prose = needed("理由")


class Attribution(Model):
    """The officer's finding on a damage that the surveys cannot settle, as without a before survey."""

    value: Annotated[str, Choice(CHANGES)] = needed("区分", "事前の記録がないときに、担当者が認定します")
    reason: Prose = needed("理由")


class Drawing(Model):
    """A plan or elevation on which damages are marked."""

    name: Name = needed("図面の名称", "例　1階平面図、南立面図")
    image: Photograph = needed("画像")


class Mark(Model):
    """Where a damage is on a drawing, as shares of the drawing's width and height."""

    drawing: Name = needed("図面", "図面の名称")
    across: Ratio = needed("左から", "図面の幅に対する割合。35% の形")
    down: Ratio = needed("上から", "図面の高さに対する割合")


class SitedDamage(Model):
    """What a damage is and where it is. A claim and a before survey share these fields."""

    id: Name = needed("番号")
    part: Part = needed("部位")
    place: Name = needed("場所", "外壁は面の名、室内は室の名")
    face: Name | None = optional("面", note="室内のどの壁面か")
    type: Annotated[str, Choice(TYPES)] = needed("種類")

    @property
    def place_and_face(self) -> str:
        return f"{self.place} {self.face}" if self.face else self.place


class Damage(SitedDamage):
    """One damage at both surveys, with the finish and the areas by which its repair is priced."""

    before: DamageState | None = optional("事前")
    after: DamageState | None = optional("事後")
    flags: list[Annotated[str, Choice(FLAGS)]] = optional("特記", list, max_length=10)
    finish: Name | None = optional("仕上げ", note="単価表の仕上げの名")
    face_area_m2: Area | None = optional("面の面積")
    room_area_m2: Area | None = optional("室全体の面積")
    repair_area_m2: Area | None = optional("補修面積")
    chosen_repair: RepairChoice | None = optional("ただし書の適用")
    attributed: Attribution | None = optional("新旧の認定")
    before_photo: Photograph | None = optional("事前写真")
    after_photo: Photograph | None = optional("事後写真")
    mark: Mark | None = optional("図面上の位置")


def unplaced(damages: Sequence[Any] | None, drawings: Sequence[Drawing] | None) -> Iterator[BadValueError]:
    """Yields a fault for each drawing whose name is taken, and each mark on a drawing that is not listed."""
    names = [each.name for each in drawings or ()]
    for fault in repeated(names, "name"):
        yield BadValueError(fault.cause, "drawings", *fault.path)
    for row, damage in enumerate(damages or ()):
        if damage.mark and damage.mark.drawing not in names:
            cause = not_one_of(damage.mark.drawing, names or ["-"])
            yield BadValueError(cause, "damages", row, "mark", "drawing")
