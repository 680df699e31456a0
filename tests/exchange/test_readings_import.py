"""Meter readings as spreadsheets write them."""

from dataclasses import replace

import openpyxl
import pytest

import trasse
from builders import chain, consumer
from trasse.exchange.readings_import import merged, read_readings
from trasse.model.readings import Reading, ReadingSetup
from trasse.model.refs import Kind


@pytest.fixture
def read(tmp_path):
    def read(text, project=None, encoding="utf-8"):
        (tmp_path / "m.csv").write_bytes(text.encode(encoding))
        return read_readings(tmp_path / "m.csv", project or chain())

    return read


def test_a_german_export_is_read_with_its_units(read):
    readings, notes = read(
        "Ablesung Januar\r\n\r\nNr;Station;Vorlauf [°C];T RL;Durchfluss [l/h];Leistung [kW];"
        "Anschlussleistung [kW];Wärme [kWh];Druck VL [barü];Δp [kPa]\r\n"
        "1;near;78,5;50;1.800,0;58,7;100;9000;4,5;120\r\n2;far;-;;;;100;;;\r\n3;Plant;80;;;;;;;\r\n",
        encoding="utf-16",
    )
    flow = pytest.approx(0.5 * 0.9882, rel=1e-3)
    near, plant = readings
    assert (near.supply_c, near.return_c, near.mass_flow_kg_s) == (78.5, 50, flow)
    assert (near.heat_w, near.supply_pressure_pa, near.dp_pa) == (58.7e3, 551_325, 1.2e5)
    assert plant == Reading(Kind.PLANT, "Plant", 80.0)
    assert "passed over: Nr, Anschlussleistung [kW], Wärme [kWh]." in notes[0]


def test_pressures_are_absolute_unless_called_gauge(read):
    (reading,), (note,) = read("node,supply_pressure_bar,return_pressure_barg\nB,6,3\n")
    assert reading == Reading(Kind.NODE, "B", supply_pressure_pa=6e5, return_pressure_pa=401_325)
    assert "supply_pressure_bar is taken as absolute" in note


def test_all_faults_are_named_at_once(read):
    project = chain().with_elements([consumer("Plant", "B"), consumer("C", "C")])
    with pytest.raises(trasse.InputError) as caught:
        read(
            "id,node,supply_c,heat_kw,flow\nnone,,70,,1\nPlant,,70,,\nnear,C,warm,-1,\n"
            "near,,70,,\nB,,70,5,\n,,70,,\nC,,70,5,\n",
            project,
        )
    expected = (
        "m.csv, column flow: name one of these units",
        "row 4, column supply_c: “warm” is not a number",
        "row 4, column heat_kw: “-1” is not allowed (allowed: 0 to",
        "row 2, column id: the project has no consumer, plant or node “none”",
        "row 3, column id: “Plant” is the name of a consumer and of a plant",
        "row 4, column node: Consumer near is at node “B”",
        "row 5, column id: “near” is already in m.csv, row 4",
        "row 6, column heat_kw: a node has no flow and no heat",
        "row 7, column node: a value is missing",
    )
    for fault, words in zip(caught.value.faults, expected, strict=True):
        assert words in fault
    with pytest.raises(trasse.InputError, match="The headings are: id, price"):
        read("id,price\nnear,5\n")


def test_the_sheets_of_a_workbook_are_read_and_later_files_add_to_them(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Consumer", "Supply temperature", "Heat"],
        [None, "°C", "MW"],
        ["far", 71.5, 0.05],
    ):
        book.active.append(row)
    book.create_sheet("Notes").append(["Read on a cold night", "by the operator"])
    book["Notes"].append(["checked", "yes"])
    book.save(tmp_path / "m.xlsx")
    readings, notes = read_readings(tmp_path / "m.xlsx", chain())
    assert notes == ["m.xlsx: Notes holds no readings."]
    later = [Reading(Kind.CONSUMER, "far", 70.0, dp_pa=1e5)]
    assert merged(readings, later) == (replace(later[0], heat_w=50e3),)


@pytest.mark.parametrize("name", ["p.trasse", "tables", "p.xlsx"])
def test_readings_are_saved_and_exported(tmp_path, name):
    readings = (Reading(Kind.CONSUMER, "far", 70.1, 40.0, 0.3, 4e4, 1e5, 5.2e5, 4.2e5),)
    setup = ReadingSetup(False, "Summer", 4.0, True, 0.2, 500.0)
    trasse.export(replace(chain(), readings=readings, reading_setup=setup), tmp_path / name)
    project = trasse.load(tmp_path / name)
    assert (project.readings, project.reading_setup) == (readings, setup)
    if name == "tables":
        assert read_readings(tmp_path / name / "readings.csv", chain()).readings == readings
