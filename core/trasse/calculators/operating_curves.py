"""Part of the program."""

from trasse.calculators.base import Calculator

CALCULATORS: tuple[Calculator, ...] = ()
