"""Comparing with meters and fitting to them."""

import csv
from dataclasses import replace

import numpy as np
import pytest

import trasse
from builders import trench
from metering import FLOW_KG_S, HOUSES, as_csv, metered, readings, street
from trasse.design.readings.chapter import reading_blocks
from trasse.design.readings.comparison import compare_readings
from trasse.design.readings.factors import Verdict
from trasse.design.readings.fit_sheets import verdict_notes
from trasse.design.readings.fitting import fit_readings
from trasse.design.readings.sheets import state_notes
from trasse.design.sheet import Grid
from trasse.exchange.readings_import import read_readings
from trasse.model.errors import no_progress
from trasse.model.parts import PipeType
from trasse.model.readings import Reading
from trasse.model.refs import Kind, Ref
from trasse_app.cli import main

PLANT = Ref(Kind.PLANT, "Plant")


def changed(some, name, **values):
    return [replace(r, **values) if r.element == name else r for r in some]


def warnings(comparison):
    return " ".join(note.text for note in state_notes(comparison) if note.is_warning)


@pytest.mark.parametrize(
    ("without", "case"), [([], "Part load"), (["heat_w"], ""), (["mass_flow_kg_s"], "")]
)
def test_the_metered_state_is_calculated_and_inputs_are_not_compared(without, case):
    project = metered(readings(), without, load_case=case)
    comparison = compare_readings(project)
    assert comparison.project is project
    assert comparison.errors("supply_c").values == comparison.errors("dp_pa").values == HOUSES
    assert comparison.errors("supply_c").rms < 0.03
    assert comparison.errors("dp_pa").rms < 1e3  # of up to 3.5 bar
    assert comparison.deviations("return_c") == {PLANT: pytest.approx(0, abs=0.05)}
    assert comparison.distance_m.max() == pytest.approx(4800)
    assert not warnings(comparison)


def test_without_metered_loads_the_design_is_compared_with_a_warning():
    comparison = compare_readings(metered(readings(), sets_state=False))
    assert not comparison.is_input.any()
    assert comparison.deviations("supply_c")[PLANT] == pytest.approx(80 - 75)
    assert "Loads are assumed for 12 of 12" in warnings(comparison)


def test_unmetered_consumers_draw_what_the_plant_or_the_others_show():
    some = readings()
    by_plant = compare_readings(
        metered([some[0], replace(some[-1], heat_w=None, mass_flow_kg_s=None)])
    )
    assert by_plant.result.consumers.mass_flow_kg_s == pytest.approx(FLOW_KG_S, rel=2e-3)
    assert "mass_flow_kg_s" not in by_plant.quantities
    assert "as the plants measured" in warnings(by_plant)
    by_others = compare_readings(metered(some[:-1]))
    assert by_others.result.consumers.heat_w == pytest.approx(some[1].heat_w)


def test_a_detailed_station_takes_its_metered_heat():
    project = metered(readings(), ["mass_flow_kg_s", "return_c"])
    template = trasse.ConsumerType("valves", trasse.Station.THERMOSTATIC)
    project = project.with_elements([replace(project.consumers["H1"], template=template)])
    assert compare_readings(project).result.consumers.heat_w == pytest.approx(
        project.readings[1].heat_w
    )


def test_still_water_wrong_units_and_repeated_readings_are_named():
    some = changed(readings(), "H3", mass_flow_kg_s=0.0, heat_w=0.0, supply_c=21.0)
    comparison = compare_readings(metered(changed(some, "H5", heat_w=15.7)))
    assert Ref(Kind.CONSUMER, "H3") not in comparison.deviations("supply_c")
    assert "disagree by more than 10 % at H5" in warnings(comparison)
    with pytest.raises(trasse.InputError, match=r"H1 has 2 readings.*\n.*Node X has a reading"):
        compare_readings(metered([*some, some[1], Reading(Kind.NODE, "X", 50.0)]))


def test_known_factors_are_recovered_and_typed_on_the_trenches():
    found = fit_readings(metered(readings(1.4, 6.0)))
    loss, roughness = found.factors
    assert loss.value == pytest.approx(1.4, rel=0.005)
    assert roughness.value == pytest.approx(6.0, rel=0.02)
    typed = found.project.trenches["T4"]
    assert (typed.u_w_per_m_k, typed.roughness_m) == pytest.approx((0.28, 3e-4), rel=0.02)
    assert found.project.consumers == street().consumers
    assert all("The fit helps" in note.text for note in verdict_notes(found))


def test_noise_and_faulty_meters_leave_the_truth_within_the_range():
    some = changed(changed(readings(1.4, 6.0, seed=1), "H9", supply_c=35.0), "H4", dp_pa=1e5)
    found = fit_readings(metered(some))
    for factor, truth in zip(found.factors, (1.4, 6.0), strict=True):
        assert 0.8 * truth < factor.low < truth < factor.high < 1.25 * truth


