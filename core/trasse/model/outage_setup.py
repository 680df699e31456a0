"""How outages are studied."""

from dataclasses import dataclass
from enum import Enum

from trasse.model.fields import Choice, Record, declare
from trasse.model.text import mark


class Isolation(Enum):
    VALVES = "valves"
    ENDS = "ends"


@dataclass(frozen=True, slots=True)
class OutageSetup(Record):
    isolation: Isolation = declare(
        Choice(
            mark("A trench is shut"),
            "",
            {Isolation.VALVES: mark("By the drawn valves"), Isolation.ENDS: mark("At its ends")},
        ),
        Isolation.ENDS,
    )
