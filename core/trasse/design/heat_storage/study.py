"""The whole study, from the project's own data (Glück 1985, section 4.4)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from trasse.design.heat_storage.charge import Charge, charge_of
from trasse.design.heat_storage.schedule import Level, Schedule, schedule_of
from trasse.design.heat_storage.sites import Site, Sites
from trasse.design.heat_storage.states import States
from trasse.model.errors import InputError, Progress, no_progress, staying_at
from trasse.model.project import Project
from trasse.model.text import tr
from trasse.steady.network import RETURN, SUPPLY
from trasse.steady.results import Result
from trasse.steady.solve import solve

_LEVELS = 4


class Charging(NamedTuple):
    """At one load: with the usual supply, with the raised one, and with the bypasses open too."""

    usual: Result
    raised: Result
    charged: Result


@dataclass(frozen=True)
class StorageStudy:
    """The network is solved at the `peak` load, and at the one nearest to the day's `mean`. A
    level day has no `schedule`."""

    states: States
    charge: Charge
    sites: Sequence[Site]
    chosen: Site | None
    peak: Charging
    mean: Charging
    schedule: Schedule | None

    @property
    def project(self) -> Project:
        return self.states.design.project

    @property
    def flows_kg_s(self) -> dict[str, float]:
        """Of the bypasses that open, by node."""
        flows = self.chosen.flows_kg_s if self.chosen else {}
        return {node: flow for node, flow in flows.items() if flow > 0}

    @property
    def supply_j(self) -> float:
        return self.states.gained_j(SUPPLY, self.peak.usual, self.peak.charged)

    @property
    def return_j(self) -> float:
        """Stations that cool the water further at a raised supply count against it."""
        return self.states.gained_j(RETURN, self.peak.usual, self.peak.charged)


def study_storage(project: Project, progress: Progress = no_progress) -> StorageStudy:
    """Raises InputError where the network cannot be charged."""
    return study_of(solve(project, progress=staying_at(progress, 0.01)), progress)


def study_of(design: Result, progress: Progress) -> StorageStudy:
    states = States(design, progress)
    if not states.is_flowing.any():
        raise InputError(tr("No trench carries the plant's water, so nothing can be stored."))
    states.share = 0.05
    charge = charge_of(states)
    search = Sites(states, charge.supply_c)
    sites, chosen = search.ranked()
    flows = {node: flow for node, flow in (chosen.flows_kg_s if chosen else {}).items() if flow > 0}
    schedule = None
    if not states.day.is_level:
        levels = [Level(states.usual_c, dict.fromkeys(flows, 0.0))]
        for number, supply_c in enumerate(np.linspace(states.usual_c, charge.supply_c, _LEVELS)):
            states.share = 0.6 + 0.04 * number
            if 0 < number < _LEVELS - 1:
                levels.append(
                    _part_charged(search, chosen, flows, supply_c, number / (_LEVELS - 1))
                )
        schedule = schedule_of(states, [*levels, Level(charge.supply_c, flows)])
    levels_of = Level(states.usual_c, {}), Level(charge.supply_c, {}), Level(charge.supply_c, flows)
    peak, mean = (
        Charging(*(states.at(step, *level) for level in levels_of))
        for step in (states.day.peak, states.day.usual)
    )
    return StorageStudy(states, charge, sites, chosen, peak, mean, schedule)


def _part_charged(
    search: Sites, chosen: Site | None, flows: dict[str, float], supply_c: float, share: float
) -> Level:
    """The bypasses open in step with the charge, or less if a limit asks for that."""
    if not (chosen and flows):
        return Level(supply_c, {})
    allowed = search.solved(chosen.parts, supply_c).flows_kg_s
    return Level(supply_c, {node: min(allowed[node], share * flows[node]) for node in flows})
