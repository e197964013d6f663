"""The case file of a liquefaction study."""

from collections.abc import Iterator
from typing import Annotated, Literal

from claims.base.errors import BadValueError
from claims.base.exact import Exact, write_exact
from claims.base.messages import _
from claims.base.validation import required
from claims.fields.models import CaseModel, Flag, Length, Model, Name, needed, optional
from claims.fields.scalars import Choice, Quantity
from claims.kinds.soil.model import Depth, Ground, Percent, Pressure

METHODS = {"aij-2001": "建築基礎構造設計指針（2001）", "aij-2019": "建築基礎構造設計指針（2019）"}


class Test(Model):
    """A standard penetration test, with any laboratory values and the engineer's own chart readings."""

    depth_m: Annotated[Exact, Quantity("m", 0, 1000, above=True)] = needed("深さ")
    n: Annotated[Exact, Quantity("", 0, 10**4)] | None = optional(
        "N値", note="柱状図の試験に値を加えるときは空欄"
    )
    fines_percent: Percent | None = optional("細粒分含有率")
    clay_percent: Percent | None = optional("粘土分含有率")
    plasticity_index: Annotated[Exact, Quantity("", 0, 1000)] | None = optional("塑性指数")
    assess: Flag | None = optional("判定対象", note="技術者の判断で対象に含める又は除くとき")
    delta_nf: Annotated[Exact, Quantity("", 0, 30)] | None = optional("ΔNfの読取値")
    resistance: Annotated[Exact, Quantity("", 0, 5, above=True)] | None = optional("液状化抵抗比の読取値")
    strain_percent: Annotated[Exact, Quantity("%", 0, 30)] | None = optional("γcyの読取値")


class House(Model):
    """A house on the site, whose penetration into the liquefied ground is wanted."""

    width_m: Length = needed("幅")
    length_m: Length = needed("長さ")
    pressure_kpa: Pressure = needed("接地圧")
    stiffness_ratio: Annotated[Exact, Quantity("", 0, 1, above=True)] = needed(
        "液状化層の剛性低下率", "ガイダンスの試算は 1/100～1/1000"
    )


class LiquefactionStudy(Ground, CaseModel):
    """One boring under one earthquake, as it is now and perhaps with the water lowered."""

    kind: Literal["liquefaction_potential"] = needed("種別")
    site: Name | None = optional("地点")
    method: Annotated[str, Choice(METHODS)] = needed("方法")
    magnitude: Annotated[Exact, Quantity("", 5, "9.5")] = needed("マグニチュード")
    acceleration_gal: Annotated[Exact, Quantity("gal", 10, 3000)] = needed("地表面加速度")
    lowered_water_table_m: Depth | None = optional("対策後の地下水位")
    house: House | None = optional("建物")
    spt: list[Test] = optional("標準貫入試験", list, max_length=500)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields the faults of the ground, then those of the tests once any boring log has been read."""
        yield from super().conflicts()
        if self.boring and self.boring.content is None:
            return
        if not self.spt:
            yield BadValueError(_("needs at least {count}", count=1), "spt")
        bottom = sum(layer.thickness_m for layer in self.layers)
        has_typed_layers = bool(self.layers) and self.boring is None
        for row, test in enumerate(self.spt):
            if test.n is None:
                yield BadValueError(required(), "spt", row, "n")
            if has_typed_layers and test.depth_m > bottom:
                yield BadValueError(
                    _("is below the last layer, which ends at {bottom} m", bottom=write_exact(bottom)),
                    "spt",
                    row,
                    "depth_m",
                )
        depths = [test.depth_m for test in self.spt]
        for row, depth in enumerate(depths):
            if depth in depths[:row]:
                yield BadValueError(
                    _("{value} is used twice", value=write_exact(depth)), "spt", row, "depth_m"
                )
        if self.lowered_water_table_m is not None and self.lowered_water_table_m <= (self.water_table_m or 0):
            yield BadValueError(_("must be deeper than the present water table"), "lowered_water_table_m")
