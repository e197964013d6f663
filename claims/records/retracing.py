"""Runs a record's packs again on the facts that its trace holds. Nothing is measured."""

from typing import Any, NamedTuple

from claims.engine.library import Library
from claims.engine.pack import Pack
from claims.engine.run import Facts, Run
from claims.engine.trace import PackTrace, values_in
from claims.engine.unknown import Unknown
from claims.engine.values import read_traced
from claims.kinds.body import RecordBody


class Retraced(NamedTuple):
    """One run, with its scope, or "" if it was for the whole case."""

    scope: str
    run: Run


def _unknown(causes: frozenset[str], name: str, earlier: dict[str, Run]) -> Unknown:
    """Returns an unknown that was handed on from an earlier pack.

    A trace has its causes but not its bounds, so it is looked for in the earlier runs, the latest first. One
    whose name the input's ends with is preferred, as `grade` is for `sheet_grade`.
    """
    found = []
    for run in reversed(earlier.values()):
        for key, held in reversed(run.values.items()):
            for value in held if isinstance(held, list) else [held]:
                if isinstance(value, Unknown) and value.causes == causes:
                    found.append((key.rpartition(".")[2], value))
    same_name = [value for own_name, value in found if name.endswith(own_name)]
    return next(iter(same_name or [value for _name, value in found]), Unknown(causes))


def _fact(pack: Pack, key: str, row: int | None, written: Any, earlier: dict[str, Run]) -> Any:
    """Reads one traced input back. It is None where the case left it out."""
    if isinstance(written, dict):
        causes = frozenset(written["unknown"])
        if causes == pack.unknown(key, row).causes:
            return None
        return _unknown(causes, key.rpartition(".")[2], earlier)
    wanted = pack.type_of(key)
    if written is None or wanted.kind == "text":
        return written
    return read_traced(written, wanted)


def _facts(pack: Pack, trace: PackTrace, earlier: dict[str, Run], traced: set[str]) -> Facts:
    """Returns the traced inputs. `traced` has each `pack.name` of which the earlier traces have a value.

    An input that one of those gives is left out, to be taken from that pack, so that the two must agree.
    """
    written = values_in(trace)
    facts: Facts = {}
    for key in pack.scalars:
        if key in written and f"{pack.spec.inputs[key].from_pack}.{key}" not in traced:
            facts[key] = _fact(pack, key, None, written[key], earlier)
    for name, fields in pack.lists.items():
        rows: list[Facts] = [{"at": label} for label in trace["rows"][name]]
        for key, field in fields:
            for row, value in enumerate(written.get(key, ())):
                rows[row][field] = _fact(pack, key, row, value, earlier)
        facts[name] = rows
    return facts


def retrace(body: RecordBody, library: Library) -> list[Retraced]:
    """Returns the runs in the order of the trace. A malformed trace raises one of `MALFORMED`."""
    runs_by_scope: dict[str, dict[str, Run]] = {}
    traced_by_scope: dict[str, set[str]] = {}
    retraced = []
    for trace in body["trace"]:
        scope = trace.get("scope", "")
        earlier = runs_by_scope.setdefault(scope, {})
        pack = library.pack(trace["pack"])
        if pack.name in earlier:  # the result could be tied to one run, and the papers drawn from the other
            raise ValueError(pack.name)
        traced = traced_by_scope.setdefault(scope, set())
        run = Run(pack, _facts(pack, trace, earlier, traced), earlier).evaluate()
        traced.update(f"{pack.name}.{name}" for name in values_in(trace))
        earlier[pack.name] = run
        retraced.append(Retraced(scope, run))
    return retraced
