"""`trasse compare` and `trasse fit`."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from trasse.design.readings.comparison import compare_readings
from trasse.design.readings.fit_sheets import check_table, factor_table, fit_sheet
from trasse.design.readings.fitting import fit_readings
from trasse.design.readings.sheets import summary_blocks, value_table
from trasse.design.sheet import Grid, Sheet
from trasse.exchange.readings_import import merged, read_readings
from trasse.exchange.result_export import grid_csv
from trasse.exchange.sheets import write_folder
from trasse.model.fields import fields_of
from trasse.model.operation import case_named
from trasse.model.project import Project
from trasse.model.readings import ReadingSetup
from trasse.model.text import tr
from trasse_app.console import print_sheet
from trasse_app.exchange_commands import load, option, save

_NUMBERS = {
    "ambient_c": ("--ground", "°C"),
    "accuracy_k": ("--thermometers", "K"),
    "accuracy_pa": ("--gauges", "BAR"),
}


def add_commands(commands: Any) -> None:
    """`commands` is what `add_subparsers` gives."""
    fields, switch = fields_of(ReadingSetup), argparse.BooleanOptionalAction
    for name, run, purpose in (
        ("compare", _compare, "compare meter readings with what is calculated for their state"),
        ("fit", _fit, "fit roughness and heat loss to meter readings, and check the fit"),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose)
        command.set_defaults(run=run, by_series=None)
        add = command.add_argument
        add("source", metavar="SOURCE")
        text = "CSV or workbook, instead of the project's readings; can be repeated"
        add("--readings", metavar="FILE", type=Path, action="append", default=[], help=text)
        add("--case", metavar="NAME", help=fields["load_case"].help)
        add("--metered-loads", dest="sets_state", action=switch, help=fields["sets_state"].help)
        for field, (flag, unit) in _NUMBERS.items():
            add(flag, dest=field, metavar=unit, help=fields[field].help)
    add = commands.choices["compare"].add_argument
    add("-o", "--output", metavar="FOLDER", type=Path, help="write comparison.csv")
    add("--save", metavar="P.trasse", type=Path, help="write the project with the readings")
    add = commands.choices["fit"].add_argument
    add("-o", "--output", metavar="P.trasse", type=Path, help="write the fitted project")
    add("--tables", metavar="FOLDER", type=Path, help="write factors, check and deviations")
    add("--by-series", action=switch, default=None, help=fields["by_series"].help)
    add("--trenches", metavar="ID", nargs="+", help="fit only these")


def _project(arguments: argparse.Namespace) -> Project:
    project, fields = load(arguments.source), fields_of(ReadingSetup)
    changes = {
        name: option(flag, fields[name], text)
        for name, (flag, _) in _NUMBERS.items()
        if (text := getattr(arguments, name)) is not None
    }
    for name in ("sets_state", "by_series"):
        if (is_on := getattr(arguments, name)) is not None:
            changes[name] = is_on
    if arguments.case is not None:
        case = case_named(project, arguments.case)
        changes["load_case"] = case.name if case else ""
    readings = () if arguments.readings else project.readings
    for path in arguments.readings:
        imported = read_readings(path, project)
        readings = merged(readings, imported.readings)
        for note in imported.notes:
            print(note, file=sys.stderr)
    setup = replace(project.reading_setup, **changes)
    return replace(project, readings=readings, reading_setup=setup)


def _compare(arguments: argparse.Namespace) -> None:
    comparison = compare_readings(_project(arguments))
    if arguments.save:
        save(comparison.project, arguments.save)
    if arguments.output:
        _write(arguments.output, comparison=value_table(comparison))
    print_sheet(Sheet(tr("Comparison with the meters"), summary_blocks(comparison)))


def _fit(arguments: argparse.Namespace) -> None:
    fitted = fit_readings(_project(arguments), arguments.trenches)
    if arguments.output:
        save(fitted.project, arguments.output)
    if arguments.tables:
        _write(
            arguments.tables,
            comparison=value_table(fitted.before, fitted.after),
            factors=factor_table(fitted),
            check=check_table(fitted),
        )
    print_sheet(fit_sheet(fitted))


def _write(folder: Path, **tables: Grid) -> None:
    write_folder(folder, {f"{name}.csv": grid_csv(grid) for name, grid in tables.items()})
