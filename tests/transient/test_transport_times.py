import math
from dataclasses import replace

import numpy as np
import pytest

import trasse
from builders import chain, consumer, drawing, network, plant, random_equipment, random_mesh, trench
from trasse import Duty, Plant, Substation, SubstationKind
from trasse.design.transport.chapter import transport_blocks
from trasse.design.transport.sheets import transport_sheet
from trasse.design.transport.study import study_transport
from trasse.model.errors import no_progress
from trasse.model.series import Course, Series
from trasse.physics import water
from trasse.physics.transport import FlowClock, Stairs
from trasse.transient.transport import transport_of

approx = pytest.approx
AREA_M2 = math.pi / 4 * 0.0545**2
PIPE_KG = 100 * AREA_M2 * 971.9  # at 80 °C


def bare(name, start, end, **fields):
    return trench(name, start, end, u_w_per_m_k=0.0, **fields)


@pytest.mark.parametrize("seed", range(8))
def test_the_mean_time_is_the_moving_water_over_the_flow(seed):
    result = trasse.solve(random_mesh(seed))
    got, pipes = transport_of(result), result.trenches
    assert np.array_equal(np.isnan(got.supply_s), got.flow_kg_s == 0)
    for time_s, (flow, mean_c) in zip((got.supply_s, got.return_s), result.lines(), strict=True):
        mass_kg = water.density_kg_m3(mean_c) * pipes.length_m * pipes.inner_diameter_m**2
        moving_kg = math.pi / 4 * mass_kg[np.abs(flow) > 1e-5].sum()
        assert np.nansum(time_s * got.flow_kg_s) == approx(moving_kg, rel=1e-6)


@pytest.mark.parametrize("seed", [2, 4])
def test_valves_boosters_and_bypasses_leave_every_drawing_consumer_a_time(seed):
    study = study_transport(trasse.solve(random_equipment(seed)))
    got = study.transport
    assert (got.supply_s[got.flow_kg_s > 0] > 0).all()
    assert 0 < study.estimate.own_share <= 1


def test_a_still_trench_of_a_ring_an_idle_consumer_and_an_island_have_no_time():
    ring = (bare("AB", "A", "B"), bare("CA", "C", "A"), bare("BC", "B", "C"), bare("XY", "X", "Y"))
    takers = (drawing("b", "B", 1), drawing("c", "C", 1), drawing("0", "B", 0), consumer("y", "Y"))
    got = transport_of(trasse.solve(network(plant(), *ring, *takers)))
    assert got.supply_s == approx([PIPE_KG, PIPE_KG, math.nan, math.nan], rel=1e-3, nan_ok=True)
    assert (got.dead_s, got.spread_s) == approx((PIPE_KG, 0), rel=1e-3, abs=1e-3)


def test_without_any_flow_there_is_a_note_and_no_chapter():
    result = trasse.solve(chain(), "Rest")
    assert math.isnan(transport_of(result).dead_s)
    assert "No consumer draws" in transport_sheet(study_transport(result)).blocks[0].text
    assert transport_blocks(result, no_progress) == []


def test_two_plants_each_see_their_own_share_come_back():
    feeder = Plant("Feeder", "C", mass_flow_kg_s=0.5, mode=Duty.FLOW)
    pipes = bare("AB", "A", "B"), bare("CB", "C", "B")
    result = trasse.solve(network(plant(), feeder, *pipes, drawing("b", "B", 2.0)))
    assert transport_of(result).supply_s == approx([2 * PIPE_KG / 2.0], rel=1e-3)
    for name, flow in (("Plant", 1.5), ("Feeder", 0.5)):
        got = study_transport(result, name).estimate
        assert got.loops.time_s == approx([2 * PIPE_KG / flow], rel=1e-3)
        assert got.return_c[-1] - got.return_c[0] == approx(10 * flow / 2.0)
    with pytest.raises(trasse.InputError, match="no plant “X”"):
        study_transport(result, "X")


def test_times_run_on_behind_a_substation_but_the_plants_water_turns_there():
    station = Substation("S", "B", "BC", SubstationKind.EXCHANGER, 60.0)
    pipes = bare("AB", "A", "B"), bare("BC", "B", "C")
    project = network(plant(), *pipes, consumer("c", "C", delta_t_k=20.0), station)
    study = study_transport(result := trasse.solve(project))
    primary_s, secondary_s = PIPE_KG / result.plants.mass_flow_kg_s[0], 100 * AREA_M2 * 983.3
    secondary_s /= result.consumers.mass_flow_kg_s[0]
    assert study.transport.supply_s == approx([primary_s + secondary_s], rel=1e-3)
    assert study.estimate.loops.time_s == approx([2 * primary_s], rel=0.02)
    assert not study.keeps_spreads


def test_the_return_repeats_the_plants_series_after_the_round_trip():
    project = network(plant(), bare("AB", "A", "B"), drawing("b", "B", 1.0))
    series = Series(Course.PLANT_SUPPLY, "Plant", (0.0, 600.0, 1200.0), (80.0, 90.0, 70.0))
    got = study_transport(trasse.solve(replace(project, series=(series,)))).estimate
    delayed_c = np.interp(got.time_s - 2 * PIPE_KG, series.time_s, series.values)
    assert got.return_c == approx(delayed_c, abs=0.02)


def test_merged_stairs_keep_flow_and_mean():
    rng = np.random.default_rng(0)
    stairs = Stairs.of(rng.uniform(100, 700, 9000), rng.uniform(0, 1, 9000))
    merged = stairs.merged(50)
    assert len(merged.time_s) <= 50
    assert merged.reached_kg_s[-1] == approx(stairs.reached_kg_s[-1])
    assert merged.ramp.mean_s == approx(stairs.ramp.mean_s)
    assert stairs.ramp == approx((100, 600), abs=10)


def test_the_flow_clock_need_not_start_at_zero():
    clock = FlowClock(np.array([100.0, 200.0]), np.array([1.0, 0.5]))
    assert clock.later_s(50.0, 200.0) == approx(300.0)
