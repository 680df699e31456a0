"""What the lines hold, what the stations do, and where bypasses go."""

import numpy as np

from trasse.design.heat_storage.figures import CAPACITY, ENERGY, KWH
from trasse.design.heat_storage.sites import MOST_ESTIMATED, Site
from trasse.design.heat_storage.study import StorageStudy
from trasse.design.sheet import Block, Figures, Grid, Note, Style, numbers, words
from trasse.model import units
from trasse.model.text import mark, tr
from trasse.steady.network import RETURN, SUPPLY

_FATIGUE = mark(
    "Charging every day cycles the pipes' stress. Have the fatigue of bonded, buried pipes checked."
)
_ESTIMATED = mark(
    "Sites are estimated on the tree of the strongest flows, at most {most} of them, and the best "
    "are solved. Flow and head are limited at the peak load, and the return at the lowest. Supply "
    "water may flash inside a bypass even where the mixed return is safe."
)


def figure_row(label: str, quantity: units.Quantity, value: float) -> tuple[str, str, str]:
    return label, quantity.number(value), quantity.unit


def capacity_blocks(study: StorageStudy) -> list[Block]:
    states, charge, rows = study.states, study.charge, []
    for line, name, stored_j in (
        (SUPPLY, tr("Supply"), study.supply_j),
        (RETURN, tr("Return"), study.return_j),
    ):
        temperatures_c = (
            result.lines()[line][1] for result in (study.peak.usual, study.peak.charged)
        )
        total_j_k = float(states.capacity_j_k(line, *temperatures_c).sum())
        water_kg, wall_j_k = float(states.water_kg[line].sum()), float(states.wall_j_k.sum())
        rise_k = stored_j / total_j_k if total_j_k else 0.0
        rows.append((name, water_kg, total_j_k - wall_j_k, wall_j_k, rise_k, stored_j))
    total_j = study.supply_j + study.return_j
    sums = (sum(column) for column in list(zip(*rows, strict=True))[1:4])
    columns = (
        words(tr("Line")),
        numbers(tr("Water"), units.MASS),
        numbers(tr("In water"), CAPACITY),
        numbers(tr("In walls"), CAPACITY),
        numbers(tr("Mean rise"), units.SPREAD),
        numbers(tr("Stored"), ENERGY),
    )
    peak_w = float(study.peak.usual.plants.heat_w[states.row])
    lost_w = study.peak.charged.summary.heat_loss_w - study.peak.usual.summary.heat_loss_w
    figures = [
        (tr("Plant"), states.plant.id, ""),
        figure_row(tr("Usual supply"), units.TEMPERATURE, states.usual_c),
        figure_row(tr("Charged supply"), units.TEMPERATURE, charge.supply_c),
        figure_row(tr("Heat stored"), KWH, total_j / 3.6e6),
        figure_row(
            tr("As much as the peak load for"), units.Quantity("min"), total_j / peak_w / 60
        ),
        figure_row(tr("More heat lost while charged"), units.HEAT_LOSS, lost_w),
    ]
    blocks: list[Block] = [Figures(tr("The store"), figures)]
    blocks += (Note(fault, is_warning=True) for fault in charge.faults)
    blocks += [Note(charge.reason)] if charge.reason else []
    whole = (tr("Both"), *sums, None, total_j)
    blocks.append(Grid(tr("Capacity at the peak load"), columns, [*rows, whole], {2: Style.TOTAL}))
    if study.return_j < -0.01 * abs(study.supply_j):
        blocks.append(Note(tr("The return gives up heat, as stations cool hotter water further.")))
    if len(study.project.plants) > 1 or study.project.substations:
        text = tr("Other plants and substations keep their own supply temperatures and duties.")
        blocks.append(Note(text))
    if states.plant.tank_m3:
        blocks.append(Note(tr("The plant's tank is left out here. The simulation includes it.")))
    return [*blocks, Note(tr(_FATIGUE))]


