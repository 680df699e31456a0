"""Balances, fronts, plants and hard cases over time."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

import trasse
from builders import (
    chain,
    codes,
    consumer,
    drawing,
    network,
    plant,
    random_equipment,
    random_mesh,
    trench,
)
from timing import NO_WALL, imbalance, jump, run, supply_jump
from trasse import Bypass, BypassKind, Course, Demand, Duty, InputError, Laying, Placement, Series
from trasse.physics import water

KG_PER_M = math.pi / 4 * 0.0545**2 * float(water.density_kg_m3(80.0))
BARE = {"u_w_per_m_k": 0.0, "laying": NO_WALL}


def taking(name, node, flow_kg_s):
    return consumer(name, node, mass_flow_kg_s=flow_kg_s, mode=Demand.FLOW_SPREAD)


def restless(seed, seconds):
    """Loads that come and go, with times when nobody draws, and a supply that jumps."""
    rng, time_s = np.random.default_rng(seed), np.repeat(np.linspace(0, seconds, 7), 2)[1:-1]
    load, supply_c = rng.uniform(-0.3, 1.2, 12).clip(0), rng.uniform(75, 95, 12)
    return (
        Series.of(Course.LOAD, "*", time_s, np.append(1.0, load[1:])),
        Series.of(Course.PLANT_SUPPLY, "*", time_s, supply_c),
    )


@pytest.mark.parametrize("step_s", [15, 3600])
@pytest.mark.parametrize(
    "make",
    [
        lambda: random_mesh(1),
        lambda: random_equipment(3),
        lambda: trasse.load("example:zones"),
        lambda: trasse.load("example:district"),
    ],
    ids=["mesh", "equipment", "zones", "stations"],
)
def test_constant_inputs_give_the_steady_state(make, step_s):
    steady = trasse.solve(project := make())
    last = run(project, 8 * step_s, step_s).result_at(-1)
    for name in ("supply_c", "return_c"):
        assert getattr(last.nodes, name) == approx(
            getattr(steady.nodes, name), abs=2e-3, nan_ok=True
        )
    assert last.nodes.dp_pa == approx(steady.nodes.dp_pa, abs=5, nan_ok=True)
    assert last.trenches.mass_flow_kg_s == approx(steady.trenches.mass_flow_kg_s, abs=1e-4)
    assert last.summary.heat_loss_w == approx(steady.summary.heat_loss_w, rel=1e-4)


@pytest.mark.parametrize("placement", [Placement.CATALOGUE, Placement.TWIN])
def test_a_cold_network_settles_on_the_steady_state(placement):
    project = chain()
    laid = {
        "u_w_per_m_k": None if placement is Placement.TWIN else 0.2,
        "laying": Laying(placement),
    }
    project = project.with_elements(replace(t, **laid) for t in project.trenches.values())
    project = project.with_elements([consumer("far", "C", heat_w=10e3, mode=Demand.HEAT_RETURN)])
    steady, last = trasse.solve(project), run(project, 36_000, 1800, start_c=15.0).result_at(-1)
    assert last.nodes.supply_c == approx(steady.nodes.supply_c, abs=0.01)
    assert last.nodes.return_c == approx(steady.nodes.return_c, abs=0.01)


@pytest.mark.parametrize("seed", range(3))
def test_heat_balances_through_standstill_and_reversal(seed):
    """The loss is what the pipes' temperatures say that it is, and no water is made warmer."""
    project, step_s = random_mesh(seed), (20, 120)[seed % 2]
    got = run(project, 40 * step_s, step_s, *restless(seed, 40 * step_s))
    histories, trenches = got.histories, project.trenches.values()
    excess_k = histories["trench_supply_c"] + histories["trench_return_c"]
    excess_k -= [2 * t.ambient_c for t in trenches]
    lost_j = np.trapezoid(excess_k @ [t.u_w_per_m_k * t.length_m for t in trenches], got.time_s)
    assert imbalance(got) < 1e-9
    assert got.balance.lost_j == approx(lost_j, rel=3e-3)
    assert histories["node_supply_c"].max() <= histories["plant_supply_c"].max() + 1e-3
    assert histories["node_return_c"].min() >= 1 - 1e-3
    flows = histories["trench_mass_flow_kg_s"]
    assert (flows.min(axis=0) * flows.max(axis=0) < 0).any()


