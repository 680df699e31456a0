"""What consumers' loads are made of at the design point, and the stations that are built for it
(Glück 1985, sections 3.0 and 3.1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from trasse.model.consumer_type import ConsumerType, HotWater, LoadKind, Station
from trasse.model.elements import Consumer
from trasse.physics import loads, water
from trasse.physics.arrays import Floats, Ints, column
from trasse.physics.stations import IF97, Circuit, Design, Fluid, Loads


@dataclass(frozen=True)
class Peaks:
    """Of consumers that have a type. `number` is each one's place in `templates`. `loads` holds
    the peak of each kind; `building_flow_kg_s` is NaN where none is typed."""

    templates: Sequence[ConsumerType]
    number: Ints
    dwellings: Floats
    connected_w: Floats
    norm_w: Floats
    loads: Loads
    process_flow_kg_s: Floats
    building_flow_kg_s: Floats

    def of_template(self, name: str) -> Floats:
        """An attribute of each consumer's type."""
        return column(self.templates, name)[self.number]


def simultaneity(template: ConsumerType, dwellings: Floats, reliability: float) -> Floats:
    """The peak of space heating over the norm load."""
    share, counted = np.full(len(dwellings), template.peak_share), dwellings > 0
    if template.switch_on and counted.any():
        groups = template.switch_on
        share[counted] = loads.switch_on_simultaneity(dwellings[counted], groups, reliability)
    return share


def hot_water_w(template: ConsumerType, dwellings: Floats) -> Floats:
    kind = template.hot_water
    if kind is HotWater.TABLE:
        counts, peaks_w = np.array([(0.0, 0.0), *template.hot_water_curve]).T
        return np.asarray(
            np.interp(dwellings, counts, peaks_w) * np.maximum(dwellings / counts[-1], 1)
        )
    if kind is HotWater.DANISH:
        return loads.danish_hot_water_w(dwellings)
    return (kind is not HotWater.NONE) * loads.hot_water_peak_w(dwellings, kind is HotWater.STORAGE)


@lru_cache(maxsize=256)
def process_peak(template: ConsumerType) -> tuple[float, float]:
    """The highest heat and the highest flow of the day, which need not coincide."""
    devices = template.devices()
    heat_w, flow_kg_s = loads.load_diagram(devices, [device.start_h for device in devices])
    return float(heat_w.max(initial=0)), float(flow_kg_s.max(initial=0))


def peaks_of(consumers: Sequence[Consumer], reliability: float) -> Peaks:
    """All of these consumers have a type."""
    held = [consumer.template for consumer in consumers if consumer.template]
    templates = list({template.name: template for template in held}.values())
    place = {template.name: i for i, template in enumerate(templates)}
    number = np.array([place[template.name] for template in held], np.intp)
    typed_w, dwellings = np.nan_to_num(column(consumers, "heat_w")), column(consumers, "dwellings")
    tap_w = column(consumers, "hot_water_w")
    connected_w, norm_w, heating_w, process_w, process_flow = np.zeros((5, len(number)))
    for i, template in enumerate(templates):
        rows, kind = np.flatnonzero(number == i), template.load_kind
        share = simultaneity(template, dwellings[rows], reliability)
        connected_w[rows] = typed_w[rows] / (share if kind is LoadKind.PEAK else 1.0)
        norm_w[rows] = connected_w[rows] * (
            template.utilisation if kind is LoadKind.CONNECTED else 1
        )
        heating_w[rows] = share * norm_w[rows]
        derived_w = hot_water_w(template, dwellings[rows])
        tap_w[rows] = np.where(np.isnan(tap_w[rows]), derived_w, tap_w[rows])
        process_w[rows], process_flow[rows] = process_peak(template)
    return Peaks(
        templates,
        number,
        dwellings,
        connected_w,
        norm_w,
        Loads(heating_w, tap_w, process_w),
        process_flow,
        column(consumers, "building_flow_kg_s"),
    )


def project_flow_kg_s(peaks: Peaks, fluid: Fluid = IF97) -> Floats:
    """The building flow that agrees with the connected load and the type's temperatures."""
    warm, cool = (
        fluid.enthalpy_j_kg(peaks.of_template(f"building_{line}_c"))
        for line in ("supply", "return")
    )
    return peaks.connected_w / np.maximum(warm - cool, 1.0)


def corrected_c(peaks: Peaks, fluid: Fluid = IF97) -> tuple[Floats, Floats]:
    """The building's supply and return at its peak. Its flow and its mean temperature stay as
    designed, and the spread follows the norm load (eqs. 3.1-4 to 3.1-6). Below the norm load, a
    constant flow returns warmer."""
    of = peaks.of_template
    supply_c, return_c = of("building_supply_c"), of("building_return_c")
    typed = peaks.building_flow_kg_s
    flow = np.maximum(np.where(np.isnan(typed), project_flow_kg_s(peaks, fluid), typed), 1e-300)
    mean_j_kg = (fluid.enthalpy_j_kg(supply_c) + fluid.enthalpy_j_kg(return_c)) / 2
    warm_j_kg = mean_j_kg + peaks.norm_w / flow / 2
    taken_w = np.where(of("throttles") > 0, peaks.norm_w, peaks.loads.heating_w)
    has_load = (peaks.norm_w > 0) & (of("has_radiators") > 0)
    return (
        np.where(has_load, fluid.temperature_c(warm_j_kg), supply_c),
        np.where(has_load, fluid.temperature_c(warm_j_kg - taken_w / flow), return_c),
    )


def design_of(peaks: Peaks, fluid: Fluid = IF97) -> Design:
    """A simple consumer counts as one with a fixed return."""
    of, stations = peaks.of_template, [template.station for template in peaks.templates]
    circuits = [Circuit.__members__.get(s.name, Circuit.FIXED_RETURN) for s in stations]
    has_curve = np.array([s in (Station.MIXING, Station.INDIRECT) for s in stations], bool)
    has_curve, has_radiators = has_curve[peaks.number], of("has_radiators") > 0
    supply_c, return_c = corrected_c(peaks, fluid)
    network_j_kg = fluid.enthalpy_j_kg(of("network_supply_c"))
    process_j_kg = peaks.loads.process_w / np.maximum(peaks.process_flow_kg_s, 1e-300)
    room_c = of("room_c")
    return Design(
        np.array(circuits, np.intp)[peaks.number],
        of("throttles") > 0,
        has_curve & (of("linear_curve") > 0),
        of("preheater") > 0,
        peaks.loads.heating_w,
        np.where(has_radiators, supply_c, room_c + 50),  # without radiators, any will do
        np.where(has_radiators, return_c, room_c + 25),
        room_c,
        of("exponent"),
        has_curve * of("curve_offset_k"),
        of("network_supply_c"),
        of("network_return_c"),
        of("cold_water_c"),
        of("hot_water_c"),
        of("hot_water_return_c"),
        np.maximum(fluid.temperature_c(network_j_kg - process_j_kg), water.COLDEST_C),
    )
