import csv
import json
from dataclasses import replace

import pytest

import trasse
from builders import ODD_NAMES, full_project
from trasse.exchange.result_export import write_results
from trasse.exchange.table_export import write_tables

PIPES = "id,from,to,length_m,inner_diameter_mm,roughness_mm,zeta,u_w_per_m_k,ambient_c\n"


def faults(folder):
    with pytest.raises(trasse.InputError) as error:
        trasse.load(folder)
    return error.value.faults


def test_export_then_import_gives_the_same_project(tmp_path):
    write_tables(full_project(), tmp_path)
    assert trasse.load(tmp_path) == full_project()


def test_an_exported_automatic_value_counts_as_typed_once_it_is_changed(tmp_path):
    write_tables(trasse.load("example:estate"), tmp_path)
    path = tmp_path / "pipes.csv"
    path.write_text(path.read_text().replace("T1,N1,N2,80,", "T1,N1,N2,95,"))
    trenches = trasse.load(tmp_path).trenches
    assert (trenches["T1"].length_m, trenches["T2"].length_m) == (95, None)


def test_exported_automatic_values_follow_a_moved_node_and_a_new_size(tmp_path):
    write_tables(trasse.load("example:estate"), tmp_path)
    nodes, pipes = tmp_path / "nodes.csv", tmp_path / "pipes.csv"
    nodes.write_text(nodes.read_text().replace("N1,0,", "N1,-10,"))
    pipes.write_text(pipes.read_text().replace("DN 100", "DN 125", 1))
    project = trasse.load(tmp_path)
    first = project.trenches["T1"]
    assert (first.length_m, first.u_w_per_m_k, first.bore_m) == (None, None, 0.1325)
    assert project.drawn_length_m(first) == 90


def test_all_faults_are_reported_at_once_with_their_places(tables):
    rows = "1,A,B,100,10,12,0,0.2,10\n2,A,B,-5,54.5,,0,0.2,10\n"
    rows += "3,A,B,NaN,54.5,,0,0.2,10\n3,A,Z,1,54.5,,0,0.2,10\n"
    consumers = "id,node,heat_kw,delta_t_k,return_c\nC,B,10,30,50\n"
    assert sorted(faults(tables(pipes=PIPES + rows, consumers=consumers))) == [
        "consumers.csv, row 2, column heat_kw: give exactly two of heat_kw, mass_flow_kg_s, "
        "and either delta_t_k or return_c.",
        "pipes.csv, row 2, column roughness_mm: a roughness of 12 mm closes a bore of 10 mm "
        "(allowed: 0 to below 5 mm).",
        "pipes.csv, row 3, column length_m: “-5” is not allowed (allowed: 0 to 1000000 m).",
        "pipes.csv, row 4, column length_m: “NaN” is not a number (allowed: 0 to 1000000 m).",
        "pipes.csv, row 5, column id: “3” is already used in row 4.",
        "pipes.csv, row 5, column to: “Z” is not in nodes.csv.",
    ]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        (
            "pipes",
            PIPES.replace("length_m", "lenght") + "1,A,B,9,50,,0,0,10\n",
            "missing: length_m. Not understood: lenght",
        ),
        ("pipes", PIPES + "1,A,B,100,54,5,0.05,0,0.2,10\n", "row 2: more cells"),
        ("pipes", PIPES + "1,A,B,100,54.5\n", "row 2: fewer cells"),
        ("nodes", "id;x_m;y_m;z_m\nA;0;0;0\nB;1.200;0;2,5\nC;5;0;0\n", "“1.200” is ambiguous"),
        (
            "nodes",
            "id,x_m,y_m,z_m\nA,0,0,400\nB,1,0,\nC,5,0,410\n",
            "row 3, column z_m: a value is missing",
        ),
        ("nodes", b"PK\x03\x04\0\0\0", "not a text file"),
        (
            "nodes",
            "id,x_m,y_m\nMüller,0,0\n".encode() + b"H\xf6he,1,1\n",
            "row 3: this row is not UTF-8",
        ),
        ("nodes", "", "no header row"),
        ("valves", "id,node,pipe,type\nV,A,9,check\n", "row 2, column pipe"),
        ("valves", "id,node,pipe,type\nV,C,AB,check\n", "does not end at node “C”"),
        ("valves", "id,node,pipe,type\nV,A,AB,tap\n", "row 2, column type"),
        ("valves", "id,node,pipe,type\nV,A,AB,reducing\n", "row 2, column pressure_bar"),
        ("bypasses", "id,node,type,kv_m3_h\nY,B,thermostatic,1\n", "supply_c"),
        ("substations", "id,node,pipe,type\nU,A,AB,mixing\n", "supply_c"),
        ("pumps", "kind,element,name,points\nplant,Q,p,0 9; 5 8; 9 5\n", "row 2, column element"),
        ("pumps", "kind,element,name,points\nplant,P,p,0 5; 5 8; 9 12\n", "row 2, column points"),
        (
            "plants",
            "id,node,supply_c,return_pressure_bar,mass_flow_kg_s\nP,A,80,4,1\n",
            "just one of",
        ),
    ],
)
def test_what_could_be_misread_is_refused(tables, name, text, words):
    (fault,) = faults(tables(**{name: text}))
    assert words in fault


