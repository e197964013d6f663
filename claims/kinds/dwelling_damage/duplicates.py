"""What a certificate is for, so that no house or household is certified twice for one disaster."""

from claims.fields.addresses import address_key, address_stem, same_address
from claims.fields.spellings import folded
from claims.kinds.abilities import duplicate_key
from claims.kinds.body import RecordBody


def _certified(record: RecordBody) -> dict[str, str]:
    """The house, or each flat of it, and each household: its key, with its address."""
    if record["result"]["status"] != "certified":
        return {}
    case, found = record["case"], {}
    site, day = case["dwelling"]["address"], case["disaster"]["date"]
    for each in (case["householder"], *case.get("other_households", ())):
        house = (
            address_key(f"{address_key(site)}-{each['unit']}").removesuffix("-室") if "unit" in each else site
        )
        home, stem = each.get("address", site), address_stem(house)
        found[duplicate_key(day, stem)] = house
        if home == site or same_address(home, site):
            found[duplicate_key(day, stem, folded(each["name"]))] = house
        else:
            found[duplicate_key(day, address_stem(home), folded(each["name"]))] = home
    return found


def keys(record: RecordBody) -> list[str]:
    return list(_certified(record))


def overlap(first: RecordBody, second: RecordBody) -> bool:
    one, two = _certified(first), _certified(second)
    return any(same_address(one[key], two[key]) for key in one.keys() & two.keys())
