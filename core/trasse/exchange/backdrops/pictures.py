"""PNG, JPEG and TIFF pictures, placed by a world file or as GeoTIFF if they can be."""

import html
import math
import re
from dataclasses import replace
from pathlib import Path

import numpy as np
from rasterio import Affine, warp

from trasse.exchange.backdrops import pixels
from trasse.exchange.sheets import decode
from trasse.model import coordinates
from trasse.model.backdrop import Backdrop, BackdropKind, placed
from trasse.model.errors import InputError, Progress
from trasse.model.files import read_bytes
from trasse.model.numbers import parse_number
from trasse.model.text import tr
from trasse.physics.arrays import Floats

_FIRST_OPACITY = 0.7
_GUESSED_M_PER_PIXEL = 0.1
_EXIF_TURNS = {"3": -1, "6": -1j, "8": 1j}


def loose_picture(name: str, data: bytes, width: int, height: int) -> Backdrop:
    """One whose place and scale are not known."""
    picture = Backdrop(name, BackdropKind.PICTURE, data, opacity=_FIRST_OPACITY, to_scale=False)
    return picture.placed_at(np.diag([width, -height, 0]) * _GUESSED_M_PER_PIXEL)


def read_picture(path: Path, name: str, progress: Progress) -> tuple[Backdrop, str]:
    """With its coordinate system, if that is known."""
    with pixels.opened(path, path.name) as picture:
        step = math.ceil(pixels.shrinkage(picture.width, picture.height))
        if step > min(picture.shape):
            raise InputError(tr("{file} is too narrow to be shown.", file=path.name))
        kept = pixels.decoded(picture, step, progress)  # which also shows that the file is whole
        is_fit = step == 1 and picture.driver != "GTiff" and picture.dtypes[0] == "uint8"
        data = read_bytes(path) if is_fit else pixels.encoded(kept)
        own = None if picture.transform.is_identity else np.reshape(picture.transform, (3, 3))
        system = picture.crs.to_wkt() if picture.crs else ""
        turn = _EXIF_TURNS.get(picture.tags().get("EXIF_Orientation", ""), 1)
    height, width = (step * count for count in kept.shape[1:])
    backdrop = loose_picture(name, data, width, height)
    if (by_pixel := _world_file(path) if own is None else own) is None:
        return backdrop.moved((0, 0), (0, 0), turn), ""
    backdrop = replace(backdrop, to_scale=True).placed_at(by_pixel @ np.diag([width, height, 1]))
    system = system or _system_beside(path)
    is_tiny = np.abs(by_pixel[:2, :2]).max() < 1e-3
    if not system and is_tiny and (np.abs(backdrop.corners()) <= (180, 90)).all():
        system = coordinates.DEGREES
    return backdrop, system if coordinates.is_on_earth(system) else ""


def _beside(path: Path, *suffixes: str) -> Path | None:
    spellings = (s for suffix in suffixes for s in (suffix, suffix.lower(), suffix.upper()))
    return next((p for p in map(path.with_suffix, spellings) if p.is_file()), None)


def _world_file(path: Path) -> Floats | None:
    """The placement of the pixels. The file itself gives the middle of the first."""
    suffix = path.suffix
    if (file := _beside(path, f"{suffix[:2]}{suffix[-1]}w", f"{suffix}w", ".wld")) is None:
        return None
    words = decode(read_bytes(file, 4096), file.name).replace("\x1a", " ").split()
    try:
        numbers = [parse_number(word) for word in words]
    except InputError as error:
        raise InputError(f"{file.name}: {error}.") from None
    if len(numbers) == 6 and max(map(abs, numbers)) < 1e9:
        a, d, b, e, x, y = numbers
        if a * e != b * d:
            return np.array([(a, b, x - (a + b) / 2), (d, e, y - (d + e) / 2), (0, 0, 1)])
    raise InputError(
        tr("{file} must hold six numbers: a pixel's size, its turn and its place.", file=file.name)
    )


def _system_beside(path: Path) -> str:
    if (file := _beside(path, ".prj", f"{path.suffix}.aux.xml")) is None:
        return ""
    text = decode(read_bytes(file), file.name).strip()
    if file.suffix.casefold() == ".xml":
        found = re.search(r"<SRS[^>]*>([^<]*)<", text)
        text = html.unescape(found[1]) if found else ""
    try:
        return text and coordinates.short_name(text)
    except InputError as error:
        raise InputError(f"{file.name}: {error}.") from None


def converted_picture(backdrop: Backdrop, source: str, target: str) -> Backdrop:
    """It is only placed anew if that is right to half a pixel, and else resampled."""
    grid = np.mgrid[0:1:9j, 0:1:9j].reshape(2, -1).T
    true = coordinates.converted(placed(backdrop.placement, grid), source, target)
    fitted = np.linalg.lstsq(np.column_stack((grid, np.ones(len(grid)))), true)[0].T
    with pixels.opened(backdrop.data, backdrop.name) as picture:
        width, height = picture.width, picture.height
        pixel_m = math.sqrt(abs(np.linalg.det(fitted[:, :2])) / (width * height))
        if not pixel_m or np.hypot(*(placed(fitted, grid) - true).T).max() <= pixel_m / 2:
            return backdrop.placed_at(fitted)
        before = pixels.decoded(picture)
    low, high = true.min(axis=0), true.max(axis=0)
    pixel_m *= max(pixels.shrinkage(*(high - low) / pixel_m), 1)
    columns, rows = np.ceil((high - low) / pixel_m).astype(int).tolist()
    by_pixel = Affine(pixel_m, 0, low[0], 0, -pixel_m, high[1])
    after = np.zeros((4, rows, columns), np.uint8)
    warp.reproject(
        before,
        after,
        src_transform=Affine(*(backdrop.placement[:2] / (width, height, 1)).ravel()),
        src_crs=coordinates.system(source).to_wkt(),
        dst_transform=by_pixel,
        dst_crs=coordinates.system(target).to_wkt(),
        resampling=warp.Resampling.bilinear,
    )
    placement = np.reshape(by_pixel, (3, 3)) * (columns, rows, 1)
    return replace(backdrop, data=pixels.encoded(after)).placed_at(placement)
