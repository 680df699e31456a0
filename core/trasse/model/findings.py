"""What the planner should know about a network, as data."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from enum import IntEnum
from typing import NamedTuple

from trasse.model.refs import Kind, Ref
from trasse.model.text import mark, tr


class Severity(IntEnum):
    INFO = 0
    WARNING = 1
    ERROR = 2

    @property
    def label(self) -> str:
        return tr((mark("Note"), mark("Warning"), mark("Error"))[self])


@dataclass(frozen=True)
class Rule:
    """One kind of finding. Its texts take `{id}` and the finding's values."""

    code: str
    severity: Severity
    kind: Kind | None
    message: str
    remedy: str

    def at(self, element: str, **values: object) -> "Finding":
        return Finding(self, element, values)

    def on(self, ref: Ref, **values: object) -> "Finding":
        """For a rule that fits several kinds. `{what}` is the element's kind and name."""
        return Finding(replace(self, kind=ref.kind), ref.id, {"what": ref.label, **values})


class Finding(NamedTuple):
    """A rule that an element breaks. The name of each number in `values` ends in its unit.
    `case` names its load case; that of the design has none."""

    rule: Rule
    element: str
    values: Mapping[str, object]
    case: str = ""

    @property
    def code(self) -> str:
        return self.rule.code

    @property
    def severity(self) -> Severity:
        return self.rule.severity

    @property
    def ref(self) -> Ref | None:
        return Ref(self.rule.kind, self.element) if self.rule.kind else None

    @property
    def message(self) -> str:
        text = tr(self.rule.message, id=self.element, **self.values)
        return tr("Load case {case}: {text}", case=self.case, text=text) if self.case else text

    @property
    def remedy(self) -> str:
        return tr(self.rule.remedy, id=self.element, **self.values)

    @property
    def sentence(self) -> str:
        return f"{self.message} {self.remedy}"
