"""What a resurvey changed, beside the record that it replaces."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

from claims.documents.blocks import Block, Cell
from claims.documents.japanese import percent
from claims.fields.headings import heading_of, held_by, value_in_words
from claims.kinds.body import CaseData
from claims.kinds.dwelling_damage.document import DwellingView
from claims.kinds.dwelling_damage.document.survey import survey_name
from claims.kinds.dwelling_damage.editions import edition_name, is_lighter
from claims.kinds.dwelling_damage.model import DwellingDamage
from claims.kinds.dwelling_damage.survey import DAMAGED_PARTS, SEVERITIES, STOREYS
from claims.kinds.view import DASH

DAYS = ("date", "base_grant_until", "addition_until")


def _place(path: str) -> list[int]:
    """Returns where a field stands on the case form, as a key to sort by."""
    held: Any = DwellingDamage
    place = []
    for step in path.split("."):
        fields = getattr(held, "model_fields", {})
        if step not in fields:
            break
        place.append(list(fields).index(step))
        held = held_by(fields[step])[0]
    return place


def _share(written: Any) -> str:
    return percent(Fraction(str(written)), 2, trim=True)


def _damage(row: CaseData) -> str:
    words = (
        DAMAGED_PARTS[row["part"]],
        STOREYS.get(row.get("storey", "")),
        _share(row["share"]),
        SEVERITIES.get(row.get("severity", "")),
    )
    return " ".join(filter(None, words))


def _worded(view: DwellingView, path: str, value: Any) -> str:
    """Words the value that a case, as JSON, has at `path`."""
    name = path.rpartition(".")[2]
    if value is None:
        return DASH
    if name in DAYS:
        return view.day(value)
    if name == "edition":
        return edition_name(value)
    if name == "stage":
        return view.say("stage", stage=value)
    if name.endswith("_share"):
        return _share(value)
    if name == "part_damage" and value:
        return "\n".join(map(_damage, value))
    text = value_in_words(DwellingDamage, path, value)
    in_points = ".part_points." in path or path.endswith("damage_points.value")
    return f"{text}%" if in_points else text


def changes(view: DwellingView) -> Iterator[Block]:
    """Yields the grade, the points and each changed field, before and after a resurvey."""
    earlier = view.result["replaces"]
    if not earlier:
        return
    yield view.subheading("changes", survey=survey_name(view))
    yield view.remark(
        "resurvey_text",
        id=earlier["id"],
        date=view.day(earlier["decision_date"]),
        hash=earlier["sha256"][:16],
    )
    before = earlier["grade"]
    after = view.result["grade"]
    rows: list[list[str | Cell]] = [
        [view.say("grade"), *(Cell(grade or view.say("no_grade"), strong=True) for grade in (before, after))]
    ]
    points = earlier["damage_points"], view.result["damage_points"]
    if points != (None, None):
        rows.append([view.say("damage_share"), *(DASH if each is None else f"{each}%" for each in points)])
    for change in sorted(earlier["changes"], key=lambda change: _place(change["field"])):
        path = change["field"]
        sides = (_worded(view, path, value) for value in (change["before"], change["after"]))
        rows.append([heading_of(DwellingDamage, path), *sides])
    yield view.table("resurvey", rows)
    if is_lighter(after, than=before):
        yield view.paragraph("lower_than_earlier")
