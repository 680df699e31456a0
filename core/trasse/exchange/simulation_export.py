"""A simulation as tables: one for each quantity, with the times down and the elements across."""

import json
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from trasse.exchange.result_export import finding_records
from trasse.exchange.sheets import csv_text
from trasse.model.files import replacing, write_failure
from trasse.physics.arrays import Floats
from trasse.transient.simulation import Simulation
from trasse.transient.tracks import TRACKS

_NETWORK, _SUMMARY = "network.csv", "summary.json"
FILES = (*(track.file for track in TRACKS.values()), _NETWORK, _SUMMARY)
_J_PER_KWH = 3.6e6


def write_simulation(run: Simulation, folder: Path) -> None:
    """No file is replaced before all are written."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise write_failure(folder, error.strerror) from None
    histories, stored_j = run.histories, run.records.ledger.stored_j[:, 0]
    totals = [heat_w / 1e3 for heat_w in run.totals_w()]
    totals.append((stored_j - stored_j[0]) / _J_PER_KWH)
    energies = zip(run.balance._fields, run.balance, strict=True)
    summary = {f"heat_{name[:-2]}_kwh": heat_j / _J_PER_KWH for name, heat_j in energies}
    with ExitStack() as stack:

        def part(name: str) -> Path:
            return stack.enter_context(replacing(folder / name))

        for track in map(TRACKS.__getitem__, histories):
            values = histories[track.name] / 10.0**track.quantity.power
            _write(part(track.file), list(run.project.of(track.kind)), run.time_s, values)
        names = ["heat_made_kw", "heat_sold_kw", "heat_lost_kw", "heat_stored_kwh"]
        _write(part(_NETWORK), names, run.time_s, np.array(totals).T)
        whole = {**summary, "findings": finding_records(run.findings)}
        part(_SUMMARY).write_bytes(f"{json.dumps(whole, indent=2, ensure_ascii=False)}\n".encode())


def _write(path: Path, names: Sequence[str], time_s: Floats, values: Floats) -> None:
    layout = "%.12g" + ",%.7g" * len(names) + "\n"
    with path.open("w", encoding="utf-8", newline="") as file:
        file.write(csv_text(["time_s", *names], ()))
        for time, row in zip(time_s.tolist(), values + 0.0, strict=True):
            file.write((layout % (time, *row.tolist())).replace("nan", ""))
