"""How the year is calculated."""

from dataclasses import dataclass

from trasse.model.fields import Flag, Record, declare
from trasse.model.text import mark


@dataclass(frozen=True, slots=True)
class YearSetup(Record):
    placeholder: bool = declare(Flag(mark("Placeholder"), ""), False)
