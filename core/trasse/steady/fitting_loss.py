"""What one fitting costs in a trench, at the solved flow."""

import numpy as np

from trasse.model.parts import Fitting
from trasse.physics import water
from trasse.physics.friction import fitting_resistance_per_m4
from trasse.steady.network import LINES_OF, fitting_terms
from trasse.steady.results import Result


def fitting_loss_pa(result: Result, trench: str, fitting: Fitting) -> float:
    """The sum over the fitting's count and sides; NaN for a trench that no plant reaches."""
    got = result.trenches[trench]
    flow = np.array([got["mass_flow_kg_s"], got["return_flow_kg_s"]])
    density = water.density_kg_m3([got["supply_c"], got["return_c"]])
    zeta, kv_resistance, bore_m = np.array([[*fitting_terms(fitting), got["inner_diameter_m"]]]).T
    loss_pa = fitting_resistance_per_m4(zeta, kv_resistance, bore_m) * flow**2 / density
    return float(loss_pa[LINES_OF[fitting.side]].sum())
