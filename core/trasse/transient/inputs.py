"""What acts on a network in each step of a simulation: its series, and else its load case."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

import numpy as np

from trasse.model.cases import LoadCase
from trasse.model.elements import GROUND_RANGE_C, Consumer, Demand
from trasse.model.equipment import BypassKind
from trasse.model.errors import InputError
from trasse.model.operation import case_named, heating_share, in_case, weather_share
from trasse.model.plant import Duty, Plant
from trasse.model.project import Element, Project
from trasse.model.refs import Kind
from trasse.model.series import EVERY, HOUR_S, Course, Series
from trasse.model.text import mark, tr
from trasse.physics.arrays import Floats, Ints, column
from trasse.physics.stations import IF97, Loads, StationLaw
from trasse.steady.consumers import Consumers
from trasse.steady.network import Network, gather

_MODES = {frozenset(mode.value.split("-")): mode for mode in Demand}
_OF_CIRCUITS = (Course.HOT_WATER, Course.PROCESS)
_GIVES = {
    Course.HEAT: "heat",
    Course.FLOW: "flow",
    Course.RETURN: "return",
    Course.SPREAD: "spread",
}


@dataclass(frozen=True)
class Moment:
    """By row of the network. A plant that holds the pressure has NaN for its heat, unless a series
    tells what it is to produce beside its tank."""

    consumers: Consumers
    return_c: Floats
    spread_k: Floats
    supply_c: Floats
    plant_heat_w: Floats
    plant_flow_kg_s: Floats
    limit_w: Floats
    bypass_kg_s: Floats
    ground_c: float
    ambient_c: Floats


class Inputs:
    """Moment 0 is the one just before the start, and the others are the means over the steps."""

    def __init__(self, project: Project) -> None:
        setup = project.simulation_setup
        self.time_s: Floats = setup.from_h * HOUR_S + setup.step_s * np.arange(setup.steps + 1.0)
        case = case_named(project, setup.load_case) if setup.load_case else None
        if has_weather := any(one.course is Course.OUTDOOR for one in project.series):
            case = replace(case, outdoor_c=None) if case else None
        self._follows_curves = has_weather and not (case and case.supply_c)
        project = in_case(project, case) if case else project
        if faults := list(_without_effect(project)):
            raise InputError(*faults)
        period_s = (setup.period_h or np.inf) * HOUR_S
        self._values = np.zeros((len(self.time_s), len(project.series)))
        for number, series in enumerate(project.series):
            self._values[:, number] = _means(series, self.time_s, period_s)
        self._places = {course: _places(project, course) for course in Course}
        self.project = project = project.with_elements(self._by_their_series(project))
        self._network = network = gather(project)
        consumers, plants = project.consumers.values(), project.plants.values()
        holds = column(plants, "sets_head") > 0
        self._base = Moment(
            network.consumers,
            column(consumers, "return_c"),
            column(consumers, "delta_t_k"),
            column(plants, "supply_c"),
            np.where(holds, np.nan, column(plants, "heat_w")),
            column(plants, "mass_flow_kg_s"),
            np.nan_to_num(column(plants, "max_heat_w"), nan=np.inf),
            column(project.bypasses.values(), "mass_flow_kg_s"),
            project.settings.ambient_c,
            network.trenches.ambient_c,
        )
        self._hottest_c = column(plants, "max_supply_c")
        self._follows_ground = self._ground_shares() if self._has(Course.GROUND) else 0.0

    def _has(self, course: Course) -> bool:
        return bool(len(self._places[course][0]))

    def _ground_shares(self) -> Floats:
        """By how much each trench's surroundings follow the project's ground temperature."""
        ground_c = self._base.ground_c
        step_k = 1.0 if ground_c + 1 <= GROUND_RANGE_C[1] else -1.0
        other = gather(self.project.with_settings(ambient_c=ground_c + step_k))
        return (other.trenches.ambient_c - self._base.ambient_c) / step_k

    def _by_their_series(self, project: Project) -> Iterator[Element]:
        """Simple consumers are given by what their series give, and else by what they were."""
        consumers = list(project.consumers.values())
        given: dict[int, list[Course]] = {}
        for course in _GIVES:
            for row in self._places[course][0].tolist():
                given.setdefault(row, []).append(course)
        for row, courses in given.items():
            if not consumers[row].is_detailed:
                yield _given_by(consumers[row], [_GIVES[course] for course in courses])
        for plant in project.plants.values():
            if plant.mode is not Duty.HEAT:
                yield replace(plant, lowers_supply=not (plant.sets_head and plant.tank_m3))

    def _given(self, course: Course, step: int, otherwise: Floats) -> Floats:
        rows, columns = self._places[course]
        if len(rows):
            otherwise = otherwise.copy()
            otherwise[rows] = self._values[step, columns]
        return otherwise

    def _weather(self, course: Course, step: int) -> float | None:
        return float(self._values[step, self._places[course][1][0]]) if self._has(course) else None

    def at(self, step: int) -> Moment:
        base, settings = self._base, self.project.settings
        outdoor_c, ground_c = (self._weather(c, step) for c in (Course.OUTDOOR, Course.GROUND))
        share = weather_share(settings, outdoor_c)
        supply_c, ambient_c = base.supply_c, base.ambient_c
        if ground_c is not None:
            ambient_c = ambient_c + self._follows_ground * (ground_c - base.ground_c)
        if outdoor_c is not None:
            if (is_outdoors := self._network.trenches.is_outdoors).any():
                ambient_c = np.where(is_outdoors, outdoor_c, ambient_c)
            if self._follows_curves and not settings.cooling:
                supply_c = np.array([p.supply_at(outdoor_c) for p in self.project.plants.values()])
        consumers = self._consumers(step, outdoor_c, share)
        if self._has(Course.LOAD) and (full_w := base.consumers.heat_w.sum()) > 0:
            load = self._given(Course.LOAD, step, np.ones(len(base.return_c)))
            share *= float(load @ base.consumers.heat_w / full_w)
        return Moment(
            consumers,
            self._given(Course.RETURN, step, base.return_c),
            self._given(Course.SPREAD, step, base.spread_k).clip(1e-3),
            np.fmin(self._given(Course.PLANT_SUPPLY, step, supply_c), self._hottest_c),
            self._given(Course.PLANT_HEAT, step, share * base.plant_heat_w),
            self._given(Course.PLANT_FLOW, step, share * base.plant_flow_kg_s),
            self._given(Course.PLANT_LIMIT, step, base.limit_w),
            self._given(Course.BYPASS_FLOW, step, base.bypass_kg_s),
            base.ground_c if ground_c is None else ground_c,
            ambient_c,
        )

    def _consumers(self, step: int, outdoor_c: float | None, by_weather: float) -> Consumers:
        """A heat series gives all that a consumer draws; a station's circuits keep their shares."""
        base = self._base.consumers
        load = self._given(Course.LOAD, step, np.ones(len(base.node)))
        share, law, typed = load * by_weather, base.law, base.typed
        if typed:
            heating = heating_share(self.project.settings, outdoor_c, typed.design.room_c)
            tap, process = (self._given(c, step, load)[typed.rows] for c in _OF_CIRCUITS)
            loads = np.array(typed.loads) * (heating * load[typed.rows], tap, process)
            full_w = typed.loads.total_w
            share[typed.rows[full_w > 0]] = loads.sum(axis=0)[full_w > 0] / full_w[full_w > 0]
        heat_w = self._given(Course.HEAT, step, share * base.heat_w)
        if typed:
            loads[0] += loads.sum(axis=0) == 0
            loads *= heat_w[typed.rows] / loads.sum(axis=0)
            typed = typed._replace(loads=Loads(*loads))
        if typed and law:
            own = typed.loads.take(np.searchsorted(typed.rows, base.detailed))
            law = StationLaw(law.design, own, IF97, base.max_flow_kg_s[base.detailed])
        flow = self._given(Course.FLOW, step, share * base.flow_kg_s)
        has_no_load = base.has_no_load.copy()
        has_no_load[self._places[Course.HEAT][0]] = False
        return replace(
            base, heat_w=heat_w, flow_kg_s=flow, typed=typed, law=law, has_no_load=has_no_load
        )

    def first_network(self) -> Network:
        """Whose steady state is the one before the start."""
        now, project = self.at(0), self.project
        for kind, course, name, values in (
            (Kind.CONSUMER, Course.RETURN, "return_c", now.return_c),
            (Kind.CONSUMER, Course.SPREAD, "delta_t_k", now.spread_k.clip(0.1)),
            (Kind.BYPASS, Course.BYPASS_FLOW, "mass_flow_kg_s", now.bypass_kg_s),
        ):
            elements, rows = list(project.of(kind).values()), self._places[course][0].tolist()
            changed = [replace(elements[row], **{name: float(values[row])}) for row in rows]
            project = project.with_elements(changed)
        plants = [_as_at(plant, now, row) for row, plant in enumerate(project.plants.values())]
        return as_at(replace(self._network, project=project.with_elements(plants)), now)


