"""Consumers' stations and plants at part load."""

from trasse.calculators.base import Calculator

CALCULATORS: tuple[Calculator, ...] = ()
