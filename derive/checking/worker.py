"""A process that reads claims from its standard input and writes verdicts to its output."""

import gc
import os
import pickle
import queue
import sys
import threading
import time
from pathlib import Path
from typing import IO, Any

MOST_MEMORY = 2 * 2**30
OUT_OF_MEMORY = 75  # an exit status
GREETING = b"the verdicts follow\n"


def _listen(stream: IO[bytes], inbox: "queue.Queue[Any]") -> None:
    try:
        while True:
            inbox.put(pickle.load(stream))
    finally:
        os._exit(0)  # the parent has gone, perhaps in the middle of a claim


def _watch_memory(statistics: Path) -> None:
    while int(statistics.read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") < MOST_MEMORY:
        time.sleep(0.25)
    os._exit(OUT_OF_MEMORY)


def serve() -> None:
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a claim prints must not end up among the replies
    replies.write(GREETING)
    inbox: queue.Queue[Any] = queue.Queue()
    threading.Thread(target=_listen, args=(sys.stdin.buffer, inbox), daemon=True).start()
    if (statistics := Path("/proc/self/statm")).exists():
        threading.Thread(target=_watch_memory, args=(statistics,), daemon=True).start()
    sys.setrecursionlimit(5000)
    gc.set_threshold(100_000)  # the evaluator makes millions of tuples, and hardly a cycle

    from derive.checking.claims import Verdict
    from derive.checking.judging import judge

    def reply(kind: str, verdict: Verdict | None = None) -> None:
        try:
            replies.write(pickle.dumps((kind, verdict)))
            replies.flush()
        except OSError:
            os._exit(0)

    while True:
        pickled, effort = inbox.get()
        reply("started")
        verdict = None
        try:
            for verdict in judge(pickle.loads(pickled), effort):
                reply("verdict", verdict)
        except Exception as problem:
            if verdict is None or verdict.provisional:
                cause = "" if isinstance(problem, ValueError) else f"{type(problem).__name__}: "
                reply("verdict", Verdict("undecided", f"could not be checked: {cause}{problem}"))
        reply("done")
