"""How consumers' loads coincide: in the trenches for sizing, and at the plants."""

from dataclasses import dataclass
from enum import Enum

from trasse.model.fields import Choice, Record, declare
from trasse.model.text import mark


class Simultaneity(Enum):
    NONE = "none"


@dataclass(frozen=True, slots=True)
class LoadSetup(Record):
    simultaneity: Simultaneity = declare(
        Choice(mark("Simultaneity"), "", {Simultaneity.NONE: mark("None")}), Simultaneity.NONE
    )
