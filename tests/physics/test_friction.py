import fluids
import numpy as np
import pytest

from trasse.physics.friction import friction_number, pipe_loss


def test_turbulent_friction_agrees_with_fluids():
    rng = np.random.default_rng(1)
    re, rough = 10 ** rng.uniform(3.61, 8, 300), 10 ** rng.uniform(-8, -1.3, 300)
    # fluids writes Colebrook's constant as 3.7, the German texts as 3.71.
    expected = [fluids.Clamond(r, k * 3.7 / 3.71) for r, k in zip(re, rough, strict=True)]
    assert friction_number(re, rough)[0] / re**2 == pytest.approx(expected, rel=1e-7)


def test_laminar_loss_is_hagen_poiseuille():
    flow, one = np.array([-1e-3, 0.0, 2e-3]), np.ones(3)
    loss = pipe_loss(flow, 0.02 * one, 10 * one, 1e-4 * one, 0 * one, 1000 * one, 1e-3 * one)
    per_flow = 128 * 1e-3 * 10 / (np.pi * 0.02**4 * 1000)
    assert loss.dp_pa == pytest.approx(per_flow * flow)
    assert loss.slope == pytest.approx(per_flow * one)


@pytest.mark.parametrize("roughness", [0.0, 1e-3, 0.05, 0.45])
def test_loss_rises_smoothly_through_the_transition(roughness):
    re = np.linspace(1500, 4500, 30001)
    number, slope = friction_number(re, np.full(len(re), roughness))
    assert np.all(slope > 0)
    assert np.diff(number) / 0.1 == pytest.approx((slope[1:] + slope[:-1]) / 2, rel=1e-4)
