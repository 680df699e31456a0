"""The same network in pandapipes, the peer that the solver is timed against."""

import numpy as np
import pandapipes as pp

from trasse import Project
from trasse.model.units import ATMOSPHERE_PA
from trasse.physics.arrays import column
from trasse.steady.network import gather

KELVIN = 273.15


def build(project: Project):
    """For one plant with a set head, typed ζ, and consumers given by load and spread."""
    network = gather(project)
    trenches, count = network.trenches, len(project.nodes)
    (plant,) = project.plants.values()
    consumers = project.consumers.values()
    supply_barg = (plant.return_pressure_pa + plant.dp_pa - ATMOSPHERE_PA) / 1e5
    net = pp.create_empty_network(fluid="water")
    pp.create_junctions(
        net,
        2 * count,
        pn_bar=supply_barg,
        tfluid_k=np.repeat([plant.supply_c, plant.supply_c - 30], count) + KELVIN,
        height_m=np.tile(network.height_m, 2),
    )
    pp.create_pipes_from_parameters(
        net,
        np.append(trenches.start, trenches.end + count),
        np.append(trenches.end, trenches.start + count),
        length_km=np.tile(trenches.length_m, 2) / 1e3,
        inner_diameter_mm=np.tile(trenches.bore_m, 2) * 1e3,
        k_mm=np.tile(trenches.roughness_m, 2) * 1e3,
        loss_coefficient=np.tile(trenches.zeta, 2),
        u_w_per_m2k=np.tile(trenches.u_w_per_m_k / (np.pi * trenches.bore_m), 2),
        text_k=np.tile(trenches.ambient_c, 2) + KELVIN,
    )
    pp.create_heat_consumers(
        net,
        network.consumers.node,
        network.consumers.node + count,
        qext_w=column(consumers, "heat_w"),
        deltat_k=column(consumers, "delta_t_k"),
    )
    node = int(network.plant_node[0])
    pp.create_circ_pump_const_pressure(
        net, node + count, node, supply_barg, plant.dp_pa / 1e5, t_flow_k=plant.supply_c + KELVIN
    )
    return net


def solve(net) -> None:
    pp.pipeflow(net, mode="sequential", friction_model="colebrook", use_numba=True, iter=100)


def plant_flow_kg_s(net) -> float:
    return float(net.res_circ_pump_pressure.mdot_from_kg_per_s.iloc[0])
