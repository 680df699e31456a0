"""The subcommands."""

import argparse
from typing import Any

from trasse.model.project import Project


def add_commands(commands: Any) -> None:
    """`commands` is what `add_subparsers` gives."""


def add_sizing_options(size: argparse.ArgumentParser) -> None:
    """Of `trasse size`."""


def sized_for(project: Project, arguments: argparse.Namespace) -> Project:
    """With the load cases and the simultaneity that those options name."""
    return project
