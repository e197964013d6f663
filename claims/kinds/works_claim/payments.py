"""What a payment is for, so that nothing is paid twice (Art. 11(2))."""

from fractions import Fraction
from typing import Any, NamedTuple

import orjson

from claims.engine.pack import digest
from claims.fields.spellings import address_key, folded
from claims.kinds.kind import Data


def subjects(record: Data) -> list[str]:
    """One building, for one works: as each way of measuring in turn has keyed it."""
    if record["result"].get("status") != "payable":
        return []
    address, works = record["case"]["building"]["address"], folded(record["case"]["works"]["name"])
    return [digest(orjson.dumps([key(address), works])) for key in (folded, address_key)]


class _Paid(NamedTuple):
    head: str
    name: str
    share: Fraction  # of the owners' part; 0 for a person's own loss


def _paid(record: Data) -> set[_Paid]:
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


def overlap(first: Data, second: Data) -> bool:
    """Under one head, a person is paid by both, or more than the whole building is."""
    one, two = _paid(first), _paid(second)
    return bool({each[:2] for each in one} & {each[:2] for each in two}) or any(
        sum(each.share for each in (*one, *two) if each.head == head) > 1
        for head in {each.head for each in one}
    )
