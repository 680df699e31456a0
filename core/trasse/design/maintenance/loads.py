"""The volumes and flows that a system must cope with (section 5.3.2)."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from trasse.design.maintenance.draft import Draft, refusal
from trasse.design.maintenance.inventory import EMITTERS, Part, parts_of
from trasse.design.maintenance.survey import Survey
from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse.physics import expansion, water
from trasse.physics.expansion import ROOM_C, Circuit, Stage

_LEAKAGE_L_T_D = (5.184, 10.368)
"""Without and with direct buildings: 60 and 120·10⁻¹² m³/s for each kg (eqs. 5.3-8 and -9)."""


@dataclass(frozen=True)
class Loads:
    """The make-up flows are without the leakage. `make_up_m3_h` is the one that governs."""

    content_m3: float = 0.0
    expansion_m3: float = 0.0
    reserve_m3: float = 0.0
    outage_m3: float = 0.0
    leak_m3_h: float = 0.0
    spill_m3_h: float = 0.0
    running_m3_h: float = 0.0
    stopped_m3_h: float = 0.0
    weather_m3_h: float = 0.0
    make_up_m3_h: float = 0.0

    @property
    def useful_m3(self) -> float:
        return self.expansion_m3 + self.reserve_m3

    @property
    def feed_m3_h(self) -> float:
        return self.make_up_m3_h + self.leak_m3_h

    def __add__(self, other: "Loads") -> "Loads":
        return Loads(*(getattr(self, f.name) + getattr(other, f.name) for f in fields(self)))


class Heating(NamedTuple):
    """An exchanger stage at its worst."""

    effectiveness: float
    inlet_c: float
    outlet_c: float
    spill_m3_h: float


class Balance(NamedTuple):
    """`loads` include those of the `guests`."""

    parts: Sequence[Part]
    stages: Sequence[Heating]
    circuit: Circuit
    guests: Sequence[tuple[str, Loads]]
    loads: Loads


def balance_of(draft: Draft, survey: Survey) -> Balance:
    given, parts = draft.given, parts_of(draft, survey)
    growths_m3_h = [3600 * heater.growth_m3_s for heater in survey.heaters]
    if sum(growths_m3_h) < 1e-6:
        raise InputError(
            tr("This pressure level takes no heat, so there is nothing to design for.")
        )
    stages, circuit = _stages(draft, survey), _circuit(draft, survey, parts)
    own_m3_h = given.overload * growths_m3_h[0]
    if stages:
        own_m3_h = max(growths_m3_h[0], *(stage.spill_m3_h for stage in stages))
    is_direct = any(part.is_building for part in parts)
    leakage = draft.value("leakage_l_t_d", _LEAKAGE_L_T_D[is_direct])
    content_m3 = sum(part.content_m3 for part in parts)
    fall_per_s = given.outdoor_k_h / 3600 / (ROOM_C - given.outdoor_c)
    weather_m3_h = 3600 * circuit.make_up_m3_s(circuit.lag_m3_kg(fall_per_s), fall_per_s)
    loads = Loads(
        content_m3,
        sum(part.expansion_m3 for part in parts),
        reserve_m3=given.reserve_share * content_m3,
        outage_m3=sum(part.body.shrinkage_m3(3600 * given.outage_h) for part in parts),
        leak_m3_h=leakage * sum(part.mass_kg for part in parts) / 24e6,
        spill_m3_h=own_m3_h + given.overload * sum(growths_m3_h[1:]),
        running_m3_h=sum(growths_m3_h),
        stopped_m3_h=3600 * sum(part.body.shrinking_m3_s() for part in parts),
        weather_m3_h=min(max(weather_m3_h, 0.0), sum(growths_m3_h)),
    )
    guests = []
    for name, theirs, their_survey in survey.guests:
        try:
            guests.append((name, balance_of(Draft(theirs), their_survey).loads))
        except InputError as error:
            text = tr(
                "Station {name} feeds from this network, but is left out. {cause}",
                name=name,
                cause=error,
            )
            draft.remark("parts", text)
    loads = sum((theirs for _, theirs in guests), loads)
    in_operation_m3_h = loads.weather_m3_h if given.is_interlocked else loads.running_m3_h
    make_up_m3_h = max(in_operation_m3_h, loads.stopped_m3_h)
    if make_up_m3_h < 1e-9:
        raise refusal(
            "is_interlocked", tr("no part gives off heat at standstill, so no make-up flow is left")
        )
    return Balance(parts, stages, circuit, guests, replace(loads, make_up_m3_h=make_up_m3_h))


def _stages(draft: Draft, survey: Survey) -> list[Heating]:
    given, found = draft.given, []
    typed = [_checked(number, row) for number, row in enumerate(given.stages or (), 1)]
    for stage in typed or filter(None, [survey.stage]):
        effectiveness = stage.effectiveness(given.area_factor, given.primary_factor)
        inlet_c, outlet_c = stage.worst(effectiveness, given.cold_c)
        if outlet_c > water.HOTTEST_C - 1:
            raise refusal(
                "stages",
                tr(
                    "the water could leave a stage at {most:g} °C or more", most=water.HOTTEST_C - 1
                ),
            )
        growth_m3_kg = max(float(expansion.growth_m3_kg(inlet_c, outlet_c)), 0.0)
        spill_m3_h = 3600 * survey.heaters[0].flow_kg_s * growth_m3_kg
        found.append(Heating(effectiveness, inlet_c, outlet_c, spill_m3_h))
    return found


def _checked(number: int, row: Sequence[float | None]) -> Stage:
    stage = Stage(*(cell or row[2] or 0.0 for cell in row))
    if not (
        stage.inlet_c < stage.outlet_c < stage.primary_c <= stage.hottest_c
        and stage.inlet_c < stage.primary_out_c <= stage.primary_c
    ):
        raise refusal(
            "stages",
            tr(
                "in row {row} the temperatures must rise from the first column to the fourth, and "
                "the primary outlet must lie between the inlet and the primary inlet",
                row=number,
            ),
        )
    return stage


def _circuit(draft: Draft, survey: Survey, parts: Sequence[Part]) -> Circuit:
    """Buildings without a spread of their own follow the network's."""
    flow_kg_s, supply_c, return_c = survey.whole
    supply_c = max(supply_c, return_c + 0.01)
    building_kg = sum(part.mass_kg for part in parts if part.is_building)
    building_c = draft.value("building_supply_c", survey.buildings.supply_c)
    return Circuit(
        flow_kg_s,
        sum(part.mass_kg for part in parts) - building_kg,
        building_kg,
        supply_c,
        building_c if building_kg and return_c + 1 < building_c < supply_c else supply_c,
        return_c,
        EMITTERS[draft.given.emitter].exponent,
    )
