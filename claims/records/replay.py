"""Decides a record again from the case and rules that it holds."""

from typing import Any

from claims.base.differences import Difference, differences
from claims.base.errors import InputError
from claims.base.hashing import canonical, sha256_of
from claims.base.yamltext import Parsed
from claims.engine.memo import Memo
from claims.intake.cases import Case, checked
from claims.intake.office import Office
from claims.records.deciding import decide
from claims.records.record import Record


def by_rule(record: Record) -> dict[str, Any]:
    return {f"{run['pack']}.{entry['rule']}": entry for run in record.data["trace"] for entry in run["rules"]}


def stored_case(record: Record) -> Case:
    parsed = Parsed(record.data["case"])
    return Case(checked(parsed), parsed, dict(record.images), as_stored=parsed.data)


_offices: dict[bytes, Office] = {}


def stored_office(record: Record) -> Office:
    """Many records share their rules, which are then compiled once."""
    texts, settings = record.texts(), record.settings()
    key = canonical([record.data["settings"], record.data["packs"]])
    known = _offices.get(key)
    if known is None or known.texts != texts or known.settings is not settings:
        known = _offices[key] = Office(settings, texts)
    return known


def decided_again(record: Record, engine: str = "exact", memo: Memo | None = None) -> Record:
    """Under the record's own rules, settings and way of measuring."""
    return decide(stored_case(record), stored_office(record), engine, memo, record.measuring)


def compare(record: Record, again: Record) -> list[Difference]:
    found: list[Difference] = []
    for key in ("id", "kind", "measuring", "result", "workings", "readings", "overrides"):
        found += differences(record.data.get(key), again.data.get(key), key)
    return [*found, *differences(by_rule(record), by_rule(again), "trace")]


def replay(record: Record, engine: str = "exact") -> list[Difference]:
    altered = [
        Difference(f"contents.{stated[:12]}", stated, actual)
        for stated, text in record.contents.items()
        if (actual := sha256_of(text)) != stated
    ]
    if record.stated_sha256 not in (None, record.sha256):
        altered.append(Difference("sha256", record.stated_sha256, record.sha256))
    try:
        return compare(record, decided_again(record, engine)) + altered
    except InputError:
        if altered:  # the alteration is the news, not what it broke
            return altered
        raise
