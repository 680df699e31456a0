"""Worked examples of Glück 1985, chapters 1 and 3, through the calculators and the solver."""

import math
from dataclasses import replace

import numpy as np
import pytest

import trasse
from builders import calculate, consumer, network, plant, trench
from trasse import ConsumerType, LoadCase, Station
from trasse.design.routes import route_to
from trasse.design.stations.sample import StationSample
from trasse.model.consumer_type import HotWater
from trasse.physics.stations import constant_capacity

approx = pytest.approx

MIXING = {
    "building_supply_c": [94, 88.6, 83.1, 77.5, 71.7, 65.7, 59.4, 52.8, 45.8, 37.9],
    "return_c": [62.4, 59.3, 56, 52.6, 49.1, 45.4, 41.5, 37.2, 32.6, 27.3],
    "building_flow_kg_s": [1.39, 1.35, 1.3, 1.24, 1.17, 1.08, 0.98, 0.85, 0.67, 0.42],
    "supply_c": [130, 125.7, 121.4, 117.1, 112.9, 108.6, 104.3, 100, 100, 100],
    "mass_flow_kg_s": [0.65, 0.6, 0.54, 0.48, 0.41, 0.35, 0.28, 0.21, 0.13, 0.06],
}
RADIATORS = {
    "network_supply_c": 130,
    "building_supply_c": 89,
    "building_return_c": 66,
    "room_c": 22,
    "exponent": 1.33,
    "curve_offset_k": 5,
    "linear_curve": True,
}


def by_the_calculator():
    (rows,) = calculate(
        "station",
        station="mixing",
        heat_kw=185,
        capacity_kj_kg_k=4.2,
        curve="30 100; 100 130",
        **RADIATORS,
    )["tables"]
    return {name: [row[name] for row in rows] for name in MIXING}


def by_the_solver():
    """With IAPWS-IF97, under a heating curve, in ten load cases by outdoor temperature."""
    project = network(
        plant(supply_c=130.0, heating_curve=((-18.0, 130.0), (10.0, 100.0))),
        trench("T", "A", "B", u_w_per_m_k=0.0),
        consumer("C", "B", heat_w=185e3, template=ConsumerType("t", Station.MIXING, **RADIATORS)),
    ).with_settings(outdoor_c=-18.0)
    cases = (LoadCase("c", outdoor_c=float(outdoor_c)) for outdoor_c in range(-18, 22, 4))
    rows = [trasse.solve(project, case).consumers["C"] for case in cases]
    return {name: [row[name] for row in rows] for name in MIXING if name in rows[0]}


@pytest.mark.parametrize(
    "way",
    [by_the_calculator, by_the_solver],
    ids=lambda way: f"part-load-mixing-station-{way.__name__}",
)
def test_a_mixing_station_at_ten_loads(way):
    for name, values in way().items():
        assert values == approx(MIXING[name], rel=0.005, abs=0.008), name


@pytest.mark.parametrize("case", ["heating-curve-exponent"])
def test_the_power_that_meets_the_curve_at_half_load(case):
    """The table abridges the book's linear curve."""
    for exponent, supply_k, return_k, printed in [
        (1.15, 160, 100, 0.9),
        (1.15, 110, 50, 0.91),
        (1.2, 130, 90, 0.86),
        (1.25, 90, 50, 0.84),
        (1.25, 70, 50, 0.82),
        (1.33, 90, 50, 0.8),
        (1.33, 70, 50, 0.78),
        (1.1, 30, 20, 0.93),
    ]:
        got = calculate(
            "heating-curve",
            building_supply_c=20 + supply_k,
            building_return_c=20 + return_k,
            exponent=exponent,
            linear_curve="yes",
            design_outdoor_c=-10,
            outdoor_c=5,
        )["results"]
        assert math.log((got["supply_c"] - 20) / supply_k, 0.5) == approx(printed, rel=0.012)


