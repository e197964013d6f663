"""Decides a record again from the case and rules that it holds."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from claims.engine.memo import Memo
from claims.engine.pack import digest
from claims.errors import InputError
from claims.intake.cases import Case, checked
from claims.intake.office import Office
from claims.intake.stored import canonical
from claims.messages import _
from claims.records.deciding import decide
from claims.records.record import Record
from claims.yamltext import Parsed


@dataclass(frozen=True)
class Difference:
    """`path` is dotted, as in `result.total_yen`. A value that one side lacks is None."""

    path: str
    stored: Any
    replayed: Any

    def __str__(self) -> str:
        stored, replayed = (
            json.dumps(value, ensure_ascii=False)[:200] for value in (self.stored, self.replayed)
        )
        return str(
            _("{path}: stored {stored}, now {replayed}", path=self.path, stored=stored, replayed=replayed)
        )


def differences(stored: Any, replayed: Any, path: str = "") -> Iterator[Difference]:
    if isinstance(stored, dict) and isinstance(replayed, dict):
        for key in sorted(stored.keys() | replayed.keys()):
            yield from differences(stored.get(key), replayed.get(key), f"{path}.{key}" if path else key)
    elif isinstance(stored, list) and isinstance(replayed, list) and len(stored) == len(replayed):
        for index, pair in enumerate(zip(stored, replayed, strict=True)):
            yield from differences(*pair, f"{path}.{index}")
    elif type(stored) is not type(replayed) or stored != replayed:
        yield Difference(path, stored, replayed)


def by_rule(record: Record) -> dict[str, Any]:
    return {f"{run['pack']}.{entry['rule']}": entry for run in record.data["trace"] for entry in run["rules"]}


def stored_case(record: Record) -> Case:
    parsed = Parsed(record.data["case"])
    return Case(checked(parsed), parsed, dict(record._images), _as_stored=parsed.data)


_offices: dict[bytes, Office] = {}


def stored_office(record: Record) -> Office:
    """Many records share their rules, which are then compiled once."""
    texts, settings = record._texts(), record._settings()
    key = canonical([record.data["settings"], record.data["packs"]])
    known = _offices.get(key)
    if known is None or known._texts != texts or known._settings is not settings:
        known = _offices[key] = Office(settings, texts)
    return known


def decided_again(record: Record, engine: str = "exact", memo: Memo | None = None) -> Record:
    """Under the record's own rules, settings and way of measuring."""
    return decide(stored_case(record), stored_office(record), engine, memo, record._measuring)


def compare(record: Record, again: Record) -> list[Difference]:
    found: list[Difference] = []
    for key in ("id", "kind", "measuring", "result", "workings", "readings", "overrides"):
        found += differences(record.data.get(key), again.data.get(key), key)
    return [*found, *differences(by_rule(record), by_rule(again), "trace")]


def replay(record: Record, engine: str = "exact") -> list[Difference]:
    altered = [
        Difference(f"contents.{stated[:12]}", stated, actual)
        for stated, text in record._contents.items()
        if (actual := digest(text)) != stated
    ]
    if record._stated_sha256 not in (None, record.sha256):
        altered.append(Difference("sha256", record._stated_sha256, record.sha256))
    try:
        return compare(record, decided_again(record, engine)) + altered
    except InputError:
        if altered:  # the alteration is the news, not what it broke
            return altered
        raise
