"""The time for an n-1 study against its target: outages.py SOURCE [SOURCE ...].

The first source is held to the target, which is set for the Verbier network. Each run starts its
own worker processes. Exits with 1 if the target is missed.
"""

import argparse
import os
import statistics
import sys
import time

import trasse
from trasse import study_outages, study_reserve

REPEATS = 3
TARGET_S = 5.0


def measure(study, project, repeats):
    """The last study, and the median of the seconds on the clock and in all processes."""
    clock_s, processor_s = [], []
    for _ in range(repeats):
        start, used = time.perf_counter(), sum(os.times()[:4])
        made = study(project)
        clock_s.append(time.perf_counter() - start)
        processor_s.append(sum(os.times()[:4]) - used)
    return made, statistics.median(clock_s), statistics.median(processor_s)


def main(sources, with_reserve):
    times = []
    for source in sources:
        project = trasse.load(source)
        study, seconds, processor_s = measure(study_outages, project, REPEATS)
        unsolved = sum(bool(outage.loss.unsolved) for outage in study.outages)
        print(
            f"{source}: {len(project.trenches)} trenches, {len(study.outages)} outages, "
            f"{unsolved} without a solution, {seconds:.1f} s ({processor_s:.1f} s of CPU)"
        )
        times.append(seconds)
        if with_reserve:
            _, seconds, processor_s = measure(study_reserve, project, 1)
            print(f"  reserve of all nodes: {seconds:.1f} s ({processor_s:.1f} s of CPU)")
    is_met = times[0] <= TARGET_S
    print(f"{sources[0]} in at most {TARGET_S:g} s: {'met' if is_met else 'MISSED'}")
    return is_met


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", metavar="SOURCE", nargs="+")
    parser.add_argument("--reserve", action="store_true", help="also time the reserve of all nodes")
    arguments = parser.parse_args()
    sys.exit(not main(arguments.sources, arguments.reserve))
