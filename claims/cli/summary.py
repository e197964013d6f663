"""A record in a few lines."""

from typing import Any

from claims.base.messages import Message, _, language
from claims.documents.form import form_named
from claims.fields.headings import heading_of
from claims.kinds import kind_named
from claims.kinds.statuses import STATUSES
from claims.records.record import Record

CONCLUSIONS = {
    "supports": _("  the check of the cause supports the claim"),
    "inconclusive": _("  the check of the cause is inconclusive"),
    "contradicts": _("  the check of the cause contradicts the claim"),
}


def headline(record: Record) -> str:
    result = record.result
    parts = [str(STATUSES[result["status"]])] if "status" in result else []
    parts += [
        str(Message(message.template, {"value": result[key]}))
        for key, message in record.of_kind.figures.items()
        if result.get(key) is not None
    ]
    return f"{record.id}: {'  '.join(parts)}"


def _field(record: Record, field: str) -> str:
    """In Japanese, by the headings that the workbook has."""
    if language() != "ja":
        return field
    return form_named(record.kind).text.get(f"field_{field}") or heading_of(
        kind_named(record.kind).model, field
    )


def _title(point: dict[str, Any]) -> str:
    return " ".join(filter(None, [point["at"], point["title"][language()]]))


def attention(record: Record, *, with_open: bool = True) -> list[str]:
    """What is open, and what is queried."""
    lines, words = [], form_named(record.kind).text if language() == "ja" else {}
    for point in record.result.get("open", ()) if with_open else ():
        affects = ", ".join(words.get(f"figure_{key}", key) for key in point["affects"])
        field = _field(record, point["field"])
        lines.append(
            _("  open: {title} ({field}), for {affects}", title=_title(point), field=field, affects=affects)
        )
    for query in record.queries:
        field = _field(record, query["field"])
        lines.append(
            _("  query: {title} ({field}) [{code}]", title=_title(query), field=field, code=query["code"])
        )
    return list(map(str, lines))


def summary(record: Record) -> str:
    lines = [headline(record)]
    if check := record.result.get("cause_check"):
        lines.append(str(CONCLUSIONS[check["conclusion"]]))
    lines += [
        str(_("  EDITED rules: {pack}", pack=pack.spec.title.message())) for pack in record.edited_packs()
    ]
    lines += attention(record)
    for query in record.result.get("confirmed", ()):
        lines.append(str(_("  confirmed: {code}: {reason}", code=query["code"], reason=query["reason"])))
    for note in record.result.get("notes", ()):
        lines.append(
            str(_("  note: {text}", text=": ".join(filter(None, [note["at"], note["title"][language()]]))))
        )
    return "\n".join(lines)
