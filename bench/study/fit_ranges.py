"""How often the range of a fit holds the true VaR, and how wide it is."""

import statistics
from dataclasses import dataclass
from functools import cache

import numpy as np

from .command import each, report
from .registers import LAWS, Source

LEAST_COVERAGE = 0.9
# The crude union joins the intervals of all families this close to the best AIC.
UNION_GAP = 4
# For each cell count.
REGISTERS = {1: 300, 6: 60}
CELL_LOSSES = [20, 30, 40, 60, 100, 150]


def designs() -> dict[str, list[Source]]:
    found = {}
    for cut, words in [(False, "whole"), (True, "truncated")]:
        for family in LAWS:
            found[f"One cell | {family}, {words}"] = [Source(family, 100, cut)]
    for family, cut in [("lognormal", False), ("lognormal", True), ("pareto", False), ("weibull", True)]:
        sources = [Source(family, losses, cut) for losses in CELL_LOSSES]
        found[f"Six cells | {family}, {'truncated' if cut else 'whole'}"] = sources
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


def plan() -> list[str]:
    return [design for design, sources in designs().items() for _ in range(REGISTERS[len(sources)])]


def register(number: int) -> tuple[str, object]:
    design, random = plan()[number], np.random.default_rng([2012, number])
    rows = [row for index, source in enumerate(designs()[design]) for row in source.rows(random, f"Cell {index}")]
    return design, {"losses": rows}


def examine(command: str, number: int) -> tuple[str, Finding]:
    design, inputs = register(number)
    capital, true = report(command, "loss_fit", inputs)[0]["capital"], true_var(command, design)
    (low, high), given = capital["levels"][0]["var_interval"], capital["levels"][0]["var_interval_as_given"]
    close = [[one for one in cell["families"] if one["aic_gap"] < UNION_GAP] for cell in capital["cells"]]
    ends = [np.array([one["var_intervals"][0] or [np.nan] * 2 for one in families]) for families in close]
    union = sum(np.nanmax(cell) for cell in ends) / sum(np.nanmin(cell) for cell in ends)
    return design, Finding(low <= true <= high, given[0] <= true <= given[1], high / low, union)


def main(command: str) -> bool:
    everything, is_honest = each(examine, command, len(plan())), True
    print("\n## The range of a fit\n")
    print("| Cells | Losses | Registers | Covered | Family as given | Median ratio of ends | The union's |")
    print("| --- | --- | ---: | ---: | ---: | ---: | ---: |")
    for design in designs():
        own = [finding for name, finding in everything if name == design]
        covered, given = statistics.mean(one.covers for one in own), statistics.mean(one.covers_as_given for one in own)
        ratio, union = statistics.median(one.ratio for one in own), statistics.median(one.union_ratio for one in own)
        is_honest &= covered >= LEAST_COVERAGE
        print(f"| {design} | {len(own)} | {covered:.1%} | {given:.1%} | {ratio:,.1f} | {union:,.1f} |", flush=True)
    cut = [one for name, one in everything if name.startswith("One") and "truncated" in name and "gamma" not in name]
    ratio, union = statistics.median(one.ratio for one in cut), statistics.median(one.union_ratio for one in cut)
    print(f"\nOver the truncated lognormal, Pareto and Weibull cells: {ratio:,.0f}, against the union's {union:,.0f}.")
    return is_honest and ratio <= union
