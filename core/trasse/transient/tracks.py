"""The histories that a simulation offers, and how each is read from what it has kept."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from trasse.model import units
from trasse.model.equipment import is_in_return
from trasse.model.refs import Kind
from trasse.model.text import mark
from trasse.physics import water
from trasse.physics.arrays import Floats, Ints
from trasse.steady.expansion import Expansion
from trasse.steady.network import RETURN, SUPPLY
from trasse.transient.snapshot import Snapshot
from trasse.transient.stepper import Ledger


class Records(NamedTuple):
    """Each array has a row for the start, and one for each step."""

    plain: Expansion
    ledger: Ledger
    snapshots: Snapshot | None

    @property
    def detail(self) -> Snapshot:
        assert self.snapshots is not None
        return self.snapshots


Reader = Callable[[Records, Ints], Floats]
"""From rows of one kind of element, an array of time by element."""


class Track(NamedTuple):
    """`name` ends in the SI unit, and `file` in that of its table."""

    kind: Kind
    name: str
    file: str
    label: str
    quantity: units.Quantity
    read: Reader
    needs_detail: bool


def _pick(values: Floats, live: Ints, rows: Ints, first: int = 0, blank: float = np.nan) -> Floats:
    """Columns from `first` on belong to the `live` rows; the others lie on islands."""
    picked = np.full((len(values), len(rows)), blank)
    is_live = np.isin(rows, live)
    picked[:, is_live] = values[:, first + np.searchsorted(live, rows[is_live])]
    return picked


def _is_extensive(name: str) -> bool:
    return name.endswith(("_w", "_kg_s"))


def _shown(name: str, values: Floats) -> Floats:
    return water.temperature_c(values) if name.endswith("j_kg") else values


def _taker(name: str) -> Reader:
    def read(records: Records, rows: Ints) -> Floats:
        blank = 0.0 if _is_extensive(name) else np.nan
        values = getattr(records.ledger, name)
        return _shown(name, _pick(values, records.plain.takers, rows, 0, blank))

    return read


def _source(name: str, is_substation: bool = False) -> Reader:
    def read(records: Records, rows: Ints) -> Floats:
        plain, values = records.plain, getattr(records.ledger, name)
        rows = rows + is_substation * len(plain.network.project.plants)
        first, blank = values.shape[1] - len(plain.sources), 0.0 if _is_extensive(name) else np.nan
        picked = _shown(name, _pick(values, plain.sources, rows, first, blank))
        if name == "heat_w":  # what the plant itself makes
            return 0.0 - picked - _pick(records.ledger.tank_w, plain.sources, rows, 0, 0.0)
        return picked

    return read


def _bypass(records: Records, rows: Ints) -> Floats:
    plain, ledger = records.plain, records.ledger
    drawn = _pick(ledger.flow_kg_s, plain.drawing, rows, len(plain.takers), 0.0)
    return drawn + _pick(ledger.crossing_kg_s, plain.opening, rows, 0, 0.0)


def _on_line(name: str, line: int, of: str) -> Reader:
    def read(records: Records, rows: Ints) -> Floats:
        live, blank = getattr(records.plain, of), 0.0 if _is_extensive(name) else np.nan
        values = getattr(records.detail, name)
        return _shown(name, _pick(values, live, rows, line * len(live), blank))

    return read


def _trench_loss(records: Records, rows: Ints) -> Floats:
    supply_w, return_w = (_on_line("loss_w", line, "trenches")(records, rows) for line in (0, 1))
    return records.plain.network.sign * (supply_w + return_w)


def _link(is_booster: bool, is_flow: bool) -> Reader:
    """In its own pipe. The pressure is what a valve takes, or a booster adds."""

    def read(records: Records, rows: Ints) -> Floats:
        plain, links = records.plain, records.plain.network.links
        rows = rows + is_booster * len(plain.network.project.valves)
        by_line, first = [], 2 * len(plain.trenches)
        for line in (SUPPLY, RETURN):
            flow = _pick(
                records.detail.flow_kg_s, plain.links, rows, first + line * len(plain.links), 0.0
            )
            pressure = _on_line("pressure_pa", line, "nodes")
            drop_pa = pressure(records, links.start[rows]) - pressure(records, links.end[rows])
            by_line.append(flow if is_flow else drop_pa * (-1) ** (line + is_booster))
        in_return = np.array([is_in_return(links.elements[row]) for row in rows.tolist()], bool)
        return np.where(in_return, by_line[RETURN], by_line[SUPPLY])

    return read


_FIGURES = {
    "supply_c": (mark("Supply"), units.TEMPERATURE),
    "return_c": (mark("Return"), units.TEMPERATURE),
    "heat_w": (mark("Heat"), units.HEAT),
    "asked_w": (mark("Heat asked for"), units.HEAT),
    "tank_w": (mark("Heat from the tank"), units.HEAT),
    "heat_loss_w": (mark("Heat loss"), units.HEAT),
    "tank_charge": (mark("Tank charge"), units.PERCENT),
    "mass_flow_kg_s": (mark("Flow"), units.MASS_FLOW),
    "dp_pa": (mark("Differential"), units.DIFFERENTIAL),
    "supply_pressure_pa": (mark("Supply pressure"), units.PRESSURE),
    "return_pressure_pa": (mark("Return pressure"), units.PRESSURE),
}


def _tracks(kind: Kind, needs_detail: bool, **readers: Reader) -> dict[str, Track]:
    tracks = {}
    for figure, read in readers.items():
        name = file = f"{kind.value}_{figure}"
        for own, shown in (("_w", "_kw"), ("_pa", "_bar"), ("_charge", "_charge_percent")):
            file = file.removesuffix(own) + shown if name.endswith(own) else file
        tracks[name] = Track(kind, name, f"{file}.csv", *_FIGURES[figure], read, needs_detail)
    return tracks


_OF_SOURCES = {
    "supply_c": "outlet_j_kg",
    "return_c": "inlet_j_kg",
    "heat_w": "heat_w",
    "mass_flow_kg_s": "flow_kg_s",
    "dp_pa": "dp_pa",
}
TRACKS = {
    **_tracks(
        Kind.CONSUMER,
        False,
        supply_c=_taker("inlet_j_kg"),
        return_c=_taker("outlet_j_kg"),
        heat_w=_taker("heat_w"),
        asked_w=_taker("asked_w"),
        mass_flow_kg_s=_taker("flow_kg_s"),
        dp_pa=_taker("dp_pa"),
    ),
    **_tracks(
        Kind.PLANT,
        False,
        **{figure: _source(name) for figure, name in _OF_SOURCES.items()},
        tank_w=_source("tank_w"),
        tank_charge=_source("tank_charge"),
    ),
    **_tracks(
        Kind.SUBSTATION, False, **{f: _source(name, True) for f, name in _OF_SOURCES.items()}
    ),
    **_tracks(Kind.BYPASS, False, mass_flow_kg_s=_bypass),
    **_tracks(
        Kind.NODE,
        True,
        supply_c=_on_line("node_j_kg", SUPPLY, "nodes"),
        return_c=_on_line("node_j_kg", RETURN, "nodes"),
        supply_pressure_pa=_on_line("pressure_pa", SUPPLY, "nodes"),
        return_pressure_pa=_on_line("pressure_pa", RETURN, "nodes"),
    ),
    **_tracks(
        Kind.TRENCH,
        True,
        supply_c=_on_line("mean_c", SUPPLY, "trenches"),
        return_c=_on_line("mean_c", RETURN, "trenches"),
        mass_flow_kg_s=_on_line("flow_kg_s", SUPPLY, "trenches"),
        heat_loss_w=_trench_loss,
    ),
    **_tracks(Kind.VALVE, True, mass_flow_kg_s=_link(False, True), dp_pa=_link(False, False)),
    **_tracks(Kind.BOOSTER, True, mass_flow_kg_s=_link(True, True), dp_pa=_link(True, False)),
}
