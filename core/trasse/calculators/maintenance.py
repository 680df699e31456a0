"""The parts of pressure maintenance that need no network."""

from dataclasses import dataclass

from trasse.calculators.base import BORE, TEMPERATURE, Calculator, Outcome, figure, varied
from trasse.design.maintenance.draft import FIELDS
from trasse.model import units
from trasse.model.fields import Choice, Number, Record, declare
from trasse.model.pumping import MOST_PRESSURE_PA
from trasse.model.text import mark, tr
from trasse.model.units import ATMOSPHERE_PA, Quantity
from trasse.physics import cushions, expansion, water
from trasse.physics.cushions import Gas

_CONTENT = Number(mark("Content"), mark("Of the whole system."), units.VOLUME, 1e-4, 1e6)
_PRESSURE = Number("", "", units.PRESSURE, 1e4, MOST_PRESSURE_PA)


@dataclass(frozen=True)
class Change(Record):
    content_m3: float = declare(_CONTENT, 10.0)
    from_c: float = declare(varied(TEMPERATURE, mark("From")), 10.0)
    to_c: float = declare(varied(TEMPERATURE, mark("To")), 90.0)
    rise_pa: float = declare(
        Number(mark("Pressure rise"), "", units.DIFFERENTIAL, -4e6, 4e6, column="rise_bar"), 2e5
    )
    bore_m: float = declare(varied(BORE, mark("Typical bore")), 0.1071)
    wall_m: float = declare(
        Number(mark("Its wall"), "", units.BORE, 5e-4, 0.1, column="wall_mm"), 0.0036
    )


@dataclass(frozen=True)
class Expansion(Outcome):
    expansion_m3: float = figure(mark("Expansion of the water"), units.VOLUME)
    growth_m3_kg: float = figure(mark("For each tonne"), Quantity("l/t", -6), "growth_l_t")
    water_share: float = figure(mark("Water, by heat"), units.PERCENT, "water_percent")
    steel_share: float = figure(mark("Steel, by heat"), units.PERCENT, "steel_percent")
    squeezed_share: float = figure(mark("Water, by pressure"), units.PERCENT, "squeezed_percent")
    stretched_share: float = figure(mark("Steel, by pressure"), units.PERCENT, "stretched_percent")
    net_m3: float = figure(mark("With all four terms"), units.VOLUME)


def expand(given: Change) -> Expansion:
    growth_m3_kg = float(expansion.growth_m3_kg(given.from_c, given.to_c))
    share, mean_c = (
        growth_m3_kg * float(water.density_kg_m3(given.from_c)),
        (given.from_c + given.to_c) / 2,
    )
    others = (
        expansion.STEEL_PER_K * (given.to_c - given.from_c),
        given.rise_pa * float(expansion.water_yield_per_pa(mean_c)),
        given.rise_pa * float(expansion.wall_yield_per_pa(mean_c, given.bore_m / given.wall_m)),
    )
    return Expansion(
        given.content_m3 * share,
        growth_m3_kg,
        share,
        *others,
        given.content_m3 * (share - sum(others)),
    )


@dataclass(frozen=True)
class Cushion(Record):
    rule: str = declare(
        Choice(
            mark("Kind"),
            "",
            {"membrane": mark("Membrane vessel"), "cushion": mark("Nitrogen cushion")},
        ),
        "membrane",
    )
    expansion_m3: float = declare(varied(_CONTENT, mark("Expansion")), 0.35)
    content_m3: float = declare(
        varied(_CONTENT, _CONTENT.label, _CONTENT.help, applies=lambda c: c.rule == "membrane"),
        10.0,
    )
    residual_share: float = declare(
        varied(
            FIELDS["residual_share"], mark("Residual share"), applies=lambda c: c.rule == "cushion"
        ),
        0.2,
    )
    low_pa: float = declare(
        varied(_PRESSURE, mark("Lowest pressure"), mark("In the vessel."), column="low_bar"), 3e5
    )
    high_pa: float = declare(
        varied(_PRESSURE, mark("Highest pressure"), mark("In the vessel."), column="high_bar"), 5e5
    )

    def conflicts(self) -> dict[str, str]:
        if self.high_pa <= self.low_pa:
            return {"high_pa": tr("it must lie above the lowest pressure")}
        return {}


