"""Whole models of path integration, written in Python and run by PiHarness.

Derive a class from Model, in a file under a folder that is named with --plugins. PiHarness runs this file in a child
process, imports yours, and sends it one message in each step, with the senses of all agents in flight.
"""

import faulthandler
import hashlib
import importlib.machinery
import importlib.util
import inspect
import json
import math
import os
import signal
import struct
import sys
import sysconfig
import threading
import time
import traceback
from types import SimpleNamespace

try:
    import numpy as np
except ImportError:
    if __name__ != "__main__":
        raise
    sys.exit(78)  # PiHarness then tries the next interpreter.


class Parameter:
    """A number that scenarios can set. `turn_gain` is `turnGain` there. `fit` frees those marked as fitted."""

    def __init__(self, default, summary, unit="", min=-math.inf, max=math.inf, fitted=False):
        if not min <= default <= max:
            raise ValueError(f"the default {default} lies outside the range from {min} to {max}")
        self.facts = dict(default=repr(float(default)), summary=str(summary), unit=str(unit), fitted=bool(fitted),
                          min=repr(float(min)), max=repr(float(max)))


class Model:
    """A whole model. The first line of its docstring is its summary."""

    name = None  # What scenarios call it. A class without a name of its own is only a base for others.
    length, time, dt = 1.0, 1.0, 0.01  # Metres and seconds in one of its units, and its step in those units.
    signals = ()  # Further names that step() returns, for traces or for another body's motors.
    timeout = 30.0  # Seconds after which one step counts as hung.

    def start(self, random):
        """The state of ONE agent as a trial begins: a dict of numbers and arrays. `random` is its numpy Generator."""
        return {}

    def step(self, state, senses):
        """Advances n agents. Each attribute of `state` has a row for each; change it in place, or replace it.

        Returns a dict with any of: `turn` (radians per unit time, anticlockwise), `forward` (a share of top speed), `left` and
        `right` (opposed motors), `home` (n by 2: the way that it would walk home), `arrived` (a flag), and its `signals`.
        """
        raise NotImplementedError(f"{type(self).__name__} needs a method step(self, state, senses)")


class Senses:
    """What n agents sense in one step. `senses["beacon.left"]` is any port, by its name."""

    def __init__(self, ports, directions):
        self.ports = ports
        self._cells = [at for at, direction in enumerate(directions) if direction is not None]
        self.directions = np.array([directions[at] for at in self._cells])  # Of the compass cells, in radians.
        axes = np.column_stack([np.cos(self.directions), np.sin(self.directions)])
        self._decoder = np.linalg.solve(axes.T @ axes, axes.T).T if np.linalg.det(axes.T @ axes) > 1e-9 else None
        self.dt = self._values = self._randoms = None  # dt is each agent's own: a step at a corner is cut short.

    def __len__(self):
        return len(self.dt)

    def __getitem__(self, port):
        if port not in self.ports:
            raise LookupError(f"the scenario has no port '{port}'. It has: {', '.join(self.ports)}")
        return self._values[:, self.ports.index(port)]

    def get(self, port, otherwise):
        return self[port] if port in self.ports else np.full(len(self), float(otherwise))

    @property
    def compass(self):
        """n by cells."""
        return self._values[:, self._cells]

    @property
    def heading(self):
        """n by 2: the cosine and sine of the heading, read from cosine cells by least squares."""
        if self._decoder is None:
            raise LookupError("the heading needs a 'compass' with two or more cells that do not all lie on one line")
        return self.compass @ self._decoder

    @property
    def speed(self):
        return self.get("speed", 1)

    def normal(self, *shape):
        """Gaussian noise, n by shape. Each agent's comes from its own trial's seed."""
        return np.array([random.standard_normal(shape) for random in self._randoms])


