"""The files and columns of a folder of network tables."""

from trasse.model.project import ROW_CLASS, SETUPS
from trasse.model.refs import Kind

FILE_OF = {
    Kind.NODE: "nodes.csv",
    Kind.TRENCH: "pipes.csv",
    Kind.CONSUMER: "consumers.csv",
    Kind.PLANT: "plants.csv",
    Kind.VALVE: "valves.csv",
    Kind.BOOSTER: "boosters.csv",
    Kind.BYPASS: "bypasses.csv",
    Kind.SUBSTATION: "substations.csv",
}
REQUIRED_FILES = tuple(FILE_OF.values())[:4]
OWN_FILES = {name: f"own_{name}.csv" for name in ROW_CLASS}
PUMPS, SIZE_REASONS, CALCULATIONS = "pumps.csv", "size_reasons.csv", "calculations.csv"
SETUP_FILES = {name: f"{name}.csv" for name in SETUPS}
PIPE_TYPES, FITTINGS, CONSUMER_TYPES = "pipe_types.csv", "fittings.csv", "consumer_types.csv"
LIMITS, MAINTENANCE, READINGS = "consumer_limits.csv", "maintenance.csv", "readings.csv"
CASES, OVERRIDES, ROUTES = "load_cases.csv", "load_case_overrides.csv", "routes.csv"
PRICES, VARIANTS, VARIANT_FOLDER = "prices.csv", "variants.csv", "folder"
LAYINGS, SERIES = "layings.csv", "time_series.csv"
ALL_FILES = (
    *FILE_OF.values(),
    PIPE_TYPES,
    FITTINGS,
    PUMPS,
    SIZE_REASONS,
    LAYINGS,
    CONSUMER_TYPES,
    CALCULATIONS,
    LIMITS,
    MAINTENANCE,
    READINGS,
    CASES,
    OVERRIDES,
    ROUTES,
    PRICES,
    SERIES,
    VARIANTS,
    *SETUP_FILES.values(),
    *OWN_FILES.values(),
)

TRENCH_EXTRAS = ("series", "size", "bend_points", "automatic")
"""Further columns of pipes.csv. `automatic` lists what was not typed, as COLUMN=VALUE."""
