"""How one value of a case is read, written and described in JSON Schema."""

import re
from collections.abc import Callable
from datetime import date
from functools import cache, cached_property, lru_cache
from typing import Any

from pydantic.json_schema import JsonSchemaValue
from pydantic_core import core_schema

from claims.base.errors import BadValueError
from claims.base.exact import Exact, parse_exact, write_exact
from claims.base.messages import Bilingual, _
from claims.base.resources import shipped
from claims.base.validation import required, shortened
from claims.base.yamltext import parse_yaml
from claims.fields.spellings import DASHES, folded, read_date, read_number, read_truth, unclear_dash

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Scalar:
    """The base of every field type. Put in `Annotated`, it reads and writes the field for pydantic."""

    write: Callable[[Any], Any] | None = None

    def read(self, written: Any) -> Any:
        """Returns the value that was typed, or raises BadValueError."""
        raise NotImplementedError

    def json_schema(self) -> JsonSchemaValue:
        raise NotImplementedError

    def __get_pydantic_core_schema__(self, _source: Any, _handler: Any) -> core_schema.CoreSchema:
        writer = core_schema.plain_serializer_function_ser_schema(self.write) if self.write else None
        return core_schema.no_info_plain_validator_function(self.read, serialization=writer)

    def __get_pydantic_json_schema__(self, _schema: Any, _handler: Any) -> JsonSchemaValue:
        return self.json_schema()


class Quantity(Scalar):
    """An exact number from `low` to `high`. With `above`, `low` itself is refused."""

    def __init__(
        self, unit: str, low: int | str, high: int | str, *, above: bool = False, whole: bool = False
    ) -> None:
        self.unit = unit
        self.above = above
        self.whole = whole
        self.low, self.high = (parse_exact(str(end)) or 0 for end in (low, high))
        self.is_ratio = not unit and not whole and self.high <= 1
        self.write = self._write_slope if unit == "mm/m" else write_exact
        self._read_text = lru_cache(maxsize=4096, typed=True)(self._read)

    @staticmethod
    def _write_slope(value: Exact) -> int | str:
        """Writes a slope in mm/m. A fraction below 1 is read as a ratio, so it is written as one."""
        written = write_exact(value)
        as_ratio = "/" in str(written) and -1 < value < 1
        return f"{value.numerator}/{value.denominator * 1000}" if as_ratio else written

    def read(self, written: Any) -> Exact:
        return self._read_text(written) if type(written) in (str, int) else self._read(written)

    def _is_well_within(self, value: Exact) -> bool:
        """Tests `low < value <= high` in whole numbers, as comparing fractions is slow."""
        numerator, denominator = value.as_integer_ratio()
        return self.low * denominator < numerator <= self.high * denominator

    def _read(self, written: Any) -> Exact:
        value = read_number(written, self.unit)
        is_plain_number = not self.unit and not self.is_ratio
        if is_plain_number and isinstance(written, str) and "%" in folded(written):
            # 10% in a field of points would be a tenth of a point.
            raise BadValueError(_("{value} must be a plain number, without %", value=shortened(written)))
        if self._is_well_within(value) and (not self.whole or value.denominator == 1):
            return value
        shown = {"value": shortened(written), "low": write_exact(self.low), "high": write_exact(self.high)}
        if self.above and value <= self.low:
            raise BadValueError(_("{value} must be more than {low}", **shown))
        if not self.low <= value <= self.high:
            raise BadValueError(_("{value} is outside the range {low} to {high}", **shown))
        if self.whole and value.denominator != 1:
            raise BadValueError(_("{value} must be a whole number", **shown))
        return value

    def json_schema(self) -> JsonSchemaValue:
        ends = {"exclusiveMinimum" if self.above else "minimum": float(self.low), "maximum": float(self.high)}
        return {"type": ["integer" if self.whole else "number", "string"], **ends}


@cache
def everyday_words() -> dict[str, list[str]]:
    """Returns the other words that people write for each label of a choice."""
    text = (shipped("forms") / "words.yaml").read_text(encoding="utf-8")
    words: dict[str, list[str]] = parse_yaml(text).data
    return words


