"""The pressure diagram as a chart, in metres and bar."""

import math

import numpy as np

from trasse.design.chart import Axis, Chart, Series, Span, round_step
from trasse.design.profile import Profile
from trasse.model import units
from trasse.model.text import tr
from trasse.model.units import ATMOSPHERE_PA
from trasse.physics.arrays import Floats
from trasse.steady.limit_checks import NEGLIGIBLE_PA


def pressure_chart(profile: Profile) -> Chart:
    x, terrain_pa = profile.chainage_m, profile.terrain_pa
    if len(x) == 1:  # the consumer stands at the plant
        x, terrain_pa = np.array([0.0, 1.0]), np.zeros(2)

    def line(local_pa: Floats | float) -> Floats:
        return (local_pa + terrain_pa) / 1e5

    supply, back = line(profile.supply_pa), line(profile.return_pa)
    rest = units.PRESSURE.text(profile.rest_pa[0])
    ratings = "/".join(f"{(p - ATMOSPHERE_PA) / 1e5:g}" for p in np.unique(profile.rating_pa))
    lines = (
        Series(tr("Supply"), x, supply, "supply", 0.6, has_dots=True),
        Series(tr("Return"), x, back, "return_", 0.6, (5, 1.5), has_dots=True),
        Series(tr("At rest"), x, line(profile.rest_pa), "good", 0.3, (12, 3, 1, 3), note=rest),
        Series(
            tr("Boiling"),
            x,
            line(profile.boiling_pa),
            "warning",
            0.4,
            (1, 2),
            note=tr("of the supply"),
        ),
        Series(tr("Terrain"), x, line(0.0), "terrain", 0.3, is_ground=True),
    )
    rating = Series(
        tr("Rating"),
        np.repeat(x, 2)[1:-1],
        (np.repeat(terrain_pa, 2)[1:-1] + np.repeat(profile.rating_pa, 2)) / 1e5,
        "muted",
        0.4,
        (8, 2, 1, 2, 1, 2),
        note=f"PN {ratings}",
    )
    return Chart(
        Axis(tr("Distance along the route, m"), 0.0, max(float(x[-1]), 1.0)),
        _pressure_axis(np.concatenate([series.y for series in lines]), rating.y),
        (*lines, rating),
        _spans(profile, float(x[-1]), supply, back),
    )


def _pressure_axis(lines: Floats, rating: Floats) -> Axis:
    low, high = float(lines.min()), float(lines.max())
    step = round_step(max(high - low, 0.5) / 12)
    above_lines = (math.ceil(high / step + 0.3) + 0.5) * step
    below_rating = (math.floor(rating.min() / step + 0.1) - 0.5) * step
    is_far = below_rating - above_lines > 0.4 * (high - low)
    return Axis(
        tr("Pressure at plant height, bar(a)"),
        math.floor(min(low, rating.min()) / step - 0.25) * step,
        math.ceil(max(high, rating.max()) / step + 0.25) * step,
        (above_lines, below_rating) if is_far else None,
    )


def _spans(profile: Profile, end_m: float, supply: Floats, back: Floats) -> tuple[Span, ...]:
    got, bar = profile.result.consumers[profile.consumer], units.DIFFERENTIAL.text
    head = tr("Pump head {head}", head=bar(profile.supply_pa[0] - profile.return_pa[0]))
    needs = bar(got["dp_pa"] - got["surplus_pa"])
    differential = tr("Δp {dp}, needs {needs}", dp=bar(got["dp_pa"]), needs=needs)
    colour = "error" if got["surplus_pa"] < -NEGLIGIBLE_PA else "text"
    return (
        Span(head, 0.0, float(back[0]), float(supply[0])),
        Span(differential, end_m, float(back[-1]), float(supply[-1]), colour),
    )
