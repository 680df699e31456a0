"""How hot the network may be charged."""

import math
from dataclasses import replace
from typing import NamedTuple

from trasse.design.heat_storage.states import States
from trasse.model.elements import WATER_RANGE_C
from trasse.model.errors import InputError
from trasse.model.findings import Finding, Severity
from trasse.model.text import tr
from trasse.steady.solve import solve

USUAL_RISE_K = 20.0
_LEAST_RISE_K = 1.0


class Charge(NamedTuple):
    """`reason` says what keeps it from being hotter, and `faults` what a typed one breaks."""

    supply_c: float
    reason: str
    faults: list[str]


def charge_of(states: States) -> Charge:
    if (typed_c := states.setup.charge_c) is None:
        return _allowed(states)
    if typed_c < states.usual_c + _LEAST_RISE_K:
        raise InputError(
            tr(
                "Charge to: it must be at least 1 K above the plant's supply of {usual:g} °C.",
                usual=states.usual_c,
            )
        )
    firsts = {finding.code: finding for finding in reversed(_new_findings(states, typed_c))}
    faults = [finding.sentence for finding in reversed(firsts.values())]
    if typed_c > (most_c := states.plant.max_supply_c or math.inf):
        faults.append(tr("The plant's supply limit is {most:g} °C.", most=most_c))
    return Charge(typed_c, "", faults)


def _new_findings(states: States, supply_c: float) -> list[Finding]:
    """The warnings and errors that the design does not have."""
    plant = replace(states.project.plants[states.plant.id], supply_c=supply_c)
    known = {(finding.code, finding.element) for finding in states.design.findings}
    findings = solve(states.project.with_elements([plant]), progress=states.progress).findings
    return [f for f in findings if f.severity > Severity.INFO and (f.code, f.element) not in known]


def _allowed(states: States) -> Charge:
    rated_c = states.design.network.trenches.max_temperature_c[states.is_flowing]
    margin_k = states.project.settings.temperature_margin_k
    most_c, reason = min(
        (
            states.usual_c + USUAL_RISE_K,
            tr("A rise of 20 K is usual. Type a temperature for more."),
        ),
        (
            float(rated_c.min(initial=WATER_RANGE_C[1])) - margin_k,
            tr(
                "The pipes' rating, less the margin of {margin:g} K, allows no more.",
                margin=margin_k,
            ),
        ),
        (states.plant.max_supply_c or math.inf, tr("The plant's supply limit allows no more.")),
    )
    low_k, high_k = 0, math.floor(most_c - states.usual_c + 1e-9)
    trial_k = high_k
    while low_k < high_k:
        findings = _new_findings(states, states.usual_c + trial_k)
        if errors := [finding for finding in findings if finding.severity is Severity.ERROR]:
            text = tr("At {hot:g} °C:", hot=states.usual_c + trial_k)
            high_k, reason = trial_k - 1, f"{text} {errors[0].sentence}"
        else:
            low_k = trial_k
        trial_k = (low_k + high_k + 1) // 2
    if low_k < _LEAST_RISE_K:
        text = tr("The supply cannot be raised above {usual:g} °C.", usual=states.usual_c)
        raise InputError(f"{text} {reason}")
    return Charge(states.usual_c + low_k, reason, [])
