"""The ground under a site, as a case describes it."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Annotated, Any

from claims.base.errors import BadValueError, refusal
from claims.base.exact import Exact, parse_exact, write_exact
from claims.base.messages import Message, _
from claims.base.validation import required
from claims.fields.models import (
    Checked,
    DerivedFrom,
    Flag,
    LinkedFile,
    Model,
    Name,
    Ratio,
    needed,
    one_way,
    optional,
    together,
)
from claims.fields.scalars import Choice, Quantity

SOILS = {
    "clay": "粘土",
    "silt": "シルト",
    "peat": "腐植土",
    "sand": "砂",
    "gravel": "礫",
    "fill": "盛土・埋土",
    "rock": "岩",
}
DRAINAGE = {"both": "両面排水", "top": "上面排水", "bottom": "下面排水"}
DEPOSITS = {
    "fill": "埋立・盛土",
    "alluvial": "沖積層",
    "aged_alluvial": "400年以上経た沖積層",
    "diluvial": "洪積層",
}
MAX_SUBLAYERS = 5000

Depth = Annotated[Exact, Quantity("m", 0, 1000)]
Percent = Annotated[Exact, Quantity("%", 0, 100)]
UnitWeight = Annotated[Exact, Quantity("kN/m3", 1, 30)]
WaterWeight = Annotated[Exact, Quantity("kN/m3", 9, 11)]
Pressure = Annotated[Exact, Quantity("kPa", 0, 10**5, above=True)]
VoidRatio = Annotated[Exact, Quantity("", "0.01", 30)]
Permeability = Annotated[Exact, Quantity("m/s", "1e-14", 1)]


def in_layer(name: str, cause: Message) -> Message:
    return _("layer {name}: {cause}", name=name, cause=cause)


def water_weight() -> Any:
    return optional("水の単位体積重量", parse_exact("9.81"))


def lighter_than_water(layers: Sequence[Any], water_table: Exact, water: Exact) -> Iterator[BadValueError]:
    """Yields each layer under the water table whose unit weight is no more than the water's."""
    bottoms = accumulate(layer.thickness_m for layer in layers)
    for row, (layer, bottom) in enumerate(zip(layers, bottoms, strict=True)):
        floats = layer.unit_weight_kn_m3 is not None and layer.unit_weight_kn_m3 <= water
        if floats and bottom > water_table:
            cause = _(
                "is not more than water's {water} kN/m3; give the total unit weight, not the submerged one",
                water=write_exact(water),
            )
            yield BadValueError(in_layer(layer.name, cause), "layers", row, "unit_weight_kn_m3")


class CurvePoint(Model):
    """One point of an e–log p curve."""

    p_kpa: Pressure = needed("圧力")
    e: VoidRatio = needed("間隙比")


class Compressibility(Model):
    """How a clay consolidates: by Cc, by mv, or by an e–log p curve."""

    e0: VoidRatio | None = optional("初期間隙比")
    cc: Annotated[Exact, Quantity("", 0, 20, above=True)] | None = optional("圧縮指数")
    cs: Annotated[Exact, Quantity("", 0, 20, above=True)] | None = optional("膨張指数")
    pc_kpa: Pressure | None = optional("圧密降伏応力")
    ocr: Annotated[Exact, Quantity("", 1, 100)] | None = optional(
        "過圧密比", note="圧密降伏応力の代わりに入力します"
    )
    c_alpha: Annotated[Exact, Quantity("", 0, 2)] | None = optional(
        "二次圧密係数", note="間隙比の変化による Cα"
    )
    mv_m2_kn: Annotated[Exact, Quantity("m2/kN", 0, "0.1", above=True)] | None = optional("体積圧縮係数")
    curve: list[CurvePoint] | None = optional("e-logp曲線", min_length=2, max_length=50)
    cv_m2_day: Annotated[Exact, Quantity("m2/日", "1e-9", 10**5)] | None = optional("圧密係数")
    permeability_m_s: Permeability | None = optional("粘土の透水係数", note="圧密係数の試験値がないとき")
    sheet_formula_k_cm_s: Annotated[Exact, Quantity("cm/s", "1e-9", 100)] | None = optional(
        "排水層の透水係数", note="検討書の式③による簡便法。推奨しません"
    )
    drainage: Annotated[str, Choice(DRAINAGE)] | None = optional("排水条件")
    sublayers: Annotated[int, Quantity("", 1, 1000, whole=True)] = optional("分割数", 1)

    def faults(self) -> Iterator[BadValueError]:
        """Yields the constants that do not go together. The layer reports them under its own name."""
        yield from one_way(self, "cc", "mv_m2_kn", "curve", needed=True)
        yield from one_way(self, "cv_m2_day", "permeability_m_s", "sheet_formula_k_cm_s")
        if self.e0 is None and (self.cc or self.cs):
            yield BadValueError(_("Cc and Cs need the void ratio e0"), "e0")
        if self.cs and self.cc and self.cs > self.cc:
            yield BadValueError(_("Cs cannot be more than Cc"), "cs")
        yield from one_way(self, "pc_kpa", "ocr")
        for name in ("pc_kpa", "ocr", "c_alpha"):
            if getattr(self, name) and not self.cc:
                yield BadValueError(_("is used only with Cc"), name)


