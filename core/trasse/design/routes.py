"""The route from the plant that holds the pressure to a consumer."""

from dataclasses import dataclass

from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse.physics.arrays import Floats, Ints
from trasse.steady.network import Network
from trasse.steady.results import Result
from trasse.steady.tree import Tree, span


@dataclass(frozen=True)
class Route:
    """Rows of the result's tables. `sign` is 1 where a trench is drawn away from the plant."""

    plant: int
    consumer: int
    nodes: Ints
    trenches: Ints
    sign: Floats


def tree_from_plants(network: Network, weight: Floats) -> Tree:
    trenches, roots = network.trenches, network.plant_node[network.holds_pressure]
    return span(len(network.height_m), trenches.start, trenches.end, weight, roots)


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
    tree = tree_from_plants(network, network.trenches.length_m)
    path = tree.path(tree.place[node])
    return Route(
        int(network.holder[node]), row, tree.node[path], tree.edge[path[1:]], tree.sign[path[1:]]
    )
