"""How operating curves are studied."""

from dataclasses import dataclass

from trasse.model.fields import Flag, Record, declare
from trasse.model.text import mark


@dataclass(frozen=True, slots=True)
class CurveSetup(Record):
    placeholder: bool = declare(Flag(mark("Placeholder"), ""), False)
