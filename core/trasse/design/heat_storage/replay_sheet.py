"""Whether the schedule holds when the water really moves."""

import math

from trasse.design.heat_storage.capacity_sheet import figure_row
from trasse.design.heat_storage.day import MIDDLES_H, STEP_S
from trasse.design.heat_storage.figures import DASHED, DOTTED, KWH, Curve
from trasse.design.heat_storage.peak_sheet import day_chart
from trasse.design.heat_storage.replay import LEVEL_DAY, Replay
from trasse.design.heat_storage.schedule import Schedule
from trasse.design.heat_storage.study import StorageStudy
from trasse.design.loads.day import clock
from trasse.design.sheet import Block, Figures, Note
from trasse.model import units
from trasse.model.findings import Severity
from trasse.model.text import mark, tr

_NEAR = 1.005


def _verdict(study: StorageStudy, schedule: Schedule, replay: Replay) -> Note:
    values = {
        "output": units.HEAT.text(schedule.output_w),
        "lowest": units.TEMPERATURE.text(float(replay.supply_c.min())),
        "time": clock(MIDDLES_H[replay.supply_c.argmin()] + STEP_S / 7200),
        "tolerance": study.project.settings.supply_tolerance_k,
        "holding": units.HEAT.text(replay.holding_w),
        "usual": units.HEAT.text(replay.usual_w),
    }
    if replay.heat_w.max() > _NEAR * schedule.output_w:
        return Note(tr("The simulation does not hold the plant to {output}.", **values), True)
    if replay.holds:
        text = mark(
            "The schedule holds: at {output}, the supply stays within the plant's tolerance of "
            "{tolerance:g} K."
        )
        return Note(tr(text, **values))
    texts = [
        mark("The schedule does not hold: at {output}, the supply falls to {lowest} at {time}.")
    ]
    if math.isfinite(replay.holding_w):
        texts.append(mark("It holds at {holding}; without charging, the plant peaks at {usual}."))
    elif math.isfinite(replay.usual_w):
        texts.append(mark("No output was found to hold below the {usual} without charging."))
    return Note(" ".join(tr(text, **values) for text in texts), is_warning=True)


def replay_blocks(study: StorageStudy, replay: Replay | str | None) -> list[Block]:
    """A text tells why the simulation has failed."""
    schedule, states = study.schedule, study.states
    if schedule is None or replay is None:
        return [Note(tr(LEVEL_DAY))]
    if isinstance(replay, str):
        return [Note(f"{tr('The schedule could not be simulated.')} {replay}", is_warning=True)]
    blocks: list[Block] = [_verdict(study, schedule, replay)]
    if replay.flow_kg_s.max() > _NEAR * (most_kg_s := states.pumping.most_kg_s):
        text = tr(
            "The flow passes the plant's limit of {flow}.", flow=units.MASS_FLOW.short(most_kg_s)
        )
        blocks.append(Note(text, is_warning=True))
    blocks += (Note(one.message, one.severity > Severity.INFO) for one in replay.findings)
    figures = [
        figure_row(tr("Highest output"), units.HEAT, replay.heat_w.max()),
        figure_row(tr("Lowest supply"), units.TEMPERATURE, replay.supply_c.min()),
        figure_row(tr("Highest flow"), units.MASS_FLOW, replay.flow_kg_s.max()),
        figure_row(tr("Heat that consumers lack in the day"), KWH, replay.lacking_j / 3.6e6),
    ]
    return [
        Figures(tr("The schedule in the simulation"), figures),
        *blocks,
        day_chart(
            schedule,
            tr("Supply"),
            units.TEMPERATURE,
            Curve(tr("Simulated, at the plant"), replay.supply_c, "supply", 0.6),
            Curve(tr("Planned, mean of the line"), schedule.run.supply_c, "text", 0.3, DASHED),
            Curve(tr("Usual"), states.usual_c, "muted", 0.3, DOTTED),
        ),
        day_chart(
            schedule,
            tr("Output"),
            units.HEAT,
            Curve(tr("Simulated"), replay.heat_w, "accent", 0.6),
            Curve(tr("Planned"), schedule.run.feed_w, "text", 0.3, DASHED),
        ),
    ]
