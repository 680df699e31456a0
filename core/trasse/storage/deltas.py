"""A variant's table of elements as what sets it apart from the current variant's."""

from collections.abc import Collection, Iterator, Mapping
from itertools import islice

from trasse.model.project import Element


def differing(current: Mapping[str, Element], own: Mapping[str, Element]) -> dict[str, int]:
    """The places in `own` of the elements that are new, changed or out of the current order."""
    if own is current:
        return {}
    order, last, found = {name: place for place, name in enumerate(current)}, -1, {}
    for place, (name, element) in enumerate(own.items()):
        if order.get(name, -1) > last and (current[name] is element or current[name] == element):
            last = order[name]
        else:
            found[name] = place
    return found


def merged(
    current: Mapping[str, Element], own: Mapping[int, Element], removed: Collection[str]
) -> Iterator[Element]:
    """The `own` elements at their places, and those that stay in the places between."""
    gone, filled = {*removed, *(element.id for element in own.values())}, 0
    staying = (element for name, element in current.items() if name not in gone)
    for place, element in own.items():
        yield from islice(staying, max(place - filled, 0))
        yield element
        filled = place + 1
    yield from staying
