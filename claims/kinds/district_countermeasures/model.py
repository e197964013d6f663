"""The case file of a district. Layers, tests and stresses are flat tables, whose rows name their site."""

from collections.abc import Iterator
from typing import Annotated, Literal

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.base.validation import not_one_of, required
from claims.fields.models import (
    CaseModel,
    Checked,
    Flag,
    Length,
    LinkedFile,
    Model,
    Name,
    Ratio,
    needed,
    one_way,
    optional,
    repeated,
    together,
)
from claims.fields.scalars import Choice, Quantity
from claims.kinds.liquefaction_potential.model import METHODS, House, Test
from claims.kinds.soil.model import Depth, LaboratoryValues, Layer, WaterWeight, water_weight

AIMS = {"target": "目標水準", "mitigation": "軽減策"}
LEVELS = {"level_1": "レベル1地震動", "level_2": "レベル2地震動"}
Extent = Annotated[Exact, Quantity("m2", 0, 10**8, above=True)]
Houses = Annotated[int, Quantity("", 0, 10**6, whole=True)]
Offset = Annotated[Exact, Quantity("m", -(10**6), 10**6)]
Rain = Annotated[Exact, Quantity("mm", 0, 10**4, above=True)]
Strength = Annotated[Exact, Quantity("N/mm2", 0, 100, above=True)]


class Site(Checked):
    """One boring of the district. Its place is needed only for the tilt of the ground between sites."""

    name: Name = needed("地点名")
    boring: LinkedFile | None = optional("柱状図ファイル", note="ボーリング交換用データ（XML）のファイル名")
    water_table_m: Depth | None = optional("地下水位", note="柱状図の水位を使うときは空欄")
    ground_type: Annotated[int, Quantity("", 1, 6, whole=True)] | None = optional(
        "地質タイプ", note="ガイダンス資料編5-3の1～6"
    )
    x_m: Offset | None = optional("X座標")
    y_m: Offset | None = optional("Y座標")

    def conflicts(self) -> Iterator[BadValueError]:
        return together(self, "x_m", "y_m")


class OfSite(Model):
    """The first column of each flat table: the site that the row belongs to."""

    site: Name = needed("地点名")


class SiteLayer(Layer, OfSite):
    """A layer at one site. A site's layers are listed from the surface down."""


class SiteTest(Test, OfSite):
    """A standard penetration test at one site."""


class Stress(OfSite, Checked):
    """The largest shear stress at one depth inside the grid walls, from a separate analysis."""

    depth_m: Depth = needed("深さ")
    shear_kpa: Annotated[Exact, Quantity("kPa", 0, 10**4)] = needed("最大せん断応力")

    def conflicts(self) -> Iterator[BadValueError]:
        if self.depth_m and not self.shear_kpa:
            yield BadValueError(_("can be 0 only at the surface"), "shear_kpa")


class JudgedHouse(House):
    """A typical house, with the level of shaking that decides how far it may sink and tilt."""

    shaking: Annotated[str, Choice(LEVELS)] = needed("地震動のレベル")


class Trial(Model):
    """The rain and the drained water of a field trial, which give the share that infiltrates."""

    area_m2: Extent = needed("実験区域の面積")
    rain_mm: Rain = needed("実験期間の降水量")
    drained_m3: Annotated[Exact, Quantity("m3", 0, 10**9, above=True)] = needed("実験期間の排水量")


class Pit(Model):
    """A drainage pit, which takes the water of its share of the area."""

    name: Name = needed("排水ピットの名称")
    area_m2: Extent = needed("受け持つ面積")


class Spacing(Checked):
    """What Hooghoudt's formula needs to give the spacing of the drains."""

    permeability_m_day: Annotated[Exact, Quantity("m/日", "0.001", 1000)] = needed("透水係数")
    depth_below_m: Annotated[Exact, Quantity("m", "0.1", 200)] = needed("排水管から不透水層までの深さ")
    radius_m: Annotated[Exact, Quantity("m", "0.01", 2)] = needed("排水管の半径")
    allowed_rise_m: Annotated[Exact, Quantity("m", "0.01", 10)] = needed("管の中間で許容する水位の上昇")
    recharge_mm_day: Rain | None = optional("1日当たりの浸透量", note="空欄のときは年間の平均")
    planned_m: Annotated[Exact, Quantity("m", 1, 2000)] | None = optional("計画する管の間隔")

    def conflicts(self) -> Iterator[BadValueError]:
        if self.planned_m and self.planned_m < 10 * self.radius_m:
            yield BadValueError(_("is under five diameters of the drain"), "planned_m")


class Leakage(Model):
    """The layer through which water leaks up from below."""

    permeability_m_day: Annotated[Exact, Quantity("m/日", "1e-9", 10)] = needed("下位の層の透水係数")
    thickness_m: Length = needed("下位の層の厚さ")
    head_m: Length = needed("下位の層の上下の水頭差")


