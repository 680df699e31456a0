"""The quick estimate of a plant's return temperature (Glück 1985, section 2.3).

Flows and spreads stay as they are solved, and a change of the supply loses no heat on its way.
"""

from dataclasses import dataclass

import numpy as np

from trasse.model.series import EVERY, Course, Series
from trasse.physics.arrays import Floats
from trasse.physics.transport import Stairs, after_stairs
from trasse.steady.results import Result
from trasse.transient.transport import Ways

STEP_K = 10.0
LONGEST_S = 7 * 86400.0
_POINTS = 1200
_FOLLOWED_SHARE = 0.99  # the last trickles can take days


@dataclass(frozen=True)
class ReturnEstimate:
    """`loops` are the round trips of the plant's own water, which is `own_share` of its return.
    Without a `series`, the supply makes a step at time 0. A long series `is_cut`."""

    plant: str
    loops: Stairs
    own_share: float
    series: Series | None
    is_cut: bool
    time_s: Floats
    supply_c: Floats
    return_c: Floats


def estimate_return(result: Result, row: int, supply: Ways, back: Ways) -> ReturnEstimate | None:
    """For the plant in this row, while the others keep their supply. None if none of its water
    comes back to it."""
    plants = result.plants
    loops = _loops(result, row, supply, back)
    if not len(loops.time_s):
        return None
    own_share = min(float(loops.flow_kg_s.sum() / plants.mass_flow_kg_s[row]), 1.0)
    steady_c, lag_s = float(plants.supply_c[row]), max(loops.time_for(_FOLLOWED_SHARE), 1.0)
    if series := _series_of(result, plants.ids[row]):
        given_s, given_c = np.array(series.time_s), np.array(series.values)
        first_s, last_s = given_s[0], min(given_s[-1], given_s[0] + LONGEST_S)
    else:
        step_k = result.network.sign * STEP_K
        given_s, given_c = np.zeros(2), np.array([steady_c, steady_c + step_k])
        first_s, last_s = -0.1 * lag_s, 0.0
    time_s = np.linspace(first_s, last_s + 1.15 * lag_s, _POINTS)
    change_k = after_stairs(loops, given_s, given_c, time_s) - steady_c
    return ReturnEstimate(
        plants.ids[row],
        loops,
        own_share,
        series,
        bool(given_s[-1] > last_s),
        time_s,
        np.interp(time_s, given_s, given_c),
        plants.return_c[row] + own_share * change_k,
    )


def _loops(result: Result, row: int, supply: Ways, back: Ways) -> Stairs:
    """Through the consumers, substations and bypasses that the plants' own water passes."""
    network = result.network
    node = np.append(network.taker_node, network.bypass_node)
    flow = np.concatenate(
        (
            result.consumers.mass_flow_kg_s,
            result.substations.primary_flow_kg_s,
            result.bypasses.mass_flow_kg_s,
        )
    )
    flow[network.holder[node] >= len(result.plants.ids)] = 0.0
    chosen, site = np.arange(len(result.plants.ids)) == row, network.site[node]
    (fed, out_s), (taken, home_s) = supply.of_plants(chosen), back.of_plants(chosen)
    return Stairs.of((out_s + home_s)[site], flow * (fed * taken)[site])


def _series_of(result: Result, plant: str) -> Series | None:
    supplies = (s for s in result.project.series if s.course is Course.PLANT_SUPPLY and s.values)
    by_element = {series.element: series for series in supplies}
    return by_element.get(plant) or by_element.get(EVERY)
