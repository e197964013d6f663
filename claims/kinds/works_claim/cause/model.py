"""What a works claim may carry for the check of its cause (Art. 3)."""

from collections.abc import Iterator
from typing import Annotated

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.fields.models import (
    Checked,
    Day,
    EmptyIsOmitted,
    Flag,
    Length,
    LinkedFile,
    Model,
    Name,
    Prose,
    in_order,
    needed,
    one_way,
    optional,
    together,
)
from claims.fields.scalars import Choice, Quantity
from claims.kinds.soil.change import Change, Distance
from claims.kinds.soil.model import Depth, Ground

Settlement = Annotated[Exact, Quantity("mm", -5000, 5000)]
ACTIVITIES = {
    "dewatering": "排水",
    "loading": "盛土・載荷",
    "open_cut": "開削",
    "tunnel": "トンネル掘進",
    "piling": "杭・矢板の打設",
    "pile_removal": "矢板の引抜き",
    "vibration": "振動を伴う作業",
    "other": "その他",
}


class Schedule(Checked):
    """When the pumping or loading began, and when the pumping ended."""

    from_on: Day = needed("排水・載荷の開始日")
    water_returned_on: Day | None = optional("排水の終了日", note="続いているときは空欄")

    def conflicts(self) -> Iterator[BadValueError]:
        return in_order(self, "from_on", "water_returned_on")


class Activity(Checked):
    """One kind of work near the building, and when it was done."""

    type: Annotated[str, Choice(ACTIVITIES)] = needed("作業の種類")
    from_on: Day = needed("作業の開始日")
    until_on: Day | None = optional("作業の終了日")

    def conflicts(self) -> Iterator[BadValueError]:
        return in_order(self, "from_on", "until_on")


class Position(Checked):
    """How far the building's two ends are from the works."""

    near_m: Distance = needed("建物の近い端までの距離")
    far_m: Distance = needed("建物の遠い端までの距離")
    wall_height_m: Length | None = optional("組積造の壁の高さ", note="入力すると損傷区分を求めます")
    works_depth_m: Depth | None = optional("掘削の深さ")

    def conflicts(self) -> Iterator[BadValueError]:
        if self.far_m <= self.near_m:
            yield BadValueError(_("must be more than near_m"), "far_m")


class Footing(Model):
    """A strip footing as a grid of equal bays, from the building's near end to the far one."""

    frontage_m: Annotated[Exact, Quantity("m", 1, 100)] = needed("工事に沿う方向の基礎の長さ")
    bays_away: Annotated[int, Quantity("", 1, 12, whole=True)] = needed("工事から離れる方向の区画数")
    bays_along: Annotated[int, Quantity("", 1, 12, whole=True)] = needed("工事に沿う方向の区画数")
    width_m: Annotated[Exact, Quantity("m", "0.05", 3)] = needed("基礎の立上りの幅")
    height_m: Annotated[Exact, Quantity("m", "0.1", 5)] = needed("基礎のせい")
    sole_m: Annotated[Exact, Quantity("m", "0.1", 3)] = needed("基礎の底盤の幅")
    young_kpa: Annotated[Exact, Quantity("kPa", 10**5, 10**9)] = needed("基礎のヤング係数")


class Observations(Checked):
    """What was seen on site. What is left out was not observed. Water levels are depths at the building."""

    level_line: Name | None = optional("工事に向かう測線", note="水準測量の測線の名")
    works_side: Annotated[str, Choice({"start": "始点", "end": "終点"})] | None = optional("測線の工事側")
    near_settlement_mm: Settlement | None = optional("近い端の沈下量", note="不動点を基準とした値")
    far_settlement_mm: Settlement | None = optional("遠い端の沈下量")
    water_at_start_m: Depth | None = optional("着手時の地下水位")
    water_at_damage_m: Depth | None = optional("損害発生時の地下水位")
    water_lowest_m: Depth | None = optional("工事中の最低水位")
    water_after_m: Depth | None = optional("完了後の地下水位")
    ground_sank: Flag | None = optional("周辺の地表の沈下")
    damage_noticed_on: Day | None = optional("損害に気付いた日")
    inflow: Flag | None = optional("工事による湧水")
    inflow_from_on: Day | None = optional("湧水の発生日")
    inflow_m3_day: Annotated[Exact, Quantity("m3/日", 0, 10**6)] | None = optional("湧水量")
    other_works: Flag | None = optional("他の工事等")
    other_works_detail: Prose | None = optional("他の工事等の内容")

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault if the settlement is given two ways, or an inflow is both denied and described."""
        yield from together(self, "level_line", "works_side")
        yield from one_way(self, "level_line", "far_settlement_mm")
        if self.inflow is False and (self.inflow_from_on or self.inflow_m3_day):
            yield BadValueError(_("is false, yet the inflow has a date or a volume"), "inflow")


class Earthquake(Model):
    """An earthquake that may be a rival cause, with the record of a liquefaction study for it."""

    name: Name = needed("地震名")
    date: Day = needed("発生日")
    study: LinkedFile | None = optional(
        "液状化判定の記録", note="この地震の加速度で判定した記録（JSON 又は PDF）"
    )
    sand_boils: Flag | None = optional("噴砂")


class WorkedGround(Ground):
    """The ground, what the works change in it, and when. A claim and a project share these fields."""

    change: Change = needed("工事による変化")
    schedule: Schedule = needed("工程")
    activities: Annotated[list[Activity] | None, EmptyIsOmitted] = optional(
        "建物の近くの作業", max_length=100
    )

    def conflicts(self) -> Iterator[BadValueError]:
        """Also yields a fault if the water's return is given in days, or without any change of water."""
        yield from super().conflicts()
        if self.change.water_returns_day is not None:
            yield BadValueError(
                _("a claim gives this as a date, in schedule.water_returned_on"),
                "change",
                "water_returns_day",
            )
        if self.schedule.water_returned_on and not self.change.moves_water:
            yield BadValueError(_("needs a change of water"), "schedule", "water_returned_on")

    def modelled(self) -> list[str]:
        """Returns the types of activity that a prediction from this change covers."""
        change = self.change
        given = {
            "dewatering": change.moves_water,
            "loading": change.loads or change.surcharge_kpa,
            "open_cut": change.open_cut,
            "tunnel": change.tunnel,
        }
        return [name for name, is_given in given.items() if is_given]

    def not_modelled(self) -> list[str]:
        """Returns the types of the listed activities that the prediction leaves out, each once."""
        modelled = self.modelled()
        return list(dict.fromkeys(each.type for each in self.activities or () if each.type not in modelled))


class CauseGround(WorkedGround):
    """The ground at one building, with what was observed there."""

    position: Position = needed("位置")
    footing: Footing | None = optional("布基礎", note="入力すると、基礎の剛性を考慮したたわみを求めます")
    old_fill_on: Day | None = optional("敷地の盛土の施工日", note="工事と無関係に続く二次圧密を見込みます")
    observations: Observations = optional("観測", Observations)
    earthquake: Earthquake | None = optional("地震")
