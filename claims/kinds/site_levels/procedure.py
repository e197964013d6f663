"""Runs the pack on a house's levels, and gathers the result."""

from claims.base.exact import rounded
from claims.engine.session import Session
from claims.engine.unknown import known
from claims.kinds.body import NoWorkings
from claims.kinds.kind import Outcome
from claims.kinds.settings import Settings
from claims.kinds.site_levels import facts
from claims.kinds.site_levels.model import SiteLevels
from claims.kinds.site_levels.result import FIGURES, LevelsResult


def decide(case: SiteLevels, session: Session, _settings: Settings) -> Outcome[LevelsResult, NoWorkings]:
    """Finds the settlements and tilts. A figure that lacks a reading is left open, and the rest are given."""
    chosen = facts.tilt_points(case.corners)
    run = session.run("site-levels", facts.levels(case, chosen))

    def figure(key: str, places: int = 1) -> float | None:
        return None if known(run[key]) is None else float(rounded(run[key], places))

    result = LevelsResult(
        differential_mm=figure("differential_mm"),
        ground_settlement_mm=figure("ground_settlement_mm"),
        penetration_mm=figure("penetration_mm"),
        absolute_mm=figure("absolute_mm"),
        max_tilt_per_mille=figure("max_tilt_per_mille", 2),
        mean_tilt_per_mille=figure("mean_tilt_per_mille", 2),
        below_road=known(run["below_road"]),
        tilt_points=[row + 1 for row in chosen],
        open=session.open_points({key: run[key] for key in (*FIGURES, "below_road")}),
        notes=session.notes(),
    )
    return Outcome(result, {})
