"""For the report."""

from trasse.design.sheet import Block, Note
from trasse.design.simulation.sheets import simulation_sheet
from trasse.model.errors import Progress, TrasseError
from trasse.model.text import tr
from trasse.steady.results import Result
from trasse.transient.simulate import simulate

_MOST_CONSUMERS = 60


def simulation_blocks(result: Result, progress: Progress) -> list[Block]:
    project = result.project
    if not project.series and project.simulation_setup.start_c is None:
        return [Note(tr("The project has no series, so nothing changes over time."))]
    try:
        run = simulate(project, detail=False, progress=progress)
    except TrasseError as error:
        return [Note(tr("The simulation has failed. {why}", why=error), is_warning=True)]
    return list(simulation_sheet(run, most=_MOST_CONSUMERS).blocks)
