"""The walls of the pipes that carry the water, which store heat."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from trasse.catalogue.sections import section_of
from trasse.model.laying import Laying
from trasse.model.parts import PipeType
from trasse.physics.arrays import Floats
from trasse.steady.network import Network


@dataclass(frozen=True)
class Walls:
    """By trench, of one of its two pipes. NaN where it has no size."""

    thickness_m: Floats
    capacity_j_m_k: Floats
    conductivity_w_m_k: Floats


def walls_of(network: Network) -> Walls:
    @cache
    def wall(pipe: PipeType | None, bore_m: float | None, laying: Laying | None) -> list[float]:
        if bore_m is None:
            return [math.nan] * 3
        section = section_of(pipe, bore_m, laying)
        return [section.wall_m, section.wall_j_m_k, section.material.conductivity_w_m_k]

    rows = [wall(t.pipe, t.bore_m, t.laying) for t in network.project.trenches.values()]
    return Walls(*np.array(rows).reshape(-1, 3).T.copy())
