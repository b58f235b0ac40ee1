"""The model of dense.yaml in JAX and in NumPy. Agents lie along the last axis, so a step is one product of matrices."""

import time

import jax
import jax.numpy as jnp
import numpy as np

CELLS, STEPS, DT = 200, 1000, 0.1
ANGLES = 2 * np.pi * np.arange(CELLS) / CELLS
WEIGHTS = -0.011 + 0.05 * np.cos(ANGLES[:, None] - ANGLES) + 0.02 * np.sin(ANGLES[:, None] - ANGLES)
COMPASS = (np.arange(8)[:, None] + 0.5) * np.pi / 4


@jax.jit
def run_jax(heading, potentials):
    def step(state, _):
        heading, potentials, rates, turn = state
        heading = heading + DT * turn
        potentials = potentials + DT * ((WEIGHTS @ rates).at[:8].add(jnp.cos(heading - COMPASS)) - potentials)
        rates = 1 / (1 + jnp.exp(-potentials))
        return (heading, potentials, rates, rates[-1] - rates[-2]), None

    return jax.lax.scan(step, (heading, potentials, potentials + 0.5, heading), None, STEPS)[0][0]


def run_numpy(heading, potentials):
    rates, turn = potentials + 0.5, heading
    for _ in range(STEPS):
        heading = heading + DT * turn
        drive = WEIGHTS @ rates
        drive[:8] += np.cos(heading - COMPASS)
        potentials = potentials + DT * (drive - potentials)
        rates = 1 / (1 + np.exp(-potentials))
        turn = rates[-1] - rates[-2]
    return heading


def timed(run, agents):
    started = time.perf_counter()
    jax.block_until_ready(run(np.zeros(agents), np.zeros((CELLS, agents))))
    return (time.perf_counter() - started) * 1e9 / (agents * STEPS)


def rivals():
    print(f"  JAX ends at a heading of {run_jax(np.zeros(1), np.zeros((CELLS, 1)))[0]:.9f}")
    return {f"{name}, {agents} agents": lambda run=run, agents=agents: timed(run, agents)
            for name, run in (("JAX", run_jax), ("NumPy", run_numpy)) for agents in (32, 64, 256)}
