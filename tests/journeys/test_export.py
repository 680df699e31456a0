"""Handing the network to a colleague's spreadsheet, GIS and CAD program."""

import openpyxl

from driver import answer, name_file
from trasse.exchange.formats import read_own
from trasse.model.refs import Kind


def test_a_workbook_has_the_results_and_gives_the_project_back(estate, tmp_path):
    with estate.dialogs(lambda dialog: dialog.reject()):
        estate.keys("Ctrl+Shift+E")
    with estate.dialogs(name_file(tmp_path / "estate.kml"), answer("OK", "Nothing was exported")):
        estate.keys("Ctrl+Shift+E")
    assert not list(tmp_path.glob("estate*"))

    path = tmp_path / "estate.xlsx"
    with estate.dialogs(name_file(path)):
        estate.keys("Ctrl+Shift+E")
    assert estate.status == f"Exported to {path}"
    assert "result_velocity_m_s" in [c.value for c in openpyxl.load_workbook(path)["Pipes"][3]]
    assert read_own([path]) == estate.project


def test_the_planner_learns_what_a_file_lacks(estate, tmp_path):
    with estate.dialogs(name_file(tmp_path / "estate.dxf"), answer("OK", "no other inputs")):
        estate.keys("Ctrl+Shift+E")
    estate.document.edit("Remove", estate.project.with_tables({Kind.PLANT: {}}))
    assert estate.result is None
    with estate.dialogs(name_file(tmp_path / "estate"), answer("OK", "only the inputs")):
        estate.keys("Ctrl+Shift+E")
    assert read_own([tmp_path / "estate.gpkg"]) == estate.project