def station_grid(study: StorageStudy, most: int | None = None) -> Grid:
    """Those with the least surplus first."""
    usual, raised, charged = (r.consumers for r in study.peak)
    rows = np.flatnonzero(study.states.points[study.peak.usual.network.consumers.node])
    rows = rows[np.argsort(charged.surplus_pa[rows], kind="stable")][:most]
    columns = (
        words(tr("Consumer"), "id"),
        numbers(tr("Usual flow"), units.MASS_FLOW, "usual_flow_kg_s"),
        numbers(tr("Charged flow"), units.MASS_FLOW, "charged_flow_kg_s"),
        numbers(tr("Usual return"), units.TEMPERATURE, "usual_return_c"),
        numbers(tr("Charged return"), units.TEMPERATURE, "charged_return_c"),
        numbers(tr("Surplus"), units.DIFFERENTIAL, "surplus_bar"),
    )
    values = (usual.mass_flow_kg_s, raised.mass_flow_kg_s, usual.return_c, raised.return_c)
    cells = np.array([*values, charged.surplus_pa]).T
    table = [(usual.ids[row], *cells[row].tolist()) for row in rows.tolist()]
    return Grid(tr("Stations, by their surplus with open bypasses"), columns, table)


def station_blocks(study: StorageStudy, most: int | None) -> list[Block]:
    plant, states = study.states.plant.id, study.states
    columns = (
        words(tr("State")),
        numbers(tr("Supply"), units.TEMPERATURE),
        numbers(tr("Return"), units.TEMPERATURE),
        numbers(tr("Flow"), units.MASS_FLOW),
        numbers(tr("Pump head"), units.DIFFERENTIAL),
    )
    named = [(tr("Usual"), study.peak.usual), (tr("Charged"), study.peak.raised)]
    named += [(tr("With bypasses"), study.peak.charged)] if study.flows_kg_s else []
    keys = ("supply_c", "return_c", "mass_flow_kg_s", "dp_pa")
    rows = [(name, *(result.plants[plant][key] for key in keys)) for name, result in named]
    blocks: list[Block] = [Grid(tr("At the plant, at the peak load"), columns, rows)]
    if count := len(states.held_returns_c):
        text = mark(
            "Consumers that are given by load and spread ({count}) keep their design return here, "
            "as controlled stations do. Give them a type for a return that follows the supply."
        )
        blocks.append(Note(tr(text, count=count)))
    blocks.append(grid := station_grid(study, most))
    if more := int(states.points[study.peak.usual.network.consumers.node].sum()) - len(grid.rows):
        blocks.append(Note(tr("{count} more have a larger surplus.", count=more)))
    return blocks


def listed_sites(study: StorageStudy) -> list[Site]:
    """The chosen one first."""
    others = [s for s in study.sites if not study.chosen or s.parts != study.chosen.parts]
    return [study.chosen, *others] if study.chosen else others


def site_grid(study: StorageStudy, most: int | None = None) -> Grid:
    columns = (
        words(tr("Node"), "node"),
        numbers(tr("Stored"), ENERGY, "stored_mj"),
        numbers(tr("Bypass flow"), units.MASS_FLOW, "bypass_kg_s"),
        numbers(tr("Plant flow"), units.MASS_FLOW, "plant_kg_s"),
        numbers(tr("Head needed"), units.DIFFERENTIAL, "head_bar"),
        words(tr("Limited by"), "limit"),
        words(tr("Found"), "found"),
    )
    rows = [
        (
            " + ".join(site.flows_kg_s),
            site.stored_j,
            site.flow_kg_s,
            site.plant_kg_s,
            site.head_pa,
            site.limit.label,
            tr("solved") if site.is_solved else tr("estimated"),
        )
        for site in listed_sites(study)[:most]
    ]
    return Grid(tr("What a bypass adds to the return"), columns, rows, {0: Style.TOTAL})


def site_summary(study: StorageStudy) -> str:
    if study.chosen is None:
        return tr("Without a bypass, only the supply is charged.")
    limit = study.chosen.limit.label
    if not study.flows_kg_s:
        return tr("No bypass can open, since a limit is reached without any: {limit}.", limit=limit)
    flows = (
        tr("{flow} at node {node}", flow=units.MASS_FLOW.short(flow), node=node)
        for node, flow in study.flows_kg_s.items()
    )
    return tr(
        "Bypassing {flows} adds {heat} to the return. Limited by: {limit}.",
        flows=tr(" and ").join(flows),
        heat=ENERGY.short(study.chosen.stored_j),
        limit=limit,
    )


def site_blocks(study: StorageStudy, most: int) -> list[Block]:
    summary = Note(site_summary(study), bool(study.chosen and not study.flows_kg_s))
    if study.chosen is None:
        return [summary]
    return [site_grid(study, most), summary, Note(tr(_ESTIMATED, most=MOST_ESTIMATED))]
