"""The bricks, frame and piles against the paper's tables, closed forms and scikit-fem."""

import numpy as np
import pytest
import skfem
from scipy.optimize import brentq
from skfem.models.elasticity import lame_parameters, linear_elasticity

from claims.ground import members
from claims.ground.coupled import Coupled
from claims.ground.structure import Structure
from tests.ground import paper


def numbers(text):
    return np.array([line.split() for line in text.strip().splitlines()], float)


TABLE_2 = numbers("""
    2  .026 .125 .234 .414 .656 .799 .882 .931
    4  .051 .205 .334 .498 .695 .812 .885 .929
    6  .071 .240 .354 .503 .696 .814 .885 .930
    8  .087 .250 .357 .504 .697 .815 .886 .930
    12 .106 .253 .357 .504 .698 .815 .887 .930
    16 .112 .253 .357 .504 .698 .815 .887 .931""")
# A to F by row, in cm, on days 0, 100, 500 and 2000 and finally. RP's 19.48 is printed as 18.48.
TABLE_7 = {
    "FS": """45.26 60.08 70.28 78.07 79.42
             41.95 55.45 65.07 72.79 74.14
             20.63 29.53 37.71 45.24 46.58
             39.39 51.75 60.86 68.50 69.85
             18.58 26.82 34.63 42.08 43.43
              6.81 12.76 19.62 26.90 28.24""",
    "RS": """24.93 33.84 41.28 48.61 49.95
             24.33 33.26 40.69 48.02 49.36
             22.97 31.89 39.29 46.61 47.95
             23.77 32.73 40.14 47.46 48.81
             22.52 31.45 38.84 46.16 47.50
             21.56 30.47 37.84 45.15 46.49""",
    "FP": """21.64 26.43 30.31 33.28 33.65
             19.24 23.73 27.55 30.53 30.92
             11.11 14.96 18.58 21.66 22.07
             17.12 21.31 25.08 28.09 28.48
              9.66 13.32 16.85 19.91 20.33
              4.71  7.97 11.42 14.48 14.93""",
    "RP": """12.92 16.43 20.04 23.08 23.48
             12.36 15.87 19.48 22.55 22.95
             11.00 14.53 18.17 21.31 21.72
             11.84 15.36 18.98 22.07 22.47
             10.60 14.15 17.80 20.96 21.37
              9.75 13.37 17.04 20.25 20.67""",
}
TABLE_6 = {
    "RS": "2.24 2.56 6.38 2.95 7.00 14.98\n2.35 2.51 6.64 2.67 6.96 15.81",
    "RP": "2.36 2.52 6.70 2.77 7.24 14.10\n2.46 2.70 6.64 3.01 7.19 12.67",
}


def degrees(coupled, states):
    surface = coupled.structure.surface
    return [
        surface(each.displacements)[0, 0] / surface(coupled.final().displacements)[0, 0] for each in states
    ]


@pytest.mark.parametrize("row", TABLE_2)
def test_table_2(row):
    coupled = paper.column(int(row[0]))
    states = paper.as_the_paper_steps(coupled, 2, [20, 100, 200, 400, 800, 1200, 1600, 2000])
    assert degrees(coupled, states.values()) == pytest.approx(row[1:], abs=0.001)


@pytest.mark.parametrize(("name", "within"), [("FS", 0.01), ("RS", 0.01), ("FP", 0.15), ("RP", 0.15)])
def test_table_7(name, within):
    coupled = paper.model(name)
    states = [*paper.as_the_paper_steps(coupled, 1, [0, 100, 500, 2000]).values(), coupled.final()]
    found = np.transpose([paper.centimetres(coupled, each) for each in states])
    assert found == pytest.approx(numbers(TABLE_7[name]), abs=within)


@pytest.mark.parametrize(("name", "within"), [("RS", {"abs": 0.01}), ("RP", {"rel": 0.012})])
def test_table_6(name, within):
    coupled = paper.model(name)
    found = [
        coupled.structure.contact_pressures(each.displacements, 5)[paper.POINTS]
        for each in (coupled.undrained(), coupled.final())
    ]
    assert np.array(found) == pytest.approx(numbers(TABLE_6[name]), **within)


@pytest.mark.parametrize(
    ("name", "state", "printed"), [("RP", "undrained", 72), ("FP", "undrained", 68), ("RP", "final", 85)]
)
def test_the_piles_share(name, state, printed):
    coupled = paper.model(name)
    carried = coupled.structure.pile_forces(getattr(coupled, state)().displacements).sum()
    assert 100 * carried / (5 * 12 * 12) == pytest.approx(printed, abs=1)


def fourier(young, poisson, mean):
    """A to F in cm, under the paper's load on a layer that slides on its base."""
    k = np.arange(1500) * np.pi / 30
    share = np.append(12 / 30, 2 * np.sin(12 * k[1:]) / (30 * k[1:]))
    size = np.hypot(*np.meshgrid(k, k))
    size[0, 0] = 1
    turn = np.minimum(80 * size, 600)
    flexibility = 2 * (1 - poisson**2) * (np.cosh(turn) - 1) / (young * size * (np.sinh(turn) + turn))
    flexibility[0, 0] = mean
    waves = share * np.cos(np.outer(paper.COLUMNS[0], k))
    return 500 * (waves @ flexibility @ waves.T)[paper.POINTS]


