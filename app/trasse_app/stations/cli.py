"""`trasse stations`."""

import argparse
import sys
from pathlib import Path
from typing import Any

import trasse
from trasse.design.sheet import Note, Sheet
from trasse.design.stations.chapter import plant_blocks, type_blocks
from trasse.model.text import tr
from trasse_app.application import start_qt
from trasse_app.exchange_commands import load
from trasse_app.sheet_text import lines_of


def add_commands(commands: Any) -> None:
    """`commands` is what `add_subparsers` gives."""
    purpose = "list the consumer types at part load, and the plants' curves and outputs"
    command = commands.add_parser("stations", help=purpose, description=purpose)
    command.set_defaults(run=_stations)
    command.add_argument("source", metavar="SOURCE")
    command.add_argument("-o", "--output", metavar="FILE.pdf", type=Path, help="print it as well")


def _stations(arguments: argparse.Namespace) -> None:
    result = trasse.solve(load(arguments.source))
    types = type_blocks(result) or [Note(tr("No consumer has a type."))]
    plants = plant_blocks(result) or [Note(tr("No plant has a heating curve or a limit."))]
    sheet = Sheet(tr("Consumer types and plants"), [*types, *plants])
    if arguments.output:
        start_qt(window=False)
        from trasse_app.printing.output import write_pages
        from trasse_app.printing.sheet_pages import sheet_pages

        write_pages(sheet_pages(sheet, result.project.settings), arguments.output, "A4")
    print("\n".join(lines_of(sheet)))
    for note in (block for block in sheet.blocks if isinstance(block, Note) and block.is_warning):
        print(f"{trasse.Severity.WARNING.label}: {note.text}", file=sys.stderr)
