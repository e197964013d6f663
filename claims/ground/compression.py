"""One-dimensional compression. Strain is vertical and positive in compression.

`p0` and `p1` are the vertical effective stresses before and after, in kPa.
"""

import numpy as np
from numpy.typing import ArrayLike

from claims.base.messages import _
from claims.ground import checks
from claims.ground.checks import Floats, floats, not_negative, positive, within

SECONDS_A_DAY = 86_400
CM2_IN_M2 = 10_000


def strain_cc(
    p0: ArrayLike,
    p1: ArrayLike,
    e0: ArrayLike,
    cc: ArrayLike,
    cs: ArrayLike | None = None,
    pc: ArrayLike | None = None,
) -> Floats:
    """Strain by the Cc method: Cc / (1 + e0) · log₁₀(p1 / p0) for normally consolidated clay.

    The clay is normally consolidated unless its yield stress `pc` (kPa) is over p0. Cs applies below
    pc and to unloading, and is required for them. Valid for stresses, e0 and cc over 0, cs from 0 to
    cc, and while voids remain. Source: Terzaghi and Peck; formula ① of the dewatering sheet.
    """
    p0 = positive("p0", p0)
    p1 = positive("p1", p1)
    e0 = positive("e0", e0)
    cc = positive("cc", cc)
    pc = p0 if pc is None else positive("pc", pc)
    checks.broadcastable(p0, p1, e0, cc, pc)
    # Where the path leaves the swelling line, or ends on it.
    knee = np.minimum(p1, np.maximum(p0, pc))
    closed = cc * np.log10(p1 / knee)
    if cs is None:
        checks.require(
            knee == p0, _("the swelling index Cs is needed for overconsolidated clay and for unloading")
        )
        return _strain(closed, e0)
    cs = not_negative("cs", cs)
    checks.broadcastable(closed, e0, cs)
    checks.at_most("cs", cs, "cc", cc)
    return _strain(closed + cs * np.log10(knee / p0), e0)


def strain_swelling(p0: ArrayLike, p1: ArrayLike, e0: ArrayLike, cs: ArrayLike) -> Floats:
    """Strain along the swelling line, Cs / (1 + e0) · log₁₀(p1 / p0): negative for rebound.

    Valid for stresses (kPa) and e0 over 0, cs from 0, and while voids remain. The caller keeps to
    stresses under the yield stress. Source: Terzaghi and Peck.
    """
    p0 = positive("p0", p0)
    p1 = positive("p1", p1)
    e0 = positive("e0", e0)
    cs = not_negative("cs", cs)
    checks.broadcastable(p0, p1, e0, cs)
    return _strain(cs * np.log10(p1 / p0), e0)


def _strain(fall_in_void_ratio: Floats, e0: Floats) -> Floats:
    checks.require(
        fall_in_void_ratio < e0,
        _("the void ratio would fall to 0 or less: check the compression index and the stresses"),
    )
    return floats(fall_in_void_ratio / (1 + e0))


def strain_mv(p0: ArrayLike, p1: ArrayLike, mv: ArrayLike) -> Floats:
    """Strain by the mv method, mv · (p1 − p0), with mv in m²/kN as tested over that stress range.

    Valid for stresses (kPa) from 0, mv over 0, and a strain under 1 in size. Source: Terzaghi.
    """
    p0 = not_negative("p0", p0)
    p1 = not_negative("p1", p1)
    mv = positive("mv", mv)
    checks.broadcastable(p0, p1, mv)
    strain = floats(mv * (p1 - p0))
    checks.require(np.abs(strain) < 1, _("the strain would be 100% or more: check that mv is in m2/kN"))
    return strain


def strain_curve(p0: ArrayLike, p1: ArrayLike, pressures: ArrayLike, void_ratios: ArrayLike) -> Floats:
    """Strain by the e–log p method, (e0 − e1) / (1 + e0), reading the test curve linearly in log p.

    Valid for increasing pressures (kPa) over 0, void ratios over 0 that never rise, and p0 ≤ p1 within
    the tested pressures: a loading curve says nothing of rebound. Source: Terzaghi and Peck.
    """
    pressures = positive("pressures", pressures)
    void_ratios = positive("void_ratios", void_ratios)
    checks.same_length(pressures=pressures, void_ratios=void_ratios)
    checks.increasing("pressures", pressures)
    checks.require(np.diff(void_ratios) <= 0, _("the void ratio must not rise with pressure"))
    p0 = checks.covered("p0", p0, pressures[0], pressures[-1])
    p1 = checks.covered("p1", p1, pressures[0], pressures[-1])
    checks.broadcastable(p0, p1)
    checks.require(p1 >= p0, _("a loading curve cannot give rebound: use the swelling index Cs"))
    e0, e1 = (np.interp(np.log(p), np.log(pressures), void_ratios) for p in (p0, p1))
    return floats((e0 - e1) / (1 + e0))


def cv_from_permeability(k_m_s: ArrayLike, mv: ArrayLike, water: ArrayLike) -> Floats:
    """cv = k / (mv · γw) in m²/day, from the clay's own permeability.

    Valid for k (m/s) over 0 and up to 1, and mv (m²/kN) and water (kN/m³) over 0. Source: Terzaghi.
    """
    k = within("k_m_s", k_m_s, checks.SMALLEST, 1)
    mv = positive("mv", mv)
    water = positive("water", water)
    checks.broadcastable(k, mv, water)
    return floats(k * SECONDS_A_DAY / (mv * water))


def cv_sheet_formula(
    k_cm_s: ArrayLike, delta_p: ArrayLike, thickness: ArrayLike, settlement: ArrayLike
) -> Floats:
    """Formula ③ of the dewatering sheet as printed, k·ΔP·H / (1000·S) cm²/s, converted to m²/day.

    It looks like k / (mv·γw) and is 10,000 times smaller (γw = 10 kN/m³). The sheet feeds it the
    drainage layer's k, so it silently takes the clay to be 10,000 times less permeable than the sand:
    1e-7 cm/s in its example. Use it only to reproduce such a sheet, never with the clay's own k.

    Valid for k (cm/s) over 0 and up to 100, delta_p (kPa) over 0, and 0 < settlement < thickness (m).
    """
    k = within("k_cm_s", k_cm_s, checks.SMALLEST, 100)
    delta_p = positive("delta_p", delta_p)
    thickness = positive("thickness", thickness)
    settlement = positive("settlement", settlement)
    checks.broadcastable(k, delta_p, thickness, settlement)
    checks.less("settlement", settlement, "thickness", thickness)
    return floats(k * delta_p * thickness / (1000 * settlement) * SECONDS_A_DAY / CM2_IN_M2)
