"""The route from the plant that holds the pressure to a consumer."""

from dataclasses import dataclass

import numpy as np

from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse.physics.arrays import Floats, Ints
from trasse.steady.network import tree_through
from trasse.steady.results import Result


@dataclass(frozen=True)
class Route:
    """Rows of the result's tables. `sign` is 1 where a trench is drawn away from the plant.

    `nodes` include the network's ports. A step through a valve, a booster or a substation has its
    number in `links`, and the trench that it sits in; other steps have -1 there.
    """

    plant: int
    consumer: int
    nodes: Ints
    trenches: Ints
    links: Ints
    sign: Floats


def route_to(result: Result, consumer: str | None = None) -> Route:
    """The shortest route to a consumer, by default to the critical one."""
    consumer = result.critical_consumer if consumer is None else consumer
    if consumer is None:
        raise InputError(tr("No consumer is connected to a plant."))
    if consumer not in result.consumers.row:
        raise InputError(tr("There is no consumer “{id}”.", id=consumer))
    network, row = result.network, result.consumers.row[consumer]
    node = network.consumers.node[row]
    if not network.reached[node]:
        raise InputError(tr("Consumer {id} is not connected to a plant.", id=consumer))
    trenches, links = network.trenches, network.links
    roots = network.plant_node[network.holds_pressure[: len(network.plant_node)]]
    tree = tree_through(network, trenches.length_m, ~links.is_shut, roots)
    path = tree.path(tree.place[node])
    edge, count = tree.edge[path[1:]], len(trenches.start)
    trench = np.append(np.arange(count), links.trench)[edge]
    sign = np.zeros(count)
    sign[edge[edge < count]] = tree.sign[path[1:]][edge < count]
    plant = int(network.holder[tree.node[path[0]]])
    return Route(plant, row, tree.node[path], trench, np.maximum(edge - count, -1), sign[trench])
