"""Consumer types, plants in order, overrides and variants, through tables and other formats."""

import csv
import io
from dataclasses import replace

import openpyxl
import pytest

import trasse
from builders import ODD_NAMES, chain
from staged import fork, staged, typed_project, varied_project
from trasse import ConsumerType, Demand, InputError, Project, Station
from trasse.exchange.importing import delivery
from trasse.exchange.importing.guessing import guess
from trasse.exchange.importing.importer import import_layers
from trasse.exchange.table_export import table_texts
from trasse.exchange.table_import import project_from_texts
from trasse.model import edits, variants
from trasse.model.refs import Kind, Ref

A, B, C, D, E, F = ODD_NAMES
FLATS = ConsumerType("Flats", Station.MIXING)


def with_cell(texts, file, row, column, text):
    """Rows count as in a spreadsheet."""
    rows = list(csv.reader(io.StringIO(texts[file])))
    rows[row - 1][rows[0].index(column)] = text
    csv.writer(written := io.StringIO()).writerows(rows)
    return texts | {file: written.getvalue()}


def imported(project, path, text):
    path.write_text(text, encoding="utf-8")
    layers = delivery.read_delivery([path]).layers
    proposal = import_layers(project, layers, guess(layers, project), 0.5)
    return proposal.project, " ".join(d.text for note in proposal.notes for d in note.details)


def test_a_folder_keeps_all_variants_and_forgets_former_ones(tmp_path):
    project = varied_project()
    assert trasse.export(project, tmp_path) == []
    assert trasse.load(tmp_path) == project
    assert trasse.load(tmp_path / "variant-4") == replace(variants.each(project)[3], variants=())
    trasse.export(chain(), tmp_path)
    assert trasse.load(tmp_path) == chain()


def test_faults_of_variants_have_their_place(tmp_path):
    trasse.export(staged(), tmp_path)
    for file, old, new, words in (
        ("variants.csv", "variant-3", "..", "row 4, column folder: there is no folder “..”"),
        ("variants.csv", "variant-3", "", "just one row"),
        ("variants.csv", "Wide", "stage 1", "variants.csv: the name “stage 1” is already taken"),
        ("variant-3/pipes.csv", "70.3", "-1", "variant-3: pipes.csv, row 2, column inner_diam"),
    ):
        sound = (tmp_path / file).read_text()
        (tmp_path / file).write_text(sound.replace(old, new))
        with pytest.raises(InputError, match=words):
            trasse.load(tmp_path)
        (tmp_path / file).write_text(sound)


def test_importing_a_network_never_drops_variants():
    emptied = edits.delete(staged(), list(staged().refs()))
    for project in (staged(), emptied):
        proposal = delivery.with_network(project, variants.alternative(chain(), "Theirs"))
        assert proposal.project.variants == project.variants
        assert "near" in proposal.project.consumers
        assert "only “Theirs” is taken" in proposal.notes[-1].text
    assert delivery.with_network(Project(), staged()).project == staged()
    kept = delivery.with_network(Project(consumer_types=(FLATS,)), chain()).project
    assert kept.consumer_types == (FLATS,)


@pytest.mark.parametrize(
    ("file", "row", "column", "text", "words"),
    [
        ("consumers.csv", 2, "type", "Villa", "type: “Villa” is not in consumer_types.csv"),
        ("consumers.csv", 2, "hot_water_kw", "5", "hot_water_kw: it counts only for a consumer"),
        ("consumers.csv", 8, "dwellings", "2.5", "dwellings: “2.5” is not allowed"),
        ("consumers.csv", 8, "heat_kw", "", "heat_kw: a value is missing"),
        ("consumer_types.csv", 2, "station", "x", "station: “x” is not allowed"),
        ("consumer_types.csv", 2, "heaters", "2 0.1 10 55", "heaters: row 1: give two of"),
        ("consumer_types.csv", 5, "name", A, "name: “=1+1” is already used in row 2"),
        ("plants.csv", 5, "order", "", "return_pressure_bar: give just one of"),
        ("plants.csv", 5, "heating_curve", "0 80; 0 70", "heating_curve: “0 80; 0 70” is not"),
        ("load_case_overrides.csv", 3, "element", "x", "element: “x” is not in consumers.csv"),
        ("load_case_overrides.csv", 3, "field", "node", "field: a load case cannot set this"),
        ("load_case_overrides.csv", 3, "value", "-1", "value: “-1” is not allowed"),
        ("load_case_overrides.csv", 3, "load_case", "x", "load_case: “x” is not in load_cases"),
    ],
)
def test_a_bad_cell_is_named_once(file, row, column, text, words):
    with pytest.raises(InputError) as error:
        project_from_texts(with_cell(table_texts(typed_project()), file, row, column, text))
    (fault,) = error.value.faults
    assert f"{file}, row {row}, column {words}" in fault


