"""Consolidation of clays in contact, under a load that changes with depth and time.

Each cell obeys d(compression)/dt = net outflow, driven by the excess pressure: load − effective stress.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from claims.base.messages import _
from claims.ground import checks
from claims.ground.checks import Floats, floats, not_negative, positive, within
from claims.ground.mesh import build_mesh

MOST_SLICES = 10_000
# After this many of its slowest time constants under a constant load, the clay is at rest.
_AT_REST = 20


@dataclass(frozen=True)
class _Stage:
    """A stretch of time over which each cell's load is linear. The last one never ends."""

    start: float
    end: float
    load: Floats
    rate: Floats
    sudden: bool


def consolidate(
    thickness: ArrayLike,
    cv: ArrayLike,
    mv: ArrayLike,
    load_days: ArrayLike,
    load_kpa: ArrayLike,
    days: ArrayLike,
    *,
    drains_top: bool,
    drains_bottom: bool,
    mv_unloading: ArrayLike | None = None,
    cells: int = 60,
    steps: int = 300,
) -> Floats:
    """Settlement in m at each of `days` (from 0, in any order).

    `thickness` (m), `cv` (m²/day) and `mv` (m²/kN) hold a value over 0 for each of up to 10,000 slices,
    from the top down. Pressure and flow are continuous between slices, with k = cv·mv·γw. At least one
    face must drain. Strains are taken to be small, and one of 100% is refused.

    `load_kpa` has a row for each of `load_days` (from 0, never decreasing) and a column for each slice.
    The load is 0 before the first row, linear between rows, and holds after the last. A repeated day
    is a step.

    With `mv_unloading` (over 0, at most mv), clay below its highest past effective stress, the initial
    one included, uses that and the same k, so rebound is partial. This is marched in about `steps`
    (10 to 100,000) time steps; without it time is integrated exactly. `cells` is from 4 to 1,000, and
    about as many again are added at boundaries between soils.

    Source: Terzaghi's equation, for layered clay as posed by Schiffman and Stein.
    """
    thickness = positive("thickness", thickness)
    cv = positive("cv", cv)
    mv = positive("mv", mv)
    checks.same_length(thickness=thickness, cv=cv, mv=mv)
    checks.whole("len(thickness)", thickness.size, 1, MOST_SLICES)
    load_days = not_negative("load_days", load_days)
    load_kpa = within("load_kpa", load_kpa)
    _check_load(load_days, load_kpa, mv)
    days = not_negative("days", days)
    cells = checks.whole("cells", cells, 4, 1000)
    steps = checks.whole("steps", steps, 10, 100_000)
    checks.require(drains_top or drains_bottom, _("the clay must drain at its top, its bottom or both"))

    mesh = build_mesh(thickness, cv, mv, bool(drains_top), bool(drains_bottom), cells)
    storage = mesh.overlap @ mv
    # Weighting each slice's load by its compressibility keeps the final settlement exact.
    stages = list(_stages(load_days, load_kpa @ (mesh.overlap * mv).T / storage))
    if mv_unloading is None:
        return _by_modes(storage, mesh.conductance, stages, days)
    mv_unloading = positive("mv_unloading", mv_unloading)
    checks.same_length(mv=mv, mv_unloading=mv_unloading)
    checks.at_most("mv_unloading", mv_unloading, "mv", mv * (1 + 1e-9))
    clay = _YieldingClay(storage, mesh.overlap @ np.minimum(mv_unloading, mv), mesh.conductance)
    return _by_steps(clay, stages, days, steps)


def _check_load(load_days: Floats, load_kpa: Floats, mv: Floats) -> None:
    checks.require(
        load_days.ndim == 1 and load_days.size > 0 and load_kpa.shape == (load_days.size, mv.size),
        _("load_kpa needs a row for each of load_days and a column for each slice"),
    )
    checks.require(np.diff(load_days) >= 0, _("load_days must be in order of time"))
    checks.require(
        np.abs(load_kpa) * mv < 1, _("the strain would be 100% or more: check that mv is in m2/kN")
    )


def _stages(load_days: Floats, loads: Floats) -> Iterator[_Stage]:
    reached = np.zeros_like(loads[0])
    ends = np.append(load_days[1:], np.inf)
    finals = np.vstack((loads[1:], loads[-1:]))
    for start, end, load, final in zip(load_days, ends, loads, finals, strict=True):
        if end - start > checks.SMALLEST:
            yield _Stage(
                start, end, load, (final - load) / (end - start), not np.allclose(load, reached, atol=0)
            )
            reached = final


def _by_modes(storage: Floats, conductance: Floats, stages: list[_Stage], days: Floats) -> Floats:
    """Solves linear clay in closed form: each eigenmode relaxes towards its share of the load."""
    root = np.sqrt(storage)
    count = storage.size
    gradient = np.sqrt(conductance)[:, None] * (np.eye(count + 1, count) - np.eye(count + 1, count, -1))
    # Factoring the operator's square root keeps the slow modes accurate beside very fast ones.
    factors = np.linalg.svd(gradient / root, full_matrices=False)
    decay = factors.S**2
    to_modes = factors.Vh * root
    weights = to_modes.sum(axis=1)
    state = np.zeros(count)

    def after(stage: _Stage, state: Floats, elapsed: Floats) -> Floats:
        done = -np.expm1(-decay * elapsed)
        return floats(
            state + (to_modes @ stage.load - state) * done + to_modes @ stage.rate * (elapsed - done / decay)
        )

    settlement = np.zeros(days.shape)
    for stage in stages:
        inside = (days >= stage.start) & (days < stage.end)
        settlement[inside] = after(stage, state, days[inside][:, None] - stage.start) @ weights
        if stage.end < np.inf:
            state = after(stage, state, floats(stage.end - stage.start))
    return settlement


