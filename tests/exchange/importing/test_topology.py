"""Lines as people draw them. Each expected network is worked out from the sketch."""

import itertools

import numpy as np
import pytest
from pytest import approx
from shapely import LineString, MultiLineString, box

from sites import gis_file, imported, told
from trasse.exchange.importing.log import Topic
from trasse.model.elements import Node, Trench
from trasse.model.project import Project

MAIN = [(0, 0), (100, 0)]


@pytest.fixture
def draw(tmp_path):
    numbers = itertools.count()

    def draw(lines, houses=(), columns=None, **options):
        folder = tmp_path / str(next(numbers))
        folder.mkdir()
        paths = [gis_file(folder / "pipes.gpkg", lines, None, **columns or {})]
        if houses:
            paths.append(gis_file(folder / "houses.gpkg", houses, None, load_kw=[10] * len(houses)))
        return imported(*paths, **options)

    return draw


def lengths(proposal):
    project = proposal.project
    return sorted(round(project.drawn_length_m(t), 2) for t in project.trenches.values())


def shape(proposal):
    return len(proposal.project.trenches), len(proposal.project.nodes)


def test_a_near_miss_is_joined_within_the_tolerance_and_listed_beyond_it(draw):
    lines = [MAIN, [(100.3, 0), (200, 0)]]
    joined, apart = draw(lines), draw(lines, tolerance_m=0.2)
    assert lengths(joined) == [100, 100] and shape(joined) == (2, 3)
    (repair,) = told(joined, Topic.NEAR_MISS)
    assert repair.text == "pipes.gpkg, feature 1 and pipes.gpkg, feature 2, 0.3 m apart"
    assert repair.places == ((100, 0),) and not told(joined, Topic.GAP)
    assert shape(apart) == (2, 4) and len(told(apart, Topic.ISLAND)) == 1
    assert {gap.places for gap in told(apart, Topic.GAP)} == {((100, 0),), ((100.3, 0),)}


@pytest.mark.parametrize("miss_m", [0, 0.4, -0.4])
def test_a_line_that_ends_on_a_middle_splits_it_and_shares_its_values(draw, miss_m):
    columns = {"name": ["main", "side"], "length_m": [110, 0], "zeta": [5, 1], "DN": [80, 25]}
    proposal = draw([MAIN, [(30, 20), (30, miss_m)]], columns=columns)
    assert lengths(proposal) == [20, 30, 70]
    assert [
        (t.id, t.length_m, t.zeta, t.pipe.size) for t in proposal.project.trenches.values()
    ] == [
        ("main", approx(33), approx(1.5), "DN 80"),
        ("main.2", approx(77), approx(3.5), "DN 80"),
        ("side", None, 1, "DN 25"),
    ]
    assert [repair.places for repair in told(proposal, Topic.ON_MIDDLE)] == [((30, 0),)]


def test_duplicates_go_and_another_route_between_the_same_nodes_stays(draw):
    detour = [(0, 0), (50, 10), (100, 0)]
    near_twin, overlap = [(100.1, 0.1), (50, 0.2), (0, 0.1)], [(20, 0), (60, 0)]
    proposal = draw([MAIN, MAIN[::-1], near_twin, detour, detour])
    assert lengths(proposal) == [100, 101.98] and len(told(proposal, Topic.DUPLICATE)) == 3
    partly = draw([MAIN, overlap], columns={"DN": [50, 80]})
    assert lengths(partly) == [20, 40, 40] and "another size" in told(partly, Topic.DOUBT)[0].text


def test_multi_lines_rings_and_empty_shapes(draw):
    ring = [(100, 0), (130, 0), (130, 40), (100, 0)]
    parts = MultiLineString([[(0, 0), (40, 0)], [(40, 0), (100, 0)]])
    proposal = draw([parts, ring, ring[::-1], [(7, 7), (7, 7)], None])
    assert lengths(proposal) == [40, 60, 60, 60]
    counts = [len(told(proposal, t)) for t in (Topic.MULTI_LINE, Topic.RING, Topic.LEFT_OUT)]
    assert counts == [1, 1, 2]


def test_lines_that_cross_are_joined_only_at_a_shared_corner(draw):
    bridge = draw([MAIN, [(50, -20), (50, 20)]])
    assert shape(bridge) == (2, 4) and told(bridge, Topic.CROSSING)[0].places == ((50, 0),)
    assert shape(draw([[(0, 0), (50, 0), (100, 0)], [(50, -20), (50, 0), (50, 20)]])) == (4, 5)


def test_pieces_shorter_than_the_tolerance_stay(draw):
    clean = [MAIN, [(100, 0), (100.3, 0)], [(100.3, 0), (200, 0)], [(50, 0), (50, 0.25)]]
    assert lengths(draw(clean)) == [0.25, 0.3, 50, 50, 99.7]
    rough = [[(0, 0), (99.98, 0)], [(100, 0), (100.3, 0)], [(100.32, 0), (200, 0)]]
    assert shape(draw(rough)) == (3, 4)


