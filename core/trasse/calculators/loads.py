"""Calculators of loads and simultaneity."""

from trasse.calculators.buildings import DESIGN_DATA
from trasse.calculators.dwellings import HOT_WATER, SIMULTANEITY
from trasse.calculators.processes import LOAD_DIAGRAM, STORAGE_HEATER

CALCULATORS = (SIMULTANEITY, HOT_WATER, STORAGE_HEATER, LOAD_DIAGRAM, DESIGN_DATA)
