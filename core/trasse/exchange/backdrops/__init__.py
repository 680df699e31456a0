"""Files as backdrops. Each library is imported when it is first needed."""

from dataclasses import replace
from pathlib import Path

from trasse.exchange.backdrops.systems import check_true, converted_backdrop, middle_of
from trasse.exchange.layers import read_layers
from trasse.model import coordinates
from trasse.model.backdrop import Backdrop
from trasse.model.elements import FARTHEST_M
from trasse.model.errors import InputError, Progress, no_progress
from trasse.model.files import read_bytes
from trasse.model.project import Project
from trasse.model.text import as_name, tr

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".tif", ".tiff", ".pdf")
DRAWING_SUFFIXES = (".dxf", ".gpkg", ".shp", ".geojson", ".json")


def with_backdrops(
    project: Project, path: Path, page: int = 1, progress: Progress = no_progress
) -> Project:
    """The project with the file's backdrops on top of its own, in its coordinate system. A project
    without one takes that of the file. `page` counts for a PDF. Raises InputError."""
    for backdrop, source in _read(path, page, progress):
        try:
            project = _added(project, backdrop, source)
        except InputError as error:
            raise InputError(f"{path.name}: {error}.") from None
    return project


def _added(project: Project, backdrop: Backdrop, source: str) -> Project:
    corners = backdrop.corners()
    if backdrop.to_scale and abs(corners).max() > FARTHEST_M:
        raise InputError(tr("it reaches beyond {most:,.0f} km", most=FARTHEST_M / 1000))
    if source:
        target = project.settings.crs or coordinates.metric_system(source, middle_of(corners))
        check_true(target, middle_of(coordinates.converted(corners, source, target)))
        backdrop = converted_backdrop(backdrop, source, target)
        project = project.with_settings(crs=target)
    return replace(project, backdrops=(*project.backdrops, backdrop))


def _read(path: Path, page: int, progress: Progress) -> list[tuple[Backdrop, str]]:
    """Each with the system that it is in, if the file names one."""
    suffix, name = path.suffix.casefold(), _name(path.stem)
    if suffix not in (known := PICTURE_SUFFIXES + DRAWING_SUFFIXES):
        text = tr("{path}: a backdrop's name ends in {all}.", path=path, all=", ".join(known))
        raise InputError(text)
    read_bytes(path, 1)
    if suffix == ".pdf":
        from trasse.exchange.backdrops.pdf import read_page

        found = [(read_page(path, name, page), "")]
    elif suffix in PICTURE_SUFFIXES:
        from trasse.exchange.backdrops.pictures import read_picture

        found = [read_picture(path, name, progress)]
    elif suffix == ".dxf":
        from trasse.exchange.backdrops.cad import read_drawing

        found = [(read_drawing(path, name, progress), "")]
    else:
        found = [
            (Backdrop.of_shapes(_name(layer.name), layer.shapes), layer.crs)
            for layer in read_layers(path)
            if layer.shapes is not None
        ]
    if found := [one for one in found if len(one[0].corners())]:
        return found
    raise InputError(tr("{file} holds nothing that can be shown.", file=path.name))


def _name(text: str) -> str:
    return as_name(text) or tr("Backdrop")
