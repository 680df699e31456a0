"""What a consumer type does, for a sample or for one of the project's consumers."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from trasse.design.sheet import Block, Note, Schematic
from trasse.design.stations.curves import source_of, supply_of
from trasse.design.stations.load_charts import (
    dwelling_charts,
    heater_blocks,
    load_diagrams,
    load_figures,
    profile_chart,
)
from trasse.design.stations.part_load import part_load_charts, part_load_notes
from trasse.design.stations.sample import StationSample
from trasse.design.stations.schematic import station_schematic
from trasse.model.consumer_type import ConsumerType
from trasse.model.elements import Consumer
from trasse.model.errors import InputError
from trasse.model.plant import Plant
from trasse.model.text import mark, tr
from trasse.steady.network import Network
from trasse_app.panels.entries import Entry, entries_for
from trasse_app.panels.forms import Combo, Form
from trasse_app.panels.sheet_view import BlocksView
from trasse_app.widgets import column, label, row, scrolling

_MOST_LISTED = 100


class TypeResults(QWidget):
    """`changed` asks for the blocks to be shown anew."""

    changed = Signal()

    def __init__(self, network: Network) -> None:
        super().__init__()
        self._network, self._project = network, network.project
        self._sample = Consumer("-", "-", 100e3, dwellings=20, template=ConsumerType("-"))
        self.consumers = Combo()
        self.consumers.setAccessibleName(tr("Shown for"))
        self.consumers.setFixedWidth(self.fontMetrics().horizontalAdvance("x" * 22))
        self.consumers.activated.connect(self.changed)
        self.forms = [
            Form(entries_for(Consumer, name), self._commit, is_live=True, is_compact=True)
            for name in ("heat_w", "dwellings")
        ]
        self.view = BlocksView()
        chooser = row(label(tr("Shown for")), self.consumers, *self.forms, None, spacing=10)
        self.setLayout(column(chooser, scrolling(self.view), spacing=8))

    def offer(self, names: Sequence[str]) -> None:
        """The first of these consumers is shown, or the sample."""
        self.consumers.clear()
        for name in names[:_MOST_LISTED]:
            self.consumers.addItem(name, name)
        self.consumers.addItem(tr("A sample"), "")

    def _commit(self, _entry: Entry, records: list[Any]) -> None:
        self._sample = records[0]
        self.changed.emit()

    def show_blocks(self, blocks: Sequence[Block]) -> None:
        for form in self.forms:
            form.show_records(self._project, [self._sample])
            form.setVisible(not self.consumers.currentData())
        self.view.show_blocks(blocks, any(isinstance(block, Schematic) for block in blocks))

    def _sample_of(self, template: ConsumerType) -> StationSample:
        consumer = self._project.consumers.get(self.consumers.currentData(), self._sample)
        reliability = self._project.settings.reliability
        return StationSample(replace(consumer, template=template), reliability)

    def station_blocks(self, template: ConsumerType) -> list[Block]:
        if not template.is_detailed:
            text = mark(
                "Each consumer keeps its own spread, return or flow. The type adds hot water, "
                "processes and simultaneity to its load."
            )
            return [Note(tr(text))]
        sample, settings = self._sample_of(template), self._project.settings
        if not sample.peaks.loads.total_w[0]:
            return [Note(tr("This consumer has no load."))]
        try:
            schematic = station_schematic(sample)
        except InputError as error:
            return [Note(str(error), is_warning=True)]
        source = source_of(self._network, self.consumers.currentData())
        text = mark("With the supply of {id}, without losses on the way.") if source else ""
        source = source or Plant("-", "-", template.network_supply_c)
        supply = supply_of(source, settings, template.room_c)
        notes = part_load_notes(sample, supply)
        if abs(source.supply_c - template.network_supply_c) > 10:
            apart = mark("It is designed for {own:g} °C, but {id} supplies {real:g} °C.")
            values = {"own": template.network_supply_c, "id": source.id, "real": source.supply_c}
            notes.insert(0, Note(tr(apart, **values), is_warning=True))
        charts = part_load_charts(sample, supply)
        return [schematic, *notes, *charts, Note(tr(text, id=source.id))]

    def load_blocks(self, template: ConsumerType) -> list[Block]:
        sample = self._sample_of(template)
        return [load_figures(sample), *dwelling_charts(sample, self._project.settings.reliability)]

    def day_blocks(self, template: ConsumerType) -> list[Block]:
        profile = [profile_chart(template)] * bool(template.profile)
        text = mark(
            "The course of the day counts for the plant's peak. Processes and storage heaters "
            "also add their peak and their flow to each consumer of this type."
        )
        return [*heater_blocks(template), *load_diagrams(template), *profile, Note(tr(text))]
