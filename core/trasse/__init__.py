"""Trasse's calculation core. The names below are its public interface; see docs/scripting.md."""

from trasse.design.sizing import Method, Sizing, size
from trasse.model.elements import Consumer, Demand, Duty, Node, Plant, Trench
from trasse.model.errors import InputError, NoSolutionError, TrasseError
from trasse.model.findings import Finding, Severity
from trasse.model.project import Project
from trasse.sources import load, save
from trasse.steady.results import Result
from trasse.steady.solve import solve

__all__ = [
    "Consumer",
    "Demand",
    "Duty",
    "Finding",
    "InputError",
    "Method",
    "NoSolutionError",
    "Node",
    "Plant",
    "Project",
    "Result",
    "Severity",
    "Sizing",
    "TrasseError",
    "Trench",
    "load",
    "save",
    "size",
    "solve",
]
