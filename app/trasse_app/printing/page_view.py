"""Pages on the screen, one below the other. Only those in view are painted."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea

from trasse.model.text import tr
from trasse_app import theme
from trasse_app.printing.output import Leaf

_GAP_PX = 14
_STEP = 1.3
_MOST_PX = 6000
"""The longer side of a page at the closest zoom."""


class PageView(QAbstractScrollArea):
    """At a zoom of 1 the widest page fills the view's width; a single landscape one fits whole."""

    moved = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Preview"))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.leaves: Sequence[Leaf] = ()
        self._zoom, self._scale, self._tops = 1.0, 1.0, [_GAP_PX]
        self._pictures: dict[int, QImage] = {}

    @property
    def page(self) -> int:
        """From zero: the one in the upper part of the view, or the last."""
        bar = self.verticalScrollBar()
        is_at_end = 0 < bar.maximum() == bar.value()
        return self._page_at(bar.value() + bar.pageStep() // (1 if is_at_end else 3))

    def show_leaves(self, leaves: Sequence[Leaf]) -> None:
        self.leaves = leaves
        self._arrange()

    def zoom(self, steps: float) -> None:
        bars = (self.horizontalScrollBar(), self.verticalScrollBar())
        middles = [
            (bar.value() + bar.pageStep() / 2) / (bar.maximum() + bar.pageStep()) for bar in bars
        ]
        most = _MOST_PX / 1.5 / max(self.viewport().width(), 1)
        self._zoom = max(0.25, min(self._zoom * _STEP**steps, max(most, 1.0)))
        self._arrange()
        for bar, middle in zip(bars, middles, strict=True):
            bar.setValue(round(middle * (bar.maximum() + bar.pageStep()) - bar.pageStep() / 2))

    def _page_at(self, y: int) -> int:
        return max(0, min(bisect_right(self._tops, y), len(self.leaves)) - 1)

    def _size(self, leaf: Leaf) -> QSize:
        return QSize(round(leaf.width * self._scale), round(leaf.height * self._scale))

    def _arrange(self) -> None:
        view, widest = self.viewport().size(), max((leaf.width for leaf in self.leaves), default=1)
        room = self.maximumViewportSize() - QSize(2 * _GAP_PX, 2 * _GAP_PX)
        fitting = room.width() / widest
        if len(self.leaves) == 1 and widest > self.leaves[0].height:
            fitting = min(fitting, room.height() / self.leaves[0].height)
        self._scale, self._pictures = max(self._zoom * fitting, 0.01), {}
        heights = (self._size(leaf).height() + _GAP_PX for leaf in self.leaves)
        self._tops = list(accumulate(heights, initial=_GAP_PX))
        for bar, whole, shown in (
            (self.horizontalScrollBar(), round(widest * self._scale) + 2 * _GAP_PX, view.width()),
            (self.verticalScrollBar(), self._tops[-1], view.height()),
        ):
            bar.setRange(0, max(0, whole - shown))
            bar.setPageStep(max(shown, 1))
            bar.setSingleStep(40)
        self.scrollContentsBy(0, 0)

    def _picture(self, page: int) -> QImage:
        ratio, leaf = self.devicePixelRatioF(), self.leaves[page]
        picture = QImage(self._size(leaf) * ratio, QImage.Format.Format_ARGB32_Premultiplied)
        picture.fill(Qt.GlobalColor.white)
        with QPainter(picture) as painter:
            leaf.paint_with(painter, self._scale * ratio)
        picture.setDevicePixelRatio(ratio)
        return picture

    def paintEvent(self, _event: QPaintEvent) -> None:
        view, across = self.viewport(), self.horizontalScrollBar()
        top = self.verticalScrollBar().value()
        shown = range(self._page_at(top), self._page_at(top + view.height()) + bool(self.leaves))
        known = self._pictures
        self._pictures = {n: known[n] if n in known else self._picture(n) for n in shown}
        with QPainter(view) as painter:
            painter.fillRect(view.rect(), QColor(theme.current().line))
            for page, picture in self._pictures.items():
                spare = view.width() + across.maximum() - self._size(self.leaves[page]).width()
                corner = QPoint(spare // 2 - across.value(), self._tops[page] - top)
                painter.drawImage(corner, picture)

    def scrollContentsBy(self, _dx: int, _dy: int) -> None:
        self.viewport().update()
        self.moved.emit()

    def resizeEvent(self, _event: QResizeEvent) -> None:
        self._arrange()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(event.angleDelta().y() / 120)
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() in (Qt.Key.Key_Home, Qt.Key.Key_End):
            bar.setValue(0 if event.key() == Qt.Key.Key_Home else bar.maximum())
        else:
            super().keyPressEvent(event)