@dataclass(frozen=True)
class Vessel(Outcome):
    volume_m3: float = figure(mark("Least volume"), units.VOLUME)
    ratio: float = figure(mark("Pressure ratio π"), units.NUMBER)
    reserve_m3: float = figure(mark("Water reserve"), units.VOLUME)
    pre_charge_pa: float = figure(mark("Pre-charge"), units.GAUGE_PRESSURE, "pre_charge_barg")


def vessel(given: Cushion) -> Vessel:
    low_pa, high_pa = given.low_pa, given.high_pa
    if given.rule == "cushion":
        return Vessel(
            cushions.cushion_vessel_m3(given.expansion_m3, low_pa, high_pa, given.residual_share),
            low_pa / high_pa,
        )
    reserve_m3 = cushions.membrane_reserve_m3(given.content_m3)
    volume_m3 = cushions.cushion_vessel_m3(given.expansion_m3 + reserve_m3, low_pa, high_pa, 0.0)
    return Vessel(volume_m3, low_pa / high_pa, reserve_m3, low_pa - ATMOSPHERE_PA)


@dataclass(frozen=True)
class Restriction(Record):
    gas: str = declare(
        Choice(
            mark("Medium"),
            "",
            {"nitrogen": mark("Nitrogen"), "air": mark("Air"), "steam": mark("Saturated steam")},
        ),
        "nitrogen",
    )
    kv_m3_h: float = declare(Number("kv", "", units.KV, 1e-3, 1e5), 1.0)
    before_pa: float = declare(varied(_PRESSURE, mark("Before it"), column="before_bar"), 25e5)
    behind_pa: float = declare(varied(_PRESSURE, mark("Behind it"), column="behind_bar"), 11e5)
    temperature_c: float = declare(varied(TEMPERATURE, mark("Displaced water")), 50.0)

    def conflicts(self) -> dict[str, str]:
        if self.before_pa < self.behind_pa:
            return {"before_pa": tr("it must lie above the pressure behind")}
        return {}


@dataclass(frozen=True)
class GasFlow(Outcome):
    gas_kg_s: float = figure(mark("Gas or steam"), units.MASS_FLOW)
    water_kg_s: float = figure(mark("Water that it displaces"), units.MASS_FLOW)
    opening_m: float = figure(mark("Sharp outlet of this kv"), units.BORE, "opening_mm")


def gas_flow(given: Restriction) -> GasFlow:
    gas = Gas[given.gas.upper()]
    gas_kg_s = gas.flow_kg_s(given.kv_m3_h, given.before_pa, given.behind_pa)
    water_kg_s = (
        gas_kg_s
        * gas.volume_m3_kg(given.behind_pa)
        * float(water.density_kg_m3(given.temperature_c))
    )
    return GasFlow(gas_kg_s, water_kg_s, cushions.opening_m(given.kv_m3_h))


EXPANSION = Calculator(
    "expansion",
    mark("Expansion"),
    mark("By how much the water of a closed system swells or shrinks."),
    mark(
        "Glück 1985, eqs. 5.3-2 to -4, with IAPWS-IF97. Vessels are sized for the water's "
        "expansion alone; the other three terms are kept as a reserve."
    ),
    Change,
    expand,
)
VESSEL = Calculator(
    "vessel",
    mark("Expansion vessel"),
    mark("The closed vessel that takes up an expansion between two pressures."),
    mark(
        "An isothermal cushion (Glück 1985, eq. 5.4-3). A membrane vessel keeps a water reserve of "
        "0.5 % of the content and at least 3 l, in the form of EN 12828."
    ),
    Cushion,
    vessel,
)
GAS_FLOW = Calculator(
    "gas-flow",
    mark("Gas through a valve"),
    mark("What a reducer lets through when it fails open."),
    mark(
        "Glück 1985, Table 5.4-1 and eq. 5.4-67, for gas at 20 °C. These are rough rules; today "
        "see IEC 60534."
    ),
    Restriction,
    gas_flow,
)
