"""Transport times as a sheet."""

from collections.abc import Iterator

import numpy as np

from trasse.design.chart import Chart
from trasse.design.sheet import Block, Figures, Grid, Note, Sheet, numbers, words
from trasse.design.transport.charts import flow_chart, temperature_chart
from trasse.design.transport.study import TransportStudy
from trasse.model import units
from trasse.model.text import mark, tr
from trasse.transient.transport_return import LONGEST_S, STEP_K, ReturnEstimate

MINUTES = units.Quantity("min", decimals=1)
NOTHING_FLOWS = mark("No consumer draws any water, so there are no transport times.")
_COLUMNS = (
    words(mark("Consumer"), "id"),
    numbers(mark("Supply"), MINUTES, "supply_min"),
    numbers(mark("Return"), MINUTES, "return_min"),
    numbers(mark("Flow"), units.MASS_FLOW, "mass_flow_kg_s"),
)
_METHOD = mark(
    "Times are the water's own, L/w along its way (Glück 1985, eq. 2.1-1 to 3), and grow as the "
    "flow falls. The pipe wall takes up heat, which makes a temperature front somewhat slower. "
    "The ramp has the mean of the stairs, and their variance as far as its dead time allows."
)


def consumer_grid(study: TransportStudy, most: int | None = None) -> Grid:
    transport, rows, ids = study.transport, study.slowest_first[:most], study.result.consumers.ids
    figures = (transport.supply_s / 60, transport.return_s / 60, transport.flow_kg_s)
    cells = zip((ids[row] for row in rows), *(f[rows].tolist() for f in figures), strict=True)
    is_all = len(rows) == len(ids)
    title = tr("Consumers") if is_all else tr("The {count} farthest consumers", count=len(rows))
    return Grid(title, _COLUMNS, list(cells))


def course_grid(estimate: ReturnEstimate) -> Grid:
    columns = (
        numbers("", units.NUMBER, "time_s"),
        *(numbers("", units.TEMPERATURE, key) for key in ("supply_c", "return_c")),
    )
    rows = np.column_stack((estimate.time_s, estimate.supply_c, estimate.return_c))
    return Grid("", columns, rows.tolist())


def _in_minutes(title: str, *rows: tuple[str, float]) -> Figures:
    return Figures(title, [(name, MINUTES.number(s / 60), MINUTES.unit) for name, s in rows])


def key_figures(study: TransportStudy) -> Figures:
    ramp, stairs = study.transport.ramp, study.transport.stairs
    return _in_minutes(
        tr("From the plants to the consumers"),
        (tr("Shortest"), stairs.time_s[0]),
        (tr("Mean by flow"), ramp.mean_s),
        (tr("Longest"), stairs.time_s[-1]),
        (tr("Ramp's dead time"), ramp.dead_s),
        (tr("Ramp's spread"), ramp.spread_s),
    )


def return_chart(estimate: ReturnEstimate) -> Chart:
    return temperature_chart(estimate.time_s, tr("Supply"), estimate.supply_c, estimate.return_c)


def estimate_notes(study: TransportStudy) -> Iterator[Note]:
    if (estimate := study.estimate) is None:
        yield Note(tr("None of this plant's water returns to it, so there is no estimate."))
        return
    cause = tr("its supply series") if estimate.series else tr("a step of {k:g} K", k=STEP_K)
    sentence = mark("The return of {plant} follows {cause}, at these flows and spreads.")
    text = [tr(sentence, plant=estimate.plant, cause=cause)]
    if estimate.is_cut:
        text.append(tr("Its first {days:g} days are shown.", days=LONGEST_S / 86400))
    if estimate.own_share < 0.995:
        share = units.PERCENT.text(estimate.own_share)
        text.append(tr("Only {share} of it is this plant's own water.", share=share))
    yield Note(" ".join(text))
    if not study.keeps_spreads:
        yield Note(
            tr("Stations here throttle and keep no spread: simulate for the true return."),
            is_warning=True,
        )


def transport_sheet(
    study: TransportStudy, most: int | None = None, draws_step: bool = True
) -> Sheet:
    """With at most so many consumers. The answer to a series is always drawn."""
    case = study.result.project.case
    title = tr("Transport times") + (f": {case.name}" if case else "")
    if not study.flows:
        return Sheet(title, [Note(tr(NOTHING_FLOWS))])
    blocks: list[Block] = [
        key_figures(study),
        flow_chart(study, study.slowest_first[:1].tolist()),
        Note(" ".join([tr(_METHOD), *study.remarks()])),
    ]
    if estimate := study.estimate:
        loops = estimate.loops
        blocks += [
            _in_minutes(
                tr("Return of {plant} after a change of its supply", plant=estimate.plant),
                (tr("First answer"), loops.time_s[0]),
                (tr("Half of it"), loops.time_for(0.5)),
                (tr("90 % of it"), loops.time_for(0.9)),
                (tr("Mean round trip"), loops.ramp.mean_s),
            ),
        ]
        if draws_step or estimate.series:
            blocks.append(return_chart(estimate))
    return Sheet(title, [*blocks, *estimate_notes(study), consumer_grid(study, most)])
