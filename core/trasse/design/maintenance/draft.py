"""The inputs of a study, with the values that stand in for blank ones and the remarks on them."""

import math

from trasse.model.errors import FieldError
from trasse.model.fields import Number, fields_of
from trasse.model.maintenance import Maintenance
from trasse.model.text import tr

FIELDS = fields_of(Maintenance)


class Draft:
    """`automatic` and `remarks` are kept by the name of a field."""

    def __init__(self, given: Maintenance) -> None:
        self.given = given
        self.automatic: dict[str, float] = {}
        self.remarks: list[tuple[str, str]] = []

    def value(self, name: str, automatic: float = math.nan) -> float:
        """What is typed, unless the field is blank or belongs to another system."""
        self.automatic[name] = automatic
        typed = getattr(self.given, name)
        return automatic if typed is None or not FIELDS[name].counts_for(self.given) else typed

    def at_least(self, name: str, needed: float, automatic: float | None = None) -> float:
        """A typed value that falls short is taken, with a remark."""
        field, value = FIELDS[name], self.value(name, needed if automatic is None else automatic)
        assert isinstance(field, Number)
        if value < needed * (1 - 1e-3):
            text = tr(
                "{field}: at least {needed} is needed.",
                field=tr(field.label),
                needed=field.quantity.short(needed),
            )
            self.remark(name, text)
        return value

    def remark(self, name: str, text: str) -> None:
        if (name, text) not in self.remarks:
            self.remarks.append((name, text))


def refusal(name: str, cause: str) -> FieldError:
    """For inputs that pass their own checks, but have no answer."""
    return FieldError({name: cause}, f"{tr(FIELDS[name].label)}: {cause}.")
