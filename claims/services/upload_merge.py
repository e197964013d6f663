"""Carries into an uploaded case what was entered since its file was made."""

import io
import re
import zipfile
import zlib
from itertools import pairwise
from typing import Any

from claims.base.differences import differences
from claims.base.messages import Message, _
from claims.base.yamltext import dotted
from claims.fields.headings import heading_of
from claims.kinds import kind_named
from claims.ledger.events import DECIDED, same_person
from claims.ledger.store import Entry, Ledger
from claims.services.merging import Merge
from claims.services.reasons import AT_THE_DESK

MOST_NAMED = 12


def origin_of(content: bytes) -> str:
    """The hash of the record that a workbook was saved from."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as book, book.open("docProps/core.xml") as properties:
            found = re.search(rb"claims:([0-9a-f]{64})", properties.read(100_000))
    except (zipfile.BadZipFile, zlib.error, KeyError, OSError, RuntimeError, EOFError, ValueError):
        return ""
    return found[1].decode() if found else ""


class Carried:
    """The desk's changes are laid over the file's. So are other people's, if the file names its origin."""

    def __init__(
        self, ledger: Ledger, revisions: list[Entry], uploaded: dict[str, Any], origin: str, who: str
    ) -> None:
        self._model, self._uploaded, self.case = kind_named(uploaded["kind"]).model, uploaded, uploaded
        entries = {each.number: each for each in revisions}
        made = [each for each in ledger.history(revisions[0].id) if each.type == DECIDED]
        start = max(
            (row for row, each in enumerate(made) if entries[each.record].sha256 == origin), default=None
        )
        overruled, disputed = list[str](), list[str]()
        for before, event in pairwise(made[start or 0 :]):
            is_anothers = start is not None and not same_person(event.who, who)
            if is_anothers or event.why in AT_THE_DESK:
                old, new = (
                    ledger.record(entries[each.record], images=False).data["case"] for each in (before, event)
                )
                merge = Merge(old, self.case, new)
                self.case = merge.value
                (disputed if is_anothers else overruled).extend(
                    dotted(each.location) for each in merge.conflicts
                )
        now = ledger.record(entries[made[-1].record], images=False).data["case"]
        differing = [f"{each.path}." for each in differences(self.case, now)]

        def standing(paths: list[str]) -> str:
            return self._named(
                [
                    path
                    for path in paths
                    if any(f"{path}.".startswith(each) or each.startswith(f"{path}.") for each in differing)
                ]
            )

        self.disputed, self._overruled = standing(disputed), standing(overruled + disputed)

    def _named(self, paths: list[str]) -> str:
        names = list(dict.fromkeys(heading_of(self._model, path.partition(".content.")[0]) for path in paths))
        return "、".join(names[:MOST_NAMED]) + " ほか" * (len(names) > MOST_NAMED)

    def notices(self) -> list[Message]:
        kept = self._named([each.path for each in differences(self._uploaded, self.case)])
        return [_("keeps what was entered since: {names}", names=kept)] * bool(kept) + [
            _("the file's values replace what was entered since: {names}", names=self._overruled)
        ] * bool(self._overruled)
