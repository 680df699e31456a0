"""A result along a route."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from trasse.design.routes import Route
from trasse.model.refs import Kind
from trasse.physics.arrays import Floats, Ints
from trasse.steady.collect import rest_weight_pa_m
from trasse.steady.network import tree_through
from trasse.steady.results import Result


@dataclass(frozen=True)
class Profile:
    """Values at the nodes of a route. Pressures are local and absolute.

    The projected view draws each of them plus `terrain_pa`, the weight of a water column from the
    height of the `keeper` (eq. 5.5-78). The distance from a line down to the terrain is then the
    local pressure, exactly, and the rest pressure is level.
    """

    result: Result
    route: Route

    @cached_property
    def chainage_m(self) -> Floats:
        route, length_m = self.route, self.result.network.trenches.length_m
        return np.append(0.0, np.cumsum(length_m[route.trenches] * (route.links < 0)))

    @property
    def height_m(self) -> Floats:
        return self.result.network.height_m[self.route.nodes]

    @property
    def keeper(self) -> int:
        """The source that keeps the pressure level at the route's start."""
        return int(self.result.network.keeper[self.route.nodes[0]])

    @property
    def datum_m(self) -> float:
        network = self.result.network
        return float(network.height_m[network.source_node[self.keeper]])

    @cached_property
    def weight_pa_m(self) -> float:
        held_at = self.result.network.source_node[[self.keeper]]
        return float(rest_weight_pa_m(self.result.points.return_c[held_at])[0])

    @property
    def terrain_pa(self) -> Floats:
        return self.weight_pa_m * (self.height_m - self.datum_m)

    @property
    def supply_pa(self) -> Floats:
        return self.result.points.supply_pressure_pa[self.route.nodes]

    @property
    def return_pa(self) -> Floats:
        return self.result.points.return_pressure_pa[self.route.nodes]

    @property
    def rest_pa(self) -> Floats:
        return self.result.points.rest_pressure_pa[self.route.nodes]

    @property
    def consumer(self) -> str | None:
        """The one at which the route ends."""
        return self.route.last.id if self.route.last.kind is Kind.CONSUMER else None

    @property
    def node_ids(self) -> list[str]:
        """The point behind a valve, a booster or a substation has that element's name."""
        names = [*self.result.nodes.ids, *(e.id for e in self.result.network.links.elements)]
        return [names[i] for i in self.route.nodes.tolist()]

    @property
    def trench_ids(self) -> list[str]:
        return [self.result.trenches.ids[i] for i in self.route.trenches.tolist()]

    @cached_property
    def junction(self) -> Ints:
        """For each point of the network, the number of the route's node from which it branches
        off; -1 if a substation or a closed valve parts the two."""
        network = self.result.network
        roots, first = np.unique(self.route.nodes, return_index=True)
        tree = tree_through(network, network.trenches.length_m, network.links.passes, roots)
        number = np.zeros(len(tree.node))
        number[tree.place[roots]] = first
        junction = np.full(len(network.site), -1)
        junction[tree.node] = tree.along(number).round()
        return junction

    def at_junctions(self, local_pa: Floats, points: Ints) -> Floats:
        """Pressures at these points, projected to the height of their junctions."""
        rise_m = self.result.network.height_m[points] - self.height_m[self.junction[points]]
        return local_pa + self.weight_pa_m * rise_m

    def at(self, values: Floats, chainage_m: float) -> float:
        return float(np.interp(chainage_m, self.chainage_m, values))
