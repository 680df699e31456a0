"""Transport times and operating curves against the examples of Glück 1985, chapters 2 and 8."""

import math

import numpy as np
import pytest

import trasse
from builders import calculate, drawing, network, plant, trench
from trasse.physics import water
from trasse.physics.loads import hot_water_peak_w
from trasse.physics.operating_curves import full_load_hours
from trasse.physics.transport import after_stairs
from trasse.steady.network import SUPPLY
from trasse.transient.transport import Ways, transport_of

approx = pytest.approx

PIPES = (  # from, to, length, velocity, flow
    ("S", "K1", 200, 1.9, 22.8), ("K1", "K2", 120, 1.7, 19.8), ("K2", "K3", 80, 1.3, 15.8),
    ("K3", "K4", 35, 1.1, 12.3), ("K4", "K5", 150, 0.8, 9.5), ("K5", "K6", 20, 0.83, 6.4),
    ("K6", "C10", 210, 0.54, 4.1), ("K1", "C2", 50, 0.59, 3), ("K4", "C8", 55, 0.55, 2.8),
    ("K5", "C9", 210, 0.4, 3.1), ("K6", "C7", 50, 0.61, 2.3), ("K2", "C4", 50, 0.53, 4),
    ("K3", "K7", 180, 0.46, 3.5), ("K7", "C5", 10, 0.6, 1.2), ("K7", "C6", 300, 1.2, 2.3),
    ("S", "C3", 200, 1.6, 2.1), ("S", "C1", 370, 1.3, 2.5),
)  # fmt: skip
LOADS = (20, 30, 40, 50, 60, 70, 80, 90, 100)
RETURNS_C = (36.8, 42.3, 47.1, 51.5, 55.6, 59, 63.2, 67, 70)


def rows(*columns):
    return "; ".join(" ".join(map(str, row)) for row in zip(*columns, strict=True))


def column(table, name):
    return [row[name] for row in table]


@pytest.fixture(scope="module")
def ten_consumers():
    density = float(water.density_kg_m3(80.0))
    trenches = [
        trench(
            b,
            a,
            b,
            length_m=length,
            inner_diameter_m=math.sqrt(4 * flow / (math.pi * density * velocity)),
            u_w_per_m_k=0.0,
        )
        for a, b, length, velocity, flow in PIPES
    ]
    flows = {pipe[1]: pipe[4] for pipe in PIPES}
    consumers = [drawing(f"C{n}", f"C{n}", flows[f"C{n}"]) for n in range(1, 11)]
    return trasse.solve(network(plant(node="S", dp_pa=None), *trenches, *consumers))


@pytest.mark.parametrize("case", ["transport-times-network"])
def test_transport_times(case, ten_consumers):
    got = transport_of(ten_consumers)
    pipe_s = [105.3, 70.6, 61.5, 31.8, 187.5, 24.1, 388.9, 84.7, 100, 525, 82, 94.3, 391.3]
    assert Ways(ten_consumers, SUPPLY).pipe_s == approx([*pipe_s, 16.7, 250, 125, 284.6], rel=3e-3)
    assert got.supply_s == approx([285, 190, 125, 270, 645, 879, 563, 369, 982, 870], rel=3e-3)
    assert got.return_s == approx(got.supply_s, rel=1e-4)
    reached = got.stairs.reached_kg_s[np.searchsorted(got.stairs.time_s, got.supply_s)]
    assert reached == approx([11.6, 5.1, 2.1, 9.1, 17.9, 24.3, 16.7, 14.4, 27.4, 22], rel=3e-3)
    assert got.dead_s + got.spread_s / 2 == approx(524, rel=3e-3)


