"""Projects with variants, and with everything that consumer types and plants in order add."""

from dataclasses import replace

from builders import ODD_NAMES, consumer, full_project, network, plant, trench
from trasse import Consumer, ConsumerType, Duty, HotWater, LoadCase, Override, Plant, Station
from trasse.model import edits, variants
from trasse.model.readings import Reading
from trasse.model.refs import Kind, Ref


def fork():
    """From the plant at A to B, which feeds C and, by way of D, E. All trenches are 100 m long."""
    return network(
        plant(),
        *(trench(ends, *ends) for ends in ("AB", "BC", "BD", "DE")),
        consumer("c", "C"),
        consumer("e", "E", heat_w=50e3),
    )


def staged():
    """“Stage 1” lacks the way to E. “Final state” is the current one, and “Wide” has a wider AB."""
    project = variants.earlier_stage(fork(), "Stage 1", [Ref(Kind.CONSUMER, "e")], "the core")
    project = variants.alternative(variants.switched(project, "Final state"), "Wide")
    project = project.with_elements([trench("AB", "A", "B", inner_diameter_m=0.0703)])
    return variants.switched(project, "Final state")


def typed_project():
    a, b, c, d, e, f = ODD_NAMES
    works = ConsumerType(
        a,
        Station.MIXING,
        switch_on=((0.6, 0.9), (0.4, 0.35)),
        hot_water=HotWater.TABLE,
        hot_water_curve=((1.0, 9e3), (20.0, 55e3)),
        processes=((6.0, 18.0, 4e3, 0.025),),
        heaters=(
            (2.0, 0.1, 10.0, 55.0, None, 300.0, 2.0),
            (14.0, 0.1, 10.0, 55.0, 400.0, 300.0, None),
        ),
    )
    simple = ConsumerType(c, Station.SIMPLE, building_supply_c=65.0)
    types = (works, simple, ConsumerType(e, Station.THERMOSTATIC), ConsumerType("unused"))
    typed = Consumer("typed", b, 40e3, max_flow_kg_s=0.7, dwellings=12, template=works)
    turn = Plant(d, d, mode=Duty.IN_TURN, order=2, max_heat_w=30e3, heating_curve=((-12.0, 85.0),))
    project = full_project()
    limited = replace(project.plants[a], max_heat_w=4e5, heating_curve=((-12.0, 85.0), (9.5, 65.0)))
    overrides = (
        *Override.of(typed, heat_w=1234.5, max_flow_kg_s=None),
        *Override.of(turn, in_service=False, order=3),
    )
    cases = (*project.cases, LoadCase(f, outdoor_c=5.0, overrides=overrides))
    readings = (Reading(Kind.CONSUMER, "typed", supply_c=77.5),)
    return replace(project, consumer_types=types, cases=cases, readings=readings).with_elements(
        [
            replace(typed, hot_water_w=0.0, building_flow_kg_s=0.4),
            Consumer(f, c, None, template=types[2]),
            Consumer("unknown", c, None, template=simple),
            Consumer("later", c, dwellings=3),
            replace(project.consumers[d], template=simple, hot_water_w=5e3),
            limited,
            turn,
        ]
    )


def varied_project():
    """Variants that differ in every kind of row, and in the order of their elements."""
    a, _, _, d, e, f = ODD_NAMES
    project = variants.alternative(typed_project(), a, f).with_settings(ambient_c=3.0)
    project = project.with_templates({a: replace(project.consumer_types[0], room_c=22.0), e: None})
    project = edits.delete(project, [Ref(Kind.TRENCH, f), Ref(Kind.VALVE, a)])
    project = edits.revise(project, {Ref(Kind.NODE, a): replace(project.nodes[a], id="first")})
    project = variants.alternative(variants.switched(project, "Base"), e)
    project = replace(project, valves=dict(reversed(project.valves.items())), cases=(), routes=())
    project = project.with_elements([replace(project.plants[a], pumps=(), speed=1.0)])
    return variants.switched(variants.next_stage(project, d), "Base")
