"""Studies of outages and reserves as tables."""

from pathlib import Path

from trasse.design.outages.outage_sheets import remark_of
from trasse.design.outages.reserve import ReserveStudy
from trasse.design.outages.study import OutageStudy
from trasse.design.sheet import Grid, numbers, words
from trasse.exchange.result_export import grid_csv
from trasse.exchange.sheets import write_folder
from trasse.model import units

_RANK, _LOST = numbers("", units.COUNT, "rank"), numbers("", units.HEAT, "lost_heat_kw")
_OUTAGES = (
    _RANK,
    *(words("", key) for key in ("kind", "id", "pump")),
    _LOST,
    *(numbers("", units.COUNT, key) for key in ("cut_off", "short")),
    numbers("", units.HEAT, "lacking_output_kw"),
    words("", "remarks"),
)
_RESERVES = (
    words("", "node"),
    numbers("", units.HEAT, "reserve_kw"),
    *(words("", key) for key in ("limit", "kind", "element", "bound", "broken_already")),
    numbers("", units.DIFFERENTIAL, "pump_head_bar"),
)


def write_outages(study: OutageStudy, folder: Path) -> None:
    """Elements that are one outage share their rank, by which the other tables refer to it."""
    outages, consumers, valves = [], [], []
    for rank, outage in enumerate(study.outages, 1):
        cut_off, short = outage.cut_off, outage.short
        figures = (outage.lost_w, len(cut_off), len(short), outage.loss.lacking_w)
        outages += [
            (rank, ref.kind.value, ref.id, outage.failure.pump, *figures, remark_of(outage))
            for ref in outage.elements
        ]
        for state, some in (("cut-off", cut_off), ("short", short)):
            consumers += [(rank, name, state, heat_w) for name, heat_w in some.items()]
        valves += [(rank, name) for name in outage.valves]
    grids = {
        "outages.csv": Grid("", _OUTAGES, outages),
        "outage_consumers.csv": Grid(
            "", (_RANK, words("", "consumer"), words("", "state"), _LOST), consumers
        ),
        "outage_valves.csv": Grid("", (_RANK, words("", "valve")), valves),
    }
    write_folder(folder, {name: grid_csv(grid) for name, grid in grids.items()})


def write_reserves(study: ReserveStudy, folder: Path) -> None:
    rows = [
        (
            one.node,
            one.heat_w,
            one.limit.value,
            *((one.element.kind.value, one.element.id) if one.element else ("", "")),
            "" if one.bound is None else one.bound.name.lower(),
            "yes" if one.is_broken else "no",
            one.head_pa,
        )
        for one in study.reserves
    ]
    write_folder(folder, {"reserve.csv": grid_csv(Grid("", _RESERVES, rows))})
