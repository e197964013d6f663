"""The example of Tsuchiya and Ohtsuki (1984), in t, m and days."""

import numpy as np

from claims.ground.bricks import Bricks
from claims.ground.coupled import Coupled
from claims.ground.structure import Frame, Piles, Structure

COLUMNS = [np.linspace(-12, 12, 5)] * 2
POINTS = ([2, 3, 4, 3, 4, 4], [2, 2, 2, 3, 3, 4])  # A to F among the columns
FRAME = Frame(3, 3.5, 2.1e6, 0.9e6, (0.4, 1.2), (0.4, 0.8), (0.6, 0.6))


def clay(x, y, z, young=111.1, poisson=1 / 3, permeability=0.0012, drains=(True, True)):
    level = np.ones(len(z) - 1)
    return Bricks((x, y, z), young * level, poisson * level, (permeability * level,) * 2, drains)


def model(name, across=5, down=8):
    """R has the frame and F none. P has piles and S none."""
    plan, depths = np.linspace(0, 30, across + 1), np.linspace(0, 40, down + 1)
    piles = Piles(0.4, 0.065, 4.2e6, (4, 2, 1), 0.3 * 0.7 * depths[depths <= 25], 0.03)
    structure = Structure(
        clay(plan, plan, depths), COLUMNS, FRAME if "R" in name else None, piles if "P" in name else None
    )
    return Coupled(structure, 5)


def column(cells):
    side = np.array([0.0, 1.0])
    return Coupled(
        Structure(clay(side, side, np.linspace(0, 40, cells + 1)), [np.array([-1.0, 1.0])] * 2, None, None), 5
    )


def centimetres(coupled, state):
    structure = coupled.structure
    return 100 * structure.surface(state.displacements)[np.ix_(*structure.lines)][POINTS]


def as_the_paper_steps(coupled, step, days):
    """Explicitly. Its equation 15 makes the vertical flow of the cells beside a drain 4/3 of what it is."""
    soil = coupled.structure.soil
    beside = np.isin(np.arange(coupled.flow.shape[0]) % len(soil.young), (0, len(soil.young) - 1))
    vertical, advance = soil.flow(2), coupled.stepper(coupled.moment())
    volumes, states = np.zeros(len(beside)), {}
    for count in range(round(max(days) / step) + 1):
        state = advance(volumes)
        if count * step in days:
            states[count * step] = state
        volumes = volumes - step * (
            coupled.flow @ state.pressures + beside * (vertical @ state.pressures) / 3
        )
    return states
