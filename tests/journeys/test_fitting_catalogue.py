import pytest
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from driver import answer, choose, click_item, click_row, click_tab, fill, name_file, press
from trasse import Leg, Side
from trasse.catalogue.builtin import fitting_groups
from trasse.model.refs import Kind
from trasse_app.fittings.sketches import SketchView

T2 = (85, 20)


def shown_zeta(dialog):
    return float(dialog.detail.zeta.text().removeprefix("ζ = "))


def retype(planner, editor, text):
    press(editor)
    planner.keys("Ctrl+A")
    planner.type(text)


def test_a_kv_valve_in_the_return_loses_what_its_definition_says(estate):
    estate.click(T2)
    got = estate.result.trenches["T2"]
    loss_pa = 1e5 * 0.988 * (got["mass_flow_kg_s"] / 988 * 3600 / 63) ** 2  # at 50 °C

    def add_valve(dialog):
        estate.type("valve kv")
        estate.keys("Return")
        estate.type("63")
        estate.keys("Return")
        choose(dialog.detail.form.editors["side"], "Return")
        shown_kpa = float(dialog.chosen.topLevelItem(0).text(4).split()[0])
        assert shown_kpa == pytest.approx(loss_pa / 1e3, rel=1e-3)
        press(dialog.ok_button)

    with estate.dialogs(add_valve):
        press(estate.panel.fitting_button)
    (valve,) = estate.project.trenches["T2"].fittings
    assert (valve.law, valve.side) == ("kv", Side.RETURN)
    added_pa = estate.result.trenches["T2"]["return_loss_pa"] - got["return_loss_pa"]
    assert added_pa == pytest.approx(loss_pa, rel=1e-3)


def test_zeta_follows_each_key_and_then_the_bore(estate, tmp_path):
    def borda_carnot(wide_mm, bore_mm=107.1):
        return (1 - (bore_mm / wide_mm) ** 2) ** 2

    def add_expansion(dialog):
        click_item(dialog.catalogue.tree, "Sudden expansion")
        retype(estate, dialog.detail.form.editors["other_bore_m"], "200")
        assert shown_zeta(dialog) == pytest.approx(borda_carnot(200), rel=1e-3)
        estate.type("0")
        assert shown_zeta(dialog) == pytest.approx(borda_carnot(2000), rel=1e-3)
        estate.keys("Backspace")
        assert "107.1 mm" in dialog.detail.loss.text()
        assert "Glück 1988" in dialog.detail.about.text()
        press(dialog.add_button)
        press(dialog.ok_button)

    def look_again(dialog):
        assert shown_zeta(dialog) == pytest.approx(borda_carnot(200, 150), rel=1e-3)
        press(dialog.cancel_button)

    first = estate.project
    estate.click(T2)
    with estate.dialogs(add_expansion):
        estate.keys("Ctrl+B")
    fill(estate.editor(Kind.TRENCH, "inner_diameter_m"), "150")
    with estate.dialogs(look_again):
        estate.keys("Ctrl+B")
    estate.keys("Ctrl+Z", "Ctrl+Z")
    assert estate.project is first
    estate.keys("Ctrl+Y")
    estate.save_and_reopen(tmp_path / "p.trasse")


def test_a_value_outside_the_source_is_marked_and_becomes_a_finding(estate):
    def add_tight_bend(dialog):
        form = dialog.detail.form
        estate.type("smooth bend")
        retype(estate, form.editors["radius_ratio"], "x")
        assert form.errors["radius_ratio"].isVisible()
        press(dialog.ok_button)
        assert dialog.isVisible()
        retype(estate, form.editors["radius_ratio"], "0.6")
        assert "Outside the source's range" in form.warnings["radius_ratio"].text()
        estate.keys("Return")
        press(dialog.ok_button)

    estate.click(T2)
    with estate.dialogs(add_tight_bend):
        estate.keys("Ctrl+B")
    assert [(f.code, f.ref.id) for f in estate.result.findings] == [("fitting-range", "T2")]


def test_every_fitting_has_a_sketch(launch):
    view = SketchView()
    view.resize(400, 200)
    for fitting in (fitting for group in fitting_groups().values() for fitting in group):
        view.show_segment(fitting, 0.1)
        image = view.grab().toImage().convertToFormat(QImage.Format.Format_Grayscale8)
        assert sum(grey < 128 for grey in bytes(image.constBits())) > 200, fitting.name


