"""Map tiles from the user's server, kept in memory and on disk. Nothing here waits."""

import hashlib
import time
from collections import OrderedDict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QSettings, QStandardPaths, QTimer, QUrl, Signal
from PySide6.QtGui import QImage
from PySide6.QtNetwork import QNetworkAccessManager, QNetworkReply, QNetworkRequest

from trasse.model.errors import InputError
from trasse.model.text import tr
from trasse_app.backdrops.figures import decoded

DEEPEST_ZOOM = 22
MOST_CACHE_BYTES = 200_000_000
_MOST_TILE_BYTES, _MOST_TILE_PIXELS = 4_000_000, 1024**2
_IN_MEMORY, _AT_ONCE = 400, 4
_PLACES = ("{z}", "{x}", "{y}")
_FRESH_S = 14 * 86400
_PATIENCE_MS, _RETRY_MS = 20_000, 30_000


class Tile(NamedTuple):
    z: int
    x: int
    y: int


@dataclass(frozen=True)
class TileSource:
    """A setting of the user. It is no part of a project, so that no file can name an address."""

    is_on: bool = False
    address: str = ""
    attribution: str = ""
    deepest: int = 19

    @classmethod
    def saved(cls) -> "TileSource":
        is_on, address, attribution, deepest = (
            str(QSettings().value(f"tiles/{name}", usual)) for name, usual in asdict(cls()).items()
        )
        try:
            source = cls(is_on == "True", address, attribution, min(int(deepest), DEEPEST_ZOOM))
            source.check()
        except ValueError:
            return cls()
        return source

    def save(self) -> None:
        for name, value in asdict(self).items():
            QSettings().setValue(f"tiles/{name}", str(value))

    def url(self, tile: Tile) -> str:
        address = self.address.replace("{-y}", str(2**tile.z - 1 - tile.y))
        for name, number in tile._asdict().items():
            address = address.replace(f"{{{name}}}", str(number))
        return address

    def check(self) -> None:
        if not self.is_on:
            return
        first = self.url(Tile(1, 0, 0))
        if QUrl(first).scheme() not in ("http", "https") or not QUrl(first).host():
            raise InputError(tr("The address must begin with https:// or http:// and a server."))
        if "{" in first or not all(p in self.address.replace("{-y", "{y") for p in _PLACES):
            raise InputError(tr("The address must hold {z}, {x} and {y}, and no other braces."))
        if not self.attribution:
            raise InputError(tr("Type the attribution: whose map it is."))


def cache_folder() -> Path:
    place = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.CacheLocation)
    return Path(place, "tiles")


class _Disk:
    """The oldest tiles give way. A folder that cannot be written to only means no cache."""

    def __init__(self) -> None:
        self._room = 0

    def _path(self, url: str) -> Path:
        return cache_folder() / hashlib.sha256(url.encode()).hexdigest()

    def read(self, url: str, most_age_s: float) -> bytes:
        with suppress(OSError):
            if time.time() - self._path(url).stat().st_mtime < most_age_s:
                return self._path(url).read_bytes()
        return b""

    def write(self, url: str, data: bytes) -> None:
        with suppress(OSError):
            cache_folder().mkdir(parents=True, exist_ok=True)
            self._path(url).write_bytes(data)
            self._room -= len(data)
            if self._room < 0:
                self._trim()

    def _trim(self) -> None:
        files = [(path.stat(), path) for path in cache_folder().iterdir()]
        self._room = MOST_CACHE_BYTES - sum(about.st_size for about, _ in files)
        for about, path in sorted(files, key=lambda file: file[0].st_mtime):
            if self._room >= MOST_CACHE_BYTES // 10:
                break
            path.unlink()
            self._room += about.st_size


class TileStore(QObject):
    """`changed` says that there is something new to paint."""

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.source, self._disk = TileSource.saved(), _Disk()
        self._images = OrderedDict[Tile, QImage]()
        self._wanted: Sequence[Tile] = ()
        self._failures: dict[Tile, str] = {}
        self._replies: dict[QNetworkReply, Tile] = {}
        self._network: QNetworkAccessManager | None = None
        self._next = QTimer(self, singleShot=True, interval=0)
        self._next.timeout.connect(self._load)
        self._retry = QTimer(self, singleShot=True, interval=_RETRY_MS)
        self._retry.timeout.connect(self._forget_failures)

    def use(self, source: TileSource) -> None:
        self.want(())
        self.source = source
        self._images.clear()
        self._forget_failures()

    def _forget_failures(self) -> None:
        self._failures.clear()
        self.changed.emit()

    @property
    def failure(self) -> str:
        """Why a tile in view is missing."""
        return next((self._failures[t] for t in self._wanted if t in self._failures), "")

    def image(self, tile: Tile) -> QImage | None:
        if tile in self._images:
            self._images.move_to_end(tile)
        return self._images.get(tile)

    def want(self, tiles: Sequence[Tile]) -> None:
        """Those in view, the most urgent first. Any others are no longer fetched."""
        self._wanted = tiles
        for reply in [reply for reply, tile in self._replies.items() if tile not in tiles]:
            del self._replies[reply]
            reply.abort()
        if tiles:
            self._next.start()

    def _load(self) -> None:
        for tile in self._wanted:
            is_known = tile in self._images or tile in self._failures
            if is_known or tile in self._replies.values():
                continue
            if self._keep(tile, self._disk.read(self.source.url(tile), _FRESH_S)):
                continue
            if len(self._replies) < _AT_ONCE:
                self._fetch(tile)

    def _keep(self, tile: Tile, data: bytes) -> bool:
        if (image := decoded(data, _MOST_TILE_PIXELS)) is None:
            return False
        self._images[tile] = image
        if len(self._images) > _IN_MEMORY:
            self._images.popitem(last=False)
        self.changed.emit()
        return True

    def _fetch(self, tile: Tile) -> None:
        if self._network is None:
            self._network = QNetworkAccessManager(self)
            self._network.setRedirectPolicy(QNetworkRequest.RedirectPolicy.SameOriginRedirectPolicy)
            self._network.finished.connect(self._receive)
        request = QNetworkRequest(QUrl(self.source.url(tile)))
        agent = f"Trasse/{version('trasse')} (heating network planner)"
        request.setHeader(QNetworkRequest.KnownHeaders.UserAgentHeader, agent)
        request.setTransferTimeout(_PATIENCE_MS)
        reply = self._network.get(request)
        reply.downloadProgress.connect(self._stop_oversized)
        self._replies[reply] = tile

    def _stop_oversized(self) -> None:
        for reply in [r for r in self._replies if r.bytesAvailable() > _MOST_TILE_BYTES]:
            reply.abort()

    def _receive(self, reply: QNetworkReply) -> None:
        """Where the server fails, an old tile is better than none."""
        reply.deleteLater()
        if (tile := self._replies.pop(reply, None)) is None:
            return
        url, is_whole = self.source.url(tile), reply.error() == QNetworkReply.NetworkError.NoError
        data = bytes(reply.readAll().data()) if is_whole else b""
        if self._keep(tile, data):
            self._disk.write(url, data)
        elif not self._keep(tile, self._disk.read(url, float("inf"))):
            status = reply.attribute(QNetworkRequest.Attribute.HttpStatusCodeAttribute) or 0
            if is_whole:
                self._failures[tile] = tr("the server sends no picture")
            elif status >= 300:
                self._failures[tile] = tr("the server answers with status {code}", code=status)
            else:
                self._failures[tile] = tr("the server does not answer")
            self._retry.start()
            self.changed.emit()
        self._next.start()
