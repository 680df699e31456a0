"""Pumps and turbines."""

import math
from dataclasses import dataclass
from enum import Enum

import numpy as np

from trasse.calculators.base import (
    HEAD,
    TEMPERATURE,
    VOLUME_FLOW,
    Calculator,
    Outcome,
    figure,
    outside,
    refusal,
    varied,
    water_at,
)
from trasse.design.pump_study import Control, control_grid, controls, head_chart
from trasse.design.sheet import Grid, Note, numbers, words
from trasse.model import pumping, units
from trasse.model.fields import Choice, Number, Record, declare
from trasse.model.pumping import Arrangement, Points, curve_conflict, curve_of
from trasse.model.text import mark, tr
from trasse.physics import pumps, water
from trasse.physics.pumps import POOR_FIT, TRUSTED_SPEEDS, PumpSet

_G = water.GRAVITY_M_S2
_POINTS: Points = (
    (0.0, 36.0, None, None),
    (20.0, 34.0, 0.6, 2.0),
    (40.0, 29.0, 0.75, 2.8),
    (60.0, 20.0, 0.65, 5.0),
)
_SPEED = Number(mark("Speed"), "", units.ROTATION, 1, 1e5)


def _curve_conflicts(**curves: Points | None) -> dict[str, str]:
    return {
        name: cause
        for name, points in curves.items()
        if points and (cause := curve_conflict(points))
    }


def _fit_remark(points: Points) -> str:
    misfit = curve_of(points).misfit
    return tr("The fitted curve misses a point by {share:.0%}.", share=misfit) * (misfit > POOR_FIT)


@dataclass(frozen=True)
class Pumps(Record):
    points: Points = declare(pumping.POINTS, _POINTS)
    count: int = declare(Number(mark("Count"), mark("Of such pumps."), units.COUNT, 1, 99, True), 1)
    other_points: Points | None = declare(
        varied(pumping.POINTS, mark("A further, different pump"), blank=mark("none")), None
    )
    arrangement: Arrangement = declare(
        varied(
            pumping.ARRANGEMENT,
            pumping.ARRANGEMENT.label,
            applies=lambda p: p.count > 1 or p.other_points,
        ),
        Arrangement.PARALLEL,
    )
    speed: float = declare(varied(pumping.SPEED, mark("Speed"), applies=None), 1.0)
    static_head_m: float = declare(
        varied(HEAD, mark("Static head"), mark("What the system needs at no flow."), low=0), 5.0
    )
    flow_m3_h: float = declare(varied(VOLUME_FLOW, mark("System: at a flow of")), 35.0)
    head_m: float = declare(varied(HEAD, mark("it needs a head of")), 25.0)
    temperature_c: float = declare(TEMPERATURE, 50.0)

    def conflicts(self) -> dict[str, str]:
        return _curve_conflicts(points=self.points, other_points=self.other_points)


@dataclass(frozen=True)
class OperatingPoint(Outcome):
    flow_m3_h: float = figure(mark("Flow"), units.VOLUME_FLOW)
    head_m: float = figure(mark("Head"), units.HEAD)
    dp_pa: float = figure(mark("Pressure"), units.LOSS, "dp_kpa")
    shaft_power_w: float = figure(mark("Shaft power"), units.POWER, "shaft_power_kw")


