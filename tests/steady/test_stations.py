"""Detailed stations, limiters, real flows, plants in order and cooling, solved with the network."""

import math
from dataclasses import replace

import numpy as np
import pytest
from iapws import IAPWS97
from scipy.optimize import brentq

import trasse
from builders import chain, codes, consumer, network, plant, random_mesh, trench
from trasse import Bypass, BypassKind, ConsumerType, Demand, Duty, LoadCase, Override, Station
from typed import random_stations

SHARES = (1.0, 0.6, 0.3, 0.1, 0.03, 0.01, 0.0)


def enthalpy(celsius):
    return 1e3 * IAPWS97(T=celsius + 273.15, P=0.6).h


def assert_balanced(result):
    got = result.summary
    assert got.heat_fed_w == pytest.approx(got.heat_sold_w + got.heat_loss_w, rel=1e-4, abs=1e-3)
    cooled_k = result.consumers.supply_c - result.consumers.return_c
    assert (result.network.sign * cooled_k >= -1e-4).all()
    assert (result.consumers.mass_flow_kg_s >= 0).all()


def alone(template, supply_c=80.0, **fields):
    """One consumer behind a trench that loses no heat."""
    taker = consumer("C", "B", template=template, **fields)
    return network(plant(supply_c=supply_c), trench("AB", "A", "B", u_w_per_m_k=0.0), taker)


@pytest.mark.parametrize("seed", [0, 1, 5])
def test_every_station_in_a_mesh_from_full_load_down_to_zero(seed):
    project = random_stations(seed)
    assert len({c.template.station for c in project.consumers.values()}) == 5
    for share in SHARES:
        result = trasse.solve(project, LoadCase("share", share))
        assert_balanced(result)
        asked, got = result.network.consumers, result.consumers
        assert (got.mass_flow_kg_s <= asked.max_flow_kg_s * (1 + 1e-9)).all()
        for name, wanted_w, heat_w in zip(got.ids, asked.heat_w, got.heat_w, strict=True):
            if project.consumers[name].template.station is not Station.DIRECT:
                is_met = heat_w == pytest.approx(wanted_w, rel=1e-4, abs=1e-3)
                assert is_met or (heat_w < wanted_w and "heat-shortfall" in codes(result, name))


@pytest.mark.parametrize("supply_c", [75.0, 80.0, 95.0])
def test_an_exchanger_follows_the_water_that_arrives(supply_c):
    """Q = kA · LMTD, with kA from 80/50 against 70/45 °C."""
    template = ConsumerType("t", Station.INDIRECT, limiter_share=5)
    got = trasse.solve(alone(template, supply_c)).consumers["C"]
    warm_k, cold_k = supply_c - 70, got["return_c"] - 45
    assert (warm_k - cold_k) / math.log(warm_k / cold_k) == pytest.approx(5 / math.log(2), 1e-4)
    taken_j_kg = enthalpy(supply_c) - enthalpy(got["return_c"])
    assert got["mass_flow_kg_s"] == pytest.approx(100e3 / taken_j_kg, rel=1e-4)


def test_a_station_without_control_keeps_its_flow_and_overheats():
    project = alone(ConsumerType("t", Station.DIRECT, 70.0), 70.0)
    design = trasse.solve(project)
    assert design.consumers["C"]["return_c"] == pytest.approx(45, abs=1e-3)
    assert not codes(design, "C")
    half = trasse.solve(project, "Part load")
    assert half.consumers["C"] == pytest.approx(design.consumers["C"])
    assert codes(half, "C") == {"uncontrolled"}
    assert trasse.solve(project, "Summer").consumers["C"]["mass_flow_kg_s"] == 0


def test_a_limiter_holds_the_flow_and_a_finding_gives_the_heat():
    for template in (None, ConsumerType("t", Station.FIXED_RETURN)):
        result = trasse.solve(alone(template, max_flow_kg_s=0.5))
        assert result.consumers["C"]["mass_flow_kg_s"] == pytest.approx(0.5)
        heat_w = 0.5 * (enthalpy(80) - enthalpy(50))
        assert result.consumers["C"]["heat_w"] == pytest.approx(heat_w, rel=1e-4)
        (finding,) = (f for f in result.findings if f.element == "C")
        assert "limiter passes 0.5 kg/s" in finding.message


def test_water_colder_than_the_room_gives_no_heat():
    for station in list(Station)[1:]:
        got = trasse.solve(alone(ConsumerType("t", station), 18.0)).consumers["C"]
        assert got["heat_w"] == pytest.approx(0, abs=1e-3)
        assert got["return_c"] == pytest.approx(18, abs=1e-3)


