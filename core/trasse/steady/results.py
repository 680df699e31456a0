"""Results: read-only arrays in the order of the project's elements, NaN where there is none."""

from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np

from trasse.model import units
from trasse.model.errors import InputError
from trasse.model.fields import Number, declare, fields_of
from trasse.model.findings import Finding, Severity
from trasse.model.project import Project
from trasse.model.refs import Kind
from trasse.model.text import mark, tr
from trasse.physics.arrays import Floats
from trasse.steady.network import Network


def _result(label: str, quantity: units.Quantity, column: str = "", help: str = "") -> Any:
    return declare(Number(label, help, quantity, -np.inf, np.inf, column=column, editable=False))


def result_fields(table: type) -> tuple[Number, ...]:
    return tuple(field for field in fields_of(table).values() if isinstance(field, Number))


@dataclass(frozen=True, eq=False)
class Table:
    """`table["C7"]` gives one element's results by name."""

    ids: tuple[str, ...]

    def __post_init__(self) -> None:
        for field in fields(self)[1:]:
            getattr(self, field.name).setflags(write=False)

    @cached_property
    def row(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.ids)}

    def __getitem__(self, element: str) -> dict[str, float]:
        if element not in self.row:
            raise InputError(tr("There is no result for “{id}”.", id=element))
        row = self.row[element]
        return {f.name: float(getattr(self, f.name)[row]) for f in result_fields(type(self))}


@dataclass(frozen=True, eq=False)
class NodeResults(Table):
    supply_pressure_pa: Floats = _result(
        mark("Supply pressure"), units.PRESSURE, "supply_pressure_bar"
    )
    return_pressure_pa: Floats = _result(
        mark("Return pressure"), units.PRESSURE, "return_pressure_bar"
    )
    supply_c: Floats = _result(mark("Supply"), units.TEMPERATURE)
    return_c: Floats = _result(mark("Return"), units.TEMPERATURE)
    dp_pa: Floats = _result(mark("Differential"), units.DIFFERENTIAL, "dp_bar")
    rest_pressure_pa: Floats = _result(
        mark("Rest pressure"), units.PRESSURE, "rest_pressure_bar", mark("With the pumps off.")
    )


@dataclass(frozen=True, eq=False)
class TrenchResults(Table):
    mass_flow_kg_s: Floats = _result(
        mark("Flow"), units.MASS_FLOW, help=mark("In the supply pipe, positive from start to end.")
    )
    inner_diameter_m: Floats = _result(mark("Inner diameter"), units.BORE, "inner_diameter_mm")
    velocity_m_s: Floats = _result(
        mark("Velocity"), units.VELOCITY, help=mark("The higher of the two pipes.")
    )
    gradient_pa_m: Floats = _result(
        mark("Gradient"), units.GRADIENT, help=mark("Friction alone; the higher of the two pipes.")
    )
    heat_loss_w: Floats = _result(
        mark("Heat loss"), units.HEAT_LOSS, "heat_loss_kw", mark("Of both pipes.")
    )
    length_m: Floats = _result(mark("Length used"), units.LENGTH)
    supply_loss_pa: Floats = _result(
        mark("Supply loss"), units.LOSS, "supply_loss_kpa", mark("Friction and fittings.")
    )
    return_loss_pa: Floats = _result(
        mark("Return loss"), units.LOSS, "return_loss_kpa", mark("Friction and fittings.")
    )
    supply_c: Floats = _result(mark("Mean supply"), units.TEMPERATURE)
    return_c: Floats = _result(mark("Mean return"), units.TEMPERATURE)
    return_flow_kg_s: Floats = _result(
        mark("Return flow"), units.MASS_FLOW, help=mark("Positive from end to start.")
    )


@dataclass(frozen=True, eq=False)
class _StationResults(Table):
    mass_flow_kg_s: Floats = _result(mark("Flow"), units.MASS_FLOW)
    heat_w: Floats = _result(mark("Heat"), units.HEAT, "heat_kw", mark("What is delivered."))
    supply_c: Floats = _result(mark("Supply"), units.TEMPERATURE)
    return_c: Floats = _result(mark("Return"), units.TEMPERATURE)


@dataclass(frozen=True, eq=False)
class ConsumerResults(_StationResults):
    dp_pa: Floats = _result(mark("Available Δp"), units.DIFFERENTIAL, "dp_bar")
    surplus_pa: Floats = _result(
        mark("Surplus"), units.DIFFERENTIAL, "surplus_bar", mark("Available less required Δp.")
    )


@dataclass(frozen=True, eq=False)
class PlantResults(_StationResults):
    dp_pa: Floats = _result(mark("Pump head"), units.DIFFERENTIAL, "dp_bar")
    required_dp_pa: Floats = _result(
        mark("Required head"),
        units.DIFFERENTIAL,
        "required_dp_bar",
        mark("What the critical consumer needs of the plant that holds the pressure."),
    )


TABLE_OF: dict[Kind, type[Table]] = {
    Kind.NODE: NodeResults,
    Kind.TRENCH: TrenchResults,
    Kind.CONSUMER: ConsumerResults,
    Kind.PLANT: PlantResults,
}


@dataclass(frozen=True)
class Summary:
    """Pump heads are those of the plant that holds the critical consumer's pressure."""

    length_m: float = _result(mark("Trench length"), units.LENGTH)
    water_content_m3: float = _result(mark("Water content"), units.VOLUME)
    heat_fed_w: float = _result(mark("Heat fed in"), units.HEAT, "heat_fed_kw")
    heat_sold_w: float = _result(mark("Heat sold"), units.HEAT, "heat_sold_kw")
    heat_loss_w: float = _result(mark("Heat lost"), units.HEAT, "heat_loss_kw")
    mass_flow_kg_s: float = _result(mark("Flow"), units.MASS_FLOW)
    pump_head_pa: float = _result(mark("Pump head"), units.DIFFERENTIAL, "pump_head_bar")
    required_pump_head_pa: float = _result(
        mark("Required head"), units.DIFFERENTIAL, "required_pump_head_bar"
    )


@dataclass(frozen=True, eq=False, repr=False)
class Result:
    """The steady state of `project`. Findings are sorted, the most severe first."""

    network: Network
    nodes: NodeResults
    trenches: TrenchResults
    consumers: ConsumerResults
    plants: PlantResults
    summary: Summary
    critical_consumer: str | None
    findings: tuple[Finding, ...] = ()

    @property
    def project(self) -> Project:
        return self.network.project

    def of(self, kind: Kind) -> Table:
        tables = (self.nodes, self.trenches, self.consumers, self.plants)
        return next(table for table in tables if isinstance(table, TABLE_OF[kind]))

    def count(self, severity: Severity) -> int:
        return sum(finding.severity is severity for finding in self.findings)