def as_at(network: Network, now: Moment, name: str = "") -> Network:
    """With a `name`, it counts as a load case."""
    project = replace(network.project, case=LoadCase(name)) if name else network.project
    trenches = replace(network.trenches, ambient_c=now.ambient_c)
    return replace(
        network, project=project, consumers=now.consumers, supply_c=now.supply_c, trenches=trenches
    )


def _as_at(plant: Plant, now: Moment, row: int) -> Plant:
    limit_w = float(now.limit_w[row])
    return replace(
        plant,
        heat_w=float(np.nan_to_num(now.plant_heat_w[row])),
        mass_flow_kg_s=float(now.plant_flow_kg_s[row]),
        max_heat_w=limit_w if np.isfinite(limit_w) else None,
    )


def _given_by(consumer: Consumer, names: list[str]) -> Consumer:
    """Its own first half of the mode counts last, so that heat takes the place of a flow."""
    own = consumer.mode.value.split("-")
    second = own[::-1] if {"heat", "flow"}.intersection(names) else own
    pairs = (frozenset((names[0], other)) for other in (*names[1:], *second))
    mode = next(_MODES[pair] for pair in pairs if pair in _MODES)
    return replace(consumer, mode=mode)


def _places(project: Project, course: Course) -> tuple[Ints, Ints]:
    """The rows of the elements that have such a series, and the number of each one's."""
    number = {one.element: i for i, one in enumerate(project.series) if one.course is course}
    names: Collection[str] = project.of(course.kind) if course.kind else [""]
    found = (number.get(name, number.get(EVERY, -1)) for name in (names if number else ()))
    columns = np.fromiter(found, np.intp)
    return np.flatnonzero(columns >= 0), columns[columns >= 0]


