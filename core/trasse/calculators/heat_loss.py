"""The heat loss of pipes in air and in the soil, and their cooling at standstill."""

import math
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

import numpy as np

from trasse.calculators.base import (
    BORE,
    LENGTH,
    MASS_FLOW,
    TEMPERATURE,
    Calculator,
    Outcome,
    figure,
    outside,
    refusal,
    varied,
)
from trasse.catalogue.sections import MATERIALS, section_of
from trasse.design.laying import standstill
from trasse.model import units
from trasse.model.fields import Choice, Number, Record, declare, fields_of
from trasse.model.laying import WALL_MATERIALS, Laying, Placement, WallMaterial
from trasse.model.text import mark, tr
from trasse.physics import heat_loss, water
from trasse.physics.heat_loss import Section
from trasse.physics.soil import SURFACE_FILM_W_M2_K, Soil
from trasse.steady.laying import around_c, lay
from trasse.steady.results import Result

_AROUND = Number(mark("Ambient"), "", units.TEMPERATURE, -60, 100)
_USUAL = mark("usual")
_ROUNDS = 30


def _of_laying(name: str, **changes: Any) -> Any:
    return replace(fields_of(Laying)[name], **{"applies": None} | changes)


def _metres(label: str, help: str, low: float, high: float, **more: Any) -> Number:
    return Number(label, help, units.DEPTH, low, high, **more)


@dataclass(frozen=True)
class _Pipe(Record):
    bore_m: float = declare(BORE, 0.1071)
    wall_m: float | None = declare(_of_laying("wall_m", blank=_USUAL, help=""), None)
    wall_material: WallMaterial = declare(
        Choice(mark("Pipe material"), "", WALL_MATERIALS), WallMaterial.STEEL
    )

    def laying(self, placement: Placement, **values: Any) -> Laying:
        return Laying(placement, wall_m=self.wall_m, wall_material=self.wall_material, **values)


class Insulant(Enum):
    TYPED = "typed"
    WOOL = "mineral-wool"
    WORN_WOOL = "worn-mineral-wool"


_WOOL_C = (0.0, 50.0, 100.0, 150.0)
_WOOL_W_M_K = {
    Insulant.WOOL: (0.038, 0.043, 0.051, 0.061),
    Insulant.WORN_WOOL: (0.048, 0.054, 0.064, 0.076),
}


@dataclass(frozen=True)
class InAir(_Pipe):
    insulation_m: float = declare(_of_laying("insulation_m", blank="", help=""), 0.06)
    insulant: Insulant = declare(
        Choice(
            mark("Insulant"),
            mark("Mineral wool is taken at its mean temperature."),
            {
                Insulant.TYPED: mark("By its λ"),
                Insulant.WOOL: mark("Mineral wool, new"),
                Insulant.WORN_WOOL: mark("Mineral wool, worn"),
            },
        ),
        Insulant.WOOL,
    )
    insulation_w_m_k: float = declare(
        _of_laying("insulation_w_m_k", blank="", applies=lambda g: g.insulant is Insulant.TYPED),
        0.04,
    )
    casing_wall_m: float = declare(_of_laying("casing_wall_m", blank=""), 0.0)
    temperature_c: float = declare(TEMPERATURE, 90.0)
    air_c: float = declare(varied(_AROUND, mark("Air")), -12.0)
    placement: Placement = declare(
        Choice(
            mark("Place"),
            "",
            {Placement.OVERHEAD: mark("Outdoors"), Placement.BUILDING: mark("In still air")},
        ),
        Placement.OVERHEAD,
    )
    wind_m_s: float | None = declare(fields_of(Laying)["wind_m_s"], None)
    film_w_m2_k: float | None = declare(
        _of_laying(
            "film_w_m2_k",
            help=mark(
                "Empty: 23.2 or by the wind outdoors; in still air, by the surface's warmth."
            ),
        ),
        None,
    )
    support_share: float = declare(_of_laying("support_share"), 0.15)
    valves_per_100_m: float = declare(_of_laying("valves_per_100_m"), 0.0)
    flanges_per_100_m: float = declare(_of_laying("flanges_per_100_m"), 0.0)
    bare_fittings: bool = declare(fields_of(Laying)["bare_fittings"], False)
    length_m: float = declare(LENGTH, 100.0)
    mass_flow_kg_s: float = declare(MASS_FLOW, 5.0)


