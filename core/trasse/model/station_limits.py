"""What a consumer's station and building allow at their connection."""

from dataclasses import dataclass
from enum import Enum
from typing import Any

from trasse.model import units
from trasse.model.fields import Choice, Flag, Number, Record, declare
from trasse.model.pumping import MOST_PRESSURE_PA
from trasse.model.text import mark, tr

RATING_RANGE_PA = (1e5, 1e7)
LIMIT_NAMES = (
    "supply_min_pa",
    "supply_max_pa",
    "return_min_pa",
    "return_max_pa",
    "rest_min_pa",
    "rest_max_pa",
)


class Connection(Enum):
    TYPED = "typed"
    INDIRECT = "indirect"
    DIRECT = "direct"
    MIXING = "mixing"


class BuildingPump(Enum):
    NONE = "none"
    RETURN = "return"
    SUPPLY = "supply"


class Regulators(Enum):
    NONE = "none"
    REDUCER = "reducer"
    BOTH = "both"
    TIGHT = "tight"


def _is_derived(station: Any) -> bool:
    return station.connection is not Connection.TYPED


def _is_indirect(station: Any) -> bool:
    return station.connection is Connection.INDIRECT


def _is_direct(station: Any) -> bool:
    return station.connection in (Connection.DIRECT, Connection.MIXING)


def _mixes(station: Any) -> bool:
    return station.connection is Connection.MIXING


def _has_pump(station: Any) -> bool:
    return _mixes(station) and station.pump is not BuildingPump.NONE


def _is_regulated(station: Any) -> bool:
    return _is_direct(station) and station.regulators is not Regulators.NONE


def _height(label: str, help: str, applies: Any, blank: str = "") -> Number:
    return Number(label, help, units.LENGTH, 0, 1000, applies=applies, blank=blank)


def _difference(label: str, help: str, column: str, applies: Any) -> Number:
    return Number(label, help, units.DIFFERENTIAL, 0, 4e6, column=column, applies=applies)


def _typed(label: str, column: str) -> Any:
    help = mark("At the connection, with all margins. A typed value replaces the derived one.")
    blank = mark("derived")
    return declare(
        Number(label, help, units.PRESSURE, 0, MOST_PRESSURE_PA, column=column, blank=blank), None
    )


