"""Consumers' stations at part load (Glück 1985, section 1.1.3), on arrays.

A station has up to three circuits side by side: space heating, tap water and processes. From the
temperature that arrives follow the flow that it wants, and the heat that a smaller flow gives.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from enum import IntEnum
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics import water
from trasse.physics.arrays import Floats, Ints, Mask

PREHEATER_APPROACH_K = 5.0
_BOOK_WEIGHT = 0.525
_STEEPEST = 50.0
"""An exchanger's warm end keeps at least this fraction of its primary spread between its sides.
The formula alone would close it to less than rounding error at a small load."""
_TINY = 1e-9


class Fluid(NamedTuple):
    enthalpy_j_kg: Callable[[ArrayLike], Floats]
    temperature_c: Callable[[ArrayLike], Floats]

    def capacity_j_kg_k(self, one_c: Floats, other_c: Floats) -> Floats:
        """The mean between two temperatures, which may be equal."""
        low_c, high_c = np.minimum(one_c, other_c) - 0.05, np.maximum(one_c, other_c) + 0.05
        return (self.enthalpy_j_kg(high_c) - self.enthalpy_j_kg(low_c)) / (high_c - low_c)


IF97 = Fluid(water.enthalpy_j_kg, water.temperature_c)


def constant_capacity(capacity_j_kg_k: float) -> Fluid:
    return Fluid(
        lambda c: np.asarray(c, dtype=float) * capacity_j_kg_k,
        lambda h: np.asarray(h, dtype=float) / capacity_j_kg_k,
    )


def _falls(exponent: Floats) -> Floats:
    """(1 − e^−x)/x, which is 1 at zero."""
    exponent = np.where(exponent == 0, 1e-300, exponent)
    return np.asarray(-np.expm1(-exponent) / exponent)


def log_mean(one: ArrayLike, other: ArrayLike) -> Floats:
    """
    >>> log_mean([40, 10], 10).round(3).tolist()
    [21.64, 10.0]
    """
    first = np.asarray(one, dtype=float)
    return np.asarray(first * _falls(np.log(first / other)))


@cache
def _exponents() -> tuple[Floats, Floats]:
    exponent = np.sinh(np.linspace(np.arcsinh(700.0), -np.arcsinh(60.0), 2000))
    return np.log(_falls(exponent)), exponent


def other_end(one: Floats, mean: Floats) -> Floats:
    """The temperature difference that has this logarithmic mean with the given one. It solves
    eq. 1.1-8 for a radiator's return, and the counterflow exchanger for its cold end.

    >>> other_end(np.array([40.0, 10.0]), log_mean(40, 10)).round(6).tolist()
    [10.0, 40.0]
    """
    target = np.log(mean / one)
    exponent = np.interp(target, *_exponents())
    slope = np.where(
        np.abs(exponent) < 1e-4, -0.5, (1 / _falls(-exponent) - 1) / (exponent + 1e-300)
    )
    exponent -= np.clip((np.log(_falls(exponent)) - target) / slope, -1, 1)
    return np.asarray(one * np.exp(-exponent))


class Circuit(IntEnum):
    FIXED_RETURN = 0
    DIRECT = 1
    THERMOSTATIC = 2
    MIXING = 3
    INDIRECT = 4


@dataclass(frozen=True)
class Design:
    """The building takes `heat_w` at `supply_c` and `return_c`. Without thermostats its flow is
    constant. `network_return_c` is that of a fixed return, or of an exchanger at full load."""

    circuit: Ints
    has_thermostats: Mask
    follows_book: Mask
    preheats: Mask
    heat_w: Floats
    supply_c: Floats
    return_c: Floats
    room_c: Floats
    exponent: Floats
    offset_k: Floats
    network_supply_c: Floats
    network_return_c: Floats
    cold_c: Floats
    hot_c: Floats
    tap_return_c: Floats
    process_return_c: Floats

    def take(self, which: Ints) -> "Design":
        return Design(*(getattr(self, field.name)[which] for field in fields(self)))


class Loads(NamedTuple):
    heating_w: Floats
    tap_w: Floats
    process_w: Floats

    @property
    def total_w(self) -> Floats:
        return self.heating_w + self.tap_w + self.process_w

    def take(self, which: Ints) -> "Loads":
        return Loads(*(part[which] for part in self))


class Building(NamedTuple):
    """A heating system on its curve. `mean_k` is its radiators' excess over the room."""

    supply_c: Floats
    return_c: Floats
    mean_k: Floats
    flow_kg_s: Floats


