"""The fly's spiking ring in Brian2's C++ standalone mode: 32 trials as one network. Only the run is timed, not the build.

The pulses are the sums that PiHarness keeps too, here fed by three pathways with delays, so that work is done only at a spike.
"""

import atexit
import shutil
import tempfile

import brian2 as b2
import numpy as np
from brian2 import Hz, ms, second

TRIALS, STEPS, CELLS = 32, 30_000, 60
PEN, PEG, EPG, D7 = np.arange(16), 16 + np.arange(18), 34 + np.arange(18), 52 + np.arange(8)
CUT_OFF = 2.0**-7


def weights():
    """As in scenarios/circuits/_fly.yaml. A row sends."""
    place = np.concatenate([np.arange(16) % 8, *[np.arange(18) % 9 % 8] * 2, np.arange(8)])
    matrix = np.zeros((CELLS, CELLS))

    def ring(senders, receivers, gain, shift=0, same=True):
        matrix[np.ix_(senders, receivers)] = gain * (((place[receivers] - place[senders, None] - shift) % 8 == 0) == same)

    matrix[np.r_[EPG[:8], EPG[10:]], PEN] = matrix[EPG, PEG] = 99.968
    ring(PEN[:8], EPG, 6.072, 1)
    ring(np.r_[PEN[8:], PEG[:8], PEG[10:]], EPG, 6.072)
    matrix[np.ix_(PEG[8:10], EPG[8:10])] = 6.072
    ring(EPG[:9], D7, 47.917, 0, False)
    ring(EPG[9:], D7, 47.917, 1, False)
    ring(D7, np.r_[PEN[:8], PEG[:9]], -35.677)
    ring(D7, PEN[8:], -35.677, -2)
    ring(D7, PEG[9:], -35.677, -1)
    ring(D7, D7, -19.336, 0, False)
    return matrix


def connect(source, target, senders, receivers, strengths):
    links = b2.Synapses(source, target, "w : 1 (constant)", delay={"start": 0 * ms, "peak": 2 * ms, "end": 37 * ms}, on_pre={
        "start": "x_post += w\nlevel_post += 0.5 * w",
        "peak": f"x_post += w\nfall_post += w\nlevel_post -= {0.5 + CUT_OFF / (1 - CUT_OFF)} * w",
        "end": f"fall_post -= {CUT_OFF} * w\nlevel_post += {CUT_OFF / (1 - CUT_OFF)} * w"})
    trials = np.arange(TRIALS)[:, None]
    links.connect(i=(senders + len(source) // TRIALS * trials).ravel(), j=(receivers + CELLS * trials).ravel())
    links.w = np.tile(strengths, TRIALS)
    return links


def rivals():
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder)
    b2.set_device("cpp_standalone", build_on_run=False)
    b2.prefs.codegen.cpp.extra_compile_args_gcc = ["-w", "-O3", "-ffast-math", "-fno-finite-math-only", "-march=native"]
    b2.seed(1)
    turn = np.pi / 20
    cells = b2.NeuronGroup(TRIALS * CELLS, f"""
        dv/dt = (-52 - v + 5 * current) / (20 * ms) : 1 (unless refractory)
        current = level - {np.cos(turn / 2) / 2} * x + {np.sin(turn / 2) / 2} * y + {1 / (1 - CUT_OFF)} * fall : 1
        dx/dt = ({np.cos(turn) - 1} * x - {np.sin(turn)} * y) / dt : 1
        dy/dt = ({np.sin(turn)} * x + {np.cos(turn) - 1} * y) / dt : 1
        dfall/dt = {2 ** -0.02 - 1} * fall / dt : 1
        level : 1""", threshold="v > -45", reset="v = -71.9", refractory=2.3 * ms, method="euler")
    cells.v = -52
    cued = np.tile(np.isin(np.arange(18), [3, 12]), TRIALS)
    background = b2.PoissonGroup(TRIALS * 18, (5 + 170 * cued) * Hz)
    matrix = weights()
    senders, receivers = np.nonzero(matrix)
    counter = b2.SpikeMonitor(cells, record=False)
    network = b2.Network(cells, background, counter, connect(cells, cells, senders, receivers, matrix[senders, receivers]),
                         connect(background, cells, np.arange(18), EPG, np.full(18, 20.0)))
    lengths = (0.75, 2.25)
    for length, rate in zip(lengths, (5 + 170 * cued, 5)):
        background.rates = rate * Hz
        network.run(length * second)
    b2.device.build(directory=folder, run=False)

    def timed():
        # Brian2 reports the time of its last run, which is the one after the cue.
        b2.device.run(with_output=False)
        return b2.device._last_run_time * 1e9 / (TRIALS * STEPS * lengths[-1] / sum(lengths))

    timed()
    rates = np.median(np.asarray(counter.count).reshape(TRIALS, CELLS)[:, EPG[1:6]], axis=0) / 3
    print(f"  Brian2's EPG cells L2 to L6 fire at {np.round(rates)} Hz over the whole trial")
    return {"Brian2": timed}
