"""Fittings and junctions against the sources, through the laws and calculators of the window."""

import math
from dataclasses import replace

import numpy as np
import pytest

import trasse
from builders import calculate, drawing, plant, trench
from trasse import Fitting, Junctions, Node, Project
from trasse.design.working import Pipe
from trasse.physics.fittings import diffuser, kinetic_energy_factor


def zeta(law, bore_m=0.1, flow_kg_s=20.0, **values):
    return Fitting("x", law, **values).at(bore_m, 5e-5, flow_kg_s, 1000, 1e-3).zeta.item()


def by_area(ratio):
    return 0.1 * math.sqrt(ratio)


TABLES = {  # law, parameter, its values, printed ζ, tolerance
    "orifice-zeta-table": (
        "orifice",
        "opening_m",
        map(by_area, (0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5)),
        (247, 100, 51, 30, 19, 8.2, 4.0),
        0.025,
    ),
    "inlet-contraction": ("contraction", "other_bore_m", [5.0], [0.5], 0.01),
    "sudden-expansion": (
        "expansion",
        "other_bore_m",
        (by_area(1 / ratio) for ratio in (0.1, 0.2, 0.3, 0.4, 0.5, 0.6)),
        (0.81, 0.64, 0.5, 0.36, 0.25, 0.16),
        0.021,
    ),
    "inlet-with-orifice": (
        "inlet-orifice",
        "opening_m",
        (by_area(1 / ratio) for ratio in (1, 1.25, 2, 5, 10)),
        (0.5, 1.17, 5.45, 54, 245),
        0.005,
    ),
}


@pytest.mark.parametrize("case", TABLES)
def test_tables(case):
    law, name, values, printed, tolerance = TABLES[case]
    assert [zeta(law, **{name: value}) for value in values] == pytest.approx(printed, rel=tolerance)


@pytest.mark.parametrize(
    "printed",
    [pytest.param([1.255, 1.156, 1.106, 1.077, 1.058, 1.046, 1.037, 1.031], id="outlet-turbulent")],
)
def test_outlet(printed):
    assert kinetic_energy_factor(np.arange(3.0, 11)) == pytest.approx(printed, rel=1e-3)
    assert printed[4] > zeta("outlet") > printed[5]  # λ = 0.0185, so n = 7.4
    assert (zeta("outlet", flow_kg_s=0.1), zeta("outlet-slot", flow_kg_s=0.1)) == (2, 1.55)


@pytest.mark.parametrize("ratios", [pytest.param([1.4, 1.6, 1.8, 2], id="diffuser")])
def test_diffuser(ratios):
    """The guide's recomputation, which Glück's 0.1 to 0.3 for this angle supports."""
    got = diffuser(np.array(ratios) ** -2.0, np.full(4, 24.0), np.full(4, 0.02), 3.2)
    shock = np.array([0.1107958, 0.1714993, 0.2207492, 0.2597859])
    assert got == pytest.approx(
        shock + np.array([0.0088943, 0.0101896, 0.0108789, 0.0112728]), rel=1e-5
    )


@pytest.mark.parametrize(
    ("law", "values", "printed"),
    [
        ("bend", {"angle_deg": 180, "radius_ratio": 3}, 0.24),
        ("bend-creased", {"angle_deg": 45, "radius_ratio": 4}, 0.2),
        ("bend-segmented", {"angle_deg": 90, "radius_ratio": 1}, 0.46),
        ("bend-polished", {"angle_deg": 60, "radius_ratio": 4}, 0.1),
        ("bends-u", {"radius_ratio": 1, "length_ratio": 0}, 0.48),  # the table's 180° bend
        ("elbow", {"angle_deg": 60, "bore_m": 0.0273}, 0.8),
        ("elbow", {"angle_deg": 90, "bore_m": 0.0161}, 2.0),
        ("mitre-rough", {"angle_deg": 45}, 0.32),
        ("inlet-chamfered", {"length_ratio": 0.1, "angle_deg": 60}, 0.18),
        ("inlet-protruding", {"wall_ratio": 0.01, "length_ratio": 0.2}, 0.78),
        ("lyre-corrugated", {"bore_m": 0.3}, 4.2),
        ("bellows-wide", {"bore_m": 0.05, "corrugations": 3}, 2.1),
        ("damper", {"free_share": 0.5}, 1.0),
        ("reducer", {"other_bore_m": 5.0, "angle_deg": 180}, 0.4996),
        ("outlet-nozzle", {"opening_m": 0.05}, 16),
    ],
)
def test_spot_values_of_the_other_tables(law, values, printed):
    assert zeta(law, **values) == pytest.approx(printed, rel=1e-3)


