"""Sums up a record in a few lines for the terminal."""

from collections.abc import Mapping
from typing import Any

from claims.base.messages import Message, _, language
from claims.documents.form import form_named
from claims.engine.trace import in_language
from claims.fields.headings import heading_of
from claims.kinds.statuses import STATUSES
from claims.records.record import Record

CONCLUSIONS = {
    "supports": _("  the check of the cause supports the claim"),
    "inconclusive": _("  the check of the cause is inconclusive"),
    "contradicts": _("  the check of the cause contradicts the claim"),
}


def headline(record: Record) -> str:
    """Returns one line with the case's id, its status and its main figures."""
    result = record.result
    parts = [str(STATUSES[result["status"]])] if "status" in result else []
    parts += [
        str(Message(message.template, {"value": result[key]}))
        for key, message in record.of_kind.figures.items()
        if result.get(key) is not None
    ]
    return f"{record.id}: {'  '.join(parts)}"


def _field(record: Record, field: str) -> str:
    """Names a field: in Japanese by the heading that the workbook has, and otherwise by its path."""
    if language() != "ja":
        return field
    own_heading = form_named(record.kind).text.get(f"field_{field}")
    return own_heading or heading_of(record.of_kind.model, field)


def _title(point: Mapping[str, Any], separator: str = " ") -> str:
    """Returns the title of an open point, a query or a note, after the label of its row if it has one."""
    return separator.join(filter(None, [point["at"], in_language(point["title"])]))


def open_lines(record: Record) -> list[str]:
    """Returns a line for each thing that is still to be supplied or judged."""
    words = form_named(record.kind).text if language() == "ja" else {}
    lines = []
    for point in record.result.get("open", ()):
        affects = ", ".join(words.get(f"figure_{key}", key) for key in point["affects"])
        field = _field(record, point["field"])
        lines.append(
            _("  open: {title} ({field}), for {affects}", title=_title(point), field=field, affects=affects)
        )
    return list(map(str, lines))


def query_lines(record: Record) -> list[str]:
    """Returns a line for each query that nobody has confirmed."""
    lines = []
    for query in record.queries:
        field = _field(record, query["field"])
        lines.append(
            _("  query: {title} ({field}) [{code}]", title=_title(query), field=field, code=query["code"])
        )
    return list(map(str, lines))


def attention(record: Record, *, with_open: bool = True) -> list[str]:
    """Returns the lines for what is open, and then for what is queried."""
    return open_lines(record) + query_lines(record) if with_open else query_lines(record)


def summary(record: Record) -> str:
    """Returns the headline, and under it everything that the reader should know of the decision."""
    lines: list[object] = [headline(record)]
    if check := record.result.get("cause_check"):
        lines.append(CONCLUSIONS[check["conclusion"]])
    for pack in record.edited_packs():
        lines.append(_("  EDITED rules: {pack}", pack=pack.spec.title.message()))
    lines += attention(record)
    for query in record.result.get("confirmed", ()):
        lines.append(_("  confirmed: {code}: {reason}", code=query["code"], reason=query["reason"]))
    for note in record.result.get("notes", ()):
        lines.append(_("  note: {text}", text=_title(note, ": ")))
    return "\n".join(map(str, lines))
