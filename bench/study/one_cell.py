"""The errors that the exact method and the simulations state for one cell."""

import sys
from collections import defaultdict
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from .command import report
from .models import Model, random_model
from .truth import Truth, truth

SEEDS = 4
YEARS_IN_THE_TAIL = 200
# A longer simulation is run at a lower level instead.
MOST_LOSSES = 4e7
FIGURES = {"var": "VaR", "es": "ES"}
# A report with one of these tells the reader not to trust that figure's interval.
CAVEATS = {"var": {"few_tail_years"}, "es": {"few_tail_years", "infinite_mean", "infinite_variance"}}


@dataclass
class Findings:
    """For each figure of the exact method a verdict, and for each kind of simulated interval whether it covered."""

    exact: list[str] = field(default_factory=list)
    worst_error: float = 0.0
    covered: list[tuple[str, bool | None]] = field(default_factory=list)


def run(command: str, model: Model, method: object) -> tuple[dict[str, Any], set[str]]:
    result, warnings = report(command, "lda", model.inputs(method))
    return {**result["total"]["levels"][0], "is_conditional": result["is_conditional"]}, warnings


def verdicts(found: dict[str, Any], true: Truth) -> list[str]:
    def verdict(name: str) -> str:
        gap, stated = abs(found[name] - getattr(true, name)), found[f"{name}_error"] + 1e-12 * found[name]
        return (
            "within" if gap <= stated else "unsettled" if gap <= stated + getattr(true, f"{name}_doubt") else "outside"
        )

    return [verdict(name) for name in FIGURES if found[name] is not None]


def simulations(model: Model, number: int) -> list[tuple[str, dict[str, object]]]:
    years = round(YEARS_IN_THE_TAIL / (1 - model.level))
    kinds: dict[str, dict[str, object]] = {
        "Plain": {"years": years},
        "Importance": {"years": years // 2, "sampling": "importance"},
        "Importance, until ±2%": {"precision": 0.02, "sampling": "importance"},
    }
    return [(kind, {**kinds[kind], "seed": number * SEEDS + seed}) for kind in kinds for seed in range(SEEDS)]


def examine(command: str, number: int) -> Findings:
    model = random_model(number)
    found, warnings = run(command, model, "exact")
    if "var_is_zero" in warnings:
        return Findings(["warned"])
    true = truth(model, found["var"], 19)
    if "inexact" not in warnings and set(verdicts(found, true)) != {"within"}:
        true = truth(model, found["var"], 23)
    findings = Findings(["warned"] if "inexact" in warnings else verdicts(found, true))
    if "inexact" not in warnings:
        errors = [abs(found[name] / getattr(true, name) - 1) for name in FIGURES if found[name] is not None]
        findings.worst_error = max(errors)
    if "outside" in findings.exact:
        print(f"Model {number} is outside its stated error: {model} {found} {true}", file=sys.stderr)
    if model.events * YEARS_IN_THE_TAIL / (1 - model.level) > MOST_LOSSES:
        model = replace(model, level=0.99)
        true = truth(model, run(command, model, "exact")[0]["var"], 17)
    for kind, simulation in simulations(model, number):
        found, warnings = run(command, model, {"simulation": simulation})
        way = f"{kind}, conditional" if found["is_conditional"] else kind
        for name, label in FIGURES.items():
            # An interval round an atom covers nearly always, which would flatter the rest.
            if model.severity == "constant" and name == "var":
                continue
            is_caveated = bool(warnings & CAVEATS[name])
            covers = (
                None
                if is_caveated
                else abs(found[name] - getattr(true, name)) <= found[f"{name}_error"] + 1e-12 * found[name]
            )
            findings.covered.append((f"{way} | {label}", covers))
    return findings


def main(command: str, count: int = 600) -> bool:
    with ProcessPoolExecutor() as pool:
        everything = list(pool.map(partial(examine, command), range(count)))
    exact = [verdict for findings in everything for verdict in findings.exact]
    print(f"## Exact method, {count} models\n\n| Figures | Count |\n| --- | ---: |")
    print(f"| Within the stated error | {exact.count('within')} |")
    print(f"| Within it, allowing for the reference's own error | {exact.count('unsettled')} |")
    print(f"| Outside it | {exact.count('outside')} |\n| Models with a warning | {exact.count('warned')} |")
    print(f"\nThe largest true error without a warning is {max(each.worst_error for each in everything):.4%}.")

    outcomes: dict[str, list[bool | None]] = defaultdict(list)
    for kind, covers in (pair for findings in everything for pair in findings.covered):
        outcomes[kind].append(covers)
    print("\n## Simulated 95% intervals\n\n| Sampling | Figure | Intervals | Covered | Runs that warn instead |")
    print("| --- | --- | ---: | ---: | ---: |")
    is_honest = "outside" not in exact
    for kind, each in outcomes.items():
        given = len(each) - each.count(None)
        is_honest &= 0.93 <= each.count(True) / given <= 0.97
        print(f"| {kind} | {given:,} | {each.count(True) / given:.1%} | {each.count(None):,} |")
    return is_honest
