"""Prices, the assumptions of the annual cost, and what the cost optimiser may do."""

import re
from dataclasses import dataclass
from enum import Enum
from typing import Any

from trasse.model import units
from trasse.model.fields import Choice, Flag, Number, Record, Rows, Text, declare
from trasse.model.parts import BORE_RANGE_M, SOURCE
from trasse.model.pumping import MOST_PRESSURE_PA
from trasse.model.text import mark
from trasse.physics.economics import fixed_charge_rate

HOURS_A_YEAR = 8760.0
_MOST_MONEY = 1e12


class Surface(Enum):
    UNPAVED = "unpaved"
    PAVED = "paved"
    CITY = "city"
    PROJECT = "project"


SURFACES = {
    Surface.UNPAVED: mark("Unpaved"),
    Surface.PAVED: mark("Paved"),
    Surface.CITY: mark("Inner city"),
}
"""In the order of a price list's columns."""


def price(label: str, help: str, unit: str, column: str = "", **more: Any) -> Number:
    return Number(label, help, units.Quantity(unit), 0, _MOST_MONEY, column=column, **more)


def hours(label: str, help: str = "") -> Number:
    return Number(label, help, units.Quantity("h/a", decimals=0), 0, 8784)


_CURRENCY = Text(mark("Currency"), mark("Nothing is converted."), True, longest=8)


@dataclass(frozen=True, slots=True)
class PriceList(Record):
    """What a metre of trench of one pipe series costs, laid."""

    series: str = declare(Text(mark("Series"), "", required=True))
    rows: tuple[tuple[float, ...], ...] = declare(
        Rows(
            mark("Prices"),
            mark("Both pipes with fittings and civil works. Other bores are interpolated."),
            (
                Number(mark("Bore"), "", units.BORE, *BORE_RANGE_M),
                *(price(label, "", "per m") for label in SURFACES.values()),
            ),
            rising=True,
        )
    )
    system: str = declare(
        Text(mark("System"), mark("The optimiser chooses among the series of one system.")), ""
    )
    currency: str = declare(_CURRENCY, "€")
    year: int | None = declare(
        Number(mark("Year"), "", units.COUNT, 1900, 2200, True, blank=mark("not known")), None
    )
    source: str = declare(SOURCE, "")


class Pumping(Enum):
    PLANT = "plant"
    NEW = "new"
    EXISTING = "existing"
    GIVEN = "given"


def _yearly(label: str, help: str, column: str, high: float = 1.0) -> Number:
    return Number(label, help, units.Quantity("%/a", -2, 1), 0, high, column=column)


def _life(label: str) -> Number:
    return Number(label, "", units.Quantity("a", decimals=0), 1, 200)


@dataclass(frozen=True, slots=True)
class CostSetup(Record):
    """Its defaults are assumptions, and no market data."""

    currency: str = declare(_CURRENCY, "€")
    price_factor: float = declare(
        Number(
            mark("Price level"),
            mark("Scales all price lists, for another year or region."),
            units.PERCENT,
            0.001,
            1e4,
            column="price_percent",
        ),
        1.0,
    )
    surface: Surface = declare(
        Choice(mark("Surface"), mark("Of trenches without one of their own."), SURFACES),
        Surface.PAVED,
    )
    interest: float = declare(_yearly(mark("Interest"), "", "interest_percent"), 0.04)
    pipe_life_a: float = declare(_life(mark("Life of pipes")), 40.0)
    pipe_upkeep: float = declare(
        _yearly(mark("Upkeep of pipes"), mark("Of the investment."), "pipe_upkeep_percent"), 0.01
    )
    pump_life_a: float = declare(_life(mark("Life of pumps")), 15.0)
    pump_upkeep: float = declare(
        _yearly(mark("Upkeep of pumps"), mark("Of the investment."), "pump_upkeep_percent"), 0.02
    )
    pump_price: float = declare(
        price(mark("Pump, fixed"), mark("For each plant, booster and substation."), "each"), 3000.0
    )
    pump_price_kw: float = declare(
        price(mark("Pump, by power"), mark("Of useful power."), "per kW"), 300.0
    )
    pump_efficiency: float = declare(
        Number(
            mark("Efficiency"),
            mark("Of pumps and motors, as the mean of the year."),
            units.PERCENT,
            0.01,
            1,
            column="pump_efficiency_percent",
        ),
        0.7,
    )
    heat_price_mwh: float = declare(
        price(mark("Heat"), mark("What it costs to make the heat that is lost."), "per MWh"), 60.0
    )
    electricity_price_mwh: float = declare(price(mark("Electricity"), "", "per MWh"), 200.0)
    pump_hours: float = declare(
        hours(mark("Pumping"), mark("A year's pump energy over the design's power.")), 2000.0
    )
    supply_loss_hours: float = declare(
        hours(mark("Supply's loss"), mark("A year's heat loss over the design's.")), HOURS_A_YEAR
    )
    return_loss_hours: float = declare(
        hours(mark("Return's loss"), mark("A year's heat loss over the design's.")), HOURS_A_YEAR
    )
    pumping: Pumping = declare(
        Choice(
            mark("Pump"),
            mark("Of the plant that holds the pressure: what of it is free, and what is paid."),
            {
                Pumping.PLANT: mark("As the plant is set"),
                Pumping.NEW: mark("New pump"),
                Pumping.EXISTING: mark("Existing pump"),
                Pumping.GIVEN: mark("Given connection Δp"),
            },
        ),
        Pumping.PLANT,
    )
    most_head_pa: float | None = declare(
        Number(
            mark("Head, at most"),
            mark("The pressure limits and the pumps' curves bound it too."),
            units.DIFFERENTIAL,
            0,
            MOST_PRESSURE_PA,
            column="most_head_bar",
            blank=mark("by the limits"),
        ),
        None,
    )
    keeps_series: bool = declare(
        Flag(mark("Keep series"), mark("Choose only the size, and not the insulation series.")),
        False,
    )
    never_widens: bool = declare(
        Flag(mark("Never wider"), mark("No pipe may be wider than the one that feeds it.")), False
    )
    is_quiet: bool = declare(
        Flag(
            mark("Quiet"),
            mark("Narrow pipes stay slower: 1 m/s, and 1 more for each 150 mm of bore."),
            column="quiet",
        ),
        False,
    )
    barred_sizes: str = declare(
        Text(mark("Without sizes"), mark("Sizes not to use, such as “DN 20; DN 350”.")), ""
    )

    @property
    def barred(self) -> list[str]:
        """A comma between digits is a decimal one."""
        return [size.strip() for size in re.split(r";|,(?!\d)", self.barred_sizes) if size.strip()]

    @property
    def pipe_rate(self) -> float:
        return fixed_charge_rate(self.interest, self.pipe_life_a, self.pipe_upkeep)

    @property
    def pump_rate(self) -> float:
        return fixed_charge_rate(self.interest, self.pump_life_a, self.pump_upkeep)

    @property
    def electricity_per_w(self) -> float:
        """A year's, for a watt of useful power."""
        return 1e-6 * self.electricity_price_mwh * self.pump_hours / self.pump_efficiency

    def money(self, per: str = "", decimals: int = 0) -> units.Quantity:
        return units.Quantity(
            self.currency + (per and f"/{per}"), decimals=decimals, is_grouped=True
        )
