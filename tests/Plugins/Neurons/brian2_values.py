"""Writes brian2_values.json: what Brian2 gives for the three textbook models, by Euler's method at a step of 0.1 ms.

Run it in this folder with conda-forge's brian2. A spike's time is the start of the step in which the threshold is passed.
"""
import json

import brian2 as b

b.prefs.codegen.target = "numpy"
STEP, DURATION, EVERY = 0.1, 300, 100


def cell(equations, threshold, reset, start, **constants):
    b.start_scope()
    b.defaultclock.dt = STEP * b.ms
    group = b.NeuronGroup(1, equations, threshold=threshold, reset=reset, method="euler", namespace=constants)
    group.set_states(start)
    spikes = b.SpikeMonitor(group)
    states = b.StateMonitor(group, list(start), record=0)
    b.run(DURATION * b.ms, namespace={"ms": b.ms})
    return {
        "spikeSteps": [round(t / b.ms / STEP) for t in spikes.t],
        "states": {name: getattr(states, name)[0][::EVERY].tolist() for name in start},
    }


def izhikevich(a, beta, c, d):
    return cell(
        "dv/dt = (0.04 * v**2 + 5 * v + 140 - u + 10) / ms : 1\ndu/dt = a * (beta * v - u) / ms : 1",
        "v >= 30", "v = c; u += d", {"v": -65, "u": -65 * beta}, a=a, beta=beta, c=c, d=d, ms=b.ms)


def adaptive_exponential(tau_w, jump, reset):
    return cell(
        "dv/dt = (30 * (-70.6 - v) + 30 * 2 * exp((v + 50.4) / 2) - w + 1000) / 281 / ms : 1\n"
        "dw/dt = (4 * (v + 70.6) - w) / tau_w / ms : 1",
        "v > -40.4", "v = v_reset; w += jump", {"v": -70.6, "w": 0}, tau_w=tau_w, jump=jump, v_reset=reset, ms=b.ms)


def tsodyks_markram(release, recovery, facilitation):
    """The share of all resources that each spike of a train at 50 Hz releases."""
    b.start_scope()
    b.defaultclock.dt = STEP * b.ms
    train = b.SpikeGeneratorGroup(1, [0] * 10, [(10 + 20 * spike) * b.ms for spike in range(10)])
    target = b.NeuronGroup(1, "released : 1")
    link = b.Synapses(
        train, target,
        "du/dt = -u / facilitation / ms : 1 (clock-driven)\ndx/dt = (1 - x) / recovery / ms : 1 (clock-driven)",
        on_pre="u += release * (1 - u); released = u * x; x -= u * x", method="euler",
        namespace={"release": release, "recovery": recovery, "facilitation": facilitation, "ms": b.ms})
    link.connect()
    link.x = 1
    seen = b.StateMonitor(target, "released", record=0)
    b.run(DURATION * b.ms)
    return [seen.released[0][200 * (spike + 1)] for spike in range(10)]


values = {
    "brian2": b.__version__,
    "regular": izhikevich(0.02, 0.2, -65, 8),
    "chattering": izhikevich(0.02, 0.2, -50, 2),
    "adapting": adaptive_exponential(144, 80.5, -70.6),
    "bursting": adaptive_exponential(20, 500, -45.4),
    "depressing": tsodyks_markram(0.5, 800, 20),
    "facilitating": tsodyks_markram(0.03, 130, 530),
}
with open("brian2_values.json", "w", encoding="utf-8") as file:
    file.write("{\n" + ",\n".join(f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in values.items()) + "\n}\n")
