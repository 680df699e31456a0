"""Losses at sharp-edged, right-angled junctions (Glück 1988, section 4.2).

The common leg carries the whole flow and has the node's pressure; each other leg has a loss.
"""

from enum import IntEnum

import numpy as np

from trasse.physics.arrays import Floats, Ints, Mask
from trasse.physics.friction import area_m2


class Form(IntEnum):
    RUN = 0
    BRANCH = 1
    CROSS = 2  # a branch of a cross
    OPPOSED = 3
    CORNER = 4


FLAT_ZETA = np.array([(0.2, 1.0), (2.0, 1.5), (2.0, 1.5), (3.0, 8.0), (0.6, 0.6)])
"""By form, dividing and merging (annex III, fig. 12; the corner from fig. 6.7)."""
EVEN_SHARES = (0.33, 0.67)
"""The formulas are for opposed arms that are alike; these shares of the flow count as that."""


def flat_zeta(form: Ints, merges: Mask) -> Floats:
    return np.asarray(FLAT_ZETA[form, merges.astype(np.intp)], float)


def junction_loss(
    form: Ints,
    merges: Mask,
    leg_kg_s: Floats,
    common_kg_s: Floats,
    run_kg_s: Floats,
    leg_bore_m: Floats,
    common_bore_m: Floats,
) -> Floats:
    """ζ·(ṁ/A)² of each leg, which is 2ρ·Δp and stays finite as the leg's flow vanishes.

    `run_kg_s` counts only in a cross. A merging branch can gain pressure, as the run drags it.
    """
    area, ratio = area_m2(leg_bore_m), leg_bore_m / common_bore_m
    own, common = (leg_kg_s / area) ** 2, (common_kg_s / area_m2(common_bore_m)) ** 2
    per_common = 1 / np.maximum(common_kg_s, 1e-12)
    share, through = np.minimum(leg_kg_s * per_common, 1), np.minimum(run_kg_s * per_common, 1)
    corner = FLAT_ZETA[Form.CORNER, 0] * own
    dividing = (
        0.4 * (1 - share) ** 2 * common,  # 4.36
        0.9 * own + common,  # 4.28
        0.9 * own + common,
        0.3 * own + common,  # 4.48
        corner,
    )
    merging = (
        (1 - share**2) * common + (ratio**2 - 1) ** 2 * own,  # 4.32
        np.minimum(0.6 / np.sqrt(ratio), 1) * (own + (1 - 2 * (1 - share) ** 2) * common),  # 4.26
        own + (1 - 8 * through**2 / (3 + through)) * common,  # 4.40
        common + (1 - 3 * share * (1 - share)) * (common_kg_s / area) ** 2,  # 4.46
        corner,
    )
    return np.where(merges, np.choose(form, merging), np.choose(form, dividing))
