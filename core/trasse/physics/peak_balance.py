"""One peak of hot water against a full store (Glück 1985, section 4.3)."""

from dataclasses import dataclass

import numpy as np

from trasse.physics.arrays import Floats


@dataclass(frozen=True)
class PeakBalance:
    """The hot water `tap_w` comes on top of a constant heating load, and is as good as linear
    between its many times. It is taken from the return, which has `return_j_k`. `return_j` is
    what bypasses add to that line. The spreads are those of the heating."""

    time_s: Floats
    tap_w: Floats
    heating_w: float
    supply_j: float
    return_j: float
    return_j_k: float
    usual_k: float
    charged_k: float

    def above_j(self, cut_w: float) -> float:
        """The hot water beyond this load."""
        return float(self._summed_j(np.maximum(self.tap_w - cut_w, 0.0))[-1])

    def _summed_j(self, heat_w: Floats) -> Floats:
        return np.append(0.0, np.cumsum(np.diff(self.time_s) * (heat_w[1:] + heat_w[:-1]) / 2))

    def charged_return_j(self, tap_w: float) -> float:
        """Above the usual return (eq. 4.3-18, with its first sum added)."""
        unmixed_j_k = max(self.return_j_k - self.return_j / self.charged_k, 0.0)
        return self.return_j - unmixed_j_k * self.charged_k * tap_w / self.heating_w

    def empty_return_j(self, tap_w: float) -> float:
        """Eqs. 4.3-16 and 4.3-17."""
        return -self.return_j_k * self.usual_k * tap_w / self.heating_w

    def usable_j(self, cut_w: float) -> float:
        """Eq. 4.3-5."""
        return self.supply_j + self.charged_return_j(cut_w) - self.empty_return_j(cut_w)

    def lowest_cut_w(self) -> float:
        """The hot water that the plant must still cover (eq. 4.3-1)."""
        low_w, high_w = float(self.tap_w.min()), float(self.tap_w.max())
        for _ in range(50):
            cut_w = (low_w + high_w) / 2
            is_enough = self.above_j(cut_w) <= self.usable_j(cut_w)
            low_w, high_w = (low_w, cut_w) if is_enough else (cut_w, high_w)
        return high_w

    def peak_s(self, cut_w: float) -> tuple[float, float]:
        """When the load first reaches this, and when it last leaves it."""
        times_s = self.time_s[self.tap_w >= cut_w]
        return float(times_s[0]), float(times_s[-1])

    def ramps_s(self, cut_w: float) -> tuple[float, float]:
        """How long the output takes to rise from the load before the peak, and to fall to that
        after it, along straight lines (eqs. 4.3-26 and 4.3-32). Beyond its times, the load is
        level. NaN where the output has no lead over it."""
        start_s, end_s = self.peak_s(cut_w)
        first_w, last_w = float(self.tap_w[0]), float(self.tap_w[-1])
        charge_j = self.supply_j + self.charged_return_j(cut_w) - self.empty_return_j(first_w)
        recharge_j = self.empty_return_j(last_w) - self.empty_return_j(cut_w)
        return (
            self._ramp_s(start_s, -1, first_w, cut_w, charge_j),
            self._ramp_s(end_s, 1, last_w, cut_w, recharge_j),
        )

    def _ramp_s(self, at_s: float, way: int, base_w: float, cut_w: float, heat_j: float) -> float:
        if (lead_w := (cut_w - base_w) / 2) <= 1e-6 * self.tap_w.max():
            return np.nan
        summed_j = self._summed_j(self.tap_w - base_w)
        away_s = way * (self.time_s - at_s)
        drawn_j = way * (summed_j - np.interp(at_s, self.time_s, summed_j))
        away_s, drawn_j = away_s[away_s >= 0][::way], drawn_j[away_s >= 0][::way]
        lacking_j = heat_j + drawn_j - lead_w * away_s
        last = int(np.flatnonzero(lacking_j >= 0).max(initial=0))
        return max(float(away_s[last] + lacking_j[last] / lead_w), 0.0)
