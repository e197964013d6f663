"""Printed answers from the sources in docs/ground.md. The exercises work in tf and m, with γw = 1."""

import math

import numpy as np
import pytest
from pytest import approx

from claims.ground.compression import (
    cv_from_permeability,
    cv_sheet_formula,
    strain_cc,
    strain_curve,
    strain_mv,
    strain_swelling,
)
from claims.ground.layered import consolidate
from claims.ground.stress import centres, pore_pressure, total_stress, unit_weight
from claims.ground.terzaghi import degree, time_factor

CM2_S = 8.64  # in m²/day
SHEET_TABLE = [0, 0.0017, 0.0077, 0.0177, 0.0314, 0.0491, 0.0707, 0.0962, 0.126, 0.159]
SHEET_TABLE += [0.197, 0.238, 0.286, 0.342, 0.403, 0.477, 0.567, 0.684, 0.848, 1.129]
PAPER_TV = np.array([0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1])
PAPER_DEGREE = [0.113, 0.252, 0.357, 0.504, 0.698, 0.816, 0.887, 0.931]


def effective_stress(depth, thickness, below, above, water_table, water):
    return total_stress(depth, thickness, below, above, water_table) - pore_pressure(
        depth, water_table, water
    )


def test_the_dewatering_sheet():
    weights = [16, 16, 18, 14]
    p0, p1 = effective_stress(3.69, [1.25, 0.54, 1.15, 1.5], weights, weights, [1.25, 2.95], 10)
    assert (p0, p1) == approx((35.4, 52.4), abs=0.05)
    final = 1.5 * strain_cc(p0, p1, 2.8, 1.1)
    assert final == approx(0.074, abs=5e-4)
    cv = cv_sheet_formula(0.001, 17, 1.5, 0.074)
    assert cv / CM2_S == approx(0.000345, abs=5e-7)
    tv = cv * 30 / 0.75**2
    assert tv == approx(0.159, abs=5e-4)
    assert degree(tv) == approx(0.45, abs=5e-3)
    assert final * degree(tv) == approx(0.033, abs=5e-4)


def test_the_sheets_formula_takes_the_clay_as_10000_times_less_permeable():
    mv = 0.074 / (1.5 * 17)
    assert cv_from_permeability(1e-5, mv, 10) / CM2_S == approx(3.45, abs=5e-3)
    assert cv_from_permeability(1e-9, mv, 10) == approx(cv_sheet_formula(0.001, 17, 1.5, 0.074))


def test_the_sheets_table_is_the_series_but_for_four_entries():
    percents = np.arange(0, 100, 5)
    gaps = np.abs(time_factor(percents / 100) - SHEET_TABLE)
    assert list(percents[gaps > np.where(percents < 40, 5e-5, 5e-4)]) == [5, 10, 55, 65]
    assert gaps.max() < 0.002


def test_exercise_1_stresses():
    above, below = unit_weight(2.7, 0.7, [0.95, 1], 1)
    assert (above, below) == approx((1.98, 2.0), abs=5e-3)
    assert total_stress(11, [11], [below], [above], 5) == approx(21.9, abs=0.05)
    assert pore_pressure(11, 5, 1) == 6
    # The exercise keeps each layer's saturation when the water falls.
    before, after = effective_stress(11, [5, 6], [above, below], [above, below], [5, 7], 1)
    assert before == approx(15.9, abs=0.05)
    assert after - before == approx(2)


def test_exercise_2_a_third_of_the_drainage_distance_takes_a_ninth_of_the_time():
    def settlement(thickness, days, drains_bottom):
        return consolidate(
            [thickness], [0.01], [1e-3], [0], [[50]], days, drains_top=True, drains_bottom=drains_bottom
        )

    days = np.array([100, 2000, 9000])
    seamed = settlement(6, days / 9, True) + settlement(3, days / 9, False)
    assert seamed == approx(settlement(9, days, False), rel=1e-3)


def fill_strain(depth_in_clay):
    weights = unit_weight([2.65, 2.7], [0.65, 2.5], 1, 1)
    p0 = effective_stress(4 + depth_in_clay, [4, 20], weights, weights, 0, 1)
    return strain_cc(p0, p0 + 3 * unit_weight(2.65, 0.75, 0.5, 1), 2.5, 0.75)


def test_exercise_3_wide_fill():
    assert unit_weight([2.65, 2.7, 2.65], [0.65, 2.5, 0.75], [1, 1, 0.5], 1) == approx(
        [2, 1.486, 1.73], abs=2e-3
    )
    strains = fill_strain(np.array([1, 4, 9, 16]))
    assert strains == approx([0.0714, 0.0583, 0.0448, 0.0339], abs=1.5e-4)
    # The printed 0.91 m is the sum of these rounded parts.
    assert strains * [2, 4, 6, 8] == approx([0.14, 0.23, 0.27, 0.27], abs=0.005)
    assert 20 * fill_strain(10) == approx(0.86, abs=0.005)
    tangent_mv = 0.75 / (3.5 * math.log(10) * 8.86)
    assert 20 * strain_mv(8.86, 8.86 + 5.2, tangent_mv) == approx(1.1, abs=0.05)


