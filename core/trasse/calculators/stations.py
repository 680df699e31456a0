"""Consumers' stations and plants at part load."""

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from trasse.calculators.base import TEMPERATURE, Calculator, Outcome, figure, refusal, varied
from trasse.design.chart import Axis, Chart, Series, padded
from trasse.design.sheet import Grid, numbers
from trasse.design.stations.part_load import part_load_charts, part_load_grid, remark_on
from trasse.design.stations.sample import StationSample
from trasse.design.stations.schematic import station_schematic
from trasse.model import units
from trasse.model.consumer_type import ConsumerType, HotWater, Station, Table
from trasse.model.elements import OUTDOOR_RANGE_C, Consumer
from trasse.model.fields import Choice, Number, Record, Rows, declare, fields_of
from trasse.model.settings import Settings
from trasse.model.text import mark, tr
from trasse.physics.arrays import Floats
from trasse.physics.stations import IF97, constant_capacity

_OF_TYPE = fields_of(ConsumerType)
_LOAD = Number(mark("Load"), "", units.PERCENT, 0, 1.5)


def _of_type(name: str, **changes: Any) -> Any:
    return declare(replace(_OF_TYPE[name], **changes), _OF_TYPE[name].default)


def _taps(given: Any) -> bool:
    return bool(given.hot_water_w > 0)


def _stations() -> Choice:
    field = _OF_TYPE["station"]
    assert isinstance(field, Choice)
    return replace(field, options={k: v for k, v in field.options.items() if k != Station.SIMPLE})


@dataclass(frozen=True)
class PartLoad(Record):
    station: Station = declare(_stations(), Station.INDIRECT)
    heat_w: float = declare(
        Number(mark("Heating peak"), "", units.HEAT, 100, 1e9, column="heat_kw"), 100e3
    )
    network_supply_c: float = _of_type("network_supply_c")
    network_return_c: float = _of_type("network_return_c")
    building_supply_c: float = _of_type("building_supply_c")
    building_return_c: float = _of_type("building_return_c")
    room_c: float = _of_type("room_c", applies=_OF_TYPE["exponent"].applies)
    exponent: float = _of_type("exponent")
    thermostats: bool = _of_type("thermostats")
    curve_offset_k: float = _of_type("curve_offset_k")
    linear_curve: bool = _of_type("linear_curve")
    limiter_share: float = _of_type("limiter_share", help=mark("Of the design flow."))
    hot_water_w: float = declare(
        Number(mark("Hot-water peak"), "", units.HEAT, 0, 1e9, column="hot_water_kw"), 0.0
    )
    preheater: bool = _of_type("preheater", applies=_taps)
    cold_water_c: float = _of_type("cold_water_c", applies=_taps)
    hot_water_c: float = _of_type("hot_water_c", applies=_taps)
    hot_water_return_c: float = _of_type("hot_water_return_c", applies=_taps)
    share: float = declare(
        varied(_LOAD, mark("Heating load"), mark("Of its peak."), column="load_percent"), 0.5
    )
    supply_c: float | None = declare(
        varied(TEMPERATURE, mark("Arrives at"), mark("At that load."), blank=mark("by the curve")),
        None,
    )
    capacity_j_kg_k: float | None = declare(
        Number(
            mark("Heat capacity"),
            mark("A constant one, to compare with a calculation by hand."),
            units.Quantity("kJ/(kg·K)", 3),
            3500,
            5000,
            column="capacity_kj_kg_k",
            blank="IAPWS-IF97",
        ),
        None,
    )
    curve: Table | None = declare(
        Rows(
            mark("The network's curve"),
            mark("Without it, the supply stays as designed."),
            (_LOAD, varied(TEMPERATURE, mark("Supply"))),
            rising=True,
            blank=mark("constant"),
        ),
        None,
    )

    def supply_over(self, share: Floats) -> Floats:
        shares, supplies_c = np.array(self.curve or [(1, self.network_supply_c)], float).T
        return np.asarray(np.interp(share, shares, supplies_c))


