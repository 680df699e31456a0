"""Networks whose consumers have detailed stations."""

from dataclasses import replace

import numpy as np

from builders import random_mesh
from trasse import ConsumerType, Station


def station_types(supply_c=90.0):
    """Every station, bare and with return cooling; one has a process as well."""
    bare = [ConsumerType(s.value, s, supply_c) for s in Station if s is not Station.SIMPLE]
    bare += [
        ConsumerType("one-pipe mixing", Station.MIXING, supply_c, thermostats=False),
        ConsumerType("one-pipe indirect", Station.INDIRECT, supply_c, thermostats=False),
        ConsumerType("raised", Station.MIXING, supply_c, curve_offset_k=5, linear_curve=True),
    ]
    cooled = [replace(one, name=f"{one.name}, cooled", preheater=True) for one in bare]
    works = ConsumerType("works", Station.INDIRECT, supply_c, processes=((6, 18, 4e3, 0.025),))
    return [*bare, *cooled, works]


def random_stations(seed, hills_m=15.0):
    """A random mesh under a heating curve, with hot water at half of its consumers."""
    rng, project = np.random.default_rng(seed + 20_000), random_mesh(seed, hills_m)
    main = project.plants["Main"]
    types = station_types(main.supply_c)
    consumers = [
        replace(
            consumer,
            template=types[rng.integers(len(types))],
            hot_water_w=float(rng.uniform(0, 0.3) * consumer.heat_w * rng.integers(2)),
        )
        for consumer in project.consumers.values()
    ]
    curve = ((-12.0, main.supply_c), (8.0, 65.0))
    return replace(project, plants={}).with_elements(
        [*consumers, replace(main, heating_curve=curve)]
    )
