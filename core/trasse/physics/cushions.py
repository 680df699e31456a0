"""Vessels, and the gas or steam in them (Glück 1985, section 5.4). Pressures are absolute."""

import math
from enum import Enum
from typing import NamedTuple

import seuif97

from trasse.physics.expansion import ROOM_C

MOST_STEAM_PA = 20e6

_ROOM_K = ROOM_C + 273.15
_SHARP_OUTLET = 0.59
_IF97_TEMPERATURE, _IF97_VOLUME, _IF97_ENTHALPY = 1, 3, 4


def cushion_vessel_m3(useful_m3: float, low_pa: float, high_pa: float, residual: float) -> float:
    """A closed, isothermal cushion that takes up this much water between two pressures (eq. 5.4-3).

    >>> cushion_vessel_m3(1.0, 3e5, 6e5, 0.2)
    2.5
    """
    if not 0 < low_pa < high_pa:
        raise ValueError(f"a cushion cannot work between {low_pa:g} and {high_pa:g} Pa")
    return useful_m3 / ((1 - low_pa / high_pa) * (1 - residual))


def membrane_reserve_m3(content_m3: float) -> float:
    """The water that a membrane vessel keeps when cold, as in EN 12828: 0.5 %, and at least 3 l."""
    return max(0.005 * content_m3, 0.003)


def switching_m3(flow_m3_h: float, starts_h: float) -> float:
    """The volume between the switching points of an on/off device. It starts most often when the
    load is half its own flow (eq. 5.4-4)."""
    return flow_m3_h / (4 * starts_h)


def pumping_kwh(lift_pa: float, volume_m3: float, efficiency: float) -> float:
    return lift_pa * volume_m3 / efficiency / 3.6e6


class Steam(NamedTuple):
    temperature_c: float
    volume_m3_kg: float
    evaporation_j_kg: float


def saturated(pressure_pa: float) -> Steam:
    if not 1e3 <= pressure_pa <= MOST_STEAM_PA:
        raise ValueError(f"no saturated steam at {pressure_pa:g} Pa")
    mpa = pressure_pa / 1e6
    return Steam(
        seuif97.px(mpa, 1.0, _IF97_TEMPERATURE),
        seuif97.px(mpa, 1.0, _IF97_VOLUME),
        1e3 * (seuif97.px(mpa, 1.0, _IF97_ENTHALPY) - seuif97.px(mpa, 0.0, _IF97_ENTHALPY)),
    )


def condensing_kg_s(pressure_pa: float, conductance_w_k: float) -> float:
    """On the wall of a vessel that stands in a room (eq. 5.4-20)."""
    steam = saturated(pressure_pa)
    return conductance_w_k * max(steam.temperature_c - ROOM_C, 0) / steam.evaporation_j_kg


class Gas(Enum):
    """Nitrogen and air are ideal and at room temperature; steam is saturated."""

    NITROGEN = 296.8
    AIR = 287.05
    STEAM = 0.0

    def volume_m3_kg(self, pressure_pa: float) -> float:
        if self is Gas.STEAM:
            return saturated(pressure_pa).volume_m3_kg
        return float(self.value) * _ROOM_K / pressure_pa

    def flow_kg_s(self, kv_m3_h: float, before_pa: float, behind_pa: float) -> float:
        """Through a restriction, by the rough rules of Table 5.4-1."""
        critical, free, choked = (
            (0.577, 0.00224, 0.00118)
            if self is Gas.STEAM
            else (0.528, 0.059 / math.sqrt(_ROOM_K), 0.0311 / math.sqrt(_ROOM_K))
        )
        if behind_pa < critical * before_pa:
            return kv_m3_h / 36_000 * choked * before_pa
        return kv_m3_h / 36_000 * free * math.sqrt(behind_pa * max(before_pa - behind_pa, 0))


def opening_m(kv_m3_h: float) -> float:
    """The diameter of a sharp-edged outlet with this kv."""
    return math.sqrt(4 / math.pi * kv_m3_h / 36_000 / (math.sqrt(2) * _SHARP_OUTLET))
