"""The case file of a works claim."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate
from math import ceil, floor
from typing import Annotated, Literal

from pydantic import ValidationInfo, field_validator

from claims.base.errors import BadValueError
from claims.base.exact import Exact, write_exact
from claims.base.messages import _
from claims.base.validation import ConflictsError, not_one_of, required
from claims.fields.models import (
    MAX_ROWS,
    MAX_YEN,
    Attachment,
    CaseModel,
    Checked,
    Day,
    EmptyIsOmitted,
    Finding,
    Flag,
    LinkedFile,
    Model,
    Name,
    NotObserved,
    Ratio,
    RatioFinding,
    YenFinding,
    in_order,
    needed,
    one_way,
    optional,
    repeated,
)
from claims.fields.scalars import Choice, Quantity
from claims.fields.spellings import folded, read_number
from claims.kinds.body import CaseData
from claims.kinds.works_claim.cause.model import CauseGround
from claims.kinds.works_claim.costs.price_book import CATEGORIES, Category
from claims.kinds.works_claim.inheritance import departures
from claims.kinds.works_claim.survey import Damage, Drawing, Measurements, Signs, unplaced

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
ROLES = {"owner": "所有者", "occupant": "使用者"}
HEADS = {"restoration": "原状回復", "emergency": "応急措置", "other_loss": "その他の損害等"}
METHODS = {"repair": "補修", "correction": "矯正", "rebuild": "復元"}
NO_BEFORE_SURVEY = {"declined": "所有者が辞退", "outside_zone": "調査範囲外", "other": "その他"}
PERSONAL = ("emergency", "other_loss")  # the categories that are heads of their own, and may name a payee

PROJECT_NOTE = "その整理番号又は記録のファイル名。工事、建物及び所有者等はこの記録によります"

Drawings = Annotated[list[Drawing] | None, EmptyIsOmitted]
SignedYen = Annotated[int, Quantity("円", -MAX_YEN, MAX_YEN, whole=True)]


class Claimant(Checked):
    """An owner or occupant of the building. Every owner is listed, even one who has not claimed."""

    name: Name = needed("氏名")
    address: Name | None = optional("住所")
    role: Annotated[str, Choice(ROLES)] = optional("区分", "owner")
    share: Annotated[Ratio, NotObserved] | None = optional("持分", note="1/2 又は 50% の形。使用者は空欄")
    bears_consumption_tax: Flag | None = optional(
        "消費税の負担", note="仕入税額控除を受ける事業者などは「無」"
    )
    tax_borne_share: Annotated[Ratio, NotObserved] | None = optional(
        "消費税の負担割合", note="一部だけ仕入税額控除を受けるとき、控除されない割合。空欄は全部"
    )
    claimed: Flag | None = optional("請求の有無", note="まだ請求していない共有者は「無」。空欄は「有」")
    claimed_on: Day | None = optional("本人の請求日", note="概要の請求日と異なるとき")

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault for a share, date or share of tax that does not fit this person."""
        if self.tax_borne_share and self.bears_consumption_tax is False:
            yield BadValueError(_("is given, yet the claimant bears no tax"), "tax_borne_share")
        if self.claimed is False and self.claimed_on:
            yield BadValueError(_("is given, yet this person has not claimed"), "claimed_on")
        if self.role == "owner" and self.share is None:
            yield BadValueError(required(), "share")
        if self.role == "occupant" and self.share:
            yield BadValueError(_("an occupant has no share in the building"), "share")


class Works(Checked):
    """The public works, and the authority that carries them out."""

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
    """The building that was surveyed."""

    address: Name = needed("所在地")
    structure: Annotated[str, Choice(STRUCTURES)] | None = optional("構造")
    storeys: Annotated[int, Quantity("階", 1, 100, whole=True)] | None = optional("階数")
    age_years: Annotated[Exact, Quantity("年", 0, 1500)] | None = optional("経過年数")
    foundation: Annotated[str, Choice(FOUNDATIONS)] | None = optional("基礎")


class Surveys(Checked):
    """The dates of the two surveys, or why no before survey was made."""

    before_on: Day | None = optional("事前調査日")
    after_on: Day | None = optional("事後調査日")
    no_before_survey: Annotated[str, Choice(NO_BEFORE_SURVEY)] | None = optional(
        "事前調査がない事情", note="事前調査をしなかったときに選びます"
    )

    def conflicts(self) -> Iterator[BadValueError]:
        yield from in_order(self, "before_on", "after_on")
        yield from one_way(self, "before_on", "no_before_survey")


class PriorDamage(Model):
    """The shares of the frame and the foundation that were damaged before the works."""

    frame_share: Ratio | None = optional("軸部の割合", note="軸部のうち従前の損傷がある部分（b）")
    foundation_share: Ratio | None = optional("基礎の割合", note="基礎のうち従前の損傷がある部分（d）")


