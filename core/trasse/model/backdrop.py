"""What lies under the network: pictures and drawings, kept in the project."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any

from trasse.model import units
from trasse.model.fields import Blob, Choice, Flag, Number, Record, Text, declare
from trasse.model.text import mark


class BackdropKind(Enum):
    PICTURE = "picture"
    DRAWING = "drawing"


@dataclass(frozen=True, slots=True)
class Backdrop(Record):
    """The `data` of a drawing is a collection of shapes as WKB, in the project's coordinates."""

    name: str = declare(Text(mark("Name"), "", required=True))
    kind: BackdropKind = declare(
        Choice(
            mark("Kind"),
            "",
            {BackdropKind.PICTURE: mark("Picture"), BackdropKind.DRAWING: mark("Drawing")},
            editable=False,
        )
    )
    data: bytes = declare(Blob(mark("Data"), "", editable=False))
    visible: bool = declare(Flag(mark("Visible"), ""), True)
    opacity: float = declare(Number(mark("Opacity"), "", units.PERCENT, 0, 1), 1.0)

    @classmethod
    def of_shapes(cls, name: str, shapes: Sequence[Any]) -> "Backdrop":
        """From shapely geometries in the project's coordinates."""
        import shapely

        flat = shapely.force_2d(shapely.get_parts(shapes))
        return cls(name, BackdropKind.DRAWING, shapely.to_wkb(shapely.geometrycollections(flat)))

    def shapes(self) -> Any:
        """An array of single shapely geometries in the project's coordinates; empty for a
        picture."""
        import shapely

        is_drawing = self.kind is BackdropKind.DRAWING
        return shapely.get_parts([shapely.from_wkb(self.data)] if is_drawing else [None])
