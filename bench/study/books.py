"""The errors that the credit simulations state, against figures integrated over the common factor."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import special, stats

from .command import Trial, each, report, tabulate, within
from .truth import Floats

LEVEL = 0.99
RATINGS = ["Good", "Poor", "D"]
# A bond's loss in each rating, for each unit of its size. The forward rates and the recovery below give these.
FACE, LOSSES = 5, np.array([0, 1, 3])


@dataclass(frozen=True)
class Book:
    rows: Floats
    ratings: NDArray[np.int64]
    sizes: NDArray[np.int64]
    correlation: float

    def inputs(self, scenarios: int, seed: int) -> object:
        """Each obligor has two bonds under one `issuer`, or one bond."""
        bonds = [
            {"issuer": f"Firm {firm}", "rating": RATINGS[rating], "face": FACE * int(size) / (1 + firm % 2)}
            for firm, (rating, size) in enumerate(zip(self.ratings, self.sizes, strict=True))
            for _ in range(1 + firm % 2)
        ]
        return {
            "transitions": {"ratings": RATINGS, "rows": self.rows.tolist()},
            "forward_rates": {"Good": [0], "Poor": [0.25]},
            "bonds": [{**bond, "coupon": 0, "maturity": 2, "recovery": 0.4} for bond in bonds],
            "correlation": self.correlation,
            "levels": [LEVEL],
            "method": {"simulation": {"years": scenarios, "seed": seed}},
        }

    def truth(self) -> tuple[float, float, float]:
        """The VaR, the shortfall, and the first obligor's part of it. Given the factor, obligors are independent."""
        factors, weights = special.roots_hermitenorm(96)
        worse = stats.norm.ppf(self.rows[:, ::-1].cumsum(axis=1)[:, 1::-1])
        scores = (worse[:, :, None] - self.correlation**0.5 * factors) / (1 - self.correlation) ** 0.5
        chances = -np.diff(special.ndtr(scores), axis=1, prepend=1, append=0)

        def joined(rest: Floats, firm: int, worths: Floats) -> Floats:
            each_end = zip(chances[self.ratings[firm]], self.sizes[firm] * LOSSES, worths, strict=True)
            return np.asarray(sum(worth * chance * np.roll(rest, loss, axis=0) for chance, loss, worth in each_end))

        others = np.zeros((LOSSES[-1] * self.sizes.sum() + 1, len(factors)))
        others[0] = weights / weights.sum()
        for firm in range(1, len(self.sizes)):
            others = joined(others, firm, np.ones(3))
        own = self.sizes[0] * (LOSSES - self.rows[self.ratings[0]] @ LOSSES)
        masses, first = joined(others, 0, np.ones(3)).sum(axis=1), joined(others, 0, own).sum(axis=1)
        losses = np.arange(len(masses)) - masses @ np.arange(len(masses))
        in_tail = ((masses.cumsum() - LEVEL) / masses.clip(1e-300)).clip(0, 1) / (1 - LEVEL)
        return float(losses[np.argmax(masses.cumsum() > LEVEL)]), in_tail @ (masses * losses), in_tail @ first


def random_book(random: np.random.Generator) -> Book:
    count, good, poor = int(random.integers(10, 120)), 10 ** random.uniform(-3.3, -2), random.uniform(0.02, 0.1)
    rows = np.array([[0.92 - good, 0.08, good], [0.1, 0.9 - poor, poor]])
    sizes = np.ceil(random.lognormal(2.5, 0.8, count)).astype(np.int64)
    return Book(rows, random.integers(2, size=count), sizes, random.uniform(0.05, 0.4))


def of_migrations(command: str, random: np.random.Generator, seed: int) -> list[Trial]:
    book = random_book(random)
    (var, es, contribution), found = book.truth(), report(command, "credit_metrics", book.inputs(20_000, seed))[0]
    bond = found["bonds"][0]
    return [
        ("CreditMetrics, VaR", within(found["levels"][0], "var", var, 1e-6)),
        ("CreditMetrics, shortfall", within(found["levels"][0], "es", es)),
        (
            "CreditMetrics, a bond's contribution",
            abs(bond["es_contributions"][0] - contribution) <= bond["es_contribution_errors"][0],
        ),
    ]


def of_default_rates(command: str, random: np.random.Generator, seed: int) -> list[Trial]:
    """The direct variant draws the rate from a gamma with the history's moments."""
    rates = random.gamma(4, 0.005, 20)
    history = [{"year": 2000 + year, "default_rate": rate} for year, rate in enumerate(rates)]
    inputs = {"history": history, "variant": "direct", "method": {"simulation": {"years": 20_000, "seed": seed}}}
    found = report(command, "credit_portfolio_view", inputs)[0]["segments"][0]["pd"]
    law = stats.gamma(rates.mean() ** 2 / rates.var(ddof=1), scale=rates.var(ddof=1) / rates.mean())
    return [
        ("CreditPortfolioView, mean rate", within(found, "mean", law.mean())),
        ("CreditPortfolioView, 99th percentile", within(found, "p99", law.ppf(0.99))),
    ]


def examine(command: str, number: int) -> list[Trial]:
    random = np.random.default_rng([2007, number])
    return of_migrations(command, random, number) + of_default_rates(command, random, number)


def main(command: str) -> bool:
    return min(tabulate("Credit simulations' 95% intervals", "Covered", each(examine, command, 600)).values()) >= 0.92
