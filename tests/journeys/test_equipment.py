import math

import pytest
from PySide6.QtWidgets import QApplication

from driver import choose, click_row, click_tab, fill, press, save_sheet, text_of
from trasse import Drive, ValveKind
from trasse.design.chart import Chart
from trasse.design.sheet import Grid
from trasse.model.refs import Kind

TO_THE_HOUSES = (110, 47)


def test_a_valve_is_placed_and_closed_with_clicks(estate, tmp_path):
    first, sold_w = estate.project, estate.result.summary.heat_sold_w
    estate.keys("V")
    estate.click(TO_THE_HOUSES)
    (valve,) = estate.project.valves.values()
    assert estate.result.summary.heat_sold_w == pytest.approx(sold_w)
    estate.click(estate.place_of(Kind.VALVE))
    assert estate.project.valves[valve.id].closed
    assert estate.result.summary.heat_sold_w == pytest.approx(sold_w - 83e3)
    assert math.isnan(estate.result.consumers["House 1"]["dp_pa"])
    estate.keys("Ctrl+Z", "Ctrl+Z")
    assert estate.project is first
    estate.keys("Ctrl+Y", "Ctrl+Y")
    estate.save_and_reopen(tmp_path / "p.trasse")


def test_a_regulator_holds_the_differential_pressure_typed(estate):
    estate.keys("V")
    estate.click(TO_THE_HOUSES)
    choose(estate.editor(Kind.VALVE, "type"), "Δp regulator")
    fill(estate.editor(Kind.VALVE, "dp_pa"), "0.7")
    (valve,) = estate.project.valves.values()
    assert valve.type is ValveKind.DIFFERENTIAL
    assert estate.result.valves[valve.id]["state"] == "regulating"
    got, trench = estate.result.trenches[valve.trench], estate.project.trenches[valve.trench]
    lost_pa = got["supply_loss_pa"] + got["return_loss_pa"]
    buoyancy_pa = 0.25 * 9.81 * (988 - 972)
    assert estate.result.nodes[trench.end]["dp_pa"] == pytest.approx(
        0.7e5 - lost_pa + buoyancy_pa, abs=20
    )


def test_a_mixing_station_a_booster_and_a_bypass(estate, tmp_path):
    estate.keys("U")
    estate.click(TO_THE_HOUSES)
    fill(estate.editor(Kind.SUBSTATION, "supply_c"), "60")
    assert 59 < estate.result.consumers["House 1"]["supply_c"] <= 60
    estate.map.setFocus()
    estate.keys("B")
    estate.click((235, 20))
    fill(estate.editor(Kind.BOOSTER, "dp_pa"), "0.3")
    assert estate.result.boosters.dp_pa == pytest.approx([0.3e5])
    estate.map.setFocus()
    estate.keys("Y")
    estate.click((200, -60))
    assert estate.result.bypasses.mass_flow_kg_s[0] > 0
    summary = estate.result.summary
    assert summary.heat_fed_w == pytest.approx(summary.heat_sold_w + summary.heat_loss_w)
    estate.save_and_reopen(tmp_path / "p.trasse")


def test_a_pump_is_chosen_from_the_chart(estate, tmp_path):
    first, need = estate.project, estate.result.plants["Boiler house"]

    def settle(dialog):
        estate.qtbot.waitUntil(lambda: bool(dialog.result_of_draft and dialog.system))
        QApplication.processEvents()
        return dialog.result_of_draft.plants["Boiler house"]

    def choose_pump(dialog):
        settle(dialog)
        click_row(dialog.offers, 0)
        press(dialog.add_button)
        got = settle(dialog)
        assert got["dp_pa"] == pytest.approx(need["dp_pa"])
        assert 0.5 < got["speed"] <= 1
        assert any(isinstance(block, Chart) for block in dialog.chart_page.blocks)

        choose(dialog.drive_form.editors["drive"], "Fixed speed")
        got, curve = settle(dialog), dialog.place.pumps[0].curve
        assert got["dp_pa"] / 988 / 9.81 == pytest.approx(
            curve.head_m(got["pump_flow_m3_h"]), rel=1e-3
        )

        click_tab(dialog.tabs, 1)
        assert any(isinstance(block, Grid) for block in dialog.control_page.blocks)
        press(dialog.print_button)
        assert estate.project is first
        press(dialog.ok_button)

    with estate.dialogs(choose_pump, *save_sheet(tmp_path / "pump.pdf")):
        estate.keys("Ctrl+U")
    plant = estate.project.plants["Boiler house"]
    assert (plant.drive, len(plant.pumps)) == (Drive.FIXED_SPEED, 1)
    text = text_of(tmp_path / "pump.pdf")
    assert all(word in text for word in (plant.pumps[0].name, "Throttle", "Operating point"))
    estate.keys("Ctrl+Z")
    assert estate.project is first
    estate.keys("Ctrl+Y")
    estate.save_and_reopen(tmp_path / "p.trasse")


def test_a_pump_too_small_is_named_in_the_chart_and_cancel_changes_nothing(estate):
    def choose_badly(dialog):
        estate.qtbot.waitUntil(lambda: bool(dialog.system))
        click_row(
            dialog.offers,
            min(range(len(dialog.offered)), key=lambda i: dialog.offered[i].points[-1][0]),
        )
        press(dialog.add_button)
        estate.qtbot.waitUntil(lambda: bool(dialog.result_of_draft))
        assert dialog.chart_page.blocks[0].is_warning
        press(dialog.cancel_button)

    with estate.dialogs(choose_badly):
        estate.keys("Ctrl+U")
    assert estate.document.undo_stack.count() == 0
