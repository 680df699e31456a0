"""Worked examples of Glück 1985 and 1988, through the code that the window calls.

The books use fits for water where Trasse uses IAPWS-IF97. Their density is up to 0.16 % and their
viscosity up to 0.5 % off, which moves a loss by up to 0.2 %.
"""

import numpy as np
import pytest

import trasse
from builders import codes, network, plant, trench
from trasse import Consumer, Demand, Trench
from trasse.catalogue.builtin import by_series
from trasse.model.parts import Fitting, LossLaw, PipeType, Side
from trasse.physics import water


def drawing(name, node, flow, **fields):
    """A consumer that takes no heat, so that both lines have one temperature, as in the books."""
    return Consumer(name, node, 0.0, flow, mode=Demand.HEAT_FLOW, **fields)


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
    valve = Fitting("valve", LossLaw.KV, kv_m3_h=kv, side=Side.SUPPLY)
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


BORES_MM = [12.6, 15.7, 21.2, 27.1, 36.0, 41.3, 51.2, 64.2, 70.2, 81.8, 100, 125, 150, 207]
CATALOGUE = by_series(PipeType("book", str(mm), mm / 1e3, 0.05e-3, 0.0) for mm in BORES_MM)
BOOK = {  # section: feeding section, length, ζ of both pipes with junctions, printed bore and loss
    "8": ("plant", 100, 2.4, 150, 10477),
    "1": ("8", 40, 14.7, 64.2, 48517),
    "2": ("8", 100, 5.9, 70.2, 75520),
    "3": ("8", 200, 2.4, 125, 5333),
    "4": ("5", 30, 11.2, 41.3, 49724),
    "5": ("3", 150, 5.5, 51.2, 63599),
    "6": ("3", 20, 13.2, 64.2, 11515),
    "7": ("2", 80, 21.0, 64.2, 86574),
    "10": ("2", 2, 23.0, 21.2, 116269),
}
CONSUMERS = {  # section at whose end it stands, flow, required and printed available pressure
    "1": ("1", 5, 150e3, 171006),
    "2": ("4", 2, 100e3, 100867),
    "3": ("6", 3, 200e3, 202675),
    "5": ("7", 5, 50e3, 57429),
    "6": ("10", 1, 100e3, 27734),
}
PRINTED_BORES = {name: row[3] for name, row in BOOK.items()}


def example(bores_mm, spread_k=0):
    """Both lines at the mean temperature as in the book, or at 130 and 70 °C."""
    trenches = [
        Trench(
            name,
            parent,
            name,
            length_m,
            bores_mm.get(name, 0) / 1e3 or None,
            zeta=zeta / 2,
            locked=name in bores_mm,
        )
        for name, (parent, length_m, zeta, _, _) in BOOK.items()
    ]
    consumers = [
        Consumer(name, node, 0, flow, spread_k, min_dp_pa=need, mode=Demand.FLOW_SPREAD)
        if spread_k
        else drawing(name, node, flow, min_dp_pa=need)
        for name, (node, flow, need, _) in CONSUMERS.items()
    ]
    source = plant(node="plant", supply_c=100 + spread_k / 2, return_pressure_pa=8e5, dp_pa=230e3)
    limits = {"max_gradient_pa_m": None, "max_velocity_m_s": 3.0, "series": "book"}
    return network(source, *trenches, *consumers).with_settings(**limits)


def bores_mm(project):
    return {name: round(t.bore_m * 1e3, 1) for name, t in project.trenches.items()}


def assert_as_printed(result, losses, available):
    for name, printed in ({n: row[4] for n, row in BOOK.items()} | losses).items():
        got = result.trenches[name]
        assert got["supply_loss_pa"] + got["return_loss_pa"] == pytest.approx(printed, rel=2e-3)
    for name, printed in ({n: row[3] for n, row in CONSUMERS.items()} | available).items():
        assert result.consumers[name]["dp_pa"] == pytest.approx(printed, abs=200)


@pytest.mark.parametrize("existing", [pytest.param({"3": 125}, id="auto-sizing-6.1.10")])
def test_sizing(existing):
    sizing = trasse.size(example(existing), "pressure", repair=False, catalogue=CATALOGUE)
    assert bores_mm(sizing.project) == PRINTED_BORES
    assert_as_printed(sizing.result, {}, {})
    assert codes(sizing.result) - {"no-heat-loss"} == codes(sizing.result, "6") == {"undersupply"}


@pytest.mark.parametrize("enlarged", [pytest.param({"10": 27.1}, id="recalculation-6.1.10")])
def test_recalculation(enlarged):
    result = trasse.solve(example(PRINTED_BORES | enlarged))
    assert_as_printed(result, {"10": 41644}, {"6": 102359})
    assert not codes(result) - {"no-heat-loss"}


@pytest.mark.parametrize("spread_k", [0, 60])
def test_repair_makes_the_books_correction(spread_k):
    sizing = trasse.size(example({"3": 125}, spread_k), "pressure", catalogue=CATALOGUE)
    assert bores_mm(sizing.project) == PRINTED_BORES | {"10": 27.1}
    assert sizing.result.consumers.surplus_pa.min() > 0
