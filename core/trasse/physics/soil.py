"""Steady conduction in the soil around buried pipes.

Pipes are line sources. `x_m` is the distance to the side of one, and depths are from the surface.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats

SURFACE_FILM_W_M2_K = 14.6
_LAST_EXPONENT = 28.0  # a term of exp(−28) is below 1e-12


class Soil(NamedTuple):
    """Without groundwater the film counts as more soil, and a source has a mirror image above that
    (EN 13941). With it, Faxén's series for pipes that repeat every `period_m` (Glück 1985,
    eqs. 2.2-44 to 49)."""

    conductivity_w_m_k: float
    film_w_m2_k: float = SURFACE_FILM_W_M2_K
    groundwater_m: float | None = None
    groundwater_film_w_m2_k: float = 1e4
    period_m: float = 100.0

    def deepened(self, depth_m: float) -> float:
        return depth_m + self.conductivity_w_m_k / self.film_w_m2_k

    def groundwater_share(self, depth_m: ArrayLike) -> Floats:
        """Its weight in the undisturbed soil's temperature; the rest is the air's (eq. 2.2-57)."""
        depth_m = np.asarray(depth_m, float)
        if self.groundwater_m is None:
            return 0 * depth_m
        film_m = self.conductivity_w_m_k / self.groundwater_film_w_m2_k
        return (depth_m + self.deepened(0.0)) / self.deepened(self.groundwater_m + film_m)

    def own_m_k_w(self, axis_m: float, radius_m: float, is_alone: bool = False) -> float:
        """From a casing to the undisturbed soil. For one that `is_alone` without groundwater,
        Krischer's exact form (eq. 2.2-43)."""
        if self.groundwater_m is not None:
            shape = math.log(self.period_m / (2 * math.pi * radius_m))
            shape += float(self._reflected(axis_m, np.zeros(()), np.zeros(())))
        elif is_alone:
            shape = math.acosh(self.deepened(axis_m) / radius_m)
        else:
            shape = math.log(2 * self.deepened(axis_m) / radius_m)
        return shape / (2 * math.pi * self.conductivity_w_m_k)

    def warming_m_k_w(
        self, axis_m: float, x_m: ArrayLike, depth_m: ArrayLike, alone_radius_m: float = 0.0
    ) -> Floats:
        """By how much a W/m warms points outside the casing. With the radius of a pipe that lies
        alone, Krischer's field (eq. 2.2-39)."""
        x, y = np.asarray(x_m, float), np.asarray(depth_m, float) - axis_m
        if self.groundwater_m is None:
            deep_m = self.deepened(axis_m)
            source_m = math.sqrt(deep_m**2 - alone_radius_m**2)
            shape = np.log(np.hypot(x, y + deep_m + source_m) / np.hypot(x, y + deep_m - source_m))
        else:  # the source's own terms converge slowly, and are summed in closed form
            turn = math.pi / self.period_m
            shape = -np.log(2 * np.hypot(np.sinh(turn * y), np.sin(turn * x)))
            shape = shape + self._reflected(axis_m, x, y)
        return np.asarray(shape / (2 * math.pi * self.conductivity_w_m_k))

    def _reflected(self, axis_m: float, x: Floats, y: Floats) -> Floats:
        """What the surface and the groundwater add, `y` below the axis."""
        assert self.groundwater_m is not None
        own, above_m, below_m = self.conductivity_w_m_k, axis_m, self.groundwater_m - axis_m
        films = (self.film_w_m2_k, self.groundwater_film_w_m2_k)
        up, down = 1 / (1 / films[0] + above_m / own), 1 / (1 / films[1] + below_m / own)
        total = math.pi / self.period_m * (2 * own - (down - up) * y) / (up + down) + 0 * x
        step = 2 * math.pi / self.period_m
        s = np.arange(1, math.ceil(_LAST_EXPONENT / (step * min(above_m, below_m))) + 1)
        k = step * s
        at_top, at_bottom = ((own * k - film) / (own * k + film) for film in films)
        top, bottom = at_top * np.exp(-2 * k * above_m), at_bottom * np.exp(-2 * k * below_m)
        deep = y[..., None]
        waves = at_top * (1 + bottom) * np.exp(-k * (2 * above_m + deep))
        waves += at_bottom * (1 + top) * np.exp(-k * (2 * below_m - deep))
        waves /= s * (1 - top * bottom)
        return np.asarray(total + np.einsum("...s,...s->...", np.cos(k * x[..., None]), waves))
