"""The calculators against the sources, called as `trasse calc` calls them.

The books take water from fits or tables that are up to 0.16 % off IAPWS-IF97 in density and 0.5 %
in viscosity. They round the kv factor 1/36000 to 28e-6; their results are corrected for that.
"""

import math

import pytest

import trasse
from builders import calculate, drawing, network, plant, trench
from trasse.model.parts import PipeType
from trasse.model.project import OwnRows
from trasse.physics import water

EXACT_KV = (28e-6 * 36000) ** 2
approx = pytest.approx


def case(name, *values):
    return pytest.mark.parametrize("given", [pytest.param(values, id=name)])


def results(name, **values):
    return calculate(name, **values)["results"]


@case("friction-laws", 4e3, 1e5, 1e6, 171765, 1e7)
def test_friction_laws(given):
    """No source tabulates λ; these are the guide's values."""
    laws = [
        {
            row["law"]: row["friction_factor"]
            for row in calculate("moody", reynolds=re, relative_roughness=k)["tables"][0]
        }
        for re, k in zip(given, (0, 0, 0, 0.0005, 0.01), strict=True)
    ]
    colebrook = [0.03990701, 0.01798977, 0.01164504, 0.01908998, 0.03787526]
    assert [law["Colebrook-White"] for law in laws] == approx(colebrook, rel=1e-5)
    assert [law["Swamee-Jain"] for law in laws] == approx(
        [0.04055149, 0.01786258, 0.01160648, 0.01919937, 0.0378828], rel=1e-5
    )
    assert [law["Blasius"] for law in laws[:2]] == approx([0.03978519, 0.01779248], rel=1e-5)
    assert (laws[1]["Prandtl-Kármán"], laws[4]["Nikuradse"]) == approx(
        (0.01799259, 0.03786914), rel=1e-5
    )
    assert results("moody", reynolds=1000)["friction_factor"] == approx(0.064)


def gradient_and_dynamic(celsius, flow, bore_mm):
    project = trasse.Project(own=OwnRows((PipeType("own", "x", bore_mm / 1e3, 5e-5, 0),)))
    (row,) = calculate(
        "loss-table", project, series="own", temperature_c=celsius, mass_flow_kg_s=flow
    )["tables"][0]
    return row["gradient_pa_m"], row["dynamic_pressure_pa"]


def test_the_loss_table_gives_the_annex_page():
    assert gradient_and_dynamic(60, 3, 51.2) == approx((448, 1080), rel=5e-3)


@case("temperature-error-A5", (110, -1.8, 1.9), (70, 1.7, -0.9))
def test_error_of_a_table_for_85_degrees(given):
    """Eq. A5 takes λ ∝ Re^−0.14 for all pipes. The exact law does so in a smooth pipe at Re 10⁶
    and less in rough ones, so the book's figures must lie between a small and a large pipe's."""
    for celsius, friction_percent, fittings_percent in given:
        errors = []
        for flow, bore_mm in ((0.02, 15.7), (16, 150)):
            true, table = (gradient_and_dynamic(t, flow, bore_mm) for t in (celsius, 85))
            errors.append(100 * (true[0] / table[0] - 1))
            assert 100 * (true[1] / table[1] - 1) == approx(fittings_percent, rel=0.12)
        assert min(errors) < friction_percent < max(errors)


@case("non-isothermal-3.19", 120, 100)
def test_non_isothermal(given):
    got = results("non-isothermal", temperature_c=given[0], wall_c=given[1])
    assert got["correction_by_temperature"] == approx(1.026, rel=1e-3)
    assert got["friction_factor"] / got["isothermal_factor"] == approx(1.02746, rel=1e-4)


@case("corrugated-3.16", (0.05, 0.4, 0.06195394, 0.06294627), (0.0455, 0.6, 0.03500099, 0.04478483))
def test_corrugated(given):
    flow = 5e4 * math.pi / 4 * 0.1 * float(water.viscosity_pa_s(80))
    for depth, steepness, restored, simple in given:
        got = results(
            "corrugated",
            bore_mm=100,
            height_mm=100 * depth,
            pitch_mm=100 * depth / steepness,
            mass_flow_kg_s=flow,
        )
        assert (got["friction_factor"], got["simple_factor"]) == approx(
            (restored, simple), rel=1e-5
        )


