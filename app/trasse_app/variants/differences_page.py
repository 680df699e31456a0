"""The differences between two variants, on two maps and in a table."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap, QResizeEvent
from PySide6.QtWidgets import QSplitter, QWidget

from trasse.design.variants.differences import Change, Difference, differences
from trasse.design.variants.listing import changes_by_element, difference_grid, grouped, tally
from trasse.design.variants.maps import side_by_side
from trasse.model.project import Project
from trasse.model.refs import Ref
from trasse.model.text import tr
from trasse.model.variants import switched
from trasse_app import theme
from trasse_app.panels.forms import Combo
from trasse_app.panels.sheet_view import GridView
from trasse_app.printing.canvas import Canvas
from trasse_app.printing.schematic_painter import paint_schematic
from trasse_app.widgets import column, label, row

_PX_MM = 4.4
_MOST_ROWS = 100_000


class _Maps(QWidget):
    """They are kept as a picture, since a large network takes a while to paint."""

    def __init__(self) -> None:
        super().__init__()
        self._pair, self._changes = (Project(), Project()), dict[Ref, Change]()
        self._marked: list[Ref] = []
        self._picture: QPixmap | None = None
        self.setMinimumHeight(160)

    def show_pair(self, first: Project, second: Project, found: list[Difference]) -> None:
        self._pair, self._changes = (first, second), changes_by_element(found)
        self.mark([])

    def mark(self, refs: list[Ref]) -> None:
        self._marked, self._picture = refs, None
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._picture = None

    def paintEvent(self, event: QPaintEvent) -> None:
        self._picture = self._picture or self._painted()
        with QPainter(self) as painter:
            painter.drawPixmap(0, 0, self._picture)

    def _painted(self) -> QPixmap:
        picture, colours = QPixmap(self.size() * self.devicePixelRatioF()), theme.current()
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        picture.fill(QColor(colours.window))
        box = QRectF(0, 0, self.width() / _PX_MM, self.height() / _PX_MM)
        size = (box.width() - 0.5, box.height())
        with QPainter(picture) as painter:
            painter.scale(_PX_MM, _PX_MM)
            maps = side_by_side(*self._pair, self._changes, size, self._marked)
            paint_schematic(Canvas(painter, box.width(), box.height()), maps, box, colours)
        return picture


class DifferencesPage(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._project, self._groups = Project(), list[list[Difference]]()
        self.first, self.second, self.table = Combo(), Combo(), GridView()
        self.tally, self._maps = label("", "muted", wrap=True), _Maps()
        for choice, name in ((self.first, tr("From")), (self.second, tr("To"))):
            choice.setAccessibleName(name)
            choice.setSizeAdjustPolicy(Combo.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
            choice.setMinimumContentsLength(16)
            choice.activated.connect(self._compare)
        stack = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        stack.addWidget(self._maps)
        stack.addWidget(self.table)
        stack.setSizes([340, 220])
        top = row(label(tr("From")), self.first, label(tr("to")), self.second, spacing=8)
        top.addWidget(self.tally, 1)
        self.setLayout(layout := column(top, stack))
        layout.setContentsMargins(0, 8, 0, 0)
        layout.setStretch(1, 1)
        self.table.selectionModel().currentRowChanged.connect(lambda at: self._mark(at.row()))

    @property
    def pair(self) -> tuple[str, str]:
        return self.first.currentText(), self.second.currentText()

    def show_project(self, project: Project, pair: tuple[str, str]) -> None:
        """Where the pair's names are gone, it shows the current variant and a neighbour."""
        self._project, names = project, [variant.name for variant in project.variants]
        if not set(pair) <= set(names) or pair[0] == pair[1]:
            first = max(names.index(project.variant) - 1, 0)
            pair = names[first], names[min(first + 1, len(names) - 1)]
        for choice, name in zip((self.first, self.second), pair, strict=True):
            choice.clear()
            choice.addItems(names)
            choice.setCurrentIndex(names.index(name))
        self._compare()

    def _compare(self) -> None:
        first, second = (switched(self._project, name) for name in self.pair)
        self._groups = grouped(found := differences(first, second))
        counts = "  ·  ".join(": ".join(one) for one in tally(found))
        self.tally.setText(counts or tr("There are no differences."))
        self.table.show_grid(difference_grid(self._groups, *self.pair, _MOST_ROWS))
        self._maps.show_pair(first, second, found)

    def _mark(self, number: int) -> None:
        chosen = self._groups[number] if 0 <= number < len(self._groups) else []
        self._maps.mark([one.ref for one in chosen if one.ref])
