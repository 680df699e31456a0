"""The water in all pipes, as parcels that move without mixing.

Places are shares of a pipe's content, counted from its outlet, and times are shares of a step. In
each parcel the enthalpy is base + peak · exp(e), with e linear from its front to its back. That is
the exact form for water that came in at one temperature and has cooled since (Glück 1985,
eq. 2.2-25), so a steady profile stays what it is, however long the step.
"""

from typing import NamedTuple

import numpy as np

from trasse.physics.arrays import Floats, Ints, Mask, sum_by

_ALIKE_J_KG = 4.0  # neighbours are joined if that moves no water by more than 1 mK
_FINEST = 1e-3  # or if together they are less than this share of their pipe


def mean_exp(one: Floats, other: Floats) -> Floats:
    """The mean of exp(e) for e from one to the other."""
    fall = np.minimum(-np.abs(one - other), -1e-300)
    return np.exp(np.maximum(one, other)) * np.expm1(fall) / fall


class Cut(NamedTuple):
    """Parcels, pipe by pipe, and from each outlet backwards."""

    front: Floats
    back: Floats
    base: Floats
    peak: Floats
    front_e: Floats
    back_e: Floats

    def exponent(self, place: Floats) -> Floats:
        share = (place - self.front) / (self.back - self.front)
        return self.front_e + share * (self.back_e - self.front_e)

    @property
    def mean(self) -> Floats:
        return self.base + self.peak * mean_exp(self.front_e, self.back_e)

    @property
    def edges(self) -> tuple[Floats, Floats]:
        base, peak = self.base, self.peak
        return base + peak * np.exp(self.front_e), base + peak * np.exp(self.back_e)


class Parcels:
    """`decay` is by how much the logarithm of the excess over `ambient` falls in one step, and
    `shift` how many times a pipe's content passes in one step."""

    def __init__(self, ambient: Floats, inlet_excess: Floats, exponent: Floats) -> None:
        self._pipes, zeros = len(ambient), np.zeros(len(ambient))
        self._pipe: Ints = np.arange(self._pipes)
        self._rows = np.array([zeros, zeros + 1, ambient, inlet_excess, -exponent, zeros])
        self._tidy_from = 2.0 * self._pipes
        self._look()

    def _look(self) -> None:
        self._cut = cut = Cut(*self._rows)
        self._front_j_kg, self._back_j_kg = cut.edges
        self._is_first = np.append(True, self._pipe[1:] != self._pipe[:-1])
        self.mean_j_kg = sum_by(self._pipe, cut.mean * (cut.back - cut.front), self._pipes)

    @property
    def ends_j_kg(self) -> tuple[Floats, Floats]:
        """At each pipe's outlet, and at its inlet."""
        return self._front_j_kg[self._is_first], self._back_j_kg[np.roll(self._is_first, -1)]

    def turn(self, pipes: Mask) -> None:
        """Their inlets become their outlets."""
        place = np.arange(len(self._pipe))
        first, turns = np.flatnonzero(self._is_first), pipes[self._pipe]
        last = np.append(first[1:], len(place)) - 1
        rows = self._rows[:, np.where(turns, (first + last)[self._pipe] - place, place)]
        rows[:2, turns], rows[4:, turns] = 1 - rows[1::-1, turns], rows[:3:-1, turns]
        self._keep(self._pipe, rows)

    def _keep(self, pipe: Ints, rows: Floats) -> None:
        kept = np.flatnonzero(rows[1] > rows[0])
        kept = kept[np.argsort(pipe[kept], kind="stable")]
        self._pipe, self._rows = pipe[kept], rows.take(kept, axis=1)
        self._look()

    def jumps(self, shift: Floats) -> tuple[Ints, Floats, Floats]:
        """The borders between parcels that leave in this step: pipe, time and size."""
        leaving = np.flatnonzero(~self._is_first & (self._cut.front < shift[self._pipe]))
        pipe = self._pipe[leaving]
        size = np.abs(self._front_j_kg[leaving] - self._back_j_kg[leaving - 1])
        return pipe, self._cut.front[leaving] / shift[pipe], size

    def leaving(self, shift: Floats, times: Floats, decay: Floats, ambient: Floats) -> Floats:
        """The time integral of the excess with which the stored water leaves, between each two of
        the three `times` of a pipe."""
        which = np.flatnonzero(self._cut.front < shift[self._pipe])
        cut, pipe = Cut(*self._rows.take(which, axis=1)), self._pipe[which]
        shift = shift[pipe]
        place = np.minimum(np.maximum(times.take(pipe, axis=1) * shift, cut.front), cut.back)
        time = np.minimum(place / shift, 1.0)
        cooled = -decay[pipe] * time
        exponent = cut.exponent(place) + cooled
        excess = cut.peak * mean_exp(exponent[:-1], exponent[1:])
        excess += (cut.base - ambient[pipe]) * mean_exp(cooled[:-1], cooled[1:])
        excess *= time[1:] - time[:-1]
        return np.array([sum_by(pipe, part, self._pipes) for part in excess])

    def advance(
        self, shift: Floats, times: Floats, excess: Floats, decay: Floats, ambient: Floats
    ) -> None:
        """By one step, in which water comes in with an `excess` between each two of its `times`."""
        which = np.flatnonzero(self._cut.back > shift[self._pipe])
        cut, pipe = Cut(*self._rows.take(which, axis=1)), self._pipe[which]
        by, kept, around = shift[pipe], np.exp(-decay)[pipe], ambient[pipe]
        front = np.maximum(cut.front, by)
        base = around + (cut.base - around) * kept
        old = (front - by, cut.back - by, base, cut.peak * kept, cut.exponent(front), cut.back_e)
        age = np.minimum(1 - times, 1 / np.maximum(shift, 1.0))
        place, exponent = 1 - np.minimum(shift * age, 1.0), -decay * age
        new = [(*place[i : i + 2], ambient, excess[i], *exponent[i : i + 2]) for i in (0, 1)]
        every = np.arange(self._pipes)
        self._keep(np.concatenate((pipe, every, every)), np.concatenate((old, *new), axis=1))
        if len(self._pipe) > self._tidy_from:
            for parity in (0, 1, 0):
                self._join(parity)
            self._tidy_from = 1.25 * len(self._pipe) + self._pipes

    def _join(self, parity: int) -> None:
        """Every other pair of neighbours, where that loses nothing. The heat stays the same."""
        second = 1 + parity + 2 * np.flatnonzero(~self._is_first[1 + parity :: 2])
        one, other = Cut(*self._rows[:, second - 1]), Cut(*self._rows[:, second])
        share = (one.back - one.front) / (other.back - one.front)
        base = share * one.base + (1 - share) * other.base
        excess = share * one.mean + (1 - share) * other.mean - base
        rise = one.back_e - one.front_e + other.back_e - other.front_e
        ends = np.minimum(-rise, 0.0), np.minimum(rise, 0.0)
        both = Cut(one.front, other.back, base, excess / mean_exp(*ends), *ends)
        between = base + both.peak * np.exp(both.exponent(one.back))
        front, back = both.edges
        error = np.abs(np.array([*one.edges, *other.edges]) - (front, between, between, back))
        is_alike = error.max(axis=0) < _ALIKE_J_KG
        level = (one.front, other.back, base, excess, 0 * base, 0 * base)
        joins = is_alike | (other.back - one.front < _FINEST)
        rows = self._rows.copy()
        rows[:, second[joins] - 1] = np.where(is_alike, both, level)[:, joins]
        rows[:2, second[joins]] = 0.0
        self._keep(self._pipe, rows)