def test_exercise_3_sublayers_reach_the_exact_integral():
    def integral(top, slope=1.7 / 3.5):
        bottom = top + 20 * slope
        return (bottom * math.log10(bottom) - top * math.log10(top)) / slope

    exact = 0.75 / 3.5 * (integral(4 + 3 * 3.025 / 1.75) - integral(4))
    assert exact == approx(0.922, abs=5e-4)
    assert 20 * fill_strain(centres(0, 20, 1000)).mean() == approx(exact, rel=1e-6)


def test_exercise_4_lowered_water_table():
    below, above = unit_weight(2.7, [0.7, 2], 1, 1), unit_weight(2.7, [0.7, 2], [0.5, 1], 1)
    assert (above[0], below[1]) == approx((1.79, 1.567), abs=5e-3)
    p0, p1 = effective_stress(17.5, [5, 25], below, above, [0, 5], 1)
    assert (p0, p1 - p0) == approx((12.1, 3.95), abs=0.025)
    assert strain_cc(p0, p1, 2, 0.7) == approx(0.028, abs=1e-3)
    assert 25 * strain_cc(p0, p1, 2, 0.7) == approx(0.7, abs=0.025)


def test_exercise_5_preloading():
    clay = [unit_weight(2.62, 2, 1, 9.8)]
    p0, fill = effective_stress(10, [20], clay, clay, 0, 9.8), 3 * unit_weight(2.6, 0.8, 0.5, 9.8)
    assert (p0, fill, p0 + fill) == approx((52.9, 49, 102), abs=0.1)
    preloaded = strain_cc(p0, p0 + 9.8, 2, 0.5, cs=0.05, pc=p0 + fill)
    assert preloaded == approx(strain_cc(p0, p0 + 9.8, 2, 0.5) / 10)


def test_second_set_question_1_rebound_is_cs_over_cc_of_the_settlement():
    # The figure with the thicknesses is lost; the ratio holds for any stresses.
    assert strain_swelling(13, 10, 1, 0.1) == approx(-strain_cc(10, 13, 1, 0.8) / 8)
    assert time_factor(0.9) == approx(0.848, abs=5e-4)


@pytest.mark.parametrize("drains_bottom", [False, True])
def test_second_set_question_2_drainage_does_not_change_the_final_settlement(drains_bottom):
    final = consolidate(
        [2, 4], [0.01] * 2, [1e-3] * 2, [0], [[10, 10]], 1e6, drains_top=True, drains_bottom=drains_bottom
    )
    assert final == approx(3 * 2 * 1e-3 * 10)


def test_second_set_question_3_sublayers():
    p0 = effective_stress(centres(0, 20, 5), [20], [2], [2], 0, 1)
    assert p0 == approx([2, 6, 10, 14, 18])
    curve = [1, 100], [1.5, 0.5]
    e0 = 1.5 - 2.5 * strain_curve(1, p0, *curve)
    assert e0 == approx([1.35, 1.11, 1.0, 0.93, 0.87], abs=5e-3)
    assert strain_curve(p0, p0 + 10, *curve) == approx(strain_cc(p0, p0 + 10, e0, 0.5))
    assert 20 * strain_curve(10, 20, *curve) == approx(5 * math.log10(2))


def test_second_set_question_4_the_order_of_the_layers_matters():
    def settlement(cv):
        return consolidate(
            [5, 5], cv, [1e-3] * 2, [0], [[100, 100]], [1000, 1e6], drains_top=True, drains_bottom=False
        )

    tight_on_top, open_on_top = settlement([0.01, 0.1]), settlement([0.1, 0.01])
    assert open_on_top[0] > 1.8 * tight_on_top[0]
    assert (open_on_top[1], tight_on_top[1]) == approx((1, 1))


def test_the_papers_table_2():
    assert degree(PAPER_TV) == approx(PAPER_DEGREE, abs=5e-4)
    settlement = consolidate(
        [40], [0.2], [6e-4], [0], [[100]], 2000 * PAPER_TV, drains_top=True, drains_bottom=True
    )
    assert settlement / 2.4 == approx(PAPER_DEGREE, abs=8e-4)


def test_the_papers_cv():
    constrained_modulus = 11.11 * 98.0665 * 1.5  # E′(1 − ν) / ((1 + ν)(1 − 2ν)) at ν = 1/3
    assert cv_from_permeability(0.0012 / 86_400, 1 / constrained_modulus, 9.80665) == approx(0.2, rel=1e-3)