def test_building_data_that_cannot_hold_are_refused_and_those_that_disagree_are_named():
    template = ConsumerType("t", Station.MIXING, 100.0)
    assert "building-data" in codes(trasse.solve(alone(template, 100.0, building_flow_kg_s=0.8)))
    with pytest.raises(trasse.InputError, match="building flow, consumer C would heat at"):
        trasse.solve(alone(template, 100.0, building_flow_kg_s=0.2))


def test_a_consumer_that_is_short_of_pressure_gets_the_flow_of_its_open_valve():
    """All loss is ζ, so that the flow follows in closed form."""
    line = trench("AB", "A", "B", length_m=0.0, zeta=100.0, u_w_per_m_k=0.0)
    project = network(plant(dp_pa=0.4e5), line, consumer("C", "B"))
    full_kg_s = 100e3 / (enthalpy(80) - enthalpy(50))
    area_m2 = math.pi / 4 * 0.0545**2
    pipes = sum(100 / (2 * area_m2**2 * IAPWS97(T=c + 273.15, P=0.6).rho) for c in (80, 50))
    flow_kg_s = math.sqrt(0.4e5 / (pipes + 0.5e5 / full_kg_s**2))
    result = trasse.solve(project.with_settings(real_flows=True))
    assert result.consumers["C"]["mass_flow_kg_s"] == pytest.approx(flow_kg_s, rel=1e-4)
    assert result.consumers["C"]["heat_w"] == pytest.approx(100e3 * flow_kg_s / full_kg_s, 1e-4)
    assert {"undersupply", "heat-shortfall"} <= codes(result, "C")
    needed_pa = 0.5e5 + pipes * full_kg_s**2
    assert result.summary.required_pump_head_pa == pytest.approx(needed_pa, rel=1e-4)


@pytest.mark.parametrize("make, seed", [(random_mesh, 1), (random_mesh, 7), (random_stations, 1)])
def test_real_flows_in_a_mesh(make, seed):
    project = make(seed)
    project = replace(project, plants={"Main": project.plants["Main"]})
    full = trasse.solve(project)
    main = replace(project.plants["Main"], dp_pa=0.75 * full.summary.pump_head_pa)
    result = trasse.solve(project.with_elements([main]).with_settings(real_flows=True))
    assert_balanced(result)
    got = result.consumers
    is_short = got.heat_w < 0.999 * full.consumers.heat_w
    assert (is_short & (got.surplus_pa < 0)).any()
    open_kg_s = full.consumers.mass_flow_kg_s * np.sqrt(got.dp_pa.clip(0) / 0.5e5)
    assert (got.mass_flow_kg_s <= open_kg_s * 1.001 + 1e-9).all()


def with_second(first, second):
    return chain(**first).with_elements([plant("Second", "C", mode=Duty.IN_TURN, **second)])


@pytest.mark.parametrize(
    "first, second, limited, most_w",
    [
        ({"max_heat_w": 150e3}, {"order": 2}, "Plant", 150e3),
        ({"order": 2}, {"max_heat_w": 60e3}, "Second", 60e3),
        ({"max_heat_w": 500e3}, {"order": 2}, "Second", 0.0),
        ({"order": 2}, {"max_heat_w": 500e3}, "Plant", 0.0),
        ({"max_heat_w": 0.0}, {"order": 2}, "Plant", 0.0),
    ],
)
def test_plants_come_in_by_order(first, second, limited, most_w):
    result = trasse.solve(with_second(first, second))
    assert result.plants[limited]["heat_w"] == pytest.approx(most_w, rel=1e-4, abs=1e-3)
    assert result.summary.heat_sold_w == pytest.approx(200e3)
    assert_balanced(result)
    assert "plant-output" not in codes(result)


def test_a_plant_just_at_its_limit_is_solved():
    total_w = trasse.solve(with_second({"order": 2}, {})).summary.heat_fed_w
    for more_w in (-300, -1, 0, 1, 300):
        assert_balanced(trasse.solve(with_second({"order": 2}, {"max_heat_w": total_w + more_w})))


def test_what_all_plants_lack_is_a_finding():
    result = trasse.solve(with_second({"max_heat_w": 100e3}, {"max_heat_w": 50e3, "order": 2}))
    (finding,) = (f for f in result.findings if f.code == "plant-output")
    assert finding.element == "Second"
    assert finding.values["excess_kw"] == pytest.approx(result.summary.heat_fed_w / 1e3 - 150, 1e-4)