class LayerName(Model):
    """The columns with which a table of layers begins."""

    name: Name = needed("層の名称")
    soil: Annotated[str, Choice(SOILS)] | None = optional("土質")
    thickness_m: Annotated[Exact, Quantity("m", 0, 1000, above=True)] = needed("層厚")


class LayerSelection(Model):
    """Picks the layers of a boring log that match all that is given. Later rows win."""

    at_depth_m: Depth | None = optional("層に含まれる深さ")
    name: Name | None = optional("層の名称")
    soil: Annotated[str, Choice(SOILS)] | None = optional("土質")


class SoilValues(Model):
    """The properties of a soil, whether they are given for a layer or laid over a boring log."""

    unit_weight_kn_m3: UnitWeight | None = optional("単位体積重量")
    unit_weight_above_water_kn_m3: UnitWeight | None = optional("地下水位以浅の単位体積重量")
    gs: Annotated[Exact, Quantity("", 1, 4, above=True)] | None = optional(
        "土粒子の比重", note="単位体積重量の代わりに、間隙比とともに入力します"
    )
    e: VoidRatio | None = optional("間隙比")
    sr: Ratio | None = optional("地下水位以浅の飽和度")
    modulus_kpa: Annotated[Exact, Quantity("kPa", 10, 10**8)] | None = optional("変形係数")
    poisson: Annotated[Exact, Quantity("", 0, "1/2")] | None = optional("ポアソン比")
    fines_percent: Percent | None = optional("細粒分含有率")
    clay_percent: Percent | None = optional("粘土分含有率")
    plasticity_index: Annotated[Exact, Quantity("", 0, 1000)] | None = optional("塑性指数")
    deposit: Annotated[str, Choice(DEPOSITS)] | None = optional("堆積年代")
    incompressible: Flag | None = optional(
        "沈下しない層", note="圧密の定数がない粘性土を、沈下しないものとするとき"
    )
    consolidation: Compressibility | None = optional("圧密")


class LaboratoryValues(SoilValues, LayerSelection):
    """Properties for those layers of a boring log that the row picks."""

    corrected_soil: Annotated[str, Choice(SOILS)] | None = optional(
        "訂正後の土質", note="名称から判別した土質を改めるとき"
    )


class SoilTable(Model):
    """An office's standard values, for any log."""

    soils: list[LaboratoryValues] = needed("標準の土質定数", max_length=1000)


class Layer(SoilValues, LayerName, Checked):
    """One layer of the ground. Layers are listed from the surface down."""

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields the values that do not go together, each with the name of the layer."""
        faults = [
            *one_way(self, "unit_weight_kn_m3", "gs", needed=True),
            *one_way(self, "unit_weight_above_water_kn_m3", "sr"),
            *(together(self, "gs", "e", "sr") if self.sr is not None else together(self, "gs", "e")),
            *together(self, "modulus_kpa", "poisson"),
        ]
        if self.unit_weight_kn_m3 and (self.unit_weight_above_water_kn_m3 or 0) > self.unit_weight_kn_m3:
            cause = _("soil cannot be heavier above the water table than below it")
            faults.append(BadValueError(cause, "unit_weight_above_water_kn_m3"))
        yield from (BadValueError(in_layer(self.name, fault.cause), *fault.path) for fault in faults)
        if self.consolidation:
            for fault in self.consolidation.faults():
                yield BadValueError(in_layer(self.name, fault.cause), "consolidation", *fault.path)


class Ground(Checked):
    """The layers and the water table, as typed or as filled in from a boring log."""

    unit_weight_water_kn_m3: WaterWeight = water_weight()
    water_table_m: Depth | None = optional("地下水位", note="柱状図の水位を使うときは空欄")
    boring: LinkedFile | None = optional("柱状図ファイル", note="ボーリング交換用データ（XML）のファイル名")
    standard_values: LinkedFile | None = optional(
        "標準の土質定数のファイル", note="柱状図の層に当てはめる表（YAML 又は JSON）"
    )
    layers: Annotated[list[Layer], DerivedFrom("boring", "laboratory", "standard_values")] = optional(
        "地層", list, max_length=300
    )
    laboratory: list[LaboratoryValues] | None = optional("柱状図に加える試験値", max_length=300)

    @property
    def water_level(self) -> Exact:
        if self.water_table_m is None:
            raise refusal(required(), "water_table_m")
        return self.water_table_m

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields what is missing or has no use. What a log may supply is not missing until it is read."""
        awaits_log = self.boring is not None and self.boring.content is None
        if not awaits_log:
            if self.water_table_m is None:
                yield BadValueError(required(), "water_table_m")
            if not self.layers:
                yield BadValueError(required(), "layers")
        has_own_layers = self.boring is None or (awaits_log and bool(self.layers))
        if self.laboratory and has_own_layers:
            yield BadValueError(_("is used only with layers taken from a boring file"), "laboratory")
        if self.standard_values and self.boring is None:
            yield BadValueError(_("is used only with layers taken from a boring file"), "standard_values")
        yield from lighter_than_water(self.layers, self.water_table_m or 0, self.unit_weight_water_kn_m3)
        if sum(layer.consolidation.sublayers for layer in self.layers if layer.consolidation) > MAX_SUBLAYERS:
            yield BadValueError(
                _("the layers have more than {limit:,} sublayers in all", limit=MAX_SUBLAYERS), "layers"
            )

    def bottoms(self) -> list[Exact]:
        return list(accumulate(layer.thickness_m for layer in self.layers))