class Cost(Checked):
    """A cost that the case itself states: an amount, or a quantity with its own or the book's price."""

    category: Category = needed("費目")
    name: Name = needed("名称")
    amount_yen: SignedYen | None = optional(
        "金額", note="税抜。値引きは負の額。数量と単価を入力するときは空欄"
    )
    quantity: Annotated[Exact, Quantity("", 0, 10**6), NotObserved] | None = optional("数量")
    unit: Name | None = optional("単位")
    unit_price_yen: SignedYen | None = optional(
        "単価", note="金額も単価も空欄の行は、単価表の同じ名称の単価によります"
    )
    taxable: Flag | None = optional("課税", note="空欄は、その他の損害等を除き課税")
    payee: Name | None = optional("受取人", note="応急措置費・その他の損害等を特定の請求者に支払うとき")
    covers: list[Name] = optional(
        "対象の損傷", list, "この行で積算した損傷の番号。単価表では積算しません", max_length=MAX_ROWS
    )
    whole_face: Flag | None = optional(
        "面全体の修復", note="対象の損傷がある面の塗替え等に代わる行は「有」、塗替え等に加えて行う行は「無」"
    )
    methods: list[Annotated[str, Choice(METHODS)]] | None = optional(
        "算入する工法", note="特定の方法による場合だけ必要な行に記入します", min_length=1, max_length=10
    )
    temporary_housing: Flag = optional("仮住居", False)

    @staticmethod
    def totals(rows: list["Cost"], case: CaseData) -> set[int]:
        """Returns the amounts that a spreadsheet's row of totals under `rows` may show.

        Each is the sum of the last few rows or of one category, with or without tax.
        """
        amounts = [
            (row.category, row.amount_yen or int((row.quantity or 0) * (row.unit_price_yen or 0)))
            for row in rows
        ]
        sums = set(accumulate(yen for _category, yen in reversed(amounts)))
        sums |= {sum(yen for own, yen in amounts if own == category) for category in CATEGORIES}
        with suppress(BadValueError):
            rate = read_number(case.get("consumption_tax_rate"))
            sums |= {total + round_(total * rate) for total in sums for round_ in (floor, ceil)}
        return sums

    def conflicts(self) -> Iterator[BadValueError]:
        yield from self._faults_of_amount()
        yield from self._faults_of_purpose()

    def _faults_of_amount(self) -> Iterator[BadValueError]:
        if self.quantity is None:
            if self.unit_price_yen is not None:
                yield BadValueError(required(), "quantity")
            else:
                yield from one_way(self, "amount_yen", "quantity", needed=True)
        elif self.unit_price_yen is not None:
            product = int(self.quantity * self.unit_price_yen)
            if abs(product) > MAX_YEN:
                yield BadValueError(
                    _("{value} is outside the range {low} to {high}", value=product, low=0, high=MAX_YEN),
                    "quantity",
                )
            if self.amount_yen not in (None, product):
                yield BadValueError(
                    _("is not quantity times unit price ({product:,})", product=product), "amount_yen"
                )

    def _faults_of_purpose(self) -> Iterator[BadValueError]:
        if self.payee and self.category not in PERSONAL:
            yield BadValueError(_("only emergency and other_loss lines can name a payee"), "payee")
        if self.covers and self.category != "repair":
            # Another category may be left out by the method, and the repair would go unpaid with it.
            yield BadValueError(_("only repair lines can cover damages"), "covers")
        if self.whole_face is not None and not self.covers:
            yield BadValueError(required(), "covers")
        if self.methods and self.category in PERSONAL:
            yield BadValueError(_("emergency and other_loss lines are paid whatever the method"), "methods")


class Enclosure(Model):
    """A file that is kept with the claim, such as a builder's estimate."""

    document: Attachment = needed("ファイル", "見積書など。PDF、Excel、Word 又は画像")
    name: Name | None = optional("内容")