def _means(series: Series, edges_s: Floats, period_s: float) -> Floats:
    before_s = np.nextafter(edges_s[:1], -np.inf)
    if series.time_s[-1] > period_s or np.isinf(period_s):
        return np.append(series.at(before_s), series.mean(edges_s))
    turns, within_s = np.divmod(edges_s, period_s)
    cuts_s, place = np.unique(np.append(within_s, (0.0, period_s)), return_inverse=True)
    sums = np.append(0.0, np.cumsum(series.mean(cuts_s) * np.diff(cuts_s)))
    means = np.diff(turns * sums[-1] + sums[place[:-2]]) / np.diff(edges_s)
    first = series.at(np.nextafter(within_s[:1], -np.inf))
    return np.append(first, means.clip(min(series.values), max(series.values)))


def _without_effect(project: Project) -> Iterator[str]:
    """Series that would silently do nothing."""
    for series in project.series:
        if (ref := series.ref) is None:
            continue
        course, element = series.course, project.get(ref) if project.has(ref) else None
        if element is None:
            why = mark("the project has no such element")
        elif isinstance(element, Consumer):
            is_idle = element.is_detailed and course in _GIVES and course is not Course.HEAT
            why = mark("its station sets its flow and its return") * is_idle
            why += mark("it needs a consumer type") * (
                course in _OF_CIRCUITS and not element.template
            )
        elif isinstance(element, Plant):
            has_tank = element.sets_head and element.tank_m3
            why = {
                Course.PLANT_FLOW: mark("it needs a plant that feeds a set flow")
                * (element.mode is not Duty.FLOW),
                Course.PLANT_HEAT: mark("it needs a plant that feeds a set heat, or has a tank")
                * (element.mode is not Duty.HEAT and not has_tank),
            }.get(course, "")
        else:
            why = mark("it needs a bypass with a set flow") * (element.type is not BypassKind.FLOW)
        if why:
            text = mark("The series “{label}” has no effect: {why}.")
            yield tr(text, label=series.label, why=tr(why))
