"""A study of reserves in words and tables."""

import math
from collections.abc import Iterator, Sequence

from trasse.design.outages.baseline import is_ideal
from trasse.design.outages.margins import Limit
from trasse.design.outages.outage_sheets import listed, titled
from trasse.design.outages.reserve import Reserve, ReserveStudy
from trasse.design.sheet import Block, Grid, Note, Sheet, Style, numbers, words
from trasse.model import units
from trasse.model.text import tr


def limit_text(reserve: Reserve) -> str:
    text = reserve.limit.label if reserve.bound is None else reserve.bound.label
    return tr("{limit}, broken already", limit=text) if reserve.is_broken else text


def reserve_grid(study: ReserveStudy, reserves: Sequence[Reserve]) -> Grid:
    consumers: dict[str, list[str]] = {}
    for consumer in study.project.consumers.values():
        consumers.setdefault(consumer.node, []).append(consumer.id)
    columns = (
        words(tr("Node")),
        words(tr("Consumers")),
        numbers(tr("Reserve"), units.HEAT),
        numbers(tr("Pump head"), units.DIFFERENTIAL),
        words(tr("Limited by")),
        words(tr("At")),
    )
    rows = [
        (
            one.node,
            listed(consumers.get(one.node, []), 2),
            one.heat_w if math.isfinite(one.heat_w) else tr("no limit"),
            one.head_pa,
            limit_text(one),
            one.element.label
            if one.element
            else tr("The further load") * (one.limit is Limit.DIFFERENTIAL),
        )
        for one in reserves
    ]
    marked = (n for n, one in enumerate(reserves) if one.is_broken or one.limit is Limit.UNSOLVED)
    return Grid(tr("Reserve"), columns, rows, dict.fromkeys(marked, Style.MARKED))


def reserve_rules(study: ReserveStudy) -> Iterator[str]:
    project = study.project
    yield tr(
        "The further load that each node alone can take, at a spread of {spread} and a required "
        "Δp of {dp}.",
        spread=units.SPREAD.text(study.delta_t_k),
        dp=units.DIFFERENTIAL.text(study.min_dp_pa),
    )
    if any(map(is_ideal, project.plants.values())):
        yield tr("A pump without a curve or a set head gives the head that is needed.")
    if not project.outage_setup.keeps_gradient:
        yield tr("The gradient limit does not count.")


def reserve_sheet(study: ReserveStudy, most: int | None = None) -> Sheet:
    """With the `most` limited nodes."""
    shown, rest = study.reserves[:most], study.reserves[most:] if most else ()
    notes = [Note(" ".join(reserve_rules(study)))]
    if rest:
        least = units.HEAT.text(rest[0].heat_w) if math.isfinite(rest[0].heat_w) else tr("no limit")
        notes.append(Note(tr("Further nodes: {n}, with at least {heat}.", n=len(rest), heat=least)))
    blocks: list[Block] = [reserve_grid(study, shown), *notes]
    return Sheet(titled(tr("Reserve"), study.case), blocks)
