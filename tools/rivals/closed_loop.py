"""The 2005 published network in JAX.

It runs the same whole noisy trials in doubles. Every step of every agent counts, also after the agent's trial has
ended, so idle agents cost JAX nothing.
"""

import time

import jax
import jax.numpy as jnp
import numpy as np

DT, TURN_GAIN, RADIUS = 0.001, 150.0, 0.01
STEPS_IN_A_CALL = 1000
OUTBOUND, HELD, HOMING, RETURNED, FAILED = 0.0, 1.0, 2.0, 3.0, 4.0

# Half-width and rate: the forward motor, the two turning motors, two compass cells, two beacon sensors, the speed sensor.
NOISE = [(0.7, 2)] + [(0.1, 20)] * 2 + [(0.01, 20)] * 5


def new_trials(count, random):
    def uniform(low, high, *shape):
        return random.uniform(low, high, (*shape, count))

    beacons = random.integers(1, 4, count)
    distance, angle = uniform(0.5, 1, 3), uniform(0, 2 * np.pi, 3)
    xs, ys = distance * np.cos(angle), distance * np.sin(angle)
    legs = np.hypot(np.diff(xs, axis=0, prepend=0), np.diff(ys, axis=0, prepend=0))
    plan = dict(
        xs=tuple(xs), ys=tuple(ys), beacons=beacons.astype(float), hold=uniform(0, 0.5), held_heading=uniform(-np.pi, np.pi),
        homing_limit=3 * distance[beacons - 1, np.arange(count)], stream=random.integers(0, 2**32, count, dtype=np.uint32))

    def full(value):
        return np.full(count, float(value))

    heading = uniform(-np.pi, np.pi)
    state = dict(
        x=full(0), y=full(0), heading=heading, cos=np.cos(heading), sin=np.sin(heading), phase=full(OUTBOUND), visited=full(0),
        deadline=2 * (legs * (np.arange(3)[:, None] < beacons)).sum(axis=0),
        v=tuple(start + uniform(-0.01, 0.01) for start in (38.2195, -3.6629, -3.6629)), z=(full(1), full(0.0335), full(0.0335)),
        w=tuple(full(beta) for beta in (0.0001, 0.0001, 2.0477, 2.0477, -98.7613, -98.7613)),
        noise=tuple(uniform(-size, size) for size, _ in NOISE))
    return jax.device_put((plan, state))


def held_noise(stream, step, offsets):
    """One cheap hash for each channel, which is several times as fast as jax.random."""
    fresh = []
    for channel, ((size, rate), offset) in enumerate(zip(NOISE, offsets)):
        bits = stream + (step * len(NOISE) + channel) * jnp.uint32(0x9E3779B9)
        bits = (bits ^ (bits >> 16)) * jnp.uint32(0x85EBCA6B)
        bits = (bits ^ (bits >> 13)) * jnp.uint32(0xC2B2AE35)
        share = (bits >> 1).astype(jnp.int32).astype(float) * (2.0**-31 / (rate * DT))
        fresh.append(jnp.where(share < 1, size * (2 * share - 1), offset))
    return tuple(fresh)


def step_agent(plan, state, step):
    """Senses the pose that the last step left, so that its sine and cosine are computed once."""
    noise = held_noise(plan["stream"], step, state["noise"])
    x, y, cos, sin, phase, visited = (state[key] for key in ("x", "y", "cos", "sin", "phase", "visited"))
    lit, held, now = phase == OUTBOUND, phase == HELD, step * DT

    def goal(places):
        return jnp.where(lit, jnp.where(visited == 0, places[0], jnp.where(visited == 1, places[1], places[2])), 0)

    dx, dy = goal(plan["xs"]) - x, goal(plan["ys"]) - y
    distance = jnp.sqrt(dx * dx + dy * dy)
    half = jnp.where(lit, 0.5, 0)
    side = half * (cos * dy - sin * dx) / (distance + 1e-300)
    left, right = np.sqrt(0.5) * (cos - sin) + noise[3], np.sqrt(0.5) * (cos + sin) + noise[4]

    (v_f, v_l, v_r), (z_f, z_l, z_r), (l2, r2, l3, r3, l4, r4) = state["v"], state["z"], state["w"]
    speed = jnp.where(held, 0, jnp.clip(z_f + noise[0], 0, 1))
    v = (
        v_f - DT / 0.0489 * v_f,
        v_l + DT / 0.0106 * (12.0720 * (half + side + noise[5]) + l2 * left - 3.5159 * z_r - v_l),
        v_r + DT / 0.0106 * (12.0720 * (half - side + noise[6]) + r2 * right - 3.5159 * z_l - v_r))
    w = (
        l2 + DT / 8.4355 * (0.0001 + r3 * right - l2), r2 + DT / 8.4355 * (0.0001 + l3 * left - r2),
        l3 + DT / 0.0123 * (2.0477 + l4 * (speed + noise[7]) - l3), r3 + DT / 0.0123 * (2.0477 + r4 * (speed + noise[7]) - r3),
        l4 + DT / 5.1753 * (-98.7613 + 65.9304 * z_f - l4), r4 + DT / 5.1753 * (-98.7613 + 65.9304 * z_f - r4))
    z = tuple(jax.nn.sigmoid(potential + bias) for potential, bias in zip(v, (42.8689, 0.2994, 0.2994)))
    heading = jnp.where(held, plan["held_heading"], state["heading"] + DT * TURN_GAIN * (z[1] + noise[1] - z[2] - noise[2]))

    arrived, late = distance <= RADIUS, now >= state["deadline"]
    visited = visited + (lit & arrived)
    caught, released = lit & (visited == plan["beacons"]), held & late
    phase = jnp.select(
        [caught, released, (phase == HOMING) & arrived, (phase <= HOMING) & late], [HELD, HOMING, RETURNED, FAILED], phase)
    deadline = jnp.where(caught, now + plan["hold"], jnp.where(released, now + plan["homing_limit"], state["deadline"]))
    return dict(
        x=x + DT * speed * cos, y=y + DT * speed * sin, heading=heading, cos=jnp.cos(heading), sin=jnp.sin(heading),
        phase=phase, visited=visited, deadline=deadline, v=v, z=z, w=w, noise=noise)


@jax.jit
def advance(plan, state, first):
    step_all = jax.vmap(step_agent, in_axes=(0, 0, None))
    steps = first + jnp.arange(STEPS_IN_A_CALL, dtype=jnp.uint32)
    return jax.lax.scan(lambda state, step: (step_all(plan, state, step), None), state, steps)[0]


def nanoseconds_per_step(count, random):
    plan, state = new_trials(count, random)
    timings = []
    for call in range(6):
        started = time.perf_counter()
        state = jax.block_until_ready(advance(plan, state, jnp.uint32(call * STEPS_IN_A_CALL)))
        timings.append((time.perf_counter() - started) * 1e9 / (count * STEPS_IN_A_CALL))
    return np.median(timings[1:])  # The first call compiles.


def return_rate(count, random):
    (plan, state), first = new_trials(count, random), 0
    while (state["phase"] < RETURNED).any():
        state, first = advance(plan, state, jnp.uint32(first)), first + STEPS_IN_A_CALL
    return float((state["phase"] == RETURNED).mean())


def rivals():
    random = np.random.default_rng(1)
    print(f"  JAX returns in {return_rate(4096, random):.1%} of 4,096 trials")
    return {f"JAX, {count} agents": lambda count=count: nanoseconds_per_step(count, random) for count in (256, 512, 1024)}
