"""The editions of the guidelines, and the grades that each has."""

import re
from datetime import date
from functools import cache
from typing import Annotated, Any

from claims.documents.japanese import era_month
from claims.engine.library import Library, shipped_texts
from claims.fields.scalars import Choice
from claims.fields.spellings import ERAS, folded

SHIPPED = ("2011-05", "2025-07")
YEAR_AND_MONTH = "20[0-9]{2}-(0[1-9]|1[0-2])"


def edition_name(edition: str) -> str:
    """Returns the Japanese name of an edition: 令和7年7月版 for 2025-07."""
    return f"{era_month(date.fromisoformat(f'{edition}-15'))}版"


class EditionChoice(Choice):
    """Accepts a shipped edition, or the year and month of any that the office has loaded."""

    def read(self, written: Any) -> str:
        """Returns the edition as 2025-07, whether it is written so or as 令和7年7月版."""
        if isinstance(written, str) and written in self.labels:
            return written
        text = folded(written)
        if named := re.fullmatch("(令和|平成)([0-9]{1,2})年([0-9]{1,2})月版", text):
            era, year, month = named.groups()
            text = f"{ERAS[era].year + int(year) - 1}-{int(month):02}"
        return text if re.fullmatch(YEAR_AND_MONTH, text) else super().read(written)

    def json_schema(self) -> dict[str, Any]:
        return {"anyOf": [super().json_schema(), {"type": "string", "pattern": f"^{YEAR_AND_MONTH}$"}]}


Edition = Annotated[str, EditionChoice({each: edition_name(each) for each in SHIPPED})]


@cache
def grades(edition: str = max(SHIPPED)) -> list[str]:
    """Returns a shipped edition's grades, gravest first, for lists and for records older than the pack."""
    return list(Library(shipped_texts()).pack("dwelling-certificate", edition).parameters["grades"])


def is_lighter(grade: str | None, *, than: str | None) -> bool:
    """Whether both are grades, and the first is the less grave."""
    if not grade or not than:
        return False
    return grades().index(grade) > grades().index(than)
