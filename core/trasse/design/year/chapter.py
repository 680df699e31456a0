"""The year in the report."""

from trasse.design.sheet import Block, Note
from trasse.design.year.sheets import year_sheet
from trasse.design.year.study import study_year
from trasse.model.errors import Progress, TrasseError
from trasse.model.text import tr
from trasse.steady.results import Result

_MOST_CONSUMERS = 200


def year_blocks(result: Result, progress: Progress) -> list[Block]:
    try:
        year = study_year(result.project, progress=progress)
    except TrasseError as error:
        return [Note(f"{tr('The year cannot be calculated.')} {error}", is_warning=True)]
    return list(year_sheet(year, _MOST_CONSUMERS).blocks)