def test_pipes_without_loss_lose_nothing():
    project = random_mesh(5)
    project = project.with_elements(replace(t, u_w_per_m_k=0.0) for t in project.trenches.values())
    got = run(project, 1200, 30, *restless(5, 1200))
    assert abs(got.balance.lost_j) < 1e-9 * got.balance.made_j


@pytest.mark.parametrize("step_s", [25, 50, 400])
def test_a_front_stays_sharp_through_many_pipes_and_changing_flows(step_s):
    """It arrives when the pipes' content has been drawn, and shows in one step alone."""
    lengths = np.random.default_rng(1).uniform(1, 30, 40)
    names = ["A", *map(str, range(40))]
    trenches = (
        trench(b, a, b, length_m=length, **BARE)
        for (a, b), length in zip(pairwise(names), lengths.tolist(), strict=True)
    )
    project = network(plant(), *trenches, taking("C", "39", 2.0))
    got = run(project, 1600, step_s, supply_jump(80, 81), jump(Course.FLOW, "C", 2.0, 1.0, 400))
    arrival_s = 400 + KG_PER_M * lengths.sum() - 800
    expected = np.clip((got.time_s - arrival_s) / step_s, 0, 1)
    assert got.histories["consumer_supply_c"][:, 0] - 80 == approx(expected, abs=1e-3)


def test_the_return_follows_the_staircase_of_transport_times():
    """Glück 1985, eq. 2.3-6."""
    pipes = (trench("AB", "A", "B", **BARE), trench("BC", "B", "C", **BARE))
    project = network(plant(), *pipes, drawing("near", "B", 1.0), drawing("far", "C", 0.5))
    got, round_kg = run(project, 1500, 30, supply_jump(80, 81)), 200 * KG_PER_M
    near, far = (
        np.clip((got.time_s - round_kg * per_flow) / 30, 0, 1)
        for per_flow in (1 / 1.5, 1 / 1.5 + 2)
    )
    assert got.histories["plant_return_c"][:, 0] - 80 == approx((2 * near + far) / 3, abs=1e-3)


def test_water_comes_back_out_of_a_pipe_whose_flow_turns():
    """A second plant pushes back the hot water that the first has put in for 100 s."""
    project = network(
        plant(),
        trench("AB", "A", "B", **BARE),
        taking("near", "A", 2.0),
        taking("far", "B", 1.0),
        plant("Second", "B", mode=Duty.FLOW),
    )
    got = run(
        project,
        300,
        10,
        Series.of(Course.PLANT_SUPPLY, "Plant", [0, 0, 100, 100], [80, 90, 90, 80]),
        jump(Course.PLANT_FLOW, "Second", 0.0, 2.0, 100),
    )
    near_c = got.histories.of("consumer_supply_c", "near")
    assert near_c[11:21] == approx(85.0, abs=0.01)
    assert near_c[21:] == approx(80.0, abs=1e-4)
    assert got.histories.of("consumer_supply_c", "far") == approx(80.0, abs=1e-4)


def test_halving_the_step_barely_moves_a_front():
    def arrival_s(step_s):
        got = run(trasse.load("example:estate"), 1500, step_s, supply_jump(75, 85))
        supply_c = got.histories["consumer_supply_c"]
        reached = (supply_c - supply_c[0]) / (supply_c[-1] - supply_c[0])
        return step_s * (1 - reached[1:]).sum(axis=0)

    assert arrival_s(30) == approx(arrival_s(60), abs=3)


def test_consumers_get_their_heat_while_the_supply_changes():
    project = chain().with_elements([consumer("far", "C", mode=Demand.HEAT_RETURN)])
    got = run(project, 1800, 60, supply_jump(80, 95))
    assert got.histories["consumer_heat_w"] == approx(100e3, rel=1.1e-3)
    far_c = got.histories.of("consumer_supply_c", "far")[-1]
    spread_j_kg = float(water.enthalpy_j_kg(far_c) - water.enthalpy_j_kg(50))
    assert got.histories.of("consumer_mass_flow_kg_s", "far")[-1] == approx(1e5 / spread_j_kg, 2e-3)


