"""The iteration that finds the steady state of a graph.

Most networks are solved in a few cheap rounds that take flows and temperatures in turn. Where
those stall, Newton's method on both together takes over.
"""

import numpy as np

from trasse.model.errors import Progress
from trasse.physics.arrays import Floats
from trasse.physics.water import ONE_KELVIN_J_KG
from trasse.steady.coupled import CoupledStep, Step
from trasse.steady.graph import Graph
from trasse.steady.state import ENTHALPY_TOLERANCE_J_KG, LOOP_TOLERANCE_PA, Equations, State

MOST_STEPS = 40
_MOST_ATTEMPTS = 8
_MOST_STALLS = 2
_ROUGHLY_PA = 200.0


class Solver:
    def __init__(self, graph: Graph, progress: Progress) -> None:
        self.equations = Equations(graph)
        self._progress = progress

    def run(self) -> State:
        """The solution, or the last state if none was found."""
        state = self._first_state()
        for _ in range(_MOST_ATTEMPTS):  # each method can lead out of a cycle that traps the other
            state = self._newton(self._rounds(state))
        return state

    def _rounds(self, state: State) -> State:
        stalls = 0
        for _ in range(MOST_STEPS):
            if state.is_solved or stalls > _MOST_STALLS:
                break
            self._progress(0.0)
            before, state = state, self._alternate(state)
            stalls += state.distance > max(1.0, 0.4 * before.distance)
        return state

    def _first_state(self) -> State:
        """Each line at one temperature, and so without buoyancy."""
        equations = self.equations
        graph, guess = equations.graph, equations.graph.guess_j_kg
        regulated = graph.stations.flow_for_heat(guess[graph.stations.start])
        flow, _ = equations.flows(np.zeros(len(equations.tree.chords)), regulated, guess)
        chord_flow = equations.loops.balance(flow, guess, None, _ROUGHLY_PA)
        return equations.state(chord_flow, regulated, guess, np.full(len(flow), ONE_KELVIN_J_KG))

    def _alternate(self, state: State) -> State:
        """New flows at the old temperatures, then new temperatures."""
        stations = self.equations.graph.stations
        regulated = stations.flow_for_heat(state.enthalpy_j_kg[stations.start])
        within_pa = max(0.3 * LOOP_TOLERANCE_PA, 0.03 * np.abs(state.misfit_pa).max(initial=0))
        chord_flow = self.equations.loops.balance(
            state.flow_kg_s, state.enthalpy_j_kg, state.capacity_j_kg_k, within_pa
        )
        return self._after(state, chord_flow, regulated)

    def _newton(self, state: State) -> State:
        if state.is_solved:
            return state
        coupled = CoupledStep(self.equations)
        to_beat = state.distance
        for _ in range(MOST_STEPS):
            if state.is_solved:
                break
            self._progress(0.0)
            trial = self._move(state, coupled(state, state.misfit_pa, state.misfit_j_kg))
            if trial.distance < max(1.0, 0.8 * to_beat):
                state, to_beat = trial, trial.distance
            else:
                state = self._search(coupled, self._settle_stations(coupled, state))
                to_beat = min(1.1 * to_beat, state.distance)
        return state

    def _settle_stations(self, coupled: CoupledStep, state: State) -> State:
        """A station that is short of heat opens, even where more flow first draws colder water."""
        misfit = state.misfit_j_kg
        worst = np.abs(misfit).argmax()
        if abs(misfit[worst]) < ENTHALPY_TOLERANCE_J_KG:
            return state
        step = coupled(state, 0 * state.chord_flow, misfit, 1.0)
        if step.station_flow[worst] * misfit[worst] > 0:
            step = Step(-step.chord_flow, -step.station_flow)
        return self._move(state, step)

    def _search(self, coupled: CoupledStep, state: State) -> State:
        """Move the loop flows the way that the pressures push them, until the push ends.

        Water in a nearly still pipe cools, so its weight changes sharply around zero flow, and
        Newton's steps jump to and fro across that place. Bisection lands on it.
        """
        misfit_pa = state.misfit_pa
        if np.abs(misfit_pa).max(initial=0) < LOOP_TOLERANCE_PA:
            return state
        for stiffening in 0.5 * 3.0 ** np.arange(16):
            step = coupled(state, misfit_pa, 0 * state.misfit_j_kg, stiffening)
            if (first_push := step.chord_flow @ misfit_pa) > 0:
                break
        short, far, share = 0.0, np.inf, 1.0
        for _ in range(14):
            trial = self._move(state, step, share)
            push = step.chord_flow @ trial.misfit_pa
            short, far = (share, far) if push > 0 else (short, share)
            if abs(push) < 0.2 * first_push or short >= 4:
                break
            share = min(2 * share, (short + far) / 2)
        return trial

    def _move(self, state: State, step: Step, share: float = 1.0) -> State:
        return self._after(
            state,
            state.chord_flow + share * step.chord_flow,
            state.station_flow + share * step.station_flow,
        )

    def _after(self, state: State, chord_flow: Floats, regulated: Floats) -> State:
        now, most = state.station_flow, self.equations.graph.stations.most_flow_kg_s
        regulated = np.minimum(np.clip(regulated, now / 3, now * 3), most)
        return self.equations.state(
            chord_flow, regulated, state.enthalpy_j_kg, state.capacity_j_kg_k
        )
