"""Three-dimensional settlement: whole commands from cold, and the assembly beside scikit-fem's."""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import psutil
import skfem
from skfem.models.elasticity import lame_parameters, linear_elasticity

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
from tests.ground.paper import clay
from tests.kinds.building_settlement.test_building import HOUSE, PAPER, footing
from tests.support import changed

LARGE = changed(
    HOUSE,
    {
        "lowering": {"distance_m": 4, "influence_radius_m": 20},
        "plot_m": [48, 48],
        "mesh": {"cell_m": 2, "cell_depth_m": 0.5},
        "days": [20, 400],  # 100 steps
        **footing(21e6),
    },
)


def from_cold(case, folder):
    path = folder / "case.json"
    path.write_text(json.dumps(case), encoding="utf-8")
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        [sys.executable, "-m", "claims", "decide", path, "--out", folder], stdout=subprocess.DEVNULL
    )
    while process.poll() is None:
        peak = max(peak, process.memory_info().rss)
        time.sleep(0.02)
    seconds = time.perf_counter() - start
    return seconds, peak / 1e6, json.loads((folder / "B-1.json").read_bytes())["result"]["unknowns"]


def best_of_three(function):
    seconds = []
    for _run in range(3):
        start = time.process_time()
        function()
        seconds.append(time.process_time() - start)
    return min(seconds)


if __name__ == "__main__":
    for name, case in (("the paper's frame on piles", PAPER), ("a house, 100 steps", LARGE)):
        with tempfile.TemporaryDirectory() as folder:
            seconds, peak, unknowns = sorted(from_cold(case, Path(folder)) for _run in range(3))[1]
        print(f"{name}: {unknowns:,} unknowns, {seconds:.1f} s, {peak:.0f} MB")
    edges = [np.linspace(0, 30, 17)] * 3
    mesh, element = skfem.MeshHex.init_tensor(*edges), skfem.ElementVector(skfem.ElementHex1())
    form = linear_elasticity(*lame_parameters(111.1, 1 / 3))
    ours = best_of_three(clay(*edges).stiffness)
    theirs = best_of_three(lambda: form.assemble(skfem.Basis(mesh, element, intorder=2)))
    print(f"stiffness of 4,096 bricks: {ours:.3f} s; scikit-fem {skfem.__version__}: {theirs:.2f} s")
