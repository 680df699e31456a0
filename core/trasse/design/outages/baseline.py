"""The network before anything fails, with pumps and plants that cannot give more than they have."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from trasse.model.cases import LoadCase
from trasse.model.errors import InputError, Progress
from trasse.model.operation import case_named
from trasse.model.plant import Duty, Plant
from trasse.model.project import Element, Project
from trasse.model.pumping import MOST_PRESSURE_PA, follows_worst
from trasse.model.refs import PUMPED, Kind
from trasse.model.text import tr
from trasse.physics.arrays import Floats
from trasse.steady.results import Result
from trasse.steady.solve import solve

SET_FEEDS = (Duty.FLOW, Duty.HEAT)
_CLEAR_PA = 2.0  # keeps the critical consumer clear of a shortage by rounding


@dataclass(frozen=True)
class Baseline:
    """By plant: what it feeds, and the head and return pressure with which it would take over."""

    project: Project
    fed_w: Floats
    head_pa: Floats
    return_pa: Floats


def running(project: Project, case: str | LoadCase | None, progress: Progress) -> Result:
    """In the case. Its project is without all that workers need not be sent."""
    chosen = case_named(project, case) if isinstance(case, str) else case
    if chosen and chosen.at_rest:
        raise InputError(
            tr("In load case {case} the network is at rest. Choose another.", case=chosen.name)
        )
    lean = replace(project, backdrops=(), variants=(), readings=(), calculations=())
    return solve(lean, chosen, progress=progress)


def is_ideal(place: Any) -> bool:
    """Whether its pump would give any head that is needed."""
    return bool(place.sets_head and follows_worst(place) and not place.pumps)


def baseline_of(project: Project, case: str | LoadCase | None, progress: Progress) -> Baseline:
    now = running(project, case, progress)
    design = running(project, None, progress) if now.project.case else now
    share = 1 + project.outage_setup.spare_head

    def head_pa(kind: Kind) -> Floats:
        tables: Any = (now.of(kind), design.of(kind))
        given_pa = np.nan_to_num(np.fmax(tables[0].dp_pa, tables[1].dp_pa)).clip(0)
        return np.asarray(np.minimum(share * given_pa + _CLEAR_PA, MOST_PRESSURE_PA))

    fixed: list[Element] = [
        replace(place, dp_pa=dp_pa)
        for kind in PUMPED
        for place, dp_pa in zip(now.project.of(kind).values(), head_pa(kind).tolist(), strict=True)
        if is_ideal(place)
    ]
    limited = now.project.with_elements(fixed).with_settings(real_flows=True)
    fed_w = now.plants.heat_w.clip(0)
    most_w = np.maximum(fed_w, design.plants.heat_w).tolist()
    plants = [_limited(p, w, limited) for p, w in zip(limited.plants.values(), most_w, strict=True)]
    network, own_pa = now.network, head_pa(Kind.PLANT)
    holders_pa = np.append(own_pa, [0.0] * (len(project.substations) + 1))
    return Baseline(
        limited.with_elements(plants),
        fed_w,
        np.maximum(own_pa, holders_pa[network.holder[network.plant_node]]),
        np.nan_to_num(now.points.return_pressure_pa[network.plant_node]).clip(
            1e3, MOST_PRESSURE_PA
        ),
    )


def _limited(plant: Plant, design_w: float, project: Project) -> Plant:
    """Of a set feed without an output limit, no more is known than what it gives as designed."""
    if plant.mode not in SET_FEEDS:
        return plant
    overrides = project.case.overrides if project.case else ()
    is_stopped = any(
        (o.kind, o.element, o.field) == (Kind.PLANT, plant.id, "in_service") and not o.parsed
        for o in overrides
    )
    if plant.max_heat_w is None or is_stopped:
        return replace(plant, max_heat_w=0.0 if is_stopped else design_w)
    return replace(plant, heat_w=min(plant.heat_w, plant.max_heat_w))
