"""Runs Optuna's multi-objective samplers on a table of results, for bench/search.bench.ts.

Reads one JSON object from standard input, and prints the rows that each sampler chose, by sampler and seed.
"""

import json
import sys
import warnings
from typing import Any, Callable

import optuna

# A sampler that keeps asking for rows that it has seen is stopped after this many times the budget.
MOST_ASKS_PER_EVALUATION = 10


def limits_missed(trial: optuna.trial.FrozenTrial) -> list[float]:
    return [trial.user_attrs["miss"]]


SAMPLERS: dict[str, Callable[[int], optuna.samplers.BaseSampler]] = {
    "TPE": lambda seed: optuna.samplers.TPESampler(seed=seed, constraints_func=limits_missed),
    # With the usual population of 50, the whole budget would go on the first, random generation.
    "NSGA-II": lambda seed: optuna.samplers.NSGAIISampler(
        seed=seed, population_size=10, constraints_func=limits_missed
    ),
}


def chosen_rows(task: dict[str, Any], sampler: optuna.samplers.BaseSampler) -> list[int]:
    """Repeats are free, and so are the rows that our own search rules out without evaluating them."""
    rows = task["rows"]
    lists = {key: sorted({row["values"][key] for row in rows}) for key in rows[0]["values"]}
    study = optuna.create_study(directions=["minimize"] * len(rows[0]["costs"]), sampler=sampler)
    chosen: list[int] = []
    for _ in range(MOST_ASKS_PER_EVALUATION * task["budget"]):
        trial = study.ask()
        values = {
            key: trial.suggest_categorical(key, choices)
            if isinstance(choices[0], str)
            else choices[trial.suggest_int(key, 0, len(choices) - 1)]
            for key, choices in lists.items()
        }
        index = next(i for i, row in enumerate(rows) if row["values"] == values)
        trial.set_user_attr("miss", rows[index]["miss"])
        study.tell(trial, rows[index]["costs"])
        if index not in chosen and not rows[index]["free"]:
            chosen.append(index)
        if len(chosen) == task["budget"]:
            break
    return chosen


def main() -> None:
    warnings.simplefilter("ignore")
    optuna.logging.set_verbosity(optuna.logging.ERROR)
    task = json.load(sys.stdin)
    runs = {name: [chosen_rows(task, make(seed)) for seed in task["seeds"]] for name, make in SAMPLERS.items()}
    print(json.dumps(runs))


main()
