"""Glück 1985, section 2.2.3, and Wallentén's formulas with a numerical solution beside them."""

import csv
import math
from pathlib import Path

import numpy as np
import pytest

import trasse
from builders import calculate, drawing, network, plant, trench
from trasse.catalogue.builtin import pipe_series
from trasse.model.laying import Laying, Placement, WallMaterial
from trasse.physics.heat_loss import wind_film_w_m2_k
from trasse.physics.soil import Soil
from trasse.steady.laying import lay

approx = pytest.approx
NETWORKS = Path(__file__).parents[3] / "shared" / "networks"


def case(name):
    return pytest.mark.parametrize("_", [None], ids=[name])


def buried(**values):
    book = {"wall_mm": 0, "insulation_w_m_k": 0.047, "soil_w_m_k": 1.2, "film_w_m2_k": 23}
    return calculate("buried-pipes", **book | {"ground_c": 0, "supply_c": 130} | values)["results"]


def alone(**values):
    """The eight columns of table 2.2-2."""
    return [
        buried(placement="apart", bore_mm=bore, insulation_mm=layer, axis_m=axis, **values)[
            "supply_w_m"
        ]
        for bore, layer in ((100, 80), (200, 120), (400, 140), (800, 180))
        for axis in (1, 2)
    ]


@case("pipe-steady-cooling")
def test_cooling_along_a_pipe(_):
    pipe = {"length_m": 800.0, "inner_diameter_m": 0.0512, "u_w_per_m_k": 0.8 * math.pi * 0.0512}
    line = trench("T", "A", "B", ambient_c=-10.0, **pipe)
    result = trasse.solve(network(plant(supply_c=110.0), line, drawing("c", "B", 0.69)))
    assert result.nodes["B"]["supply_c"] == approx(105.8, rel=1e-3)


@case("standstill-freezing")
def test_time_to_freezing(_):
    given = {
        "bore_mm": 70.2,
        "u_w_per_m_k": math.pi * 0.0702,
        "temperature_c": 100,
        "ambient_c": -20,
    }
    bare, steel = (calculate("standstill", wall_mm=mm, **given)["results"] for mm in (0, 2.9))
    assert [3600 * bare["time_h"], 3600 * steel["time_h"]] == approx([126222, 145913], rel=2e-3)
    assert steel["wall_factor"] == approx(1.156, rel=2e-3)


@case("air-pipe-coefficient")
def test_a_pipe_outdoors_and_in_a_duct(_):
    def u(placement, conductivity):
        layers = {"wall_m": 0.005786, "insulation_m": 0.08, "casing_wall_m": 0.0}
        laying = Laying(placement, support_share=0.0, insulation_w_m_k=conductivity, **layers)
        return lay(None, 0.207, laying).u_w_per_m_k

    outdoors = u(Placement.OVERHEAD, 0.05)
    assert [outdoors, u(Placement.DUCT, 0.05)] == approx([0.56032, 0.544919], rel=1e-3)
    assert u(Placement.OVERHEAD, 0.04) / outdoors == approx(0.8, rel=0.01)


@case("air-film-coefficients")
def test_the_film_in_wind(_):
    for wind, constant, power in ((1.0, 4.35172, 0.618), (10.0, 4.96179, 0.805)):
        convection = constant * wind**power / 0.2 ** (1 - power)
        assert wind_film_w_m2_k(wind, 0.2) - 5 == approx(convection, rel=2e-3)


@case("buried-single-krischer")
def test_a_single_pipe_below_an_isothermal_surface(_):
    printed = [36.1, 35.2, 43.9, 42.6, 64.1, 61.2, 92.2, 86.0]
    assert alone(film_w_m2_k=1e6) == approx(printed, rel=2e-3)
    layers = {"wall_m": 0.0, "insulation_m": 0.18, "casing_wall_m": 0.0, "insulation_w_m_k": 0.047}
    laying = Laying(Placement.APART, cover_m=0.42, soil_w_m_k=1.2, film_w_m2_k=1e6, **layers)
    assert 130 * lay(None, 0.8, laying).u_w_per_m_k == approx(92.2, rel=2e-3)


