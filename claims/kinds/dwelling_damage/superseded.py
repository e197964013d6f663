"""Release 0.1 kept this law in code, so its records hold no pack for it. Never edit it."""

from collections.abc import Container
from typing import Any

from claims.engine.unknown import Unknown
from claims.kinds.dwelling_damage.procedure import Certificate


class AsFirstReleased(Certificate):
    def collapse_signs(self) -> Container[str]:
        return "collapsed", "storey_collapsed"

    def status(self, grade: Any, *, lived_in: bool) -> str:
        if not lived_in:
            return "not_a_dwelling"
        return "needs_review" if isinstance(grade, Unknown) else "certified" if grade else "further_survey"

    def check_resurvey(self, case: object) -> None:
        """It took any record."""
