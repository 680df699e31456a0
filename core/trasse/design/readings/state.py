"""The operating state in which the meters were read. The project's design stays as it is."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from trasse.design.readings.meters import (
    DP,
    FLOW,
    HEAT,
    RETURN,
    RETURN_PRESSURE,
    SUPPLY,
    SUPPLY_PRESSURE,
)
from trasse.model.cases import LoadCase
from trasse.model.elements import Consumer, Demand
from trasse.model.errors import InputError, Progress
from trasse.model.operation import case_named, in_case
from trasse.model.plant import Duty, HeldAt, Plant
from trasse.model.project import Project, ref_of
from trasse.model.pumping import Drive
from trasse.model.readings import Reading
from trasse.model.refs import Kind, Ref
from trasse.model.text import tr
from trasse.physics import water
from trasse.physics.arrays import Mask
from trasse.steady.network import Network, gather
from trasse.steady.results import Result
from trasse.steady.solve import solve_network, within_outputs

_TELLING_SHARE = 0.2
"""Consumers with less of the load say too little about the others, or about a plant's meter."""
_MOST_LOAD_FACTOR = 5.0
_MOST_STEPS = 8


@dataclass(frozen=True, eq=False)
class State:
    """`inputs` are the measured values that were put in. The consumers that are not `is_metered`
    draw `share` of what the design or the load case gives; `scaled_by` is the kind of the meters
    that told this share."""

    result: Result
    inputs: frozenset[tuple[Ref, str]]
    is_metered: Mask
    share: float = 1.0
    scaled_by: Kind | None = None


class _Draw(NamedTuple):
    """What a meter says of a consumer, and the measured values that this comes `of`."""

    heat_w: float | None
    flow_kg_s: float | None
    return_c: float | None
    of: tuple[str, ...]


def state_of(project: Project, readings: Mapping[Ref, Reading], progress: Progress) -> State:
    setup = project.reading_setup
    case = case_named(project, setup.load_case) if setup.load_case else None
    base = in_case(project, case) if case else project
    if setup.ambient_c is not None:
        base = base.with_settings(ambient_c=setup.ambient_c)
    if not setup.sets_state:
        return State(_solved(gather(base), progress), frozenset(), _among(base, {}))
    if case and case.at_rest:
        raise InputError(tr("Meters cannot set the loads of a network at rest."))
    sign = -1.0 if project.settings.cooling else 1.0
    draws = {
        ref.id: draw
        for ref, reading in readings.items()
        if ref.kind is Kind.CONSUMER and (draw := _draw(reading, sign)).of
    }
    inputs = {(Ref(Kind.CONSUMER, name), q) for name, draw in draws.items() for q in draw.of}
    plants = []
    for plant in base.plants.values():
        if reading := readings.get(ref_of(plant)):
            running, used = _running(plant, reading)
            plants.append(running)
            inputs |= {(reading.ref, quantity) for quantity in used}
    metered = base.with_elements([*plants, *_drawing(base, draws, progress)])
    if draws:
        metered = metered.with_settings(real_flows=False)
    state = _scaled(base, metered, draws, readings, progress)
    return replace(state, inputs=state.inputs | inputs)


def _solved(network: Network, progress: Progress) -> Result:
    return within_outputs(solve_network(network, progress), progress)


def _among(project: Project, draws: Mapping[str, _Draw]) -> Mask:
    return np.array([name in draws for name in project.consumers], bool)


def spread_j_kg(reading: Reading, sign: float) -> float | None:
    if reading.supply_c is None or reading.return_c is None:
        return None
    supply, back = water.enthalpy_j_kg([reading.supply_c, reading.return_c]).tolist()
    return float(sign * (supply - back))


def _draw(reading: Reading, sign: float) -> _Draw:
    """With heat and flow, the return would only repeat the supply's deviation. It so counts among
    the inputs, unless it is the only temperature."""
    heat_w, flow, return_c = reading.heat_w, reading.mass_flow_kg_s, reading.return_c
    given = tuple(name for name in (HEAT, FLOW) if getattr(reading, name) is not None)
    spread = spread_j_kg(reading, sign)
    if heat_w is not None and flow is not None:
        return _Draw(heat_w, flow, None, given if spread is None else (*given, RETURN))
    if flow is not None and spread is not None:
        return _Draw(flow * max(spread, 0.0), flow, None, (FLOW, RETURN))
    if heat_w is not None and spread is not None and spread >= water.ONE_KELVIN_J_KG:
        return _Draw(heat_w, heat_w / spread, None, (HEAT, RETURN))
    return _Draw(heat_w, flow, return_c, (*given, RETURN) if given and return_c else given)


