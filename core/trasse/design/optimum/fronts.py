"""The cheapest options on a tree: Glück's recursion (1985, section 6.4.2), on Pareto fronts.

A front says what all that lies behind a place costs at least, for each differential pressure on
offer there. Thinning a front to its true points gives a design that keeps every need. Thinning it
to the lowest pressure and the lowest cost of each band gives a bound that no design can beat.
"""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from trasse.model.errors import Progress, no_progress
from trasse.physics.arrays import Floats, Ints, Mask

NO_NEED_PA = -1e9
ROUNDING_PA = 1e-4
_FEW = 24


class Choices(NamedTuple):
    """Rows are the places of a forest, each after its `parent`, which is -1 at a root. Columns are
    the options of the section that leads there; one that is not allowed has an infinite `cost`.
    A root has one, without loss. A section that `is_narrowing` is no wider than its parent."""

    parent: Ints
    loss_pa: Floats
    cost: Floats
    bore_m: Floats
    is_narrowing: Mask

    def along(self, values: Floats) -> Floats:
        """The sums from the roots."""
        sums = [*values.tolist(), 0.0]
        for place, parent in enumerate(self.parent.tolist()):
            sums[place] += sums[parent]
        return np.array(sums[:-1])

    @property
    def least_loss_pa(self) -> Floats:
        return np.asarray(np.where(np.isfinite(self.cost), self.loss_pa, np.inf).min(axis=1))


class Front(NamedTuple):
    """`pressure_pa` rises and `cost` falls."""

    pressure_pa: Floats
    cost: Floats


class _Step(NamedTuple):
    """Of a section's options up to a bore: the one to take from each pressure upwards."""

    bore_m: float
    pressure_pa: Floats
    option: NDArray[np.int16]


class Fronts:
    """`most_pa` is the head of each place's root at most, and `band_pa` the width to which its
    front is thinned. `at_roots` lacks a root whose needs cannot be met."""

    def __init__(
        self,
        choices: Choices,
        need_pa: Floats,
        most_pa: Floats,
        band_pa: Floats,
        is_bound: bool = False,
        progress: Progress = no_progress,
    ) -> None:
        self._choices, self._is_bound = choices, is_bound
        self.at_roots: dict[int, Front] = {}
        parent, least_pa = choices.parent.tolist(), choices.least_loss_pa
        limit_pa = (most_pa - choices.along(least_pa) + least_pa + ROUNDING_PA).tolist()
        self._by_bore = by_bore = choices.is_narrowing.copy()
        by_bore[choices.parent[choices.is_narrowing]] = True
        options = list(_useful_options(choices, by_bore, band_pa / 4, is_bound))
        needs_pa, bands_pa = need_pa.tolist(), band_pa.tolist()
        behind: dict[int, list[list[tuple[float, Front]]]] = {}
        self._steps: list[list[_Step]] = [[] for _ in parent]
        for place in reversed(range(len(parent))):
            if not place % 256:
                progress(1 - place / len(parent))
            own = self._section(
                place,
                options[place],
                needs_pa[place],
                behind.pop(place, []),
                limit_pa[place],
                bands_pa[place],
            )
            if parent[place] >= 0:
                behind.setdefault(parent[place], []).append(own)
            elif own:
                self.at_roots[place] = own[-1][1]

    def _section(
        self,
        place: int,
        options: tuple[Ints, Floats, Floats],
        need_pa: float,
        behind: Sequence[list[tuple[float, Front]]],
        limit_pa: float,
        band_pa: float,
    ) -> list[tuple[float, Front]]:
        """Its fronts, each with the bore of the parent from which it holds."""
        number, loss_pa, cost = options
        groups: list[tuple[float, Mask | slice]] = [(np.inf, slice(None))]
        if self._by_bore[place]:
            bores_m = self._choices.bore_m[place, number]
            groups = [(bore_m, bores_m == bore_m) for bore_m in np.unique(bores_m).tolist()]
        found: list[tuple[float, Front]] = []
        steps = self._steps[place]
        for bore_m, own in groups:
            if (inner := _junction(need_pa, behind, bore_m)) is None:
                continue
            pressure_pa = np.add.outer(loss_pa[own], inner.pressure_pa).ravel()
            total = np.add.outer(cost[own], inner.cost).ravel()
            option = number[own].repeat(len(inner.cost))
            if found:
                pressure_pa = np.append(steps[-1].pressure_pa, pressure_pa)
                total = np.append(found[-1][1].cost, total)
                option = np.append(steps[-1].option, option)
            first, last = _kept(pressure_pa, total, limit_pa, band_pa, self._is_bound)
            if len(last):
                front = Front(pressure_pa[first], total[last])
                found.append((bore_m, front))
                steps.append(_Step(bore_m, front.pressure_pa, option[last].astype(np.int16)))
        if self._is_bound:
            steps.clear()
        if self._choices.is_narrowing[place]:
            return found
        del steps[:-1]
        return [(0.0, front) for _, front in found[-1:]]

    def design(self, heads_pa: dict[int, float]) -> Ints:
        """The option of each place, for these heads of the roots."""
        choices = self._choices
        offered_pa, design = [0.0] * len(self._steps), [0] * len(self._steps)
        for place, (parent, steps) in enumerate(
            zip(choices.parent.tolist(), self._steps, strict=True)
        ):
            before_pa, step = offered_pa[parent] if parent >= 0 else heads_pa[place], steps[-1]
            if len(steps) > 1:
                widest_m = choices.bore_m[parent, design[parent]]
                step = steps[bisect_right(steps, widest_m, key=lambda one: one.bore_m) - 1]
            point = max(step.pressure_pa.searchsorted(before_pa + ROUNDING_PA, "right") - 1, 0)
            design[place] = option = int(step.option[point])
            offered_pa[place] = before_pa - choices.loss_pa[place, option]
        return np.array(design, np.intp)


