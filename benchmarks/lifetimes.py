"""CPU time and peak memory of `derive fit` on a million rows, start to exit.

The argument, if any, is the folder of another copy of the project, to measure in the same run. Each
file is fitted three times, and the least figures count, so that Numba's compiling does not.
"""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

ROWS = 1_000_000
FILES = {
    "time and event, all times different": "time,event",
    "whole hours, with an id and two covariates": "id,hours,status,site,temperature",
    "time, event and entry, with costs": "time,event,entry",
}


def write(folder: Path) -> None:
    import numpy as np
    import polars as pl

    rng = np.random.default_rng(0)
    life, end = 4000 * rng.weibull(2.5, ROWS), rng.uniform(500, 8000, ROWS)
    time = np.minimum(life, end)
    frame = pl.DataFrame(
        {
            "id": [f"P{i}" for i in range(ROWS)],
            "time": time.round(6),
            "hours": np.ceil(time).astype(int),
            "event": (life < end).astype(int),
            "status": np.where(life < end, "failed", "running"),
            "entry": (time * rng.uniform(-1, 0.3, ROWS).clip(0)).round(6),
            "site": rng.choice(["North", "South", "East"], ROWS),
            "temperature": rng.normal(60, 5, ROWS).round(1),
        }
    )
    for headers in FILES.values():
        frame.select(headers.split(",")).write_csv(folder / f"{headers}.csv")


def measure(project: Path, words: list[str]) -> tuple[float, float]:
    command = [sys.executable, "-m", "derive", "fit", "--law", "weibull", *words]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    process = subprocess.Popen(command, cwd=project, **quiet)
    _, status, used = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{' '.join(command)} failed in {project}")
    return used.ru_utime + used.ru_stime, used.ru_maxrss / 1024


if __name__ == "__main__":
    from multiprocessing import Process

    projects = [Path(__file__).parents[1], *map(Path, sys.argv[1:])]
    with TemporaryDirectory() as folder:
        # In a process of its own, since a child's peak memory starts from its parent's.
        (writer := Process(target=write, args=[Path(folder)])).start()
        writer.join()
        print("| a million rows |" + "".join(f" {p.name}: CPU seconds | MB |" for p in projects))
        for name, headers in FILES.items():
            words = [f"{folder}/{headers}.csv", *["--cp", "1", "--cf", "10"] * ("costs" in name)]
            runs = [[measure(project, words) for project in projects] for _ in range(3)]
            least = (map(min, zip(*own, strict=True)) for own in zip(*runs, strict=True))
            print(f"| {name} |" + "".join(f" {s:.1f} | {mb:.0f} |" for s, mb in least), flush=True)
