"""The case file of a three-dimensional calculation."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import accumulate
from typing import Annotated, Any, Literal

from claims.base.errors import BadValueError
from claims.base.exact import Exact, write_exact
from claims.base.messages import _
from claims.base.validation import required
from claims.fields.models import CaseModel, Checked, Length, Model, Name, needed, one_way, optional
from claims.fields.scalars import Choice, Quantity
from claims.kinds.soil.change import Distance
from claims.kinds.soil.model import DRAINAGE, Depth, UnitWeight, WaterWeight, lighter_than_water, water_weight

BASES = {"rollers": "ローラー", "fixed": "固定"}
Modulus = Annotated[Exact, Quantity("kPa", 10**6, 10**9)]
Size = Annotated[Exact, Quantity("m", "0.05", 10)]
Count = Annotated[int, Quantity("", 0, 50, whole=True)]
Permeability = Annotated[Exact, Quantity("m/日", "1e-9", 1000)]


def _pair(heading: str, note: str) -> Any:
    return needed(heading, note, min_length=2, max_length=2)


class Layer(Checked):
    """An elastic layer. One with a permeability consolidates, and one with a fall of head drains at once."""

    name: Name = needed("層の名称")
    thickness_m: Annotated[Exact, Quantity("m", "0.05", 500)] = needed("層厚")
    unit_weight_kn_m3: UnitWeight = needed("単位体積重量")
    young_kpa: Annotated[Exact, Quantity("kPa", 10, 10**7)] = needed("変形係数", "排水条件での値")
    poisson: Annotated[Exact, Quantity("", 0, "0.45")] = needed("ポアソン比", "排水条件での値")
    permeability_m_day: Permeability | None = optional("透水係数")
    horizontal_permeability_m_day: Permeability | None = optional("水平方向の透水係数")
    head_drop_m: Annotated[Exact, Quantity("m", 0, 200)] | None = optional(
        "水頭の低下量", note="砂層など直ちに排水する層に、透水係数の代わりに入力します。低下しない層は0"
    )

    def conflicts(self) -> Iterator[BadValueError]:
        yield from one_way(self, "permeability_m_day", "head_drop_m", needed=True)
        yield from one_way(self, "horizontal_permeability_m_day", "head_drop_m")


class Frame(Model):
    """The stiffness and the sections of the beams and columns. Without it, the building is flexible."""

    young_kpa: Modulus = needed("架構のヤング係数")
    shear_kpa: Annotated[Exact, Quantity("kPa", 10**5, 10**9)] = needed("架構のせん断弾性係数")
    foundation_beam_m: list[Size] = _pair("基礎梁の断面", "幅、せい")
    beam_m: list[Size] | None = optional("梁の断面", note="幅、せい", min_length=2, max_length=2)
    column_m: list[Size] | None = optional("柱の断面", note="X方向、Y方向", min_length=2, max_length=2)


class Piles(Checked):
    """Tubular friction piles, with their number under each inner, edge and corner column."""

    length_m: Annotated[Exact, Quantity("m", 1, 150)] = needed("杭長")
    diameter_m: Size = needed("杭径")
    wall_m: Annotated[Exact, Quantity("m", "0.002", 5)] = needed("杭の肉厚", "中実の杭は杭径の2分の1")
    young_kpa: Modulus = needed("杭のヤング係数")
    shear_kpa: Annotated[Exact, Quantity("kPa", 10**5, 10**9)] | None = optional(
        "杭のせん断弾性係数", note="杭はねじりを負担しないものとするため、結果に影響しません"
    )
    inner: Count = needed("中柱の杭の本数")
    edge: Count = needed("側柱の杭の本数")
    corner: Count = needed("隅柱の杭の本数")
    friction_factor: Annotated[Exact, Quantity("", "0.01", 2)] = needed(
        "周面摩擦係数", "有効土被り圧に対する比"
    )
    slip_m: Annotated[Exact, Quantity("m", "0.001", "0.5")] = needed("摩擦力が上限に達するすべり量")

    def conflicts(self) -> Iterator[BadValueError]:
        if 2 * self.wall_m > self.diameter_m:
            yield BadValueError(_("is more than half the diameter"), "wall_m")


class Building(Checked):
    """A building on a square grid of columns, in the middle of the plot."""

    spans: list[Annotated[int, Quantity("", 1, 12, whole=True)]] = _pair("スパン数", "X方向、Y方向")
    span_m: Annotated[Exact, Quantity("m", "0.5", 30)] = needed("スパン")
    storeys: Annotated[int, Quantity("", 0, 15, whole=True)] = needed("階数", "基礎梁だけを考慮するときは0")
    storey_m: Annotated[Exact, Quantity("m", 1, 20)] = needed("階高")
    pressure_kpa: Annotated[Exact, Quantity("kPa", 0, 2000)] | None = optional(
        "建物の荷重", note="新築の建物について入力します。既存の建物は空欄"
    )
    frame: Frame | None = optional("架構")
    piles: Piles | None = optional("杭")

    def half(self, axis: int) -> Fraction:
        """Returns half the building's length along x (0) or y (1), in m."""
        return Fraction(self.spans[axis] * self.span_m, 2)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a section that the storeys lack, and piles that stand under no column."""
        if self.frame and self.storeys:
            for name in ("beam_m", "column_m"):
                if getattr(self.frame, name) is None:
                    yield BadValueError(required(), "frame", name)
        if piles := self.piles:
            under_edges = piles.edge > 0 and max(self.spans) > 1
            under_inner = piles.inner > 0 and min(self.spans) > 1
            if not any((piles.corner, under_edges, under_inner)):
                yield BadValueError(_("needs at least {count}", count=1), "piles", "corner")


class Lowering(Model):
    """How the fall of head fades with distance from the works.

    They lie on the side of negative x: a trench along y, or with `radius_m` a shaft.
    """

    distance_m: Distance = needed("工事から建物の近い端までの距離")
    influence_radius_m: Length = needed("影響半径")
    radius_m: Length | None = optional("立坑の半径", note="開削溝は空欄")


class Mesh(Model):
    """The size of even cells, in place of the graded grid that would be chosen."""

    cell_m: Annotated[Exact, Quantity("m", "0.1", 100)] = needed("要素の幅")
    cell_depth_m: Annotated[Exact, Quantity("m", "0.05", 100)] = needed("要素の厚さ")


class BuildingStudy(CaseModel):
    """A building that settles under its own weight, under a fall of head, or under both."""

    kind: Literal["building_settlement"] = needed("種別")
    site: Name | None = optional("地点")
    unit_weight_water_kn_m3: WaterWeight = water_weight()
    water_table_m: Depth = needed("地下水位")
    plot_m: list[Annotated[Exact, Quantity("m", "0.5", 2000)]] = _pair("解析範囲", "X方向、Y方向")
    base: Annotated[str, Choice(BASES)] = needed("底面の条件")
    drainage: Annotated[str, Choice(DRAINAGE)] = needed("排水条件", "解析範囲の上面と底面")
    days: list[Annotated[int, Quantity("日", 0, 10**5, whole=True)]] = needed(
        "経過日数", min_length=1, max_length=50
    )
    building: Building = needed("建物")
    lowering: Lowering | None = optional("水位低下の広がり", note="一様に低下するときは空欄")
    mesh: Mesh | None = optional("要素分割", note="空欄のときは自動で分割します")
    layers: list[Layer] = needed("地層", min_length=1, max_length=50)

    def bottoms(self) -> list[Exact]:
        return list(accumulate(layer.thickness_m for layer in self.layers))

    @property
    def lowers(self) -> bool:
        return any(layer.head_drop_m for layer in self.layers)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a case in which nothing would settle, or whose plot cannot hold the building and works."""
        building = self.building
        bottom = self.bottoms()[-1]
        if not (building.pressure_kpa or self.lowers):
            yield BadValueError(_("give a change of water or a load"), "building", "pressure_kpa")
        lowered = [end for layer, end in zip(self.layers, self.bottoms(), strict=True) if layer.head_drop_m]
        if lowered and max(lowered) <= self.water_table_m:
            yield BadValueError(_("is below every layer whose head falls"), "water_table_m")
        if self.lowering and not self.lowers:
            yield BadValueError(_("needs a change of water"), "lowering")
        for axis, size in enumerate(self.plot_m):
            least = 2 * building.half(axis)
            if self.lowering and axis == 0:
                least += 2 * self.lowering.distance_m
            if size < least:
                cause = _(
                    "must be at least {size} m, to hold the building and any works", size=f"{float(least):g}"
                )
                yield BadValueError(cause, "plot_m", axis)
        if building.piles and building.piles.length_m >= bottom:
            cause = _(
                "must end above the base at {bottom} m; add the layers below", bottom=write_exact(bottom)
            )
            yield BadValueError(cause, "building", "piles", "length_m")
        if self.drainage == "bottom" and self.water_table_m:
            yield BadValueError(
                _("the ground above the water table drains, so the top cannot be sealed"), "drainage"
            )
        yield from lighter_than_water(self.layers, self.water_table_m, self.unit_weight_water_kn_m3)
