"""Checks a record against the case and the rules that it holds.

The full check decides the case again with today's code, under the record's own packs, and compares
everything. It is always tried first. Only a record whose way of measuring has since been corrected may fall
back on the rules check, which takes the facts from the trace and cannot tell if they are the case's.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from claims.base.differences import Difference, differences
from claims.base.errors import InputError
from claims.base.hashing import canonical, sha256_of
from claims.base.messages import Message, _
from claims.engine.library import shipped_texts
from claims.engine.memo import Memo
from claims.engine.session import account_of
from claims.engine.trace import PackTrace, RuleTrace
from claims.intake.cases import stored_case
from claims.intake.office import Office
from claims.intake.stored import MALFORMED, not_a_record
from claims.kinds.body import RecordBody
from claims.records.deciding import decide
from claims.records.record import Record, stored_settings
from claims.records.releases import anachronisms, is_later_pack
from claims.records.retracing import retrace
from claims.records.rules_check import check_ties


@dataclass(frozen=True)
class Replay:
    """What a replay found. The record stands if there are no `differences`.

    Where only the rules were `checked`, `unchecked` has the result's keys that this could not confirm,
    and `workings` if there are any.
    """

    differences: list[Difference]
    checked: Literal["all", "rules"] = "all"
    unchecked: Sequence[str] = ()

    def limits(self) -> list[Message]:
        """Returns what to tell of a record that stands on its rules alone."""
        if self.checked == "all" or self.differences:
            return []
        return [
            _(
                "Only its RULES were checked: its result follows from its trace, but today's way of "
                "measuring cannot confirm that the trace's facts are those of its case."
            ),
            _("These parts were not checked: {keys}", keys=", ".join(self.unchecked)),
        ]


def run_name(trace: PackTrace) -> str:
    """Returns the pack's name, after its scope if it has one."""
    return f"{trace['scope']}:{trace['pack']}" if "scope" in trace else trace["pack"]


def by_rule(traces: Sequence[PackTrace]) -> dict[str, RuleTrace]:
    """Returns each traced rule by `pack.rule`."""
    return {f"{run_name(trace)}.{entry['rule']}": entry for trace in traces for entry in trace["rules"]}


def _by_name(body: Any) -> Any:
    """Returns a body with its trace keyed by name, so that a difference names the rule and not its index."""
    rows = {f"{run_name(trace)}.rows": trace["rows"] for trace in body["trace"]}
    return {**body, "trace": by_rule(body["trace"]) | rows}


def _compare(stored: Any, again: Any) -> list[Difference]:
    """Returns every difference between two bodies, those of the result first."""
    if canonical(stored) == canonical(again):
        return []
    found = list(differences(_by_name(stored), _by_name(again))) or list(differences(stored, again))
    found.sort(key=lambda each: not each.path.startswith("result"))
    # A key that is null on one side and absent on the other shows only in the bytes.
    return found or [Difference("sha256", sha256_of(canonical(stored)), sha256_of(canonical(again)))]


@lru_cache(maxsize=256)
def _office(settings: str, packs: tuple[tuple[str, str, str], ...], *, is_lent_packs: bool) -> Office:
    texts = {name: {edition: text} for name, edition, text in packs}
    return Office(stored_settings(settings), {**shipped_texts(), **texts} if is_lent_packs else texts)


def stored_office(record: Record) -> Office:
    """Returns the record's own settings and packs. Many records share them, and they are compiled once.

    Today's code may run packs that an earlier way of measuring did not, so such a record is lent those.
    """
    body = record.body
    packs = tuple([(each["name"], each["edition"], record.content(each["sha256"])) for each in body["packs"]])
    return _office(record.content(body["settings"]), packs, is_lent_packs=record.is_of_earlier_measuring)


def _without_later_runs(body: RecordBody, record: Record) -> RecordBody:
    """Takes out what the record's release did not yet trace: packs that came later, and parts of a case."""
    release = record.body["product"]
    traces_parts = record.way_of_measuring.traces_parts

    def was_traced(trace: PackTrace) -> bool:
        return not is_later_pack(trace["pack"], release) and (traces_parts or "scope" not in trace)

    traces = list(filter(was_traced, body["trace"]))
    names = {trace["pack"] for trace in traces}
    return {
        **body,
        "trace": traces,
        "packs": [pack for pack in body["packs"] if pack["name"] in names],
        "readings": [key for key in body["readings"] if key.partition(".")[0] in names],
    }


def body_again(record: Record, engine: str = "exact", memo: Memo | None = None) -> RecordBody:
    """Decides the record's case again, and returns the body as the record's own release would label it."""
    case = stored_case(record.case, record.images)
    try:
        body = decide(case, stored_office(record), engine, memo).body
    except MALFORMED:  # a stored case is read for its shape alone, so it may be one that cannot be measured
        raise not_a_record() from None
    body["product"] = record.body["product"]
    body["settings"] = record.body["settings"]
    if record.is_of_earlier_measuring:
        body = _without_later_runs(body, record)
        body["measuring"] = record.measuring
    return body


def check_rules(record: Record, engine: str = "exact") -> Replay:
    """Runs the record's packs on the facts in its trace, and ties its result to that trace."""
    body = record.body
    try:
        runs = retrace(body, stored_office(record).library(engine))
        ran = {run.pack.name: run.pack for _scope, run in runs}
        packs = [
            {"name": name, "edition": pack.spec.edition, "sha256": pack.sha256} for name, pack in ran.items()
        ]
        case = stored_case(record.case, {})
        record.of_kind.summarize(record.case, record.result)  # every list will need it
        identity = {"id": case.id, "kind": case.kind}
        if not record.way_of_measuring.traces_parts:
            runs = [each for each in runs if not each.scope]
        found = _compare(body, {**body, **identity, "packs": packs, **account_of(runs)})
        tied = check_ties(body, record.way_of_measuring.ties)
    except MALFORMED:
        raise not_a_record() from None
    return Replay(tied.differences + found, "rules", tied.unchecked)


def _check(record: Record, engine: str) -> Replay:
    if found := list[Difference](anachronisms(record)):
        return Replay(found)
    if not record.is_measured_otherwise_today:
        return Replay(_compare(record.body, body_again(record, engine)))
    with suppress(InputError):  # its packs may read facts that are no longer measured
        if not _compare(record.body, body_again(record, engine)):
            return Replay([])
    return check_rules(record, engine)


def alterations(record: Record) -> Iterator[Difference]:
    """Yields each part of a record's file that no longer has the hash that the file states for it."""
    for stated, text in record.contents.items():
        if (actual := sha256_of(text)) != stated:
            yield Difference(f"contents.{stated[:12]}", stated, actual)
    if record.stated_sha256 not in (None, record.sha256):
        yield Difference("sha256", record.stated_sha256, record.sha256)


def replay(record: Record, engine: str = "exact") -> Replay:
    """Checks a record as fully as its way of measuring allows. Refuses one that cannot be run at all."""
    altered = list(alterations(record))
    try:
        found = _check(record, engine)
    except InputError:
        if altered:  # the alteration is the news, not what it broke
            return Replay(altered)
        raise
    return Replay(found.differences + altered, found.checked, found.unchecked)
