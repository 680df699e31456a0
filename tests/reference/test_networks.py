"""Public networks against pandapipes, published results and measurements.

The tolerances are those that come with each network.
"""

import csv

import numpy as np
import pytest
from scipy import stats

import trasse

NEARLY_STILL = {"V145", "V146", "V147", "V148"}


def read(path):
    with path.open(encoding="utf-8") as file:
        return [
            {k: v if k in ("id", "node", "program") else float(v or "nan") for k, v in row.items()}
            for row in csv.DictReader(file)
        ]


def solved(networks, name):
    return trasse.solve(trasse.load(networks / name))


@pytest.mark.parametrize(
    ("name", "drop_share", "drop_pa", "flow_share", "flow_kg_s", "supply_k", "return_k"),
    [
        ("destest-8", 5e-3, 0, 1e-3, 0, 0.002, 0.002),
        ("destest-16", 1e-3, 0, 0, 1e-6, 0.002, 0.002),
        ("destest-16-early", 5e-3, 0, 1e-3, 0, 0.002, 0.002),
        ("destest-32", 5e-3, 0, 1e-3, 0, 0.002, 0.002),
        ("verbier", 0, 150, 2e-3, 0.008, 0.05, 0.25),
        ("verbier-heat-return", 0, 150, 2e-3, 0.008, 0.1, 0.2),
    ],
)
def test_agrees_with_pandapipes(
    networks, name, drop_share, drop_pa, flow_share, flow_kg_s, supply_k, return_k
):
    result = solved(networks, name)
    nodes = {row["id"]: row for row in read(networks / name / "expected/nodes.csv")}
    assert set(nodes) == set(result.nodes.ids)
    source = next(iter(result.project.plants.values()))

    def drops(pressure):
        return np.array(
            [
                [pressure(n, line) - pressure(source.node, line) for n in nodes]
                for line in ("supply", "return")
            ]
        )

    theirs = drops(lambda n, line: nodes[n][f"{line}_pressure_bar"] * 1e5)
    ours = drops(lambda n, line: result.nodes[n][f"{line}_pressure_pa"])
    assert np.abs(ours - theirs).max() <= drop_pa + drop_share * np.abs(theirs).max()
    lift_pa = (
        nodes[source.node]["supply_pressure_bar"] - nodes[source.node]["return_pressure_bar"]
    ) * 1e5
    assert result.summary.pump_head_pa - 0.5e5 == pytest.approx(lift_pa - 0.5e5, rel=5e-3)
    for node, row in nodes.items():
        for column, within in (("supply_c", supply_k), ("return_c", return_k)):
            assert result.nodes[node][column] == pytest.approx(
                row[column], abs=4 if node in NEARLY_STILL else within
            )
    for row in read(networks / name / "expected/pipes.csv"):
        expected = row["mass_flow_kg_s"]
        assert abs(
            result.trenches[row["id"]]["mass_flow_kg_s"] - expected
        ) <= flow_kg_s + flow_share * abs(expected)


def test_destest_agrees_with_the_published_programs(networks):
    result = solved(networks, "destest-16")
    rows = read(networks / "destest-16/published/ce0_steady_state.csv")
    nodes, source = result.nodes, result.plants["source"]
    (main,) = (t.id for t in result.project.trenches.values() if {t.start, t.end} == {"i", "h"})
    cooled_j_kg = 4188 * (nodes["i"]["supply_c"] - nodes["h"]["supply_c"])  # c at 70 °C
    for column, ours, tolerance in (
        ("plant_mass_flow_kg_h", source["mass_flow_kg_s"] * 3600, {"rel": 1e-3}),
        (
            "dp_supply_i_e_pa",
            nodes["i"]["supply_pressure_pa"] - nodes["e"]["supply_pressure_pa"],
            {"rel": 0.05},
        ),
        (
            "dp_return_a_i_pa",
            nodes["a"]["return_pressure_pa"] - nodes["i"]["return_pressure_pa"],
            {"rel": 0.05},
        ),
        (
            "dp_return_h_i_pa",
            nodes["h"]["return_pressure_pa"] - nodes["i"]["return_pressure_pa"],
            {"rel": 0.06},
        ),
        ("supply_SimpleDistrict_1_c", nodes["SimpleDistrict_1"]["supply_c"], {"abs": 0.03}),
        ("return_i_c", source["return_c"], {"abs": 0.05}),
        ("loss_supply_i_h_w", result.trenches[main]["mass_flow_kg_s"] * cooled_j_kg, {"rel": 0.03}),
        ("plant_heat_w", source["heat_w"], {"rel": 0.01}),
    ):
        published = [row[column] for row in rows if row[column] > 1]  # one loss is given in kW
        assert ours == pytest.approx(np.median(published), **tolerance), column


@pytest.mark.parametrize(("name", "plant_k"), [("verbier", 0.5), ("verbier-heat-return", 0.8)])
def test_verbier_agrees_with_its_meters(networks, name, plant_k):
    result = solved(networks, name)
    meters = {row["id"]: row for row in read(networks / "verbier/measurements.csv")}
    for plant in result.plants.ids:
        assert result.plants[plant]["return_c"] == pytest.approx(
            meters[plant]["return_c"], abs=plant_k
        )
    consumers = result.consumers
    off_k = consumers.supply_c - [meters[c]["supply_c"] for c in consumers.ids]
    assert abs(np.median(off_k)) <= 0.2
    assert stats.trimboth(off_k, 0.05).std() < 1.2
    assert np.abs(np.percentile(off_k, [5, 95])).max() <= 3
    assert result.summary.heat_loss_w == pytest.approx(317.6e3, rel=0.05)
    flows = consumers.mass_flow_kg_s / [meters[c]["mass_flow_kg_s"] for c in consumers.ids]
    assert np.median(np.abs(flows - 1)) <= 0.03
