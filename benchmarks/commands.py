"""Time whole commands from start to exit, with the peak memory of all their processes.

An audit is run once, and the other commands three times, of which the fastest counts. Arguments
choose rows by name. With `--beside FOLDER`, a checkout of another release is timed in turn.
Memory is read four times a second, which misses the peak of a short command.
"""

import contextlib
import os
import subprocess
import sys
import time

import psutil

from derive.papers import PAPERS

WEAR = "alpha=0.1 beta=0.1 failure_level=29 cp=48 cf=98 wear_cost=73 wear_from=14 downtime_cost=34"
INSPECTED = f"{WEAR} inspection_cost=5"
REPAIRS = "delayed-repair shape=2 scale=4.47 alpha=1 repair_cost=1 replace_cost=10"
SHOCKS = "shocks shape=2 scale=1 damage_mean=2 failure_level=30 cp=20 cf=100 discount=0.05"
POSTPONED = "optimize postponed cp=1 cf=5 wear="
COMMANDS = {
    "--help": "--help",
    "eval age": "eval age life=weibull shape=3 scale=40 cp=1 cf=10 age=15",
    "eval shocks": f"eval {SHOCKS} age=3 threshold=25",
    "eval delayed-repair": f"eval {REPAIRS} delay_repairs=2 age=8 failures=6",
    "eval quantile-inspection": f"eval quantile-inspection {INSPECTED} reliability=0.9 threshold=9",
    **{f"verify {paper}": f"verify {paper}" for paper in PAPERS},
    "verify": "verify",
    "optimize age": "optimize age life=lognormal mu=3 sigma=0.4 cp=1 cf=8 discount=0.04",
    "optimize used-item": "optimize used-item life=gamma shape=3 scale=30 elapsed=256 cp=1 cf=2",
    "optimize delayed-repair (count delay)": f"optimize {REPAIRS} delay_repairs=3",
    "optimize delayed-repair (time delay)": f"optimize {REPAIRS} delay_time=4",
    "optimize shocks": f"optimize {SHOCKS}",
    "optimize postponed (Poisson)": f"{POSTPONED}poisson rate=2 failure_level=10",
    "optimize postponed (gamma)": f"{POSTPONED}gamma alpha=2 beta=12 failure_level=1",
    "optimize block": f"optimize block {WEAR} risk_weight=1.4",
    "optimize periodic-inspection": f"optimize periodic-inspection {INSPECTED} risk_weight=1.4",
    "optimize quantile-inspection": f"optimize quantile-inspection {INSPECTED} risk_weight=1.4",
}


def measure(words: str, folder: str | None = None) -> tuple[float, float]:
    start, peak = time.perf_counter(), 0
    command = [sys.executable, "-m", "derive", *words.split()]
    quiet, env = subprocess.DEVNULL, os.environ | ({"PYTHONPATH": folder} if folder else {})
    process = subprocess.Popen(command, stdout=quiet, stderr=quiet, cwd=folder, env=env)
    while process.poll() is None:
        with contextlib.suppress(psutil.Error, subprocess.TimeoutExpired):
            family = [main := psutil.Process(process.pid), *main.children(recursive=True)]
            peak = max(peak, sum(member.memory_info().rss for member in family))
            process.wait(0.25)  # looking more often would take time from the workers
    if process.returncode:
        sys.exit(f"derive {words} ended with status {process.returncode}")
    return time.perf_counter() - start, peak / 1e6


names = sys.argv[1:]
folders = [None, os.path.abspath(names[1])] if names[:1] == ["--beside"] else [None]
print(f"| derive ... |{' seconds | peak MB |' * len(folders)}\n|---|{'---|---|' * len(folders)}")
for name in names[2 * len(folders) - 2 :] or COMMANDS:
    words = COMMANDS[name]
    runs = [[measure(words, f) for f in folders] for _ in range(1 if "verify" in words else 3)]
    cells = (f" {seconds:.2f} | {mb:.0f} |" for seconds, mb in map(min, zip(*runs, strict=True)))
    print(f"| {name} |{''.join(cells)}", flush=True)
