"""Final settlement of 10,000 profiles of 20 sublayers, beside a loop over groundhog's function.

Both sides check their arguments and get the same stresses, worked out beforehand.
"""

import statistics
import time
from importlib.metadata import version

import numpy as np
from groundhog.shallowfoundations.settlement import primaryconsolidationsettlement_oc

from claims.ground.compression import strain_cc
from claims.ground.stress import centres

PROFILES, SUBLAYERS, TARGET = 10_000, 20, 20


def profiles():
    """Clays within groundhog's ranges, some loaded past their yield stress and some not."""
    random = np.random.default_rng(0)

    def each(low, high):
        return random.uniform(low, high, (PROFILES, 1))

    thickness = each(2, 20)
    p0 = each(20, 60) + each(4, 8) * centres(0, thickness[:, 0], SUBLAYERS)
    columns = (
        thickness / SUBLAYERS,
        each(1.2, 3),
        p0,
        p0 * each(1, 1.5),
        each(5, 60),
        each(0.3, 0.8),
        each(0.02, 0.1),
    )
    return [np.ascontiguousarray(column) for column in np.broadcast_arrays(*columns)]


def with_arrays(height, e0, p0, pc, rise, cc, cs):
    return (height * strain_cc(p0, p0 + rise, e0, cc, cs, pc)).sum(axis=1)


def with_groundhog(rows):
    return [
        sum(primaryconsolidationsettlement_oc(*sublayer)["delta z [m]"] for sublayer in row) for row in rows
    ]


def timed(runs, function, *arguments):
    seconds = []
    for _run in range(runs):
        start = time.process_time()
        result = function(*arguments)
        seconds.append(time.process_time() - start)
    return statistics.median(seconds), result


if __name__ == "__main__":
    columns = profiles()
    ours, settlements = timed(15, with_arrays, *columns)
    theirs, expected = timed(3, with_groundhog, np.stack(columns, axis=-1).tolist())
    np.testing.assert_allclose(settlements, expected, rtol=1e-12, equal_nan=False)
    print(f"claims.ground: {ours * 1000:.1f} ms CPU")
    print(f"groundhog {version('groundhog')}: {theirs * 1000:.0f} ms CPU")
    print(f"largest difference: {np.abs(settlements - expected).max():.1e} m")
    ratio = theirs / ours
    print(f"{ratio:.0f} times as fast; target {TARGET}: {'met' if ratio >= TARGET else 'MISSED'}")