def junction(leg, common, own, **more):
    return calculate(
        "junction",
        leg=leg,
        common_kg_s=common[0],
        common_bore_mm=common[1],
        leg_kg_s=own[0],
        leg_bore_mm=own[1],
        **more,
    )["results"]


@pytest.mark.parametrize("printed", [pytest.param((2.8, 7.8, 1.8), id="junctions-table-5.4")])
def test_junctions_of_the_strand(printed):
    got = (
        junction("run", (0.28, 21.2), (0.09, 15.7))["merging_zeta"],
        junction("opposed", (0.28, 21.2), (0.17, 27.1))["dividing_zeta"],
        junction("branch", (0.28, 27.1), (0.17, 27.1))["merging_zeta"],
    )
    assert got == pytest.approx(printed, rel=0.045)


@pytest.mark.parametrize(
    "measured", [pytest.param((12, 7, 3.5, 2.5, 2, 1), id="tee-dividing-4.28")]
)
def test_dividing_branch(measured):
    """The tolerance is the scatter of the measurements around Glück's fit."""
    got = [
        junction("branch", (4, 100), (r, 50))["dividing_zeta"] for r in (0.3, 0.4, 0.6, 0.8, 1, 2)
    ]
    assert got == pytest.approx(measured, rel=0.151)
    assert got == pytest.approx([12.01111, 7.15, 3.677778, 2.4625, 1.9, 1.15], rel=1e-6)


@pytest.mark.parametrize("common", [pytest.param((3, 100), id="junctions-all-forms")])
def test_all_forms(common):
    for leg, own, more, recomputed in (
        ("branch", (1, 50), {}, (1.4625, 0.9015611)),
        ("run", (2, 80), {}, (0.04096, 0.6416)),
        ("cross", (1, 50), {"run_kg_s": 1}, (1.4625, 1.4125)),
        ("opposed", (1, 50), {}, (0.8625, 3.5625)),
    ):
        got = junction(leg, common, own, **more)
        assert (got["dividing_zeta"], got["merging_zeta"]) == pytest.approx(recomputed, rel=1e-5)


@pytest.mark.parametrize("printed", [pytest.param((5.2, 1.0), id="tee-zeta")])
def test_tee_of_both_lines(printed):
    """The book gives ratios of velocity and flow; the bores follow from them."""
    branch = junction("branch", (1, 100), (0.64, 100 * math.sqrt(1.6 * 0.64)))
    run = junction("run", (1, 100), (0.5, 100 * math.sqrt(0.9 * 0.5)))
    assert (branch["zeta"], run["zeta"]) == pytest.approx(printed, rel=0.015)


@pytest.mark.parametrize("printed_pa", [pytest.param(32278, id="section-losses")])
def test_path_with_recognised_tees(printed_pa):
    """The book rounds its velocity ratios, which moves the sums of ζ by up to 3 %."""
    points = {"P": (0, 0), "3": (1, 0), "2": (2, 0), "1": (2, 1), "4": (1, 1), "5": (3, 0)}
    sections = {"3": ("P", 313, 200, 2.0), "2": ("3", 207, 100, 2.6), "1": ("2", 207, 160, 1.2)}
    sections |= {"4": ("3", 207, 2, 0), "5": ("2", 150, 2, 0)}
    trenches = [
        replace(
            trench(name, start, name, inner_diameter_m=mm / 1e3, u_w_per_m_k=0, roughness_m=7e-5),
            length_m=length / 2,
            zeta=both / 2,
        )
        for name, (start, mm, length, both) in sections.items()
    ]
    takers = [drawing(name, name, flow) for name, flow in (("1", 32), ("4", 50), ("5", 18))]
    nodes = [Node(name, *point) for name, point in points.items()]
    project = Project().with_elements([*nodes, *trenches, *takers, plant(node="P", supply_c=120)])
    result = trasse.solve(project.with_settings(junctions=Junctions.FLOW))
    assert 2e5 - result.consumers["1"]["dp_pa"] == pytest.approx(printed_pa, rel=0.03)
    for row, printed in enumerate((2.0, 3.6, 6.4)):
        items = [item for line in (0, 1) for item in Pipe(result, row, line, 1).items()[1:]]
        assert sum(item.zeta for item in items) == pytest.approx(printed, rel=0.03)