@pytest.mark.parametrize(
    "saved",
    [
        "\ufeffid,x_m,y_m,z_m\r\nA,0,0,0\r\nB,100,0,2.5\r\nC,200,0,0\r\n".encode(),
        "id\tx_m\ty_m\tz_m\nA\t0\t0\t0\nB\t100\t0\t2.5\nC\t200\t0\t0\n".encode("utf-16"),
        "sep=;\nHöhen\n\n ID ;X_m;y_m;Z_M\nA;0;0;0\n;;;\nB ; 100;0;2,5\nC;200;0;0;\n".encode(
            "cp1252"
        ),
    ],
)
def test_files_as_spreadsheets_save_them_read_alike(tables, saved):
    clean = trasse.load(tables())
    assert trasse.load(tables(nodes=saved)) == clean


def test_too_many_rows_are_refused_before_they_are_read(tables):
    assert faults(tables(nodes="id,x_m,y_m\n" + "x\n" * 1_000_100)) == (
        "A project can hold at most 1,000,000 elements.",
    )


def test_gauge_pressures_become_absolute_but_differences_do_not(tables):
    project = trasse.load(
        tables(plants="id,node,supply_c,return_pressure_barg,dp_barg\nP,A,80,3,2\n")
    )
    assert (project.plants["P"].return_pressure_pa, project.plants["P"].dp_pa) == (401_325, 2e5)


def test_given_bores_are_existing_where_others_are_left_blank(tables):
    assert not any(t.locked for t in trasse.load(tables()).trenches.values())
    project = trasse.load(tables(pipes=PIPES + "AB,A,B,100,54.5,,0,,\nBC,B,C,100,,,0,,\n"))
    assert [t.locked for t in project.trenches.values()] == [True, False]


def test_results_keep_names_as_text_and_leave_islands_empty(tmp_path):
    project = full_project()
    project = project.with_elements([replace(project.nodes["007"], id="alone")])
    write_results(trasse.solve(project), tmp_path)
    with (tmp_path / "nodes.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert [row["id"] for row in rows] == [*ODD_NAMES, "behind", "alone"]
    assert (rows[0]["rest_pressure_bar"], rows[-1]["return_pressure_bar"]) == ("4.35", "")
    summary = json.loads((tmp_path / "summary.json").read_text(encoding="utf-8"))
    assert ("warning", "alone") in [(f["severity"], f["element"]) for f in summary["findings"]]


def test_results_never_replace_the_input_tables(tables):
    folder = tables()
    with pytest.raises(trasse.InputError, match="would overwrite"):
        write_results(trasse.solve(trasse.load(folder)), folder)
    assert len(trasse.load(folder).nodes) == 3
