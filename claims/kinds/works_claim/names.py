"""Tells whether two names for a place may mean the same one. The packs decide what follows from that."""

import re
from functools import lru_cache
from typing import NamedTuple

from claims.fields.spellings import folded, with_digits

_FLOOR = re.compile(r"([0-9]+)(?:階|f)")
_DIRECTION = re.compile("[北南][東西]|[東西][北南]|[東西南北]")
_FILLER = re.compile(r"外壁|内壁|天井|向き|[壁側面の・、,.\-_/()]")
_AXIS = re.compile(r"\(?(?:東西|南北|[xy])(?:方向)?\)?$")
_SYNONYMS = {
    "リビング": "居間",
    "キッチン": "台所",
    "トイレ": "便所",
    "風呂場": "浴室",
    "風呂": "浴室",
    "洋間": "洋室",
    "和間": "和室",
}


class Place(NamedTuple):
    """北面, 北側 and 北側外壁 are one Place, and so are 1階, 一階 and 1F."""

    floor: str
    directions: tuple[str, ...]
    rest: str

    def may_be(self, other: "Place") -> bool:
        """Returns whether nothing in the two names tells them apart."""
        floors_agree = self.floor == other.floor or not (self.floor and other.floor)
        if not floors_agree:
            return False
        if any(one != two for one, two in zip(self.directions, other.directions, strict=False)):
            return False
        return self.rest in other.rest or other.rest in self.rest


@lru_cache(maxsize=4096)
def place_named(name: str) -> Place:
    """Splits a name into its floor, its compass directions and the rest, each in one spelling."""
    text = with_digits(folded(name).casefold())
    for word, usual in _SYNONYMS.items():
        text = text.replace(word, usual)
    floor = _FLOOR.search(text)
    directions = tuple("".join(sorted(each)) for each in _DIRECTION.findall(text))
    rest = text
    for pattern in (_FLOOR, _DIRECTION, _FILLER):
        rest = pattern.sub("", rest)
    return Place(floor[1] if floor else "", directions, rest)


def column_named(name: str) -> str:
    """Returns a column's name without the direction of reading: 北東隅（東西） is the column 北東隅."""
    return _AXIS.sub("", folded(name).casefold())
