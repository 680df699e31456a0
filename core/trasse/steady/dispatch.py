"""The order in which plants come in."""

from typing import NamedTuple

import numpy as np

from trasse.model.plant import Duty
from trasse.physics.arrays import Floats, Mask, column
from trasse.steady.network import Network


class Dispatch(NamedTuple):
    """By plant: the heat that it is to feed, and whether it takes all that would be left to the
    plant that holds the pressure, which then feeds nothing."""

    heat_w: Floats
    relieves: Mask


def first_dispatch(network: Network) -> Dispatch:
    """From the loads, without the losses."""
    plants, consumers = network.project.plants.values(), network.consumers
    is_set = np.array([plant.mode is Duty.HEAT for plant in plants], bool)
    set_w = is_set * column(plants, "heat_w")
    if not any(plant.mode is Duty.IN_TURN for plant in plants):
        return Dispatch(set_w, np.zeros(len(plants), bool))
    sources = len(network.source_node) + 1
    left_w = np.bincount(network.holder[consumers.node] + 1, consumers.heat_w, sources)
    left_w -= np.bincount(network.holder[network.plant_node] + 1, set_w, sources)
    return dispatch(network, np.maximum(left_w[1:], 0.0))


def dispatch(network: Network, given_w: Floats, limits_w: Floats | None = None) -> Dispatch:
    """Shares out anew what the sources have given. In each part of the network, those that come
    in by order and the one that holds the pressure give their output one after the other. The last
    that has any output covers the rest, even beyond its limit. A substation comes last.
    `limits_w` take the place of the plants' own."""
    plants = list(network.project.plants.values())
    heat_w = column(plants, "heat_w") * [plant.mode is Duty.HEAT for plant in plants]
    relieves, holder = np.zeros(len(plants), bool), network.holder[network.plant_node]
    in_turn = np.array([plant.mode is Duty.IN_TURN for plant in plants], bool) & (holder >= 0)
    others = np.full(len(network.source_node) - len(plants), np.inf)
    if limits_w is None:
        limits_w = np.nan_to_num(column(plants, "max_heat_w"), nan=np.inf)
    most_w = np.append(limits_w, others)
    order = np.append(column(plants, "order"), others)
    for holding in np.unique(holder[in_turn]).tolist():
        members = sorted([holding, *np.flatnonzero(in_turn & (holder == holding)).tolist()])
        left_w, has_held = max(float(given_w[members].sum()), 0.0), False
        able = sorted((i for i in members if most_w[i] > 0), key=order.__getitem__)
        for i in able:
            is_last = i == able[-1] or left_w <= most_w[i] * (1 + 1e-6)
            share_w = left_w if is_last else most_w[i]
            if i != holding:
                heat_w[i], relieves[i] = share_w, is_last and not has_held
            if is_last:
                break
            left_w, has_held = left_w - share_w, has_held or i == holding
    return Dispatch(np.where(relieves, 0.0, heat_w), relieves)
