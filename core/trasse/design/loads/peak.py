"""The coincident peak at the plants, with its flow and return (Glück 1985, eqs. 3.2-1 to 3.2-4)."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from trasse.design.loads.day import Day, first_highest
from trasse.design.loads.groups import Takers
from trasse.design.loads.tracing import primary_shares
from trasse.model.errors import InputError
from trasse.model.plant import Duty
from trasse.model.text import tr
from trasse.physics import water
from trasse.physics.arrays import Floats, Ints, Mask
from trasse.physics.stations import Circuit, Design, Loads, StationLaw
from trasse.steady.peaks import design_of
from trasse.steady.results import Result


class Moment(NamedTuple):
    """`load_w` is the consumers', and `output_w` includes the losses. `limited` names the consumers
    whose flow limiter acts; their loads count in full."""

    hour: float
    load_w: float
    output_w: float
    mass_flow_kg_s: float
    return_c: float
    limited: tuple[str, ...]


class PlantDay:
    """The design day at the plants of one network, which have these `names`. `loads` are the
    consumers' at the times `time_h`. `limit_w` is what the plants can give, or infinite."""

    def __init__(self, result: Result, takers: Takers, points: Mask, gain: Floats) -> None:
        network, self._result = result.network, result
        self._gain = gain[network.consumers.node]
        self._rows = np.flatnonzero(points[network.plant_node])
        self._lost_w = result.trenches.heat_loss_w[points[network.trenches.start]].sum()
        self.names = tuple(result.plants.ids[row] for row in self._rows.tolist())
        self.limit_w = sum(output_limit_w(result, name) for name in self.names)
        self.day = Day(takers, points[network.consumers.node])
        self._design = _group_design(result, self.day)
        self.time_h = self.day.time_h
        self.loads = self.day.over(self.time_h)
        self.peak = self.at(float(self.time_h[first_highest(self.loads.total_w)]))

    def losses_w(self, load_w: Floats) -> Floats:
        factor = self._result.project.load_setup.loss_factor
        return np.full_like(load_w, self._lost_w) if factor is None else (factor - 1) * load_w

    def at(self, hour: float) -> Moment:
        """Just after that time of day."""
        result, day, got = self._result, self.day, self._result.plants
        load_w = day.over(np.array([hour])).total_w
        output_w = (load_w + self.losses_w(load_w)).item()
        wanted = _wanted_flows(result, day, self._design, hour)
        flows = np.minimum(wanted, result.network.consumers.max_flow_kg_s)
        fed, more = got.mass_flow_kg_s[self._rows], flows - result.consumers.mass_flow_kg_s
        flow, return_c = float(fed.sum() + (more * self._gain)[day.members].sum()), math.nan
        if flow > 1e-9 and fed.sum() > 0:
            supply_j_kg = np.average(water.enthalpy_j_kg(got.supply_c[self._rows]), weights=fed)
            return_j_kg = supply_j_kg - result.network.sign * output_w / flow
            return_c = float(water.temperature_c(return_j_kg)) if return_j_kg > 0 else math.nan
        limited = np.flatnonzero(day.members & (wanted > flows * (1 + 1e-6))).tolist()
        names = tuple(result.consumers.ids[row] for row in limited)
        return Moment(hour, load_w.item(), output_w, max(flow, 0.0), return_c, names)


def plant_days(result: Result) -> dict[str, PlantDay]:
    """For each network, by the plant that holds its pressure."""
    if result.project.case:
        raise InputError(tr("The plants' peak is that of the design, not of a load case."))
    takers, (main, gain) = Takers(result), _main_plants(result)
    holding = np.unique(main[result.network.plant_node])
    return {
        result.plants.ids[plant]: PlantDay(result, takers, main == plant, gain)
        for plant in holding[holding >= 0].tolist()
    }


def _main_plants(result: Result) -> tuple[Ints, Floats]:
    """For each point, the plant that holds its network's pressure, and the flow at that plant for
    each kg/s that is drawn there."""
    network, plants = result.network, len(result.plants.ids)
    main, gain = network.holder.copy(), np.ones(len(network.holder))
    while (is_behind := main >= plants).any():
        substation = main[is_behind] - plants
        gain[is_behind] *= primary_shares(result)[substation]
        main[is_behind] = network.holder[network.substation_node[substation]]
    return main, gain


def output_limit_w(result: Result, name: str) -> float:
    """A plant that feeds a set amount gives no more than that."""
    plant = result.project.plants[name]
    most_w = math.inf if plant.max_heat_w is None else plant.max_heat_w
    is_set = plant.mode in (Duty.FLOW, Duty.HEAT)
    return min(most_w, float(result.plants[name]["heat_w"])) if is_set else most_w


def _group_design(result: Result, day: Day) -> Design | None:
    """Of the detailed stations. A simultaneity switches emitters off and leaves the building's
    supply as it is, unlike a part load, so they count as designed for the lowered peak."""
    asked = result.network.consumers
    if not (asked.law and (typed := asked.typed)):
        return None
    peaks = typed.peaks
    is_lowered = day.members[typed.rows] & (typed.design.circuit != Circuit.DIRECT)
    heating_w = np.where(is_lowered, day.factor * day.heating_w[typed.rows], peaks.loads.heating_w)
    design = design_of(replace(peaks, loads=peaks.loads._replace(heating_w=heating_w)))
    warmer_k = (design.circuit == Circuit.INDIRECT) * (design.return_c - typed.design.return_c)
    back_c = np.minimum(design.network_return_c + warmer_k, design.network_supply_c - 1)
    design = replace(design, network_return_c=back_c)  # an exchanger keeps its approach
    return design.take(np.flatnonzero(np.isin(typed.rows, asked.detailed)))


def _wanted_flows(result: Result, day: Day, design: Design | None, hour: float) -> Floats:
    """With the water that arrives in the design. A simple consumer keeps its spread."""
    asked, got, loads = result.network.consumers, result.consumers, day.at(hour)
    has_heat = (got.heat_w > 0) & (got.mass_flow_kg_s > 0)
    is_short = has_heat & ~asked.is_by_flow & (got.heat_w < asked.heat_w * (1 - 1e-4))
    drawn_w = np.where(is_short, asked.heat_w, got.heat_w)  # it keeps the flow that it gets
    flows = got.mass_flow_kg_s * np.where(
        has_heat, loads.total_w / np.maximum(drawn_w, 1e-300), 1.0
    )
    if design is not None:
        rows = asked.detailed
        heating_w, tap_w, process_w = loads.take(rows)
        law = StationLaw(design, Loads(heating_w, tap_w, 0 * process_w))
        wants = law.wants(water.enthalpy_j_kg(np.nan_to_num(got.supply_c[rows])))
        flows[rows] = law.flow_kg_s(law.spread_j_kg(wants), 1e5)
        flows[rows] += day.processes(np.array([hour]))[1, day.group[rows], 0]
    return np.asarray(flows)
