"""Load cases and routes: named ways to look at one network."""

from dataclasses import dataclass

from trasse.model import units
from trasse.model.elements import GROUND_RANGE_C, WATER_RANGE_C
from trasse.model.fields import Choice, Flag, Number, Record, Text, declare
from trasse.model.refs import Kind, Ref
from trasse.model.text import mark, tr

_NAME = Text(mark("Name"), "", required=True, longest=100)
_AS_DESIGNED = mark("as designed")


@dataclass(frozen=True, slots=True)
class ValveState(Record):
    """Of a shut-off valve in a load case."""

    valve: str = declare(Text(mark("Valve"), "", required=True))
    closed: bool = declare(Flag(mark("Closed"), ""))


@dataclass(frozen=True, slots=True)
class LoadCase(Record):
    """What differs from the design, which is the project as it is drawn."""

    name: str = declare(_NAME)
    load_factor: float = declare(
        Number(
            mark("Load"),
            mark("Of every consumer's load and set flow, and of what further plants feed."),
            units.PERCENT,
            0,
            5,
            column="load_percent",
        ),
        1.0,
    )
    supply_c: float | None = declare(
        Number(
            mark("Supply"),
            mark("At all plants."),
            units.TEMPERATURE,
            *WATER_RANGE_C,
            blank=_AS_DESIGNED,
        ),
        None,
    )
    return_c: float | None = declare(
        Number(
            mark("Return"),
            mark("At all consumers. Their flows follow from it, unless only a flow is given."),
            units.TEMPERATURE,
            *WATER_RANGE_C,
            blank=_AS_DESIGNED,
        ),
        None,
    )
    ambient_c: float | None = declare(
        Number(
            mark("Ground"),
            mark("Around trenches that have no temperature of their own."),
            units.TEMPERATURE,
            *GROUND_RANGE_C,
            blank=_AS_DESIGNED,
        ),
        None,
    )
    valves: tuple[ValveState, ...] = ()

    def conflicts(self) -> dict[str, str]:
        if self.supply_c and self.return_c and self.return_c >= self.supply_c:
            return {"return_c": tr("the return must be colder than the supply")}
        return {}


@dataclass(frozen=True, slots=True)
class Stop(Record):
    """An element that a route passes."""

    kind: Kind = declare(Choice(mark("Kind"), "", {kind: kind.value for kind in Kind}))
    element: str = declare(Text(mark("Element"), "", required=True))

    @property
    def ref(self) -> Ref:
        return Ref(self.kind, self.element)


@dataclass(frozen=True, slots=True)
class SavedRoute(Record):
    """It takes the shortest way from each stop to the next."""

    name: str = declare(_NAME)
    stops: tuple[Stop, ...] = ()
