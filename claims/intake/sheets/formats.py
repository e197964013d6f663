"""Excel's number formats, as far as they bear on what a cell means."""

import operator
import re
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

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


@dataclass
class _Section:
    """One of a format's parts. In `pieces`, a literal is text in a tuple and a placeholder is bare."""

    pieces: list[str | tuple[str]] = field(default_factory=list)
    condition: tuple[str, Decimal] | None = None
    calendar: str = ""
    coloured: bool = False
    percent: bool = False
    fraction: bool = False
    grouped: bool = False
    thousands: int = 0  # each comma after the last digit shows a thousandth

    def add(self, token: str) -> None:
        low = token.lower()
        if token[0] == '"' or (token[0] == "\\" and len(token) == 2):
            self.pieces.append((token.strip('"') if token[0] == '"' else token[1],))
        elif token[0] == "[" and len(token) > 1:
            self._bracket(token)
        elif low in ("general", "g/標準", "@", "e+", "e-"):
            self.pieces.append("@")
        elif token in "0#?.":
            self.grouped, self.thousands = self.grouped or bool(self.thousands), 0
            self.pieces.append(token)
        elif token == "," and self.has_digits:
            self.thousands += 1
        elif token[0] == "/" and len(token) > 1:
            self.fraction = True
        elif low in "ymdhsger" or low == "am/pm":
            self.calendar += low[-1]
        elif token[0] not in "_*":
            self.percent |= token == "%"
            self.pieces.append((token,))

    def _bracket(self, token: str) -> None:
        if match := _CONDITION.fullmatch(token):
            self.condition = match[1], Decimal(match[2])
        elif token[1] == "$":
            self.pieces.append((token[2:-1].partition("-")[0],))
        elif re.fullmatch(r"\[[hms]+\]", token, re.I):
            self.calendar += "h"
        else:
            self.coloured |= not token.lower().startswith(("[dbnum", "[natnum"))

    @property
    def has_digits(self) -> bool:
        return any(type(piece) is str and piece != "." for piece in self.pieces)

    def literals(self) -> tuple[str, str, str]:
        """Before, among and after the digits."""
        places = [index for index, piece in enumerate(self.pieces) if type(piece) is str] or [
            len(self.pieces)
        ]
        parts = self.pieces[: places[0]], self.pieces[places[0] : places[-1]], self.pieces[places[-1] :]
        before, among, after = ("".join(piece[0] for piece in part if type(piece) is tuple) for part in parts)
        return before, among, after

    def scaled(self, value: Decimal) -> Decimal:
        return abs(value).scaleb(2 * self.percent - 3 * self.thousands).normalize()

    def filled(self, value: Decimal) -> str:
        """As Excel prints it, without a sign."""
        size = self.scaled(value)
        if "@" in self.pieces or self.fraction:
            before, _among, after = self.literals()
            return f"{before}{size:f}{after}"
        point = self.pieces.index(".") if "." in self.pieces else len(self.pieces)
        front, back = self.pieces[:point], self.pieces[point + 1 :]
        places = sum(type(piece) is str for piece in back)
        whole, _dot, decimals = f"{_WIDE.quantize(size, Decimal(1).scaleb(-places)):f}".partition(".")
        digits = list(f"{int(whole):,}" if self.grouped and int(whole) else whole.lstrip("0"))
        slots, text = sum(type(piece) is str for piece in front), ""
        for piece in reversed(front):
            if type(piece) is tuple:
                text = piece[0] + text
                continue
            slots -= 1
            taken, digits = (digits[-1:], digits[:-1]) if slots else (digits, [])
            text = ("".join(taken) or ("0" if piece == "0" else "")) + text
        decimals = decimals.rstrip("0").ljust(back.count("0"), "0")
        return text + ("." + decimals if places else "") + "".join(p[0] for p in back if type(p) is tuple)


def _shown_otherwise(value: Decimal) -> Message:
    return _(
        "holds {value}, but its format shows something else. Set the format to General, and type what "
        "is meant",
        value=f"{value:f}",
    )


class NumberFormat:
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
        """A text cell as it is shown. 様 is added by our papers, so it is not taken into a name."""
        if self._text is None or type(text) is not str:
            return text
        if "@" not in self._text.pieces:
            return Fault(_("is hidden by its format. Set the format to General, or empty the cell"))
        before, _among, after = self._text.literals()
        return before + text + re.sub(r"\s*[様殿]\s*$", "", after)

    def _section(self, value: Decimal) -> tuple[_Section, bool]:
        """The section that shows this value, and whether Excel puts a minus before it unasked."""
        sections = self._sections
        if any(each.condition for each in sections):
            for each in sections:
                if not each.condition or _COMPARE.get(each.condition[0], operator.eq)(
                    value, each.condition[1]
                ):
                    return each, not set(_MINUS) & set(each.literals()[0])
            return _Section(["@"]), True
        index = 1 if value < 0 else 2 if value == 0 else 0
        return (sections[index], False) if index < len(sections) else (sections[0], True)

    def as_text(self, number: float) -> str:
        value = exactly(number)
        if abs(value) >= 10**EXCEL_DIGITS:
            raise BadValueError(_("has lost digits. Set the cell's format to Text, and type it again"))
        section, signs_itself = self._section(value)
        if not (text := section.filled(value).strip()):
            raise BadValueError(_shown_otherwise(value))
        return ("-" if value < 0 and signs_itself else "") + text

    def as_quantity(self, number: float, *, zero_is_none: bool, scaled_by_heading: bool) -> str:
        """With the sign and the unit that the cell shows, and with any digits that it rounds away."""
        value = exactly(number)
        section, signs_itself = self._section(value)
        before, among, after = map(folded, section.literals())
        marked, bracketed = bool(set(_MINUS) & set(before)), "(" in before
        before, after = before.strip(_MINUS + "+±(").replace("¥-", "¥"), after.strip(").-")
        if not value and (zero_is_none or "0" in section.filled(value)):
            return "0"
        sign_shows = signs_itself != (marked or (not signs_itself and (bracketed or section.coloured)))
        if (
            not (value and section.has_digits)
            or among
            or (not sign_shows if value < 0 else bracketed)
            or (section.thousands and not (after or scaled_by_heading))
        ):
            raise BadValueError(_shown_otherwise(value))
        size = f"{section.scaled(value):f}"
        if section.fraction:
            size = as_fraction(size) or size
        return f"{'-' if value < 0 or marked else ''}{before}{size}{after}"


def exactly(number: float) -> Decimal:
    """Excel keeps 15 digits, and the rest is the noise of binary fractions."""
    if not abs(number) < 1e300:
        raise BadValueError(_("{value} is not a number", value=number))
    return Decimal(f"{number:.{EXCEL_DIGITS}g}")


def as_fraction(decimal: str) -> str | None:
    """1/3 for 0.333333333333333, so that it adds up with the other two."""
    fraction = Fraction(decimal).limit_denominator(10_000)
    return str(fraction) if exactly(float(fraction)) == Decimal(decimal) else None


@lru_cache(maxsize=512)
def number_format(code: str) -> NumberFormat:
    return GENERAL if code.lower() in ("general", "g/標準", "@", "") else NumberFormat(code)


GENERAL = NumberFormat("General")
