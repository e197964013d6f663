"""What a payment is for, so that nothing is paid twice (Art. 11(2))."""

from fractions import Fraction
from typing import Any, NamedTuple

import orjson

from claims.base.hashing import sha256_of
from claims.fields.addresses import address_stem, same_address
from claims.fields.spellings import folded
from claims.kinds.abilities import duplicate_key
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.workflow import Party


def house_key(case: CaseData, purpose: str) -> str:
    """One building, for one works."""
    return duplicate_key(purpose, folded(case["works"]["name"]), address_stem(case["building"]["address"]))


def same_house(first: RecordBody, second: RecordBody) -> bool:
    """Two buildings on one plot are told apart by their numbers in the project."""
    one, two = first["case"], second["case"]
    return (
        folded(one["works"]["name"]) == folded(two["works"]["name"])
        and same_address(one["building"]["address"], two["building"]["address"])
        and len({folded(each["house"]) for each in (one, two) if "house" in each}) < 2
    )


def keys(record: RecordBody) -> list[str]:
    return [house_key(record["case"], "paid")] if record["result"].get("status") == "payable" else []


def first_released_key(record: RecordBody) -> str | None:
    named = [record["case"]["building"]["address"], record["case"]["works"]["name"]]
    return sha256_of(orjson.dumps(list(map(folded, named)))) if keys(record) else None


def parties(record: RecordBody) -> list[Party]:
    claimants, payments = record["case"]["claimants"], record["result"]["payments_yen"]
    return [
        Party(str(row + 1), each["name"], payments[row] if payments else 0)
        for row, each in enumerate(claimants)
        if each.get("claimed", True)
    ]


class _Paid(NamedTuple):
    head: str
    name: str
    share: Fraction  # of the owners' part; 0 for a person's own loss


def _paid(record: RecordBody) -> set[_Paid]:
    claimants: list[dict[str, Any]] = record["case"]["claimants"]
    paid = [each for each, yen in zip(claimants, record["result"]["payments_yen"], strict=True) if yen]
    found = set()
    for line in record["workings"]["lines"]:
        if line.get("included", True):
            head = line["category"] if line["category"] in ("emergency", "other_loss") else "restoration"
            payee = claimants[line["payee"] - 1] if line["payee"] else None
            found |= {
                _Paid(head, folded(each["name"]), Fraction(0 if payee else each.get("share", 0)))
                for each in paid
                if each is payee or (payee is None and (each.get("share") or len(claimants) == 1))
            }
    return found


def overlap(first: RecordBody, second: RecordBody) -> bool:
    """Under one head, a person is paid by both, or more than the whole building is."""
    if not (keys(first) and keys(second) and same_house(first, second)):
        return False
    one, two = _paid(first), _paid(second)
    return bool({each[:2] for each in one} & {each[:2] for each in two}) or any(
        sum(each.share for each in (*one, *two) if each.head == head) > 1
        for head in {each.head for each in one}
    )
