"""The documents of a dwelling's survey. forms/dwelling_damage.yaml puts their sections in order.

- `survey` opens the office's file with the outcome, and follows the ground sheet.
- `earthquake` follows the earthquake sheet.
- `resurvey` shows what changed since the record that this one replaces.
- `support` shows what follows from the grade, and the photographs.
- `certificate` makes the papers that go out to each household.
"""

from claims.kinds.body import NoWorkings
from claims.kinds.dwelling_damage.model import DwellingDamage
from claims.kinds.dwelling_damage.packs import CERTIFICATE
from claims.kinds.dwelling_damage.result import DwellingResult
from claims.kinds.view import View

DwellingView = View[DwellingResult, NoWorkings, DwellingDamage]


def states_grade(view: DwellingView) -> bool:
    """Whether the certificate states a grade. In release 0.1, only that of a dwelling did."""
    certificate = view.packs.get(CERTIFICATE)
    return bool(certificate["states_grade"] if certificate else view.case.dwelling.lived_in)


def survey_type(view: DwellingView) -> str:
    """Returns the type of the survey. Release 0.1 knew only the stage."""
    if stated := view.result.get("survey_type"):
        return stated
    return "first" if view.case.survey.stage == 1 else "second"
