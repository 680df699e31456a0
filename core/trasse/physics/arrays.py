"""The arrays that calculations pass around."""

from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Mask = NDArray[np.bool_]
Value = TypeVar("Value", float, Floats)


def sum_by(group: Ints, values: Floats, groups: int = 0) -> Floats:
    """For each group number, the sum of its values."""
    return np.asarray(np.bincount(group, values, groups), dtype=float)
