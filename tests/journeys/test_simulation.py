"""Running and playing a simulation."""

import csv
from dataclasses import replace

from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from pytest import approx

import trasse
from builders import chain
from driver import LEFT, answer, choose, fill, name_file, press, save_sheet, text_of
from timing import supply_jump
from trasse import Kind, Ref
from trasse_app.simulation.tab import SimulationTab


def test_a_front_is_simulated_played_exported_and_printed(launch, tmp_path):
    setup = trasse.SimulationSetup(hours=0.1, step_s=60)
    project = replace(chain(), series=(supply_jump(80, 95),), simulation_setup=setup)
    trasse.save(project, tmp_path / "p.trasse")
    planner = launch().open(tmp_path / "p.trasse")
    document, workspace = planner.document, planner.workspace
    planner.keys("F5")
    tab = SimulationTab.of(workspace)
    assert len(tab.simulation.time_s) == 7
    fill(tab.form.editors["hours"], "0,25")
    assert tab.simulation is None
    assert document.moment is None
    press(tab.run_button)
    bar, legend = tab.time_bar, workspace.map.scene.colouring.classes
    assert document.shown.consumers["far"]["supply_c"] < 80

    QTest.keyClick(bar.slider, Qt.Key.Key_End)
    steady = trasse.solve(chain(supply_c=95.0))
    assert document.shown.consumers.supply_c == approx(steady.consumers.supply_c, abs=0.05)
    assert workspace.map.scene.colouring.classes == legend
    assert list(workspace.diagram.diagram.cases) == ["0:15"]
    assert planner.window.status.figures.text().startswith("0:15")
    press(bar.play_button)
    planner.qtbot.waitUntil(lambda: bar.slider.value() < 15)
    press(bar.leave_button)
    assert document.shown is document.result
    assert not bar.isVisible()

    document.select([Ref(Kind.TRENCH, "BC")])
    choose(tab.histories.subject, "Flow")
    view = tab.histories.panels[1].view
    assert [series.label for series in view.chart.series] == ["BC: Flow"]
    at = view.getViewBox().mapViewToScene(QPointF(5.0, 0.4))
    QTest.mouseClick(view.viewport(), LEFT, pos=view.mapFromScene(at))
    assert bar.clock.text() == "0:05"

    (folder := tmp_path / "out").mkdir()
    (folder / "summary.json").write_text("mine")
    with planner.dialogs(name_file(folder), answer("Replace", "exists already")):
        press(tab.export_button)
    with (folder / "trench_supply_c.csv").open() as file:
        assert next(csv.reader(file)) == ["time_s", "AB", "BC"]
    with planner.dialogs(*save_sheet(tmp_path / "s.pdf")):
        press(tab.print_button)
    assert "15 steps of 60 s" in text_of(tmp_path / "s.pdf")
    planner.activate()
    planner.save_and_reopen(tmp_path / "q.trasse")
    assert planner.project.simulation_setup.hours == 0.25
    assert not bar.isVisible()


def test_a_run_that_is_too_large_is_refused_and_its_setting_undone(launch):
    planner = launch().open("example:estate")
    planner.keys("F5")
    tab = SimulationTab.of(planner.workspace)
    assert "Series…" in tab.notice.text()
    fill(tab.form.editors["step_s"], "0.01")
    press(tab.run_button)
    assert "not fit in memory" in tab.notice.text()
    planner.keys("Ctrl+Z")
    assert tab.form.editors["step_s"].text() == "300"
