"""The measured values of a project as arrays, and their counterparts in a result."""

from collections import Counter
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from trasse.model import units
from trasse.model.errors import InputError
from trasse.model.fields import Number, fields_of
from trasse.model.project import Project
from trasse.model.readings import Reading
from trasse.model.refs import Kind, Ref
from trasse.model.text import tr
from trasse.physics.arrays import Floats, Ints, Mask, sum_by
from trasse.steady.network import Network, tree_through
from trasse.steady.results import Result

QUANTITIES = {name: f for name, f in fields_of(Reading).items() if isinstance(f, Number)}
SUPPLY, RETURN, FLOW, HEAT, DP, SUPPLY_PRESSURE, RETURN_PRESSURE = QUANTITIES
TEMPERATURES, PRESSURES = (SUPPLY, RETURN), (DP, SUPPLY_PRESSURE, RETURN_PRESSURE)
DEVIATIONS = {
    **dict.fromkeys(TEMPERATURES, units.Quantity("K")),
    FLOW: units.MASS_FLOW,
    HEAT: units.HEAT,
    **dict.fromkeys(PRESSURES, units.Quantity("bar", 5, 3)),
}
_STILL_KG_S = 1e-6


def readings_of(project: Project) -> dict[Ref, Reading]:
    """Two pressures also give their difference. Raises InputError."""
    if not project.readings:
        raise InputError(tr("The project has no meter readings."))
    counts = Counter(reading.ref for reading in project.readings)
    if faults := [
        tr("{element} has {count} readings, but one state has one.", element=ref.label, count=count)
        if project.has(ref)
        else tr("{element} has a reading, but is not in the project.", element=ref.label)
        for ref, count in counts.items()
        if count > 1 or not project.has(ref)
    ]:
        raise InputError(*faults)
    return {reading.ref: _with_dp(reading) for reading in project.readings}


def _with_dp(reading: Reading) -> Reading:
    supply_pa, return_pa = reading.supply_pressure_pa, reading.return_pressure_pa
    if reading.dp_pa is None and supply_pa and return_pa:
        return replace(reading, dp_pa=supply_pa - return_pa)
    return reading


@dataclass(frozen=True, eq=False)
class Meters:
    """One row for each measured value. `row` is that of its element among those of its kind."""

    refs: tuple[Ref, ...]
    quantity: NDArray[np.str_]
    measured: Floats
    kind: NDArray[np.str_]
    row: Ints
    node: Ints

    @classmethod
    def of(cls, project: Project, readings: dict[Ref, Reading]) -> "Meters":
        rows = {
            kind: {name: row for row, name in enumerate(project.of(kind))}
            for kind in (Kind.NODE, Kind.CONSUMER, Kind.PLANT)
        }
        found = [
            (ref, name, value)
            for ref, reading in readings.items()
            for name in QUANTITIES
            if (value := getattr(reading, name)) is not None
        ]
        if not found:
            raise InputError(tr("The readings hold no values."))
        refs, names, values = zip(*found, strict=True)
        nodes = (ref.id if ref.kind is Kind.NODE else project.get(ref).node for ref in refs)
        return cls(
            refs,
            np.array(names),
            np.array(values, float),
            np.array([ref.kind.value for ref in refs]),
            np.array([rows[ref.kind][ref.id] for ref in refs], np.intp),
            np.array([rows[Kind.NODE][node] for node in nodes], np.intp),
        )

    def read(self, result: Result) -> Floats:
        """What the meters would show."""
        values = np.empty(len(self.refs))
        for name in QUANTITIES:
            is_it = self.quantity == name
            if name not in (FLOW, HEAT):
                values[is_it] = getattr(result.nodes, name)[self.node[is_it]]
            for kind in (Kind.CONSUMER, Kind.PLANT) if name not in PRESSURES else ():
                own = is_it & (self.kind == kind.value)
                values[own] = getattr(result.of(kind), name)[self.row[own]]
        return values

    def in_still_water(self, result: Result) -> Mask:
        """Where a temperature is that of the room or of the last draw, which no state gives."""
        trenches, site = result.network.trenches, result.network.site
        ends = site[np.append(trenches.start, trenches.end)]
        passing = np.tile(np.abs(result.trenches.mass_flow_kg_s), 2)
        flow = sum_by(ends, passing, len(site))[self.node]
        for kind, table in ((Kind.CONSUMER, result.consumers), (Kind.PLANT, result.plants)):
            own = self.kind == kind.value
            flow[own] = table.mass_flow_kg_s[self.row[own]]
        return np.isin(self.quantity, TEMPERATURES) & ~(flow > _STILL_KG_S)

    def distance_m(self, network: Network) -> Floats:
        """Along the trenches from the nearest plant; NaN where none leads there."""
        length_m, passes = network.trenches.length_m, ~network.links.is_shut
        tree = tree_through(network, length_m, passes, np.unique(network.plant_node))
        along_m = tree.along(tree.on_edges(np.append(length_m, np.zeros(len(passes)))))
        return np.append(along_m.round(6), np.nan)[tree.place[self.node]]
