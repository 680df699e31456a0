"""The fronts against full enumeration and against a MILP solver."""

import numpy as np
import pytest
from pytest import approx

from oracles import by_enumeration, by_milp, cost_of
from trasse.design.optimum.fronts import NO_NEED_PA, Choices, Fronts, best_point


def random_tree(seed, sections, options, narrowing=0.0):
    """With its needs, a head that binds, and the price of a pascal."""
    rng, count = np.random.default_rng(seed), sections + 1
    parent = np.array([-1, *(rng.integers(max(0, i - 8), i) for i in range(1, count))])
    bore = np.sort(rng.integers(2, 3 + options, (count, options)), axis=1).astype(float)
    loss_pa = rng.uniform(1e5, 1e7, (count, 1)) / bore**5 * rng.uniform(0.9, 1.1, bore.shape)
    loss_pa += rng.normal(0, 500, (count, 1))
    cost = rng.uniform(10, 200, (count, 1)) * (bore + rng.uniform(0, 1.5, bore.shape))
    cost[:, 0][rng.random(count) < 0.3] = np.inf
    loss_pa[0], cost[0] = 0.0, [0.0] + [np.inf] * (options - 1)
    choices = Choices(parent, loss_pa, cost, bore, (parent > 0) & (rng.random(count) < narrowing))
    need_pa = np.where(rng.random(count) < 0.7, rng.uniform(3e4, 1e5, count), NO_NEED_PA)
    need_pa[0] = 0.0
    least_pa = (choices.along(choices.least_loss_pa) + need_pa).max()
    return choices, need_pa, least_pa + rng.uniform(1, 1e5), rng.choice([0, 0.002, 0.02])


def by_fronts(choices, need_pa, most_pa, per_pa, band_pa=0.0, is_bound=False):
    same = np.ones(len(need_pa))
    fronts = Fronts(choices, need_pa, most_pa * same, band_pa * same, is_bound)
    if not fronts.at_roots:
        return np.inf
    head_pa, cost = best_point(fronts.at_roots[0], per_pa)
    if is_bound:
        return cost
    found = cost_of(choices, need_pa, most_pa, per_pa, fronts.design({0: head_pa}))
    assert found <= cost * (1 + 1e-12)
    return found


@pytest.mark.parametrize("narrowing", [0.0, 0.5, 1.0])
def test_small_trees_equal_full_enumeration(narrowing):
    for seed in range(25):
        problem = random_tree(seed, 2 + seed % 5, 3, narrowing)
        assert by_fronts(*problem) == approx(by_enumeration(*problem), rel=1e-12), seed


@pytest.mark.parametrize("seed", range(3))
def test_trees_of_100_sections_equal_the_milp_and_thinned_fronts_enclose_it(seed):
    problem = random_tree(seed, 100, 5)
    best = by_milp(*problem, mip_rel_gap=0).fun
    assert by_fronts(*problem) == approx(best, rel=1e-7)
    for band_pa in (200.0, 2e4):
        low, high = by_fronts(*problem, band_pa, True), by_fronts(*problem, band_pa)
        assert low <= best * (1 + 1e-7) <= high * (1 + 2e-7) < np.inf
