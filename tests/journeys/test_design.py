"""Sizing by hand, the working, balancing and the calculators."""

import math

import pytest

from driver import click_item, click_row, fill, press, save_sheet, text_of
from trasse.model.refs import Kind


def test_a_click_applies_a_size_and_the_surplus_is_as_foretold(estate, tmp_path):
    estate.click((0, 0))
    fill(estate.editor(Kind.PLANT, "dp_pa"), "1.2")
    estate.click((85, 20))
    tab, before = estate.tab(estate.workspace.sizes_tab), estate.project
    estate.qtbot.waitUntil(lambda: len(tab.trials) == len(tab.sizes) > 0, timeout=20_000)
    row = [pipe.size for pipe in tab.sizes].index("DN 80")
    pipe, foretold = tab.sizes[row], tab.trials[tab.sizes[row]]
    click_row(tab.view, row)
    assert estate.project.trenches["T2"].pipe == pipe
    assert estate.result.consumers.surplus_pa.min() == pytest.approx(foretold.surplus_pa)
    assert "by hand" in tab.title.text()
    estate.keys("Ctrl+Z")
    assert estate.project is before
    estate.keys("Ctrl+Y")
    estate.save_and_reopen(tmp_path / "p.trasse")


def test_the_walk_along_a_strand_with_override_and_undo(estate):
    estate.click((0, 0))
    fill(estate.editor(Kind.PLANT, "dp_pa"), "1.5")
    estate.click((260, 95))
    before, chosen = estate.project, {}
    assert estate.result

    def walk(dialog):
        proposed = dialog.options.selectedIndexes()[0].row()
        estate.keys("Return")
        assert dialog.design == [proposed]
        estate.keys("Ctrl+Z", "Down", "Return")
        assert dialog.design == [proposed + 1]
        press(dialog.rest_button)
        chosen["pipe"] = dialog.strand.sections[0].options[proposed + 1].pipe
        chosen["consumer"] = dialog.strand.consumer
        chosen["dp_pa"] = dialog.strand.left_pa(dialog.design)
        press(dialog.ok_button)

    with estate.dialogs(walk):
        estate.keys("Ctrl+Shift+R")
    assert estate.project.trenches["T1"].pipe == chosen["pipe"]
    solved_pa = estate.result.consumers[chosen["consumer"]]["dp_pa"]
    assert solved_pa == pytest.approx(chosen["dp_pa"], rel=2e-3)
    estate.keys("Ctrl+Z")
    assert estate.project is before


def test_working_and_balancing_follow_the_selection_and_print(estate, tmp_path):
    def printed(tab):
        path = tmp_path / f"{type(tab).__name__}.pdf"
        with estate.dialogs(*save_sheet(path)):
            press(tab.print_button)
        return text_of(path)

    estate.click((85, 20))
    working = estate.tab(estate.workspace.working)
    text = printed(working)
    assert all(word in text for word in ("T2", "Re", "Colebrook", "Glück 1988"))

    balancing = estate.tab(estate.workspace.balancing)
    click_row(balancing.view, 1)
    assert estate.selected == ["Block A"]
    text = printed(balancing)
    assert all(name in text for name in estate.project.consumers)


def test_a_calculator_answers_while_typing_refuses_nonsense_and_prints(estate, tmp_path):
    def size_valve(dialog):
        click_item(dialog.tree, "Valve")
        editors = dialog.form.editors
        for name, text in {"temperature_c": "5", "mass_flow_kg_s": "10", "loss_pa": "25"}.items():
            fill(editors[name], text)
        assert dialog.outcome.kv_m3_h == pytest.approx(36 / math.sqrt(0.25), rel=1e-3)
        press(dialog.print_button)
        estate.activate(dialog)
        fill(editors["loss_pa"], "-1")
        assert dialog.outcome is None
        assert not dialog.print_button.isEnabled()
        press(dialog.ok_button)

    with estate.dialogs(size_valve, *save_sheet(tmp_path / "valve.pdf")):
        estate.keys("Ctrl+K")
    assert "kv 71.99" in text_of(tmp_path / "valve.pdf")
    assert estate.document.undo_stack.count() == 0


def test_a_line_is_reordered_saved_and_found_again(estate, tmp_path):
    losses_pa = []

    def add_a_valve_near_the_start(dialog):
        estate.type("globe")
        estate.keys("Return")
        for _ in range(4):
            press(dialog.up_button)
        press(dialog.ok_button)

    def build(dialog):
        losses_pa.append(dialog.outcome.loss_pa)
        press(dialog.segments_button)
        losses_pa.append(dialog.outcome.loss_pa)
        estate.activate(dialog)
        fill(dialog.name, "Feed line")
        press(dialog.ok_button)

    def find(dialog):
        click_item(dialog.tree, "Feed line")
        assert dialog.inputs.segments[1].name == "Globe valve"
        assert dialog.outcome.loss_pa == losses_pa[1]
        press(dialog.ok_button)

    with estate.dialogs(build, add_a_valve_near_the_start):
        estate.keys("Ctrl+K")
    velocity = 20 / 3600 / (math.pi / 4 * 0.1**2)
    assert losses_pa[1] - losses_pa[0] == pytest.approx(5 * 983.4 / 2 * velocity**2, rel=1e-3)
    estate.keys("Ctrl+Z")
    assert not estate.project.calculations
    estate.keys("Ctrl+Y")
    estate.save_and_reopen(tmp_path / "p.trasse")
    with estate.dialogs(find):
        estate.keys("Ctrl+K")