@dataclass(frozen=True)
class LostToAir(Outcome):
    u_w_per_m_k: float = figure(mark("Heat loss u"), units.CONDUCTANCE)
    loss_w_m: float = figure(mark("At the inlet"), units.LINE_LOSS)
    surface_c: float = figure(mark("Surface"), units.TEMPERATURE)
    film_w_m2_k: float = figure(mark("Surface film"), units.FILM)
    insulation_w_m_k: float = figure(mark("Insulation λ"), units.CONDUCTANCE)
    extra_m: float = figure(mark("Extra length"), units.LENGTH)
    outlet_c: float = figure(mark("Outlet"), units.TEMPERATURE)
    heat_w: float = figure(mark("Heat loss"), units.HEAT_LOSS, "heat_kw")


def pipe_in_air(given: InAir) -> LostToAir:
    """The surface's temperature, its film and the wool's conductivity settle in rounds."""
    shared = fields_of(InAir).keys() & fields_of(Laying).keys()
    laying = Laying(**{name: getattr(given, name) for name in shared})
    excess_k, surface_k = given.temperature_c - given.air_c, 0.0
    for _ in range(_ROUNDS):
        if wool := _WOOL_W_M_K.get(given.insulant):
            mean_c = given.air_c + (excess_k + surface_k) / 2
            laying = replace(laying, insulation_w_m_k=float(np.interp(mean_c, _WOOL_C, wool)))
        if given.placement is Placement.BUILDING and given.film_w_m2_k is None:
            laying = replace(laying, film_w_m2_k=heat_loss.still_film_w_m2_k(surface_k))
        laid = lay(None, given.bore_m, laying)
        film_m_k_w = 1 / (math.pi * laid.section.casing_m * laid.film_w_m2_k)
        surface_k = excess_k * film_m_k_w / laid.alike_m_k_w
    mean_c, per_flow = given.temperature_c, laid.u_w_per_m_k * given.length_m / given.mass_flow_kg_s
    for _ in range(3):
        capacity = float(np.diff(water.enthalpy_j_kg([mean_c - 0.5, mean_c + 0.5]))[0])
        drop_k = -excess_k * math.expm1(-per_flow / capacity)
        mean_c = given.temperature_c - drop_k / 2
    remarks = {"air_c": tr("The water would freeze.") * (drop_k > given.temperature_c)}
    if given.wind_m_s and fields_of(InAir)["wind_m_s"].counts_for(given):
        swept = given.wind_m_s * laid.section.casing_m
        remarks["wind_m_s"] = outside(tr("Wind times diameter"), swept, 0.054, 5.4, tr("the film"))
    return LostToAir(
        *(laid.u_w_per_m_k, laid.u_w_per_m_k * excess_k, given.air_c + surface_k),
        *(laid.film_w_m2_k, laid.section.insulation_w_m_k, laid.extra_share * given.length_m),
        *(given.temperature_c - drop_k, given.mass_flow_kg_s * capacity * drop_k),
        remarks=remarks,
    )


def _is_pair(given: Any) -> bool:
    return bool(given.placement is Placement.PAIR)