def operating_point(given: Pumps) -> OperatingPoint:
    """Of two crossings, the one on the falling branch counts."""
    if given.head_m <= given.static_head_m:
        raise refusal(given, "head_m", tr("it must be above the static head"))
    curves = [(curve_of(given.points), given.count)]
    curves += [(curve_of(given.other_points), 1)] if given.other_points else []
    group, speed = PumpSet(curves, given.arrangement is Arrangement.SERIES), given.speed
    steepness = (given.head_m - given.static_head_m) / given.flow_m3_h**2

    def spare_m(flow: float) -> float:
        return group.head_m(flow, speed) - given.static_head_m - steepness * flow**2

    flows = np.linspace(0, 1.001 * speed * group.flow_m3_h(0.0), 50)
    enough = [i for i, flow in enumerate(flows.tolist()) if spare_m(flow) > 0]
    if not enough:
        raise refusal(
            given, "static_head_m", tr("there is no operating point: the pumps do not reach it")
        )
    flow = pumps.root(spare_m, flows[enough[-1]], flows[enough[-1] + 1])
    head_m, density = group.head_m(flow, speed), water_at(given.temperature_c)[0]
    remarks = {
        "speed": outside(tr("The speed ratio"), speed, *TRUSTED_SPEEDS, tr("the affinity law"))
    }
    rows, fits = [], []
    for name, (curve, count), share in zip(
        ("points", "other_points"), curves, group.shares(flow, speed), strict=False
    ):
        rows.append((count, share.flow_m3_h, share.head_m, share.efficiency, share.npsh_m))
        fits.append((str(len(rows)), *np.pad(curve.polynomial.coef, (0, 4))[:4].tolist()))
        remarks[name] = outside(
            tr("Its flow at full speed"),
            share.curve_m3_h,
            curve.least_m3_h,
            curve.most_m3_h,
            tr("the curve"),
        ) or _fit_remark(getattr(given, name))
        if share.flow_m3_h < 1e-6 * flow:
            remarks[name] = tr(
                "This pump is too weak: it delivers nothing against its check valve."
            )
        elif share.curve_m3_h < curve.peak_m3_h or enough[0] > 0:
            remarks[name] = tr(
                "The curve rises at low flows, so the pump can be unstable or fail to start."
            )
    each = (
        numbers(mark("Count"), units.COUNT, "count"),
        numbers(mark("Flow"), units.VOLUME_FLOW, "flow_m3_h"),
        numbers(mark("Head"), units.HEAD, "head_m"),
        numbers(mark("Efficiency"), units.PERCENT, "efficiency_percent"),
        numbers(mark("NPSH required"), units.HEAD, "npsh_required_m"),
    )
    coefficients = (numbers(name, units.Quantity("", digits=5), name) for name in "abcd")
    across = np.linspace(0, 1.15 * flow, 40)
    return OperatingPoint(
        flow,
        head_m,
        head_m * density * _G,
        sum(group.shaft_powers_w(flow, speed, density)),
        blocks=[
            head_chart(
                group, speed, (across, given.static_head_m + steepness * across**2), (flow, head_m)
            ),
            Grid(tr("Each pump"), each, rows),
            Grid(
                tr("H = a + b·V̇ + c·V̇² + d·V̇³, in m and m³/h"),
                (words(mark("Pump"), "pump"), *coefficients),
                fits,
            ),
        ],
        remarks=remarks,
    )


@dataclass(frozen=True)
class Duties(Record):
    points: Points = declare(pumping.POINTS, _POINTS)
    flow_m3_h: float = declare(varied(VOLUME_FLOW, mark("High duty: flow")), 35.0)
    head_m: float = declare(varied(HEAD, mark("High duty: head")), 27.0)
    low_flow_m3_h: float = declare(varied(VOLUME_FLOW, mark("Low duty: flow")), 28.0)
    low_head_m: float = declare(varied(HEAD, mark("Low duty: head")), 21.0)
    temperature_c: float = declare(TEMPERATURE, 50.0)

    def conflicts(self) -> dict[str, str]:
        return _curve_conflicts(points=self.points)


@dataclass(frozen=True)
class ControlRatios(Outcome):
    power_ratio: float = figure(mark("Power, throttle over bypass"), units.NUMBER)
    range_ratio: float = figure(mark("Valve range, throttle over bypass"), units.NUMBER)


def pump_control(given: Duties) -> ControlRatios:
    group, density = PumpSet([(curve_of(given.points), 1)]), water_at(given.temperature_c)[0]
    high = controls(group, given.flow_m3_h, given.head_m, density)
    low = controls(group, given.low_flow_m3_h, given.low_head_m, density)
    for name, ways in (("head_m", high), ("low_head_m", low)):
        if not ways or ways[0].throttled_m < 1e-6 or ways[1].bypassed_m3_h < 1e-6:
            raise refusal(given, name, tr("this duty must lie below the pump's curve"))

    def throttle_kv(ways: list[Control]) -> float:
        return ways[0].flow_m3_h / math.sqrt(ways[0].throttled_m)

    def bypass_kv(ways: list[Control]) -> float:
        return ways[1].bypassed_m3_h / math.sqrt(ways[1].head_m)

    duties = np.array([[given.low_flow_m3_h, given.flow_m3_h], [given.low_head_m, given.head_m]])
    return ControlRatios(
        high[0].shaft_power_w / high[1].shaft_power_w,
        throttle_kv(high) / throttle_kv(low) * bypass_kv(high) / bypass_kv(low),
        blocks=[
            Note(tr("A ratio below 1 favours the throttle.")),
            control_grid("", {tr("High"): high, tr("Low"): low}),
            head_chart(
                group, high[2].speed, (duties[0], duties[1]), (given.flow_m3_h, given.head_m)
            ),
        ],
        remarks={"points": _fit_remark(given.points)},
    )


