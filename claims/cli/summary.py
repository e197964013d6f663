"""A record in a few lines."""

from typing import Any

from claims.documents.form import form_named
from claims.headings import heading_of
from claims.kinds import kind_named
from claims.messages import Message, _, language
from claims.records.record import Record

STATUSES = {
    "certified": _("certified"),
    "further_survey": _("no grade yet; needs a further survey"),
    "not_a_dwelling": _("not a dwelling; no certificate"),
    "payable": _("payable"),
    "not_payable": _("not payable"),
    "needs_review": _("needs review; not a decision"),
}
CONCLUSIONS = {
    "supports": _("  the check of the cause supports the claim"),
    "inconclusive": _("  the check of the cause is inconclusive"),
    "contradicts": _("  the check of the cause contradicts the claim"),
}
FIGURES = {
    "absolute_mm": _("settlement {value} mm"),
    "max_tilt_per_mille": _("largest tilt {value}/1000"),
    "pl": _("PL {value}"),
    "dcy_cm": _("Dcy {value} cm"),
    "rank_by_pl": _("rank {value} by PL"),
    "rank_by_dcy": _("rank {value} by Dcy"),
    "grade": _("{value}"),
    "damage_points": _("damage {value}%"),
    "grant_yen": _("grant {value:,} yen"),
    "final_mm": _("final settlement {value} mm"),
    "at_time_mm": _("{value} mm on the given day"),
    "survey_radius_m": _("survey within {value} m"),
    "total_yen": _("{value:,} yen"),
}


def headline(record: Record) -> str:
    result = record.result
    parts = [str(STATUSES[result["status"]])] if result.get("status") in STATUSES else []
    parts += [
        str(Message(message.template, {"value": result[key]}))
        for key, message in FIGURES.items()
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
    for query in record._queries:
        field = _field(record, query["field"])
        lines.append(
            _("  query: {title} ({field}) [{code}]", title=_title(query), field=field, code=query["code"])
        )
    return list(map(str, lines))


def summary(record: Record) -> str:
    lines = [headline(record)]
    if check := record.result.get("cause_check"):
        lines.append(str(CONCLUSIONS[check["conclusion"]]))
    lines += attention(record)
    for query in record.result.get("confirmed", ()):
        lines.append(str(_("  confirmed: {code}: {reason}", code=query["code"], reason=query["reason"])))
    for note in record.result.get("notes", ()):
        lines.append(
            str(_("  note: {text}", text=": ".join(filter(None, [note["at"], note["title"][language()]]))))
        )
    return "\n".join(lines)
