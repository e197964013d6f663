"""What a list of cases is narrowed by."""

import re
from dataclasses import dataclass

from claims.fields.addresses import address_key, spelled
from claims.fields.spellings import folded

MOST_WORDS = 10


def hash_start(code: str) -> str:
    """Of the record that a paper's short code stands for; empty for any other text."""
    match = re.fullmatch("([0-9a-f]{4})[-‐−ー]?([0-9a-f]{4})", folded(code).lower())
    return match[1] + match[2] if match else ""


def searchable(case_id: str, name: str, address: str, group: str) -> str:
    return f"{folded(case_id).casefold()} {spelled(f'{name}|{group}')} {address_key(address)}-"


@dataclass(frozen=True)
class Search:
    """Among the current revisions. What is left empty matches everything."""

    text: str = ""
    kind: str = ""
    status: str = ""
    state: str = ""
    group: str = ""  # the name of the works or disaster
    resurveyed: bool = False  # also the last revision of a case that a resurvey under another id replaced

    def words(self) -> list[tuple[str, str]]:
        """Each as an id would have it, and as a name or address would. Either may be found."""
        return [(folded(word).casefold(), spelled(word)) for word in self.text.split()[:MOST_WORDS]]

    def finds(self, text: str) -> bool:
        return all(any(way in text for way in ways) for ways in self.words())
