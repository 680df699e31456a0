"""The dynamic system: a pump that always runs, and a valve that spills the excess (section
5.4.2)."""

from typing import NamedTuple

from trasse.design.maintenance.hardware import Job
from trasse.design.maintenance.kit import Duty, Figure, Inflow, Item
from trasse.model import units
from trasse.model.text import tr
from trasse.physics import cushions

HOURS_A_YEAR = 8760
_MOST_PASSES = 30


class _Case(NamedTuple):
    """`lift_pa` is the pump's without the line's loss, and `drop_pa` the same for the valve."""

    name: str
    load_m3_h: float
    lift_pa: float
    drop_pa: float


def size_dynamic(job: Job) -> None:
    """At a mid-point it feeds the discharge side and spills from the suction side. The valve's
    least flow burdens the pump, whose flow burdens the valve, so both are found in turns."""
    site, loads, given, kit = job.site, job.loads, job.given, job.kit
    low_pa, full_pa = job.tank(loads.useful_m3)
    feed_pa, spill_pa = (
        (site.discharge_pa, site.suction_pa) if site.is_mid_point else (site.rest_pa,) * 2
    )
    weather = _Case(
        tr("III: the weather warms"), loads.weather_m3_h, feed_pa - low_pa, spill_pa - low_pa
    )
    cases = [
        _Case(
            tr("I: heat fails, pumps run"),
            loads.running_m3_h,
            feed_pa - full_pa,
            spill_pa - full_pa,
        ),
        _Case(tr("II: heat fails, pumps stop"), loads.stopped_m3_h, *(site.rest_pa - full_pa,) * 2),
        weather,
    ][given.is_interlocked :]
    job.kv_m3_h(loads.spill_m3_h, spill_pa - full_pa, "tank_high_m")
    kvs_m3_h = job.draft.value("spill_kvs_m3_h", 0.0)
    for _ in range(_MOST_PASSES):
        duties = [_duty(job, case, kvs_m3_h / given.rangeability) for case in cases]
        flow_m3_h, lift_pa = max(d.flow_m3_h for d in duties), max(d.lift_pa for d in duties)
        curve = job.curve(flow_m3_h, lift_pa)
        least_m3_h = job.delivered_m3_h(curve, weather.lift_pa, job.feed_line)
        most_m3_h = loads.spill_m3_h + least_m3_h
        drop_pa = weather.drop_pa - job.spill_line.loss_pa(most_m3_h)
        needed_m3_h = job.next_kvs_m3_h(job.kv_m3_h(most_m3_h, drop_pa, "spill_loss_pa"))
        if given.spill_kvs_m3_h or needed_m3_h <= kvs_m3_h * (1 + 1e-6):
            break
        kvs_m3_h = needed_m3_h
    job.valve(Item.SPILL_VALVE, "spill_kvs_m3_h", most_m3_h, drop_pa, "spill_loss_pa")
    for duty in duties:
        job.check_reach(curve, duty.flow_m3_h, duty.lift_pa)
    _check_rest(
        job, job.delivered_m3_h(curve, site.rest_pa - low_pa, job.feed_line), site.rest_pa - low_pa
    )
    kit.duties = duties
    kit.items[Item.PUMP] = {
        Figure.FLOW: flow_m3_h,
        Figure.LIFT: lift_pa,
        Figure.LEAST_FLOW: least_m3_h,
        Figure.NPSH: job.npsh_m(low_pa),
    }
    kit.inflow = Inflow(
        tr("Pump runs, spill valve shut"),
        lambda pa: job.delivered_m3_h(curve, pa - full_pa),
        site.share == 0,
    )
    running_pa = job.lift_pa(curve, least_m3_h)
    kit.pumping_kwh = cushions.pumping_kwh(running_pa, HOURS_A_YEAR * least_m3_h, given.efficiency)


def _duty(job: Job, case: _Case, least_kv_m3_h: float) -> Duty:
    """Eqs. 5.4-22 to -27 and -32."""
    leak_by_m3_h = least_kv_m3_h and job.through_m3_h(least_kv_m3_h, case.drop_pa, job.spill_line)
    flow_m3_h = case.load_m3_h + leak_by_m3_h + job.loads.leak_m3_h
    return Duty(case.name, flow_m3_h, case.lift_pa + job.feed_line.loss_pa(flow_m3_h), leak_by_m3_h)


def _check_rest(job: Job, pumped_m3_h: float, drop_pa: float) -> None:
    """With the circulation stopped the pump lifts less, and so delivers more."""
    kvs_m3_h = job.kit.items[Item.SPILL_VALVE][Figure.KVS]
    if job.through_m3_h(kvs_m3_h, drop_pa, job.spill_line) < pumped_m3_h:
        text = tr(
            "At rest the spill valve cannot pass the pump's {flow}.",
            flow=units.VOLUME_FLOW.short(pumped_m3_h),
        )
        job.draft.remark("spill_kvs_m3_h", text)