@pytest.mark.parametrize("case", ["return-after-supply-steps"])
def test_return_after_two_steps(case, ten_consumers):
    course = "0 120; 0 110; 15 110; 15 100"
    got = calculate(
        "return-estimate", dead_min=1, spread_min=922 / 60, delta_t_k=60, course=course, at_min=27
    )["results"]
    assert got["return_c"] == approx(48.8, rel=5e-3)
    assert [60 * got["first_min"], 60 * got["first_done_min"]] == approx([120, 1964])
    stairs = transport_of(ten_consumers).stairs
    steps = np.array([0.0, 0, 900, 900]), np.array([120.0, 110, 110, 100])
    exact_c = after_stairs(stairs._replace(time_s=2 * stairs.time_s), *steps, np.array([1620.0]))
    assert exact_c[0] - 60 == approx(49.2336, rel=1e-5)


@pytest.mark.parametrize("case", ["return-after-ramp"])
def test_return_after_a_ramp_of_the_outlets(case):
    given = {"origin": "outlets", "dead_min": 4.8, "spread_min": 40.2, "course": "600 60; 780 44"}
    got = [calculate("return-estimate", **given, at_min=t)["results"] for t in range(600, 841, 30)]
    printed = [60, 59.3, 56.8, 54.1, 51.5, 48.8, 46.1, 44.2, 44]
    assert column(got, "return_c") == approx(printed, rel=3e-3)


@pytest.mark.parametrize("case", ["return-variable-flow"])
def test_return_with_steps_of_the_flow(case):
    given = {"origin": "outlets", "dead_min": 3, "spread_min": 30, "flows": "0 100; 15 70; 45 50"}
    given["course"] = "0 70; 0 60; 30 60; 30 50"
    early, late = (calculate("return-estimate", **given, at_min=t)["results"] for t in (15, 37.5))
    assert (70 - early["return_c"]) / 10 == approx(0.4, rel=6e-3)
    assert late["return_c"] == approx(60, rel=6e-3)
    assert [late["first_done_min"] / 60, late["last_done_min"] / 60 - 0.5] == approx(
        [0.675, 1.0], rel=6e-3
    )


def conductance(bore_m, insulation_m):
    outer_m = 1.004 * bore_m**0.968
    jacket_m = outer_m + 2 * insulation_m
    return math.pi / (math.log(jacket_m / outer_m) / 0.1 + 1 / (9.7 * jacket_m))


def cheapest(bore_m, supply_mm, return_mm, ratio, supply_c, velocity_m_s, count=9):
    return calculate(
        "cheapest-supply",
        design_supply_c=supply_c,
        design_return_c=70,
        bore_mm=1e3 * bore_m,
        roughness_mm=0.5,
        velocity_m_s=velocity_m_s,
        supply_u_w_per_m_k=conductance(bore_m, supply_mm / 1e3),
        return_u_w_per_m_k=conductance(bore_m, return_mm / 1e3),
        price_ratio=ratio,
        efficiency=60,
        loads=rows(LOADS[:count], RETURNS_C[:count], 26 + 1.5 * np.arange(count), [40] * count),
    )["tables"][0]


@pytest.mark.parametrize("case", ["optimal-spread-bands"])
def test_cheapest_spread_of_one_trench(case):
    """The book leaves out inputs, so this is a cross-check with another program. The book itself
    reports that the optimum stays at 150 °C from a load of 60 %."""
    got = cheapest(0.2, 80, 40, 4.36, 150, 2)
    assert column(got, "unbounded_c")[:7] == approx(
        [82.103, 103.78, 123.49, 141.95, 159.47, 175.79, 192.55], rel=0.01
    )
    assert column(got, "cost_w_m")[:7] == approx(
        [47.446, 64.609, 79.903, 94.05, 107.35, 119.33, 132.22], rel=0.01
    )
    assert [row["supply_c"] == 150 for row in got] == [False] * 4 + [True] * 5
    sizes = ((0.05, 60), (0.1, 60), (0.2, 80), (0.4, 100), (0.6, 100))
    spreads_k = (
        np.array(
            [
                column(cheapest(bore_m, mm + more, 40, ratio, 130, 2, 4), "unbounded_c")
                for bore_m, mm in sizes
                for more, ratio in ((0, 2.91), (20, 5.81))
            ]
        )
        - RETURNS_C[:4]
    )
    assert spreads_k.min(axis=0) == approx([31.4, 42.7, 53.0, 62.7], rel=0.01)
    assert spreads_k.max(axis=0) == approx([42.8, 58.1, 72.2, 85.4], rel=0.01)


