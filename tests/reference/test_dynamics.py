"""The simulation against closed forms, measurements and other programs."""

import csv
import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.stats import ncx2

import trasse
from builders import consumer, network, plant, trench
from timing import NO_WALL, jump, middles_s, run, supply_jump
from trasse import Course, Demand, Laying, Series, WallMaterial
from trasse.physics import water


def table(path):
    return np.genfromtxt(path, delimiter=",", names=True)


def passing(name, node, flow_kg_s):
    return consumer(name, node, mass_flow_kg_s=flow_kg_s, return_c=5.0, mode=Demand.FLOW_RETURN)


def line(flow_kg_s, supply_c, **fields):
    fed = plant(supply_c=supply_c, return_pressure_pa=8e5, dp_pa=None)
    return network(fed, trench("AB", "A", "B", **fields), passing("C", "B", flow_kg_s))


@pytest.mark.parametrize(
    ("ambient_c", "velocity", "outlet_c"),
    [
        (-15, 1.5, [149.567, 141.03, 129.792, 138.329]),
        (20, 0.08, [127.475, 140.837, 143.393, 130.032]),
    ],
    ids=["pipe-periodic-inlet-winter", "pipe-periodic-inlet-summer"],
)
def test_a_wave_is_delayed_and_damped(ambient_c, velocity, outlet_c):
    """Glück 1985, eq. 2.2-25, with one c and ρ where ours follow the temperature. Results are means
    over 10 min, which are interpolated."""
    pipe = {"length_m": 1400.0, "inner_diameter_m": math.sqrt(0.132 * 4 / math.pi)}
    pipe |= {"u_w_per_m_k": 0.9 * 1.29, "ambient_c": ambient_c, "laying": NO_WALL}
    density = float(water.density_kg_m3((140 + np.mean(outlet_c)) / 2))
    project = line(density * 0.132 * velocity, 140.0, **pipe)
    time_s = np.arange(0, 86_400, 60.0)
    wave_c = 140 + 10 * np.cos(2 * np.pi * (time_s - 11_100) / 43_200)
    got = run(project, 75_000, 600, Series.of(Course.PLANT_SUPPLY, "Plant", time_s, wave_c))
    at_s = 43_200 + 11_100 + 10_800 * np.array([0, 1, -2, -1])
    supply_c = np.interp(at_s, middles_s(got), got.histories["consumer_supply_c"][1:, 0])
    assert supply_c == approx(outlet_c, abs=0.05)


def test_standing_water_cools_with_its_wall():
    """Glück 1985, eq. 2.2-29, with 3 mm of steel at 7850 kg/m³ and 460 J/(kg K)."""
    project = line(5.0, 80.0, laying=Laying(wall_m=0.003))
    got = run(project, 36_000, 600, jump(Course.FLOW, "C", 5.0, 0.0))
    held_j_m_k = math.pi / 4 * (0.0545**2 * 971.9 * 4187 + (0.0605**2 - 0.0545**2) * 7850 * 460)
    mean_c = got.histories["trench_supply_c"][:, 0]
    expected_c = 10 + (mean_c[0] - 10) * np.exp(-0.2 * got.time_s / held_j_m_k)
    assert mean_c == approx(expected_c, abs=0.06)


def test_the_wall_shapes_a_front_as_in_anzelius_solution():
    """Of 1 km at 1 m/s. The closed form is a non-central χ² distribution."""
    flow = 977.9 * math.pi / 4 * 0.0545**2
    project = line(flow, 70.0, length_m=1000.0, u_w_per_m_k=0.0, laying=Laying(wall_m=0.003))
    got = run(project, 1400, 10, supply_jump(70, 71))
    film_w_k = 3364 * (1 + 0.014 * 70) * math.pi * 0.0545 * 1000
    wall_j_k = math.pi / 4 * (0.0605**2 - 0.0545**2) * 7850 * 460 * 1000
    film_w_k = 1 / (1 / film_w_k + 0.001 / (50 * math.pi * 0.0545 * 1000))
    since = np.maximum(middles_s(got) - 1000, 1e-9) * film_w_k / wall_j_k
    expected = ncx2.sf(2 * film_w_k / (flow * 4187), 2, 2 * since)
    assert got.histories["consumer_supply_c"][1:, 0] - 70 == approx(expected, abs=0.1)


