"""Excel's number formats, as far as they bear on what a cell means."""

import operator
import re
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from claims.base.errors import BadValueError
from claims.base.messages import Message, _
from claims.fields.spellings import folded
from claims.intake.sheets.grid import Fault

EXCEL_DIGITS = 15
# As Japanese Excel shows the formats that a file gives by number alone.
BUILT_IN = {
    number: code
    for code, numbers in {
        "0": [1],
        "0.00": [2],
        "#,##0": [3],
        "#,##0.00": [4],
        "¥#,##0;¥-#,##0": [5, 6, 7, 8],
        "0%": [9],
        "0.00%": [10],
        "0.00E+00": [11, 48],
        "# ?/?": [12, 13],
        "yyyy/m/d": [14, 15, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58],
        "m/d": [16, 35, 53, 56],
        "yyyy/m": [17, 34, 52, 55],
        "h:mm": [18, 19, 20, 21, 32, 33, 45, 46, 47],
        "#,##0;-#,##0": [37, 38],
        "#,##0.00;-#,##0.00": [39, 40],
        '#,##0;-#,##0;"-"': [41, 42, 43, 44],
        "@": [49],
    }.items()
    for number in numbers
}
_TOKEN = re.compile(
    r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|G/標準|AM/PM|E[-+]|(?<=[#?0])/[#?0-9]+|.', re.I | re.S
)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?[0-9]+\.?[0-9]*)\]")
_COMPARE = {"<=": operator.le, ">=": operator.ge, "<>": operator.ne, "<": operator.lt, ">": operator.gt}
_MINUS = "-−▲△"
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)


class _Literal(NamedTuple):
    """Text that a format shows as it is."""

    text: str


class _Condition(NamedTuple):
    """A test such as [>=100], which says for which values a section is used."""

    sign: str
    limit: Decimal

    def holds(self, value: Decimal) -> bool:
        return bool(_COMPARE.get(self.sign, operator.eq)(value, self.limit))


def _literal_text(pieces: list[str | _Literal]) -> str:
    return "".join(piece.text for piece in pieces if type(piece) is _Literal)


@dataclass
class _Section:
    """One of a format's parts between semicolons. In `pieces`, a str is a placeholder: 0, #, ?, . or @."""

    pieces: list[str | _Literal] = field(default_factory=list)
    condition: _Condition | None = None
    calendar: str = ""
    coloured: bool = False
    percent: bool = False
    fraction: bool = False
    grouped: bool = False
    thousands: int = 0  # each comma after the last digit shows a thousandth

    def add(self, token: str) -> None:
        """Takes in the next token of the format's code."""
        low = token.lower()
        if token[0] == '"':
            self.pieces.append(_Literal(token.strip('"')))
        elif token[0] == "\\" and len(token) == 2:
            self.pieces.append(_Literal(token[1]))
        elif token[0] == "[" and len(token) > 1:
            self._bracket(token)
        elif low in ("general", "g/標準", "@", "e+", "e-"):
            self.pieces.append("@")
        elif token in "0#?.":
            if self.thousands:  # a digit follows those commas, so they only group
                self.grouped = True
                self.thousands = 0
            self.pieces.append(token)
        elif token == "," and self.has_digits:
            self.thousands += 1
        elif token[0] == "/" and len(token) > 1:
            self.fraction = True
        elif low in "ymdhsger" or low == "am/pm":
            self.calendar += low[-1]
        elif token[0] not in "_*":
            if token == "%":
                self.percent = True
            self.pieces.append(_Literal(token))

    def _bracket(self, token: str) -> None:
        if match := _CONDITION.fullmatch(token):
            self.condition = _Condition(match[1], Decimal(match[2]))
        elif token[1] == "$":
            self.pieces.append(_Literal(token[2:-1].partition("-")[0]))
        elif re.fullmatch(r"\[[hms]+\]", token, re.I):
            self.calendar += "h"
        elif not token.lower().startswith(("[dbnum", "[natnum")):
            self.coloured = True

    @property
    def has_digits(self) -> bool:
        return any(type(piece) is str and piece != "." for piece in self.pieces)

    def literals(self) -> tuple[str, str, str]:
        """Returns the literal text before, among and after the digits."""
        pieces = self.pieces
        places = [index for index, piece in enumerate(pieces) if type(piece) is str]
        if not places:
            return _literal_text(pieces), "", ""
        first = places[0]
        last = places[-1]
        return _literal_text(pieces[:first]), _literal_text(pieces[first:last]), _literal_text(pieces[last:])

    def scaled(self, value: Decimal) -> Decimal:
        """Returns the size of the number that is shown, which a % or trailing commas scale."""
        power = (2 if self.percent else 0) - 3 * self.thousands
        return abs(value).scaleb(power).normalize()

    def filled(self, value: Decimal) -> str:
        """Returns the value as Excel prints it, without a sign."""
        size = self.scaled(value)
        if "@" in self.pieces or self.fraction:
            before, _among, after = self.literals()
            return f"{before}{size:f}{after}"
        point = self.pieces.index(".") if "." in self.pieces else len(self.pieces)
        front = self.pieces[:point]
        back = self.pieces[point + 1 :]
        places = sum(type(piece) is str for piece in back)
        whole, _dot, decimals = f"{_WIDE.quantize(size, Decimal(1).scaleb(-places)):f}".partition(".")
        digits = f"{int(whole):,}" if self.grouped and int(whole) else whole.lstrip("0")
        text = _whole_part(front, digits)
        if places:
            text += "." + decimals.rstrip("0").ljust(back.count("0"), "0")
        return text + _literal_text(back)


