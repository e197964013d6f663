"""Distances in plan, in m. A point is east and north."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
_CORNERS = np.array([[-0.5, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5]])


def outline(centre: tuple[float, float], width: float, depth: float, degrees: float = 0) -> Floats:
    """Returns the corners of a rectangle that is turned clockwise by `degrees`."""
    cos = np.cos(np.radians(degrees))
    sin = np.sin(np.radians(degrees))
    return np.asarray(centre + _CORNERS * (width, depth) @ np.array([[cos, -sin], [sin, cos]]), float)


def _to_segments(points: Floats, starts: Floats, ends: Floats) -> Floats:
    """Returns distances, with a row for each point and a column for each segment."""
    along = ends - starts
    offset = points[:, None] - starts
    share = np.clip((offset * along).sum(-1) / np.maximum((along**2).sum(-1), 1e-18), 0, 1)
    return np.asarray(np.linalg.norm(offset - share[..., None] * along, axis=-1), float)


def _side(points: Floats, starts: Floats, ends: Floats) -> Floats:
    """Returns a number for each point and segment that is positive where the point lies to its left."""
    along = ends - starts
    offset = points[:, None] - starts
    return np.asarray(along[:, 0] * offset[..., 1] - along[:, 1] * offset[..., 0], float)


def distances(corners: Floats, starts: Floats, ends: Floats) -> tuple[float, float]:
    """Returns how far some segments are from the nearest part of a convex outline, and its farthest corner.

    A segment may have no length, as a shaft has none.
    """
    following = np.roll(corners, -1, axis=0)
    from_corners = _to_segments(corners, starts, ends).min(1)
    first = _side(starts, corners, following)
    last = _side(ends, corners, following)
    crosses = (first * last < 0) & (_side(corners, starts, ends) * _side(following, starts, ends) < 0).T
    if crosses.any() or (first >= 0).all(1).any():
        return 0.0, float(from_corners.max())
    to_sides = _to_segments(np.concatenate([starts, ends]), corners, following)
    return float(min(from_corners.min(), to_sides.min())), float(from_corners.max())