class Choice(Scalar):
    """One of some codes. Each may also be written as its Japanese label, or an everyday word for that."""

    def __init__(self, labels: dict[str, str]) -> None:
        self.labels = labels
        self._codes = {folded(word).lower(): code for code, label in labels.items() for word in (code, label)}

    @cached_property
    def _everyday(self) -> dict[str, str]:
        """The code for each everyday word, without the words that could mean two of these labels."""
        words = everyday_words()
        meanings: dict[str, set[str]] = {}
        for code, label in self.labels.items():
            own = [word for word in words.get(label, ()) if word not in self.labels.values()]
            # A word that is a label elsewhere brings its own words: 非木造 takes 鉄骨造, and so S造.
            for word in (*own, *(more for each in own for more in words.get(each, ()))):
                meanings.setdefault(folded(word).lower(), set()).add(code)
        return {word: min(codes) for word, codes in meanings.items() if len(codes) == 1}

    def read(self, written: Any) -> str:
        """Returns the code for a code, a label or an everyday word."""
        if isinstance(written, str) and written in self.labels:
            return written
        word = folded(written).lower()
        if (code := self._codes.get(word) or self._everyday.get(word)) is None:
            if word in DASHES:
                raise unclear_dash()
            english = ", ".join(f"{code} ({label})" for code, label in self.labels.items())
            options = Bilingual(english, japanese="、".join(self.labels.values()))
            raise BadValueError(
                _("{value} is not one of: {options}", value=shortened(written), options=options)
            )
        return code

    def json_schema(self) -> JsonSchemaValue:
        return {"enum": list(dict.fromkeys([*self.labels, *self.labels.values()]))}


class Words(Scalar):
    """Text, which keeps its exact characters."""

    def __init__(self, longest: int) -> None:
        self.longest = longest

    def read(self, written: Any) -> str:
        """Returns the text, stripped. Empty or overlong text and control characters are refused."""
        if written is None:
            raise BadValueError(required())
        if type(written) not in (str, int):
            raise BadValueError(
                _(
                    "{value} must be text; put it in quotes, or format the cell as text",
                    value=shortened(written),
                )
            )
        text = str(written).strip()
        if not text:
            raise BadValueError(required())
        if len(text) > self.longest:
            raise BadValueError(_("is longer than {limit:,} characters", limit=self.longest))
        if not text.isprintable():
            text = text.replace("\r\n", "\n")
            if bad := _CONTROL.search(text):
                raise BadValueError(_("holds the control character U+{code:04X}", code=ord(bad[0])))
        return text

    def json_schema(self) -> JsonSchemaValue:
        return {"type": "string", "minLength": 1, "maxLength": self.longest}


class Truth(Scalar):
    """Yes or no, written as true, 有, a tick or the like."""

    def read(self, written: Any) -> bool:
        return written if type(written) is bool else read_truth(written)

    def json_schema(self) -> JsonSchemaValue:
        return {"type": ["boolean", "string"]}


class Calendar(Scalar):
    """A date from 1920 to 2200, in the Western or the Japanese calendar."""

    def __init__(self) -> None:
        self.write = date.isoformat
        self._read_text = lru_cache(maxsize=4096)(self._read)

    def read(self, written: Any) -> date:
        return self._read_text(written) if type(written) is str else self._read(written)

    def _read(self, written: Any) -> date:
        day = read_date(written)
        if not 1920 <= day.year <= 2200:
            raise BadValueError(
                _("{value} is outside the range {low} to {high}", value=day, low=1920, high=2200)
            )
        return day

    def json_schema(self) -> JsonSchemaValue:
        return {"type": "string", "examples": ["2026-03-05", "令和8年3月5日"]}


class FiscalYear(Scalar):
    """A fiscal year, written as 2026, 2026年度 or 令和8年度."""

    def read(self, written: Any) -> int:
        """Returns the Western year in which the fiscal year begins."""
        year = folded(written).removesuffix("度").removesuffix("年")
        try:
            return Calendar().read(f"{year}年12月31日").year
        except BadValueError:
            raise BadValueError(
                _("{value} is not a year such as 2026 or 令和8年度", value=shortened(written))
            ) from None

    def json_schema(self) -> JsonSchemaValue:
        return {"type": ["integer", "string"], "examples": [2026, "令和8年度"]}
