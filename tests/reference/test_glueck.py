"""Worked examples of Glück 1985 and 1988, through the code that the window calls.

The books use fits for water where Trasse uses IAPWS-IF97. Their density is up to 0.16 % and their
viscosity up to 0.5 % off, which moves a loss by up to 0.2 %.
"""

import numpy as np
import pytest

import trasse
from builders import drawing, network, plant, trench
from trasse import Consumer
from trasse.model.fitting import Fitting, Side
from trasse.physics import water


def section(celsius, flow, bore_mm, length_m, **fields):
    pipe = trench(
        "T", "A", "B", length_m=length_m, inner_diameter_m=bore_mm / 1e3, u_w_per_m_k=0, **fields
    )
    return trasse.solve(network(plant(supply_c=celsius), pipe, drawing("C", "B", flow))).trenches[
        "T"
    ]


SECTIONS = {
    "section-5.2.2": (60, [(6.3, 100, 20, 5.5, 3051)]),
    "strand-5.5": (
        80,
        [
            (0.09, 15.7, 3, 2.8, 984),
            (0.28, 21.2, 10, 0, 4190),
            (0.17, 27.1, 20, 14.6, 1609),
            (0.28, 27.1, 5, 0, 605),
        ],
    ),
}


@pytest.mark.parametrize("case", SECTIONS)
def test_sections(case):
    celsius, rows = SECTIONS[case]
    for flow, bore_mm, length_m, zeta, printed_pa in rows:
        got = section(celsius, flow, bore_mm, length_m, zeta=zeta)
        assert got["supply_loss_pa"] == pytest.approx(printed_pa, rel=2e-3)


GRADIENTS = {  # °C, kg/s, mm, Pa/m; printed to three digits
    "friction-table-60c": [
        (60, 1, 21.2, 4941),
        (60, 1, 27.1, 1392),
        (60, 1, 35.9, 331),
        (60, 1, 41.0, 169),
        (60, 3, 51.2, 448),
        (60, 3, 64.2, 142),
        (60, 3, 70.2, 90.5),
        (60, 3, 81.8, 42.1),
        (60, 3, 100, 15.5),
        (60, 3, 125, 5.16),
        (60, 3, 150, 2.12),
        (60, 3, 207, 0.45),
        (60, 3, 261, 0.147),
        (60, 4, 35.9, 4881),
        (60, 4, 41.0, 2454),
        (60, 4, 51.2, 782),
        (60, 6.3, 100, 62.5),
        (60, 10, 64.2, 1460),
        (60, 10, 125, 49.0),
    ],
    "friction-other-temperatures": [
        (40, 4, 81.8, 74.5),
        (40, 2.3, 41.0, 847),
        (85, 0.09, 15.7, 223),
        (85, 0.28, 21.2, 418),
        (85, 16, 150, 47.3),
        (85, 5, 64.2, 377),
        (120, 4, 70.2, 155),
    ],
    "loss-table-samples": [
        (120, 0.01, 12.6, 11.6),
        (120, 0.1, 21.2, 58.8),
        (120, 1.0, 51.2, 53.6),
        (120, 10, 100, 151),
        (120, 50, 207, 89.4),
        (120, 200, 410, 40.7),
        (120, 1000, 800, 31.4),
    ],
}


@pytest.mark.parametrize("case", GRADIENTS)
def test_gradient_tables(case):
    for celsius, flow, bore_mm, printed in GRADIENTS[case]:
        got = section(celsius, flow, bore_mm, 1, roughness_m=0.05e-3 if bore_mm < 200 else 0.07e-3)
        assert got["gradient_pa_m"] == pytest.approx(printed, rel=5e-3)


def test_the_tables_laminar_point():
    assert round(section(120, 0.01, 51.2, 1)["gradient_pa_m"], 3) == 0.015


@pytest.mark.parametrize(
    ("flow", "kv", "printed_pa", "tolerance"),
    [
        pytest.param(20, 50, 211532, 1e-3, id="valve-4.8.2-1"),
        pytest.param(6.5, 23, 106e3, 5e-3, id="consumer-kv"),
    ],
)
def test_kv(flow, kv, printed_pa, tolerance):
    """The books round 1/36000 to 28e-6; their results are corrected for that."""
    valve = Fitting("valve", "kv", kv_m3_h=kv, side=Side.SUPPLY)
    got = section(90, flow, 100, 0, fittings=(valve,))
    assert got["supply_loss_pa"] == pytest.approx(printed_pa * (28e-6 * 36000) ** 2, rel=tolerance)
    assert got["return_loss_pa"] == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("printed_pa", [pytest.param(10202, id="gravity-circulation")])
def test_buoyancy(printed_pa):
    """140/70 °C over 20 m. The book's two densities are good to 0.2 of their 52 kg/m³."""
    taker = Consumer("C", "B", 50e3, delta_t_k=70)
    pipe = trench("T", "A", "B", inner_diameter_m=0.3, u_w_per_m_k=0)
    result = trasse.solve(network(plant(supply_c=140), pipe, taker, heights={"B": 20}))
    assert result.consumers["C"]["dp_pa"] - 2e5 == pytest.approx(printed_pa, rel=8e-3)


@pytest.mark.parametrize(
    "printed_mpa",
    [pytest.param([0.1, 0.14, 0.2, 0.27, 0.36, 0.48, 0.62, 0.79, 1.0], id="saturation-table")],
)
def test_saturation(printed_mpa):
    assert (water.vapour_pressure_pa(np.arange(100, 190, 10)) / 1e6).round(
        2
    ).tolist() == printed_mpa
