"""The reasons that the desk gives for the revisions that it makes."""

from enum import Enum


class DeskReason(Enum):
    """Why the desk made a revision. The value is stored as the event's `why`.

    The values are frozen, because old ledgers hold them. To reword one, add a member and keep the old.
    """

    TYPED = "画面での入力"
    CORRECTED = "画面での訂正"
    FOUND = "認定の入力"
    ANSWERED = "疑義への回答"
    FIRST_SURVEY_CORRECTED = "第1次調査の訂正"  # only an earlier release wrote it

    @property
    def changes_a_stored_case(self) -> bool:
        """Says whether the revision changed an earlier one, so that the case's file lacks the change."""
        return self is not DeskReason.TYPED


def desk_reason(why: str) -> DeskReason | None:
    """Reads a stored event's `why`. Returns None for any other reason, such as one that a person wrote."""
    try:
        return DeskReason(why)
    except ValueError:
        return None
