"""How a stored decision would come out under other rules, today's among them, and why."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from typing import Any, NamedTuple

from claims.base.differences import Difference, differences
from claims.base.errors import InputError
from claims.base.exact import parse_exact
from claims.engine.explaining.vocabulary import Vocabulary
from claims.engine.library import shipped_texts
from claims.engine.model import Words
from claims.engine.pack import Pack
from claims.engine.trace import RuleTrace, values_in
from claims.intake.cases import stored_case
from claims.intake.office import Office
from claims.records.deciding import decide
from claims.records.explain import rules_behind, vocabulary
from claims.records.record import Record, stored_settings
from claims.records.replay import by_rule
from claims.version import VERSION

# Advice to the officer, and lists whose wording differs between releases. None of them is the decision.
ASIDES = ("notes", "queries", "confirmed", "open", "left_out")


@lru_cache(maxsize=16)
def _with_shipped_packs(settings: str) -> Office:
    return Office(stored_settings(settings), shipped_texts())


def office_today(record: Record) -> Office:
    """Returns the record's own settings and prices, with the packs of this release."""
    return _with_shipped_packs(record.content(record.body["settings"]))


def decided_today(record: Record, office: Office | None = None) -> Record:
    """Decides the record's case as if it came in today, so today's validators may refuse it."""
    return decide(stored_case(record.case, record.images, strict=True), office or office_today(record))


def _without_additions(later: Any, stored: Any) -> Any:
    if isinstance(later, dict) and isinstance(stored, dict):
        return {key: _without_additions(value, stored[key]) for key, value in later.items() if key in stored}
    return later


def changes(record: Record, again: Record) -> list[Difference]:
    """Returns how the result differs. Across ways of measuring, a key that it lacked is no change."""
    if record.measuring == again.measuring:
        found = differences(record.result, again.result)
        return [each for each in found if each.path.partition(".")[0] != "notes"]
    found = differences(record.result, _without_additions(again.result, record.result))
    return [each for each in found if set(each.path.split(".")).isdisjoint(ASIDES)]


def is_refused_today(record: Record) -> bool:
    """Says whether today's validators would refuse its case."""
    try:
        stored_case(record.case, {}, strict=True)
    except InputError:
        return True
    return False


def is_outdated(record: Record) -> bool:
    """Says whether this release would refuse its case, or come to another result."""
    if record.body["product"] == VERSION:
        return is_refused_today(record)
    try:
        return bool(changes(record, decided_today(record)))
    except InputError:
        return True


def _plain(value: Any) -> Any:
    """Returns a traced value in which one unknown is as good as another."""
    if isinstance(value, list):
        return list(map(_plain, value))
    return {} if isinstance(value, dict) else value


def _rules_of_whole_case(record: Record) -> dict[str, RuleTrace]:
    return by_rule([trace for trace in record.body["trace"] if "scope" not in trace])


class _Origins:
    """Follows changed values back through two traces of one case, to the rules where the change begins."""

    def __init__(self, record: Record, again: Record) -> None:
        self.old = _rules_of_whole_case(record)
        self.new = _rules_of_whole_case(again)
        self._library = again.library()
        self._same_measuring = record.measuring == again.measuring
        self._found: dict[str, list[str]] = {}

    def behind(self, key: str) -> list[str]:
        """Returns the first rules behind a change in `key`, or none if it is unchanged."""
        if key not in self.new:
            return []
        if key in self.old and _plain(self.old[key]["value"]) == _plain(self.new[key]["value"]):
            return []
        if key not in self._found:
            itself = [key] if key in self.old else []
            self._found[key] = self._deeper(key) or itself
        return self._found[key]

    def _deeper(self, key: str) -> list[str]:
        pack = self._library.pack(key.partition(".")[0])
        inputs = pack.spec.inputs
        sources = [
            f"{inputs[name].from_pack if name in inputs else pack.name}.{name}"
            for name in self.new[key]["inputs"]
        ]
        deeper = list(dict.fromkeys(rule for source in sources for rule in self.behind(source)))
        if deeper or not (self._same_measuring and self._facts_changed(key, pack)):
            return deeper
        # The case and its measuring are the same, so the facts were handed on from an earlier pack.
        earlier = takewhile(lambda other: not other.startswith(f"{pack.name}."), self.new)
        return [rule for other in earlier for rule in self.behind(other)]

    def _facts_changed(self, key: str, pack: Pack) -> bool:
        then = self.old[key]["inputs"] if key in self.old else {}
        now = self.new[key]["inputs"]
        return any(name in pack.spec.inputs and then.get(name) != value for name, value in now.items())


def first_rules(record: Record, again: Record, keys: list[str]) -> list[str]:
    """Returns the rules behind these result keys whose value changed although no rule that they read did."""
    origins = _Origins(record, again)
    result_rules = rules_behind(again)
    wanted = {result_rules.get(key, key) for key in keys}
    roots = [key for key in origins.new if key.partition(".")[2] in wanted]
    first = {rule for root in roots for rule in origins.behind(root)}
    first = first or {rule for key in origins.new for rule in origins.behind(key)}
    return [key for key in origins.new if key in first]


class Cause(NamedTuple):
    """A rule's value, or one of its rows or inputs, then and now."""

    title: Words
    source: str
    at: str
    stored: str
    today: str


def _labelled(record: Record, pack: str, key: str) -> list[tuple[str, Any]]:
    """Returns a traced value, or each of its rows, with the row's label."""
    trace = next(each for each in record.body["trace"] if each["pack"] == pack)
    values = values_in(trace)
    if key not in values:
        return []
    value = _plain(values[key])
    labels = trace["rows"].get(key.rpartition(".")[0])
    return [("", value)] if labels is None else list(zip(labels, value, strict=True))


def _shown(words: Vocabulary, key: str, written: Any) -> str:
    is_number = isinstance(written, str) and words.pack.type_of(key).kind == "number"
    number = parse_exact(written) if is_number else None
    return words.value(key, written if number is None else number)


def _summed(pack: Pack, rule: str, entry: RuleTrace) -> list[str]:
    """Returns the columns that a rule adds up, as a sum is explained by its rows."""
    if "." in rule or not pack.spec.rules[rule].unit:
        return []
    columns = [each for each in entry["inputs"] if "." in each and pack.declares(each)]
    return [each for each in columns if pack.type_of(each).kind == "number"]


def causes(record: Record, again: Record, keys: list[str]) -> Iterator[Cause]:
    """Yields what changed in each of the first rules behind these result keys."""
    old = _rules_of_whole_case(record)
    library = again.library()
    for key in first_rules(record, again, keys):
        name, _dot, rule = key.partition(".")
        pack = library.pack(name)
        spec = pack.spec.rules[rule]
        words = vocabulary(pack, library)
        for each in (rule, *_summed(pack, rule, old[key])):
            then = Counter((at, _shown(words, rule, value)) for at, value in _labelled(record, name, each))
            now = Counter((at, _shown(words, rule, value)) for at, value in _labelled(again, name, each))
            gone = dict(list(then - now))
            come = dict(list(now - then))
            for at in {**gone, **come}:
                yield Cause(spec.title, spec.source, at, gone.get(at, "-"), come.get(at, "-"))
