"""The packs that a decision may use, with an office's overrides laid over them."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from pathlib import Path

from claims.base.errors import InputError, refusal
from claims.base.messages import _
from claims.base.resources import shipped
from claims.base.validation import not_one_of, unknown_name
from claims.engine.model import Override
from claims.engine.pack import Pack

ENGINES = ("exact", "durable")
HEADER = re.compile(r"""^(pack|edition): *["']?([^\s"'#]+)""", re.MULTILINE)

Texts = Mapping[str, Mapping[str, str]]  # by pack, then by edition


def read_folder(folder: Path) -> Texts:
    """Reads the text of every pack in a folder, where they are filed as BODY/EDITION/PACK.yaml."""
    texts: dict[str, dict[str, str]] = {}
    for path in sorted(folder.glob("*/*/*.yaml")):
        name = path.stem
        edition = path.parent.name
        try:
            text = path.read_text(encoding="utf-8-sig")
        except (OSError, UnicodeError):
            raise refusal(_("cannot be read as UTF-8 text"), file=path) from None
        # A record finds its pack again by the name and edition that the pack states.
        if dict(HEADER.findall(text)) != {"pack": name, "edition": edition}:
            cause = _("must be that of its file and folder: {name}, {edition}", name=name, edition=edition)
            raise refusal(cause, "pack, edition", path)
        texts.setdefault(name, {})[edition] = text
    if not texts:
        raise refusal(_("holds no rule packs"), file=folder)
    return texts


@lru_cache(maxsize=256)
def compiled(text: str, overrides: tuple[tuple[str, Override], ...] = (), engine: str = "exact") -> Pack:
    """Compiles a pack's text. The result is cached, so libraries with the same text share a pack."""
    if engine == "exact":
        return Pack(text, dict(overrides))
    from claims.engine.durable import DurableMatcher

    return Pack(text, dict(overrides), DurableMatcher())


class Library:
    """The texts of a set of packs, each compiled with the office's overrides when first asked for."""

    def __init__(
        self, texts: Texts, overrides: Mapping[str, Override] | None = None, engine: str = "exact"
    ) -> None:
        if engine not in ENGINES:
            raise refusal(not_one_of(engine, ENGINES), "engine")
        if engine == "durable":
            from claims.engine.durable import DurableMatcher

            DurableMatcher()  # say at once, and once only, that it is not installed
        self.texts = texts
        self.overrides = dict(overrides or {})
        self.engine = engine
        self._packs: dict[tuple[str, str | None], Pack] = {}
        self._current: dict[tuple[str, str | None], Pack] = {}

    def pack(self, name: str, edition: str | None = None) -> Pack:
        """Returns the compiled pack. The edition may be left out only where there is just one."""
        if (name, edition) not in self._packs:
            self._packs[name, edition] = self._load(name, edition)
        return self._packs[name, edition]

    def current_pack(self, name: str, edition: str | None = None) -> Pack:
        """Returns the pack, but refuses an office's copy that reads facts which are no longer measured."""
        pack = self._current.get((name, edition))
        if pack is None:
            pack = self.pack(name, edition)
            if not reads_todays_facts(pack):
                cause = _("is a copy from an earlier release; make the same edits in a copy of today's pack")
                raise refusal(cause, file=f"{name}.yaml")
            self._current[name, edition] = pack
        return pack

    def _load(self, name: str, edition: str | None) -> Pack:
        if name not in self.texts:
            raise refusal(unknown_name(name, self.texts), "rules")
        editions = self.texts[name]
        chosen = edition or (next(iter(editions)) if len(editions) == 1 else "")
        if chosen not in editions:
            raise refusal(not_one_of(chosen, editions), "edition", name)
        own = tuple(
            (key.partition(".")[2], each)
            for key, each in self.overrides.items()
            if key.partition(".")[0] == name
        )
        try:
            return compiled(editions[chosen], own, self.engine)
        except InputError as error:
            raise error.in_file(f"{chosen}/{name}.yaml") from None

    def editions(self, name: str) -> list[Pack]:
        """Returns every edition of a pack, and refuses a name that the library lacks."""
        return [self.pack(name, edition) for edition in self.texts.get(name, ())] or [self.pack(name)]

    def every_pack(self) -> list[Pack]:
        return [pack for name in self.texts for pack in self.editions(name)]

    def check_overrides(self) -> None:
        """Raises InputError for each override that names no parameter, or whose value is refused."""
        problems = []
        for key in self.overrides:
            name, _dot, parameter = key.partition(".")
            try:
                known = {each for pack in self.editions(name) for each in pack.spec.parameters}
                if parameter not in known:
                    raise refusal(unknown_name(parameter, known), f"parameters.{key}")
            except InputError as error:
                problems += [problem for problem in error.problems if problem not in problems]
        if problems:
            raise InputError(problems)


@cache
def shipped_texts() -> Texts:
    return read_folder(shipped("rules"))


@cache
def shipped_library() -> Library:
    """Returns the packs as shipped, without any office's edits or overrides."""
    return Library(shipped_texts())


def latest(pack: Pack) -> Pack | None:
    """Returns the shipped pack of the same name and edition, whose wording serves an older one."""
    known = pack.spec.edition in shipped_texts().get(pack.name, ())
    return shipped_library().pack(pack.name, pack.spec.edition) if known else None


@cache
def _shipped_measuring(name: str) -> int | None:
    """Reads it from the text, as compiling a pack only to learn this would slow every start."""
    editions = shipped_texts().get(name, {}).values()
    stated = [re.search(r"^measuring: *([0-9]+)", text, re.MULTILINE) for text in editions]
    return max((int(each[1]) if each else 1 for each in stated), default=None)


def reads_todays_facts(pack: Pack) -> bool:
    """Says whether a pack was written for the facts that today's code measures for packs of its name."""
    return _shipped_measuring(pack.name) in (None, pack.spec.measuring)