@dataclass(frozen=True)
class Running(Outcome):
    supply_c: float = figure(mark("Supply"), units.TEMPERATURE)
    return_c: float = figure(mark("Return"), units.TEMPERATURE)
    mass_flow_kg_s: float = figure(mark("Flow"), units.MASS_FLOW)
    heat_w: float = figure(mark("Heat"), units.HEAT, "heat_kw")
    design_flow_kg_s: float = figure(mark("Design flow"), units.MASS_FLOW)
    preheat_w: float = figure(mark("From the return"), units.HEAT, "preheat_kw")
    exchange_w_k: float = figure("kA", units.EXCHANGE)
    building_flow_kg_s: float = figure(mark("Building flow"), units.MASS_FLOW)


def _template(given: Any, **more: Any) -> ConsumerType:
    """Of the inputs that count, which are named as a type's fields."""
    counting = (f.name for f in fields_of(type(given)).values() if f.counts_for(given))
    values = {name: getattr(given, name) for name in counting if name in _OF_TYPE} | more
    untapped = {"cold_water_c": 1.0, "hot_water_return_c": (1 + values["network_supply_c"]) / 2}
    return ConsumerType("-", hot_water=HotWater.NONE, **untapped | values)


def run_station(given: PartLoad) -> Running:
    template = _template(given)
    consumer = Consumer("-", "-", given.heat_w, hot_water_w=given.hot_water_w, template=template)
    fluid = constant_capacity(given.capacity_j_kg_k) if given.capacity_j_kg_k else IF97
    sample, share, supply = StationSample(consumer, fluid=fluid), given.share, given.supply_over
    now = sample.run(share, given.supply_c or supply(np.array([share])))
    return Running(
        now.supply_c[0],
        now.return_c[0],
        now.flow_kg_s[0],
        now.heat_w[0],
        sample.design_flow_kg_s,
        now.preheat_w[0] if template.preheater else math.nan,
        sample.exchange_w_k if given.station is Station.INDIRECT else math.nan,
        sample.building(share).flow_kg_s[0] if template.has_curve and share else math.nan,
        blocks=[
            station_schematic(sample),
            *part_load_charts(sample, supply),
            part_load_grid(sample, supply),
        ],
        remarks={"share": remark_on(sample, now)},
    )


@dataclass(frozen=True)
class Heating(Record):
    building_supply_c: float = _of_type("building_supply_c", applies=None)
    building_return_c: float = _of_type("building_return_c", applies=None)
    room_c: float = _of_type("room_c")
    exponent: float = _of_type("exponent", applies=None)
    linear_curve: bool = _of_type("linear_curve", applies=None)
    design_outdoor_c: float = declare(replace(fields_of(Settings)["outdoor_c"], column=""), -12.0)
    outdoor_c: float = declare(
        Number(mark("Outdoor"), "", units.TEMPERATURE, *OUTDOOR_RANGE_C), 4.0
    )


@dataclass(frozen=True)
class CurvePoint(Outcome):
    share: float = figure(mark("Load"), units.PERCENT, "load_percent")
    supply_c: float = figure(mark("Supply"), units.TEMPERATURE)
    return_c: float = figure(mark("Return"), units.TEMPERATURE)


def heating_curve(given: Heating) -> CurvePoint:
    room_c, coldest_c = given.room_c, given.design_outdoor_c
    if room_c < coldest_c + 1:
        raise refusal(given, "room_c", tr("it must be warmer than the design outdoor temperature"))
    if room_c - given.outdoor_c > 1.5 * (room_c - coldest_c):
        raise refusal(given, "outdoor_c", tr("the load would be over 150 % of the design load"))
    supply_c = given.building_supply_c
    template = _template(
        given, station=Station.MIXING, thermostats=False, network_supply_c=supply_c
    )
    outdoor_c = np.append(np.linspace(coldest_c, room_c, 65), given.outdoor_c)
    share = np.maximum(room_c - outdoor_c, 0) / (room_c - coldest_c)
    curve = StationSample(Consumer("-", "-", template=template)).building(share)
    table = np.array([outdoor_c, share, curve.supply_c, curve.return_c])[:, :-1]
    series = (
        Series(tr("Supply"), table[0], table[2], "supply", 0.5),
        Series(tr("Return"), table[0], table[3], "return_", 0.5, (5, 3)),
    )
    across = Axis(tr("Outdoor temperature, °C"), coldest_c, room_c)
    columns = [
        numbers(mark("Outdoor"), units.TEMPERATURE, "outdoor_c"),
        numbers(mark("Load"), units.PERCENT, "load_percent"),
        numbers(mark("Supply"), units.TEMPERATURE, "supply_c"),
        numbers(mark("Return"), units.TEMPERATURE, "return_c"),
    ]
    is_flat = given.linear_curve and given.building_return_c - room_c < 0.4 * (supply_c - room_c)
    flat = tr(
        "Glück's linear curve needs a return at least 40 % as far above the room as the supply."
    )
    return CurvePoint(
        share[-1],
        curve.supply_c[-1],
        curve.return_c[-1],
        blocks=[
            Chart(across, padded(tr("Temperature, °C"), [room_c, supply_c]), series),
            Grid("", columns, table.T[::8].tolist()),
        ],
        remarks={"linear_curve": flat * is_flat},
    )


