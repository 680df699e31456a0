"""Consumer types and plants for the report."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from trasse.design.sheet import Block, Figures, Grid, Note, Style, numbers, words
from trasse.design.stations.coverage import coverage, coverage_blocks, in_order
from trasse.design.stations.curves import curve_chart, curve_notes, needs_of, source_of, supply_of
from trasse.design.stations.load_charts import heater_blocks, load_diagrams
from trasse.design.stations.part_load import part_load_grid, part_load_notes
from trasse.design.stations.sample import StationSample
from trasse.design.stations.schematic import station_schematic
from trasse.model import units
from trasse.model.consumer_type import ConsumerType
from trasse.model.errors import Progress, no_progress
from trasse.model.fields import Rows, fields_of
from trasse.model.plant import Duty, Plant
from trasse.model.text import mark, tr
from trasse.steady.consumers import Typed
from trasse.steady.network import Network
from trasse.steady.results import Result

_QUARTERS = np.array([1.0, 0.75, 0.5, 0.25, 0.1])


def _input_grids(record: object, names: Iterable[str]) -> Iterator[Grid]:
    for name in names:
        field, rows = fields_of(type(record))[name], getattr(record, name)
        if isinstance(field, Rows) and rows and field.counts_for(record):
            columns = [replace(c, quantity=replace(c.quantity, digits=6)) for c in field.columns]
            yield Grid(tr(field.label), columns, rows)


def type_inputs(template: ConsumerType) -> list[Block]:
    fields = [field for field in fields_of(ConsumerType).values() if field.counts_for(template)]
    given = [
        (tr(field.label), field.show(getattr(template, field.name)), field.unit)
        for field in fields
        if field.name != "name" and not isinstance(field, Rows)
    ]
    tables = _input_grids(template, ("switch_on", "hot_water_curve", "profile", "processes"))
    title = tr("Consumer type: {name}", name=template.name)
    return [Figures(title, given), *tables, *heater_blocks(template)]


def _overview(typed: Typed) -> Grid:
    peaks, heat = typed.peaks, units.HEAT
    parts = (np.ones(len(peaks.number)), peaks.dwellings, *peaks.loads, peaks.loads.total_w)
    sums = np.array([np.bincount(peaks.number, part) for part in parts]).T
    station = fields_of(ConsumerType)["station"]
    rows = [
        [template.name, station.show(template.station), *figures]
        for template, figures in zip(peaks.templates, sums.tolist(), strict=True)
    ]
    columns = [
        words(mark("Type")),
        words(mark("Station")),
        numbers(mark("Consumers"), units.COUNT),
        numbers(mark("Dwellings"), units.COUNT),
        numbers(mark("Heating"), heat),
        numbers(mark("Hot water"), heat),
        numbers(mark("Processes"), heat),
        numbers(mark("In all"), heat),
    ]
    total = [tr("Sum of the peaks"), "", *sums.sum(axis=0).tolist()]
    return Grid("", columns, [*rows, total], {len(rows): Style.TOTAL})


def _station_blocks(network: Network, sample: StationSample) -> list[Block]:
    blocks: list[Block] = [station_schematic(sample)]
    text = tr("Its largest consumer, {id}, with all its peaks at once.", id=sample.consumer.id)
    if source := source_of(network, sample.consumer.id):
        supply = supply_of(source, network.project.settings, sample.template.room_c)
        text += " " + tr("At part load it gets the supply of {id}, without losses.", id=source.id)
        blocks += [part_load_grid(sample, supply, _QUARTERS), *part_load_notes(sample, supply)]
    return [*blocks, Note(text)]


def type_blocks(result: Result, progress: Progress = no_progress) -> list[Block]:
    """Of the types that are in use."""
    network, project = result.network, result.project
    if (typed := network.consumers.typed) is None:
        return []
    blocks: list[Block] = [_overview(typed)]
    for number, template in enumerate(typed.peaks.templates):
        progress(number / len(typed.peaks.templates))
        blocks += type_inputs(template)
        if template.is_detailed:
            loads_w = np.where(typed.peaks.number == number, typed.peaks.loads.total_w, -1)
            largest = project.consumers[result.consumers.ids[typed.rows[loads_w.argmax()]]]
            blocks += _station_blocks(network, StationSample(largest, project.settings.reliability))
        blocks += load_diagrams(template)[:1]
    return blocks


def plant_grid(plants: Iterable[Plant]) -> Grid:
    fields = fields_of(Plant)
    columns = [
        words(mark("Plant")),
        words(mark("Duty")),
        numbers(mark("Order"), units.COUNT),
        numbers(mark("Output limit"), units.HEAT),
        numbers(mark("Set supply"), units.TEMPERATURE),
        numbers(mark("Supply limit"), units.TEMPERATURE),
        words(mark("At its limit")),
    ]
    rows = [
        (
            plant.id,
            fields["mode"].show(plant.mode),
            plant.order if fields["order"].counts_for(plant) else None,
            plant.max_heat_w,
            plant.supply_c,
            plant.max_supply_c,
            tr("supply falls")
            * (plant.lowers_supply and fields["lowers_supply"].counts_for(plant)),
        )
        for plant in plants
    ]
    return Grid("", columns, rows)


def curve_blocks(network: Network, plants: Iterable[Plant]) -> Iterator[Block]:
    for plant in plants:
        if plant.heating_curve and not network.project.settings.cooling:
            needs, (grid,) = needs_of(network, plant), _input_grids(plant, ["heating_curve"])
            yield replace(grid, title=tr("Heating curve of {id}", id=plant.id))
            yield curve_chart(plant, needs)
            yield from curve_notes(plant, needs)


def plant_blocks(result: Result, progress: Progress = no_progress) -> list[Block]:
    """Unless no plant has a curve, a limit or a turn."""
    plants = in_order(result.project)
    is_limited = any(p.max_heat_w is not None or p.mode is Duty.IN_TURN for p in plants)
    if not (is_limited or any(plant.heating_curve or plant.max_supply_c for plant in plants)):
        return []
    blocks = [plant_grid(plants), *curve_blocks(result.network, plants)]
    return blocks + (coverage_blocks(coverage(result.project, progress)) if is_limited else [])
