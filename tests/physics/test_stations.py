"""The stations' law against scalar solutions that share no code with it."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.special import lambertw

from trasse import Consumer, ConsumerType, Station
from trasse.design.stations.sample import StationSample
from trasse.physics.stations import constant_capacity, log_mean, other_end
from typed import station_types

approx = pytest.approx
C, PEAK_W, ROOM_C, POWER = 4200.0, 100e3, 20.0, 1.3
SUPPLY_C, BACK_C, WARM_C, COOL_C = 90.0, 50.0, 70.0, 45.0


def sample_of(station, limit=None, tap_w=0.0, **fields):
    template = ConsumerType("t", station, SUPPLY_C, BACK_C, 10.0, WARM_C, COOL_C, **fields)
    consumer = Consumer("c", "n", PEAK_W, max_flow_kg_s=limit, hot_water_w=tap_w, template=template)
    return StationSample(consumer, fluid=constant_capacity(C))


def mean(one, other):
    return (one - other) / math.log(one / other) if abs(one - other) > 1e-9 else one


FULL_K = mean(WARM_C - ROOM_C, COOL_C - ROOM_C)
OWN_W_K = PEAK_W / (WARM_C - COOL_C)
EXCHANGE_W_K = PEAK_W / mean(SUPPLY_C - WARM_C, BACK_C - COOL_C)


def inlet_for(heat_w, flow_w_k):
    """At which the radiators give this heat."""
    spread_k, mean_k = heat_w / flow_w_k, FULL_K * (heat_w / PEAK_W) ** (1 / POWER)
    return ROOM_C + spread_k / -math.expm1(-spread_k / mean_k)


def counterflow_w_k(one, other):
    """The textbook effectiveness, times the smaller capacity rate."""
    less, more = sorted((one, other))
    decay = math.exp(-EXCHANGE_W_K / less * (1 - less / more))
    return less * (1 - decay) / (1 - less / more * decay)


def test_the_other_end_has_the_asked_mean_over_the_whole_range():
    one, other = 10 ** np.random.default_rng(0).uniform(-4, 2.3, (2, 2000))
    assert other_end(one, log_mean(one, other)) == approx(other, rel=1e-6)


@pytest.mark.parametrize("share", [1.0, 0.6, 0.2, 0.02])
def test_thermostatic_valves_by_the_lambert_function(share):
    mean_k = FULL_K * share ** (1 / POWER)
    for supply_c in (72.0, 90.0, 130.0):
        ratio = (supply_c - ROOM_C) / mean_k
        return_c = ROOM_C - mean_k * lambertw(-ratio * math.exp(-ratio)).real
        got = sample_of(Station.THERMOSTATIC).run(share, supply_c)
        flow = share * PEAK_W / (C * (supply_c - return_c))
        assert (got.return_c[0], got.flow_kg_s[0]) == approx((return_c, flow), rel=1e-7)


@pytest.mark.parametrize("share", [1.0, 0.6, 0.2])
def test_an_exchanger_by_its_effectiveness(share):
    """Its warm end is left at least a fiftieth of the spread, which these supplies keep."""
    heat_w = share * PEAK_W
    warm_c = inlet_for(heat_w, OWN_W_K)
    cool_c = warm_c - heat_w / OWN_W_K
    for supply_c in (warm_c + 4, 90.0, 130.0):
        rate = brentq(
            lambda rate, top_c: counterflow_w_k(rate, OWN_W_K) * (top_c - cool_c) - heat_w,
            1,
            1e6,
            (supply_c,),
        )
        got = sample_of(Station.INDIRECT, thermostats=False).run(share, supply_c)
        assert (got.flow_kg_s[0], got.heat_w[0]) == approx((rate / C, heat_w), rel=1e-6)


def supply_for(station, heat_w, rate):
    """With which a station that is wide open gives this heat at this capacity rate."""
    if station is Station.FIXED_RETURN:
        return BACK_C + heat_w / rate
    own = (
        OWN_W_K if station is Station.INDIRECT else max(rate, OWN_W_K * (station is Station.MIXING))
    )
    cool_c = inlet_for(heat_w, own) - heat_w / own
    return cool_c + heat_w / (counterflow_w_k(rate, own) if station is Station.INDIRECT else rate)


@pytest.mark.parametrize("station", list(Station)[1:])
@pytest.mark.parametrize(("supply_c", "limit"), [(90, 0.3), (90, 0.01), (60, 0.7), (52, 2.5)])
def test_the_heat_at_a_limited_flow(station, supply_c, limit):
    got = sample_of(station, limit, thermostats=False).run(1.0, supply_c)
    keeps_own = station is Station.DIRECT or station is Station.MIXING
    flow = min(limit, OWN_W_K / C) if keeps_own else limit
    heat_w = brentq(lambda heat_w: supply_for(station, heat_w, C * flow) - supply_c, 1e-3, PEAK_W)
    assert (got.flow_kg_s[0], got.heat_w[0]) == approx((flow, heat_w), rel=1e-6)


def test_without_control_the_heat_follows_the_supply_and_not_the_load():
    heat_w = brentq(lambda heat_w: inlet_for(heat_w, OWN_W_K) - 90, 1, 1e6)
    assert sample_of(Station.DIRECT).run([1, 0.3], 90).heat_w == approx(heat_w, rel=1e-6)


@pytest.mark.parametrize(
    ("share", "preheat_w"), [(1.0, 30e3 * 35 / 45), (0.2, 0.2 * PEAK_W * 20 / 40), (0.0, 0.0)]
)
def test_a_preheater_is_bounded_by_its_approach_and_by_the_heaters_return(share, preheat_w):
    """A return of 50 °C warms tap water from 10 to 45 of 55 °C, and leaves at 30 °C or more."""
    got = sample_of(Station.FIXED_RETURN, tap_w=30e3, preheater=True).run(share, SUPPLY_C)
    flow = (share * PEAK_W / 40 + (30e3 - preheat_w) / 60) / C
    assert (got.flow_kg_s[0], got.heat_w[0]) == approx((flow, share * PEAK_W + 30e3))


@pytest.mark.parametrize("template", station_types(), ids=lambda template: template.name)
def test_warmer_water_never_gives_less_heat_and_none_returns_warmer(template):
    """Water's tables turn an enthalpy back into its temperature within 1e-5 K."""
    sample = StationSample(Consumer("c", "n", PEAK_W, hot_water_w=20e3, template=template))
    supply_c = np.linspace(5, 140, 271)
    for share in (1.2, 0.5, 0.05, 0.0):
        got = sample.run(share, supply_c)
        assert (got.flow_kg_s <= sample.limit_kg_s).all()
        assert (got.return_c <= supply_c + 1e-5).all()
        assert (got.return_c >= np.minimum(supply_c, ROOM_C) - 1e-5).all()
        assert np.diff(got.heat_w[supply_c > template.hot_water_return_c]).min() > -1e-5 * PEAK_W
        assert template.station is Station.DIRECT or (got.heat_w <= got.asked_w + 1e-3).all()
