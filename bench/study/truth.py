"""True figures, from SciPy alone: a closed form where there is one, else an FFT far finer than Tailcap's."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import fft, optimize, special, stats

from .models import Model

Floats = NDArray[np.float64]
TILT = 24.0
# The grid is this many VaRs long.
SPAN = 3.0


@dataclass(frozen=True)
class Truth:
    var: float
    es: float
    # The reference's own errors.
    var_doubt: float
    es_doubt: float


def truth(model: Model, near: float, log2_points: int) -> Truth:
    """`near` is any amount close to the VaR. It only places the grid."""
    if model.severity in ("exponential", "gamma", "constant"):
        var, es = by_series(model, near)
        return Truth(var, es, 1e-11 * var, 1e-9 * es)
    fine, middle, coarse = (on_grid(model, SPAN * near, 2 ** (log2_points - fewer)) for fewer in range(3))
    best, second = fine + (fine - middle) / 3, middle + (middle - coarse) / 3
    uncertainty = np.abs(best - second) + np.abs(fine - middle) / 10 + 1e-9 * best
    return Truth(float(best[0]), float(best[1]), float(uncertainty[0]), float(uncertainty[1]))


def by_series(model: Model, near: float) -> tuple[float, float]:
    """Given their number, these losses add up to a gamma or to a constant."""
    p, tail = model.counts, 1 - model.level
    if model.frequency == "poisson":
        law = stats.poisson(p["mean"])
    else:
        law = stats.binom(p["trials"], p["prob"]) if "trials" in p else stats.nbinom(p["size"], p["prob"])
    counts = np.arange(1, 2 * law.isf(1e-15) + 50)
    chances = law.pmf(counts)
    if model.severity == "constant":
        count = law.ppf(model.level)
        return count * model.sizes["amount"], (count + chances @ (counts - count).clip(0) / tail) * model.sizes[
            "amount"
        ]
    shapes, scale = counts * model.sizes.get("shape", 1), model.sizes.get("scale") or model.sizes["mean"]
    x = optimize.brentq(
        lambda x: chances @ special.gammaincc(shapes, x) - tail, near / scale / 2, near / scale * 2, xtol=1e-300
    )
    return x * scale, chances @ (shapes * special.gammaincc(shapes + 1, x)) / tail * scale


def limited_means(family: str, p: dict[str, Any], x: Floats) -> tuple[Floats, float]:
    """E[min(X, x)] and E[X]."""
    if family in ("truncated", "spliced"):
        return of_derived(p, x)
    with np.errstate(divide="ignore"):
        if family == "lognormal":
            mean, score = math.exp(p["mu"] + p["sigma"] ** 2 / 2), (np.log(x) - p["mu"]) / p["sigma"]
            return mean * special.ndtr(score - p["sigma"]) + x * special.ndtr(-score), mean
        if family == "weibull":
            mean = p["scale"] * math.gamma(1 + 1 / p["shape"])
            return mean * special.gammainc(1 / p["shape"], (x / p["scale"]) ** p["shape"]), mean
        shape, scale = (p["shape"], p["scale"]) if family == "gpd" else (1 / p["shape"], p["scale"] / p["shape"])
        start = p.get("location", 0.0)
        hazard = np.log1p((shape * (x - start).clip(0) / scale).clip(-1)) / shape
        limited = np.minimum(x, start) + scale * np.expm1((shape - 1) * hazard) / (shape - 1)
        return limited, start + scale / (1 - shape) if shape < 1 else math.inf


def of_derived(p: dict[str, Any], x: Floats) -> tuple[Floats, float]:
    """A lognormal that is truncated below, or spliced to a GPD above."""
    body, edge = (p.get("severity") or p["body"])["lognormal"], p.get("minimum") or p["threshold"]
    score, within = (math.log(edge) - body["mu"]) / body["sigma"], np.minimum(x, edge)
    (at_edge,), mean = limited_means("lognormal", body, np.array([edge]))
    if "minimum" in p:
        beyond, kept = limited_means("lognormal", body, np.maximum(x, edge))[0], special.ndtr(-score)
        return within + (beyond - at_edge) / kept, edge + (mean - at_edge) / kept
    weight, factor = p["tail_probability"], (1 - p["tail_probability"]) / special.ndtr(score)
    excess, mean_excess = limited_means("gpd", p, x - within)
    limited = within - factor * (within - limited_means("lognormal", body, within)[0]) + weight * excess
    return limited, edge - factor * (edge - at_edge) + weight * mean_excess


def on_grid(model: Model, length: float, points: int) -> Floats:
    """VaR and shortfall, with each loss moved to its two neighbouring points so as to keep its mean."""
    step, tail, p = length / points, 1 - model.level, model.counts
    limited, mean = limited_means(model.severity, model.sizes, np.linspace(0, length, points + 1, dtype=np.float64))
    damping = np.exp(-TILT * np.arange(points) / points)
    z_less_one = special.expm1(-(TILT + 2j * np.pi * np.arange(points // 2 + 1)) / points)
    less_one = z_less_one * fft.rfft(np.diff(limited) / step * damping)
    if model.frequency == "poisson":
        ln_total = p["mean"] * less_one
    elif model.frequency == "binomial":
        ln_total = p["trials"] * special.log1p(p["prob"] * less_one)
    else:
        ln_total = -p["size"] * special.log1p((1 - 1 / p["prob"]) * less_one)
    # Entry k is the survival at k + ½ steps.
    survival = (fft.irfft(special.expm1(ln_total) / z_less_one) / damping)[: points // 2]
    k = int(np.argmax(survival <= tail))
    place = k - 0.5 + (survival[k - 1] - tail) / (survival[k - 1] - survival[k])
    past = place - k
    up_to_var = survival[:k].sum() + past * (survival[k - 1] + survival[k] + past * (survival[k] - survival[k - 1])) / 2
    shortfall = place * step + (model.events * mean - up_to_var * step) / tail
    return np.array([place * step, shortfall if math.isfinite(mean) else math.nan])
