"""Sheets and findings on the command line."""

import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from trasse.design.sheet import Figures, Grid, Note, Sheet
from trasse.model.findings import Finding, Severity
from trasse.model.project import Project
from trasse_app.application import start_qt


def write_sheet(sheet: Sheet, project: Project, path: Path) -> None:
    start_qt(window=False)
    from trasse_app.printing.output import write_pages
    from trasse_app.printing.sheet_pages import sheet_pages

    write_pages(sheet_pages(sheet, project), path, "A4")


def print_findings(findings: Iterable[Finding]) -> None:
    for finding in findings:
        print(f"{finding.severity.label}: {finding.sentence}", file=sys.stderr)


def print_warnings(texts: Iterable[str]) -> None:
    for text in texts:
        print(f"{Severity.WARNING.label}: {text}", file=sys.stderr)


def warnings_on(sheet: Sheet) -> list[str]:
    return [block.text for block in sheet.blocks if isinstance(block, Note) and block.is_warning]


def print_sheet(sheet: Sheet) -> None:
    """Without charts and drawings. Warnings go to standard error."""
    print("\n".join(_lines_of(sheet)))
    print_warnings(warnings_on(sheet))


def _lines_of(sheet: Sheet) -> Iterator[str]:
    yield sheet.title
    for block in sheet.blocks:
        if isinstance(block, Note) and not block.is_warning:
            yield f"\n{block.text}"
        elif isinstance(block, Figures):
            yield f"\n{block.title}"
            yield from (f"  {name}: {text} {unit}".rstrip() for name, text, unit in block.rows)
        elif isinstance(block, Grid):
            yield f"\n{block.title}".rstrip(" ")
            columns = range(len(block.columns))
            rows = [
                [block.text(row, column) for column in columns] for row in range(len(block.rows))
            ]
            rows.insert(0, [block.heading(column) for column in columns])
            plain = [row for i, row in enumerate(rows, -1) if not block.spans(i)]
            widths = [max(len(row[column]) for row in plain) for column in columns]
            for row in rows:
                cells = (
                    row[c].rjust(widths[c]) if block.is_number(c) else row[c].ljust(widths[c])
                    for c in columns
                )
                yield "  " + "  ".join(cells).rstrip()
