"""From the planner's own files to a network."""

import pytest
from PySide6.QtCore import QMimeData, QPoint, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from driver import (
    LEFT,
    NO_KEY,
    answer,
    choose,
    click_item,
    click_row,
    fill,
    name_file,
    press,
    save_sheet,
    text_of,
)
from sites import gis_file
from trasse.exchange.formats import export
from trasse.model.project import Project


def open_note(notes, title):
    """Gives its first detail."""
    row = next(row for row, note in enumerate(notes.notes) if note.text.startswith(title))
    click_row(notes, row)
    if not notes.isExpanded(notes.currentIndex()):
        QTest.keyClick(notes, Qt.Key.Key_Right)
    QTest.keyClick(notes, Qt.Key.Key_Down)
    return notes.notes[row].details[0]


def test_from_raw_roads_and_buildings_to_a_printed_diagram(launch, networks, tmp_path):
    planner, folder = launch(), networks / "gis-topotherm" / "geopackage"

    def take_roads_as_streets(dialog):
        click_item(dialog.layers, "roads")
        choose(dialog.layer_form.role, "Backdrop or streets")
        assert "Consumers: 200 (2560.0 kW)" in planner.previewed(dialog)
        press(dialog.ok_button)

    def size(dialog):
        planner.qtbot.waitUntil(dialog.apply_button.isEnabled, timeout=20_000)
        press(dialog.apply_button)

    files = [folder / f"{name}.gpkg" for name in ("roads", "sinks", "source")]
    with planner.dialogs(name_file(*files), take_roads_as_streets):
        press(planner.window.start.buttons[2])
    assert not planner.window.commands.snap.isChecked()
    with planner.dialogs(planner.accept):
        planner.keys("Ctrl+Shift+G")
    assert planner.status.startswith("200 of 200 consumers connected")
    with planner.dialogs(size):
        planner.keys("Ctrl+R")
    result, project = planner.result, planner.project
    assert result.summary.heat_sold_w == pytest.approx(2560.03e3, abs=5)
    assert sum(map(project.drawn_length_m, project.trenches.values())) <= 9047.25
    assert len(project.trenches) == len(project.nodes) - 1
    assert result.trenches.gradient_pa_m.max() <= 150

    with planner.dialogs(*save_sheet(tmp_path / "diagram.pdf")):
        planner.keys("Ctrl+P")
    assert f"Node_00259 to {result.critical_consumer}" in text_of(tmp_path / "diagram.pdf")
    planner.save_and_reopen(tmp_path / "district.trasse")


def test_gaps_are_zoomed_to_and_an_import_is_one_undo_step(launch, tmp_path):
    planner = launch()
    lines = [[(0, 0), (500, 0)], [(502, 0), (900, 0)], [(200, 0.3), (200, 300)]]
    path = gis_file(tmp_path / "pipes.shp", lines, None)

    def look(dialog):
        assert planner.previewed(dialog).startswith("Trenches: 4 (1198.0 m)")
        (place,) = open_note(dialog.notes, "Joined to the middle").places
        assert (dialog.map.camera.x_m, dialog.map.camera.y_m) == pytest.approx(place) == (200, 0)
        fill(dialog.form.editors["tolerance_m"], "2,5")
        assert "Nodes: 5" in planner.previewed(dialog)
        fill(dialog.form.editors["tolerance_m"], "1")
        planner.accept(dialog)

    with planner.dialogs(name_file(path), lambda dialog: press(dialog.cancel_button)):
        planner.keys("Ctrl+I")
    assert planner.window.start.isVisible()
    with planner.dialogs(name_file(path), look):
        planner.keys("Ctrl+I")
    notes = planner.workspace.import_notes
    assert notes.isVisible() and "2 m from" in open_note(notes, "Gaps").text
    assert planner.map.camera.x_m == pytest.approx(501, abs=1) and planner.map.camera.scale_px_m > 5
    assert planner.result is None and planner.document.findings[0].code == "no-plant"
    planner.keys("Ctrl+Z")
    assert planner.project == Project() and not notes.isVisible()


def test_columns_are_mapped_a_doubt_is_settled_and_the_mapping_is_reused(estate, tmp_path):
    before, name = estate.project, next(iter(estate.project.consumers))
    (first := tmp_path / "first.csv").write_text(f"Objekt;<b>Wert</b>\n{name};45.000\n")
    (second := tmp_path / "second.csv").write_text(f"Objekt;<b>Wert</b>\n{name};52.500\n")

    def map_columns(dialog):
        form = dialog.layer_form
        assert "nothing is taken" in estate.previewed(dialog) and not dialog.ok_button.isEnabled()
        choose(form.role, "Update consumers")
        choose(form.columns["load"], "<b>Wert</b>   (45.000)")
        assert "row 2, column <b>Wert</b>: “45.000” is ambiguous" in estate.previewed(dialog)
        choose(form.mark, "Comma: 1.234,5")
        choose(form.units["load"], "W")
        press(dialog.save_button)
        assert estate.project is before
        estate.accept(dialog)

    def reuse(dialog):
        press(dialog.load_button)
        estate.accept(dialog)

    with estate.dialogs(name_file(first), map_columns, name_file(tmp_path / "loads.json")):
        estate.keys("Ctrl+I")
    assert estate.project.consumers[name].heat_w == 45e3 and estate.status == "Changed: 1"
    with estate.dialogs(name_file(second), reuse, name_file(tmp_path / "loads.json")):
        estate.keys("Ctrl+I")
    assert estate.project.consumers[name].heat_w == 52.5e3


def test_files_are_added_in_the_dialog_and_a_bad_one_changes_nothing(estate, tmp_path):
    before = estate.project
    pipes = gis_file(tmp_path / "pipes.gpkg", [[(0, 0), (0, -80)]], None, DN=[32])
    (houses := tmp_path / "houses.csv").write_text("name,x,y,kW\nNew,0,-80,12\n")
    (bad := tmp_path / "bad.gpkg").write_text("no database")

    def add(dialog):
        press(dialog.add_button)
        estate.accept(dialog)

    with estate.dialogs(name_file(bad), answer("OK", "bad.gpkg is not what its name says")):
        estate.keys("Ctrl+I")
    assert estate.project is before
    with estate.dialogs(name_file(pipes), add, name_file(houses)):
        estate.keys("Ctrl+I")
    assert estate.result.consumers["New"]["heat_w"] == pytest.approx(12e3)


@pytest.mark.filterwarnings("ignore:.*QDragEnterEvent")  # older PySide6 has no other constructor
def test_an_export_that_is_dropped_on_the_window_is_the_same_project(estate, launch, tmp_path):
    export(estate.project, estate.result, path := tmp_path / "estate.gpkg")
    planner, data = launch(), QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    with planner.dialogs(planner.accept):
        for kind in (QDragEnterEvent, QDropEvent):
            event = kind(QPoint(50, 50), Qt.DropAction.CopyAction, data, LEFT, NO_KEY)
            QApplication.sendEvent(planner.window, event)
    planner.qtbot.waitUntil(lambda: planner.project == estate.project)
