"""A pack's names and values in the user's language."""

import re
from collections.abc import Callable, Iterable, Mapping
from datetime import date
from fractions import Fraction
from typing import Any

from claims.base.exact import Exact, decimal_text, parse_exact
from claims.base.messages import _, language
from claims.engine.model import Input, Parameter, Rule, Words
from claims.engine.pack import PLACEHOLDER, Pack
from claims.engine.unknown import Unknown

Entry = Input | Parameter | Rule
_STATED_UNIT = re.compile(r"\s?[（(]([mc]?m(?:/m|2/日|2/day)?|%|kPa|gal|円|yen)[）)]$")
_ENGLISH_UNITS = {
    "円": " yen",
    "月": " months",
    "か月": " months",
    "年": " years",
    "m2/日": " m2/day",
    "㎡": " m2",
}
# The words for true and for false, by the last two characters of the title.
_JAPANESE_TRUTHS = {
    "要否": ("要", "不要"),
    "認定": ("認める", "認めない"),
    "有無": ("あり", "なし"),
    "記載": ("あり", "なし"),
}


def worded(words: Words) -> str:
    return words.ja if language() == "ja" else words.en


def entry_of(pack: Pack, key: str) -> Entry | None:
    return pack.spec.rules.get(key) or pack.spec.parameters.get(key) or pack.spec.inputs.get(key)


class Vocabulary:
    """The titles, units and terms of one pack.

    `others` are the packs beside this one. `latest` lends its words to an earlier release's pack.
    """

    def __init__(self, pack: Pack, others: Mapping[str, Pack], latest: Callable[[Pack], Pack | None]) -> None:
        self.pack = pack
        self._others = others
        self._latest = latest

    def _entries(self, key: str) -> list[tuple[Entry, Pack]]:
        """Lists the name's own entry, then those in other packs whose words it may borrow."""
        packs = [self.pack]
        own = self.pack.spec.inputs.get(key)
        while own and (giver := self._others.get(own.from_pack)) and giver not in packs:
            packs.append(giver)
            own = giver.spec.inputs.get(key)
        packs += filter(None, map(self._latest, packs.copy()))
        return [(entry, pack) for pack in packs if (entry := entry_of(pack, key))]

    def _full_title(self, key: str) -> str:
        return next((worded(entry.title) for entry, _pack in self._entries(key) if entry.title), key)

    def title(self, key: str) -> str:
        """Returns a name's title, without any unit in brackets at its end."""
        return _STATED_UNIT.sub("", self._full_title(key))

    def term(self, key: str, code: str) -> str:
        """Returns the word for a code: that of its own field if there is one, or else the pack's."""
        if language() != "ja":
            return code.replace("_", " ")
        entries = self._entries(key)
        tables = [*(entry.terms for entry, _pack in entries), *(pack.spec.terms for _entry, pack in entries)]
        tables += [pack.spec.terms for pack in filter(None, [self.pack, self._latest(self.pack)])]
        return next((table[code] for table in tables if code in table), code)

    def _unit(self, key: str, row: Mapping[str, Any]) -> str:
        """Returns a name's unit. One written {name} is chosen by that value of the row."""
        for entry, pack in self._entries(key):
            if entry.unit:
                chosen = PLACEHOLDER.fullmatch(entry.unit)
                return pack.spec.units.get(str(row.get(chosen[1])), "") if chosen else entry.unit
        stated = _STATED_UNIT.search(self._full_title(key))
        return stated[1] if stated else ""

    def number(
        self, key: str, value: Exact, limits: Iterable[Exact] = (), row: Mapping[str, Any] | None = None
    ) -> str:
        """Returns a number with its unit, in the form that its entry asks for, never rounded across
        `limits`.
        """
        entries = [entry for entry, _pack in self._entries(key)]
        unit = self._unit(key, row or {})
        if language() != "ja":
            unit = _ENGLISH_UNITS.get(unit, unit)
        if entries and isinstance(entries[0], Parameter):
            typed = str(self.pack.overrides.get(key, entries[0]).value)
            if parse_exact(typed) == value and typed.strip("0123456789.-"):
                return typed + unit  # 1/60 or 12.5%, as the source prints it
        shown_as = next((entry.shown_as for entry in entries if entry.shown_as), None)
        if shown_as == "one_in" and 0 < value < 1:
            return _rounded(1 / Fraction(value), [1 / Fraction(limit) for limit in limits if limit], 1, "1/")
        if shown_as == "percent":
            if value.denominator <= 12 and 1000 % value.denominator:
                return str(value)  # a share of 2/3
            return _rounded(value * 100, [limit * 100 for limit in limits], 1) + "%"
        if shown_as == "per_mille":
            return _rounded(value * 1000, [limit * 1000 for limit in limits], 1) + "/1000"
        return _rounded(value, limits, 2) + unit

    def value(
        self, key: str, value: Any, limits: Iterable[Exact] = (), row: Mapping[str, Any] | None = None
    ) -> str:
        """Returns any value of the name `key` in words. `row` has the other values of its row."""
        if isinstance(value, Unknown | dict):
            return str(_("not given") if key in self.pack.spec.inputs else _("undetermined"))
        if value is None:
            return str(_("does not apply"))
        if isinstance(value, bool):
            return self._truth(key, value)
        if isinstance(value, date):
            return f"{value.year}年{value.month}月{value.day}日" if language() == "ja" else value.isoformat()
        if isinstance(value, list):
            separator = "\n" if any(isinstance(each, list) for each in value) else ", "
            return separator.join(self.value(key, each) for each in value)
        if isinstance(value, str):
            return self._text(key, value)
        return self.number(key, value, limits, row)

    def _text(self, key: str, text: str) -> str:
        parameter = self.pack.spec.parameters.get(key)
        is_word_list = parameter and parameter.fixed and " " in text
        if is_word_list and language() == "ja":
            return "、".join(word for word in text.split() if not re.search("[a-z]", word))
        return self.term(key, text)

    def _truth(self, key: str, holds: bool) -> str:
        if language() != "ja":
            return "yes" if holds else "no"
        if key in self.pack.spec.parameters:
            return "採用" if holds else "不採用"
        title = re.sub("（[^（]*）$", "", self.title(key)) if key else ""
        yes, no = _JAPANESE_TRUTHS.get(title[-2:], ("該当", "非該当"))
        return yes if holds else no


def _rounded(value: Exact, limits: Iterable[Exact], places: int, prefix: str = "") -> str:
    """Writes a number in full if it has few decimals, and otherwise rounds it, but never across a limit."""
    if (Fraction(value) * 10**5).denominator == 1:
        return prefix + decimal_text(value, 5, trim=True)
    if -1 < value < 1:
        places += 1
    return str(_("about {value}", value=prefix + decimal_text(value, places, limits=limits, trim=True)))
