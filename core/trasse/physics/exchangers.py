"""Counterflow exchangers and heated tanks (Glück 1985, section 4.1.1). Flows of heat capacity,
such as `warm_w_k`, are the mass flow times the specific heat."""

import math

import numpy as np

from trasse.physics.stations import counterflow_w_k, log_mean, other_end


def passed_w_k(warm_w_k: float, cold_w_k: float, exchange_w_k: float) -> float:
    """The heat over the difference of the two inlet temperatures.

    >>> round(passed_w_k(1000, 1000, 1000))
    500
    """
    return float(counterflow_w_k(*np.array([[warm_w_k], [cold_w_k], [exchange_w_k]]))[0])


def needed_w_k(heat_w: float, warm_end_k: float, cold_end_k: float) -> float:
    """The kA for these differences at the two ends; infinite where one of them is not positive."""
    if min(warm_end_k, cold_end_k) <= 0:
        return math.inf
    return heat_w / float(log_mean(warm_end_k, cold_end_k))


def cold_end_k(heat_w: float, warm_end_k: float, exchange_w_k: float) -> float:
    """By how much the primary water leaves above the secondary inlet, when its flow is controlled
    to pass this heat. It stands for eqs. 4.1-1 to 4.1-4 and their chart.

    >>> round(cold_end_k(500e3, 40, needed_w_k(500e3, 40, 10)), 6)
    10.0
    """
    return float(other_end(np.array([warm_end_k]), np.array([heat_w / exchange_w_k]))[0])


def coil_w_k(primary_w_k: float, exchange_w_k: float) -> float:
    """The heat of a coil in a mixed tank, over the lead of its inlet (eqs. 4.1-5 to 4.1-8)."""
    return -primary_w_k * math.expm1(-exchange_w_k / primary_w_k)
