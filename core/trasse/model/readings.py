"""What meters have measured."""

from dataclasses import dataclass
from typing import Any

from trasse.model import units
from trasse.model.fields import Choice, Number, Record, Text, declare
from trasse.model.refs import Kind, Ref
from trasse.model.text import mark

_KINDS = (Kind.CONSUMER, Kind.PLANT, Kind.NODE)


def _measured(
    label: str, quantity: units.Quantity, low: float, high: float, column: str = ""
) -> Any:
    blank = mark("not measured")
    return declare(Number(label, "", quantity, low, high, column=column, blank=blank), None)


@dataclass(frozen=True, slots=True)
class Reading(Record):
    kind: Kind = declare(Choice(mark("Kind"), "", {kind: kind.value for kind in _KINDS}))
    element: str = declare(Text(mark("Element"), "", required=True))
    supply_c: float | None = _measured(mark("Supply"), units.TEMPERATURE, 0, 200)

    @property
    def ref(self) -> Ref:
        return Ref(self.kind, self.element)