@pytest.mark.parametrize(
    "name", ["150801", "151202", "151204_1", "151204_2", "151204_4", "160104_2", "160118_1"]
)
def test_liege(networks, name):
    measured = table(networks / "pipe-liege" / f"run_{name}.csv")
    time_s, first_c = measured["time_s"], float(measured["outlet_water_c"][0])
    pipe = {"length_m": 39.0, "inner_diameter_m": 0.05248, "u_w_per_m_k": 0.462, "ambient_c": 18.0}
    project = line(measured["mass_flow_kg_s"][0], 50.0, laying=Laying(wall_m=0.00391), **pipe)
    inlet = Series.of(Course.PLANT_SUPPLY, "Plant", time_s, measured["inlet_water_c"])
    got = run(project, time_s[-1], max(4, time_s[-1] / 300), inlet, start_c=first_c)
    outlet_c = np.interp(time_s, middles_s(got), got.histories["consumer_supply_c"][1:, 0])
    error_k = outlet_c - measured["outlet_water_c"]
    assert np.sqrt(np.mean(error_k**2)) < 1.0
    assert np.abs(error_k).max() < 4.0


def test_pongau(networks):
    measured = table(networks / "pipe-pongau" / "measurements.csv")
    time_s, points = measured["time_s"], "234"
    with (networks / "pipe-pongau" / "supply_pipes.csv").open() as file:
        trenches = [
            trench(
                *(row[name] for name in ("id", "from", "to")),
                length_m=float(row["length_m"]),
                inner_diameter_m=float(row["inner_diameter_mm"]) / 1e3,
                u_w_per_m_k=float(row["u_w_per_m_k"]),
                laying=Laying(wall_m=float(row["wall_mm"]) / 1e3),
            )
            for row in csv.DictReader(file)
        ]
    flows = {point: measured[f"mass_flow_{point}_kg_s"] for point in points}
    flows["A"] = measured["mass_flow_1_kg_s"] - sum(flows.values())
    project = network(plant(node="1"), *trenches, *(passing(n, n, 0.1) for n in flows))
    got = run(
        project,
        time_s[-1],
        900,
        Series.of(Course.PLANT_SUPPLY, "Plant", time_s, measured["supply_1_c"]),
        Series.of(Course.GROUND, "", time_s, measured["outdoor_c"]),
        *(Series.of(Course.FLOW, name, time_s, flow.clip(0)) for name, flow in flows.items()),
    )
    rms_k = {}
    for point in points:
        supply_c = np.interp(
            time_s, middles_s(got), got.histories.of("consumer_supply_c", point)[1:]
        )
        error_k = (supply_c - measured[f"supply_{point}_c"])[time_s > 20_000]
        rms_k[point] = np.sqrt(np.mean(error_k**2))
    assert max(rms_k["2"], rms_k["3"]) < 2.5
    assert np.isfinite(rms_k["4"])


def week(folder, project, **setup):
    profile = table(folder / "heat_profile.csv")[:1010]
    heat = Series.of(Course.HEAT, "*", profile["time_s"], profile["heat_w"])
    return run(project, 604_800, 900, heat, **setup)


def test_destest_week_of_the_first_version(networks):
    """Against AixLib, Buildings and IBPSA."""
    folder = networks / "destest-16-early"
    got = week(folder, trasse.load(folder))
    made_w, _, lost_w = got.totals_w()
    for heat_kwh, loss_kwh, last_w, last_loss_w in (
        (14452, 535.2, 149043, 3782.0),
        (14324, 543.8, 148418, 3779.4),
        (14357, 535.7, 148688, 3773.4),
    ):
        assert got.balance.made_j / 3.6e6 == approx(heat_kwh, rel=0.015)
        assert got.balance.lost_j / 3.6e6 == approx(loss_kwh, rel=0.05)
        assert (made_w[-1], lost_w[-1]) == approx((last_w, last_loss_w), rel=0.01)


def test_destest_week_of_the_revised_case(networks):
    """Against Modelica Buildings. The pipes are of PE-X, SDR 11."""
    folder = networks / "destest-16"
    project = trasse.load(folder)
    plastic = Laying(wall_material=WallMaterial.PEX)
    project = project.with_elements(replace(t, laying=plastic) for t in project.trenches.values())
    got = week(folder, project, start_c=20.0, coldest_return_c=28.0)
    assert got.balance.lost_j / 3.6e6 == approx(739.5, rel=0.1)
    assert got.balance.sold_j / 3.6e6 / 16 == approx(866.0, rel=0.015)
