"""The network at any time of the day, at any supply and with open bypasses, by the solver."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from trasse.design.heat_storage.bypass_tree import Pumping
from trasse.design.heat_storage.day import MIDDLES_H, StorageDay
from trasse.design.loads.peak import plant_days
from trasse.model import edits
from trasse.model.elements import WATER_RANGE_C, Demand
from trasse.model.equipment import Bypass, BypassKind
from trasse.model.errors import InputError, Progress, staying_at
from trasse.model.project import Project
from trasse.model.pumping import Drive, pump_set
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse.physics import friction, water
from trasse.physics.arrays import Floats, Mask
from trasse.physics.stations import IF97, StationLaw
from trasse.steady.consumers import Consumers
from trasse.steady.network import gather
from trasse.steady.results import Result
from trasse.steady.solve import solve_network
from trasse.steady.walls import walls_of

STILL_KG_S = 1e-5


def _charging_plant(result: Result) -> str:
    project, name = result.project, result.project.storage_setup.plant
    holding = [plant.id for plant in project.plants.values() if plant.sets_head]
    if project.settings.cooling:
        raise InputError(tr("Storage is studied for heating networks only."))
    if name and name not in holding:
        raise InputError(
            tr(
                "Plant: “{name}” is not one of those that hold a pressure ({all}).",
                name=name,
                all=", ".join(holding),
            )
        )
    name = name or max(holding, key=lambda one: np.nan_to_num(result.plants[one]["heat_w"]))
    if not result.plants[name]["mass_flow_kg_s"] > STILL_KG_S:
        raise InputError(tr("Plant {name} feeds no water, so it cannot charge.", name=name))
    return name


class States:
    """Of the network that one plant can charge. `project` is the design as it is run for that: the
    plant has no limits, and consumers of a set spread keep their return instead, as controlled
    stations do. `share` is how far the study has come."""

    def __init__(self, design: Result, progress: Progress) -> None:
        self.design, self.setup = design, design.project.storage_setup
        self.plant = design.project.plants[_charging_plant(design)]
        self.row, self.share, self._progress = design.plants.row[self.plant.id], 0.0, progress
        network = design.network
        self.usual_c = float(network.supply_c[self.row])
        self.points: Mask = network.part == network.part[network.plant_node[self.row]]
        self.day = StorageDay(plant_days(design)[self.plant.id].day, self.setup.day)
        asked, got = network.consumers, design.consumers
        is_held = asked.given_by(Demand.HEAT_SPREAD) & self.points[asked.node] & (got.heat_w > 0)
        self.held_returns_c = {
            got.ids[row]: float(np.clip(got.return_c[row], *WATER_RANGE_C))
            for row in np.flatnonzero(is_held).tolist()
        }
        consumers = (
            replace(design.project.consumers[name], mode=Demand.HEAT_RETURN, return_c=return_c)
            for name, return_c in self.held_returns_c.items()
        )
        free = replace(self.plant, max_heat_w=None, max_supply_c=None)
        self.project = design.project.with_elements([free, *consumers])
        self.project = self.project.with_settings(real_flows=False)
        self._network = gather(self.project)
        self._asked: dict[int, Consumers] = {}
        self._solved: dict[object, Result] = {}

    @property
    def progress(self) -> Progress:
        return staying_at(self._progress, self.share)

    def with_bypasses(self, project: Project, flows_kg_s: Mapping[str, float]) -> Project:
        """By node."""
        names = edits.free_ids(project, Kind.BYPASS)
        return project.with_elements(
            Bypass(next(names), node, BypassKind.FLOW, mass_flow_kg_s=flow)
            for node, flow in flows_kg_s.items()
        )

    def at(
        self, step: int, supply_c: float, flows_kg_s: Mapping[str, float] | None = None
    ) -> Result:
        """Only states without bypasses are kept, as they are asked for again."""
        flows_kg_s = {node: flow for node, flow in (flows_kg_s or {}).items() if flow > 0}
        if not flows_kg_s and (step, supply_c) in self._solved:
            return self._solved[step, supply_c]
        network, row = self._network, self.design.nodes.row
        supplies_c = network.supply_c.copy()
        supplies_c[self.row] = supply_c
        network = replace(
            network,
            project=self.with_bypasses(self.project, flows_kg_s),
            bypass_node=np.array([*network.bypass_node, *map(row.get, flows_kg_s)], np.intp),
            consumers=self._consumers(step),
            supply_c=supplies_c,
        )
        self.progress(0.0)
        result = solve_network(network, self.progress)
        if not flows_kg_s:
            self._solved[step, supply_c] = result
        return result

    def load_shares(self, hour: float) -> Floats:
        """Of each consumer's design load."""
        full_w = self.day.design.takers.loads.total_w
        return np.where(full_w > 0, self.day.loads(hour).total_w / np.maximum(full_w, 1e-300), 1.0)

    def _consumers(self, step: int) -> Consumers:
        if step not in self._asked:
            asked, hour = self._network.consumers, float(MIDDLES_H[step])
            share, loads = self.load_shares(hour), self.day.loads(hour).take(asked.detailed)
            most_kg_s = asked.max_flow_kg_s[asked.detailed]
            self._asked[step] = replace(
                asked,
                heat_w=share * asked.heat_w,
                flow_kg_s=share * asked.flow_kg_s,
                law=asked.law and StationLaw(asked.law.design, loads, IF97, most_kg_s),
            )
        return self._asked[step]

    @cached_property
    def is_flowing(self) -> Mask:
        """The trenches of the plant's network that carry water at the peak."""
        flow = self.at(self.day.peak, self.usual_c).trenches.mass_flow_kg_s
        return self.points[self._network.trenches.start] & (np.abs(flow) > STILL_KG_S)

    @cached_property
    def water_kg(self) -> Floats:
        """A row for the supply and one for the return, with zero in trenches that do not count."""
        got = self.at(self.day.peak, self.usual_c).trenches
        volume_m3 = friction.area_m2(got.inner_diameter_m) * got.length_m
        water_kg = volume_m3 * water.density_kg_m3([got.supply_c, got.return_c])
        return np.where(self.is_flowing, water_kg, 0.0)

    @cached_property
    def wall_j_k(self) -> Floats:
        """Of one pipe of each trench."""
        wall_j_k = walls_of(self._network).capacity_j_m_k * self._network.trenches.length_m
        return np.where(self.is_flowing, wall_j_k, 0.0)

    def capacity_j_k(self, line: int, one_c: Floats, other_c: Floats) -> Floats:
        """Of water and wall in each trench, between these temperatures."""
        specific = np.nan_to_num(IF97.capacity_j_kg_k(one_c, other_c))
        return np.asarray(self.water_kg[line] * specific + self.wall_j_k)

    def gained_j(self, line: int, before: Result, after: Result) -> float:
        """By one line. Water that stands still in either state does not count."""
        (flow, before_c), (later, after_c) = before.lines()[line], after.lines()[line]
        moves = (np.abs(flow) > STILL_KG_S) & (np.abs(later) > STILL_KG_S)
        gained_j = self.capacity_j_k(line, before_c, after_c) * (after_c - before_c)
        return float(gained_j[moves & self.is_flowing].sum())

    @cached_property
    def pumping(self) -> Pumping:
        """Without pumps that have a curve, the plant gives the design's flow and head at most."""
        plant, got = self.plant, self.design.plants[self.plant.id]
        if (pumps := pump_set(plant)) is None:
            return Pumping(lambda _: float(got["dp_pa"]), got["mass_flow_kg_s"], False)
        density = float(water.density_kg_m3(got["return_c"]))
        is_set = plant.drive is Drive.CONTROLLED and plant.dp_pa is not None

        def head_pa(flow_kg_s: float) -> float:
            head_m = pumps.head_m(3600 * flow_kg_s / density, plant.speed)
            return min(head_m * density * water.GRAVITY_M_S2, plant.dp_pa or 0.0 if is_set else 1e9)

        return Pumping(head_pa, pumps.most_m3_h * plant.speed * density / 3600, True)