@case("valve-4.8.2-1", 20, 50, 211.532 * EXACT_KV)
def test_valve_three_ways(given):
    flow, kv, loss = given
    assert results("valve", find="loss", mass_flow_kg_s=flow, kv_m3_h=kv, temperature_c=90)[
        "loss_kpa"
    ] == approx(loss, rel=1e-3)
    assert results("valve", find="flow", loss_kpa=loss, kv_m3_h=kv, temperature_c=90)[
        "mass_flow_kg_s"
    ] == approx(flow, rel=1e-3)
    assert results("valve", mass_flow_kg_s=flow, loss_kpa=loss, temperature_c=90)[
        "kv_m3_h"
    ] == approx(kv, rel=1e-3)


@case("kv-from-head", 1 / 3.6, 10.19368)
def test_kv_by_its_definition(given):
    got = results("valve", mass_flow_kg_s=given[0], loss_kpa=9.81 * given[1], temperature_c=4)
    assert got["kv_m3_h"] == approx(1.0, rel=5e-4)


@case("orifice-4.8.2-2", 8, 6.031)
def test_orifice(given):
    """The book's density is 0.08 % lower than IF97's, which enters m by its square root."""
    common = {"mass_flow_kg_s": given[0], "bore_mm": 100, "temperature_c": 90}
    got = results("orifice", loss_kpa=given[1], **common)
    assert (got["opening_mm"], got["opening_ratio"], got["discharge_coefficient"]) == approx(
        (60, 0.36, 0.8294), rel=4e-4
    )
    assert results("orifice", find="loss", opening_mm=got["opening_mm"], **common)[
        "loss_kpa"
    ] == approx(given[1])


@case("system-curve", 3042.153, 71634530, 16875.41)
def test_line(given):
    got = results(
        "line", flow_m3_h=0.0064 * 3600, bore_mm=100, segments="pipe length_m=20; zeta zeta=5.5"
    )
    assert (got["loss_pa"], got["square_pa_s2_m6"], got["linear_pa_s_m3"]) == approx(
        given, rel=2e-3
    )


@case("conveying-5.3", "4 81.8 8 1.3 0.5; 4 51.2 0.5 0.1 0.5; 4 51.2 2 11 2; 2.3 41 10 1.5 4 12.5")
def test_conveying(given):
    got = calculate(
        "conveying", from_pressure_bar=1.8, to_pressure_bar=2, sections=given[0], suction_sections=2
    )
    assert [row["gradient_pa_m"] for row in got["tables"][0]] == approx(
        [74.5, 792, 792, 847], rel=1e-3
    )
    names = ("loss_kpa", "valve_loss_kpa", "pump_kpa", "suction_pressure_bar")
    printed = (34.832, 43.514 * EXACT_KV, 166.494 + 43.514 * (EXACT_KV - 1), 1.66718)
    assert [got["results"][name] for name in names] == approx(printed, rel=1e-3)


@case("circulation-5.4", "70.2 20 10.6", "70.2 22 10.3; 51.2 1 0.5")
def test_circulation(given):
    """The book's two densities are good to 0.3 of their 40 kg/m³, and so is its buoyancy."""
    circuit = {"supply_c": 120, "return_c": 60, "height_m": 6, "exchangers": "21; 21"}
    circuit |= {"supply_sections": given[0], "return_sections": given[1]}
    got = results("circulation", mass_flow_kg_s=4, **circuit)
    pump_kpa = 113.5 + 96 * (EXACT_KV - 1)
    assert (got["loss_kpa"], got["valve_loss_kpa"], got["pump_kpa"]) == approx(
        (19.889, 96 * EXACT_KV, pump_kpa), rel=1.5e-3
    )
    assert got["buoyancy_kpa"] == approx(2.378, rel=8e-3)
    assert results("circulation", find="flow", pump_kpa=got["pump_kpa"], **circuit)[
        "mass_flow_kg_s"
    ] == approx(4)


