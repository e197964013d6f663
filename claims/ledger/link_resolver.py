"""Finds in a ledger the records and files that a case names but does not bring."""

from collections.abc import Iterator
from pathlib import PureWindowsPath
from typing import Any

from claims.fields.models import LinkedFile
from claims.intake.links import LinkResolver
from claims.kinds.body import CaseData, RecordBody
from claims.ledger.store import Entry, Ledger

MOST_REMEMBERED = 50


def links_in(data: Any) -> Iterator[CaseData]:
    """Yields every link to a file, at any depth of a stored case."""
    if isinstance(data, dict):
        if {"file", "sha256"} <= data.keys():
            yield data
            return
        data = list(data.values())
    if isinstance(data, list):
        for each in data:
            yield from links_in(each)


def _is_named_by(link: CaseData, named: LinkedFile) -> bool:
    if named.sha256:
        return named.sha256 in (link["sha256"], link.get("content", {}).get("original_sha256"))
    return bool(named.file == link["file"])


class LedgerResolver(LinkResolver):
    """Resolves links from a ledger. The files of `earlier`, the case being revised, are at hand too."""

    def __init__(self, ledger: Ledger, earlier: CaseData | None = None) -> None:
        self.ledger = ledger
        self.earlier = list(links_in(earlier))
        self._bodies: dict[str, RecordBody] = {}

    def _entry(self, case_id: str, sha256: str | None) -> Entry | None:
        return self.ledger.revision(case_id, sha256 or "") or self.ledger.latest(case_id)

    def record(self, name: str, sha256: str | None) -> tuple[str, RecordBody] | None:
        """Finds it by its id, or by the file that it was written to. Without a hash, the latest revision."""
        bare = PureWindowsPath(name).name.removesuffix(".json").removesuffix(".pdf")
        entry = self._entry(name, sha256) or self._entry(bare, sha256)
        if entry is None:
            return None
        if entry.sha256 not in self._bodies:
            if len(self._bodies) > MOST_REMEMBERED:
                self._bodies.clear()
            self._bodies[entry.sha256] = self.ledger.record(entry, images=False).body
        return entry.sha256, self._bodies[entry.sha256]

    def image(self, sha256: str) -> bytes | None:
        return self.ledger.contents.get(sha256)

    def linked(self, named: LinkedFile) -> LinkedFile | None:
        same = (link for link in self.earlier if _is_named_by(link, named))
        return next(map(LinkedFile.model_validate, same), None)
