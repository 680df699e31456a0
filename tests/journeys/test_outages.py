"""Shutting a trench, the n-1 study and the reserve in the window."""

import trasse
from builders import consumer, network, plant, trench
from driver import click_row, fill, press, save_sheet, text_of
from trasse import Kind, Ref, Valve


def test_a_trench_is_shut_ranked_kept_as_a_case_and_printed(launch, tmp_path):
    project = network(
        plant(),
        *(trench(a + b, a, b) for a, b in ("AB", "BC", "CD")),
        Valve("<i>V", "B", "BC"),
        *(consumer(name.lower(), name, heat_w=40e3) for name in "BCD"),
    )
    trasse.save(project, tmp_path / "p.trasse")
    planner = launch().open(tmp_path / "p.trasse")
    planner.click((250, 0))
    planner.keys("Ctrl+Alt+O")
    tab = planner.workspace.tabs.currentWidget()
    assert tab.story.text().startswith("Close <i>V. These trenches go out together: BC, CD.")
    assert [row[:2] for row in tab.consumers.grid.rows] == [("c", "Cut off"), ("d", "Cut off")]

    press(tab.all_button)
    assert [round(row[1]) for row in tab.view.grid.rows] == [120e3, 120e3, 80e3]
    assert round(planner.map.overlay.values[Ref(Kind.TRENCH, "CD")]) == 80e3
    with planner.dialogs(*save_sheet(tmp_path / "outages.pdf")):
        press(tab.print_button)
    assert "Trenches BC, CD <i>V" in text_of(tmp_path / "outages.pdf")

    click_row(tab.view, 2)
    press(tab.keep_button)
    assert planner.result.summary.heat_sold_w > planner.document.shown.summary.heat_sold_w
    assert (tab.study, planner.map.overlay) == (None, None)
    assert planner.map.scene.looks[Kind.VALVE] == ["closed"]
    planner.keys("Ctrl+Z")
    assert planner.project == project


def test_the_reserve_follows_its_assumptions_which_are_saved(launch, tmp_path):
    planner = launch().open("example:estate")
    node = next(iter(planner.project.consumers.values())).node
    planner.click((planner.project.nodes[node].x_m, planner.project.nodes[node].y_m))
    planner.keys("Ctrl+Alt+R")
    tab = planner.workspace.tabs.currentWidget()
    (before,) = tab.study.reserves

    def halve_the_spread(dialog):
        fill(dialog.forms["new_delta_t_k"].editors["new_delta_t_k"], str(tab.study.delta_t_k / 2))
        press(dialog.ok_button)

    with planner.dialogs(halve_the_spread):
        press(tab.setup_button)
    (after,) = tab.study.reserves
    assert (after.node, round(after.heat_w / before.heat_w, 1)) == (node, 0.5)
    planner.save_and_reopen(tmp_path / "p.trasse")
