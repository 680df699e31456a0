"""A chart of meters, whose points can be clicked."""

from collections.abc import Callable, Collection
from typing import Any

import numpy as np
from PySide6.QtCore import QPointF, Signal
from PySide6.QtWidgets import QSizePolicy

from trasse.design.chart import Chart
from trasse.design.readings.charts import Points
from trasse.design.readings.comparison import Comparison
from trasse.model.refs import Ref
from trasse_app.plots.chart_view import ChartView

_REACH_PX = 10


class Scatter(ChartView):
    chosen = Signal(object)

    def __init__(
        self, make: Callable[[Comparison, str, Collection[Ref]], Chart], points: Points
    ) -> None:
        super().__init__()
        self._make, self._points = make, points
        self._shown: tuple[Comparison, str] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.scene().sigMouseClicked.connect(self._pick)

    def show_meters(self, comparison: Comparison, quantity: str, selected: Collection[Ref]) -> None:
        is_other = self._shown is None or self._shown[1] != quantity
        self._shown = (comparison, quantity)
        self.show_chart(self._make(comparison, quantity, selected))
        if is_other:
            self.fit()

    def _pick(self, event: Any) -> None:
        if self._shown is None or event.double():
            return
        comparison, quantity = self._shown
        box, rows = self.getViewBox(), comparison.rows(quantity)
        at: QPointF = box.mapSceneToView(event.scenePos())
        (x, y), (x_px, y_px) = self._points(comparison, quantity), box.viewPixelSize()
        away_px = np.hypot((x[rows] - at.x()) / x_px, (y[rows] - at.y()) / y_px)
        if away_px.min() <= _REACH_PX:
            self.chosen.emit(comparison.meters.refs[rows[away_px.argmin()]])
