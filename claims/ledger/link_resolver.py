"""A ledger's records and photographs, for the cases that name them."""

from collections.abc import Iterator
from pathlib import PureWindowsPath
from typing import Any

from claims.fields.models import LinkedFile
from claims.intake.links import Shelf
from claims.kinds.body import RecordBody
from claims.ledger.events import SUPERSEDED
from claims.ledger.store import Ledger


def links_in(data: Any) -> Iterator[dict[str, Any]]:
    if isinstance(data, dict) and {"file", "sha256"} <= data.keys():
        yield data
    elif isinstance(data, dict | list):
        for each in data.values() if isinstance(data, dict) else data:
            yield from links_in(each)


class LedgerShelf(Shelf):
    """`earlier` is the stored case that is being revised, whose files need not be sent again."""

    def __init__(self, ledger: Ledger, earlier: dict[str, Any] | None = None) -> None:
        self.ledger, self.earlier = ledger, list(links_in(earlier))
        self._bodies: dict[str, RecordBody] = {}

    def record(self, name: str, sha256: str | None) -> tuple[str, RecordBody] | None:
        """By its id, or the name of the file that it was written to. Without a hash, its current revision."""
        bare = PureWindowsPath(name).name.removesuffix(".json").removesuffix(".pdf")
        revisions = self.ledger.revisions(name) or self.ledger.revisions(bare)
        revisions.sort(key=lambda each: (each.sha256 == sha256, each.state != SUPERSEDED, each.number))
        if not revisions:
            return None
        if (entry := revisions[-1]).sha256 not in self._bodies:
            if len(self._bodies) > 50:
                self._bodies.clear()
            self._bodies[entry.sha256] = self.ledger.record(entry, images=False).body
        return entry.sha256, self._bodies[entry.sha256]

    def image(self, sha256: str) -> bytes | None:
        return self.ledger.contents.get(sha256)

    def linked(self, named: LinkedFile) -> LinkedFile | None:
        same = (
            each
            for each in self.earlier
            if (
                named.sha256
                and named.sha256 in (each["sha256"], each.get("content", {}).get("original_sha256"))
            )
            or (not named.sha256 and named.file == each["file"])
        )
        return next(map(LinkedFile.model_validate, same), None)
