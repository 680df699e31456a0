"""The examples of Glück 1985, chapter 4, through the calculators."""

import numpy as np
import pytest

from builders import calculate
from trasse import InputError

approx = pytest.approx


def book(name, back, usual, charged, **given):
    temperatures = {"usual_return_c": back, "usual_c": usual, "charge_c": charged}
    return calculate(name, capacity_kj_kg_k=4.2, **temperatures, **given)


def table(*columns):
    return "; ".join(" ".join(map(str, row)) for row in zip(*columns, strict=True))


def figures_in(text):
    return [float(word) for word in text.split()]


def column(got, key, number=0):
    return [row[key] for row in got["tables"][number]]


def case(name):
    return pytest.mark.parametrize("case", [name])


@case("consumer-indirect")
@pytest.mark.parametrize(("hot", "flow", "back"), [(140, 1.92, 76.788), (150, 1.57, 74.649)])
def test_exchanger(case, hot, flow, back):
    """The printed returns were read from a chart; these follow from the counterflow relation."""
    building = {"building_supply_c": 90, "building_return_c": 70}
    got = book("raised-exchanger", 80, 130, hot, heat_kw=500, **building)["results"]
    assert got["ka_kw_k"] / 25 == approx(0.92, rel=0.02)
    assert (got["usual_flow_kg_s"], got["mass_flow_kg_s"]) == approx((2.38, flow), rel=0.02)
    assert got["return_c"] == approx(back, abs=0.002)


@case("consumer-tank")
def test_tank(case):
    def tank(stages):
        given = {"tank_kg": 3000, "start_c": 10, "end_c": 50, "primary_kg_s": 0.2, "ka_kw_k": 2.1}
        return calculate("raised-tank", capacity_kj_kg_k=4.2, stages=stages, **given)

    for hot, printed in (
        (130, [1.84, 92.5, 61.7, 56.6]),
        (140, [1.67, 100.2, 69.4, 57.4]),
        (150, [1.53, 107.9, 77.1, 58.2]),
    ):
        assert list(tank(f"0 {hot}")["results"].values()) == approx(printed, rel=0.005)
    staged = tank("0 130; 0.6 140; 1.1 150")
    assert column(staged, "tank_c") == approx([10, 24.9, 36.9], rel=0.005)
    assert staged["results"]["heat_up_h"] == approx(1.66, rel=0.005)


@case("consumer-preheater")
def test_preheater(case):
    design = {"ka_kw_k": 0.692 * 6.9, "design_draw_kg_s": 4 / 3.6, "heating_return_c": 65}
    for hot, draw, heat in (
        (130, 4, 153.7),
        (140, 4, 151.7),
        (150, 4, 148.9),
        (140, 2, 87.3),
        (150, 2, 87.3),
    ):
        now = {"supply_c": hot, "draw_kg_s": draw / 3.6, "heating_kw": 1000}
        got = calculate("preheater", capacity_kj_kg_k=4.2, **design, **now)
        assert got["results"]["heat_kw"] == approx(heat, rel=0.015)


@case("consumer-preheater-sizing")
def test_preheater_size(case):
    def sized(heating, back, hot, **more):
        given = {"heating_kw": heating, "heating_return_c": back, "supply_c": hot, "hot_c": 45}
        got = calculate("preheater-size", capacity_kj_kg_k=4.2, hot_water_kw=585.6, **given, **more)
        return got["results"]

    for given, printed in (
        ((1200, 70, 130), [4.76, 40.7, 21.1]),
        ((1200, 70, 140), [4.08, 35.8, 23.1]),
        ((1200, 70, 150), [3.57, 30.9, 25.6]),
        ((1020, 60, 130), [3.47, 19.8, 48.0]),
        ((1020, 60, 140), [3.04, 14.1, 69.8]),
    ):
        assert list(sized(*given).values()) == approx(printed, rel=0.02)
    with pytest.raises(InputError, match="colder than the cold water"):
        sized(1020, 60, 150)
    last = [sized(1020, 60, hot, ka_kw_k=1.25 * 48) for hot in (140, 150)]
    assert [got["most_draw_kg_s"] for got in last] == approx([3.8, 3.5], rel=0.02)
    assert last[1]["short_h"] == approx(0.8, abs=0.05)


