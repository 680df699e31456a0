"""Stations and heating curves in a few words, for the property panel."""

from collections.abc import Sequence
from contextlib import suppress

from trasse.design.stations.sample import StationSample
from trasse.model import units
from trasse.model.consumer_type import ConsumerType
from trasse.model.elements import Consumer
from trasse.model.errors import InputError
from trasse.model.fields import fields_of
from trasse.model.plant import Plant
from trasse.model.project import Project
from trasse.model.text import tr
from trasse.steady.peaks import peaks_of


def station_lines(project: Project, consumers: Sequence[Consumer]) -> str:
    """The design peaks, summed over those that have a type."""
    if not (typed := [consumer for consumer in consumers if consumer.template]):
        return tr("Simple")
    peaks = peaks_of(typed, project.settings.reliability)
    stations = {template.station for template in peaks.templates}
    is_alike = len(stations) == 1 and len(typed) == len(consumers)
    first = fields_of(ConsumerType)["station"].show(stations.pop()) if is_alike else tr("various")
    if len(consumers) == 1:
        with suppress(InputError):
            limit = StationSample(typed[0], project.settings.reliability).limit_kg_s
            first = tr("{station}, up to {flow}", station=first, flow=units.MASS_FLOW.short(limit))
    names = (tr("heating"), tr("hot water"), tr("processes"))
    sums_w = {name: w.sum() for name, w in zip(names, peaks.loads, strict=True) if w.any()}
    if len(typed) < len(consumers) or not sums_w:
        return first
    parts = ", ".join(f"{name} {units.HEAT.number(w)}" for name, w in sums_w.items())
    total = units.HEAT.text(sum(sums_w.values()))
    return f"{first}\n" + tr("In all {total}: {parts}", total=total, parts=parts)


def curve_line(plants: Sequence[Plant]) -> str:
    curve, *others = {plant.heating_curve for plant in plants} or {None}
    if others or curve is None:
        return tr("Various heating curves") if others else tr("No heating curve")
    ends = dict.fromkeys((curve[0], curve[-1]))
    text = ", ".join(tr("{supply:g} °C at {outdoor:g} °C", supply=s, outdoor=o) for o, s in ends)
    return tr("Curve: {ends}", ends=text)
