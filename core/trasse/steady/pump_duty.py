"""What the pumps of a plant, booster or substation do at a solved flow and head."""

import math
from dataclasses import dataclass
from functools import cached_property

from trasse.model.pumping import Drive, Pumped, drive_of, pump_set, running
from trasse.physics import pumps, water


@dataclass(frozen=True)
class PumpDuty:
    place: Pumped
    flow_kg_s: float
    rise_pa: float
    suction_pa: float
    water_c: float

    @cached_property
    def density(self) -> float:
        return float(water.density_kg_m3(self.water_c))

    @property
    def flow_m3_h(self) -> float:
        return 3600 * self.flow_kg_s / self.density

    @property
    def head_m(self) -> float:
        return self.rise_pa / (self.density * water.GRAVITY_M_S2)

    @cached_property
    def speed(self) -> float:
        """NaN without pumps, and zero where controlled ones have nothing to add."""
        group = pump_set(self.place)
        if group is None or math.isnan(self.rise_pa):
            return math.nan
        is_at_limit = self.head_m >= group.head_m(self.flow_m3_h, self.place.speed) - 1e-5
        if drive_of(self.place) is Drive.FIXED_SPEED or (is_at_limit and self.place.sets_head):
            return self.place.speed
        return group.speed_for(self.flow_m3_h, self.head_m) if self.head_m > 1e-5 else 0.0

    @cached_property
    def shares(self) -> list[pumps.Share]:
        """Of each kind of running pump."""
        group = pump_set(self.place)
        return group.shares(self.flow_m3_h, self.speed) if group and self.speed > 0 else []

    def figures(self) -> dict[str, float]:
        """By the names of the results."""
        useful_w = pumps.useful_power_w(self.flow_m3_h, max(self.head_m, 0.0), self.density)
        shaft_w = electric_w = 0.0 if self.speed == 0 else math.nan
        if self.shares and (group := pump_set(self.place)):
            shafts = group.shaft_powers_w(self.flow_m3_h, self.speed, self.density)
            motors = (pump.motor_efficiency for pump in running(self.place))
            shaft_w = sum(shafts)
            electric_w = sum(shaft / motor for shaft, motor in zip(shafts, motors, strict=True))
        vapour_pa = float(water.vapour_pressure_pa(self.water_c))
        required = [share.npsh_m for share in self.shares if not math.isnan(share.npsh_m)]
        return {
            "dp_pa": self.rise_pa,
            "pump_flow_m3_h": self.flow_m3_h,
            "speed": self.speed,
            "useful_power_w": useful_w,
            "electric_power_w": electric_w,
            "efficiency": useful_w / shaft_w if shaft_w else math.nan,
            "npsh_available_m": pumps.npsh_available_m(self.suction_pa, vapour_pa, self.density),
            "npsh_required_m": max(required, default=math.nan),
        }
