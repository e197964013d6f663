"""A kind's ways of measuring, and how each ties a record's result to its trace.

Measuring is all that Python does between a case and its result. Whenever that changes so that a stored record
would no longer come out byte for byte the same, the kind gets a new `Measuring`, and the old code goes.
Records of the earlier way are then checked by their own rules and by its ties, so an entry is never edited
once it is released.
"""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from claims.version import release_order


class Tie(NamedTuple):
    """A value of a record, and where its trace has the same value.

    `key` is a dotted path in the result. It may instead begin with `case.` or `workings.`, and one `*` in it
    stands for each row of a list, or each key of a mapping.

    `rule` is `pack.name`, for a rule or an input, or `pack.list.at` for the labels of a list's rows. Of
    several, the first whose pack ran counts, and if none did the value must be null. With no `rule`, the
    value must be `fixed`.

    A tie for a whole result key also says which rule explains that key. One that `only_explains` does so for
    a key that is no copy of its rule's value, and checks nothing.
    """

    key: str
    rule: str | tuple[str, ...] = ()
    fixed: object = None
    when: Mapping[str, Sequence[object]] = MappingProxyType({})  # result keys, each with values it may have
    row: int | None = None  # the one row of the rule that has the value
    keyed_by: str = "at"  # the field of the rows that gives a mapping its keys
    places: int | None = None  # to which the result rounds it
    scope: str = ""  # of the run, where the pack runs once for each row; `*` is that row
    only_explains: bool = False

    @property
    def rules(self) -> tuple[str, ...]:
        return (self.rule,) if isinstance(self.rule, str) else self.rule


class Measuring(NamedTuple):
    """One way of measuring: the number that its records carry, and the first release that used it.

    One that `only_traces_more` gives the same facts and results as the way before it. The records of that
    way then still have to pass the full check.
    """

    number: int
    since: str
    ties: Sequence[Tie]
    only_traces_more: bool = False

    @property
    def traces_parts(self) -> bool:
        """Whether its records have the runs for each part of a case, such as each flat's grant."""
        return release_order(self.since) >= (0, 3)


def same_names(pack: str, *keys: str, places: int | None = None) -> list[Tie]:
    """Ties each of these result keys to the rule of the same name."""
    return [Tie(key, f"{pack}.{key}", places=places) for key in keys]


def measuring_in(release: str, history: Sequence[Measuring]) -> Measuring | None:
    """Returns the way that a release measured a kind, or None if it did not have the kind."""
    begun = [each for each in history if release_order(each.since) <= release_order(release)]
    return begun[-1] if begun else None
