"""The case file of a works claim."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import field_validator

from claims.errors import BadValueError
from claims.exact import Exact, write_exact
from claims.fields import (
    MAX_ROWS,
    MAX_YEN,
    CaseModel,
    Checked,
    Day,
    Finding,
    Flag,
    Model,
    Name,
    Ratio,
    RatioFinding,
    Yen,
    YenFinding,
    in_order,
    needed,
    one_way,
    optional,
    repeated,
    together,
)
from claims.messages import _
from claims.scalars import Choice, Quantity
from claims.validation import ConflictsError, not_one_of, required
from claims.works.cause_model import CauseGround
from claims.works.survey import Damage, Measurements, Signs

STRUCTURES = {
    "wood": "木造",
    "steel": "鉄骨造",
    "rc": "鉄筋コンクリート造",
    "block": "コンクリートブロック造",
    "non_wood": "非木造",
    "other": "その他",
}
FOUNDATIONS = {
    "strip": "布基礎",
    "mat": "べた基礎",
    "isolated": "独立基礎",
    "pile": "杭基礎",
    "other": "その他",
}
CATEGORIES = {
    "temporary": "仮設工事費",
    "correction": "矯正工事費",
    "repair": "補修工事費",
    "demolition": "解体工事費",
    "rebuild": "復元工事費",
    "other": "その他経費",
    "emergency": "応急措置費",
    "other_loss": "その他の損害等",
}
ROLES = {"owner": "所有者", "occupant": "使用者"}


class Claimant(Checked):
    name: Name = needed("氏名")
    address: Name | None = optional("住所")
    role: Annotated[str, Choice(ROLES)] = optional("区分", "owner")
    share: Ratio | None = optional("持分", note="1/2 又は 50% の形。使用者は空欄")
    bears_consumption_tax: Flag | None = optional(
        "消費税の負担", note="仕入税額控除を受ける事業者などは「無」"
    )

    def conflicts(self) -> Iterator[BadValueError]:
        if self.role == "owner" and self.share is None:
            yield BadValueError(required(), "share")
        if self.role == "occupant" and self.share:
            yield BadValueError(_("an occupant has no share in the building"), "share")


class Works(Checked):
    name: Name = needed("工事名")
    authority: Name = needed("起業者")
    started_on: Day | None = optional("着手日")
    completed_on: Day | None = optional("完了日")
    ongoing: Flag = optional("施行中", False, "工事が完了していないときは「有」")

    def conflicts(self) -> Iterator[BadValueError]:
        yield from in_order(self, "started_on", "completed_on")
        if self.ongoing and self.completed_on:
            yield BadValueError(_("works that are going on have no completion date"), "completed_on")


class Building(Model):
    address: Name = needed("所在地")
    structure: Annotated[str, Choice(STRUCTURES)] | None = optional("構造")
    storeys: Annotated[int, Quantity("階", 1, 100, whole=True)] | None = optional("階数")
    age_years: Annotated[Exact, Quantity("年", 0, 1500)] | None = optional("経過年数")
    foundation: Annotated[str, Choice(FOUNDATIONS)] | None = optional("基礎")


class Surveys(Checked):
    before_on: Day | None = optional("事前調査日")
    after_on: Day | None = optional("事後調査日")

    def conflicts(self) -> Iterator[BadValueError]:
        return in_order(self, "before_on", "after_on")


class PriorDamage(Model):
    frame_share: Ratio | None = optional("軸部の割合", note="軸部のうち従前の損傷がある部分（b）")
    foundation_share: Ratio | None = optional("基礎の割合", note="基礎のうち従前の損傷がある部分（d）")


class Cost(Checked):
    category: Annotated[str, Choice(CATEGORIES)] = needed("費目")
    name: Name = needed("名称")
    amount_yen: Yen | None = optional("金額", note="税抜。数量と単価を入力するときは空欄")
    quantity: Annotated[Exact, Quantity("", 0, 10**6)] | None = optional("数量")
    unit: Name | None = optional("単位")
    unit_price_yen: Yen | None = optional("単価")
    taxable: Flag | None = optional("課税", note="空欄は、その他の損害等を除き課税")
    payee: Name | None = optional("受取人", note="応急措置費・その他の損害等を特定の請求者に支払うとき")
    covers: list[Name] = optional(
        "対象の損傷", list, "この行で積算した損傷の番号。単価表では積算しません", max_length=MAX_ROWS
    )
    temporary_housing: Flag = optional("仮住居", False)

    def conflicts(self) -> Iterator[BadValueError]:
        yield from together(self, "quantity", "unit_price_yen")
        if self.quantity is None:
            yield from one_way(self, "amount_yen", "unit_price_yen", needed=True)
        elif self.unit_price_yen is not None:
            product = int(self.quantity * self.unit_price_yen)
            if product > MAX_YEN:
                yield BadValueError(
                    _("{value} is outside the range {low} to {high}", value=product, low=0, high=MAX_YEN),
                    "quantity",
                )
            if self.amount_yen not in (None, product):
                yield BadValueError(
                    _("is not quantity times unit price ({product:,})", product=product), "amount_yen"
                )
        if self.payee and self.category not in ("emergency", "other_loss"):
            yield BadValueError(_("only emergency and other_loss lines can name a payee"), "payee")
        if self.covers and self.category != "repair":
            # Another category may be left out by the method, and the repair would go unpaid with it.
            yield BadValueError(_("only repair lines can cover damages"), "covers")


class Findings(Model):
    caused_by_works: Finding | None = optional("工事との因果関係")
    function_impaired: Finding | None = optional("建物等の機能の障害")
    claim_in_time: Finding | None = optional("休日明けの請求を期限内とする")
    item_1_1: Finding | None = optional("Ⅰ類① 変形量", alias="I-1")
    item_1_2: Finding | None = optional("Ⅰ類② 傾斜量", alias="I-2")
    item_1_3: Finding | None = optional("Ⅰ類③ 相対沈下量", alias="I-3")
    item_1_4: Finding | None = optional("Ⅰ類④ 柱の傾斜", alias="I-4")
    item_2_1: Finding | None = optional("Ⅱ類① 基礎の破断", alias="II-1")
    item_2_2: Finding | None = optional("Ⅱ類② 仕口の隙間", alias="II-2")
    item_2_3: Finding | None = optional("Ⅱ類③ 建具の不良", alias="II-3")
    item_2_4: Finding | None = optional("Ⅱ類④ 内壁の損傷", alias="II-4")
    item_2_5: Finding | None = optional("Ⅱ類⑤ 傾斜による現象", alias="II-5")
    beyond_repair: Finding | None = optional("補修・矯正では回復困難")
    affected_ground_floor_share: RatioFinding | None = optional("1階のうち基準値を超える範囲")
    foundation_needs_recasting: Finding | None = optional("基礎の打替えが必要")
    settlement_ongoing: Finding | None = optional("沈下が進行中")
    well_maintained: Finding | None = optional("維持管理が良好")
    frame_ratio: RatioFinding | None = optional("軸部の構成比")
    foundation_ratio: RatioFinding | None = optional("基礎の構成比")
    age_reduction_yen: YenFinding | None = optional("経過年数による減額")
    other_causes: Finding | None = optional("他の工事等との複合原因")
    authority_share: RatioFinding | None = optional("協議による負担割合")


ITEM_FINDINGS = {field.alias: name for name, field in Findings.model_fields.items() if field.alias}


class WorksClaim(CaseModel):
    kind: Literal["works_claim"] = needed("種別")
    claimed_on: Day | None = optional("請求日")
    cause: Annotated[str, Choice({"ground": "地盤変動", "vibration": "工事振動"})] = optional(
        "原因の区分", "ground"
    )
    consumption_tax_rate: Annotated[Exact, Quantity("", 0, "1/2")] | None = optional(
        "消費税率", note="10% の形"
    )
    works: Works = needed("工事")
    building: Building = needed("建物")
    surveys: Surveys = optional("調査", Surveys)
    prior_damage: PriorDamage = optional("従前の損傷", PriorDamage)
    claimants: list[Claimant] = needed("請求者", min_length=1, max_length=200)
    measurements: Measurements = optional("測定値", Measurements)
    signs: Signs = optional("現象", Signs)
    damages: list[Damage] | None = optional("損傷", max_length=MAX_ROWS)
    findings: Findings = optional("認定", Findings)
    costs: list[Cost] = optional("費用", list, max_length=MAX_ROWS)
    ground: CauseGround | None = optional("地盤")

    @field_validator("claimants")
    @classmethod
    def _shares_add_up(cls, claimants: list[Claimant]) -> list[Claimant]:
        total = sum(claimant.share or 0 for claimant in claimants)
        if total != 1:
            raise BadValueError(_("the owners' shares add up to {total}, not 1", total=write_exact(total)))
        return claimants

    @field_validator("damages")
    @classmethod
    def _ids_differ(cls, damages: list[Damage] | None) -> list[Damage] | None:
        if faults := repeated((damage.id for damage in damages or ()), "id"):
            raise ConflictsError(faults)
        return damages

    def conflicts(self) -> Iterator[BadValueError]:
        if self.ground:
            if self.surveys.after_on is None:
                yield BadValueError(required(), "surveys", "after_on")
            named, lines = (
                self.ground.observations.level_line,
                [line.at for line in self.measurements.level_lines or ()],
            )
            if named and lines.count(named) != 1:
                yield BadValueError(not_one_of(named, lines), "ground", "observations", "level_line")
        names = [claimant.name for claimant in self.claimants]
        damages = {damage.id for damage in self.damages or ()}
        for row, cost in enumerate(self.costs):
            if cost.payee and names.count(cost.payee) != 1:
                only_once = [name for name in names if names.count(name) == 1]
                yield BadValueError(not_one_of(cost.payee, only_once), "costs", row, "payee")
            for missing in sorted(set(cost.covers) - damages):
                yield BadValueError(_("there is no damage {id}", id=missing), "costs", row, "covers")
