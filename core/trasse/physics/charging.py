"""The plant while it charges a network at constant load (Glück 1985, sections 4.1.3 and 4.2.1)."""

from typing import NamedTuple

import numpy as np

from trasse.physics.arrays import Floats
from trasse.physics.exchangers import cold_end_k, needed_w_k
from trasse.physics.stations import Fluid


class FeedStates(NamedTuple):
    """Before charging, as it begins, as it ends, and when charged."""

    heat_w: Floats
    flow_kg_s: Floats
    supply_c: Floats
    return_c: Floats


def feed_states(
    load_w: float,
    most_w: float,
    temperatures_c: tuple[float, float, float],
    bypassed_kg_s: float | None,
    fluid: Fluid,
) -> FeedStates:
    """From the usual return, the usual supply and the charged one. `bypassed_kg_s` is the plant's
    flow with open bypasses; without them, the return stays as it is."""
    back, usual, charged = fluid.enthalpy_j_kg(temperatures_c)
    flow = load_w / (usual - back)
    first_w = min(most_w, flow * (charged - back))
    heat_w = np.array([load_w, first_w, most_w, load_w])
    later = heat_w[2:] / (charged - back)
    flows = np.array([flow, flow, *np.maximum(later, bypassed_kg_s or 0.0)])
    supply = np.array([usual, back + first_w / flow, charged, charged])
    return FeedStates(
        heat_w, flows, fluid.temperature_c(supply), fluid.temperature_c(supply - heat_w / flows)
    )


def mixing_primary_kg_s(states: FeedStates, primary_c: float, fluid: Fluid) -> Floats:
    """Eqs. 4.1-73 to 4.1-79. The rest of the network's flow is admixed."""
    return states.heat_w / (fluid.enthalpy_j_kg(primary_c) - fluid.enthalpy_j_kg(states.return_c))


def exchanges_w_k(states: FeedStates, primary_c: float, most_kg_s: float, fluid: Fluid) -> Floats:
    """The kA that each state needs at the largest primary flow (eqs. 4.1-55 to 4.1-72)."""
    outlet_c = fluid.temperature_c(fluid.enthalpy_j_kg(primary_c) - states.heat_w / most_kg_s)
    ends = zip(states.heat_w, primary_c - states.supply_c, outlet_c - states.return_c, strict=True)
    return np.array([needed_w_k(*state) for state in ends])


def exchanger_primary(
    states: FeedStates, primary_c: float, exchange_w_k: float, fluid: Fluid
) -> tuple[Floats, Floats]:
    """The primary flow and outlet of each state, with this kA."""
    ends = zip(states.heat_w, primary_c - states.supply_c, strict=True)
    outlet_c = states.return_c + [cold_end_k(*state, exchange_w_k) for state in ends]
    taken_j_kg = fluid.enthalpy_j_kg(primary_c) - fluid.enthalpy_j_kg(outlet_c)
    return states.heat_w / taken_j_kg, outlet_c


class SupplyStep(NamedTuple):
    """The supply jumps, and consumers throttle to `flow_share` of their flow when the front comes.
    It has reached the `arrived` share of the flow at each time. The pipes' walls are left out."""

    load_w: float
    flow_share: float
    time_s: Floats
    arrived: Floats

    @property
    def feed_w(self) -> Floats:
        """Eq. 4.2-7."""
        return self.load_w / self.flow_share * (1 - (1 - self.flow_share) * self.arrived)

    @property
    def stored_j(self) -> float:
        """A ramp that stores this takes it over the plant's surplus: the sum of the stages of
        eqs. 4.2-17 to 4.2-22."""
        surplus_w = self.feed_w - self.load_w
        return float(np.diff(self.time_s) @ (surplus_w[1:] + surplus_w[:-1]) / 2)
