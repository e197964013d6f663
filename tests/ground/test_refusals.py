import inspect

import numpy as np
import pytest

from claims.base.errors import BadValueError
from claims.ground import compression, elastic, layered, loads, stress, terzaghi

PROFILE = [2, 3], [18, 20], [16, 17]
VALID = {
    stress.unit_weight: (2.7, 1, 1, 10),
    stress.total_stress: (4, *PROFILE, 1),
    stress.pore_pressure: (4, 1, 10),
    stress.centres: (1, 2, 3),
    compression.strain_cc: (50, 80, 2, 0.7, 0.1, 60),
    compression.strain_mv: (50, 80, 1e-3),
    compression.strain_curve: (50, 80, [10, 100], [2, 1.5]),
    compression.strain_swelling: (80, 50, 2, 0.1),
    compression.cv_from_permeability: (1e-9, 1e-3, 10),
    compression.cv_sheet_formula: (1e-3, 17, 1.5, 0.074),
    loads.strip: (10, 1, 2, 3),
    loads.rectangle: (10, 1, 2, 1, 2, 3),
    loads.aquifer_drop: (5, 2, 10, 14, 6, 10),
    loads.measured_drop: (3, [2, 6], [20, 10]),
    loads.drawdown_share: (5, 2, 50),
    loads.trench_drawdown_share: (5, 50),
    loads.sichardt_radius: (3, 1e-4),
    terzaghi.degree: (0.2,),
    terzaghi.time_factor: (0.5,),
    elastic.immediate_settlement: (10, 1, 2, 1, 2, [5], [1000], [0.3]),
    layered.consolidate: ([5], [0.01], [1e-3], [0, 9], [[0], [10]], [5], True, False, [1e-4], 8, 10),
}
OUT_OF_RANGE = [
    (stress.unit_weight, {"saturation": 95}, "saturation must be at most 1"),
    (stress.total_stress, {"depth": 5.001}, "depth must be at most 5"),
    (stress.total_stress, {"water_table": -1}, "water_table must be at least 0"),
    (stress.total_stress, {"below": [18]}, "one length"),
    (stress.centres, {"count": 2.5}, "whole number"),
    (compression.strain_cc, {"p0": 0}, "p0 must be over 0"),
    (compression.strain_cc, {"cs": None}, "Cs is needed"),
    (compression.strain_cc, {"cs": None, "pc": None, "p1": 40}, "Cs is needed"),
    (compression.strain_cc, {"cs": 0.8}, "cs must not exceed cc"),
    (compression.strain_cc, {"p1": 1e6}, "void ratio would fall"),
    (compression.strain_cc, {"p0": [1, 2], "p1": [3, 4, 5]}, "do not fit"),
    (compression.strain_mv, {"mv": 0.1}, "100%"),
    (compression.strain_curve, {"p0": 9}, "p0 must be at least 10"),
    (compression.strain_curve, {"p1": 101}, "p1 must be at most 100"),
    (compression.strain_curve, {"p1": 40}, "rebound"),
    (compression.strain_curve, {"void_ratios": [1.5, 2]}, "must not rise"),
    (compression.strain_curve, {"pressures": [100, 10]}, "larger than the last"),
    (compression.cv_sheet_formula, {"settlement": 7.4}, "less than thickness"),
    (loads.strip, {"near": 2}, "less than far"),
    (loads.rectangle, {"y1": 3}, "less than y2"),
    (loads.aquifer_drop, {"clay_top": 11}, "must not exceed aquifer_top"),
    (loads.measured_drop, {"depth": 1}, "depth must be at least 2"),
    (loads.drawdown_share, {"works_radius": 0}, "over 0"),
    (terzaghi.degree, {"tv": -1}, "at least 0"),
    (terzaghi.time_factor, {"degree": 1}, "less than 1"),
    (elastic.immediate_settlement, {"poisson": [0.6]}, "at most 0.5"),
    (elastic.immediate_settlement, {"x1": [0, 1]}, "single number"),
    (layered.consolidate, {"drains_top": False}, "must drain"),
    (layered.consolidate, {"load_days": [9, 0]}, "order of time"),
    (layered.consolidate, {"load_kpa": [0, 10]}, "a row for each"),
    (layered.consolidate, {"load_kpa": [[0], [1, 2]]}, "finite number"),
    (layered.consolidate, {"mv": [0.2]}, "100%"),
    (layered.consolidate, {"mv_unloading": [2e-3]}, "must not exceed mv"),
    (layered.consolidate, {"days": [-1]}, "at least 0"),
    (layered.consolidate, {"cells": 10**6}, "at most 1000"),
]


def valid_arguments(function):
    return dict(zip(inspect.signature(function).parameters, VALID[function], strict=True))


@pytest.mark.parametrize("function", VALID)
@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf, "1"])
def test_every_argument_must_be_a_finite_number(function, bad):
    arguments = valid_arguments(function)
    for name, value in arguments.items():
        if not isinstance(value, bool):
            with pytest.raises(BadValueError, match=f"^{name} must be a finite number"):
                function(**arguments | {name: np.full(np.shape(value), bad)})


@pytest.mark.parametrize(("function", "change", "message"), OUT_OF_RANGE)
def test_out_of_range(function, change, message):
    with pytest.raises(BadValueError, match=message) as refusal:
        function(**valid_arguments(function) | change)
    assert not refusal.value.cause.text("ja").isascii()


@pytest.mark.parametrize("function", VALID)
def test_results_are_finite_float_arrays(function):
    result = function(**valid_arguments(function))
    assert isinstance(result, float if function is elastic.immediate_settlement else np.ndarray)
    assert np.asarray(result).dtype == np.float64
    assert np.isfinite(result).all()
