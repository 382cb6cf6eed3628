"""Loss registers drawn from known models."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

from .truth import Floats

YEARS = 10
FIRST_DAY = np.datetime64("2015-01-01")
LAWS: dict[str, tuple[dict[str, float], Any]] = {
    "lognormal": ({"mu": 9, "sigma": 2}, stats.lognorm(2, scale=math.exp(9))),
    "pareto": ({"shape": 1.5, "scale": 15_000}, stats.lomax(1.5, scale=15_000)),
    "weibull": ({"shape": 0.5, "scale": 15_000}, stats.weibull_min(0.5, scale=15_000)),
    "gamma": ({"shape": 0.7, "scale": 30_000}, stats.gamma(0.7, scale=30_000)),
}


@dataclass(frozen=True)
class Source:
    family: str
    # Expected in the whole register.
    losses: float
    # A truncated source is recorded from its median.
    is_truncated: bool

    @property
    def threshold(self) -> float:
        return float(LAWS[self.family][1].median()) if self.is_truncated else 0.0

    def cell(self) -> object:
        whole = {self.family: LAWS[self.family][0]}
        severity = {"truncated": {"severity": whole, "minimum": self.threshold}} if self.is_truncated else whole
        return {"frequency": {"poisson": {"mean": self.losses / YEARS}}, "severity": severity}

    def amounts(self, random: np.random.Generator, count: int) -> Floats:
        return np.asarray(LAWS[self.family][1].isf(random.uniform(0, 0.5 if self.is_truncated else 1, count)))

    def rows(self, random: np.random.Generator, name: str, burstiness: float = 0.0) -> list[dict[str, Any]]:
        """`burstiness` is the variance of a factor of mean 1 on each year's rate."""
        factors = random.gamma(1 / burstiness, burstiness, YEARS) if burstiness else np.ones(YEARS)
        years = np.repeat(np.arange(YEARS), random.poisson(factors * self.losses / YEARS))
        days = FIRST_DAY + np.sort((years + random.uniform(size=len(years))) * 365.25).astype(int)
        return [
            {"date": str(day), "amount": float(amount), "threshold": self.threshold, "cell": name}
            for day, amount in zip(days, self.amounts(random, len(days)), strict=True)
        ]
