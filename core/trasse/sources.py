"""Where projects come from and go to: project files, network tables and the examples."""

import os
from importlib.resources import files
from pathlib import Path

from trasse.exchange.layout import ALL_FILES
from trasse.exchange.table_import import project_from_texts, read_tables
from trasse.model.errors import InputError
from trasse.model.files import read_failure
from trasse.model.project import Project
from trasse.model.text import tr

PROJECT_SUFFIX = ".trasse"
EXAMPLE_PREFIX = "example:"
EXAMPLES = ("estate", "hillside", "town", "zones")

Source = str | os.PathLike[str]


def is_project_file(source: Source) -> bool:
    path = Path(source)
    is_other = os.fspath(source).startswith(EXAMPLE_PREFIX) or path.suffix.casefold() == ".csv"
    return not (is_other or os.path.isdir(path))  # noqa: PTH112 (Path.is_dir raises on long names)


def load(source: Source) -> Project:
    """Open a project file, a folder of network tables (or one table of it), or `example:NAME`.

    Raises InputError, with every fault and its place.
    """
    text, path = os.fspath(source), Path(source)
    if text.startswith(EXAMPLE_PREFIX):
        return _example(text.removeprefix(EXAMPLE_PREFIX))
    if is_project_file(source):
        from trasse.storage.project_file import read_project  # SQLAlchemy is slow to import

        return read_project(path)
    if not path.is_dir() and not (path.exists() and path.name.casefold() in ALL_FILES):
        raise InputError(
            tr(
                "{path} is none of the network tables {files}.",
                path=path,
                files=", ".join(ALL_FILES),
            )
        )
    folder = path if path.is_dir() else path.parent
    try:
        tables = sorted(folder.iterdir())
    except OSError as error:
        raise read_failure(path, error) from None
    return read_tables(tables, folder.resolve().name)


def save(project: Project, path: Source) -> None:
    """Write a project file in one step. Raises InputError, and leaves an old file whole."""
    from trasse.storage.project_file import write_project

    write_project(project, Path(path))


def _example(name: str) -> Project:
    if name not in EXAMPLES:
        raise InputError(
            tr(
                "There is no example “{name}”. Choose from: {all}.",
                name=name,
                all=", ".join(EXAMPLES),
            )
        )
    folder = files("trasse_resources") / "examples" / name
    return project_from_texts({t.name: t.read_text(encoding="utf-8") for t in folder.iterdir()})