class Drains(Checked):
    """The drains that lower the water, and the rain that they must carry away."""

    area_m2: Extent = needed("集水面積")
    rain_mm_year: Rain = needed("年間降水量")
    infiltration: Ratio | None = optional("浸透率")
    trial: Trial | None = optional("実証実験の水収支", note="浸透率の代わりに入力します")
    leakage: Leakage | None = optional("下位の層からの漏水")
    spacing: Spacing | None = optional("排水管の間隔")
    pits: list[Pit] = optional("排水ピット", list, max_length=100)

    def conflicts(self) -> Iterator[BadValueError]:
        return one_way(self, "infiltration", "trial", needed=True)


class Walls(Checked):
    """The improved soil of the grid walls. Its strength is given, or follows from the design strength."""

    design_strength_n_mm2: Strength | None = optional("設計基準強度")
    variation: Annotated[Exact, Quantity("", 0, "0.7")] | None = optional("強度の変動係数")
    strength_n_mm2: Strength | None = optional("一軸圧縮強さ", note="設計基準強度の代わりに入力します")
    poisson: Annotated[Exact, Quantity("", 0, "1/2")] | None = optional("改良体のポアソン比")

    def conflicts(self) -> Iterator[BadValueError]:
        yield from one_way(self, "design_strength_n_mm2", "strength_n_mm2", needed=True)
        yield from one_way(self, "variation", "strength_n_mm2")


class Conditions(Checked):
    """What the recovery schemes ask of a district. What is left out leaves its scheme open."""

    area_m2: Extent | None = optional("区域の面積")
    houses: Houses | None = optional("区域内の家屋の戸数")
    poor_houses: Houses | None = optional("不良住宅の戸数")
    destroyed_houses: Houses | None = optional("全壊の罹災証明書が交付された戸数")
    estate_houses: Houses | None = optional("移転先の住宅団地の戸数")
    hazard_zone: Flag | None = optional("災害危険区域の指定", note="指定の予定を含みます")
    fireproof_share: Ratio | None = optional("耐火建築物の割合")
    in_plan_area: Flag | None = optional("液状化対策事業計画の区域内")
    treated_together: Flag | None = optional("公共施設と宅地の一体的な対策")
    consent_share: Ratio | None = optional("宅地の所有者等の同意の割合")
    urban: Flag | None = optional("人口集中地区又は都市計画区域")
    cadastre_surveyed: Flag | None = optional("地籍調査の実施済み")

    def conflicts(self) -> Iterator[BadValueError]:
        for name in ("poor_houses", "destroyed_houses"):
            if self.houses is not None and (getattr(self, name) or 0) > self.houses:
                yield BadValueError(_("is more than the district's houses"), name)


class District(CaseModel):
    """A district's borings under one earthquake, with the countermeasures to be studied."""

    kind: Literal["district_countermeasures"] = needed("種別")
    district: Name = needed("地区名")
    method: Annotated[str, Choice(METHODS)] = needed("方法")
    magnitude: Annotated[Exact, Quantity("", 5, "9.5")] = needed("マグニチュード")
    acceleration_gal: Annotated[Exact, Quantity("gal", 10, 3000)] = needed("地表面加速度")
    unit_weight_water_kn_m3: WaterWeight = water_weight()
    aim: Annotated[str, Choice(AIMS)] = optional("対策の水準", "target")
    lowered_water_table_m: Annotated[Exact, Quantity("m", 0, 20)] | None = optional(
        "計画する地下水位", note="空欄のときは、全地点で水準を満たす最も浅い水位"
    )
    house: JudgedHouse | None = optional("建物")
    drains: Drains | None = optional("排水管")
    walls: Walls | None = optional("格子状改良")
    conditions: Conditions = optional("地区の状況", Conditions)
    sites: list[Site] = needed("調査地点", min_length=1, max_length=100)
    soils: list[LaboratoryValues] = optional("柱状図に当てはめる土質定数", list, max_length=300)
    layers: list[SiteLayer] = optional("地層", list, max_length=3000)
    spt: list[SiteTest] = optional("標準貫入試験", list, max_length=5000)
    stresses: list[Stress] = optional("格子内のせん断応力", list, max_length=5000)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields rows of no site, anything given twice, and stresses without walls."""
        names = [site.name for site in self.sites]
        yield from (BadValueError(each.cause, "sites", *each.path) for each in repeated(names, "name"))
        for table in ("layers", "spt", "stresses"):
            for row, each in enumerate(getattr(self, table)):
                if each.site not in names:
                    yield BadValueError(not_one_of(each.site, names), table, row, "site")
        depths = (f"{stress.site} {float(stress.depth_m):g}" for stress in self.stresses)
        for fault in repeated(depths, "depth_m"):
            yield BadValueError(fault.cause, "stresses", *fault.path)
        # A site without a place stands in the list as its row, which equals no other.
        places = (
            row if site.x_m is None else f"{site.x_m}, {site.y_m}" for row, site in enumerate(self.sites)
        )
        for fault in repeated(places, "x_m"):
            yield BadValueError(fault.cause, "sites", *fault.path)
        if self.stresses and not self.walls:
            yield BadValueError(required(), "walls")
