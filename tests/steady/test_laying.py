"""Trenches whose loss follows from their laying, with the exchange between their pipes."""

import math
from contextlib import suppress
from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import expm

import trasse
from builders import codes, consumer, network, plant, random_mesh, trench
from trasse import Demand, InputError, LoadCase
from trasse.catalogue.builtin import pipe_series
from trasse.design.laying.chapter import laying_blocks
from trasse.design.laying.drawing import Warmth, cross_section
from trasse.design.laying.standstill import Stop, standing_of
from trasse.design.sheet import Grid, Note, Schematic
from trasse.model.drawing import split
from trasse.model.errors import no_progress
from trasse.model.fields import Number, fields_of
from trasse.model.laying import Laying, Placement, WallMaterial
from trasse.model.parts import PipeType
from trasse.physics.heat_loss import time_to_cool_s
from trasse.physics.pipe_pair import pair_shares
from trasse.steady.laying import lay
from trasse.steady.network import gather
from trasse.steady.walls import walls_of
from trasse_app.cli import main

approx = pytest.approx
TWIN, OVERHEAD = Laying(Placement.TWIN), Laying(Placement.OVERHEAD)


def laid(name, start, end, laying=TWIN, **fields):
    return trench(name, start, end, **{"u_w_per_m_k": None, "laying": laying} | fields)


def line(laying=TWIN, **fields):
    return network(plant(), laid("T", "A", "B", laying, **fields), consumer("c", "B"))


@pytest.mark.parametrize("is_opposed", [True, False])
def test_the_closed_form_solves_the_two_equations(is_opposed):
    rng = np.random.default_rng(0)
    for _ in range(20):
        units, passed, inlets = 10 ** rng.uniform(-3, 0.7, 2), rng.uniform(0.01, 0.9), rng.random(2)
        slopes = (units * [1, -1 if is_opposed else 1])[:, None] * [[-1, passed], [passed, -1]]
        across, start = expm(slopes), inlets.copy()
        if is_opposed:
            start[1] = (inlets[1] - across[1, 0] * inlets[0]) / across[1, 1]
        end = across @ start
        own = pair_shares(units[:, None], np.array([passed]), np.array([is_opposed]))[..., 0]
        outlets, means = own[::2] * inlets + own[1::2] * inlets[::-1]
        assert outlets == approx([end[0], start[1] if is_opposed else end[1]])
        assert means == approx(np.linalg.solve(slopes, end - start))


@pytest.mark.parametrize("flow", [1e-7, 0.003, 0.03, 1.0])
def test_one_long_trench_equals_the_same_cut_into_ten(flow):
    def ends(count):
        pieces = [laid(f"T{i}", f"{i}", f"{i + 1}", length_m=2000 / count) for i in range(count)]
        taker = consumer(
            "c", f"{count}", mass_flow_kg_s=flow, return_c=30.0, mode=Demand.FLOW_RETURN
        )
        result = trasse.solve(network(plant(node="0"), *pieces, taker))
        return result.consumers["c"]["supply_c"], result.plants["Plant"]["return_c"]

    assert ends(1) == approx(ends(10), abs=0.03)  # the heat capacity is a mean over each piece
    assert min(ends(1)) > 10 - 1e-3


def test_each_pipe_loses_its_share_and_a_cool_return_gains():
    taker = consumer("c", "B", mass_flow_kg_s=5.0, delta_t_k=55.0, mode=Demand.FLOW_SPREAD)
    result = trasse.solve(network(plant(), laid("T", "A", "B"), taker))
    supply, back = lay(None, 0.0545, TWIN).loss(10).w_per_m(80, 25)
    a, b = result.nodes["A"], result.nodes["B"]
    assert back < 0
    assert 5 * 4196 * (a["supply_c"] - b["supply_c"]) == approx(100 * supply, rel=5e-3)
    assert 5 * 4180 * (b["return_c"] - a["return_c"]) == approx(100 * back, rel=5e-3)


def test_a_dead_end_holds_ground_cold_water():
    project = network(plant(), laid("T", "A", "B"), laid("S", "B", "C"), consumer("c", "B"))
    stub = trasse.solve(project).trenches["S"]
    assert (stub["supply_c"], stub["return_c"], stub["heat_loss_w"]) == approx(
        (10, 10, 0), abs=1e-3
    )


