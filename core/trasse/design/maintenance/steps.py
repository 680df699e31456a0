"""The steps of the study, and the inputs that belong to each."""

from enum import Enum
from itertools import accumulate

from trasse.design.maintenance.draft import FIELDS
from trasse.model.text import mark, tr


class Step(Enum):
    """Each has the fields from the one that it names up to the next step's."""

    WATER = ("cold_c", mark("Water"), mark("What the network holds, and how far it expands."))
    FLOWS = ("leakage_l_t_d", mark("Flows"), mark("How fast water must be fed in and let out."))
    STANDSTILL = (
        "outage_h",
        mark("Cooling"),
        mark("A power cut, mild weather, and a planned cool-down."),
    )
    SYSTEM = ("system", mark("System"), mark("Click a row of the comparison to choose."))
    VESSELS = ("residual_share", mark("Vessels"), mark("Their volumes, levels and pressures."))
    DEVICES = (
        "valve_m3_h",
        mark("Pumps, valves"),
        mark("Type what you choose in place of the least that is needed."),
    )
    SAFETY = (
        "set_pa",
        mark("Safety valves"),
        mark("Their settings, and the flows that they must pass."),
    )
    TRIP = (
        "supply_gas_m3",
        mark("Pump trip"),
        mark("Where the pressure settles before the system can act."),
    )

    def __init__(self, first: str, title: str, purpose: str) -> None:
        self.first, self._title, self.purpose = first, title, purpose

    @property
    def title(self) -> str:
        return tr(self._title)

    @property
    def names(self) -> list[str]:
        return [name for name, step in _STEP_OF.items() if step is self]


def _by_field() -> dict[str, Step]:
    firsts = {step.first: step for step in Step}
    steps = accumulate(FIELDS, lambda step, name: firsts.get(name, step), initial=Step.SYSTEM)
    return dict(zip(FIELDS, list(steps)[1:], strict=True)) | {"station_swing_pa": Step.SYSTEM}


_STEP_OF = _by_field()


def step_of(name: str) -> Step:
    return _STEP_OF[name]
