"""The sheet with the pressure diagram: heading, legend, chart, data strip and title block."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import date
from functools import partial
from importlib.metadata import version
from itertools import count

from PySide6.QtCore import QRectF

from trasse.design.profile import Profile
from trasse.model import units
from trasse.model.findings import Finding, Severity
from trasse.model.text import tr
from trasse_app.plots.pressure_chart import pressure_chart
from trasse_app.printing import data_strip
from trasse_app.printing.canvas import GREY, INK, LINE_PITCH, RIGHT, Canvas, wrap
from trasse_app.printing.chart_painter import ChartPainter
from trasse_app.printing.output import Pages
from trasse_app.theme import LIGHT

_MARGIN, _FOOT, _HEADING = 10.0, 32.0, 26.0
_TITLE_BLOCK, _FIGURES = 104.0, 66.0
_SMALL = 2.3


def diagram_pages(profile: Profile) -> Pages:
    title = tr("Pressure diagram {consumer}", consumer=profile.consumer)
    return Pages(title, True, lambda paper, *_: [partial(_paint, profile, paper)])


def _paint(profile: Profile, paper: str, canvas: Canvas) -> None:
    page = QRectF(_MARGIN, _MARGIN, canvas.width - 2 * _MARGIN, canvas.height - 2 * _MARGIN)
    foot = QRectF(page.left(), page.bottom() - _FOOT, page.width(), _FOOT)
    strip = QRectF(page.left(), foot.top() - data_strip.HEIGHT, page.width(), data_strip.HEIGHT)
    plot = QRectF(page.left() + _HEADING, page.top() + 25, page.width() - _HEADING - 4, 0)
    plot.setBottom(strip.top())

    _heading(canvas, profile, page)
    chart = ChartPainter(canvas, pressure_chart(profile), plot)
    chart.paint()
    chart.legend(plot.left(), page.top() + 14)
    shown = data_strip.paint_strip(canvas, profile, strip, _HEADING, chart.x_mm(profile.chainage_m))

    title_block = foot.adjusted(foot.width() - _TITLE_BLOCK, 0, 0, 0)
    figures = QRectF(title_block.left() - _FIGURES, foot.top(), _FIGURES, _FOOT)
    _notes(canvas, profile, foot.adjusted(2, 1, -_TITLE_BLOCK - _FIGURES - 2, -0.5), shown)
    _figures(canvas, profile, figures)
    _title_block(canvas, profile, title_block, paper)
    canvas.frame(foot, 0.35)
    canvas.frame(page, 0.5)


def _heading(canvas: Canvas, profile: Profile, page: QRectF) -> None:
    result = profile.result
    errors, warnings = result.count(Severity.ERROR), result.count(Severity.WARNING)
    route = tr(
        "Pressure diagram: {plant} to {consumer}",
        plant=profile.plant,
        consumer=profile.consumer,
    )
    title = QRectF(page.left() + 3, page.top() + 1.5, page.width() - 80, 8)
    canvas.text_in(title, route, 4.6, bold=True)
    verdict = QRectF(page.right() - 73, page.top() + 2.5, 70, 6.5)
    if errors:
        canvas.frame(verdict, 0.6, LIGHT.error)
        text = tr("NOT VALID – errors: {count}", count=errors)
        canvas.text_in(verdict, text, 3.4, 0.5, colour=LIGHT.error, bold=True)
    else:
        text = tr("No errors; warnings: {count}", count=warnings) if warnings else tr("No findings")
        canvas.text_in(verdict, text, 2.8, RIGHT, colour=GREY)


def _notes(canvas: Canvas, profile: Profile, box: QRectF, nodes_shown: int) -> None:
    reading = tr(
        "All pressures are absolute. The local pressure is the distance from a line down to the "
        "terrain (1 bar = {height:.2f} m). The rest pressure is held on the pump's suction side. "
        "Boiling and rating lines include no margin.",
        height=1e5 / profile.weight_pa_m,
    )
    if nodes_shown < (nodes := len(profile.chainage_m)):
        reading += " " + tr(
            "The table shows {shown} of {count} nodes.", shown=nodes_shown, count=nodes
        )
    lines = [(line, GREY) for line in wrap(reading, box.width(), _SMALL)]
    room = int(box.height() / (LINE_PITCH * _SMALL))
    findings = _worst_of_each_kind_first(profile.result.findings)
    for number, finding in enumerate(findings):
        more = wrap(f"{finding.severity.label}: {finding.message}", box.width(), _SMALL)
        if len(lines) + len(more) + (number < len(findings) - 1) > room:
            lines.append((tr("Further findings: {count}", count=len(findings) - number), INK))
            break
        lines += [
            (line, LIGHT.error if finding.severity is Severity.ERROR else INK) for line in more
        ]
    for number, (line, colour) in enumerate(lines):
        canvas.text(
            (box.left(), box.top() + (number + 0.6) * LINE_PITCH * _SMALL),
            line,
            _SMALL,
            colour=colour,
        )


def _worst_of_each_kind_first(findings: Sequence[Finding]) -> list[Finding]:
    turns = defaultdict[str, Iterator[int]](count)
    serious = (finding for finding in findings if finding.severity > Severity.INFO)
    return sorted(serious, key=lambda finding: (next(turns[finding.code]), -finding.severity))


def _figures(canvas: Canvas, profile: Profile, box: QRectF) -> None:
    result = profile.result
    plant, consumer = result.plants[profile.plant], result.consumers[profile.consumer]
    celsius, heat, bar = units.TEMPERATURE, units.HEAT, units.DIFFERENTIAL
    summary = result.summary
    rows = (
        (
            tr("Supply / return at plant"),
            f"{celsius.number(plant['supply_c'])} / {celsius.text(plant['return_c'])}",
        ),
        (tr("Flow at plant"), units.MASS_FLOW.text(plant["mass_flow_kg_s"])),
        (
            tr("Heat sold / lost"),
            f"{heat.number(summary.heat_sold_w)} / {heat.text(summary.heat_loss_w)}",
        ),
        (
            tr("Pump head / required"),
            f"{bar.number(plant['dp_pa'])} / {bar.text(plant['required_dp_pa'])}",
        ),
        (tr("Critical consumer"), result.critical_consumer or ""),
        (tr("Surplus at route end"), bar.text(consumer["surplus_pa"])),
        (tr("Route / network length"), f"{profile.chainage_m[-1]:.0f} / {summary.length_m:.0f} m"),
    )
    canvas.frame(box)
    pitch = (box.height() - 2) / len(rows)
    for number, (name, value) in enumerate(rows):
        line = QRectF(box.left() + 2, box.top() + 1 + number * pitch, box.width() - 4, pitch)
        canvas.text_in(line.adjusted(0, 0, -31, 0), name, 2.5, colour=GREY)
        canvas.text_in(line.adjusted(line.width() - 30, 0, 0, 0), value, 2.5, RIGHT)


def _title_block(canvas: Canvas, profile: Profile, box: QRectF, paper: str) -> None:
    settings = profile.result.project.settings
    rows = (
        (11.0, ((1.0, tr("Project"), settings.title),)),
        (
            9.0,
            (
                (0.5, tr("Client"), settings.client),
                (0.22, tr("Date"), date.today().isoformat()),
                (0.28, tr("Sheet"), f"{paper}, Trasse {version('trasse')}"),
            ),
        ),
        (
            12.0,
            ((0.5, tr("Planner"), settings.planner), (0.5, tr("Checked (date, signature)"), "")),
        ),
    )
    top = box.top()
    for number, (height, cells) in enumerate(rows):
        left = box.left()
        for share, name, value in cells:
            cell = QRectF(left, top, share * box.width(), height)
            canvas.titled_cell(cell, name, value, 2.8 if number else 4.0, bold=not number)
            left = cell.right()
        top += height
    canvas.frame(box, 0.35)
