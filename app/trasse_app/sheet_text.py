"""A sheet as plain text, for the command line."""

from collections.abc import Iterator

from trasse.design.sheet import Figures, Grid, Note, Sheet


def lines_of(sheet: Sheet) -> Iterator[str]:
    """Without charts, drawings and warnings; those go to standard error."""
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
