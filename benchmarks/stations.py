"""Detailed stations against simple consumers: stations.py TOWN.

TOWN is a folder of network tables with about 10,000 trenches. Its consumers get the five kinds of
station in turn, each with hot water, and every second with return cooling. Exits with 1 if they
take more than three times as long to solve.
"""

import argparse
import statistics
import sys
import time
from dataclasses import replace
from itertools import cycle

import trasse
from trasse import ConsumerType, Station

REPEATS = 9
MOST = 3


def detailed(project):
    """Each consumer keeps its whole load, of which a tenth becomes hot water."""
    supply_c = max(plant.supply_c for plant in project.plants.values())
    types = [
        ConsumerType(f"{station.value} {preheater}", station, supply_c, preheater=preheater)
        for preheater in (False, True)
        for station in Station
        if station is not Station.SIMPLE
    ]
    return project.with_elements(
        replace(one, template=template, heat_w=0.9 * one.heat_w, hot_water_w=0.1 * one.heat_w)
        for one, template in zip(project.consumers.values(), cycle(types))
    )


def seconds(project):
    start = time.process_time()
    trasse.solve(project)
    return time.process_time() - start


def main(town):
    simple = trasse.load(town)
    projects = (simple, detailed(simple))
    runs = [[seconds(project) for project in projects] for _ in range(REPEATS)]
    simple_s, detailed_s = map(statistics.median, zip(*runs, strict=True))
    ratio = detailed_s / simple_s
    print(
        f"simple consumers: {simple_s * 1e3:.0f} ms; detailed stations: {detailed_s * 1e3:.0f} ms"
    )
    print(f"ratio {ratio:.2f}, at most {MOST}: {'met' if ratio <= MOST else 'MISSED'}")
    return ratio <= MOST


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("town")
    sys.exit(not main(parser.parse_args().town))
