"""Runs the command, and counts what it got right."""

import json
import subprocess
from collections import defaultdict
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from typing import Any, TypeVar

Found = TypeVar("Found")
# What was tested, and whether it held.
Trial = tuple[str, bool]


def report(command: str, analysis: str, inputs: object) -> tuple[dict[str, Any], set[str]]:
    """The result, and the codes of its warnings."""
    model = json.dumps({"format": 1, "analysis": {analysis: inputs}})
    done = subprocess.run(
        [command, "run", "-", "--json", "--threads", "1"], input=model, capture_output=True, text=True
    )
    if done.returncode:
        raise RuntimeError(f"{done.stderr}{model[:2000]}")
    found = json.loads(done.stdout)
    return found["result"], {warning["code"] for warning in found["warnings"]}


def each(examine: Callable[[str, int], Found], command: str, count: int) -> list[Found]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(partial(examine, command), range(count)))


def within(found: dict[str, Any], name: str, true: float, doubt: float = 0.0) -> bool:
    """Whether a figure lies within its stated error of the truth, which may have a `doubt` of its own."""
    return bool(abs(found[name] - true) <= found[f"{name}_error"] + doubt + 1e-12 * abs(true))


def tabulate(title: str, verb: str, trials: Iterable[list[Trial]]) -> dict[str, float]:
    """Prints, and returns, the share of each kind of trial that held."""
    outcomes: dict[str, list[bool]] = defaultdict(list)
    for kind, held in (trial for some in trials for trial in some):
        outcomes[kind].append(held)
    print(f"\n## {title}\n\n| Kind | Trials | {verb} |\n| --- | ---: | ---: |")
    shares = {kind: sum(all_) / len(all_) for kind, all_ in sorted(outcomes.items())}
    for kind, share in shares.items():
        print(f"| {kind} | {len(outcomes[kind]):,} | {share:.1%} |", flush=True)
    return shares
