"""Results as tables, and their summary as JSON."""

import json
import math
from pathlib import Path

from trasse.exchange.layout import FILE_OF
from trasse.exchange.sheets import csv_text, write_folder
from trasse.model.errors import InputError
from trasse.model.files import read_bytes
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse.steady.results import Result, Summary, Table, result_fields

_SUMMARY = "summary.json"


def write_results(result: Result, folder: Path) -> None:
    """Results share their file names with the input tables, which they must not replace."""
    nodes = folder / FILE_OF[Kind.NODE]
    if nodes.is_file() and b"supply_pressure_bar" not in read_bytes(nodes, 200):
        raise InputError(
            tr("{folder} holds network tables, which results would overwrite.", folder=folder)
        )
    texts = {name: _table(result.of(kind)) for kind, name in FILE_OF.items()}
    write_folder(folder, texts | {_SUMMARY: _summary(result)})


def _table(table: Table) -> str:
    fields = result_fields(type(table))
    columns = [(getattr(table, f.name) / 10.0**f.quantity.power + 0.0).tolist() for f in fields]
    return csv_text(
        ["id", *(field.column for field in fields)],
        (
            [name, *("" if math.isnan(value) else f"{value:.10g}" for value in values)]
            for name, *values in zip(table.ids, *columns, strict=True)
        ),
    )


def _summary(result: Result) -> str:
    figures = {
        field.column: field.quantity.from_si(getattr(result.summary, field.name))
        for field in result_fields(Summary)
    }
    findings = [
        {
            "severity": finding.severity.name.lower(),
            "element": finding.element,
            "kind": finding.rule.kind and finding.rule.kind.value,
            "code": finding.code,
            "message": finding.sentence,
            "values": dict(finding.values),
        }
        for finding in result.findings
    ]
    summary = {"critical_consumer": result.critical_consumer, **figures, "findings": findings}
    return json.dumps(summary, indent=2, ensure_ascii=False) + "\n"
