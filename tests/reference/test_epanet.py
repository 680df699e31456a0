"""Pumps, check valves and regulators against EPANET 2.2, on networks at one temperature.

EPANET takes λ from Swamee and Jain, up to 0.6 % above Colebrook-White in these pipes, and a
regulator in a ring amplifies that. So each pipe's length is corrected by the ratio of the two
laws at EPANET's own flow, and all losses for its g of 32.2 ft/s². The tolerance for pressures is
a share of the trenches' losses; flows, which go with their root, get half of it.
"""

from itertools import product

import numpy as np
import pytest
import wntr
from fluids.friction import Colebrook, Swamee_Jain_1976

import trasse
from builders import drawing, network, parabola, plant, trench
from trasse import Booster, Bypass, Drive, Line, Valve, ValveKind
from trasse.physics import water

CELSIUS, SHARE = 80.0, 0.0005
DENSITY = float(water.density_kg_m3(CELSIUS))
VISCOSITY = float(water.viscosity_pa_s(CELSIUS))
WEIGHT = DENSITY * 9.81
G_RATIO = 32.2 * 0.3048 / 9.81
HEIGHTS = {"B": 4, "C": 9, "D": 2, "E": 14, "F": 6}


def two_rings(*equipment, **main):
    pipes = {"AB": 200, "BC": 150, "CD": 100, "BD": 125, "CE": 100, "EF": 80, "DF": 100, "FG": 80}
    fields = {"length_m": 250.0, "roughness_m": 1e-3, "u_w_per_m_k": 0, "zeta": 4.0}
    trenches = [
        trench(name, *name, inner_diameter_m=mm / 1e3, **fields) for name, mm in pipes.items()
    ]
    takers = [
        drawing(node, node, flow) for node, flow in zip("CDEFG", (6, 3, 7, 2, 5), strict=True)
    ]
    source = plant(supply_c=CELSIUS, return_pressure_pa=6e5, **{"dp_pa": 4e5} | main)
    return network(source, *trenches, *takers, *equipment, heights=HEIGHTS)


class Model:
    """Each node and pipe twice. A consumer is a demand in one line and an inflow in the other."""

    def __init__(self, project):
        self.project, self.net = project, wntr.network.WaterNetworkModel()
        options = self.net.options.hydraulic
        options.accuracy, options.trials, options.inpfile_units = 1e-7, 500, "LPS"
        options.viscosity = VISCOSITY / DENSITY / 1.02193e-6
        with pytest.warns(UserWarning, match="units"):
            options.headloss = "D-W"
        (source,) = project.plants.values()
        held_m = source.return_pressure_pa / WEIGHT
        self.net.add_reservoir("rA", held_m)
        self.net.add_reservoir("inlet", held_m + (0 if source.pumps else source.dp_pa / WEIGHT))
        for line, sign in (("s", 1), ("r", -1)):
            for node in project.nodes:
                drawn = sum(c.mass_flow_kg_s for c in project.consumers.values() if c.node == node)
                if line + node != "rA":
                    self.junction(line + node, node, sign * drawn / DENSITY)
        self.pumps(source, "inlet", "sA") if source.pumps else self.loss("plant", "inlet", "sA")
        for pipe in project.trenches.values():
            for line in Line:
                self.pipe(pipe, line)
        for bypass in project.bypasses.values():
            self.loss(bypass.id, "s" + bypass.node, "r" + bypass.node, bypass.kv_m3_h)

    def solve(self):
        for _ in range(3):
            results = wntr.sim.EpanetSimulator(self.net).run_sim()
            flows = (results.link["flowrate"].iloc[0] * DENSITY).to_dict()
            for pipe, prefix in product(self.project.trenches.values(), "sr"):
                flow = abs(flows[prefix + pipe.id])
                reynolds = max(4 * flow / (np.pi * pipe.bore_m * VISCOSITY), 4000)
                rough = pipe.roughness_m / pipe.bore_m  # Glück divides it by 3.71, fluids by 3.7
                ratio = Colebrook(reynolds, rough * 3.7 / 3.71) / Swamee_Jain_1976(reynolds, rough)
                self.net.get_link(prefix + pipe.id).length = pipe.length_m * ratio * G_RATIO
        return results.node["head"].iloc[0].to_dict(), flows

    def junction(self, name, at, demand=0.0):
        self.net.add_junction(name, demand, elevation=self.project.nodes[at].z_m)
        return name

    def loss(self, name, start, end, kv=None, **more):
        zeta = 2 * (np.pi / 4 * 0.3**2 * 36000 / kv) ** 2 if kv else 0.0
        self.net.add_pipe(name, start, end, 1e-3, 0.3, 1e-6, zeta * G_RATIO, **more)

    def pumps(self, place, start, end):
        if place.drive is Drive.POWER:  # EPANET takes water of 62.4 lb/ft³
            self.net.add_pump(place.id, start, end, "POWER", place.power_w * 9802 / WEIGHT)
        for number, pump in enumerate(p for p in place.pumps for _ in range(p.count)):
            name, speed = f"{place.id}{number}", place.speed
            points = [(q * speed / 3600, head * speed**2) for q, head, *_ in pump.points]
            self.net.add_curve(name, "HEAD", points)
            self.net.add_pump(name, start, end, "HEAD", name)

    def pipe(self, pipe, line):
        prefix = line.value[0]
        ends = {node: prefix + node for node in (pipe.start, pipe.end)}
        for element in (e for e in self.project.inline() if e.trench == pipe.id):
            kind = getattr(element, "type", None)
            if element.line is not line and kind is not ValveKind.SHUT_OFF:
                continue
            name, node = element.id, element.node
            before, port, inner = (self.junction(f"{prefix}{name}{end}", node) for end in "abc")
            self.loss(f"{prefix}{name}-", ends[node], before)
            ends[node] = port
            inlet, outlet = (before, port) if line is Line.SUPPLY else (port, before)
            self.loss(f"{prefix}{name}kv", inlet, inner, getattr(element, "kv_m3_h", None))
            if kind is None:
                self.pumps(element, inner, outlet)
            elif kind in (ValveKind.REDUCING, ValveKind.SUSTAINING):
                code = "PRV" if kind is ValveKind.REDUCING else "PSV"
                self.net.add_valve(name, inner, outlet, 0.3, code, 0, element.pressure_pa / WEIGHT)
            else:
                status = "CLOSED" if element.is_shut else "OPEN"
                self.loss(
                    prefix + name,
                    inner,
                    outlet,
                    initial_status=status,
                    check_valve=kind is ValveKind.CHECK,
                )
        sizes = (pipe.length_m, pipe.bore_m, pipe.roughness_m, pipe.zeta * G_RATIO)
        self.net.add_pipe(prefix + pipe.id, ends[pipe.start], ends[pipe.end], *sizes)


