"""The cheapest design of a tree by other means than Trasse's fronts."""

from itertools import product

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array


def by_enumeration(choices, need_pa, most_pa, per_pa):
    best = np.inf
    for design in product(*(np.flatnonzero(np.isfinite(row)) for row in choices.cost)):
        best = min(best, cost_of(choices, need_pa, most_pa, per_pa, np.array(design)))
    return best


def cost_of(choices, need_pa, most_pa, per_pa, design):
    """Infinite if the design is not feasible."""
    places = np.arange(len(design))
    head_pa = (choices.along(choices.loss_pa[places, design]) + need_pa).max()
    bore_m = choices.bore_m[places, design]
    if head_pa > most_pa + 1e-3 or (choices.is_narrowing & (bore_m > bore_m[choices.parent])).any():
        return np.inf
    return choices.cost[places, design].sum() + per_pa * head_pa


def by_milp(choices, need_pa, most_pa, per_pa, **options):
    """A binary for each option, and each place's pressure in kPa. Gives scipy's result."""
    place, option = np.nonzero(np.isfinite(choices.cost))
    count, binaries = len(need_pa), np.arange(len(place))
    shape, fed = (count, len(place) + count), np.flatnonzero(choices.parent >= 0)
    one_each = coo_array((np.ones(len(place)), (place, binaries)), shape)
    values = np.concatenate(
        (-choices.loss_pa[place, option] / 1e3, np.ones(len(fed)), -np.ones(len(fed)))
    )
    columns = np.concatenate((binaries, len(place) + choices.parent[fed], len(place) + fed))
    falls = coo_array((values, (np.concatenate((place, fed, fed)), columns)), shape)
    return milp(
        np.concatenate((choices.cost[place, option], [1e3 * per_pa], np.zeros(count - 1))),
        integrality=np.arange(shape[1]) < len(place),
        bounds=Bounds(
            np.append(0 * binaries, np.maximum(need_pa / 1e3, -1e4)),
            np.concatenate((0 * binaries + 1, [most_pa / 1e3], np.full(count - 1, np.inf))),
        ),
        constraints=[LinearConstraint(one_each, 1, 1), LinearConstraint(falls, 0, np.inf)],
        options=options,
    )
