"""The schedule for the day, and what charging asks of the plant."""

import numpy as np

from trasse.design.chart import Axis, Chart
from trasse.design.heat_storage.capacity_sheet import figure_row
from trasse.design.heat_storage.day import ENDS_H, MIDDLES_H, STEP_S
from trasse.design.heat_storage.figures import (
    DASHED,
    DOTTED,
    ENERGY,
    KWH,
    MINUTES,
    Curve,
    curves_chart,
    feed_grid,
    step_chart,
)
from trasse.design.heat_storage.replay import LEVEL_DAY
from trasse.design.heat_storage.schedule import Schedule
from trasse.design.heat_storage.study import StorageStudy
from trasse.design.loads.day import clock
from trasse.design.sheet import Block, Figures, Grid, Note, numbers, words
from trasse.model import units
from trasse.model.errors import InputError
from trasse.model.text import mark, tr
from trasse.physics import water
from trasse.physics.charging import SupplyStep, feed_states
from trasse.physics.loads import DAY_H
from trasse.physics.stations import IF97
from trasse.transient.transport import transport_of

_MIXED = mark(
    "Each line counts as mixed at once, and the losses are the calculated ones. Real water moves "
    "in fronts, so check the schedule in the simulation before a plant is ordered on it."
)
_SURPLUSES = (0.02, 0.05, 0.1, 0.2)
_SPARE_OUTPUT = 1.1


def day_chart(schedule: Schedule, label: str, quantity: units.Quantity, *curves: Curve) -> Chart:
    across = Axis(tr("Time of day, h"), 0, DAY_H)
    shaded = (tr("Supply set to charge"), schedule.is_charging.astype(float))
    return curves_chart(across, MIDDLES_H, label, quantity, curves, shaded)


def _period_grid(schedule: Schedule) -> Grid:
    columns = (
        words(tr("Charging from")),
        words(tr("Fullest at")),
        numbers(tr("Supply then"), units.TEMPERATURE),
        numbers(tr("Charging time"), MINUTES),
        words(tr("Peak from")),
        words(tr("Peak to")),
        words(tr("Usual again at")),
    )
    rows = []
    for steps in schedule.periods():
        supply_c = schedule.run.supply_c[steps]
        fullest = int(np.argmax(supply_c >= supply_c.max() - 0.02))
        over = steps[schedule.load_w[steps] > schedule.output_w]
        rows.append(
            (
                clock(ENDS_H[steps[0]] - STEP_S / 3600),
                clock(ENDS_H[steps[fullest]]),
                float(supply_c.max()),
                (fullest + 1) * STEP_S / 60,
                clock(ENDS_H[over[0]] - STEP_S / 3600) if len(over) else "",
                clock(ENDS_H[over[-1]]) if len(over) else "",
                clock(ENDS_H[steps[-1]]),
            )
        )
    return Grid(tr("Charging times"), columns, rows)


def peak_blocks(study: StorageStudy) -> list[Block]:
    if (schedule := study.schedule) is None:
        return [Note(tr(LEVEL_DAY))]
    usual_w, run, usual_c = float(schedule.usual_w.max()), schedule.run, study.states.usual_c
    more_kwh = float((run.feed_w - schedule.usual_w).sum()) * STEP_S / 3.6e6
    figures = [
        figure_row(tr("Peak load with losses"), units.HEAT, schedule.load_w.max()),
        figure_row(tr("Plant's peak at a constant supply"), units.HEAT, usual_w),
        figure_row(tr("Smallest output with storage"), units.HEAT, schedule.smallest_w),
        figure_row(tr("Charging cuts the peak by"), units.PERCENT, schedule.cut_w / usual_w),
    ]
    blocks: list[Block] = []
    if not schedule.is_enough:
        text = tr(
            "An output of {output} is too small: the store runs out, and the supply falls below "
            "{usual:g} °C. The charts only sketch by how much.",
            output=units.HEAT.text(schedule.output_w),
            usual=usual_c,
        )
        blocks.append(Note(text, is_warning=True))
    elif not schedule.is_charging.any():
        blocks.append(Note(tr("This output covers the day without any charging.")))
    else:
        figures.append(figure_row(tr("More heat fed in a day"), KWH, more_kwh))
    if schedule.short_w > 1e-3 * usual_w:
        text = tr(
            "At the usual supply, consumers get up to {heat} less than they ask for, as at their "
            "flow limits. The load counts what they get.",
            heat=units.HEAT.text(schedule.short_w),
        )
        blocks.append(Note(text))
    blocks = [
        Figures(tr("Shaving the peak"), figures),
        *blocks,
        day_chart(
            schedule,
            tr("Heat"),
            units.HEAT,
            Curve(tr("Plant, with storage"), run.feed_w, "accent", 0.6),
            Curve(tr("At a constant supply"), schedule.usual_w, "muted", 0.3, DASHED),
            Curve(tr("Load with losses"), schedule.load_w, "text", 0.3),
        ),
    ]
    if schedule.is_enough and schedule.is_charging.any():
        blocks.append(_period_grid(schedule))
    supply = day_chart(
        schedule,
        tr("Supply"),
        units.TEMPERATURE,
        Curve(tr("Mean of the line"), run.supply_c, "supply", 0.6),
        Curve(tr("Charged"), study.charge.supply_c, "muted", 0.3, DASHED),
        Curve(tr("Usual"), usual_c, "muted", 0.3, DOTTED),
    )
    return [*blocks, supply, Note(tr(_MIXED))]