def test_a_column_type_is_ours_only_among_our_tables():
    texts = with_cell(table_texts(chain()), "consumers.csv", 2, "type", "Villa")
    lone = {file: text for file, text in texts.items() if file != "consumer_types.csv"}
    for ours in (texts, lone):
        with pytest.raises(InputError, match="“Villa” is not in consumer_types"):
            project_from_texts(ours)
    foreign = "id,node,heat_kw,delta_t_k,min_dp_bar,type\nfar,C,100,30,0.5,Villa"
    assert project_from_texts(lone | {"consumers.csv": foreign}).consumers["far"].template is None


def test_an_overrides_number_is_read_by_the_marks_of_its_file():
    texts = table_texts(replace(chain(), cases=(trasse.LoadCase("Cold"),)))
    table = "load_case;kind;element;field;value\nCold;consumer;far;heat_kw;1.500"
    with pytest.raises(InputError, match="row 2, column value"):
        project_from_texts(texts | {"load_case_overrides.csv": table})
    table += ",5\nCold;consumer;far;min_dp_bar;0,7"
    (case,) = project_from_texts(texts | {"load_case_overrides.csv": table}).cases
    assert [override.parsed for override in case.overrides] == [1500.5e3, 0.7e5]


def test_overrides_and_readings_follow_renaming_and_deleting(tmp_path):
    project, ref = typed_project(), Ref(Kind.CONSUMER, "typed")
    renamed = edits.revise(project, {ref: replace(project.get(ref), id="anew")})
    assert [o.element for o in renamed.cases[2].overrides] == ["anew", "anew", D, D]
    deleted = edits.delete(project, [ref])
    for changed in (renamed, deleted):
        assert project_from_texts(table_texts(changed)) == changed
    trasse.export(project, path := tmp_path / "net.xlsx")
    book = openpyxl.load_workbook(path)
    sheet = book["Consumers"]
    sheet.delete_rows(next(cell.row for cell in sheet["A"] if cell.value == "typed"))
    book.save(path)
    assert trasse.load(path) == deleted


def test_a_paste_brings_its_types_along_but_replaces_none():
    source, refs = typed_project(), [Ref(Kind.CONSUMER, "typed"), Ref(Kind.PLANT, D)]
    part = project_from_texts(table_texts(edits.extract(source, refs)))
    pasted, _ = edits.insert(staged(), part, (0.0, 0.0))
    assert [pasted.get(ref) for ref in refs] == [source.get(ref) for ref in refs]
    assert (pasted.consumer_types, pasted.variants) == (
        source.consumer_types[:1],
        staged().variants,
    )
    own = replace(FLATS, name=A)
    pasted, _ = edits.insert(replace(fork(), consumer_types=(own,)), part, (0.0, 0.0))
    assert pasted.consumers["typed"].template == own


def test_a_foreign_list_gives_dwellings_and_types(tmp_path):
    text = "Name;x;y;Last kW;WE;Typ\nH1;0;0;40;6;flats\nH2;9;0;30;4;Flats\nH3;0;9;20;2;Villa"
    project, notes = imported(Project(consumer_types=(FLATS,)), tmp_path / "Abnehmer.csv", text)
    found = [(c.dwellings, c.template) for c in project.consumers.values()]
    assert found == [(6, FLATS), (4, FLATS), (2, None)]
    assert "no consumer type “Villa”, so it is not taken (1)" in notes
    assert "dwellings count only once their consumer has a type (1)" in notes
    assert project_from_texts(table_texts(project)) == project
    assert "consumer type" not in imported(Project(), tmp_path / "Abnehmer.csv", text)[1]


def test_detailed_stations_are_updated(tmp_path):
    project = replace(staged(), consumer_types=(FLATS,))
    project = project.with_elements([replace(project.consumers["e"], mode=Demand.FLOW_SPREAD)])
    project, _ = imported(project, tmp_path / "list.csv", "id,Art\nc,Flats\ne,Flats")
    text = "id,load_kw,spread\nc,61,\ne,42,25"
    project, notes = imported(project, tmp_path / "list.csv", text)
    assert trasse.solve(project).consumers.heat_w.tolist() == pytest.approx([61e3, 42e3])
    assert "do not count for detailed stations (1)" in notes
    assert project.variants == staged().variants
