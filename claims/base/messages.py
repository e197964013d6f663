"""Messages in English and Japanese, translated from the Babel catalogues when they are shown."""

import locale
import os
import sys
from collections.abc import Mapping
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache

from claims.base.resources import PACKAGE

chosen_language: ContextVar[str | None] = ContextVar("language", default=None)


def language() -> str:
    """Returns "ja" or "en": the language that was asked for, or else the locale's."""
    if chosen := chosen_language.get():
        return chosen
    names = [os.environ.get(name) for name in ("CLAIMS_LANG", "LC_ALL", "LC_MESSAGES", "LANG")]
    if sys.platform == "win32":
        names.append(locale.getlocale()[0])  # such as Japanese_Japan
    return "ja" if next(filter(None, names), "").lower().startswith("ja") else "en"


@cache
def catalogue(lang: str) -> dict[str, str]:
    """Returns a language's translations by their English text. English itself has none."""
    paths = sorted((PACKAGE / "locale" / lang / "LC_MESSAGES").glob("*.po"))
    if not paths:
        return {}
    from babel.messages.pofile import read_po

    translations: dict[str, str] = {}
    for path in paths:
        with path.open("rb") as file:
            translations |= {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id}
    return translations


@dataclass(frozen=True)
class Message:
    """An English template and its values, which is translated only when it is shown."""

    template: str
    values: Mapping[str, object] = field(default_factory=dict)

    def text(self, lang: str) -> str:
        """Returns the message in `lang`, with any messages among its values translated too."""
        values = {
            name: value.text(lang) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        return (catalogue(lang).get(self.template) or self.template).format(**values)

    def __str__(self) -> str:
        return self.text(language())


@dataclass(frozen=True)
class Bilingual(Message):
    """Wording that comes with its own translation, as a rule pack's does."""

    japanese: str = ""

    def text(self, lang: str) -> str:
        return self.japanese if lang == "ja" else self.template


def _(template: str, /, **values: object) -> Message:
    return Message(template, values)