def _drawing(base: Project, draws: Mapping[str, _Draw], progress: Progress) -> list[Consumer]:
    """As simple consumers. With a single figure, one keeps its spread, or else the return that
    it has without the meters."""
    consumers, unmetered = [], None
    for name, (heat_w, flow, return_c, _) in draws.items():
        consumer, figure = base.consumers[name], "heat" if flow is None else "flow"
        if heat_w is not None and flow is not None:
            mode = Demand.HEAT_FLOW
        elif return_c is None and "spread" in consumer.mode.value and not consumer.is_detailed:
            mode = Demand(f"{figure}-spread")
        else:
            mode = Demand(f"{figure}-return")
            if return_c is None and (consumer.is_detailed or consumer.mode is Demand.HEAT_FLOW):
                unmetered = unmetered or solve_network(gather(base), progress)
                return_c = float(np.fmax(unmetered.consumers[name]["return_c"], water.COLDEST_C))
        simple = Consumer(name, consumer.node, 0.0, 0.0, consumer.delta_t_k, mode=mode)
        consumers.append(
            replace(simple, return_c=return_c or consumer.return_c, min_dp_pa=consumer.min_dp_pa)
        )
    return consumers


def _running(plant: Plant, reading: Reading) -> tuple[Plant, list[str]]:
    """The plant as it ran, and the measured values that say so."""
    changes: dict[str, Any] = {}
    used = []
    if reading.supply_c is not None:
        changes |= {"supply_c": reading.supply_c, "max_supply_c": None, "lowers_supply": False}
        used.append(SUPPLY)
    if not plant.sets_head:
        if reading.mass_flow_kg_s is not None:
            changes |= {"mode": Duty.FLOW, "mass_flow_kg_s": reading.mass_flow_kg_s}
            used.append(FLOW)
        elif reading.heat_w is not None:
            changes |= {"mode": Duty.HEAT, "heat_w": reading.heat_w}
            used.append(HEAT)
        return replace(plant, **changes), used
    if reading.dp_pa is not None:
        changes |= {"dp_pa": max(reading.dp_pa, 0.0), "drive": Drive.CONTROLLED, "pumps": ()}
        used.append(DP)
    if held_pa := reading.return_pressure_pa or reading.supply_pressure_pa:
        side = HeldAt.SUCTION if reading.return_pressure_pa else HeldAt.DISCHARGE
        changes |= {"return_pressure_pa": held_pa, "held_at": side, "swing_pa": 0.0}
        own = RETURN_PRESSURE if reading.return_pressure_pa else SUPPLY_PRESSURE
        used += [SUPPLY_PRESSURE, RETURN_PRESSURE] if DP in used else [own]
    return replace(plant, **changes), used


def _network(metered: Project, draws: Mapping[str, _Draw], share: float) -> Network:
    """A load case scales all consumers, so the metered figures are put in after it."""
    if share != 1:
        case = metered.case or LoadCase(tr("Design"))
        factor = min(share * case.load_factor, _MOST_LOAD_FACTOR)
        metered = replace(metered, case=replace(case, load_factor=factor))
    network = gather(metered)
    heat_w, flow = network.consumers.heat_w.copy(), network.consumers.flow_kg_s.copy()
    for row, name in enumerate(metered.consumers):
        if draw := draws.get(name):
            heat_w[row], flow[row] = draw.heat_w or 0.0, draw.flow_kg_s or 0.0
    return replace(network, consumers=replace(network.consumers, heat_w=heat_w, flow_kg_s=flow))


def _scaled(
    base: Project,
    metered: Project,
    draws: Mapping[str, _Draw],
    readings: Mapping[Ref, Reading],
    progress: Progress,
) -> State:
    """Consumers without a meter get the share of their load that the plants' meters leave to
    them; or else the share that the metered consumers draw."""
    is_metered = _among(base, draws)

    def at(share: float, scaled_by: Kind | None = None) -> State:
        result = _solved(_network(metered, draws, share), progress)
        return State(result, frozenset(), is_metered, share, scaled_by)

    if is_metered.all():
        return at(1.0)
    usual_w = solve_network(gather(base), progress).consumers.heat_w
    known_w, all_w = float(usual_w[is_metered].sum()), float(usual_w.sum())
    state = at(1.0)
    if known_w > _TELLING_SHARE * all_w:
        share = float(state.result.consumers.heat_w[is_metered].sum()) / known_w
        state = at(min(share, _MOST_LOAD_FACTOR), Kind.CONSUMER)
    plants = [readings.get(ref_of(plant)) for plant in base.plants.values()]
    quantity = next(
        (q for q in (FLOW, HEAT) if all(getattr(r, q, None) is not None for r in plants)), None
    )
    if quantity is None or all_w - known_w <= _TELLING_SHARE * all_w:
        return state
    wanted = sum(getattr(reading, quantity) for reading in plants)
    for _ in range(_MOST_STEPS):
        got = state.result
        lack = wanted - float(getattr(got.plants, quantity).sum())
        drawn = float(getattr(got.consumers, quantity)[~is_metered].sum())
        if abs(lack) <= 1e-4 * wanted or drawn <= 0:
            break
        share = float(np.clip(state.share * (1 + lack / drawn), state.share / 20, None))
        state = at(min(share, _MOST_LOAD_FACTOR))
    used = frozenset((ref_of(plant), quantity) for plant in base.plants.values())
    return replace(state, inputs=used, scaled_by=Kind.PLANT)
