"""What the works do to the ground."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Annotated

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.base.validation import required
from claims.fields.models import Checked, Flag, Length, Model, Ratio, needed, one_way, optional, together
from claims.fields.scalars import Choice, Quantity
from claims.kinds.soil.model import Depth, Permeability, Pressure

Days = Annotated[Exact, Quantity("日", 0, 10**6)]
Distance = Annotated[Exact, Quantity("m", 0, 10**4)]
SUPPORTS = {"braced": "切梁式", "cantilever": "自立式"}


class Aquifer(Model):
    """A confined aquifer whose head falls."""

    top_m: Depth = needed("上面の深さ")
    head_drop_m: Annotated[Exact, Quantity("m", 0, 200)] = needed("水頭の低下量")


class PoreDrop(Model):
    """A measured fall of pore pressure at one depth."""

    depth_m: Depth = needed("深さ")
    drop_kpa: Annotated[Exact, Quantity("kPa", -2000, 2000)] = needed("水圧の低下量")


class Load(Model):
    """A load on a strip, or with `length_m` on a rectangle whose middle faces the point."""

    pressure_kpa: Pressure = needed("荷重強度")
    width_m: Length = needed("幅")
    length_m: Length | None = optional("長さ", note="帯状荷重は空欄")
    distance_m: Annotated[Exact, Quantity("m", -(10**4), 10**4)] = optional(
        "手前の縁までの距離", 0, "計算地点が荷重の下にあるときは負の値"
    )


class Drawdown(Checked):
    """How the lowering of the water falls off with distance."""

    shape: Annotated[str, Choice({"shaft": "立坑・井戸", "trench": "開削溝"})] = needed("形状")
    radius_m: Length | None = optional("立坑の半径")
    influence_radius_m: Length | None = optional("影響半径")
    permeability_m_s: Permeability | None = optional(
        "帯水層の透水係数", note="影響半径をシーハルトの式で求めるとき"
    )
    observed_distance_m: Length | None = optional(
        "水位低下を観測した距離", note="影響半径を観測値から求めるとき"
    )
    observed_drop_m: Length | None = optional("観測した水位低下量")

    def conflicts(self) -> Iterator[BadValueError]:
        yield from one_way(self, "influence_radius_m", "permeability_m_s", "observed_drop_m", needed=True)
        yield from together(self, "observed_drop_m", "observed_distance_m")
        if self.shape == "shaft" and self.radius_m is None:
            yield BadValueError(required(), "radius_m")


class Well(Checked):
    """Pumping from a confined aquifer: by Theis with `storage`, or steady under a leaking clay."""

    aquifer_top_m: Depth = needed("帯水層の上面の深さ")
    transmissivity_m2_day: Annotated[Exact, Quantity("m2/日", "0.01", 10**5)] = needed("透水量係数")
    rate_m3_day: Annotated[Exact, Quantity("m3/日", 0, 10**6, above=True)] | None = optional("揚水量")
    observed_distance_m: Length | None = optional("観測井までの距離", note="揚水量の代わりに入力します")
    observed_drop_m: Length | None = optional("観測井の水頭低下量")
    storage: Annotated[Exact, Quantity("", "1e-7", "0.5")] | None = optional("貯留係数")
    pumping_days: Annotated[Exact, Quantity("日", "0.01", 10**5)] | None = optional("揚水の日数")
    clay_thickness_m: Length | None = optional("漏水する粘土層の厚さ")
    clay_permeability_m_s: Permeability | None = optional("漏水する粘土層の透水係数")

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields what is given in two ways, or without the value that goes with it."""
        yield from one_way(self, "rate_m3_day", "observed_drop_m")
        yield from one_way(self, "storage", "clay_thickness_m", needed=True)
        yield from together(self, "observed_drop_m", "observed_distance_m")
        yield from together(self, "storage", "pumping_days")
        yield from together(self, "clay_thickness_m", "clay_permeability_m_s")


