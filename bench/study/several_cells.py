"""The errors stated for several cells, for insurance and for empirical severities.

Losses are whole multiples of an arbitrary unit, so one plain transform gives the true distribution with no grid error.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from .command import Trial, each, report, tabulate, within
from .truth import Floats

Transform = NDArray[np.complex128]
POINTS = 2**20
LEVEL = 0.99
KINDS = ["Empirical", "Independent cells", "Comonotonic cells", "Cover for each loss", "Annual cover"]


@dataclass(frozen=True)
class Cell:
    rate: float
    losses: Floats

    def transform(self) -> Transform:
        masses = np.bincount(self.losses.astype(int), minlength=POINTS) / len(self.losses)
        return np.asarray(np.exp(self.rate * (fft.rfft(masses) - 1)))


def measures(transform: Transform, amounts: Floats) -> Floats:
    """The VaR and the shortfall, where each whole total costs its entry of `amounts`, which do not fall."""
    masses = fft.irfft(transform)
    var = amounts[np.argmax(masses.cumsum() >= LEVEL)]
    return np.array([var, var + masses @ (amounts - var).clip(0) / (1 - LEVEL)])


def retained(amounts: Floats, deductible: float, limit: float) -> Floats:
    return np.asarray(amounts - (amounts - deductible).clip(0, limit))


def examine(command: str, number: int) -> list[Trial]:
    random, kind = np.random.default_rng([2004, number]), KINDS[number % len(KINDS)]
    unit, whole = 10 ** random.uniform(-2, 4), np.arange(POINTS, dtype=np.float64)

    def random_cell() -> Cell:
        losses = random.lognormal(random.uniform(4, 6), random.uniform(0.5, 1.5), int(random.integers(30, 1000)))
        return Cell(10 ** random.uniform(0, 1.7), np.ceil(losses).clip(1, 20_000))

    cells = [random_cell() for _ in range(int(random.integers(2, 7)) if kind.endswith("cells") else 1)]
    given: list[dict[str, object]] = [
        {"frequency": {"poisson": {"mean": cell.rate}}, "severity": {"empirical": {"losses": list(unit * cell.losses)}}}
        for cell in cells
    ]
    first = cells[0]
    if kind == "Cover for each loss":
        deductible, limit = np.ceil(np.quantile(first.losses, random.uniform(0.3, 0.95, 2)))
        given[0]["insurance"] = {"deductible": unit * deductible, "limit": unit * limit}
        true = measures(Cell(first.rate, retained(first.losses, deductible, limit)).transform(), whole)
    elif kind == "Annual cover":
        deductible, limit = first.rate * first.losses.mean() * random.uniform(0.2, 0.8, 2)
        given[0]["insurance"] = {"annual_deductible": unit * deductible, "annual_limit": unit * limit}
        true = measures(first.transform(), retained(whole, deductible, limit))
    elif kind == "Comonotonic cells":
        true = np.sum([measures(cell.transform(), whole) for cell in cells], axis=0)
    else:
        true = measures(np.prod([cell.transform() for cell in cells], axis=0), whole)

    trials = []
    simulations = [{"simulation": {"years": 20_000, "seed": 2 * number + seed}} for seed in range(2)]
    for method in ["exact", *simulations]:
        dependence = "comonotonic" if kind == "Comonotonic cells" else "independent"
        result, _ = report(
            command, "lda", {"cells": given, "dependence": dependence, "levels": [LEVEL], "method": method}
        )
        found, way = result["total"]["levels"][0], "exact" if method == "exact" else "simulated"
        held = [
            within(found, name, unit * value, 1e-7 * unit * value)
            for name, value in zip(["var", "es"], true, strict=True)
        ]
        trials += [(f"{kind}, {way}", one) for one in held]
    return trials


def main(command: str) -> bool:
    shares = tabulate("VaRs and shortfalls beyond one cell", "Within the error", each(examine, command, 500))
    return all(share >= (1 if kind.endswith("exact") else 0.92) for kind, share in shares.items())
