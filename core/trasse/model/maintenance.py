"""How the pressure of a plant or an exchanger station is maintained."""

from dataclasses import dataclass

from trasse.model import units
from trasse.model.fields import Number, Record, declare
from trasse.model.text import mark


@dataclass(frozen=True, slots=True)
class Maintenance(Record):
    """A blank field follows the network, so that it cannot go stale."""

    cold_c: float = declare(
        Number(
            mark("Cold fill"), mark("The coldest that the water gets."), units.TEMPERATURE, 4, 100
        ),
        10.0,
    )
    supply_c: float | None = declare(
        Number(mark("Hottest supply"), "", units.TEMPERATURE, 4, 200, blank=mark("from network")),
        None,
    )
