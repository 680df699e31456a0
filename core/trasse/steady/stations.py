"""Consumers, plants and bypasses: branches that force a flow and change its temperature."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from trasse.model.elements import Demand, Duty
from trasse.model.equipment import BypassKind
from trasse.physics import water
from trasse.physics.arrays import Floats, Ints, Mask

SMALLEST_SPREAD_J_KG = water.ONE_KELVIN_J_KG
"""A station with a set outlet temperature opens no further than to a spread of about 1 K."""
THERMOSTAT_W = 1e-3
"""A thermostatic bypass passes the flow at which cooling to its set temperature would give this
tiny heat. It so is all but shut above that temperature, and opens steeply at it."""


class FlowRule(IntEnum):
    FIXED = 0
    BY_SPREAD = 1  # heat over the enthalpy of the set spread
    BY_OUTLET = 2  # heat over the distance from inlet to set outlet: an unknown of the solver
    BALANCE = 3  # whatever the others leave


class OutletRule(IntEnum):
    SPREAD = 0
    COOL_TO = 1
    TAKE_HEAT = 2
    HEAT_TO = 3
    PASS = 4


RULES: dict[object, tuple[FlowRule, OutletRule]] = {
    Demand.HEAT_SPREAD: (FlowRule.BY_SPREAD, OutletRule.SPREAD),
    Demand.HEAT_RETURN: (FlowRule.BY_OUTLET, OutletRule.COOL_TO),
    Demand.HEAT_FLOW: (FlowRule.FIXED, OutletRule.TAKE_HEAT),
    Demand.FLOW_SPREAD: (FlowRule.FIXED, OutletRule.SPREAD),
    Demand.FLOW_RETURN: (FlowRule.FIXED, OutletRule.COOL_TO),
    Duty.PRESSURE: (FlowRule.BALANCE, OutletRule.HEAT_TO),
    Duty.FLOW: (FlowRule.FIXED, OutletRule.HEAT_TO),
    Duty.HEAT: (FlowRule.BY_OUTLET, OutletRule.HEAT_TO),
    BypassKind.KV: (FlowRule.FIXED, OutletRule.PASS),  # only on an island; else it is a pipe
    BypassKind.FLOW: (FlowRule.FIXED, OutletRule.PASS),
    BypassKind.THERMOSTATIC: (FlowRule.BY_OUTLET, OutletRule.PASS),
}


@dataclass(frozen=True)
class Stations:
    """Water flows from `start` to `end`. Enthalpies are zero at the coldest allowed water."""

    start: Ints
    end: Ints
    flow_rule: Ints
    outlet_rule: Ints
    heat_w: Floats
    set_flow_kg_s: Floats
    spread_k: Floats
    set_outlet_j_kg: Floats
    most_flow_kg_s: Floats

    @property
    def heats(self) -> Mask:
        return np.asarray(self.outlet_rule == OutletRule.HEAT_TO)

    @property
    def is_thermostat(self) -> Mask:
        return np.asarray(
            (self.outlet_rule == OutletRule.PASS) & (self.flow_rule == FlowRule.BY_OUTLET)
        )

    def spread_j_kg(self, inlet_j_kg: Floats) -> Floats:
        """The enthalpy that the set spread takes out of water that arrives like this."""
        return inlet_j_kg - water.enthalpy_j_kg(water.temperature_c(inlet_j_kg) - self.spread_k)

    def to_set_outlet_j_kg(self, inlet_j_kg: Floats) -> Floats:
        """The enthalpy between inlet and set outlet, positive if the station can do its work."""
        return np.where(self.heats, -1.0, 1.0) * (inlet_j_kg - self.set_outlet_j_kg)

    def flow_for_heat(self, inlet_j_kg: Floats) -> Floats:
        """The flow that carries the set heat from this inlet to the set outlet."""
        return self.heat_w / np.maximum(self.to_set_outlet_j_kg(inlet_j_kg), SMALLEST_SPREAD_J_KG)

    def outlet(self, inlet_j_kg: Floats, flow_kg_s: Floats) -> tuple[Floats, Floats]:
        """Outlet enthalpy as factor · inlet + offset, near the given inlet.

        A consumer never warms the water and never cools it below 1 °C; it then gets less heat
        than it asks for.
        """
        taken = np.where(
            self.outlet_rule == OutletRule.SPREAD,
            self.spread_j_kg(inlet_j_kg),
            self.heat_w / np.maximum(flow_kg_s, 1e-30),
        )
        is_set = self.heats | (self.outlet_rule == OutletRule.COOL_TO)
        floor = np.where(is_set, self.set_outlet_j_kg, 0.0)
        passes = (~self.heats & (inlet_j_kg <= floor)) | (self.outlet_rule == OutletRule.PASS)
        at_floor = ~passes & (is_set | (inlet_j_kg - taken < floor))
        return np.where(at_floor, 0.0, 1.0), np.where(
            at_floor, floor, np.where(passes, 0.0, -taken)
        )
