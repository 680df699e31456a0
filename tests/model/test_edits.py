from dataclasses import replace

import pytest

import trasse
from builders import chain, full_project
from trasse.model import drawing, edits
from trasse.model.drawing import Anchor
from trasse.model.project import nodes_of
from trasse.model.refs import Kind, Ref


def is_whole(project):
    return all(
        node in project.nodes for ref in project.refs() for node in nodes_of(project.get(ref))
    )


def test_splitting_a_trench_changes_no_result():
    project = trasse.load("example:hillside")
    project = project.with_elements([replace(project.trenches["T5"], length_m=400.0, zeta=6.0)])
    cut, node = drawing.split(project, "T5", (365.0, 292.0))
    assert 443 < cut.nodes[node].z_m < 456
    before, after = trasse.solve(project), trasse.solve(cut)
    assert after.summary.length_m == pytest.approx(before.summary.length_m)
    assert after.consumers.dp_pa == pytest.approx(before.consumers.dp_pa, abs=1)


@pytest.mark.parametrize("name", ["T6", "T9", "T12", "T16", "T19"])
def test_equipment_stays_in_place_when_its_trench_is_split_or_renamed(name):
    project = trasse.load("example:zones")
    start, end = project.polyline(project.trenches[name])
    cut, _ = drawing.split(project, name, ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2))
    cut = edits.revise(cut, {Ref(Kind.TRENCH, name): replace(cut.trenches[name], id="other")})
    before, after = trasse.solve(project), trasse.solve(cut)
    assert after.consumers.dp_pa == pytest.approx(before.consumers.dp_pa, abs=1)


def test_equipment_goes_with_its_trench_and_is_copied_with_it():
    project = trasse.load("example:zones")
    assert list(edits.delete(project, [Ref(Kind.TRENCH, "T19")]).valves) == ["V1"]
    twice, _ = edits.insert(project, edits.extract(project, list(project.refs())), (0.0, 900.0))
    assert trasse.solve(twice).consumers.dp_pa == pytest.approx(
        2 * trasse.solve(project).consumers.dp_pa.tolist(), abs=1
    )


def test_a_trench_with_both_ends_on_one_trench_splits_it_twice():
    on = Ref(Kind.TRENCH, "AB")
    project, (new,) = drawing.draw_trench(
        chain(), Anchor((20, 0), on), [(50, 30)], Anchor((80, 0), on), None
    )
    assert project.polyline(project.get(new)) == [(20, 0), (50, 30), (80, 0)]
    assert sorted(t.length_m for t in project.trenches.values() if t.length_m) == pytest.approx(
        [20, 20, 60, 100]
    )


def test_a_ring_back_to_its_start_becomes_two_trenches():
    start = Anchor((0, 0), Ref(Kind.NODE, "A"))
    project, new = drawing.draw_trench(chain(), start, [(0, 50), (-50, 50), (-50, 0)], start, None)
    assert sum(project.drawn_length_m(project.get(ref)) for ref in new) == 200


def test_merging_neighbours_drops_the_trench_between_and_keeps_consumers():
    project, node = drawing.merge(chain(), "C", Anchor((100, 0), Ref(Kind.NODE, "B")))
    assert (list(project.trenches), list(project.nodes)) == (["AB"], ["A", "B"])
    assert project.consumers["far"].node == node == "B"


def test_deleting_a_node_takes_along_what_stands_on_it():
    project = edits.delete(chain(), [Ref(Kind.NODE, "B")])
    assert [ref.id for ref in project.refs()] == ["A", "C", "far", "Plant"]


def test_renaming_a_node_renames_it_everywhere():
    project = edits.revise(chain(), {Ref(Kind.NODE, "B"): replace(chain().nodes["B"], id="Mid")})
    assert list(project.nodes) == ["A", "Mid", "C"]
    assert is_whole(project)
    with pytest.raises(trasse.InputError, match="“A” is already taken"):
        edits.revise(chain(), {Ref(Kind.NODE, "B"): replace(chain().nodes["B"], id="A")})


def test_a_pasted_copy_gets_new_names_and_leaves_the_original():
    original = full_project()
    project, added = edits.insert(
        original, edits.extract(original, list(original.refs())), (0, 500)
    )
    assert is_whole(project)
    assert len(added) == len(list(original.refs()))
    assert edits.delete(project, added) == original
