"""Alternatives and construction stages in one project.

The project's own tables are the current variant, so nothing else needs to know of the others. Each
of those is a design: a project without the parts that all variants share.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from itertools import count

from trasse.model.errors import InputError
from trasse.model.project import Project, Variant, named
from trasse.model.refs import Ref
from trasse.model.stages import cut_back, with_existing
from trasse.model.text import tr

SHARED = ("own", "calculations", "report", "backdrops", "prices", "cost_setup", "view", "variants")
SHARED_SETTINGS = ("title", "client", "planner", "crs")
_BLANK = Project()


def design_of(project: Project) -> Project:
    """What belongs to its current variant alone."""
    return with_design(_BLANK, project)


def with_design(whole: Project, design: Project) -> Project:
    """With that in the place of its current variant."""
    settings = {name: getattr(whole.settings, name) for name in SHARED_SETTINGS}
    parts = {name: getattr(whole, name) for name in SHARED}
    return replace(design.with_settings(**settings), **parts)


def listed(project: Project, variants: Iterable[Variant]) -> Project:
    """With these variants, of which just one is the current."""
    variants = tuple(variants)
    names = [variant.name.casefold() for variant in variants]
    for number, variant in enumerate(variants):
        if names.index(names[number]) != number:
            raise InputError(tr("the name “{id}” is already taken", id=variant.name))
    if variants and sum(variant.design is None for variant in variants) != 1:
        raise InputError(tr("just one of the variants must be the current one"))
    return replace(project, variants=variants)


def _named(project: Project, name: str) -> Variant:
    alike = (one for one in project.variants if one.name.casefold() == name.casefold())
    found: Variant = next(alike, None) or named(project.variants, name, tr("variant"))
    return found


def switched(project: Project, name: str) -> Project:
    """With that variant as the current one. All the others are kept."""
    if (chosen := _named(project, name)).design is None:
        return project
    if project.case:
        raise InputError(tr("Switch the project that was solved, not that of its load case."))
    variants = (
        replace(one, design=None if one is chosen else one.design or design_of(project))
        for one in project.variants
    )
    return listed(with_design(project, chosen.design), variants)


def each(project: Project) -> list[Project]:
    """The project with each of its variants in turn as the current one."""
    return [switched(project, one.name) for one in project.variants] or [project]


def in_others(project: Project, change: Callable[[Project], Project]) -> Project:
    """With a change made to the design of each variant but the current."""
    variants = (replace(one, design=one.design and change(one.design)) for one in project.variants)
    return listed(project, variants)


def alternative(project: Project, name: str, note: str = "") -> Project:
    """A copy of the current variant becomes the current one."""
    return _added(project, Variant(name, note, design_of(project)), tr("Base"), 1)


def earlier_stage(project: Project, name: str, without: Collection[Ref], note: str = "") -> Project:
    """The same without these elements and all that depends on them, in the same sizes."""
    design = design_of(cut_back(project, without))
    return _added(project, Variant(name, note, design), tr("Final state"), 0)


def next_stage(project: Project, name: str, note: str = "") -> Project:
    """The same with the sized trenches locked as existing."""
    design = design_of(with_existing(project))
    return _added(project, Variant(name, note, design), tr("Stage {number}", number=1), 1)


def _added(project: Project, new: Variant, first_name: str, after: int) -> Project:
    """Beside the current variant, which gets the `first_name` if it has none."""
    if first_name.casefold() == new.name.casefold():
        first_name = tr("Original")
    variants = list(project.variants) or [Variant(first_name)]
    variants.insert([one.design for one in variants].index(None) + after, new)
    return switched(listed(project, variants), new.name)


def free_name(project: Project, pattern: str, first: int) -> str:
    """The `pattern` holds {number}."""
    taken = {one.name.casefold() for one in project.variants}
    names: Iterator[str] = (tr(pattern, number=number) for number in count(first))
    return next(name for name in names if name.casefold() not in taken)


def renamed(project: Project, name: str, new_name: str, note: str | None = None) -> Project:
    old = _named(project, name)
    new = Variant(new_name, old.note if note is None else note, old.design)
    return listed(project, (new if one is old else one for one in project.variants))


def moved(project: Project, name: str, place: int) -> Project:
    """To a place in their order, counted from zero."""
    chosen = _named(project, name)
    variants = [one for one in project.variants if one is not chosen]
    variants.insert(place, chosen)
    return listed(project, variants)


def removed(project: Project, name: str) -> Project:
    """A neighbour takes over from the current one. Of the only one, just the name goes."""
    chosen, names = _named(project, name), [one.name for one in project.variants]
    if chosen.design is None and len(names) > 1:
        place = names.index(chosen.name)
        project = switched(project, names[place - 1 if place else 1])
    return listed(project, (one for one in project.variants if one.name != chosen.name))
