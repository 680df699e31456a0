import math
from dataclasses import replace

import pytest

import trasse
from builders import trench
from staged import fork, staged, typed_project, varied_project
from trasse import Demand, Fitting, LoadCase, Node
from trasse.design.sheet import Stroke
from trasse.design.variants.chapter import compare_variants, variant_blocks
from trasse.design.variants.differences import Change, differences
from trasse.design.variants.figures import figure_blocks, key_figures
from trasse.design.variants.listing import changes_by_element, difference_grid, grouped, tally
from trasse.design.variants.maps import Maps
from trasse.model import variants
from trasse.model.errors import no_progress


def told(first, second):
    return {(d.subject, d.field): (d.before, d.after) for d in differences(first, second)}


def test_key_figures_against_closed_forms():
    figures = compare_variants(staged()).figures
    assert list(figures) == ["Stage 1", "Final state", "Wide"]
    for name, bores_m, heat_w in (
        ("Stage 1", [0.0545] * 2, 100e3),
        ("Final state", [0.0545] * 4, 150e3),
        ("Wide", [0.0703] + [0.0545] * 3, 150e3),
    ):
        got, length_m = figures[name].values, 100 * len(bores_m)
        assert got["length_m"] == got["new_length_m"] == length_m
        assert got["water_content_m3"] == pytest.approx(sum(50 * math.pi * d * d for d in bores_m))
        assert got["heat_sold_w"] == pytest.approx(heat_w)
        assert got["mass_flow_kg_s"] == pytest.approx(heat_w / 4187 / 30, rel=0.002)
        assert got["heat_loss_w"] == pytest.approx(0.2 * length_m * (70 + 40), rel=0.03)
    lengths = {size.label: m for size, m in figures["Wide"].lengths_m.items()}
    assert lengths == {"70.3 mm": 100, "54.5 mm": 300}


def test_a_variant_without_a_result_says_why_and_a_load_case_counts():
    unsized = key_figures(fork().with_elements([trench("DE", "D", "E", inner_diameter_m=None)]))
    assert "without a size" in unsized.failure
    assert unsized.values == {"consumers": 2, "length_m": 400, "new_length_m": 400}
    overloaded = key_figures(replace(fork(), cases=(LoadCase("Fivefold", 5.0),)))
    assert key_figures(fork()).values["errors"] == 0 < overloaded.values["errors"]
    grid, *notes = figure_blocks({"a": unsized, "b": overloaded})
    assert next(row for row in grid.rows if row[0] == "Errors")[2] == "no result"
    assert "“a” has no result" in notes[0].text
    assert "Fivefold" in notes[1].text


def test_many_variants_are_spread_over_grids():
    grids = figure_blocks(dict.fromkeys("abcdefg", key_figures(fork())))
    assert [len(grid.columns) - 2 for grid in grids] == [4, 3]


def test_differences_name_field_and_both_values():
    old = fork().with_elements([trench("DE", "D", "E", length_m=None)])
    new = replace(old, cases=(LoadCase("Cold"),)).with_settings(ambient_c=4.0, title="Shared")
    new = new.with_elements(
        [
            replace(old.consumers["c"], mode=Demand.HEAT_RETURN, return_c=45.0),
            replace(old.consumers["e"], heat_w=50_000.001, return_c=20.0),
            replace(old.trenches["AB"], fittings=(Fitting("Gate", zeta=0.3, count=2),)),
            Node("E", 430.0, 0.0),
        ]
    )
    assert told(old, new) == {
        ("Settings", "Ground"): ("10 °C", "4 °C"),
        ("Load case Cold", ""): ("", ""),
        ("Consumer c", "Spread"): ("30 K", "–"),
        ("Consumer c", "Set return"): ("–", "45 °C"),
        ("Consumer c", "Given by"): ("Load and spread", "Load and return"),
        ("Consumer e", "Load"): ("50", "50.000001"),
        ("Trench AB", "Fittings"): ("–", "2 × Gate"),
        ("Trench DE", "Length as drawn"): ("100 m", "130 m"),
        ("Node E", "x"): ("400 m", "430 m"),
    }


def test_differences_mirror_each_other_and_miss_no_element():
    projects = variants.each(varied_project())
    assert differences(projects[0], typed_project()) == []
    for other in projects[1:]:
        there, back = told(projects[0], other), told(other, projects[0])
        assert there == {key: values[::-1] for key, values in back.items()}
        changes = changes_by_element(differences(projects[0], other))
        for ref in {*projects[0].refs(), *other.refs()} - changes.keys():
            before, after = projects[0].get(ref), other.get(ref)
            assert before == after or before.template != after.template


def test_locking_a_stage_hides_nothing_new():
    project = variants.next_stage(fork(), "Stage 2")
    project = project.with_elements([Node("F", 400.0, 50.0), trench("EF", "E", "F")])
    pair = variants.each(project)
    found = differences(*pair)
    assert tally(found) == [("Trenches", "1 added, 4 locked or unlocked")]
    rows = difference_grid(grouped(found), "a", "b", 2).rows
    assert rows[1:] == [
        ("Trenches (4): AB, BC, BD, DE", "Locked", "no", "yes"),
        ("Further differences: 1",),
    ]
    assert found[0].change is Change.ADDED
    maps = Maps(*pair).showing(changes_by_element(found))
    lines = [s for s in maps.shapes if isinstance(s, Stroke) and s.points[0][1] < maps.height - 7]
    assert [line.colour for line in lines] == ["muted"] * 8 + ["good"]
    assert all(0 < x < maps.width for line in lines for x, _ in line.points)


def test_the_chapter_needs_two_variants():
    assert variant_blocks(trasse.solve(fork()), no_progress) == []
    titles = [getattr(b, "title", "") for b in variant_blocks(trasse.solve(staged()), no_progress)]
    assert [*filter(None, titles)] == [
        "Key figures",
        "From “Stage 1” to “Final state”",
        "From “Final state” to “Wide”",
    ]