@pytest.mark.parametrize("case", ["indirect-station"])
def test_an_exchanger_at_three_supply_temperatures(case):
    """The printed ratios are read from a chart."""
    design = {"network_supply_c": 130, "network_return_c": 80, "heat_kw": 500}
    building = {"building_supply_c": 90, "building_return_c": 70, "capacity_kj_kg_k": 4.2}
    for supply_c, ratio in ((130, 2.5), (140, 3.1), (150, 3.8)):
        got = calculate("station", load_percent=100, supply_c=supply_c, **design, **building)
        got = got["results"]
        assert got["building_flow_kg_s"] / got["mass_flow_kg_s"] == approx(ratio, rel=0.025)
        assert got["exchange_w_k"] / (4200 * got["building_flow_kg_s"]) == approx(0.92, rel=0.025)
        assert got["design_flow_kg_s"] == approx(2.38, abs=0.005)


@pytest.mark.parametrize("case", ["condenser-minimum-load"])
def test_a_condenser_at_a_tenth_of_its_load(case):
    """The book concludes 8 units, but one of 8 has 12.5 % of the surface."""
    temperatures = {"design_steam_c": 160, "design_water_c": 100, "steam_c": 120, "water_c": 70}
    got = calculate("condenser", load_percent=10, **temperatures)["results"]
    assert (got["area_percent"], got["units"]) == (approx(12, rel=0.001), 9)


@pytest.mark.parametrize("case", ["hot-water-return-cooling"])
def test_tap_water_cools_the_return(case):
    """The heating draws the book's 4.4 kg/s, and the tap water no flow of its own."""
    flats = ConsumerType("t", Station.FIXED_RETURN, 130, 68, hot_water=HotWater.INSTANTANEOUS)
    block = consumer(
        "C", "B", heat_w=4.4 * 4180 * 62, dwellings=200, template=replace(flats, preheater=True)
    )
    sample = StationSample(block, fluid=constant_capacity(4180))
    state = sample.at_design()
    assert sample.tap_w == approx(585.6e3, rel=0.002)
    assert (state.flow_kg_s[0], state.return_c[0]) == approx((4.4, 36.2), rel=0.002)


DOWNSTREAM = {
    20: [19, 1],
    1: [10, 2],
    2: [21, 11],
    21: [7, 12, 4],
    4: [6, 5],
    12: [15, 13],
    13: [22, 14],
    22: [16],
    19: [18, 17],
    10: [9, 8],
}
CONSUMER_AT = {17: 9, 18: 8, 9: 12, 8: 2, 11: 7, 7: 3, 15: 10, 16: 11, 14: 6, 5: 5, 6: 4}


@pytest.mark.parametrize("case", ["tree-ordering"])
def test_pipes_with_arbitrary_numbers_in_any_order_and_direction(case):
    """The book numbers nodes level by level, so that two sweeps solve the tree. Trasse sweeps
    depth-first and numbers nothing, so the levels are read off its routes. Within a level the book
    keeps the order of its input."""
    rng = np.random.default_rng(0)
    pipes = [(0, 20), *((above, pipe) for above, below in DOWNSTREAM.items() for pipe in below)]
    trenches = [
        trench(str(b), *map(str, rng.permutation([a, b]))) for a, b in rng.permutation(pipes)
    ]
    consumers = [consumer(str(c), str(pipe), heat_w=1e3 * c) for pipe, c in CONSUMER_AT.items()]
    result = trasse.solve(network(plant(node="0"), *trenches, *consumers))
    level, flow = {}, dict.fromkeys(result.trenches.ids, 0.0)
    for name in result.consumers.ids:
        for depth, row in enumerate(route_to(result, name).trenches):
            level[int(result.trenches.ids[row])] = depth
            flow[result.trenches.ids[row]] += result.consumers[name]["mass_flow_kg_s"]
    feeding = sorted((pipe for _, pipe in pipes if pipe in DOWNSTREAM), key=level.get)
    assert (len(level), feeding[:5], feeding.index(4) + 1) == (21, [20, 19, 1, 10, 2], 8)
    assert np.abs(result.trenches.mass_flow_kg_s) == approx(list(flow.values()), rel=1e-9)