LINE = {
    "pipes": table(
        range(1, 9),
        [*range(2, 9), 0],
        [528, 785, 1770, 1800, 1900, 1700, 1800, 7200],
        [1.14] * 2 + [1.11] * 6,
        [10, 14, 5, 5, 12, 17, 24, 7],
        [4.2] * 8,
        [80] * 8,
    ),
    "max_return_c": 110,
    "need_falls": "yes",
}
LINE_CURVE = "30.4 179; 33.6 174; 37 166; 38.4 163; 39.6 160; 42.3 152; 44 147"


@case("line-bypass-limits")
def test_limits_of_a_bypass(case):
    """The source takes 4.3 kJ/(kg·K) for the supply alone."""
    for more, flows, stores, heads in (
        ({}, [6.7, 9.9, 9.9], [974, 968, 655], {2: 146, 4: 133}),
        ({"curve": LINE_CURVE}, [6.7, 13.3, 18.6], [974, 1162, 968], {2: 146, 6: 152}),
    ):
        runs = {n: book("bypass-sites", 65, 125, 150, first=n, **LINE, **more) for n in (2, 4, 6)}
        got = {node: run["results"] for node, run in runs.items()}
        assert [one["bypass_kg_s"] for one in got.values()] == approx(flows, rel=0.006)
        assert [one["return_mj"] for one in got.values()] == approx(stores, rel=0.006)
        assert {node: got[node]["head_kpa"] for node in heads} == approx(heads, rel=0.006)
    assert got[2]["flow_percent"] == approx(70.6, rel=0.006)
    assert got[2]["supply_mj"] * 4.3 / 4.2 == approx(1045, rel=0.006)
    returns_c = [65, 110.1, 101.5, 95.7, 91.5, 88.3, 85.7, 83.7]
    assert column(runs[2], "return_c") == approx(returns_c, rel=0.006)


@case("line-bypass-best-site")
def test_best_site(case):
    got = book("bypass-sites", 65, 125, 150, curve=LINE_CURVE, **LINE)
    assert got["tables"][1][0]["node"] == 4
    rows = sorted(got["tables"][1], key=lambda row: row["node"])
    limits = ["Return temperature"] * 4 + ["Pump curve"] * 2 + ["End of the pump curve"] * 2
    assert [row["limit"] for row in rows] == limits
    for key, printed in {
        "bypass_kg_s": [3.33, 6.66, 9.99, 13.32, 15.87, 18.59, 20.26, 20.29],
        "return_mj": [635, 970, 1160, 1164, 1080, 967, 834, 658],
        "head_kpa": [130, 145, 142, 154, 160, 152, 130, 95],
        "plant_kg_s": [27.0, 30.4, 33.7, 37.0, 39.6, 42.3, 44.0, 44.0],
    }.items():
        assert [row[key] for row in rows] == approx(printed, rel=0.005)


TREE = {  # a node has the number of the trench that leads to it
    "pipes": table(
        range(1, 26),
        [0, 1, 1, 2, 4, 4, 6, 7, 10, 7, 10, 6, 14, 2, 14, 20, 19, 19, 20, 21, 15, 21, 15, 23, 23],
        figures_in(
            "7850 13734 380 2120 230 3181 952 460 460 970 308 460 70 3181 4240 460 460 450 640 "
            "3180 4240 693 970 380 693"
        ),
        [1.11] * 25,
        figures_in(
            "21 25 185 10 150 9 16 125 94 31 94 141 144 16 20 112 94 94 18 3 9 115 34 90 90"
        ),
        figures_in("0 0 2.5 0 4.2 0 0 3 3 0 3 4.4 1.2 0 0 3.4 3 3 0 0 0 4.1 0 2.8 3"),
        [0] * 25,
    ),
    "max_return_c": 130,
    "curve": "40.6 206; 43.4 197; 45.3 189; 46.2 183; 46.5 181; 46.9 177; 48.2 163",
}


def shares_of(got):
    return [got["tables"][0][pipe - 1]["bypass_percent"] for pipe in (6, 4, 15, 14, 2, 1)]


@case("tree-bypass-variants")
def test_two_bypasses(case):
    for sites, printed in (
        ({"first": 15}, [1944, 43.4, 197]),
        ({"first": 2}, [1605, 48.2, 163]),
        ({"first": 15, "second": 2, "second_percent": 100 / 3}, [1993, 45.3, 189]),
        ({"first": 15, "second": 2, "second_percent": 50}, [1971, 46.2, 183]),
        ({"first": 15, "second": 2, "second_percent": 200 / 3}, [1909, 46.9, 177]),
        ({"first": 6, "second": 15}, [2423, 46.5, 181]),
    ):
        got = book("bypass-sites", 60, 130, 150, **TREE, **sites)
        figures = [got["results"][key] for key in ("return_mj", "plant_kg_s", "head_kpa")]
        assert figures == approx(printed, rel=0.01)
    assert shares_of(got) == approx([45, 38.4, 30, 28.7, 33.5, 32.1], rel=0.01)
    assert got["tables"][0][2]["surplus_kpa"] == approx(41, rel=0.01)


