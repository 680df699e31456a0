"""`trasse transport`."""

import argparse
from pathlib import Path
from typing import Any

from trasse.design.transport.sheets import consumer_grid, course_grid, transport_sheet
from trasse.design.transport.study import study_transport
from trasse.exchange.result_export import grid_csv
from trasse.exchange.sheets import write_folder
from trasse.steady.solve import solve
from trasse_app.console import print_findings, print_sheet, write_sheet
from trasse_app.exchange_commands import load

_MOST_ROWS = 25


def add_commands(commands: Any) -> None:
    """`commands` is what `add_subparsers` gives."""
    purpose = "find how long the water is under way, and estimate the return temperature"
    command = commands.add_parser("transport", help=purpose, description=purpose)
    command.set_defaults(run=_transport)
    add = command.add_argument
    add("source", metavar="SOURCE")
    add("-o", "--output", metavar="FOLDER|FILE.pdf", type=Path, help="all consumers")
    add("--case", metavar="NAME", help="a load case")
    add("--plant", metavar="ID", help="whose return is estimated (default: the largest flow's)")


def _transport(arguments: argparse.Namespace) -> None:
    project, path = load(arguments.source), arguments.output
    study = study_transport(solve(project, arguments.case), arguments.plant)
    if path and path.suffix.casefold() == ".pdf":
        write_sheet(transport_sheet(study), project, path)
    elif path:
        tables = {"transport.csv": grid_csv(consumer_grid(study))}
        if study.estimate:
            tables["return_estimate.csv"] = grid_csv(course_grid(study.estimate))
        write_folder(path, tables)
    print_sheet(transport_sheet(study, _MOST_ROWS))
    print_findings(study.result.findings)
