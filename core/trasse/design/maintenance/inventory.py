"""The water of a pressure level, part by part, and by how much it expands (section 5.3.1)."""

from typing import NamedTuple

import numpy as np

from trasse.design.maintenance.draft import Draft, refusal
from trasse.design.maintenance.survey import Survey
from trasse.model.maintenance import Emitter
from trasse.model.text import mark, tr
from trasse.physics import expansion, water
from trasse.physics.arrays import Floats
from trasse.physics.expansion import ROOM_C, Body

_LINES = (mark("Supply pipes"), mark("Return pipes"))
_LEAST_EXCESS_K = 5.0


class _Emitters(NamedTuple):
    """Tables 5.3-2 and 5.3-4. Those that the book gives no z for take that of the house pipes,
    which is the lowest and so gives the largest flow."""

    content_kg_kw: float
    exponent: float
    inertia: float = 1.5


EMITTERS = {
    Emitter.CAST_RADIATOR: _Emitters(8.7, 1.33, 1.7),
    Emitter.STEEL_RADIATOR: _Emitters(11.5, 1.33, 1.7),
    Emitter.PANEL: _Emitters(3.2, 1.29, 1.6),
    Emitter.FLAT: _Emitters(1.2, 1.26, 2.4),
    Emitter.CONVECTOR: _Emitters(1.1, 1.33),
    Emitter.FINNED_TUBE: _Emitters(4.7, 1.33),
    Emitter.PLAIN_TUBE: _Emitters(10.0, 1.25),
    Emitter.RADIANT_PANEL: _Emitters(2.6, 1.25),
    Emitter.AIR_HEATER: _Emitters(0.33, 1.0),
}


class Part(NamedTuple):
    """`body` is as at full load, and holds the mass of the cold fill."""

    name: str
    content_m3: float
    hottest_c: float
    expansion_m3: float
    body: Body
    is_building: bool = False

    @property
    def mass_kg(self) -> float:
        return float(np.sum(self.body.mass_kg))


def parts_of(draft: Draft, survey: Survey) -> list[Part]:
    given, parts = draft.given, []
    density = float(water.density_kg_m3(given.cold_c))

    def add(
        name: str,
        content_m3: Floats | float,
        hot_c: Floats | float,
        body: Body,
        is_building: bool = False,
    ) -> None:
        if (whole_m3 := float(np.sum(content_m3))) <= 0:
            return
        hot_c, mass_kg = hot_c + given.overheat_k, content_m3 * density
        if np.max(hot_c) > water.HOTTEST_C + 1e-6:
            raise refusal(
                "overheat_k",
                tr("the water would get hotter than {most:g} °C", most=water.HOTTEST_C),
            )
        grown_m3 = np.sum(mass_kg * np.maximum(expansion.growth_m3_kg(given.cold_c, hot_c), 0))
        mean_c = float(np.sum(content_m3 * hot_c)) / whole_m3
        parts.append(
            Part(
                name, whole_m3, mean_c, float(grown_m3), body._replace(mass_kg=mass_kg), is_building
            )
        )

    for name, line in zip(_LINES, survey.lines, strict=False):
        body = Body(0.0, line.water_c, line.heat_w, line.inertia, 1.0, line.ambient_c)
        add(tr(name), line.content_m3, line.hottest_c, body)
    if given.plant_m3 is None:
        draft.remark("plant_m3", tr("The plant's own content is not given, and counts as none."))
    supply_c = max(heater.supply_c for heater in survey.heaters)
    add(tr("Plant"), given.plant_m3 or 0.0, supply_c, Body(0.0, supply_c, 0.0))
    buildings_m3, body = _buildings(draft, survey, density)
    add(tr("Direct buildings"), buildings_m3, body.start_c, body, is_building=True)
    for number, (content_m3, hot_c, heat_w, inertia, exponent) in enumerate(given.parts or (), 1):
        assert content_m3 is not None and hot_c is not None
        body = Body(0.0, hot_c, heat_w or 0.0, inertia or 1.0, exponent or 1.0)
        add(tr("Further part {number}", number=number), content_m3, hot_c, body)
    if not parts:
        raise refusal("plant_m3", tr("the pressure level holds no water"))
    if not any(part.expansion_m3 > 1e-9 for part in parts):
        raise refusal("cold_c", tr("no water gets warmer than this"))
    return parts


def _buildings(draft: Draft, survey: Survey, density: float) -> tuple[float, Body]:
    """Their content, and their water as one body that gives off heat as the emitters do."""
    known, emitters = survey.buildings, EMITTERS[draft.given.emitter]
    heat_w = known.heat_w * draft.value("direct_share", known.direct_share)
    supply_c = draft.value("building_supply_c", known.supply_c)
    mean_c, estimate_kg = (supply_c + known.return_c) / 2, 0.0
    contents = (
        draft.value("piping_kg_kw", known.piping_kg_kw),
        draft.value("emitter_kg_kw", emitters.content_kg_kw),
    )
    if known.unknown and draft.given.direct_share is None:
        draft.remark(
            "direct_share",
            tr(
                "Consumers that do not say how they are connected count as direct ({count} of "
                "them). Buildings behind exchangers add no water.",
                count=known.unknown,
            ),
        )
    if heat_w and supply_c >= known.return_c + 1 and mean_c >= ROOM_C + _LEAST_EXCESS_K:
        estimate_kg = expansion.building_kg(
            heat_w, supply_c, known.return_c, *contents, emitters.exponent
        )
    elif heat_w and draft.given.buildings_m3 is None:
        raise refusal(
            "building_supply_c",
            tr(
                "no content can be estimated for {supply:.0f}/{back:.0f} °C; raise the supply, or "
                "type the building content",
                supply=supply_c,
                back=known.return_c,
            ),
        )
    body = Body(0.0, mean_c, heat_w, emitters.inertia, emitters.exponent)
    return draft.value("buildings_m3", estimate_kg / density), body