@dataclass(frozen=True)
class Suction(Record):
    temperature_c: float = declare(
        varied(TEMPERATURE, TEMPERATURE.label, mark("The highest at the pump.")), 105.0
    )
    pressure_pa: float = declare(
        Number(
            mark("Pressure"),
            mark("In the vessel, or at the suction nozzle."),
            units.PRESSURE,
            1e3,
            1e7,
            column="pressure_bar",
        ),
        2e5,
    )
    velocity_m_s: float = declare(
        Number(mark("Velocity"), mark("In that place."), units.VELOCITY, 0, 50), 0.0
    )
    height_m: float = declare(
        Number(
            mark("Height"),
            mark("Of that place above the impeller's inlet."),
            units.HEAD,
            -100,
            1000,
        ),
        2.0,
    )
    loss_m: float = declare(
        varied(HEAD, mark("Suction loss"), mark("From there to the pump."), low=0), 1.0
    )
    npsh_required_m: float = declare(
        varied(HEAD, mark("NPSH required"), mark("At the largest flow."), low=0), 4.0
    )
    npsh_margin_m: float = declare(varied(HEAD, mark("Margin"), low=0), 0.5)


@dataclass(frozen=True)
class Npsh(Outcome):
    vapour_pressure_pa: float = figure(
        mark("Vapour pressure"), units.PRESSURE, "vapour_pressure_bar"
    )
    npsh_available_m: float = figure(mark("NPSH available"), units.HEAD)
    spare_m: float = figure(mark("Beyond need and margin"), units.HEAD)
    least_pressure_pa: float = figure(mark("Least pressure"), units.PRESSURE, "least_pressure_bar")


def npsh(given: Suction) -> Npsh:
    density, vapour_pa = (
        water_at(given.temperature_c)[0],
        float(water.vapour_pressure_pa(given.temperature_c)),
    )
    total_pa = given.pressure_pa + density * given.velocity_m_s**2 / 2
    available_m = (
        pumps.npsh_available_m(total_pa, vapour_pa, density) + given.height_m - given.loss_m
    )
    spare_m = available_m - given.npsh_required_m - given.npsh_margin_m
    remark = tr("The pump cavitates: {lack:.2f} m are missing.", lack=-spare_m) * (spare_m < 0)
    if given.pressure_pa < vapour_pa:
        remark = tr("The water boils at this pressure.")
    least_pa = max(given.pressure_pa - spare_m * density * _G, vapour_pa)
    return Npsh(vapour_pa, available_m, spare_m, least_pa, remarks={"pressure_pa": remark})


def _diameter(label: str, column: str) -> Number:
    similar = mark("For a geometrically similar pump; not for a trimmed impeller.")
    return Number(label, similar, units.BORE, 0.01, 20, column=column, blank=mark("the same"))


@dataclass(frozen=True)
class Affinity(Record):
    flow_m3_h: float = declare(VOLUME_FLOW, 40.0)
    head_m: float = declare(HEAD, 29.0)
    power_w: float | None = declare(
        Number(
            mark("Shaft power"),
            "",
            units.POWER,
            0.1,
            1e9,
            column="power_kw",
            blank=mark("not known"),
        ),
        None,
    )
    speed_rpm: float = declare(_SPEED, 2900.0)
    new_speed_rpm: float = declare(varied(_SPEED, mark("New speed")), 2300.0)
    diameter_m: float | None = declare(_diameter(mark("Impeller"), "diameter_mm"), None)
    new_diameter_m: float | None = declare(_diameter(mark("New impeller"), "new_diameter_mm"), None)


@dataclass(frozen=True)
class Scaled(Outcome):
    speed: float = figure(mark("Speed ratio"), units.PERCENT, "speed_percent")
    flow_m3_h: float = figure(mark("Flow"), units.VOLUME_FLOW)
    head_m: float = figure(mark("Head"), units.HEAD)
    power_w: float = figure(mark("Shaft power"), units.POWER, "power_kw")


def affinity(given: Affinity) -> Scaled:
    if given.new_diameter_m and not given.diameter_m:
        raise refusal(given, "diameter_m", tr("a new impeller needs the present one"))
    speed, size = given.new_speed_rpm / given.speed_rpm, 1.0
    if given.new_diameter_m and given.diameter_m:
        size = given.new_diameter_m / given.diameter_m
    return Scaled(
        speed,
        given.flow_m3_h * speed * size**3,
        given.head_m * (speed * size) ** 2,
        (given.power_w or math.nan) * speed**3 * size**5,
        remarks={
            "new_speed_rpm": outside(
                tr("The speed ratio"), speed, *TRUSTED_SPEEDS, tr("the affinity law")
            )
        },
    )


class Machine(Enum):
    PUMP = "pump"
    TURBINE = "turbine"


_TYPES = {  # a pump's limits lie midway, on a logarithmic scale, between the typical 20, 80 and 200
    Machine.PUMP: {
        mark("radial"): (10, 40),
        mark("mixed flow"): (40, 126),
        mark("axial"): (126, 400),
    },
    Machine.TURBINE: {"Pelton": (1, 15), "Francis": (20, 160), "Kaplan": (90, 560)},
}