@pytest.mark.parametrize("seed", range(6))
def test_meshes_balance_their_energy_whichever_way_they_are_drawn(seed):
    mesh, kinds = random_mesh(seed, load_w=(60e3, 5e3)[seed % 2]), list(Placement)
    trenches = [
        replace(t, u_w_per_m_k=None, laying=Laying(kinds[(seed + i) % 6 + 1]))
        for i, t in enumerate(mesh.trenches.values())
    ]
    result = trasse.solve(mesh.with_elements(trenches))
    lost_w = result.plants.heat_w.sum() - result.consumers.heat_w.sum()
    got, used = result.trenches, result.network.trenches
    by_law = used.u_w_per_m_k * used.length_m * (got.supply_c + got.return_c - 2 * used.ambient_c)
    assert lost_w == approx(got.heat_loss_w.sum(), rel=1e-6)
    assert lost_w == approx(by_law.sum(), rel=1e-3)
    turned = trasse.solve(
        mesh.with_elements(replace(t, start=t.end, end=t.start) for t in trenches)
    )
    assert turned.summary.heat_loss_w == approx(lost_w, rel=1e-4)


def test_a_typed_u_keeps_its_meaning_and_a_wall_alone_changes_nothing():
    plain = trasse.solve(line(None, u_w_per_m_k=0.2)).nodes
    for laying in (replace(TWIN, groundwater_m=2.0, groundwater_c=4.0), Laying(wall_m=0.0039)):
        nodes = trasse.solve(line(laying, u_w_per_m_k=0.2)).nodes
        assert [*nodes.supply_c, *nodes.return_c] == [*plain.supply_c, *plain.return_c]


def test_the_air_follows_the_place_and_the_load_case():
    for project, case, ambient_c, is_outdoors in (
        (line(OVERHEAD), None, -12, True),
        (line(OVERHEAD), LoadCase("Mild", outdoor_c=5.0), 5, True),
        (line(replace(OVERHEAD, air_c=2.0)), None, 2, False),
        (line(replace(OVERHEAD, air_c=2.0), ambient_c=7.0), None, 7, False),
        (line(Laying(Placement.BUILDING)), None, 20, False),
        (line(Laying(Placement.DUCT)), None, 10, False),
    ):
        used = trasse.solve(project, case).network.trenches
        assert (used.ambient_c[0], used.is_outdoors[0]) == (ambient_c, is_outdoors)


def test_supports_and_fittings_add_length_for_the_heat_alone_and_survive_a_split():
    fitted = replace(OVERHEAD, valves_per_100_m=1.0, flanges_per_100_m=2.0, bare_fittings=True)
    plain, more = gather(line(replace(OVERHEAD, support_share=0.0))), gather(line(fitted))
    assert more.trenches.u_w_per_m_k == approx(
        plain.trenches.u_w_per_m_k * (115 + 20 + 2 * 5) / 100
    )
    assert more.trenches.length_m == 100
    whole, cut = (
        trasse.solve(p).summary for p in (line(fitted), split(line(fitted), "T", (30, 0))[0])
    )
    assert cut.heat_loss_w == approx(whole.heat_loss_w, rel=1e-5)


def test_a_twin_in_air_is_one_in_soil_that_conducts_without_limit():
    air = Laying(Placement.BUILDING, film_w_m2_k=1e6, support_share=0.0, casing_wall_m=0.0)
    pipe = pipe_series()["Twin steel, series 1"][4]
    soil = replace(air, placement=Placement.TWIN, soil_w_m_k=5.0, cover_m=0.1)
    in_air, in_soil = (lay(pipe, pipe.inner_diameter_m, one).loss(0)[:2] for one in (air, soil))
    assert in_air == approx(in_soil, rel=0.015)


def test_groundwater_above_the_pipes_is_refused_and_at_the_pipes_is_found():
    with pytest.raises(InputError, match="Groundwater at: it must lie below the pipes"):
        replace(TWIN, groundwater_m=0.7)
    assert "in-groundwater" in codes(trasse.solve(line(replace(TWIN, groundwater_m=0.9))))
    assert "in-groundwater" not in codes(trasse.solve(line(replace(TWIN, groundwater_m=1.2))))


