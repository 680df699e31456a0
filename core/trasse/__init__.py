"""Trasse's calculation core. The names below are its public interface; see docs/scripting.md."""

from trasse.design.sizing import Method, Sizing, size
from trasse.model.cases import LoadCase, Override
from trasse.model.consumer_type import ConsumerType, HotWater, LoadKind, Station
from trasse.model.elements import Consumer, Demand, Duty, HeldAt, Leg, Node, Plant, Trench
from trasse.model.equipment import (
    Booster,
    Bypass,
    BypassKind,
    Line,
    Substation,
    SubstationKind,
    Valve,
    ValveKind,
)
from trasse.model.errors import InputError, NoSolutionError, TrasseError
from trasse.model.findings import Finding, Severity
from trasse.model.fitting import Fitting, Side
from trasse.model.project import Project
from trasse.model.pumping import Arrangement, Drive, Pump
from trasse.model.settings import Junctions
from trasse.model.station_limits import BuildingPump, Connection, Regulators, StationLimits
from trasse.sources import export, load, save
from trasse.steady.results import Result
from trasse.steady.solve import solve

__all__ = [
    "Arrangement",
    "Booster",
    "BuildingPump",
    "Bypass",
    "BypassKind",
    "Connection",
    "Consumer",
    "ConsumerType",
    "Demand",
    "Drive",
    "Duty",
    "Finding",
    "Fitting",
    "HeldAt",
    "HotWater",
    "InputError",
    "Junctions",
    "Leg",
    "Line",
    "LoadCase",
    "LoadKind",
    "Method",
    "NoSolutionError",
    "Node",
    "Override",
    "Plant",
    "Project",
    "Pump",
    "Regulators",
    "Result",
    "Severity",
    "Side",
    "Sizing",
    "Station",
    "StationLimits",
    "Substation",
    "SubstationKind",
    "TrasseError",
    "Trench",
    "Valve",
    "ValveKind",
    "export",
    "load",
    "save",
    "size",
    "solve",
]