@dataclass(frozen=True)
class Buried(_Pipe):
    placement: Placement = declare(
        Choice(
            mark("Pipes"),
            "",
            {Placement.PAIR: mark("Supply and return"), Placement.APART: mark("One alone")},
        ),
        Placement.PAIR,
    )
    insulation_m: float | None = declare(
        _of_laying("insulation_m", blank=_USUAL, help=mark("Up to the soil.")), None
    )
    insulation_w_m_k: float = declare(_of_laying("insulation_w_m_k", blank=""), 0.027)
    return_bore_m: float | None = declare(
        varied(
            BORE,
            mark("Return's bore"),
            column="return_bore_mm",
            blank=mark("the same"),
            applies=_is_pair,
        ),
        None,
    )
    return_insulation_m: float | None = declare(
        varied(
            fields_of(Laying)["insulation_m"],
            mark("Its insulation"),
            column="return_insulation_mm",
            blank=mark("the same"),
            applies=_is_pair,
        ),
        None,
    )
    axis_m: float = declare(_metres(mark("Depth of axis"), "", 0.1, 30), 1.0)
    spacing_m: float = declare(
        _metres(mark("Spacing"), mark("Of the axes."), 0.01, 30, applies=_is_pair), 0.4
    )
    supply_c: float = declare(varied(TEMPERATURE, mark("Supply")), 80.0)
    return_c: float = declare(varied(TEMPERATURE, mark("Return"), applies=_is_pair), 50.0)
    ground_c: float = declare(
        varied(_AROUND, mark("Ground"), mark("Above the surface, as a mean over weeks.")), 10.0
    )
    soil_w_m_k: float = declare(_of_laying("soil_w_m_k"), 1.6)
    film_w_m2_k: float = declare(_of_laying("film_w_m2_k", blank="", help=""), SURFACE_FILM_W_M2_K)
    groundwater_m: float | None = declare(_of_laying("groundwater_m"), None)
    groundwater_c: float = declare(
        _of_laying("groundwater_c", help="", applies=lambda g: g.groundwater_m is not None), 10.0
    )
    aside_m: float = declare(
        _metres(mark("Point aside"), mark("From the supply's axis, towards the return."), -40, 40),
        -1.0,
    )
    depth_m: float = declare(_metres(mark("Its depth"), mark("Below the surface."), 0, 100), 1.0)

    def sections(self) -> list[Section]:
        laying = self.laying(
            self.placement,
            insulation_m=self.insulation_m,
            insulation_w_m_k=self.insulation_w_m_k,
            casing_wall_m=0.0,
        )
        supply = section_of(None, self.bore_m, laying)
        thick_m = self.return_insulation_m
        laying = replace(laying, insulation_m=supply.insulation_m if thick_m is None else thick_m)
        back = section_of(None, self.return_bore_m or self.bore_m, laying)
        return [supply, back] if _is_pair(self) else [supply]


@dataclass(frozen=True)
class LostToSoil(Outcome):
    supply_w_m: float = figure(mark("Supply loses"), units.LINE_LOSS)
    return_w_m: float = figure(mark("Return loses"), units.LINE_LOSS)
    total_w_m: float = figure(mark("Together"), units.LINE_LOSS)
    ambient_c: float = figure(mark("Undisturbed soil"), units.TEMPERATURE)
    casing_c: float = figure(mark("Supply's casing"), units.TEMPERATURE)
    soil_c: float = figure(mark("Soil at the point"), units.TEMPERATURE)


def buried_pipes(given: Buried) -> LostToSoil:
    sections, axis_m, is_alone = given.sections(), given.axis_m, not _is_pair(given)
    radii_m = [section.casing_m / 2 for section in sections]
    for name, least_m in (
        ("axis_m", 1.01 * max(radii_m)),
        ("spacing_m", sum(radii_m) * (not is_alone)),
        ("groundwater_m", axis_m + max(radii_m)),
    ):
        if (getattr(given, name) or math.inf) < least_m - 1e-9:
            text = mark("the pipes do not fit (allowed: from {least:.4g} m)")
            raise refusal(given, name, tr(text, least=least_m))
    soil = Soil(given.soil_w_m_k, given.film_w_m2_k, given.groundwater_m)
    shares = soil.groundwater_share([axis_m, given.depth_m])
    ambient_c, soil_c = (given.ground_c + shares * (given.groundwater_c - given.ground_c)).tolist()
    resistance = np.full((len(sections),) * 2, soil.warming_m_k_w(axis_m, given.spacing_m, axis_m))
    own = [s.inside_m_k_w + soil.own_m_k_w(axis_m, s.casing_m / 2, is_alone) for s in sections]
    np.fill_diagonal(resistance, own)
    water_c = np.array([given.supply_c, given.return_c][: len(sections)])
    lost = np.linalg.solve(resistance, water_c - ambient_c)
    aside_m = (given.aside_m - np.array([0.0, given.spacing_m]))[: len(sections)]
    remarks = {}
    if (np.hypot(aside_m, given.depth_m - axis_m) < radii_m).any():
        soil_c, remarks["aside_m"] = math.nan, tr("The point lies inside a casing.")
    elif given.depth_m >= (given.groundwater_m or math.inf):
        soil_c = given.groundwater_c
    else:
        soil_c += lost @ soil.warming_m_k_w(axis_m, aside_m, given.depth_m, radii_m[0] * is_alone)
    if not is_alone and resistance[0, 1] > 0.3 * min(own):
        text = mark(
            "Such thin insulation so close together may put the loss out by a tenth or more."
        )
        remarks["spacing_m"] = tr(text)
    return LostToSoil(
        float(lost[0]),
        *((math.nan, math.nan) if is_alone else (float(lost[1]), float(lost.sum()))),
        *(ambient_c, given.supply_c - float(lost[0]) * sections[0].inside_m_k_w, float(soil_c)),
        remarks=remarks,
    )