def _whole_part(pieces: list[str | _Literal], digits: str) -> str:
    """Fills the placeholders from the right, a digit each. The leftmost takes all that remain."""
    slots = sum(type(piece) is str for piece in pieces)
    text = ""
    for piece in reversed(pieces):
        if type(piece) is _Literal:
            text = piece.text + text
            continue
        slots -= 1
        taken = digits[-1:] if slots else digits
        digits = digits.removesuffix(taken)
        if not taken and piece == "0":
            taken = "0"
        text = taken + text
    return text


def _shown_otherwise(value: Decimal) -> Message:
    return _(
        "holds {value}, but its format shows something else. Set the format to General, and type what "
        "is meant",
        value=f"{value:f}",
    )


class NumberFormat:
    """A parsed format code, which gives a cell's value as its author saw it."""

    def __init__(self, code: str) -> None:
        self.code = code
        sections = [_Section()]
        for token in _TOKEN.findall(code[:255]):
            if token == ";":
                sections.append(_Section())
            else:
                sections[-1].add(token)
        last = sections[-1]
        # Only a fourth section, or a last one with @, applies to text.
        for_text = len(sections) > 3 or ("@" in code.rpartition(";")[2] and "@" in last.pieces)
        self._text = last if for_text and last.pieces != ["@"] else None
        self._sections = (sections[:-1] if for_text else sections)[:3] or [_Section(["@"])]
        letters = set(self._sections[0].calendar)
        self.is_calendar = bool(letters)
        self.shows_date = bool(letters & set("yder")) or letters == {"m"}
        self.shows_whole_date = "d" in letters and bool(letters & set("yer"))

    def around(self, text: Any) -> Any:
        """Returns a text cell as it is shown, but without a closing 様, which our papers add themselves."""
        if self._text is None or type(text) is not str:
            return text
        if "@" not in self._text.pieces:
            return Fault(_("is hidden by its format. Set the format to General, or empty the cell"))
        before, _among, after = self._text.literals()
        return before + text + re.sub(r"\s*[様殿]\s*$", "", after)

    def _section(self, value: Decimal) -> tuple[_Section, bool]:
        """Returns the section that shows this value, and whether Excel puts a minus before it unasked."""
        sections = self._sections
        if any(each.condition for each in sections):
            for each in sections:
                if not each.condition or each.condition.holds(value):
                    before, _among, _after = each.literals()
                    return each, set(_MINUS).isdisjoint(before)
            return _Section(["@"]), True
        if value < 0:
            index = 1
        elif value == 0:
            index = 2
        else:
            index = 0
        if index < len(sections):
            return sections[index], False
        return sections[0], True

    def as_text(self, number: float) -> str:
        """Returns a number as it is shown, for a field that holds text, such as an id."""
        value = exactly(number)
        if abs(value) >= 10**EXCEL_DIGITS:
            raise BadValueError(_("has lost digits. Set the cell's format to Text, and type it again"))
        section, signs_itself = self._section(value)
        if not (text := section.filled(value).strip()):
            raise BadValueError(_shown_otherwise(value))
        return ("-" if value < 0 and signs_itself else "") + text

    def as_quantity(self, number: float, *, zero_is_none: bool, scaled_by_heading: bool) -> str:
        """Returns a number with the sign and unit that the cell shows, and any digits that it rounds away.

        A format that hides the number, its sign or its scale is refused.
        """
        value = exactly(number)
        section, signs_itself = self._section(value)
        if not value and (zero_is_none or "0" in section.filled(value)):
            return "0"
        before, among, after = map(folded, section.literals())
        marked = not set(_MINUS).isdisjoint(before)
        bracketed = "(" in before
        before = before.strip(_MINUS + "+±(").replace("¥-", "¥")
        after = after.strip(").-")
        # Excel's own minus and a mark in the format would cancel out.
        looks_negative = not marked if signs_itself else (marked or bracketed or section.coloured)
        hides_sign = not looks_negative if value < 0 else bracketed
        hides_digits = not value or not section.has_digits or among
        hides_scale = section.thousands and not (after or scaled_by_heading)
        if hides_digits or hides_sign or hides_scale:
            raise BadValueError(_shown_otherwise(value))
        size = f"{section.scaled(value):f}"
        if section.fraction:
            size = as_fraction(size) or size
        sign = "-" if value < 0 or marked else ""
        return f"{sign}{before}{size}{after}"


def exactly(number: float) -> Decimal:
    """Returns the 15 digits that Excel keeps. The rest is the noise of binary fractions."""
    if not abs(number) < 1e300:
        raise BadValueError(_("{value} is not a number", value=number))
    return Decimal(f"{number:.{EXCEL_DIGITS}g}")


def as_fraction(decimal: str) -> str | None:
    """Returns 1/3 for 0.333333333333333, so that three of them add up. It is None if no fraction fits."""
    fraction = Fraction(decimal).limit_denominator(10_000)
    return str(fraction) if exactly(float(fraction)) == Decimal(decimal) else None


@lru_cache(maxsize=512)
def number_format(code: str) -> NumberFormat:
    return GENERAL if code.lower() in ("general", "g/標準", "@", "") else NumberFormat(code)


GENERAL = NumberFormat("General")
