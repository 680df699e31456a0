"""Short ways to simulate."""

from dataclasses import replace

import numpy as np

import trasse
from trasse import Course, Laying, Series, SimulationSetup

NO_WALL = Laying(wall_m=0.0)


def run(project, seconds, step_s, *series, **setup):
    setup = SimulationSetup(seconds / 3600, step_s, **setup)
    return trasse.simulate(replace(project, simulation_setup=setup, series=series))


def jump(course, element, before, after, at_s=0.0):
    return Series.of(course, element, [at_s, at_s], [before, after])


def supply_jump(before_c, after_c, at_s=0.0):
    return jump(Course.PLANT_SUPPLY, "*", before_c, after_c, at_s)


def middles_s(simulation):
    return (simulation.time_s[1:] + simulation.time_s[:-1]) / 2


def imbalance(simulation):
    made_j, sold_j, lost_j, stored_j = simulation.balance
    return abs(made_j - sold_j - lost_j - stored_j) / np.abs(simulation.balance).max()
