"""What a list of cases is narrowed by, and what is derived from each record so that it can be found."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from claims.fields.addresses import address_key, spelled, street_order
from claims.fields.spellings import folded
from claims.kinds.kind import Summary
from claims.records.record import Record

MOST_WORDS = 10


@dataclass(frozen=True)
class Search:
    """A search among the current revisions. What is left empty matches everything.

    `text` is words from an id, a name, an address or a group. A paper's short code also finds its revision,
    even one that has been replaced.
    """

    text: str = ""
    kind: str = ""
    status: str = ""
    state: str = ""
    stage: str = ""
    outcome: str = ""
    group: str = ""  # the name of the works or disaster
    approver: str = ""  # only what this person did not prepare
    resurveyed: bool = False  # also the last revision of a case that a resurvey under another id replaced
    sort: str = "number"  # a key of index.ORDERS; with a minus before it, downwards

    def words(self) -> list[set[str]]:
        """Returns each word as an id would have it and as a name or address would. Either may be found."""
        return [{folded(word).casefold(), spelled(word)} for word in self.text.split()[:MOST_WORDS]]


def hash_start(code: str) -> str:
    """Returns the start of the hash that a paper's short code stands for, or "" for any other text."""
    match = re.fullmatch("([0-9a-f]{4})[-‐−ー]?([0-9a-f]{4})", folded(code).lower())
    return match[1] + match[2] if match else ""


@lru_cache(maxsize=64)  # thousands of records share each
def _group_spellings(group: str) -> tuple[str, str]:
    return folded(group), spelled(group)


class Listing(NamedTuple):
    """What today's code derives from a record for the index. None of it is evidence."""

    summary: Summary
    group: str  # folded
    duplicate_keys: list[str]
    text: str  # in which a search's words are looked for
    street: str  # sorts down each street

    @classmethod
    def of(cls, case_id: str, summary: Summary, group: str, duplicate_keys: list[str]) -> "Listing":
        """Completes a listing with the texts by which it is searched and sorted."""
        group, spelled_group = _group_spellings(group)
        names = f"{spelled(summary.name)}|{spelled_group}"
        text = f"{folded(case_id).casefold()} {names} {address_key(summary.address)}-"
        parts = [f"{part:09}" if isinstance(part, int) else part for part in street_order(summary.address)]
        return cls(summary, group, duplicate_keys, text, "".join(parts))


def listing_of(record: Record) -> Listing:
    return Listing.of(record.id, record.summary, record.group, record.duplicate_keys)
