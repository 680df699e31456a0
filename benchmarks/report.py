"""The time for a whole design report against its target: report.py SOURCE [SOURCE ...].

The first source is held to the target, which is set for the Verbier network. Each run is a fresh
`trasse report`, with its start, its solutions and the writing of the PDF. Exits with 1 if the
target is missed.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from pypdf import PdfReader

import trasse

REPEATS = 3
TARGET_S = 10.0


def measure(source):
    """Seconds and pages."""
    with tempfile.TemporaryDirectory() as folder:
        path, seconds = Path(folder) / "report.pdf", []
        for _ in range(REPEATS):
            start = time.perf_counter()
            command = [sys.executable, "-m", "trasse_app", "report", source, "-o", path]
            subprocess.run(command, check=True, capture_output=True)
            seconds.append(time.perf_counter() - start)
        return statistics.median(seconds), len(PdfReader(path).pages)


def main(sources):
    times = []
    for source in sources:
        seconds, pages = measure(source)
        trenches = len(trasse.load(source).trenches)
        print(f"{source}: {trenches} trenches, {pages} pages, {seconds:.1f} s")
        times.append(seconds)
    is_met = times[0] <= TARGET_S
    print(f"{sources[0]} in at most {TARGET_S:g} s: {'met' if is_met else 'MISSED'}")
    return is_met


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sources", metavar="SOURCE", nargs="+")
    sys.exit(not main(parser.parse_args().sources))