@case("tree-bypass-part-charge")
def test_part_charge(case):
    got = book("bypass-sites", 60, 130, 60 + 70 / 0.85, first=6, second=15, **TREE)
    assert shares_of(got) == approx([34.5, 28.7, 21.5, 20.5, 24.5, 23.4], rel=0.015)


@case("plant-heat-exchanger")
def test_feeding_exchanger(case):
    """The printed kA were read from a chart, and are up to 5 % off."""
    given = {"load_kw": 11936, "output_kw": 12800, "primary_c": 165, "primary_flow_kg_s": 47}
    got = book("charging-plant", 60, 130, 150, bypassed_kg_s=46.5, **given)
    assert column(got, "ka_kw_k") == approx([301.61, 367.85, 834.09, 778.97], rel=0.005)
    assert column(got, "primary_kg_s") == approx([28.143, 30.941, 47, 45.489], rel=0.005)
    assert column(got, "primary_outlet_c") == approx([64.018, 66.501, 100.16, 102.53], rel=0.005)
    without = book("charging-plant", 60, 130, 150, **given)
    assert column(without, "ka_kw_k")[2:] == approx([501.04, 439.79], rel=0.005)


@case("plant-mixing")
def test_feeding_mixer(case):
    given = {"load_kw": 8467.2, "output_kw": 1.1 * 8467.2, "primary_c": 165, "feed": "mixing"}
    for more, primary, admixed in (
        ({}, [20.2, 22.2, 22.2, 20.2], [13.4, 11.4, 3.9, 3.5]),
        ({"bypassed_kg_s": 33.6}, [20.2, 22.2, 27.4, 26.9], [13.4, 11.4, 6.2, 6.7]),
    ):
        got = book("charging-plant", 65, 125, 150, **given, **more)
        assert column(got, "primary_kg_s") == approx(primary, rel=0.02)
        assert column(got, "admixed_kg_s") == approx(admixed, rel=0.02)


def stepped(**given):
    times = {} if "arrivals" in given else {"dead_min": 2, "spread_min": 20}
    return book("step-and-ramp", 70, 130, 150, load_kw=45000, **times, **given)


@case("step-linear")
def test_step(case):
    got = stepped()
    feed_kw = np.interp(range(2, 23, 2), column(got, "time_min"), column(got, "kw"))
    assert feed_kw == approx(range(60000, 44999, -1500), rel=0.001)
    assert got["results"]["stored_mj"] == approx(10800, rel=0.001)


@case("step-tabulated")
def test_step_with_arrivals(case):
    reached = [0, 28, 44.7, 56.7, 66, 72.7, 78.7, 84.7, 90, 94.7, 100]
    got = stepped(arrivals=table(range(2, 23, 2), reached))
    printed = [60, 55.8, 53.3, 51.5, 50.1, 49.1, 48.2, 47.3, 46.5, 45.8, 45]
    assert np.array(column(got, "kw")[1:]) / 1000 == approx(printed, rel=0.002)
    assert got["results"]["stored_mj"] == approx(7812, rel=0.002)


@case("ramp-given-power")
def test_ramp_time(case):
    """A whole number of stages leaves the source with 46.45 of the 46.5 MW."""
    assert 60 * stepped(output_kw=46450)["results"]["ramp_min"] == approx(7432, rel=0.01)
    assert stepped(output_kw=46500)["results"]["ramp_min"] == approx(10800 / 1.5 / 60)


@case("ramp-given-time")
def test_ramp_output(case):
    """A whole number of stages leaves the source with 3.76 of the 4 hours."""
    assert stepped(ramp_min=13536 / 60)["results"]["ramp_kw"] == approx(45800, rel=1e-4)
    assert stepped(ramp_min=240)["results"]["ramp_kw"] == approx(45800, rel=0.002)


def storing(name, heating_mw, line_mj_k, **given):
    water = {"water_kg": 2 * line_mj_k / 4.2e-3, "wall_factor": 1}
    return book(name, 60, 130, given.pop("cap", 150), heating_kw=1e3 * heating_mw, **water, **given)


