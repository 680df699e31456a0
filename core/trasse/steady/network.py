"""A project as arrays, in the order of its elements."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from itertools import compress
from operator import attrgetter

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from trasse.model.elements import Demand, Duty, Trench
from trasse.model.parts import Fitting, LossLaw, Side
from trasse.model.project import FREE_BORE_ROUGHNESS_M, Project
from trasse.model.units import ATMOSPHERE_PA
from trasse.physics.arrays import Floats, Ints, Mask
from trasse.physics.friction import kv_resistance_per_m4

SUPPLY, RETURN = 0, 1
DEMANDS = list(Demand)
LINES_OF = {Side.BOTH: [SUPPLY, RETURN], Side.SUPPLY: [SUPPLY], Side.RETURN: [RETURN]}


@dataclass(frozen=True)
class Trenches:
    """Values that count, with NaN for a missing bore or u. `zeta` and `kv_resistance` have one
    row for the supply and one for the return."""

    start: Ints
    end: Ints
    length_m: Floats
    bore_m: Floats
    roughness_m: Floats
    u_w_per_m_k: Floats
    ambient_c: Floats
    zeta: Floats
    kv_resistance: Floats
    max_pressure_pa: Floats
    max_temperature_c: Floats


@dataclass(frozen=True)
class Consumers:
    """`mode` is each consumer's place in `DEMANDS`."""

    node: Ints
    mode: Ints
    heat_w: Floats
    min_dp_pa: Floats

    def given_by(self, mode: Demand) -> Mask:
        return np.asarray(self.mode == DEMANDS.index(mode))


@dataclass(frozen=True)
class Network:
    """`part` numbers the connected parts, and `holder` gives for each node the plant that holds
    its pressure, or -1 on an island."""

    project: Project
    height_m: Floats
    trenches: Trenches
    consumers: Consumers
    plant_node: Ints
    holds_pressure: Mask
    part: Ints
    holder: Ints

    @property
    def reached(self) -> Mask:
        return self.holder >= 0

    def with_pipes(self, bore_m: Floats, roughness_m: Floats, u_w_per_m_k: Floats) -> "Network":
        """The same network with other pipes, for trial solutions. `project` keeps the old ones."""
        trenches = replace(
            self.trenches, bore_m=bore_m, roughness_m=roughness_m, u_w_per_m_k=u_w_per_m_k
        )
        return replace(self, trenches=trenches)


def column(elements: Collection[object], name: str) -> Floats:
    """One attribute of all elements, with NaN for None."""
    return np.fromiter(map(attrgetter(name), elements), float, len(elements))


def fitting_terms(fitting: Fitting) -> tuple[float, float]:
    """What a fitting adds to the ζ and to the kv resistance of each pipe that carries it."""
    if fitting.law is LossLaw.KV:
        return 0.0, fitting.count * kv_resistance_per_m4(fitting.kv_m3_h)
    return fitting.count * fitting.zeta, 0.0


def gather(project: Project) -> Network:
    number = dict(zip(project.nodes, range(len(project.nodes)), strict=True))

    def nodes(elements: Collection[object], name: str) -> Ints:
        ids = map(attrgetter(name), elements)
        return np.fromiter(map(number.__getitem__, ids), np.intp, len(elements))

    rows, takers = list(project.trenches.values()), list(project.consumers.values())
    trenches = _trenches(project, rows, nodes(rows, "start"), nodes(rows, "end"))
    links = (np.ones(len(rows)), (trenches.start, trenches.end))
    parts, part = connected_components(csr_array(links, shape=(len(number),) * 2), directed=False)
    plant_node = nodes(project.plants.values(), "node")
    holds = np.array([plant.mode is Duty.PRESSURE for plant in project.plants.values()], bool)
    holder = np.full(parts, -1)
    first_last = np.flatnonzero(holds)[::-1]
    holder[part[plant_node[first_last]]] = first_last
    return Network(
        project,
        column(project.nodes.values(), "z_m"),
        trenches,
        Consumers(
            nodes(takers, "node"),
            np.fromiter(map(DEMANDS.index, map(attrgetter("mode"), takers)), np.intp, len(takers)),
            column(takers, "heat_w"),
            column(takers, "min_dp_pa"),
        ),
        plant_node,
        holds,
        part.astype(np.intp),
        holder[part],
    )


def _trenches(project: Project, rows: list[Trench], start: Ints, end: Ints) -> Trenches:
    settings = project.settings
    length_m = column(rows, "length_m")
    for i in np.flatnonzero(np.isnan(length_m)).tolist():
        length_m[i] = project.drawn_length_m(rows[i])

    def having(name: str) -> list[int]:
        return list(compress(range(len(rows)), map(attrgetter(name), rows)))

    catalogued = having("pipe")
    pipes = [rows[i].pipe for i in catalogued]

    def of_pipe(name: str, free_bore: float) -> Floats:
        values = np.full(len(rows), free_bore)
        values[catalogued] = column(pipes, name)
        return values

    def typed_or(name: str, automatic: Floats | float) -> Floats:
        typed = column(rows, name)
        return np.where(np.isnan(typed), automatic, typed)

    zeta = np.tile(column(rows, "zeta"), (2, 1))
    kv_resistance = np.zeros_like(zeta)
    for i in having("fittings"):
        for fitting in rows[i].fittings:
            more_zeta, more_resistance = fitting_terms(fitting)
            zeta[LINES_OF[fitting.side], i] += more_zeta
            kv_resistance[LINES_OF[fitting.side], i] += more_resistance

    return Trenches(
        start,
        end,
        length_m,
        typed_or("inner_diameter_m", of_pipe("inner_diameter_m", np.nan)),
        typed_or("roughness_m", of_pipe("roughness_m", FREE_BORE_ROUGHNESS_M)),
        typed_or("u_w_per_m_k", of_pipe("u_w_per_m_k", np.nan)),
        typed_or("ambient_c", settings.ambient_c),
        zeta,
        kv_resistance,
        np.minimum(of_pipe("rating_pa", np.inf), settings.rating_pa) + ATMOSPHERE_PA,
        of_pipe("max_temperature_c", np.inf),
    )
