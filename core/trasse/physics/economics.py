"""Annual cost and its continuous optima (Glück 1985, chapter 6)."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from trasse.physics import friction, water
from trasse.physics.arrays import Floats, Ints

_MOST_PASSES = 400
_THICKEST = 30.0


def fixed_charge_rate(interest: float, life_a: float, upkeep: float) -> float:
    """The share of an investment that each year pays.

    >>> round(fixed_charge_rate(0.04, 40, 0.01), 5), fixed_charge_rate(0, 20, 0)
    (0.06052, 0.05)
    """
    repaid = -float(np.expm1(-life_a * np.log1p(interest)))
    return (interest / repaid if repaid > 1e-12 else 1 / life_a) + upkeep


class Sections(NamedTuple):
    """A tree of pipe pairs. Each one's `feeder` comes before it, and is -1 at the plant. `zeta`
    has a row for the supply and one for the return. A `friction_factor` of NaN is Colebrook's."""

    feeder: Ints
    flow_kg_s: Floats
    length_m: Floats
    zeta: Floats
    friction_factor: Floats
    water_c: tuple[float, float]
    roughness_m: float

    def _resistance(self, bore_m: Floats, of_pipe: float, of_fittings: float) -> Floats:
        """C of eq. 6.1-31, and with 5 and 4 that of its derivative."""
        water_c = np.array(self.water_c)[:, None]
        reynolds = 4 * self.flow_kg_s / (np.pi * bore_m * water.viscosity_pa_s(water_c))
        found = friction.friction_factor(reynolds, self.roughness_m / bore_m)
        factor = np.where(np.isnan(self.friction_factor), found, self.friction_factor)
        zeta = of_pipe * factor * self.length_m / bore_m + of_fittings * self.zeta
        return np.asarray((zeta / water.density_kg_m3(water_c)).sum(axis=0))

    def coefficient_m3_kg(self, bore_m: Floats) -> Floats:
        return self._resistance(bore_m, 1, 1)

    def loss_pa(self, bore_m: Floats) -> Floats:
        return self.coefficient_m3_kg(bore_m) * 8 * self.flow_kg_s**2 / (np.pi**2 * bore_m**4)

    def velocity_m_s(self, bore_m: Floats) -> Floats:
        lightest = float(water.density_kg_m3(self.water_c).min())
        return self.flow_kg_s / (lightest * friction.area_m2(bore_m))

    def along(self, values: Floats) -> Floats:
        """The sums from the plant to each one's end."""
        sums = np.append(values, 0.0)
        for section, feeder in enumerate(self.feeder):
            sums[section] += sums[feeder]
        return sums[:-1]

    def gain(self, bore_m: Floats, per_m: Callable[[Floats], Floats]) -> Floats:
        """HG of eq. 6.4-22: the loss times what a pascal less of it costs a year."""
        slope = (per_m(1.0001 * bore_m) - per_m(0.9999 * bore_m)) / 0.0002
        return (
            self.length_m * slope * self._resistance(bore_m, 1, 1) / self._resistance(bore_m, 5, 4)
        )


def lagrange(
    sections: Sections, per_m: Callable[[Floats], Floats], per_pa: float, head_pa: float | None
) -> Floats:
    """The bores at which the multipliers add up at every junction (eqs. 6.4-22 to 36). `per_m` is
    a metre's annual cost by its bore, and `per_pa` that of the head, unless this is given. Raises
    ValueError if the cost does not rise with the bore, or no optimum is found."""
    feeder, bore_m = sections.feeder, 0.0357 * np.sqrt(sections.flow_kg_s / 2)
    for _ in range(_MOST_PASSES):
        gain = sections.gain(bore_m, per_m)
        if not (gain > 0).all():
            break
        behind = np.append(gain, 0.0)
        for section in reversed(range(len(gain))):
            behind[feeder[section]] += behind[section]
        left_pa = np.append(np.zeros(len(gain)), head_pa or behind[-1] / per_pa)
        for section, before in enumerate(feeder):
            left_pa[section] = left_pa[before] * (1 - gain[section] / behind[section])
        loss_pa = np.maximum(left_pa[feeder] * gain / behind[:-1], 1e-30)
        change = (sections.loss_pa(bore_m) / loss_pa) ** (1 / 6)
        bore_m = (bore_m * change).clip(1e-4, 100)
        if np.abs(change - 1).max() < 1e-8:
            return np.asarray(bore_m)
    raise ValueError("no optimum")


def standard_bores(sections: Sections, bore_m: Floats, standard_m: Sequence[float]) -> Floats:
    """Going outwards, the neighbouring size that keeps the summed error of the pressure smaller
    (eqs. 6.1-89 to 93, with the square of the flow that the book leaves out)."""
    sizes, loss_pa = np.sort(standard_m), sections.loss_pa(bore_m)
    error_pa, chosen_m = np.zeros(len(bore_m) + 1), bore_m.copy()
    for section, feeder in enumerate(sections.feeder):
        above = np.searchsorted(sizes, bore_m[section])
        near_m = sizes[np.clip([above - 1, above], 0, len(sizes) - 1)]
        errors_pa = error_pa[feeder] + loss_pa[section] * (1 - (bore_m[section] / near_m) ** 4)
        best = np.abs(errors_pa).argmin()
        error_pa[section], chosen_m[section] = errors_pa[best], near_m[best]
    return chosen_m


class Insulation(NamedTuple):
    """Of one pipe in air. A year costs `per_m3` of it, `per_m2` of its jacket, and `per_w_k` for
    its conductance. A `ratio` is its outer diameter over the pipe's."""

    conductivity_w_m_k: float
    film_w_m2_k: float
    per_m3: float
    per_m2: float
    per_w_k: float

    def u_w_per_m_k(self, outer_m: Floats, ratio: Floats) -> Floats:
        """Eq. 6.2-9."""
        film = 1 / (ratio * outer_m * self.film_w_m2_k)
        return np.asarray(np.pi / (np.log(ratio) / (2 * self.conductivity_w_m_k) + film))

    def cost_per_m(self, outer_m: Floats, ratio: Floats) -> Floats:
        """Eq. 6.2-4 without its constant, and the heat loss."""
        volume = friction.area_m2(outer_m) * (ratio**2 - 1)
        built = self.per_m3 * volume + self.per_m2 * np.pi * ratio * outer_m
        return np.asarray(built + self.per_w_k * self.u_w_per_m_k(outer_m, ratio))

    def best_ratio(self, outer_m: Floats) -> Floats:
        """By ever finer scans, as a thin layer can cost more than none."""
        low, high = np.full(len(outer_m), 1 + 1e-9), np.full(len(outer_m), _THICKEST)
        for _ in range(5):
            ratios = np.geomspace(low, high, 41)
            best, columns = self.cost_per_m(outer_m, ratios).argmin(axis=0), range(len(outer_m))
            low, high = (ratios[(best + step).clip(0, 40), columns] for step in (-1, 1))
        return np.asarray(np.sqrt(low * high))
