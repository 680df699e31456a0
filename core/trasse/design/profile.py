"""The numbers of a pressure diagram (Glück 1985, section 5.5)."""

from dataclasses import dataclass

import numpy as np

from trasse.design.routes import Route
from trasse.model.units import ATMOSPHERE_PA
from trasse.physics import water
from trasse.physics.arrays import Floats
from trasse.steady.collect import rest_weight_pa_m
from trasse.steady.results import Result


@dataclass(frozen=True)
class Profile:
    """Values at the nodes of a route. Pressures are local and absolute.

    A diagram draws each of them plus `terrain_pa`, the weight of a water column from the plant's
    height (eq. 5.5-78). The distance from a line down to the terrain is then the local pressure,
    exactly, and the rest pressure is level. `rating_pa` has one value for each step.
    """

    result: Result
    route: Route
    chainage_m: Floats
    height_m: Floats
    weight_pa_m: float
    supply_pa: Floats
    return_pa: Floats
    rest_pa: Floats
    boiling_pa: Floats
    rating_pa: Floats

    @property
    def terrain_pa(self) -> Floats:
        return self.weight_pa_m * (self.height_m - float(self.height_m[0]))

    @property
    def plant(self) -> str:
        return self.result.plants.ids[self.route.plant]

    @property
    def consumer(self) -> str:
        return self.result.consumers.ids[self.route.consumer]

    @property
    def node_ids(self) -> list[str]:
        """The point behind a valve, a booster or a substation has that element's name."""
        names = [*self.result.nodes.ids, *(e.id for e in self.result.network.links.elements)]
        return [names[i] for i in self.route.nodes.tolist()]

    @property
    def trench_ids(self) -> list[str]:
        return [self.result.trenches.ids[i] for i in self.route.trenches.tolist()]

    def at(self, values: Floats, chainage_m: float) -> float:
        return float(np.interp(chainage_m, self.chainage_m, values))


def pressure_profile(result: Result, route: Route) -> Profile:
    network, nodes, on_route = result.network, result.points, route.nodes
    rating_pa = network.trenches.max_pressure_pa[route.trenches]
    if not len(rating_pa):
        rating_pa = np.array([result.project.settings.rating_pa + ATMOSPHERE_PA])
    return Profile(
        result,
        route,
        np.append(0.0, np.cumsum(network.trenches.length_m[route.trenches] * (route.links < 0))),
        network.height_m[on_route],
        float(rest_weight_pa_m(nodes.return_c[on_route[:1]])[0]),
        nodes.supply_pressure_pa[on_route],
        nodes.return_pressure_pa[on_route],
        nodes.rest_pressure_pa[on_route],
        water.vapour_pressure_pa(nodes.supply_c[on_route]),
        rating_pa,
    )
