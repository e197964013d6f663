"""An office's unit prices and overhead rates. No public ones exist, so none are built in."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Annotated

from claims.base.errors import BadValueError
from claims.base.messages import _
from claims.documents.japanese import fiscal_year, percent, yen
from claims.fields.headings import value_in_words
from claims.fields.models import (
    MAX_ROWS,
    Checked,
    EmptyIsOmitted,
    Flag,
    Model,
    Name,
    Ratio,
    Yen,
    needed,
    optional,
    repeated,
)
from claims.fields.scalars import Choice, FiscalYear, Quantity
from claims.fields.spellings import folded

PARTS = {
    "exterior_wall": "外壁",
    "interior_wall": "内壁",
    "ceiling": "天井",
    "fitting": "建具",
    "tile": "タイル類",
    "concrete_slab": "コンクリート叩き",
    "roof": "屋根",
    "sanitary": "衛生器具",
    "foundation": "基礎",
    "floor": "床",
    "column": "柱・土台",
    "outside_works": "外構",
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
ACTIONS = {
    "refinish_face": "面の塗替え・張替え",
    "refinish_room": "居室全面の塗替え・張替え",
    "fill": "充てん",
    "fill_or_patch": "充てん又は部分補修",
    "adjust": "建付け調整",
    "replace": "新設",
    "repoint": "目地詰め",
    "retile_spot": "発生箇所の張替え",
    "retile_as_needed": "必要範囲の張替え",
    "retile_surface": "張り面全体の張替え",
    "fill_or_level": "充てん又は不陸整正",
    "recast_as_needed": "必要範囲の打替え",
    "recast_minimum": "最小限の打替え",
    "relay": "ふき直し",
    "replace_and_relay": "瓦の補足とふき直し",
    "repair": "補修",
    "restore": "原状への補修",
}
UNITS = {"m2": "㎡", "m": "m", "each": "箇所"}

Part = Annotated[str, Choice(PARTS)]
Category = Annotated[str, Choice(CATEGORIES)]
Step = Annotated[int, Quantity("円", 1, 10**6, whole=True)]


class Price(Model):
    """The unit price of one repair to one part of a building, in one finish."""

    part: Part = needed("部位")
    action: Annotated[str, Choice(ACTIONS)] = needed("修復方法")
    finish: Name | None = optional("仕上げ", note="空欄の行は、仕上げの記載がない損傷に用います")
    name: Name = needed("名称")
    unit: Annotated[str, Choice(UNITS)] = needed("単位")
    unit_price_yen: Yen = needed("単価")


class WorkPrice(Model):
    """The unit price for a cost line that gives only a quantity, such as metres of sill to raise."""

    category: Category = needed("費目")
    name: Name = needed("名称", "費用の行に同じ名称と数量を入力すると、この単価で積算します")
    unit: Name = needed("単位")
    unit_price_yen: Yen = needed("単価")


class Band(Model):
    """An overhead's rate for amounts up to and including a limit. The last band may have no limit."""

    up_to_yen: Yen | None = optional("対象額の上限", note="この額を含みます。最後の区分は空欄にできます")
    rate: Ratio = needed("率")


class Overhead(Checked):
    """A cost that is added as a rate on the cost of the work. The rate goes by bands of that cost."""

    name: Name = needed("名称")
    category: Annotated[str, Choice({"temporary": "仮設工事費", "other": "その他経費"})] = needed("費目")
    base: Annotated[str, Choice({"direct": "直接工事費", "running": "先行する経費を含む額"})] = needed(
        "対象額"
    )
    applies_to: Annotated[str, Choice({"book": "単価表による行", "all": "工事費の全体"})] | None = optional(
        "対象の範囲", note="空欄は単価表による行。「工事費の全体」は見積による行を含みます"
    )
    never_falls: Flag | None = optional(
        "逆転の防止", note="「有」のときは、下の区分の上限額で算定した額を下回らないようにします"
    )
    round_down_to_yen: Step = needed("切捨ての単位")
    bands: list[Band] = needed("率の区分", min_length=1, max_length=200)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault for each band that does not reach higher than the one before it."""
        limits = [math.inf if band.up_to_yen is None else band.up_to_yen for band in self.bands]
        for row, (lower, upper) in enumerate(pairwise(limits), 1):
            if upper <= lower:
                yield BadValueError(_("must rise from row to row"), "bands", row, "up_to_yen")


class PriceBook(Checked):
    """The prices from which an office estimates repairs. Overheads are added in the order listed."""

    source: Name = needed("単価の出典")
    year: Annotated[int, FiscalYear()] | None = optional("年度", note="2026 又は 令和8年度 の形")
    round_down_to_yen: Step = needed("各行の切捨ての単位")
    prices: list[Price] = needed("単価", max_length=MAX_ROWS)
    work_prices: Annotated[list[WorkPrice] | None, EmptyIsOmitted] = optional(
        "工種別の価格", max_length=MAX_ROWS
    )
    overheads: list[Overhead] = optional("諸経費", list, max_length=20)

    def conflicts(self) -> Iterator[BadValueError]:
        """Yields a fault for each thing that is priced twice."""
        repairs = (f"{price.part} {price.action} {folded(price.finish or '')}" for price in self.prices)
        for fault in repeated(repairs, "action"):
            yield BadValueError(fault.cause, "prices", *fault.path)
        works = (f"{each.category} {folded(each.name)}" for each in self.work_prices or ())
        for fault in repeated(works, "name"):
            yield BadValueError(fault.cause, "work_prices", *fault.path)

    def entries(self) -> dict[str, str]:
        """Returns everything in the book, in words and by name, so that two can be compared in any order."""
        entries = _in_words(self, "source", "round_down_to_yen")
        if self.year:
            entries["年度"] = fiscal_year(self.year)
        for price in self.prices:
            name = "　".join(_in_words(price, "part", "action", "finish").values())
            entries[name] = f"{price.name}　{yen(price.unit_price_yen)}/{UNITS[price.unit]}"
        for work in self.work_prices or ():
            name = "　".join(_in_words(work, "category", "name").values())
            entries[name] = f"{yen(work.unit_price_yen)}/{work.unit}"
        for overhead in self.overheads:
            entries |= _overhead_entries(overhead)
        if len(self.overheads) > 1:
            entries["諸経費の順序"] = "、".join(each.name for each in self.overheads)
        return entries


def _in_words(model: Model, *names: str) -> dict[str, str]:
    """Returns those of the named fields that are filled in, in words and by their headings."""
    written = model.written()
    fields = type(model).model_fields
    return {
        str(fields[name].title): value_in_words(type(model), name, written[name])
        for name in names
        if name in written
    }


def _overhead_entries(overhead: Overhead) -> dict[str, str]:
    entries = _in_words(overhead, "category", "base", "applies_to", "never_falls", "round_down_to_yen")
    for band in overhead.bands:
        edge = "最後の区分" if band.up_to_yen is None else f"{yen(band.up_to_yen)}まで"
        entries[edge] = percent(band.rate, 6, trim=True)
    return {f"{overhead.name}　{heading}": text for heading, text in entries.items()}
