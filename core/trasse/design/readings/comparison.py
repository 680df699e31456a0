"""Meter readings beside what is calculated for their state."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from trasse.design.readings.meters import QUANTITIES, Meters, readings_of
from trasse.design.readings.state import State, state_of
from trasse.model.errors import Progress, no_progress
from trasse.model.project import Project
from trasse.model.refs import Ref
from trasse.physics.arrays import Floats, Ints, Mask
from trasse.steady.results import Result

_NORMAL_MAD = 1.4826
_FEWEST_FOR_SCATTER = 8
_FAR_OFF = 4.0


class Errors(NamedTuple):
    """Of deviations: their median, and the median, mean and root mean square of their sizes."""

    values: int
    bias: float
    median: float
    mean: float
    rms: float

    @classmethod
    def of(cls, deviations: Floats) -> "Errors":
        sizes = np.abs(deviations)
        figures = (np.median(deviations), np.median(sizes), sizes.mean(), np.mean(sizes**2) ** 0.5)
        return cls(len(sizes), *map(float, figures))


def scatter(deviations: Floats) -> float:
    """A standard deviation that a few faulty meters do not sway; zero if there are too few."""
    if len(deviations) < _FEWEST_FOR_SCATTER:
        return 0.0
    return _NORMAL_MAD * float(np.median(np.abs(deviations - np.median(deviations))))


@dataclass(frozen=True, eq=False, repr=False)
class Comparison:
    """Arrays have a row for each of the `meters`' values. A deviation is calculated less measured;
    it is NaN for an input, for the temperature of still water, and where no plant reaches."""

    project: Project
    state: State
    meters: Meters
    calculated: Floats
    deviation: Floats
    is_input: Mask
    distance_m: Floats

    @property
    def result(self) -> Result:
        return self.state.result

    @property
    def quantities(self) -> list[str]:
        """Those that are compared anywhere."""
        return [name for name in QUANTITIES if len(self.rows(name))]

    def rows(self, quantity: str) -> Ints:
        """Those that are compared."""
        return np.flatnonzero((self.meters.quantity == quantity) & ~np.isnan(self.deviation))

    def deviations(self, quantity: str) -> dict[Ref, float]:
        return {self.meters.refs[row]: float(self.deviation[row]) for row in self.rows(quantity)}

    def errors(self, quantity: str) -> Errors:
        return Errors.of(self.deviation[self.rows(quantity)])

    def far_off(self, quantity: str) -> Ints:
        """The rows that stand out from the others, and from what a meter can tell."""
        rows, setup = self.rows(quantity), self.project.reading_setup
        accuracy = {"c": setup.accuracy_k, "pa": setup.accuracy_pa}.get(quantity.split("_")[-1])
        if accuracy is None or len(rows) < _FEWEST_FOR_SCATTER:
            return rows[:0]
        off = self.deviation[rows] - np.median(self.deviation[rows])
        return rows[np.abs(off) > _FAR_OFF * max(scatter(off), accuracy)]


def compare_readings(project: Project, *, progress: Progress = no_progress) -> Comparison:
    """Solve the state of the project's readings, as its `reading_setup` says.

    Raises InputError, and NoSolutionError if that state has no solution.
    """
    readings = readings_of(project)
    meters = Meters.of(project, readings)
    state = state_of(project, readings, progress)
    pairs = zip(meters.refs, meters.quantity.tolist(), strict=True)
    is_input = np.array([pair in state.inputs for pair in pairs], bool)
    calculated, network = meters.read(state.result), state.result.network
    calculated[meters.in_still_water(state.result) | ~network.reached[meters.node]] = np.nan
    deviation = np.where(is_input, np.nan, calculated - meters.measured)
    return Comparison(
        project, state, meters, calculated, deviation, is_input, meters.distance_m(network)
    )
