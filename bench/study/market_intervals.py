"""How often the intervals of a GARCH and an EVT VaR hold the true one."""

import numpy as np
from scipy import stats

from .command import Trial, each, report, tabulate
from .truth import Floats

LEVEL = 0.99


def garch_returns(random: np.random.Generator, days: int) -> tuple[Floats, float]:
    """With a daily volatility of 1% in the long run; and that of the day after."""
    alpha = random.uniform(0.04, 0.15)
    beta, variance, returns = random.uniform(0.9, 0.98) - alpha, 1e-4, random.normal(size=days)
    for day in range(days):
        returns[day] *= variance**0.5
        variance = 1e-4 * (1 - alpha - beta) + alpha * returns[day] ** 2 + beta * variance
    return returns, variance**0.5


def examine(command: str, number: int) -> list[Trial]:
    random, window = np.random.default_rng([2018, number]), [250, 1000][number % 2]

    def covers(method: str, returns: Floats, true: float) -> bool:
        inputs = {"returns": [{"X": x} for x in returns], "positions": {"X": 1}, "window": window, "methods": [method]}
        ends = report(command, "market_var", inputs)[0]["methods"][method]["var_interval"]
        return bool(ends and ends[0] <= true <= ends[1])

    clustered, tomorrow = garch_returns(random, window)
    freedom = random.uniform(3, 30)
    heavy = 0.01 * random.standard_t(freedom, window)
    return [
        (f"GARCH, {window:,} days", covers("garch", clustered, stats.norm.ppf(LEVEL) * tomorrow)),
        (f"EVT, {window:,} days", covers("evt", heavy, 0.01 * stats.t.ppf(LEVEL, freedom))),
    ]


def main(command: str) -> bool:
    return min(tabulate("Market VaR's 95% intervals", "Covered", each(examine, command, 1000)).values()) >= 0.9