def test_walls_come_from_the_laying_the_row_or_the_usual_pipe():
    plastic = pipe_series()["PE-X, SDR 11"][3]
    bare_row = PipeType(plastic.series, plastic.size, plastic.inner_diameter_m, 7e-6, 0.2)
    for project, wall_m, conductivity in (
        (line(None), 0.0029, 52),
        (line(Laying(wall_m=0.0039), u_w_per_m_k=0.2), 0.0039, 52),
        (line(Laying(wall_m=0.0)), 0.0, 52),
        (line(Laying(wall_material=WallMaterial.PEX)), 0.0545 / 9, 0.35),
        (line(None, inner_diameter_m=None, pipe=bare_row), 0.0046, 0.35),
    ):
        walls = walls_of(gather(project))
        assert (walls.thickness_m[0], walls.conductivity_w_m_k[0]) == approx((wall_m, conductivity))
    steel = 7850 * 460 * math.pi / 4 * (0.0603**2 - 0.0545**2)
    assert walls_of(gather(line(None))).capacity_j_m_k == approx([steel])
    with pytest.raises(InputError, match="Casing: it does not hold its pipes"):
        replace(plastic, casing_m=0.05)


def test_a_standing_return_is_kept_warm_by_its_supply():
    excess, rate, mixing = np.array([[90.0], [40.0]]), np.array([1e-5]), np.array([5e-6])
    (time_s,) = time_to_cool_s(excess, rate, mixing, np.array([12.0]))
    assert (expm(time_s * np.array([[-15e-6, 5e-6], [5e-6, -15e-6]])) @ excess).min() == approx(12)


def test_only_trenches_in_frost_freeze():
    project = network(
        plant(), laid("T", "A", "B"), laid("O", "B", "C", OVERHEAD), consumer("c", "C")
    )
    result = trasse.solve(project)
    buried, overhead = standing_of(result, Stop(outdoor_c=-20.0)).hours_to(0)
    held = math.pi / 4 * (0.0545**2 * 980 * 4190 + (0.0603**2 - 0.0545**2) * 7850 * 460)
    decays = math.log((result.trenches["O"]["return_c"] + 20) / 20)
    assert buried == math.inf
    assert overhead == approx(
        held / result.network.trenches.u_w_per_m_k[1] * decays / 3600, rel=3e-3
    )


def test_the_chapter_adds_up_and_bears_islands_and_unsized_trenches():
    assert laying_blocks(trasse.solve(line(Laying(wall_m=0.003))), no_progress) == []
    kinds = [Laying(placement) for placement in Placement]
    row = [laid(f"T{i}", f"{i}", f"{i + 1}", laying) for i, laying in enumerate(kinds)]
    island = laid("I", "X", "Y", inner_diameter_m=None)
    result = trasse.solve(network(plant(node="0"), *row, island, consumer("c", f"{len(row)}")))
    blocks = laying_blocks(result, no_progress)
    grid = next(block for block in blocks if isinstance(block, Grid))
    assert grid.rows[-1][-1] == approx(result.summary.heat_loss_w)
    for _, length_m, *_, supply, back, lost_w in (cells for cells in grid.rows[:-1] if cells[1:]):
        assert length_m * (supply + back) == approx(lost_w, rel=1e-3)
    assert sum(isinstance(block, Schematic) for block in blocks) == 6
    assert any("have none, such as I" in block.text for block in blocks if isinstance(block, Note))


def test_the_command_line_lists_losses_and_names_a_bad_option(tmp_path, capsys):
    trasse.save(line(OVERHEAD), path := tmp_path / "p.trasse")
    assert main(["heat-loss", str(path), "--hours", "2,5"]) == 0
    assert "After a standstill of 2.5 h" in capsys.readouterr().out
    assert main(["heat-loss", str(path), "--cools-to", "-4"]) == 2
    assert "--cools-to" in capsys.readouterr().err


def test_any_allowed_laying_gives_finite_figures_and_a_drawing():
    rng, numbers = np.random.default_rng(0), fields_of(Laying).values()
    for _ in range(30):
        values = {
            field.name: float(rng.choice([field.low, field.high]))
            for field in numbers
            if isinstance(field, Number) and rng.random() < 0.3
        }
        with suppress(InputError):
            laying = Laying(list(Placement)[rng.integers(1, 7)], **values)
            one = lay(None, float(rng.choice([0.002, 0.05, 1.0, 5.0])), laying)
            assert 0 < one.opposed_m_k_w <= one.alike_m_k_w < math.inf, one
            assert cross_section(one, Warmth(80, 50, 10)).shapes
