"""The files that a case names."""

from collections.abc import Callable
from pathlib import Path, PureWindowsPath

from claims.engine.pack import digest
from claims.errors import InputError, Problem, refusal
from claims.intake.text import MEGABYTE, read_bytes
from claims.messages import _
from claims.yamltext import Location, Parsed

MAX_LINKED_BYTES = 50 * MEGABYTE
Fetch = Callable[[str], bytes]


def beside(folder: Path) -> Fetch:
    def fetch(name: str) -> bytes:
        relative = PureWindowsPath(name)  # takes both kinds of slash
        if relative.anchor:
            raise refusal(_("must be a path relative to the case file"))
        path = folder.joinpath(*relative.parts)
        if path.exists() and not path.is_file():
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

    def _note(self, name: str, error: InputError, location: Location) -> None:
        for problem in error.problems:
            cause = _(
                "{name}: {cause}", name=": ".join(filter(None, [name, problem.place])), cause=problem.cause
            )
            self.problems.append(Problem(cause, self.parsed.place(location)))

    def photograph(self, name: str, sha256: str | None, location: Location) -> str | None:
        try:
            content = self.fetch(name)
            if not content.startswith((b"\xff\xd8\xff", b"\x89PNG")):
                raise refusal(_("is not a JPEG or PNG image"))
            if sha256 not in (None, found := digest(content)):
                raise refusal(_("does not have the hash that the case states"))
        except InputError as error:
            self._note(name, error, location)
            return None
        self.images[found] = content
        return found
