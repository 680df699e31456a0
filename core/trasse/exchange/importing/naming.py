"""Names for new elements."""

from collections import Counter
from collections.abc import Sequence

from trasse.exchange.importing.log import Log, Topic
from trasse.model.edits import free_ids
from trasse.model.elements import Point
from trasse.model.project import Project
from trasse.model.refs import Kind, Ref
from trasse.model.text import tr

_ROOM = 480  # characters before a number


def unique_names(
    project: Project, kind: Kind, wanted: Sequence[str | None], places: Sequence[Point], log: Log
) -> list[str]:
    """A name that is taken gets a number, and an element without one the next free name."""
    given, reserved, numbers = set(project.of(kind)), set(wanted), Counter[str]()
    fresh = (name for name in free_ids(project, kind) if name not in reserved)
    names = []
    for wish, place in zip(wanted, places, strict=True):
        name = wish or next(fresh)
        while wish and (name in given or (name != wish and name in reserved)):
            numbers[wish] += 1
            name = f"{wish[:_ROOM]} ({numbers[wish] + 1})"
        if wish and name != wish:
            log.add(
                Topic.RENAMED,
                tr("{old} is now “{new}”", old=Ref(kind, wish).label, new=name),
                place,
            )
        given.add(name)
        names.append(name)
    return names


def piece_name(name: str | None, number: int) -> str | None:
    return f"{name[:_ROOM]}.{number}" if name and number > 1 else name