@dataclass(frozen=True)
class Still(_Pipe):
    u_w_per_m_k: float | None = declare(
        Number(
            mark("Heat loss u"),
            mark("Leave it empty to take a pipe of EN 253 series 2, overhead."),
            units.CONDUCTANCE,
            1e-3,
            100,
            blank=_USUAL,
        ),
        None,
    )
    temperature_c: float = declare(varied(TEMPERATURE, mark("At the start")), 50.0)
    ambient_c: float = declare(_AROUND, -12.0)
    end_c: float = declare(standstill.END, 0.0)
    duration_h: float = declare(standstill.DURATION, 24.0)


@dataclass(frozen=True)
class Cooled(Outcome):
    time_h: float = figure(mark("Time to cool"), standstill.HOURS)
    after_c: float = figure(mark("After standing"), units.TEMPERATURE)
    wall_factor: float = figure(mark("Factor of the wall"), units.NUMBER)
    u_w_per_m_k: float = figure(mark("Heat loss u"), units.CONDUCTANCE)


def cooling_at_standstill(given: Still) -> Cooled:
    laid = lay(None, given.bore_m, given.laying(Placement.OVERHEAD))
    u, start_c = given.u_w_per_m_k or laid.u_w_per_m_k, np.full((2, 1), float(given.temperature_c))
    held = standstill.water_j_m_k(np.array([given.bore_m]), start_c[0], given.end_c)
    capacity = held + laid.section.wall_j_m_k
    pipe = standstill.Standing(start_c, np.array([given.ambient_c]), u / capacity, np.zeros(1))
    time_h, after_c = (
        float(pipe.hours_to(given.end_c)[0]),
        float(pipe.after_c(given.duration_h)[0, 0]),
    )
    never = tr("It never gets that cold, since the surroundings are not colder.") * math.isinf(
        time_h
    )
    shown_h = max(given.duration_h, 0 if never else 1.1 * time_h)
    return Cooled(
        *(math.nan if never else time_h, max(after_c, 0.0), float(capacity[0] / held[0]), u),
        blocks=[pipe.chart(0, shown_h, given.end_c, [tr("Water")])],
        remarks={"end_c": never, "duration_h": tr("The water freezes by then.") * (after_c < 0)},
    )


def known_of(result: Result, name: str) -> dict[str, Any]:
    """The inputs that a trench gives, beyond its bore, length, flow and temperatures."""
    project, used, row = result.project, result.network.trenches, result.trenches.row[name]
    trench = project.trenches[name]
    laying, section = (
        trench.laying or Laying(),
        section_of(trench.pipe, used.bore_m[row], trench.laying),
    )
    known = {name: getattr(laying, name) for name in fields_of(Laying)} | section._asdict()
    known |= {
        "wall_material": next(m for m, one in MATERIALS.items() if one == section.material),
        "insulant": Insulant.TYPED,
        "axis_m": laying.cover_m + section.casing_m / 2,
        "spacing_m": laying.clearance_m + section.casing_m,
        "u_w_per_m_k": float(used.u_w_per_m_k[row]),
        "ambient_c": float(used.ambient_c[row]),
        "air_c" if laying.placement.is_in_air else "ground_c": around_c(project, trench),
    }
    if laying.placement is Placement.DUCT:
        known["placement"] = Placement.BUILDING
    return known


CALCULATORS = (
    Calculator(
        "pipe-in-air",
        mark("Pipe in air"),
        mark("Heat loss, surface and outlet temperature of a pipe outdoors or in a room."),
        mark("Glück 1985, eqs. 2.2-27 and 2.2-30, with the films and extra lengths of its annex."),
        InAir,
        pipe_in_air,
    ),
    Calculator(
        "buried-pipes",
        mark("Buried pipes"),
        mark(
            "Heat loss of one pipe or of two unequal ones, and the soil's temperature at a point."
        ),
        mark("Glück 1985, eqs. 2.2-39 to 2.2-63. Without groundwater, mirror sources (EN 13941)."),
        Buried,
        buried_pipes,
    ),
    Calculator(
        "standstill",
        mark("Cooling at standstill"),
        mark("How long a pipe may stand before it gets too cold, or freezes."),
        standstill.STANDSTILL_METHOD,
        Still,
        cooling_at_standstill,
    ),
)
