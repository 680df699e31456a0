"""The heat that pipes lose per metre in air and in one casing, and how still water cools."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats

OUTDOOR_FILM_W_M2_K, INDOOR_FILM_W_M2_K = 23.2, 9.7
CASING_W_M_K = 0.4
_RADIATION_W_M2_K = 5.0
_AIR_W_M_K, _AIR_M2_S, _AIR_PRANDTL = 0.02454, 1.341e-5, 0.7
_FITTINGS_M = {  # by (outdoors, bare): a valve and a flange pair, each at DN 100 and DN 500
    (False, True): ((8, 12), (2, 3)),
    (False, False): ((4, 5), (2, 2)),
    (True, True): ((20, 25), (5, 6)),
    (True, False): ((6, 8), (2, 2)),
}


class Material(NamedTuple):
    conductivity_w_m_k: float
    capacity_j_m3_k: float


STEEL = Material(52.0, 7850 * 460.0)
PEX = Material(0.35, 940 * 2000.0)
COPPER = Material(380.0, 8930 * 385.0)


class Section(NamedTuple):
    """A pipe from the water outwards. With a `gap_m` it is a twin pipe: two pipes that far apart
    in one casing, whose insulation is `insulation_m` thick where it is thinnest."""

    bore_m: float
    wall_m: float
    material: Material
    insulation_m: float
    insulation_w_m_k: float
    casing_wall_m: float
    gap_m: float | None = None

    @property
    def outer_m(self) -> float:
        return self.bore_m + 2 * self.wall_m

    @property
    def insulated_m(self) -> float:
        carried_m = self.outer_m if self.gap_m is None else 2 * self.outer_m + self.gap_m
        return carried_m + 2 * self.insulation_m

    @property
    def casing_m(self) -> float:
        return self.insulated_m + 2 * self.casing_wall_m

    @property
    def wall_j_m_k(self) -> float:
        return self.material.capacity_j_m3_k * math.pi * self.wall_m * (self.bore_m + self.wall_m)

    @property
    def wall_m_k_w(self) -> float:
        return shell_m_k_w(self.bore_m, self.outer_m, self.material.conductivity_w_m_k)

    @property
    def inside_m_k_w(self) -> float:
        """Of a single pipe's wall and insulation."""
        return self.wall_m_k_w + shell_m_k_w(self.outer_m, self.insulated_m, self.insulation_w_m_k)


def shell_m_k_w(inner_m: float, outer_m: float, conductivity_w_m_k: float) -> float:
    return math.log(outer_m / inner_m) / (2 * math.pi * conductivity_w_m_k)


def to_air_m_k_w(section: Section, film_w_m2_k: float) -> float:
    """Of the casing and its film. With `inside_m_k_w` it is 1/u of Glück 1985, eq. 2.2-30; the
    water's film, some 5000 W/(m²·K), is left out."""
    casing = shell_m_k_w(section.insulated_m, section.casing_m, CASING_W_M_K)
    return casing + 1 / (math.pi * section.casing_m * film_w_m2_k)


def wind_film_w_m2_k(wind_m_s: float, diameter_m: float) -> float:
    """Radiation, and Hilpert's law for a cylinder in air of 0 °C (Glück 1985, annex). Its two
    ranges cross near Re = 37,000, so the larger is taken and nothing jumps.

    >>> round(wind_film_w_m2_k(5, 0.3), 1)
    27.9
    """
    reynolds = wind_m_s * diameter_m / _AIR_M2_S
    nusselt = max(0.193 * math.pow(reynolds, 0.618), 0.027 * math.pow(reynolds, 0.805))
    return _RADIATION_W_M2_K + nusselt * math.pow(_AIR_PRANDTL, 0.31) * _AIR_W_M_K / diameter_m


def still_film_w_m2_k(excess_k: float) -> float:
    """In still air, of a surface that is this much warmer (Glück 1985, annex)."""
    return 9.4 + 0.052 * abs(excess_k)


