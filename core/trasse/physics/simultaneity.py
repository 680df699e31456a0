"""The peak of a group of consumers over the sum of their own peaks, by empirical formulas."""

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats

WINTER_FITTED_TO = 200


def winter(consumers: ArrayLike) -> Floats:
    """For whole buildings (Winter et al., Euroheat & Power 9 and 10/2001). Beyond the fitted range
    its last value is held, which errs towards larger pipes.

    >>> winter([1, 50, 200, 900]).round(3).tolist()
    [1.0, 0.743, 0.499, 0.499]
    """
    count = np.clip(np.asarray(consumers, dtype=float), 1, WINTER_FITTED_TO)
    factor = 0.449677646 + 0.551234688 / (1 + (count / 53.84382392) ** 1.762743268)
    return np.asarray(np.minimum(factor, 1.0))  # the fit gives 1.0004 for one consumer


def danish_heating(consumers: ArrayLike) -> Floats:
    """For space heating.

    >>> danish_heating([1, 10]).round(3).tolist()
    [1.0, 0.658]
    """
    return np.asarray(0.62 + 0.38 / np.maximum(np.asarray(consumers, dtype=float), 1))


def danish_tap_flow_l_s(sum_l_s: float) -> float:
    """The design flow of taps whose own flows add up to this (DS 439), and never more than that.

    >>> round(danish_tap_flow_l_s(10.2), 3)
    0.73
    """
    mean_l_s, slope, safety = 0.1, 0.015, 3.1
    further_l_s = slope * max(sum_l_s - 2 * mean_l_s, 0.0)
    return min(
        2 * mean_l_s + further_l_s + safety * float(np.sqrt(mean_l_s * further_l_s)), sum_l_s
    )
