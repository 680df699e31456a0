"""The table under a pressure diagram: a column for each node, tied to its place by a leader."""

import numpy as np
from PySide6.QtCore import QRectF

from trasse.design.diagram import Diagram
from trasse.design.diagram.profile import Profile
from trasse.design.diagram.style import View
from trasse.model import units
from trasse.model.text import tr
from trasse.physics.arrays import Floats
from trasse_app.printing.canvas import CENTRE, GREY, HAIR, Canvas

_TEXT, _ROW, _NAME_ROW, _LEADERS, _NARROWEST = 2.5, 3.9, 5.6, 5.0, 14.5
HEIGHT = _LEADERS + _NAME_ROW + 8 * _ROW


def chosen_nodes(profile: Profile, most: int) -> list[int]:
    """The ends, the summit and the lowest point, and the first equipment; then the nodes
    farthest from those already chosen, with a preference for the ends of runs of one size."""
    chainage_m, height_m = profile.chainage_m, profile.height_m
    if len(chainage_m) <= most:
        return list(range(len(chainage_m)))
    chosen = {0, len(chainage_m) - 1, int(height_m.argmax()), int(height_m.argmin())}
    steps = np.flatnonzero(profile.route.links >= 0)[: (most - 4) // 3]  # before and behind
    chosen.update(steps.tolist(), (steps + 1).tolist())
    bore_m = profile.result.trenches.inner_diameter_m[profile.route.trenches]
    weight = np.concatenate(([1.0], np.where(np.diff(bore_m) != 0, 3.0, 1.0), [1.0]))
    for _ in range(most - len(chosen)):
        distance_m = np.abs(chainage_m[:, None] - chainage_m[list(chosen)]).min(axis=1)
        chosen.add(int((distance_m * weight).argmax()))
    return sorted(chosen)


def paint_strip(canvas: Canvas, diagram: Diagram, box: QRectF, heading: float, x_mm: Floats) -> int:
    """`heading` is the width of the first column. Returns the number of nodes shown."""
    left, top = box.left() + heading, box.top() + _LEADERS
    nodes = chosen_nodes(diagram.profile, int((box.right() - left) / _NARROWEST))
    width = (box.right() - left) / len(nodes)
    for number, node in enumerate(nodes):
        x, place = left + number * width, float(x_mm[node])
        middle = x + width / 2
        leader = [
            (place, box.top() - 1),
            (place, box.top() + 0.8),
            (middle, top - 0.8),
            (middle, top),
        ]
        canvas.line(leader[: 2 if diagram.style.view is View.UNFOLDED else 4], GREY, 0.13)
        canvas.line([(x, top), (x, box.bottom())], HAIR if number else GREY, 0.13)
    y = top
    for number, (title, unit, cells) in enumerate(_rows(diagram)):
        height = _ROW if number else _NAME_ROW
        canvas.line(
            [(box.left(), y), (box.right(), y)], GREY if number in (0, 1, 3, 6) else HAIR, 0.13
        )
        canvas.text_in(
            QRectF(box.left() + 1.5, y, heading - 2, height), f"{title}{unit and ', '}{unit}", _TEXT
        )
        for place, node in enumerate(nodes):
            cell = QRectF(left + place * width + 0.4, y, width - 0.8, height)
            canvas.text_in(cell, cells[node], _TEXT, CENTRE, bold=not number)
        y += height
    return len(nodes)


def _rows(diagram: Diagram) -> list[tuple[str, str, list[str]]]:
    def numbers(title: str, quantity: units.Quantity, values: Floats) -> tuple[str, str, list[str]]:
        return title, quantity.unit, [quantity.number(value) for value in values.tolist()]

    def pressures(title: str, values_pa: Floats) -> tuple[str, str, list[str]]:
        return title, diagram.unit, [diagram.number(value) for value in values_pa.tolist()]

    profile = diagram.profile
    result, route = profile.result, profile.route
    flow = np.append(np.nan, result.trenches.mass_flow_kg_s[route.trenches] * route.sign)
    velocity = np.append(np.nan, result.trenches.velocity_m_s[route.trenches])
    sizes = [result.project.trenches[name].size_label for name in profile.trench_ids]
    return [
        (tr("Node"), "", profile.node_ids),
        numbers(tr("Distance"), units.LENGTH, profile.chainage_m),
        numbers(tr("Height"), units.LENGTH, profile.height_m),
        (tr("Pipe to the node"), "", ["", *sizes]),
        numbers(tr("Flow"), units.MASS_FLOW, flow),
        numbers(tr("Velocity"), units.VELOCITY, velocity),
        pressures(tr("Supply"), profile.supply_pa),
        pressures(tr("Return"), profile.return_pa),
        pressures(tr("At rest"), profile.rest_pa),
    ]
