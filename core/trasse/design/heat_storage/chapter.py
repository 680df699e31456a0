"""The study's steps as blocks, for the dialog, the printed sheet and the report."""

from collections.abc import Callable
from typing import NamedTuple

from trasse.design.heat_storage import capacity_sheet, peak_sheet
from trasse.design.heat_storage.replay import Replay, replay_of
from trasse.design.heat_storage.replay_sheet import replay_blocks
from trasse.design.heat_storage.study import StorageStudy, study_of
from trasse.design.sheet import Block, Note, Sheet
from trasse.model.errors import Progress, TrasseError
from trasse.model.text import mark, tr
from trasse.steady.results import Result

_MOST_STATIONS, _MOST_SITES = 15, 12


class Step(NamedTuple):
    """`names` are the fields of the setup that it asks for."""

    title: str
    purpose: str
    names: tuple[str, ...]
    blocks: Callable[[StorageStudy], list[Block]]


STEPS = (
    Step(
        mark("Capacity"),
        mark("The plant runs hotter before a peak, and the pipes give that heat back during it."),
        ("plant", "charge_c"),
        capacity_sheet.capacity_blocks,
    ),
    Step(
        mark("Stations"),
        mark("At a hotter supply, stations throttle. That frees flow and head for bypasses."),
        (),
        lambda study: capacity_sheet.station_blocks(study, _MOST_STATIONS),
    ),
    Step(
        mark("Bypasses"),
        mark("A bypass fills the return with hot water, as far as pumps and pipes allow."),
        ("siting", "first_node", "second_node", "max_return_c"),
        lambda study: capacity_sheet.site_blocks(study, _MOST_SITES),
    ),
    Step(
        mark("Peak"),
        mark("The smallest output that gets through the design day, and when to charge."),
        ("output_w", "day"),
        peak_sheet.peak_blocks,
    ),
    Step(
        mark("Step and ramp"),
        mark("A sudden rise of the supply asks for much more output at once. A ramp does not."),
        (),
        peak_sheet.step_blocks,
    ),
    Step(
        mark("Plant"),
        mark("Charging raises the plant's output and both its temperatures."),
        ("feed", "primary_c", "primary_flow_kg_s"),
        peak_sheet.plant_blocks,
    ),
)


def checked(study: StorageStudy, progress: Progress) -> Replay | str | None:
    """The replay, or why it failed; None without a schedule."""
    try:
        return replay_of(study, progress) if study.schedule else None
    except TrasseError as error:
        return str(error)


def storage_sheet(study: StorageStudy, replay: Replay | str | None) -> Sheet:
    blocks = [block for step in STEPS for block in step.blocks(study)]
    return Sheet(tr("Heat storage"), blocks + (replay_blocks(study, replay) if replay else []))


def storage_blocks(result: Result, progress: Progress) -> list[Block]:
    try:
        study = study_of(result, lambda share: progress(0.3 * share))
    except TrasseError as error:
        return [Note(str(error))]
    replay = checked(study, lambda share: progress(0.3 + 0.7 * share))
    return list(storage_sheet(study, replay).blocks)