class _Batch:
    """Keeps each agent's state by its lane, so that a model sees only rows."""

    OUTPUTS = dict(turn=0, forward=1, left=0, right=0, arrived=0, home=math.nan)

    def __init__(self, kind, opening):
        self.model = kind.__new__(kind)
        vars(self.model).update(zip(_parameters(kind), map(float, opening["values"])))
        self.model.__init__()
        self.senses = Senses(opening["ports"], opening["directions"])
        self.lanes, self.state, self.randoms = np.empty(0), SimpleNamespace(), {}
        self.columns = {name: at for at, name in enumerate(self.OUTPUTS)} | {"home": slice(5, 7)}
        self.columns |= {name: 7 + at for at, name in enumerate(kind.signals)}
        self.defaults = np.array([*self.OUTPUTS.values(), math.nan, *[0] * len(kind.signals)])

    def step(self, message):
        """A row holds the lane, the seed of a trial that has just begun or else -1, the step's length, and the ports."""
        rows = np.frombuffer(message, "<f8").reshape(-1, 3 + len(self.senses.ports)).copy()
        if rows[:, 1].max() >= 0 or len(rows) != len(self.lanes):
            self.regroup(rows[:, 0], rows[:, 1])
        self.senses.dt, self.senses._values = rows[:, 2], rows[:, 3:]
        given = self.model.step(self.state, self.senses)
        if not isinstance(given, dict):
            raise TypeError(f"step() must return a dict, such as {{'turn': ...}}, and not {type(given).__name__}")
        outputs = np.tile(self.defaults, (len(rows), 1))
        for name, value in given.items():
            if name not in self.columns:
                raise LookupError(f"step() returned '{name}', which is none of: {', '.join(self.columns)}. Add it to `signals`")
            wanted = outputs[:, self.columns[name]].shape
            if np.shape(value) not in (wanted, ()):
                raise ValueError(f"step() returned '{name}' with the shape {np.shape(value)}, and not {wanted}")
            outputs[:, self.columns[name]] = value
        return outputs.astype("<f8").tobytes()

    def regroup(self, lanes, seeds):
        old = {name: np.asarray(value) for name, value in vars(self.state).items()}
        for name, value in old.items():
            if value.shape[:1] != self.lanes.shape:
                raise ValueError(f"state.{name} has the shape {value.shape}, but needs {len(self.lanes)} rows, one an agent")
        agents = []
        for lane, seed, row in zip(lanes, seeds, np.searchsorted(self.lanes, lanes)):
            if seed >= 0:
                self.randoms[lane] = np.random.default_rng(int(seed))
            agents.append(self.model.start(self.randoms[lane]) if seed >= 0 else {name: old[name][row] for name in old})
        if missing := set().union(*agents, old) - set.intersection(*map(set, agents)):
            raise LookupError(f"start() must give every part of the state, and lacks: {', '.join(sorted(missing))}")
        self.state = SimpleNamespace(**{name: _floats([agent[name] for agent in agents]) for name in agents[0]})
        self.lanes, self.senses._randoms = lanes, [self.randoms[lane] for lane in lanes]


def _floats(rows):
    """A state that starts as 0 must not round what is stored into it."""
    array = np.array(rows)
    return array.astype(float) if array.dtype.kind in "iu" else array


def _parameters(kind):
    names = dict.fromkeys(name for base in reversed(kind.__mro__) for name in vars(base))
    return {name: getattr(kind, name) for name in names if isinstance(getattr(kind, name, None), Parameter)}


def _is_users(path):
    """Whether a file is no part of Python, of an installed package or of the system."""
    system = (sysconfig.get_path("stdlib") + os.sep, "/dev/", "/etc/", "/proc/", "/sys/", "/usr/share/")
    return not path.startswith(system) and not {"site-packages", "dist-packages", ".cache", ".config"} & set(path.split(os.sep))


def _watch_files():
    """Returns a dict that holds, for each of the user's files that is opened, its hash then; or None once it is written."""
    opened = {}

    def note(event, arguments):
        if event == "open" and not isinstance(arguments[0], int):
            path = os.path.abspath(os.fsdecode(arguments[0]))
            if arguments[2] & (os.O_WRONLY | os.O_RDWR):
                opened[path] = None
            elif path not in opened:
                opened[path] = None  # Hashing it opens it again.
                opened[path] = _hash(path) if os.path.isfile(path) and _is_users(path) else None

    sys.addaudithook(note)
    return opened


