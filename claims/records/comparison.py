"""How a stored decision would come out under other rules, today's among them, and why."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache, partial
from itertools import takewhile
from typing import Any, NamedTuple

from claims.base.differences import Difference, differences
from claims.base.errors import InputError
from claims.base.exact import parse_exact
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.library import Texts, shipped_texts
from claims.engine.model import Words
from claims.engine.pack import Pack
from claims.intake.office import Office
from claims.records.deciding import decide
from claims.records.explain import vocabulary
from claims.records.record import Record, stored_settings
from claims.records.replay import by_rule, stored_case
from claims.version import VERSION

# Advice to the officer, and lists whose wording differs between releases. None of them is the decision.
ASIDES = ("notes", "queries", "confirmed", "open", "left_out")


@lru_cache(maxsize=16)
def _shipped_office(settings: str) -> Office:
    return Office(stored_settings(settings), shipped_texts())


def office_today(record: Record, texts: Texts | None = None) -> Office:
    """The record's own settings and prices, with the packs of this release unless others are given."""
    settings = record.content(record.data["settings"])
    return _shipped_office(settings) if texts is None else Office(stored_settings(settings), texts)


def decided_today(record: Record) -> Record:
    return decide(stored_case(record), office_today(record))


def _without_additions(later: Any, stored: Any) -> Any:
    if isinstance(later, dict) and isinstance(stored, dict):
        return {key: _without_additions(value, stored[key]) for key, value in later.items() if key in stored}
    return later


def changes(record: Record, again: Record) -> list[Difference]:
    """In the result. Across releases, a key that the stored result lacks is no change."""
    if record.measuring == again.measuring:
        found = differences(record.result, again.result)
        return [each for each in found if each.path.partition(".")[0] != "notes"]
    found = differences(record.result, _without_additions(again.result, record.result))
    return [each for each in found if not set(each.path.split(".")) & set(ASIDES)]


def is_outdated(record: Record) -> bool:
    """An earlier release made it, and this one would not come to the same."""
    try:
        return record.data["product"] != VERSION and bool(changes(record, decided_today(record)))
    except InputError:
        return True


def _plain(value: Any) -> Any:
    """One unknown is as good as another."""
    return list(map(_plain, value)) if isinstance(value, list) else {} if isinstance(value, dict) else value


def first_rules(record: Record, again: Record, keys: list[str]) -> list[str]:
    """The rules behind these result keys whose value changed although no rule that they read did."""
    old, new, library = by_rule(record), by_rule(again), again.library()
    found: dict[str, list[str]] = {}

    def facts_changed(key: str, pack: Pack) -> bool:
        """The case is the same, so they were handed on from an earlier pack."""
        then = old.get(key, {}).get("inputs", {})
        return any(
            name in pack.spec.inputs and then.get(name) != value for name, value in new[key]["inputs"].items()
        )

    def behind(key: str) -> list[str]:
        if key not in new or (key in old and _plain(old[key]["value"]) == _plain(new[key]["value"])):
            return []
        if key not in found:
            pack = library.pack(key.partition(".")[0])
            sources = [
                f"{pack.spec.inputs[name].from_pack if name in pack.spec.inputs else pack.name}.{name}"
                for name in new[key]["inputs"]
            ]
            deeper = list(dict.fromkeys(rule for source in sources for rule in behind(source)))
            if not deeper and record.measuring == again.measuring and facts_changed(key, pack):
                earlier = takewhile(lambda other: not other.startswith(f"{pack.name}."), new)
                deeper = [rule for other in earlier for rule in behind(other)]
            found[key] = deeper or ([key] if key in old else [])
        return found[key]

    wanted = {record.of_kind.result_rules.get(key, key) for key in keys}
    roots = [key for key in new if key.partition(".")[2] in wanted]
    first = {rule for root in roots for rule in behind(root)} or {rule for key in new for rule in behind(key)}
    return [key for key in new if key in first]


class Cause(NamedTuple):
    """A rule's value, or one of its rows or inputs, then and now."""

    title: Words
    source: str
    at: str
    stored: str
    today: str


def _labelled(record: Record, pack: str, key: str) -> list[tuple[str, Any]]:
    trace = next(each for each in record.data["trace"] if each["pack"] == pack)
    for entry in trace["rules"]:
        if entry["rule"] == key or key in entry["inputs"]:
            value = _plain(entry["value"] if entry["rule"] == key else entry["inputs"][key])
            rows = trace["rows"].get(key.rpartition(".")[0])
            return [("", value)] if rows is None else list(zip(rows, value, strict=True))
    return []


def _shown(words: Vocabulary, key: str, written: Any) -> str:
    number = (
        parse_exact(written)
        if isinstance(written, str) and words.pack.type_of(key).kind == "number"
        else None
    )
    return words.value(key, written if number is None else number)


def causes(record: Record, again: Record, keys: list[str]) -> Iterator[Cause]:
    old, library = by_rule(record), again.library()
    for key in first_rules(record, again, keys):
        name, _dot, rule = key.partition(".")
        pack = library.pack(name)
        spec = pack.spec.rules[rule]
        shown = partial(_shown, vocabulary(pack, library), rule)
        # A sum is explained by the rows that it adds up.
        summed = [
            each
            for each in old[key]["inputs"]
            if "." in each
            and "." not in rule
            and spec.unit
            and pack.declares(each)
            and pack.type_of(each).kind == "number"
        ]
        for each in (rule, *summed):
            then, now = (
                Counter((at, shown(value)) for at, value in _labelled(side, name, each))
                for side in (record, again)
            )
            gone, come = dict(list(then - now)), dict(list(now - then))
            for at in {**gone, **come}:
                yield Cause(spec.title, spec.source, at, gone.get(at, "-"), come.get(at, "-"))
