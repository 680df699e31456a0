"""One consumer's station apart from the network, by the law that the solver uses."""

from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from trasse.model.elements import Consumer
from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse.physics.arrays import Floats
from trasse.physics.stations import (
    IF97,
    Building,
    Circuit,
    Design,
    Fluid,
    Loads,
    StationLaw,
    building_at,
    log_mean,
)
from trasse.steady.consumers import design_flow_kg_s, is_unfit
from trasse.steady.peaks import design_of, peaks_of


class Running(NamedTuple):
    """`share` is that of the space heating's peak. Without a flow, there is no return."""

    share: Floats
    supply_c: Floats
    asked_w: Floats
    heat_w: Floats
    flow_kg_s: Floats
    return_c: Floats
    preheat_w: Floats


class StationSample:
    """Of a consumer that has a type. All but `peaks` needs a detailed station."""

    def __init__(self, consumer: Consumer, reliability: float = 0.999, fluid: Fluid = IF97) -> None:
        if consumer.template is None:
            raise InputError(tr("Consumer {id} has no type.", id=consumer.id))
        self.consumer, self.template = consumer, consumer.template
        self.peaks = peaks_of([consumer], reliability)
        self.heating_w, self.tap_w, self.process_w = (float(w[0]) for w in self.peaks.loads)
        self._reliability, self._fluid = reliability, fluid

    @cached_property
    def design(self) -> Design:
        """Raises InputError if the building's corrected temperatures do not suit the station."""
        if not self.template.is_detailed:
            raise InputError(tr("The type “{name}” has no station.", name=self.template.name))
        design = design_of(self.peaks, self._fluid)
        if is_unfit(design)[0]:
            raise InputError(
                tr(
                    "With this load and its building flow, the building would heat at "
                    "{supply:.1f}/{back:.1f} °C, which its room or the network side of its "
                    "exchanger does not allow.",
                    supply=design.supply_c[0],
                    back=design.return_c[0],
                )
            )
        return design

    @cached_property
    def design_flow_kg_s(self) -> float:
        return float(design_flow_kg_s(self.design, self.peaks.loads, self._fluid)[0])

    @property
    def limit_kg_s(self) -> float:
        return self.consumer.max_flow_kg_s or self.template.limiter_share * self.design_flow_kg_s

    @property
    def exchange_w_k(self) -> float:
        """The kA of an indirect station's exchanger."""
        design = self.design
        ends_k = (
            design.network_supply_c - design.supply_c,
            design.network_return_c - design.return_c,
        )
        return self.heating_w / float(log_mean(*ends_k)[0])

    def at_design(self) -> Running:
        return self.run(1.0, self.template.network_supply_c)

    def run(self, share: ArrayLike, supply_c: ArrayLike, others: float = 1.0) -> Running:
        """At shares of the space heating and the temperatures that arrive. Hot water and
        processes draw the share `others` of their peaks."""
        shares, supplies_c = np.broadcast_arrays(
            np.atleast_1d(share) * 1.0, np.asarray(supply_c, float)
        )
        rows, fluid = np.zeros(len(shares), np.intp), self._fluid
        peak = self.peaks.loads.take(rows)
        loads = Loads(shares * peak.heating_w, others * peak.tap_w, others * peak.process_w)
        law = StationLaw(self.design.take(rows), loads, fluid, self.limit_kg_s)
        inlet_j_kg = fluid.enthalpy_j_kg(supplies_c)
        wants = law.wants(inlet_j_kg)
        flow = law.flow_kg_s(law.spread_j_kg(wants), self.limit_kg_s)
        heat_w = law.heat_w(inlet_j_kg, wants, flow)
        return_c = fluid.temperature_c(inlet_j_kg - heat_w / np.maximum(flow, 1e-300))
        return_c = np.where(flow > 0, return_c, np.nan)
        return Running(shares, supplies_c, loads.total_w, heat_w, flow, return_c, wants.preheat_w)

    def building(self, share: ArrayLike) -> Building:
        """On its own curve, which a direct station has only if the network follows it."""
        shares = np.atleast_1d(share) * 1.0
        return building_at(self.design.take(np.zeros(len(shares), np.intp)), shares, self._fluid)

    def needed_c(self, share: Floats) -> Floats:
        """The supply with which space heating gets along on its design flow."""
        if self.design.circuit[0] == Circuit.DIRECT:
            return self.building(share).supply_c
        bare = replace(self.template, processes=None, heaters=None, limiter_share=2.0)
        heated = replace(self.consumer, template=bare, hot_water_w=0.0, max_flow_kg_s=None)
        alone = StationSample(heated, self._reliability, self._fluid)
        low_c = np.full(len(share), min(bare.room_c, bare.network_supply_c))
        high_c = np.full(len(share), bare.network_supply_c)
        for _ in range(12):
            tried = alone.run(share, (low_c + high_c) / 2)
            does = tried.flow_kg_s <= alone.design_flow_kg_s * (1 + 1e-9)
            does &= tried.heat_w >= tried.asked_w * (1 - 1e-6)
            low_c = np.where(does, low_c, tried.supply_c)
            high_c = np.where(does, tried.supply_c, high_c)
        return high_c
