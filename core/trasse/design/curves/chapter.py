"""For the report."""

from trasse.design.sheet import Block
from trasse.model.errors import Progress
from trasse.steady.results import Result


def curve_blocks(result: Result, progress: Progress) -> list[Block]:
    return []