def morning(line_mj_k, step_s, feed_mw, tap_mj, **given):
    steps = table(np.broadcast_to(feed_mw, len(tap_mj)) * 1e3, tap_mj)
    return storing("storage-steps", 20, line_mj_k, step_min=step_s / 60, steps=steps, **given)


@case("morning-full-loop")
def test_morning(case):
    got = morning(214, 3300, [21, 21, 21, 21, 20.25, 20.5], [90, 3960, 5978, 2682, 1650, 1650])
    for key, printed in {
        "supply_c": [145.1, 147.1, 136.3, 135.4, 130.2, 130.2],
        "return_c": [59.9, 54.8, 53.1, 56.9, 58.2, 58.2],
        "mass_flow_kg_s": [55.9, 54.6, 62.4, 63.2, 67.8, 67.8],
    }.items():
        assert column(got, key) == approx(printed, rel=0.002)


TAP_MJ = [0, 30, 863, 2025, 3090, 2738, 2025, 1313, 786, 750, 750]
LAG_K = 0.103 * 7.2 + 0.05
"""The source cools the return by the spread of the step before. That is off by the hot water's
share, up to 10.3 %, of the supply's change in a step, up to 7.2 K. It prints tenths."""


@case("morning-half-loop")
def test_morning_in_shorter_steps(case):
    got = morning(214, 1500, [21] * 8 + [20.32, 20.51, 20.5], TAP_MJ, cap=160)
    supply_c = [137, 144, 149.3, 150.4, 146.3, 139.1, 134.1, 132.8, 130.1, 130, 130]
    return_c = [60, 59.9, 57.6, 54, 50.7, 52.1, 54.7, 56.8, 58.1, 58.2, 58.3]
    assert column(got, "supply_c") == approx(supply_c, abs=LAG_K)
    assert column(got, "return_c") == approx(return_c, abs=LAG_K)


@case("morning-minimum-feed")
def test_smallest_feed(case):
    for lead, feed_mw, printed in (
        (1, 20.8, "135 140 145 148.7 148.8 144.1 136.2 130.3 127.7 128.1 130"),
        (2, 20.8, "135 140 145 150 150 150 145.3 137.4 131.4 128.9 129.3 131.1"),
        (1, 20.85, "135.3 140.6 145.9 150 150 145.6 138.1 132.4 130.2 130.9 133"),
    ):
        got = morning(240, 1500, feed_mw, [0] * lead + TAP_MJ[:-1])
        assert column(got, "supply_c") == approx(figures_in(printed), abs=LAG_K)
        assert got["remarks"] == ["The supply falls below the usual one."] * (feed_mw == 20.8)
    assert got["results"]["smallest_kw"] == approx(20850, rel=0.002)


EVENING_MJ = [439, 503, 795, 1200, 1785, 2460, 3090, 3615, 3930]
EVENING_MJ += EVENING_MJ[::-1]
FLOW_PERCENT = [77.778, 80, 82.5, 85, 87.5, 90, 92.5, 95, 97.5, 100]
BYPASSED = np.array(
    [
        [321, 335, 382, 448, 289, 302],
        [296, 309, 355, 420, 265, 276],
        [267, 279, 324, 386, 236, 247],
        [236, 248, 290, 349, 207, 217],
        [202, 213, 252, 307, 176, 185],
        [167, 176, 212, 261, 143, 151],
        [130, 137, 167, 209, 110, 116],
        [89, 94, 117, 148, 74, 79],
        [46, 49, 62, 79, 38, 40],
        [0] * 6,
    ]
) @ [18.3, 32.0, 4.9, 7.4, 7.4, 9.9]
SCHEDULE_MW = "12.39 12.68 12.97 13.25 13.54 13.83 14.12" + " 14.26" * 6
SCHEDULE_MW += " 14.07 13.68 13.29 12.91 12.52 12.3"


