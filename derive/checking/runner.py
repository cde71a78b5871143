"""Claims are decided in worker processes, so that one that hangs can be stopped.

The workers are plain subprocesses: unlike those of `multiprocessing` they do not import the
caller's main module, and may be started by a daemon. They are kept for the next call.
"""

import atexit
import contextlib
import os
import pickle
import queue
import subprocess
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Sequence
from typing import Any

from derive.checking.claims import Measured, Printed, Statement, Verdict
from derive.checking.worker import GREETING, OUT_OF_MEMORY

SECONDS = 90.0
SECONDS_TO_COMPILE = 300.0  # for claims that run kernels
SECONDS_TO_IMPROVE = 15.0  # once there is a verdict
SECONDS_TO_START = 120.0
THOROUGH = 5.0  # the effort for a user's claims
BRISK = 0.4  # and for the papers, which have hundreds
MOST_WORKERS = 2
ONE_THREAD = {"NUMBA_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}  # the workers share the cores

_idle: dict[int, list["_Worker"]] = {}  # by process, since a fork must not share them


class _Worker:
    def __init__(self) -> None:
        path = os.pathsep.join(os.path.abspath(folder) for folder in sys.path)
        self.process: Any = subprocess.Popen(
            [sys.executable, "-P", "-c", "from derive.checking.worker import serve; serve()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | ONE_THREAD | {"PYTHONPATH": path, "PYTHONHASHSEED": "0"},
            start_new_session=True,  # Ctrl-C is for the parent, which ends its workers
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self.events: queue.Queue[Any] = queue.Queue()
        self.deadline = 0.0
        threading.Thread(target=self._listen, daemon=True).start()

    def _listen(self) -> None:
        with contextlib.suppress(Exception), self.process.stdout as replies:
            # Whatever comes first was printed while Python started.
            any(line.endswith(GREETING) for line in replies)
            while True:
                message = pickle.load(replies)
                self.events.put((self, *message))
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(1)  # for its own status
        self.events.put((self, "died", None))

    def give(self, pickled: bytes, effort: float, events: "queue.Queue[Any]") -> None:
        self.events, self.deadline = events, time.monotonic() + SECONDS_TO_START
        try:
            self.process.stdin.write(pickle.dumps((pickled, effort)))
            self.process.stdin.flush()
        except OSError:
            events.put((self, "died", None))

    def fate(self) -> str:
        """Why it ended."""
        status = self.process.returncode
        cause = "for lack of memory" if status == OUT_OF_MEMORY else f"with status {status}"
        return f"the process checking it ended {cause}"

    def stop(self) -> None:
        self.process.kill()
        self.process.wait()
        with contextlib.suppress(OSError):
            self.process.stdin.close()


def _take() -> _Worker:
    idle = _idle.setdefault(os.getpid(), [])
    with contextlib.suppress(IndexError):
        while (worker := idle.pop()).process.poll() is not None:
            worker.stop()
        return worker
    return _Worker()


@atexit.register
def stop_workers() -> None:
    for worker in _idle.pop(os.getpid(), []):
        worker.stop()


def _seconds(claim: Statement) -> float:
    if claim.seconds is not None:
        return claim.seconds
    return SECONDS_TO_COMPILE if isinstance(claim, Measured | Printed) else SECONDS


def run(
    claims: Sequence[Statement],
    effort: float | Sequence[float] = 1,
    progress: Callable[[int], None] | None = None,
) -> list[Verdict]:
    """A verdict for each claim. `progress` is told the index of each as it is decided."""
    claims = list(claims)
    efforts = effort if isinstance(effort, Sequence) else [effort] * len(claims)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    waiting = deque(range(len(claims)))
    verdicts: dict[int, Verdict] = {}
    busy: dict[_Worker, int] = {}
    events: queue.Queue[Any] = queue.Queue()
    try:
        while waiting or busy:
            while waiting and len(busy) < min(cores or 1, MOST_WORKERS):
                # A correction waits for the worker that has the same optima in its cache.
                awaited = {claims[n].id for n in busy.values() if isinstance(claims[n], Measured)}
                index = next((n for n in waiting if claims[n].corrects not in awaited), -1)
                if index < 0:
                    break
                waiting.remove(index)
                try:
                    pickled = pickle.dumps(claims[index])
                except (pickle.PicklingError, AttributeError, TypeError, RecursionError) as problem:
                    raise ValueError(f"{claims[index].id} cannot be pickled: {problem}") from None
                busy[worker := _take()] = index
                worker.give(pickled, efforts[index], events)
            worker = min(busy, key=lambda w: w.deadline)
            try:
                wait = min(max(worker.deadline - time.monotonic(), 0), 0.5)
                worker, kind, verdict = events.get(timeout=wait)
            except queue.Empty:
                if time.monotonic() < worker.deadline:
                    continue
                kind, verdict = "late", None
            if worker not in busy:
                continue
            index, now = busy[worker], time.monotonic()
            if kind == "started":
                worker.deadline = now + _seconds(claims[index])
            elif kind == "verdict":
                verdicts[index] = verdict
                if not verdict.provisional:
                    worker.deadline = min(worker.deadline, now + SECONDS_TO_IMPROVE)
            else:
                if kind == "done":
                    _idle.setdefault(os.getpid(), []).append(worker)
                else:
                    worker.stop()
                    late = f"out of time after {_seconds(claims[index]):g} s"
                    cause = late if kind == "late" else worker.fate()
                    verdicts.setdefault(index, Verdict("undecided", cause))
                del busy[worker]
                if progress:
                    progress(index)
    finally:
        for worker in busy:
            worker.stop()
    return [verdicts[index] for index in range(len(claims))]