def best_point(front: Front, per_pa: float) -> tuple[float, float]:
    """The head and the whole cost, where each pascal of the head costs this."""
    total = front.cost + per_pa * front.pressure_pa
    return float(front.pressure_pa[best := total.argmin()]), float(total[best])


def _useful_options(
    choices: Choices, by_bore: Mask, slight_pa: Floats, is_bound: bool
) -> Iterator[tuple[Ints, Floats, Floats]]:
    """For each place: their numbers, losses and costs. The many wide sizes that lose next to
    nothing are thinned as a band of a front is."""
    least_pa = choices.least_loss_pa[:, None]
    is_slight = (choices.loss_pa <= least_pa + slight_pa[:, None]) & ~by_bore[:, None]
    rounded_pa = np.where(is_slight, least_pa, choices.loss_pa)
    order = np.lexsort((choices.cost, rounded_pa))
    cost = np.take_along_axis(choices.cost, order, 1)
    is_useful = np.isfinite(cost)
    is_useful[:, 1:] &= (cost[:, 1:] < np.minimum.accumulate(cost, axis=1)[:, :-1]) | by_bore[
        :, None
    ]
    np.put_along_axis(is_useful, order, is_useful.copy(), 1)
    if not is_bound:
        widest = np.where(choices.loss_pa <= least_pa, choices.cost, np.inf).argmin(axis=1)
        is_useful[np.arange(len(widest)), widest] = True
    number = np.nonzero(is_useful)[1]
    loss_pa, cost = (
        (rounded_pa if is_bound else choices.loss_pa)[is_useful],
        choices.cost[is_useful],
    )
    for start, stop in pairwise([0, *is_useful.sum(axis=1).cumsum().tolist()]):
        yield number[start:stop], loss_pa[start:stop], cost[start:stop]


def _junction(
    need_pa: float, behind: Sequence[list[tuple[float, Front]]], bore_m: float
) -> Front | None:
    """The highest pressure counts, and the costs add up. None if a branch cannot be served."""
    fronts = []
    for own in behind:
        if not own or own[0][0] > bore_m:
            return None
        fronts.append(own[bisect_right(own, bore_m, key=lambda one: one[0]) - 1][1])
    lowest_pa = max([need_pa, *(front.pressure_pa[0] for front in fronts)])
    steps_pa = [f.pressure_pa[f.pressure_pa.searchsorted(lowest_pa, "right") :] for f in fronts]
    pressure_pa = np.concatenate([[lowest_pa], *steps_pa])
    if len(fronts) > 1:
        pressure_pa.sort(kind="stable")
    cost = np.zeros(len(pressure_pa))
    for front in fronts:
        cost += front.cost[front.pressure_pa.searchsorted(pressure_pa, "right") - 1]
    return Front(pressure_pa, cost)


def _kept(
    pressure_pa: Floats, cost: Floats, limit_pa: float, band_pa: float, is_bound: bool
) -> tuple[Ints, Ints]:
    """The points that give a front its pressures, and those that give it its costs."""
    order = pressure_pa.argsort(kind="stable")
    if pressure_pa[order[-1]] > limit_pa:
        order = order[: pressure_pa[order].searchsorted(limit_pa, "right")]
    if len(order) > 1:
        lowest = np.minimum.accumulate(cost[order])
        is_new = np.ones(len(order), bool)
        np.less(lowest[1:], lowest[:-1], out=is_new[1:])
        order = order[is_new]
    if len(order) <= _FEW or not band_pa:
        return order, order
    band = np.floor(pressure_pa[order] / band_pa)
    is_edge = np.ones(len(order) + 1, bool)
    np.not_equal(band[1:], band[:-1], out=is_edge[1:-1])
    if is_bound:
        return order[is_edge[:-1]], order[is_edge[1:]]
    is_edge[1] = True  # the lowest pressure stays, so that what is feasible remains so
    return order[is_edge[1:]], order[is_edge[1:]]
