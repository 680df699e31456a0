"""Units on screen and in files. Inside, everything is SI with absolute pressures, and °C."""

import math
from dataclasses import dataclass

ATMOSPHERE_PA = 101_325.0


@dataclass(frozen=True)
class Quantity:
    """A unit that is 10**`power` of the SI unit, and the decimals that results are shown with."""

    unit: str
    power: int = 0
    decimals: int = 2

    def to_si(self, value: float) -> float:
        return _shift(value, self.power)

    def from_si(self, value: float) -> float:
        return _shift(value, -self.power)

    def number(self, value: float) -> str:
        """A result without its unit; empty where there is none."""
        if math.isnan(value):
            return ""
        return f"{round(self.from_si(value), self.decimals) + 0.0:.{self.decimals}f}"

    def text(self, value: float) -> str:
        return "–" if math.isnan(value) else f"{self.number(value)} {self.unit}".rstrip()


def _shift(value: float, power: int) -> float:
    """Move the decimal point in the digits, so that 54.5 mm comes back as 54.5 mm exactly."""
    if power == 0 or not math.isfinite(value):
        return float(value)
    digits, _, exponent = repr(float(value)).partition("e")
    return float(f"{digits}e{int(exponent or 0) + power}")


NUMBER = Quantity("")
COUNT = Quantity("", decimals=0)
LENGTH = Quantity("m", decimals=1)
BORE = Quantity("mm", -3, 1)
VOLUME = Quantity("m³")
TEMPERATURE = Quantity("°C", decimals=1)
SPREAD = Quantity("K", decimals=1)
PRESSURE = Quantity("bar(a)", 5)
GAUGE_PRESSURE = Quantity("bar(g)", 5, 1)
DIFFERENTIAL = Quantity("bar", 5)
LOSS = Quantity("kPa", 3)
GRADIENT = Quantity("Pa/m", decimals=0)
HEAT = Quantity("kW", 3, 1)
HEAT_LOSS = Quantity("kW", 3)
MASS_FLOW = Quantity("kg/s", decimals=3)
VELOCITY = Quantity("m/s")
CONDUCTANCE = Quantity("W/(m·K)", decimals=3)
KV = Quantity("m³/h")
