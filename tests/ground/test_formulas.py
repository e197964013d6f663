import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from claims.ground import loads
from claims.ground.compression import strain_cc
from claims.ground.elastic import immediate_settlement
from claims.ground.stress import centres, pore_pressure, total_stress
from claims.ground.terzaghi import degree, time_factor

RECTANGLES = [(-3, 4, -2, 6), (2, 9, 1, 5), (-9, -1, -4, 4), (0, 5, 0, 8)]
stresses = st.floats(5, 500)


def gauss(low, high):
    points, weights = np.polynomial.legendre.leggauss(100)
    return low + (points + 1) * (high - low) / 2, weights * (high - low) / 2


def over_rectangle(kernel, x1, x2, y1, y2):
    (x, wx), (y, wy) = gauss(x1, x2), gauss(y1, y2)
    return wx @ kernel(x[:, None] ** 2 + y**2) @ wy


@pytest.mark.parametrize("sides", RECTANGLES)
@pytest.mark.parametrize("z", [0.7, 3, 25])
def test_a_rectangle_is_the_integral_of_point_loads(sides, z):
    expected = over_rectangle(lambda r2: 3 * z**3 / (2 * np.pi * (r2 + z**2) ** 2.5), *sides)
    assert loads.rectangle(40, *sides, z) == approx(40 * expected, rel=1e-8)


@pytest.mark.parametrize("sides", [(-3, 4), (2, 9), (-9, 0)])
def test_a_strip_is_the_integral_of_line_loads(sides):
    x, weights = gauss(*sides)
    assert loads.strip(40, *sides, 2) == approx(40 * weights @ (16 / (np.pi * (x**2 + 4) ** 2)))


def test_loads_at_the_surface():
    assert loads.strip(40, [-1, 0, 1], 2, 0) == approx([40, 20, 0])
    assert loads.rectangle(40, [-1, 0, 0, 1], 2, [-1, -1, 0, 0], 2, 0) == approx([40, 20, 10, 0])


@given(st.floats(-50, 50), st.floats(0.1, 50), st.floats(0, 50))
def test_a_long_rectangle_is_a_strip(near, width, depth):
    assert loads.rectangle(1, near, near + width, -1e6, 1e6, depth) == approx(
        loads.strip(1, near, near + width, depth), abs=1e-9
    )


def test_falls_in_pore_pressure():
    assert loads.aquifer_drop([0, 2, 4, 10, 12, 20], 2, 10, 14, 6, 10) == approx([0, 0, 15, 60, 60, 60])
    assert loads.aquifer_drop([1, 2, 3], 2, 2, 14, 6, 10) == approx([0, 0, 60])
    assert loads.measured_drop([2, 3, 8], [2, 6, 10], [20, 10, -2]) == approx([20, 17.5, 4])


def test_drawdown_with_distance():
    assert loads.drawdown_share([0, 9, 99, 500], 1, 99) == approx([1, 0.5, 0, 0])
    assert loads.trench_drawdown_share([0, 20, 80, 500], 80) == approx([1, 0.75, 0, 0])
    assert loads.sichardt_radius(4, 1e-4) == approx(120)


def test_stress_with_the_water_table_in_a_layer_and_under_the_profile():
    ground = [2, 3], [18, 20], [16, 17]
    assert total_stress([0, 2, 3, 5], *ground, 3) == approx([0, 32, 49, 89])
    depths, water_tables = [[3], [5]], [0, 3, 50]
    effective = total_stress(depths, *ground, water_tables) - pore_pressure(depths, water_tables, 10)
    assert effective == approx(np.array([[26, 49, 49], [46, 69, 83]]))


def test_light_fill_above_the_water_and_a_rounded_bottom_are_accepted():
    assert total_stress(0.8, [0.7, 0.1], [1, 20], [1, 20], 0.7) == approx(2.7)


def test_centres_broadcast():
    assert centres([0, 4], [2, 8], 2).tolist() == [[0.5, 1.5], [6, 10]]


def test_overconsolidation():
    strains = strain_cc(10, [1, 100, 1000, 100], 3, 0.8, 0.1, [100, 100, 100, 5])
    assert 4 * strains == approx([-0.1, 0.1, 0.9, 0.8])


@given(stresses, stresses, stresses, stresses)
def test_loading_in_two_steps_equals_loading_in_one(a, b, c, pc):
    low, middle, high = sorted((a, b, c))
    first, second, whole = strain_cc([low, middle, low], [middle, high, high], 2, 0.7, 0.1, pc)
    assert first + second == approx(whole)
    assert 0 <= whole <= strain_cc(low, high, 2, 0.7) + 1e-12


@given(st.floats(1e-5, 10))
def test_degree_is_the_long_series(tv):
    m = (np.arange(5000) + 0.5) * np.pi
    assert degree(tv) == approx(1 - np.sum(2 / m**2 * np.exp(-(m**2) * tv)), abs=1e-13)


@given(st.floats(0, 1, exclude_max=True))
def test_time_factor_inverts_degree(fraction):
    assert degree(time_factor(fraction)) == approx(fraction, abs=1e-13)


def test_degree_at_its_ends():
    assert degree([0, 1e9]).tolist() == [0, 1]


def test_the_corner_of_a_square_on_deep_ground():
    settlement = immediate_settlement(1, 0, 1, 0, 1, [1e9], [1], [0.3])
    assert settlement == approx(0.91 * 2 / math.pi * math.log(1 + math.sqrt(2)))


def displacement(sides, z, poisson):
    """Boussinesq's vertical displacement at depth z, for unit pressure and modulus."""
    return over_rectangle(
        lambda r2: (1 + poisson) / (2 * np.pi * np.sqrt(r2 + z**2)) * (2 - 2 * poisson + z**2 / (r2 + z**2)),
        *sides,
    )


@pytest.mark.parametrize("sides", RECTANGLES[1:])
def test_steinbrenner_is_boussinesqs_displacement_layer_by_layer(sides):
    layers = [(0, 2, 9000, 0.3), (2, 7, 2000, 0.5)]
    expected = sum(
        (displacement(sides, top, nu) - displacement(sides, bottom, nu)) / modulus
        for top, bottom, modulus, nu in layers
    )
    assert immediate_settlement(30, *sides, [2, 5], [9000, 2000], [0.3, 0.5]) == approx(
        30 * expected, rel=1e-3
    )


@pytest.mark.parametrize("liquefied_modulus", [14_000, 140, 28, 14])
def test_the_house_in_guidance_5_7(liquefied_modulus):
    # The inputs are printed, and the answers are in a lost figure: so integrate.
    surface, crust, base = (4 * displacement((0, 5, 0, 5), z, 0.35) for z in (0, 1, 7))
    expected = 10 * ((surface - crust) / 28_000 + (crust - base) / liquefied_modulus)
    settlement = immediate_settlement(10, -5, 5, -5, 5, [1, 6], [28_000, liquefied_modulus], [0.35, 0.35])
    assert settlement == approx(expected, rel=1e-3)