def test_own_rows_are_used_followed_and_exchanged(estate, launch, tmp_path):
    table, broken = tmp_path / "own_fittings.csv", tmp_path / "broken.csv"
    broken.write_text("name,law,zeta\nSieve,zeta,much\n", encoding="utf-8")

    def fittings_page(dialog):
        click_tab(dialog.tabs, 1)
        return dialog.pages["fittings"]

    def add_row(dialog):
        page = fittings_page(dialog)
        press(page.new_button)
        fill(page.form.editors["name"], "<b>Strainer</b>")
        fill(page.form.editors["zeta"], "4")
        press(dialog.ok_button)

    def use_row(dialog):
        click_item(dialog.catalogue.tree, "<b>Strainer</b>")
        press(dialog.add_button)
        press(dialog.ok_button)

    def edit_and_export(dialog):
        page = fittings_page(dialog)
        fill(page.form.editors["zeta"], "7")
        press(page.export_button)
        press(dialog.ok_button)

    def import_both(dialog):
        page = fittings_page(dialog)
        press(page.import_button)
        assert not page.rows
        press(page.import_button)
        press(dialog.ok_button)

    with estate.dialogs(add_row):
        estate.window.commands.catalogues.trigger()
    estate.click(T2)
    with estate.dialogs(use_row):
        estate.keys("Ctrl+B")
    with estate.dialogs(edit_and_export, name_file(table)):
        estate.window.commands.catalogues.trigger()
    assert [fitting.zeta for fitting in estate.project.trenches["T2"].fittings] == [7]
    estate.save_and_reopen(tmp_path / "p.trasse")

    other = launch().open("example:estate")
    refusal = answer("OK", "Nothing was imported")
    with other.dialogs(import_both, name_file(broken), refusal, name_file(table)):
        other.window.commands.catalogues.trigger()
    assert other.project.own == estate.project.own


def test_an_own_pipe_valve_and_pump_are_typed_in_and_offered(estate):
    def type_rows(dialog):
        pipes, _, valves, pumps = dialog.pages.values()
        press(pipes.new_button)
        fill(pipes.form.editors["inner_diameter_m"], "99")
        click_tab(dialog.tabs, 2)
        press(valves.new_button)
        fill(valves.form.editors["kvs_m3_h"], "77")
        click_tab(dialog.tabs, 3)
        press(pumps.new_button)
        click_row(pumps.form.editors["points"], 0)
        QApplication.clipboard().setText("0\t30\n20\t26\t70\n40\t14\t60")
        estate.keys("Ctrl+V")
        press(dialog.ok_button)

    def look_at_pumps(dialog):
        (own,) = (pump for pump in dialog.offered if pump.name == "My pump")
        assert own.curve.head_m(30) == pytest.approx(30 - 0.01 * 30**2)
        press(dialog.cancel_button)

    with estate.dialogs(type_rows):
        estate.window.commands.catalogues.trigger()
    with estate.dialogs(look_at_pumps):
        estate.keys("Ctrl+U")
    choose(estate.editor(None, "valve_series"), "My valves")
    estate.activate()
    assert estate.result
    assert 77 in {row[5] for row in estate.tab(estate.workspace.balancing).view.grid.rows}
    estate.click(T2)
    choose(estate.editor(Kind.TRENCH, "series"), "My series")
    assert estate.result.trenches["T2"]["inner_diameter_m"] == 0.099


def test_a_junction_is_recognised_and_can_be_overridden(launch):
    planner = launch().open("example:zones")
    planner.click((160, 0))
    before = planner.result.trenches["T4"]
    rows = {name.text(): widgets for name, *widgets in planner.panel.junction.rows}
    combo, note = rows["Trench T4"]
    assert "cross" in note.text().lower()
    choose(combo, "No loss")
    assert planner.project.trenches["T4"].start_leg is Leg.NONE
    assert planner.result.trenches["T4"]["supply_loss_pa"] < before["supply_loss_pa"]
    planner.activate()
    planner.keys("Ctrl+Z")
    assert combo.currentText() == "As drawn"
