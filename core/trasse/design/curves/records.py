"""The cheapest supply temperatures among measured steady states (Glück 1985, section 8.2.3)."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from trasse.design.curves.study import CurveStudy
from trasse.model.consumer_type import Table
from trasse.physics import water
from trasse.physics.arrays import Floats, Ints

BAND = 0.1
LEAST_RANGE_K = 3.0
_WIDEST_SHARE = 0.25


@dataclass(frozen=True)
class Measured:
    """By record. Its `cost` per hour is that at the mean load of its band, so that the smallest
    load of a band does not win for its smaller flow. `bands` hold rows, the cheapest first."""

    supply_c: Floats
    load: Floats
    cost: Floats
    bands: list[Ints]
    has_sales: bool
    has_power: bool

    def can_tell(self, band: Ints) -> bool:
        return bool(np.ptp(self.supply_c[band]) >= LEAST_RANGE_K)


def evaluate_records(study: CurveStudy, records: Table) -> Measured:
    """Metered sales and powers count only if all records have them, since a mixture with
    calculated ones would decide the ranking."""
    supply_c, return_c, flow_kg_s, head_pa, power_w, sold_w = np.array(records, float).T
    bench, prices = study.bench, study.project.cost_setup
    fed_w = flow_kg_s * (water.enthalpy_j_kg(supply_c) - water.enthalpy_j_kg(return_c))
    has_sales, has_power = not np.isnan(sold_w).any(), not np.isnan(power_w).any()
    by_head_w = head_pa * flow_kg_s / water.density_kg_m3(return_c) / prices.pump_efficiency
    electric_w = power_w if has_power else np.where(np.isnan(head_pa), power_w, by_head_w)
    loss_w = fed_w - sold_w if has_sales else _modelled_loss_w(study, supply_c, return_c, fed_w)
    load = np.maximum(fed_w - loss_w, 0.01 * fed_w) / bench.reference.sold_w
    rows = list(_bands(load))
    to_mean = np.empty(len(load))
    for some in rows:
        to_mean[some] = load[some].mean() / load[some]
    dearer = bench.price_factor(supply_c, return_c) - 1
    cost = 1e-6 * (
        prices.heat_price_mwh * (loss_w + dearer * fed_w * to_mean)
        + prices.electricity_price_mwh * electric_w * to_mean ** _exponent(flow_kg_s, electric_w)
    )
    bands = [some[np.argsort(cost[some], kind="stable")] for some in rows]
    return Measured(supply_c, load, cost, bands, has_sales, has_power)


def _bands(load: Floats) -> Iterator[Ints]:
    """From the highest load down. Those of small loads are narrower."""
    left = np.argsort(-load)
    while len(left):
        top = load[left[0]]
        is_near = load[left] >= top - min(BAND, _WIDEST_SHARE * top)
        yield left[is_near]
        left = left[~is_near]


def _exponent(flow_kg_s: Floats, electric_w: Floats) -> float:
    """Of the flow, with which the records' pump power grows."""
    runs = electric_w > 0
    x, y = np.log(flow_kg_s[runs]), np.log(electric_w[runs])
    if len(x) < 2 or np.ptp(x) < 0.01:
        return 3.0
    return float(np.clip(np.cov(x, y)[0, 1] / np.var(x, ddof=1), 0, 3))


def _modelled_loss_w(
    study: CurveStudy, supply_c: Floats, return_c: Floats, fed_w: Floats
) -> Floats:
    """The design's, scaled by the plant's temperatures above the ground of a like load."""
    design, ambient_c = study.bench.reference, study.project.settings.ambient_c
    grounds_c = [one.load.case.ambient_c for one in study.optima]
    rising = np.argsort(study.load)
    ground_c = np.interp(
        fed_w / (design.sold_w + design.loss_w),
        study.load[rising],
        np.array([ambient_c if one is None else one for one in grounds_c])[rising],
    )
    design_k = max(design.supply_c + design.return_c - 2 * ambient_c, 1.0)
    return np.asarray(design.loss_w * (supply_c + return_c - 2 * ground_c) / design_k)