def test_laminar_gravity_circulation_follows_hagen_poiseuille():
    got = results(
        "circulation", find="flow", height_m=1, supply_sections="10 50 0", return_sections="10 50 0"
    )
    densities, viscosities = water.density_kg_m3([90, 70]), water.viscosity_pa_s([90, 70])
    resistance = (128 * viscosities * 50 / (math.pi * 0.01**4 * densities)).sum()
    assert got["mass_flow_kg_s"] == approx((densities[1] - densities[0]) * 9.81 / resistance)


@case(
    "wall-plastic",
    (10, 5, {90: 8.2, 125: 11.4, 160: 14.6, 180: 16.4, 250: 22.8, 315: 28.7, 355: 32.3}),
    (10, 10, {90: 4.3, 110: 5.3, 140: 6.7, 160: 7.7, 225: 10.8, 280: 13.4, 315: 15, 450: 21.5}),
    (16, 10, {90: 6.7, 110: 8.2, 140: 10.4, 160: 11.9, 225: 16.7, 280: 20.8, 315: 23.4}),
)
def test_walls(given):
    for bar, mpa, walls in given:
        for outer_mm, wall_mm in walls.items():
            got = results(
                "wall",
                outer_diameter_mm=outer_mm,
                pressure_barg=bar,
                stress_mpa=mpa,
                wall_mm=wall_mm,
            )
            assert got["required_wall_mm"] == approx(wall_mm)
            assert bar * (1 - 1e-9) <= got["allowed_pressure_barg"] < 1.025 * bar


@case(
    "turbine-specific-speed",
    ("Pelton", 413, 46.12, 180, 167e3, 13.343, 0.89373),
    ("Francis", 45, 1.58, 720, 580, 52.09, 0.83155),
    ("Francis", 113.5, 415, 107.1, 415e3, 62.743, 0.89812),
    ("Kaplan", 74.5, 16.5, 610, 11e3, 97.714, 0.91219),
    ("Kaplan", 15, 500, 68.2, 66.9e3, 200.08, 0.90928),
    ("Kaplan", 13.57, 334.8, 103.4, 41220, 267.6, 0.92486),
)
def test_turbines(given):
    for kind, head_m, flow, rpm, kw, n_q, efficiency in given:
        got = calculate(
            "specific-speed", machine="turbine", flow_m3_h=3600 * flow, head_m=head_m, speed_rpm=rpm
        )
        assert kind in [row["type"] for row in got["tables"][0]]
        assert got["results"]["specific_speed_rpm"] == approx(n_q, rel=1e-3)
        recovered = results(
            "turbine",
            flow_m3_h=3600 * flow,
            dp_bar=0.0981 * head_m,
            efficiency_percent=100 * efficiency,
        )
        assert recovered["power_kw"] == approx(kw, rel=1e-3)


def curve(shut_off_m):
    return f"0 {shut_off_m}; 432 {shut_off_m - 28.8} 80"


@case("pump-operating-points", 10, 360, 40)
def test_operating_points(given):
    """Constructed: H = 60 − 2000·Q² against 10 + 3000·Q²."""
    system = dict(zip(("static_head_m", "flow_m3_h", "head_m"), given, strict=True)) | {
        "temperature_c": 4
    }
    for pumps, flow, head_m in (
        ({}, 0.1, 40),
        ({"speed_percent": 80}, 0.075366, 27.04),
        ({"count": 2}, 0.11952, 52.857),
        ({"count": 2, "arrangement": "series"}, 0.12536, 57.143),
        ({"other_points": curve(50)}, 0.07836 + 0.033769, 47.719),
        ({"other_points": curve(35)}, 0.1, 40),
    ):
        got = calculate("pump", points=curve(60), **pumps, **system)
        assert (got["results"]["flow_m3_h"] / 3600, got["results"]["head_m"]) == approx(
            (flow, head_m), rel=1e-3
        )
    assert [row["flow_m3_h"] for row in got["tables"][0]] == approx([360, 0])
    assert "too weak" in got["remarks"][0]
    assert results("pump", points=curve(60), **system)["shaft_power_kw"] == approx(49.05, rel=1e-3)
    duties = {"flow_m3_h": 252, "head_m": 24.7, "low_flow_m3_h": 200, "temperature_c": 4}
    throttle, bypass, speed, *_ = calculate("pump-control", points=curve(60), **duties)["tables"][0]
    assert [way["shaft_power_kw"] for way in (throttle, bypass, speed)] == approx(
        [43.09, 40.239, 21.202], rel=1e-3
    )
    assert (
        throttle["throttled_m"],
        bypass["bypassed_m3_h"] / 3600,
        speed["speed_percent"],
    ) == approx((25.5, 0.062853, 75.829), rel=1e-3)


