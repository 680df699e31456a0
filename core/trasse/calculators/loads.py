"""Calculators of loads and simultaneity."""

from trasse.calculators.base import Calculator

CALCULATORS: tuple[Calculator, ...] = ()
