"""Whole noisy flights of Stone et al.'s circuit, in NumPy and in JAX, from one set of equations.

The outbound routes are drawn before the clock starts, whereas PiHarness draws them as it flies.
"""

import functools
import time

import jax
import jax.numpy as jnp
import numpy as np

OUTBOUND, HOMING, NOISE = 1500, 1500, 0.1
PHI = np.arange(8)[:, None] * np.pi / 4
INHIBITION = (1 - np.cos(PHI - PHI.T)) / 2


def routes(agents, random):
    """For each step: whether it is led, the turn if so, and the thrust."""
    turns = random.vonmises(0, 100, (OUTBOUND + HOMING, agents))
    for step in range(1, OUTBOUND):
        turns[step] += 0.4 * turns[step - 1]
    knots = random.uniform(0, 0.15, (agents, OUTBOUND // 50))
    along = np.linspace(0, knots.shape[1] - 1, OUTBOUND)
    thrust = np.stack([np.interp(along, np.arange(len(own)), own) for own in knots], axis=1)
    return np.arange(OUTBOUND + HOMING) < OUTBOUND, turns, np.concatenate([thrust, np.full((HOMING, agents), 0.1)])


def start(xp, agents):
    def full(value, *shape):
        return xp.full((*shape, agents), float(value))

    return full(0), full(0), full(0, 2), full(0, 2), full(0, 8), full(0.5, 2, 8), full(np.inf)


def fly(xp, state, route, noise):
    (heading, steering, velocity, place, tb1, memory, closest), (led, turn, thrust) = state, route
    sided = noise[:80].reshape(5, 2, 8, -1)

    def rate(drive, slope, bias, offset):
        return xp.clip(1 / (1 + xp.exp(bias - slope * drive)) + offset, 0, 1)

    heading = heading + xp.where(led, turn, steering)
    cos, sin = xp.cos(heading), xp.sin(heading)
    velocity = 0.85 * (velocity + thrust * xp.stack([cos, sin]))
    place = place + velocity
    forward, leftward = velocity[0] * cos + velocity[1] * sin, velocity[1] * cos - velocity[0] * sin

    cl1 = rate(-rate(np.cos(PHI) * cos + np.sin(PHI) * sin, 6.8, 3, sided[0]), 3, -0.5, sided[1])
    tb1 = rate(0.667 * (cl1[0] + cl1[1]) - 0.333 * INHIBITION @ tb1, 5, 0, noise[80:88])
    tn2 = xp.clip(np.sqrt(0.5) * xp.stack([forward + leftward, forward - leftward]) + noise[88:], 0, 1)
    memory = xp.clip(memory + 0.0025 * (xp.clip(tn2[:, None] - tb1, 0, 1) - 0.125), 0, 1)
    cpu4 = rate(memory, 5, 2.5, sided[2])
    opposed = 0.5 * (cpu4 - xp.roll(rate(cpu4, 5, 2.5, sided[3]), 4, 1))
    cpu1 = rate(xp.stack([xp.roll(opposed[1], 1, 0), xp.roll(opposed[0], -1, 0)]) - tb1, 7.5, -1, sided[4]).sum(1)
    closest = xp.where(led, closest, xp.minimum(closest, xp.sqrt(place[0] ** 2 + place[1] ** 2)))
    return heading, 0.25 * (cpu1[0] - cpu1[1]), velocity, place, tb1, memory, closest


def run_numpy(route, agents):
    state, random, noise = start(np, agents), np.random.Generator(np.random.SFC64(1)), np.empty((90, agents))
    for step in zip(*route):
        random.standard_normal(out=noise)
        noise *= NOISE
        state = fly(np, state, step, noise)
    return state[-1]


@functools.partial(jax.jit, static_argnums=(1, 2))
def run_jax(route, agents, generator):
    def step(state, given):
        *own, key = given
        return fly(jnp, state, own, NOISE * jax.random.normal(key, (90, agents))), None

    keys = jax.random.split(jax.random.key(1, impl=generator), OUTBOUND + HOMING)
    return jax.lax.scan(step, start(jnp, agents), (*route, keys))[0][-1]


def timed(run, agents):
    route = routes(agents, np.random.default_rng(1))
    started = time.perf_counter()
    jax.block_until_ready(run(route, agents))
    return (time.perf_counter() - started) * 1e9 / (agents * (OUTBOUND + HOMING))


def rivals():
    print(f"  NumPy returns in {np.mean(run_numpy(routes(400, np.random.default_rng(2)), 400) <= 20):.1%} of 400 flights")
    runs = {"NumPy": run_numpy, "JAX": functools.partial(run_jax, generator="threefry2x32"),
            "JAX with rbg": functools.partial(run_jax, generator="unsafe_rbg")}
    return {f"{name}, {agents} agents": functools.partial(timed, run, agents)
            for name, run in runs.items() for agents in ((400, 1000) if name == "NumPy" else (128,))}
