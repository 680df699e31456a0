"""The duties of all pumps, and their charts."""

import math
from typing import Any

import numpy as np

from trasse.design.pump_study import LOAD_SHARES, head_chart, system_curve
from trasse.design.report.tables import element_grid
from trasse.design.sheet import Block, Figures, Grid, Note, Style, numbers, words
from trasse.model import units
from trasse.model.errors import Progress
from trasse.model.pumping import DRIVE, Drive, drive_of, pump_set
from trasse.model.refs import PUMPED, Kind, Ref
from trasse.model.text import mark, tr
from trasse.steady.pump_checks import duty_of
from trasse.steady.pump_duty import PumpDuty
from trasse.steady.results import PumpResults, Result, result_fields

_MOST_CHARTS = 12
"""Each takes several solutions of the whole network."""


def pump_blocks(result: Result, progress: Progress) -> list[Block]:
    refs = [Ref(kind, name) for kind in PUMPED for name in result.project.of(kind)]
    duties = {ref: duty_of(result, ref) for ref in refs}
    blocks: list[Block] = [_duties(result, duties)]
    charted = [
        ref
        for ref, duty in duties.items()
        if duty.flow_kg_s > 0
        and not math.isnan(duty.rise_pa)
        and (duty.place.pumps or (ref.kind is Kind.PLANT and duty.place.sets_head))
    ]
    for ref in charted[:_MOST_CHARTS]:
        blocks += _study(result, ref, duties[ref], progress)
    if charted:
        reading = tr(
            "A system curve is what the network asks of the pumps at {low:.0f} to {high:.0f} % of "
            "every load. Each of its points is a full solution. The operating point lies above it "
            "where the pumps give more than the worst consumer needs.",
            low=100 * LOAD_SHARES[0],
            high=100 * LOAD_SHARES[-1],
        )
        if len(charted) > _MOST_CHARTS:
            reading += " " + tr("Only the first {count} pumps have a chart.", count=_MOST_CHARTS)
        blocks.insert(0, Note(reading))
    return blocks


def _control(place: Any) -> str:
    if not place.sets_head:
        return tr("To the set feed")
    if place.drive is not Drive.CONTROLLED:
        return DRIVE.show(place.drive)
    return tr("On the worst consumer") if place.dp_pa is None else tr("To a set head")


def _duties(result: Result, duties: dict[Ref, PumpDuty]) -> Grid:
    rows: list[Any] = []
    styles = {}
    for kind in (kind for kind in PUMPED if result.project.of(kind)):
        some = [duty for ref, duty in duties.items() if ref.kind is kind]
        columns = (
            (words(mark("Control")), [_control(duty.place) for duty in some]),
            "pump_flow_m3_h",
            (numbers(mark("Head"), units.HEAD), [duty.head_m for duty in some]),
            *("dp_pa", "required_dp_pa", "useful_power_w", "npsh_available_m"),
        )
        grid = element_grid(result, kind, "", columns)
        styles[len(rows)] = Style.HEADING
        styles |= {len(rows) + 1 + row: style for row, style in grid.styles.items()}
        rows += [(kind.plural,), *grid.rows]
    return Grid(tr("Duties"), (words(mark("Place")), *grid.columns[1:]), rows, styles)


def _study(result: Result, ref: Ref, duty: PumpDuty, progress: Progress) -> list[Block]:
    place: Any = duty.place
    needs = system_curve(result.project, ref, progress).values()
    flows, heads = np.array([(need.flow_m3_h, need.head_m) for need in needs]).reshape(-1, 2).T
    power = (place.power_w, duty.density) if drive_of(place) is Drive.POWER else None
    point = (duty.flow_m3_h, duty.head_m)
    got = result.of(ref.kind)[ref.id]
    rows = [
        (tr("On standby") if pump.standby else tr("Running"), f"{pump.count} × {pump.name}", "")
        for pump in place.pumps
    ] or [(tr("Pump"), tr("not chosen; taken as ideal"), "")]
    rows.append((tr("Water at the pump"), units.TEMPERATURE.number(duty.water_c), "°C"))
    rows += [
        (tr(field.label), text, field.unit)
        for field in result_fields(PumpResults)
        if field.name in ("speed", "electric_power_w", "efficiency", "npsh_required_m")
        and (text := field.quantity.number(got[field.name]))
    ]
    chart = head_chart(pump_set(place), duty.speed, (flows, heads), point, power)
    return [Figures(ref.label, rows), chart]
