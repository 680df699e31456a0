import numpy as np
import pytest
from iapws import IAPWS95, IAPWS97

from trasse.physics import water


@pytest.mark.parametrize("celsius", [1, 4.3, 20, 61.7, 99.9, 130, 159.2, 180, 200])
def test_properties_agree_with_iapws_95(celsius):
    """IF97 departs from the scientific formulation by less than these tolerances."""
    kelvin = celsius + 273.15
    vapour_mpa = IAPWS95(T=kelvin, x=0).P
    state = IAPWS95(T=kelvin, P=max(0.6, 1.01 * vapour_mpa))
    assert water.density_kg_m3(celsius) == pytest.approx(state.rho, rel=3e-5)
    assert water.viscosity_pa_s(celsius) == pytest.approx(state.mu, rel=1e-4)
    assert water.vapour_pressure_pa(celsius) == pytest.approx(vapour_mpa * 1e6, rel=3e-4)


@pytest.mark.parametrize(("hot", "cold", "mpa"), [(80, 50, 0.6), (130, 70, 0.6), (200, 120, 1.6)])
def test_enthalpy_differences_agree_with_if97_at_other_pressures(hot, cold, mpa):
    expected = IAPWS97(T=hot + 273.15, P=mpa).h - IAPWS97(T=cold + 273.15, P=mpa).h
    got = water.enthalpy_j_kg(hot) - water.enthalpy_j_kg(cold)
    assert got == pytest.approx(expected * 1e3, rel=1e-3)


def test_temperature_inverts_enthalpy_also_in_frozen_ground():
    celsius = np.random.default_rng(0).uniform(-10, 200, 2000)
    assert water.temperature_c(water.enthalpy_j_kg(celsius)) == pytest.approx(celsius, abs=1e-4)


def test_a_missing_temperature_has_no_properties():
    assert np.isnan(water.density_kg_m3([np.nan, 20.0])).tolist() == [True, False]