class Findings(Model):
    """The officer's judgements, each with its reason. An item of the criteria goes by its number."""

    caused_by_works: Finding | None = optional("工事との因果関係")
    function_impaired: Finding | None = optional("建物等の機能の障害")
    emergency_needed: Finding | None = optional("応急措置の必要性")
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
    partial_correction: Finding | None = optional("部分矯正による（ただし書）")
    deduction: Finding | None = optional("従前の損傷による減額を要する")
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
    """A claim for damage to one building by one works."""

    kind: Literal["works_claim"] = needed("種別")
    claimed_on: Day | None = optional("請求日")
    heads: list[Annotated[str, Choice(HEADS)]] | None = optional(
        "請求の内容",
        note="空欄はすべて。原状回復を含まないときは、調査値の入力は要りません",
        min_length=1,
        max_length=10,
    )
    cause: Annotated[str, Choice({"ground": "地盤変動", "vibration": "工事振動"})] = optional(
        "原因の区分", "ground"
    )
    consumption_tax_rate: Annotated[Exact, Quantity("", 0, "1/2")] | None = optional(
        "消費税率", note="10% の形"
    )
    project: LinkedFile | None = optional("事業の記録", note=PROJECT_NOTE)
    house: Name | None = optional("建物番号", note="事業の記録の建物番号")
    before_survey: LinkedFile | None = optional(
        "事前調査の記録", note="その整理番号又は記録のファイル名。事前の値はこの記録によります"
    )
    works: Works = needed("工事")
    building: Building = needed("建物")
    surveys: Surveys = optional("調査", Surveys)
    prior_damage: PriorDamage = optional("従前の損傷", PriorDamage)
    claimants: list[Claimant] = needed("請求者", min_length=1, max_length=200)
    measurements: Measurements = optional("測定値", Measurements)
    signs: Signs = optional("現象", Signs)
    damages: list[Damage] | None = optional("損傷", max_length=MAX_ROWS)
    drawings: Drawings = optional("図面", max_length=20)
    findings: Findings = optional("認定", Findings)
    costs: list[Cost] = optional("費用", list, max_length=MAX_ROWS)
    attachments: Annotated[list[Enclosure] | None, EmptyIsOmitted] = optional("添付資料", max_length=100)
    ground: CauseGround | None = optional("地盤")

    @field_validator("claimants")
    @classmethod
    def _shares_add_up(cls, claimants: list[Claimant]) -> list[Claimant]:
        total = sum(claimant.share or 0 for claimant in claimants)
        if total != 1 and any(claimant.role == "owner" for claimant in claimants):
            raise BadValueError(
                _(
                    "the owners' shares add up to {total}, not 1. List every owner, with claimed: false "
                    "for one who has not claimed",
                    total=write_exact(total),
                )
            )
        if all(claimant.claimed is False for claimant in claimants):
            raise BadValueError(_("nobody has claimed"))
        return claimants

    @field_validator("costs")
    @classmethod
    def _payees_as_listed(cls, costs: list[Cost], info: ValidationInfo) -> list[Cost]:
        """Spells each payee as the claimant is spelt, since the two may differ by a space."""
        names = [claimant.name for claimant in info.data.get("claimants", ())]
        for row, cost in enumerate(costs):
            if cost.payee and cost.payee not in names:
                alike = [name for name in names if folded(name) == folded(cost.payee)]
                if len(alike) == 1:
                    costs[row] = cost.model_copy(update={"payee": alike[0]})
        return costs

    @field_validator("damages")
    @classmethod
    def _ids_differ(cls, damages: list[Damage] | None) -> list[Damage] | None:
        if faults := repeated((damage.id for damage in damages or ()), "id"):
            raise ConflictsError(faults)
        return damages

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields the faults between the parts of the case, and between it and the records that it cites."""
        yield from unplaced(self.damages, self.drawings)
        yield from departures(self)
        if self.ground:
            yield from self._faults_of_ground(self.ground)
        has_owner = any(claimant.role == "owner" for claimant in self.claimants)
        if not has_owner and self._asks_for_restoration():
            yield BadValueError(
                _(
                    "restoration is paid to the owners, and none is listed. Add them, or leave it out "
                    "of heads"
                ),
                "claimants",
            )
        yield from self._faults_of_costs()

    def _asks_for_restoration(self) -> bool:
        if self.heads:
            return "restoration" in self.heads
        return any(cost.category not in PERSONAL for cost in self.costs)

    def _faults_of_ground(self, ground: CauseGround) -> Iterator[BadValueError]:
        if self.surveys.after_on is None:
            yield BadValueError(required(), "surveys", "after_on")
        named = ground.observations.level_line
        lines = [line.at for line in self.measurements.level_lines or ()]
        if named and lines.count(named) != 1:
            yield BadValueError(not_one_of(named, lines), "ground", "observations", "level_line")

    def _faults_of_costs(self) -> Iterator[BadValueError]:
        names = [claimant.name for claimant in self.claimants]
        damages = {damage.id for damage in self.damages or ()}
        may_be_discounted = {
            cost.category for cost in self.costs if (cost.amount_yen or cost.unit_price_yen or 0) >= 0
        }
        may_be_discounted |= {"repair", "other"}  # the packs weigh these two against the price book
        for row, cost in enumerate(self.costs):
            if cost.category not in may_be_discounted:
                yield BadValueError(_("is negative, with no cost to come off"), "costs", row, "amount_yen")
            if cost.payee and names.count(cost.payee) != 1:
                only_once = [name for name in names if names.count(name) == 1]
                yield BadValueError(not_one_of(cost.payee, only_once), "costs", row, "payee")
            for missing in sorted(set(cost.covers) - damages):
                yield BadValueError(_("there is no damage {id}", id=missing), "costs", row, "covers")
