"""Trasse's calculation core. The names below are its public interface; see docs/scripting.md."""

from trasse.design.sizing import Method, Sizing, size
from trasse.model.elements import Consumer, Demand, Duty, Leg, Node, Plant, Trench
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
from trasse.sources import load, save
from trasse.steady.results import Result
from trasse.steady.solve import solve

__all__ = [
    "Arrangement",
    "Booster",
    "Bypass",
    "BypassKind",
    "Consumer",
    "Demand",
    "Drive",
    "Duty",
    "Finding",
    "Fitting",
    "InputError",
    "Junctions",
    "Leg",
    "Line",
    "Method",
    "NoSolutionError",
    "Node",
    "Plant",
    "Project",
    "Pump",
    "Result",
    "Severity",
    "Side",
    "Sizing",
    "Substation",
    "SubstationKind",
    "TrasseError",
    "Trench",
    "Valve",
    "ValveKind",
    "load",
    "save",
    "size",
    "solve",
]
