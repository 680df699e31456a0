"""The symbols of a piping diagram, in the manner of ISO 10628. Lengths are in millimetres."""

import math
from collections.abc import Iterable

from trasse.design.sheet import Circle, Label, Polygon, Shape, Stroke
from trasse.model.elements import Point

RIGHT, DOWN, LEFT, UP = (1, 0), (0, 1), (-1, 0), (0, -1)
"""Directions of flow."""

_THIN = 0.3


class Drawing:
    """Symbols cover the lines that they sit on, whichever is drawn first."""

    def __init__(self) -> None:
        self._lines: list[Shape] = []
        self._symbols: list[Shape] = []

    @property
    def shapes(self) -> list[Shape]:
        return [*self._lines, *self._symbols]

    def water(self, *points: Point, colour: str = "text", width: float = 0.45) -> None:
        self._lines.append(Stroke(points, colour, width))

    def gas(self, *points: Point) -> None:
        self._lines.append(Stroke(points, "text", _THIN, (9, 2, 1.5, 2)))

    def signal(self, *points: Point) -> None:
        self._lines.append(Stroke(points, "muted", 0.25, (3, 3)))

    def text(self, at: Point, text: str, align: float = 0.5, size: str = "") -> None:
        """A name, with its size below it."""
        self._symbols.append(Label(at, text, align))
        if size:
            self._symbols.append(Label((at[0], at[1] + 3.6), size, align, is_bold=True))

    def joint(self, at: Point) -> None:
        self._symbols.append(Circle(at, 0.6, "text"))

    def _polygon(self, at: Point, way: Point, points: Iterable[Point], fill: str = "base") -> None:
        self._symbols.append(Polygon(_turned(at, way, points), fill))

    def _stroke(self, at: Point, way: Point, *points: Point) -> None:
        self._symbols.append(Stroke(_turned(at, way, points), width=_THIN))

    def arrow(self, at: Point, way: Point, colour: str = "text") -> None:
        self._symbols.append(
            Polygon(_turned(at, way, [(1.3, 0), (-1.3, 0.9), (-1.3, -0.9)]), colour, "")
        )

    def valve(self, at: Point, way: Point) -> None:
        self._polygon(at, way, [(-2.8, -1.7), (2.8, 1.7), (2.8, -1.7), (-2.8, 1.7)])

    def throttle(self, at: Point, way: Point) -> None:
        self.valve(at, way)
        self._stroke(at, way, (0, 0), (0, -2.6))
        self._stroke(at, way, (-1.3, -2.6), (1.3, -2.6))

    def check_valve(self, at: Point, way: Point) -> None:
        """The dot marks its inlet."""
        self.valve(at, way)
        self.joint(_turned(at, way, [(-2.8, -1.7)])[0])

    def control_valve(self, at: Point, way: Point) -> None:
        """Its actuator lies to the left of the flow, and ends 5 mm from the line."""
        self.valve(at, way)
        self._stroke(at, way, (0, 0), (0, -3))
        self._polygon(at, way, [(2.2 * x, -3 - 2 * y) for x, y in _arc()])

    def mixing_valve(self, at: Point, way: Point) -> None:
        """Its third port lies to the right of the flow."""
        self.control_valve(at, way)
        self._polygon(at, way, [(0, 0), (-1.7, 2.8), (1.7, 2.8)])

    def solenoid_valve(self, at: Point, way: Point) -> None:
        self.valve(at, way)
        self._stroke(at, way, (0, 0), (0, -2.6))
        self._polygon(at, way, [(-1.3, -2.6), (1.3, -2.6), (1.3, -5.2), (-1.3, -5.2)])
        self._stroke(at, way, (-1.3, -2.6), (1.3, -5.2))

    def reducer(self, at: Point, way: Point) -> None:
        """The wide side has the lower pressure."""
        self._polygon(at, way, [(-3, -1.2), (-1, 0), (-3, 1.2)])
        self._polygon(at, way, [(3.4, -2.4), (-1, 0), (3.4, 2.4)])

    def safety_valve(self, at: Point, side: int) -> None:
        """An angle valve with a spring, entered from below; it blows to the right (1) or left
        (-1)."""
        way, (x, y) = (side, 0), at
        self._polygon(at, RIGHT, [(0, 0), (-1.7, 2.8), (1.7, 2.8)])
        self._polygon(at, way, [(0, 0), (2.8, -1.7), (2.8, 1.7)])
        self._stroke(
            at, RIGHT, (0, 0), (0, -1.8), (1.1, -2.3), (-1.1, -3.1), (1.1, -3.9), (0, -4.4)
        )
        self._stroke(at, RIGHT, (2.8 * side, 0), (6 * side, 0), (6 * side, 2.5))
        self.arrow((x + 6 * side, y + 3), DOWN)

    def pump(self, at: Point, way: Point) -> None:
        self._symbols.append(Circle(at, 4))
        self._stroke(at, way, (0, -4), (4, 0), (0, 4))

    def compressor(self, at: Point, way: Point) -> None:
        self._symbols.append(Circle(at, 4))
        for side in (-1, 1):
            self._stroke(at, way, (-2.4, 3.2 * side), (3.8, 1.25 * side))

    def heater(self, at: Point) -> None:
        self._symbols.append(Circle(at, 4))
        self._stroke(at, RIGHT, (-4, 0), (-2.4, 0), (-1.2, -2), (1.2, 2), (2.4, 0), (4, 0))

    def box(self, at: Point, half: Point) -> None:
        wide, high = half
        self._polygon(at, RIGHT, [(-wide, -high), (wide, -high), (wide, high), (-wide, high)])

    def exchanger(self, at: Point, half: Point) -> None:
        self.box(at, half)
        self._stroke(at, RIGHT, (-half[0], half[1]), (half[0], -half[1]))

    def radiator(self, at: Point) -> None:
        self.box(at, (6, 4))
        for x in (-3.6, -1.2, 1.2, 3.6):
            self._stroke(at, RIGHT, (x, -2.8), (x, 2.8))

    def instrument(self, at: Point, letters: str) -> None:
        self._symbols += [Circle(at, 3.2), Label(at, letters, size=2.4)]

    def vessel(
        self, at: Point, half: Point, gas: str, holds_water: bool = True, has_membrane: bool = False
    ) -> None:
        """With dished ends. `half` is half its width and half its height."""
        wide, straight = half[0], half[1] - 0.45 * half[0]
        bottom = [(wide * x, straight + 0.45 * wide * y) for x, y in _arc()]
        outline = [*bottom, *((-x, -y) for x, y in bottom)]
        self._polygon(at, RIGHT, outline)
        level = [(-wide * x, 0.3 * wide * y * has_membrane) for x, y in _arc()]
        if holds_water:
            self._symbols.append(Polygon(_turned(at, RIGHT, [*bottom, *level]), "accent_wash", ""))
            self._symbols.append(
                Stroke(_turned(at, RIGHT, level), width=0.7 if has_membrane else 0.2)
            )
        self._polygon(at, RIGHT, outline, fill="")
        self.text((at[0], at[1] - holds_water * half[1] / 2), gas)

    def tank(self, at: Point, half: Point) -> None:
        wide, high = half
        wet = [(-wide, -0.3 * high), (-wide, high), (wide, high), (wide, -0.3 * high)]
        self._symbols.append(Polygon(_turned(at, RIGHT, wet), "accent_wash", ""))
        self._symbols.append(Stroke(_turned(at, RIGHT, (wet[0], wet[-1])), width=0.2))
        self._stroke(at, RIGHT, (-wide, -high), *wet[1:3], (wide, -high))


def _arc() -> list[Point]:
    """Half a unit circle, from the right over the bottom to the left."""
    return [(math.cos(math.pi * n / 16), math.sin(math.pi * n / 16)) for n in range(17)]


def _turned(at: Point, way: Point, points: Iterable[Point]) -> list[Point]:
    """From along and across the flow to the drawing."""
    return [(at[0] + a * way[0] - b * way[1], at[1] + a * way[1] + b * way[0]) for a, b in points]
