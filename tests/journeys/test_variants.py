import trasse
from driver import choose, click_row, click_tab, fill, press, save_sheet, text_of
from staged import fork, staged
from trasse_app.variants.selector import Selector


def names(planner):
    return [variant.name for variant in planner.project.variants]


def opened(launch, project, path):
    trasse.save(project, path)
    return launch().open(path)


def test_an_earlier_stage_from_the_map(launch, tmp_path):
    planner = opened(launch, fork(), tmp_path / "fork.trasse")
    selector = planner.window.findChild(Selector)
    assert not selector.isVisible()

    def name_it(dialog):
        assert dialog.earlier.isChecked()
        assert dialog.name.text() == "Stage 1"
        fill(dialog.name, "")
        assert "a value is missing" in dialog.error.text()
        fill(dialog.name, "<b>Core</b>")

    planner.click((350, 0))
    with planner.dialogs(name_it):
        planner.context_menu((350, 0), "Earlier stage without the selection…")
    assert names(planner) == ["<b>Core</b>", "Final state"]
    assert planner.result.summary.length_m == 200
    assert selector.isVisible()
    choose(selector, "Final state")
    planner.qtbot.waitUntil(lambda: planner.project.variant == "Final state")
    assert planner.result.summary.length_m == 400
    planner.activate()
    planner.keys("Ctrl+Z")
    assert selector.currentText() == planner.project.variant == "<b>Core</b>"
    planner.keys("Ctrl+Z")
    assert planner.project == fork()
    assert not selector.isVisible()
    planner.document.undo_stack.redo()
    planner.save_and_reopen(tmp_path / "staged.trasse")


def test_comparing_and_managing_is_one_undo_step(launch, tmp_path):
    planner = opened(launch, staged(), tmp_path / "staged.trasse")

    def manage(dialog):
        planner.qtbot.waitUntil(dialog.print_button.isEnabled)
        assert ("Trench length", "m", "200.0", "400.0", "400.0") in dialog.table.grid.rows
        click_tab(dialog.tabs, 1)
        click_row(dialog.list, 2)
        assert dialog.differences.table.grid.rows == [("Trench AB", "Bore", "54.5 mm", "70.3 mm")]
        click_row(dialog.differences.table, 0)
        fill(dialog.form.editors["name"], "stage 1")
        assert "already taken" in dialog.form.errors["name"].text()
        assert not dialog.ok_button.isEnabled()
        fill(dialog.form.editors["name"], "Generous")
        press(dialog.up_button)
        press(dialog.switch_button)
        click_row(dialog.list, 0)
        press(dialog.delete_button)
        press(dialog.print_button)
        planner.activate(dialog)
        press(dialog.ok_button)

    with planner.dialogs(
        manage,
        *save_sheet(tmp_path / "sheet.pdf"),
    ):
        planner.keys("Ctrl+Shift+V")
    assert (names(planner), planner.project.variant) == (["Generous", "Final state"], "Generous")
    assert "From “Generous” to “Final state”" in text_of(tmp_path / "sheet.pdf")
    planner.keys("Ctrl+Z")
    assert planner.project == staged()
