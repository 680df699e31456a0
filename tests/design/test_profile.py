import numpy as np
import pytest
from iapws import IAPWS97

import trasse
from builders import chain, network, stations, trench
from trasse.design.profile import pressure_profile
from trasse.design.routes import route_to


def profile_of(project, consumer=None):
    result = trasse.solve(project)
    return pressure_profile(result, route_to(result, consumer))


def test_typed_lengths_count_and_not_the_drawing():
    project = chain().with_elements([trench("AB", "B", "A", length_m=730)])
    profile = profile_of(project)
    assert (profile.consumer, profile.node_ids) == ("far", ["A", "B", "C"])
    assert profile.chainage_m.tolist() == [0, 730, 830]


def test_the_route_through_a_mesh_is_the_shortest():
    project = chain().with_elements(
        [trench("long", "A", "C", length_m=250), trench("short", "A", "B", length_m=60)]
    )
    assert profile_of(project, "far").trench_ids == ["short", "BC"]


def test_the_rest_line_is_level_and_the_terrain_is_a_water_column():
    profile = profile_of(trasse.load("example:hillside"))
    assert np.ptp(profile.rest_pa + profile.terrain_pa) < 1e-6
    density = IAPWS97(T=profile.result.plants.return_c[0] + 273.15, P=0.6).rho
    assert profile.terrain_pa.max() == pytest.approx(density * 9.81 * (456 - 412), rel=1e-6)
    assert profile.boiling_pa[0] == pytest.approx(IAPWS97(T=383.15, x=0).P * 1e6, rel=1e-4)


def test_a_route_needs_a_connected_consumer():
    with pytest.raises(trasse.InputError, match="no consumer “nobody”"):
        profile_of(chain(), "nobody")
    with pytest.raises(trasse.InputError, match="far is not connected"):
        profile_of(network(chain().trenches["AB"], *stations(chain())), "far")