@dataclass(frozen=True)
class BestPoint(Record):
    machine: Machine = declare(
        Choice(mark("Machine"), "", {Machine.PUMP: mark("Pump"), Machine.TURBINE: mark("Turbine")}),
        Machine.PUMP,
    )
    flow_m3_h: float = declare(
        varied(VOLUME_FLOW, mark("Flow"), mark("Through one side of the impeller.")), 40.0
    )
    head_m: float = declare(varied(HEAD, mark("Head"), mark("Of one stage.")), 29.0)
    speed_rpm: float = declare(_SPEED, 2900.0)


@dataclass(frozen=True)
class SpecificSpeed(Outcome):
    specific_speed_rpm: float = figure(mark("Specific speed nq"), units.ROTATION)
    dimensionless: float = figure(mark("Dimensionless ns"), units.NUMBER)


def specific_speed(given: BestPoint) -> SpecificSpeed:
    n_q = pumps.specific_speed(given.speed_rpm, given.flow_m3_h, given.head_m)
    rows = [
        (tr(name), *span)
        for name, span in _TYPES[given.machine].items()
        if span[0] <= n_q <= span[1]
    ]
    columns = (
        words(mark("Type"), "type"),
        numbers(mark("nq from"), units.COUNT, "from"),
        numbers(mark("to"), units.COUNT, "to"),
    )
    return SpecificSpeed(
        n_q,
        n_q / 60 / math.pow(_G, 0.75),
        blocks=[Grid(tr("Usual types"), columns, rows)] if rows else [],
        remarks={"speed_rpm": "" if rows else tr("No usual type has this specific speed.")},
    )


@dataclass(frozen=True)
class Reduction(Record):
    flow_m3_h: float = declare(VOLUME_FLOW, 100.0)
    dp_pa: float = declare(
        Number(mark("Pressure drop"), "", units.DIFFERENTIAL, 1, 3e7, column="dp_bar"), 3e5
    )
    efficiency: float = declare(
        Number(
            mark("Efficiency"),
            mark("With the generator. Only large turbines reach 90 %."),
            units.PERCENT,
            0.01,
            1,
            column="efficiency_percent",
        ),
        0.65,
    )
    hours: float = declare(
        Number(mark("Full-load hours"), "", units.Quantity("h/a"), 0, 8784), 2000.0
    )


@dataclass(frozen=True)
class Recovery(Outcome):
    hydraulic_power_w: float = figure(mark("Power in the water"), units.POWER, "hydraulic_power_kw")
    power_w: float = figure(mark("Power recovered"), units.POWER, "power_kw")
    energy_wh: float = figure(mark("Energy in a year"), units.Quantity("MWh", 6), "energy_mwh")


def turbine(given: Reduction) -> Recovery:
    power_w = given.dp_pa * given.flow_m3_h / 3600
    return Recovery(power_w, power_w * given.efficiency, power_w * given.efficiency * given.hours)


PUMP = Calculator(
    "pump",
    mark("Operating point"),
    mark("Where pumps, alone, in parallel or in series, meet a system curve."),
    mark(
        "The curve is fitted to the points (Glück 1985, eq. 5.1-31) and scaled by the affinity "
        "laws. "
        "The system needs its static head plus a square of the flow (Lang and Detert 2004, ch. 3)."
    ),
    Pumps,
    operating_point,
)
PUMP_CONTROL = Calculator(
    "pump-control",
    mark("Throttle, bypass or speed"),
    mark("The three ways to bring a pump to two duties."),
    mark("Glück 1985, eqs. 5.1-33 and 5.1-34; Lang and Detert 2004, section 3.4."),
    Duties,
    pump_control,
)
NPSH = Calculator(
    "npsh",
    "NPSH",
    mark("Whether a pump cavitates, and the least pressure before it."),
    mark(
        "Lang and Detert 2004, eqs. 3.11, 3.12 and 3.15. A maker's NPSH means 3 % less head, "
        "not freedom from cavitation."
    ),
    Suction,
    npsh,
)
AFFINITY = Calculator(
    "affinity",
    mark("Affinity laws"),
    mark("The corresponding point at another speed, or of a similar pump."),
    mark(
        "Q ∝ n·D³, H ∝ n²·D², P ∝ n³·D⁵ (Lang and Detert 2004, section 3.4). This moves the curve; "
        "with a static head, the operating point moves differently."
    ),
    Affinity,
    affinity,
)
SPECIFIC_SPEED = Calculator(
    "specific-speed",
    mark("Specific speed"),
    mark("The type of impeller or turbine for a best point."),
    mark("nq = n·√Q/H^0.75 (Lang and Detert 2004, eq. 3.10 and table 3.2)."),
    BestPoint,
    specific_speed,
)
TURBINE = Calculator(
    "turbine",
    mark("Turbine recovery"),
    mark("What a turbine in place of a pressure reducer would recover."),
    mark("P = η·Δp·Q (Lang and Detert 2004, section 3.5)."),
    Reduction,
    turbine,
)
