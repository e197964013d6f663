"""The cost statement: lines, the deduction worked out, and each payee's part."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from claims.base.exact import Exact, write_exact
from claims.documents.blocks import Block, Cell, PageBreak, Table
from claims.documents.japanese import fiscal_year, number, percent, yen
from claims.engine.run import Facts
from claims.kinds.view import DASH, Traced
from claims.kinds.works_claim.costs.price_book import CATEGORIES, PriceBook
from claims.kinds.works_claim.document import WorksView
from claims.kinds.works_claim.document.determination import share_text
from claims.kinds.works_claim.result import LineWorkings


class StatementLine(NamedTuple):
    """A line of the record's workings, with its row in the trace of `works-amount`."""

    line: LineWorkings
    decided: Facts

    @property
    def payee(self) -> int | None:
        """The number of the one claimant who is paid for the line. A line that the owners share has none."""
        return self.decided["payee"] or self.line["payee"] or None


def statement_lines(view: WorksView) -> list[StatementLine]:
    """Returns every line of the record, whether it is paid or left out."""
    rows = view.packs["works-amount"].rows("costs")
    return [StatementLine(line, row) for line, row in zip(view.workings["lines"], rows, strict=True)]


def is_lump_sum(line: LineWorkings) -> bool:
    """Returns whether a line pays for repairs without naming any damage."""
    return line["category"] == "repair" and not line["damages"] and (line["amount"] or 0) > 0


def _ratio(value: Exact) -> str:
    """Writes a ratio exactly, so that the sums on the page can be checked by hand."""
    written = write_exact(value * 100)
    return str(Fraction(value)) if "/" in str(written) else f"{written}%"


def _money(view: WorksView, amount: int | None, rule: str = "", *, strong: bool = False) -> Cell:
    """Returns the cell for an amount. With a `rule` of `works-amount`, it can be opened into that rule."""
    text = view.say("undetermined") if amount is None else yen(amount)
    return Cell(text, "right", strong=strong, rule=f"works-amount.{rule}" if rule else "", number=amount)


def _remarks(view: WorksView, each: StatementLine) -> str:
    remarks = list(each.line["damages"])
    if each.payee:
        remarks.append(view.say("for_payee", name=view.case.claimants[each.payee - 1].name))
    if each.line.get("held_up"):
        remarks.append(view.say("held_up"))
    if each.decided["taxable"] is False:
        remarks.append(view.say("untaxed"))
    return "、".join(remarks)


def _quantity_and_price(view: WorksView, line: LineWorkings) -> tuple[str, Cell]:
    """Returns those two cells of a line. An overhead shows its base and its rate in their place."""
    if line["rate"] is not None:
        return yen(int(line["quantity"] or 0)), Cell(_ratio(Fraction(line["rate"])))
    quantity = "" if line["quantity"] is None else number(Fraction(line["quantity"]), 6, trim=True)
    price = Cell("") if line["unit_price"] is None else _money(view, line["unit_price"])
    return quantity + (line["unit"] or ""), price


def _line_row(view: WorksView, each: StatementLine) -> list[str | Cell]:
    line = each.line
    quantity, price = _quantity_and_price(view, line)
    rule = line.get("rule", f"works-amount.costs.included.{each.decided['row']}")
    amount = replace(_money(view, line["amount"]), rule=rule)
    return [CATEGORIES[line["category"]], line["name"], quantity, price, amount, _remarks(view, each)]


def _line_table(view: WorksView, lines: list[StatementLine], *, sums: bool) -> Table:
    """Returns the lines by category. With `sums`, a category of several known amounts ends in their sum."""
    rows: list[list[str | Cell]] = []
    for category, label in CATEGORIES.items():
        own = [each for each in lines if each.line["category"] == category]
        rows += [_line_row(view, each) for each in own]
        amounts = [each.line["amount"] for each in own if each.line["amount"] is not None]
        all_known = len(amounts) == len(own)
        if sums and all_known and len(own) > 1:
            heading = Cell(view.say("category_sum", category=label), "right", span=4, strong=True)
            rows.append([heading, _money(view, sum(amounts), strong=True), ""])
    return view.table("costs", rows)


def _deduction(view: WorksView, amount: Traced) -> Iterator[Block]:
    pack = view.packs["correction-deduction"]
    yield view.subheading("deduction")
    worked = view.say(
        "worked",
        cost=yen(amount["correction_cost"]),
        a=_ratio(pack["frame_ratio"]),
        b=_ratio(pack["frame_share"]),
        c=_ratio(pack["foundation_ratio"]),
        d=_ratio(pack["foundation_share"]),
        amount=yen(amount["deduction"]),
    )
    yield view.fields(formula=amount.cell(worked, "deduction"))


