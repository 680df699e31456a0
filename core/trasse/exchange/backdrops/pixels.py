"""Pixels in and out of GDAL, as four bands: red, green, blue and opacity."""

import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from numpy.typing import NDArray
from rasterio.enums import ColorInterp
from rasterio.io import MemoryFile

from trasse.model.errors import InputError, Progress, no_progress
from trasse.model.files import read_bytes
from trasse.model.text import tr

Pixels = NDArray[np.uint8]

MOST_PIXELS = 400_000_000
KEPT_PIXELS, KEPT_SIDE = 36_000_000, 16_000
_STRIP_PIXELS = 2_000_000
_DRIVERS = {b"\x89P": "PNG", b"\xff\xd8": "JPEG", b"II": "GTiff", b"MM": "GTiff"}


@contextmanager
def _gdal() -> Iterator[None]:
    """GDAL goes by content, and some of its formats read other files or addresses. So it gets the
    driver named, and sees nothing beside the file."""
    with (
        warnings.catch_warnings(action="ignore"),
        rasterio.Env(
            GDAL_DISABLE_READDIR_ON_OPEN="EMPTY_DIR",
            GDAL_PAM_ENABLED="NO",
            GDAL_PNG_WHOLE_IMAGE_OPTIM="NO",  # which takes a file that is cut short
        ),
    ):
        yield


@contextmanager
def opened(source: Path | bytes, name: str) -> Iterator[Any]:
    driver = _DRIVERS.get(read_bytes(source, 2) if isinstance(source, Path) else source[:2])
    if driver is None:
        raise InputError(tr("{file} is no PNG, JPEG or TIFF picture.", file=name))
    try:
        with _gdal(), MemoryFile(source if isinstance(source, bytes) else None) as memory:
            path = source.resolve() if isinstance(source, Path) else memory.name
            with rasterio.open(path, driver=driver) as picture:
                if picture.width * picture.height > MOST_PIXELS or max(picture.shape) > 200_000:
                    text = tr(
                        "{file} has {width:,} × {height:,} pixels, and the limit is {most} "
                        "million. Cut out the part that you need.",
                        file=name,
                        width=picture.width,
                        height=picture.height,
                        most=MOST_PIXELS // 10**6,
                    )
                    raise InputError(text)
                yield picture
    except rasterio.errors.RasterioError as error:
        cause = str(error.__cause__ or error).split(" (this error")[0].rstrip(".")
        raise InputError(tr("{file} cannot be read: {why}.", file=name, why=cause)) from None


def shrinkage(width: float, height: float) -> float:
    """By how much each side is longer than can be kept."""
    return max(math.sqrt(width * height / KEPT_PIXELS), max(width, height) / KEPT_SIDE)


def decoded(picture: Any, step: int = 1, progress: Progress = no_progress) -> Pixels:
    """Each square of `step` pixels becomes one; what is left over at the edges is dropped. Values
    of more than 8 bits are stretched from the lowest to the highest."""
    width, height = picture.width // step, picture.height // step
    rows = max(_STRIP_PIXELS // (width * step * step), 1)
    windows = [
        ((top * step, min(top + rows, height) * step), (0, width * step))
        for top in range(0, height, rows)
    ]
    bands = [1, 2, 3] if picture.count >= 3 else [1]
    palette, low, high = None, 0.0, 255.0
    if picture.colorinterp[0] is ColorInterp.palette:
        palette = np.array(list(picture.colormap(1).values()), np.uint8).T
    elif picture.dtypes[0] != "uint8" or "NBITS" in picture.tags(1, "IMAGE_STRUCTURE"):
        strips = (picture.read(bands, window=window, masked=True) for window in windows)
        values = (np.ma.masked_invalid(strip).compressed() for strip in strips)
        ends = [float(end) for some in values if len(some) for end in (some.min(), some.max())]
        low, high = min(ends, default=0.0), max(ends, default=0.0)
    parts: list[Pixels] = []
    for window in windows:
        progress(len(parts) / len(windows))
        strip = picture.read(bands, window=window)
        full = np.empty((4, *strip.shape[1:]), np.uint8)
        if palette is not None:
            full[:] = palette.take(strip[0], axis=1, mode="clip")
        else:
            if (low, high) != (0, 255):
                strip = np.nan_to_num((strip - low) * (255 / (high - low or 1))).clip(0, 255)
            full[:3], full[3] = strip, picture.dataset_mask(window=window)
        squares = (full[:, i::step, j::step] for i in range(step) for j in range(step))
        total = sum(squares, np.zeros(1, np.uint16))
        parts.append((total // step**2).astype(np.uint8))
    return np.concatenate(parts, axis=1)


def encoded(pixels: Pixels) -> bytes:
    """A photograph as JPEG, and a plan or what has clear parts as PNG."""
    is_opaque = len(pixels) == 3 or pixels[3].min() == 255
    sample = pixels[1, ::16]
    is_photograph = is_opaque and 2 * np.count_nonzero(np.diff(sample)) > sample.size
    options = {"driver": "JPEG", "quality": 90} if is_photograph else {"driver": "PNG", "zlevel": 3}
    bands = pixels[:3] if is_opaque else pixels
    count, height, width = bands.shape
    with _gdal(), MemoryFile() as memory:
        with memory.open(width=width, height=height, count=count, dtype="uint8", **options) as file:
            file.write(bands)
        return bytes(memory.read())
