"""What a certificate is for, so that no house or household is certified twice for one disaster."""

from claims.fields.addresses import address_key, address_stem, same_address
from claims.fields.spellings import folded
from claims.kinds.abilities import duplicate_key
from claims.kinds.dwelling_damage.result import DwellingBody


def _flat_address(site: str, unit: str) -> str:
    return address_key(f"{address_key(site)}-{unit}").removesuffix("-室")


def _certified(record: DwellingBody) -> dict[str, str]:
    """Returns an address by key, for the house or each flat of it, and for each household."""
    if record["result"]["status"] != "certified":
        return {}
    case = record["case"]
    site = case["dwelling"]["address"]
    day = case["disaster"]["date"]
    found = {}
    for household in (case["householder"], *case.get("other_households", ())):
        house = _flat_address(site, household["unit"]) if "unit" in household else site
        stem = address_stem(house)
        found[duplicate_key(day, stem)] = house
        home = household.get("address", site)
        name = folded(household["name"])
        if home == site or same_address(home, site):
            found[duplicate_key(day, stem, name)] = house
        else:
            found[duplicate_key(day, address_stem(home), name)] = home
    return found


def keys(record: DwellingBody) -> list[str]:
    """Returns the keys under which to look for other certificates of the same house or household."""
    return list(_certified(record))


def overlap(first: DwellingBody, second: DwellingBody) -> bool:
    """Whether both certify one house or household. A shared key only says that the addresses are alike."""
    in_first = _certified(first)
    in_second = _certified(second)
    return any(same_address(in_first[key], in_second[key]) for key in in_first.keys() & in_second.keys())
