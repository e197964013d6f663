"""Words that several pages share."""

from datetime import datetime

from claims.documents.japanese import era_date
from claims.ledger.steps import STEP_NAMES

STATES = {"decided": "承認待ち", "returned": "差戻し", "approved": "承認済み", "superseded": "差替済み"}
EVENTS = {"decided": "判定", "returned": "差戻し", "approved": "承認", "superseded": "差替え"} | {
    step: name.text("ja") for step, name in STEP_NAMES.items()
}
FINDING_LABELS = {"true": "認める", "false": "認めない"}
# Advice that is written for the command line, as it applies at the desk.
DESK_ADVICE = {
    "--again を付けて": "「別の損害等についての支払」に印を付けて",
    "claims template の様式": "「取込み」の画面にある様式",
    "claims decide が作成した": "このシステムが作成した",
    "claims audit verify で確認して": "監査者に台帳の検証を依頼して",
}


def plain(message: object) -> str:
    """Returns a message with its advice about commands reworded for the desk."""
    text = str(message)
    for command, advice in DESK_ADVICE.items():
        text = text.replace(command, advice)
    return text


def moment(written: str) -> str:
    """Returns an ISO time as a date of the Japanese era, with hours and minutes."""
    at = datetime.fromisoformat(written)
    return f"{era_date(at.date())} {at:%H:%M}"
