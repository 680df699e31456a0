"""The cross-section of any pipe: what its laying says, else its catalogue row, else the usual."""

from functools import cache

import numpy as np

from trasse.catalogue.builtin import pipe_series
from trasse.model.laying import Laying, Placement, WallMaterial
from trasse.model.parts import PipeType
from trasse.physics.heat_loss import COPPER, PEX, STEEL, Section

USUAL_SERIES, _USUAL_TWINS = "EN 253 steel, series 2", "Twin steel, series 2"
MATERIALS = {WallMaterial.STEEL: STEEL, WallMaterial.PEX: PEX, WallMaterial.COPPER: COPPER}
_WALL_SERIES = {WallMaterial.STEEL: USUAL_SERIES, WallMaterial.COPPER: "Copper, EN 1057"}
_THINNEST_TWIN_M = 0.005  # of insulation and gap: the multipoles fail where surfaces touch
_NOTHING_TYPED = Laying()


@cache
def _built_in() -> dict[tuple[str, float], PipeType]:
    return {(p.name, p.inner_diameter_m): p for some in pipe_series().values() for p in some}


def _described(pipe: PipeType) -> PipeType:
    """Tables may carry a built-in row without its dimensions."""
    if pipe.wall_m is None and pipe.casing_m is None:
        return _built_in().get((pipe.name, pipe.inner_diameter_m), pipe)
    return pipe


@cache
def _series(name: str) -> tuple[list[float], list[Section]]:
    pipes = pipe_series()[name]
    return [p.inner_diameter_m for p in pipes], [section_of(p, p.inner_diameter_m) for p in pipes]


def _usual(series: str, name: str, bore_m: float) -> float:
    bores_m, sections = _series(series)
    return float(np.interp(bore_m, bores_m, [getattr(section, name) for section in sections]))


def _usual_wall_m(material: WallMaterial, bore_m: float) -> float:
    if material is WallMaterial.PEX:
        return bore_m / 9  # SDR 11
    return _usual(_WALL_SERIES[material], "wall_m", bore_m)


def is_twin(pipe: PipeType | None) -> bool:
    return pipe is not None and _described(pipe).twin_gap_m is not None


def _with_casing(pipe: PipeType | None, laying: Laying) -> PipeType | None:
    """The row, if its casing counts. That of a single pipe does not hold two."""
    if pipe is None or (laying.placement is Placement.TWIN and not is_twin(pipe)):
        return None
    return pipe


def is_assumed(pipe: PipeType | None, laying: Laying) -> bool:
    """Whether neither of them gives the insulation's thickness."""
    cased = _with_casing(pipe and _described(pipe), laying)
    return laying.insulation_m is None and (cased is None or cased.casing_m is None)


def section_of(pipe: PipeType | None, bore_m: float, laying: Laying | None = None) -> Section:
    """A free bore has no `pipe`."""
    pipe, laying = pipe and _described(pipe), laying or _NOTHING_TYPED
    cased = _with_casing(pipe, laying)
    has_two = is_twin(pipe) or laying.placement is Placement.TWIN

    def first(name: str, *given: float | None) -> float:
        known = next((value for value in given if value is not None), None)
        series = _USUAL_TWINS if has_two else USUAL_SERIES
        return _usual(series, name, bore_m) if known is None else known

    listed = pipe.wall_material if pipe else WallMaterial.STEEL
    material = listed if laying.wall_material is WallMaterial.AUTOMATIC else laying.wall_material
    wall_m = pipe.wall_m if pipe and material is listed else None
    if wall_m is None:
        wall_m = _usual_wall_m(material, bore_m)
    gap_m = first("gap_m", cased.twin_gap_m if cased else None) if has_two else None
    casing_wall_m = first("casing_wall_m", cased.casing_wall_m if cased else None)
    filled_m = None
    if cased and cased.casing_m is not None:
        outer_m = bore_m + 2 * wall_m
        carried_m = outer_m if gap_m is None else 2 * outer_m + gap_m
        filled_m = max((cased.casing_m - carried_m) / 2 - casing_wall_m, 0.0)
    insulation_m = first("insulation_m", laying.insulation_m, filled_m)
    return Section(
        bore_m,
        first("wall_m", laying.wall_m, wall_m),
        MATERIALS[material],
        max(insulation_m, _THINNEST_TWIN_M * has_two),
        first("insulation_w_m_k", laying.insulation_w_m_k, pipe.insulation_w_m_k if pipe else None),
        first("casing_wall_m", laying.casing_wall_m, casing_wall_m * (insulation_m > 0)),
        None if gap_m is None else max(gap_m, _THINNEST_TWIN_M),
    )
