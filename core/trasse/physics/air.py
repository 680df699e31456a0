"""Dry air as an ideal gas."""

import math

_GAS_CONSTANT_J_KG_K = 287.05
_ZERO_C_K = 273.15


def density_kg_m3(pressure_pa: float, temperature_c: float) -> float:
    """
    >>> round(density_kg_m3(101_325, 15), 3)  # the standard atmosphere at sea level
    1.225
    """
    return pressure_pa / (_GAS_CONSTANT_J_KG_K * (temperature_c + _ZERO_C_K))


def viscosity_pa_s(temperature_c: float) -> float:
    """Sutherland's law.

    >>> f"{viscosity_pa_s(15):.3e}"
    '1.789e-05'
    """
    kelvin = temperature_c + _ZERO_C_K
    return 1.458e-6 * kelvin * math.sqrt(kelvin) / (kelvin + 110.4)


def sound_m_s(temperature_c: float) -> float:
    return math.sqrt(1.4 * _GAS_CONSTANT_J_KG_K * (temperature_c + _ZERO_C_K))
