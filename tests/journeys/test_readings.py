"""The planner brings meter readings into the project and fits the pipes to them."""

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest

import trasse
from driver import answer, choose, click_row, fill, name_file, press, save_sheet, text_of
from metering import as_csv, readings, street
from trasse.model.refs import Kind, Ref
from trasse_app.readings.tab import ReadingsTab


def compared(planner):
    tab = planner.workspace.findChild(ReadingsTab)
    planner.qtbot.waitUntil(lambda: tab.comparison is not None)
    assert tab.comparison.project is planner.project
    return tab


def command(planner, text):
    offered = planner.window.commands.offered.values()
    next(action for action in offered if action.text().replace("&", "") == text).trigger()


def test_readings_are_imported_compared_fitted_and_removed(launch, tmp_path):
    trasse.save(street(), tmp_path / "street.trasse")
    planner, file = launch().open(tmp_path / "street.trasse"), tmp_path / "meters.csv"
    file.write_text(as_csv(readings(1.4, 6.0)).replace("H2,", "H22,"))
    with planner.dialogs(name_file(file), answer("OK", "meters.csv, row 4, column id")):
        planner.keys("Ctrl+Shift+M")
    file.write_text(as_csv(readings(1.4, 6.0)))
    with planner.dialogs(name_file(file)):
        planner.keys("Ctrl+Shift+M")
    tab, imported = compared(planner), planner.project
    assert planner.map.overlay.values[Ref(Kind.CONSUMER, "H12")] > 5
    click_row(tab.table, 0)
    assert planner.selected == ["H12"]
    chart = tab.charts[1]
    point = QPointF(1600, tab.comparison.deviations("supply_c")[Ref(Kind.CONSUMER, "H4")])
    pixel = chart.mapFromScene(chart.getViewBox().mapViewToScene(point))
    QTest.mouseMove(chart.viewport(), pixel)
    QTest.mouseClick(chart.viewport(), Qt.MouseButton.LeftButton, pos=pixel)
    assert planner.selected == ["H4"]
    assert tab.table.currentIndex().siblingAtColumn(0).data() == "H4"
    choose(tab.quantities, "Differential pressure")
    assert planner.map.overlay.quantity.unit == "bar"

    def reply(dialog):
        fill(dialog.form.editors["accuracy_k"], "0")
        assert not dialog.ok_button.isEnabled()
        fill(dialog.form.editors["accuracy_k"], "0,2")
        assert "The fit helps" in planner.previewed(dialog)
        press(dialog.print_button)
        press(dialog.ok_button)

    with planner.dialogs(reply, *save_sheet(tmp_path / "fit.pdf")):
        press(tab.fit_button)
    assert "Half B, fitted to A" in text_of(tmp_path / "fit.pdf")
    assert planner.project.trenches["T1"].u_w_per_m_k == pytest.approx(0.28, rel=0.01)
    assert compared(planner).comparison.errors("supply_c").rms < 0.1
    planner.map.setFocus()
    planner.keys("Ctrl+Z")
    assert planner.project is imported

    def as_designed(dialog):
        press(dialog.form.editors["sets_state"])
        press(dialog.ok_button)

    with planner.dialogs(as_designed):
        press(tab.state_button)
    assert "Loads are assumed" in compared(planner).state.text()
    planner.table()
    assert planner.map.overlay is None
    planner.document.select([Ref(Kind.CONSUMER, "H3")])
    command(planner, "Remove readings")
    assert len(planner.project.readings) == 12
    with planner.dialogs(answer("Remove all")):
        command(planner, "Remove readings")
    assert not planner.project.readings
    assert not planner.workspace.tabs.isTabVisible(planner.workspace.tabs.indexOf(tab))
