"""Tells what a payment is for, so that nothing is paid twice (Art. 11(2))."""

from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from claims.engine.library import shipped_library
from claims.engine.run import Facts, Run
from claims.fields.addresses import address_stem, same_address
from claims.fields.spellings import folded
from claims.kinds.abilities import duplicate_key
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.works_claim.result import WorksBody

DOUBLE_PAYMENT = "works-double-payment"


def house_key(case: CaseData, purpose: str) -> str:
    """Returns the key that the cases of one building and one works share. Each `purpose` has its own keys."""
    return duplicate_key(purpose, folded(case["works"]["name"]), address_stem(case["building"]["address"]))


def same_house(first: RecordBody, second: RecordBody) -> bool:
    """Returns whether two claims or before surveys are of one building and one works.

    Two buildings on one plot are told apart by their numbers in the project.
    """
    one = first["case"]
    two = second["case"]
    if folded(one["works"]["name"]) != folded(two["works"]["name"]):
        return False
    if not same_address(one["building"]["address"], two["building"]["address"]):
        return False
    both_numbered = "house" in one and "house" in two
    return not both_numbered or folded(one["house"]) == folded(two["house"])


def keys(record: WorksBody) -> list[str]:
    """Returns the keys by which to look for an overlapping payment. A claim that is not paid has none."""
    return [house_key(record["case"], "paid")] if record["result"].get("status") == "payable" else []


class _Payment(NamedTuple):
    """That a person is paid for a category of cost."""

    category: str
    name: str
    share: Fraction  # of the owners' part; 0 for a person's own loss


def _payments(record: WorksBody) -> Iterator[_Payment]:
    """Yields a payment for each line of a payable claim and each person who is paid for that line."""
    claimants: list[CaseData] = record["case"]["claimants"]
    amounts = record["result"]["payments_yen"] or []
    paid = [claimant for claimant, yen in zip(claimants, amounts, strict=True) if yen]
    sharers = [claimant for claimant in paid if claimant.get("share") or len(claimants) == 1]
    for line in record["workings"]["lines"]:
        if not line.get("included", True):
            continue
        category = line["category"]
        if line["payee"]:
            if amounts[line["payee"] - 1]:
                yield _Payment(category, folded(claimants[line["payee"] - 1]["name"]), Fraction(0))
        else:
            for claimant in sharers:
                yield _Payment(category, folded(claimant["name"]), Fraction(claimant.get("share", 0)))


def _payment_rows(first: WorksBody, second: WorksBody) -> list[Facts]:
    """Returns the rows that `works-double-payment` reads. A person goes by the first row with their name."""
    first_named: dict[str, int] = {}
    rows: list[Facts] = []
    for claim, record in enumerate((first, second), 1):
        for payment in dict.fromkeys(_payments(record)):
            number = len(rows) + 1
            rows.append(
                {
                    "at": payment.name,
                    "number": number,
                    "claim": claim,
                    "category": payment.category,
                    "person": first_named.setdefault(payment.name, number),
                    "share": payment.share,
                }
            )
    return rows


def overlap(first: WorksBody, second: WorksBody) -> bool:
    """Returns whether two claims are a double payment.

    The test belongs to neither record, and the two may hold different rules, so the shipped pack decides.
    """
    both_payable = keys(first) and keys(second)
    if not (both_payable and same_house(first, second)):
        return False
    pack = shipped_library().pack(DOUBLE_PAYMENT)
    run = Run(pack, {"payments": _payment_rows(first, second)}).evaluate()
    return run["double_payment"] is True
