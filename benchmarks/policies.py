"""Time the commands on each example policy, from a cold start: CPU seconds, the least of three."""

import os
import subprocess
import sys
from pathlib import Path

EXAMPLES = Path(__file__).parents[1] / "examples" / "policies"
COMMANDS = ("eval {} T=6", "optimize {}", "simulate {} T=6 cycles=1000000")


def seconds(words: list[str]) -> float:
    before = sum(os.times()[2:4])
    subprocess.run([sys.executable, "-m", "derive", *words], check=True, capture_output=True)
    return sum(os.times()[2:4]) - before


print("| policy | eval | optimize | a million cycles |\n|---|---|---|---|")
for path in sorted(EXAMPLES.glob("*.toml")):
    if "[functions]" not in path.read_text("utf-8"):
        commands = ([word.format(path) for word in command.split()] for command in COMMANDS)
        times = (f"{min(seconds(words) for _ in range(3)):.1f}" for words in commands)
        print(f"| {path.stem} | {' | '.join(times)} |", flush=True)