class _YieldingClay:
    """Cells that remember their highest effective stress, and are stiffer below it."""

    def __init__(self, storage: Floats, elastic: Floats, conductance: Floats) -> None:
        self.storage = storage
        self.elastic = elastic
        self.plastic = storage - elastic
        self.leak = conductance[:-1] + conductance[1:]
        self.links: list[float] = conductance[1:-1].tolist()
        self.peak = np.zeros_like(storage)
        self.compression = np.zeros_like(storage)
        self.yielding = np.ones(storage.size, dtype=bool)
        # The sum of all the time constants is a close upper bound on the slowest.
        resistance = np.divide(1, conductance, out=np.full_like(conductance, np.inf), where=conductance > 0)
        upward = np.cumsum(resistance)[:-1]
        downward = np.cumsum(resistance[::-1])[::-1][1:]
        self.time_constant = float(storage @ (1 / (1 / upward + 1 / downward)))

    def step(self, load: Floats, base: Floats, span: float, tolerance: float) -> None:
        """Solves compression = base + span · outflow. It is convex in the stress, so Newton converges."""
        # Compression follows the loading line above the peak, and the swelling line below it.
        swelling = self.elastic * load + self.plastic * self.peak
        loading = self.storage * load
        for _attempt in range(load.size + 2):
            slope = np.where(self.yielding, self.storage, self.elastic)
            drained = np.where(self.yielding, loading, swelling)
            excess = _tridiagonal(slope / span + self.leak, self.links, (drained - base) / span)
            over = load - excess - self.peak
            wrong = np.where(self.yielding, -over, over).max()
            self.yielding = over >= 0
            if wrong <= tolerance:
                break
        self.peak = self.peak + np.maximum(over, 0)
        self.compression = drained - slope * excess


def _tridiagonal(diagonal: Floats, links: list[float], right: Floats) -> Floats:
    """Solves by Thomas's algorithm, with −links beside the diagonal. Lists beat arrays at this size."""
    pivots = diagonal.tolist()
    values = right.tolist()
    pivot = pivots[0]
    value = values[0]
    for i, link in enumerate(links, 1):
        ratio = link / pivot
        pivot = pivots[i] = pivots[i] - ratio * link
        value = values[i] = values[i] + ratio * value
    value = values[-1] = value / pivot
    for i in range(len(links) - 1, -1, -1):
        value = values[i] = (values[i] + links[i] * value) / pivots[i]
    return np.array(values)


def _by_steps(clay: _YieldingClay, stages: list[_Stage], days: Floats, steps: int) -> Floats:
    """Marches by second-order backward differences, on times that do not depend on the days asked for."""
    clocks = [_clock(stage, clay.time_constant) for stage in stages]
    ticks_a_step = sum(ticks[-1] for _times, ticks in clocks) / steps
    tolerance = 1e-6 * max(np.abs(stage.load).max() for stage in stages)
    settlement = np.zeros(days.shape)
    last_day = days.max(initial=0)
    for stage, (fine, ticks) in zip(stages, clocks, strict=True):
        if stage.start > last_day:
            break
        count = max(round(ticks[-1] / ticks_a_step), steps // 40, 2)
        times = np.interp(np.linspace(0, ticks[-1], count + 1), ticks, fine)
        history = [clay.compression.sum()]
        earlier = clay.compression
        last_span = np.inf
        for time, span in zip(times[1:].tolist(), np.diff(times).tolist(), strict=True):
            growth = span / last_span  # 0 at first, which gives a backward Euler step
            base = clay.compression + growth**2 / (1 + 2 * growth) * (clay.compression - earlier)
            earlier = clay.compression
            last_span = span
            clay.step(stage.load + stage.rate * time, base, span * (1 + growth) / (1 + 2 * growth), tolerance)
            history.append(clay.compression.sum())
            if stage.start + time > last_day:
                break
        inside = (days >= stage.start) & (days < stage.end)
        power = 0.5 if stage.sudden else 1  # settlement starts as √t after a step
        settlement[inside] = np.interp(
            (days[inside] - stage.start) ** power, times[: len(history)] ** power, history
        )
    return settlement


def _clock(stage: _Stage, time_constant: float) -> tuple[Floats, Floats]:
    """Returns times within a stage, and a measure of them in which steps should be even: log t at first."""
    span = stage.end - stage.start
    ramp = bool(stage.rate.any())
    if not ramp:
        span = min(span, _AT_REST * time_constant)
    first = min(span, time_constant) * (1e-6 if stage.sudden else 1e-2)
    ticks = np.linspace(0, np.log1p(span / first), 1000)
    times = first * np.expm1(ticks)
    # Early steps after a jump carry little settlement; a ramp needs steps to its very end.
    late = 4 * times / span if ramp else 6 * np.sqrt(-np.expm1(-(times + first) / time_constant))
    return floats(times), floats(ticks + late - late[0])
