"""Loss coefficients of fittings, as formulas and as interpolated tables.

A table holds its edge values outside its range. `model.fitting_laws` has the ranges as data, so
that the caller can report leaving them.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from trasse.physics.arrays import Floats
from trasse.physics.friction import LAMINAR_BELOW_RE, TURBULENT_FROM_RE


def interpolate(x: ArrayLike, xs: Sequence[float], values: Sequence[float]) -> Floats:
    return np.asarray(np.interp(np.asarray(x, float), xs, values))


def interpolate_rows(
    x: ArrayLike,
    y: ArrayLike,
    xs: Sequence[float],
    ys: Sequence[float],
    rows: Sequence[Sequence[float]],
) -> Floats:
    """Bilinear, in a table with one row for each of `xs` and one column for each of `ys`."""
    weights = np.eye(len(xs)).tolist()
    parts = [
        interpolate(x, xs, weight) * interpolate(y, ys, row)
        for weight, row in zip(weights, rows, strict=True)
    ]
    return np.asarray(sum(parts))


def sudden_expansion(area_ratio: Floats, reynolds: Floats) -> Floats:
    """Borda-Carnot (Glück 1988, eq. 4.52), plus what Lang and Detert (2004, fig. 2.5) list on top
    of it below Re 4000. Their table ends at a ratio of 0.6; the excess then fades to no step.

    >>> sudden_expansion(np.array([0.2, 0.2]), np.array([1e5, 1e3])).round(2).tolist()
    [0.64, 1.6]
    """
    table = np.array(
        [
            (3.1, 1.7, 1.65, 2.0, 1.6, 1.0, 0.81),
            (3.1, 1.4, 1.3, 1.6, 1.25, 0.7, 0.64),
            (3.1, 1.2, 1.1, 1.3, 0.95, 0.6, 0.5),
            (3.1, 1.1, 1.0, 1.05, 0.8, 0.4, 0.36),
            (3.1, 0.9, 0.75, 0.9, 0.65, 0.3, 0.25),
            (3.1, 0.8, 0.6, 0.6, 0.5, 0.2, 0.16),
            (0, 0, 0, 0, 0, 0, 0),
        ]
    )
    excess = interpolate_rows(
        area_ratio,
        np.log(reynolds),
        (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 1.0),
        np.log([10, 100, 200, 1000, 2000, 3000, 4000]).tolist(),
        (table - table[:, -1:]).tolist(),
    )
    return (1 - area_ratio) ** 2 + excess


def _jet_widening(area_ratio: Floats) -> Floats:
    """1/μ: the opening over the narrowest section of the jet behind it (Glück 1988, eq. 4.57)."""
    return 1 + 0.707 * np.sqrt(1 - area_ratio)


def sudden_contraction(area_ratio: Floats) -> Floats:
    """On the velocity in the narrow pipe (Glück 1988, eq. 4.56)."""
    return (_jet_widening(area_ratio) - 1) ** 2


def reducer(area_ratio: Floats, angle_deg: Floats) -> Floats:
    """By the full angle of the cone (Idelchik, as given by Lang and Detert 2004, 2.2.2)."""
    sharpness = np.clip((angle_deg - 60) / 120, 0, 1)
    gentle = np.where(angle_deg <= 15, 0.09, np.where(angle_deg <= 40, 0.04, 0.06))
    return gentle + sharpness * (sudden_contraction(area_ratio) - gentle)


def diffuser(area_ratio: Floats, angle_deg: Floats, friction: Floats, shock: float) -> Floats:
    """A cone (`shock` 3.2) or a square pyramid (4.0), on the inlet velocity.

    PipePlanner (2019, segment 4) halves the wall friction of the pyramid. Integrating it gives
    the same as for the cone, which is used here.
    """
    half: Floats = np.radians(angle_deg) / 2
    wall: Floats = friction * (1 - area_ratio**2) / (8 * np.sin(half))
    return _diffuser_shock(area_ratio, half, shock) + wall


def flat_diffuser(
    area_ratio: Floats, angle_deg: Floats, friction: Floats, height_over_width: Floats
) -> Floats:
    half: Floats = np.radians(angle_deg) / 2
    walls = height_over_width * (1 - area_ratio) + 0.5 * (1 - area_ratio**2)
    wall: Floats = friction * walls / (4 * np.sin(half))
    return _diffuser_shock(area_ratio, half, 3.2) + wall


def _diffuser_shock(area_ratio: Floats, half_angle: Floats, shock: float) -> Floats:
    """Never more than that of a sudden step, which the formula exceeds beyond its range."""
    return np.asarray(np.minimum(shock * np.tan(half_angle) ** 1.25, 1.0) * (1 - area_ratio) ** 2)


def orifice(opening_ratio: Floats) -> Floats:
    """Sharp-edged, on the pipe velocity; the permanent loss (Glück 1988, eq. 4.62).

    >>> orifice(np.array([0.1, 0.5])).round(1).tolist()
    [246.7, 4.0]
    """
    return np.square(_jet_widening(opening_ratio) / opening_ratio - 1)


def orifice_opening_ratio(zeta: Floats) -> Floats:
    """The inverse of `orifice`, in closed form (eqs. 4.70 to 4.72)."""
    b, c = 1 + np.sqrt(zeta), 0.707**2
    half = (2 * b - c) / (2 * b * b)
    return np.asarray(half + np.sqrt(half * half - (1 - c) / (b * b)))


def inlet_behind_orifice(opening_ratio: Floats) -> Floats:
    """(x/0.6 − 1)² fits PipePlanner's table (2019, segment 1), which has 0.5 without a plate."""
    return np.maximum((1 / (0.6 * opening_ratio) - 1) ** 2, 0.5)


def kinetic_energy_factor(exponent: Floats, is_slot: bool = False) -> Floats:
    """Of a turbulent profile w ∝ y^(1/n) (PipePlanner 2019, segment 2).

    >>> kinetic_energy_factor(np.array([7.0])).round(3).tolist()
    [1.058]
    """
    n = exponent
    if is_slot:
        return (n + 1) ** 3 / (n * n * (n + 3))
    return (2 * n + 1) ** 3 * (n + 1) ** 3 / (4 * n**4 * (2 * n + 3) * (n + 3))


def outlet(reynolds: Floats, friction: Floats, is_slot: bool) -> Floats:
    """The jet's whole kinetic energy is lost. n = 1/√λ is Glück's eq. 1.21."""
    laminar = interpolate(reynolds, (LAMINAR_BELOW_RE, TURBULENT_FROM_RE), (1, 0))
    turbulent = kinetic_energy_factor(1 / np.sqrt(np.minimum(friction, 0.25)), is_slot)
    return laminar * (1.55 if is_slot else 2.0) + (1 - laminar) * turbulent


def power_law(points: Sequence[Sequence[float]]) -> tuple[float, float]:
    """a and n of the y = a·xⁿ that fits best on logarithmic axes; n is 2 for a single point."""
    x, y = np.log(np.array(points, float)).T
    exponent = float(np.polyfit(x, y, 1)[0]) if len(x) > 1 else 2.0
    return float(np.exp(np.mean(y - exponent * x))), exponent
