"""How often each warning about misleading data is raised on data that are what they seem."""

from collections.abc import Callable
from typing import Any

import numpy as np

from .books import random_book
from .command import Trial, each, report, tabulate
from .market_intervals import garch_returns
from .registers import LAWS, Source

MOST_FALSE_ALARMS = 0.02
Inputs = Callable[[np.random.Generator], object]


def source(random: np.random.Generator, least: float, most: float) -> Source:
    losses = float(np.exp(random.uniform(np.log(least), np.log(most))))
    return Source(str(random.choice(list(LAWS))), losses, bool(random.integers(2)))


def rows(random: np.random.Generator) -> list[dict[str, Any]]:
    """One cell or several, perhaps in bursts, perhaps rounded up, and perhaps dated by the year alone."""
    burstiness, unit = random.choice([0, 0, 0.05]), random.choice([0.01, 1, 1000])
    sources = [source(random, 40, 1500)] + [source(random, 8, 300) for _ in range(random.choice([0, 0, 5]))]
    if len(sources) == 1 and random.uniform() < 0.3:
        sources += [Source(sources[0].family, 2, sources[0].is_truncated)] * 3
    found = [row for index, one in enumerate(sources) for row in one.rows(random, f"Cell {index}", burstiness)]
    length = 4 if random.uniform() < 0.2 else 10
    return [
        {**row, "amount": float(np.ceil(row["amount"] / unit) * unit), "date": row["date"][:length]} for row in found
    ]


def register(random: np.random.Generator) -> object:
    return {"losses": rows(random), "bootstrap": {"replicates": 0}}


def bank(random: np.random.Generator) -> object:
    losses = [{"date": row["date"], "amount": row["amount"]} for row in rows(random)]
    return {"business_indicator": 10 ** random.uniform(7, 11), "losses": losses}


def series(random: np.random.Generator) -> object:
    """Working days, with prices quoted in cents or returns in basis points."""
    returns = garch_returns(random, int(random.integers(300, 2500)))[0]
    days = np.busday_offset(np.datetime64("2015-01-05"), np.arange(len(returns)))
    kind = str(random.choice(["prices", "returns"]))
    values = (
        np.round(10 ** random.uniform(1, 3) * np.exp(returns.cumsum()), 2) if kind == "prices" else returns.round(4)
    )
    table = [{"date": str(day), "X": float(value)} for day, value in zip(days, values, strict=True)]
    return {kind: table, "positions": {"X": 1e6}, "methods": ["ewma"]}


def days(random: np.random.Generator) -> object:
    return {"days": [{"pnl": 1e6 * change, "var": 25_000} for change in garch_returns(random, 250)[0]]}


def book(random: np.random.Generator) -> object:
    return random_book(random).inputs(20_000, 0)


def cycle(random: np.random.Generator) -> object:
    """Migrations counted over twenty years, among ratings of the bank's own."""
    ratings, chances = ["Good", "Fair", "Poor", "D"], [[90, 8, 1.8, 0.2], [6, 85, 8, 1], [1, 10, 82, 7]]
    growth, cohort = random.normal(0.02, 0.02, 20), int(random.integers(30, 2000))
    defaults = random.binomial(5000, 0.02 * np.exp(-15 * growth))
    return {
        "history": [
            {"year": 2000 + t, "obligors": 5000, "defaults": int(defaults[t]), "g": growth[t]} for t in range(20)
        ],
        "factors": ["g"],
        "forecast": {"g": 0.01},
        "ratings": ratings,
        "migrations": [
            {"year": year, "from": start, "to": end, "count": int(count)}
            for year in range(2000, 2020)
            for start, row in zip(ratings, chances, strict=False)
            for end, count in zip(ratings, random.multinomial(cohort, np.array(row) / 100), strict=True)
        ],
    }


KINDS: list[tuple[str, Inputs, str]] = [
    *[("loss_fit", register, "loss_beyond_fit own_severity partial_years pile_at_cap repeated_rows trend")] * 4,
    ("operational_capital", bank, "amounts_look_small repeated_rows"),
    ("market_var", series, "implausible_returns missing_code no_losing_day not_daily stale_price"),
    ("backtest", days, "low_level no_losing_day"),
    ("credit_metrics", book, "rare_default ratings_order repeated_name"),
    ("credit_cycle", cycle, "ratings_order repeated_rows"),
]


def examine(command: str, number: int) -> list[Trial]:
    analysis, inputs, codes = KINDS[number % len(KINDS)]
    warnings = report(command, analysis, inputs(np.random.default_rng([2013, number])))[1]
    return [(f"`{code}` in `{analysis}`", code in warnings) for code in codes.split()]


def main(command: str) -> bool:
    shares = tabulate("False alarms", "Warned", each(examine, command, 250 * len(KINDS)))
    return max(shares.values()) <= MOST_FALSE_ALARMS
