"""Searches for many unknowns at once, each of which calls for a value that depends on its own."""

import numpy as np

from trasse.physics.arrays import Floats, Mask


class Secant:
    """Each step goes a share of the way to the wanted value, between `least` and `most`."""

    def __init__(self, least: float, most: float) -> None:
        self._span = (least, most)
        self._before: tuple[Floats, Floats] | None = None

    def step(self, now: Floats, wanted: Floats) -> Floats:
        gap, share = wanted - now, np.ones(now.shape)
        if self._before:
            moved, closed = now - self._before[0], self._before[1] - gap
            np.divide(moved, closed, out=share, where=moved * closed > 0)
        self._before = (now, gap)
        return now + share.clip(*self._span) * gap


class Bracket:
    """For unknowns whose wanted value jumps: each step stays well within what is known."""

    def __init__(self, which: Mask) -> None:
        self._which = which
        self._low, self._high = np.full(len(which), -np.inf), np.full(len(which), np.inf)

    def width(self, now: Floats, wanted: Floats) -> Floats:
        self._low = np.where(self._which & (wanted > now), now, self._low)
        self._high = np.where(self._which & (wanted < now), now, self._high)
        return np.asarray(self._high - self._low)

    def inside(self, proposed: Floats) -> Floats:
        rows = np.flatnonzero(np.isfinite(self._high - self._low))
        low, high, proposed = self._low[rows], self._high[rows], proposed.copy()
        margin = 0.2 * (high - low)
        proposed[rows] = np.minimum(np.maximum(proposed[rows], low + margin), high - margin)
        return proposed