def _hash(path):
    digest = hashlib.sha256()
    with open(path, "rb") as file:
        while block := file.read(1 << 20):
            digest.update(block)
        return digest.hexdigest()[:16] if file.tell() else "empty"


def _load(path):
    # Python trusts a cached module whose source has the same size and time, even if it was edited.
    loader, cached = importlib.machinery.SourceFileLoader, importlib.machinery.SourceFileLoader.get_code
    loader.get_code = lambda self, name: (
        self.source_to_code(self.get_data(self.path), self.path) if _is_users(self.path) else cached(self, name))
    sys.path[0:0] = [os.path.dirname(path)]
    spec = importlib.util.spec_from_file_location("piharness_model", path)
    module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    kinds = [kind for kind in vars(module).values() if inspect.isclass(kind) and issubclass(kind, Model)]
    return list(dict.fromkeys(kind for kind in kinds if kind.__module__ == spec.name and vars(kind).get("name")))


def _describe(kind):
    if not all(0 < value < math.inf for value in (kind.length, kind.time, kind.dt, kind.timeout)):
        raise ValueError(f"length, time, dt and timeout of {kind.__name__} must be positive numbers")
    return dict(name=str(kind.name), summary=(kind.__doc__ or "A model in Python").strip().split("\n")[0].rstrip("."),
                length=float(kind.length), time=float(kind.time), dt=float(kind.dt), timeout=float(kind.timeout),
                signals=[str(name) for name in kind.signals],
                parameters=[dict(name=name, **parameter.facts) for name, parameter in _parameters(kind).items()])


def _explain(error):
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
    for frame in frames:
        if frame.line is not None and not _is_users(frame.filename):  # The line is read before its file is renamed.
            frame.filename = os.path.basename(frame.filename)
    lines = traceback.format_list([frame for frame in frames if not frame.filename.startswith("<frozen")][-8:])
    *place, message = traceback.format_exception_only(type(error), error)
    return (message + "".join(lines + place)).rstrip()


def _end_with(host):
    """A step that hangs would not notice that PiHarness has been killed."""
    if os.name == "nt":  # There a process keeps its parent's number for ever.
        import _winapi
        _winapi.WaitForSingleObject(_winapi.OpenProcess(_winapi.SYNCHRONIZE, False, host), _winapi.INFINITE)
    while os.name != "nt" and os.getppid() == host:
        time.sleep(1)
    os._exit(1)


def _serve(path):
    """A message is a letter, its length in four bytes, and its body.

    D describes, O opens, S steps, and F lists the files that were read; E answers with an error.
    """
    requests, replies = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)  # What a model prints goes to the terminal, and not between the messages.
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # PiHarness hears Ctrl-C too, and ends this process.
    faulthandler.enable()
    threading.Thread(target=_end_with, args=[int(sys.argv[2]) if os.name == "nt" else os.getppid()], daemon=True).start()
    sys.modules["piharness"] = sys.modules[__name__]
    kinds, batch, opened = None, None, _watch_files()
    while len(head := requests.read(5)) == 5:
        letter, length = struct.unpack("<ci", head)
        message = requests.read(length)
        try:
            if letter == b"S":
                reply = batch.step(message)
            elif letter == b"O":
                opening = json.loads(message)
                batch, reply = _Batch(kinds[opening["model"]], opening), b""
            elif letter == b"F":
                reply = json.dumps({file: digest for file, digest in opened.items() if digest}).encode()
            else:
                kinds = _load(path)
                reply = json.dumps([_describe(kind) for kind in kinds]).encode()
        except Exception as error:
            letter, reply = b"E", _explain(error).encode(errors="replace")
        sys.stdout.flush()
        replies.write(struct.pack("<ci", letter, len(reply)) + reply)
        replies.flush()


if __name__ == "__main__":
    _serve(sys.argv[1])
