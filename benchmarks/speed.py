"""Trasse's speed and memory against its targets: speed.py SMALL LARGE.

SMALL and LARGE are folders of network tables, with about 10,000 and 100,000 trenches. Each
measurement runs in a fresh process, so a first solve is really the first. Exits with 1 if a
target is missed.
"""

import argparse
import json
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import trasse

REPEATS = 5


def timed(work):
    start = time.perf_counter()
    outcome = work()
    return time.perf_counter() - start, outcome


def first_solve(source):
    project = trasse.load(source)
    seconds, result = timed(lambda: trasse.solve(project))
    peak_gb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20
    return {"seconds": seconds, "peak_gb": peak_gb, "flow": result.summary.mass_flow_kg_s}


def peer_solve(source):
    """pandapipes' first run compiles its code, and is not counted."""
    import peer

    project = trasse.load(source)
    nets = [peer.build(project) for _ in range(REPEATS + 1)]
    seconds = [timed(lambda net=net: peer.solve(net))[0] for net in nets]
    return {"seconds": statistics.median(seconds[1:]), "flow": peer.plant_flow_kg_s(nets[0])}


def panning(source):
    """The slowest of several zoom levels, by its 95th percentile, in a 1920 × 1080 window."""
    from trasse_app.application import start_qt

    application = start_qt(window=False)
    from PySide6.QtCore import QPoint, Qt
    from PySide6.QtTest import QTest

    from trasse_app.window.main_window import MainWindow

    window = MainWindow()
    window.showNormal()
    window.resize(1920, 1080)
    window.files.open(source)
    while window.document.is_calculating:
        application.processEvents()
    view, by_zoom = window.workspace.map, {}
    for zoom in (1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 40, 48, 64):
        view.zoom_to_fit()
        view.zoom(zoom)
        QTest.mousePress(view, Qt.MouseButton.MiddleButton, pos=QPoint(400, 300))

        def frame(step):
            QTest.mouseMove(view, QPoint(400 + 3 * step, 300 + step))
            view.repaint()

        frames = [timed(lambda step=step: frame(step))[0] for step in range(1, 41)]
        QTest.mouseRelease(view, Qt.MouseButton.MiddleButton)
        by_zoom[zoom] = statistics.quantiles(frames, n=20)[-1]
    return {"seconds": max(by_zoom.values()), "by_zoom": by_zoom}


MEASUREMENTS = {function.__name__: function for function in (first_solve, peer_solve, panning)}


def measure(function, source):
    command = [sys.executable, __file__, "--one", function.__name__, str(source)]
    return json.loads(subprocess.check_output(command).splitlines()[-1])


def main(small, large):
    with tempfile.TemporaryDirectory() as folder:
        files = [Path(folder) / "small.trasse", Path(folder) / "large.trasse"]
        for source, file in zip((small, large), files, strict=True):
            trasse.save(trasse.load(source), file)
        runs = [[measure(first_solve, file) for file in files] for _ in range(REPEATS)]
        theirs, pan = measure(peer_solve, files[0]), measure(panning, files[0])
    small_s, large_s = (statistics.median(run[i]["seconds"] for run in runs) for i in (0, 1))
    print(f"first solve: {small_s * 1e3:.0f} ms small, {large_s * 1e3:.0f} ms large")
    print(f"pandapipes: {theirs['seconds'] * 1e3:.0f} ms small")
    print("frames by zoom, ms:", {z: round(s * 1e3) for z, s in pan["by_zoom"].items()})
    rows = (
        (
            "flow differs from pandapipes', %",
            abs(theirs["flow"] / runs[0][0]["flow"] - 1) * 100,
            0,
            0.5,
        ),
        ("times faster than pandapipes", theirs["seconds"] / small_s, 20, float("inf")),
        ("large over small", large_s / small_s, 0, 15),
        ("peak memory of the large one, GB", max(run[1]["peak_gb"] for run in runs), 0, 2),
        ("frame while panning, ms", pan["seconds"] * 1e3, 0, 33),
    )
    for name, value, low, high in rows:
        target = f"at least {low}" if low else f"at most {high}"
        print(f"{name:36}{value:8.2f}  {target:14}{'met' if low <= value <= high else 'MISSED'}")
    return all(low <= value <= high for _, value, low, high in rows)


if __name__ == "__main__":
    if sys.argv[1:2] == ["--one"]:
        print(json.dumps(MEASUREMENTS[sys.argv[2]](sys.argv[3])))
    else:
        parser = argparse.ArgumentParser(description=__doc__)
        parser.add_argument("small")
        parser.add_argument("large")
        sys.exit(not main(**vars(parser.parse_args())))
