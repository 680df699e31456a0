"""Values over time, as inputs of the simulation and of the year."""

from dataclasses import dataclass
from enum import Enum

from trasse.model.fields import Choice, Record, Text, declare
from trasse.model.text import mark

EVERY = "*"


class Course(Enum):
    """What a series gives. Its value is the kind of element and the column in series files."""

    OUTDOOR = "weather.outdoor_c"
    GROUND = "weather.ground_c"
    PLANT_SUPPLY = "plant.supply_c"
    PLANT_HEAT = "plant.heat_kw"
    PLANT_FLOW = "plant.mass_flow_kg_s"
    PLANT_LIMIT = "plant.max_heat_kw"
    HEAT = "consumer.heat_kw"
    LOAD = "consumer.load_percent"
    FLOW = "consumer.mass_flow_kg_s"
    RETURN = "consumer.return_c"
    SPREAD = "consumer.delta_t_k"
    BYPASS_FLOW = "bypass.mass_flow_kg_s"


@dataclass(frozen=True, slots=True)
class Series(Record):
    """`element` is an id, EVERY for each of its kind without a series of its own, and empty for the
    weather. `values` are in SI units and linear between the `time_s`, which never fall: a time that
    stands twice is a jump. They stay level before the first and after the last."""

    course: Course = declare(Choice(mark("Quantity"), "", {c: c.value for c in Course}))
    element: str = declare(Text(mark("Element"), ""), "")
    time_s: tuple[float, ...] = ()
    values: tuple[float, ...] = ()