class Tunnel(Checked):
    """A bored tunnel, whose loss of ground makes a trough at the surface."""

    diameter_m: Annotated[Exact, Quantity("m", "0.1", 30)] = needed("トンネルの外径")
    axis_depth_m: Annotated[Exact, Quantity("m", "0.5", 200)] = needed("トンネル中心の深さ")
    volume_loss: Ratio = needed("体積損失率", "通常は0.5～2%")
    trough_k: Annotated[Exact, Quantity("", "0.1", 1)] = needed(
        "沈下幅の係数", "砂0.35、硬い粘土0.5、軟弱な粘土0.6"
    )
    twin_spacing_m: Length | None = optional(
        "併設トンネルの中心間隔", note="同じトンネルが建物から遠い側にもう1本あるとき"
    )

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a tunnel that breaks the surface, or a loss of volume beyond the formula's range."""
        if 2 * self.axis_depth_m <= self.diameter_m:
            yield BadValueError(_("leaves no ground over the tunnel"), "axis_depth_m")
        if self.volume_loss * 10 > 1:
            yield BadValueError(
                _("is over 10%, beyond the formula's range. Write 1% for one per cent"), "volume_loss"
            )


class OpenCut(Checked):
    """An excavation. The settlement behind it is stated, or follows from its wall or its soil."""

    depth_m: Annotated[Exact, Quantity("m", "0.5", 100)] = needed("開削の深さ")
    max_settlement_mm: Annotated[Exact, Quantity("mm", 0, 2000)] | None = optional("背面の最大沈下量")
    wall_deflection_mm: Annotated[Exact, Quantity("mm", 0, 2000)] | None = optional("土留め壁の最大変位")
    soft_clay: Flag | None = optional("軟弱な粘性土の掘削", note="沈下量も変位も計測していないとき")
    support: Annotated[str, Choice(SUPPORTS)] | None = optional("支保")

    def conflicts(self) -> Iterator[BadValueError]:
        return one_way(self, "max_settlement_mm", "wall_deflection_mm", "soft_clay", needed=True)


class Vibration(Model):
    """The level of vibration at a reference distance, and how the ground damps it."""

    level_db: Annotated[Exact, Quantity("dB", 30, 130)] = needed("基準点の振動レベル")
    reference_m: Length = needed("基準点までの距離")
    damping: Annotated[Exact, Quantity("", 0, "0.1")] = needed("内部減衰係数", "0.01～0.04")


class Stage(Model):
    """The share of the change that is in place by a given day."""

    day: Days = needed("経過日数")
    share: Ratio = needed("載荷の割合")


def _not_rising(rows: Sequence[Model], table: str, key: str) -> Iterator[BadValueError]:
    for row, (earlier, later) in enumerate(pairwise(rows), 1):
        if getattr(later, key) <= getattr(earlier, key):
            yield BadValueError(_("must rise from row to row"), table, row, key)


class Change(Checked):
    """All that the works do to the ground: to its water, by loads, by digging and by vibration."""

    water_table_m: Depth | None = optional("低下後の地下水位")
    surcharge_kpa: Annotated[Exact, Quantity("kPa", 0, 10**4)] | None = optional("広い盛土の荷重")
    water_returns_day: Days | None = optional("水位が戻る日", note="開始からの日数")
    aquifer: Aquifer | None = optional("被圧帯水層")
    drawdown: Drawdown | None = optional("水位低下の広がり")
    pore_pressures: list[PoreDrop] | None = optional("間隙水圧の実測", min_length=2, max_length=200)
    well: Well | None = optional("井戸")
    tunnel: Tunnel | None = optional("トンネル")
    open_cut: OpenCut | None = optional("開削")
    vibration: Vibration | None = optional("振動")
    loads: list[Load] = optional("局所荷重", list, max_length=50)
    stages: list[Stage] = optional("載荷の経過", list, max_length=50)

    @property
    def moves_water(self) -> bool:
        """Whether the water table or any pore pressure changes."""
        ways = (self.water_table_m, self.aquifer, self.pore_pressures, self.well)
        return any(each is not None for each in ways)

    @property
    def loses_ground(self) -> bool:
        return bool(self.tunnel or self.open_cut)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a change that does nothing, a detail of water that does not move, or rows out of order."""
        yield from one_way(self, "aquifer", "pore_pressures", "well")
        adds_load = bool(self.loads) or self.surcharge_kpa is not None
        if not any((self.moves_water, adds_load, self.loses_ground, self.vibration)):
            yield BadValueError(_("give a change of water or a load"))
        for name in ("drawdown", "water_returns_day"):
            if getattr(self, name) is not None and not self.moves_water:
                yield BadValueError(_("needs a change of water"), name)
        yield from _not_rising(self.pore_pressures or [], "pore_pressures", "depth_m")
        yield from _not_rising(self.stages, "stages", "day")
        if self.stages and self.stages[-1].share != 1:
            yield BadValueError(
                _("the last stage must be the whole change, 100%"), "stages", len(self.stages) - 1, "share"
            )