def fitting_lengths_m(bore_m: float, is_outdoors: bool, is_bare: bool) -> tuple[float, float]:
    """The insulated pipe that loses as much as a flanged valve, and as a pair of flanges, at
    100 °C (Glück 1985, annex). Beyond DN 100 and DN 500 those values are held.

    >>> fitting_lengths_m(0.3, is_outdoors=False, is_bare=True)
    (10.0, 2.5)
    """
    valve, flange = (np.interp(bore_m, (0.1, 0.5), m) for m in _FITTINGS_M[is_outdoors, is_bare])
    return float(valve), float(flange)


def twin_m_k_w(section: Section, around_w_m_k: float, axis_m: float) -> tuple[float, float]:
    """Each pipe's resistance up to the edge of the insulation while both are equally warm, and its
    whole resistance while they are equally far above and below the surroundings. The casing lies
    in a body of `around_w_m_k`, `axis_m` below its surface; both may be infinite.

    Source: Wallentén 1991, multipoles of first order.
    """
    own, r, big = section.insulation_w_m_k, section.outer_m / 2, section.insulated_m / 2
    e = r + (section.gap_m or 0.0) / 2
    sigma, n, near = 2 * own / (own + around_w_m_k) - 1, big**4 - e**4, 1 / (2 * axis_m)
    gamma = 2 * (1 - sigma**2) / (1 - sigma * (big * near) ** 2)
    half = r / (2 * e)
    alike = math.log(big**2 / (2 * e * r)) + sigma * math.log(big**4 / n)
    alike -= (half - 2 * sigma * r * e**3 / n) ** 2 / (
        1 + half**2 + sigma * (2 * r * big**2 * e / n) ** 2
    )
    opposed = math.log(2 * e / r) + sigma * math.log((big**2 + e**2) / (big**2 - e**2))
    opposed -= gamma * (e * near) ** 2
    opposed -= (half - gamma * e * r * near**2 + 2 * sigma * r * big**2 * e / n) ** 2 / (
        1 - half**2 - gamma * (r * near) ** 2 + 2 * sigma * (r * big / n) ** 2 * (big**4 + e**4)
    )
    per_w, wall = 1 / (2 * math.pi * own), section.wall_m_k_w
    return wall + alike * per_w, wall + opposed * per_w


def standing_excess_k(
    excess_k: Floats, rate: ArrayLike, mixing: ArrayLike, time_s: ArrayLike
) -> Floats:
    """The excess over the surroundings of a still supply and return, in two rows, after a time
    (Glück 1985, eq. 2.2-29). `rate` is u, and `mixing` the exchange, over the heat capacity of a
    metre of water and wall."""
    mean_k, elapsed = excess_k.mean(axis=0), np.asarray(time_s)
    opposed = np.exp(-2 * np.asarray(mixing) * elapsed)
    return np.asarray(
        (mean_k + (excess_k - mean_k) * opposed) * np.exp(-np.asarray(rate) * elapsed)
    )


def time_to_cool_s(excess_k: Floats, rate: Floats, mixing: Floats, end_k: Floats) -> Floats:
    """Until the colder of the two is only `end_k` above the surroundings; infinite for never."""
    time_s = np.where(excess_k.min(axis=0) <= end_k, 0.0, np.inf)
    cools = (time_s > 0) & (end_k > 0) & (rate > 0)
    excess_k, rate, mixing, end_k = excess_k[:, cools], rate[cools], mixing[cools], end_k[cools]
    early, late = (np.log(k / end_k) / rate for k in (excess_k.min(axis=0), excess_k.mean(axis=0)))
    for _ in range(40):
        middle = (early + late) / 2
        is_warm = standing_excess_k(excess_k, rate, mixing, middle).min(axis=0) > end_k
        early, late = np.where(is_warm, middle, early), np.where(is_warm, late, middle)
    time_s[cools] = early
    return time_s
