"""A plant's heating curve, and what the buildings need of it."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import cycle

import numpy as np

from trasse.design.chart import Axis, Chart, Label, Series
from trasse.design.sheet import Note
from trasse.design.stations.part_load import DASHED, DOTTED, Supply
from trasse.design.stations.sample import StationSample
from trasse.model.consumer_type import ConsumerType, Station, Table
from trasse.model.elements import WATER_RANGE_C, Consumer, Demand
from trasse.model.equipment import Substation
from trasse.model.errors import InputError
from trasse.model.plant import Plant
from trasse.model.project import ref_of
from trasse.model.settings import Settings
from trasse.model.text import mark, tr
from trasse.physics.arrays import Floats, Ints
from trasse.steady.network import Network

_USUAL_FLOOR_C = 65.0
_MARGIN_K = 5.0
_MOST_BUILDINGS = 5
_PATTERNS = (DOTTED, (9.0, 2.0, 1.5, 2.0), (3.0, 3.0))


def supply_over(source: Plant | Substation, outdoor_c: Floats) -> Floats:
    """By its heating curve, and within its limit."""
    if isinstance(source, Substation):
        return np.full(len(outdoor_c), source.supply_c)
    curve_c = [source.supply_at(value) for value in outdoor_c.tolist()]
    return np.minimum(curve_c, source.max_supply_c or np.inf)


def supply_of(source: Plant | Substation, settings: Settings, room_c: float) -> Supply:
    """Over the load of buildings that stop heating at this outdoor temperature."""
    return lambda share: supply_over(source, room_c - share * (room_c - settings.outdoor_c))


def source_of(network: Network, consumer: str | None = None) -> Plant | Substation | None:
    """That which holds the pressure for a consumer; else the first plant that holds any."""
    project = network.project
    if consumer and consumer in project.consumers:
        node = network.consumers.node[list(project.consumers).index(consumer)]
        if network.reached[node]:
            return network.sources[int(network.holder[node])]
    return network.sources[network.main_plant(None)] if project.plants else None


def with_curve(plant: Plant, curve: Table | None, settings: Settings) -> Plant:
    """Its set supply follows the curve at the design outdoor temperature."""
    curved = replace(plant, heating_curve=curve)
    return replace(curved, supply_c=round(curved.supply_at(settings.outdoor_c), 2))


def with_supply(plant: Plant, supply_c: float, settings: Settings) -> Plant:
    """Its curve is stretched above its floor to meet the set supply; or shifted, if that fails."""
    if plant.heating_curve is None:
        return replace(plant, supply_c=supply_c)
    outdoors_c, supplies_c = np.array(plant.heating_curve, float).T
    floor_c, before_c = supplies_c.min(), plant.supply_at(settings.outdoor_c)
    if min(before_c, supply_c) > floor_c + 1:
        supplies_c = floor_c + (supplies_c - floor_c) * (supply_c - floor_c) / (before_c - floor_c)
    else:
        supplies_c += supply_c - before_c
    supplies_c = supplies_c.clip(*WATER_RANGE_C).round(2)
    moved = with_curve(
        plant, tuple(zip(outdoors_c.tolist(), supplies_c.tolist(), strict=True)), settings
    )
    return replace(moved, supply_c=supply_c) if abs(moved.supply_c - supply_c) < 0.05 else moved


@dataclass(frozen=True)
class Needs:
    """Over `outdoor_c`: the buildings' own curves by type, and the supply with which all get along
    on their design flows. `floors` is what tap water, processes and substations need all year."""

    outdoor_c: Floats
    buildings: dict[str, Floats]
    heating_c: Floats
    floors: dict[str, float]

    @property
    def floor_c(self) -> float:
        return max(self.floors.values(), default=0.0)

    @property
    def supply_c(self) -> Floats:
        return np.maximum(self.heating_c, self.floor_c)


def needs_of(network: Network, plant: Plant) -> Needs:
    """Of the consumers in the plant's network; of each type, its largest. Those without a station
    count as radiators that are designed for the set supply."""
    project, settings = network.project, network.project.settings
    part = network.part[network.plant_node[list(project.plants).index(plant.id)]]
    fed = np.flatnonzero(network.part[network.consumers.node] == part)
    outdoor_c = np.linspace(settings.outdoor_c, settings.room_c, 33)
    buildings, heating_c, floors = {}, np.full(len(outdoor_c), settings.room_c), {}
    for sample in _samples(network, fed, plant.supply_c):
        template = sample.template
        span_k = max(template.room_c - settings.outdoor_c, 1.0)
        share = np.maximum((template.room_c - outdoor_c) / span_k, 1e-3)
        if sample.heating_w:
            heating_c = np.maximum(heating_c, sample.needed_c(share))
        if sample.heating_w and template.has_radiators:
            buildings[template.name] = sample.building(share).supply_c
        if sample.process_w:
            floors[tr("the processes of “{name}”", name=template.name)] = template.network_supply_c
    if typed := network.consumers.typed:
        taps = np.isin(typed.rows, fed) & typed.is_detailed & (typed.peaks.loads.tap_w > 0)
        if taps.any():
            floors[tr("tap water")] = float(typed.design.hot_c[taps].max()) + _MARGIN_K
    for station, node in zip(project.substations.values(), network.substation_node, strict=True):
        if network.part[node] == part:
            approach_k = station.approach_k * (not station.mixes)
            floors[ref_of(station).label] = station.supply_c + approach_k
    return Needs(outdoor_c, buildings, heating_c, floors)


def _assumed(simple: list[Consumer], supply_c: float, room_c: float) -> Iterator[ConsumerType]:
    """Types that stand in for consumers without a station, of which the last is the largest."""
    returns_c = [c.return_c for c in simple if c.mode in (Demand.HEAT_RETURN, Demand.FLOW_RETURN)]
    usual = partial(ConsumerType, tr("Simple consumers, as radiators"), room_c=room_c)
    with suppress(InputError):
        if returns_c:
            yield usual(Station.FIXED_RETURN, supply_c, max(returns_c))
    with suppress(InputError):
        if len(returns_c) < len(simple):
            back_c = supply_c - min(simple[-1].delta_t_k, 0.6 * (supply_c - room_c))
            yield usual(
                Station.DIRECT, supply_c, building_supply_c=supply_c, building_return_c=back_c
            )


def _samples(network: Network, rows: Ints, supply_c: float) -> list[StationSample]:
    """Of the largest of each type. Stations that cannot work have findings of their own."""
    settings, consumers = network.project.settings, list(network.project.consumers.values())
    rising = rows[np.argsort(network.consumers.heat_w[rows])]
    working = (consumers[row] for row in rising[np.isin(rising, network.consumers.detailed)])
    largest = {consumer.template.name: consumer for consumer in working if consumer.template}
    simple = [consumers[row] for row in rising if not consumers[row].is_detailed]
    assumed = (Consumer("-", "-", template=t) for t in _assumed(simple, supply_c, settings.room_c))
    return [StationSample(one, settings.reliability) for one in (*largest.values(), *assumed)]


def proposed_curve(plant: Plant, needs: Needs) -> Table:
    """The steepest straight line from the set supply down to the floor that stays above what the
    buildings need. The floor is 65 °C, or 5 K above what is needed all year."""
    first_c, last_c = needs.outdoor_c[[0, -1]].tolist()
    supply_c = plant.supply_c
    floor_c = float(min(math.ceil(max(_USUAL_FLOOR_C, needs.floor_c + _MARGIN_K)), supply_c))
    wanted_c = needs.heating_c - max(needs.heating_c[0] - supply_c, 0.0)
    wanted_c += np.linspace(0, _MARGIN_K, len(wanted_c))
    binds = np.flatnonzero(wanted_c[1:] > floor_c - _MARGIN_K) + 1
    slopes = (supply_c - wanted_c[binds]) / (needs.outdoor_c[binds] - first_c)
    slope = max(float(slopes.min(initial=(supply_c - needs.heating_c[-1]) / 20)), 0.0)
    if supply_c - slope * (last_c - first_c) >= floor_c:
        return (first_c, supply_c), (
            last_c,
            float(math.ceil(supply_c - slope * (last_c - first_c))),
        )
    knee_c = min(float(math.floor(first_c + (supply_c - floor_c) / slope) + 1), last_c)
    return (first_c, supply_c), (knee_c, floor_c)


def curve_chart(plant: Plant, needs: Needs) -> Chart:
    """With room to move the curve's points."""
    outdoor_c, points = needs.outdoor_c, np.array(plant.heating_curve or [], float).reshape(-1, 2)
    low, high = min([outdoor_c[0], *points[:, 0]]) - 2, max([outdoor_c[-1], *points[:, 0]]) + 2
    ends = np.array([5.0 * math.floor(low / 5), 5.0 * math.ceil(high / 5)])
    x = np.array([ends[0], *points[:, 0], ends[1]])
    curve_c = np.array([plant.supply_at(value) for value in x.tolist()])
    series = [Series(tr("Supply of {id}", id=plant.id), x, curve_c, "supply", 0.7)]
    if plant.max_supply_c is not None:
        limit_c = np.full(2, plant.max_supply_c)
        series.append(Series(tr("Supply limit"), ends, limit_c, "error", 0.4, (12.0, 3.0)))
    if np.ptp(needs.heating_c) or needs.floor_c:
        label = tr("Needed at design flows")
        series.append(Series(label, outdoor_c, needs.supply_c, "text", 0.45, DASHED))
    warmest = sorted(needs.buildings.items(), key=lambda item: -item[1][0])[:_MOST_BUILDINGS]
    looks = zip(("accent", "good", "warning", "terrain", "muted"), cycle(_PATTERNS))
    for (name, supply_c), (colour, dashes) in zip(warmest, looks, strict=False):
        series.append(Series(name, outdoor_c, supply_c, colour, 0.35, dashes))
    values = np.concatenate([one.y for one in series])
    bottom, top = 10 * math.floor(values.min() / 10 - 0.3), 10 * math.ceil(values.max() / 10 + 1)
    across = Axis(tr("Outdoor temperature, °C"), *ends.tolist())
    upwards = Axis(tr("Supply, °C"), min(max(bottom, 20), values.min() // 10 * 10, top - 60), top)
    design_c, height = np.full(2, outdoor_c[0]), np.array([upwards.low, upwards.high])
    series.append(Series("", design_c, height, "muted", 0.2))
    text = tr("Design: {value:g} °C", value=outdoor_c[0])
    design = Label(text, design_c, height[0] + np.ptp(height) * np.array([0.05, 0.95]), "muted")
    return Chart(across, upwards, tuple(series), labels=(design,))


def curve_notes(plant: Plant, needs: Needs) -> list[Note]:
    """Where the curve is capped, leaves the set supply, or lies below what is needed; and what
    sets its floor."""
    texts, design_c = [], float(needs.outdoor_c[0])
    if abs(plant.supply_at(design_c) - plant.supply_c) > 0.1:
        text = mark(
            "The set supply is {set:g} °C, but the curve gives {curve:.1f} °C at {at:g} °C."
        )
        texts.append(tr(text, set=plant.supply_c, curve=plant.supply_at(design_c), at=design_c))
    hottest_c = max([plant.supply_c, *(supply_c for _, supply_c in plant.heating_curve or ())])
    if plant.max_supply_c is not None and hottest_c > plant.max_supply_c:
        texts.append(tr("The supply is capped at {limit:g} °C.", limit=plant.max_supply_c))
    lacking_k = needs.supply_c - supply_over(plant, needs.outdoor_c)
    if lacking_k[worst := int(lacking_k.argmax())] > 0.5:
        text = mark(
            "At {outdoor:.0f} °C outside, the supply lies {lack:.1f} K below what is needed. Flows "
            "then rise above the design flows, or heat is lacking."
        )
        texts.append(tr(text, outdoor=round(needs.outdoor_c[worst]), lack=lacking_k[worst]))
    notes = [Note(text, is_warning=True) for text in texts]
    if needs.floors:
        cause = max(needs.floors, key=needs.floors.__getitem__)
        text = mark("All year, {floor:g} °C should arrive for {cause}.")
        notes.append(Note(tr(text, floor=needs.floor_c, cause=cause)))
    return notes
