from dataclasses import replace

import pytest

import trasse
from builders import chain, plant, trench
from staged import fork, staged
from trasse import Duty, InputError, LoadCase, Override
from trasse.exchange.backdrops.systems import converted_project
from trasse.model import edits, variants
from trasse.model.project import Calculation
from trasse.model.refs import Kind, Ref
from trasse.model.stages import cut_back


def names(project):
    return [variant.name for variant in project.variants]


def test_an_edit_changes_only_the_current_variant():
    project = edits.delete(staged().with_settings(ambient_c=3.0), [Ref(Kind.CONSUMER, "c")])
    wide = variants.switched(project, "wide")
    assert (wide.variant, wide.settings.ambient_c, list(wide.consumers)) == ("Wide", 10, ["c", "e"])
    assert wide.nodes["A"] is project.nodes["A"]
    assert variants.switched(wide, "Final state") == project


def test_title_and_calculations_are_those_of_all_variants():
    saved = (Calculation("a", "line"),)
    project = replace(staged().with_settings(title="Town", crs="EPSG:25832"), calculations=saved)
    for one in variants.each(project):
        assert (one.settings.title, one.settings.crs) == ("Town", "EPSG:25832")
        assert one.calculations == saved
        assert names(one) == ["Stage 1", "Final state", "Wide"]


def test_names_order_and_deleting():
    project = variants.moved(variants.renamed(staged(), "Stage 1", "First"), "First", 2)
    assert names(project) == ["Final state", "Wide", "First"]
    assert project.variants[2].note == "the core"
    project = variants.removed(project, "Final state")
    assert project.variant == "Wide"
    assert project.trenches["AB"].inner_diameter_m == 0.0703
    bare = variants.removed(variants.removed(project, "Wide"), "First")
    assert (bare.variants, list(bare.consumers)) == ((), ["c"])
    assert names(variants.alternative(chain(), "base")) == ["Original", "base"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda p: variants.alternative(p, "WIDE"), "already taken"),
        (lambda p: variants.alternative(p, ""), "a value is missing"),
        (lambda p: variants.switched(p, "x"), "The project has: Stage 1, Final state, Wide"),
        (lambda p: variants.switched(trasse.solve(p, "Part load").project, "Wide"), "load case"),
        (lambda p: variants.earlier_stage(p, "x", [Ref(Kind.PLANT, "Plant")]), "Nothing would be"),
        (lambda p: variants.earlier_stage(p, "x", [Ref(Kind.PLANT, "y")]), "no such element"),
    ],
)
def test_refusals(change, words):
    with pytest.raises(InputError, match=words):
        change(staged())


@pytest.mark.parametrize(
    "ref", [Ref(Kind.CONSUMER, "e"), Ref(Kind.TRENCH, "BD"), Ref(Kind.TRENCH, "DE")]
)
def test_an_earlier_stage_drops_the_whole_branch_and_keeps_the_sizes(ref):
    final = fork()
    case = LoadCase("Cold", overrides=Override.of(final.consumers["e"], heat_w=9e4))
    stage = cut_back(replace(final, cases=(case,)), [ref])
    assert stage.trenches == {name: final.trenches[name] for name in ("AB", "BC")}
    assert (list(stage.nodes), list(stage.consumers)) == (["A", "B", "C"], ["c"])
    assert stage.cases[0].overrides == ()


def test_what_exists_or_is_fed_from_elsewhere_stays():
    existing = fork().with_elements([trench("BD", "B", "D", locked=True)])
    assert list(cut_back(existing, [Ref(Kind.CONSUMER, "e")]).trenches) == ["AB", "BC", "BD"]
    fed = fork().with_elements([plant("Second", "D", mode=Duty.HEAT)])
    assert list(cut_back(fed, [Ref(Kind.TRENCH, "BD")]).trenches) == ["AB", "BC", "DE"]


def test_the_next_stage_is_sized_around_what_is_built():
    built = fork().with_elements([trench("DE", "D", "E", inner_diameter_m=None)])
    sized = trasse.size(variants.next_stage(built, "Stage 2")).project
    assert [t.id for t in sized.trenches.values() if t.pipe] == ["DE"]
    assert variants.switched(sized, "Stage 1").trenches == built.trenches


def test_all_variants_move_into_another_coordinate_system():
    """Zone 32 with its number in front differs by 32,000 km to the east, and by nothing else."""
    project = edits.move(fork(), "ABCDE", (500_000.0, 5_500_000.0)).with_settings(crs="EPSG:25832")
    project = variants.earlier_stage(project, "Stage 1", [Ref(Kind.CONSUMER, "e")])
    final = variants.switched(converted_project(project, "EPSG:4647"), "Final state")
    assert final.settings.crs == "EPSG:4647"
    assert final.nodes["E"].point == pytest.approx((32_500_400, 5_500_000), abs=1e-3)