def test_a_step_without_any_load_is_followed_by_usual_ones():
    project = chain().with_elements([plant("Second", "C", mode=Duty.FLOW, mass_flow_kg_s=0.2)])
    pause = Series.of(Course.HEAT, "*", [600, 600, 1200, 1200], [1e5, 0, 0, 1e5])
    got = run(project, 7200, 600, pause)
    assert not got.histories["plant_mass_flow_kg_s"][2].any()
    assert got.histories["plant_heat_w"][-1] == approx(trasse.solve(project).plants.heat_w, 1e-4)
    assert [(f.code, f.element) for f in got.findings] == [("overfeed", "Second")]


def test_a_plant_keeps_its_limit_and_its_supply_falls():
    got = run(chain(max_heat_w=230e3), 3600, 120, jump(Course.LOAD, "*", 1.0, 1.5))
    heat_w, flow, back_c, supply_c = (
        got.histories[f"plant_{name}"][1:, 0]
        for name in ("heat_w", "mass_flow_kg_s", "return_c", "supply_c")
    )
    assert heat_w == approx(230e3, rel=1e-4)
    assert water.enthalpy_j_kg(supply_c) == approx(water.enthalpy_j_kg(back_c) + 230e3 / flow, 1e-4)
    assert "plant-output" in codes(got, "Plant")


def test_the_next_plant_comes_in_by_order():
    peak = plant("Peak", "B", mode=Duty.IN_TURN, order=2)
    project = chain(max_heat_w=230e3).with_elements([peak])
    heat_w = run(project, 3600, 300, jump(Course.LOAD, "*", 1.0, 1.5, 600)).histories[
        "plant_heat_w"
    ]
    steady = trasse.solve(project, trasse.LoadCase("more", 1.5))
    assert not heat_w[:3, 1].any()
    assert heat_w[-1] == approx(steady.plants.heat_w, rel=3e-3)


def test_a_tank_covers_a_peak_until_it_is_empty_and_is_filled_again():
    """2 m³ between 80 and 50 °C last for their heat over the 100 kW that are lacking."""
    project = network(
        plant(max_heat_w=200e3, tank_m3=2.0), trench("AB", "A", "B", **BARE), consumer("C", "B")
    )
    peak = Series.of(Course.HEAT, "C", [0, 0, 2400, 2400], [1e5, 3e5, 3e5, 1e5])
    got = run(project, 6000, 120, peak)
    held_j = 2 * 971.9 * 30 * 4187
    expected = np.clip(1 - 1e5 * np.minimum(got.time_s, 4800 - got.time_s) / held_j, 0, 1)
    assert got.histories["plant_tank_charge"][:, 0] == approx(expected, abs=2e-3)
    assert got.histories["plant_supply_c"] == approx(80.0, abs=1e-3)
    assert got.histories["plant_heat_w"][1:41] == approx(200e3, rel=1e-4)
    longer = run(project, 3000, 120, jump(Course.HEAT, "C", 1e5, 3e5))
    assert longer.histories["plant_tank_w"].sum() * 120 == approx(held_j, rel=2e-3)
    assert longer.histories["plant_supply_c"][-1, 0] < 71
    assert max(imbalance(got), imbalance(longer)) < 1e-9


def test_a_tank_lets_its_plant_follow_a_schedule_and_loses_heat():
    project = chain(tank_m3=10.0, tank_charge=0.5)
    got = run(project, 3600, 300, jump(Course.PLANT_HEAT, "Plant", 0.0, 300e3, 1800))
    assert got.histories["plant_heat_w"][1:, 0] == approx([0] * 6 + [300e3] * 6, abs=10)
    got = run(chain(tank_m3=10.0, tank_charge=0.5, tank_loss_w_k=20.0), 300, 300)
    assert "tank" in codes(got, "Plant")
    in_pipes_w = got.histories["trench_heat_loss_w"][1].sum()
    assert got.totals_w()[2][1] - in_pipes_w == approx(20 * (65 - 10), rel=0.05)
    assert imbalance(got) < 1e-9


