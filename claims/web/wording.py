"""Words that several pages share."""

from datetime import datetime

from claims.documents.japanese import era_date

STATES = {"decided": "確認待ち", "returned": "差戻し", "approved": "承認済み", "superseded": "差替済み"}
EVENTS = {"decided": "判定", "returned": "差戻し", "approved": "承認", "superseded": "差替え"}


def moment(written: str) -> str:
    at = datetime.fromisoformat(written)
    return f"{era_date(at.date())} {at:%H:%M}"