@case("buried-single-groundwater")
def test_a_single_pipe_above_groundwater(_):
    """The fourth row is labelled 0.052 W/(m·K), but was calculated with 0.0517."""
    for values, printed in (
        ({}, [35.6, 34.5, 43.2, 41.7, 63.0, 60.3, 90.1, 85.1]),
        ({"ground_c": -5}, [36.7, 35.3, 44.6, 42.7, 65.0, 61.7, 92.9, 87.1]),
        ({"soil_w_m_k": 2}, [37.0, 36.1, 44.9, 43.7, 66.0, 63.8, 94.2, 90.4]),
        ({"insulation_w_m_k": 0.0517}, [38.7, 37.5, 47.1, 45.3, 68.5, 65.4, 98.0, 92.2]),
        ({"groundwater_m": 3}, [35.4, 34.5, 43.0, 41.9, 62.9, 61.4, 90.2, 88.1]),
        ({"groundwater_m": 100}, [36.0, 35.1, 43.7, 42.4, 63.7, 61.0, 90.9, 85.5]),
        (
            {"groundwater_m": 100, "groundwater_c": 0},
            [36.1, 35.2, 43.8, 42.5, 63.8, 61.1, 90.9, 85.6],
        ),
    ):
        assert alone(**{"groundwater_m": 5} | values) == approx(printed, rel=2e-3)


@case("buried-series-period")
def test_the_spacing_of_the_series(_):
    soils = [Soil(1.2, 23, 5, period_m=period) for period in (2, 5, 10, 100, 1000)]
    terms = [2 * math.pi * 1.2 * soil.own_m_k_w(2, 0.3) for soil in soils]
    assert terms == approx([3.888, 2.501, 2.335, 2.328, 2.328], rel=5e-4)


@case("soil-temperature-point")
def test_the_soil_beside_a_pipe(_):
    soil = Soil(1.2, 1e6, 101.5, groundwater_film_w_m2_k=1e-6)
    share = soil.warming_m_k_w(1.5, 1.5, 2.3) / soil.own_m_k_w(1.5, 0.3)
    assert 10 + 40 * share == approx(25.3, rel=2e-3)
    pipe = {"placement": "apart", "bore_mm": 600, "insulation_mm": 0, "axis_m": 1.5, "supply_c": 50}
    got = buried(film_w_m2_k=1e6, ground_c=10, aside_m=1.5, depth_m=2.3, **pipe)
    assert got["soil_c"] == approx(25.03, rel=2e-3)


@case("buried-pair")
def test_supply_and_return_above_groundwater(_):
    for layers, axis_m, return_c, printed in (
        ((120, 100), 2, 70, [40.2, 21.2]),
        ((120, 120), 2, 130, [39, 39]),
        ((60, 50), 2, 70, [60.3, 30]),
        ((60, 50), 1.5, 70, [61.6, 31.5]),
        ((60, 50), 1, 70, [63.8, 33.9]),
    ):
        pipes = {"bore_mm": 200, "insulation_mm": layers[0], "return_insulation_mm": layers[1]}
        got = buried(axis_m=axis_m, spacing_m=0.64, return_c=return_c, groundwater_m=5, **pipes)
        assert [got["supply_w_m"], got["return_w_m"]] == approx(printed, rel=2e-3)
    for layer, water_c, printed in (
        (120, 130, 41.7),
        (100, 70, 24.3),
        (60, 130, 63.5),
        (50, 70, 37.2),
    ):
        pipe = {"bore_mm": 200, "insulation_mm": layer, "supply_c": water_c}
        got = buried(placement="apart", axis_m=2, groundwater_m=5, **pipe)
        assert got["supply_w_m"] == approx(printed, rel=2e-3)
    layers = {"wall_m": 0.0, "insulation_m": 0.12, "casing_wall_m": 0.0, "insulation_w_m_k": 0.047}
    laying = Laying(Placement.PAIR, 1.78, 0.2, 1.2, 5.0, film_w_m2_k=23.0, **layers)
    assert lay(None, 0.2, laying).loss(0).w_per_m(130, 130) == approx([39, 39], rel=2e-3)


