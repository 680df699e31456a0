"""Load cases in the window: choosing, editing, overriding, and bypasses for summer."""

import pytest

import trasse
from builders import consumer, network, plant, trench
from driver import add_case, choose, click_row, click_tab, fill, press, save_sheet, text_of
from trasse.model.refs import Kind


def test_a_new_project_has_the_usual_cases(launch):
    planner = launch()
    planner.keys("Ctrl+N")
    box = planner.window.tool_bar.case
    assert [box.itemText(i) for i in range(4)] == ["Design", "Part load", "Summer", "Rest"]


def test_a_case_with_overrides_is_compared_shown_saved_and_undone(launch, tmp_path):
    zones = launch().open("example:zones")
    before, sold_w = zones.project, zones.result.summary.heat_sold_w

    def add_a_mild_day_with_the_ring_open(dialog):
        add_case(dialog, "Mild winter day")
        zones.activate(dialog)
        fill(dialog.form.editors["name"], "Mild <i>")
        fill(dialog.form.editors["outdoor_c"], "4")
        editor = dialog.overrides
        click_tab(dialog.tabs, 1)
        fill(editor.element.lineEdit(), "Valve V1")
        choose(editor.field, "Closed")
        choose(editor.flag, "no")
        press(editor.set_button)
        fill(editor.element.lineEdit(), "Consumer Baths")
        fill(editor.value, "-1")
        assert "allowed: 0 to" in editor.fault.text()
        fill(editor.value, "0")
        assert [row[0] for row in editor.table.grid.rows] == ["Valve V1", "Consumer Baths"]
        click_row(editor.table, 1)
        press(editor.remove_button)
        zones.qtbot.waitUntil(dialog.print_button.isEnabled, timeout=20_000)
        assert dialog.table.grid.rows[-1][2] == pytest.approx(0.55 * sold_w)
        press(dialog.print_button)
        press(dialog.ok_button)

    sheet = tmp_path / "cases.pdf"
    preview, name_it = save_sheet(sheet)
    with zones.dialogs(add_a_mild_day_with_the_ring_open, preview, name_it):
        zones.keys("Ctrl+Shift+C")
    assert "Mild <i>: 4 °C outside, V1 open." in text_of(sheet)
    choose(zones.window.tool_bar.case, "Mild <i>")
    zones.activate()
    assert zones.result.valves["V1"]["state"] == "closed"
    assert zones.document.shown.valves["V1"]["state"] == "open"
    assert zones.window.status.figures.text().startswith("Mild <i>")
    assert {finding.case for finding in zones.document.findings} == {"Mild <i>"}
    zones.qtbot.waitUntil(lambda: zones.diagram.diagram is not None)
    assert list(zones.diagram.diagram.cases) == ["Mild <i>"]
    zones.keys("Ctrl+Z")
    assert (zones.project, zones.window.tool_bar.case.currentText()) == (before, "Design")
    zones.keys("Ctrl+Y")
    zones.save_and_reopen(tmp_path / "zones.trasse")


def test_bypasses_are_proposed_for_summer(launch, tmp_path):
    project = network(plant(), trench("AB", "A", "B", length_m=2000.0), consumer("C", "B"))
    trasse.save(project, tmp_path / "long.trasse")
    planner = launch().open(tmp_path / "long.trasse")

    def place_them(dialog):
        fill(dialog.form.editors["min_supply_c"], "90")
        planner.qtbot.waitUntil(lambda: "No bypass can help" in dialog.verdict.text())
        fill(dialog.form.editors["min_supply_c"], "60")
        planner.qtbot.waitUntil(dialog.ok_button.isEnabled, timeout=20_000)
        press(dialog.ok_button)

    with planner.dialogs(place_them):
        planner.window.commands.operation[0][-1].trigger()
    assert planner.result.bypasses["BY1"]["state"] == "closed"
    assert planner.document.shown.consumers["C"]["supply_c"] == pytest.approx(60, abs=0.01)
    assert planner.workspace.tabs.isTabVisible(
        planner.workspace.tabs.indexOf(planner.workspace.tables[Kind.BYPASS])
    )
    planner.keys("Ctrl+Z")
    assert not planner.project.bypasses
    assert not planner.project.cases
