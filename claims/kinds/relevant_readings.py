"""Which of a record's readings played a part in it, and so are printed.

A record lists every reading that any rule read. One played a part if the record uses it, or if a rule applied
it and leads, through the inputs in the trace, to a figure that the record uses or an alert that it raised.
The matter that the reading bears on, which its `matters` names, must also have arisen.
"""

from typing import Any

from claims.engine.compiled_rule import SKIPPED
from claims.engine.library import latest
from claims.engine.trace import RuleTrace
from claims.kinds.view import Traced, View


def _rows(written: Any) -> list[Any]:
    """Returns a traced value as a list, whether or not its rule is over one."""
    return written if isinstance(written, list) else [written]


def _is_open(value: Any) -> bool:
    return isinstance(value, dict)


def _has_known_value(written: Any) -> bool:
    return any(each is not None and not _is_open(each) for each in _rows(written))


def _used(view: View, run: Traced) -> set[str]:
    """Returns the names of a run that the record uses or raises, with all that they rest on.

    The record is taken to use every rule that is no alert, unless its form says that it `borrows` only some.
    """
    rules = run.pack.spec.rules
    alerts = [key for key, rule in rules.items() if rule.alert]
    raised = [key for key in alerts if True in _rows(run.written[key])]
    waiting = [*raised, *view.form.borrows.get(run.pack.name, rules.keys() - alerts)]
    inputs = {entry["rule"]: entry["inputs"] for entry in run.entries}
    used = set()
    while waiting:
        name = waiting.pop()
        if name not in used:
            used.add(name)
            waiting += inputs.get(name, ())
    return used


def _was_applied(view: View, run: Traced, entry: RuleTrace, reading: str) -> bool:
    """Whether a rule gave a value, or may have been kept open by the reading.

    An open rule is idle if nothing that it weighs is known and the record asks for nothing more.
    """
    if _has_known_value(entry["value"]):
        return True
    if not any(map(_is_open, _rows(entry["value"]))):
        return False
    weighed = entry["inputs"].keys() - run.pack.parameters.keys()
    guards = run.pack.rules[entry["rule"]].reads[SKIPPED]
    if reading not in guards:
        weighed.difference_update(guards)
    return bool(view.result.get("open")) or any(_has_known_value(entry["inputs"][name]) for name in weighed)


def _matters(run: Traced, name: str) -> list[str]:
    """Returns what a reading bears on. Where an earlier release's pack does not say, today's does."""
    for pack in (run.pack, latest(run.pack)):
        parameter = pack.spec.parameters.get(name) if pack else None
        if parameter and parameter.matters:
            return parameter.matters
    return []


def _has_open_point(view: View, run: Traced) -> bool:
    """Whether the record asks for an input of this run. An open point's title begins with its input's."""
    titles = tuple(each.title.ja for each in run.pack.spec.inputs.values() if each.title)
    return any(point["title"]["ja"].startswith(titles) for point in view.result.get("open", ()))


def _arose(view: View, run: Traced, matter: str) -> bool:
    """Whether a rule or an input is true, not 0 or still open. One that the trace lacks may have been."""
    pack, _dot, name = matter.partition(".")
    if pack in view.packs:
        written = view.packs[pack].written.get(name, True)
    else:
        written = run.written.get(matter, True)
    if written is None:  # a claim under review has no amount yet, and this pack may be the reason
        return _has_open_point(view, run)
    return any(each not in (None, False) for each in _rows(written))


def _played_a_part_in(view: View, run: Traced, name: str) -> bool:
    used = _used(view, run)
    readers = [entry for entry in run.entries if name in entry["inputs"] and entry["rule"] in used]
    is_borrowed = name in view.form.borrows.get(run.pack.name, ())
    if not is_borrowed and not any(_was_applied(view, run, entry, name) for entry in readers):
        return False
    return all(_arose(view, run, matter) for matter in _matters(run, name))


def played_a_part(view: View, key: str) -> bool:
    """Whether the reading `pack.name` played a part in any run of its pack."""
    pack, _dot, name = key.partition(".")
    return any(_played_a_part_in(view, run, name) for run in view.runs if run.pack.name == pack)