def test_a_half_is_predicted_without_its_own_readings():
    some = readings(1.4)
    first = fit_readings(metered(some, ["dp_pa"]))
    refs = first.before.meters.refs
    unseen = {refs[row] for row in first.evidence.rows[first.half == 1]}
    spoilt = [replace(r, supply_c=r.supply_c + 2) if r.ref in unseen - {PLANT} else r for r in some]
    second = fit_readings(metered(spoilt, ["dp_pa"]))
    assert second.halves[0][0].value == first.halves[0][0].value
    (check,) = (c for c in second.checks if (c.quantity, c.half) == ("supply_c", 1))
    assert check.fitted.mean == pytest.approx(2, abs=0.05)


def test_what_the_readings_do_not_determine_stays_one():
    project = metered(readings(1.4, 6.0), ["dp_pa"])
    found = fit_readings(project)
    assert (found.factors[1].verdict, found.factors[1].value) == (Verdict.NO_PRESSURES, 1)
    assert found.project.trenches["T1"].roughness_m == 5e-5
    coarse = metered(readings(1.4, 6.0), accuracy_k=10.0, accuracy_pa=2e5)
    assert fit_readings(coarse, ["T12"]).project is coarse
    beyond = fit_readings(metered(readings(0.05), ["dp_pa"])).factors[0]
    assert (beyond.verdict, beyond.value) == (Verdict.BEYOND_LIMITS, 1)


def test_an_unmeasured_pump_head_and_supply_are_not_taken_for_losses():
    some = changed(readings(1.4, 6.0), "Plant", dp_pa=None, supply_c=None)
    loss, roughness = fit_readings(metered(some)).factors
    assert roughness.value == pytest.approx(6.0, rel=0.05)
    assert loss.value == pytest.approx(1.4, rel=0.02)
    alone = [replace(r, dp_pa=None) if r.element != "H12" else r for r in some]
    assert fit_readings(metered(alone)).factors[1].verdict is Verdict.UNDETERMINED


def test_series_get_their_own_factors_unless_they_cannot_be_told_apart():
    old = PipeType("Old", "DN 50", 0.0545, 5e-5, 0.2)
    some = readings([1.0] * 6 + [2.0] * 6)
    project = metered(some, ["dp_pa"], by_series=True, accuracy_k=0.1)
    bare = {"length_m": 400.0, "inner_diameter_m": None, "u_w_per_m_k": None, "pipe": old}
    project = project.with_elements(
        trench(f"T{n}", f"N{n - 1}", f"N{n}", **bare) for n in range(7, 13)
    )
    values = {factor.group: factor.value for factor in fit_readings(project).factors[:2]}
    assert values == pytest.approx({"Free bores": 1.0, "Old": 2.0}, rel=0.01)
    blind = [replace(r, supply_c=None, return_c=None) for r in project.readings[1:-1]]
    ends = (replace(project.readings[0], return_c=None), project.readings[-1])
    assert not fit_readings(replace(project, readings=(*ends, *blind))).is_fitted


def test_the_command_line_and_the_report_give_the_check(tmp_path, capsys):
    source, file, fitted = tmp_path / "s.trasse", tmp_path / "m.csv", tmp_path / "f.trasse"
    trasse.save(street(), source)
    file.write_text(as_csv(readings(1.4, 6.0)))
    assert main(["compare", str(source)]) == 2
    assert main(["compare", str(source), "--readings", str(file), "-o", str(tmp_path)]) == 0
    rows = list(csv.DictReader((tmp_path / "comparison.csv").read_text().splitlines()))
    assert (rows[0]["remark"], rows[0]["calculated"], rows[0]["deviation"]) == ("put in", "", "")
    words = [
        "--readings",
        str(file),
        "--ground",
        "10",
        "-o",
        str(fitted),
        "--tables",
        str(tmp_path),
    ]
    assert main(["fit", str(source), *words]) == 0
    assert "Half B, fitted to A" in capsys.readouterr().out
    assert "unfitted_mean" in (tmp_path / "check.csv").read_text()
    project = trasse.load(fitted)
    assert project.trenches["T1"].u_w_per_m_k == pytest.approx(0.28, rel=0.01)
    assert project.reading_setup.ambient_c == 10
    blocks = reading_blocks(trasse.solve(project), no_progress)
    assert any(isinstance(block, Grid) and "has not seen" in block.title for block in blocks)


def test_verbier_is_checked_at_the_other_half_of_its_meters(networks):
    project = trasse.load(networks / "verbier")
    imported = read_readings(networks / "verbier/measurements.csv", project)
    assert (len(imported.readings), imported.notes) == (152, [])
    found = fit_readings(replace(project, readings=imported.readings))
    loss, roughness = found.factors
    assert loss.low < 317.6 / 322.9 < loss.high  # the measured loss over that of pandapipes
    assert roughness.verdict is Verdict.NO_PRESSURES
    both, *halves = (check for check in found.checks if check.quantity == "supply_c")
    assert [check.fitted.values for check in halves] == [75, 75]
    with (networks / "verbier/expected/nodes.csv").open() as file:
        theirs = {row["id"]: float(row["supply_c"]) for row in csv.DictReader(file)}
    consumers = [reading for reading in imported.readings if reading.kind is Kind.CONSUMER]
    off_k = [theirs[project.get(r.ref).node] - r.supply_c for r in consumers]
    assert both.unfitted.mean == pytest.approx(np.abs(off_k).mean(), abs=0.05)
    assert "no clear gain" in verdict_notes(found)[0].text
