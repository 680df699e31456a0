"""Two pipes side by side that lose heat to the ground and pass heat to each other.

Along each, ṁ·c·dθ/dx = −(u + e)·θ + e·θ_other for the excess θ over the ground. The solution is
exact, so a trench equals the same trench in pieces, however little flows.
"""

import numpy as np

from trasse.physics.arrays import Floats, Mask


def pair_shares(units: Floats, passed: Floats, is_opposed: Mask) -> Floats:
    """The shares of the two inlets' excess in each pipe's outlet and mean, as four arrays: the
    outlet's of its own and of the other inlet, and the mean's of the same.

    `units` is (u + e)·l/(ṁ·c), with a row for each of the two pipes, and `passed` is e/(u + e).
    Water that is nearly still takes that share of the excess beside it:

    >>> shares = pair_shares(np.array([[1e20], [1e-9]]), np.array([0.25]), np.array([True]))
    >>> shares[:, 0, 0].round(6).tolist()
    [0.0, 0.25, 0.0, 0.25]
    """
    shares = _opposed(units, passed)
    if not is_opposed.all():
        shares[:, :, ~is_opposed] = _alongside(units[:, ~is_opposed], passed[~is_opposed])
    return shares


def _mean_of_decay(exponent: Floats) -> Floats:
    return np.asarray(-np.expm1(-exponent) / exponent)


def _opposed(units: Floats, passed: Floats) -> Floats:
    """A wave decays from each inlet, and raises the other pipe by that one's `echo`."""
    middle = units.mean(axis=0)
    echo = passed * units / (middle + np.sqrt(middle**2 - passed**2 * units.prod(axis=0)))
    decay = units * (1 - passed * echo[::-1])
    end, mean, both = np.exp(-decay), _mean_of_decay(decay), echo.prod(axis=0)
    shares = (
        end * (1 - both),
        -echo * np.expm1(-decay.sum(axis=0)),
        mean - both * end * mean[::-1],
        echo * (mean[::-1] - end[::-1] * mean),
    )
    return np.asarray(np.array(shares) / (1 - both * end.prod(axis=0)))


def _alongside(units: Floats, passed: Floats) -> Floats:
    """A slow and a fast wave decay from the common inlet."""
    product = units.prod(axis=0)
    apart = np.sqrt((units[0] - units[1]) ** 2 + 4 * passed**2 * product)
    fast = (units.sum(axis=0) + apart) / 2
    slow = product * (1 - passed**2) / fast
    shares = []
    for first, second in (np.exp([-slow, -fast]), _mean_of_decay(np.array([slow, fast]))):
        slope = (first - second) / apart
        shares += [np.maximum(first - slope * (units - slow), 0.0), slope * passed * units]
    return np.array(shares)
