"""How the water of a closed network swells and shrinks (Glück 1985, sections 5.2 and 5.3).

Water follows IAPWS-IF97 in place of the book's fits.
"""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
import seuif97
from numpy.typing import ArrayLike

from trasse.physics import water
from trasse.physics.arrays import Floats

ROOM_C = 20.0
STEEL_PER_K = 3.6e-5
"""By volume."""

_IF97_COMPRESSIBILITY = 18
_SUPPORT = 0.85
_SPREAD_WEIGHT = 0.525


def volume_m3_kg(temperature_c: ArrayLike) -> Floats:
    return 1 / water.density_kg_m3(temperature_c)


def growth_m3_kg(from_c: ArrayLike, to_c: ArrayLike) -> Floats:
    """
    >>> round(1e6 * float(growth_m3_kg(10, 100)))
    43
    """
    return volume_m3_kg(to_c) - volume_m3_kg(from_c)


def _around(temperature_c: ArrayLike) -> tuple[Floats, Floats]:
    middle = np.clip(temperature_c, water.COLDEST_C + 0.5, water.HOTTEST_C - 0.5)
    return middle - 0.5, middle + 0.5


def slope_m3_kg_k(temperature_c: ArrayLike) -> Floats:
    return growth_m3_kg(*_around(temperature_c))


def capacity_j_kg_k(temperature_c: ArrayLike) -> Floats:
    low, high = _around(temperature_c)
    return water.enthalpy_j_kg(high) - water.enthalpy_j_kg(low)


@cache
def _compressibilities() -> tuple[Floats, list[float]]:
    grid = np.linspace(water.COLDEST_C, water.HOTTEST_C, 100)
    return grid, [1e-6 * seuif97.pt(1.6, t, _IF97_COMPRESSIBILITY) for t in grid.tolist()]


def water_yield_per_pa(temperature_c: ArrayLike) -> Floats:
    """The isothermal compressibility."""
    return np.asarray(np.interp(np.asarray(temperature_c, float), *_compressibilities()))


def wall_yield_per_pa(temperature_c: ArrayLike, bore_over_wall: float) -> Floats:
    """The relative growth of a steel pipe's content (eq. 5.2-11)."""
    return _SUPPORT * bore_over_wall / (207.8e9 - 84.08e6 * np.asarray(temperature_c, float))


def building_kg(
    heat_w: float,
    supply_c: float,
    return_c: float,
    piping_kg_kw: float,
    emitter_kg_kw: float,
    exponent: float,
) -> float:
    """The water in a pumped heating system, from its specific contents at 90/70 °C (eq. 5.3-7).

    >>> building_kg(100e3, 90, 70, 4.0, 3.2, 1.29)
    720.0
    """
    piping = piping_kg_kw * math.pow(20 / (supply_c - return_c), 0.8)
    emitters = emitter_kg_kw * math.pow(60 / ((supply_c + return_c) / 2 - ROOM_C), exponent)
    return heat_w / 1e3 * (piping + emitters)


def pipe_inertia(bore_m: Floats) -> Floats:
    """z of steel pipes up to DN 32, up to DN 100, and above (Table 5.3-4)."""
    return np.select([bore_m < 0.04, bore_m < 0.12], [1.5, 1.15], 1.09)


class Body(NamedTuple):
    """Water that cools by giving off heat, as numbers or as arrays. `inertia` is z, 1 plus the
    steel's heat capacity over the water's. The heat follows the excess over the ambient to the
    power of `exponent`."""

    mass_kg: Floats | float
    start_c: Floats | float
    heat_w: Floats | float
    inertia: Floats | float = 1.0
    exponent: float = 1.0
    ambient_c: Floats | float = ROOM_C

    def cooled(self, time_s: float) -> "Body":
        """After standing still for so long (eqs. 5.3-42 to -44)."""
        excess_k = np.asarray(self.start_c - self.ambient_c)
        stored_j = self.inertia * self.mass_kg * capacity_j_kg_k(self.start_c) * excess_k
        spent = self.heat_w * time_s / np.maximum(stored_j, 1e-6)
        more = self.exponent - 1
        left = np.exp(-np.log1p(more * spent) / more if more else -spent)
        return self._replace(
            start_c=self.ambient_c + excess_k * left, heat_w=self.heat_w * left**self.exponent
        )

    def shrinking_m3_s(self) -> float:
        """At standstill (eqs. 5.3-41 and -51). Water below 4 °C counts as not shrinking."""
        per_joule = slope_m3_kg_k(self.start_c) / (self.inertia * capacity_j_kg_k(self.start_c))
        return float(np.sum(self.heat_w * np.maximum(per_joule, 0)))

    def shrinkage_m3(self, time_s: float) -> float:
        lost = growth_m3_kg(self.cooled(time_s).start_c, self.start_c)
        return float(np.sum(self.mass_kg * np.maximum(lost, 0)))


