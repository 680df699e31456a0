"""The files and columns of a folder of network tables."""

from trasse.model.refs import Kind

FILE_OF = {
    Kind.NODE: "nodes.csv",
    Kind.TRENCH: "pipes.csv",
    Kind.CONSUMER: "consumers.csv",
    Kind.PLANT: "plants.csv",
}
PIPE_TYPES, FITTINGS, SETTINGS = "pipe_types.csv", "fittings.csv", "settings.csv"
ALL_FILES = (*FILE_OF.values(), PIPE_TYPES, FITTINGS, SETTINGS)

TRENCH_EXTRAS = ("series", "size", "bend_points", "automatic")
"""Further columns of pipes.csv. `automatic` lists the columns whose values were not typed."""