def test_house_connections_close_no_loop_with_a_neighbour_or_a_street(draw):
    lines = [[(0, 0), (100, 0), (100, 20.2), (0, 20.2)], [(30, 0), (30, 20)]]
    lines += [[(60, 0), (64.9, 10)], [(70, 0), (65.1, 10)]]
    proposal = draw(lines, houses=[(30, 20), (64.9, 10), (65.1, 10)])
    assert shape(proposal) == (7, 8) and len(told(proposal, Topic.CROSSING)) == 2
    assert len({consumer.node for consumer in proposal.project.consumers.values()}) == 3


def test_a_consumer_at_a_gap_does_not_keep_it_open(draw):
    proposal = draw([MAIN, [(100.2, 0), (200, 0)]], houses=[(100, 0), (100.2, 0), (200, 0)])
    assert shape(proposal) == (2, 3)


def test_points_go_onto_ends_and_middles_or_stand_alone(draw):
    proposal = draw([MAIN], houses=[(100.2, 0), (40, -0.3), (60, 12)])
    project = proposal.project
    places = [project.nodes[consumer.node].point for consumer in project.consumers.values()]
    assert places == [(100, 0), (40, 0), (60, 12)] and len(told(proposal, Topic.SEATED)) == 2
    assert [n.text for n in told(proposal, Topic.NO_TRENCH)] == [
        "Consumer C3, 12.0 m from the nearest one"
    ]


def test_a_building_stands_where_its_connection_ends_and_not_on_a_street_that_touches_it(draw):
    project = draw(
        [MAIN, [(20, 0), (20, 10)]], houses=[box(15, 10, 25, 20), box(50, 0, 60, 10)]
    ).project
    places = [project.nodes[consumer.node].point for consumer in project.consumers.values()]
    assert places == [(20, 10), (55, 5)] and len(project.backdrops[0].shapes()) == 2


def test_new_lines_join_the_project_and_move_nothing_of_it(draw):
    nodes = [Node("A", 0, 0, 400), Node("B", 100, 0, 410), Node("lone", 200, 0.3, 420)]
    before = Project().with_elements([*nodes, Trench("main", "A", "B", length_m=120)])
    lines = [[(25, 0.3), (25, 30)], [(100.2, 0), (300, 0)], MAIN]
    proposal = draw(lines, into=before)
    after = proposal.project
    assert [after.nodes[node.id] for node in nodes] == nodes and shape(proposal) == (5, 6)
    assert [t.length_m for t in after.trenches.values() if t.length_m] == [30, 90]
    assert {n.point: n.z_m for n in after.nodes.values()}[25, 30] == approx(402.5)


def test_heights_come_from_3d_lines_with_their_summits(draw):
    hill = [(0, 0, 400), (20, 0, 404.1), (50, 0, 410), (100, 0, 405)]
    lines = [
        hill,
        [(100, 0, 0), (150, 0, 0)],
        [(150, 0, 425), (160, 0, 425)],
        [(75, 0, 400), (75, 9, 400)],
    ]
    proposal = draw([LineString(line) for line in lines])
    heights = {node.point: node.z_m for node in proposal.project.nodes.values()}
    assert heights == {
        (0, 0): 400,
        (50, 0): 410,
        (75, 0): 407.5,
        (100, 0): 405,
        (150, 0): 425,
        (160, 0): 425,
        (75, 9): 400,
    }
    assert told(proposal, Topic.DOUBT)[0].text.startswith("Heights from 400 to 407.5 m meet")


@pytest.mark.parametrize("seed", range(12))
def test_a_badly_drawn_grid_gives_the_grid(draw, seed):
    """Far from the origin, in any order, and a second time into the same project."""
    rng, origin = np.random.default_rng(seed), np.array([32_500_000, 6_000_000])
    rows = [[(0, j), (5, j)] for j in range(5)]
    rungs = [
        [(i, j), (i, j + 1)] for i in range(6) for j in range(4) if i == 0 or rng.random() < 0.5
    ]
    lines = [
        line[:: rng.choice([1, -1])] for line in rows + rungs for _ in range(rng.choice([1, 1, 2]))
    ]
    drawn = [
        origin + 40 * np.array(line) + rng.uniform(-0.1, 0.1, (2, 2))
        for line in rng.permutation(lines)
    ]
    proposal = draw(drawn)
    project = proposal.project
    cell = {
        n.id: tuple(np.round((n.point - origin) / 40).astype(int).tolist())
        for n in project.nodes.values()
    }
    stops = {end for line in rows + rungs for end in line}
    along = [sorted(stop for stop in stops if stop[1] == j) for j in range(5)]
    expected = [*map(tuple, rungs), *(pair for row in along for pair in itertools.pairwise(row))]
    found = [tuple(sorted((cell[t.start], cell[t.end]))) for t in project.trenches.values()]
    assert sorted(found) == sorted(expected) and len(cell) == len(stops)
    assert not told(proposal, Topic.GAP)
    assert draw(drawn, into=project).project == project


def test_long_work_tells_its_progress_and_can_be_cancelled(draw):
    shares, lines = [], [[(10 * i, 0), (10 * i + 9.9, 0)] for i in range(3000)]
    assert shape(draw(lines, progress=shares.append)) == (3000, 3001)
    assert shares == sorted(shares) and len(set(shares)) > 8

    def cancel(share):
        if share > 0.2:
            raise TimeoutError

    with pytest.raises(TimeoutError):
        draw(lines, progress=cancel)
