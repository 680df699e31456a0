"""When, within a step, the largest jump of temperature passes each node.

A node has one temperature before that time and another after it. A front so crosses any number of
short pipes and stays sharp, where one mean for the whole step would smear it at every node.
"""

import numpy as np

from trasse.physics.arrays import Floats, Ints


def _largest(node: Ints, size: Floats, nodes: int) -> Ints:
    """For each node, the place of its largest size above zero, or -1."""
    most, place = np.zeros(nodes), np.full(nodes, -1)
    np.maximum.at(most, node, size)
    best = np.flatnonzero((size >= most[node]) & (size > 0))
    place[node[best]] = best
    return place


def front_times(
    nodes: int, jumps: tuple[Ints, Floats, Floats], streams: tuple[Ints, Ints, Floats, Floats]
) -> Floats:
    """As shares of the step. `jumps` arise at a node, at a time, with a size. `streams` hand them
    on from a node to another, after a delay and by a share; each node listens to its largest."""
    at, times, sizes = jumps
    own = _largest(at, sizes, nodes)
    time, size = np.append(times, 0.0)[own], np.append(sizes, 0.0)[own]
    upstream, downstream, delays, shares = streams
    main = _largest(downstream, shares * (delays < 1), nodes)
    above = np.append(upstream, 0)[main]
    delay, share = np.append(delays, 1.0)[main], np.append(shares, 0.0)[main]
    for _ in range(nodes.bit_length()):  # each round looks twice as far upstream
        if delay.min() >= 1:
            break
        later, smaller = time[above] + delay, size[above] * share
        wins = (later < 1) & (smaller > size)
        time, size = np.where(wins, later, time), np.where(wins, smaller, size)
        delay, share, above = delay + delay[above], share * share[above], above[above]
    return time
