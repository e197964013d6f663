"""Carries into an uploaded case what was entered since its file was made."""

import io
import re
import zipfile
import zlib
from itertools import pairwise
from typing import NamedTuple

from claims.base.differences import differences
from claims.base.messages import Message, _
from claims.base.yamltext import dotted
from claims.fields.headings import heading_of
from claims.kinds import kind_named
from claims.kinds.body import CaseData
from claims.ledger.events import DECIDED, same_person
from claims.ledger.store import Entry, Ledger
from claims.services.merging import merge
from claims.services.reasons import desk_reason

MOST_NAMED = 12


class Carried(NamedTuple):
    """An uploaded case with the later changes laid over it."""

    case: CaseData
    disputed: str  # the headings of fields on which the file and another person's change disagree
    notices: list[Message]


def origin_of(content: bytes) -> str:
    """Returns the hash of the record that a workbook was saved from, or "" for any other file."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as book, book.open("docProps/core.xml") as properties:
            found = re.search(rb"claims:([0-9a-f]{64})", properties.read(100_000))
    except (zipfile.BadZipFile, zlib.error, KeyError, OSError, RuntimeError, EOFError, ValueError):
        return ""
    return found[1].decode() if found else ""


def carry_over(ledger: Ledger, revisions: list[Entry], uploaded: CaseData, origin: str, who: str) -> Carried:
    """Lays the changes made at the desk over a case that `who` uploaded. On a conflict the file stands.

    If the file names the revision that it was saved from as its `origin`, only later changes count, and
    so do those that other people made in any way.
    """
    entries = {each.number: each for each in revisions}

    def case_of(number: int) -> CaseData:
        return ledger.record(entries[number], images=False).case

    decisions = [each for each in ledger.history(revisions[0].id) if each.type == DECIDED]
    saved_from = [index for index, each in enumerate(decisions) if entries[each.record].sha256 == origin]
    case = uploaded
    overruled: list[str] = []
    disputed: list[str] = []
    for before, event in pairwise(decisions[max(saved_from, default=0) :]):
        is_anothers = bool(saved_from) and not same_person(event.who, who)
        reason = desk_reason(event.why)
        is_from_desk = reason is not None and reason.changes_a_stored_case
        if not (is_anothers or is_from_desk):
            continue
        case, conflicts = merge(case_of(before.record), case, case_of(event.record))
        paths = [dotted(each.location) for each in conflicts]
        if is_anothers:
            disputed += paths
        else:
            overruled += paths

    # A conflict no longer matters if a later revision came round to the file's value.
    differing = [each.path for each in differences(case, case_of(decisions[-1].record))]
    disputed = _touching(disputed, differing)
    overruled = _touching(overruled, differing)
    kind = uploaded["kind"]
    notices = []
    if kept := _headings(kind, [each.path for each in differences(uploaded, case)]):
        notices.append(_("keeps what was entered since: {names}", names=kept))
    if replaced := _headings(kind, overruled + disputed):
        notices.append(_("the file's values replace what was entered since: {names}", names=replaced))
    return Carried(case, _headings(kind, disputed), notices)


def _touching(paths: list[str], others: list[str]) -> list[str]:
    """Returns those of `paths` that are, hold or lie within one of `others`."""

    def is_within(inner: str, outer: str) -> bool:
        return f"{inner}.".startswith(f"{outer}.")

    return [path for path in paths if any(is_within(path, each) or is_within(each, path) for each in others)]


def _headings(kind: str, paths: list[str]) -> str:
    """Lists the first few fields by their Japanese headings. What a linked file holds goes by that file."""
    model = kind_named(kind).model
    names = list(dict.fromkeys(heading_of(model, path.partition(".content.")[0]) for path in paths))
    listed = "、".join(names[:MOST_NAMED])
    return f"{listed} ほか" if len(names) > MOST_NAMED else listed
