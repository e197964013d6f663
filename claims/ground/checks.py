"""Arguments as float arrays, refused unless they are within a function's valid range."""

from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from claims.base.errors import BadValueError
from claims.base.messages import Message, _

Floats: TypeAlias = NDArray[np.float64]

# Beyond any ground in these units, and near enough to 1 that no product overflows.
SMALLEST = 1e-15
LARGEST = 1e15


def floats(value: ArrayLike) -> Floats:
    return np.asarray(value, dtype=np.float64)


def require(holds: ArrayLike, cause: Message) -> None:
    if not np.all(holds):
        raise BadValueError(cause)


def within(name: str, value: ArrayLike, low: float = -LARGEST, high: float = LARGEST) -> Floats:
    """Returns `value` as an array, and refuses any element that is not from `low` to `high`, as NaN never
    is.
    """
    array = _numbers(name, value)
    if not array.size or (array.min() >= low and array.max() <= high):
        return array
    bad = float(array[~((array >= low) & (array <= high))][0])
    if not np.isfinite(bad):
        cause = _("{name} must be a finite number", name=name)
    elif bad <= 0 < low:
        cause = _("{name} must be over 0, not {value:g}", name=name, value=bad)
    elif bad < low:
        cause = _("{name} must be at least {low:g}, not {value:g}", name=name, low=low, value=bad)
    else:
        cause = _("{name} must be at most {high:g}, not {value:g}", name=name, high=high, value=bad)
    raise BadValueError(cause)


def _numbers(name: str, value: ArrayLike) -> Floats:
    try:
        if np.asarray(value).dtype.kind in "iufO":  # objects, for Fraction and Decimal
            return floats(value)
    except (TypeError, ValueError, OverflowError):
        pass
    raise BadValueError(_("{name} must be a finite number", name=name))


def positive(name: str, value: ArrayLike) -> Floats:
    return within(name, value, SMALLEST)


def not_negative(name: str, value: ArrayLike) -> Floats:
    return within(name, value, 0)


def whole(name: str, value: int, low: int, high: int) -> int:
    number = within(name, value, low, high)
    require(number.ndim == 0 and number % 1 == 0, _("{name} must be a whole number", name=name))
    return int(number)


def single(name: str, value: ArrayLike) -> float:
    number = within(name, value)
    require(number.ndim == 0, _("{name} must be a single number", name=name))
    return float(number)


def broadcastable(*arrays: Floats) -> None:
    """Refuses arrays whose shapes numpy cannot broadcast together."""
    shapes = [array.shape for array in arrays]
    try:
        np.broadcast_shapes(*shapes)
    except ValueError:
        raise BadValueError(_("arrays of shapes {shapes} do not fit together", shapes=shapes)) from None


def same_length(**lists: Floats) -> None:
    """Refuses the lists unless each is one-dimensional, not empty, and as long as the others."""
    require(
        all(array.ndim == 1 and array.size for array in lists.values())
        and len({array.size for array in lists.values()}) == 1,
        _("{names} must be lists of one length, and not empty", names=", ".join(lists)),
    )


def increasing(name: str, values: Floats) -> None:
    require(
        values.size >= 2 and np.all(np.diff(values) > 0),
        _("{name} needs two or more values, each larger than the last", name=name),
    )


def less(name: str, value: ArrayLike, other_name: str, other: ArrayLike) -> None:
    require(np.less(value, other), _("{name} must be less than {other}", name=name, other=other_name))


def at_most(name: str, value: ArrayLike, other_name: str, other: ArrayLike) -> None:
    require(np.less_equal(value, other), _("{name} must not exceed {other}", name=name, other=other_name))


def covered(name: str, value: ArrayLike, low: float, high: float) -> Floats:
    """Returns `value`, which must lie within the span of some data.

    Only the rounding of a sum is forgiven.
    """
    slack = 1e-12 * max(abs(low), abs(high))
    return floats(np.clip(within(name, value, low - slack if low else 0, high + slack), low, high))
