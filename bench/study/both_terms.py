"""The errors stated for a cover with terms for each loss and for the year.

The truth is a plain sum over the numbers of large losses, on two fine grids whose points hold every term.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import fft, stats

from .command import Trial, each, report, tabulate, within
from .registers import LAWS
from .several_cells import Transform

LEVEL = 0.99
TILT = 20


@dataclass(frozen=True)
class Cover:
    rate: float
    family: str
    # In steps of `unit`; a limit of None is no limit.
    unit: float
    deductible: int
    limit: int | None
    annual_deductible: int
    annual_limit: int | None

    def cell(self) -> object:
        names = ["deductible", "limit", "annual_deductible", "annual_limit"]
        terms = {name: self.unit * getattr(self, name) for name in names if getattr(self, name)}
        severity = {self.family: LAWS[self.family][0]}
        return {"frequency": {"poisson": {"mean": self.rate}}, "severity": severity, "insurance": terms}

    def var(self, reach: float, fineness: int) -> float:
        """On a grid of `fineness` points a unit, which is read up to `reach`."""
        law: Any = LAWS[self.family][1]
        size = fft.next_fast_len(int(fineness * 2.5 * (reach / self.unit + (self.annual_limit or 0))))
        step, damping = self.unit / fineness, np.exp(-TILT * np.arange(size) / size)
        deductible, start = fineness * self.deductible, fineness * self.annual_deductible
        limit = fineness * self.limit if self.limit else 10**12
        end = start + fineness * self.annual_limit if self.annual_limit else size

        def transform(first: int, last: int) -> Transform:
            """Of the excess over `first` of the losses up to `last`, times their rate. Each is rounded to a point."""
            edges = (first + np.arange(size + 1) - 0.5).clip(first, last)
            return np.asarray(self.rate * fft.rfft(-np.diff(law.sf(step * edges)) * damping))

        inside, past = transform(deductible, deductible + limit), transform(deductible + limit, 10**15)
        rates = self.rate * -np.diff(law.sf(step * np.array([deductible, deductible + limit, np.inf])))
        most = [int(stats.poisson.isf(1e-11, rate)) if rate > 1e-11 else 0 for rate in rates]
        sums = [fft.irfft((inside / rates[0]) ** n, size) / damping for n in range(most[0] + 1)]
        places, total = np.arange(size * 7 // 10), np.zeros(size // 2 + 1, dtype=complex)
        for m in range(most[1] + 1):
            masses = np.zeros(size)
            for n, one in enumerate(sums):
                recovered = places + m * limit
                kept = (n + m) * deductible + np.minimum(recovered, start)
                kept += (recovered - end).clip(0) if self.annual_limit else 0
                weights = one[places] * stats.poisson.pmf(n, rates[0])
                if not self.annual_limit:
                    weights[-1] += stats.poisson.pmf(n, rates[0]) - weights.sum()
                masses += np.bincount(kept.clip(0, size), weights, size + 1)[:size]
            total += fft.rfft(masses * damping) * stats.poisson.pmf(m, rates[1]) * (past / max(rates[1], 1e-300)) ** m
        small = np.exp(transform(0, deductible) - self.rate * law.cdf(step * deductible))
        masses = fft.irfft(total * small, size) / damping
        k = int(np.argmax(masses.cumsum() >= LEVEL))
        is_atom = k == 0 or masses[k] > 5 * (masses[k - 1] + masses[k + 1])
        return step * (k if is_atom else k + 0.5 - float(masses[: k + 1].sum() - LEVEL) / float(masses[k]))


def random_cover(random: np.random.Generator) -> Cover:
    def perhaps(most: int) -> int | None:
        return int(random.integers(1, most)) if random.uniform() < 0.6 else None

    while True:
        terms: tuple[Any, ...] = (perhaps(8) or 0, perhaps(30), perhaps(30) or 0, perhaps(60))
        if any(terms[:2]) and any(terms[2:]):
            return Cover(10 ** random.uniform(-1, 1.3), str(random.choice(list(LAWS))), 10_000, *terms)


def examine(command: str, number: int) -> list[Trial]:
    cover = random_cover(np.random.default_rng([2014, number]))
    result, warnings = report(command, "lda", {"cells": [cover.cell()], "levels": [LEVEL], "method": "exact"})
    found = result["total"]["levels"][0]
    reach = max(found["var"], cover.unit * (1 + cover.annual_deductible + cover.deductible))
    fineness = int(np.ceil(4000 * cover.unit / reach))
    coarse, fine = cover.var(reach, fineness), cover.var(reach, 2 * fineness)
    return [
        ("Within the stated error", within(found, "var", fine, 2 * abs(fine - coarse) + 1e-6 * fine)),
        ("Without a warning of its accuracy", "inexact" not in warnings),
    ]


def main(command: str) -> bool:
    shares = tabulate("VaRs under terms of both kinds", "Share", each(examine, command, 150))
    return shares["Within the stated error"] == 1
