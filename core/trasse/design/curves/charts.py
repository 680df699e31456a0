"""Operating curves as charts."""

from collections.abc import Sequence

import numpy as np

from trasse.design.chart import Area, Axis, Chart, Label, Series, padded
from trasse.design.curves.records import Measured
from trasse.design.curves.study import CurveStudy, Run
from trasse.model import units
from trasse.model.plant import Plant
from trasse.model.text import tr
from trasse.physics.arrays import Floats, column

SHARE = units.Quantity("%", -2, 0)
_MOST_COST_CURVES = 5


def _chart(x: Axis, series: Sequence[Series], area: Area, labels: Sequence[Label] = ()) -> Chart:
    values = np.concatenate([area.low, area.high, *(one.y for one in series)])
    y = padded(tr("Temperature, °C"), (np.nanmin(values) - 1, np.nanmax(values)))
    return Chart(x, y, tuple(series), areas=(area,), labels=tuple(labels))


def _allowed(study: CurveStudy, x: Floats) -> Area:
    order, lowest_c = np.argsort(x, kind="stable"), column(study.optima, "lowest_c")
    highest_c = np.full(len(x), study.bench.highest_c)
    return Area(tr("Within the limits"), x[order], lowest_c[order], highest_c, "good")


def _over_load(study: CurveStudy, series: Sequence[Series], labels: Sequence[Label] = ()) -> Chart:
    most = max(100.0, *(float(np.nanmax(one.x)) for one in series if len(one.x)))
    x = Axis(tr("Load, %"), 0, 5 * float(np.ceil(most / 5 - 0.01)))
    return _chart(x, series, _allowed(study, 100 * study.load), labels)


def _sorted(study: CurveStudy, values: Floats) -> tuple[Floats, Floats]:
    order = np.argsort(study.load, kind="stable")
    return 100 * study.load[order], values[order]


def _optimum(study: CurveStudy) -> Series:
    x, y = _sorted(study, study.optimum.of("supply_c"))
    return Series(study.optimum.name, x, y, "supply", 0.5, has_dots=True)


def optimum_chart(study: CurveStudy) -> Chart:
    def line(run: Run, colour: str, dashes: tuple[float, ...]) -> Series:
        return Series(run.name, *_sorted(study, run.of("supply_c")), colour, 0.35, dashes)

    series = [_optimum(study), line(study.own, "text", (5, 3))]
    if study.corrected:
        series.append(line(study.corrected, "warning", (6, 2, 1, 2)))
    back = _sorted(study, study.optimum.of("return_c"))
    return _over_load(study, [*series, Series(tr("Return"), *back, "return_", dashes=(1, 2))])


def curve_chart(study: CurveStudy, plant: Plant) -> Chart:
    """Over the outdoor temperature, with this plant's heating curve first."""
    outdoor_c = np.array([optimum.load.outdoor_c for optimum in study.optima])
    own_c = [point[0] for point in plant.heating_curve or ()]
    x = padded(tr("Outdoor, °C"), [outdoor_c.min() - 1, outdoor_c.max(), *own_c])

    def line(name: str, curve: object, colour: str, width: float, *dashes: float) -> Series:
        points = np.array(curve or [(x.low, plant.supply_c)], float)
        at_c = np.concatenate(([x.low], points[:, 0], [x.high]))
        return Series(name, at_c, np.interp(at_c, *points.T), colour, width, dashes)

    series = [
        line(study.own.name, plant.heating_curve, "text", 0.5),
        line(study.optimum.name, study.optimum.curve, "supply", 0.4, 5, 2),
        line(study.straight.name, study.straight.curve, "accent", 0.3, 1, 2),
    ]
    if run := study.corrected:
        series.append(line(run.name, run.curve, "warning", 0.3, 6, 2, 1, 2))
    return _chart(x, series, _allowed(study, outdoor_c))


def cost_chart(study: CurveStudy) -> Chart | None:
    """What other supplies cost beyond the optimum, for a few loads that leave a choice."""
    free = [row for row, one in enumerate(study.optima) if len(one.cost_curve()[0]) > 2]
    if not free:
        return None
    series, labels = [], []
    picks = np.unique(np.linspace(0, len(free) - 1, _MOST_COST_CURVES).round().astype(int))
    for row in (free[pick] for pick in picks):
        x, y = study.optima[row].cost_curve()
        series.append(Series("", x, y, "muted"))
        labels.append(
            Label(tr("{share} load", share=SHARE.text(study.load[row])), x[::-1], y[::-1])
        )
    best = [study.optima[row].best for row in free]
    x, y = column(best, "supply_c"), column(best, "cost")
    series.append(Series(study.optimum.name, x, y, "supply", 0.6, is_points=True))
    currency = study.project.cost_setup.currency
    return Chart(
        padded(tr("Supply, °C"), np.concatenate([one.x for one in series])),
        padded(tr("Cost, {unit}/h", unit=currency), np.concatenate([one.y for one in series])),
        tuple(series),
        labels=tuple(labels),
    )


def stage_chart(study: CurveStudy) -> Chart:
    """At a change-over, the larger set starts with the spread that its flow leaves."""
    stages, run, highest_c = study.stages, study.staged, study.bench.highest_c
    x, supply_c = _sorted(study, run.of("supply_c"))
    running = _sorted(study, np.array(stages.running, float))[1]
    return_c, lowest_c = (
        _sorted(study, values)[1]
        for values in (run.of("return_c"), column(study.optima, "lowest_c"))
    )
    points, labels = list[tuple[float, float]](), []
    for number, (share, up_to) in enumerate(zip(stages.shares, 100 * stages.up_to, strict=True)):
        if (own := running == number).any():
            points += zip(x[own], supply_c[own], strict=True)
            labels.append(Label(tr("{share} flow", share=SHARE.text(share)), x[own], supply_c[own]))
        if number + 1 < len(stages.shares) and not np.isnan(up_to):
            back_c = float(np.interp(up_to, x, return_c))
            next_c = back_c + (highest_c - back_c) * share / stages.shares[number + 1]
            points += [(up_to, highest_c), (up_to, max(next_c, np.interp(up_to, x, lowest_c)))]
    saw_x, saw_y = np.array(points).T
    saw = Series(run.name, saw_x, saw_y, "accent", 0.5, (6, 1.5))
    return _over_load(study, [saw, _optimum(study)], labels)


def record_chart(study: CurveStudy, measured: Measured) -> Chart:
    x, y = 100 * measured.load, measured.supply_c
    best = [band[0] for band in measured.bands if measured.can_tell(band)]
    series = [
        Series(tr("Cheapest record"), x[best], y[best], "accent", 0.8, is_points=True),
        Series(tr("Records"), x, y, "muted", 0.3, is_points=True),
        _optimum(study),
    ]
    return _over_load(study, series)
