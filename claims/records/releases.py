"""Holds a record to what the release that it names could have written.

An older record may be checked less fully, so a newer one must not pass as older.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from claims.base.differences import Difference
from claims.base.messages import _
from claims.engine.released import first_release, releases_of
from claims.kinds.measuring import measuring_in
from claims.records.record import Record
from claims.version import VERSION, release_order


@dataclass(frozen=True)
class Anachronism(Difference):
    """A part of a record that its release did not have. `stored` is that release."""

    def __str__(self) -> str:
        return str(
            _("{path}: claims {release} cannot have written this", path=self.path, release=self.stored)
        )


@cache
def is_later_pack(name: str, release: str) -> bool:
    """Says whether only later releases than this have had a pack of this name."""
    firsts = map(release_order, releases_of(name))
    return min(firsts, default=()) > release_order(release)


def anachronisms(record: Record) -> Iterator[Anachronism]:
    """Yields its way of measuring, and each of its packs, if its release cannot have had it."""
    release = record.body["product"]
    history = record.of_kind.measurings
    if release_order(release) >= release_order(VERSION) and record.measuring == history[-1].number:
        return
    expected = measuring_in(release, history)
    number = expected.number if expected else None
    # Release 0.1 knew only one way, and wrote no number.
    if expected is None or record.body.get("measuring") != (None if number == 1 else number):
        yield Anachronism("measuring", release, number)
    for pack in record.body["packs"]:
        since = first_release(pack["sha256"])
        if since:
            is_newer = release_order(since) > release_order(release)
        else:  # an edited copy shows its age only by its name, and by the facts that it reads
            reads_later_facts = record.library().pack(pack["name"]).spec.measuring > record.measuring
            is_newer = is_later_pack(pack["name"], release) or reads_later_facts
        if is_newer:
            yield Anachronism(f"packs.{pack['name']}", release, since)
