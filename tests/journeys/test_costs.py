"""Prices, and sizing by cost, in the window."""

import threading

from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

import trasse
from driver import LEFT, choose, click_tab, fill, press, save_sheet, text_of
from trasse_app.dialogs import sizing


def test_prices_are_edited_printed_undone_and_saved(estate, tmp_path):
    before, costs = estate.project, estate.result.costs

    def edit(dialog):
        fill(dialog.form.editors["interest"], "-1")
        assert not dialog.ok_button.isEnabled()
        fill(dialog.form.editors["interest"], "4")
        fill(dialog.form.editors["heat_price_mwh"], "120")
        click_tab(dialog.tabs, 1)
        table = dialog.prices.table
        assert table.verticalHeaderItem(4).text() == "DN 50"
        QTest.mouseClick(
            table.viewport(), LEFT, pos=table.visualItemRect(table.item(4, 2)).center()
        )
        QApplication.clipboard().setText("1880")
        estate.keys("Ctrl+V")
        fill(dialog.prices.about.editors["source"], "<b>Tender")
        press(dialog.print_button)
        press(dialog.ok_button)

    with estate.dialogs(edit, *save_sheet(tmp_path / "costs.pdf")):
        estate.keys("Ctrl+Shift+K")
    got, trenches = estate.result.costs, estate.result.trenches
    of_dn_50 = trenches.length_m[trenches.inner_diameter_m == 0.0545].sum()
    assert round(got.investment - costs.investment) == round(1000 * of_dn_50) > 0
    assert got.annual_heat_loss_cost == 2 * costs.annual_heat_loss_cost
    assert "<b>Tender, 2025" in text_of(tmp_path / "costs.pdf")
    shown = estate.panel.cost_figures.values["annual_cost"].text()
    assert "".join(shown.split()) == str(round(got.annual_cost))
    estate.keys("Ctrl+Z")
    assert estate.project is before
    estate.keys("Ctrl+Y")
    estate.save_and_reopen(tmp_path / "p.trasse")


def test_a_design_is_picked_from_the_curve_and_applied_in_one_step(estate, tmp_path):
    before = estate.project

    def settled(dialog):
        estate.qtbot.waitUntil(
            lambda: dialog.apply_button.isEnabled() and len(dialog.pages.others) == 3,
            timeout=20_000,
        )

    def size(dialog):
        press(dialog.by_cost)
        choose(dialog.options.editors["pumping"], "Given connection Δp")
        estate.qtbot.waitUntil(lambda: "needs its head" in dialog.comparison.text())
        choose(dialog.options.editors["pumping"], "New pump")
        settled(dialog)
        assert dialog.comparison.text().startswith("Proven")
        assert "indicative" in dialog.caution.text()
        view, pages = dialog.pages.chart.view, dialog.pages
        point = QPointF(1.5, (view.chart.y.low + view.chart.y.high) / 2)
        pixel = view.mapFromScene(view.getViewBox().mapViewToScene(point))
        QTest.mouseMove(view.viewport(), pixel)
        QTest.mouseClick(view.viewport(), LEFT, pos=pixel)
        settled(dialog)
        assert [row[0] for row in pages.table.grid.rows[:3]] == [
            "Chosen",
            "Cheapest",
            "Present sizes",
        ]
        click_tab(dialog.tabs, dialog.tabs.indexOf(pages.sensitivity_page))
        estate.qtbot.waitUntil(lambda: pages.sensitivity is not None, timeout=20_000)
        assert len(pages.view.blocks[0].rows) == 6
        press(dialog.apply_button)

    with estate.dialogs(size):
        estate.keys("Ctrl+R")
    assert round(estate.result.summary.pump_head_pa, -4) == 1.5e5
    assert estate.result.costs.annual_cost < trasse.solve(before).costs.annual_cost
    assert estate.project.report.optimum
    estate.keys("Ctrl+Z")
    assert estate.project is before
    estate.keys("Ctrl+Y")
    estate.save_and_reopen(tmp_path / "p.trasse")


def test_sizing_can_be_stopped(estate, monkeypatch):
    ended = threading.Event()

    def endless(*_, progress, **__):
        try:
            while not ended.wait(0.005):
                progress(0.5)
        finally:
            ended.set()

    def stop(dialog):
        press(dialog.stop_button)
        assert ended.wait(5)
        assert (dialog.verdict.text(), dialog.apply_button.isEnabled()) == (
            "Sizing was stopped.",
            False,
        )
        estate.keys("Esc")

    monkeypatch.setattr(sizing, "size", endless)
    with estate.dialogs(stop):
        estate.keys("Ctrl+R")
