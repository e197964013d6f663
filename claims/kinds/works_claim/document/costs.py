"""The cost statement: lines, the deduction worked out, and each payee's part."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

from claims.base.exact import Exact, write_exact
from claims.documents.blocks import Block, Cell, PageBreak, Table
from claims.documents.japanese import fiscal_year, number, percent, yen
from claims.kinds.view import DASH, Traced
from claims.kinds.works_claim.document import View
from claims.kinds.works_claim.document.determination import share_text
from claims.kinds.works_claim.price_book import CATEGORIES


def _ratio(value: Exact) -> str:
    """Exactly, so that the sums on the page can be checked by hand."""
    written = write_exact(value * 100)
    return str(Fraction(value)) if "/" in str(written) else f"{written}%"


def _money(view: View, amount: int | None, rule: str = "", *, strong: bool = False) -> Cell:
    text = view.say("undetermined") if amount is None else yen(amount)
    return Cell(text, "right", strong=strong, rule=rule and f"works-amount.{rule}", number=amount)


def _line(view: View, line: dict[str, Any], row: dict[str, Any]) -> list[str | Cell]:
    remarks = list(line["damages"])
    if payee := row["payee"] or line["payee"]:
        remarks.append(view.say("for_payee", name=view.case.claimants[payee - 1].name))
    if line.get("held_up"):
        remarks.append(view.say("held_up"))
    if row["taxable"] is False:
        remarks.append(view.say("untaxed"))
    quantity = "" if line["quantity"] is None else number(Fraction(line["quantity"]), 6, trim=True)
    if line["rate"] is not None:
        quantity, price = yen(line["quantity"]), Cell(_ratio(Fraction(line["rate"])))
    else:
        quantity += line["unit"] or ""
        price = Cell("") if line["unit_price"] is None else _money(view, line["unit_price"])
    amount = replace(
        _money(view, line["amount"]), rule=line.get("rule", f"works-amount.costs.included.{row['row']}")
    )
    return [CATEGORIES[line["category"]], line["name"], quantity, price, amount, "、".join(remarks)]


def _lines(view: View, pairs: list[tuple[dict[str, Any], dict[str, Any]]], *, sums: bool) -> Table:
    rows: list[list[str | Cell]] = []
    for category, label in CATEGORIES.items():
        own = [(line, row) for line, row in pairs if line["category"] == category]
        rows += [_line(view, line, row) for line, row in own]
        amounts = [line["amount"] for line, _row in own]
        if sums and len(own) > 1 and None not in amounts:
            rows.append(
                [
                    Cell(view.say("category_sum", category=label), "right", span=4, strong=True),
                    _money(view, sum(amounts), strong=True),
                    "",
                ]
            )
    return view.table("costs", rows)


def _deduction(view: View, amount: Traced) -> Iterator[Block]:
    pack = view.packs["correction-deduction"]
    ratios = [pack[key] for key in ("frame_ratio", "frame_share", "foundation_ratio", "foundation_share")]
    a, b, c, d = map(_ratio, ratios)
    yield view.subheading("deduction")
    worked = view.say(
        "worked", cost=yen(amount["correction_cost"]), a=a, b=b, c=c, d=d, amount=yen(amount["deduction"])
    )
    yield view.fields(formula=amount.cell(worked, "deduction"))


def _totals(view: View, amount: Traced) -> Table:
    rows: list[list[str | Cell]] = [
        [view.say("subtotal"), _money(view, amount["subtotal"], "subtotal"), amount.source("subtotal")]
    ]
    for key in ("deduction", "reduction_for_age"):
        if amount[key]:
            rows.append([view.say(f"less_{key}"), _money(view, -amount[key], key), amount.source(key)])
    people = amount.rows("claimants")
    borne = sum(each["portion"] + each["own_losses"] for each in people)
    if amount["borne_share"] != 1:
        others = borne - (amount["subtotal"] - amount["deduction"] - amount["reduction_for_age"])
        label = view.say("less_others", share=_ratio(amount["borne_share"]))
        rows.append([label, _money(view, others, "owners_amount"), amount.source("borne_share")])
    if unpaid := amount["total"] - amount["tax"] - borne:
        rows.append([view.say("less_unpaid"), _money(view, unpaid), view.say("unpaid_basis")])
    rate = view.case.consumption_tax_rate
    tax = view.say("tax_at", rate=percent(rate, 2, trim=True)) if amount["tax"] else view.say("tax")
    rows.append([tax, _money(view, amount["tax"], "tax"), view.say("tax_basis")])
    rows.append(
        [
            Cell(view.say("total"), strong=True),
            _money(view, amount["total"], "total", strong=True),
            amount.source("total"),
        ]
    )
    return view.table("totals", rows)


def _tax(view: View, row: dict[str, Any]) -> Cell:
    cell, share = _money(view, row["tax"], f"claimants.tax.{row['row']}"), row.get("tax_borne_share")
    return (
        replace(cell, text=view.say("tax_part", tax=cell.text, share=_ratio(share)))
        if share and row["tax"]
        else cell
    )


def _split(view: View, amount: Traced) -> Table:
    return view.table(
        "split",
        (
            [
                row["at"],
                share_text(row["share"]),
                *(
                    _money(view, row[key], f"claimants.{key}.{row['row']}")
                    for key in ("portion", "own_losses")
                ),
                _money(view, row["taxable"], f"claimants.taxable.{row['row']}")
                if row["bears_tax"] and row["payment"]
                else DASH,
                _tax(view, row),
                _money(view, row["payment"], f"claimants.payment.{row['row']}", strong=True),
            ]
            for row in amount.rows("claimants")
        ),
    )


def statement(view: View) -> Iterator[Block]:
    amount, status = view.packs["works-amount"], view.result["status"]
    pairs = list(zip(view.workings["lines"], amount.rows("costs"), strict=True))
    if status == "not_payable" or not pairs:
        return
    yield PageBreak(room=min(420, 100 + 18 * len(pairs)))
    yield view.heading("statement")
    lead = "without_method" if status == "payable" and view.result["method"] is None else status
    yield view.remark(f"statement_{lead}", method=amount.term(view.result["method"]))
    yield _lines(view, [pair for pair in pairs if pair[1]["included"] is not False], sums=status == "payable")
    lump_sums = [
        line["name"]
        for line, row in pairs
        if line["category"] == "repair"
        and not line["damages"]
        and row["included"]
        and (line["amount"] or 0) > 0
    ]
    if lump_sums:
        yield view.remark("unchecked", names="、".join(lump_sums))
    book = view.settings.price_book
    if book and any(line["from_book"] for line, _row in pairs):
        steps = "".join(
            view.say("overhead_step", name=each.name, step=yen(each.round_down_to_yen))
            for each in book.overheads
        )
        year = view.say("book_year", year=fiscal_year(book.year)) if book.year else ""
        yield view.remark(
            "price_book", source=book.source, year=year, step=yen(book.round_down_to_yen), overheads=steps
        )
    if any(line["unit_price"] is not None and not line["from_book"] for line, _row in pairs):
        yield view.remark("own_rounding")
    if left_out := [pair for pair in pairs if pair[1]["included"] is False]:
        yield view.subheading("left_out")
        yield _lines(view, left_out, sums=False)
    if status == "payable":
        if amount["deduction"]:
            yield from _deduction(view, amount)
        yield view.subheading("totals")
        yield _totals(view, amount)
        yield view.subheading("split")
        yield _split(view, amount)


def attachments(view: View) -> Iterator[Block]:
    if enclosed := view.case.attachments:
        yield view.subheading("attachments")
        yield view.table(
            "attachments",
            (
                [
                    Cell(each.document.file, file=each.document.sha256),
                    each.name or "",
                    each.document.sha256[:16],
                ]
                for each in enclosed
            ),
        )