def reducer(node, pipe, bar, name="V"):
    return Valve(name, node, pipe, ValveKind.REDUCING, pressure_pa=bar * 1e5)


def sustainer(node, pipe, bar, line):
    return Valve("W", node, pipe, ValveKind.SUSTAINING, line, pressure_pa=bar * 1e5)


def booster(pump, **more):
    return Booster("P", "C", "CE", drive=Drive.FIXED_SPEED, pumps=(pump,), **more)


FIXED = {"drive": Drive.FIXED_SPEED}
CASES = {  # equipment, the plant, and the states that EPANET's flows must be found in
    "pump": ([], FIXED | {"pumps": (parabola(50, 130),)}, []),
    "pump with a bypass": (
        [Bypass("Y", "G", kv_m3_h=12)],
        FIXED | {"pumps": (parabola(50, 130),), "speed": 0.9},
        [],
    ),
    "unequal pumps": (
        [Bypass("Y", "E", kv_m3_h=8)],
        FIXED | {"pumps": (parabola(50, 70), parabola(46, 90, "b"))},
        [],
    ),
    "booster in a ring": ([booster(parabola(8, 60))], {}, []),
    "booster in the return": ([booster(parabola(6, 50, count=2), line=Line.RETURN)], {}, []),
    "booster of constant power": (
        [Booster("P", "C", "CE", drive=Drive.POWER, power_w=600)],
        {},
        [],
    ),
    "open check valve": ([Valve("V", "B", "BD", ValveKind.CHECK, kv_m3_h=90)], {}, ["open"]),
    "closed check valve": ([Valve("V", "D", "BD", ValveKind.CHECK)], {}, ["closed"]),
    "closed shut-off valve": ([Valve("V", "D", "DF", closed=True)], {}, ["closed"]),
    "kv valve": ([Valve("V", "D", "DF", ValveKind.KV, Line.RETURN, kv_m3_h=20)], {}, ["open"]),
    "reducer on a branch": ([reducer("F", "FG", 8)], {}, ["regulating"]),
    "reducer in a ring": ([reducer("D", "DF", 9.25)], {}, ["regulating"]),
    "reducer shut by its ring": ([reducer("D", "DF", 5)], {}, ["closed"]),
    "reducer wide open": ([reducer("D", "DF", 12)], {}, ["open"]),
    "two reducers feed one zone": (
        [reducer("D", "DF", 8.5), reducer("C", "CE", 7.9, "W")],
        {},
        ["regulating"] * 2,
    ),
    "reducers in series": (
        [reducer("A", "AB", 9.5), reducer("F", "FG", 8, "W")],
        {},
        ["regulating"] * 2,
    ),
    "sustainer in the return": ([sustainer("F", "FG", 7, Line.RETURN)], {}, ["regulating"]),
    "sustainer in a ring": ([sustainer("D", "DF", 9.53, Line.SUPPLY)], {}, ["regulating"]),
    "all together": (
        [
            booster(parabola(8, 60)),
            reducer("F", "FG", 8),
            Valve("W", "D", "DF", ValveKind.CHECK),
            Bypass("Y", "G", kv_m3_h=5),
        ],
        FIXED | {"pumps": (parabola(50, 80, count=2),)},
        ["regulating", "open"],
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_against_epanet(case, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    equipment, main, states = CASES[case]
    project = two_rings(*equipment, **main)
    ours, (heads, flows) = trasse.solve(project), Model(project).solve()
    lost_pa = (ours.trenches.supply_loss_pa + ours.trenches.return_loss_pa).sum() / 2
    for node in project.nodes.values():
        for line in ("supply", "return"):
            expected_pa = (heads[line[0] + node.id] - node.z_m) * WEIGHT
            assert ours.nodes[node.id][f"{line}_pressure_pa"] == pytest.approx(
                expected_pa, abs=SHARE * lost_pa
            )
    for name in project.trenches:
        got = (ours.trenches[name]["mass_flow_kg_s"], -ours.trenches[name]["return_flow_kg_s"])
        assert got == pytest.approx(
            (flows["s" + name], flows["r" + name]), abs=SHARE / 2 * flows["sAB"]
        )
    assert ours.valves.state.tolist() == states