def test_a_finer_mesh_reaches_the_fourier_series():
    coupled = paper.model("FS", 10, 16)
    undrained, drained = fourier(1.5 * 111.1 * 3 / 4, 0.5, 0), fourier(111.1, 1 / 3, 40 * 2 / 3 / 111.1)
    assert paper.centimetres(coupled, coupled.undrained()) == pytest.approx(undrained, rel=0.005)
    assert paper.centimetres(coupled, coupled.final()) == pytest.approx(drained, rel=0.005)


def test_implicit_steps_follow_terzaghi():
    coupled, days = paper.column(80), [20, 100, 400, 700, 2000]
    roots = np.pi * (np.arange(200) + 0.5)
    expected = [1 - np.sum(2 / roots**2 * np.exp(-(roots**2) * day / 2000)) for day in days]
    found = coupled.at(days)
    assert degrees(coupled, map(found.get, days)) == pytest.approx(expected, abs=0.002)


def test_the_pressure_first_rises_as_mandel_found():
    """The slab lies on its side: it drains at the top, and a rigid plate presses along x."""
    side, poisson, cells = np.array([0.0, 1.0]), 0.2, 40
    confined = (1 - poisson) / ((1 + poisson) * (1 - 2 * poisson))
    soil = paper.clay(side, side, np.linspace(0, 1, cells + 1), 1, poisson, 1 / confined, (True, False))
    plate = np.zeros((3, *soil.shape))
    plate[0, -1] = 1
    modes = np.column_stack([np.eye(plate.size)[:, soil.is_free()], plate.ravel()])
    stiffness, coupling = modes.T @ soil.stiffness() @ modes, modes.T @ soil.coupling()
    load = -np.eye(len(stiffness))[-1]
    step, volumes, centre = 0.001, np.zeros(cells), []
    inverse = np.linalg.inv(np.block([[stiffness, -coupling], [-coupling.T, -step * soil.flow(2).toarray()]]))
    for _count in range(1000):
        solution = inverse @ np.append(load, -volumes)
        volumes = coupling.T @ solution[:-cells]
        centre.append(2 * solution[-1])

    def residual(a):
        return np.sin(a) - a * np.cos(a) * (1 - poisson) / (0.5 - poisson)

    roots = np.array([brentq(residual, n * np.pi + 0.1, (n + 0.5) * np.pi) for n in range(60)])
    weights = 2 * np.sin(roots) * (1 - np.cos(roots)) / (roots - np.sin(roots) * np.cos(roots))
    counts = np.array([10, 50, 100, 500, 1000])
    expected = np.exp(-np.outer(counts * step, roots**2)) @ weights
    assert expected.max() > 1.09
    assert np.array(centre)[counts - 1] == pytest.approx(expected, abs=0.0015)


def test_the_stiffness_is_scikit_fems():
    edges = np.array([0, 1, 3.5]), np.array([0, 2, 2.5, 6]), np.array([0, 0.4, 3])
    soil, mesh = paper.clay(*edges, 700, 0.3), skfem.MeshHex.init_tensor(*edges)
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementHex1()))
    order = basis.nodal_dofs[:, np.lexsort(mesh.p[::-1])].ravel()
    theirs = linear_elasticity(*lame_parameters(700, 0.3)).assemble(basis).toarray()[np.ix_(order, order)]
    assert soil.stiffness().toarray() == pytest.approx(theirs, abs=1e-9)


@pytest.mark.parametrize("axis", range(3))
def test_a_cantilever_bends_and_a_rigid_turn_does_not(axis):
    sides = np.roll([0, 0.3, 0.5], axis)
    matrix = members.stiffness(members.rectangle(1000, 400, tuple(sides)), axis, 4)
    tip = np.linalg.inv(matrix[6:, 6:]).diagonal()[:3]
    expected = [
        4 / (1000 * 0.15),
        4**3 / (3 * 1000 * 0.5 * 0.3**3 / 12),
        4**3 / (3 * 1000 * 0.3 * 0.5**3 / 12),
    ]
    assert tip == pytest.approx(np.roll(expected, axis))
    turn = np.array([0.2, -0.3, 0.5])
    moved = np.concatenate([np.zeros(3), turn, np.cross(turn, 4 * np.eye(3)[axis]), turn])
    assert matrix @ moved == pytest.approx(np.zeros(12), abs=1e-9)


def test_a_quarter_gives_what_the_whole_plot_gives():
    quarter = paper.model("RP")
    plan, piles = np.linspace(-30, 30, 11), quarter.structure.piles
    soil = paper.clay(plan, plan, quarter.structure.soil.edges[2])
    whole = Coupled(Structure(soil, paper.COLUMNS, paper.FRAME, piles), 5)
    found = [paper.centimetres(each, each.at([300])[300]) for each in (quarter, whole)]
    assert found[0] == pytest.approx(found[1], abs=1e-5)
