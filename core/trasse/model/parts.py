"""What a trench is built of. A trench holds its rows itself, so a project needs no catalogue."""

from dataclasses import dataclass
from enum import Enum

from trasse.model import units
from trasse.model.fields import Choice, Number, Record, Text, declare
from trasse.model.text import mark, tr

BORE_RANGE_M = (0.002, 5.0)
ROUGHNESS_RANGE_M = (0.0, 0.02)
U_RANGE_W_PER_M_K = (0.0, 100.0)


@dataclass(frozen=True, slots=True)
class PipeType(Record):
    """One size of one catalogue series."""

    series: str = declare(
        Text(mark("Series"), mark("Sizing keeps a trench within its series."), required=True)
    )
    size: str = declare(Text(mark("Size"), mark("The nominal size."), required=True))
    inner_diameter_m: float = declare(
        Number(mark("Bore"), "", units.BORE, *BORE_RANGE_M, column="inner_diameter_mm")
    )
    roughness_m: float = declare(
        Number(mark("Roughness"), "", units.BORE, *ROUGHNESS_RANGE_M, column="roughness_mm")
    )
    u_w_per_m_k: float = declare(
        Number(mark("Heat loss"), mark("Of one pipe."), units.CONDUCTANCE, *U_RANGE_W_PER_M_K)
    )
    rating_pa: float = declare(
        Number(mark("Rating"), "", units.GAUGE_PRESSURE, 1e5, 1e7, column="rating_barg"), 25e5
    )
    max_temperature_c: float = declare(
        Number(mark("Highest temperature"), "", units.TEMPERATURE, 1, 500), 200.0
    )
    source: str = declare(Text(mark("Source"), mark("Where the figures come from.")), "")

    @property
    def name(self) -> str:
        return f"{self.size}, {self.series}"

    def conflicts(self) -> dict[str, str]:
        return roughness_conflict(self.roughness_m, self.inner_diameter_m)


def roughness_conflict(roughness_m: float, bore_m: float) -> dict[str, str]:
    if roughness_m < bore_m / 2:
        return {}
    return {
        "roughness_m": tr(
            "a roughness of {roughness:g} mm closes a bore of {bore:g} mm "
            "(allowed: 0 to below {half:g} mm)",
            roughness=roughness_m * 1e3,
            bore=bore_m * 1e3,
            half=bore_m * 500,
        )
    }


class Side(Enum):
    BOTH = "both"
    SUPPLY = "supply"
    RETURN = "return"


class LossLaw(Enum):
    ZETA = "zeta"
    KV = "kv"


@dataclass(frozen=True, slots=True)
class Fitting(Record):
    """Equal fittings on one trench. `count` is per pipe: on both sides there are twice as many."""

    name: str = declare(Text(mark("Name"), mark("As it appears in lists."), required=True))
    law: LossLaw = declare(
        Choice(
            mark("Given by"),
            mark("How the fitting's loss is described."),
            {LossLaw.ZETA: mark("Loss coefficient ζ"), LossLaw.KV: mark("Flow coefficient kv")},
        ),
        LossLaw.ZETA,
    )
    zeta: float = declare(
        Number(
            mark("Loss coefficient ζ"),
            mark("Of one fitting, referred to the velocity in the trench's pipe."),
            units.NUMBER,
            0,
            1e6,
            applies=lambda fitting: fitting.law is LossLaw.ZETA,
        ),
        1.0,
    )
    kv_m3_h: float = declare(
        Number(
            mark("Flow coefficient kv"),
            mark("The flow of cold water at a loss of 1 bar, from the maker's data sheet."),
            units.KV,
            0.01,
            1e6,
            applies=lambda fitting: fitting.law is LossLaw.KV,
        ),
        25.0,
    )
    count: int = declare(
        Number(
            mark("Count per pipe"), mark("How many sit in each pipe."), units.COUNT, 1, 9999, True
        ),
        1,
    )
    side: Side = declare(
        Choice(
            mark("Fitted in"),
            mark("The pipes of the trench that carry the fitting."),
            {
                Side.BOTH: mark("Supply and return"),
                Side.SUPPLY: mark("Supply"),
                Side.RETURN: mark("Return"),
            },
        ),
        Side.BOTH,
    )
    source: str = declare(Text(mark("Source"), mark("Where the figure comes from.")), "")
