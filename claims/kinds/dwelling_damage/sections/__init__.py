"""The parts of its documents."""

from claims.kinds import view
from claims.kinds.dwelling_damage.result import DwellingResult

View = view.View[DwellingResult]
