"""For the report."""

from trasse.design.readings.fit_sheets import fit_blocks
from trasse.design.readings.fitting import fit_readings
from trasse.design.readings.sheets import comparison_blocks
from trasse.design.sheet import Block, Note
from trasse.model.errors import Progress, TrasseError
from trasse.model.text import tr
from trasse.steady.results import Result

_MOST_ROWS = 12


def reading_blocks(result: Result, progress: Progress) -> list[Block]:
    if not result.project.readings:
        return []
    try:
        fitted = fit_readings(result.project, progress=progress)
    except TrasseError as error:
        return [Note(tr("The readings cannot be compared: {why}", why=error), True)]
    text = tr(
        "The factors refer to the pipes as they are in this report, which does not apply them. "
        "If the pipes were fitted before, so are the errors that are called unfitted here."
    )
    return [
        *comparison_blocks(fitted.before, _MOST_ROWS),
        *fit_blocks(fitted),
        *[Note(text)] * fitted.is_fitted,
    ]
