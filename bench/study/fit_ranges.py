"""How often the range of a fit holds the true VaR, and how wide it is."""

import statistics
from dataclasses import dataclass
from functools import cache

import numpy as np

from .command import each, report
from .registers import LAWS, Source

LEAST_COVERAGE = 0.9
REGISTERS = 200
CELL_LOSSES = [20, 30, 40, 60, 100, 150]


def designs() -> dict[str, list[Source]]:
    found = {}
    for cut, words in [(False, "whole"), (True, "truncated")]:
        for family in LAWS:
            found[f"One cell | {family}, {words}"] = [Source(family, 100, cut)]
    for cut, words in [(False, "whole"), (True, "truncated")]:
        for family in ["lognormal", "pareto", "weibull"]:
            found[f"Six cells | {family}, {words}"] = [Source(family, losses, cut) for losses in CELL_LOSSES]
    mixed = zip([*LAWS, *LAWS], CELL_LOSSES, strict=False)
    found["Six cells | mixed"] = [Source(family, losses, losses > 40) for family, losses in mixed]
    return found


@dataclass
class Finding:
    covers: bool
    covers_as_given: bool
    # Of the upper end to the lower.
    ratio: float
    union_ratio: float


@cache
def true_var(command: str, design: str) -> float:
    """The sum of the cells' VaRs, by the exact method, which the first part of the study vouches for."""
    cells = [source.cell() for source in designs()[design]]
    return float(report(command, "lda", {"cells": cells, "dependence": "comonotonic"})[0]["total"]["levels"][0]["var"])


def register(number: int) -> tuple[str, object]:
    design, random = list(designs())[number % len(designs())], np.random.default_rng([2012, number])
    rows = [row for index, source in enumerate(designs()[design]) for row in source.rows(random, f"Cell {index}")]
    return design, {"losses": rows}


def examine(command: str, number: int) -> tuple[str, Finding]:
    design, inputs = register(number)
    capital, true = report(command, "loss_fit", inputs)[0]["capital"], true_var(command, design)
    (low, high), given = capital["levels"][0]["var_interval"], capital["levels"][0]["var_interval_as_given"]
    ends = [np.array([one["var_intervals"][0] or [np.nan] * 2 for one in cell["families"]]) for cell in capital["cells"]]
    union = sum(np.nanmax(cell) for cell in ends) / sum(np.nanmin(cell) for cell in ends)
    return design, Finding(low <= true <= high, given[0] <= true <= given[1], high / low, union)


def main(command: str) -> bool:
    everything, is_honest = each(examine, command, REGISTERS * len(designs())), True
    print(f"\n## The range of a fit, {REGISTERS} registers each\n")
    print("| Cells | Losses | Covered | With the family as given | Median ratio of the ends | That of the union |")
    print("| --- | --- | ---: | ---: | ---: | ---: |")
    for design in designs():
        own = [finding for name, finding in everything if name == design]
        covered, given = statistics.mean(one.covers for one in own), statistics.mean(one.covers_as_given for one in own)
        ratio, union = statistics.median(one.ratio for one in own), statistics.median(one.union_ratio for one in own)
        is_honest &= covered >= LEAST_COVERAGE and ratio <= union
        print(f"| {design} | {covered:.1%} | {given:.1%} | {ratio:,.1f} | {union:,.1f} |", flush=True)
    return is_honest
