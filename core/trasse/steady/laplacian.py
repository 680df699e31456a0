"""The mass balances of a graph's nodes as a sparse system, whose structure is reused."""

from collections.abc import Callable

import numpy as np
from scipy.sparse import csc_array
from scipy.sparse.linalg import splu

from trasse.physics.arrays import Floats, Ints, sum_by

_SYMMETRIC = {"diag_pivot_thresh": 0.0, "panel_size": 1, "relax": 1}


class Laplacian:
    """Nodes numbered `size` or higher have a fixed pressure."""

    def __init__(self, size: int, start: Ints, end: Ints) -> None:
        self._size = size
        self._is_ordered = False
        self._lay_out(np.minimum(start, size), np.minimum(end, size))

    def _lay_out(self, a: Ints, b: Ints) -> None:
        size, self._a, self._b = self._size, a, b
        row, col = np.concatenate((a, b, a, b)), np.concatenate((a, b, b, a))
        self._inside = (row < size) & (col < size)
        keys, self._slot = np.unique((col * size + row)[self._inside], return_inverse=True)
        rows = (keys % max(size, 1)).astype(np.int32)
        starts = np.searchsorted(keys, np.arange(size + 1) * size).astype(np.int32)
        self._matrix = csc_array((np.ones(len(keys)), rows, starts), shape=(size, size))

    def factorised(self, conductance: Floats) -> Callable[[Floats], Floats]:
        """From a flow in each link, the change of pressure across each link that restores the
        balance at the nodes."""
        size, a, b = self._size, self._a, self._b
        entries = np.concatenate((conductance, conductance, -conductance, -conductance))
        self._matrix.data = sum_by(self._slot, entries[self._inside])
        factors = splu(
            self._matrix, "NATURAL" if self._is_ordered else "MMD_AT_PLUS_A", **_SYMMETRIC
        )
        if not self._is_ordered:  # renumber the nodes in the order that keeps the factors sparse
            number = np.append(factors.perm_c, size).astype(np.intp)
            self._lay_out(number[a], number[b])
            self._is_ordered = True

        def across(unbalanced_kg_s: Floats) -> Floats:
            gained = sum_by(b, unbalanced_kg_s, size + 1) - sum_by(a, unbalanced_kg_s, size + 1)
            change: Floats = np.append(factors.solve(gained[:size]), 0.0)
            return change[a] - change[b]

        return across
