"""Times PiHarness against NumPy, JAX and Brian2, in doubles, on one core. The two sides take turns, in one run.

    micromamba create -p rivals -c conda-forge 'numpy<2.3' jax brian2
    rivals/bin/python tools/rivals/race.py [stone] [dense] [spiking] [closed_loop] [--tool piharness]

Each rival tries several batch sizes first, and races with its best. Each prints an outcome to compare with our scenario's.
"""

import argparse
import importlib
import json
import os
import pathlib
import shlex
import statistics
import subprocess
import tempfile

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", XLA_FLAGS="--xla_cpu_multi_thread_eigen=false")
os.environ["JAX_ENABLE_X64"] = "1"

SCENARIOS = {
    "stone": "extends: rivals/stone-2017",
    "dense": "extends: " + json.dumps(str(pathlib.Path(__file__).resolve().with_name("dense.yaml"))),
    "spiking": "extends: circuits/fly-ring\ntrials: 32",
    "closed_loop": "extends: vickerstaff-2005/published-network\ntrials: 20000",
}


def ours(tool, scenario):
    command = [*shlex.split(tool), "bench", "--scenario", str(scenario), "--rounds", "9", "--json"]
    return json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["nanosecondsPerStep"]


def race(work, tool, rounds, folder):
    print(work)
    scenario = folder / f"{work}.yaml"
    scenario.write_text(f"formatVersion: 1\n{SCENARIOS[work]}\n")
    rivals = importlib.import_module(work).rivals()
    tried = {name: min(rival(), rival()) for name, rival in rivals.items()}
    print("  " + "; ".join(f"{name}: {time:.0f} ns" for name, time in tried.items()))
    best = min(tried, key=tried.get)
    pairs = [(rivals[best](), ours(tool, scenario)) for _ in range(rounds)]
    ratios = [theirs / mine for theirs, mine in pairs]
    theirs, mine = map(statistics.median, zip(*pairs))
    print(f"  ratio {statistics.median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f}): "
          f"{mine:.1f} ns for an agent-step against {theirs:.1f} ns ({best})", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("works", nargs="*", choices=list(SCENARIOS))
    parser.add_argument("--tool", default="piharness")
    parser.add_argument("--rounds", type=int, default=5)
    options = parser.parse_args()
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as scratch:
        for each in options.works or SCENARIOS:
            race(each, options.tool, options.rounds, pathlib.Path(scratch))
