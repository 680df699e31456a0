"""`trasse simulate`, and the report's chapter."""

import csv
import json
from dataclasses import replace

import pytest
from pytest import approx

import trasse
from builders import full_project
from driver import text_of
from timing import supply_jump
from trasse_app.cli import main


def simulate(*words):
    return main(["simulate", *map(str, words)])


def columns(path):
    with path.open(encoding="utf-8", newline="") as file:
        return {name: cells for name, *cells in zip(*csv.reader(file), strict=True)}


def test_it_writes_a_table_for_each_quantity(tables, tmp_path):
    (series := tmp_path / "s.csv").write_text("time_s,P.supply_c,*.heat_kw\n0,80,100\n600,90,40\n")
    out = tmp_path / "out"
    assert simulate(tables(), "--series", series, "--step", 300, "--hours", 0.5, "-o", out) == 0
    heat = columns(out / "consumer_heat_kw.csv")
    assert heat["time_s"] == [str(300 * step) for step in range(7)]
    assert list(map(float, heat["far"])) == approx([100, 85, 55, 40, 40, 40, 40], rel=1e-3)
    assert columns(out / "plant_supply_c.csv")["P"][:3] == ["80", "82.5", "87.5"]
    made_kwh = sum(map(float, columns(out / "plant_heat_kw.csv")["P"][1:])) / 12
    summary = json.loads((out / "summary.json").read_text())
    assert made_kwh == approx(
        sum(summary[f"heat_{part}_kwh"] for part in ("sold", "lost", "stored"))
    )
    assert {"consumer_supply_c.csv", "plant_return_c.csv"} < {path.name for path in out.iterdir()}


def test_all_kinds_of_element_start_as_in_the_steady_state(tmp_path):
    trasse.save(project := full_project(), source := tmp_path / "p.trasse")
    assert simulate(source, "--hours", 0.05, "--all", "-o", tmp_path) == 0
    steady = trasse.solve(project)
    for file, table, values in (
        ("valve_dp_bar", steady.valves, steady.valves.loss_pa / 1e5),
        ("valve_mass_flow_kg_s", steady.valves, steady.valves.mass_flow_kg_s),
        ("booster_dp_bar", steady.boosters, steady.boosters.dp_pa / 1e5),
        ("bypass_mass_flow_kg_s", steady.bypasses, steady.bypasses.mass_flow_kg_s),
        ("substation_heat_kw", steady.substations, steady.substations.heat_w / 1e3),
        ("plant_dp_bar", steady.plants, steady.plants.dp_pa / 1e5),
        ("trench_heat_loss_kw", steady.trenches, steady.trenches.heat_loss_w / 1e3),
        ("node_return_pressure_bar", steady.nodes, steady.nodes.return_pressure_pa / 1e5),
    ):
        got = columns(tmp_path / f"{file}.csv")
        assert [float(got[name][-1]) for name in table.ids] == approx(values, abs=1e-3), file


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (("--step", "0"), "--step"),
        (("--hours", "1e6", "--step", "1"), "not fit in memory"),
        (("--case", "none such"), "no load case"),
        (("--series", "absent.csv"), "absent.csv"),
    ],
)
def test_bad_input_writes_nothing(tables, tmp_path, capsys, words, said):
    assert simulate(tables(), *words, "-o", tmp_path / "out") == 2
    assert said in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


@pytest.mark.usefixtures("qapp")
def test_the_report_has_its_chapter(tables, tmp_path):
    setup = trasse.SimulationSetup(hours=0.5)
    project = replace(trasse.load(tables()), series=(supply_jump(80, 90),), simulation_setup=setup)
    trasse.save(project, source := tmp_path / "p.trasse")
    assert (
        main(["report", str(source), "-o", str(tmp_path / "r.pdf"), "--sections", "simulation"])
        == 0
    )
    assert "Heat sold 100.0" in text_of(tmp_path / "r.pdf")
