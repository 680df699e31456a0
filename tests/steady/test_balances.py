"""Properties of random meshed networks on hills, checked from the public results alone."""

import math
from dataclasses import replace

import fluids
import numpy as np
import pytest
import seuif97

import trasse
from builders import codes, random_mesh
from trasse import Duty, Project

CASES = [(seed, 15.0, 60e3) for seed in range(40)] + [(seed, 15.0, 5e3) for seed in range(40, 60)]


@pytest.fixture(scope="module", params=CASES, ids=str)
def result(request):
    return trasse.solve(random_mesh(*request.param))


def test_mass_balances_at_every_node_of_both_lines(result):
    project = result.project
    for flow in ("mass_flow_kg_s", "return_flow_kg_s"):
        gained = dict.fromkeys(project.nodes, 0.0)
        for trench in project.trenches.values():
            gained[trench.start] -= result.trenches[trench.id][flow]
            gained[trench.end] += result.trenches[trench.id][flow]
        for table, stations, sign in (
            (result.consumers, project.consumers, -1),
            (result.plants, project.plants, 1),
        ):
            assert table.mass_flow_kg_s.min() >= 0
            for station in stations.values():
                gained[station.node] += sign * table[station.id]["mass_flow_kg_s"]
        assert max(map(abs, gained.values())) < 1e-8


def test_plant_heat_is_heat_sold_plus_heat_lost(result):
    sold_and_lost = result.consumers.heat_w.sum() + result.trenches.heat_loss_w.sum()
    assert result.plants.heat_w.sum() == pytest.approx(sold_and_lost, rel=1e-6)


def test_heat_fits_each_stations_flow_and_temperatures(result):
    for table in (result.consumers, result.plants):
        for got in map(table.__getitem__, table.ids):
            hot, cold = (seuif97.pt2h(0.6, got[line]) for line in ("supply_c", "return_c"))
            assert got["heat_w"] == pytest.approx(
                got["mass_flow_kg_s"] * (hot - cold) * 1e3, rel=1e-4, abs=0.01
            )


def test_stations_get_their_set_heat_or_a_finding(result):
    for consumer in result.project.consumers.values():
        if "heat" in consumer.mode.value and "heat-shortfall" not in codes(result, consumer.id):
            assert result.consumers[consumer.id]["heat_w"] == pytest.approx(
                consumer.heat_w, rel=1e-4
            )
    for plant in result.project.plants.values():
        if plant.mode is Duty.HEAT and "plant-cools" not in codes(result, plant.id):
            assert result.plants[plant.id]["heat_w"] == pytest.approx(plant.heat_w, rel=1e-4)


def test_every_turbulent_supply_pipe_obeys_darcy_weisbach_by_fluids(result):
    """Chords included, so every loop closes."""
    project = result.project
    for trench in project.trenches.values():
        got, bore = result.trenches[trench.id], trench.bore_m
        density, viscosity = (seuif97.pt(0.6, got["supply_c"], code) for code in (2, 24))
        velocity = got["mass_flow_kg_s"] / density / (math.pi / 4 * bore**2)
        if (re := abs(velocity) * bore * density / viscosity) > 4000:
            zeta = (
                fluids.Clamond(re, 0.05e-3 / bore * 3.7 / 3.71) * trench.length_m / bore
                + trench.zeta
            )
            rise_m = project.nodes[trench.end].z_m - project.nodes[trench.start].z_m
            expected = density * (zeta * velocity * abs(velocity) / 2 + 9.81 * rise_m)
            start, end = (result.nodes[n]["supply_pressure_pa"] for n in (trench.start, trench.end))
            assert start - end == pytest.approx(expected, rel=1e-5, abs=0.05)


@pytest.mark.parametrize("seed", range(15))
def test_direction_and_order_of_rows_change_only_signs(seed):
    project, rng = random_mesh(seed, hills_m=0), np.random.default_rng(seed)
    turned = [replace(t, start=t.end, end=t.start) for t in project.trenches.values()]
    elements = [
        *project.nodes.values(),
        *turned,
        *project.consumers.values(),
        *project.plants.values(),
    ]
    first = trasse.solve(project)
    second = trasse.solve(
        Project().with_elements(elements[i] for i in rng.permutation(len(elements)))
    )
    assert first.critical_consumer == second.critical_consumer
    for name in project.trenches:
        assert first.trenches[name]["mass_flow_kg_s"] == pytest.approx(
            -second.trenches[name]["mass_flow_kg_s"], abs=1e-6
        )
    for name in project.nodes:
        assert first.nodes[name] == pytest.approx(second.nodes[name], rel=1e-6)
