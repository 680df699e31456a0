"""The arrays that calculations pass around."""

from collections.abc import Collection
from itertools import compress
from operator import attrgetter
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


def column(elements: Collection[object], name: str) -> Floats:
    """One attribute of all elements, with NaN for None."""
    return np.fromiter(map(attrgetter(name), elements), float, len(elements))


def having(elements: Collection[object], name: str) -> list[int]:
    """The rows of those whose attribute is not empty."""
    return list(compress(range(len(elements)), map(attrgetter(name), elements)))