def test_a_thermostat_keeps_an_idle_line_warm():
    project = chain().with_elements([Bypass("T", "C", BypassKind.THERMOSTATIC, 1.0, supply_c=60.0)])
    got = run(project, 43_200, 1800, jump(Course.LOAD, "*", 1.0, 0.0))
    supply_c, flow = got.histories.of("node_supply_c", "C"), got.histories["bypass_mass_flow_kg_s"]
    assert 58 < supply_c.min() < 60  # within its band
    assert flow[supply_c > 60.1].max() < 0.1 * flow.max()


def test_a_consumer_short_of_pressure_gets_its_real_flow():
    project = chain(dp_pa=0.6e5).with_settings(real_flows=True)
    got = run(project, 3600, 600, jump(Course.LOAD, "*", 0.3, 2.0))
    steady = trasse.solve(project, trasse.LoadCase("more", 2.0))
    assert got.histories["consumer_mass_flow_kg_s"][-1] == approx(
        steady.consumers.mass_flow_kg_s, 1e-3
    )
    assert {"undersupply", "heat-shortfall"} <= codes(got, "far")


def test_substations_hand_on_all_their_heat():
    got = run(trasse.load("example:zones"), 3600, 300, *restless(2, 3600))
    assert imbalance(got) < 1e-4


def test_weather_acts_as_in_a_load_case():
    project = trasse.load("example:district")
    got = run(project, 600, 600, Series.of(Course.OUTDOOR, "", [0], [4.0]))
    steady = trasse.solve(project, trasse.LoadCase("mild", outdoor_c=4.0))
    assert got.histories["consumer_heat_w"][-1] == approx(steady.consumers.heat_w, rel=1e-4)
    assert got.histories["plant_supply_c"][-1] == approx(steady.plants.supply_c, abs=1e-3)


def test_a_cooling_network_warms_up_at_standstill():
    users = (replace(c, delta_t_k=6.0) for c in chain().consumers.values())
    project = chain(supply_c=6.0).with_elements(users).with_settings(cooling=True, ambient_c=15.0)
    got = run(project, 7200, 600, jump(Course.LOAD, "*", 1.0, 0.0, 3600))
    assert got.histories["consumer_heat_w"][1:7] == approx(100e3)
    assert (np.diff(got.histories["trench_supply_c"][6:], axis=0) > 0).all()
    assert imbalance(got) < 1e-9


def test_series_repeat_and_a_run_can_start_later():
    day = Series.of(Course.HEAT, "*", [0, 3600, 7200], [0, 1e5, 0])
    got = run(chain(), 7200, 1800, day, from_h=5.0, period_h=2.0)
    assert got.time_s[0] == 18_000
    assert got.histories["consumer_asked_w"][1:, 0] == approx([75e3, 25e3, 25e3, 75e3])


def test_frost_and_islands_are_named():
    project = chain().with_settings(ambient_c=-10.0)
    apart = network(trench("XY", "X", "Y"), consumer("alone", "Y"))
    project = project.with_elements([*apart.nodes.values(), *apart.on_nodes()])
    got = run(project, 2 * 86_400, 7200, jump(Course.LOAD, "*", 1.0, 0.0))
    assert {f.element for f in got.findings if f.code == "frost"} == {"AB", "BC"}
    assert "island" in codes(got, "alone")
    assert np.isnan(got.histories.of("consumer_supply_c", "alone")).all()


def test_a_series_without_effect_and_a_run_too_large_are_refused():
    with pytest.raises(InputError, match=r"Plant: Set flow.*needs a plant that feeds a set flow"):
        run(chain(), 60, 60, jump(Course.PLANT_FLOW, "Plant", 0.0, 1.0))
    with pytest.raises(InputError, match=r"31,536,000 steps would take .* not fit in memory"):
        run(chain(), 8760 * 3600, 1)