def building_at(design: Design, share: Floats, fluid: Fluid = IF97) -> Building:
    """At a share of the design load, by eqs. 1.1-3 to 1.1-12."""
    share, room_c = np.maximum(share, _TINY), design.room_c
    full_k, spread_k = design.supply_c - room_c, design.supply_c - design.return_c
    lowered = share ** (1 / design.exponent)
    mean_k = log_mean(full_k, design.return_c - room_c) * lowered
    supply_k = np.where(
        design.follows_book,
        (full_k - _BOOK_WEIGHT * spread_k) * lowered + _BOOK_WEIGHT * spread_k * share,
        mean_k / _falls(share * spread_k / mean_k),
    )
    supply_k += design.has_thermostats * design.offset_k
    supply_k = np.maximum(supply_k, np.maximum(mean_k, share * spread_k) * (1 + 1e-6))
    back_k = np.where(
        design.has_thermostats, other_end(supply_k, mean_k), supply_k - share * spread_k
    )
    mean_k = np.where(
        design.has_thermostats, mean_k, log_mean(supply_k, supply_k - share * spread_k)
    )
    supply_c, return_c = room_c + supply_k, room_c + back_k
    capacity = fluid.capacity_j_kg_k(supply_c, return_c)
    return Building(
        supply_c, return_c, mean_k, share * design.heat_w / (capacity * (supply_k - back_k))
    )


class Wants(NamedTuple):
    """The enthalpy that each circuit takes from a kilogram at the flow that it wants. At zero or
    below, no flow would do. Of the tap water's load, the return gives `preheat_w`."""

    heating_j_kg: Floats
    tap_j_kg: Floats
    process_j_kg: Floats
    preheat_w: Floats