_STEAM = Number("", "", units.TEMPERATURE, 20, 370)


@dataclass(frozen=True)
class Condenser(Record):
    design_steam_c: float = declare(
        varied(_STEAM, mark("Design steam"), mark("Its saturation temperature.")), 160.0
    )
    design_water_c: float = declare(
        varied(TEMPERATURE, mark("Design water"), mark("The mean of supply and return.")), 100.0
    )
    share: float = declare(
        Number(mark("Minimum load"), "", units.PERCENT, 0.001, 1, column="load_percent"), 0.1
    )
    steam_c: float = declare(
        varied(_STEAM, mark("Coldest steam"), mark("At the lowest pressure that is allowed.")),
        120.0,
    )
    water_c: float = declare(
        varied(TEMPERATURE, mark("Water then"), mark("The mean of supply and return.")), 70.0
    )
    transfer_ratio: float = declare(
        Number("k/k₀", mark("Heat transfer then, over that at full load."), units.NUMBER, 0.1, 3),
        1.0,
    )

    def conflicts(self) -> dict[str, str]:
        pairs = {"design_steam_c": self.design_water_c, "steam_c": self.water_c}
        cause = tr("the steam must be at least 1 K warmer than the water")
        return {name: cause for name, water_c in pairs.items() if getattr(self, name) < water_c + 1}


@dataclass(frozen=True)
class Surface(Outcome):
    area_share: float = figure(mark("Active surface"), units.PERCENT, "area_percent")
    count: float = figure(mark("Equal units"), units.COUNT, "units")
    flooded_share: float = figure(mark("Or flooded to"), units.PERCENT, "flooded_percent")


def condense(given: Condenser) -> Surface:
    ratio = (given.design_steam_c - given.design_water_c) / (given.steam_c - given.water_c)
    share = given.share * ratio / given.transfer_ratio
    whole = tr("The whole surface may stay active: the steam does not get that cold.")
    return Surface(
        min(share, 1.0),
        math.ceil(round(1 / share, 9)),
        max(1 - share, 0.0),
        remarks={"": whole * (share > 1)},
    )


STATION = Calculator(
    "station",
    mark("Station at part load"),
    mark("The flow that a consumer's station draws, and how warm it returns."),
    mark(
        "Glück 1985, eqs. 1.1-3 to -20, as the network is solved: radiators by the logarithmic "
        "mean, a counterflow exchanger with a constant kA, and a flow limiter."
    ),
    PartLoad,
    run_station,
)
HEATING_CURVE = Calculator(
    "heating-curve",
    mark("Heating curve"),
    mark("The supply and return that a building with a constant flow needs in any weather."),
    mark(
        "The load is proportional to room less outdoor temperature (Glück 1985, eq. 1.1-2). "
        "Emitters follow a power of their logarithmic mean excess, or his linear eq. 1.1-3."
    ),
    Heating,
    heating_curve,
)
CONDENSER = Calculator(
    "condenser",
    mark("Condenser at minimum load"),
    mark("How much of a steam-heated surface may stay active before the steam gets too cold."),
    mark(
        "Glück 1985, eq. 1.3-3. The surface is split into equal units, of which one stays in "
        "service, or a vertical unit is flooded with condensate (eq. 1.3-4)."
    ),
    Condenser,
    condense,
)
CALCULATORS = (STATION, HEATING_CURVE, CONDENSER)
