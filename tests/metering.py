"""A street whose meter readings follow from closed forms, without Trasse's solver."""

import math
from dataclasses import replace

import numpy as np
from scipy.optimize import brentq

from builders import consumer, network, plant, trench
from trasse.model.readings import Reading
from trasse.model.refs import Kind

HOUSES, LENGTH_M, BORE_M, FLOW_KG_S, SPREAD_K = 12, 400.0, 0.0545, 0.15, 25.0
SUPPLY_C, GROUND_C, HEAD_PA, RETURN_PA = 75.0, 10.0, 7e5, 3e5
CAPACITY_J_KG_K = 4182.0


def street():
    """Designed for 80 °C and other loads than those at which it is read."""
    return network(
        plant(node="N0"),
        *(
            trench(f"T{n}", f"N{n - 1}", f"N{n}", length_m=LENGTH_M, roughness_m=5e-5)
            for n in range(1, HOUSES + 1)
        ),
        *(consumer(f"H{n}", f"N{n}", heat_w=25e3) for n in range(1, HOUSES + 1)),
    )


def friction_pa(flow_kg_s, water_c, roughness_m):
    """Colebrook-White, with Vogel's viscosity and a parabola for the density."""
    viscosity = 2.414e-5 * 10 ** (247.8 / (water_c + 133.15))
    density = 1002.8 - 0.1394 * water_c - 0.00308 * water_c**2
    reynolds = 4 * flow_kg_s / (math.pi * BORE_M * viscosity)
    root = brentq(
        lambda x: x + 2 * math.log10(roughness_m / BORE_M / 3.71 + 2.51 * x / reynolds), 1, 20
    )
    return 8 * LENGTH_M * flow_kg_s**2 / (root**2 * density * math.pi**2 * BORE_M**5)


def readings(loss=1.0, roughness=1.0, seed=None):
    """Of the plant and of each house. `loss` is one factor, or one for each trench."""
    flows = FLOW_KG_S * np.arange(HOUSES, 0, -1)
    kept = np.exp(-0.2 * np.asarray(loss) * LENGTH_M / (flows * CAPACITY_J_KG_K))
    supply_c = GROUND_C + (SUPPLY_C - GROUND_C) * np.cumprod(kept)
    drops, back_c = np.zeros(HOUSES), 0.0
    for n in reversed(range(HOUSES)):
        mixed_c = (back_c * (flows[n] - FLOW_KG_S) + (supply_c[n] - SPREAD_K) * FLOW_KG_S) / flows[
            n
        ]
        back_c = GROUND_C + (mixed_c - GROUND_C) * kept[n]
        both_c = (supply_c[n], (mixed_c + back_c) / 2)
        drops[n] = sum(friction_pa(flows[n], t, 5e-5 * roughness) for t in both_c)
    noise = (
        np.zeros((2, HOUSES))
        if seed is None
        else np.random.default_rng(seed).normal(size=(2, HOUSES))
    )
    read_c, read_pa = supply_c + 0.5 * noise[0], HEAD_PA - np.cumsum(drops) + 2e3 * noise[1]
    heat_w = FLOW_KG_S * CAPACITY_J_KG_K * SPREAD_K
    return (
        Reading(Kind.PLANT, "Plant", SUPPLY_C, back_c, flows[0], None, HEAD_PA, None, RETURN_PA),
        *(
            Reading(Kind.CONSUMER, f"H{n + 1}", t, t - SPREAD_K, FLOW_KG_S, heat_w, dp_pa)
            for n, (t, dp_pa) in enumerate(zip(read_c.tolist(), read_pa.tolist(), strict=True))
        ),
    )


def metered(some, without=(), **setup):
    project, blank = street(), dict.fromkeys(without)
    return replace(
        project,
        readings=tuple(replace(reading, **blank) for reading in some),
        reading_setup=replace(project.reading_setup, **setup),
    )


def as_csv(some):
    rows = (
        f"{r.element},{r.supply_c:.2f},{r.return_c:.2f},{r.mass_flow_kg_s:.3f},{r.dp_pa / 1e5:.3f}"
        for r in some
    )
    return "\n".join(["id,supply_c,return_c,mass_flow_kg_s,dp_bar", *rows, ""])
