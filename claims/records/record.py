"""The record: canonical JSON that holds everything needed to print, explain and replay a decision."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import orjson

from claims.base.errors import InputError, refusal
from claims.base.hashing import canonical, sha256_of
from claims.base.messages import _
from claims.engine.library import Library
from claims.engine.pack import Pack
from claims.engine.released import is_released
from claims.fields.lenient import read_stored
from claims.intake.stored import MALFORMED, not_a_record, record_data
from claims.intake.text import MEGABYTE, read_bytes
from claims.kinds import kind_named
from claims.kinds.abilities import Grouped, HasDuplicates, InRegister, LinksFiles
from claims.kinds.body import CaseData, RecordBody
from claims.kinds.kind import Kind, Summary
from claims.kinds.measuring import Measuring
from claims.kinds.results import Query
from claims.kinds.settings import Settings
from claims.kinds.workflow import Party

MAX_RECORD_BYTES = 200 * MEGABYTE


@dataclass(frozen=True)
class Record:
    """One decision.

    `data` is its body, which names its packs and settings by hash, and `contents` has their texts. A record
    that was read from a file has the hash that the file stated.
    """

    data: dict[str, Any]
    contents: Mapping[str, str]  # by hash
    images: Mapping[str, bytes] = field(default_factory=dict, compare=False)
    fonts: tuple[Path, ...] = field(default=(), compare=False)
    stated_sha256: str | None = field(default=None, compare=False)

    @property
    def id(self) -> str:
        return str(self.data["id"])

    @property
    def kind(self) -> str:
        return str(self.data["kind"])

    @property
    def result(self) -> dict[str, Any]:
        result: dict[str, Any] = self.data["result"]
        return result

    @property
    def body(self) -> RecordBody:
        """The same dictionary as `data`, with its type."""
        return self.data  # type: ignore[return-value]  # `cast` is a call, and this is read very often

    @property
    def case(self) -> CaseData:
        return self.body["case"]

    @property
    def of_kind(self) -> Kind:
        return kind_named(self.kind)

    @property
    def summary(self) -> Summary:
        return self.of_kind.summarize(self.data["case"], self.result)

    @property
    def group(self) -> str:
        """The name of its works or its disaster, or "" for a kind that has neither."""
        kind = self.of_kind
        return kind.group(self.case) if isinstance(kind, Grouped) else ""

    @property
    def parties(self) -> Sequence[Party]:
        """The people for whom steps, such as a payment, can be recorded."""
        kind = self.of_kind
        return kind.parties(self.body) if isinstance(kind, InRegister) else ()

    @property
    def duplicate_keys(self) -> list[str]:
        """The keys that it shares with any record that pays, certifies or surveys the same thing."""
        kind = self.of_kind
        return kind.duplicate_keys(self.body) if isinstance(kind, HasDuplicates) else []

    @property
    def image_hashes(self) -> list[str]:
        """The hashes of the pictures and attachments that its case names."""
        kind = self.of_kind
        return list(kind.photographs(self.case)) if isinstance(kind, LinksFiles) else []

    @property
    def measuring(self) -> int:
        return self.body.get("measuring", 1)

    @property
    def way_of_measuring(self) -> Measuring:
        """The way that it was measured. Refuses a record of a way that this release does not know."""
        for way in self.of_kind.measurings:
            if way.number == self.measuring:
                return way
        raise not_a_record()

    @property
    def is_of_earlier_measuring(self) -> bool:
        return self.measuring < self.of_kind.measurings[-1].number

    @property
    def is_measured_otherwise_today(self) -> bool:
        """Whether its way of measuring has since been corrected, so today's code may not reproduce it."""
        later = (way for way in self.of_kind.measurings if way.number > self.measuring)
        return not all(way.only_traces_more for way in later)

    @property
    def queries(self) -> list[Query]:
        return list(self.result.get("queries", ()))

    @cached_property
    def sha256(self) -> str:
        """The hash of the body, which covers through it the packs, settings and photographs."""
        return sha256_of(canonical(self.data))

    def to_json(self) -> bytes:
        """Returns the whole record on one line. The same case gives the same bytes."""
        return (
            canonical({**self.data, "sha256": self.stated_sha256 or self.sha256, "contents": self.contents})
            + b"\n"
        )

    def __repr__(self) -> str:
        return f"Record({self.kind} {self.id} {self.sha256[:12]})"

    def content(self, sha256: str) -> str:
        if sha256 not in self.contents:
            raise refusal(_("the record lacks the content {hash}", hash=sha256[:12]))
        return self.contents[sha256]

    def settings(self) -> Settings:
        return stored_settings(self.content(self.data["settings"]))

    def texts(self) -> dict[str, dict[str, str]]:
        """Returns the texts of its packs, by name and then by edition."""
        return {pack["name"]: {pack["edition"]: self.content(pack["sha256"])} for pack in self.data["packs"]}

    def unreleased(self) -> list[str]:
        """Returns the names of its packs that no release had."""
        texts = {each["name"]: self.contents.get(each["sha256"], "") for each in self.data["packs"]}
        return [name for name, text in texts.items() if not is_released(sha256_of(text))]

    def edited_packs(self) -> list[Pack]:
        return [self.library().pack(name) for name in self.unreleased()]

    def library(self) -> Library:
        return Library(self.texts(), self.settings().overrides)


_settings_by_text: dict[str, Settings] = {}


def stored_settings(text: str) -> Settings:
    """Reads the settings that a record holds, for their shape alone. One text always gives one object."""
    if text not in _settings_by_text:
        try:
            _settings_by_text[text] = read_stored(Settings, orjson.loads(text))
        except MALFORMED:
            raise not_a_record() from None
    return _settings_by_text[text]


def parse_record(content: bytes) -> Record:
    """Reads a record from its JSON, or from the PDF that carries it."""
    data = record_data(content)
    contents = data.pop("contents")
    stated = data.pop("sha256")
    return Record(data, contents, stated_sha256=stated)


def read_record(path: Path) -> Record:
    """Reads a record's file. A refusal names the file."""
    try:
        return parse_record(read_bytes(path, MAX_RECORD_BYTES))
    except InputError as error:
        raise error.in_file(path) from None
