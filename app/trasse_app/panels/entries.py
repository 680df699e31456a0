"""The inputs and results of each kind of element as text, for forms and tables alike."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from trasse.catalogue.builtin import PipeSeries, nearest_size, pipe_series, valve_series
from trasse.model import edits
from trasse.model.elements import Trench
from trasse.model.errors import FieldError, InputError
from trasse.model.fields import Choice, Field, Flag, Number, fields_of
from trasse.model.parts import PipeType, ValveType
from trasse.model.project import CLASS_OF, Project
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse.steady.results import TABLE_OF


class Entry:
    """One input of a record."""

    def __init__(self, field: Field) -> None:
        self.field = field
        self.is_choice = isinstance(field, Choice | Flag)

    def value(self, record: Any) -> Any:
        return getattr(record, self.field.name)

    def text(self, record: Any) -> str:
        return self.field.show(self.value(record))

    def automatic(self, project: Project, record: Any) -> str:
        """The number that counts while the entry is blank, if there is one."""
        if not isinstance(record, Trench) or not isinstance(self.field, Number):
            return ""
        value = project.automatic(record, self.field.name)
        return self.field.show(
            round(value, 2) if value and self.field.name == "length_m" else value
        )

    def options(self, project: Project, record: Any) -> list[str]:
        """The texts to choose from, if the entry is a choice."""
        field = self.field
        if isinstance(field, Choice):
            return [field.show(option) for option in field.options]
        return [field.show(True), field.show(False)] if isinstance(field, Flag) else []

    def apply(self, project: Project, record: Any, text: str, decimal_marks: str = ".,") -> Any:
        """The record with this text entered. InputError gives the cause without the place."""
        try:
            return edits.changed(
                record, self._changes(project, record, text.strip(), decimal_marks)
            )
        except FieldError as error:
            raise InputError(*error.problems.values()) from None

    def _changes(self, project: Project, record: Any, text: str, marks: str) -> Mapping[str, Any]:
        return {self.field.name: self.field.parse(text, marks)}


class _CatalogueEntry(Entry):
    def __init__(self, field: Field) -> None:
        super().__init__(field)
        self.is_choice = True
        self._catalogue: tuple[Project, PipeSeries] | None = None

    def catalogue(self, project: Project) -> PipeSeries:
        if self._catalogue is None or self._catalogue[0] is not project:
            self._catalogue = (project, pipe_series(project))
        return self._catalogue[1]

    def value(self, record: Any) -> Any:
        holder = record.pipe if isinstance(record, Trench) else record
        return getattr(holder, self.field.name) if holder else None

    def chosen(self, text: str, options: Sequence[str]) -> int:
        """Letter case, spaces and a missing “DN” do not matter."""

        def plain(name: str) -> str:
            return name.casefold().replace(" ", "").replace("×", "x").removeprefix("dn")

        for number, option in enumerate(options):
            if plain(option) == plain(text):
                return number
        raise InputError(
            tr(
                "“{text}” is not in the catalogue (allowed: {all})",
                text=text,
                all="; ".join(options),
            )
        )


class SeriesEntry(_CatalogueEntry):
    """A trench keeps about its bore when it changes its series."""

    def options(self, project: Project, record: Any) -> list[str]:
        return list(self.catalogue(project))

    def _changes(self, project: Project, record: Any, text: str, marks: str) -> Mapping[str, Any]:
        if not text:
            return {}
        options = self.options(project, record)
        series = options[self.chosen(text, options)]
        if not isinstance(record, Trench):
            return {"series": series}
        return {"pipe": nearest_size(self.catalogue(project)[series], record.bore_m or 0.0)}


class SizeEntry(_CatalogueEntry):
    def _sizes(self, project: Project, trench: Trench) -> Sequence[PipeType]:
        return self.catalogue(project).get(
            trench.pipe.series if trench.pipe else project.settings.series, ()
        )

    def options(self, project: Project, record: Any) -> list[str]:
        return [pipe.size for pipe in self._sizes(project, record)]

    def _changes(self, project: Project, record: Any, text: str, marks: str) -> Mapping[str, Any]:
        if not text:
            return {}
        return {
            "pipe": self._sizes(project, record)[self.chosen(text, self.options(project, record))]
        }


class ValveSeriesEntry(_CatalogueEntry):
    def options(self, project: Project, record: Any) -> list[str]:
        return list(valve_series(project))

    def _changes(self, project: Project, record: Any, text: str, marks: str) -> Mapping[str, Any]:
        options = self.options(project, record)
        return {self.field.name: options[self.chosen(text, options)]}


class ValveModelEntry(_CatalogueEntry):
    def _valves(self, project: Project) -> list[ValveType]:
        return [valve for some in reversed(list(valve_series(project).values())) for valve in some]

    def options(self, project: Project, record: Any) -> list[str]:
        return [valve.name for valve in self._valves(project)]

    def _changes(self, project: Project, record: Any, text: str, marks: str) -> Mapping[str, Any]:
        if not text:
            return {"model": ""}
        valve = self._valves(project)[self.chosen(text, self.options(project, record))]
        return {"model": valve.name, "kv_m3_h": valve.kvs_m3_h}


_FROM_CATALOGUE = {
    "series": SeriesEntry,
    "valve_series": ValveSeriesEntry,
    "model": ValveModelEntry,
}
_FIRST = ("id", "node", "trench", "mode", "type")


def entries_for(cls: type, *names: str) -> list[Entry]:
    fields = fields_of(cls)
    return [_FROM_CATALOGUE.get(name, Entry)(fields[name]) for name in names or fields]


@cache
def entries_of(kind: Kind) -> list[Entry]:
    """In the order in which they are shown and pasted: what decides on others comes first."""
    entries = [e for e in entries_for(CLASS_OF[kind]) if not e.field.name.endswith("_leg")]
    if kind is Kind.TRENCH:
        pipe = fields_of(PipeType)
        entries[4:4] = [SeriesEntry(pipe["series"]), SizeEntry(pipe["size"])]
    names = [entry.field.name for entry in entries]
    if "drive" in names:
        entries.insert(names.index("dp_pa"), entries.pop(names.index("drive")))
    if "held_at" in names:
        holding = [e for e in entries if e.field.name in ("held_at", "mid_share", "swing_pa")]
        entries = [entry for entry in entries if entry not in holding]
        entries[(at := names.index("return_pressure_pa") + 1) : at] = holding
    return sorted(
        entries, key=lambda e: _FIRST.index(e.field.name) if e.field.name in _FIRST else 9
    )


def results_of(kind: Kind) -> list[Field]:
    """Without those that only repeat an input."""
    repeats = ("inner_diameter_m", "length_m")
    return [field for name, field in fields_of(TABLE_OF[kind]).items() if name not in repeats]


def result_text(field: Field, value: Any) -> str:
    return field.quantity.number(float(value)) if isinstance(field, Number) else field.show(value)
