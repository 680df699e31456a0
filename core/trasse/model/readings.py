"""What meters have measured in one operating state, and how that state is calculated."""

from dataclasses import dataclass
from typing import Any

from trasse.model import units
from trasse.model.elements import GROUND_RANGE_C, MOST_FLOW_KG_S, WATER_RANGE_C
from trasse.model.fields import Choice, Flag, Number, Record, Text, declare
from trasse.model.pumping import MOST_PRESSURE_PA
from trasse.model.refs import Kind, Ref
from trasse.model.text import mark, tr

METERED_KINDS = (Kind.CONSUMER, Kind.PLANT, Kind.NODE)
_PRESSURES_PA = (1e3, MOST_PRESSURE_PA)


def _measured(
    label: str, quantity: units.Quantity, span: tuple[float, float], column: str = ""
) -> Any:
    blank = mark("not measured")
    return declare(Number(label, "", quantity, *span, column=column, blank=blank), None)


@dataclass(frozen=True, slots=True)
class Reading(Record):
    """Pressures are absolute, and hold at the height of the element's node."""

    kind: Kind = declare(Choice(mark("Kind"), "", {kind: kind.value for kind in METERED_KINDS}))
    element: str = declare(Text(mark("Element"), "", required=True))
    supply_c: float | None = _measured(mark("Supply"), units.TEMPERATURE, WATER_RANGE_C)
    return_c: float | None = _measured(mark("Return"), units.TEMPERATURE, WATER_RANGE_C)
    mass_flow_kg_s: float | None = _measured(mark("Flow"), units.MASS_FLOW, (0, MOST_FLOW_KG_S))
    heat_w: float | None = _measured(mark("Heat"), units.HEAT, (0, 1e10), "heat_kw")
    dp_pa: float | None = _measured(
        mark("Differential"), units.DIFFERENTIAL, (-MOST_PRESSURE_PA, MOST_PRESSURE_PA), "dp_bar"
    )
    supply_pressure_pa: float | None = _measured(
        mark("Supply pressure"), units.PRESSURE, _PRESSURES_PA, "supply_pressure_bar"
    )
    return_pressure_pa: float | None = _measured(
        mark("Return pressure"), units.PRESSURE, _PRESSURES_PA, "return_pressure_bar"
    )

    @property
    def ref(self) -> Ref:
        return Ref(self.kind, self.element)

    def conflicts(self) -> dict[str, str]:
        drawn = (name for name in ("mass_flow_kg_s", "heat_w") if getattr(self, name) is not None)
        cause = tr("a node has no flow and no heat; name the consumer or the plant")
        return dict.fromkeys(drawn, cause) if self.kind is Kind.NODE else {}


@dataclass(frozen=True, slots=True)
class ReadingSetup(Record):
    sets_state: bool = declare(
        Flag(
            mark("Loads from meters"),
            mark("Calculate with the metered loads and flows, and with what the plants did."),
        ),
        True,
    )
    load_case: str = declare(
        Text(mark("Otherwise as in"), mark("The load case that gives what no meter gives.")), ""
    )
    ambient_c: float | None = declare(
        Number(
            mark("Ground"),
            mark("When the meters were read, around trenches without a temperature of their own."),
            units.TEMPERATURE,
            *GROUND_RANGE_C,
            blank=mark("from project"),
        ),
        None,
    )
    by_series: bool = declare(
        Flag(mark("By pipe series"), mark("Fit a pair of factors to each series.")), False
    )
    accuracy_k: float = declare(
        Number(
            mark("Thermometers ±"),
            mark("Their standard uncertainty. A wider scatter of the readings counts instead."),
            units.SPREAD,
            0.001,
            10,
        ),
        0.5,
    )
    accuracy_pa: float = declare(
        Number(
            mark("Gauges ±"),
            mark("Their standard uncertainty. A wider scatter of the readings counts instead."),
            units.DIFFERENTIAL,
            1,
            2e5,
            column="accuracy_bar",
        ),
        0.02e5,
    )