GLUECK_PUMP = "0 60; 300 57; 500 50 74; 630 40"


@case("pump-cubic-fit", 60, -0.0133, 4.7829e-05, -1.2229e-07)
def test_cubic(given):
    (fit,) = calculate("pump", points=GLUECK_PUMP, flow_m3_h=460, head_m=48)["tables"][1]
    assert [fit[name] for name in "abcd"] == approx(given, rel=4e-3)


@case("pump-throttle-or-bypass", 460.26, 47.96, 387, 33.89)
def test_throttle_or_bypass(given):
    """The book reads a chart, and its range ratio holds the small difference 528 − 460."""
    duties = dict(zip(("flow_m3_h", "head_m", "low_flow_m3_h", "low_head_m"), given, strict=True))
    got = calculate("pump-control", points=GLUECK_PUMP, **duties)
    high_throttle, high_bypass, _, low_throttle, low_bypass, _ = got["tables"][0]
    assert (high_throttle["head_m"], low_throttle["head_m"]) == approx((52, 55), rel=0.01)
    assert (high_bypass["flow_m3_h"], low_bypass["flow_m3_h"]) == approx((528, 688), rel=0.01)
    assert (got["results"]["power_ratio"], got["results"]["range_ratio"]) == approx(
        (0.95, 0.52), rel=0.08
    )
    assert low_bypass["remark"] == "beyond the curve"


@case("npsh-hot-water", 130, 3.5)
def test_npsh(given):
    got = results("npsh", temperature_c=given[0], pressure_bar=given[1], loss_m=1.2)
    names = ("vapour_pressure_bar", "npsh_available_m", "least_pressure_bar")
    assert [got[name] for name in names] == approx((2.702596, 9.4947, 3.041927), rel=1e-3)


@case("manifold-march", 3.0225, 3.1269, 0.0014762, 0.001545)
def test_manifold(given):
    got = calculate("manifold", friction_factor=0.02)
    flows = [row["flow_m3_h"] / 3600 for row in got["tables"][0]]
    heads = (got["results"]["closed_end_head_m"], got["results"]["inlet_head_m"])
    assert (*heads, flows[0], flows[-1]) == approx(given, rel=1e-3)


@case("hardy-cross-two-loops", 0.682, 0.318, -0.049, 0.732, 0.168)
def test_two_loops(given):
    """The source takes the pipes as fully rough; Colebrook moves the flows by up to 0.0005 m³/s,
    on top of the case's 0.0006."""
    pipes = [
        ("A", "C", 700, 0.5),
        ("A", "B", 1000, 0.4),
        ("C", "B", 100, 0.4),
        ("C", "D", 1000, 0.5),
        ("B", "D", 1300, 0.3),
    ]
    density = float(water.density_kg_m3(20))
    trenches = [
        trench(a + b, a, b, length_m=length, inner_diameter_m=bore, roughness_m=4e-4, u_w_per_m_k=0)
        for a, b, length, bore in pipes
    ]
    takers = [drawing("B", "B", 0.1 * density), drawing("D", "D", 0.9 * density)]
    result = trasse.solve(network(plant(supply_c=20, dp_pa=None), *trenches, *takers))
    flows = result.trenches.mass_flow_kg_s / density
    assert flows == approx(given, abs=0.0011)
    assert flows == approx([0.68273, 0.31727, -0.049403, 0.73213, 0.16787], abs=2e-5)
