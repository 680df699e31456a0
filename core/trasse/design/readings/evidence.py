"""The compared values that tell of the pipes, each fact once."""

from dataclasses import dataclass

import numpy as np

from trasse.design.readings.comparison import Comparison
from trasse.design.readings.meters import DP, HEAT, PRESSURES, RETURN, SUPPLY
from trasse.model.project import ref_of
from trasse.model.refs import Kind
from trasse.physics.arrays import Floats, Ints, Mask

_HEAT_METER = 0.02
"""The standard uncertainty of a plant's heat."""
_ASSUMED_OF_LOSS = 0.1


@dataclass(frozen=True, eq=False)
class Evidence:
    """`rows` are those of the comparison. Where the plant's own temperature or pressure was not
    measured, only the differences between meters count: values with the same `level` share an
    unknown offset. Others have -1 there. `over_ground_k` is given for supply temperatures."""

    rows: Ints
    accuracy: Floats
    is_pressure: Mask
    level: Ints
    over_ground_k: Floats

    def reach(self, deviations: Floats) -> Floats:
        """What an offset of 1 does to each value. That of the supply fades as the water cools."""
        return np.where(
            np.isnan(self.over_ground_k), self.accuracy, self.over_ground_k + deviations
        )

    def offsets(self, deviations: Floats, known: Mask) -> Floats:
        """For each level, as the `known` values show it; NaN where they show none."""
        shares = deviations / self.reach(deviations)
        levels = (known & (self.level == level) for level in range(self.level.max(initial=-1) + 1))
        return np.array([np.median(shares[own]) if own.any() else np.nan for own in levels])

    def levelled(self, deviations: Floats, offsets: Floats) -> Floats:
        return deviations - np.append(offsets, 0.0)[self.level] * self.reach(deviations)


def knows_loads(comparison: Comparison) -> bool:
    """Whether returns and the plants' heat tell of the losses rather than of assumed loads."""
    state, meters = comparison.state, comparison.meters
    drawn = comparison.is_input & (meters.kind == Kind.CONSUMER.value)
    is_known = np.bincount(meters.row[drawn], minlength=len(state.is_metered)) > 1
    assumed_w = state.result.consumers.heat_w[~is_known].sum()
    return bool(assumed_w <= _ASSUMED_OF_LOSS * abs(state.result.summary.heat_loss_w))


def evidence_of(comparison: Comparison) -> Evidence:
    meters, setup = comparison.meters, comparison.project.reading_setup
    compared = np.flatnonzero(~np.isnan(comparison.deviation))
    present = {(meters.refs[row], str(meters.quantity[row])) for row in compared}
    inputs, has_loads = comparison.state.inputs, knows_loads(comparison)

    def counts(row: int) -> bool:
        ref, quantity = meters.refs[row], meters.quantity[row]
        if quantity in PRESSURES:
            return quantity == DP or (ref, DP) not in present
        if quantity == SUPPLY:
            return ref.kind is not Kind.PLANT
        if quantity == RETURN:
            return (ref, HEAT) in inputs if ref.kind is Kind.CONSUMER else has_loads
        is_balance = quantity == HEAT and ref.kind is Kind.PLANT and meters.measured[row] > 0
        return is_balance and has_loads and (ref, RETURN) not in present

    rows = np.array([row for row in compared.tolist() if counts(row)], np.intp)
    is_pressure = np.isin(meters.quantity[rows], PRESSURES)
    accuracy = np.select(
        [is_pressure, meters.quantity[rows] == HEAT],
        [setup.accuracy_pa, _HEAT_METER * meters.measured[rows]],
        setup.accuracy_k,
    )
    grounds_c = comparison.result.network.trenches.ambient_c
    over_ground_k = meters.measured[rows] - np.median(grounds_c if len(grounds_c) else [0.0])
    over_ground_k[meters.quantity[rows] != SUPPLY] = np.nan
    return Evidence(rows, accuracy, is_pressure, _levels(comparison, rows), over_ground_k)


def _levels(comparison: Comparison, rows: Ints) -> Ints:
    network, meters, inputs = comparison.result.network, comparison.meters, comparison.state.inputs
    sources, plants = [ref_of(source) for source in network.sources], comparison.result.plants
    unmeasured = {
        int(network.holder[node])
        for node, flow, ref in zip(network.plant_node, plants.mass_flow_kg_s, sources, strict=False)
        if flow > 0 and (ref, SUPPLY) not in inputs
    }
    numbers: dict[tuple[int, str], int] = {}
    levels = np.full(len(rows), -1, np.intp)
    for place, row in enumerate(rows):
        holder, quantity = int(network.holder[meters.node[row]]), str(meters.quantity[row])
        is_set = (sources[holder], quantity if quantity in PRESSURES else SUPPLY) in inputs
        is_free = not is_set or (quantity not in PRESSURES and holder in unmeasured)
        if is_free and quantity != HEAT:
            levels[place] = numbers.setdefault((holder, quantity), len(numbers))
    return levels
