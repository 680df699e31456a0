"""The map's window on the world. Pixels are computed from differences in double precision, so a
network far from the origin looks the same as one near it."""

from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPointF

from trasse.design.chart import round_step
from trasse.model.backdrop import box_corners
from trasse.model.elements import FARTHEST_M, Point
from trasse.physics.arrays import Floats

SCALE_RANGE_PX_M = (1e-5, 400.0)
_GRID_PX = 14
_FIT_MARGIN_PX = 48


@dataclass(frozen=True)
class Camera:
    """`x_m` and `y_m` lie at the middle of a view of `width` by `height` pixels; north is up."""

    x_m: float = 0.0
    y_m: float = 0.0
    scale_px_m: float = 3.0
    width: int = 800
    height: int = 600

    @property
    def grid_m(self) -> float:
        return round_step(_GRID_PX / self.scale_px_m)

    @property
    def view(self) -> Floats:
        """The affine map from metres to pixels, as a 3 × 3 matrix."""
        scale, zero = self.scale_px_m, self.pixel((0, 0))
        return np.array([(scale, 0, zero.x()), (0, -scale, zero.y()), (0, 0, 1)])

    def corners(self) -> Floats:
        half = np.array([self.width, self.height]) / 2 / self.scale_px_m
        middle = np.array([self.x_m, self.y_m])
        return box_corners(middle - half, middle + half)

    def sees(self, points: Floats) -> bool:
        """Whether the box around them meets the view."""
        low, _, high, _ = self.corners()
        return bool(((points <= high).any(axis=0) & (points >= low).any(axis=0)).all())

    def to_pixels(self, points: Floats) -> Floats:
        pixels = np.empty_like(points)
        pixels[..., 0] = (points[..., 0] - self.x_m) * self.scale_px_m + self.width / 2
        pixels[..., 1] = (self.y_m - points[..., 1]) * self.scale_px_m + self.height / 2
        return pixels

    def pixel(self, point: Point) -> QPointF:
        return QPointF(*self.to_pixels(np.array(point, dtype=float)).tolist())

    def point(self, pixel: QPointF) -> Point:
        return (
            self.x_m + (pixel.x() - self.width / 2) / self.scale_px_m,
            self.y_m - (pixel.y() - self.height / 2) / self.scale_px_m,
        )

    def on_grid(self, point: Point) -> Point:
        step = self.grid_m
        return (round(round(point[0] / step) * step, 6), round(round(point[1] / step) * step, 6))

    def panned(self, by: QPointF) -> "Camera":
        centre = (self.x_m - by.x() / self.scale_px_m, self.y_m + by.y() / self.scale_px_m)
        x_m, y_m = np.clip(centre, -FARTHEST_M, FARTHEST_M).tolist()
        return replace(self, x_m=x_m, y_m=y_m)

    def zoomed(self, factor: float, about: QPointF) -> "Camera":
        closer = replace(
            self, scale_px_m=float(np.clip(self.scale_px_m * factor, *SCALE_RANGE_PX_M))
        )
        return closer.panned(about - closer.pixel(self.point(about)))

    def fitted(self, points: Floats, least_extent_m: float, inset_px: float = 0) -> "Camera":
        """Show these points, and leave `inset_px` free at the left."""
        if not len(points):
            return Camera(width=self.width, height=self.height)
        low, high = points.min(axis=0), points.max(axis=0)
        room = np.maximum(np.array([self.width - inset_px, self.height]) - 2 * _FIT_MARGIN_PX, 40)
        scale = np.clip((room / np.maximum(high - low, least_extent_m)).min(), *SCALE_RANGE_PX_M)
        x_m, y_m = ((low + high) / 2).tolist()
        centred = replace(self, x_m=x_m, y_m=y_m, scale_px_m=float(scale))
        return centred.panned(QPointF(inset_px / 2, 0))
