"""Consumer types to start from, and temperatures that suit a network."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from trasse.model.consumer_type import ConsumerType, HotWater, Station
from trasse.model.errors import InputError
from trasse.model.fields import fields_of
from trasse.model.text import mark, tr

_WARM_END_K, _COLD_END_K = 5.0, 3.0


def _heating(station: Station, supply_c: float, return_c: float, **more: Any) -> dict[str, Any]:
    return {"station": station, "building_supply_c": supply_c, "building_return_c": return_c} | more


_PRESETS: dict[str, dict[str, Any]] = {
    mark("Flats, indirect"): _heating(Station.INDIRECT, 70.0, 45.0),
    mark("Flats, indirect with return cooling"): _heating(
        Station.INDIRECT, 70.0, 45.0, preheater=True, hot_water=HotWater.INSTANTANEOUS
    ),
    mark("House, indirect"): _heating(
        Station.INDIRECT, 55.0, 40.0, hot_water=HotWater.DANISH, hot_water_return_c=20.0
    ),
    mark("Heated floors, indirect"): _heating(
        Station.INDIRECT, 35.0, 28.0, exponent=1.1, thermostats=False
    ),
    mark("Older building, mixing"): _heating(Station.MIXING, 90.0, 65.0, curve_offset_k=5.0),
    mark("Direct, thermostatic valves"): _heating(Station.THERMOSTATIC, 80.0, 50.0),
    mark("Direct, no control"): _heating(Station.DIRECT, 90.0, 70.0),
    mark("Fixed return"): {"station": Station.FIXED_RETURN},
    mark("Simple, with dwellings"): {"station": Station.SIMPLE},
}


def values_of(template: ConsumerType) -> dict[str, Any]:
    return {name: getattr(template, name) for name in fields_of(ConsumerType)}


def presets(supply_c: float) -> Iterator[ConsumerType]:
    """Those that can work with this supply. Their temperatures are usual ones, and no standard."""
    for name, own in _PRESETS.items():
        values = values_of(ConsumerType(tr(name))) | own | {"network_supply_c": supply_c}
        values |= adaptation(values)
        if own["station"] in (Station.DIRECT, Station.THERMOSTATIC):
            values["building_supply_c"] = supply_c
        if own["station"] is Station.INDIRECT:
            values["network_return_c"] = values["building_return_c"] + _COLD_END_K
        with suppress(InputError):
            yield ConsumerType(**values)


def adaptation(values: Mapping[str, Any], keeps_return: bool = True) -> dict[str, float]:
    """The temperatures that have to move for a type's values to suit its network supply. An
    exchanger's cold end is opened on the building's side if the network `keeps_return`."""
    station, supply_c = values["station"], values["network_supply_c"]
    back_c, cold_c = values["network_return_c"], values["cold_water_c"]
    new: dict[str, float] = {}
    if station is Station.SIMPLE:
        return new
    if station is not Station.FIXED_RETURN:
        new |= _building(values)
    elif back_c > supply_c - 1:
        new["network_return_c"] = round(0.65 * supply_c)
    if station is Station.INDIRECT:
        cool_c = new["building_return_c"]
        if back_c > supply_c - 1 or (back_c <= cool_c and not keeps_return):
            new["network_return_c"] = cool_c + _COLD_END_K
        elif back_c <= cool_c:
            new["building_return_c"] = back_c - _COLD_END_K
    if not cold_c < values["hot_water_return_c"] < supply_c:
        new["hot_water_return_c"] = min(cold_c + 20, (cold_c + supply_c) / 2)
    return {name: float(value) for name, value in new.items() if value != values[name]}


def _building(values: Mapping[str, Any]) -> dict[str, float]:
    """A supply that is lowered takes the return along, in proportion."""
    station, room_c, top_c = values["station"], values["room_c"], values["network_supply_c"]
    warm_c, cool_c = values["building_supply_c"], values["building_return_c"]
    share = (cool_c - room_c) / (warm_c - room_c) if room_c < cool_c < warm_c else 0.55
    has_curve = station in (Station.MIXING, Station.INDIRECT)
    top_c -= has_curve * values["thermostats"] * values["curve_offset_k"]
    if warm_c > top_c - (station is Station.INDIRECT):
        warm_c = top_c - has_curve * _WARM_END_K
    if warm_c != values["building_supply_c"] or not room_c < cool_c < warm_c:
        cool_c = round(room_c + share * (warm_c - room_c))
    return {"building_supply_c": warm_c, "building_return_c": cool_c}