def _totals(view: WorksView, amount: Traced) -> Table:
    """Returns the steps from the subtotal to the total, such that the column adds up."""
    rows: list[list[str | Cell]] = [
        [view.say("subtotal"), _money(view, amount["subtotal"], "subtotal"), amount.source("subtotal")]
    ]
    for key in ("deduction", "reduction_for_age"):
        if amount[key]:
            rows.append([view.say(f"less_{key}"), _money(view, -amount[key], key), amount.source(key)])
    borne = sum(each["portion"] + each["own_losses"] for each in amount.rows("claimants"))
    if amount["borne_share"] != 1:
        others = borne - (amount["subtotal"] - amount["deduction"] - amount["reduction_for_age"])
        label = view.say("less_others", share=_ratio(amount["borne_share"]))
        rows.append([label, _money(view, others, "owners_amount"), amount.source("borne_share")])
    if unpaid := amount["total"] - amount["tax"] - borne:
        rows.append([view.say("less_unpaid"), _money(view, unpaid), view.say("unpaid_basis")])
    tax = view.say("tax")
    if amount["tax"]:
        tax = view.say("tax_at", rate=percent(view.case.consumption_tax_rate or 0, 2, trim=True))
    rows.append([tax, _money(view, amount["tax"], "tax"), view.say("tax_basis")])
    total = _money(view, amount["total"], "total", strong=True)
    rows.append([Cell(view.say("total"), strong=True), total, amount.source("total")])
    return view.table("totals", rows)


def _payee_row(view: WorksView, claimant: Facts) -> list[str | Cell]:
    def money(key: str, *, strong: bool = False) -> Cell:
        return _money(view, claimant[key], f"claimants.{key}.{claimant['row']}", strong=strong)

    tax = money("tax")
    tax_share = claimant.get("tax_borne_share")
    if tax_share and claimant["tax"]:
        tax = replace(tax, text=view.say("tax_part", tax=tax.text, share=_ratio(tax_share)))
    return [
        claimant["at"],
        share_text(claimant["share"]),
        money("portion"),
        money("own_losses"),
        money("taxable") if claimant["bears_tax"] and claimant["payment"] else DASH,
        tax,
        money("payment", strong=True),
    ]


def _price_book_remark(view: WorksView, book: PriceBook) -> Block:
    steps = "".join(
        view.say("overhead_step", name=each.name, step=yen(each.round_down_to_yen)) for each in book.overheads
    )
    year = view.say("book_year", year=fiscal_year(book.year)) if book.year else ""
    return view.remark(
        "price_book", source=book.source, year=year, step=yen(book.round_down_to_yen), overheads=steps
    )


def _remarks_on_prices(view: WorksView, lines: list[StatementLine]) -> Iterator[Block]:
    """Yields which repairs could not be checked, where the prices come from and how they are rounded."""
    lump_sums = [line["name"] for line, decided in lines if decided["included"] and is_lump_sum(line)]
    if lump_sums:
        yield view.remark("unchecked", names="、".join(lump_sums))
    book = view.settings.price_book
    if book and any(each.line["from_book"] for each in lines):
        yield _price_book_remark(view, book)
    if any(each.line["unit_price"] is not None and not each.line["from_book"] for each in lines):
        yield view.remark("own_rounding")


def statement(view: WorksView) -> Iterator[Block]:
    """Yields the lines of a claim that is not refused, and for a payable one the totals and each part."""
    amount = view.packs["works-amount"]
    status = view.result["status"]
    is_payable = status == "payable"
    lines = statement_lines(view)
    if status == "not_payable" or not lines:
        return
    yield PageBreak(room=min(420, 100 + 18 * len(lines)))
    yield view.heading("statement")
    lead = "without_method" if is_payable and view.result["method"] is None else status
    yield view.remark(f"statement_{lead}", method=amount.term(view.result["method"]))
    yield _line_table(
        view, [each for each in lines if each.decided["included"] is not False], sums=is_payable
    )
    yield from _remarks_on_prices(view, lines)
    if left_out := [each for each in lines if each.decided["included"] is False]:
        yield view.subheading("left_out")
        yield _line_table(view, left_out, sums=False)
    if is_payable:
        if amount["deduction"]:
            yield from _deduction(view, amount)
        yield view.subheading("totals")
        yield _totals(view, amount)
        yield view.subheading("split")
        yield view.table("split", (_payee_row(view, each) for each in amount.rows("claimants")))


def attachments(view: WorksView) -> Iterator[Block]:
    """Yields the list of the files that are kept with the claim, each with the start of its hash."""
    rows: list[list[str | Cell]] = []
    for each in view.case.attachments or ():
        sha256 = each.document.sha256 or ""
        rows.append([Cell(each.document.file, file=sha256), each.name or "", sha256[:16]])
    if rows:
        yield view.subheading("attachments")
        yield view.table("attachments", rows)
