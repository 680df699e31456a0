"""Places for the nodes of a list of pipes that has no coordinates."""

from collections.abc import Iterable, Sequence

from trasse.model.elements import Point

_STEP_M = 40.0


def laid_out(
    ends: Sequence[tuple[int, int]], roots: Iterable[int], origin: Point
) -> dict[int, Point]:
    """Trees that grow eastwards from the roots, with a row for each branch."""
    neighbours: dict[int, list[int]] = {}
    for a, b in ends:
        neighbours.setdefault(a, []).append(b)
        neighbours.setdefault(b, []).append(a)
    places: dict[int, Point] = {}
    seen, rows = set[int](), 0
    for root in (*roots, *neighbours):
        stack = [] if root in seen else [(root, 0)]
        seen.add(root)
        while stack:
            site, depth = stack.pop()
            places[site] = (origin[0] + _STEP_M * depth, origin[1] - _STEP_M * rows)
            children = [
                other for other in dict.fromkeys(neighbours.get(site, ())) if other not in seen
            ]
            seen.update(children)
            stack += [(child, depth + 1) for child in reversed(children)]
            rows += not children
    return places