def schedule_grid(study: StorageStudy, schedule: Schedule) -> Grid:
    """Every step, by the time at which it ends."""
    columns = [
        numbers("", units.COUNT, "time_s"),
        numbers("", units.HEAT, "load_kw"),
        numbers("", units.HEAT, "usual_output_kw"),
        numbers("", units.HEAT, "output_kw"),
        numbers("", units.TEMPERATURE, "set_supply_c"),
        numbers("", units.TEMPERATURE, "mean_supply_c"),
        numbers("", units.MASS_FLOW, "bypass_kg_s"),
    ]
    values = [
        (3600 * ENDS_H).round(),
        schedule.load_w,
        schedule.usual_w,
        schedule.run.feed_w,
        np.where(schedule.is_charging, study.charge.supply_c, study.states.usual_c),
        schedule.run.supply_c,
        sum(map(schedule.bypass_kg_s, study.flows_kg_s), 0 * ENDS_H),
    ]
    return Grid("", columns, np.transpose(values).tolist())


def step_blocks(study: StorageStudy) -> list[Block]:
    states, got = study.states, study.mean.usual.plants[study.states.plant.id]
    usual, raised, charged = study.mean
    ways = transport_of(usual)
    is_own = states.points[usual.network.consumers.node]
    stairs = ways.stairs.of(ways.supply_s, ways.flow_kg_s * is_own).merged(200)
    if not len(stairs.time_s):
        return [Note(tr("No consumer draws the plant's own water."))]
    back, before, after = water.enthalpy_j_kg(
        [got["return_c"], states.usual_c, study.charge.supply_c]
    )
    arrived = np.append(0.0, stairs.reached_kg_s / stairs.reached_kg_s[-1]).repeat(2)[:-1]
    time_s = np.append(0.0, stairs.time_s.repeat(2))
    step = SupplyStep(got["heat_w"], float((before - back) / (after - back)), time_s, arrived)
    stored_j = [
        sum(states.gained_j(line, usual, result) for line in (0, 1)) for result in (raised, charged)
    ]
    figures = [
        figure_row(tr("Load before it"), units.HEAT, step.load_w),
        figure_row(tr("Output just after it"), units.HEAT, float(step.feed_w[0])),
        figure_row(tr("Above the load by"), units.PERCENT, 1 / step.flow_share - 1),
        figure_row(tr("It reaches the last consumer after"), MINUTES, time_s[-1] / 60),
        figure_row(tr("Stored by then, in the water alone"), ENERGY, step.stored_j),
    ]
    columns = [
        numbers(tr("Surplus"), units.PERCENT),
        numbers(tr("Output"), units.HEAT),
        numbers(tr("Without bypasses"), MINUTES),
        numbers(tr("With bypasses"), MINUTES),
    ][: 4 if study.flows_kg_s else 3]
    rows = [
        (more, (1 + more) * step.load_w, *(max(j, 0) / (more * step.load_w) / 60 for j in stored_j))
        for more in _SURPLUSES
        if more < 1 / step.flow_share - 1 or more == _SURPLUSES[0]
    ]
    return [
        Figures(tr("A step of the supply, near the day's mean load"), figures),
        step_chart(step),
        Grid(tr("A ramp instead: the time to charge"), columns, [r[: len(columns)] for r in rows]),
        Note(tr("A ramp takes the store of water and walls over the plant's surplus.")),
    ]


def plant_blocks(study: StorageStudy) -> list[Block]:
    states, setup, got = (
        study.states,
        study.states.setup,
        study.mean.usual.plants[study.states.plant.id],
    )
    planned_w = study.schedule.output_w if study.schedule else setup.output_w or 0.0
    is_planned = planned_w > 1.001 * got["heat_w"]
    most_w = planned_w if is_planned else _SPARE_OUTPUT * got["heat_w"]
    charged = study.mean.charged
    bypassed_kg_s = float(charged.plants.mass_flow_kg_s[states.row]) if study.flows_kg_s else None
    temperatures_c = (got["return_c"], states.usual_c, study.charge.supply_c)
    feed = feed_states(got["heat_w"], most_w, temperatures_c, bypassed_kg_s, IF97)
    try:
        grid = feed_grid(feed, setup.feed, setup.primary_c, setup.primary_flow_kg_s, IF97)
    except InputError as error:
        return [Note(str(error), is_warning=True)]
    text = tr("Near the day's mean load, with the planned output for charging.")
    if not is_planned:
        text = tr("Near the day's mean load, with 10 % more output for charging.")
    if grid.styles:
        text += " " + tr("The bold state sizes the station; the peak load may ask for more.")
    return [grid, Note(text)]
