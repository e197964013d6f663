"""Release 0.1 kept the charts in code, so its records hold no pack for them. Never edit them."""

import numpy as np

from claims.engine.session import Session
from claims.ground.liquefaction import Charts


def first_charts(_session: Session, method: str) -> Charts:
    values = (
        {"aij-2001": 98, "aij-2019": 100}[method],
        [[5, 10, 20, 50], [0, 6, 8, 11]],
        [0.45, 0.57, 94, 19, 5, 14],
        [26, 0.6],
        [0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6],
        [
            [0, 0, 5.75, 8.45, 15.75, 20.35, 25, 27.25, 28, 28],
            [0.5, 0, 5.25, 7.7, 13, 16.6, 20.75, 22.25, 22.75, 22.5],
            [1, 0, 4.75, 6.95, 11.25, 13.85, 16.5, 17.25, 17.5, 17],
            [2, 0, 4.25, 5.75, 8.5, 10, 11.05, 11.2, 11.1, 10.75],
            [4, 0, 3.2, 4.5, 5.85, 6.5, 6.55, 6.25, 6, 5.7],
        ],
        8,
    )
    return Charts(*(np.array(each, float) for each in values))
