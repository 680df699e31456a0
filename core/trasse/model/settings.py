"""What holds for the whole project."""

from dataclasses import dataclass
from enum import Enum

from trasse.model import units
from trasse.model.elements import GROUND_RANGE_C
from trasse.model.fields import Choice, Flag, Number, Record, Text, declare
from trasse.model.text import mark


class Junctions(Enum):
    NONE = "none"
    FLAT = "flat"
    FLOW = "flow"


@dataclass(frozen=True, slots=True)
class Settings(Record):
    title: str = declare(Text(mark("Title"), mark("Printed in the title block.")), "")
    client: str = declare(Text(mark("Client"), mark("Printed in the title block.")), "")
    planner: str = declare(Text(mark("Planner"), mark("Printed in the title block.")), "")
    ambient_c: float = declare(
        Number(
            mark("Ground"),
            mark("The temperature around trenches that have none of their own."),
            units.TEMPERATURE,
            *GROUND_RANGE_C,
        ),
        10.0,
    )
    max_gradient_pa_m: float | None = declare(
        Number(
            mark("Gradient limit"),
            mark("The highest friction loss per metre of pipe, for findings and sizing."),
            units.GRADIENT,
            1,
            1e5,
            blank=mark("no limit"),
        ),
        150.0,
    )
    max_velocity_m_s: float = declare(
        Number(
            mark("Velocity limit"),
            mark("The highest velocity, for findings and sizing."),
            units.VELOCITY,
            0.05,
            20,
        ),
        2.5,
    )
    rating_pa: float = declare(
        Number(
            mark("Pressure rating"),
            mark("The network's PN. A pipe with a lower rating keeps its own."),
            units.GAUGE_PRESSURE,
            1e5,
            1e7,
            column="rating_barg",
        ),
        16e5,
    )
    fitting_share: float = declare(
        Number(
            mark("Share of fittings"),
            mark("The guessed share of fittings in the whole loss, for sizing by pressure."),
            units.NUMBER,
            0,
            0.9,
        ),
        0.15,
    )
    series: str = declare(
        Text(
            mark("Pipe series"),
            mark("For new trenches, and for sizing those that have no catalogue pipe."),
            required=True,
        ),
        "EN 253 steel, series 2",
    )
    junctions: Junctions = declare(
        Choice(
            mark("Junction losses"),
            mark("At tees and crosses, as recognised from the drawing and the flows."),
            {
                Junctions.NONE: mark("None"),
                Junctions.FLAT: mark("Flat values"),
                Junctions.FLOW: mark("Flow-dependent"),
            },
        ),
        Junctions.NONE,
    )
    bend_radius_ratio: float | None = declare(
        Number(
            mark("Drawn bends r/d"),
            mark("With a radius, each corner of the drawing counts as a smooth bend."),
            units.NUMBER,
            1,
            4,
            blank=mark("no loss"),
        ),
        None,
    )
    drawn_reducers: bool = declare(
        Flag(mark("Drawn reducers"), mark("Count a reducer wherever a line changes its bore.")),
        False,
    )
    valve_series: str = declare(
        Text(mark("Valve series"), mark("From which balancing chooses the kvs."), required=True),
        "Standard kvs steps",
    )
    npsh_margin_m: float = declare(
        Number(mark("NPSH margin"), mark("On top of what a pump requires."), units.HEAD, 0, 20), 0.5
    )