@case("buried-pair-constants")
def test_the_sources_for_given_casing_temperatures(_):
    """The book stops after 16 terms; these are the converged values."""
    pipes = {
        "bore_mm": 1200,
        "return_bore_mm": 800,
        "insulation_mm": 0,
        "axis_m": 2,
        "spacing_m": 2,
    }
    got = buried(supply_c=30, return_c=15, groundwater_m=5, groundwater_c=0, **pipes)
    sources = np.array([got["supply_w_m"], got["return_w_m"]]) / (2 * math.pi * 1.2)
    assert sources == approx([17.4781, 2.52625], rel=1e-4)


@pytest.mark.parametrize(
    ("series", "size", "alike", "opposed", "supply", "back", "numerical"),
    [
        ("EN 253", 25, 0.1677, 0.1802, 11.93, 6.52, 0.1674),
        ("EN 253", 100, 0.2793, 0.3097, 20.00, 10.71, 0.2783),
        ("EN 253", 300, 0.4617, 0.5278, 33.31, 17.48, 0.4575),
        ("EN 253", 1000, 0.8913, 1.0597, 64.92, 33.13, 0.8668),
        ("Twin", 20, 0.0971, 0.1845, 8.11, 2.58, 0.0972),
        ("Twin", 50, 0.1344, 0.2726, 11.48, 3.30, 0.1345),
        ("Twin", 100, 0.1864, 0.3553, 15.58, 4.92, 0.1865),
        ("Twin", 200, 0.2358, 0.4028, 19.01, 6.93, 0.2368),
    ],
)
def test_pairs_and_twins_by_wallenten(series, size, alike, opposed, supply, back, numerical):
    (pipe,) = (p for p in pipe_series()[f"{series} steel, series 1"] if p.size == f"DN {size}")
    loss = lay(pipe, pipe.inner_diameter_m, Laying(Placement.PAIR)).loss(10)
    u = loss.u_w_per_m_k
    assert [u, u + 2 * loss.exchange_w_m_k] == approx([alike, opposed], rel=5e-4)
    assert loss.w_per_m(80, 50) == approx([supply, back], abs=0.01)
    assert u == approx(numerical, rel=0.03 if size == 1000 else 0.01)


def test_pairs_in_dry_soil_lie_just_above_the_makers_figures():
    dry = Laying(Placement.PAIR, soil_w_m_k=1.0)
    for number in (1, 2, 3):
        for pipe in pipe_series()[f"EN 253 steel, series {number}"]:
            assert 1 < lay(pipe, pipe.inner_diameter_m, dry).u_w_per_m_k / pipe.u_w_per_m_k < 1.045


@pytest.mark.skipif(not NETWORKS.exists(), reason="needs the shared networks")
def test_verbier_against_its_authors_model():
    """They count the casing's wall, which adds up to 1.5 % to the resistance."""
    project = trasse.load(NETWORKS / "verbier")
    with (NETWORKS / "verbier" / "pipe_construction.csv").open() as file:
        rows = list(csv.DictReader(file))
    for row in rows:
        laying = Laying(
            Placement.APART,
            soil_w_m_k=2.4,
            insulation_w_m_k=float(row["insulation_w_per_m_k"]),
            wall_material=WallMaterial.STEEL,
            wall_m=float(row["wall_mm"]) / 1e3,
            insulation_m=float(row["insulation_mm"]) / 1e3,
            casing_wall_m=float(row["casing_mm"]) / 1e3,
        )
        theirs = project.trenches[row["id"]]
        assert lay(None, theirs.bore_m, laying).u_w_per_m_k == approx(theirs.u_w_per_m_k, rel=0.015)
