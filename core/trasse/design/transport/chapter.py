"""The report's chapter on transport times."""

from trasse.design.sheet import Block
from trasse.design.transport.sheets import transport_sheet
from trasse.design.transport.study import study_transport
from trasse.model.errors import Progress
from trasse.steady.results import Result

_MOST_CONSUMERS = 5


def transport_blocks(result: Result, progress: Progress) -> list[Block]:
    progress(0.0)
    study = study_transport(result)
    sheet = transport_sheet(study, _MOST_CONSUMERS, draws_step=False)
    return list(sheet.blocks) if study.flows else []
