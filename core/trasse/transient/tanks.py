"""A displacement tank beside a plant: supply water on top, return water below, never mixed.

Enthalpies here carry the network's sign, so that the top is the higher one in cooling too.
"""

import math
from typing import NamedTuple

import numpy as np

from trasse.model.plant import Plant
from trasse.physics import water
from trasse.physics.arrays import Floats, Mask

_WORTH_CHARGING_J_KG = 2 * water.ONE_KELVIN_J_KG
_ALIKE_J_KG = 0.05 * water.ONE_KELVIN_J_KG


class Demand(NamedTuple):
    """In one step, this mass comes back from the network and is to leave at the supply."""

    mass_kg: float
    return_j_kg: float
    supply_j_kg: float

    @property
    def heat_j(self) -> float:
        return self.mass_kg * (self.supply_j_kg - self.return_j_kg)


class Tank:
    """Its layers are listed from the top."""

    def __init__(self, plant: Plant, supply_j_kg: float, return_j_kg: float, sign: float) -> None:
        density = float(water.density_kg_m3(water.temperature_c(sign * supply_j_kg)))
        self._whole_kg, self._loss_w_k = (plant.tank_m3 or 0.0) * density, plant.tank_loss_w_k
        self._keep(
            self._whole_kg * np.array([plant.tank_charge, 1 - plant.tank_charge]),
            np.array([supply_j_kg, return_j_kg]),
        )

    def _keep(self, mass_kg: Floats, layer_j_kg: Floats) -> None:
        mass_kg, layer_j_kg = mass_kg[mass_kg > 0], layer_j_kg[mass_kg > 0]
        starts = np.flatnonzero(np.diff(layer_j_kg // _ALIKE_J_KG, prepend=math.inf))
        self._mass_kg = np.add.reduceat(mass_kg, starts)
        self._layer_j_kg = np.add.reduceat(mass_kg * layer_j_kg, starts) / self._mass_kg
        self.stored_j = float(mass_kg @ layer_j_kg)

    def _is_supply(self, demand: Demand) -> Mask:
        return 2 * self._layer_j_kg > demand.supply_j_kg + demand.return_j_kg

    def charge(self, demand: Demand) -> float:
        """The share of it that is nearer to the supply than to the return."""
        return float(self._mass_kg @ self._is_supply(demand)) / self._whole_kg

    def plan(self, demand: Demand, made_j: float) -> tuple[float, float]:
        """While the plant makes this much: the mass that leaves at the top, and the heat that it
        gives. Both are negative while the tank is charged."""
        lacking_j = demand.heat_j - made_j
        if lacking_j > 0:
            mass_kg = self._mass_kg * np.cumprod(self._is_supply(demand))
            gain_j_kg, most_kg = self._layer_j_kg - demand.return_j_kg, demand.mass_kg
        else:
            gain_j_kg, most_kg = demand.supply_j_kg - self._layer_j_kg[::-1], math.inf
            mass_kg = self._mass_kg[::-1] * np.cumprod(gain_j_kg > _WORTH_CHARGING_J_KG)
        masses, heats = (np.append(0.0, np.cumsum(some)) for some in (mass_kg, mass_kg * gain_j_kg))
        moved_kg = min(float(np.interp(abs(lacking_j), heats, masses)), most_kg)
        given_j = float(np.interp(moved_kg, masses, heats))
        return (moved_kg, given_j) if lacking_j > 0 else (-moved_kg, -given_j)

    def advance(self, demand: Demand, moved_kg: float) -> float:
        """Gives the heat that it has given."""
        before_j, way = self.stored_j, 1 if moved_kg > 0 else -1
        mass_kg, layer_j_kg = self._mass_kg[::way], self._layer_j_kg[::way]
        left_kg = np.clip(np.cumsum(mass_kg) - abs(moved_kg), 0.0, mass_kg)
        enters_j_kg = demand.return_j_kg if way > 0 else demand.supply_j_kg
        self._keep(
            np.append(left_kg, abs(moved_kg))[::way], np.append(layer_j_kg, enters_j_kg)[::way]
        )
        return before_j - self.stored_j

    def cool(self, around_j_kg: float, step_s: float) -> float:
        """Gives the heat that it has lost."""
        before_j = self.stored_j
        kept = math.exp(-self._loss_w_k * step_s / (self._whole_kg * water.ONE_KELVIN_J_KG))
        self._keep(self._mass_kg, around_j_kg + kept * (self._layer_j_kg - around_j_kg))
        return before_j - self.stored_j