@pytest.mark.parametrize(
    ("feed_mw", "tap_mj", "start_c", "supply_c"),
    [
        pytest.param(
            "13",
            [439] * 6 + EVENING_MJ[:8],
            60,
            "134.02 137.32 140.81 144.46 148.24 150 150 150 150 150 149.24 145.62 139.28 131.43",
            id="evening-13-mw",
        ),
        pytest.param(
            "14.25",
            EVENING_MJ[:14],
            60,
            "140.06 150 150 150 150 150 150 147.53 143.1 138.18 134.16 131.87 131.69 133.9",
            id="evening-14-25-mw",
        ),
        pytest.param(
            SCHEDULE_MW,
            [439, *EVENING_MJ],
            57.9,
            "130.4 132.02 134.95 138.79 142.86 146.59 149.14 149.46 147.05 142.68 137.84 133.9 "
            "131.67 130.74 130.43 130.72 131.2 131.29 131.15",
            id="evening-full-schedule",
        ),
    ],
)
def test_evening(feed_mw, tap_mj, start_c, supply_c):
    """The printed tables zigzag with the source's lagged scheme. These supplies are those of an
    independent calculation of the implicit one, which no source confirms."""
    feed_kw = np.broadcast_to(figures_in(feed_mw), len(tap_mj)) * 1e3
    given = {"steps": table(feed_kw, tap_mj), "bypassed": table(FLOW_PERCENT, BYPASSED / 1205)}
    got = storing("storage-steps", 11.936, 120.5, step_min=20, start_return_c=start_c, **given)
    assert column(got, "supply_c") == approx(figures_in(supply_c), abs=0.03)
    if feed_mw == "14.25":
        assert got["results"]["smallest_kw"] == approx(14186, rel=2e-4)


@case("peak-triangle")
def test_triangle(case):
    for output_kw, above, usable in ((20500, 7770, 4680), (21000, 3975, 4560), (21500, 1440, 4440)):
        got = storing("peak-shaving", 20, 240, course="20 0; 90 2250; 183 500", output_kw=output_kw)
        figures = [got["results"][key] for key in ("above_mj", "usable_mj", "smallest_kw")]
        assert figures == approx([above, usable, 20900], rel=0.015)
        assert bool(got["remarks"]) == (output_kw < 20900)


@case("peak-gaussian")
def test_bell(case):
    bell = {"peak_kw": 3330.7, "steepness_per_h": 0.5952}
    for usable_mj, cut, smallest_kw in ((2000, 18, 14670), (4833, 30.5, 14260)):
        got = storing("peak-shaving", 11.936, usable_mj / 20, cools_return="no", **bell)["results"]
        assert got["peak_cut_percent"] == approx(cut, rel=0.05)
        assert got["smallest_kw"] == approx(smallest_kw, rel=0.002)
    for return_mj, released in ((0, [-193, -410, -603]), (2423, [2428, 2411, 2416])):
        runs = [
            storing("peak-shaving", 11.936, 120.5, return_mj=return_mj, output_kw=kw, **bell)
            for kw in (12936, 13936, 14936)
        ]
        assert [run["results"]["usable_mj"] - 2410 for run in runs] == approx(released, rel=0.05)


@case("peak-model-districts")
def test_districts(case):
    """The source counts the water of both lines as the supply's, which doubles its store."""
    for dwellings, water_kg, wall, steepness, peak_kw, store_mj, cuts in (
        (1000, 18e3, 1.15, 0.67, 1548, 869.4, [3.4142, 5.355]),
        (2000, 50e3, 1.14, 0.6, 2928, 2394, [3.8787, 6.0675]),
        (5000, 180e3, 1.12, 0.56, 6805, 8467.2, [4.5851, 7.1395]),
        (10000, 480e3, 1.1, 0.54, 12880, 22176, [5.2717, 8.1665]),
    ):
        given = {"heating_kw": 6.6 * dwellings, "water_kg": water_kg, "wall_factor": wall}
        given |= {"peak_kw": peak_kw, "steepness_per_h": steepness, "cools_return": "no"}
        got = [book("peak-shaving", 60, 130, 150, return_mj=mj, **given) for mj in (0, store_mj)]
        assert got[0]["results"]["supply_mj"] == approx(store_mj, rel=0.01)
        assert [one["results"]["total_cut_percent"] for one in got] == approx(cuts, rel=0.01)


@case("charge-and-recharge-time")
def test_charging_times(case):
    """The course runs through the middles of the source's steps of 20 minutes, and through its
    2.32 MW at 18:00 and 20:00."""
    loads_kw = [heat / 1.2 for heat in EVENING_MJ]
    points = sorted([*zip(range(10, 360, 20), loads_kw, strict=True), (120, 2324), (240, 2324)])
    given = {"course": table(*zip(*points, strict=True)), "return_mj": 2423, "output_kw": 14260}
    got = storing("peak-shaving", 11.936, 120.5, **given)["results"]
    assert (got["return_start_mj"], got["return_end_mj"]) == approx((776, -1639), rel=0.025)
    assert got["peak_min"] == approx(120, abs=0.1)
    assert (60 * got["charge_min"], 60 * got["recharge_min"]) == approx((8157, 6060), rel=0.025)
