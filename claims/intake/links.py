"""The files that a case names."""

from collections.abc import Callable
from pathlib import Path, PureWindowsPath
from typing import Any

from claims.base.disks import on_disk
from claims.base.errors import BadValueError, InputError, Problem, refusal
from claims.base.messages import _
from claims.base.validation import validate
from claims.base.yamltext import Location, Parsed
from claims.engine.pack import digest
from claims.fields.models import LinkedFile, Model
from claims.intake.stored import canonical, record_data
from claims.intake.text import MEGABYTE, parse_document, read_bytes
from claims.kinds.kind import Summary

MAX_LINKED_BYTES = 50 * MEGABYTE
Fetch = Callable[[str], bytes]
Reader = Callable[[bytes], tuple[str, dict[str, Any] | None]]  # the hash, and what the case keeps


def beside(folder: Path) -> Fetch:
    def fetch(name: str) -> bytes:
        relative = PureWindowsPath(name)  # takes both kinds of slash
        if relative.anchor:
            raise refusal(_("must be a path relative to the case file"))
        path = folder.joinpath(*relative.parts)
        if on_disk(path).exists() and not on_disk(path).is_file():
            raise refusal(_("there is no such file"))
        return read_bytes(path, MAX_LINKED_BYTES)

    return fetch


def no_files(_name: str) -> bytes:
    raise refusal(_("was not supplied with the case"))


class LinkedFiles:
    def __init__(self, fetch: Fetch, parsed: Parsed) -> None:
        self.fetch = fetch
        self.parsed = parsed
        self.images: dict[str, bytes] = {}
        self.problems: list[Problem] = []

    def _read(self, named: LinkedFile, location: Location, read: Reader) -> LinkedFile:
        try:
            sha256, content = read(self.parsed.pasted.get(named.file) or self.fetch(named.file))
            if named.sha256 not in (None, sha256, (content or {}).get("original_sha256")):
                raise refusal(_("does not have the hash that the case states"))
        except InputError as error:
            for problem in error.problems:
                name = ": ".join(filter(None, [named.file, problem.place]))
                self.problems.append(
                    Problem(_("{name}: {cause}", name=name, cause=problem.cause), self.parsed.place(location))
                )
            return named
        return type(named)(file=named.file, sha256=sha256, content=content)

    def photograph(self, named: LinkedFile, location: Location) -> LinkedFile:
        from claims.documents.photos import printable

        def read(content: bytes) -> tuple[str, dict[str, Any] | None]:
            try:
                kept = printable(content)
            except BadValueError as fault:
                raise refusal(fault.cause) from None
            self.images[sha256 := digest(kept)] = kept
            return sha256, None if kept is content else {"original_sha256": digest(content)}

        return self._read(named, location, read)

    def boring(self, named: LinkedFile, location: Location) -> LinkedFile:
        from claims.intake.boring import read_boring

        return self._read(named, location, lambda content: (digest(content), read_boring(content)))

    def table(self, named: LinkedFile, model: type[Model], location: Location) -> LinkedFile:
        def read(content: bytes) -> tuple[str, dict[str, Any]]:
            return digest(content), validate(
                model, parse_document(named.file, content, forgiving=True)
            ).written()

        return self._read(named.model_copy(update={"content": None}), location, read)

    def record(self, named: LinkedFile, kind: str, summary: Summary, location: Location) -> LinkedFile:
        def read(content: bytes) -> tuple[str, dict[str, Any]]:
            data = record_data(content)
            stated, _contents = data.pop("sha256"), data.pop("contents")
            if digest(canonical(data)) != stated:
                raise refusal(_("the record has been altered"))
            if data["kind"] != kind:
                raise refusal(_("is a record of {found}, not of {wanted}", found=data["kind"], wanted=kind))
            return stated, summary(data)

        return self._read(named, location, read)