@pytest.mark.parametrize("case", ["pump-stages"])
def test_three_pump_sets(case):
    supplies, changes = calculate(
        "pump-stages", design_supply_c=150, design_return_c=70, loads=rows(LOADS, RETURNS_C)
    )["tables"]
    assert column(supplies, "supply_3_c")[5:] == approx([115.5, 127.5, 139, 150], rel=0.01)
    assert column(supplies, "supply_2_c")[2:7] == approx([94.8, 110.7, 127.1, 143.1, 159], rel=0.01)
    assert column(supplies, "supply_1_c")[:4] == approx([77, 102, 127, 151], rel=0.01)
    assert column(changes, "up_to_percent") == [approx(49, rel=0.01), approx(74.6, rel=0.01), None]


@pytest.mark.parametrize("case", ["hot-water-correction"])
def test_hot_water_raises_the_spread(case):
    peak_kw = float(hot_water_peak_w(2000, is_stored=False)) / 1e3
    assert peak_kw == approx(2929, rel=0.01)
    (got,) = calculate(
        "hot-water-correction",
        heating_kw=9000,
        peak_kw=peak_kw,
        hot_water_day_kwh=2000 * 144 * 4.2 * 50 / 3600,
        loads="20 50; 30 63; 40 76; 50 90",
    )["tables"]
    assert column(got, "priority_factor") == approx([1.44, 1.3, 1.23, 1.18], rel=0.01)
    assert column(got, "parallel_factor") == approx([1.67, 1.4, 1.27, 1.18], rel=0.01)
    assert column(got, "priority_spread_k") == approx([72, 82, 93, 106], rel=0.01)
    assert column(got, "parallel_spread_k") == approx([84, 88, 97, 106], rel=0.01)


@pytest.mark.parametrize("case", ["full-load-hours"])
def test_full_load_hours_of_four_curves(case):
    supplies = ((88, 54.8, 150), (66, 90, 150), (77.8, 52.3, 130), (60, 80, 130))
    returns, ambients = ((37, 70), (30, 60)), ((26, 38), (30, 30), (13, -15))

    hours = 24.0 * np.array([1, 3, 7, 9, 35, 55, 60, 44, 50])
    load = np.array(LOADS[::-1])
    supply_c = [np.interp(load, (20, knee), (low, high)) for low, knee, high in supplies]
    return_c, ambient_c = (
        [np.interp(load, (20, 100), c) for c in cs] for cs in (returns, ambients)
    )

    def loss_hours(water_c, ambient):
        excess_k = water_c - ambient_c[ambient]
        return full_load_hours(hours, excess_k, excess_k[0])

    def pump_hours(supply, back, kappa):
        temperatures = supply_c[supply], return_c[back]
        steps = rows(hours, *temperatures, load / np.subtract(*temperatures))
        got = calculate("full-load-hours", steps=steps, constant_percent=100 * kappa / (1 + kappa))
        return got["results"]["pump_hours"]

    of_supply = ((5307, 4918, 4527), (3577, 3302, 3352), (5472, 4991, 4524), (3879, 3526, 3513))
    for (supply, ambient), printed in np.ndenumerate(of_supply):
        assert loss_hours(supply_c[supply], ambient) == approx(printed, rel=2e-3)
    for (back, ambient), printed in np.ndenumerate(((3330, 2557, 3048), (2588, 1755, 2793))):
        assert loss_hours(return_c[back], ambient) == approx(printed, rel=2e-3)
    of_pumps = (  # 0 is not legible
        ((1067, 1183, 0), (1109, 1226, 1326)),
        ((0, 2919, 3021), (2587, 2707, 2811)),
        ((0, 1052, 1148), (1002, 1114, 1211)),
        ((0, 2255, 2367), (2008, 2137, 2249)),
    )
    for (supply, back, k), printed in np.ndenumerate(of_pumps):
        if printed:
            assert pump_hours(supply, back, 0.3 + k / 10) == approx(printed, rel=2e-3)