class Stage(NamedTuple):
    """A counterflow exchanger at its design point. Condensing steam leaves as hot as it comes."""

    inlet_c: float
    outlet_c: float
    primary_c: float
    hottest_c: float
    primary_out_c: float

    def effectiveness(self, area_factor: float, primary_factor: float) -> float:
        """Of the heated side, with more area and more primary flow than it was designed for."""
        rise_k = self.outlet_c - self.inlet_c
        ends = (self.primary_c - self.outlet_c, self.primary_out_c - self.inlet_c)
        warm_k, cold_k = (max(end, 1e-3) for end in ends)
        is_even = math.isclose(warm_k, cold_k, rel_tol=1e-6)
        mean_k = warm_k if is_even else (warm_k - cold_k) / math.log(warm_k / cold_k)
        transfer_units = area_factor * rise_k / mean_k
        ratio = (self.primary_c - self.primary_out_c) / rise_k / primary_factor
        if math.isclose(ratio, 1, rel_tol=1e-6):
            return transfer_units / (1 + transfer_units)
        decay = math.exp(min(transfer_units * (ratio - 1), 500))
        return (1 - decay) / (1 - ratio * decay)

    def worst(self, effectiveness: float, cold_c: float) -> tuple[float, float]:
        """The inlet and the outlet between which the water grows most (eqs. 5.3-48 and -49)."""
        inlet_c = np.linspace(cold_c, min(max(self.hottest_c, cold_c), water.HOTTEST_C), 400)
        outlet_c = inlet_c + effectiveness * (self.hottest_c - inlet_c)
        worst = growth_m3_kg(inlet_c, outlet_c).argmax()
        return float(inlet_c[worst]), float(outlet_c[worst])


class Circuit(NamedTuple):
    """A network of constant flow that follows its buildings' heating curve (section 5.3.2).
    Stations mix at a fixed ratio if the buildings' supply is cooler than the network's."""

    flow_kg_s: float
    network_kg: float
    building_kg: float
    supply_c: float
    building_supply_c: float
    return_c: float
    exponent: float

    @property
    def _unmixed(self) -> float:
        return (self.building_supply_c - self.return_c) / (self.supply_c - self.return_c)

    @property
    def mixing_kg(self) -> float:
        """The part of the buildings' water that goes round within them (eq. 5.3-22)."""
        return self.building_kg * (1 - self._unmixed)

    @property
    def delay_s(self) -> float:
        """From the plant to the consumers (eq. 5.3-17)."""
        return (self.network_kg + self.building_kg - self.mixing_kg) / (2 * self.flow_kg_s)

    def _temperatures_c(self, load: float) -> Floats:
        """The network's supply and return, and the buildings' mean (eqs. 1.1-3 and 5.3-29)."""
        spread_k, load = self.building_supply_c - self.return_c, max(load, 0.0)
        excess_k = max(self.building_supply_c - ROOM_C - _SPREAD_WEIGHT * spread_k, 0.0)
        return_c = self.return_c - excess_k * (1 - load ** (1 / self.exponent))
        return_c += (1 - _SPREAD_WEIGHT) * spread_k * (1 - load)
        return np.asarray(return_c + spread_k * load * np.array([1 / self._unmixed, 0, 0.5]))

    def slopes_m3_kg(self) -> Floats:
        """Of those three specific volumes against the relative load, at full load."""
        step = 1e-3
        return growth_m3_kg(self._temperatures_c(1 - step), self._temperatures_c(1)) / step

    def lag_m3_kg(self, fall_per_s: float) -> float:
        """a + b: by how much the water at the consumers lags behind that at the plant."""
        first, second, third = (
            volume_m3_kg(self._temperatures_c(1 - delays * fall_per_s * self.delay_s))
            for delays in range(3)
        )
        return float(second[0] - third[0] + first[1] - second[1])

    def make_up_m3_s(self, lag_m3_kg: float, fall_per_s: float) -> float:
        """While the relative load falls at this rate (eq. 5.3-28)."""
        within = self.mixing_kg * float(self.slopes_m3_kg()[2]) * fall_per_s
        return self.flow_kg_s * lag_m3_kg + within

    def cool_down_k_s(self, make_up_m3_s: float) -> float:
        """The fastest fall of the supply temperature that this flow can follow (eq. 5.3-33)."""
        supply, back, building = self.slopes_m3_kg().tolist()
        per_load = self.flow_kg_s * self.delay_s * (supply + back) + self.mixing_kg * building
        supply_k = supply / float(slope_m3_kg_k(self.supply_c))
        return float(make_up_m3_s * supply_k / per_load) if per_load > 0 else math.nan


def settled_pa(pressures_pa: ArrayLike, yields_m3_pa: ArrayLike, gas_m3: ArrayLike) -> float:
    """The pressure at which connected parts meet if none is fed or spilled. Each has elastic
    water and an isothermal gas pocket; either alone gives eq. 5.2-17 or eq. 5.2-21."""
    pressures, yields, gas = (np.asarray(a, float) for a in (pressures_pa, yields_m3_pa, gas_m3))
    a, b, c = float(yields.sum()), float(gas.sum() - yields @ pressures), float(gas @ pressures)
    root = math.sqrt(b * b + 4 * a * c)
    return 2 * c / (b + root) if b > 0 else (root - b) / (2 * a)


def recovery_s(offset_pa: float, content_m3: float, flow_m3_s: float) -> float:
    """Until the pressure maintenance has removed this offset (eq. 5.2-22, from measurements)."""
    return 0.64e-9 * abs(offset_pa) * content_m3 / flow_m3_s
