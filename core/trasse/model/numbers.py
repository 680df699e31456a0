"""Numbers as people type them: with a decimal point or comma, and with thousands separators."""

import re
from collections.abc import Iterable

from trasse.model.errors import InputError
from trasse.model.text import tr

_PLAIN = re.compile(r"[+-]?(\d+[.,]?\d*|[.,]\d+)([eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}(?P<group>[.,'’ \u00a0\u202f])\d{3}((?P=group)\d{3})*"
    r"((?!(?P=group))[.,]\d+)?",
    re.ASCII,
)


SETTLED = "!"
"""Behind a decimal mark, it says that the other mark is known to group thousands."""


def parse_number(text: str, decimal_marks: str = ".,") -> float:
    """Read a number. `1.234` or `1,234` is taken only if its mark is one of `decimal_marks`, or if
    these are settled.

    >>> [parse_number(text) for text in ("2,5", "1.234,5", "1,234.5", "1 234", "-1e3")]
    [2.5, 1234.5, 1234.5, 1234.0, -1000.0]
    """
    cleaned = text.strip().replace("−", "-")
    plain, grouped = _PLAIN.fullmatch(cleaned), _GROUPED.fullmatch(cleaned)
    if plain and grouped and grouped["group"] not in decimal_marks:
        whole = cleaned.replace(grouped["group"], "")
        if SETTLED in decimal_marks:
            return float(whole)
        raise InputError(
            tr(
                "“{text}” is ambiguous; write {whole}, or {text}0 if it has decimals",
                text=cleaned,
                whole=whole,
            )
        )
    if plain:
        return float(cleaned.replace(",", "."))
    if grouped:
        return float(cleaned.replace(grouped["group"], "").replace(",", "."))
    raise InputError(tr("“{text}” is not a number", text=text[:40]))


def decimal_marks_in(cells: Iterable[str], usual: str) -> str:
    """The decimal mark that the cells prove, `usual` if they prove none, and "" if both.

    >>> [decimal_marks_in(["1.234", cell], "") for cell in ("7", "0,5", "1.234,5", "1,234,567")]
    ['', ',', ',!', '.!']
    """
    proven, settled = set[str](), ""
    for cell in cells:
        plain, grouped = _PLAIN.fullmatch(cell), _GROUPED.fullmatch(cell)
        if plain and not grouped:
            proven.update(mark for mark in ".," if mark in cell)
        elif grouped and not plain and grouped["group"] in ".,":
            proven.add(".,".replace(grouped["group"], ""))
            settled = SETTLED
    if not proven:
        return usual
    return proven.pop() + settled if len(proven) == 1 else ""


def exact(value: float) -> str:
    """The shortest text that reads back as this very number."""
    return repr(float(value) + 0.0).removesuffix(".0")
