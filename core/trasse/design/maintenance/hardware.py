"""The sizing of the items that several systems have."""

import math
from typing import NamedTuple

import numpy as np

from trasse.design.maintenance.draft import Draft, refusal
from trasse.design.maintenance.kit import Figure, GasLine, Item, Kit
from trasse.design.maintenance.loads import Loads
from trasse.design.maintenance.site import Site
from trasse.model import units
from trasse.model.pumping import curve_of
from trasse.model.text import tr
from trasse.model.units import ATMOSPHERE_PA
from trasse.physics import cushions, friction, pumps, water
from trasse.physics.cushions import Gas
from trasse.physics.pumps import PumpCurve

CYCLES_A_YEAR = 365
"""Each moves half the expansion volume (eq. 5.4-75)."""

_STEAM_SPACE = 0.05
_MOST_TANK_C = 95.0
_MOST_MEMBRANE_C = 70.0


class Line(NamedTuple):
    """A connecting line whose loss is known at one flow (eq. 5.4-21)."""

    known_pa: float
    known_m3_h: float

    def loss_pa(self, flow_m3_h: float) -> float:
        return self.known_pa * (flow_m3_h / self.known_m3_h) ** 2


class Job:
    """The sizing of one system, which fills `kit`. Pressures of vessels are those of their gas."""

    def __init__(self, draft: Draft, site: Site, loads: Loads) -> None:
        self.draft, self.given, self.site, self.loads = draft, draft.given, site, loads
        self.kit = Kit()
        self.spill_line = Line(self.given.spill_loss_pa, loads.spill_m3_h)
        self.feed_line = Line(self.given.feed_loss_pa, loads.make_up_m3_h)
        self.column_pa = site.weight_pa_m * self.given.vessel_level_m

    def kv_m3_h(self, flow_m3_h: float, drop_pa: float, blamed: str) -> float:
        if drop_pa <= 0:
            raise refusal(
                blamed,
                tr(
                    "the pressures cannot drive the flow of {flow}; they are {short} short",
                    flow=units.VOLUME_FLOW.short(flow_m3_h),
                    short=units.DIFFERENTIAL.text(-drop_pa),
                ),
            )
        density = self.site.density
        return friction.kv_m3_h(flow_m3_h * density / 3600, drop_pa, density)

    def through_m3_h(self, kv_m3_h: float, drop_pa: float, line: Line | None = None) -> float:
        """The flow through a valve, and a line before it."""
        at_unit_flow_pa = friction.kv_resistance_per_m4(kv_m3_h) * self.site.density / 3600**2
        return math.sqrt(max(drop_pa, 0.0) / (at_unit_flow_pa + (line.loss_pa(1.0) if line else 0)))

    def next_kvs_m3_h(self, kv_m3_h: float) -> float:
        """Beyond the project's valve series, the kv itself."""
        return next((kvs for kvs in self.site.kvs_steps if kvs >= kv_m3_h), kv_m3_h)

    def valve(self, item: Item, name: str, flow_m3_h: float, drop_pa: float, blamed: str) -> float:
        """Its kvs, which the field `name` can give."""
        kv_m3_h = self.kv_m3_h(flow_m3_h, drop_pa, blamed)
        kvs_m3_h = self.draft.at_least(name, kv_m3_h, self.next_kvs_m3_h(kv_m3_h))
        self.kit.items[item] = {
            Figure.KVS: kvs_m3_h,
            Figure.KV: kv_m3_h,
            Figure.FLOW: flow_m3_h,
            Figure.DROP: drop_pa,
        }
        return kvs_m3_h

    def curve(self, flow_m3_h: float, lift_pa: float) -> PumpCurve:
        """The typed one, or one through this point."""
        if lift_pa <= 0:
            raise refusal(
                "system", tr("its pump would have nothing to lift, since the water flows by itself")
            )
        if self.given.pump_curve:
            return curve_of(self.given.pump_curve)
        return self.site.curve_through(flow_m3_h, lift_pa)

    def lift_pa(self, curve: PumpCurve, flow_m3_h: float) -> float:
        return self.site.weight_pa_m * curve.head_m(flow_m3_h)

    def check_reach(self, curve: PumpCurve, flow_m3_h: float, lift_pa: float) -> None:
        if (has_pa := self.lift_pa(curve, flow_m3_h)) < lift_pa * (1 - 1e-6):
            raise refusal(
                "pump_curve",
                tr(
                    "at {flow} the pump gives {has}, but {needs} is needed",
                    flow=units.VOLUME_FLOW.short(flow_m3_h),
                    has=units.HEAD.text(has_pa / self.site.weight_pa_m),
                    needs=units.HEAD.text(lift_pa / self.site.weight_pa_m),
                ),
            )

    def delivered_m3_h(self, curve: PumpCurve, lift_pa: float, line: Line | None = None) -> float:
        """Against a fixed pressure and a line's loss. Without any lift, the end of the curve."""

        def excess_pa(flow_m3_h: float) -> float:
            return (
                self.lift_pa(curve, flow_m3_h) - lift_pa - (line.loss_pa(flow_m3_h) if line else 0)
            )

        end_m3_h = curve.flow_m3_h(0.0)
        if excess_pa(curve.peak_m3_h) <= 0:
            return 0.0
        return (
            end_m3_h
            if excess_pa(end_m3_h) >= 0
            else pumps.root(excess_pa, curve.peak_m3_h, end_m3_h)
        )

    def check_cushion(self, pressure_pa: float, blamed: str) -> None:
        if pressure_pa <= water.vapour_pressure_pa(self.site.water_c):
            raise refusal(
                blamed,
                tr(
                    "the water would boil in a vessel at {pressure}",
                    pressure=units.PRESSURE.text(pressure_pa),
                ),
            )
        if pressure_pa < ATMOSPHERE_PA:
            self.draft.remark(
                blamed, tr("A vessel falls below the atmosphere's pressure, and can draw in air.")
            )

    def check_membrane(self) -> None:
        if self.site.water_c > _MOST_MEMBRANE_C:
            text = tr(
                "The return has {water}, and most membranes bear {most:g} °C. Put a cooling "
                "vessel before it.",
                water=units.TEMPERATURE.text(self.site.water_c),
                most=_MOST_MEMBRANE_C,
            )
            self.draft.remark("vessel_level_m", text)

    def vessel(
        self, item: Item, volume_m3: float, useful_m3: float, low_pa: float, high_pa: float
    ) -> None:
        self.kit.items[item] = {
            Figure.VOLUME: volume_m3,
            Figure.USEFUL: useful_m3,
            Figure.LOWEST: low_pa,
            Figure.HIGHEST: high_pa,
        }

    def closed_vessel(
        self, item: Item, useful_m3: float, low_pa: float, high_pa: float, residual: float
    ) -> None:
        """One that keeps its gas."""
        volume_m3 = cushions.cushion_vessel_m3(useful_m3, low_pa, high_pa, residual)
        self.vessel(item, volume_m3, useful_m3, low_pa, high_pa)
        self.kit.items[item][Figure.RATIO] = low_pa / high_pa

    def tank(self, useful_m3: float) -> tuple[float, float]:
        """Its pressures at the height of the connection, when low and when full (eq. 5.4-8)."""
        given, site = self.given, self.site
        if given.tank_high_m < given.tank_low_m:
            raise refusal("tank_high_m", tr("it lies below the low level"))
        if site.water_c > _MOST_TANK_C:
            text = tr(
                "Water at {water} would boil in an open tank. Cool it before the spill valve.",
                water=units.TEMPERATURE.text(site.water_c),
            )
            self.draft.remark("tank_low_m", text)
        volume_m3 = useful_m3 / (1 - given.residual_share)
        self.kit.items[Item.TANK] = {Figure.VOLUME: volume_m3, Figure.USEFUL: useful_m3}
        low_pa, high_pa = (
            ATMOSPHERE_PA + site.weight_pa_m * m for m in (given.tank_low_m, given.tank_high_m)
        )
        return low_pa, high_pa

    def npsh_m(self, suction_pa: float) -> float:
        """With water as hot as the return, and without the suction line's loss."""
        vapour_pa = float(water.vapour_pressure_pa(self.site.water_c))
        npsh_m = pumps.npsh_available_m(suction_pa, vapour_pa, self.site.density)
        if npsh_m <= 0:
            self.draft.remark("pump_curve", tr("The water boils at the pump's inlet."))
        return npsh_m

    def reducer(
        self,
        gas: Gas,
        needed_kg_s: float,
        vessel_pa: float,
        supply_pa: tuple[float, float] | None = None,
    ) -> None:
        """Fed between two pressures, or from the typed supply. NaN is a flow that only tops up."""
        least_pa, most_pa = supply_pa or (self.draft.value("gas_pa"),) * 2
        if least_pa <= vessel_pa:
            raise refusal(
                "store_min_pa" if supply_pa else "gas_pa",
                tr(
                    "it must lie above the vessel's {pressure}",
                    pressure=units.PRESSURE.text(vessel_pa),
                ),
            )
        kv_m3_h = needed_kg_s / gas.flow_kg_s(1.0, least_pa, vessel_pa)
        kvs_m3_h = self.draft.at_least("gas_kvs_m3_h", kv_m3_h, self.next_kvs_m3_h(kv_m3_h))
        self.kit.gas_line = GasLine(gas, most_pa, kvs_m3_h)
        self.kit.items[Item.REDUCER] = {
            Figure.KVS: kvs_m3_h,
            Figure.KV: kv_m3_h,
            Figure.GAS_FLOW: 3600 * needed_kg_s,
            Figure.SETTING: vessel_pa,
            Figure.OPEN_FLOW: 3600 * gas.flow_kg_s(kvs_m3_h, most_pa, vessel_pa),
        }

    def vented_vessel(self, gas: Gas, low_pa: float, high_pa: float) -> None:
        """One that takes in steam or air, and blows it off again (eqs. 5.4-15 to -20)."""
        loads, condensing_kg_s = self.loads, 0.0
        volume_m3 = loads.useful_m3 / (1 - self.given.residual_share - _STEAM_SPACE)
        self.vessel(Item.VESSEL, volume_m3, loads.useful_m3, low_pa, high_pa)
        if gas is Gas.STEAM:
            if high_pa > cushions.MOST_STEAM_PA:
                raise refusal("system", tr("there is no saturated steam at such a pressure"))
            diameter_m = np.cbrt(2 * volume_m3 / math.pi)
            surface_m2 = self.draft.value("surface_m2", float(2.5 * math.pi * diameter_m**2))
            condensing_kg_s = cushions.condensing_kg_s(low_pa, self.given.k_w_m2_k * surface_m2)
        self.reducer(
            gas, loads.feed_m3_h / 3600 / gas.volume_m3_kg(low_pa) + condensing_kg_s, low_pa
        )
        if condensing_kg_s:
            self.kit.items[Item.REDUCER][Figure.CONDENSING] = 3600 * condensing_kg_s
        blown_kg_h = loads.spill_m3_h / gas.volume_m3_kg(high_pa)
        self.kit.items[Item.BLOW_OFF] = {Figure.GAS_FLOW: blown_kg_h, Figure.SETTING: high_pa}

    def emptied_vessel(
        self,
        useful_m3: float,
        low_pa: float,
        high_pa: float,
        more_m3_h: tuple[float, float] = (0.0, 0.0),
    ) -> None:
        """One whose gas a compressor moves to a store (eqs. 5.4-11 to -13). `more_m3_h` is the
        water that a pump puts in and that a valve lets out."""
        draft, given, loads = self.draft, self.given, self.loads
        flow_m3_h = draft.at_least("compressor_m3_h", loads.spill_m3_h + more_m3_h[0])
        step_m3 = cushions.switching_m3(flow_m3_h, given.compressor_starts_h)
        gas_m3 = step_m3 * low_pa / (high_pa - low_pa)
        usable = 1 - given.residual_share
        residual_m3 = draft.value("residual_m3", (useful_m3 + gas_m3) * (1 / usable - 1))
        self.vessel(Item.VESSEL, residual_m3 + useful_m3 + gas_m3, useful_m3, low_pa, high_pa)
        self.kit.items[Item.VESSEL][Figure.LEAST_GAS] = gas_m3
        least_pa = draft.value("store_min_pa", 1.5 * high_pa)
        most_pa = draft.value("store_max_pa", 2 * least_pa)
        if most_pa <= least_pa:
            raise refusal("store_max_pa", tr("it must lie above the store's lowest pressure"))
        self.kit.items[Item.STORE] = {
            Figure.VOLUME: useful_m3 * high_pa / (most_pa - least_pa) / usable,
            Figure.LOWEST: least_pa,
            Figure.HIGHEST: most_pa,
        }
        self.kit.items[Item.COMPRESSOR] = {Figure.FLOW: flow_m3_h, Figure.STEP: step_m3}
        back_m3_h = loads.feed_m3_h + more_m3_h[1]
        self.reducer(
            Gas.NITROGEN,
            back_m3_h / 3600 / Gas.NITROGEN.volume_m3_kg(low_pa),
            low_pa,
            (least_pa, most_pa),
        )
        self.kit.items[Item.REDUCER][Figure.FLOW] = back_m3_h
