"""What a certificate is for, so that no house or household is certified twice for one disaster."""

from hashlib import blake2b

from claims.fields.spellings import address_key, folded
from claims.kinds.kind import Data


def _keys(case: Data) -> list[str]:
    """The house, or each flat of it; and each household."""
    first, day = case["householder"], case["disaster"]["date"]
    site, keys = address_key(case["dwelling"]["address"]), []
    for each in (first, *case.get("other_households", ())):
        house = address_key(f"{site}-{each['unit']}").removesuffix("-室") if "unit" in each else site
        home = (
            house
            if each.get("address") in (None, case["dwelling"]["address"])
            else address_key(each["address"])
        )
        keys += [f"{day} {house}", f"{day} {home} {folded(each['name'])}"]
    return [blake2b(key.encode(), digest_size=8).hexdigest() for key in keys]


def subjects(record: Data) -> list[str]:
    """Release 0.1 stored no key."""
    return ["", " ".join(_keys(record["case"]))] if record["result"]["status"] == "certified" else []


def overlap(first: Data, second: Data) -> bool:
    return not set(_keys(first["case"])).isdisjoint(_keys(second["case"]))
