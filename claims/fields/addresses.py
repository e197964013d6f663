"""One house is one house, however its address is spelt. For comparing only, never for print."""

import re
from functools import lru_cache

from claims.fields.spellings import folded, with_digits

_ALIKE = str.maketrans(
    "ヶヵがガの之澤濱邊邉嶋嶌齋齊髙﨑龍榮廣櫻國", "ケケケケノノ沢浜辺辺島島斎斉高崎竜栄広桜国"
)
_SEPARATOR = re.compile(r"(?<=[0-9])(?:丁目|番地|番|号|ノ|[-ー―—−‐‑–])+")
_NOISE = re.compile(r"^〒?[0-9]{3}-[0-9]{4}(?=[^0-9-])|大字|小?字(?=[^0-9])")
_STEM = re.compile(r"(\D)町?([0-9]+(?:-|$).*)")
_AREAS = tuple("都道府県市区町村郡")


def spelled(text: str) -> str:
    """Returns an address, or a part of one, in one spelling: 三丁目4番 and ３－４－ both become 3-4-."""
    return _NOISE.sub("", _SEPARATOR.sub("-", with_digits(folded(text).casefold()).translate(_ALIKE)))


@lru_cache(maxsize=64)
def address_key(address: str) -> str:
    """Returns a key that is the same for 栄町三丁目4番5号 and 栄町３－４－５."""
    return spelled(address).rstrip("-")


def address_stem(address: str) -> str:
    """Returns the numbers and the character before them, to look a house up by. Others may share it."""
    key = address_key(address)
    return match[1] + match[2] if (match := _STEM.search(key)) else key[-2:]


def same_address(first: str, second: str) -> bool:
    """Tells whether two addresses name one house. Either may leave out the prefecture or the city."""
    short, long = sorted((address_key(first), address_key(second)), key=len)
    if short == long:
        return True
    only_adds_area = long.endswith(short) and long.removesuffix(short).endswith(_AREAS)
    return only_adds_area and address_stem(first) == address_stem(second)


def street_order(address: str) -> list[int | str]:
    """Returns a key for sorting addresses, by which 2番 comes before 10番."""
    parts = re.split(r"([0-9]{1,9})", address_key(address))
    return [int(part) if index % 2 else part for index, part in enumerate(parts)]
