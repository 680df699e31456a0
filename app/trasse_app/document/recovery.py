"""Unsaved work is copied to the user's data folder, and offered again after a crash."""

import secrets
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QStandardPaths, QTimer, Signal

from trasse.model.project import Project
from trasse.sources import PROJECT_SUFFIX, save
from trasse_app.document.document import Document

_DELAY_MS = 2000


def recovery_folder() -> Path:
    location = QStandardPaths.StandardLocation.AppLocalDataLocation
    return Path(QStandardPaths.writableLocation(location)) / "recovery"


@dataclass(frozen=True)
class Copy:
    """A recovery file. Its lock is held for as long as the program that writes it runs."""

    path: Path
    lock: QLockFile

    @staticmethod
    def claim(path: Path) -> "Copy | None":
        lock = QLockFile(str(path.with_suffix(".lock")))
        lock.setStaleLockTime(0)  # a lock is stale only if its process is gone
        return Copy(path, lock) if lock.tryLock(0) else None

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.lock.unlock()


def abandoned_copies() -> Iterator[Copy]:
    paths = sorted(recovery_folder().glob(f"*{PROJECT_SUFFIX}"))
    return (copy for path in paths if (copy := Copy.claim(path)))


class Recovery(QObject):
    failed = Signal(str)

    def __init__(self, document: Document, snapshot: Callable[[], Project]) -> None:
        super().__init__(document)
        self._document, self._snapshot = document, snapshot
        self._copy: Copy | None = None
        self._executor = ThreadPoolExecutor(1)
        self._writing: Future[None] | None = None
        self._is_behind = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._write)
        document.changed.connect(self._schedule)

    def adopt(self, copy: Copy) -> None:
        """A restored copy stays on disk until the work is saved or given up."""
        self.discard()
        self._copy = copy

    def discard(self) -> None:
        self._timer.stop()
        if self._writing:
            self._writing.exception()  # wait, or the file would come back
        if self._copy:
            self._copy.discard()
        self._copy = self._writing = None

    def _schedule(self) -> None:
        self._is_behind = True
        if not self._timer.isActive():  # a large project takes longer to write, so wait longer
            self._timer.start(_DELAY_MS + len(self._document.project.trenches) // 2)

    def _write(self) -> None:
        if self._writing and self._writing.done():
            if error := self._writing.exception():
                self.failed.emit(str(error))
            self._writing = None
        if self._document.undo_stack.isClean():
            self.discard()
            return
        if self._is_behind and not self._writing and (copy := self._own_copy()):
            self._is_behind = False
            self._writing = self._executor.submit(save, self._snapshot(), copy.path)
        if self._writing:
            self._timer.start()

    def _own_copy(self) -> Copy | None:
        if not self._copy:
            folder = recovery_folder()
            with suppress(OSError):
                folder.mkdir(parents=True, exist_ok=True)
            self._copy = Copy.claim(folder / f"{secrets.token_hex(8)}{PROJECT_SUFFIX}")
            if not self._copy:
                self.failed.emit(str(folder))
        return self._copy
