"""Tells a released pack from an edited one, and says what differs.

`rules/released.json` has the hash of every pack ever released, with its values and a short hash
of each other part.
"""

from functools import cache, lru_cache
from typing import Any, NamedTuple

import orjson
from typing_extensions import TypedDict

from claims.base.hashing import sha256_of
from claims.base.messages import Message, _
from claims.base.resources import shipped
from claims.engine.pack import Pack

REGISTER = shipped("rules") / "released.json"


class Outline(TypedDict):
    """A pack as the register holds it: its parameters' values, and a short hash of each other part."""

    pack: str
    edition: str
    head: str
    values: dict[str, Any]
    parts: dict[str, str]


class Released(Outline):
    """A pack in the register, with the first release that had it."""

    since: str


class Edit(NamedTuple):
    """One difference between a pack and its release: the part's title, and what became of it."""

    title: Message
    change: Message

    def text(self, lang: str) -> str:
        return _("{title}: {change}", title=self.title, change=self.change).text(lang)


def _short(part: Any) -> str:
    return sha256_of(orjson.dumps(part, option=orjson.OPT_SORT_KEYS))[:8]


def outline(pack: Pack) -> Outline:
    """Returns the pack's entry for the register, from which a later edit can be described."""
    written = pack.spec.model_dump(mode="json", exclude_defaults=True)
    parts = {
        name: part
        for group in ("inputs", "parameters", "rules")
        for name, part in written.pop(group, {}).items()
    }
    values = {name: parts[name].pop("value") for name in pack.spec.parameters}
    return {
        "pack": pack.name,
        "edition": pack.spec.edition,
        "head": _short(written),
        "values": values,
        "parts": {name: _short(part) for name, part in parts.items()},
    }


@cache
def register() -> dict[str, Released]:
    """Returns the outline of every released pack, by the sha256 of its text."""
    known: dict[str, Released] = orjson.loads(REGISTER.read_bytes())
    return known


def is_released(sha256: str) -> bool:
    return sha256 in register()


def first_release(sha256: str) -> str | None:
    """Returns the release that first had a pack with this hash, or None for an edited one."""
    return register()[sha256]["since"] if is_released(sha256) else None


@cache
def releases_of(name: str) -> list[str]:
    """Returns each release in which a pack of this name was new or changed."""
    return [each["since"] for each in register().values() if each["pack"] == name]


def _edits(pack: Pack, own: Outline, released: Outline) -> list[Edit]:
    found = []
    for name in {**own["parts"], **released["parts"]}:
        then = released["values"].get(name)
        now = own["values"].get(name)
        if name not in own["parts"]:
            found.append(Edit(_("{value}", value=name), _("removed")))
            continue
        title = pack.title(name).message()
        if name not in released["parts"]:
            found.append(Edit(title, _("added")))
        elif then != now and isinstance(then, str) and isinstance(now, str):
            found.append(Edit(title, _("{then} changed to {now}", then=then, now=now)))
        elif then != now or own["parts"][name] != released["parts"][name]:
            found.append(Edit(title, _("changed")))
    if own["head"] != released["head"]:
        found.append(Edit(_("Title, source or terms"), _("changed")))
    return found


@lru_cache(maxsize=64)
def edits(pack: Pack) -> list[Edit]:
    """Lists how a pack differs from the nearest release. The list is empty only for a released pack."""
    if is_released(pack.sha256):
        return []
    own = outline(pack)
    releases = [
        each
        for each in register().values()
        if (each["pack"], each["edition"]) == (pack.name, pack.spec.edition)
    ]
    if not releases:
        return [Edit(_("The whole pack"), _("no release has this edition"))]
    nearest = min((_edits(pack, own, each) for each in releases), key=len)
    return nearest or [Edit(_("Comments or layout"), _("changed"))]
