"""Times other tools on Tailcap's benchmarks, one run at a time, for bench/peers.ts.

Each line of input is a JSON list, of an entry's name and its arguments. Each line of output is the answer.
"""

import json
import logging
import math
import resource
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from contextlib import redirect_stdout
from functools import cache, partial
from importlib.metadata import version
from typing import Any, TypedDict

import numpy as np
from numpy.typing import NDArray

EVENTS, MU, SIGMA, LEVEL = 250, 9.706, 1.074, 0.999
TOLERANCE = 1e-4
# A grid can land on the answer by luck, so it counts as accurate only if it is so over each of these spans.
SPANS = (11e6, 11.5e6, 12e6, 12.5e6, 13e6)


Floats = NDArray[np.float64]
Model = dict[str, Any]
# Gives the VaR on a grid of 2**log2 points with this step.
OnGrid = Callable[[int, float], float]


class Timing(TypedDict):
    name: str
    seconds: float
    var: float


def timed(name: str, compute_var: Callable[[], float]) -> Timing:
    start = time.perf_counter()
    var = compute_var()
    return Timing(name=name, seconds=time.perf_counter() - start, var=float(var))


def timed_on_a_share(name: str, years: int, var_over: Callable[[int], float]) -> Timing:
    timing = timed(f"{name} (a tenth of the years, scaled)", partial(var_over, years // 10))
    timing["seconds"] *= 10
    return timing


@cache
def compiled(loop: Callable[..., Floats]) -> Any:  # noqa: ANN401
    """Numba compiles at the first call, which is a warm-up."""
    import numba

    return numba.njit(fastmath=True)(loop)


def timed_in_numba(loop: Callable[..., Floats], inputs: tuple[object, ...], var_of: Callable[[Floats], Any]) -> Timing:
    native = compiled(loop)
    return timed(f"Numba {version('numba')}, native loop", lambda: var_of(native(np.random.default_rng(1), *inputs)))


@cache
def reference_var() -> float:
    """By a plain FFT on a grid of four million points, far finer than any that is timed."""
    from scipy.special import ndtr

    points, step = 2**22, 16.0
    upper_edges = (np.arange(points) + 0.5) * step
    severity = np.diff(ndtr((np.log(upper_edges) - MU) / SIGMA), prepend=0.0)
    cdf = np.cumsum(np.fft.irfft(np.exp(EVENTS * (np.fft.rfft(severity) - 1))))
    return float(np.interp(LEVEL, cdf, upper_edges))


def robbery_years(random: np.random.Generator, years: int) -> Floats:
    totals = np.empty(years)
    for year in range(years):
        total = 0.0
        for _ in range(random.poisson(EVENTS)):
            total += random.lognormal(MU, SIGMA)
        totals[year] = total
    return totals


def numba_robberies(years: int) -> Timing:
    return timed_in_numba(robbery_years, (years,), lambda totals: np.quantile(totals, LEVEL))


def numpy_vectorised(years: int) -> Timing:
    def var(years: int) -> float:
        random = np.random.default_rng(1)
        counts = np.array_split(random.poisson(EVENTS, years), max(1, years // 1000))
        totals = [np.add.reduceat(random.lognormal(MU, SIGMA, n.sum()), np.cumsum(n) - n) for n in counts]
        return float(np.quantile(np.concatenate(totals), LEVEL))

    return timed_on_a_share(f"NumPy {version('numpy')}, vectorised", years, var)


def gemact_var(**method: object) -> float:
    import twiggy
    from gemact.lossmodel import Frequency, LossModel, Severity

    twiggy.emitters.clear()  # Printing its log is no part of GEMAct's work.
    frequency = Frequency("poisson", {"mu": EVENTS})
    severity = Severity("lognormal", {"shape": SIGMA, "scale": math.exp(MU)})
    return float(LossModel(frequency=frequency, severity=severity, **method).ppf(LEVEL))


def gemact_simulation(years: int) -> Timing:
    def var(years: int) -> float:
        return gemact_var(aggr_loss_dist_method="mc", n_sim=years, random_state=1)

    return timed_on_a_share(f"GEMAct {version('gemact')}", years, var)


@cache
def smallest_grid(var_on_grid: OnGrid) -> tuple[int, float]:
    """The logarithm of the fewest points that reach the tolerance, and the worst answer there."""
    for log2 in range(10, 21):
        answers = [var_on_grid(log2, span / 2**log2) for span in SPANS]
        worst = max(answers, key=lambda var: abs(var - reference_var()))
        if abs(worst / reference_var() - 1) <= TOLERANCE:
            return log2, worst
    raise RuntimeError("No grid reaches the tolerance.")


def timed_on_smallest_grid(name: str, var_on_grid: OnGrid) -> Timing:
    log2, worst = smallest_grid(var_on_grid)
    timing = timed(f"{name}, {2**log2:,} points", partial(var_on_grid, log2, SPANS[0] / 2**log2))
    timing["var"] = worst
    return timing


@cache
def gemact_on_grid(discretisation: str) -> OnGrid:
    return lambda log2, step: gemact_var(
        aggr_loss_dist_method="fft",
        n_aggr_dist_nodes=2**log2,
        n_sev_discr_nodes=2**log2,
        sev_discr_step=step,
        sev_discr_method=discretisation,
        tilt=True,
    )


def gemact_fft(discretisation: str) -> Timing:
    return timed_on_smallest_grid(f"GEMAct {version('gemact')} ({discretisation})", gemact_on_grid(discretisation))


def aggregate_on_grid(log2: int, step: float) -> float:
    from aggregate import Aggregate

    model = Aggregate(
        "robberies", exp_en=EVENTS, sev_name="lognorm", sev_a=SIGMA, sev_scale=math.exp(MU), freq_name="poisson"
    )
    model.update(log2=log2, bs=step)
    return float(model.q(LEVEL))


def book_values(
    random: np.random.Generator,
    starts: NDArray[np.int64],
    thresholds: Floats,
    values: Floats,
    correlation: float,
    scenarios: int,
) -> Floats:
    shared, own = math.sqrt(correlation), math.sqrt(1 - correlation)
    totals = np.empty(scenarios)
    for scenario in range(scenarios):
        common, total = shared * random.standard_normal(), 0.0
        for bond in range(len(starts)):
            score, start, end = common + own * random.standard_normal(), starts[bond], 0
            while end < thresholds.shape[1] and score < thresholds[start, end]:
                end += 1
            total += values[bond, end]
        totals[scenario] = total
    return totals


def numba_credit(file: Model) -> Timing:
    """CreditMetrics under one factor. The tables are made beforehand, and are not timed."""
    from scipy.special import ndtri

    model = file["analysis"]["credit_metrics"]
    ratings, rows = model["transitions"]["ratings"], np.array(model["transitions"]["rows"])
    rows /= rows.sum(axis=1, keepdims=True)
    # In order of rating, the processor foresees where the search of the thresholds ends.
    bonds = sorted(model["bonds"], key=lambda bond: ratings.index(bond["rating"]))
    starts = np.array([ratings.index(bond["rating"]) for bond in bonds])

    def value(bond: dict[str, float], rating: str) -> float:
        if rating == ratings[-1]:
            return bond["recovery"] * bond["face"]
        rates = [0, *model["forward_rates"][rating]][: int(bond["maturity"])]
        discounts = [float((1 + rate) ** -year) for year, rate in enumerate(rates)]
        return bond["face"] * (bond["coupon"] * sum(discounts) + discounts[-1])

    values = np.array([[value(bond, rating) for rating in ratings] for bond in bonds])
    # `fastmath` allows no infinities.
    thresholds = ndtri((1 - rows.cumsum(axis=1)[:, :-1]).clip(0, 1)).clip(-40, 40)
    mean = (values * rows[starts]).sum()
    inputs = (starts, thresholds, values, model["correlation"], model["method"]["simulation"]["years"])
    return timed_in_numba(book_values, inputs, lambda totals: mean - np.quantile(totals, 1 - LEVEL))


def default_years(random: np.random.Generator, book: Floats, years: int) -> Floats:
    totals = np.empty(years)
    for year in range(years):
        factor, total = random.standard_normal(), 0.0
        for name in range(book.shape[1]):
            if random.standard_normal() < book[1, name] + book[2, name] * factor:
                total += book[0, name]
        totals[year] = total
    return totals


def numba_names(file: Model) -> Timing:
    """Reading the book is not timed."""
    from scipy.special import ndtri

    model = file["analysis"]["credit_capital"]
    ead, pd, lgd = np.loadtxt(model["exposures"]["text"].splitlines()[1:], delimiter=",", usecols=(1, 2, 3)).T
    correlation = 0.24 - 0.12 * np.expm1(-50 * pd) / np.expm1(-50)
    book = np.array([ead * lgd, ndtri(pd) / np.sqrt(1 - correlation), np.sqrt(correlation / (1 - correlation))])
    years = model["name_risk"]["method"]["simulation"]["years"]
    return timed_in_numba(default_years, (book, years), lambda totals: np.quantile(totals, LEVEL))


def command(*words: str) -> dict[str, float]:
    """A command's time, its peak resident bytes and the bytes it prints. It must be this process's only child."""
    start = time.perf_counter()
    with subprocess.Popen(words, stdout=subprocess.PIPE) as child:
        assert child.stdout
        printed = sum(map(len, iter(partial(child.stdout.read, 2**16), b"")))
    seconds = time.perf_counter() - start
    if child.returncode:
        raise subprocess.CalledProcessError(child.returncode, words)
    unit = 1 if sys.platform == "darwin" else 1024
    return {
        "seconds": seconds,
        "peak": unit * resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss,
        "printed": printed,
    }


ENTRIES: dict[str, Callable[..., object]] = {
    "reference": reference_var,
    "numba": numba_robberies,
    "numpy": numpy_vectorised,
    "numba-credit": numba_credit,
    "numba-names": numba_names,
    "gemact-simulation": gemact_simulation,
    "gemact-fft": gemact_fft,
    "aggregate-fft": lambda: timed_on_smallest_grid(f"aggregate {version('aggregate')}", aggregate_on_grid),
    "command": command,
}

if __name__ == "__main__":
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    for line in sys.stdin:
        entry, *arguments = json.loads(line)
        with redirect_stdout(sys.stderr):
            answer = ENTRIES[entry](*arguments)
        print(json.dumps(answer), flush=True)
