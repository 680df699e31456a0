import random
import shutil
import sqlite3
from contextlib import closing

import pytest

import trasse
from staged import staged, varied_project
from trasse import Node
from trasse.model import variants
from trasse.storage.deltas import differing, merged


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("saved") / "staged.trasse"
    trasse.save(staged(), path)
    return path


def test_all_variants_come_back_in_their_order(tmp_path):
    project, path = varied_project(), tmp_path / "p.trasse"
    trasse.save(project, path)
    loaded = trasse.load(path)
    assert loaded == project
    for before, after in zip(variants.each(project), variants.each(loaded), strict=True):
        assert list(before.refs()) == list(after.refs())
        assert after.nodes["behind"] is loaded.nodes["behind"]


def test_any_table_is_rebuilt_from_its_differences():
    rng = random.Random(1)
    for _ in range(300):
        current, own = (
            {n: Node(n, rng.choice([0, 0, 1]), 0) for n in order(rng.sample("abcdefgh", 6))}
            for order in (sorted, rng.choice([sorted, list]))
        )
        rows = {place: own[name] for name, place in differing(current, own).items()}
        assert list(merged(current, rows, current.keys() - own.keys())) == list(own.values())


def test_other_programs_find_just_the_rows_that_differ(saved):
    with closing(sqlite3.connect(saved)) as database:
        trenches = database.execute("SELECT variant, id, inner_diameter_m FROM variant_trenches")
        assert trenches.fetchall() == [("Wide", "AB", 0.0703)]
        gone = database.execute("SELECT element FROM variant_removed WHERE variant = 'Stage 1'")
        assert [name for (name,) in gone] == ["D", "E", "BD", "DE", "e"]


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("UPDATE variant_trenches SET zeta = -1", "“Wide”: variant_trenches, position 0: Further"),
        ("UPDATE variant_trenches SET end_node = 'Z'", "“Wide”: Trench AB: there is no node “Z”"),
        ("UPDATE variant_trenches SET variant = 'x'", "refers to variants that do not exist"),
        ("DELETE FROM variant_removed WHERE element = 'e'", "Consumer e: there is no node “E”"),
        ("UPDATE variant_removed SET kind = 'pipe'", "there is no pipe “D”"),
        ("INSERT INTO variant_bend_points VALUES ('Wide', 0, 'BC', 1, 1)", "do not exist"),
        ("DELETE FROM variant_settings", "variant_settings must have one row"),
        ("UPDATE variants SET is_current = 1", "just one of the variants"),
        ("DROP TABLE variant_nodes", "variant_nodes is missing"),
    ],
)
def test_damaged_rows_are_refused(saved, tmp_path, statement, words):
    path = shutil.copy(saved, tmp_path)
    with closing(sqlite3.connect(path)) as database, database:
        database.execute(statement)
    with pytest.raises(trasse.InputError, match=f"is damaged and was not opened: .*{words}"):
        trasse.load(path)
