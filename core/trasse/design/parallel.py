"""Many independent calculations, on all cores or on a script's own executor."""

import multiprocessing
import pickle
import signal
import time
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Executor, wait
from functools import lru_cache
from typing import Any, TypeVar

from trasse.model.errors import Progress

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Answer = TypeVar("Answer")

_TRIAL_S = 0.1
_WORKER_S = 1.2
"""A process takes about this long to start, so it is not started for less work."""
_LEAST_CHUNKS = 64
_POLL_S = 0.05
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def run_all(
    work: Callable[[Shared, Item], Answer],
    shared: Shared,
    items: Sequence[Item],
    executor: Executor | None,
    progress: Progress,
) -> list[Answer]:
    """`work(shared, item)` for each item, in their order. `work` is a module's own function.

    Without an executor, the first items show whether the rest is worth further processes. Those
    are loky's, which neither inherit a window's threads nor run the user's script again.
    """
    if executor is not None:
        return _spread(work, shared, items, executor, progress)
    answers: list[Answer] = []
    start = time.perf_counter()
    for done, item in enumerate(items):
        progress(done / len(items))
        spent_s = time.perf_counter() - start
        left_s = spent_s / done * (len(items) - done) if done and spent_s > _TRIAL_S else 0.0
        if (workers := _workers(min(int(left_s / _WORKER_S), len(items) - done))) > 1:
            break
        answers.append(work(shared, item))
    else:
        return answers
    from loky import ProcessPoolExecutor

    def progress_of_rest(share: float) -> None:
        progress(share + (1 - share) * done / len(items))

    pool = ProcessPoolExecutor(workers, initializer=_ignore_interrupts, env=_ONE_THREAD)
    try:
        return answers + _spread(work, shared, items[done:], pool, progress_of_rest)
    finally:
        pool.shutdown(kill_workers=True)


def _workers(wanted: int) -> int:
    """A worker of somebody else's pool may have no children."""
    return min(wanted, _cores()) if wanted > 1 and not _is_worker() else 1


def _is_worker() -> bool:
    return multiprocessing.current_process().daemon


@lru_cache(maxsize=1)
def _cores() -> int:
    from loky import cpu_count

    return int(cpu_count())


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _spread(
    work: Callable[[Shared, Item], Answer],
    shared: Shared,
    items: Sequence[Item],
    executor: Executor,
    progress: Progress,
) -> list[Answer]:
    """Neighbours take about equally long, so they go into different chunks."""
    count, packed = min(len(items), max(_LEAST_CHUNKS, 4 * _cores())), pickle.dumps(shared)
    futures = [executor.submit(_run_chunk, work, packed, items[i::count]) for i in range(count)]
    waiting = set(futures)
    try:
        while waiting:
            progress(1 - len(waiting) / count)
            done, waiting = wait(waiting, _POLL_S, FIRST_COMPLETED)
            for future in done:
                future.result()
    finally:
        for future in waiting:
            future.cancel()
    chunks = [future.result() for future in futures]
    return [chunks[i % count][i // count] for i in range(len(items))]


_unpacked: Callable[[bytes], Any] = lru_cache(maxsize=1)(pickle.loads)


def _run_chunk(
    work: Callable[[Any, Item], Answer], packed: bytes, items: Sequence[Item]
) -> list[Answer]:
    return [work(_unpacked(packed), item) for item in items]
