import numpy as np
import pytest
from pytest import approx

from claims.ground.layered import consolidate
from claims.ground.terzaghi import degree

BOTH = {"drains_top": True, "drains_bottom": True}
TOP = {"drains_top": True, "drains_bottom": False}
BOTTOM = {"drains_top": False, "drains_bottom": True}
M = (np.arange(2000)[:, None] + 0.5) * np.pi
DAYS = np.geomspace(0.01, 1e6, 60)
either_method = pytest.mark.parametrize("unloading", [None, [1e-4]])


def uniform(load_days, loads, days, unloading=None, drains=TOP):
    """10 m of clay that settles 1 m under 100 kPa. Drained on one face, Tv is days / 10,000."""
    return consolidate([10], [0.01], [1e-3], load_days, np.c_[loads], days, mv_unloading=unloading, **drains)


def random_ground(seed):
    random = np.random.default_rng(seed)
    cv, mv = (np.repeat(10 ** random.uniform(*span, 4), 75) for span in [(-3, 0), (-4, -2.5)])
    return np.full(300, 0.05), cv, mv


@either_method
@pytest.mark.parametrize(("drains", "distance"), [(BOTH, 5), (TOP, 10), (BOTTOM, 10)])
def test_the_series(drains, distance, unloading):
    assert uniform([0], [100], DAYS, unloading, drains) == approx(degree(0.01 * DAYS / distance**2), rel=1e-3)


@either_method
@pytest.mark.parametrize("ramp_days", [30, 3000, 300_000])
def test_a_ramp_against_olsons_closed_form(ramp_days, unloading):
    tv, tc = DAYS / 1e4, ramp_days / 1e4
    loaded = np.minimum(tv, tc)
    expected = (loaded - (2 / M**4 * (np.exp(-(M**2) * (tv - loaded)) - np.exp(-(M**2) * tv))).sum(0)) / tc
    assert uniform([0, ramp_days], [0, 100], DAYS, unloading) == approx(expected, abs=1e-3)


@either_method
def test_steps_superpose_and_days_come_in_any_order(unloading):
    days = np.array([5000, 0, 600, 99, 100, 601, 5000, 300])
    expected = sum(size * degree(np.maximum(days - day, 0) / 1e4) for day, size in [(100, 0.4), (600, 0.6)])
    assert uniform([100, 600, 600], [40, 40, 100], days, unloading) == approx(expected, rel=3e-3)


@either_method
def test_a_day_does_not_depend_on_the_others_asked_for(unloading):
    history = [0, 30, 300, 300], [0, 100, 100, 0]
    together = uniform(*history, DAYS, unloading)
    assert [uniform(*history, day, unloading) for day in DAYS[::12]] == approx(together[::12], rel=1e-12)


@either_method
def test_nothing_in_gives_nothing_out(unloading):
    assert not uniform([0, 10], [0, 0], DAYS, unloading).any()
    assert uniform([0], [100], [], unloading).shape == (0,)


def test_a_load_growing_with_depth():
    load = np.linspace(0.25, 99.75, 200)
    ones = np.ones(200)
    expected = 0.5 * (1 - (4 * np.sin(M) / M**3 * np.exp(-(M**2) * DAYS / 1e4)).sum(0))
    assert consolidate(ones / 20, ones / 100, ones / 1000, [0], [load], DAYS, **TOP) == approx(
        expected, abs=5e-4
    )


@pytest.mark.parametrize(("cv", "mv"), [([0.01, 0.1], [1e-3, 1e-3]), ([0.5, 0.002], [1e-4, 3e-3])])
def test_two_layers_against_the_laplace_transform(cv, mv):
    (h1, h2), days = (3, 7), np.geomspace(1, 1e5, 20)

    def transform(s):
        q1, q2 = np.sqrt(s / cv[0]), np.sqrt(s / cv[1])
        upper, lower = cv[0] * mv[0] * q1, cv[1] * mv[1] * q2 * np.tanh(q2 * h2)
        return 100 / s**2 * upper * (lower + upper * np.tanh(q1 * h1)) / (upper + lower * np.tanh(q1 * h1))

    # Inverted on Talbot's contour.
    angle = np.arange(1, 24)[:, None] * np.pi / 24
    cot, radius = 1 / np.tan(angle), 9.6 / days
    s = radius * angle * (cot + 1j)
    terms = np.exp(days * s) * transform(s) * (1 + 1j * (angle + (angle * cot - 1) * cot))
    expected = radius / 24 * (np.exp(9.6) * transform(radius) / 2 + terms.real.sum(0))
    assert consolidate([h1, h2], cv, mv, [0], [[100, 100]], days, **TOP) == approx(expected, rel=3e-3)


def test_rebound_is_partial_and_reloading_is_stiff_up_to_the_old_peak():
    load_days = np.repeat([0, 1e5, 2e5, 3e5], 2)[1:]
    loads, days = [100, 100, 0, 0, 50, 50, 150], [1e5, 2e5, 3e5, 1e6]
    assert uniform(load_days, loads, days, [1e-4]) == approx([1, 0.9, 0.95, 1.5], rel=3e-3)
    assert uniform(load_days, loads, days) == approx([1, 0, 0.5, 1.5], abs=1e-6)


def test_swelling_keeps_the_permeability_so_it_is_faster():
    assert uniform([0], [-100], DAYS, [1e-4]) == approx(-0.1 * degree(DAYS / 1e3), rel=3e-3)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize(("stiffening", "tolerance"), [(None, 0.001), (8, 0.003)])
def test_refinement(seed, stiffening, tolerance):
    thickness, cv, mv = random_ground(seed)
    loads = np.outer([0, 1, 1, 0], np.linspace(0, 50, 300))
    arguments = thickness, cv, mv, [0, 30, 300, 300], loads, DAYS
    options = {"mv_unloading": stiffening and mv / stiffening, **(BOTH if seed % 2 else TOP)}
    fine = consolidate(*arguments, **options, cells=240, steps=900)
    assert consolidate(*arguments, **options) == approx(fine, abs=tolerance * fine.max())


@pytest.mark.parametrize("seed", range(6))
def test_layered_ground_ends_at_the_sum_of_its_slices_and_can_be_turned_over(seed):
    ground, load = random_ground(seed), np.linspace(5, 50, 300)
    settlement = consolidate(*ground, [0], [load], [*DAYS, 1e10], **TOP)
    assert settlement[-1] == approx((ground[0] * ground[2]) @ load)
    turned = consolidate(*(values[::-1] for values in ground), [0], [load[::-1]], DAYS, **BOTTOM)
    assert turned == approx(settlement[:-1], rel=1e-6)
    marched = consolidate(*ground, [0], [load], DAYS, mv_unloading=ground[2], **TOP)
    assert marched == approx(settlement[:-1], abs=1e-3 * settlement[-1])
