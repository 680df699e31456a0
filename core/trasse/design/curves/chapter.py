"""The report's chapter on operating curves."""

from trasse.design.curves.sheets import curve_sheet
from trasse.design.curves.study import study_curves
from trasse.design.sheet import Block, Note
from trasse.model.errors import Progress, TrasseError
from trasse.steady.results import Result


def curve_blocks(result: Result, progress: Progress) -> list[Block]:
    try:
        return list(curve_sheet(study_curves(result.project, progress=progress)).blocks)
    except TrasseError as error:
        return [Note(str(error), is_warning=True)]
