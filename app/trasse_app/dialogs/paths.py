"""File dialogs that remember the last folder."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QFileDialog, QWidget

_LAST_FOLDER = "last_folder"


def choose_file(parent: QWidget, title: str, name_filter: str) -> Path | None:
    dialog = _dialog(parent, title, QFileDialog.FileMode.ExistingFile)
    dialog.setNameFilter(name_filter)
    return _chosen(dialog)


def choose_files(parent: QWidget, title: str, name_filter: str) -> list[Path]:
    dialog = _dialog(parent, title, QFileDialog.FileMode.ExistingFiles)
    dialog.setNameFilter(name_filter)
    return [Path(name) for name in dialog.selectedFiles()] if _chosen(dialog) else []


def choose_folder(parent: QWidget, title: str) -> Path | None:
    return _chosen(_dialog(parent, title, QFileDialog.FileMode.Directory))


def choose_target(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    """`kinds` describes each suffix. The dialog itself adds a missing suffix, so that its
    question about replacing a file is about the right one."""
    dialog = _dialog(parent, title, QFileDialog.FileMode.AnyFile)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    suffixes = {f"{text} (*{suffix})": suffix for suffix, text in kinds.items()}
    dialog.setNameFilters(list(suffixes))
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(suffixes[chosen]))
    dialog.selectFile("".join("-" if c in '/\\:*?"<>|' else c for c in name) + next(iter(kinds)))
    return _chosen(dialog)


def _dialog(parent: QWidget, title: str, mode: QFileDialog.FileMode) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(QSettings().value(_LAST_FOLDER, str(Path.home()))))
    dialog.setFileMode(mode)
    return dialog


def _chosen(dialog: QFileDialog) -> Path | None:
    path = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    if path:
        QSettings().setValue(_LAST_FOLDER, str(path.parent))
    return path
