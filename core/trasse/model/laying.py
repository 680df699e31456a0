"""How a trench is laid. Nothing here depends on its size or length, so it outlasts both."""

from dataclasses import dataclass
from enum import Enum
from typing import Any

from trasse.model import units
from trasse.model.fields import Choice, Flag, Number, Record, declare
from trasse.model.text import mark, tr


class Placement(Enum):
    CATALOGUE = "catalogue"
    PAIR = "pair"
    TWIN = "twin"
    APART = "apart"
    OVERHEAD = "overhead"
    BUILDING = "building"
    DUCT = "duct"

    @property
    def is_buried(self) -> bool:
        return self in (Placement.PAIR, Placement.TWIN, Placement.APART)

    @property
    def is_in_air(self) -> bool:
        return self in (Placement.OVERHEAD, Placement.BUILDING, Placement.DUCT)


PLACEMENTS = {
    Placement.CATALOGUE: mark("As the catalogue"),
    Placement.PAIR: mark("Buried pair"),
    Placement.TWIN: mark("Buried twin pipe"),
    Placement.APART: mark("Buried, far apart"),
    Placement.OVERHEAD: mark("Overhead"),
    Placement.BUILDING: mark("In a building"),
    Placement.DUCT: mark("In a duct"),
}


class WallMaterial(Enum):
    AUTOMATIC = "automatic"
    STEEL = "steel"
    PEX = "pe-x"
    COPPER = "copper"


WALL_MATERIALS = {
    WallMaterial.STEEL: mark("Steel"),
    WallMaterial.PEX: mark("PE-X"),
    WallMaterial.COPPER: mark("Copper"),
}
_FROM_PIPE = mark("from pipe")


def _is_laid(laying: Any) -> bool:
    return laying.placement is not Placement.CATALOGUE


def _is_buried(laying: Any) -> bool:
    return bool(laying.placement.is_buried)


def _is_in_air(laying: Any) -> bool:
    return bool(laying.placement.is_in_air)


def _layer(label: str, help: str, most_m: float, column: str, applies: Any = _is_laid) -> Number:
    return Number(
        label, help, units.BORE, 0, most_m, column=column, blank=_FROM_PIPE, applies=applies
    )


def _per_100_m(label: str) -> Number:
    text = mark("In one pipe. Each loses as much heat as some metres of insulated pipe.")
    return Number(label, text, units.PER_100_M, 0, 100, applies=_is_in_air)


@dataclass(frozen=True, slots=True)
class Laying(Record):
    """A twin pipe of the catalogue stays one wherever it is laid."""

    placement: Placement = declare(
        Choice(mark("Laying"), mark("Where the two pipes lie."), PLACEMENTS), Placement.CATALOGUE
    )
    cover_m: float = declare(
        Number(
            mark("Cover"),
            mark("From the surface down to the top of the casing."),
            units.DEPTH,
            0.1,
            30,
            applies=_is_buried,
        ),
        0.8,
    )
    clearance_m: float = declare(
        Number(
            mark("Clearance"),
            mark("Between the two casings."),
            units.DEPTH,
            0,
            20,
            applies=lambda laying: laying.placement is Placement.PAIR,
        ),
        0.15,
    )
    soil_w_m_k: float = declare(
        Number(
            mark("Soil λ"),
            mark("About 1.0 for dry sand, 1.6 for moist soil and 2.4 for wet soil."),
            units.CONDUCTANCE,
            0.1,
            5,
            applies=_is_buried,
        ),
        1.6,
    )
    groundwater_m: float | None = declare(
        Number(
            mark("Groundwater at"),
            mark("Its depth below the surface. It flows, and so keeps its temperature."),
            units.DEPTH,
            0.2,
            100,
            blank=mark("none"),
            applies=_is_buried,
        ),
        None,
    )
    groundwater_c: float = declare(
        Number(
            mark("Groundwater"),
            mark("With groundwater, the trench's ground temperature is that above the surface."),
            units.TEMPERATURE,
            0,
            40,
            applies=lambda laying: _is_buried(laying) and laying.groundwater_m is not None,
        ),
        10.0,
    )
    air_c: float | None = declare(
        Number(
            mark("Air"),
            mark(
                "Leave it empty to take the outdoor temperature overhead, the room's in a "
                "building, and the ground's in a duct."
            ),
            units.TEMPERATURE,
            -60,
            100,
            blank=mark("from project"),
            applies=_is_in_air,
        ),
        None,
    )
    wind_m_s: float | None = declare(
        Number(
            mark("Wind"),
            mark("Across the pipes. It gives the surface film, unless that is typed."),
            units.VELOCITY,
            0.5,
            50,
            blank=mark("usual"),
            applies=lambda one: one.placement is Placement.OVERHEAD and one.film_w_m2_k is None,
        ),
        None,
    )
    film_w_m2_k: float | None = declare(
        Number(
            mark("Surface film"),
            mark("Empty: 14.6 on the ground, 23.2 overhead, and 9.7 in buildings and ducts."),
            units.FILM,
            1,
            1e6,
            blank=mark("usual"),
            applies=_is_laid,
        ),
        None,
    )
    support_share: float = declare(
        Number(
            mark("Supports"),
            mark("As extra length: 10 to 15 % for hangers, 20 % for sliding supports."),
            units.PERCENT,
            0,
            2,
            column="supports_percent",
            applies=_is_in_air,
        ),
        0.15,
    )
    valves_per_100_m: float = declare(_per_100_m(mark("Flanged valves")), 0.0)
    flanges_per_100_m: float = declare(_per_100_m(mark("Flange pairs")), 0.0)
    bare_fittings: bool = declare(
        Flag(
            mark("Bare fittings"),
            mark("Otherwise three quarters of each valve and flange are insulated."),
            applies=lambda one: (
                _is_in_air(one) and one.valves_per_100_m + one.flanges_per_100_m > 0
            ),
        ),
        False,
    )
    insulation_m: float | None = declare(
        _layer(
            mark("Insulation"),
            mark("Its thickness; in a twin pipe, where it is thinnest. 0 for a bare pipe."),
            1,
            "insulation_mm",
        ),
        None,
    )
    insulation_w_m_k: float | None = declare(
        Number(
            mark("Insulation λ"),
            mark("At its mean temperature: 0.027 for new PUR, 0.043 to 0.054 for mineral wool."),
            units.CONDUCTANCE,
            0.001,
            2,
            blank=_FROM_PIPE,
            applies=_is_laid,
        ),
        None,
    )
    casing_wall_m: float | None = declare(
        _layer(mark("Casing wall"), mark("Of PE. 0 for sheet metal."), 0.05, "casing_wall_mm"), None
    )
    wall_m: float | None = declare(
        _layer(mark("Pipe wall"), mark("It stores heat. 0 for none."), 0.2, "wall_mm", None), None
    )
    wall_material: WallMaterial = declare(
        Choice(
            mark("Pipe material"),
            mark("Of the pipe that carries the water."),
            {WallMaterial.AUTOMATIC: mark("As the pipe"), **WALL_MATERIALS},
        ),
        WallMaterial.AUTOMATIC,
    )
    loss_factor: float = declare(
        Number(
            mark("Factor on u"),
            mark("For aged or wet insulation, and for joints."),
            units.NUMBER,
            0.01,
            100,
            applies=_is_laid,
        ),
        1.0,
    )

    def conflicts(self) -> dict[str, str]:
        if self.placement.is_buried and (self.groundwater_m or 1e3) <= self.cover_m:
            text = mark("it must lie below the pipes, whose cover is {cover:g} m")
            return {"groundwater_m": tr(text, cover=self.cover_m)}
        return {}