def test_the_supply_of_a_plant_at_its_limit_falls():
    """Radiators at a constant flow give Q = Q⁺·(θm/θm⁺)^1.3."""
    project = alone(ConsumerType("t", Station.DIRECT, 70.0), 70.0)
    limited = replace(project.plants["Plant"], max_heat_w=80e3, lowers_supply=True)
    result = trasse.solve(project.with_elements([limited]))
    flow_kg_s, mean_k = 100e3 / (enthalpy(70) - enthalpy(45)), 25 / math.log(2) * 0.8 ** (1 / 1.3)

    def excess_w(spread_k):
        supply_c = 20 + spread_k / -math.expm1(-spread_k / mean_k)
        return flow_kg_s * (enthalpy(supply_c) - enthalpy(supply_c - spread_k)) - 80e3

    spread_k = brentq(excess_w, 10, 30)
    expected_c = 20 + spread_k / -math.expm1(-spread_k / mean_k)
    assert result.plants["Plant"]["supply_c"] == pytest.approx(expected_c, abs=0.01)
    assert "plant-output" in codes(result, "Plant")
    assert result.project.plants["Plant"].supply_c == 70


def test_a_supply_limit_caps_the_supply_with_a_finding():
    result = trasse.solve(chain(max_supply_c=75.0))
    assert result.plants["Plant"]["supply_c"] == pytest.approx(75, abs=1e-3)
    assert "plant-supply" in codes(result)


def test_the_plant_that_holds_the_pressure_can_be_out_of_service():
    project = chain().with_elements([plant("Second", "C", mode=Duty.HEAT, heat_w=20e3)])
    out = LoadCase("out", overrides=Override.of(project.plants["Plant"], in_service=False))
    result = trasse.solve(project, out)
    assert result.plants["Plant"]["mass_flow_kg_s"] == 0
    assert result.plants["Second"]["heat_w"] > 200e3
    with pytest.raises(trasse.InputError, match="Load case out: Plant Plant has no output"):
        trasse.solve(chain(), out)


@pytest.mark.parametrize("mode", list(Demand))
def test_a_cooling_network_warms_its_water(mode):
    given = {"delta_t_k": 6.0, "return_c": 12.0, "mass_flow_kg_s": 4.0, "mode": mode}
    project = network(
        plant(supply_c=6.0),
        trench("AB", "A", "B", length_m=2000.0, inner_diameter_m=0.1, u_w_per_m_k=0.5),
        consumer("C", "B", **given),
    ).with_settings(cooling=True, ambient_c=18.0)
    result = trasse.solve(project)
    got = result.consumers["C"]
    capacity = (enthalpy(18) - enthalpy(6)) / 12
    arrives_c = 18 - 12 * math.exp(-1000 / (got["mass_flow_kg_s"] * capacity))
    assert got["supply_c"] == pytest.approx(arrives_c, abs=2e-3)
    taken_w = got["mass_flow_kg_s"] * (enthalpy(got["return_c"]) - enthalpy(got["supply_c"]))
    assert got["heat_w"] == pytest.approx(taken_w, rel=1e-4)
    for word, value, expected in (
        ("heat", got["heat_w"], 100e3),
        ("flow", got["mass_flow_kg_s"], 4.0),
        ("spread", got["return_c"] - got["supply_c"], 6.0),
        ("return", got["return_c"], 12.0),
    ):
        assert word not in mode.value or value == pytest.approx(expected, rel=1e-4)
    assert result.summary.heat_loss_w > 0
    assert_balanced(result)
    assert not codes(result, "C")


def test_a_cooling_mesh_with_two_plants_balances():
    project = random_mesh(3)
    cold = [replace(c, delta_t_k=8.0, return_c=14.0) for c in project.consumers.values()]
    plants = [replace(project.plants["Main"], supply_c=6.0, max_heat_w=100e3)]
    plants.append(plant("Second", "N2", supply_c=5.0, mode=Duty.IN_TURN))
    project = replace(project, plants={}).with_elements([*cold, *plants])
    result = trasse.solve(project.with_settings(cooling=True))
    assert_balanced(result)
    assert result.plants["Main"]["heat_w"] == pytest.approx(100e3, rel=1e-4)


def test_a_cooling_network_refuses_what_only_heats():
    thermostat = Bypass("BY", "B", BypassKind.THERMOSTATIC)
    project = alone(ConsumerType("t"), 6.0).with_elements([thermostat]).with_settings(cooling=True)
    with pytest.raises(trasse.InputError, match=r"(?s)Consumer C cannot work.*Bypass BY cannot"):
        trasse.solve(project)
