"""The inputs and results of each kind of element as text, for forms and tables alike."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from trasse.catalogue.builtin import PipeSeries, nearest_size, pipe_series
from trasse.model import edits
from trasse.model.elements import CLASS_OF, Trench
from trasse.model.errors import FieldError, InputError
from trasse.model.fields import Choice, Field, Flag, Number, fields_of
from trasse.model.parts import PipeType
from trasse.model.project import Project
from trasse.model.refs import Kind
from trasse.model.text import tr
from trasse.steady.results import TABLE_OF, result_fields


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


def entries_for(cls: type, *names: str) -> list[Entry]:
    fields = fields_of(cls)
    return [(SeriesEntry if name == "series" else Entry)(fields[name]) for name in names or fields]


@cache
def entries_of(kind: Kind) -> list[Entry]:
    """In the order in which they are shown and pasted: what decides on others comes first."""
    entries = entries_for(CLASS_OF[kind])
    if kind is Kind.TRENCH:
        pipe = fields_of(PipeType)
        entries[4:4] = [SeriesEntry(pipe["series"]), SizeEntry(pipe["size"])]
    return sorted(
        entries, key=lambda entry: {"id": 0, "node": 1, "mode": 2}.get(entry.field.name, 3)
    )


def results_of(kind: Kind) -> list[Number]:
    """Without those that only repeat an input."""
    repeats = ("inner_diameter_m", "length_m")
    return [field for field in result_fields(TABLE_OF[kind]) if field.name not in repeats]