@dataclass(frozen=True, slots=True)
class StationLimits(Record):
    """Heights count from the consumer's node."""

    connection: Connection = declare(
        Choice(
            mark("Connection"),
            mark("A direct connection puts the network's pressure on the whole building."),
            {
                Connection.TYPED: mark("Typed limits only"),
                Connection.INDIRECT: mark("Indirect"),
                Connection.DIRECT: mark("Direct"),
                Connection.MIXING: mark("Direct with mixing"),
            },
        ),
        Connection.TYPED,
    )
    station_rating_pa: float | None = declare(
        Number(
            mark("Station rating"),
            mark("The PN of the exchanger's primary side."),
            units.GAUGE_PRESSURE,
            *RATING_RANGE_PA,
            column="station_rating_barg",
            blank=mark("as the network"),
            applies=_is_indirect,
        ),
        None,
    )
    station_height_m: float = declare(
        _height(mark("Station height"), mark("The top of its primary side."), _is_indirect), 2.0
    )
    building_rating_pa: float = declare(
        Number(
            mark("Building rating"),
            mark("The PN of the weakest part of the heating system."),
            units.GAUGE_PRESSURE,
            *RATING_RANGE_PA,
            column="building_rating_barg",
            applies=_is_direct,
        ),
        6e5,
    )
    building_height_m: float = declare(
        _height(mark("Building height"), mark("The top of its supply pipes."), _is_direct), 10.0
    )
    return_height_m: float | None = declare(
        _height(
            mark("Top of return"),
            mark("The top of the building's return pipes."),
            _is_direct,
            mark("as the supply"),
        ),
        None,
    )
    depth_m: float = declare(
        _height(mark("Depth"), mark("Of the lowest part, below the connection."), _is_derived), 0.0
    )
    building_supply_c: float = declare(
        Number(
            mark("Building supply"),
            mark("After mixing."),
            units.TEMPERATURE,
            1,
            195,
            applies=_mixes,
        ),
        70.0,
    )
    hottest_return_c: float | None = declare(
        Number(
            mark("Hottest return"),
            mark("In a one-pipe system it can reach the supply's temperature and tolerance."),
            units.TEMPERATURE,
            1,
            200,
            blank=mark("as calculated"),
            applies=_is_derived,
        ),
        None,
    )
    pump: BuildingPump = declare(
        Choice(
            mark("Building pump"),
            "",
            {
                BuildingPump.NONE: mark("None (jet pump)"),
                BuildingPump.RETURN: mark("In the return"),
                BuildingPump.SUPPLY: mark("In the supply"),
            },
            applies=_mixes,
        ),
        BuildingPump.SUPPLY,
    )
    shut_off_pa: float = declare(
        _difference(
            mark("Its shut-off head"), mark("Against closed valves."), "shut_off_bar", _has_pump
        ),
        0.5e5,
    )
    through_return: bool = declare(
        Flag(
            mark("Held by return"),
            mark("The return imposes the building's pressure, or an overflow valve feeds it."),
            applies=_mixes,
        ),
        False,
    )
    circuit_loss_pa: float = declare(
        _difference(
            mark("Circuit loss"),
            mark("Of the building's circuit, or of the exchanger's primary side."),
            "circuit_loss_bar",
            _is_derived,
        ),
        0.2e5,
    )
    supply_loss_pa: float = declare(
        _difference(
            mark("Loss in supply"),
            mark("Of the station's supply side, without a pressure regulator."),
            "supply_loss_bar",
            _is_derived,
        ),
        0.05e5,
    )
    return_loss_pa: float = declare(
        _difference(
            mark("Loss in return"),
            mark("Of the station's return side, without a pressure regulator."),
            "return_loss_bar",
            _is_derived,
        ),
        0.25e5,
    )
    regulators: Regulators = declare(
        Choice(
            mark("Regulators"),
            mark("Only two regulators that close tight keep the rest pressure out."),
            {
                Regulators.NONE: mark("None"),
                Regulators.REDUCER: mark("Supply reducer"),
                Regulators.BOTH: mark("Reducer and sustainer"),
                Regulators.TIGHT: mark("Both, closing tight"),
            },
            applies=_is_direct,
        ),
        Regulators.NONE,
    )
    regulator_loss_pa: float = declare(
        _difference(
            mark("Their open loss"),
            mark("Of each, wide open."),
            "regulator_loss_bar",
            _is_regulated,
        ),
        0.5e5,
    )
    reducer_holds_pa: float = declare(
        _difference(
            mark("Reducer holds"),
            mark("The largest difference against which it closes."),
            "reducer_holds_bar",
            _is_regulated,
        ),
        5e5,
    )
    supply_min_pa: float | None = _typed(mark("Supply minimum"), "supply_min_bar")
    supply_max_pa: float | None = _typed(mark("Supply maximum"), "supply_max_bar")
    return_min_pa: float | None = _typed(mark("Return minimum"), "return_min_bar")
    return_max_pa: float | None = _typed(mark("Return maximum"), "return_max_bar")
    rest_min_pa: float | None = _typed(mark("Rest minimum"), "rest_min_bar")
    rest_max_pa: float | None = _typed(mark("Rest maximum"), "rest_max_bar")

    is_direct = property(_is_direct)
    has_pump = property(_has_pump)
    is_regulated = property(_is_regulated)

    def conflicts(self) -> dict[str, str]:
        for lower, upper in zip(LIMIT_NAMES[::2], LIMIT_NAMES[1::2], strict=True):
            low, high = getattr(self, lower), getattr(self, upper)
            if low is not None and high is not None and low > high:
                return {upper: tr("the maximum lies below the minimum")}
        return {}
