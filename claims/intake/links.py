"""Reads the files that a case names: pictures, boring logs, tables and earlier records."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path, PureWindowsPath
from typing import cast

from claims.base.disks import on_disk
from claims.base.errors import BadValueError, InputError, Problem, refusal
from claims.base.hashing import canonical, sha256_of
from claims.base.messages import _
from claims.base.validation import validate
from claims.base.yamltext import Location, Parsed
from claims.fields.models import LinkedFile, Model
from claims.intake.stored import record_data
from claims.intake.text import MEGABYTE, parse_document, read_bytes
from claims.kinds.abilities import Extract
from claims.kinds.body import CaseData, RecordBody

MAX_LINKED_BYTES = 50 * MEGABYTE
Fetch = Callable[[str], bytes]
Read = tuple[str, CaseData | None]  # the hash, and what the case keeps
Reader = Callable[[bytes], Read]


def beside(folder: Path) -> Fetch:
    """Returns a way to fetch files by their paths relative to `folder`."""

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


class LinkResolver:
    """Finds what is stored already, for a case that names it and does not bring it. This finds nothing."""

    def record(self, name: str, sha256: str | None) -> tuple[str, RecordBody] | None:
        """Returns the hash and body of the record that a case names."""
        return None

    def image(self, sha256: str) -> bytes | None:
        return None

    def linked(self, named: LinkedFile) -> LinkedFile | None:
        """Returns the file as the case's earlier revision read it."""
        return None


@lru_cache(maxsize=2)  # a project's claims all name it
def _record_in(content: bytes) -> tuple[str, RecordBody]:
    data = record_data(content)
    stated = data.pop("sha256")
    del data["contents"]
    if sha256_of(canonical(data)) != stated:
        raise refusal(_("the record has been altered"))
    return stated, cast(RecordBody, data)


class LinkedFiles:
    """Reads one case's files, as `abilities.Links` describes. It gathers their `images` and `problems`."""

    def __init__(self, fetch: Fetch, parsed: Parsed, resolver: LinkResolver | None = None) -> None:
        self.fetch = fetch
        self.resolver = resolver or LinkResolver()
        self.parsed = parsed
        self.images: dict[str, bytes] = {}
        self.problems: list[Problem] = []

    def _found(self, named: LinkedFile, read: Reader, stored: Callable[[], Read | None] | None) -> Read:
        """Reads the file if it is at hand, and otherwise takes what is stored."""
        try:
            content = self.parsed.pasted.get(named.file) or self.fetch(named.file)
        except InputError:
            earlier = self.resolver.linked(named)
            if not (earlier and named.sha256) and (found := stored and stored()):
                return found
            if earlier and earlier.sha256:
                self.kept(earlier)
                return earlier.sha256, earlier.content
            if stored and not named.file.lower().endswith((".json", ".pdf")):
                cause = _(
                    "is neither a file nor a case in the ledger; decide that case into the ledger first"
                )
                raise refusal(cause) from None
            raise
        return read(content)

    def _read(
        self,
        named: LinkedFile,
        location: Location,
        read: Reader,
        stored: Callable[[], Read | None] | None = None,
    ) -> LinkedFile:
        try:
            sha256, content = self._found(named, read, stored)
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

        def read(content: bytes) -> Read:
            try:
                kept = printable(content)
            except BadValueError as fault:
                raise refusal(fault.cause) from None
            self.images[sha256 := sha256_of(kept)] = kept
            return sha256, None if kept is content else {"original_sha256": sha256_of(content)}

        return self._read(named, location, read)

    def attachment(self, named: LinkedFile, location: Location) -> LinkedFile:
        from claims.documents.photos import DOCUMENTS, JPEG, PNG, printable

        def read(content: bytes) -> Read:
            if not content.startswith(DOCUMENTS):
                try:
                    content = printable(content) if content.startswith((JPEG, PNG)) else b""
                except BadValueError as fault:
                    raise refusal(fault.cause) from None
            if not content:
                raise refusal(_("is not a PDF, an Excel or Word file, a JPEG or a PNG"))
            self.images[sha256 := sha256_of(content)] = content
            return sha256, None

        return self._read(named, location, read)

    def kept(self, photograph: LinkedFile) -> None:
        sha256 = photograph.sha256 or ""
        with suppress(InputError):
            image = self.resolver.image(sha256) or self.fetch(photograph.file)
            if sha256_of(image) == sha256:
                self.images[sha256] = image

    def boring(self, named: LinkedFile, location: Location) -> LinkedFile:
        from claims.intake.boring import read_boring

        unread = named.model_copy(update={"content": None})
        return self._read(unread, location, lambda content: (sha256_of(content), dict(read_boring(content))))

    def table(self, named: LinkedFile, model: type[Model], location: Location) -> LinkedFile:
        def read(content: bytes) -> Read:
            return sha256_of(content), validate(
                model, parse_document(named.file, content, forgiving=True)
            ).written()

        return self._read(named.model_copy(update={"content": None}), location, read)

    def record(self, named: LinkedFile, kind: str, extract: Extract, location: Location) -> LinkedFile:
        def extracted(sha256: str, data: RecordBody) -> Read:
            if data["kind"] != kind:
                raise refusal(_("is a record of {found}, not of {wanted}", found=data["kind"], wanted=kind))
            return sha256, extract(data)

        def stored() -> Read | None:
            found = self.resolver.record(named.file, named.sha256)
            return found and extracted(*found)

        return self._read(named, location, lambda content: extracted(*_record_in(content)), stored)
