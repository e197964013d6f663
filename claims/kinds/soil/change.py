"""What the works do to the ground."""

from collections.abc import Iterator
from typing import Annotated

from claims.base.errors import BadValueError
from claims.base.exact import Exact
from claims.base.messages import _
from claims.base.validation import required
from claims.fields.models import Checked, Length, Model, Ratio, needed, one_way, optional
from claims.fields.scalars import Choice, Quantity
from claims.kinds.soil.model import Depth, Permeability, Pressure

Days = Annotated[Exact, Quantity("日", 0, 10**6)]
Distance = Annotated[Exact, Quantity("m", 0, 10**4)]


class Aquifer(Model):
    top_m: Depth = needed("上面の深さ")
    head_drop_m: Annotated[Exact, Quantity("m", 0, 200)] = needed("水頭の低下量")


class PoreDrop(Model):
    depth_m: Depth = needed("深さ")
    drop_kpa: Annotated[Exact, Quantity("kPa", -2000, 2000)] = needed("水圧の低下量")


class Load(Model):
    """A strip, or with `length_m` a rectangle whose middle faces the point."""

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

    def conflicts(self) -> Iterator[BadValueError]:
        yield from one_way(self, "influence_radius_m", "permeability_m_s", needed=True)
        if self.shape == "shaft" and self.radius_m is None:
            yield BadValueError(required(), "radius_m")


class Stage(Model):
    day: Days = needed("経過日数")
    share: Ratio = needed("載荷の割合")


class Change(Checked):
    water_table_m: Depth | None = optional("低下後の地下水位")
    surcharge_kpa: Annotated[Exact, Quantity("kPa", 0, 10**4)] | None = optional("広い盛土の荷重")
    water_returns_day: Days | None = optional("水位が戻る日", note="開始からの日数")
    aquifer: Aquifer | None = optional("被圧帯水層")
    drawdown: Drawdown | None = optional("水位低下の広がり")
    pore_pressures: list[PoreDrop] | None = optional("間隙水圧の実測", min_length=2, max_length=200)
    loads: list[Load] = optional("局所荷重", list, max_length=50)
    stages: list[Stage] = optional("載荷の経過", list, max_length=50)

    @property
    def moves_water(self) -> bool:
        return (self.water_table_m, self.aquifer, self.pore_pressures) != (None, None, None)

    def conflicts(self) -> Iterator[BadValueError]:
        yield from one_way(self, "aquifer", "pore_pressures")
        if not (self.moves_water or self.loads or self.surcharge_kpa is not None):
            yield BadValueError(_("give a change of water or a load"))
        for name in ("drawdown", "water_returns_day"):
            if getattr(self, name) is not None and not self.moves_water:
                yield BadValueError(_("needs a change of water"), name)
        for name, key, rows in (
            ("pore_pressures", "depth_m", self.pore_pressures or []),
            ("stages", "day", self.stages),
        ):
            values = [getattr(row, key) for row in rows]
            yield from (
                BadValueError(_("must rise from row to row"), name, row, key)
                for row in range(1, len(values))
                if values[row] <= values[row - 1]
            )
        if self.stages and self.stages[-1].share != 1:
            yield BadValueError(
                _("the last stage must be the whole change, 100%"), "stages", len(self.stages) - 1, "share"
            )
