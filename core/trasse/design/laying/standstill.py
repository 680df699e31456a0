"""How the water in each trench cools once the pumps have stopped."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from trasse.design.chart import Axis, Chart, Series, padded
from trasse.design.laying.wording import placement_text
from trasse.design.sheet import Block, Figures, Grid, Note, numbers, words
from trasse.model import units
from trasse.model.elements import GROUND_RANGE_C, OUTDOOR_RANGE_C
from trasse.model.fields import Number, Record, declare, fields_of
from trasse.model.text import mark, tr
from trasse.physics import friction, heat_loss, water
from trasse.physics.arrays import Floats
from trasse.steady.results import Result
from trasse.steady.walls import walls_of

HOURS = units.Quantity("h", decimals=1)
END = Number(mark("Cools to"), mark("0 °C gives the time to freezing."), units.TEMPERATURE, 0, 200)
DURATION = Number(mark("Stands for"), "", HOURS, 0.01, 8760)
STANDSTILL_METHOD = mark(
    "Water and wall cool together, exponentially (Glück 1985, eq. 2.2-29). The heat in the "
    "insulation and the soil, and that of freezing, are left out, so the times are on the short "
    "side. Bare valves and thin side pipes freeze sooner."
)


@dataclass(frozen=True)
class Stop(Record):
    end_c: float = declare(END, 0.0)
    duration_h: float = declare(DURATION, 24.0)
    outdoor_c: float | None = declare(
        Number(
            mark("Outdoor"),
            mark("Around overhead trenches that have no temperature of their own."),
            units.TEMPERATURE,
            OUTDOOR_RANGE_C[0],
            GROUND_RANGE_C[1],
            blank=mark("as calculated"),
        ),
        None,
    )


@dataclass(frozen=True)
class Standing:
    """Still pipes. `start_c` has a row for the supply and one for the return, and `rate` and
    `mixing` are u and the exchange over the heat capacity."""

    start_c: Floats
    ambient_c: Floats
    rate: Floats
    mixing: Floats

    def after_c(self, hours: float) -> Floats:
        excess_k = self.start_c - self.ambient_c
        return self.ambient_c + heat_loss.standing_excess_k(
            excess_k, self.rate, self.mixing, 3600 * hours
        )

    def hours_to(self, end_c: float) -> Floats:
        """Of the colder pipe; infinite for never."""
        excess_k, end_k = self.start_c - self.ambient_c, end_c - self.ambient_c
        return heat_loss.time_to_cool_s(excess_k, self.rate, self.mixing, end_k) / 3600

    def chart(self, row: int, hours: float, end_c: float, names: Sequence[str]) -> Chart:
        """With a curve for each name, which stays at 0 °C while the water freezes."""
        times_h = np.linspace(0, hours, 61)
        one = Standing(
            self.start_c[:, [row]], *(a[[row]] for a in (self.ambient_c, self.rate, self.mixing))
        )
        water_c = np.hstack([one.after_c(time_h) for time_h in times_h]).clip(0)
        looks = zip(names, water_c, ("supply", "return_"), ((), (6, 3)), strict=False)
        series = [
            Series(name, times_h, c, colour, 0.45, dashes) for name, c, colour, dashes in looks
        ]
        limit = Series(
            units.TEMPERATURE.text(end_c), times_h, 0 * times_h + end_c, "muted", 0.25, (2, 2)
        )
        upwards = padded(tr("Water, °C"), [*water_c.ravel(), end_c])
        return Chart(Axis(tr("Standstill, h"), 0, hours), upwards, (*series, limit))


def water_j_m_k(bore_m: Floats, start_c: Floats, end_c: float) -> Floats:
    """The heat capacity of a metre of water, on average while it cools."""
    top_c = np.maximum(start_c, end_c + 1)
    capacity = (water.enthalpy_j_kg(top_c) - water.enthalpy_j_kg(end_c)) / (top_c - end_c)
    return np.asarray(friction.area_m2(bore_m) * water.density_kg_m3(start_c) * capacity)


def standing_of(result: Result, stop: Stop) -> Standing:
    """Each trench starts from its mean temperatures. NaN on islands."""
    got, trenches = result.trenches, result.network.trenches
    start_c, ambient_c = np.array([got.supply_c, got.return_c]), trenches.ambient_c
    if stop.outdoor_c is not None:
        ambient_c = np.where(trenches.is_outdoors, stop.outdoor_c, ambient_c)
    capacity = water_j_m_k(trenches.bore_m, start_c.mean(axis=0), stop.end_c)
    capacity += walls_of(result.network).capacity_j_m_k
    rates = (np.nan_to_num(trenches.u_w_per_m_k), trenches.exchange_w_m_k) / capacity
    return Standing(start_c, ambient_c, *rates)


def standstill_blocks(result: Result, stop: Stop, names: Sequence[str], most: int) -> list[Block]:
    """The trenches that cool soonest come first."""
    standing, ids, trenches = (
        standing_of(result, stop),
        result.trenches.ids,
        result.project.trenches,
    )
    hours, after_c = standing.hours_to(stop.end_c), standing.after_c(stop.duration_h)
    chosen = np.array([result.trenches.row[name] for name in names], np.intp)
    chosen = chosen[~np.isnan(after_c[0, chosen] + result.network.trenches.u_w_per_m_k[chosen])]
    if not len(chosen):
        return [Note(tr("None of these trenches has a heat loss and is reached by a plant."), True)]
    chosen = chosen[np.lexsort((after_c.min(axis=0)[chosen], hours[chosen]))]
    end, duration = units.TEMPERATURE.short(stop.end_c), HOURS.short(stop.duration_h)
    columns = (
        *map(words, (mark("Trench"), mark("Size"), mark("Laying"))),
        *(
            numbers(name, units.TEMPERATURE)
            for name in (mark("Ambient"), mark("Supply"), mark("Return"))
        ),
        numbers(tr("Supply after"), units.TEMPERATURE),
        numbers(tr("Return after"), units.TEMPERATURE),
        numbers(tr("To {end}", end=end), HOURS),
    )
    rows = [
        (
            *(ids[row], trenches[ids[row]].size_label, placement_text(trenches[ids[row]])),
            *(standing.ambient_c[row], *standing.start_c[:, row]),
            *(tr("freezing") if water_c < 0 else water_c for water_c in after_c[:, row]),
            tr("never") if math.isinf(hours[row]) else hours[row],
        )
        for row in chosen[:most].tolist()
    ]
    first, soonest_h = int(chosen[0]), float(hours[chosen[0]])
    values = {"id": ids[first], "end": end, "time": HOURS.text(soonest_h), "duration": duration}
    verdict = mark("Trench {id} is the first to reach {end}, after {time}. Its course is drawn.")
    if soonest_h == 0:
        verdict = mark("Trench {id} is at {end} or below already. Its course is drawn.")
    elif math.isinf(soonest_h):
        verdict = mark(
            "No trench cools to {end}. {id} is the coldest after {duration}, and is drawn."
        )
    shown_h = max(stop.duration_h, 1.1 * soonest_h if math.isfinite(soonest_h) else 0)
    title = tr("After a standstill of {duration}", duration=duration)
    if len(chosen) > most:
        title += tr(": the first {most} of {count} trenches", most=most, count=len(chosen))
    given = [
        (tr(field.label), text, field.unit)
        for name, field in fields_of(Stop).items()
        if (text := field.show(getattr(stop, name)))
    ]
    return [
        Figures(tr("Cooling at standstill"), given),
        Note(tr(verdict, **values), soonest_h <= stop.duration_h),
        standing.chart(first, shown_h, stop.end_c, (tr("Supply"), tr("Return"))),
        Grid(title, columns, rows),
        Note(tr(STANDSTILL_METHOD)),
    ]
