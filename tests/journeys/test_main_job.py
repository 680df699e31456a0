"""The whole job: draw, calculate, size, fit, print, undo, save and reopen."""

import pytest
from pypdf import PdfReader
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLineEdit

import trasse
from driver import LEFT, fill, name_file, press
from trasse.model.refs import Kind

MAINS = [  # the clicks of each trench
    [(-120, 0), (-100, 0), (-100, 10), (-60, 10)],
    [(-60, 10), (40, 10)],
    [(40, 10), (100, 10), (100, 40)],
    [(-20, 10), (-20, -20), (20, -20), (20, -40)],
    [(-60, 10), (-60, 40)],
    [(10, 10), (10, 40)],
    [(40, 10), (40, -10), (80, -10)],
    [(80, -10), (80, -40)],
    [(80, -10), (120, -10)],
    [(-60, 10), (-60, -30), (-90, -30)],
]
LOADS_KW = {
    (100, 40): "250",
    (20, -40): "80",
    (-60, 40): "45,5",
    (10, 40): "120",
    (80, -40): "60",
    (120, -10): "300",
    (-90, -30): "15",
}


def pdf_text(path):
    return " ".join(PdfReader(path).pages[0].extract_text().split())


def print_to(planner, path):
    def press_print(preview):
        preview.printer.setOutputFileName(str(path))  # never this machine's real printer
        press(preview.print_button)

    def choose_printer(dialog):
        assert dialog.findChild(QLineEdit, "filename").text() == str(path)
        planner.keys("Return")

    with planner.dialogs(press_print, choose_printer):
        planner.keys("Ctrl+P")
    return pdf_text(path)


def test_a_planner_does_a_whole_small_job(launch, tmp_path):
    planner = launch()
    window = planner.window
    press(window.start.buttons[0])
    assert "plant" in window.status.hint.text()

    planner.keys("P")
    planner.click((-120, 0))
    planner.keys("T")
    for *clicks, last in MAINS:
        planner.click(*clicks)
        planner.double_click(last)
    assert len(planner.project.trenches) == 12  # two branches have split the main
    planner.keys("C")
    for point, load in LOADS_KW.items():
        planner.click(point)
        planner.type(load)
        planner.keys("Return")

    assert planner.result.summary.heat_sold_w == pytest.approx(870.5e3, rel=1e-6)
    assert planner.result.summary.length_m == pytest.approx(610)
    assert "870.5 kW" in window.status.figures.text()
    assert "gradient" in {finding.code for finding in planner.result.findings}

    def review_and_apply(dialog):
        planner.qtbot.waitUntil(dialog.apply_button.isEnabled)
        first_change = [dialog.table.model().index(0, c).data() for c in range(3)]
        assert first_change == ["T1", "DN 50", "DN 100"]  # 6.9 kg/s lose 230 Pa/m in DN 80
        assert planner.project.trenches["T1"].size_label == "DN 50"
        press(dialog.apply_button)

    unsized = planner.project
    with planner.dialogs(review_and_apply):
        planner.tool_button(window.commands.size)
    assert not planner.result.findings
    head_pa, velocity = (
        planner.result.summary.pump_head_pa,
        planner.result.trenches["T1"]["velocity_m_s"],
    )

    def add_a_valve_and_two_bends(dialog):
        planner.type("globe")
        planner.keys("Return")
        planner.type("smooth bend")
        planner.keys("Return")
        fill(dialog.detail.form.editors["count"], "2")
        press(dialog.ok_button)

    planner.keys("F")
    with planner.dialogs(add_a_valve_and_two_bends):
        planner.click((-80, 10))
    added_pa = 2 * (5 + 2 * 0.3) * 972 / 2 * velocity**2  # the return is denser, and 1 % less
    assert planner.result.summary.pump_head_pa - head_pa == pytest.approx(added_pa, rel=0.012)

    planner.keys("S")
    planner.click((20, -40))
    fill(planner.editor(Kind.CONSUMER, "id"), "Town hall")
    planner.click((20, -40))
    assert planner.diagram.title.text() == "P1 to Town hall"
    assert planner.diagram.profile.chainage_m[-1] == pytest.approx(200)
    printed = print_to(planner, tmp_path / "printed.pdf")
    assert "P1 to Town hall" in printed
    assert f"Pump head {planner.result.summary.pump_head_pa / 1e5:.2f} bar" in printed

    finished = planner.project
    planner.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z")
    assert planner.project == unsized
    planner.keys("Ctrl+Y", "Ctrl+Shift+Z", "Ctrl+Y")
    assert planner.project == finished

    planner.click((20, -40))
    planner.wheel(planner.map, planner.pixel((0, 0)), -1)
    window.commands.colours[next(reversed(window.commands.colours))].trigger()
    view, pressures = planner.workspace.view_state(), planner.result.nodes.supply_pressure_pa
    with planner.dialogs(name_file(tmp_path / "job")):
        planner.keys("Ctrl+S")
    assert not window.isWindowModified()
    with planner.dialogs():
        planner.keys("Ctrl+Q")
    assert not window.isVisible()

    again = launch()
    recent = again.window.start.recent
    QTest.mouseClick(recent.viewport(), LEFT, pos=recent.visualItemRect(recent.item(0)).center())
    assert again.project == finished == trasse.load(tmp_path / "job.trasse")
    assert again.result.nodes.supply_pressure_pa.tolist() == pressures.tolist()
    assert again.workspace.view_state() == view
    assert again.diagram.profile.consumer == "Town hall"


def test_verbier_is_imported_solved_shown_and_printed(launch, networks, tmp_path):
    planner = launch()
    with planner.dialogs(name_file(networks / "verbier" / "pipes.csv"), planner.accept):
        press(planner.window.start.buttons[2])
    assert planner.result.summary.heat_loss_w == pytest.approx(317.6e3, rel=0.05)
    for node in planner.project.nodes.values():
        planner.pixel(node.point)
    assert planner.table(Kind.TRENCH).elements.rowCount() == 681
    printed = print_to(planner, tmp_path / "verbier.pdf")
    assert f"HS0 to {planner.result.critical_consumer}" in printed
    assert "Pump head 1.50 bar" in printed
