"""Random one-cell models, from light tails to infinite means."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Model:
    frequency: str
    counts: dict[str, float]
    severity: str
    sizes: dict[str, Any]
    level: float

    @property
    def events(self) -> float:
        p = self.counts
        if self.frequency == "poisson":
            return p["mean"]
        return p["trials"] * p["prob"] if self.frequency == "binomial" else p["size"] * (1 - p["prob"]) / p["prob"]

    def inputs(self, method: object) -> object:
        cell = {"frequency": {self.frequency: self.counts}, "severity": {self.severity: self.sizes}}
        return {"cells": [cell], "levels": [self.level], "method": method}


def random_model(number: int) -> Model:
    random = np.random.default_rng([2005, number])

    def between(low: float, high: float) -> float:
        return math.exp(random.uniform(math.log(low), math.log(high)))

    events, size, scale = between(0.1, 2000), between(0.5, 200), between(1e-2, 1e7)
    trials = math.ceil(events / between(0.02, 0.95))
    frequencies: dict[str, dict[str, float]] = {
        "poisson": {"mean": events},
        "negative_binomial": {"size": size, "prob": size / (size + events)},
        "binomial": {"trials": trials, "prob": events / trials},
    }
    body = {"lognormal": {"mu": math.log(scale), "sigma": random.uniform(0.5, 2.5)}}
    tail = {"tail_probability": between(0.01, 0.3), "shape": random.uniform(0.05, 1.1), "scale": scale * between(1, 9)}
    severities: dict[str, dict[str, Any]] = {
        "lognormal": {"mu": math.log(scale), "sigma": random.uniform(0.2, 3)},
        "exponential": {"mean": scale},
        "gamma": {"shape": between(0.1, 50), "scale": scale},
        "weibull": {"shape": between(0.25, 4), "scale": scale},
        "pareto": {"shape": between(0.6, 6), "scale": scale},
        "gpd": {
            "shape": random.uniform(-0.4, 1.3),
            "scale": scale,
            "location": scale * float(random.choice([0, 0.5, 3])),
        },
        "constant": {"amount": scale},
        "truncated": {"severity": body, "minimum": scale * between(0.1, 10)},
        "spliced": {"body": body, "threshold": scale * between(2, 20), **tail},
    }
    frequency = str(random.choice(list(frequencies), p=[0.5, 0.3, 0.2]))
    severity = str(random.choice(list(severities), p=[0.2, 0.05, 0.1, 0.11, 0.16, 0.18, 0.04, 0.08, 0.08]))
    level = float(random.choice([0.95, 0.99, 0.995, 0.999, 0.999, 0.9997]))
    return Model(frequency, frequencies[frequency], severity, severities[severity], level)
