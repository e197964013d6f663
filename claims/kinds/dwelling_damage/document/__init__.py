"""The parts of its documents."""

from claims.kinds import view
from claims.kinds.dwelling_damage.result import DwellingResult

View = view.View[DwellingResult]


def states_grade(view: View) -> bool:
    """Whether its certificate does."""
    certificate = view.packs.get("dwelling-certificate")
    return bool(certificate["states_grade"] if certificate else view.case.dwelling.lived_in)
