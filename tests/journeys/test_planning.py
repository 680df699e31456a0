"""The planner lets the program draw trenches and find heights."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import Qt
from shapely import LineString, box

from driver import choose, click_row, fill, name_file, press
from sites import ascii_grid, site
from trasse.model.backdrop import Backdrop
from trasse.model.elements import Node, Trench
from trasse.model.refs import Kind, Ref

STREETS = [LineString([(0, 0), (100, 0)]), LineString([(100, 8), (100, 200)])]


@pytest.fixture
def planner(launch):
    """Before a site of two houses, of which the second is on a street behind a gap of 8 m."""
    raw = site((0, 0), [(50, 15), (110, 150)], [box(45, 10, 55, 20)])
    planner = launch()
    streets = Backdrop.of_shapes("streets", STREETS)
    planner.document.open(replace(raw, backdrops=(*raw.backdrops, streets)))
    planner.workspace.restore_view({})
    return planner


def lengths(project):
    return sorted(round(project.drawn_length_m(t), 3) for t in project.trenches.values())


def with_main(planner):
    main = [Node("end", 200, 0), Trench("main", "plant", "end")]
    planner.document.open(planner.project.with_elements(main))
    return planner.project


def test_routes_are_previewed_applied_coloured_and_undone(planner):
    before = planner.project

    def reply(dialog):
        assert planner.previewed(dialog).startswith("1 of 2 consumers")
        assert "gap of 8.0 m" in dialog.notes.notes[1].text
        click_row(dialog.notes, 1)
        assert dialog.map.rect().contains(dialog.map.camera.pixel((100, 4)).toPoint())
        fill(dialog.form.editors["gap_m"], "-1")
        assert not dialog.ok_button.isEnabled()
        fill(dialog.form.editors["gap_m"], "8,5")
        assert planner.previewed(dialog).startswith("2 of 2 consumers")
        dialog.streets.item(0).setCheckState(Qt.CheckState.Unchecked)
        planner.qtbot.waitUntil(lambda: "no streets" in dialog.verdict.text())
        dialog.streets.item(0).setCheckState(Qt.CheckState.Checked)
        planner.previewed(dialog)
        assert planner.project is before
        press(dialog.ok_button)

    with planner.dialogs(reply):
        planner.keys("Ctrl+Shift+G")
    assert planner.status == "2 of 2 consumers connected by 270.0 m of new trench"
    assert lengths(planner.project) == [10, 10, 50, 200]

    choose(planner.window.tool_bar.colour_by, "Annual heat density")
    colouring = planner.map.scene.colouring
    assert colouring.title == "Annual heat density,\nMWh/(m·a) at 2000 h"
    assert colouring.by.quantity.text(colouring.values[0]) == "0.37 MWh/(m·a)"  # 100 MWh, 270 m
    assert colouring.classes[colouring.class_of[0]][1] == "below 0.5"
    planner.activate()
    planner.keys("Ctrl+Z")
    assert planner.project is before


def test_present_trenches_are_pruned_unless_that_is_cancelled(planner):
    ring = Trench("ring", "plant", "end", bend_points=((100, -300),))
    planner.document.open(replace(with_main(planner).with_elements([ring]), backdrops=()))
    before = planner.project

    def finish(button):
        def reply(dialog):
            assert dialog.on_trenches.isChecked()
            assert planner.previewed(dialog).startswith("2 of 6 trenches go")
            press(getattr(dialog, button))

        with planner.dialogs(reply):
            planner.keys("Ctrl+Shift+G")

    finish("cancel_button")
    assert planner.project is before
    finish("ok_button")
    assert lengths(planner.project) == [15, 50, 60, 150]


def test_the_selected_building_is_connected_at_its_wall(planner):
    assert not planner.window.commands.connect_buildings.isEnabled()
    before = with_main(planner)
    planner.document.select([Ref(Kind.CONSUMER, "C0")])
    planner.keys("Ctrl+G")
    assert planner.status.startswith("1 of 1 consumers")
    assert lengths(planner.project) == [10, 50, 150]
    planner.keys("Ctrl+Z")
    assert planner.project is before


def test_heights_from_a_terrain_model_and_between_others(planner, tmp_path):
    ridge = np.tile(np.interp(np.arange(0, 201, 10), [0, 80, 200], [400, 410, 404]), (20, 1))
    grid = ascii_grid(tmp_path / "ridge.asc", ridge, -5, -20, 10)
    with_main(planner)

    def from_terrain(dialog):
        assert not dialog.ok_button.isEnabled()
        fill(dialog.form.editors["depth_m"], "1")
        press(dialog.choose_button)
        assert planner.previewed(dialog) == "Heights of 5 nodes, from 399.0 m to 409.0 m"
        press(dialog.ok_button)

    with planner.dialogs(from_terrain, name_file(grid)):
        planner.keys("Ctrl+Shift+H")
    assert planner.project.nodes["N1"] == Node("N1", 80, 0, 409)

    def between(dialog):
        press(dialog.between)
        planner.previewed(dialog)
        press(dialog.ok_button)

    planner.document.select([Ref(Kind.NODE, "N1")])
    with planner.dialogs(between):
        planner.keys("Ctrl+Shift+H")
    assert planner.project.nodes["N1"].z_m == pytest.approx(399 + 0.4 * 4)
    assert planner.document.undo_stack.count() == 2
