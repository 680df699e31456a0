"""What an export records about itself, so that later edits can be told from what was written."""

import hashlib
from dataclasses import dataclass, field
from typing import Any

from trasse.exchange.formats.tables import KIND_IN, NODES, PIPES, Tables, records
from trasse.model.errors import InputError
from trasse.model.numbers import exact
from trasse.model.text import tr

VERSION = 1
PLACE_COLUMNS = dict.fromkeys(KIND_IN, ("node",)) | {
    NODES: ("x_m", "y_m", "z_m"),
    PIPES: ("from", "to", "bend_points"),
}
_TAG_LENGTH = 12


@dataclass
class Manifest:
    """`places` holds each element's `PLACE_COLUMNS`, by table and id. `whole` gives what a format
    could not hold, by what stands for it there. `headings` are the full ones of shortened columns,
    and `rows` those of the tables that the format has no place for; both by table."""

    version: int
    tables: list[str]
    places: dict[str, dict[str, list[Any]]]
    whole: dict[str, str] = field(default_factory=dict)
    headings: dict[str, dict[str, str]] = field(default_factory=dict)
    rows: dict[str, list[dict[str, Any]]] = field(default_factory=dict)

    @classmethod
    def of(cls, tables: Tables) -> "Manifest":
        places = {}
        for name in filter(tables.__contains__, KIND_IN):
            cells = {column.heading: column.cells for column in tables[name]}
            rows = zip(*(cells[heading] for heading in PLACE_COLUMNS[name]), strict=True)
            places[name] = dict(zip(cells["id"], map(list, rows), strict=True))
        return cls(VERSION, list(tables), places)

    @classmethod
    def read(cls, data: Any, file: str) -> "Manifest":
        """From what `vars` gave, after its way through JSON."""
        try:
            if data["version"] > VERSION:
                raise InputError(tr("{file} was written by a newer Trasse.", file=file))
            manifest = cls(**data)
            if manifest._is_sound():
                return manifest
        except (TypeError, KeyError, AttributeError):
            pass
        raise damaged(file)

    def _is_sound(self) -> bool:
        texts = [*self.tables, *self.whole.values()]
        texts += [heading for some in self.headings.values() for heading in some.values()]
        return (
            all(isinstance(text, str) for text in texts)
            and all(isinstance(row, dict) for rows in self.rows.values() for row in rows)
            and all(isinstance(v, int | float) for at in self.places[NODES].values() for v in at)
            and all(
                len(place) == len(PLACE_COLUMNS[name])
                and (name == NODES or all(node in self.places[NODES] for node in place[:2]))
                for name, places in self.places.items()
                for place in places.values()
            )
        )

    def take_side_tables(self, tables: Tables) -> None:
        for name in [name for name in tables if name not in KIND_IN]:
            self.rows[name] = list(records(tables.pop(name)))

    def shorten_texts(self, tables: Tables, most_bytes: int) -> None:
        for column in (c for columns in tables.values() for c in columns if not c.is_number):
            for row, text in enumerate(column.cells):
                if text and len(data := text.encode()) > most_bytes:
                    ending = "…" + hashlib.sha256(data).hexdigest()[:_TAG_LENGTH]
                    start = data[: most_bytes - len(ending.encode())].decode(errors="ignore")
                    column.cells[row] = start + ending
                    self.whole[start + ending] = text

    def keep_digits(self, tables: Tables, decimals: int) -> None:
        """Of the inputs that have more decimals than the format."""
        for name, columns in tables.items():
            for column in (c for c in columns if c.is_number and not c.is_result):
                for element, value in zip(columns[0].cells, column.values(), strict=True):
                    if value and (rounded := round(value, decimals)) != value:
                        key = number_key(name, element, column.heading, rounded)
                        self.whole[key] = exact(value)


def number_key(table: str, element: object, heading: str, value: float) -> str:
    return f"{table} {element} {heading} {exact(value)}"


def damaged(file: str) -> InputError:
    return InputError(tr("{file}: the part that Trasse keeps for itself is damaged.", file=file))
