"""Takes the figures of docs/ci.md. Needs a Release build and, but for the cache, redis-server. Linux only.

    dotnet build -c Release tools/PiHarness.Cli
    python3 tools/timings/sharing.py [cache] [workers] [units]
"""
import contextlib
import json
import os
import re
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
TOOL = ["dotnet", str(ROOT / "artifacts/bin/PiHarness.Cli/release/PiHarness.Cli.dll")]
REPLICATES = f"""
extends: {json.dumps(str(ROOT / "resources/bench-2b.yaml"))}
evolution: {{ replicates: 16, generations: 60, prefix: 60 }}
"""
SMALL = """
step: 0.5
task: { use: track, nearest: 2, farthest: 6, limit: 1.5, grace: 5 }
body: particle
sensors: { speed: speed, food: food }
neuron: ctrnn-with-gain
encoding: { use: neuron-list, neurons: 3, inputs: 3 }
selection: { use: elitist-truncation, population: 4, elite: 1 }
fitness: signalling-accuracy
evolution: { replicates: 10000, generations: 1, trials: 1, checkTrials: 1, ranges: { tau: [1, 50] } }
"""


class Run:
    """One whole process of `piharness run`, timed."""

    def __init__(self, folder, *arguments):
        started = time.monotonic()
        command = [*TOOL, "run", *arguments, "--json"]
        with tempfile.TemporaryFile("w+") as errors:
            process = subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=errors)
            output = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
            errors.seek(0)
            if os.waitstatus_to_exitcode(status) not in (0, 1):
                sys.exit(errors.read())
        self.seconds = time.monotonic() - started
        self.cpu = usage.ru_utime + usage.ru_stime
        self.megabytes = usage.ru_maxrss / 1024
        self.scenarios = json.loads(output)["scenarios"]
        self.digests = [scenario["digest"] for scenario in self.scenarios]

    def total(self, field):
        return sum(scenario[field] for scenario in self.scenarios)


@contextlib.contextmanager
def started(command, folder, ready):
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        try:
            if not any(ready in line for line in process.stdout):
                sys.exit(f"{command} did not start.")
            yield
        finally:
            process.terminate()
            process.communicate()


@contextlib.contextmanager
def redis(folder):
    """Gives the options that reach a Redis of our own, on a free loopback port."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with started(["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", ""], folder, "Ready to accept"):
        yield ["--cluster", f"127.0.0.1:{port}"]


def worker(folder, cluster):
    return started([*TOOL, "worker", *cluster, "--threads", "1"], folder, "has joined")


def cache(folder):
    first, second = Run(folder), Run(folder)
    assert first.digests == second.digests and second.total("cachedUnits") == second.total("units")
    print(f"cache: first {first.seconds:.1f} s, then {second.seconds:.1f} s: {second.seconds / first.seconds:.2f}")
    print(f"       in processor time, {first.cpu:.1f} s and {second.cpu:.1f} s: {second.cpu / first.cpu:.2f}")


def workers(folder):
    """Each worker first does a short run, so that neither side counts its compiler."""
    (folder / "set.yaml").write_text(REPLICATES)
    runs = []
    with contextlib.ExitStack() as running:
        cluster = running.enter_context(redis(folder))
        for _ in range(2):
            running.enter_context(worker(folder, cluster))
            Run(folder, "set.yaml", "--no-cache", "--set", "evolution.replicates=2", *cluster)
            runs.append(Run(folder, "set.yaml", "--no-cache", *cluster))
    one, two = runs
    assert one.digests == two.digests
    print(f"workers: one takes {one.seconds:.1f} s, and two {two.seconds:.1f} s: {one.seconds / two.seconds:.2f} times")
    print(f"         the units themselves took {one.total('seconds'):.1f} s and {two.total('seconds'):.1f} s")


def units(folder):
    """With one thread at work, whatever time the units do not take is spent in handing them out and taking them back."""
    (folder / "small.yaml").write_text(SMALL)
    with redis(folder) as cluster, worker(folder, cluster):
        lone = Run(folder, "small.yaml", "--no-cache", "--set", "evolution.replicates=1", *cluster)
        many = Run(folder, "small.yaml", "--no-cache", *cluster)
    count = many.total("units")
    start = lone.seconds - lone.total("seconds")
    handing = (many.seconds - many.total("seconds") - start) / (count - 1)
    print(f"units: {count} in {many.seconds:.1f} s, with the coordinator at {many.megabytes:.0f} MB")
    print(f"       {1000 * handing:.1f} ms to hand one out, and {start:.1f} s to start and end a run")
    project(folder, handing, start)


def project(folder, handing, start):
    """Shares each scenario's measured time out among its champions, by their agent-steps."""
    page = (ROOT / "docs/performance.md").read_text()
    work, longest = 2 * float(re.search(r"together take (\d+) s", page)[1]), 0
    for name, seconds in re.findall(r"^\| `([\w-]+/[\w-]+)` \| (\d+) \|$", page, re.MULTILINE):
        champions = (ROOT / "scenarios" / name.replace("/", "/_champions/")).glob("*.yaml")
        steps = [int(re.search(r"agentSteps: (\d+)", path.read_text())[1]) for path in champions] or [1]
        work += 2 * int(seconds)
        longest = max(longest, 2 * int(seconds) * max(steps) / sum(steps))
    planning = [*TOOL, "run", "--tier", "full", "--no-cache", "--shard", "1/1"]
    with subprocess.Popen(planning, cwd=folder, stderr=subprocess.DEVNULL) as run:
        plan = folder / "piharness-out/shard.json"
        while not plan.exists() and run.poll() is None:
            time.sleep(0.1)
        run.kill()
    count = sum(scenario["units"] for scenario in json.loads(plan.read_text())["scenarios"])
    print(f"projection: {count} units, {work:.0f} s of one core in all, and {longest:.0f} s for the longest")
    for cores in (16, 256):
        seconds = start + max((work + count * handing) / cores, longest, count * handing)
        print(f"       on {cores} cores: {seconds / 60:.1f} min")


if __name__ == "__main__":
    figures = {figure.__name__: figure for figure in (cache, workers, units)}
    for wanted in sys.argv[1:] or figures:
        with tempfile.TemporaryDirectory() as scratch:
            figures[wanted](Path(scratch))
