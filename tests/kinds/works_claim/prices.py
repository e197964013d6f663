"""A small price book, and cases decided under it."""

import tempfile
from functools import cache
from pathlib import Path

import orjson

import claims
from tests.support import record_of, write_json


def price(part, action, unit, yen, finish=None):
    return {
        "part": part,
        "action": action,
        "name": action,
        "unit": unit,
        "unit_price_yen": yen,
        "finish": finish,
    }


PRICES = [
    price("exterior_wall", "refinish_face", "m2", 1000),
    price("exterior_wall", "refinish_face", "m2", 3000, "タイル"),
    price("exterior_wall", "refinish_face", "m2", 4000, "モルタル吹付"),
    price("exterior_wall", "fill", "m", 333),
    price("exterior_wall", "fill_or_patch", "m", 777),
    price("interior_wall", "refinish_face", "m2", 2000),
    price("interior_wall", "refinish_room", "m2", 1500),
    price("interior_wall", "fill", "m", 100),
    price("interior_wall", "fill_or_patch", "m", 555),
    price("fitting", "adjust", "each", 7000),
    price("roof", "relay", "each", 1400),
    price("foundation", "restore", "m", 6000),
    price("other", "restore", "m", 1),
]


def overhead(base, *bands, **more):
    rows = [{"up_to_yen": limit, "rate": rate} for limit, rate in bands]
    return {
        "name": "諸経費",
        "category": "other",
        "base": base,
        "round_down_to_yen": 100,
        "bands": rows,
        **more,
    }


@cache
def _office(book):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "book.json").write_bytes(book)
        return claims.load_office(write_json(Path(folder, "office.json"), {"price_book": "book.json"}))


def office_with(**book):
    return _office(orjson.dumps({"source": "見本単価表", "round_down_to_yen": 1, "prices": PRICES, **book}))


def priced(damages, changes=None, **book):
    return record_of({"damages": damages, "costs": [], **(changes or {})}, office_with(**book)).result
