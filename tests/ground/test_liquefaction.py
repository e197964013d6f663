"""Against example 1 of guidance 4-3, and the tabulated fits."""

import numpy as np
import pytest

from claims.base.errors import BadValueError
from claims.engine.library import Library, shipped_texts
from claims.engine.session import Session
from claims.ground.liquefaction import corrected_n, stress_ratio
from claims.kinds.liquefaction_potential.procedure import charts_of

CHARTS = charts_of(Session(Library(shipped_texts())), "aij-2001")
cyclic_strain, fines_increment, resistance = CHARTS.cyclic_strain, CHARTS.fines_increment, CHARTS.resistance


@pytest.mark.parametrize(
    ("depth", "total", "effective", "n", "fines", "printed"),
    [(4, 72.4, 52.8, 2, 5, (0.17, 2.7, 0.07)), (9, 165.4, 96.8, 15, 15, (0.20, 22.1, 0.28))],
)
def test_the_worked_example(depth, total, effective, n, fines, printed):
    na = corrected_n(n, effective, 98) + fines_increment(fines)
    assert stress_ratio(7.5, 200, total, effective, depth) == pytest.approx(printed[0], abs=0.005)
    assert na == pytest.approx(printed[1], abs=0.05)
    assert resistance(na) == pytest.approx(printed[2], abs=0.01)


def test_the_fines_increment():
    assert fines_increment([0, 5, 7.5, 10, 15, 20, 35, 50, 100]).tolist() == [0, 0, 3, 6, 7, 8, 9.5, 11, 11]


def test_resistance_rises_to_the_end_of_the_chart():
    assert (np.diff(resistance(np.linspace(0, 26.01, 200))) > 0).all()
    assert resistance([0, 26.01, 1e4]).tolist() == [0, 0.6, 0.6]


@pytest.mark.parametrize(
    ("na", "ratio", "strain"),
    [
        (2.7, 0.17, 8),  # printed
        (6.49, 0.2, 8),
        (6.5, 0.2, 4),
        (10, 0.2, 2),
        (13.85, 0.2, 1),
        (16.6, 0.2, 0.5),
        (20.35, 0.2, 0),
        (15.1, 0.25, 2),
        (15.2, 0.25, 1),
        (17, 2, 1),
    ],
)
def test_cyclic_strain(na, ratio, strain):
    assert cyclic_strain(na, ratio) == strain


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (stress_ratio, (7.5, 200, 50, 60, 4)),
        (stress_ratio, (7.5, 200, 60, 50, 21)),
        (corrected_n, (5, 0, 98)),
        (fines_increment, (101,)),
        (resistance, (float("nan"),)),
        (cyclic_strain, (-1, 0.2)),
    ],
)
def test_refusals(function, arguments):
    with pytest.raises(BadValueError):
        function(*arguments)