class StationLaw:
    """Stations at given loads. One without control passes its design flow while it has any load,
    and its heat is a result. No circuit wants more than `most_kg_s`, the limiter's flow."""

    def __init__(
        self, design: Design, loads: Loads, fluid: Fluid = IF97, most_kg_s: ArrayLike = 1e5
    ) -> None:
        self.design, self.loads, self._fluid = design, loads, fluid
        self._most_kg_s = np.broadcast_to(np.maximum(most_kg_s, _TINY), loads.heating_w.shape)
        self._share = share = loads.heating_w / np.maximum(design.heat_w, _TINY)
        circuit, enthalpy = design.circuit, fluid.enthalpy_j_kg
        self.is_free = np.asarray((circuit == Circuit.DIRECT) & (loads.heating_w > 0))
        self.building = building_at(design, np.where(self.is_free, 1.0, share), fluid)
        self._heating_w = np.where(self.is_free, design.heat_w, loads.heating_w)
        self.nominal_w: Floats = self._heating_w + loads.tap_w + loads.process_w
        is_fixed, mixes = circuit == Circuit.FIXED_RETURN, circuit == Circuit.MIXING
        self._return_c = np.where(is_fixed, design.network_return_c, self.building.return_c)
        self._return_j_kg = enthalpy(self._return_c)
        self._tap_j_kg, self._process_j_kg = map(
            enthalpy, (design.tap_return_c, design.process_return_c)
        )
        self._own_j_kg = self._heating_w / np.maximum(self.building.flow_kg_s, 1e-300)
        self._keeps_flow = mixes & ~design.has_thermostats
        self._direct_below_c = np.select(
            [circuit == Circuit.THERMOSTATIC, mixes & design.has_thermostats],
            [np.inf, self.building.supply_c],
            -np.inf,
        )
        self._indirect = np.flatnonzero(circuit == Circuit.INDIRECT)
        self._preheating = np.flatnonzero(design.preheats & (loads.tap_w > 0))
        some = design.take(self._indirect)
        self._last_share = np.ones(len(share))  # where the search for the emitted heat starts
        self._full_mean_k = np.ones(len(share))
        self._full_mean_k[self._indirect] = log_mean(
            some.network_supply_c - some.supply_c, some.network_return_c - some.return_c
        )

    def take(self, which: Ints) -> "StationLaw":
        return StationLaw(
            self.design.take(which), self.loads.take(which), self._fluid, self._most_kg_s[which]
        )

    def _heating_j_kg(self, inlet_j_kg: Floats, inlet_c: Floats) -> Floats:
        enthalpy, building = self._fluid.enthalpy_j_kg, self.building
        taken = inlet_j_kg - self._return_j_kg
        if len(rows := np.flatnonzero(inlet_c < self._direct_below_c)):
            room_c, mean_k = self.design.room_c[rows], building.mean_k[rows]
            excess_k = inlet_c[rows] - room_c
            back_k = other_end(np.maximum(excess_k, mean_k), mean_k)
            back_k += np.maximum(mean_k - excess_k, 0.0)  # goes on smoothly where none would do
            taken[rows] = inlet_j_kg[rows] - enthalpy(room_c + back_k)
        if len(rows := self._indirect):
            warm_k = inlet_c[rows] - building.supply_c[rows]
            mean_k = self._full_mean_k[rows] * np.maximum(self._share[rows], _TINY)
            back_c = building.return_c[rows] + other_end(np.maximum(warm_k, _TINY), mean_k)
            taken[rows] = np.minimum(
                inlet_j_kg[rows] - enthalpy(back_c),
                _STEEPEST * water.ONE_KELVIN_J_KG * warm_k,
            )
        taken = np.where(self._keeps_flow, np.maximum(taken, self._own_j_kg), taken)
        return np.where(self.is_free, self._own_j_kg, taken)

    def _preheat_w(self, inlet_j_kg: Floats, flow_kg_s: Floats, heat_w: Floats) -> Floats:
        """Eq. 1.1-20. The return warms tap water to no more than just below its own temperature,
        and leaves no colder than the tap-water heater's."""
        preheat_w, rows, design = np.zeros(len(heat_w)), self._preheating, self.design
        if len(rows):
            flow = flow_kg_s[rows]
            back_j_kg = inlet_j_kg[rows] - heat_w[rows] / np.maximum(flow, 1e-300)
            reach_k = self._fluid.temperature_c(back_j_kg) - PREHEATER_APPROACH_K
            share = (reach_k - design.cold_c[rows]) / (design.hot_c - design.cold_c)[rows]
            most_w = np.maximum(flow * (back_j_kg - self._tap_j_kg[rows]), 0.0)
            preheat_w[rows] = np.minimum(self.loads.tap_w[rows] * share.clip(0, 1), most_w)
        return preheat_w

    def wants(self, inlet_j_kg: Floats) -> Wants:
        heating_j_kg = self._heating_j_kg(inlet_j_kg, self._fluid.temperature_c(inlet_j_kg))
        preheat_w = np.zeros(len(inlet_j_kg))
        if len(self._preheating):
            flow = self._flows(self._heating_w, heating_j_kg)
            heat_w = self._heating_heat_w(inlet_j_kg, flow, self._lags(heating_j_kg))
            preheat_w = self._preheat_w(inlet_j_kg, flow, heat_w)
        return Wants(
            heating_j_kg, inlet_j_kg - self._tap_j_kg, inlet_j_kg - self._process_j_kg, preheat_w
        )

    def _lags(self, heating_j_kg: Floats) -> Mask:
        """Where the heating circuit's flow does not answer to its heat."""
        is_open = heating_j_kg * self._most_kg_s < self._heating_w
        is_open |= self._keeps_flow & (heating_j_kg <= self._own_j_kg)
        return np.asarray(self.is_free | is_open)

    def _flows(self, load_w: Floats, taken_j_kg: Floats) -> Floats:
        return np.asarray(np.minimum(load_w / np.maximum(taken_j_kg, 1e-30), self._most_kg_s))

    def _circuits(self, wants: Wants) -> tuple[Floats, Floats]:
        """A row for each circuit: its load, and the enthalpy that it takes."""
        loads = self.loads
        return (
            np.array([self._heating_w, loads.tap_w - wants.preheat_w, loads.process_w]),
            np.array(wants[:3]),
        )

    def spread_j_kg(self, wants: Wants) -> Floats:
        """`nominal_w` over the wanted flow. It falls on below zero where no flow would do."""
        heat_w, taken = self._circuits(wants)
        flow = self._flows(heat_w, taken).sum(axis=0)
        lacking = ((heat_w > 0) * np.minimum(taken - heat_w / self._most_kg_s, 0.0)).sum(axis=0)
        return np.asarray(self.nominal_w / np.maximum(flow, 1e-300) + lacking)

    def flow_kg_s(self, spread_j_kg: Floats, most_kg_s: ArrayLike) -> Floats:
        """Behind a limiter."""
        return np.minimum(self.nominal_w / np.maximum(spread_j_kg, _TINY), most_kg_s)

    def heat_w(self, inlet_j_kg: Floats, wants: Wants, flow_kg_s: Floats) -> Floats:
        """At any flow. The circuits share it in proportion to what they want."""
        load_w, taken = self._circuits(wants)
        wanted = self._flows(load_w, taken)
        flows = wanted * (share := flow_kg_s / np.maximum(wanted.sum(axis=0), 1e-300))
        lags = (share < 1 - 1e-12) | self._lags(taken[0])
        heating_w = self._heating_heat_w(inlet_j_kg, flows[0], lags)
        tap_w = self._preheat_w(inlet_j_kg, flows[0], heating_w)
        given_w = flows * np.maximum(taken, 0.0)
        return np.asarray(
            heating_w
            + np.minimum(tap_w + given_w[1], self.loads.tap_w)
            + np.minimum(given_w[2], self.loads.process_w)
        )

    def _heating_heat_w(self, inlet_j_kg: Floats, flow_kg_s: Floats, lags: Mask) -> Floats:
        heat_w = self._heating_w.copy()
        is_fixed = self.design.circuit == Circuit.FIXED_RETURN
        most_w = np.where(is_fixed, flow_kg_s * np.maximum(inlet_j_kg - self._return_j_kg, 0), 0.0)
        if len(rows := np.flatnonzero(lags & ~is_fixed & (flow_kg_s > 0) & (heat_w > 0))):
            most_w[rows] = self._emitted_w(rows, inlet_j_kg[rows], flow_kg_s[rows])
        return np.where(self.is_free, most_w, np.where(lags, np.minimum(heat_w, most_w), heat_w))

    def _emitted_w(self, rows: Ints, inlet_j_kg: Floats, flow_kg_s: Floats) -> Floats:
        """What the radiators give at this network flow. Behind a mixing valve or an exchanger,
        the building keeps the flow that it has on its curve."""
        design, fluid, building = self.design, self._fluid, self.building
        circuit, room_c = design.circuit[rows], design.room_c[rows]
        load_w, mean_k, power = self._heating_w[rows], building.mean_k[rows], design.exponent[rows]
        inlet_c = fluid.temperature_c(inlet_j_kg)
        excess_k = np.maximum(inlet_c - room_c, _TINY)
        own_w_k = load_w / (building.supply_c - building.return_c)[rows]
        exchange_w_k = design.heat_w[rows] / self._full_mean_k[rows]
        is_indirect = circuit == Circuit.INDIRECT
        has_own_flow = circuit >= Circuit.MIXING
        most_w = np.minimum(
            load_w * (excess_k / mean_k) ** power, flow_kg_s * water.ONE_KELVIN_J_KG * excess_k
        )
        heat_w = most_w * self._last_share[rows]
        for _ in range(40):
            back_c = np.maximum(fluid.temperature_c(inlet_j_kg - heat_w / flow_kg_s), room_c)
            primary_w_k = flow_kg_s * fluid.capacity_j_kg_k(inlet_c, back_c)
            inner_w_k = np.where(
                is_indirect, own_w_k, np.maximum(own_w_k * has_own_flow, primary_w_k)
            )
            reach_w_k = primary_w_k
            if is_indirect.any():
                passed_w_k = counterflow_w_k(primary_w_k, own_w_k, exchange_w_k)
                reach_w_k = np.where(is_indirect, passed_w_k, primary_w_k)
            radiator_k = mean_k * (heat_w / load_w) ** (1 / power)
            cooling = np.minimum(heat_w / (inner_w_k * radiator_k), 700.0)
            kept = 1 / _falls(-cooling)
            needed_k = heat_w / reach_w_k + radiator_k * kept
            gain = 1 / power + (1 - 1 / power) * (1 - kept - cooling)
            slope = (heat_w / reach_w_k + radiator_k * kept * gain) / needed_k
            step = np.log(excess_k / needed_k) / slope
            heat_w = heat_w * np.exp(step)
            if np.abs(step).max() < 1e-6:
                break
        self._last_share[rows] = heat_w / most_w
        return np.where(inlet_c > room_c + _TINY, heat_w, 0.0)


def counterflow_w_k(one_w_k: Floats, other_w_k: Floats, exchange_w_k: Floats) -> Floats:
    """The heat over the difference of the two inlet temperatures (eqs. 1.1-16 to 1.1-18)."""
    less, more = np.minimum(one_w_k, other_w_k), np.maximum(one_w_k, other_w_k)
    passed_w_k = exchange_w_k * _falls(exchange_w_k * (1 / less - 1 / more))
    return np.asarray(passed_w_k / (1 + passed_w_k / more))
