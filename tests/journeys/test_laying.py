"""Laying trenches, and their cooling at standstill."""

from dataclasses import replace

from driver import choose, fill, press, save_sheet, text_of
from trasse.model.laying import Laying, Placement
from trasse.model.refs import Kind, Ref


def test_a_laying_is_set_for_all_printed_undone_and_saved(launch, tmp_path):
    planner = launch().open("example:estate")
    before, path = planner.project, tmp_path / "laying.pdf"

    def edit(dialog):
        fill(dialog.form.editors["groundwater_m"], "0.5")
        assert not dialog.ok_button.isEnabled()
        fill(dialog.form.editors["groundwater_m"], "2,5")
        fill(dialog.section.forms["depth_m"].editors["depth_m"], "3")
        assert dialog.section.soil.text() == "Soil there: 10.0 °C"
        planner.qtbot.waitUntil(dialog.print_button.isEnabled)
        press(dialog.print_button)
        press(dialog.ok_button)

    with planner.dialogs(edit, *save_sheet(path)):
        planner.keys("Ctrl+Alt+G")
    assert all(text in text_of(path) for text in ("Cover 0.80 m", "Groundwater at 2.5 m", "DN 20"))
    laid = planner.project.trenches
    assert {t.laying for t in laid.values()} == {Laying(Placement.PAIR, groundwater_m=2.5)}
    planner.keys("Ctrl+Z")
    assert planner.project is before
    planner.keys("Ctrl+Y")
    planner.save_and_reopen(tmp_path / "p.trasse")
    assert planner.project.trenches == laid


def test_a_mixed_selection_goes_overhead_and_freezes(launch):
    planner = launch().open("example:estate")
    document, first = planner.document, planner.project.trenches["T1"]
    typed = replace(first, u_w_per_m_k=0.5, laying=Laying(wall_m=0.005))
    document.edit(
        "", planner.project.with_elements([typed]), [Ref(Kind.TRENCH, n) for n in ("T1", "T2")]
    )
    panel = planner.window.workspace.properties

    def edit(dialog):
        choose(dialog.form.editors["placement"], "Overhead")
        assert "A typed u counts instead of the laying in 1" in dialog.cautions.text()
        press(dialog.drops["u_w_per_m_k"])
        assert not dialog.cautions.text()
        press(dialog.ok_button)

    with planner.dialogs(edit):
        press(panel.laying_button)
    one, two, three = (planner.project.trenches[name] for name in ("T1", "T2", "T3"))
    assert (one.u_w_per_m_k, one.laying) == (None, Laying(Placement.OVERHEAD, wall_m=0.005))
    assert (two.laying, three.laying) == (Laying(Placement.OVERHEAD), None)
    assert planner.result.network.trenches.is_outdoors.sum() == 2

    def stand(dialog):
        assert "is the first to reach 0 °C" in dialog.view.blocks[0].text
        fill(dialog.forms[2].editors["outdoor_c"], "3")
        assert "No trench cools to 0 °C" in dialog.view.blocks[0].text
        press(dialog.ok_button)

    with planner.dialogs(stand):
        planner.window.commands.laying[1].trigger()
