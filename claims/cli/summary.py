"""A record in a few lines."""

from claims.messages import _, language
from claims.records.record import Record

STATUSES = {
    "payable": _("payable"),
    "not_payable": _("not payable"),
    "needs_review": _("needs review; not a decision"),
}
FIGURES = {
    "total_yen": _("{value:,} yen"),
}


def headline(record: Record) -> str:
    result = record.result
    parts = [str(STATUSES[result["status"]])] if result.get("status") in STATUSES else []
    parts += [
        str(type(message)(message.template, {"value": result[key]}))
        for key, message in FIGURES.items()
        if result.get(key) is not None
    ]
    return f"{record.id}: {'  '.join(parts)}"


def summary(record: Record) -> str:
    lines = [headline(record)]
    for point in record.result.get("open", ()):
        title = " ".join(filter(None, [point["at"], point["title"][language()]]))
        lines.append(
            str(
                _(
                    "  open: {title} ({field}), for {affects}",
                    title=title,
                    field=point["field"],
                    affects=", ".join(point["affects"]),
                )
            )
        )
    for note in record.result.get("notes", ()):
        lines.append(
            str(_("  note: {text}", text=": ".join(filter(None, [note["at"], note["title"][language()]]))))
        )
    return "\n".join(lines)
