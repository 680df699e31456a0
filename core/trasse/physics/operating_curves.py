"""Supply temperature and flow over the load (Glück 1985, chapter 8).

`load` and `flow_share` are shares of the design's.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats

LEAST_CORRECTED_LOAD = 0.2
"""The hot-water factors are tabulated down to this load, and grow without bound below it."""
_RADIATOR_EXPONENT = 1.3
_SPREAD_EXPONENT = 0.75  # the cheapest spread grows with this power of the load (eq. 8.2-5)


def radiator_supply_c(load: float, supply_c: Floats, return_c: Floats, room_c: float) -> Floats:
    """What radiators need at a constant flow, from their design temperatures.

    >>> radiator_supply_c(0.5, np.array([110.0]), np.array([70.0]), 20.0).round().tolist()
    [71.0]
    """
    mean_k = ((supply_c + return_c) / 2 - room_c) * load ** (1 / _RADIATOR_EXPONENT)
    return np.asarray(room_c + mean_k + load * (supply_c - return_c) / 2)


def stage_supply_c(load: Floats, return_c: Floats, spread_k: float, flow_share: float) -> Floats:
    """At a fixed flow; `spread_k` is the design's (eq. 8.2-1)."""
    return return_c + load / flow_share * spread_k


def change_over_load(load: Floats, need: Floats, most: float) -> float:
    """The first of the rising loads at which a need, linear between them, passes its limit. NaN
    if it is beyond that from the start, or never gets there.

    >>> change_over_load(np.array([0.4, 0.5]), np.array([140.0, 160.0]), 150.0)
    0.45
    """
    if not (first := int(np.argmax(need > most))):
        return math.nan
    pair = slice(first - 1, first + 1)
    return float(np.interp(most, need[pair], load[pair]))


def priority_factor(
    load: ArrayLike, heating_w: float, peak_w: float, daily_wh: float, heating_h: float
) -> Floats:
    """On the cheapest spread, where space heating pauses for hot water (eq. 8.2-6 to 8)."""
    rooms_w = np.asarray(load) * heating_w
    most_w = np.maximum(rooms_w + daily_wh / heating_h, peak_w)
    return np.asarray((most_w / rooms_w) ** _SPREAD_EXPONENT)


def parallel_factor(load: ArrayLike, heating_w: float, peak_w: float) -> Floats:
    """The same where both run at once, in a network sized for their sum (eq. 8.2-9, with the
    load in the denominator, as its table has it)."""
    share = np.asarray(load)
    ratio = (share * heating_w + peak_w) / (share * (heating_w + peak_w))
    return np.asarray(ratio**_SPREAD_EXPONENT)


def full_load_hours(hours: Floats, power: Floats, design_power: float) -> float:
    """A year's energy over the design's power (eq. 8.3-1 to 3); NaN if that is zero."""
    return float(hours @ power) / design_power if design_power > 0 else math.nan
